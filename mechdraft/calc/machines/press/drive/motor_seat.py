"""Where the motor stands: on a plate over the head, on four screwed posts that tension the belts."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.drive.supports import COLLAR
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.rules import plate
from mechdraft.record.formula import round_up
from mechdraft.shapes.prisms import Span
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.motors import Motor


@dataclass(frozen=True)
class MotorSeat:
    """The motor's plate and posts. `front_limit` is the foremost that the plate may reach on the head's top."""

    head: Head
    motor: Motor
    front_limit: float

    @property
    def post(self) -> Bolt:
        """The thread of the posts."""
        return bolt_for(self.motor.mounting.height + 30, 0.13)

    @property
    def plate_thickness(self) -> float:
        """The thickness of the plate."""
        return plate(1.3 * self.motor.mounting.bolt + 4)

    @property
    def nut_height(self) -> float:
        """The height of the posts' nuts."""
        return round(0.8 * self.post.diameter)

    @property
    def post_spread(self) -> float:
        """The distance from the motor's axis to the posts, across the shafts."""
        frame = self.motor.mounting
        return round_up(
            max(frame.holes_across / 2 + frame.foot_margin, frame.diameter / 2) + 1.2 * self.post.diameter + 5, 5
        )

    @property
    def half_width(self) -> float:
        """Half the plate's width across the shafts."""
        return round_up(self.post_spread + 1.5 * self.post.diameter, 5)

    @property
    def shoulder(self) -> float:
        """The Y at which the motor's shaft and the belts begin."""
        return self.head.wheels_start + COLLAR

    @property
    def post_rows(self) -> Span:
        """The Y of the two rows of posts."""
        frame = self.motor.mounting
        near = min(
            self.shoulder - frame.shoulder_to_holes - 1.5 * self.post.diameter,
            self.head.half_width - 2 * self.post.diameter,
        )
        return math.floor(near) - round_up(frame.holes_along + 30, 10), math.floor(near)

    @property
    def least_rise(self) -> float:
        """The least height of the motor's axis over the flywheel's."""
        under = 3 * self.nut_height + 25
        return self.head.top - self.head.axis.imag + under + self.plate_thickness + self.motor.mounting.height

    @property
    def axis_range(self) -> Span:
        """Where its axis can be, from the flywheel's."""
        flywheel = self.head.flywheel_centre.real
        first = self.front_limit + self.half_width + 10
        return first - flywheel, max(first, self.head.least_back - self.half_width) - flywheel

    @property
    def least_centre_distance(self) -> float:
        """The least distance between the shafts at which the belts still rise steeply enough to be tensioned."""
        first, last = self.axis_range
        aside = max(first, -last, 0)
        return math.hypot(aside, max(self.least_rise, 0.6 * aside))

    def axis(self, distance: float, back: float) -> complex:
        """Return the motor's axis, as low as this centre distance allows on a head that reaches to `back` anyway.

        The head may overhang that by a quarter.
        """
        flywheel = self.head.flywheel_centre
        first, last = self.axis_range
        last = max(last, 1.25 * back - self.half_width - flywheel.real)
        widest = min(math.sqrt(max(distance**2 - (self.least_rise + 0.02 * distance) ** 2, 0)), 0.8 * distance)
        aside = max((min(max(way * widest, first), last) for way in (1, -1)), key=abs)
        x = math.ceil(flywheel.real + aside)
        return complex(
            x, flywheel.imag + math.sqrt(max(distance**2 - (x - flywheel.real) ** 2, self.least_rise**2 / 2))
        )
