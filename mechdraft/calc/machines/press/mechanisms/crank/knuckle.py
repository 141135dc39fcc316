"""The knuckle: a crank behind the press straightens two links, so that the slide dwells and presses very hard."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft, bush_wall
from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.calc.machines.press.job.allowable import crank_job
from mechdraft.calc.machines.press.job.load_curves import STIFF_PRESS, PressJob
from mechdraft.calc.machines.press.mechanisms.base import (
    CRANK_PIN_PRESSURE,
    DriveRoom,
    FixedPivot,
    MechanismLoads,
    SizedMechanism,
    short_rod_reason,
)
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.crank.base import AdjustedLinks, AdjustedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.screw import LinkLoads
from mechdraft.calc.machines.press.mechanisms.linkage import Toggle, record_motion
from mechdraft.calc.machines.press.mechanisms.small_end import check_pin
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, cos, round_up, sqrt, tan, variable
from mechdraft.record.record import Record, Scope

STEEPEST = 27.0
PIN_PRESSURE = 150


@dataclass(frozen=True)
class Knee:
    """The knee's pin and the widths on it, from the middle out: the crank's rod, then a cheek of each link."""

    pin: float
    rod_width: float
    cheek: float

    @property
    def bore(self) -> float:
        """The bore that takes the bushes."""
        return self.pin + 2 * bush_wall(self.pin)

    @property
    def eye_radius(self) -> float:
        """The radius of the links round the pin."""
        return round_up(0.72 * self.bore, 5)

    @property
    def lower_half_width(self) -> float:
        """Half the lower link's width."""
        return self.rod_width / 2 + self.cheek

    @property
    def upper_half_width(self) -> float:
        """Half the upper link's width."""
        return self.lower_half_width + self.cheek


@dataclass(frozen=True, kw_only=True)
class KnuckleLinks(AdjustedLinks):
    """The two links of a knuckle, and the rod from the crank to their knee."""

    linkage: Toggle
    knee: Knee
    big_end: BigEnd


@dataclass
class KnuckleMechanism(AdjustedMechanism):
    """A knuckle. `least_length` is for each link, and `least_rod_length` for the crank's rod."""

    least_rod_length: float = 0.0

    def kinematics(self, record: Record) -> None:
        duty = self.duty
        design = self.design
        s = record.scope("crank")
        record.heading("crank_kinematics")
        record.note("knuckle")
        least = design.stroke / 2 / (1 - math.cos(math.radians(STEEPEST)))
        self.link = s.take("link_length", "L_k", round_up(max(self.least_length, least), 10), "mm")
        rod = round_up(max(self.least_rod_length, 2.5 * math.sqrt(self.link.value * design.stroke)), 10)
        if design.rod_ratio:
            for _ in range(30):
                rod = Toggle.of_stroke(design.stroke, self.link.value, rod).radius / design.rod_ratio
        self.linkage = linkage = Toggle.of_stroke(design.stroke, self.link.value, rod)
        self.radius = s.take("radius", "R", linkage.radius, "mm")
        self.ratio = s.let("rod_ratio", "λ", self.radius / s.take("rod_length", "L", rod, "mm"))
        self.angle = s.take("nominal_angle", "α_n", linkage.angle_at(self.rated_distance(s, 0.02).value), "deg")
        self.lean = s.take("link_angle", "β", math.degrees(linkage.lean(self.angle.value)), "deg")
        record_motion(s, linkage, duty.speed, self.angle.value)
        self.size_joint(record)
        self._size_knee(record)

    def _size_knee(self, record: Record) -> None:
        record.heading("knee", 2)
        duty = self.duty
        k = record.scope("knee")
        cheek = k.take(
            "cheek",
            "b_k",
            round_up(max(0.46 * duty.scale, (self.joint.shank_diameter + 10) / 2 - 0.25 * duty.scale), 5),
            "mm",
        )

        def attempt(size: float) -> Expr:
            pin = k.choose("pin_diameter", "d_k", size)
            if not 0.5 * duty.scale <= size <= 2 * duty.scale:
                raise k.refusal(
                    "pin_diameter",
                    message(
                        "these links take pins of {scale:.0f} to {most:.0f} mm",
                        scale=0.5 * duty.scale,
                        most=2 * duty.scale,
                    ),
                )
            check_pressure(k, "pin_pressure", duty.force, 2 * pin * cheek, allowed=PIN_PRESSURE)
            # From the middle of one link's cheek to that of the other's. The pivot above is bent no more than this.
            check_pin(k, duty.force, pin, lever=cheek.value)
            return pin

        first = round_up(0.9 * duty.scale, 5)
        self.pin = k.search("pin_diameter", [first + 5 * step for step in range(12)], attempt)
        self.knee = Knee(pin=self.pin.value, rod_width=2 * round_up(0.25 * duty.scale, 5), cheek=cheek.value)
        self.joint_diameter = k.let("mean_diameter", "d", (3 * self.pin + record["rod.wrist_diameter"]) / 4, "mm")
        slope = tan(self.lean) + duty.friction * self.joint_diameter / (self.link * cos(self.lean))
        self.push = k.let("push", "T", 2 * duty.force * slope, "N")

    def least_journal(self, s: Scope) -> Expr:
        return s.let("usual_journal", "d_0r", 17 * sqrt(0.1 * self.push / 1000), "mm")

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        width = max(self.knee.rod_width, BigEnd(pin=0, width=0, force=self.push.value, pull=0.3).least_width)
        return self.throw(s, self.design.shaft or "cranked", journal, radius=self.radius.value, width=width)

    def loads(self, record: Record, shaft: MainShaft) -> MechanismLoads:
        record.heading("crank_forces")
        s = record.scope("crank")
        linkage = self.linkage
        f = self.duty.friction
        force = self.duty.force
        swing = s.take("swing", "i_β", linkage.swing(self.angle.value))
        ideal = s.take("ideal_arm", "m_i", linkage.arm(self.angle.value), "mm")
        own = s.let(
            "crank_friction",
            "m_c",
            f * ((1 + self.ratio) * shaft.pin + self.ratio * self.pin + shaft.journal) / 2,
            "mm",
        )
        friction = s.let("friction_arm", "m_f", 2 * f * self.joint_diameter * swing + self.push * own / force, "mm")
        arm = s.let("arm", "m_k", ideal + friction, "mm")
        torque = s.let("torque", "M_k", force * arm / 1000, "N*m")
        s.let("efficiency", "η_n", ideal / arm)
        self.thrust = s.let("guide_force", "P_g", self.push / 2, "N")
        circles = f.value * self.joint_diameter.value

        def share_at(angle: float) -> float:
            lean = linkage.lean(angle)
            return 2 * (math.tan(lean) + circles / (linkage.link * math.cos(lean)))

        def friction_at(angle: float) -> float:
            return 2 * circles * abs(linkage.swing(angle)) + share_at(angle) * own.value

        jammed = (angle / 2 for angle in range(1, 240) if linkage.arm(angle / 2) >= friction_at(angle / 2))
        s.take("jam_angle", "α_z", next(jammed, 120), "deg")
        return MechanismLoads(
            linkage=linkage, angle=self.angle.value, arm=arm, torque=torque, friction_at=friction_at, share_at=share_at
        )

    @property
    def steepest_sine(self) -> float:
        return math.sin(self.linkage.lean(self.linkage.top))

    @property
    def guided_past_wrist(self) -> float:
        return 1.6

    def _big_end(self, shaft: MainShaft) -> BigEnd:
        return BigEnd(
            pin=shaft.pin.value, width=shaft.pin_length.value, force=self.push.value, pull=0.3, fillet=shaft.pin_fillet
        )

    def side_reach(self, shaft: MainShaft) -> float:
        return self.link.value * self.steepest_sine + self.knee.eye_radius

    def slide(self, shaft: MainShaft) -> Slide:
        """Proportion the slide so that the rear rod of the counterbalance passes beside the crank's rod."""
        slide = super().slide(shaft)
        return replace(slide, lug_offset=round_up(self.knee.rod_width / 2 + slide.rod_diameter / 2 + 10, 5))

    def reach_back(self, shaft: MainShaft) -> float:
        return self.radius.value + self._big_end(shaft).reach(0.5) + 10

    def _least_lengths(self, shaft: MainShaft, room: DriveRoom) -> tuple[float, float]:
        """The shortest links and the shortest rod."""
        slide = self.slide(shaft)
        eye = self.knee.eye_radius
        clear = slide.height - self.wrist_height + self.design.stroke + room.below + 10
        swept = max(self.radius.value + self._big_end(shaft).reach(0.5), room.below)
        rod = slide.lug_reach + slide.rod_diameter / 2 + 15 + swept - self.radius.value
        return round_up(max(self.joint.link_start + 25 + 1.2 * eye, 2.6 * eye, clear), 10), round_up(rod, 10)

    def with_fitting_links(self, shaft: MainShaft, room: DriveRoom) -> "KnuckleMechanism | None":
        link, rod = self._least_lengths(shaft, room)
        if link <= self.link.value and (self.design.rod_ratio or rod <= self.linkage.rod):
            return None
        return KnuckleMechanism(self.duty, self.design, max(link, self.link.value), max(rod + 30, self.linkage.rod))

    def size_links(
        self, record: Record, shaft: MainShaft, loads: MechanismLoads, room: DriveRoom
    ) -> SizedMechanism[KnuckleLinks]:
        record.heading("rod")
        s = record.scope("rod")
        linkage = self.linkage
        knee = self.knee
        end = self._big_end(shaft)
        _, least_rod = self._least_lengths(shaft, room)
        shortest = s.take("least_length", "L_min", least_rod, "mm")
        s.check("length", record["crank.rod_length"], ">=", shortest)
        check_pressure(
            s, "pin_pressure", self.push, shaft.pin * variable("l_s", end.shell_width, "mm"), allowed=CRANK_PIN_PRESSURE
        )
        end.check(s, self.push)
        hollow = knee.upper_half_width + EndStop(knee.pin).length
        on_link = LinkLoads(self.duty.force / cos(self.lean), self.thrust, self.pin, self.link)
        slide = self.check_slide(record, self.slide(shaft), on_link, max(room.least_gib_face, hollow + 15))
        apart = linkage.rod + linkage.radius
        return SizedMechanism(
            slide=slide,
            links=KnuckleLinks(
                joint=self.joint,
                wrist_height=self.wrist_height,
                steepest_sine=self.steepest_sine,
                linkage=linkage,
                knee=knee,
                big_end=end,
            ),
            shaft_axis=complex(apart, self.wrist_height + linkage.link),
            reach_above=max(
                linkage.link + max(knee.eye_radius, 0.95 * knee.pin + 20), linkage.radius + end.ear_reach + 20
            ),
            reach_back=self.reach_back(shaft),
            half_width=hollow,
            pivots=(FixedPivot(at=complex(-apart, linkage.link), diameter=knee.pin, held_from=knee.upper_half_width),),
            entry_drop=round_up(2 * knee.eye_radius + 15, 5),
            pin_holes=((complex(-apart), round_up(EndStop(knee.pin).washer_diameter + 10, 5)),),
            unmodelled_reason=short_rod_reason(linkage.rod, shortest.value),
        )

    def job(self, record: Record, loads: MechanismLoads) -> PressJob:
        return crank_job(record, self.duty, design=self.design, loads=loads, stiffness_factor=STIFF_PRESS)

    @property
    def model_type(self) -> str:
        return "83"
