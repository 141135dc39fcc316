"""A turned body as a row of lands outside and a row inside, along +Z from the origin; and its profile."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from mechdraft.drafting.features import Cylinder
from mechdraft.parts.geometry.solids import Contour, Via
from mechdraft.shapes.lathe import Land
from mechdraft.standards.shaft_details import ReliefGroove, relief_groove


@dataclass(frozen=True)
class PlacedLand:
    """This is a land in its place, with the diameters of its neighbours; a gear counts by its root circle."""

    land: Land
    start: float
    end: float
    internal: bool
    before: float | None
    after: float | None

    @property
    def radius(self) -> float:
        return self.land.diameter / 2

    def neighbour(self, way: int) -> float | None:
        return self.after if way > 0 else self.before

    def edge(self, way: int) -> float:
        return self.end if way > 0 else self.start

    def rise(self, way: int) -> float:
        """The height of the shoulder at one end; negative where the land stands free."""
        other = self.neighbour(way)
        return -math.inf if other is None else (other - self.land.diameter) / 2 * (-1 if self.internal else 1)

    def chamfer(self, way: int) -> float:
        return self.land.chamfer if self.land.diameter and -self.rise(way) >= self.land.chamfer + 0.4 else 0.0

    def groove(self, way: int) -> ReliefGroove | None:
        groove = relief_groove(self.land.diameter) if self.land.relief else None
        return groove if groove and self.rise(way) >= groove.radius + 0.4 else None

    @property
    def surface(self) -> Cylinder:
        """Without its chamfers and grooves."""
        start, end = (
            self.edge(way) - way * (g.width if (g := self.groove(way)) else self.chamfer(way)) for way in (-1, 1)
        )
        x, y = self.land.offset.real, self.land.offset.imag
        return Cylinder((x, y, start), (x, y, end), self.land.diameter, self.internal)

    def corner(self, way: int) -> list[complex | Via]:
        """The profile at one end, from the cylinder outwards along the axis."""
        at = complex(self.edge(way), self.radius)
        if groove := self.groove(way):
            floor, r = at - groove.depth * 1j, groove.radius
            centre = floor + complex(-way * r, r)
            ramp = [at - way * groove.width, floor - way * (groove.width - groove.depth)]
            return [*ramp, centre - r * 1j, Via(centre + r * complex(way, -1) / math.sqrt(2)), centre + way * r]
        size = self.chamfer(way)
        return [at - way * size, at + size * (1j if self.internal else -1j)] if size else [at]


@dataclass(frozen=True)
class Profile:
    outside: tuple[Land, ...]
    inside: tuple[Land, ...] = ()

    @property
    def length(self) -> float:
        return sum(land.length for land in self.outside)

    @property
    def diameter(self) -> float:
        return max(land.diameter for land in self.outside)

    @cached_property
    def outer(self) -> list[PlacedLand]:
        return list(_spans(self.outside, False))

    @cached_property
    def inner(self) -> list[PlacedLand]:
        return list(_spans(self.inside, True))

    def contour(self) -> Contour:
        def run(placed_lands: list[PlacedLand]) -> list[complex | Via]:
            return [point for placed in placed_lands for point in (*reversed(placed.corner(-1)), *placed.corner(1))]

        return [*run(self.outer), *reversed(run(self.inner) or [0j, complex(self.length)])]


def _spans(lands: tuple[Land, ...], internal: bool) -> Iterator[PlacedLand]:
    edges = [round(edge, 9) for edge in accumulate((land.length for land in lands), initial=0.0)]
    diameters = [None, *(land.gear.tooth.root_diameter if land.gear else land.diameter for land in lands), None]
    for index, land in enumerate(lands):
        yield PlacedLand(land, edges[index], edges[index + 1], internal, diameters[index], diameters[index + 2])
