"""Where the motor stands: on a plate over the head, on four screwed posts that tension the belts."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.frame_rules import plate
from mechdraft.calc.machines.press.head import Head
from mechdraft.calc.machines.press.slide import bolt_for
from mechdraft.record.formula import round_up
from mechdraft.shapes.prisms import Span
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.motors import Motor

COLLAR = 6.0
"""The thrust ring between the frame's bush and the flywheel."""


@dataclass(frozen=True)
class MotorSeat:
    """`free` is the foremost that its plate may reach on the head's top."""

    head: Head
    motor: Motor
    free: float

    @property
    def post(self) -> Bolt:
        return bolt_for(self.motor.mounting.height + 30, 0.13)

    @property
    def plate(self) -> float:
        return plate(1.3 * self.motor.mounting.bolt + 4)

    @property
    def nut(self) -> float:
        """Its height."""
        return round(0.8 * self.post.diameter)

    @property
    def spread(self) -> float:
        """From the motor's axis to the posts."""
        frame = self.motor.mounting
        return round_up(
            max(frame.holes_across / 2 + frame.foot_margin, frame.diameter / 2) + 1.2 * self.post.diameter + 5, 5
        )

    @property
    def half(self) -> float:
        return round_up(self.spread + 1.5 * self.post.diameter, 5)

    @property
    def shoulder(self) -> float:
        """Along the shafts: where the motor's shaft and the belts begin."""
        return self.head.wheels + COLLAR

    @property
    def rows(self) -> Span:
        """Of the posts, along the shafts."""
        frame = self.motor.mounting
        near = min(
            self.shoulder - frame.shoulder_to_holes - 1.5 * self.post.diameter, self.head.outer - 2 * self.post.diameter
        )
        return math.floor(near) - round_up(frame.holes_along + 30, 10), math.floor(near)

    @property
    def least_rise(self) -> float:
        """Of the motor's axis over the flywheel's."""
        under = 3 * self.nut + 25
        return self.head.top - self.head.axis.imag + under + self.plate + self.motor.mounting.height

    @property
    def stretch(self) -> Span:
        """Where its axis can be, from the flywheel's."""
        flywheel, first = self.head.shafts[-1][0].real, self.free + self.half + 10
        return first - flywheel, max(first, self.head.least_back - self.half) - flywheel

    @property
    def nearest(self) -> float:
        """The least distance between the shafts at which the belts still rise steeply enough to be tensioned."""
        first, last = self.stretch
        aside = max(first, -last, 0)
        return math.hypot(aside, max(self.least_rise, 0.6 * aside))

    def axis(self, distance: float, back: float) -> complex:
        """As low as belts for this centre distance let it be, on a head that reaches to `back` anyway."""
        flywheel, (first, last) = self.head.shafts[-1][0], self.stretch
        last = max(last, back - self.half - flywheel.real)
        widest = min(math.sqrt(max(distance**2 - (self.least_rise + 0.02 * distance) ** 2, 0)), 0.8 * distance)
        aside = max((min(max(way * widest, first), last) for way in (1, -1)), key=abs)
        x = math.ceil(flywheel.real + aside)
        return complex(
            x, flywheel.imag + math.sqrt(max(distance**2 - (x - flywheel.real) ** 2, self.least_rise**2 / 2))
        )
