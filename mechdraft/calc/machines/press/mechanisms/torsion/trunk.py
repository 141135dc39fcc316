"""The scheme with one eccentric, whose outer slide hangs from a trunk over the shaft."""

import math
from dataclasses import replace

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.drive.supports import check_pressure
from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, Guideway, Loads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.linkage import SliderCrank, crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.rods import NOTES, Rodded
from mechdraft.calc.machines.press.mechanisms.torsion.screw_stack import cheeks, outer_slide
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import MAIN_ROD, SIDE_ROD, ShortRod, hardened_pin
from mechdraft.calc.machines.press.mechanisms.torsion.twist import Motion
from mechdraft.calc.machines.press.slide import SLIDE, Slide
from mechdraft.errors import DesignError
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.pieces import Pose, places
from mechdraft.shapes.prisms import ALONG_Y, Round, Slab, both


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

    def revised(self, shaft: MainShaft, room: DriveRoom) -> "Trunk | None":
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

    def works(self, record: Record, shaft: MainShaft, loads: Loads, room: DriveRoom) -> SizedMechanism:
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
        trunk = Slab(ALONG_Y, both(half), tuple(complex(*corner) for corner in outline), "trunk")
        ys, width = tuple(sum(span) / 2 for span in cheeks(stack, self.cheek)), half + self.cheek
        pieces = [
            outer_slide(stack, slide, self.cheek, [trunk], [Round(ALONG_Y, both(half), rod.pin, (pin,), fit="H7")]),
            *self.inner_pieces(shaft, wrist),
            *rod.pieces(SIDE_ROD, reverse.length, ys),
            hardened_pin("trunk-pin", rod.pin, 2 * width - 4, places(ALONG_Y, 2 - width, [pin]), SLIDE, True),
            *(
                each
                for way in (-1, 1)
                for each in EndStop(rod.pin).pieces(places(ALONG_Y, way * (width - 1), [pin], way)[0], SLIDE)
            ),
        ]

        def links(plumb: float, inner: complex, outer: complex) -> dict[str, Pose]:
            crank = axis + crank_pin_at(radius, plumb)
            return {MAIN_ROD: Pose.between(inner + wrist * 1j, crank), SIDE_ROD: Pose.between(outer + pin, crank)}

        levels = lowest - rod.head, lowest + slide.stroke + rod.head
        ways = Guideway(front, -self.way, levels), Guideway(nose, self.way, levels, half - 2)
        hollow = width + EndStop(rod.pin).length
        slide = replace(slide, width=max(slide.width, 2 * round_up(hollow + 15 - slide.gib, 5)))
        return SizedMechanism(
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
