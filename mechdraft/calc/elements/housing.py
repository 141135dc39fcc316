"""The plan of a housing that is split in the plane of its shafts: its cavity, flanges and bolts.

The shafts run along Y in the plane z = 0, and the cavity is from y = 0 to its width.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import pairwise
from typing import Any

from mechdraft.record.formula import round_half_up, round_up
from mechdraft.standards.fasteners import Bolt


def spot_face(bolt: Bolt) -> float:
    """Return the diameter of the seat under a bolt's head, a little over its corners."""
    return round_half_up(1.155 * bolt.across_flats + 2)


@dataclass(frozen=True)
class BearingBores:
    """The bores of one shaft, in the wall at y = 0 and in the other, and the radius of their bosses."""

    x: float
    front: float
    back: float
    boss: float


@dataclass(frozen=True)
class Cavity:
    """It runs from `left` to `right`, and reaches `headroom` above the shafts and beyond the last of them."""

    left: float
    right: float
    headroom: float

    @staticmethod
    def around(
        members: Sequence[tuple[float, float]], gap: float, least_left: float = 0, least_headroom: float = 0
    ) -> "Cavity":
        """Return the cavity, in whole millimetres, that leaves a `gap` round members given by their x and radius.

        The first shaft is at x = 0, and the cavity reaches at least `least_left` before it.
        """
        before = round_up(max(least_left, *(radius + gap - x for x, radius in members)))
        headroom = round_up(max(least_headroom, *(radius + gap for _, radius in members)))
        return Cavity(-before, max(x for x, _ in members) + headroom, headroom)


@dataclass(frozen=True, kw_only=True)
class HousingPlan:
    """The cavity runs from `left` to `right`, down to `depth` and up to `headroom`.

    `boss` is from the cavity to the bearings' outer faces, which stand `proud` of the flanges. The flanges thicken to
    `pad` along the bearings.
    """

    seats: tuple[BearingBores, ...]
    left: float
    right: float
    depth: float
    headroom: float
    width: float
    boss: float
    wall: float
    flange: float
    pad: float
    foot: float
    bolt: Bolt
    foot_bolt: Bolt
    dowel: float
    proud: float = 0.0
    between_bores: tuple[float, ...] = ()
    """The X of the bolts between the bores, if they are not to stand midway between the bosses."""

    def as_fields(self) -> dict[str, Any]:
        """Return its sizes by name, for a housing that adds its own to them."""
        return {field.name: getattr(self, field.name) for field in fields(HousingPlan)}

    @property
    def height(self) -> float:
        """The height from the feet to the shafts."""
        return self.depth + self.wall + 2

    @property
    def end_flange(self) -> float:
        """How far the split's flange reaches beyond each end wall."""
        return 3 * self.bolt.diameter

    @property
    def ends(self) -> tuple[float, float]:
        """The least and the greatest X of the flanges."""
        return self.left - self.wall - self.end_flange, self.right + self.wall + self.end_flange

    @property
    def sides(self) -> tuple[float, float]:
        """The least and the greatest Y of the flanges."""
        return self.proud - self.boss, self.width + self.boss - self.proud

    @property
    def foot_reach(self) -> float:
        """How far the feet reach beyond the cavity along Y, so that a spanner gets at their bolts."""
        return max(self.boss - self.proud, round_half_up(self.wall + 2.6 * self.foot_bolt.diameter))

    @property
    def left_radius(self) -> float:
        """The inside radius of the lid at its left end."""
        return self.headroom

    @property
    def spot_face(self) -> float:
        """The diameter of the seat under the head of a bolt of the split."""
        return spot_face(self.bolt)

    def _rows(self, reach: float) -> tuple[float, float]:
        out = round_half_up((reach + self.wall) / 2)
        return -out, self.width + out

    @cached_property
    def side_bolts(self) -> list[complex]:
        """The bolts in plan beside the outer bosses, and between each two."""
        edges = []
        for seat in self.seats:
            at_pad = max(seat.boss**2 - self.pad**2, 0) ** 0.5
            reach = max(at_pad, max(seat.front, seat.back) / 2 + 4)
            edges.append((seat.x - reach, seat.x + reach))
        half = self.spot_face / 2
        between = self.between_bores or [round_half_up((a + b) / 2) for (_, a), (b, _) in pairwise(edges)]
        (leftmost, _), (_, rightmost) = edges[0], edges[-1]
        xs = [round_half_up(leftmost - half - 2), *between, round_half_up(rightmost + half + 2)]
        return [complex(x, y) for x in xs for y in self._rows(self.boss - self.proud)]

    @property
    def end_bolts(self) -> list[complex]:
        """The bolt in each end flange, in plan."""
        return self._on_ends(1)

    @property
    def dowels(self) -> list[complex]:
        """The dowel in each end flange, in plan, on the other side of the middle from the bolt."""
        return self._on_ends(-1)

    def _on_ends(self, side: int) -> list[complex]:
        """Symmetric about the housing's middle, so that the lid cannot go on the wrong way round unnoticed."""
        offset, middle = side * round_half_up(self.width / 4 + 2), self.width / 2
        start, end = self.ends
        return [
            complex(start + self.end_flange / 2, middle + offset),
            complex(end - self.end_flange / 2, middle - offset),
        ]

    @property
    def side_depth(self) -> float:
        """The depth of the threads for the side bolts."""
        return min(self.pad, 2 * self.bolt.diameter)

    @property
    def foot_bolts(self) -> list[complex]:
        """The four bolts of the feet, in plan: left front, left back, right front, right back."""
        inset = round_half_up(1.5 * self.foot_bolt.diameter - self.wall)
        return [complex(x, y) for x in (self.left + inset, self.right - inset) for y in self._rows(self.foot_reach)]

    def bores(self) -> Iterator[tuple[BearingBores, float, float, int]]:
        """Yield each bore with its diameter, the outer face that it opens in, and the way inwards."""
        for seat in self.seats:
            yield seat, seat.front, -self.boss, 1
            yield seat, seat.back, self.width + self.boss, -1
