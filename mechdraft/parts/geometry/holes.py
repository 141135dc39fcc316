"""The cutting tools, centre lines and dimensions of patterns of holes."""

import math
from collections.abc import Iterator, Sequence

import cadquery as cq

from mechdraft.drafting.features import Axis, BlindAxis, Convention, Cylinder, Diameter, Length, Thread
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import rod
from mechdraft.shapes.holes import Holes, minor_diameter
from mechdraft.shapes.vectors import Vec, inner, minus, plus

LEAST_SPACING = 4.0
"""The extension lines of two coordinates that are nearer than this would merge."""


def hole_tools(*patterns: Holes) -> list[cq.Solid]:
    """Make a cylinder to cut for each hole."""
    return [rod(holes.diameter, mouth, holes.direction, holes.depth) for holes in patterns for mouth in holes.mouths]


def hole_lines(*patterns: Holes) -> Iterator[Convention]:
    """Yield each hole's centre line, and its thread's lines."""
    for holes in patterns:
        centre_line = BlindAxis if holes.blind or holes.hidden else Axis
        for mouth in holes.mouths:
            end = plus(mouth, holes.direction, holes.depth)
            yield centre_line(mouth, end, holes.diameter)
            if holes.pitch:
                yield thread_lines(holes, mouth, end)


def thread_lines(holes: Holes, start: Vec, end: Vec) -> Thread:
    """Return the thread of one tapped hole, which runs between two points."""
    return Thread(start, end, holes.diameter, minor=minor_diameter(holes.diameter, holes.pitch), internal=True)


def hole_size(holes: Holes, view: str) -> Diameter:
    """Return the one dimension that stands for all the holes of a pattern."""
    first, *others = holes.mouths
    return Diameter(
        Cylinder(first, plus(first, holes.direction, holes.depth), holes.diameter, internal=True),
        pitch=holes.stated_pitch,
        others=tuple(others),
        view=view,
        fit=holes.fit,
        count=len(holes.centres),
        suffix=phrase("size.deep", depth=holes.depth) if holes.blind else "",
    )


def from_base(view: str, base: Vec, points: Sequence[Vec], along: Vec, side: Vec, chain: str = "") -> list[Length]:
    """Return one length from a base to each different coordinate of the points.

    Each ends on the point that is nearest to its side. One that would crowd its neighbour goes to the other side.
    """

    def coordinate_of(point: Vec) -> float:
        return round(inner(point, along), 3)

    def towards_side(point: Vec) -> float:
        return inner(point, side)

    nearest = {coordinate_of(point): point for point in sorted(points, key=towards_side)}
    nearest.pop(coordinate_of(base), None)
    lengths = []
    previous = -math.inf
    flipped = False
    for coordinate, point in sorted(nearest.items()):
        flipped = coordinate - previous < LEAST_SPACING and not flipped
        if flipped:
            point = min((other for other in points if coordinate_of(other) == coordinate), key=towards_side)
        lengths.append(Length(base, point, along, minus(side) if flipped else side, chain=chain, view=view))
        previous = coordinate
    return lengths
