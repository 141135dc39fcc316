"""What the schemes with rods share, and the one with three eccentrics."""

import cmath
import math
from collections.abc import Iterator

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft, lining
from mechdraft.calc.machines.press.drive.supports import check_pressure
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, Loads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.linkage import SliderCrank, crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.base import Twisting
from mechdraft.calc.machines.press.mechanisms.torsion.screw_stack import INNER, cheeks, inner_slide, outer_slide
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import MAIN_ROD, SIDE_ROD, ShortRod, hardened_pin
from mechdraft.calc.machines.press.mechanisms.torsion.twist import Motion
from mechdraft.calc.machines.press.slide import SLIDE, Slide
from mechdraft.language import phrase
from mechdraft.record.formula import Expr, arcsin, round_up, sin, tan, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.pieces import Piece, Place, Pose, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, Prismatic, Round, both, brick

NOTES = (phrase("requirement.screw_free"),)


class Rodded(Twisting):
    """The inner slide hangs on a short rod, which presses on it with the outside of its small end."""

    @property
    def rod_length(self) -> float:
        radius, ratio = self.design.stroke / 2, self.design.rod_ratio
        return radius / ratio if ratio else max(self.length, round_up(radius / 0.17, 10))

    def record_links(self, s: Scope) -> None:
        self.radius = s.let("radius", "R", self.duty.stroke / 2, "mm")
        if ratio := self.design.rod_ratio:
            self.ratio = s.given("rod_ratio", "λ", ratio)
            s.let("rod_length", "L", self.radius / self.ratio, "mm")
        else:
            self.ratio = s.let("rod_ratio", "λ", self.radius / s.take("rod_length", "L", self.rod_length, "mm"))

    def main_rod(self, shaft: MainShaft) -> ShortRod:
        side, scale = self.plunger.side, self.duty.scale
        end = BigEnd(shaft.pin.value, side, self.duty.force.value)
        return ShortRod(end, round_up(0.6 * scale, 5), 2 * round_up(0.34 * side, 5), round_up(0.3 * scale, 5))

    def side_rod(self, shaft: MainShaft) -> ShortRod:
        raise NotImplementedError

    def friction_arms(self, shaft: MainShaft) -> tuple[Expr, Expr]:
        f, ratio = self.duty.friction, self.ratio
        wrists = variable("d_B", 2 * self.main_rod(shaft).head, "mm"), variable("d_C", self.side_rod(shaft).pin, "mm")
        own, other = (f * ((1 + ratio) * shaft.pin + ratio * wrist + shaft.journal) / 2 for wrist in wrists)
        return own, other

    def shortest(self, shaft: MainShaft) -> float:
        return self.main_rod(shaft).shortest(self.ratio.value)

    def check_rods(self, record: Record, shaft: MainShaft) -> str:
        """Returns why they cannot be modelled, if they cannot."""
        record.heading("rod")
        s, main, side, force = (
            record.scope("rod"),
            self.main_rod(shaft),
            self.side_rod(shaft),
            record["screw.screw_force"],
        )
        shortest = s.take("least_length", "L_min", self.shortest(shaft), "mm")
        s.check("length", record["crank.rod_length"], ">=", shortest)
        check_pressure(s, "pin_pressure", force, shaft.pin * shaft.pin_length, 45)
        head, width = s.take("head", "d_B", 2 * main.head, "mm"), s.take("head_width", "b_B", main.width, "mm")
        check_pressure(s, "head_pressure", force, head * width, 80)
        main.end.check(s, self.duty.force)
        own = record.scope("side_rod")
        pin, width = own.take("pin", "d_C", side.pin, "mm"), own.take("width", "b_C", side.width, "mm")
        check_pressure(own, "pin_pressure", self.nut_force, 2 * pin * width, 80)
        side.end.check(own.about("rod"), self.nut_force / 2)
        short = self.rod_length < shortest.value
        return f"rod_ratio: the rod must be at least {shortest.value:g} mm long to be modelled" * short

    def wrist(self, shaft: MainShaft, slide: Slide, room: DriveRoom) -> float:
        """Its height on the inner slide: above the thrust pad, and so high that the outer slide clears the head."""
        rod, top = self.main_rod(shaft), slide.lowest + slide.stroke + slide.height
        clear = (
            top + max(room.below, self.radius.value + rod.end.outside / 2) + 10 - self.rod_length - self.radius.value
        )
        return round_up(max(self.stack.solid + rod.head, clear), 10)

    def inner_pieces(self, shaft: MainShaft, wrist: float) -> Iterator[Piece]:
        rod, half = self.main_rod(shaft), self.stack.side / 2
        seat = rod.head + lining(rod.head)
        hole = Round(ALONG_Y, both(half), rod.pin, (wrist * 1j,), fit="H7")
        yield inner_slide(self.stack, wrist + rod.lug, [], [*rod.pocket(wrist, 0, self.ratio.value, seat), hole])
        along = both(rod.width / 2)
        cuts = Round(ALONG_Y, along, 2 * rod.head, fit="H8"), brick(both(seat + 1), along, (0, seat + 1))
        saddle = Prismatic(
            (Round(ALONG_Y, along, 2 * seat, fit="n6"),),
            cuts,
            ((ALONG_Y, None), (ALONG_X, 0)),
            (),
            (phrase("requirement.oil_grooves"),),
        )
        yield Piece("saddle", saddle, (Place((0, 0, wrist)),), "bronze", "bronze", INNER, "shell")
        yield hardened_pin("main-pin", rod.pin, 2 * half - 4, places(ALONG_Y, 2 - half, [wrist * 1j]), INNER)
        yield from rod.pieces(MAIN_ROD, self.rod_length, (0,))

    def reach_back(self, shaft: MainShaft) -> float:
        return self.slide(shaft).lugs + self.slide(shaft).rod / 2

    def swept(self, shaft: MainShaft) -> float:
        """How far the big ends reach to the front and the back."""
        return self.radius.value + max(
            self.main_rod(shaft).end.reach(self.ratio.value), self.side_rod(shaft).end.reach(0.7)
        )

    def slide(self, shaft: MainShaft) -> Slide:
        return self.outer_box().with_lugs(self.swept(shaft))

    def guides(self, record: Record, shaft: MainShaft, room: DriveRoom) -> Slide:
        """The inner slide passes its rod's thrust on to the outer one."""
        lean = tan(arcsin(self.ratio * sin(self.angle)))
        thrust = record.scope("rod").let("side_thrust", "P_g", record["screw.screw_force"] * lean, "N")
        return self.check_gibs(record, self.slide(shaft), thrust, room)


class ThreeEccentric(Rodded):
    def motions(self, phase: float) -> tuple[Motion, Motion]:
        crank = SliderCrank(self.design.stroke / 2, self.rod_length)
        return crank, crank

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        return self.eccentrics(s, journal, cmath.rect(1, math.radians(self.twist.phase)))

    def side_rod(self, shaft: MainShaft) -> ShortRod:
        force, width = self.nut_force.value / 2, self.cheek / 2
        pin = round_up(max(force / (70 * width), 0.22 * self.duty.scale), 5)
        return ShortRod(BigEnd(shaft.pin.value, self.cheek, force), round_up(pin + 10, 5), width, pin)

    def shortest(self, shaft: MainShaft) -> float:
        return max(super().shortest(shaft), self.side_rod(shaft).shortest(self.ratio.value))

    def revised(self, shaft: MainShaft, room: DriveRoom) -> "ThreeEccentric | None":
        enough = self.design.rod_ratio or self.shortest(shaft) <= self.rod_length
        return None if enough else ThreeEccentric(self.duty, self.design, round_up(self.shortest(shaft), 10))

    def works(self, record: Record, shaft: MainShaft, loads: Loads, room: DriveRoom) -> SizedMechanism:
        cause = self.check_rods(record, shaft)
        slide, stack, rod, radius = (
            self.guides(record, shaft, room),
            self.stack,
            self.side_rod(shaft),
            self.radius.value,
        )
        wrist = max(self.wrist(shaft, slide, room), round_up(self.lowest + slide.height + rod.head + 20, 10))
        own, spans = wrist - self.lowest, cheeks(stack, self.cheek)
        ys = tuple(sum(span) / 2 for span in spans)
        adds = [brick(both(stack.side / 2), span, (slide.height, own + rod.lug), "cheek") for span in spans]
        cuts = [each for y in ys for each in rod.pocket(own, y, self.ratio.value, rod.head + 5)]
        cuts += [Round(ALONG_Y, span, rod.pin, (own * 1j,), fit="H7") for span in spans]
        pins = hardened_pin(
            "side-pin", rod.pin, self.cheek - 4, tuple(Place((0, span[0] + 2, own), ALONG_Y) for span in spans), SLIDE
        )
        pieces = (
            outer_slide(stack, slide, self.cheek, adds, cuts),
            *self.inner_pieces(shaft, wrist),
            *rod.pieces(SIDE_ROD, self.rod_length, ys),
            pins,
        )
        axis = (wrist + self.rod_length + radius) * 1j

        def links(plumb: float, inner: complex, outer: complex) -> dict[str, Pose]:
            return {
                MAIN_ROD: Pose.between(inner + wrist * 1j, axis + crank_pin_at(radius, plumb)),
                SIDE_ROD: Pose.between(outer + own * 1j, axis + crank_pin_at(radius, plumb + self.twist.phase)),
            }

        reach = radius + self.main_rod(shaft).end.rise(self.ratio.value)
        return SizedMechanism(slide, axis, reach, self.unit(pieces), self.posing(axis, links), (), cause, NOTES, ys[1:])
