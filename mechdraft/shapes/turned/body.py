"""The one description of a turned part, from which its mass, its solid, its drawing and its blanks all come."""

import math
from dataclasses import dataclass
from functools import cached_property

from mechdraft.language import Words
from mechdraft.shapes.prisms import Span, both
from mechdraft.shapes.turned.cuts import Cut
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
        """The volume in mm3, near enough to weigh it. A gear counts by its pitch circle, and chamfers are left out."""
        turned = math.pi / 4 * (_squares_by_length(self.outside) - _squares_by_length(self.inside))
        return turned - sum(cut.volume for cut in self.cuts)

    @property
    def bounds(self) -> tuple[Span, ...]:
        """The extents of its lands along X, Y and Z."""
        return both(self.swept_radius), both(self.swept_radius), (0, self.length)


def _squares_by_length(lands: tuple[Land, ...]) -> float:
    return sum((land.gear.tooth.pitch_diameter if land.gear else land.diameter) ** 2 * land.length for land in lands)
