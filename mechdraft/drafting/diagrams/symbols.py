"""Kinematic diagrams in the symbols of GOST 2.770 and ISO 3952: developed, to scale, with the shafts level.

A symbol's sizes are true millimetres, with `y` along the shafts. `draw` gets the scale and gives its lines with the
shafts upright; the sheet lays them level.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.calc.elements.gears import geometry as gears
from mechdraft.drafting.graphics import Arc, Box, Mark, Stroke, Text, arrow, line
from mechdraft.language import Words, phrase

Label = tuple[complex, Words]


def path(origin: complex, *points: complex) -> Stroke:
    return Stroke(tuple(origin + point for point in points), "outline")


@dataclass(frozen=True)
class Symbol:
    def draw(self, k: float) -> Iterator[Mark]:
        yield from ()

    def labels(self, k: float) -> Iterator[Label]:
        yield from ()


@dataclass(frozen=True)
class Shaft(Symbol):
    x: float
    start: float
    end: float
    numeral: str

    def draw(self, k: float) -> Iterator[Mark]:
        yield line(complex(self.x, self.start) * k, complex(self.x, self.end) * k, "heavy")

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x, self.end) * k - 0.8j, self.numeral


@dataclass(frozen=True)
class Bearing(Symbol):
    """A radial rolling bearing."""

    x: float
    y: float

    def draw(self, k: float) -> Iterator[Mark]:
        at = complex(self.x, self.y) * k
        for side in (-1, 1):
            yield path(at + 2.2 * side, -3j, 3j)
            yield Arc(at + 4 * side, 1.6, pen="outline")


@dataclass(frozen=True)
class Gear(Symbol):
    """Fixed to its shaft, or `loose` on it. The twin of a numbered gear has the number 0."""

    x: float
    y: float
    gear: gears.Gear
    number: int
    loose: bool = False

    def draw(self, k: float) -> Iterator[Mark]:
        at, half = complex(self.x, self.y) * k, complex(self.gear.tooth.pitch_diameter, self.gear.width) * k / 2
        yield Box.around((at - half, at + half)).outline()
        if self.loose:
            yield from (path(at + side, -half.imag * 1j, half.imag * 1j) for side in (-2.2, 2.2))
        else:
            yield from (path(at, -2.2 * way, 2.2 * way) for way in (1 + 1j, 1 - 1j))

    def labels(self, k: float) -> Iterator[Label]:
        tooth = self.gear.tooth
        at = complex(self.x + 0.36 * tooth.pitch_diameter * (1 if self.number % 2 == 0 else -1), self.y) * k
        if self.number:
            yield at, phrase("scheme.gear", n=self.number, z=tooth.teeth, m=tooth.module)


@dataclass(frozen=True)
class Motor(Symbol):
    """Its shaft leaves it at `y`."""

    x: float
    y: float
    size: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        radius = self.size * k / 2
        centre = complex(self.x, self.y) * k - radius * 1j
        yield Arc(centre, radius, pen="outline")
        yield Text("M", centre, 7, 0.5)

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x + 0.36 * self.size, self.y - self.size / 2) * k, self.text


@dataclass(frozen=True)
class Coupling(Symbol):
    """A compensating coupling, with the shaft that leads to it from `start`."""

    x: float
    y: float
    start: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at = complex(self.x, self.y) * k
        yield line(complex(self.x, self.start) * k, at - 3j * k, "heavy")
        for way in (-1, 1):
            yield path(at + 3j * k * way, -8 - 2j * k * way, -8, 8, 8 - 2j * k * way)
        yield path(at, -6, 6)

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x, self.y) * k + 5, self.text


@dataclass(frozen=True)
class Clutch(Symbol):
    """A spring-loaded friction clutch at `y`, whose drum is on a sleeve that runs to `sleeve_end`."""

    x: float
    y: float
    sleeve_end: float
    diameter: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at, r = complex(self.x, self.y) * k, self.diameter * k / 2
        for side in (-1, 1):
            yield path(
                at, 2.2 * side + (self.sleeve_end - self.y) * k * 1j, 2.2 * side + 8j, r * side + 8j, r * side - 6j
            )
            yield from (path(at + y, r * side, 5 * side) for y in (2j, -2j))
        yield from (path(at + y, 3 - r, r - 3) for y in (4j, 0, -4j))
        yield path(at - 4j, 0, *(complex(5 * (-1) ** n, -1 - 2 * n) for n in range(5)), -10j, -6 - 10j, 6 - 10j)

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x + self.diameter / 2, self.y) * k, self.text


@dataclass(frozen=True)
class Dog(Symbol):
    """A disc fixed to the shaft, and the stops that reach into it from a wheel whose face is at `y`."""

    x: float
    y: float
    circle: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at, r = complex(self.x, self.y) * k + 8j, self.circle * k / 2
        yield path(at, 2 - r, r - 2)
        yield from (path(at, -2.2 * way, 2.2 * way) for way in (1 + 1j, 1 - 1j))
        for side in (-1, 1):
            yield line(at + side * r - 8j, at + side * r + 3j, "heavy")
            yield path(at, side * (r + 2), side * (r + 7))

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x + self.circle / 2, self.y) * k + 5 + 8j, self.text


@dataclass(frozen=True)
class Rack(Symbol):
    """A rack that runs across, under its pinion, in guides that stand `reach` from the shaft."""

    x: float
    y: float
    pinion: gears.Gear
    reach: float
    number: int
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at, half = complex(self.x, self.y) * k, self.pinion.width * k * 0.3j
        near, far = self.pinion.tooth.pitch_diameter * k / 2, (self.reach + 14) * k
        for side in (-1, 1):
            yield path(at, side * near + half, side * far + half, side * far - half, side * near - half)
            for edge in (half + 1.5j, -half - 1.5j):
                guide = at + side * self.reach * k + edge
                yield path(guide, -8, 8)
                yield from (
                    line(guide + x, guide + x + (2 + 2j) * (1 if edge.imag > 0 else -1)) for x in range(-6, 8, 3)
                )
            yield arrow(at + near + 14 + 10 * side, side)
        yield line(at + near + 4, at + near + 24)

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x - self.reach - 11, self.y) * k, phrase("scheme.numbered", n=self.number, text=self.text)


@dataclass(frozen=True)
class Thrust(Symbol):
    """A thrust bearing."""

    x: float
    y: float

    def draw(self, k: float) -> Iterator[Mark]:
        for side in (-1, 1):
            at = complex(self.x, self.y) * k + 4 * side
            yield from (Arc(at, 1.6, pen="outline"), path(at + 1.8j, -2.5, 2.5), path(at - 1.8j, -2.5, 2.5))


@dataclass(frozen=True)
class Belts(Symbol):
    """Two pulleys, fixed to their shafts, and the belts between them."""

    driving: float
    driven: float
    y: float
    diameters: tuple[float, float]
    width: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        for x, diameter in zip((self.driving, self.driven), self.diameters, strict=True):
            at, half = complex(x, self.y) * k, complex(diameter, self.width) * k / 2
            yield Box.around((at - half, at + half)).outline()
            yield from (path(at, -2.2 * way, 2.2 * way) for way in (1 + 1j, 1 - 1j))
        yield path(
            self.y * k * 1j, (self.driving + self.diameters[0] / 2) * k, (self.driven - self.diameters[1] / 2) * k
        )

    def labels(self, k: float) -> Iterator[Label]:
        yield complex((self.driving + self.driven) / 2, self.y) * k, self.text


@dataclass(frozen=True)
class WormMotor(Symbol):
    """A worm wheel on the shaft, with the worm across it, and the motor. `size` is their centre distance."""

    x: float
    y: float
    size: float
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at, a = complex(self.x, self.y) * k, self.size * k
        yield Box.around((at - a * (0.8 + 0.2j), at + a * (0.8 + 0.2j))).outline()
        yield line(at - 1.5 * a, at + a, "heavy")
        yield from (path(at + a * along, a * (-0.05 - 0.14j), a * (0.05 + 0.14j)) for along in (-0.5, -0.35, 0.35, 0.5))
        yield from (Arc(at - 2 * a, a / 2, pen="outline"), Text("M", at - 2 * a, 7, 0.5))

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x - 2 * self.size, self.y + 0.36 * self.size) * k, self.text


@dataclass(frozen=True)
class Auger(Symbol):
    """A screw in its barrel, from `y` on."""

    x: float
    y: float
    diameter: float
    pitch: float
    turns: int
    text: Words

    def draw(self, k: float) -> Iterator[Mark]:
        at, r, rise = complex(self.x, self.y) * k, self.diameter * k / 2, self.pitch * k * 0.5j
        yield path(at, *(r * (-1) ** n + rise * n for n in range(2 * self.turns + 1)))
        yield from (path(at + side * (r + 1.5), 0, 2 * self.turns * rise) for side in (-1, 1))

    def labels(self, k: float) -> Iterator[Label]:
        yield complex(self.x + self.diameter / 2, self.y + self.pitch * (self.turns // 2)) * k, self.text


@dataclass(frozen=True)
class Casing(Symbol):
    left: float
    bottom: float
    right: float
    top: float

    def draw(self, k: float) -> Iterator[Mark]:
        yield Box(self.left * k, self.bottom * k, self.right * k, self.top * k).outline("thin")


@dataclass(frozen=True)
class CentreDistance(Symbol):
    left: float
    right: float
    y: float


@dataclass(frozen=True)
class Scheme:
    symbols: tuple[Symbol, ...]
