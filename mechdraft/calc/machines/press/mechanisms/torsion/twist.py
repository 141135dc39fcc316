"""How the screw turns as its slide and the nut's move apart."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from mechdraft.calc.machines.press.mechanisms.linkage import SineCrank, SliderCrank
from mechdraft.language import phrase
from mechdraft.record.entries import Curve, Panel
from mechdraft.record.record import Record

Motion = SliderCrank | SineCrank


@dataclass(frozen=True)
class Twist:
    """The screw's slide, and the nut's, which reaches its bottom `phase` degrees later."""

    screw: Motion
    nut: Motion
    phase: float
    lead: float

    def apart(self, angle: float) -> float:
        """The nut's travel less the screw's."""
        return self.nut.travel(angle + self.phase) - self.screw.travel(angle)

    def turn(self, angle: float) -> float:
        """Of the screw, in radians."""
        return -2 * math.pi * self.apart(angle) / self.lead

    def parameter(self, angle: float) -> float:
        return (self.nut.arm(angle + self.phase) / self.screw.arm(angle) - 1) * 2 * math.pi / self.lead

    @property
    def spread(self) -> tuple[float, float]:
        """The least and the most that the slides are `apart` in a turn."""
        values = [self.apart(angle) for angle in range(0, 360, 2)]
        return min(values) - 0.1, max(values) + 0.1


def plot_twist(record: Record, twist: Twist, omega: float, start: float) -> None:
    """Through the working stroke and a little before it."""
    angles = [1.5 * start * index / 30 for index in range(31)]
    names = phrase("curve.screw"), phrase("curve.nut")

    def curve(value: Callable[[float], float], label: int | None = None, first: int = 0) -> Curve:
        points = tuple(complex(angle, value(angle)) for angle in angles[first:])
        return Curve(points, "" if label is None else names[label], "dashed" if label else "heavy")

    def panel(symbol: str, unit: str, *curves: Curve, top: float | None = None) -> Panel:
        return Panel(("α", "deg"), (symbol, unit), curves, top)

    def ahead(angle: float) -> float:
        return twist.nut.arm(angle + twist.phase) - twist.screw.arm(angle)

    record.plot(
        "slides",
        panel("s", "mm", curve(twist.screw.travel, 0), curve(lambda angle: twist.nut.travel(angle + twist.phase), 1)),
        panel(
            "v",
            "m/s",
            curve(lambda a: omega * twist.screw.arm(a) / 1000, 0),
            curve(lambda a: omega * twist.nut.arm(a + twist.phase) / 1000, 1),
        ),
    )
    record.plot(
        "twist",
        panel("φ", "deg", curve(lambda angle: math.degrees(twist.turn(angle) - twist.turn(start)))),
        panel("ω_s", "1/s", curve(lambda angle: omega * ahead(angle) * 2 * math.pi / twist.lead)),
        panel("A", "rad/mm", curve(twist.parameter, first=1), top=8 * abs(twist.parameter(start)) or None),
    )
