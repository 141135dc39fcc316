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
from mechdraft.shapes.box import Box
from mechdraft.shapes.vectors import turn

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
def bearing(direction: complex) -> float:
    """Return a direction's angle from +X."""
    return math.degrees(cmath.phase(direction))


@dataclass(frozen=True, slots=True)
class Stroke:
    """This is a run of straight lines through its points."""

    points: tuple[complex, ...]
    pen: Pen = "note"

    def mapped(self, shift: complex, scale: complex = 1) -> Stroke:
        """Return it scaled about the origin, and then shifted."""
        return Stroke(tuple(point * scale + shift for point in self.points), self.pen)

    def flipped(self) -> Stroke:
        """Return it mirrored in the X axis."""
        return Stroke(tuple(point.conjugate() for point in self.points), self.pen)


@dataclass(frozen=True, slots=True)
class Arc:
    """This is an arc of a circle, which runs anticlockwise from `start`."""

    centre: complex
    radius: float
    start: float = 0.0
    sweep: float = 360.0
    pen: Pen = "note"

    @property
    def points(self) -> tuple[complex, ...]:
        """Return points along it, at most five degrees apart."""
        count = max(2, math.ceil(self.sweep / 5))
        angles = (math.radians(self.start + self.sweep * index / count) for index in range(count + 1))
        return tuple(self.centre + cmath.rect(self.radius, angle) for angle in angles)

    def mapped(self, shift: complex, scale: complex = 1) -> Arc:
        """Return it scaled about the origin, and then shifted. A complex `scale` turns it too."""
        start = (self.start + bearing(scale)) % 360
        return Arc(self.centre * scale + shift, self.radius * abs(scale), start, self.sweep, self.pen)

    def flipped(self) -> Arc:
        """Return it mirrored in the X axis."""
        return Arc(self.centre.conjugate(), self.radius, -(self.start + self.sweep) % 360, self.sweep, self.pen)


@dataclass(frozen=True, slots=True)
class Fill:
    """A solid polygon: an arrowhead, a dot, a datum's triangle."""

    points: tuple[complex, ...]

    def mapped(self, shift: complex) -> Fill:
        """Return it shifted."""
        return Fill(tuple(point + shift for point in self.points))


@dataclass(frozen=True, slots=True)
class Text:
    """This is one line of text.

    `at` is on its baseline, `align` of the way along it; `height` is that of the capitals.
    """

    text: str
    at: complex
    height: float = TEXT
    align: float = 0.0
    angle: float = 0.0
    squeeze: float = 1.0

    @property
    def width(self) -> float:
        """Return the room that it takes along its baseline."""
        return text_width(self.text, self.height) * self.squeeze

    def corners(self, margin: float = 0.0) -> tuple[complex, ...]:
        """Return the corners of its box, grown by a margin."""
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
        """Return the corners of its box."""
        return self.corners()

    def mapped(self, shift: complex) -> Text:
        """Return it shifted."""
        return replace(self, at=self.at + shift)


@dataclass(frozen=True, slots=True)
class Hatch:
    """Fills a region with parallel lines, or with two sets of them if `crossed`."""

    region: BaseGeometry
    angle: float = 45.0
    spacing: float = 2.5
    crossed: bool = False

    def mapped(self, shift: complex, scale: float = 1) -> Hatch:
        """Return it scaled about the origin, and then shifted."""
        return replace(self, region=shapely.transform(self.region, lambda xy: xy * scale + (shift.real, shift.imag)))

    @property
    def angles(self) -> tuple[float, ...]:
        """Return the slopes of its lines."""
        return (self.angle, self.angle + 90) if self.crossed else (self.angle,)

    def rulings(self) -> list[tuple[complex, complex]]:
        """Return its lines, before they are cut to its region."""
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
        """Return its lines, cut to its region."""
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
        """Return it shifted."""
        parts = tuple(part.mapped(shift) for part in self.parts)
        return replace(self, a=self.a + shift, b=self.b + shift, through=self.through + shift, parts=parts)


Mark = Stroke | Arc | Fill | Text
Graphic = Mark | Hatch | Dimension


def border(box: Box, pen: Pen = "outline") -> Stroke:
    """Return the four sides of a box as one stroke."""
    return Stroke((*box.corners, box.corners[0]), pen)


def line(a: complex, b: complex, pen: Pen = "note") -> Stroke:
    """Return the straight stroke between two points."""
    return Stroke((a, b), pen)


def arrow(tip: complex, direction: complex, length: float = ARROW) -> Fill:
    """Return an arrowhead that points along a unit `direction`."""
    return Fill((tip, tip - direction * length * (1 + 0.15j), tip - direction * length * (1 - 0.15j)))  # 17° at the tip


def spot(centre: complex, radius: float = 0.6) -> Fill:
    """Return a filled dot."""
    return Fill(tuple(centre + radius * turn(angle) for angle in range(0, 360, 30)))


def marks(graphics: Iterable[Graphic]) -> Iterator[Mark]:
    """Yield everything but hatching, with dimensions taken apart."""
    for graphic in graphics:
        if isinstance(graphic, Dimension):
            yield from graphic.parts
        elif not isinstance(graphic, Hatch):
            yield graphic


def extent(graphics: Iterable[Graphic]) -> Box:
    """Return the box round everything but hatching."""
    return Box.around(point for mark in marks(graphics) for point in mark.points)


def moved(graphics: Iterable[Graphic], shift: complex) -> list[Graphic]:
    """Return the graphics shifted."""
    return [graphic.mapped(shift) for graphic in graphics]


def pairs(points: Iterable[complex]) -> list[tuple[float, float]]:
    """Return complex points as pairs of coordinates."""
    return [(point.real, point.imag) for point in points]


def polygon(points: Iterable[complex]) -> shapely.Polygon:
    """Return the shapely polygon with these corners."""
    return shapely.Polygon(pairs(points))


def polygons(region: BaseGeometry) -> list[shapely.Polygon]:
    """Return those parts of a region that have an area."""
    return [part for part in shapely.get_parts(region) if isinstance(part, shapely.Polygon) and not part.is_empty]


def strokes(geometry: BaseGeometry, pen: Pen) -> list[Stroke]:
    """Return the lines of a shapely geometry."""
    lines = [
        part for part in shapely.get_parts(geometry) if isinstance(part, shapely.LineString) and part.length > 1e-3
    ]
    return [Stroke(tuple(complex(x, y) for x, y in part.coords), pen) for part in lines]


def clipped(curves: Iterable[Stroke | Arc], region: BaseGeometry, keep_inside: bool = True) -> list[Stroke | Arc]:
    """Return the parts of lines inside a region, or outside it. An arc that is not cut stays an arc."""
    shapely.prepare(region)
    kept: list[Stroke | Arc] = []
    for curve in curves:
        path = shapely.LineString(pairs(curve.points))
        if region.contains(path) if keep_inside else region.disjoint(path):
            kept.append(curve)
        else:
            kept += strokes(path.intersection(region) if keep_inside else path.difference(region), curve.pen)
    return kept
