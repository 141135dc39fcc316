"""Patterns of like holes. One pattern gives the holes in a part, their dimension and the places of their screws."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from mechdraft.shapes.prisms import Round, Span, point_of
from mechdraft.shapes.vectors import Vec, X, Y, Z, minus, turn
from mechdraft.standards.fasteners import Bolt

THREAD_HEIGHT = 0.54
"""The radial height of a metric thread, over its pitch (ISO 724)."""


def minor_diameter(diameter: float, pitch: float) -> float:
    """Return the minor diameter of a metric thread."""
    return diameter - 2 * THREAD_HEIGHT * pitch


@dataclass(frozen=True)
class BoltCircle:
    """A bolt circle is `count` places that are evenly spaced on a circle. Iterating gives them, anticlockwise.

    The first is on the real axis through the `centre`, or half a step beyond it if the circle is `staggered`.
    """

    count: int
    diameter: float
    centre: complex = 0
    staggered: bool = False

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[complex]:
        for step in self._steps():
            yield self.centre + cmath.rect(self.diameter / 2, 2 * math.pi * step / self.count)

    def snapped(self) -> list[complex]:
        """Return the same places without rounding noise, so that one at a right angle lies exactly on its axis."""
        return [self.centre + turn(360 * step / self.count) * self.diameter / 2 for step in self._steps()]

    def _steps(self) -> list[float]:
        first = 0.5 if self.staggered else 0
        return [first + index for index in range(self.count)]


Places = BoltCircle | Sequence[complex]
"""The places of holes in a section across their axis are on a circle, or they are listed."""


@dataclass(frozen=True, kw_only=True)
class Holes(Round):
    """These are like holes along one axis, which are drilled from the first end of their `span` to the second.

    They are a cut of a `Prismatic` body, of a `Turned` one, or of a solid that is built by hand. Make them with
    `plain`, `clearance`, `tapped` or `fine_tapped`.
    """

    circle: BoltCircle | None = None
    """The circle that their `centres` are on, which the drawing gives in place of their coordinates."""
    pitch: float = 0.0
    """The pitch of their thread, if they are tapped."""
    fine: bool = False
    """Whether the pitch is a fine one, which the drawing must give."""
    blind: bool = False
    hidden: bool = False
    """Whether other metal hides them from the side, as it does a blind hole."""
    marked: bool = False
    """Whether they are drilled through the mating part, so that their places take no dimensions."""

    @staticmethod
    def plain(diameter: float, axis: int, span: Span, places: Places, *, fit: str = "", blind: bool = False) -> "Holes":
        """Return holes that have no thread."""
        circle = places if isinstance(places, BoltCircle) else None
        return Holes(axis, span, diameter, centres=tuple(places), circle=circle, fit=fit, blind=blind)

    @staticmethod
    def clearance(bolt: Bolt, axis: int, span: Span, places: Places) -> "Holes":
        """Return holes that a bolt passes through."""
        return Holes.plain(bolt.clearance, axis, span, places)

    @staticmethod
    def tapped(bolt: Bolt, axis: int, span: Span, places: Places, *, blind: bool = False) -> "Holes":
        """Return holes that a bolt screws into."""
        return replace(Holes.plain(bolt.diameter, axis, span, places, blind=blind), pitch=bolt.pitch)

    @staticmethod
    def fine_tapped(
        diameter: float, axis: int, span: Span, places: Places, *, pitch: float, blind: bool = False
    ) -> "Holes":
        """Return holes with a fine thread, such as a plug or a rod screws into."""
        return replace(Holes.plain(diameter, axis, span, places, blind=blind), pitch=pitch, fine=True)

    @property
    def depth(self) -> float:
        """The length of each hole."""
        mouth, end = self.span
        return abs(end - mouth)

    @property
    def direction(self) -> Vec:
        """The unit vector along which they are drilled."""
        mouth, end = self.span
        along = (X, Y, Z)[self.axis]
        return along if end > mouth else minus(along)

    @property
    def mouths(self) -> list[Vec]:
        """The point in space at which each hole begins."""
        return [point_of(self.axis, centre, self.span[0]) for centre in self.centres]

    @property
    def stated_pitch(self) -> float | None:
        """The pitch as their dimension gives it: None with no thread, and 0 for a coarse one, which goes unsaid."""
        if not self.pitch:
            return None
        return self.pitch if self.fine else 0
