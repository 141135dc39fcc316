"""The places that a linear dimension can take: lengths, and diameters seen from the side.

Each comes with a cost in the units of `OccupancyMap.cost`, which grows with its distance from the usual place.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from mechdraft.drafting.annotation.labels import DimensionLabel
from mechdraft.drafting.annotation.occupancy import Candidate, Choice, ChoiceFamily, Placement
from mechdraft.drafting.annotation.symbols import REACHES, datum_symbol, leader_shelf
from mechdraft.drafting.features import Size
from mechdraft.drafting.graphics import ARROW, Dimension, Graphic, Mark, arrow, bearing, line
from mechdraft.shapes.box import Box
from mechdraft.shapes.vectors import dot, turn

FIRST_TIER = 10.0
TIER = 8.0
TIERS = 12
WITNESS_OVERRUN = 2.0
TEXT_CLEARANCE = 0.9
"""The least gap from a text between the arrows to each extension line."""


@dataclass(frozen=True)
class LinearDimension:
    """Offers the places for one linear size on paper. `along` is 1 or 1j, the direction in which its text reads."""

    size: Size
    label: DimensionLabel
    along: complex
    datum: str = ""

    def places_for_text(self, span: float, roomy: bool) -> Iterator[tuple[float, float]]:
        """Yield each place's cost, and the text's middle measured from the low end of the dimension line."""
        width = self.label.width
        slack = (span - width) / 2
        if slack >= TEXT_CLEARANCE:
            yield 0, span / 2
            for step, shift in enumerate((width / 2 + 1.2, width / 2 + 7, width + 10, span / 4, slack - 1)):
                if 1 < shift <= slack - TEXT_CLEARANCE:
                    yield 1.5 + step / 2, span / 2 + shift
                    yield 1.7 + step / 2, span / 2 - shift
        clear = 1.8 + (ARROW if span < 2 * ARROW + 2 else 0)
        penalty = 10 if slack >= TEXT_CLEARANCE else 3
        for further in (0, 3, 7, 12, 18, 26, 36) if roomy or slack < TEXT_CLEARANCE else (0, 5):
            yield penalty + 0.5 * further, span + clear + further + width / 2
            yield penalty + 1 + 0.5 * further, -clear - further - width / 2

    def _skeleton(self, a: complex, b: complex, level: float, across: bool) -> Placement:
        """The line between the arrows at `level`, measured to the left of `along`, and the extension lines."""
        low, high = (self.along * complex(dot(point, self.along), level) for point in (a, b))
        witnesses = [
            (point, foot + (foot - point) / abs(foot - point) * WITNESS_OVERRUN)
            for point, foot in ((a, low), (b, high))
            if abs(foot - point) > 0.01
        ]
        return Placement([line(*ends) for ends in witnesses], [(low, high)], across=across, witnesses=witnesses)

    def _family(
        self, cost: float, a: complex, b: complex, level: float, across: bool, roomy: bool = False
    ) -> ChoiceFamily:
        """The places for the text, and for a datum, on one dimension line."""
        a, b = sorted((a, b), key=lambda point: dot(point, self.along))

        def choices() -> Iterator[Choice]:
            for extra, text_at in self.places_for_text(dot(b - a, self.along), roomy):
                for stem in (5, 11, 19) if self.datum else (5,):
                    make = partial(self._placement, a, b, level, text_at, across=across, stem=stem)
                    yield cost + extra + 0.4 * (stem - 5), make

        return cost, partial(self._skeleton, a, b, level, across), choices

    def _placement(self, a: complex, b: complex, level: float, text_at: float, across: bool, stem: float) -> Placement:
        along = self.along
        skeleton = self._skeleton(a, b, level, across)
        low, high = skeleton.rails[0]
        witnesses = skeleton.witnesses
        span = abs(high - low)
        half = self.label.width / 2
        outside = span < 2 * ARROW + 2
        tail = ARROW + 1.5 if outside else 0
        start, end = low + along * min(-tail, text_at - half), low + along * max(span + tail, text_at + half)
        way = -along if outside else along
        heads = [arrow(low, -way), arrow(high, way)]
        extras: list[Graphic] = []
        solid = []
        if self.datum:  # in line with the dimension, on the end away from the text
            foot, outwards = (high, along) if text_at < 0 else (low, -along)
            symbol, frame = datum_symbol(foot, outwards, self.datum, stem)
            extras = list(symbol)
            solid = [frame]
            if outside:  # the triangle stands in for that arrow
                if text_at < 0:
                    heads.pop()
                    end = high
                else:
                    heads.pop(0)
                    start = low
        parts: list[Mark] = [line(start, end), *heads, *(line(*ends) for ends in witnesses)]
        parts += self.label.texts(low + along * text_at, bearing(along))
        drawn = Dimension(
            "linear",
            a=a,
            b=b,
            through=low,
            angle=bearing(along),
            value=self.size.value,
            caption=self.label.caption,
            parts=tuple(parts),
            feature=self.size,
        )
        return Placement([drawn, *extras], [(start, end)], solid, across=across, witnesses=witnesses)

    def outside(self, a: complex, b: complex, box: Box, side: complex, penalty: float) -> Iterator[Candidate]:
        """Yield places on the tiers that run along one side of the view, and on those that continue them into its
        hollows.
        """
        sign = dot(side, 1j * self.along)
        nearest = max(dot(a, side), dot(b, side))
        first = box.reach(side) + FIRST_TIER
        inward = int((first - nearest - FIRST_TIER + 2.5) // TIER)
        # The innermost six tiers of a hollow, and all from three inside the view's edge outwards.
        tiers = [tier for tier in range(-inward, TIERS) if tier >= -3 or tier < 6 - inward]
        for tier in tiers:
            level = first + tier * TIER
            cost = penalty + 0.1 * min(level - nearest, 150) + 2.5 * max(tier, 0)
            yield self._family(cost, a, b, level * sign, across=False)

    def beside(self, a: complex, b: complex, side: complex, penalty: float) -> Iterator[Candidate]:
        """Yield places next to its own feature, on the part."""
        for tier in range(4):
            level = (max(dot(a, side), dot(b, side)) + FIRST_TIER + tier * TIER) * dot(side, 1j * self.along)
            yield self._family(penalty + 2 * tier, a, b, level, across=True)

    def across(self, start: complex, end: complex, diameter: float, penalty: float) -> Iterator[Candidate]:
        """Yield places straight across a cylinder whose axis runs from `start` to `end`."""
        normal = 1j * self.along
        length = abs(end - start)
        count = min(int(length / 2.5) | 1, 15)  # an odd number, so that one is in the middle
        for index in range(count if length >= 2.5 else 0):
            share = (index + 0.5) / count
            centre = start + (end - start) * share
            a, b = centre - self.along * diameter / 2, centre + self.along * diameter / 2
            yield self._family(penalty + 4 * abs(share - 0.5), a, b, dot(centre, normal), across=True, roomy=True)
            if abs(index - count // 2) <= 1 and not self.datum:
                for slope in (20, 160, 200, 340, 45, 135, 225, 315, 70, 110, 250, 290):
                    for reach in REACHES[1:]:
                        yield penalty + 35 + 0.3 * reach, partial(self._led_out, a, b, turn(slope) * reach)

    def _led_out(self, a: complex, b: complex, reach: complex) -> Placement:
        """Where the text has no room on its line: a leader from the line to a shelf."""
        start = (a + b) / 2 + self.along * math.copysign(abs(b - a) / 4, dot(reach, self.along))
        rest, middle = leader_shelf(start + reach, reach.real, self.label.width)
        parts: tuple[Mark, ...] = (
            line(a, b),
            arrow(a, -self.along),
            arrow(b, self.along),
            line(start, start + reach),
            rest,
            *self.label.texts(middle),
        )
        drawn = Dimension(
            "linear",
            a=a,
            b=b,
            through=a,
            angle=bearing(self.along),
            value=self.size.value,
            caption=self.label.caption,
            parts=parts,
            feature=self.size,
        )
        return Placement([drawn], [(a, b)], leaders=[(start, start + reach)], across=True)
