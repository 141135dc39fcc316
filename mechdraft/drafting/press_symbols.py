"""The symbols that presses add to a kinematic diagram. As in `scheme`, `y` runs along the shafts."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from mechdraft.drafting.graphics import Arc, Box, Mark, arrow, line
from mechdraft.drafting.scheme import Label, Symbol, path
from mechdraft.language import Words


def ground(a: complex, b: complex, outwards: complex) -> Iterator[Mark]:
    """A line of the frame, hatched on one side."""
    yield path(0, a, b)
    count = max(int(abs(b - a) / 3), 2)
    for index in range(count + 1):
        at = a + (b - a) * index / count
        yield line(at, at + 2 * outwards * (1 + 1j))


@dataclass(frozen=True)
class Line(Symbol):
    """A length of shaft with no numeral."""

    x: float
    start: float
    end: float

    def draw(self, k: float) -> Iterator[Mark]:
        yield line(complex(self.x, self.start) * k, complex(self.x, self.end) * k, "heavy")


@dataclass(frozen=True)
class PlainBearing(Symbol):
    """Or, if `fixed`, the seat of an axle that does not turn."""

    x: float
    y: float
    fixed: bool = False

    def draw(self, k: float) -> Iterator[Mark]:
        at = complex(self.x, self.y) * k
        for side in (-1, 1):
            if self.fixed:
                yield from ground(at + side * 0.6 - 4j, at + side * 0.6 + 4j, side)
            else:
                yield path(at + 2.2 * side, 1.5 * side - 4j, -4j, 4j, 1.5 * side + 4j)


@dataclass(frozen=True)
class Crank(Symbol):
    """A throw that points towards the slide, with its rod. An eccentric gear's is a `sleeve` between its wheels."""

    y: float
    half: float
    radius: float
    reach: float
    sleeve: bool = False

    def draw(self, k: float) -> Iterator[Mark]:
        at, half, throw = self.y * k * 1j, self.half * k * 1j, -max(self.radius * k, 6)
        corners = (-half, -half * 0.6, throw - half * 0.6, throw + half * 0.6, half * 0.6, half)
        start = -2.2 * self.sleeve
        points = [at + point + (start if point.real == 0 else 0) for point in corners]
        yield from (line(a, b, "heavy") for a, b in pairwise(points))
        wide = min(3.5, 0.45 * abs(half)) * 1j
        yield from (path(at + throw + side, -wide, wide) for side in (-1.8, 1.8))
        yield path(at, throw - 1.8, 1.8 - self.reach * k)
        yield Arc(at - self.reach * k, 1.8, pen="outline")


@dataclass(frozen=True)
class Ram(Symbol):
    """A slide in its guides, from `x` on, away from the shafts."""

    x: float
    half: float
    height: float
    text: Words
    guided: bool = True

    def draw(self, k: float) -> Iterator[Mark]:
        top, bottom, half = self.x * k - 1.8, (self.x - self.height) * k - 1.8, self.half * k
        yield Box(bottom, -half, top, half).outline()
        for side in (-1, 1) if self.guided else ():
            yield from ground(
                complex(bottom + 2, side * (half + 1.5)), complex(top + 4, side * (half + 1.5)), side * 1j
            )
        if self.guided:
            middle, run = (top + bottom) / 2 + half * 1j + 9j, min(10, (top - bottom) / 2 + 3)
            yield from (line(middle - run, middle + run), arrow(middle - run, -1), arrow(middle + run, 1))

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x - 0.7 * self.height, -0.7 * self.half) * k - 1.8, self.text


@dataclass(frozen=True)
class Flywheel(Symbol):
    """Loose on the shaft at `x`, and belted to the motor's pulley. Pairs are of that pulley and of the flywheel."""

    x: float
    motor: float
    y: float
    diameters: tuple[float, float]
    widths: tuple[float, float]
    belts: Words
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        near, (small, large) = (self.y - self.widths[0] / 2) * k, (size * k / 2 for size in self.diameters)
        x, motor, far = self.x * k, self.motor * k, near + self.widths[1] * k
        yield from (
            Box(x - large, near, x + large, far).outline(),
            Box(motor - small, near, motor + small, near + self.widths[0] * k).outline(),
        )
        yield from (path(x + side, near * 1j, far * 1j) for side in (-2.2, 2.2))
        yield from (path(complex(motor, self.y * k), -2.2 * way, 2.2 * way) for way in (1 + 1j, 1 - 1j))
        yield path(self.y * k * 1j, x + large, motor - small)

    def labels(self, k: float) -> Iterator[Label]:
        yield complex((self.x + self.motor + (self.diameters[1] - self.diameters[0]) / 2) / 2, self.y) * k, self.belts
        yield complex(self.x - 0.42 * self.diameters[1], self.y + (self.widths[1] - self.widths[0]) / 2) * k, self.text


@dataclass(frozen=True)
class Discs(Symbol):
    """A disc fixed to the shaft, between the jaws of a drum that comes from `drum` or, in a brake, from the frame."""

    x: float
    y: float
    diameter: float
    drum: float | None
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at, r = complex(self.x, self.y) * k, max(self.diameter * k / 2, 11)
        yield path(at, 2 - r, r - 2)
        yield from (path(at, -2.2 * way, 2.2 * way) for way in (1 + 1j, 1 - 1j))
        for side in (-1, 1):
            yield path(at, side * 0.5 * r - 2j, side * r - 2j, side * r + 2j, side * 0.5 * r + 2j)
            if self.drum is None:
                yield path(at, side * r, side * (r + 4))
                yield from ground(at + side * (r + 4) - 4j, at + side * (r + 4) + 4j, side)
            else:
                yield path(at, side * r - 2j, side * r + (self.drum - self.y) * k * 1j)

    def labels(self, k: float) -> Iterator[Label]:
        yield (
            complex(self.x, self.y) * k + 0.8 * max(self.diameter * k / 2, 11) + 2j * (1 if self.drum else -1),
            self.text,
        )
