"""A machine as a list of pieces, each with its form and its places on a link of the mechanism."""

import cmath
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from mechdraft.language import Phrase
from mechdraft.shapes.lathe import Lathe
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Point, Prismatic, Span, point_of
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.materials import material

Paint = Literal["steel", "dark", "shaft", "gear", "bronze", "frame", "painted", "slide", "accent", "guard", "soft"]
FIXED = "frame"
"""The link that does not move."""


@dataclass(frozen=True)
class Place:
    """A piece's own Z points `way` along an axis, and the piece is turned by `spin` degrees about it.

    Its own X stays along X; or, if the piece lies along X, points down or up.
    """

    at: Point = (0, 0, 0)
    axis: int = ALONG_Z
    way: int = 1
    spin: float = 0.0

    def carry(self, point: Point) -> Point:
        flat, z = complex(point[0], point[1]) * cmath.rect(1, math.radians(self.spin)), point[2]
        x, y, way = flat.real, flat.imag, self.way
        turned = {ALONG_X: (way * z, y, -way * x), ALONG_Y: (x, way * z, -way * y), ALONG_Z: (x, way * y, way * z)}[
            self.axis
        ]
        return self.at[0] + turned[0], self.at[1] + turned[1], self.at[2] + turned[2]


def places(axis: int, along: float, centres: Iterable[complex], way: int = 1) -> tuple[Place, ...]:
    return tuple(Place(point_of(axis, centre, along), axis, way) for centre in centres)


@dataclass(frozen=True)
class Pose:
    """Where a link stands: its origin at x + iz, turned anticlockwise in that plane, and spun about its own Z."""

    at: complex = 0
    turn: float = 0.0
    spin: float = 0.0

    @staticmethod
    def between(start: complex, end: complex) -> "Pose":
        """Of a link whose own Z points from one joint to another."""
        return Pose(start, math.degrees(cmath.phase(end - start)) - 90)


@dataclass(frozen=True)
class Stocked:
    """An item whose model is built elsewhere, from `kind` and `spec`."""

    kind: str
    spec: Any
    mass: float
    bounds: tuple[Span, ...] = ((0, 0),) * 3


@dataclass(frozen=True)
class Piece:
    """Its name is the phrase `part.NAME`, by `name` or else by its id; or it is `bought` under a name of its own.

    `unit` is the id of the sub-assembly that it belongs to.
    """

    id: str
    form: Prismatic | Lathe | Stocked
    places: tuple[Place, ...] = (Place(),)
    material: str = "steel-45"
    paint: Paint = "steel"
    link: str = FIXED
    name: str = ""
    unit: str = ""
    bought: Phrase | None = None
    enclosure: bool = False

    @property
    def mass(self) -> float:
        """Of all its instances."""
        form = self.form
        each = form.mass if isinstance(form, Stocked) else form.volume * material(self.material).density * 1e-9
        return each * len(self.places)


def bolts(size: Bolt, grip: float, at: tuple[Place, ...], link: str = FIXED, depth: float = 0) -> Piece:
    """With spring washers, into holes of the usual `depth`. Each place looks out of the face that is clamped."""
    mass = 7.85e-6 * size.diameter**2 * (0.8 * grip + 2.6 * size.diameter)
    return Piece("bolt", Stocked("bolt", (size, grip, depth or thread_depth(size)), mass), at, link=link)


def in_unit(unit: str, pieces: Iterable[Piece]) -> list[Piece]:
    return [piece if piece.unit else replace(piece, unit=unit) for piece in pieces]


def enclosing(pieces: Iterable[Piece]) -> list[Piece]:
    """Marked as coming off to show the mechanism."""
    return [replace(piece, enclosure=True) for piece in pieces]


def head_room(size: Bolt) -> float:
    """What a bolt's head and washer take."""
    return math.ceil(size.head + size.washer)


def thread_depth(size: Bolt) -> float:
    return math.ceil(1.25 * size.diameter) + (5 if size.diameter < 24 else 20)


def extents(pieces: Iterable[Piece], poses: Mapping[str, Pose]) -> tuple[Span, ...]:
    """The box round all the pieces. A link that is not round about its own axis is turned to its pose."""
    points = []
    for piece in pieces:
        pose, (xs, ys, zs) = poses.get(piece.link, Pose()), piece.form.bounds
        turn = cmath.rect(1, math.radians(pose.turn)) if isinstance(piece.form, Prismatic) else 1
        for place in piece.places if xs[1] > xs[0] else ():
            for corner in zip(xs, ys, zs, strict=True):
                x, y, z = place.carry(corner)
                flat = pose.at + complex(x, z) * turn
                points.append((flat.real, y, flat.imag))
    return tuple((min(each), max(each)) for each in zip(*points, strict=True))
