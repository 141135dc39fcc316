"""The lengths of a turned part's lands, and the sizes of its chamfers."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from mechdraft.drafting.features import Length
from mechdraft.parts.turned.builder import MAIN, DrawingBuilder
from mechdraft.shapes.turned.lands import PlacedLand
from mechdraft.shapes.vectors import Vec, Z, inner, minus


class _Stretch(NamedTuple):
    """This is a length between two edges of a row of lands. Edge 0 is where the first land starts."""

    first: int
    last: int
    fit: str = ""


class _LandEnd(NamedTuple):
    placed: PlacedLand
    way: int


def land_lengths(builder: DrawingBuilder) -> Iterator[Length]:
    """Yield the overall length and the outside lengths below the main view, and the inside ones above it."""
    form = builder.form
    down = minus(builder.up)
    overall = _Stretch(0, len(form.outer), form.ends.length_fit)
    for stretch in (overall, *_open_chain(form.outer)):
        start = _edge_point(builder, form.outer, stretch.first)
        end = _edge_point(builder, form.outer, stretch.last)
        yield Length(start, end, Z, down, chain="outside", view=MAIN, fit=stretch.fit)
    for stretch in _open_chain(form.inner) if form.inner else ():
        start = _above_axis(builder, _edge_point(builder, form.inner, stretch.first))
        end = _above_axis(builder, _edge_point(builder, form.inner, stretch.last))
        yield Length(start, end, Z, builder.up, chain="inside", view=MAIN, fit=stretch.fit)


def _open_chain(row: list[PlacedLand]) -> Iterator[_Stretch]:
    """Yield the wanted lengths of a row, except those that the overall length and earlier ones fix already."""
    last = len(row)
    tied = {edge: frozenset({edge}) for edge in range(last + 1)}
    tied[0] = tied[last] = frozenset({0, last})
    for stretch in _wanted_lengths(row):
        if tied[stretch.first] != tied[stretch.last]:
            joined = tied[stretch.first] | tied[stretch.last]
            tied |= dict.fromkeys(joined, joined)
            yield stretch


def _wanted_lengths(row: list[PlacedLand]) -> Iterator[_Stretch]:
    """Yield rims and fitted widths directly, and then every shoulder from the end that it is turned from."""
    for index, placed in enumerate(row):
        if placed.land.gear or placed.land.length_fit:
            yield _Stretch(index, index + 1, placed.land.length_fit)
    last = len(row)
    radii = [placed.radius for placed in row]
    parting_land = radii.index(min(radii) if row[0].internal else max(radii))
    for edge in range(1, parting_land + 1):
        yield _Stretch(0, edge)
    for edge in range(last - 1, parting_land, -1):
        yield _Stretch(edge, last)


def _edge_point(builder: DrawingBuilder, row: list[PlacedLand], edge: int) -> Vec:
    """Return the corner below the axis of the larger of the lands that meet at an edge."""
    beside = []
    if edge > 0:
        beside.append(_LandEnd(row[edge - 1], 1))
    if edge < len(row):
        beside.append(_LandEnd(row[edge], -1))
    placed, way = max(beside, key=lambda end: end.placed.radius)
    chamfer = placed.chamfer(way)
    radius = placed.radius + chamfer if placed.internal else placed.radius - chamfer
    axis_height = inner(placed.on_axis(placed.start), builder.up)
    return builder.at(placed.edge(way), axis_height - radius)


def _above_axis(builder: DrawingBuilder, point: Vec) -> Vec:
    x, _, z = point
    return builder.at(z, abs(x))


def chamfer_sizes(builder: DrawingBuilder) -> Iterator[Length]:
    """Yield each size of chamfer once, with the number of its like."""
    by_size: dict[float, list[_LandEnd]] = defaultdict(list)
    for placed in (*builder.form.outer, *builder.form.inner):
        for way in (-1, 1):
            if size := placed.chamfer(way):
                by_size[size].append(_LandEnd(placed, way))
    for size, ends in by_size.items():
        placed, way = min(ends, key=_crowding)
        side = -1 if placed.internal else 1
        on_land = builder.at(placed.edge(way) - way * size, side * placed.radius)
        on_face = builder.at(placed.edge(way), side * (placed.radius - side * size))
        yield Length(
            on_land,
            on_face,
            Z,
            side=None if placed.internal else builder.up,
            chain=f"chamfer {size}",
            counted="chamfers",
            view=MAIN,
            suffix="×45°",
            count=len(ends),
        )


def _crowding(end: _LandEnd) -> tuple[bool, bool, int]:
    """Rank the places for a chamfer's size: outside is best, then an end of the part, and then the far end."""
    return end.placed.internal, end.placed.neighbour(end.way) is not None, -end.way
