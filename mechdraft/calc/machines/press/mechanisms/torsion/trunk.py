"""The scheme with one eccentric, whose outer slide hangs from a trunk over the shaft."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.mechanisms.base import (
    GUIDEWAY_PRESSURE,
    DriveRoom,
    Guideway,
    MechanismLoads,
    SizedMechanism,
)
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.linkage import SliderCrank
from mechdraft.calc.machines.press.mechanisms.small_end import check_pin
from mechdraft.calc.machines.press.mechanisms.torsion.rods import RodLinks, RodTorsionMechanism
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import ShortRod
from mechdraft.calc.machines.press.mechanisms.torsion.twist import SlideMotion
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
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


class TrunkMechanism(RodTorsionMechanism):
    """Two rods go up from the eccentric to a pin in the trunk's head, which is offset to the front."""

    def return_length(self, phase: float) -> float:
        """Return the length of the rods that go up to the trunk."""
        radius = self.design.stroke / 2
        design = self.design
        if design.return_rod:
            return design.return_rod
        offset = design.trunk_offset or 0
        return round_up(
            max(self.least_return_length, radius + 2.5 * self.duty.scale, radius + offset / math.sin(math.radians(45))),
            10,
        )

    def given_phase(self) -> float | None:
        offset = self.design.trunk_offset
        folded = self.return_length(0) - self.design.stroke / 2
        if folded <= (offset or 0):
            fields = "return_rod, trunk_offset" if offset else "return_rod"
            raise DesignError(
                message(
                    "{fields}: the linkage cannot close: the rods must be longer than the crank and the offset "
                    "together",
                    fields=fields,
                )
            )
        return math.degrees(math.asin(offset / folded)) if offset else self.design.phase

    def motions(self, phase: float) -> tuple[SlideMotion, SlideMotion]:
        self.given_phase()
        radius = self.design.stroke / 2
        length = self.return_length(phase)
        offset = (radius - length) * math.sin(math.radians(phase))
        return SliderCrank(radius, self.rod_length), SliderCrank(radius, length, offset, side=-1)

    @property
    def return_linkage(self) -> SliderCrank:
        """The slider-crank that those rods make with the trunk."""
        assert isinstance(self.twist.nut, SliderCrank)
        return self.twist.nut

    def record_links(self, s: Scope) -> None:
        super().record_links(s)
        s.take("return_length", "L_2", self.return_linkage.length, "mm")
        s.take("trunk_offset", "e", -self.return_linkage.offset, "mm")

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        return self.eccentrics(s, journal, side=1)

    @property
    def pull(self) -> float:
        """The force in each of the two rods."""
        return self.nut_force.value / 2 / math.cos(self.return_linkage.lean(self.angle.value + self.twist.phase))

    @property
    def cheek_thickness(self) -> float:
        return max(super().cheek_thickness, round_up(BigEnd(pin=0, width=0, force=self.pull, pull=1).least_width, 20))

    def side_rod(self, shaft: MainShaft) -> ShortRod:
        width = self.cheek_thickness - 2
        pin = round_up(max((16 * self.pull * width / (math.pi * 200)) ** (1 / 3), 0.3 * self.duty.scale), 5)
        return ShortRod(
            BigEnd(pin=shaft.pin.value, width=self.cheek_thickness, force=self.pull, pull=1),
            head_radius=round_up(0.95 * pin + 10, 5),
            width=width,
            pin=pin,
        )

    def check_side_pin(self, s: Scope, rod: ShortRod) -> None:
        """It stands out of the trunk on each side."""
        check_pin(s, variable("P_C", 2 * self.pull, "N"), s["pin"], lever=rod.width / 2 + 1)

    def _least_return(self, shaft: MainShaft) -> float:
        """The trunk's head clears the main rod's cap, and the inner slide as that is lifted into the outer one."""
        radius = self.radius.value
        rod = self.side_rod(shaft)
        over = radius + self.main_rod(shaft).big_end.rise(self.ratio.value) + rod.head_radius + 20
        lift = self.outer_lowest_face + self.outer_box().height - self.stack.screw_start + 10
        over = max(over, lift + self.main_rod(shaft).lug_height - self.rod_length - radius + rod.head_radius + 20)
        folded = max(over / math.cos(math.radians(self.twist.phase)), rod.big_end.outside / 2 + rod.head_radius)
        return round_up(radius + folded, 10)

    def with_fitting_links(self, shaft: MainShaft, room: DriveRoom) -> "TrunkMechanism | None":
        main_length = round_up(self.needed_rod_length(shaft), 10)
        return_length = self._least_return(shaft)
        design = self.design
        main_fits = design.rod_ratio or main_length <= self.rod_length
        return_fits = design.return_rod or return_length <= self.return_linkage.length
        if main_fits and return_fits:
            return None
        return TrunkMechanism(
            self.duty, design, max(main_length, self.least_rod_length), max(return_length, self.least_return_length)
        )

    def column(self, shaft: MainShaft) -> tuple[float, float]:
        """Return the X of the front and of the back of the trunk's upright."""
        back = -round_up(max(self.big_end_reach(shaft) + 15, self.stack.slide_side / 2 + 30), 10)
        front = min(
            back - round_up(0.5 * self.duty.scale, 10),
            self.return_linkage.offset - self.side_rod(shaft).head_radius - 10,
        )
        return round(front), back

    @property
    def guide_thickness(self) -> float:
        """The thickness of the trunk's guides in the head."""
        return round_up(0.4 * self.duty.scale + 10, 10)

    def slide(self, shaft: MainShaft) -> Slide:
        front, _ = self.column(shaft)
        return self.outer_box(-2 * front).with_lugs(self.guide_thickness - front)

    def _check_return_rods(self, s: Scope, shaft: MainShaft) -> str:
        """Check the rods' length and their thrust on the trunk's guides, and say why they cannot be modelled, if so."""
        least = s.take("least_length", "L_2min", self._least_return(shaft), "mm")
        s.check("length", s.record["crank.return_length"], ">=", least)
        lean = self.return_linkage.lean(self.angle.value + self.twist.phase)
        thrust = s.take("thrust", "P_t", 2 * self.pull * abs(math.sin(lean)), "N")
        guided = variable("h_w", 2 * self.side_rod(shaft).head_radius, "mm")
        check_pressure(s, "way_pressure", thrust, guided * shaft.pin_length, allowed=GUIDEWAY_PRESSURE)
        if self.return_linkage.length < least.value:
            return message("return_rod: the rods must be at least {least:g} mm long to be modelled", least=least.value)
        return ""

    def size_links(
        self, record: Record, shaft: MainShaft, loads: MechanismLoads, room: DriveRoom
    ) -> SizedMechanism[TrunkLinks]:
        main_reason = self.check_rods(record, shaft)
        return_reason = self._check_return_rods(record.scope("side_rod"), shaft)
        slide = self.size_guides(record, shaft, room)
        rod = self.side_rod(shaft)
        radius = self.radius.value
        half = self.stack.slide_side / 2
        wrist = self.wrist_height(shaft, slide, room)
        front, back = self.column(shaft)
        shaft_height = wrist + self.rod_length + radius
        pin_above_shaft = -self.return_linkage.depth(0)
        pin = complex(self.return_linkage.offset, shaft_height + pin_above_shaft - self.outer_lowest_face)
        nose = round_up(pin.real + rod.head_radius + 10)
        guide_bottom = pin_above_shaft - rod.head_radius
        guide_top = pin_above_shaft + slide.stroke + rod.head_radius
        half_width = half + self.cheek_thickness
        return SizedMechanism(
            slide=replace(slide, width=max(slide.width, 2 * round_up(half_width + 15 - slide.gib, 5))),
            links=TrunkLinks(
                twist=self.twist,
                stack=self.stack,
                cheek_thickness=self.cheek_thickness,
                working_turn=self.working_turn.value,
                crank_radius=radius,
                rod_length=self.rod_length,
                rod_ratio=self.ratio.value,
                main_rod=self.main_rod(shaft),
                side_rod=rod,
                wrist_height=wrist,
                return_rod_length=self.return_linkage.length,
                pin_centre=pin,
                column_front=front,
                column_back=back,
                nose=nose,
            ),
            shaft_axis=shaft_height * 1j,
            reach_above=guide_top + 5,
            half_width=half_width,
            guideways=(
                Guideway(x=front, thickness=-self.guide_thickness, levels=(guide_bottom, guide_top)),
                Guideway(
                    x=nose, thickness=self.guide_thickness, levels=(guide_bottom, guide_top), hung_half_width=half - 2
                ),
            ),
            unmodelled_reason=return_reason or main_reason,
        )
