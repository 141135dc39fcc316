"""Which sizes define a body, before it is known which views will show them."""

import cmath
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

from mechdraft.drafting.features import BlindAxis, Convention, Cylinder, Diameter
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import thread_lines
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ACROSS, Oval, Point, Prism, Prismatic, Round, Slab, Span, point_of

STEP = 0.03
Bounds = tuple[Span, ...]


@dataclass
class Station:
    """A coordinate along one axis, and the boxes of the features that it places.

    A centre shows as a circle's, or by the two sides that stand one of `halves` from it.
    """

    at: float
    boxes: list[Bounds] = field(default_factory=list)
    halves: set[float] = field(default_factory=set)
    exact: bool = False
    """It is the centre of a fitted bore."""
    flat: bool = False
    """A face lies on it."""


def _shifted(point: Point, axis: int, by: float) -> Point:
    x, y, z = (value + by if index == axis else value for index, value in enumerate(point))
    return x, y, z


def _metal_ends(body: Prismatic, axis: int, points: Iterator[Point]) -> bool:
    """Whether metal ends along an axis at any of these points."""
    return any(body.holds(_shifted(point, axis, STEP)) != body.holds(_shifted(point, axis, -STEP)) for point in points)


def spread(span: Span, count: int = 5) -> list[float]:
    """Return points along a span: just inside its ends, and between them at shares that no round size meets."""
    low, high = sorted(span)
    return [low + 0.07, *(low + (high - low) * (index + 0.513) / count for index in range(count)), high - 0.07]


def inner_points(each: Prism) -> list[complex]:
    """Return points of a prism's section, near its edges and within."""
    if isinstance(each, Round):
        ways = [
            cmath.rect(share * each.diameter / 2, 0.4 + index) for share in (0.3, 0.85, 0.985) for index in range(6)
        ]
        return [at + way for at in each.centres for way in ways]
    grid = (complex(a, b) for a, b in product(*map(spread, each.outline)))
    near = (
        corner + 0.07 * way for corner in getattr(each, "corners", ()) for way in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)
    )
    return [point for point in (*grid, *near) if each.covers(point)]


def as_holes(each: Round) -> Holes:
    """Return cylinders as a pattern of holes. A boss or a bore is dimensioned as a plain through hole is."""
    if isinstance(each, Holes):
        return each
    return Holes.plain(each.diameter, each.axis, each.span, each.centres, fit=each.fit)


def _hole_box(each: Round, at: complex) -> Bounds:
    return Round(each.axis, each.span, each.diameter, (at,)).bounds


def _of_slab(body: Prismatic, slab: Slab) -> Iterator[tuple[int, float]]:
    first, second = ACROSS[slab.axis]
    for a, b in slab.edges:
        shares = [thousandths / 1000 for thousandths in spread((0, 1000))]
        points = [point_of(slab.axis, a + (b - a) * share, along) for share in shares for along in spread(slab.span, 3)]
        if abs((b - a).real) < 1e-6:
            if _metal_ends(body, first, iter(points)):
                yield first, a.real
        elif abs((b - a).imag) < 1e-6:
            if _metal_ends(body, second, iter(points)):
                yield second, a.imag
        elif _metal_ends(body, first, iter(points)) and slab.role != "gusset":
            yield from ((axis, at) for end in (a, b) for axis, at in ((first, end.real), (second, end.imag)))


def stations(body: Prismatic) -> list[dict[float, Station]]:
    """Return, for each axis, the coordinates that the drawing must give.

    A welded plate is placed by one face, since the cut list has its thickness.
    """
    found: list[dict[float, Station]] = [{}, {}, {}]
    middles = [sum(span) / 2 for span in body.bounds]
    machined = {(face.axis, round(face.at, 2)) for face in body.faces}

    def add(axis: int, at: float, box: Bounds, half: float = 0, exact: bool = False) -> Station:
        station = found[axis].setdefault(round(at + 1e-4, 2), Station(at))
        station.boxes.append(box)
        station.halves |= {half} - {0}
        station.exact |= exact
        return station

    for each in (*body.adds, *body.cuts):
        across = ACROSS[each.axis]
        own: list[tuple[int, float]] = []
        if isinstance(each, Slab) and each.note:
            neck = abs(each.corners[0].real - each.corners[-1].real) / 2
            add(across[0], sum(each.bounds[across[0]]) / 2, each.bounds, neck)
            continue
        if isinstance(each, Slab):
            own += _of_slab(body, each)
        elif isinstance(each, Round):
            holes = as_holes(each)
            for at in () if holes.circle or holes.marked else each.centres:
                for axis, value in zip(across, (at.real, at.imag), strict=True):
                    add(axis, value, _hole_box(each, at), each.diameter / 2, bool(each.fit))
        elif isinstance(each, Oval):
            for at, axis in product(each.centres, range(2)):
                add(across[axis], (at.real, at.imag)[axis], each.bounds)
        if not (isinstance(each, Holes) and (each.blind or each.pitch or each.marked)):
            ends = (
                at
                for at in each.span
                if _metal_ends(body, each.axis, (point_of(each.axis, p, at) for p in inner_points(each)))
            )
            own += [(each.axis, at) for at in ends]
        if isinstance(each, Slab) and each.role:
            thin = min(range(3), key=lambda axis: each.bounds[axis][1] - each.bounds[axis][0])
            faces = sorted({at for axis, at in own if axis == thin}, key=lambda at: abs(at - middles[thin]))
            spare = [
                at
                for at in faces[1:]
                if (thin, round(at, 2)) not in machined and abs(sum(faces) - 2 * middles[thin]) > STEP
            ]
            if each.role == "doubler":  # it lies flat on another plate
                spare = faces
            own = [(axis, at) for axis, at in own if axis != thin or at not in spare]
        for axis, at in own:
            add(axis, at, each.bounds).flat = True
    return found


def like_rounds(body: Prismatic) -> list[list[Round]]:
    """Group the cylinders that one size covers. The cut list sizes a weldment's round members."""
    groups: dict[tuple[object, ...], list[Round]] = defaultdict(list)
    for cut, each in (*((False, add) for add in body.adds), *((True, cut) for cut in body.cuts)):
        if isinstance(each, Round) and not each.role:
            holes = as_holes(each)
            depth = round(holes.depth, 2) if holes.blind else 0
            circle = holes.circle.diameter if holes.circle else 0
            groups[cut, each.axis, each.diameter, each.fit, holes.pitch, depth, circle].append(each)
    return list(groups.values())


def size_of(body: Prismatic, group: list[Round], each: Round, at: complex, view: str) -> Diameter:
    """Return a group's diameter, shown on one of its cylinders."""
    internal = each in body.cuts
    holes = as_holes(each)
    ends = (point_of(each.axis, at, along) for along in each.span)
    count = sum(len(member.centres) for member in group)
    return Diameter(
        Cylinder(*ends, each.diameter, internal),  # type: ignore[call-arg, arg-type]
        holes.stated_pitch,
        view=view,
        fit=each.fit,
        count=len({centre for member in group for centre in member.centres}) if each.fit else count,
        suffix=phrase("size.deep", depth=round(holes.depth, 2)) if holes.blind else "",
    )


def fitted_bores(body: Prismatic) -> Iterator[Diameter]:
    """Yield the diameters that have a fit, without a view."""
    for group in like_rounds(body):
        if group[0].fit:
            yield size_of(body, group, group[0], group[0].centres[0], "")


def conventions_of(body: Prismatic) -> Iterator[Convention]:
    """Yield the centre lines and the threads of a body's cylinders."""
    for each in (*body.adds, *body.cuts):
        for at in each.centres if isinstance(each, Round) else ():
            assert isinstance(each, Round)
            start, end = (point_of(each.axis, at, along) for along in each.span)
            yield BlindAxis(start, end, each.diameter)
            if isinstance(each, Holes) and each.pitch:
                yield thread_lines(each, start, end)
