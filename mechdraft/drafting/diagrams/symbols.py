"""The symbols of GOST 2.770 and ISO 3952 for kinematic diagrams, which are developed and to scale.

A symbol's sizes are true millimetres about its own shaft, with `y` along it. `draw` gets the scale `k` and gives its
lines in millimetres of paper, with that shaft upright through the origin.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from mechdraft.calc.drive.layout import BearingKind
from mechdraft.drafting.graphics import Arc, Mark, Stroke, Text, arrow, border, line
from mechdraft.language import Words
from mechdraft.shapes.box import Box

Caption = tuple[complex, Words]
"""A point of the symbol on paper, and the words that a leader brings to it."""
HUB = 2.2
"""On paper: from a shaft to the lines of a bearing or a loose hub, and the arms of a fixed hub's cross."""
BALL = 1.6
COUPLING_HALF = 3.0
"""On paper: from a coupling's middle to each of its halves."""
MOTOR_LEAD = 14
"""On paper: the shaft between a motor's circle and what it drives."""
LEAST_MOTOR_RADIUS = 8
"""On paper: the circle goes round its letter."""


def path(origin: complex, *points: complex) -> Stroke:
    """Return an outline through points that are given from an origin."""
    return Stroke(tuple(origin + point for point in points), "outline")


def fixed_hub(at: complex) -> Iterator[Mark]:
    """Yield the cross that fixes a member to its shaft."""
    yield from (path(at, -HUB * way, HUB * way) for way in (1 + 1j, 1 - 1j))


def ground(a: complex, b: complex, outwards: complex) -> Iterator[Mark]:
    """Yield a line of the frame, hatched on one side."""
    yield path(0, a, b)
    count = max(int(abs(b - a) / 3), 2)
    for index in range(count + 1):
        at = a + (b - a) * index / count
        yield line(at, at + 2 * outwards * (1 + 1j))


@dataclass(frozen=True)
class Symbol:
    """It draws nothing, and has no caption."""

    def draw(self, k: float) -> Iterator[Mark]:
        """Yield its lines at the scale `k`. Arcs are whole circles, and a text is given by its middle."""
        yield from ()

    def labels(self, k: float) -> Iterator[Caption]:
        """Yield its captions at the scale `k`."""
        yield from ()

    @property
    def lettering(self) -> float:
        """The height of its captions."""
        return 5


@dataclass(frozen=True)
class PlacedSymbol(Symbol):
    """A symbol whose origin is moved to a point of the diagram, and which is turned as 1 is to `turn`."""

    symbol: Symbol
    origin: complex
    turn: complex = 1

    def draw(self, k: float) -> Iterator[Mark]:
        for mark in self.symbol.draw(k):
            yield mapped(mark, lambda point: self.origin * k + self.turn * point)

    def labels(self, k: float) -> Iterator[Caption]:
        return ((self.origin * k + self.turn * at, words) for at, words in self.symbol.labels(k))

    @property
    def lettering(self) -> float:
        return self.symbol.lettering


def mapped(mark: Mark, move: Callable[[complex], complex]) -> Mark:
    """Return a symbol's mark with its points moved. Circles keep their size, and a text stays level."""
    if isinstance(mark, Text):
        return replace(mark, at=move(mark.at))
    if isinstance(mark, Arc):
        return replace(mark, centre=move(mark.centre))
    return replace(mark, points=tuple(map(move, mark.points)))


@dataclass(frozen=True)
class CaptionSymbol(Symbol):
    """Words alone, for a point of another symbol."""

    at: complex
    text: Words

    def labels(self, k: float) -> Iterator[Caption]:
        yield self.at * k, self.text


@dataclass(frozen=True)
class ShaftSymbol(Symbol):
    """A length of shaft, with its numeral at its end. It stops short of each end by a gap on paper."""

    start: float
    end: float
    numeral: str = ""
    start_gap: float = 0.0
    end_gap: float = 0.0
    numeral_at_start: bool = False

    def draw(self, k: float) -> Iterator[Mark]:
        yield line((self.start * k + self.start_gap) * 1j, (self.end * k - self.end_gap) * 1j, "heavy")

    def labels(self, k: float) -> Iterator[Caption]:
        if self.numeral and self.numeral_at_start:
            yield (self.start * k + 0.8) * 1j, self.numeral
        elif self.numeral:
            yield (self.end * k - 3 * self.end_gap - 0.8) * 1j, self.numeral

    @property
    def lettering(self) -> float:
        return 7


@dataclass(frozen=True)
class BearingSymbol(Symbol):
    """A bearing of one of the kinds of `BearingKind`."""

    y: float
    kind: BearingKind

    def draw(self, k: float) -> Iterator[Mark]:
        at = self.y * k * 1j
        for side in (-1, 1):
            ball = at + 4 * side
            if self.kind == "rolling":
                yield from (path(at + HUB * side, -3j, 3j), Arc(ball, BALL, pen="outline"))
            elif self.kind == "thrust":
                yield from (Arc(ball, BALL, pen="outline"), path(ball + 1.8j, -2.5, 2.5), path(ball - 1.8j, -2.5, 2.5))
            elif self.kind == "plain":
                yield path(at + HUB * side, 1.5 * side - 4j, -4j, 4j, 1.5 * side + 4j)
            else:
                yield from ground(at + side * 0.6 - 4j, at + side * 0.6 + 4j, side)


@dataclass(frozen=True)
class WheelSymbol(Symbol):
    """A gear or a pulley, fixed to its shaft or `loose` on it. Its caption points to one `side` of the shaft."""

    y: float
    diameter: float
    width: float
    loose: bool = False
    text: Words = ""
    side: int = 1

    def draw(self, k: float) -> Iterator[Mark]:
        at, half = self.y * k * 1j, complex(self.diameter, self.width) * k / 2
        yield border(Box.around((at - half, at + half)))
        if self.loose:
            yield from (path(at + side, -half.imag * 1j, half.imag * 1j) for side in (-HUB, HUB))
        else:
            yield from fixed_hub(at)

    def labels(self, k: float) -> Iterator[Caption]:
        if self.text:
            yield complex(0.36 * self.diameter * self.side, self.y) * k, self.text


@dataclass(frozen=True)
class MotorSymbol(Symbol):
    """A circle of this `size`, which lies one `way` along the shaft from the shaft's end at `y`."""

    y: float
    way: int
    size: float
    text: Words

    def _radius(self, k: float) -> float:
        return max(self.size * k / 2, LEAST_MOTOR_RADIUS)

    def _centre(self, k: float) -> complex:
        return (self.y * k + self.way * (MOTOR_LEAD + self._radius(k))) * 1j

    def draw(self, k: float) -> Iterator[Mark]:
        yield line(self.y * k * 1j, (self.y * k + self.way * MOTOR_LEAD) * 1j, "heavy")
        yield Arc(self._centre(k), self._radius(k), pen="outline")
        yield Text("M", self._centre(k), 7, 0.5)

    def labels(self, k: float) -> Iterator[Caption]:
        yield self._centre(k) + 0.72 * self._radius(k), self.text


@dataclass(frozen=True)
class CouplingSymbol(Symbol):
    """A compensating coupling."""

    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        for half in (-1j * COUPLING_HALF, 1j * COUPLING_HALF):
            lip = -2 / 3 * half
            yield path(half, -8 + lip, -8, 8, 8 + lip)
        yield path(0, -6, 6)

    def labels(self, k: float) -> Iterator[Caption]:
        yield 5, self.text


@dataclass(frozen=True)
class BeltSymbol(Symbol):
    """The belts between the rims of two pulleys, which are at these distances from the shaft."""

    start: float
    end: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        yield path(0, self.start * k, self.end * k)

    def labels(self, k: float) -> Iterator[Caption]:
        yield (self.start + self.end) / 2 * k, self.text


@dataclass(frozen=True)
class RackSymbol(Symbol):
    """A rack that runs across, past a pinion of this diameter and width, in guides `reach` from the shaft."""

    diameter: float
    width: float
    reach: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        half = self.width * k * 0.3j
        near, far = self.diameter * k / 2, (self.reach + 14) * k
        for side in (-1, 1):
            yield path(0, side * near + half, side * far + half, side * far - half, side * near - half)
            for way in (1, -1):
                guide = side * self.reach * k + way * (half + 1.5j)
                yield path(guide, -8, 8)
                yield from (line(guide + x, guide + x + (2 + 2j) * way) for x in range(-6, 8, 3))
            yield arrow(complex(near + 14 + 10 * side), side)
        yield line(complex(near + 4), complex(near + 24))

    def labels(self, k: float) -> Iterator[Caption]:
        yield -(self.reach + 11) * k, self.text


@dataclass(frozen=True)
class WormSymbol(Symbol):
    """The threads of a worm on its shaft, over a wheel at this centre distance."""

    centre_distance: float

    def draw(self, k: float) -> Iterator[Mark]:
        a = self.centre_distance * k
        yield from (path(a * y * 1j, a * (0.14 - 0.05j), a * (-0.14 + 0.05j)) for y in (-0.5, -0.35, 0.35, 0.5))


@dataclass(frozen=True)
class SlippingClutchSymbol(Symbol):
    """A spring-loaded friction clutch at `y`, whose drum is on a sleeve that runs to `sleeve_end`."""

    y: float
    sleeve_end: float
    diameter: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at = self.y * k * 1j
        r = self.diameter * k / 2
        sleeve = (self.sleeve_end - self.y) * k * 1j
        for side in (-1, 1):
            yield path(at, HUB * side + sleeve, HUB * side + 8j, r * side + 8j, r * side - 6j)
            yield from (path(at + y, r * side, 5 * side) for y in (2j, -2j))
        yield from (path(at + y, 3 - r, r - 3) for y in (4j, 0, -4j))
        spring = (complex(5 * (-1) ** n, -1 - 2 * n) for n in range(5))
        yield path(at - 4j, 0, *spring, -10j, -6 - 10j, 6 - 10j)

    def labels(self, k: float) -> Iterator[Caption]:
        yield complex(self.diameter / 2, self.y) * k, self.text


@dataclass(frozen=True)
class DogSymbol(Symbol):
    """A disc fixed to the shaft, and the stops that reach into it from a wheel whose face is at `y`."""

    y: float
    circle: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at, r = self.y * k * 1j + 8j, self.circle * k / 2
        yield path(at, 2 - r, r - 2)
        yield from fixed_hub(at)
        for side in (-1, 1):
            yield line(at + side * r - 8j, at + side * r + 3j, "heavy")
            yield path(at, side * (r + 2), side * (r + 7))

    def labels(self, k: float) -> Iterator[Caption]:
        yield complex(self.circle / 2, self.y) * k + 5 + 8j, self.text


@dataclass(frozen=True)
class AugerSymbol(Symbol):
    """A screw in its barrel, from `y` on."""

    y: float
    diameter: float
    pitch: float
    turns: int
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at = self.y * k * 1j
        r = self.diameter * k / 2
        rise = self.pitch * k * 0.5j
        yield path(at, *(r * (-1) ** n + rise * n for n in range(2 * self.turns + 1)))
        yield from (path(at + side * (r + 1.5), 0, 2 * self.turns * rise) for side in (-1, 1))

    def labels(self, k: float) -> Iterator[Caption]:
        yield complex(self.diameter / 2, self.y + self.pitch * (self.turns // 2)) * k, self.text


@dataclass(frozen=True)
class CasingSymbol(Symbol):
    """The outline of a housing, about its first shaft."""

    left: float
    bottom: float
    right: float
    top: float

    def draw(self, k: float) -> Iterator[Mark]:
        yield border(Box(self.left * k, self.bottom * k, self.right * k, self.top * k), "thin")


@dataclass(frozen=True)
class CentreDistance:
    """The distance between two parallel shafts, taken from a point of each. They run `along` a unit vector."""

    first: complex
    second: complex
    along: complex

    @property
    def value(self) -> float:
        """The distance square to the shafts."""
        return abs(((self.second - self.first) / self.along).imag)


@dataclass(frozen=True)
class Scheme:
    """A whole diagram."""

    symbols: tuple[Symbol, ...]
    centre_distances: tuple[CentreDistance, ...] = ()
