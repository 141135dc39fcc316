"""A crank whose pin works in a yoke, so that the slide moves as a sine."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.mechanisms.base import CRANK_PIN_PRESSURE, DriveRoom, MechanismLoads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.base import BallJointLinks, BallJointMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import SineCrank, record_motion
from mechdraft.calc.machines.press.mechanisms.yoke_block import YokeBlock
from mechdraft.calc.machines.press.slide import check_guides
from mechdraft.record.formula import PI, Expr, arccos, cos, round_up, sin
from mechdraft.record.record import Record, Scope


@dataclass(frozen=True, kw_only=True)
class YokeLinks(BallJointLinks):
    """A yoke on the adjusting screw, and its block."""

    linkage: SineCrank
    block: YokeBlock
    width: float
    window_height: float
    """The height of the window's middle above the ball's centre."""
    below_window: float
    """How far the yoke's frame reaches below the window's middle."""


class YokeMechanism(BallJointMechanism):
    """A crank whose pin's block slides in a level window, so that the last link never leans."""

    steepest_sine = 0.0

    def kinematics(self, record: Record) -> None:
        record.heading("crank_kinematics")
        record.note("yoke")
        s = record.scope("crank")
        self.radius = s.let("radius", "R", self.duty.stroke / 2, "mm")
        self.linkage = SineCrank(self.radius.value)
        self.angle = s.let("nominal_angle", "α_n", arccos(1 - self.rated_distance(s) / self.radius), "deg")
        record_motion(s, self.linkage, self.duty.speed, self.angle.value)
        self.size_joint(record)

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        form = self.design.shaft or ("eccentric" if self.design.stroke <= journal.value else "cranked")
        return self.throw(s, form, journal, radius=self.radius.value, width=self.joint.shank_diameter + 10)

    def loads(self, record: Record, shaft: MainShaft) -> MechanismLoads:
        record.heading("crank_forces")
        s = record.scope("crank")
        radius = self.radius
        f = self.duty.friction
        ideal = s.let("ideal_arm", "m_i", radius * sin(self.angle), "mm")
        turning = (shaft.pin + shaft.journal) / 2
        friction = s.let("friction_arm", "m_f", f * (turning + radius * cos(self.angle)), "mm")
        arm = s.let("arm", "m_k", ideal + friction, "mm")
        torque = s.let("torque", "M_k", self.duty.force * arm / 1000, "N*m")
        s.let("efficiency", "η_n", ideal / arm)
        s.let("jam_angle", "α_z", 180 * f * (turning + radius) / (PI * radius), "deg")
        self.thrust = s.let("guide_force", "P_g", f * self.duty.force, "N")

        def friction_at(angle: float) -> float:
            return f.value * (turning.value + radius.value * abs(math.cos(math.radians(angle))))

        return MechanismLoads(
            linkage=self.linkage, angle=self.angle.value, arm=arm, torque=torque, friction_at=friction_at
        )

    def _block(self, shaft: MainShaft) -> YokeBlock:
        return YokeBlock(pin=shaft.pin.value, radius=self.radius.value, scale=self.duty.scale)

    def side_reach(self, shaft: MainShaft) -> float:
        return self._block(shaft).half_depth + self._block(shaft).guide_thickness

    def reach_back(self, shaft: MainShaft) -> float:
        return self.slide(shaft).lug_reach + self.slide(shaft).rod_diameter / 2

    def size_links(
        self, record: Record, shaft: MainShaft, loads: MechanismLoads, room: DriveRoom
    ) -> SizedMechanism[YokeLinks]:
        record.heading("yoke")
        s = record.scope("rod")
        joint = self.joint
        block = self._block(shaft)
        slide = self.slide(shaft)
        force = self.duty.force
        under = block.half_height + round_up(0.4 * self.duty.scale, 10)
        clear = slide.height - self.wrist_height + max(under, room.below + self.radius.value) + 10
        length = s.take(
            "yoke_length",
            "L",
            round_up(
                max(
                    joint.screw_top + 15 + block.half_side + 0.3 * self.duty.scale, joint.rod_start + 20 + under, clear
                ),
                10,
            ),
            "mm",
        )
        check_pressure(s, "pin_pressure", force, shaft.pin * shaft.pin_length, allowed=CRANK_PIN_PRESSURE)
        block.check(record.scope("yoke"), force, self.thrust, shaft.pin_length)
        tilt = self.check_screw(s, force, shaft.pin, length)
        slide = check_guides(
            record,
            self.duty,
            slide=slide,
            thrust=self.thrust,
            moment=tilt,
            wrist=self.wrist_height,
            inner=room.least_gib_face,
        )

        links = YokeLinks(
            joint=joint,
            wrist_height=self.wrist_height,
            steepest_sine=self.steepest_sine,
            linkage=self.linkage,
            block=block,
            width=shaft.pin_length.value,
            window_height=length.value,
            below_window=under,
        )
        return SizedMechanism(
            slide=slide,
            links=links,
            shaft_axis=(self.wrist_height + length.value + self.radius.value) * 1j,
            reach_above=max(block.half_height + self.radius.value, shaft.sweep),
            guideways=block.guideways,
        )
