"""The one description of a turned part, from which its mass, its solid, its drawing and its blanks all come."""

import math
from dataclasses import dataclass
from functools import cached_property

from mechdraft.language import Words
from mechdraft.shapes.prisms import Span, both
from mechdraft.shapes.turned.cuts import Ball, Cut
from mechdraft.shapes.turned.lands import Land, PlacedLand, placed_in_row


@dataclass(frozen=True)
class EndFaces:
    """This is what the drawing asks of a part's two ends: a fit of the length between them, and their finish."""

    length_fit: str = ""
    finish: float | None = None


SEATING_FACES = EndFaces(length_fit="h11", finish=1.6)
"""Other parts bear on both ends."""


@dataclass(frozen=True)
class Turned:
    """A turned part is a row of lands outside and a row inside, along +Z from the origin, with its cuts.

    The cuts are made and dimensioned in their order. A part with no `inside` is drawn from outside, and any other
    in section.
    """

    outside: tuple[Land, ...]
    inside: tuple[Land, ...] = ()
    cuts: tuple[Cut, ...] = ()
    notes: tuple[Words, ...] = ()
    ends: EndFaces = EndFaces()
    phase: float = 0.0
    """The angle from +X to a tooth."""
    mate: str = ""
    """The id of the gear that it meets."""

    @property
    def length(self) -> float:
        """The length of all its lands."""
        return sum(land.length for land in self.outside)

    @property
    def diameter(self) -> float:
        """The diameter of its largest land."""
        return max(land.diameter for land in self.outside)

    @property
    def swept_radius(self) -> float:
        """The radius that it sweeps as it turns, with its eccentric lands."""
        return max(land.diameter / 2 + abs(land.offset) for land in self.outside)

    @cached_property
    def outer(self) -> list[PlacedLand]:
        """The outside lands in their places."""
        return placed_in_row(self.outside, internal=False)

    @cached_property
    def inner(self) -> list[PlacedLand]:
        """The inside lands in their places."""
        return placed_in_row(self.inside, internal=True)

    @property
    def volume(self) -> float:
        """The volume in mm3, near enough to weigh it."""
        turned = sum(map(_land_volume, self.outer)) - sum(map(_land_volume, self.inner))
        return turned - sum(self._taken_by(cut) for cut in self.cuts)

    def _taken_by(self, cut: Cut) -> float:
        """A ball adds only what lies outside the first land, and a seat takes only what lies within the part."""
        if not isinstance(cut, Ball):
            return cut.volume
        if not cut.hollow:
            return -cut.beyond_bore(self.outside[0].diameter, 0, cut.diameter) - cut.beyond_bore(0, -cut.diameter, 0)
        return cut.beyond_bore(self.inside[-1].diameter, -cut.at, self.length - cut.at)

    @property
    def bounds(self) -> tuple[Span, ...]:
        """The extents of its lands along X, Y and Z."""
        return both(self.swept_radius), both(self.swept_radius), (0, self.length)


def _land_volume(placed: PlacedLand) -> float:
    """Teeth, splines and steep threads fill about half of the ring that they are cut in."""
    land = placed.land
    diameter = land.diameter
    if land.gear:
        diameter = (land.gear.tooth.tip_diameter + land.gear.tooth.root_diameter) / 2
    elif land.spline:
        diameter -= (0.95 if placed.internal else 1.1) * land.spline.module
    elif land.helix:
        diameter -= land.helix.depth
    chamfers = math.pi * diameter * sum(placed.chamfer(way) ** 2 / 2 for way in (-1, 1))
    return math.pi / 4 * diameter**2 * land.length + (chamfers if placed.internal else -chamfers)
