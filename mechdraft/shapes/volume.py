"""The volume of a prism that others do not cover, without a CAD library.

The prisms are sliced across one axis. In a slice each is a few rectangles, whose areas are exact; the slices are
summed by Gauss's rule between the levels at which any prism begins, ends or turns a corner.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Protocol

_Span = tuple[float, float]
Rectangle = tuple[float, float, float, float]
"""The two ends along one axis, and then those along the other."""

_GAUSS = ((-0.90618, 0.236927), (-0.538469, 0.478629), (0.0, 0.568889), (0.538469, 0.478629), (0.90618, 0.236927))
CURVED = tuple(
    ((1 + math.sin(math.pi / 2 * at)) / 2, weight * math.pi / 4 * math.cos(math.pi / 2 * at)) for at, weight in _GAUSS
)
"""Shares of an interval with their weights. They crowd towards its ends, where a circle's chord grows fastest."""
STRAIGHT = ((0.5, 1.0),)


class Sliced(Protocol):
    """What the slicing needs of a prism. `first` says which of its section's two coordinates is meant."""

    @property
    def axis(self) -> int: ...

    @property
    def bounds(self) -> tuple[_Span, ...]: ...

    @property
    def is_box(self) -> bool: ...

    def chords(self, first: bool, at: float) -> list[_Span]: ...

    def levels(self, first: bool) -> Sequence[float]: ...


def covered_volume(prism: Sliced, others: Sequence[Sliced]) -> float:
    """Return how much of a prism lies in any of the others."""
    everything = (prism, *others)
    axis = min(range(3), key=lambda each: sum(one.axis == each and not one.is_box for one in everything))
    low, high = prism.bounds[axis]
    levels = {level for each in everything for level in _levels(each, axis) if low <= level <= high}
    along = {id(each): _strips(each) for each in everything if each.axis == axis}

    def rectangles(each: Sliced, at: float) -> list[Rectangle]:
        return along[id(each)] if each.axis == axis else _across(each, axis, at)

    volume = 0.0
    for start, end in pairwise(sorted(levels)):
        if present := [each for each in others if each.bounds[axis][0] < (start + end) / 2 < each.bounds[axis][1]]:
            changing = any(each.axis != axis and not each.is_box for each in (prism, *present))
            for share, weight in CURVED if changing else STRAIGHT:
                at = start + share * (end - start)
                covers = [cover for each in present for cover in rectangles(each, at)]
                volume += weight * (end - start) * sum(_covered_area(own, covers) for own in rectangles(prism, at))
    return volume


def _is_first(prism: Sliced, axis: int) -> bool:
    return axis < 3 - axis - prism.axis


def _levels(prism: Sliced, axis: int) -> Sequence[float]:
    return prism.bounds[axis] if prism.axis == axis else prism.levels(_is_first(prism, axis))


def _across(prism: Sliced, axis: int, at: float) -> list[Rectangle]:
    """Return the slice of a prism whose own axis lies in the slice."""
    span, chords = prism.bounds[prism.axis], prism.chords(_is_first(prism, axis), at)
    span_first = prism.axis < 3 - axis - prism.axis
    return [(*span, *chord) if span_first else (*chord, *span) for chord in chords]


def _strips(prism: Sliced) -> list[Rectangle]:
    """Return a prism's own section as strips."""
    return [(*strip, *chord) for strip in _strip_spans(prism) for chord in prism.chords(True, sum(strip) / 2)]


def _strip_spans(prism: Sliced) -> Iterator[_Span]:
    count = 1 if prism.is_box else 16
    for start, end in pairwise(sorted(set(prism.levels(True)))):
        yield from pairwise(start + (end - start) * index / count for index in range(count + 1))


def _covered_area(own: Rectangle, covers: Sequence[Rectangle]) -> float:
    left, right, bottom, top = own
    for index, (a, b, c, d) in enumerate(covers):
        if a < right and b > left and c < top and d > bottom:
            a, b, c, d = max(a, left), min(b, right), max(c, bottom), min(d, top)
            area = (b - a) * (d - c)
            if later := covers[index + 1 :]:
                rest = (left, a, bottom, top), (b, right, bottom, top), (a, b, bottom, c), (a, b, d, top)
                area += sum(_covered_area(part, later) for part in rest if part[0] < part[1] and part[2] < part[3])
            return area
    return 0.0
