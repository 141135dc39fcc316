"""How the screw turns as its slide and the nut's move apart."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from mechdraft.calc.machines.press.mechanisms.linkage import SineCrank, SliderCrank
from mechdraft.language import phrase
from mechdraft.record.entries import Curve, Panel
from mechdraft.record.record import Record

SlideMotion = SliderCrank | SineCrank


@dataclass(frozen=True)
class Twist:
    """The screw's slide, and the nut's, which reaches its bottom `phase` degrees later."""

    screw: SlideMotion
    nut: SlideMotion
    phase: float
    lead: float

    def apart(self, angle: float) -> float:
        """Return the nut's travel less the screw's."""
        return self.nut.travel(angle + self.phase) - self.screw.travel(angle)

    def turn(self, angle: float) -> float:
        """Return the screw's turn in radians."""
        return -2 * math.pi * self.apart(angle) / self.lead

    def parameter(self, angle: float) -> float:
        """Return the screw's turn for a millimetre of its travel, in radians."""
        return (self.nut.arm(angle + self.phase) / self.screw.arm(angle) - 1) * 2 * math.pi / self.lead

    @property
    def spread(self) -> tuple[float, float]:
        """The least and the most that the slides are `apart` in a turn."""
        values = [self.apart(angle) for angle in range(0, 360, 2)]
        return min(values) - 0.1, max(values) + 0.1


def plot_twist(record: Record, twist: Twist, omega: float, start: float) -> None:
    """Plot the slides' motion and the screw's, through the working stroke and a little before its `start`."""
    angles = [1.5 * start * index / 30 for index in range(31)]

    def points(value: Callable[[float], float]) -> tuple[complex, ...]:
        return tuple(complex(angle, value(angle)) for angle in angles)

    def both_slides(up: tuple[str, str], value: Callable[[SlideMotion, float], float]) -> Panel:
        screw = Curve(points(lambda angle: value(twist.screw, angle)), phrase("curve.screw"))
        nut = Curve(points(lambda angle: value(twist.nut, angle + twist.phase)), phrase("curve.nut"), "dashed")
        return Panel(("α", "deg"), up, (screw, nut))

    def screw_speed(angle: float) -> float:
        ahead = twist.nut.arm(angle + twist.phase) - twist.screw.arm(angle)
        return omega * ahead * 2 * math.pi / twist.lead

    record.plot(
        "slides",
        both_slides(("s", "mm"), lambda slide, angle: slide.travel(angle)),
        both_slides(("v", "m/s"), lambda slide, angle: omega * slide.arm(angle) / 1000),
    )
    turns = points(lambda angle: math.degrees(twist.turn(angle) - twist.turn(start)))
    parameters = tuple(complex(angle, twist.parameter(angle)) for angle in angles[1:])  # it has no value at the bottom
    record.plot(
        "twist",
        Panel(("α", "deg"), ("φ", "deg"), (Curve(turns),)),
        Panel(("α", "deg"), ("ω_s", "1/s"), (Curve(points(screw_speed)),)),
        Panel(("α", "deg"), ("A", "rad/mm"), (Curve(parameters),), top=8 * abs(twist.parameter(start)) or None),
    )
