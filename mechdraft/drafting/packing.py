"""Finding room on a sheet for groups of rectangles, and spreading them over it."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mechdraft.drafting.graphics import Graphic, marks
from mechdraft.shapes.box import Box

LEAST_GAP = 3.0


def footprint(graphics: Sequence[Graphic], strips: int = 8) -> list[Box]:
    """Return upright strips that cover a figure more closely than its one box does."""
    boxes = (Box.around(mark.points) for mark in marks(graphics))
    lefts, bottoms, rights, tops = np.array([(box.left, box.bottom, box.right, box.top) for box in boxes]).T
    covering = []
    for left, right in pairwise(np.linspace(lefts.min(), rights.max(), strips + 1)):
        inside = (lefts <= right) & (rights >= left)
        if inside.any():
            covering.append(Box(left, bottoms[inside].min(), right, tops[inside].max()))
    return covering


def bounds(boxes: Sequence[Box]) -> Box:
    """Return the box round several boxes."""
    return Box.around(corner for box in boxes for corner in box.corners)


def pack(groups: Sequence[Sequence[Box]], frame: Box, taken: Sequence[Box]) -> list[complex] | None:
    """Return a shift for each rigid group, or None where they do not fit."""
    for corner in (-1 + 1.2j, -3 + 1j, -1 + 4j, -1 - 1j):  # the directions to push the groups in, tried in turn
        shifts: list[complex] = []
        for group in groups:
            grid, room = _room(group, frame, _placed(groups, shifts, taken))
            if not (room >= LEAST_GAP).any():
                break
            pull = grid.real * corner.real + grid.imag * corner.imag
            shifts.append(complex(grid.flat[np.where(room >= LEAST_GAP, pull, -np.inf).argmax()]))
        else:
            return _spread(groups, shifts, frame, taken)
    return None


def _placed(groups: Sequence[Sequence[Box]], shifts: Sequence[complex], taken: Sequence[Box]) -> list[Box]:
    return [*taken, *(box.moved(shift) for group, shift in zip(groups, shifts, strict=False) for box in group)]


def _spread(groups: Sequence[Sequence[Box]], shifts: list[complex], frame: Box, taken: Sequence[Box]) -> list[complex]:
    """Move each group in turn, the last first, to where it has the most room on every side."""
    for _ in range(3 if len(groups) > 1 else 1):
        for index in reversed(range(len(groups))):
            others = [k for k in range(len(groups)) if k != index]
            obstacles = _placed([groups[k] for k in others], [shifts[k] for k in others], taken)
            grid, room = _room(groups[index], frame, obstacles)
            middle = bounds(groups[index]).centre
            # Room counts up to a twelfth of the frame's width, against a weak pull to the middle.
            score = np.where(
                room >= LEAST_GAP,
                np.minimum(room, frame.width / 12) - 0.12 * abs(grid + middle - frame.centre),
                -np.inf,
            )
            if np.isfinite(score.max()):
                shifts[index] = complex(grid.flat[score.argmax()])
    return shifts


def _room(group: Sequence[Box], frame: Box, obstacles: Sequence[Box]) -> tuple[np.ndarray, np.ndarray]:
    """A grid of shifts, and at each the least gap from the group to the frame and the obstacles."""
    whole = bounds(group)
    step = frame.width / 120
    xs = np.arange(frame.left - whole.left + LEAST_GAP + 1e-6, frame.right - whole.right, step)[:, None]
    ys = np.arange(frame.top - whole.top - LEAST_GAP - 1e-6, frame.bottom - whole.bottom, -step)[None, :]
    room = np.minimum(
        np.minimum(whole.left + xs - frame.left, frame.right - whole.right - xs),
        np.minimum(whole.bottom + ys - frame.bottom, frame.top - whole.top - ys),
    )
    for box in group:
        for other in obstacles:
            across = np.maximum(other.left - box.right - xs, box.left + xs - other.right)
            up = np.maximum(other.bottom - box.top - ys, box.bottom + ys - other.top)
            np.minimum(room, np.maximum(across, up), out=room)
    return xs + 1j * ys, room
