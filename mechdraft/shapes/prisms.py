"""Milled, cast and welded parts: prisms along the axes that are added together, less others that are cut away.

A prism's section is in the two other coordinates, taken in the order x, y, z: y + iz along X, x + iz along Y.
"""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from mechdraft.language import Words
from mechdraft.shapes.volume import covered_volume

ALONG_X, ALONG_Y, ALONG_Z = range(3)
ACROSS = ((ALONG_Y, ALONG_Z), (ALONG_X, ALONG_Z), (ALONG_X, ALONG_Y))
"""The coordinates of a section across each axis."""
Span = tuple[float, float]
Point = tuple[float, float, float]
SMALL_SHARE, NEGLIGIBLE = 5e-3, 2e-4
"""Shares of a volume: under the first an overlap is only estimated, and under the second a cut is left out."""


def point_of(axis: int, section: complex, along: float) -> Point:
    """Return the point that has these coordinates in a section across an axis, and lies so far `along` it."""
    a, b = section.real, section.imag
    return {ALONG_X: (along, a, b), ALONG_Y: (a, along, b), ALONG_Z: (a, b, along)}[axis]


def both(half: float) -> Span:
    """Return the span that reaches so far each way from zero."""
    return -half, half


def mirrored(span: Span) -> tuple[Span, Span]:
    """Return a span's mirror image about zero, and the span."""
    return (-span[1], -span[0]), span


def corners_of(x: float, y: float, about: complex = 0) -> tuple[complex, ...]:
    """Return the four points that lie so far each way from a centre."""
    return tuple(about + complex(i * x, j * y) for j in (-1, 1) for i in (-1, 1))


@dataclass(frozen=True)
class Prism:
    """A section drawn along an axis. Where one has a `role`, that names it as a member of a weldment."""

    axis: int
    span: Span

    @property
    def area(self) -> float:
        """The area of its section."""
        raise NotImplementedError

    @property
    def outline(self) -> tuple[Span, Span]:
        """The box round its section."""
        raise NotImplementedError

    def covers(self, section: complex) -> bool:
        """Say whether a point lies in its section."""
        raise NotImplementedError

    @cached_property
    def bounds(self) -> tuple[Span, ...]:
        """The extents along X, Y and Z."""
        spans = list(self.outline)
        spans.insert(self.axis, (min(self.span), max(self.span)))
        return tuple(spans)

    @property
    def volume(self) -> float:
        """The volume in mm3."""
        return self.area * abs(self.span[1] - self.span[0])

    def holds(self, point: Point) -> bool:
        """Say whether a point lies inside it."""
        inside = all(low < at < high for at, (low, high) in zip(point, self.bounds, strict=True))
        return inside and self.covers(complex(*(point[axis] for axis in ACROSS[self.axis])))

    @property
    def is_box(self) -> bool:
        """Whether its section is an upright rectangle."""
        return False

    def chords(self, first: bool, at: float) -> list[Span]:
        """Return where its section crosses the line on which the `first` coordinate, or else the other, is `at`."""
        raise NotImplementedError

    def levels(self, first: bool) -> Sequence[float]:
        """Return the values of that coordinate between which its chords change smoothly."""
        return self.outline[0 if first else 1]

    def singly(self) -> Sequence["Prism"]:
        """Return it as separate prisms, if it is a pattern."""
        return (self,)

    def share_in(self, other: "Prism") -> float:
        """Return how much of this one lies in another, judged by their boxes."""
        share = 1.0
        for (low, high), (start, end) in zip(self.bounds, other.bounds, strict=True):
            if high <= start or low >= end:
                return 0.0
            share *= (min(high, end) - max(low, start)) / (high - low)
        return share


def _box(points: Iterable[complex], margin: float = 0) -> tuple[Span, Span]:
    reals, imaginaries = zip(*((point.real, point.imag) for point in points), strict=True)
    return (min(reals) - margin, max(reals) + margin), (min(imaginaries) - margin, max(imaginaries) + margin)


def _chords(corners: Sequence[complex], first: bool, at: float) -> list[Span]:
    points = [(point.real, point.imag) if first else (point.imag, point.real) for point in corners]
    sides = zip(points, [*points[1:], points[0]], strict=True)
    crossings = sorted(v + (w - v) * (at - a) / (b - a) for (a, v), (b, w) in sides if (a > at) != (b > at))
    return list(zip(crossings[::2], crossings[1::2], strict=True))


@dataclass(frozen=True)
class Slab(Prism):
    """A polygon. `radius` rounds the corners whose indices are in `rounded`.

    A cut with a `note` is a standard shape, which the note alone sizes.
    """

    corners: tuple[complex, ...]
    role: str = ""
    note: Words = ""
    radius: float = 0.0
    rounded: tuple[int, ...] = ()

    @property
    def edges(self) -> Iterator[tuple[complex, complex]]:
        """The two ends of each side."""
        return zip(self.corners, self.corners[1:] + self.corners[:1], strict=True)

    @cached_property
    def area(self) -> float:
        return abs(sum((a.conjugate() * b).imag for a, b in self.edges)) / 2

    @property
    def outline(self) -> tuple[Span, Span]:
        return _box(self.corners)

    def covers(self, section: complex) -> bool:
        crossed = (
            section.real < a.real + (b - a).real * (section - a).imag / (b - a).imag
            for a, b in self.edges
            if (a.imag > section.imag) != (b.imag > section.imag)
        )
        return sum(crossed) % 2 == 1

    @cached_property
    def is_box(self) -> bool:
        return len(self.corners) == 4 and all(a.real == b.real or a.imag == b.imag for a, b in self.edges)

    def chords(self, first: bool, at: float) -> list[Span]:
        return _chords(self.corners, first, at)

    def levels(self, first: bool) -> Sequence[float]:
        return [corner.real if first else corner.imag for corner in self.corners]


def brick(xs: Span, ys: Span, zs: Span, role: str = "") -> Slab:
    """Return a box with these extents."""
    left, right = xs
    near, far = ys
    return Slab(
        ALONG_Z, zs, (complex(left, near), complex(right, near), complex(right, far), complex(left, far)), role=role
    )


def window(axis: int, span: Span, first: Span, second: Span, radius: float) -> Slab:
    """Return a rectangle with round corners."""
    return Slab(axis, span, brick(first, second, span).corners, radius=radius, rounded=(0, 1, 2, 3))


@dataclass(frozen=True)
class Round(Prism):
    """These are like cylinders, such as bosses or bores. `shapes.holes.Holes` adds what is said of drilled ones."""

    diameter: float
    centres: tuple[complex, ...] = (0j,)
    role: str = ""
    fit: str = ""

    @property
    def area(self) -> float:
        return len(self.centres) * math.pi / 4 * self.diameter**2

    @property
    def outline(self) -> tuple[Span, Span]:
        return _box(self.centres, self.diameter / 2)

    def covers(self, section: complex) -> bool:
        return any(abs(section - centre) < self.diameter / 2 for centre in self.centres)

    def chords(self, first: bool, at: float) -> list[Span]:
        centres = ((each.real, each.imag) if first else (each.imag, each.real) for each in self.centres)
        squares = ((self.diameter**2 / 4 - (at - across) ** 2, along) for across, along in centres)
        return [(along - square**0.5, along + square**0.5) for square, along in squares if square > 0]

    def singly(self) -> Sequence[Prism]:
        return [Round(self.axis, self.span, self.diameter, (centre,)) for centre in self.centres]


@dataclass(frozen=True)
class Oval(Prism):
    """Two circles and their outer tangents. Neither lies within the other."""

    centres: tuple[complex, complex]
    radii: tuple[float, float]
    role: str = ""

    @property
    def tangent(self) -> complex:
        """The unit vector from either centre to where the left-hand tangent touches its circle."""
        step = self.centres[1] - self.centres[0]
        return step / abs(step) * cmath.rect(1, math.acos((self.radii[0] - self.radii[1]) / abs(step)))

    @property
    def area(self) -> float:
        a, b = self.radii
        distance = abs(self.centres[1] - self.centres[0])
        angle = math.acos((a - b) / distance)
        return (math.pi - angle) * a**2 + angle * b**2 + (a + b) * distance * math.sin(angle)

    @property
    def outline(self) -> tuple[Span, Span]:
        pairs = zip(self.centres, self.radii, strict=True)
        return _box(centre + way * radius * (1 + 1j) for centre, radius in pairs for way in (-1, 1))

    def covers(self, section: complex) -> bool:
        a, b = self.centres
        first, second = self.radii
        return any(abs(section - a - (b - a) * n / 40) < first + (second - first) * n / 40 for n in range(41))

    def chords(self, first: bool, at: float) -> list[Span]:
        (a, b), (small, large) = self.centres, self.radii
        left = self.tangent
        right = ((b - a) / abs(b - a)) ** 2 / left
        parts = _chords([a + small * left, b + large * left, b + large * right, a + small * right], first, at)
        for centre, radius in zip(self.centres, self.radii, strict=True):
            parts += Round(self.axis, self.span, 2 * radius, (centre,)).chords(first, at)
        return [(min(low for low, _ in parts), max(high for _, high in parts))] if parts else []

    def levels(self, first: bool) -> Sequence[float]:
        middles = [centre.real if first else centre.imag for centre in self.centres]
        return [at + share * r for at, r in zip(middles, self.radii, strict=True) for share in (-1, -0.7, 0, 0.7, 1)]


@dataclass(frozen=True)
class Face:
    """A machined face that looks `way` along an axis. The first of a body's faces is the datum of the others."""

    axis: int
    at: float
    way: int
    roughness: float = 3.2
    aligned: bool = False
    """It is held parallel or square to the datum."""


@dataclass(frozen=True)
class FittedWidth:
    """The size between two faces along an axis, with its tolerance class: that of a guide, or of what runs in one."""

    axis: int
    span: Span
    fit: str


PrismView = tuple[int, float | None]
"""A view along an axis, and where it is cut, if it is."""


@dataclass(frozen=True)
class Prismatic:
    """A body of prisms, with what its drawing shows. The first of `views` is the main one."""

    adds: tuple[Prism, ...]
    cuts: tuple[Prism, ...] = ()
    views: tuple[PrismView, ...] = ((ALONG_Y, None), (ALONG_X, None), (ALONG_Z, None))
    faces: tuple[Face, ...] = ()
    notes: tuple[Words, ...] = ()
    machined: bool = True
    """All over; else it is left as cast or as rolled where nothing else is said."""
    sheet: float = 0.0
    """The thickness of a part that is made of sheet, which a note gives."""
    fits: tuple[FittedWidth, ...] = ()
    weld: float = 0.0
    """The leg of a weldment's fillets, where the calculation has set it."""

    @property
    def bounds(self) -> tuple[Span, ...]:
        """The extents along X, Y and Z."""
        spans = [[add.bounds[axis] for add in self.adds] for axis in range(3)]
        return tuple((min(low for low, _ in each), max(high for _, high in each)) for each in spans)

    @property
    def volume(self) -> float:
        """The volume in mm3, but for rounded corners."""
        return _volume(self.adds, self.cuts, 0.01 if self.sheet else 1)  # one of sheet is nearly all hollow

    def holds(self, point: Point) -> bool:
        """Say whether a point lies in its metal."""
        return any(add.holds(point) for add in self.adds) and not any(cut.holds(point) for cut in self.cuts)


@lru_cache(maxsize=256)
def _volume(adds: tuple[Prism, ...], cuts: tuple[Prism, ...], fineness: float) -> float:
    """Each prism counts but for what the cuts and the earlier ones take. A small overlap is judged by its box."""
    small = NEGLIGIBLE * sum(add.volume for add in adds) * fineness
    volume = 0.0
    before = [single for cut in cuts if cut.volume > small for single in cut.singly()]
    for add in (single for each in adds for single in each.singly()):
        shared = [(other, other.volume * share) for other in before if (share := other.share_in(add))]
        least = SMALL_SHARE * add.volume * fineness
        volume += add.volume - sum(part for _, part in shared if part <= least)
        if large := [other for other, part in shared if part > least]:
            volume -= covered_volume(add, large)
        before.append(add)
    return volume
