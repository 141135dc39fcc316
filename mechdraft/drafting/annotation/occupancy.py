"""A map of what is already drawn around one view, on which each annotation looks for its cheapest place."""

import heapq
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import count, pairwise

import numpy as np
import shapely

from mechdraft.drafting.graphics import Arc, Fill, Graphic, Hatch, Stroke, Text, marks
from mechdraft.shapes.box import Box
from mechdraft.shapes.vectors import dot

CELL = 0.4
MARGIN = 150.0
OUTLINE, NOTE, TEXT, CENTRE, HATCH, BODY, WANTED, NEAR_ROW, NEAR_COLUMN, NEAR_BODY = (1 << bit for bit in range(10))
BLOCKED = 1000.0
"""The cost of a fault that a lecturer would mark."""
GOOD_ENOUGH = 0.9
"""The search ends when nothing left can cost less than this share of the best."""
LINE_SPACING = 7.0
Cells = tuple[slice, slice] | tuple[np.ndarray, np.ndarray]


@dataclass
class Placement:
    """This is one way to draw an annotation.

    `rails` are dimension lines, which keep their distance from each other and, unless `across` the part, from it.
    `solid` are frames and symbols that nothing may cross. `leaders` and `witnesses`, the extension lines, should
    cross as little as they can. A spot that must stand `apart` would else seem to be on another surface.
    """

    graphics: Sequence[Graphic]
    rails: Sequence[tuple[complex, complex]] = ()
    solid: Sequence[Sequence[complex]] = ()
    leaders: Sequence[tuple[complex, complex]] = ()
    across: bool = False
    witnesses: Sequence[tuple[complex, complex]] = ()
    apart: Sequence[complex] = ()


Choice = tuple[float, Callable[[], Placement]]
"""A cost that holds whatever else is drawn, and the option."""
ChoiceFamily = tuple[float, Callable[[], Placement], Callable[[], Iterable[Choice]]]
"""Choices that share some lines: their least cost, those lines alone, and the choices. Few families are ever opened."""
Candidate = Choice | ChoiceFamily


class OccupancyMap:
    """Marks on a grid what is drawn round a view, and adds each annotation at its cheapest place."""

    def __init__(self, view: Sequence[Graphic], box: Box) -> None:
        self.box = box
        self.graphics: list[Graphic] = []
        self._origin = complex(box.left - MARGIN, box.bottom - MARGIN)
        shape = int((box.width + 2 * MARGIN) / CELL), int((box.height + 2 * MARGIN) / CELL)
        self._grid = np.zeros(shape, np.uint16)
        for graphic in view:
            if isinstance(graphic, Hatch):
                self._hatch(graphic)
            elif isinstance(graphic, Stroke | Arc):
                self._trace(graphic.points, CENTRE if graphic.pen == "centre" else OUTLINE)
        window = self._grid[self._window(box.corners, LINE_SPACING)]
        drawn = (window & OUTLINE) > 0
        body = np.ones_like(drawn)
        for axis in (0, 1):
            body &= np.maximum.accumulate(drawn, axis) & np.flip(
                np.maximum.accumulate(np.flip(drawn, axis), axis), axis
            )
        near = body.copy()
        for axis in (0, 1):
            for step in (1, 2, 4, 7):  # 14 cells in all
                near |= np.roll(near, step, axis) | np.roll(near, -step, axis)
        window[body] |= BODY
        window[near] |= NEAR_BODY

    def _window(self, points: Sequence[complex], margin: float = 0) -> tuple[slice, slice]:
        xs, ys = sorted([point.real for point in points]), sorted([point.imag for point in points])
        x, y = self._origin.real, self._origin.imag
        return (
            slice(max(0, int((xs[0] - margin - x) / CELL)), max(0, int((xs[-1] + margin - x) / CELL)) + 1),
            slice(max(0, int((ys[0] - margin - y) / CELL)), max(0, int((ys[-1] + margin - y) / CELL)) + 1),
        )

    def _along(self, a: complex, b: complex) -> Cells:
        step = b - a
        if -CELL < step.real < CELL or -CELL < step.imag < CELL:
            a, b = (a - self._origin) / CELL, (b - self._origin) / CELL
            left = int(a.real)
            right = int(b.real)
            low = int(a.imag)
            high = int(b.imag)
            if left >= 0 <= right and low >= 0 <= high:  # the usual case, which is met a hundred thousand times
                columns = slice(left, right + 1) if left < right else slice(right, left + 1)
                return columns, slice(low, high + 1) if low < high else slice(high, low + 1)
            return self._window([self._origin + CELL * end for end in (a, b)])
        samples = int(abs(step) / CELL * 1.5) + 2
        points = (a - self._origin) / CELL + step / CELL / (samples - 1) * np.arange(samples)
        width, height = self._grid.shape
        return np.minimum(points.real.astype(int), width - 1), np.minimum(points.imag.astype(int), height - 1)

    def _trace(self, points: Sequence[complex], flag: int) -> None:
        for a, b in pairwise(points):
            self._grid[self._along(a, b)] |= flag

    def _hatch(self, hatch: Hatch) -> None:
        if hatch.region.is_empty:
            return
        left, bottom, right, top = hatch.region.bounds
        columns, rows = self._window((complex(left, bottom), complex(right, top)))
        step = 3
        xs = self._origin.real + (np.arange(columns.start, columns.stop, step) + step / 2) * CELL
        ys = self._origin.imag + (np.arange(rows.start, rows.stop, step) + step / 2) * CELL
        inside = shapely.contains_xy(hatch.region, xs[:, None], ys[None, :]).repeat(step, 0).repeat(step, 1)
        window = self._grid[columns, rows]
        window[inside[: window.shape[0], : window.shape[1]]] |= HATCH

    def _flags(self, cells: Cells) -> int:
        return int(np.bitwise_or.reduce(self._grid[cells], axis=None))

    def _crossings(self, a: complex, b: complex, *flags: int) -> list[tuple[int, float]]:
        """Return how often a line meets each kind of thing, and for what length; its very ends do not count."""
        length = abs(b - a)
        if length < 2:
            return [(0, 0) for _ in flags]
        inset = (b - a) / length * 0.9
        cells = self._grid[self._along(a + inset, b - inset)]
        if cells.ndim == 2 and cells.size:
            rows, columns = cells.shape
            cells = cells.ravel() if 1 in cells.shape else np.bitwise_or.reduce(cells, axis=int(rows >= columns))
        present = int(np.bitwise_or.reduce(cells, axis=None))
        found: list[tuple[int, float]] = []
        for flag in flags:
            if present & flag:
                met = (cells & flag) > 0
                found.append(
                    (np.count_nonzero(met[1:] > met[:-1]) + met[0], int(np.count_nonzero(met)) / met.size * length)
                )
            else:
                found.append((0, 0))
        return found

    def reach(self, through: complex, direction: complex) -> float:
        """Return how far the outline goes in a direction, along the line through a point."""
        far, near = self.box.reach(direction), -self.box.reach(-direction)
        for level in np.arange(far, near, -CELL):
            point = through + direction * (level - dot(through, direction))
            if self._flags(self._window((point,), CELL)) & OUTLINE:
                return float(level)
        return far

    def want(self, a: complex, b: complex) -> None:
        """Ask that text keep off a line that a later annotation is likely to need."""
        self._trace((a, b), WANTED)

    def cost(self, placement: Placement, limit: float) -> float:
        """Return the penalty for what a placement would cross or cover.

        One unit is worth about four millimetres of leader. The count may stop once it reaches
        `limit`.
        """
        total = 0.0
        parts = list(marks(placement.graphics))
        for corners in [*(part.corners(0.45) for part in parts if isinstance(part, Text)), *placement.solid]:
            flags = self._flags(self._window(corners))
            if flags & (OUTLINE | NOTE | TEXT):
                total += BLOCKED
            if flags & CENTRE:
                total += 14
            if flags & HATCH:
                total += 25
            if flags & WANTED:
                total += 30
            if flags & BODY:
                total += 1 if placement.across else 16
            if total >= limit:
                return total
        for part in parts:
            if isinstance(part, Stroke | Arc):
                if any(self._flags(self._along(a, b)) & TEXT for a, b in pairwise(part.points)):
                    total += BLOCKED
            elif isinstance(part, Fill) and self._flags(self._window(part.points)) & TEXT:
                total += BLOCKED
        if total >= limit:
            return total
        for a, b in placement.rails:
            total += self._rail_cost(a, b, placement.across)
        for spot in placement.apart:
            if self._flags(self._window((spot,), 2.6)) & OUTLINE:
                total += 70
        for a, b in placement.witnesses:
            (notes, _), (_, on_body), (_, on_hatching) = self._crossings(a, b, NOTE, BODY, HATCH)
            misleading = 30 * len(placement.apart) if on_hatching > 2 else 0
            total += 4 * notes + 0.12 * on_body + misleading
        for a, b in placement.leaders:
            (notes, on_notes), (outlines, on_outlines), (_, on_body) = self._crossings(a, b, NOTE, OUTLINE, BODY)
            along_note = 60 if on_notes > 2 + notes else 0
            total += 10 * notes + along_note + 5 * outlines + 4 * on_outlines + 0.5 * on_body
        return total

    def _rail_cost(self, a: complex, b: complex, across: bool) -> float:
        """Return the cost of a dimension line."""
        near = NEAR_ROW if abs((b - a).real) > abs((b - a).imag) else NEAR_COLUMN
        met = self._crossings(a, b, near, NOTE, OUTLINE, NEAR_BODY, BODY)
        (rails, _), (notes, _), (outlines, on_outlines), (beside_body, _), (on_body, _) = met
        cost = (12 if across else 22) * notes + 4 * outlines
        if rails:
            cost += 300
        if on_outlines > 2.5 + outlines:  # it runs along the outline
            cost += 300
        if beside_body and not across:
            cost += 50
        if on_body and not across:
            cost += 70
        return cost

    def place(self, candidates: Iterable[Candidate]) -> None:
        """Add the cheapest, trying them in the order of the least that each can cost."""
        order = count()
        queue = [(candidate[0], next(order), candidate) for candidate in candidates]
        heapq.heapify(queue)
        best = None
        limit = float("inf")
        while queue and queue[0][0] < limit * GOOD_ENOUGH:
            _, _, candidate = heapq.heappop(queue)
            own_cost, make, *family = candidate
            placement = make()
            cost = self.cost(placement, limit - own_cost)
            if own_cost + cost >= limit:
                continue
            if family:
                (choices,) = family
                for choice in choices():
                    heapq.heappush(queue, (choice[0] + cost, next(order), choice))
            else:
                best = placement
                limit = own_cost + cost
        if best:
            self.add(best)

    def add(self, placement: Placement) -> None:
        """Draw a placement, and mark the cells that it takes."""
        self.graphics += placement.graphics
        for part in marks(placement.graphics):
            if isinstance(part, Text):
                self._grid[self._window(part.corners(0.45))] |= TEXT
            elif isinstance(part, Fill):
                self._grid[self._window(part.points)] |= NOTE
            else:
                self._trace(part.points, NOTE)
        for corners in placement.solid:
            self._grid[self._window(corners)] |= TEXT
        for a, b in placement.rails:
            along = (b - a) / (abs(b - a) or 1)
            side = 1j * along * (LINE_SPACING - 2 * CELL)
            flag = NEAR_ROW if abs(along.real) > abs(along.imag) else NEAR_COLUMN
            self._grid[self._window((a + side, b - side))] |= flag
