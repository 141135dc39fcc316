"""The scheme with three eccentrics: the middle one drives the screw's slide, and the outer two the nut's."""

import cmath
import math

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, Loads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.linkage import SliderCrank
from mechdraft.calc.machines.press.mechanisms.torsion.rods import Rodded, RodLinks
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import ShortRod
from mechdraft.calc.machines.press.mechanisms.torsion.twist import Motion
from mechdraft.record.formula import Expr, round_up
from mechdraft.record.record import Record, Scope


class ThreeEccentricMechanism(Rodded):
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

    def revised(self, shaft: MainShaft, room: DriveRoom) -> "ThreeEccentricMechanism | None":
        enough = self.design.rod_ratio or self.shortest(shaft) <= self.rod_length
        return None if enough else ThreeEccentricMechanism(self.duty, self.design, round_up(self.shortest(shaft), 10))

    def works(self, record: Record, shaft: MainShaft, loads: Loads, room: DriveRoom) -> SizedMechanism[RodLinks]:
        reason = self.check_rods(record, shaft)
        slide = self.size_guides(record, shaft, room)
        rod, radius = self.side_rod(shaft), self.radius.value
        wrist = max(self.wrist(shaft, slide, room), round_up(self.lowest + slide.height + rod.head + 20, 10))
        return SizedMechanism(
            slide=slide,
            links=RodLinks(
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
            ),
            shaft=(wrist + self.rod_length + radius) * 1j,
            reach=radius + self.main_rod(shaft).end.rise(self.ratio.value),
            unbuildable=reason,
        )
