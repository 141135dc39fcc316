"""A machine as a list of pieces, each with its form and its places on a link of the mechanism."""

import cmath
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from mechdraft.language import Phrase
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holds import Hold
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Point, Prismatic, Span, point_of
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.vectors import DOWN, ORIGIN, Vec
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.materials import material
from mechdraft.standards.table import size_down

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

    def moved(self, along: float) -> "Place":
        """Return the place that lies so far on along its own Z."""
        return replace(self, at=self.carry((0, 0, along)))

    def direction(self, own: Vec) -> Vec:
        """Return where a direction of the piece points on its link."""
        return replace(self, at=ORIGIN).carry(own)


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
    is the id of the sub-assembly that it belongs to. Its `way` in and its `hold` are those of a step of assembly.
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
    way: tuple[Vec, ...] = (DOWN,)
    way_on_link: bool = False
    """Its way is in the link's axes, and not in each instance's own."""
    hold: Hold = "form"

    @property
    def mass(self) -> float:
        """The mass of all its instances, in kg."""
        form = self.form
        each = form.mass if isinstance(form, StockItem) else form.volume * material(self.material).density * 1e-9
        return each * len(self.places)


@dataclass(frozen=True)
class Bench:
    """Items that are put together on the bench, and then go in as one. The `way` is in the axes of the `link`."""

    items: tuple["Piece | Bench", ...]
    way: tuple[Vec, ...]
    hold: Hold = "form"
    link: str = FIXED
    note: Phrase | None = None


Item = Piece | Bench
"""A machine's items are listed in the order in which they go in."""


def on_bench(
    items: Iterable[Item], *way: Vec, hold: Hold = "form", link: str = FIXED, note: Phrase | None = None
) -> Bench:
    """Return the unit that these items make up."""
    return Bench(tuple(items), way, hold, link, note)


def coming(piece: Piece, *way: Vec) -> Piece:
    """Return the piece with a way in that is given in its link's axes."""
    return replace(piece, way=way, way_on_link=True)


def from_beside(piece: Piece, approach: Vec, length: float = 0) -> Piece:
    """Return parallel screws that are brought over their holes along `approach`, and then go in by `length`.

    A bolt goes in by its own length, unless another is given.
    """
    if not length:
        assert isinstance(piece.form, StockItem)
        length = _bolt_length(*piece.form.spec) + 1
    return coming(piece, approach, piece.places[0].direction((0, 0, -length)))


def pieces_of(items: Iterable[Item]) -> Iterator[Piece]:
    """Yield the pieces of some items, in their order."""
    for item in items:
        yield from pieces_of(item.items) if isinstance(item, Bench) else (item,)


def _bolt_length(size: Bolt, grip: float, depth: float) -> float:
    return size_down("bolt_length", size.washer + grip + depth)


def bolts(size: Bolt, grip: float, at: tuple[Place, ...], link: str = FIXED, depth: float = 0) -> Piece:
    """Return bolts with spring washers, into holes of the usual `depth`. Each place looks out of the clamped face."""
    spec = size, grip, depth or thread_depth(size)
    head = 0.86 * size.across_flats**2 * size.head
    washer = math.pi * (size.diameter + size.washer) * size.washer**2
    mass = STEEL_DENSITY * (math.pi / 4 * size.diameter**2 * _bolt_length(*spec) + head + washer)
    return Piece("bolt", StockItem("bolt", spec, mass=mass), places=at, link=link, hold="thread")


def _changed(items: Iterable[Item], change: Callable[[Piece], Piece]) -> list[Item]:
    return [
        replace(item, items=tuple(_changed(item.items, change))) if isinstance(item, Bench) else change(item)
        for item in items
    ]


def in_unit(unit: str, items: Iterable[Item]) -> list[Item]:
    """Return the items with their pieces as members of a sub-assembly, except those that are in one already."""
    return _changed(items, lambda piece: piece if piece.unit else replace(piece, unit=unit))


def enclosing(items: Iterable[Item]) -> list[Item]:
    """Return the items marked as coming off to show the mechanism."""
    return _changed(items, lambda piece: replace(piece, enclosure=True))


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
