"""A depth buffer: which triangle is seen at each pixel of a parallel projection."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np


@dataclass(frozen=True)
class Raster:
    """This is a picture of triangles' numbers.

    `seen[row, column]` is a triangle's index, or -1. Rows run upwards from `origin`, and pixels are `step` wide.
    """

    seen: np.ndarray
    origin: complex
    step: float

    def points(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Return where pixels lie in the view."""
        return self.origin + (columns + 1j * rows) * self.step


def _runs(first: np.ndarray, last: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every whole number in each range, with the index of its range."""
    counts = np.maximum(last - first + 1, 0)
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + np.repeat(first + counts - np.cumsum(counts), counts)


def rasterise(triangles: np.ndarray, pixels: int, ceilings: np.ndarray | None = None) -> Raster:
    """Find the nearest triangle at each pixel. `triangles[n, 3, 3]` are in view axes, Z towards the viewer.

    Those that face away are left out, and what is above its triangle's ceiling is cut away.
    """
    (x0, y0, z0), (x1, y1, z1), (x2, y2, z2) = np.ascontiguousarray(triangles.transpose(1, 2, 0))
    low = np.array([min(each.min() for each in axis) for axis in ((x0, x1, x2), (y0, y1, y2))])
    size = np.array([max(each.max() for each in axis) for axis in ((x0, x1, x2), (y0, y1, y2))]) - low
    step = size.max() / pixels
    low = low - 1.37 * step  # an odd margin keeps round sizes off the pixels' centres
    width, height = (size / step).astype(int) + 4
    shown = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0) > 1e-9 * step**2
    if ceilings is not None:
        shown &= np.minimum(np.minimum(z0, z1), z2) <= ceilings
    faces = np.flatnonzero(shown)
    x0, x1, x2 = ((each[faces] - low[0]) / step for each in (x0, x1, x2))
    y0, y1, y2 = ((each[faces] - low[1]) / step for each in (y0, y1, y2))
    z0, rise1, rise2 = z0[faces], (z1 - z0)[faces], (z2 - z0)[faces]
    area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)
    along = (rise1 * (y2 - y0) - rise2 * (y1 - y0)) / area
    upward = (rise2 * (x1 - x0) - rise1 * (x2 - x0)) / area

    bottom, top = np.minimum(np.minimum(y0, y1), y2), np.maximum(np.maximum(y0, y1), y2)
    face, row = _runs(np.ceil(bottom).astype(int), np.floor(top).astype(int))
    left, right = np.zeros(len(row)), np.full(len(row), width - 1.0)
    for (xa, ya), (xb, yb) in pairwise(((x0, y0), (x1, y1), (x2, y2), (x0, y0))):
        slope = (xb - xa) / np.where(yb == ya, 1, yb - ya)
        rising = np.sign(yb - ya)[face]
        crossing = xa[face] + (row - ya[face]) * slope[face]
        left, right = (
            np.where(rising < 0, np.maximum(left, crossing), left),
            np.where(rising > 0, np.minimum(right, crossing), right),
        )
    first, last = np.ceil(left).astype(int), np.floor(right).astype(int)
    kept = first <= last
    face = face[kept]
    row = row[kept]
    first = first[kept]
    last = last[kept]

    start = (z0 - along * x0 - upward * y0)[face] + upward[face] * row
    counts = last - first + 1
    column = np.arange(counts.sum()) + np.repeat(first + counts - np.cumsum(counts), counts)
    depth = np.repeat(start, counts) + np.repeat(along[face], counts) * column
    cell = np.repeat(row * width, counts) + column
    owner = np.repeat(faces[face], counts)
    if ceilings is not None:
        depth[depth > np.repeat(ceilings[faces[face]], counts)] = -np.inf
    nearest = np.full(width * height, -np.finfo(float).max)
    np.maximum.at(nearest, cell, depth)
    seen = np.full(width * height, -1)
    front = depth >= nearest[cell]
    seen[cell[front]] = owner[front]
    return Raster(seen.reshape(height, width), complex(*low), float(step))
