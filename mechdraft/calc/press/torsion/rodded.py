"""The two schemes whose slides hang on rods: three eccentrics, and one eccentric with a trunk."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.calc.formula import Expr, arcsin, round_up, sin, tan, variable
from mechdraft.calc.press.crank.big_end import BigEnd
from mechdraft.calc.press.end_stop import EndStop
from mechdraft.calc.press.layout.bush import bush
from mechdraft.calc.press.linkage import SliderCrank, crank_pin_at
from mechdraft.calc.press.main_shaft import MainShaft, lining
from mechdraft.calc.press.mechanism import Loads, Room, Way, Works
from mechdraft.calc.press.slide import SLIDE, Slide
from mechdraft.calc.press.supports import check_pressure
from mechdraft.calc.press.torsion.slides import INNER, cheeks, inner_slide, outer_slide
from mechdraft.calc.press.torsion.twisting import Motion, Twisting
from mechdraft.calc.record import Record, Scope
from mechdraft.calc.shapes.body import Body, Face, Prism, Round, Slab, X, Y, Z, both, brick
from mechdraft.calc.shapes.lathe import Land, Lathe
from mechdraft.calc.shapes.pieces import Piece, Place, Pose, places
from mechdraft.errors import DesignError
from mechdraft.language import phrase

MAIN_ROD, SIDE_ROD = "main-rod", "side-rod"
HARD = (phrase("requirement.hardened_through", low=45, high=50),)
NOTES = (phrase("requirement.screw_free"),)


@dataclass(frozen=True)
class ShortRod:
    """A rod whose round small end, of radius `head`, is `width` wide and has a bushed `pin`."""

    end: BigEnd
    head: float
    width: float
    pin: float

    @property
    def lug(self) -> float:
        """How far the slide must reach above the pin's centre."""
        return round_up(0.9 * self.pin, 5)

    def shortest(self, lean: float) -> float:
        """The slide's lugs clear the big end."""
        return round_up(self.end.outside / 2 + self.lug + 15 + 0.3 * lean * self.end.ears)

    def pocket(self, wrist: float, y: float, lean: float, seat: float) -> list[Prism]:
        """In a slide: a seat of this radius for the small end, open upwards, and the pin's hole."""
        ys, wide = (y - self.width / 2 - 1, y + self.width / 2 + 1), round_up(seat + lean * self.lug + 8)
        return [Round(Y, ys, 2 * seat, (wrist * 1j,)), brick(both(wide), ys, (wrist, wrist + self.lug))]

    def pieces(self, name: str, length: float, ys: tuple[float, ...]) -> Iterator[Piece]:
        adds, cuts = self.end.half(length, -1)
        wide, bore = both(self.width / 2), self.pin + 2 * lining(self.pin)
        shank = min(0.85 * self.head, 0.4 * self.end.outside)
        adds += [
            Round(Y, wide, 2 * self.head, fit="f7" * (name == MAIN_ROD)),
            brick(both(round(shank)), wide, (0, length - 0.3 * self.end.bore)),
        ]
        cuts.append(Round(Y, wide, bore, fit="H7"))
        body = Body(
            tuple(adds),
            tuple(cuts),
            ((Y, 0), (X, None), (Z, None)),
            (Face(Z, length, 1, 1.6),),
            (phrase("requirement.bore_with_cap"),),
            False,
        )
        yield Piece(name, body, tuple(Place((0, y, 0)) for y in ys), "cast-steel", "accent", name, "rod")
        yield from self.end.pieces(name, length, name, ys)
        yield bush(f"{name}-bush", self.pin, self.width, tuple(Place((0, y - self.width / 2, 0), Y) for y in ys), name)


def _pin(id: str, diameter: float, length: float, at: tuple[Place, ...], link: str, stopped: bool = False) -> Piece:
    holes = (EndStop(diameter).hole(0, -1), EndStop(diameter).hole(length, 1)) if stopped else ()
    return Piece(
        id, Lathe((Land(diameter, length, "m6", 0.4, 2),), (), holes, HARD), at, "steel-40x", "shaft", link, "wrist_pin"
    )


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

    def wrist(self, shaft: MainShaft, slide: Slide, room: Room) -> float:
        """Its height on the inner slide: above the thrust pad, and so high that the outer slide clears the head."""
        rod, top = self.main_rod(shaft), slide.lowest + slide.stroke + slide.height
        clear = (
            top + max(room.below, self.radius.value + rod.end.outside / 2) + 10 - self.rod_length - self.radius.value
        )
        return round_up(max(self.stack.solid + rod.head, clear), 10)

    def inner_pieces(self, shaft: MainShaft, wrist: float) -> Iterator[Piece]:
        rod, half = self.main_rod(shaft), self.stack.side / 2
        seat = rod.head + lining(rod.head)
        hole = Round(Y, both(half), rod.pin, (wrist * 1j,), fit="H7")
        yield inner_slide(self.stack, wrist + rod.lug, [], [*rod.pocket(wrist, 0, self.ratio.value, seat), hole])
        along = both(rod.width / 2)
        cuts = Round(Y, along, 2 * rod.head, fit="H8"), brick(both(seat + 1), along, (0, seat + 1))
        saddle = Body(
            (Round(Y, along, 2 * seat, fit="n6"),), cuts, ((Y, None), (X, 0)), (), (phrase("requirement.oil_grooves"),)
        )
        yield Piece("saddle", saddle, (Place((0, 0, wrist)),), "bronze", "bronze", INNER, "shell")
        yield _pin("main-pin", rod.pin, 2 * half - 4, places(Y, 2 - half, [wrist * 1j]), INNER)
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

    def guides(self, record: Record, shaft: MainShaft, room: Room) -> Slide:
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

    def revised(self, shaft: MainShaft, room: Room) -> "ThreeEccentric | None":
        enough = self.design.rod_ratio or self.shortest(shaft) <= self.rod_length
        return None if enough else ThreeEccentric(self.duty, self.design, round_up(self.shortest(shaft), 10))

    def works(self, record: Record, shaft: MainShaft, loads: Loads, room: Room) -> Works:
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
        cuts += [Round(Y, span, rod.pin, (own * 1j,), fit="H7") for span in spans]
        pins = _pin(
            "side-pin", rod.pin, self.cheek - 4, tuple(Place((0, span[0] + 2, own), Y) for span in spans), SLIDE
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
        return Works(slide, axis, reach, self.unit(pieces), self.posing(axis, links), (), cause, NOTES, ys[1:])


class Trunk(Rodded):
    """Two rods go up from the eccentric to a pin in the trunk's head, which is offset to the front."""

    def return_length(self, phase: float) -> float:
        radius, design = self.design.stroke / 2, self.design
        if design.return_rod:
            return design.return_rod
        offset = design.trunk_offset or 0
        return round_up(
            max(self.other, radius + 2.5 * self.duty.scale, radius + offset / math.sin(math.radians(45))), 10
        )

    def given_phase(self) -> float | None:
        offset, folded = self.design.trunk_offset, self.return_length(0) - self.design.stroke / 2
        if folded <= (offset or 0):
            fields = "return_rod, trunk_offset" if offset else "return_rod"
            raise DesignError(
                f"{fields}: the linkage cannot close: the rods must be longer than the crank and the offset together"
            )
        return math.degrees(math.asin(offset / folded)) if offset else self.design.phase

    def motions(self, phase: float) -> tuple[Motion, Motion]:
        self.given_phase()
        radius, length = self.design.stroke / 2, self.return_length(phase)
        offset = (radius - length) * math.sin(math.radians(phase))
        return SliderCrank(radius, self.rod_length), SliderCrank(radius, length, offset, -1)

    @property
    def reverse(self) -> SliderCrank:
        assert isinstance(self.twist.nut, SliderCrank)
        return self.twist.nut

    def record_links(self, s: Scope) -> None:
        super().record_links(s)
        s.take("return_length", "L_2", self.reverse.length, "mm")
        s.take("trunk_offset", "e", -self.reverse.offset, "mm")

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        return self.eccentrics(s, journal, 1)

    @property
    def pull(self) -> float:
        """In each of the two rods."""
        return self.nut_force.value / 2 / math.cos(self.reverse.lean(self.angle.value + self.twist.phase))

    @property
    def cheek(self) -> float:
        return max(super().cheek, round_up(BigEnd(0, 0, self.pull, 1).least_width, 20))

    def side_rod(self, shaft: MainShaft) -> ShortRod:
        width = self.cheek - 2
        pin = round_up(max((16 * self.pull * width / (math.pi * 200)) ** (1 / 3), 0.3 * self.duty.scale), 5)
        return ShortRod(BigEnd(shaft.pin.value, self.cheek, self.pull, 1), round_up(0.95 * pin + 10, 5), width, pin)

    def _least_return(self, shaft: MainShaft) -> float:
        """The trunk's head clears the main rod's cap."""
        radius, rod = self.radius.value, self.side_rod(shaft)
        over = radius + self.main_rod(shaft).end.rise(self.ratio.value) + rod.head + 20
        folded = max(over / math.cos(math.radians(self.twist.phase)), rod.end.outside / 2 + rod.head)
        return round_up(radius + folded, 10)

    def revised(self, shaft: MainShaft, room: Room) -> "Trunk | None":
        own, other = round_up(self.shortest(shaft), 10), self._least_return(shaft)
        design = self.design
        if (design.rod_ratio or own <= self.rod_length) and (design.return_rod or other <= self.reverse.length):
            return None
        return Trunk(self.duty, design, max(own, self.length), max(other, self.other))

    def column(self, shaft: MainShaft) -> tuple[float, float]:
        """The front and the back of the trunk's upright."""
        back = -round_up(max(self.swept(shaft) + 15, self.stack.side / 2 + 30), 10)
        front = min(back - round_up(0.5 * self.duty.scale, 10), self.reverse.offset - self.side_rod(shaft).head - 10)
        return round(front), back

    @property
    def way(self) -> float:
        return round_up(0.4 * self.duty.scale + 10, 10)

    def slide(self, shaft: MainShaft) -> Slide:
        front = -self.column(shaft)[0]
        return self.outer_box(2 * front).with_lugs(front + self.way)

    def works(self, record: Record, shaft: MainShaft, loads: Loads, room: Room) -> Works:
        cause, s = self.check_rods(record, shaft), record.scope("side_rod")
        least = s.take("least_length", "L_2min", self._least_return(shaft), "mm")
        s.check("length", record["crank.return_length"], ">=", least)
        if self.reverse.length < least.value:
            cause = f"return_rod: the rods must be at least {least.value:g} mm long to be modelled"
        stack, rod, radius, reverse = self.stack, self.side_rod(shaft), self.radius.value, self.reverse
        thrust = s.take(
            "thrust", "P_t", 2 * self.pull * abs(math.sin(reverse.lean(self.angle.value + self.twist.phase))), "N"
        )
        check_pressure(s, "way_pressure", thrust, variable("h_w", 2 * rod.head, "mm") * shaft.pin_length, 7)
        slide = self.guides(record, shaft, room)
        wrist, half, (front, back) = self.wrist(shaft, slide, room), stack.side / 2, self.column(shaft)
        axis, lowest = (wrist + self.rod_length + radius) * 1j, -reverse.depth(0)
        pin = complex(reverse.offset, axis.imag + lowest - self.lowest)
        nose, top, chin = (
            round_up(pin.real + rod.head + 10),
            round_up(pin.imag + rod.head),
            math.floor(pin.imag - rod.head),
        )
        outline = (front, slide.base), (back, slide.base), (back, chin), (nose, chin), (nose, top), (front, top)
        trunk = Slab(Y, both(half), tuple(complex(*corner) for corner in outline), "trunk")
        ys, width = tuple(sum(span) / 2 for span in cheeks(stack, self.cheek)), half + self.cheek
        pieces = [
            outer_slide(stack, slide, self.cheek, [trunk], [Round(Y, both(half), rod.pin, (pin,), fit="H7")]),
            *self.inner_pieces(shaft, wrist),
            *rod.pieces(SIDE_ROD, reverse.length, ys),
            _pin("trunk-pin", rod.pin, 2 * width - 4, places(Y, 2 - width, [pin]), SLIDE, True),
            *(
                each
                for way in (-1, 1)
                for each in EndStop(rod.pin).pieces(places(Y, way * (width - 1), [pin], way)[0], SLIDE)
            ),
        ]

        def links(plumb: float, inner: complex, outer: complex) -> dict[str, Pose]:
            crank = axis + crank_pin_at(radius, plumb)
            return {MAIN_ROD: Pose.between(inner + wrist * 1j, crank), SIDE_ROD: Pose.between(outer + pin, crank)}

        levels = lowest - rod.head, lowest + slide.stroke + rod.head
        ways = Way(front, -self.way, levels), Way(nose, self.way, levels, half - 2)
        hollow = width + EndStop(rod.pin).length
        slide = replace(slide, width=max(slide.width, 2 * round_up(hollow + 15 - slide.gib, 5)))
        return Works(
            slide,
            axis,
            levels[1] + 5,
            self.unit(pieces),
            self.posing(axis, links),
            (),
            cause,
            NOTES,
            (ys[1], -hollow - 2),
            ways,
            hollow=hollow,
        )
