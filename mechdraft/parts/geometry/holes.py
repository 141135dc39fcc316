"""Groups of like holes in prismatic parts."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cadquery as cq

from mechdraft.drafting.features import Axis, BlindAxis, Convention, Cylinder, Diameter, Length, Thread
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import rod
from mechdraft.shapes.vectors import Vec, inner, minus, plus
from mechdraft.standards.fasteners import Bolt


@dataclass(frozen=True)
class Holes:
    """This is a group of like holes.

    Each starts at one of `mouths` and runs `depth` along `direction`. A tapped hole has a `pitch`.
    """

    mouths: Sequence[Vec]
    direction: Vec
    diameter: float
    depth: float
    pitch: float = 0.0
    blind: bool = False
    fit: str = ""
    hidden: bool = False
    """Whether other metal hides them from the side, as it does a blind hole."""
    fine: bool = False
    """Whether the pitch is a fine one, which the drawing must give."""

    @staticmethod
    def clearance(size: Bolt, mouths: Sequence[Vec], direction: Vec, depth: float) -> "Holes":
        """Return holes that a bolt passes through."""
        return Holes(mouths, direction, size.clearance, depth)

    @staticmethod
    def tapped(size: Bolt, mouths: Sequence[Vec], direction: Vec, depth: float, blind: bool = False) -> "Holes":
        """Return holes that a bolt screws into."""
        return Holes(mouths, direction, size.diameter, depth, size.pitch, blind)

    def tools(self) -> list[cq.Solid]:
        """Make a cylinder to cut for each hole."""
        return [rod(self.diameter, mouth, self.direction, self.depth) for mouth in self.mouths]

    def conventions(self) -> Iterator[Convention]:
        """Yield each hole's centre line, and its thread's lines."""
        for mouth in self.mouths:
            ends = mouth, plus(mouth, self.direction, self.depth)
            yield (BlindAxis if self.blind or self.hidden else Axis)(*ends, self.diameter)
            if self.pitch:
                yield Thread(*ends, self.diameter, self.diameter - 1.08 * self.pitch, internal=True)

    def size(self, view: str) -> Diameter:
        """Return the one dimension that stands for all the holes."""
        first, *others = self.mouths
        return Diameter(
            Cylinder(first, plus(first, self.direction, self.depth), self.diameter, True),
            self.pitch * self.fine if self.pitch else None,
            others=tuple(others),
            view=view,
            fit=self.fit,
            count=len(self.mouths),
            suffix=phrase("size.deep", depth=self.depth) if self.blind else "",
        )


def from_base(view: str, base: Vec, points: Sequence[Vec], along: Vec, side: Vec, chain: str = "") -> list[Length]:
    """Return one length from a base to each different coordinate, ending on the point that is nearest to the
    dimension's side.
    """
    nearest = {round(inner(point, along), 3): point for point in sorted(points, key=lambda point: inner(point, side))}
    nearest.pop(round(inner(base, along), 3), None)
    lengths, previous, flipped = [], -math.inf, False
    for coordinate, point in sorted(nearest.items()):
        flipped = coordinate - previous < 4 and not flipped  # so near a neighbour that their lines would merge
        if flipped:
            point = min((p for p in points if round(inner(p, along), 3) == coordinate), key=lambda p: inner(p, side))
        lengths.append(Length(base, point, along, minus(side) if flipped else side, chain, view=view))
        previous = coordinate
    return lengths
