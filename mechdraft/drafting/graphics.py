"""What a sheet is made of. Points are complex numbers in millimetres of paper, and angles are in degrees."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal

import shapely
from shapely.geometry.base import BaseGeometry

from mechdraft.drafting.lettering import text_width

TEXT = 3.5
SMALL_TEXT = 2.5
ARROW = 3.2

Pen = Literal["outline", "thin", "centre", "phantom", "heavy", "note", "leader"]
PEN_WIDTHS: dict[Pen, float] = {
    "outline": 0.6,
    "thin": 0.2,
    "centre": 0.2,
    "phantom": 0.2,
    "heavy": 1.0,
    "note": 0.2,
    "leader": 0.2,
}
DASHES: dict[Pen, tuple[float, ...]] = {"centre": (10, 1.2, 0.8, 1.2), "phantom": (10, 1.2, 0.8, 1.2, 0.8, 1.2)}


@lru_cache(maxsize=512)
def turn(degrees: float) -> complex:
    unit = cmath.rect(1, math.radians(degrees))
    return complex(round(unit.real, 12), round(unit.imag, 12))


def bearing(direction: complex) -> float:
    return math.degrees(cmath.phase(direction))


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


@dataclass(frozen=True, slots=True)
class Stroke:
    points: tuple[complex, ...]
    pen: Pen = "note"

    def mapped(self, shift: complex, scale: complex = 1) -> Stroke:
        return Stroke(tuple(point * scale + shift for point in self.points), self.pen)

    def flipped(self) -> Stroke:
        """Upside down."""
        return Stroke(tuple(point.conjugate() for point in self.points), self.pen)


@dataclass(frozen=True, slots=True)
class Arc:
    """Anticlockwise from `start`."""

    centre: complex
    radius: float
    start: float = 0.0
    sweep: float = 360.0
    pen: Pen = "note"

    @property
    def points(self) -> tuple[complex, ...]:
        count = max(2, math.ceil(self.sweep / 5))
        angles = (math.radians(self.start + self.sweep * index / count) for index in range(count + 1))
        return tuple(self.centre + cmath.rect(self.radius, angle) for angle in angles)

    def mapped(self, shift: complex, scale: complex = 1) -> Arc:
        """A complex `scale` turns it too."""
        start = (self.start + bearing(scale)) % 360
        return Arc(self.centre * scale + shift, self.radius * abs(scale), start, self.sweep, self.pen)

    def flipped(self) -> Arc:
        return Arc(self.centre.conjugate(), self.radius, -(self.start + self.sweep) % 360, self.sweep, self.pen)


@dataclass(frozen=True, slots=True)
class Fill:
    """A solid polygon: an arrowhead, a dot, a datum's triangle."""

    points: tuple[complex, ...]

    def mapped(self, shift: complex) -> Fill:
        return Fill(tuple(point + shift for point in self.points))


@dataclass(frozen=True, slots=True)
class Text:
    """One line. `at` is on its baseline, `align` of the way along it; `height` is that of the capitals."""

    text: str
    at: complex
    height: float = TEXT
    align: float = 0.0
    angle: float = 0.0
    squeeze: float = 1.0

    @property
    def width(self) -> float:
        return text_width(self.text, self.height) * self.squeeze

    def corners(self, margin: float = 0.0) -> tuple[complex, ...]:
        width = self.width
        left, right = -self.align * width - margin, (1 - self.align) * width + margin
        low, high = -margin, self.height + margin
        at = self.at
        along = turn(self.angle)
        return (
            at + along * complex(left, low),
            at + along * complex(right, low),
            at + along * complex(right, high),
            at + along * complex(left, high),
        )

    @property
    def points(self) -> tuple[complex, ...]:
        return self.corners()

    def mapped(self, shift: complex) -> Text:
        return replace(self, at=self.at + shift)


@dataclass(frozen=True, slots=True)
class Hatch:
    region: BaseGeometry
    angle: float = 45.0
    spacing: float = 2.5
    crossed: bool = False

    def mapped(self, shift: complex, scale: float = 1) -> Hatch:
        return replace(self, region=shapely.transform(self.region, lambda xy: xy * scale + (shift.real, shift.imag)))

    @property
    def angles(self) -> tuple[float, ...]:
        """The slopes of its lines."""
        return (self.angle, self.angle + 90) if self.crossed else (self.angle,)

    def rulings(self) -> list[tuple[complex, complex]]:
        """Its lines, before they are cut to its region."""
        left, bottom, right, top = self.region.bounds
        centre = complex(left + right, bottom + top) / 2
        reach = math.hypot(right - left, top - bottom) / 2
        count = math.ceil(reach / self.spacing)
        return [
            (centre + way * complex(-reach, index * self.spacing), centre + way * complex(reach, index * self.spacing))
            for way in map(turn, self.angles)
            for index in range(-count, count + 1)
        ]

    def strokes(self) -> list[Stroke]:
        if self.region.is_empty:
            return []
        cut = shapely.intersection(shapely.linestrings([pairs(ends) for ends in self.rulings()]), self.region)
        pieces = (each.coords for each in shapely.get_parts(cut) if each.length > 0.01)
        return [line(complex(*points[0]), complex(*points[-1])) for points in pieces]


@dataclass(frozen=True, slots=True)
class Dimension:
    """A dimension with what defines it, and the lines and text that show it.

    A linear one measures from `a` to `b` at `angle`, on a line through `through`. A diameter runs from `a` to `b`; a
    radius from the centre `a` to `b`. An angle has its vertex at `through`. In `caption`, <> stands for the value.
    """

    kind: Literal["linear", "diameter", "radius", "angle"]
    a: complex
    b: complex
    through: complex
    angle: float
    value: float
    caption: str
    parts: tuple[Stroke | Arc | Fill | Text, ...]
    feature: object = field(default=None, compare=False)

    def mapped(self, shift: complex) -> Dimension:
        parts = tuple(part.mapped(shift) for part in self.parts)
        return replace(self, a=self.a + shift, b=self.b + shift, through=self.through + shift, parts=parts)


Mark = Stroke | Arc | Fill | Text
Graphic = Mark | Hatch | Dimension


@dataclass(frozen=True)
class Box:
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[complex]) -> Box:
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[complex, ...]:
        pairs = (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)
        return tuple(complex(x, y) for x, y in pairs)

    def moved(self, shift: complex) -> Box:
        return Box(self.left + shift.real, self.bottom + shift.imag, self.right + shift.real, self.top + shift.imag)

    def grown(self, margin: float) -> Box:
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def reach(self, direction: complex) -> float:
        return max(dot(corner, direction) for corner in self.corners)

    def outline(self, pen: Pen = "outline") -> Stroke:
        return Stroke((*self.corners, self.corners[0]), pen)


def line(a: complex, b: complex, pen: Pen = "note") -> Stroke:
    return Stroke((a, b), pen)


def arrow(tip: complex, direction: complex, length: float = ARROW) -> Fill:
    """An arrowhead that points along a unit `direction`."""
    return Fill((tip, tip - direction * length * (1 + 0.15j), tip - direction * length * (1 - 0.15j)))  # 17° at the tip


def spot(centre: complex, radius: float = 0.6) -> Fill:
    return Fill(tuple(centre + radius * turn(angle) for angle in range(0, 360, 30)))


def marks(graphics: Iterable[Graphic]) -> Iterator[Mark]:
    """Everything but hatching, with dimensions taken apart."""
    for graphic in graphics:
        if isinstance(graphic, Dimension):
            yield from graphic.parts
        elif not isinstance(graphic, Hatch):
            yield graphic


def extent(graphics: Iterable[Graphic]) -> Box:
    return Box.around(point for mark in marks(graphics) for point in mark.points)


def moved(graphics: Iterable[Graphic], shift: complex) -> list[Graphic]:
    return [graphic.mapped(shift) for graphic in graphics]


def pairs(points: Iterable[complex]) -> list[tuple[float, float]]:
    return [(point.real, point.imag) for point in points]


def polygon(points: Iterable[complex]) -> shapely.Polygon:
    return shapely.Polygon(pairs(points))


def polygons(region: BaseGeometry) -> list[shapely.Polygon]:
    return [part for part in shapely.get_parts(region) if isinstance(part, shapely.Polygon) and not part.is_empty]


def strokes(geometry: BaseGeometry, pen: Pen) -> list[Stroke]:
    """The lines of a shapely geometry."""
    lines = [
        part for part in shapely.get_parts(geometry) if isinstance(part, shapely.LineString) and part.length > 1e-3
    ]
    return [Stroke(tuple(complex(x, y) for x, y in part.coords), pen) for part in lines]


def clipped(curves: Iterable[Stroke | Arc], region: BaseGeometry, keep_inside: bool = True) -> list[Stroke | Arc]:
    """The parts of lines inside a region, or outside it. An arc that is not cut stays an arc."""
    shapely.prepare(region)
    kept: list[Stroke | Arc] = []
    for curve in curves:
        path = shapely.LineString(pairs(curve.points))
        if region.contains(path) if keep_inside else region.disjoint(path):
            kept.append(curve)
        else:
            kept += strokes(path.intersection(region) if keep_inside else path.difference(region), curve.pen)
    return kept
