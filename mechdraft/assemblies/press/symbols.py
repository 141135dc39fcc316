"""The symbols that presses add to a kinematic diagram. Each is about its own shaft, along which `y` runs."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from mechdraft.drafting.diagrams.symbols import Caption, Symbol, fixed_hub, ground, path
from mechdraft.drafting.graphics import Arc, Mark, arrow, border, line
from mechdraft.language import Words
from mechdraft.shapes.box import Box


@dataclass(frozen=True)
class CrankThrow(Symbol):
    """A throw that points towards the slide, with its rod, which ends `reach` from the shaft. A `yoke` has a window in
    place of the rod's joints. An eccentric gear's throw is a `sleeve` between its wheels.
    """

    y: float
    half: float
    radius: float
    reach: float
    sleeve: bool = False
    yoke: bool = False

    def draw(self, k: float) -> Iterator[Mark]:
        at = self.y * k * 1j
        half = self.half * k * 1j
        throw = -max(self.radius * k, 6)
        corners = (-half, -half * 0.6, throw - half * 0.6, throw + half * 0.6, half * 0.6, half)
        start = -2.2 if self.sleeve else 0
        points = [at + point + (start if point.real == 0 else 0) for point in corners]
        yield from (line(a, b, "heavy") for a, b in pairwise(points))
        wide = min(3.5, 0.45 * abs(half)) * 1j
        way = -1 if self.reach > 0 else 1
        yield from (path(at + throw + side, -wide, wide) for side in (-1.8, 1.8))
        if self.yoke:
            yield from (path(at + throw + side, -1.6 * wide, 1.6 * wide) for side in (-3.2, 3.2))
            yield path(at, throw - 3.2, -1.8 - self.reach * k)
        else:
            yield path(at, throw + way * 1.8, -way * 1.8 - self.reach * k)
            yield Arc(at - self.reach * k, 1.8, pen="outline")


def _ram(top: complex, way: complex, half: float, height: float) -> Iterator[Mark]:
    """A slide that goes the `way` from the middle of its `top`, with its guides and an arrow."""
    across = way * 1j
    yield path(
        top, half * across, half * across + height * way, height * way - half * across, -half * across, half * across
    )
    yield from _guides(top, way, half, height)


def _guides(top: complex, way: complex, half: float, height: float) -> Iterator[Mark]:
    for side in (way * 1j, way * -1j):
        edge = top + side * (half + 1.5)
        yield from ground(edge + (height - 2) * way, edge - 4 * way, side)
    middle = top + height / 2 * way - way * 1j * (half + 9)
    run = min(10, height / 2 + 3) * way
    yield from (line(middle - run, middle + run), arrow(middle - run, -way), arrow(middle + run, way))


@dataclass(frozen=True)
class Ram(Symbol):
    """A slide in its guides, from `x` on, away from the shafts."""

    x: float
    half: float
    height: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        yield from _ram(self.x * k - 1.8, -1, self.half * k, self.height * k)

    def labels(self, k: float) -> Iterator[Caption]:
        yield complex(self.x - 0.7 * self.height, -0.7 * self.half) * k - 1.8, self.text


@dataclass(frozen=True)
class KneeLinks(Ram):
    """Two links from the knee at `x`: one to the frame, and one to the slide, which is turned into the sheet's
    plane.
    """

    link: float

    def _ends(self, k: float) -> tuple[complex, complex]:
        return self.x * k + self.link * k * (-0.3 + 0.95j), self.x * k + self.link * k * (-0.3 - 0.95j)

    def draw(self, k: float) -> Iterator[Mark]:
        fixed, wrist = self._ends(k)
        for end in (fixed, wrist):
            way = 1.8 * (end - self.x * k) / (self.link * k)
            yield from (path(0, self.x * k + way, end - way), Arc(end, 1.8, pen="outline"))
        yield from (path(fixed, side * 1.2 + 1.4j, side * 4 + 7j) for side in (-1, 1))
        yield from ground(fixed - 6 + 7j, fixed + 6 + 7j, 1j)
        yield from _ram(wrist - 1.8j, -1j, self.half * k, self.height * k)

    def labels(self, k: float) -> Iterator[Caption]:
        _, wrist = self._ends(k)
        yield wrist - complex(0.6 * self.half, 0.7 * self.height) * k, self.text


@dataclass(frozen=True)
class TwinRam(Ram):
    """An inner slide with a screw, whose nut is in an outer slide. The outer one's arms stand `arms` to each side;
    those of a `trunk` go on to that far beyond the shaft.
    """

    arms: float
    outer_text: Words
    screw_text: Words
    trunk: float = 0.0

    def _levels(self, k: float) -> tuple[float, float, float]:
        """The inner slide's top and bottom, and the nut's middle."""
        top = self.x * k - 1.8
        bottom = top - max(0.6 * self.height * k, 12)
        return top, bottom, bottom - 16

    def draw(self, k: float) -> Iterator[Mark]:
        top, bottom, nut = self._levels(k)
        arms = self.arms * k
        inner = max(0.65 * arms, 4)
        half = max(self.half * k, arms + 6)
        yield border(Box(bottom, -inner, top, inner))
        yield path(bottom + 4, 2.5 - 2.5j, -2.5j, 2.5j, 2.5 + 2.5j)
        yield from (line(bottom + 5.5, nut + 10, "heavy"), line(nut - 10, nut - 16, "heavy"))
        yield path(nut, 10, *(9 - 2 * index + 1.3j * (-1) ** index for index in range(10)), -10)
        yield border(Box(nut - 21, -inner, nut - 16, inner))
        for side in (1j, -1j):
            if self.trunk:
                start = [self.trunk * k + side * (arms + 1.8), self.trunk * k + side * half]
            else:
                start = [top + side * arms, top - 3 + side * arms, top - 3 + side * half]
            yield path(0, *start, nut + side * half, nut + side * 2.8)
            yield path(nut + side * 2.8, -5, 5)
            yield path(side * (inner + 1.5), bottom + 1, top - 5)
            yield path(bottom + 3, side * (inner + 1.5), side * half)
        yield from _guides(top - 8, -1, half, top - 8 - nut)

    def labels(self, k: float) -> Iterator[Caption]:
        top, bottom, nut = self._levels(k)
        yield (top + bottom) / 2 + 2 - 0.4j * self.arms * k, self.text
        yield nut - 0.8j * self.half * k, self.outer_text
        yield nut - 13, self.screw_text


@dataclass(frozen=True)
class FrictionDiscs(Symbol):
    """A disc fixed to the shaft, between the jaws of a drum that comes from `drum` or, in a brake, from the frame."""

    y: float
    diameter: float
    drum: float | None
    text: Words

    def _radius(self, k: float) -> float:
        return max(self.diameter * k / 2, 11)

    def draw(self, k: float) -> Iterator[Mark]:
        at = self.y * k * 1j
        r = self._radius(k)
        yield path(at, 2 - r, r - 2)
        yield from fixed_hub(at)
        for side in (-1, 1):
            yield path(at, side * 0.5 * r - 2j, side * r - 2j, side * r + 2j, side * 0.5 * r + 2j)
            if self.drum is None:
                yield path(at, side * r, side * (r + 4))
                yield from ground(at + side * (r + 4) - 4j, at + side * (r + 4) + 4j, side)
            else:
                yield path(at, side * r - 2j, side * r + (self.drum - self.y) * k * 1j)

    def labels(self, k: float) -> Iterator[Caption]:
        jaw = complex(0.8 * self._radius(k), 2 if self.drum else -2)
        yield self.y * k * 1j + jaw, self.text
