"""Finds the places in a weldment that a welder cannot reach: sealed cells, and slits between plates."""

from itertools import combinations

import numpy as np
from scipy import ndimage

from mechdraft.calc.machines.press.frame.rules import WELDING_ROOM
from mechdraft.shapes.prisms import Prismatic, Round, Slab
from tests.aids.probing import holds


def _without_narrow_holes(body):
    """An electrode and a hand pass through none of these."""
    wide = [cut for cut in body.cuts if not isinstance(cut, Round) or cut.diameter >= WELDING_ROOM]
    return Prismatic(body.adds, tuple(wide))


def sealed_cells(body):
    """A point in each hollow that has no way out. The grid's planes are the faces of the body's prisms."""
    body = _without_narrow_holes(body)
    singles = [single for each in (*body.adds, *body.cuts) for single in each.singly()]
    levels = [np.unique([round(at) for each in singles for at in each.bounds[axis]]) for axis in range(3)]
    middles = [np.r_[own[0] - 1, (own[1:] + own[:-1]) / 2 + 0.013, own[-1] + 1] for own in levels]
    grid = np.stack(np.meshgrid(*middles, indexing="ij"), axis=-1)
    hollows, count = ndimage.label(~holds(body, grid.reshape(-1, 3)).reshape(grid.shape[:3]), np.ones((3, 3, 3)))
    shut = (grid[hollows == label] for label in range(1, count + 1) if label != hollows[0, 0, 0])
    return [tuple(points.mean(axis=0).round().tolist()) for points in shut if np.ptp(points, axis=0).min() > 10]


def slits(body):
    """Each two plates that face each other across less than the room for welding, and deeper than twice that gap."""
    plates = [each for each in body.adds if isinstance(each, Slab) and each.role]
    found = set()
    for a, b in combinations(plates, 2):
        lows, highs = np.maximum(a.bounds, b.bounds)[:, 0], np.minimum(a.bounds, b.bounds)[:, 1]
        gap, *shared = sorted(highs - lows)
        if -WELDING_ROOM < gap < -1 and min(shared) > max(-2 * gap, WELDING_ROOM):
            axis, middle = np.argmin(highs - lows), (lows + highs) / 2 + 0.013
            step = np.eye(3)[axis] * (1 - gap / 2)
            if holds(body, np.array([middle - step, middle, middle + step])).tolist() == [True, False, True]:
                found.add((a.role, b.role, round(-gap)))
    return sorted(found)
