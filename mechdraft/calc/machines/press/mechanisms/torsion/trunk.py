"""The scheme with one eccentric, whose outer slide hangs from a trunk over the shaft."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.drive.supports import check_pressure
from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, Guideway, Loads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.linkage import SliderCrank
from mechdraft.calc.machines.press.mechanisms.torsion.rods import Rodded, RodLinks
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import ShortRod
from mechdraft.calc.machines.press.mechanisms.torsion.twist import Motion
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.errors import DesignError
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Record, Scope


@dataclass(frozen=True, kw_only=True)
class TrunkLinks(RodLinks):
    """The trunk: a column on the outer slide, in front of the shaft, whose head reaches back over it to the `nose`."""

    return_rod_length: float
    pin_centre: complex
    """The centre of the side rods' pin, as x + iz from the outer slide's face."""
    column_front: float
    column_back: float
    nose: float


class TrunkMechanism(Rodded):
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
        return SliderCrank(radius, self.rod_length), SliderCrank(radius, length, offset, side=-1)

    @property
    def reverse(self) -> SliderCrank:
        assert isinstance(self.twist.nut, SliderCrank)
        return self.twist.nut

    def record_links(self, s: Scope) -> None:
        super().record_links(s)
        s.take("return_length", "L_2", self.reverse.length, "mm")
        s.take("trunk_offset", "e", -self.reverse.offset, "mm")

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        return self.eccentrics(s, journal, side=1)

    @property
    def pull(self) -> float:
        """In each of the two rods."""
        return self.nut_force.value / 2 / math.cos(self.reverse.lean(self.angle.value + self.twist.phase))

    @property
    def cheek(self) -> float:
        return max(super().cheek, round_up(BigEnd(pin=0, width=0, force=self.pull, pull=1).least_width, 20))

    def side_rod(self, shaft: MainShaft) -> ShortRod:
        width = self.cheek - 2
        pin = round_up(max((16 * self.pull * width / (math.pi * 200)) ** (1 / 3), 0.3 * self.duty.scale), 5)
        return ShortRod(
            BigEnd(shaft.pin.value, self.cheek, self.pull, pull=1), round_up(0.95 * pin + 10, 5), width, pin
        )

    def _least_return(self, shaft: MainShaft) -> float:
        """The trunk's head clears the main rod's cap."""
        radius, rod = self.radius.value, self.side_rod(shaft)
        over = radius + self.main_rod(shaft).end.rise(self.ratio.value) + rod.head + 20
        folded = max(over / math.cos(math.radians(self.twist.phase)), rod.end.outside / 2 + rod.head)
        return round_up(radius + folded, 10)

    def revised(self, shaft: MainShaft, room: DriveRoom) -> "TrunkMechanism | None":
        main_length, return_length = round_up(self.shortest(shaft), 10), self._least_return(shaft)
        design = self.design
        main_fits = design.rod_ratio or main_length <= self.rod_length
        return_fits = design.return_rod or return_length <= self.reverse.length
        if main_fits and return_fits:
            return None
        return TrunkMechanism(self.duty, design, max(main_length, self.length), max(return_length, self.other))

    def column(self, shaft: MainShaft) -> tuple[float, float]:
        """The front and the back of the trunk's upright."""
        back = -round_up(max(self.swept(shaft) + 15, self.stack.side / 2 + 30), 10)
        front = min(back - round_up(0.5 * self.duty.scale, 10), self.reverse.offset - self.side_rod(shaft).head - 10)
        return round(front), back

    @property
    def way(self) -> float:
        return round_up(0.4 * self.duty.scale + 10, 10)

    def slide(self, shaft: MainShaft) -> Slide:
        front, _ = self.column(shaft)
        return self.outer_box(-2 * front).with_lugs(self.way - front)

    def _check_return_rods(self, s: Scope, shaft: MainShaft) -> str:
        """Check the rods' length and their thrust on the trunk's guides, and say why they cannot be modelled, if so."""
        least = s.take("least_length", "L_2min", self._least_return(shaft), "mm")
        s.check("length", s.record["crank.return_length"], ">=", least)
        lean = self.reverse.lean(self.angle.value + self.twist.phase)
        thrust = s.take("thrust", "P_t", 2 * self.pull * abs(math.sin(lean)), "N")
        guided = variable("h_w", 2 * self.side_rod(shaft).head, "mm")
        check_pressure(s, "way_pressure", thrust, guided * shaft.pin_length, 7)
        if self.reverse.length < least.value:
            return f"return_rod: the rods must be at least {least.value:g} mm long to be modelled"
        return ""

    def works(self, record: Record, shaft: MainShaft, loads: Loads, room: DriveRoom) -> SizedMechanism[TrunkLinks]:
        main_reason = self.check_rods(record, shaft)
        return_reason = self._check_return_rods(record.scope("side_rod"), shaft)
        slide = self.size_guides(record, shaft, room)
        rod, radius, half = self.side_rod(shaft), self.radius.value, self.stack.side / 2
        wrist = self.wrist(shaft, slide, room)
        front, back = self.column(shaft)
        shaft_height = wrist + self.rod_length + radius
        pin_above_shaft = -self.reverse.depth(0)
        pin = complex(self.reverse.offset, shaft_height + pin_above_shaft - self.lowest)
        nose = round_up(pin.real + rod.head + 10)
        guide_bottom = pin_above_shaft - rod.head
        guide_top = pin_above_shaft + slide.stroke + rod.head
        half_width = half + self.cheek + EndStop(rod.pin).length
        return SizedMechanism(
            slide=replace(slide, width=max(slide.width, 2 * round_up(half_width + 15 - slide.gib, 5))),
            links=TrunkLinks(
                twist=self.twist,
                stack=self.stack,
                cheek_thickness=self.cheek,
                working_turn=self.working_turn.value,
                crank_radius=radius,
                rod_length=self.rod_length,
                rod_ratio=self.ratio.value,
                main_rod=self.main_rod(shaft),
                side_rod=rod,
                wrist_height=wrist,
                return_rod_length=self.reverse.length,
                pin_centre=pin,
                column_front=front,
                column_back=back,
                nose=nose,
            ),
            shaft=shaft_height * 1j,
            reach=guide_top + 5,
            hollow=half_width,
            ways=(
                Guideway(front, -self.way, (guide_bottom, guide_top)),
                Guideway(nose, self.way, (guide_bottom, guide_top), hung=half - 2),
            ),
            unbuildable=return_reason or main_reason,
        )
