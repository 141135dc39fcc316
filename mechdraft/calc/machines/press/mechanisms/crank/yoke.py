"""A crank whose pin works in a yoke, so that the slide moves as a sine."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft, least_pin
from mechdraft.calc.machines.press.mechanisms.base import CRANK_PIN_PRESSURE, DriveRoom, MechanismLoads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.crank.base import AdjustedLinks, AdjustedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.screw import LinkLoads
from mechdraft.calc.machines.press.mechanisms.linkage import SineCrank, record_motion
from mechdraft.calc.machines.press.mechanisms.yoke_block import YokeBlock
from mechdraft.record.formula import PI, Expr, arccos, cos, round_up, sin, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.prisms import corners_of
from mechdraft.standards.fasteners import Bolt

PIN_AREA_PRESSURE = 37
"""The force over the pin's projected area, in MPa, at which the block's flat face is loaded fully."""


@dataclass(frozen=True)
class YokeCap:
    """The yoke's upper half, which four bolts hold through its posts. The yoke is so `width` wide."""

    block: YokeBlock
    width: float
    force: float

    @property
    def _as_rod_cap(self) -> BigEnd:
        return BigEnd(pin=0, width=self.width, force=self.force)

    @property
    def bolt(self) -> Bolt:
        """The bolt of the cap."""
        return self._as_rod_cap.bolt

    @property
    def dowel(self) -> float:
        """The diameter of the dowel in each post."""
        return self._as_rod_cap.dowel

    @property
    def bolt_centres(self) -> tuple[complex, ...]:
        """The places of the bolts in plan."""
        window_end = max(corner.real for corner in self.block.window_corners(0))
        return corners_of(round((window_end + self.block.half_depth) / 2), self._as_rod_cap.bolt_centres[-1].imag)

    def check(self, s: Scope, force: Expr) -> None:
        """Check its bolts."""
        self._as_rod_cap.check(s, force)


@dataclass(frozen=True, kw_only=True)
class YokeLinks(AdjustedLinks):
    """A yoke on the adjusting screw, and its block."""

    linkage: SineCrank
    block: YokeBlock
    cap: YokeCap
    window_height: float
    """The height of the window's middle above the ball's centre."""
    below_window: float
    """How far the yoke's frame reaches below the window's middle."""


class YokeMechanism(AdjustedMechanism):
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
        force = self.duty.force.value
        pin = self.design.crank_pin or least_pin(form, journal.value, self.radius.value) or 1.5 * journal.value
        for_block = force / (PIN_AREA_PRESSURE * pin)
        width = max(self.joint.shank_diameter + 10, BigEnd(pin=0, width=0, force=force).least_width, for_block)
        return self.throw(s, form, journal, radius=self.radius.value, width=width)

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
        return YokeBlock(shaft.pin.value, self.radius.value, self.duty.scale, fillet=shaft.pin_fillet)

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
                    joint.link_start + 15 + block.half_side + 0.3 * self.duty.scale, joint.rod_start + 20 + under, clear
                ),
                10,
            ),
            "mm",
        )
        check_pressure(
            s,
            "pin_pressure",
            force,
            shaft.pin * (shaft.pin_length - 2 * variable("r", shaft.pin_fillet, "mm")),
            allowed=CRANK_PIN_PRESSURE,
        )
        block.check(record.scope("yoke"), force, self.thrust, shaft.pin_length)
        YokeCap(block, shaft.pin_length.value, force.value).check(s, force)
        slide = self.check_slide(record, slide, LinkLoads(force, self.thrust, shaft.pin, length), room.least_gib_face)

        links = YokeLinks(
            joint=joint,
            wrist_height=self.wrist_height,
            steepest_sine=self.steepest_sine,
            linkage=self.linkage,
            block=block,
            cap=YokeCap(block, shaft.pin_length.value, force.value),
            window_height=length.value,
            below_window=under,
        )
        return SizedMechanism(
            slide=slide,
            links=links,
            shaft_axis=(self.wrist_height + length.value + self.radius.value) * 1j,
            reach_above=max(block.half_height + self.radius.value, shaft.sweep),
            guideways=block.guideways,
            entry_drop=round_up(max(shaft.pin.value / 2, block.guide_half_height - self.radius.value) + 25, 5),
        )
