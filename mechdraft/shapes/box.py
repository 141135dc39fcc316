"""An upright rectangle in a plane whose points are complex numbers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from mechdraft.shapes.vectors import dot


@dataclass(frozen=True)
class Box:
    """This is an upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Iterable[complex]) -> Box:
        """Return the least box that holds the points."""
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return Box(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        """Return its size along X."""
        return self.right - self.left

    @property
    def height(self) -> float:
        """Return its size along Y."""
        return self.top - self.bottom

    @property
    def centre(self) -> complex:
        """Return its middle."""
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[complex, ...]:
        """Return its corners, anticlockwise from the bottom left."""
        pairs = (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)
        return tuple(complex(x, y) for x, y in pairs)

    def moved(self, shift: complex) -> Box:
        """Return it shifted."""
        return Box(self.left + shift.real, self.bottom + shift.imag, self.right + shift.real, self.top + shift.imag)

    def grown(self, margin: float) -> Box:
        """Return it with a margin on every side."""
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def reach(self, direction: complex) -> float:
        """Return how far it goes in a unit direction, from the origin."""
        return max(dot(corner, direction) for corner in self.corners)
