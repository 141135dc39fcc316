"""The knuckle: a crank behind the press straightens two links, so that the slide dwells and presses very hard."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft, lining
from mechdraft.calc.machines.press.drive.supports import check_pressure
from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.calc.machines.press.job.allowable import crank_job
from mechdraft.calc.machines.press.job.load_curves import Job
from mechdraft.calc.machines.press.layout.bush import bush
from mechdraft.calc.machines.press.mechanisms.base import MAIN_LINK, DriveRoom, FixedPivot, Loads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.crank.base import Jointed
from mechdraft.calc.machines.press.mechanisms.crank.pieces import ROD, screwed_body
from mechdraft.calc.machines.press.mechanisms.linkage import Toggle, record_motion
from mechdraft.calc.machines.press.slide import SLIDE, Slide, check_guides
from mechdraft.language import phrase
from mechdraft.record.formula import Expr, cos, round_up, sqrt, tan
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.lathe import Land, Lathe
from mechdraft.shapes.pieces import Piece, Place, Pose, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Oval, Prismatic, Round, both, brick

UPPER, PUSH = "upper", "push"
STEEPEST = 22.0
PIN_PRESSURE = 150


@dataclass(frozen=True)
class Knee:
    """On its pin, from the middle out: the crank's rod, the lower link's cheeks, and the upper link's."""

    pin: float
    rod: float
    cheek: float

    @property
    def bore(self) -> float:
        return self.pin + 2 * lining(self.pin)

    @property
    def eye(self) -> float:
        """The radius of the links round the pin."""
        return round_up(0.78 * self.bore, 5)

    @property
    def lower(self) -> float:
        """Half the lower link's width."""
        return self.rod / 2 + self.cheek

    @property
    def upper(self) -> float:
        return self.lower + self.cheek


@dataclass
class Knuckle(Jointed):
    """`length` is that of each link, and `rod` that of the crank's rod."""

    rod: float = 0.0

    def kinematics(self, record: Record) -> None:
        duty, design, s = self.duty, self.design, record.scope("crank")
        record.heading("crank_kinematics")
        record.note("knuckle")
        least = design.stroke / 2 / (1 - math.cos(math.radians(STEEPEST)))
        self.link = s.take("link_length", "L_k", round_up(max(self.length, least), 10), "mm")
        rod = round_up(max(self.rod, 2.5 * math.sqrt(self.link.value * design.stroke)), 10)
        for _ in range(30 if design.rod_ratio else 0):
            rod = Toggle.of_stroke(design.stroke, self.link.value, rod).radius / design.rod_ratio  # type: ignore[operator]
        self.linkage = linkage = Toggle.of_stroke(design.stroke, self.link.value, rod)
        self.radius = s.take("radius", "R", linkage.radius, "mm")
        self.ratio = s.let("rod_ratio", "λ", self.radius / s.take("rod_length", "L", rod, "mm"))
        self.angle = s.take("nominal_angle", "α_n", linkage.angle_at(self.rated_distance(s, 0.02).value), "deg")
        self.lean = s.take("link_angle", "β", math.degrees(linkage.lean(self.angle.value)), "deg")
        record_motion(s, linkage, duty.speed, self.angle.value)
        self.size_joint(record)
        record.heading("knee", 2)
        k = record.scope("knee")
        self.pin = k.choose("pin_diameter", "d_k", round_up(0.95 * duty.scale, 5))
        if not 0.5 * duty.scale <= self.pin.value <= 2 * duty.scale:
            raise k.refusal(
                "pin_diameter", f"these links take pins of {0.5 * duty.scale:.0f} to {2 * duty.scale:.0f} mm"
            )
        cheek = k.take(
            "cheek", "b_k", round_up(max(0.46 * duty.scale, (self.joint.shank + 10) / 2 - 0.25 * duty.scale), 5), "mm"
        )
        check_pressure(k, "pin_pressure", duty.force, 2 * self.pin * cheek, PIN_PRESSURE)
        self.knee = Knee(self.pin.value, 2 * round_up(0.25 * duty.scale, 5), cheek.value)
        self.joints = k.let("mean_diameter", "d", (3 * self.pin + record["rod.wrist_diameter"]) / 4, "mm")
        slope = tan(self.lean) + duty.friction * self.joints / (self.link * cos(self.lean))
        self.push = k.let("push", "T", 2 * duty.force * slope, "N")

    def least_journal(self, s: Scope) -> Expr:
        return s.let("usual_journal", "d_0r", 17 * sqrt(0.1 * self.push / 1000), "mm")

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        width = max(self.knee.rod, BigEnd(0, 0, self.push.value).least_width)
        return self.throw(s, self.design.shaft or "cranked", journal, self.radius.value, width)

    def loads(self, record: Record, shaft: MainShaft) -> Loads:
        record.heading("crank_forces")
        s, linkage, f, force = record.scope("crank"), self.linkage, self.duty.friction, self.duty.force
        swing = s.take("swing", "i_β", linkage.swing(self.angle.value))
        ideal = s.take("ideal_arm", "m_i", linkage.arm(self.angle.value), "mm")
        own = s.let(
            "crank_friction",
            "m_c",
            f * ((1 + self.ratio) * shaft.pin + self.ratio * self.pin + shaft.journal) / 2,
            "mm",
        )
        friction = s.let("friction_arm", "m_f", 2 * f * self.joints * swing + self.push * own / force, "mm")
        arm = s.let("arm", "m_k", ideal + friction, "mm")
        torque = s.let("torque", "M_k", force * arm / 1000, "N*m")
        s.let("efficiency", "η_n", ideal / arm)
        self.thrust = s.let("guide_force", "P_g", self.push / 2, "N")
        circles = f.value * self.joints.value

        def share_at(angle: float) -> float:
            lean = linkage.lean(angle)
            return 2 * (math.tan(lean) + circles / (linkage.link * math.cos(lean)))

        def friction_at(angle: float) -> float:
            return 2 * circles * abs(linkage.swing(angle)) + share_at(angle) * own.value

        jammed = (angle / 2 for angle in range(1, 240) if linkage.arm(angle / 2) >= friction_at(angle / 2))
        s.take("jam_angle", "α_z", next(jammed, 120), "deg")
        return Loads(linkage, self.angle.value, arm, torque, friction_at, share_at)

    @property
    def steepest(self) -> float:
        return math.sin(self.linkage.lean(self.linkage.top))

    def _big_end(self, shaft: MainShaft) -> BigEnd:
        return BigEnd(shaft.pin.value, shaft.pin_length.value, self.push.value, 0.3)

    def sideways(self, shaft: MainShaft) -> float:
        return self.link.value * self.steepest + self.knee.eye

    def slide(self, shaft: MainShaft) -> Slide:
        """The rear rod of the counterbalance passes beside the crank's rod."""
        slide = super().slide(shaft)
        return replace(slide, aside=round_up(self.knee.rod / 2 + slide.rod / 2 + 10, 5))

    def reach_back(self, shaft: MainShaft) -> float:
        return self.radius.value + self._big_end(shaft).reach(0.5) + 10

    def _least(self, shaft: MainShaft, room: DriveRoom) -> tuple[float, float]:
        """The shortest links and the shortest rod."""
        slide, eye = self.slide(shaft), self.knee.eye
        clear = slide.height - self.wrist + self.design.stroke + room.below + 10
        swept = max(self.radius.value + self._big_end(shaft).reach(0.5), room.below)
        rod = slide.lugs + slide.rod / 2 + 15 + swept - self.radius.value
        return round_up(max(self.joint.top + 25 + 1.2 * eye, 2.6 * eye, clear), 10), round_up(rod, 10)

    def revised(self, shaft: MainShaft, room: DriveRoom) -> "Knuckle | None":
        link, rod = self._least(shaft, room)
        if link <= self.link.value and (self.design.rod_ratio or rod <= self.linkage.rod):
            return None
        return Knuckle(self.duty, self.design, max(link, self.link.value), max(rod + 30, self.linkage.rod))

    def works(self, record: Record, shaft: MainShaft, loads: Loads, room: DriveRoom) -> SizedMechanism:
        record.heading("rod")
        s, linkage, knee, end = record.scope("rod"), self.linkage, self.knee, self._big_end(shaft)
        shortest = s.take("least_length", "L_min", self._least(shaft, room)[1], "mm")
        s.check("length", record["crank.rod_length"], ">=", shortest)
        check_pressure(s, "pin_pressure", self.push, shaft.pin * shaft.pin_length, 45)
        end.check(s, self.push)
        tilt = self.check_screw(s, self.duty.force / cos(self.lean), self.pin, self.link)
        hollow = knee.upper + EndStop(knee.pin).length
        slide = check_guides(
            record, self.duty, self.slide(shaft), self.thrust, tilt, self.wrist, max(room.inner, hollow + 15)
        )
        level, apart = (self.wrist + linkage.link) * 1j, linkage.rod + linkage.radius

        def poses(angle: float) -> dict[str, Pose]:
            face, joint = linkage.travel(angle) * 1j, level + linkage.knee(angle)
            return {
                SLIDE: Pose(face),
                ROD: Pose.between(face + self.wrist * 1j, joint),
                UPPER: Pose.between(joint, level + linkage.link * 1j),
                PUSH: Pose.between(joint, level + linkage.pin(angle)),
                MAIN_LINK: Pose(level + apart, -angle - 90),
            }

        short = linkage.rod < shortest.value
        return SizedMechanism(
            slide,
            level + apart,
            max(linkage.link + max(knee.eye, 0.95 * knee.pin + 20), linkage.radius + end.ears + 20),
            self.unit(slide, self._links(end)),
            poses,
            (FixedPivot(complex(-apart, linkage.link), knee.pin, knee.upper),),
            f"rod_ratio: the rod must be at least {shortest.value:g} mm long to be modelled" * short,
            self.notes(record),
            back=self.reach_back(shaft),
            hollow=hollow,
        )

    def _links(self, end: BigEnd) -> Iterator[Piece]:
        knee, link, rod, eye = self.knee, self.linkage.link, self.linkage.rod, self.knee.eye
        sections = (ALONG_Y, 0), (ALONG_X, 0), (ALONG_Y, None)

        def bore(half: float, *levels: float) -> Round:
            return Round(ALONG_Y, both(half), knee.bore, tuple(level * 1j for level in levels), fit="H7")

        head = Round(ALONG_Y, both(knee.lower), 2 * eye, (link * 1j,))
        slot = brick(both(2 * eye), both(knee.rod / 2), (link - round_up(0.66 * knee.bore, 5) - 10, link + eye))
        adds, cuts = screwed_body(self.joint, link - knee.bore / 2, [head], [slot, bore(knee.lower, link)])
        yield Piece(
            "lower-link",
            Prismatic(adds, cuts, sections, (Face(ALONG_Z, self.joint.rod_start, -1),)),
            material="cast-steel",
            paint="accent",
            link=ROD,
        )
        fork = brick(both(2 * eye), both(knee.lower), (-eye, round_up(1.15 * eye, 5)))
        upper = Prismatic(
            (Oval(ALONG_Y, both(knee.upper), (0j, link * 1j), (eye, eye)),),
            (fork, bore(knee.upper, 0, link)),
            sections[::-1][:2],
        )
        yield Piece("upper-link", upper, material="cast-steel", paint="accent", link=UPPER)
        cheeks = [(knee.rod / 2, 0), (knee.lower, 0), (knee.lower, link)]
        at = tuple(Place((0, way * y, z), ALONG_Y, way) for y, z in cheeks for way in (-1, 1))
        yield bush("knee-bush", knee.pin, knee.cheek, at, UPPER)
        ends = [EndStop(knee.pin).hole(0, -1), EndStop(knee.pin).hole(2 * knee.upper - 2, 1)]
        pin = Lathe(
            (Land(knee.pin, 2 * knee.upper - 2, "f7", 0.4, 2),),
            cuts=tuple(ends),
            notes=(phrase("requirement.hardened_through", low=50, high=56),),
        )
        yield Piece("knee-pin", pin, places(ALONG_Y, 1 - knee.upper, [0j]), "steel-40xn", "shaft", UPPER, "wrist_pin")
        for way in (-1, 1):
            yield from EndStop(knee.pin).pieces(Place((0, way * knee.upper, 0), ALONG_Y, way), UPPER)

        parts, holes = end.half(rod, -1)
        ys, small = both(knee.rod / 2 - 1), round_up(0.66 * knee.bore, 5)
        parts += [
            Round(ALONG_Y, ys, 2 * small),
            brick(both(round(0.3 * knee.bore)), ys, (0.8 * small, rod - 0.4 * end.bore)),
        ]
        notes = (phrase("requirement.bore_with_cap"),)
        body = Prismatic(
            tuple(parts),
            (*holes, bore(knee.rod / 2, 0)),
            ((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None)),
            (Face(ALONG_Z, rod, 1, 1.6),),
            notes,
            False,
        )
        yield Piece("rod", body, material="cast-steel", paint="gear", link=PUSH)
        yield from end.pieces("rod", rod, PUSH)
        yield bush("rod-bush", knee.pin, knee.rod, places(ALONG_Y, -knee.rod / 2, [0j]), PUSH)

    def job(self, record: Record, loads: Loads) -> Job:
        return crank_job(record, self.duty, self.design, loads, "coining", 17)

    @property
    def model_type(self) -> str:
        return "83"
