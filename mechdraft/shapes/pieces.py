"""A machine as a list of pieces, each with its form and its places on a link of the mechanism."""

import cmath
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from mechdraft.language import Phrase
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Point, Prismatic, Span, point_of
from mechdraft.shapes.turned.body import Turned
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.materials import material

Paint = Literal["steel", "dark", "shaft", "gear", "bronze", "frame", "painted", "slide", "accent", "guard", "soft"]
STEEL_DENSITY = 7.85e-6
"""In kg/mm3."""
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
        """Return where a point of the piece lies on its link."""
        flat = complex(point[0], point[1]) * cmath.rect(1, math.radians(self.spin))
        z = point[2]
        x = flat.real
        y = flat.imag
        way = self.way
        turned = {ALONG_X: (way * z, y, -way * x), ALONG_Y: (x, way * z, -way * y), ALONG_Z: (x, way * y, way * z)}
        x, y, z = turned[self.axis]
        origin_x, origin_y, origin_z = self.at
        return origin_x + x, origin_y + y, origin_z + z


def places(axis: int, along: float, centres: Iterable[complex], way: int = 1) -> tuple[Place, ...]:
    """Return a place at each of the `centres` of a section, so far `along` an axis."""
    return tuple(Place(point_of(axis, centre, along), axis, way=way) for centre in centres)


@dataclass(frozen=True)
class Pose:
    """Where a link stands: its origin at x + iz, turned anticlockwise in that plane, and spun about its own Z."""

    at: complex = 0
    turn: float = 0.0
    spin: float = 0.0

    @staticmethod
    def between(start: complex, end: complex) -> "Pose":
        """Return the pose of a link whose own Z points from one joint to another."""
        return Pose(start, turn=math.degrees(cmath.phase(end - start)) - 90)


@dataclass(frozen=True)
class StockItem:
    """A bought item whose model is built elsewhere, from `kind` and `spec`."""

    kind: str
    spec: Any
    mass: float
    bounds: tuple[Span, ...] = ((0, 0), (0, 0), (0, 0))


@dataclass(frozen=True)
class Piece:
    """A part with the places of all its instances on one link.

    Its name is the phrase `part.NAME`, by `name` or else by its id; or it is `bought` under a name of its own. `unit`
    is the id of the sub-assembly that it belongs to.
    """

    id: str
    form: Prismatic | Turned | StockItem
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
        """The mass of all its instances, in kg."""
        form = self.form
        each = form.mass if isinstance(form, StockItem) else form.volume * material(self.material).density * 1e-9
        return each * len(self.places)


def bolts(size: Bolt, grip: float, at: tuple[Place, ...], link: str = FIXED, depth: float = 0) -> Piece:
    """Return bolts with spring washers, into holes of the usual `depth`. Each place looks out of the clamped face."""
    mass = STEEL_DENSITY * size.diameter**2 * (0.8 * grip + 2.6 * size.diameter)
    return Piece("bolt", StockItem("bolt", (size, grip, depth or thread_depth(size)), mass=mass), places=at, link=link)


def in_unit(unit: str, pieces: Iterable[Piece]) -> list[Piece]:
    """Return the pieces as members of a sub-assembly, except those that are in one already."""
    return [piece if piece.unit else replace(piece, unit=unit) for piece in pieces]


def enclosing(pieces: Iterable[Piece]) -> list[Piece]:
    """Return the pieces marked as coming off to show the mechanism."""
    return [replace(piece, enclosure=True) for piece in pieces]


def extents(pieces: Iterable[Piece], poses: Mapping[str, Pose]) -> tuple[Span, ...]:
    """Return the box round all the pieces. A link that is not round about its own axis is turned to its pose."""
    points = []
    for piece in pieces:
        pose = poses.get(piece.link, Pose())
        xs, ys, zs = piece.form.bounds
        turn = cmath.rect(1, math.radians(pose.turn)) if isinstance(piece.form, Prismatic) else 1
        if xs[1] <= xs[0]:  # a stock item with no bounds
            continue
        for place in piece.places:
            for corner in zip(xs, ys, zs, strict=True):
                x, y, z = place.carry(corner)
                flat = pose.at + complex(x, z) * turn
                points.append((flat.real, y, flat.imag))
    return tuple((min(each), max(each)) for each in zip(*points, strict=True))
