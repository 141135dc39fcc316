"""Where everything stands, and how far each shaft turns as the gate moves."""

import math
from dataclasses import dataclass
from functools import cached_property

from mechdraft.assemblies.product import Spindle
from mechdraft.calc.elements.housing import BearingBores
from mechdraft.calc.elements.shaft.steps import starts
from mechdraft.calc.machines.point_machine.gears import PINION_EXTRA
from mechdraft.calc.machines.point_machine.input_shaft import JAW_PLAY
from mechdraft.calc.machines.point_machine.main_shaft import GUIDE_LENGTH, PEDESTAL_EAR, PEDESTAL_WALL, RING_END
from mechdraft.calc.machines.point_machine.sizing import COVER_RIDGE, PointMachineSizes
from mechdraft.parts.housings.grooved import GroovedHousing
from mechdraft.parts.housings.pedestal import Pedestal
from mechdraft.record.formula import round_up
from mechdraft.standards.items import bolt

BOSS_WALL = 6.0
GEAR_GAP = 8.0
"""From a wheel's tips to a wall."""


@dataclass(frozen=True)
class Layout:
    sizes: PointMachineSizes

    @cached_property
    def xs(self) -> list[float]:
        """Of shafts I to IV."""
        distances = [pair.centre_distance for pair in self.sizes.pairs]
        return [sum(distances[:count]) for count in range(4)]

    def spindles(self, position: float) -> list[Spindle]:
        """Shafts I to IV with the gate at `position`. At mid-stroke every keyway points along +X."""
        angles = [-math.degrees(2 * self.travel(position) / self.sizes.rack.pinion.tooth.pitch_diameter)]
        for pair in reversed(self.sizes.pairs):
            angles.insert(0, -angles[0] * pair.ratio)
        return [Spindle(x, angle) for x, angle in zip(self.xs, angles, strict=True)]

    def travel(self, position: float) -> float:
        return (position - 0.5) * self.sizes.design.stroke

    @cached_property
    def housing(self) -> GroovedHousing:
        s, xs = self.sizes, self.xs
        depth = round_up(max(pair.wheel.tooth.tip_diameter for pair in s.pairs[:2]) / 2 + GEAR_GAP)
        first, second = s.first.bearing.outside, s.second.bearing.outside
        bores = ((first, first), (second, second), (s.third.hub_bearing.outside, s.third.bearing.outside))
        seats = tuple(
            BearingBores(x, *pair, max(pair) / 2 + COVER_RIDGE + BOSS_WALL) for x, pair in zip(xs, bores, strict=False)
        )
        left = -round_up(max(s.pairs[0].pinion.tooth.tip_diameter / 2 + GEAR_GAP, first / 2 + 6))
        return GroovedHousing(
            seats=seats,
            left=left,
            right=xs[2] + depth,
            depth=depth,
            headroom=depth,
            width=s.second.inner_width,
            boss=s.third.boss,
            wall=7,
            flange=13,
            pad=13,
            foot=12,
            bolt=bolt(8),
            foot_bolt=bolt(8),
            dowel=6,
            ridge=COVER_RIDGE,
        )

    @cached_property
    def third_edges(self) -> list[float]:
        return [self.sizes.third.start + edge for edge in starts(self.sizes.third.steps)]

    @cached_property
    def main_edges(self) -> list[float]:
        start = self.third_edges[4] + PINION_EXTRA / 2 - RING_END
        return [start + edge for edge in starts(self.sizes.main.steps)]

    @property
    def gate_y(self) -> float:
        return (self.main_edges[4] + self.main_edges[5]) / 2

    @property
    def slider_length(self) -> float:
        return 2 * self.sizes.first.coupling.jaw_depth + JAW_PLAY

    @property
    def motor_y(self) -> float:
        """The shoulder of the motor's shaft."""
        return self.sizes.first.start - self.slider_length - self.sizes.motor.mounting.shaft_length

    @cached_property
    def pedestal(self) -> Pedestal:
        """Its sole is the lowest of all; wheel 6 may dip below it, towards the case's floor."""
        s = self.sizes
        under_gate = s.rack.axis_to_tips + s.gate.height + 16
        needs = (
            under_gate,
            s.pairs[2].wheel.tooth.tip_diameter / 2 - 2,
            s.main.bearing.outside / 2 + 26,
            s.main.dog.diameter / 2 + 4,
        )
        return Pedestal(s.main.bearing, round_up(max(needs), 5), PEDESTAL_WALL, PEDESTAL_EAR)

    @property
    def guide_xs(self) -> tuple[float, float]:
        """The middles of the two guides."""
        offset = self.sizes.gate.guide_offset + GUIDE_LENGTH / 2
        return self.xs[3] - offset, self.xs[3] + offset
