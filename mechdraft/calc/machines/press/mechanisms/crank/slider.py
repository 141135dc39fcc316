"""The slider-crank as a press's main mechanism."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.drive.main_shaft import ECCENTRIC_GEAR, MainShaft, least_journal, least_pin
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.mechanisms.base import (
    CRANK_PIN_PRESSURE,
    DriveRoom,
    MechanismLoads,
    SizedMechanism,
    short_rod_reason,
)
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.crank.base import BALL_UP_TO, AdjustedLinks, AdjustedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.screw import LinkLoads
from mechdraft.calc.machines.press.mechanisms.linkage import SliderCrank, record_motion
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.params.press import CrankPress
from mechdraft.record.formula import PI, Expr, arccos, arcsin, arctan, cos, round_up, sin, tan, variable
from mechdraft.record.record import Record, Scope

LONGEST_RATIO, PLUNGER_RATIO = 0.14, 0.18
"""A rod that is chosen is no shorter than the crank over this. One on a plunger begins higher, and may be shorter."""
GEAR_FROM = 2.5e6
UNMODELLED = {
    "overhung": message(
        "shaft: an overhung crank needs a single-column frame, which is calculated for but not modelled"
    ),
    "bottom": message("drive: a bottom drive is calculated, but only a top drive is modelled"),
}


@dataclass(frozen=True, kw_only=True)
class CrankLinks(AdjustedLinks):
    """The rod of a slider-crank. Its `linkage` is laid out with the shaft on top, and with a rod long enough to fit."""

    linkage: SliderCrank
    big_end: BigEnd


def shaft_form(duty: PressDuty, design: CrankPress) -> str:
    """Choose the shaft's form: an eccentric gear for a large, slow, closed press, unless its pin is given too small."""
    if design.shaft:
        return design.shaft
    journal = design.main_journal or 1.15 * least_journal(Record().scope("trial"), duty.force).value
    roomy = (design.crank_pin or math.inf) >= least_pin(ECCENTRIC_GEAR, journal, design.stroke / 2)
    slow = design.strokes_per_minute <= 100 and design.stages != 1
    return ECCENTRIC_GEAR if duty.closed and design.force >= GEAR_FROM and slow and roomy else "cranked"


class CrankMechanism(AdjustedMechanism):
    """A crank and one rod, which may be offset from the slide's axis or stand under the slide."""

    def kinematics(self, record: Record) -> None:
        """Record the crank, the rod and their angles at the rated distance, and size the ball joint."""
        design = self.design
        s = record.scope("crank")
        record.heading("crank_kinematics")
        record.note(f"crank_{design.drive}")
        side = 1 if design.drive == "top" else -1
        self.linkage = SliderCrank.of_stroke(design.stroke, self._rod_length(), design.offset, side)
        offset = s.given("offset", "E", design.offset, "mm") if design.offset else None
        rod = self._record_lengths(s)
        self._record_angles(s, rod, offset)
        record_motion(s, self.linkage, self.duty.speed, self.angle.value)
        self.size_joint(record)

    def _rod_length(self) -> float:
        """An offset shortens the crank, so the length for a given ratio is found by iteration."""
        design = self.design
        stroke = design.stroke
        if not design.rod_ratio:
            ratio = LONGEST_RATIO if design.force <= BALL_UP_TO else PLUNGER_RATIO
            return max(self.least_length, round_up((stroke / 2 + 0.5 * abs(design.offset)) / ratio, 10))
        length = stroke / 2 / design.rod_ratio
        for _ in range(30):
            if abs(design.offset) + stroke / 2 > 0.7 * length:
                raise DesignError(message("offset, rod_ratio: together they lay the rod over by more than 45 degrees"))
            length = SliderCrank.of_stroke(stroke, length, design.offset).radius / design.rod_ratio
        return length

    def _record_lengths(self, s: Scope) -> Expr:
        """Record the crank's radius and the rod's ratio, and return the rod's length."""
        if self.design.offset:
            self.radius = s.take("radius", "R", self.linkage.radius, "mm")
        else:
            self.radius = s.let("radius", "R", self.duty.stroke / 2, "mm")
        if ratio := self.design.rod_ratio:
            self.ratio = s.given("rod_ratio", "λ", ratio)
            return s.let("rod_length", "L", self.radius / self.ratio, "mm")
        rod = s.take("rod_length", "L", self.linkage.length, "mm")
        self.ratio = s.let("rod_ratio", "λ", self.radius / rod)
        return rod

    def _record_angles(self, s: Scope, rod: Expr, offset: Expr | None) -> None:
        radius = self.radius
        on_top = self.linkage.side > 0
        rated = self.rated_distance(s)
        if offset is None and on_top:
            reach = radius + rod - rated
            cosine = (radius**2 + reach**2 - rod**2) / (2 * radius * reach)
            self.angle = s.let("nominal_angle", "α_n", arccos(cosine), "deg")
        else:
            self.angle = s.take("nominal_angle", "α_n", self.linkage.angle_at(rated.value), "deg")
        if offset is None:
            self.plumb_angle = self.angle
            sine = self.ratio * sin(self.angle)
        else:
            dead_length = radius + rod if on_top else radius - rod
            self.plumb_angle = s.let("plumb_angle", "θ_n", self.angle - arcsin(offset / dead_length), "deg")
            sine = (radius * sin(self.plumb_angle) + offset) / rod
        self.lean = s.let("rod_angle", "β", arcsin(sine), "deg")

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        return self.throw(
            s,
            shaft_form(self.duty, self.design),
            journal,
            radius=self.radius.value,
            width=max(self.joint.shank_diameter + 10, BigEnd(pin=0, width=0, force=self.duty.force.value).least_width),
        )

    def loads(self, record: Record, shaft: MainShaft) -> MechanismLoads:
        """Record the arms, the torque, and the forces in the rod and on the guides."""
        record.heading("crank_forces")
        s = record.scope("crank")
        duty = self.duty
        radius = self.radius
        ratio = self.ratio
        top = self.linkage.side > 0
        swing = cos(self.plumb_angle) * tan(self.lean)
        wrist = record["rod.wrist_diameter"]
        sine = sin(self.plumb_angle)
        ideal = s.let("ideal_arm", "m_i", radius * (sine + swing if top else sine - swing), "mm")
        gain = 1 + ratio if top else 1 - ratio
        friction = s.let(
            "friction_arm", "m_f", duty.friction * (gain * shaft.pin + ratio * wrist + shaft.journal) / 2, "mm"
        )
        arm = s.let("arm", "m_k", ideal + friction, "mm")
        torque = s.let("torque", "M_k", duty.force * arm / 1000, "N*m")
        s.let("efficiency", "η_n", ideal / arm)
        s.let("jam_angle", "α_z", 180 * friction / (PI * radius * gain), "deg")
        circles = duty.friction * (shaft.pin + wrist) / (2 * record["crank.rod_length"])
        self.friction_angle = s.let(
            "friction_angle", "γ", arcsin(circles if circles.value < 0.3 else variable("sin γ", 0.3)), "deg"
        )
        slope = abs(self.lean) + self.friction_angle
        rub = s.let("guide_angle", "φ", arctan(duty.friction), "deg")
        self.rod_force = s.let("rod_force", "P_AB", duty.force * cos(rub) / cos(slope + rub), "N")
        self.thrust = s.let("guide_force", "P_g", duty.force * sin(slope) / cos(slope + rub), "N")
        return MechanismLoads(
            linkage=self.linkage,
            angle=self.angle.value,
            arm=arm,
            torque=torque,
            friction_at=lambda angle: friction.value,
        )

    @property
    def steepest_sine(self) -> float:
        return (self.linkage.radius + abs(self.linkage.offset)) / self.linkage.length

    def _big_end(self, shaft: MainShaft) -> BigEnd:
        return BigEnd(
            pin=shaft.pin.value, width=shaft.pin_length.value, force=self.duty.force.value, fillet=shaft.pin_fillet
        )

    def side_reach(self, shaft: MainShaft) -> float:
        return self.linkage.radius + abs(self.linkage.offset) + self._big_end(shaft).reach(self.steepest_sine)

    def reach_back(self, shaft: MainShaft) -> float:
        slide = self.slide(shaft)
        return slide.lug_reach + slide.rod_diameter / 2 + self.linkage.offset

    def _shortest_rod(self, shaft: MainShaft, room: DriveRoom, slide: Slide) -> float:
        """It holds the screw, and keeps the slide clear of the head and of the rod's own big end."""
        end = self._big_end(shaft)
        above = slide.height - self.wrist_height
        beside = max(room.below + self.linkage.radius, end.outside / 2 + self.steepest_sine * end.ear_reach)
        upright = math.sqrt(1 - min(self.steepest_sine, 0.2) ** 2)
        return round_up(max(self.joint.link_start + 15 + end.outside / 2, (above + beside + 10) / upright), 10)

    def with_fitting_links(self, shaft: MainShaft, room: DriveRoom) -> "CrankMechanism | None":
        needed = self._shortest_rod(shaft, room, self.slide(shaft))
        if self.design.rod_ratio or needed <= self.linkage.length:
            return None
        return CrankMechanism(self.duty, self.design, least_length=needed)

    def size_links(
        self, record: Record, shaft: MainShaft, loads: MechanismLoads, room: DriveRoom
    ) -> SizedMechanism[CrankLinks]:
        """Check the rod, and lower the slide's box if the rod is too short for it."""
        record.heading("rod")
        s = record.scope("rod")
        joint = self.joint
        linkage = self.linkage
        end = self._big_end(shaft)
        rod = record["crank.rod_length"]
        slide = self.slide(shaft)
        height = self.wrist_height
        lowest = round_up(max(height + joint.top, slide.lug_thickness + 40 + self.duty.unguided), 10)
        spare = linkage.length - self._shortest_rod(shaft, room, slide)
        slide = replace(slide, height=max(lowest, slide.height + 10 * math.floor(min(spare, 0) / 10)))
        shortest = s.take("least_length", "L_min", self._shortest_rod(shaft, room, slide), "mm")
        s.check("length", rod, ">=", shortest)
        check_pressure(
            s,
            "pin_pressure",
            self.rod_force,
            shaft.pin * variable("l_s", end.shell_width, "mm"),
            allowed=CRANK_PIN_PRESSURE,
        )
        end.check(s, self.duty.force)
        slide = self.check_slide(
            record, slide, LinkLoads(self.rod_force, self.thrust, shaft.pin, rod), room.least_gib_face
        )

        laid = SliderCrank.of_stroke(self.design.stroke, max(linkage.length, shortest.value), linkage.offset)
        reason = UNMODELLED.get(shaft.form) or UNMODELLED.get(self.design.drive)
        return SizedMechanism(
            slide=slide,
            links=CrankLinks(
                joint=joint, wrist_height=height, steepest_sine=self.steepest_sine, linkage=laid, big_end=end
            ),
            shaft_axis=complex(-laid.offset, height + laid.depth(0)),
            reach_above=max(linkage.radius + end.rise(self.steepest_sine), shaft.sweep),
            entry_drop=round_up(shaft.pin.value / 2 + end.dowel + 15, 5),
            unmodelled_reason=reason or short_rod_reason(linkage.length, shortest.value),
        )
