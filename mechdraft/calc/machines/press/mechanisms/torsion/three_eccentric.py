"""The scheme with three eccentrics: the middle one drives the screw's slide, and the outer two the nut's."""

import cmath
import math

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, MechanismLoads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.big_end import STRIPPING, BigEnd
from mechdraft.calc.machines.press.mechanisms.linkage import SliderCrank
from mechdraft.calc.machines.press.mechanisms.small_end import check_pin
from mechdraft.calc.machines.press.mechanisms.torsion.rods import RodLinks, RodTorsionMechanism
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import ShortRod
from mechdraft.calc.machines.press.mechanisms.torsion.twist import SlideMotion
from mechdraft.record.formula import Expr, round_up
from mechdraft.record.record import Record, Scope

HANGING = 0.012
"""Twice the weight that hangs on one side rod, over the nominal force."""


class ThreeEccentricMechanism(RodTorsionMechanism):
    """Both slides hang on rods of one length, and the outer eccentrics are turned by the phase."""

    def motions(self, phase: float) -> tuple[SlideMotion, SlideMotion]:
        crank = SliderCrank(self.design.stroke / 2, self.rod_length)
        return crank, crank

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        return self.eccentrics(s, journal, cmath.rect(1, math.radians(self.twist.phase)))

    @property
    def _side_pull(self) -> float:
        """The share of a side rod's force that its cap is sized for: enough for the slide to hang with the air off."""
        return math.ceil(100 * max(STRIPPING, 2 * HANGING * self.duty.force.value / self.nut_force.value)) / 100

    @property
    def cheek_thickness(self) -> float:
        end = BigEnd(pin=0, width=0, force=self.nut_force.value / 2, pull=self._side_pull)
        return max(super().cheek_thickness, round_up(end.least_width, 20))

    def side_rod(self, shaft: MainShaft) -> ShortRod:
        force = self.nut_force.value / 2
        width = self.cheek_thickness / 2
        pin = round_up(max(force / (70 * width), (force * width / 140) ** (1 / 3), 0.22 * self.duty.scale), 5)
        return ShortRod(
            BigEnd(pin=shaft.pin.value, width=self.cheek_thickness, force=force, pull=self._side_pull),
            head_radius=round_up(pin + 10, 5),
            width=width,
            pin=pin,
        )

    def check_side_pin(self, s: Scope, rod: ShortRod) -> None:
        """It is held on both sides of the rod."""
        check_pin(s, self.nut_force / 2, s["pin"], lever=(self.cheek_thickness + rod.width) / 8)

    def needed_rod_length(self, shaft: MainShaft) -> float:
        return max(super().needed_rod_length(shaft), self.side_rod(shaft).least_length(self.ratio.value))

    def with_fitting_links(self, shaft: MainShaft, room: DriveRoom) -> "ThreeEccentricMechanism | None":
        enough = self.design.rod_ratio or self.needed_rod_length(shaft) <= self.rod_length
        return (
            None
            if enough
            else ThreeEccentricMechanism(self.duty, self.design, round_up(self.needed_rod_length(shaft), 10))
        )

    def size_links(
        self, record: Record, shaft: MainShaft, loads: MechanismLoads, room: DriveRoom
    ) -> SizedMechanism[RodLinks]:
        reason = self.check_rods(record, shaft)
        slide = self.size_guides(record, shaft, room)
        rod = self.side_rod(shaft)
        radius = self.radius.value
        wrist = max(
            self.wrist_height(shaft, slide, room),
            round_up(self.outer_lowest_face + slide.height + rod.head_radius + 20, 10),
        )
        return SizedMechanism(
            slide=slide,
            links=RodLinks(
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
            ),
            shaft_axis=(wrist + self.rod_length + radius) * 1j,
            reach_above=radius + self.main_rod(shaft).big_end.rise(self.ratio.value),
            unmodelled_reason=reason,
        )
