"""Hiding the lines of one part behind other parts."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise

import numpy as np
import shapely
from shapely.ops import substring

from mechdraft.drafting.graphics import Arc, pairs, strokes
from mechdraft.drafting.views.projection import Curve
from mechdraft.drafting.views.raster import Raster


class OwnerMap:
    """Holds which part is seen at each pixel, or -1; `painted` marks the faces that a section has cut."""

    def __init__(self, raster: Raster, owner_of_triangle: np.ndarray) -> None:
        self.raster = raster
        self.cells = np.append(owner_of_triangle, -1)[raster.seen]
        self.painted = np.zeros(self.cells.shape, bool)

    def paint(self, region: shapely.Geometry, owner: int) -> None:
        """Give a cut face's pixels to its part."""
        for part in shapely.get_parts(region) if not region.is_empty else ():
            left, bottom, right, top = part.bounds
            (first_row, last_row), (first_column, last_column) = self._cells_of(
                np.array([left + bottom * 1j, right + top * 1j])
            )
            window = np.s_[first_row : last_row + 1, first_column : last_column + 1]
            points = self.raster.points(*np.ogrid[window])
            inside = shapely.contains_xy(part, points.real, points.imag)
            self.cells[window][inside] = owner
            self.painted[window] |= inside

    def _cells_of(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        cells = (points - self.raster.origin) / self.raster.step
        height, width = self.cells.shape
        rows = np.clip(np.rint(cells.imag), 1, height - 2).astype(int)
        columns = np.clip(np.rint(cells.real), 1, width - 2).astype(int)
        return rows, columns

    def near(self, points: np.ndarray, owner: int) -> np.ndarray:
        """Tell whether a part is seen at each point, or at a pixel next to it."""
        rows, columns = self._cells_of(points)
        around = self.cells[rows[:, None, None] + _STEPS[:, None], columns[:, None, None] + _STEPS]
        return (around == owner).any(axis=(1, 2))


_STEPS = np.array([-1, 0, 1])


def unhidden(curves: Mapping[int, Sequence[Curve]], owners: OwnerMap) -> dict[int, list[Curve]]:
    """Return what is seen of each part's curves. A line shows where its part is seen beside it.

    It can only vanish at another part's line, so it is cut just there.
    """
    flat = [(owner, curve) for owner, own in curves.items() for curve in own]
    paths = np.array([shapely.LineString(pairs(curve.points)) for _, curve in flat], dtype=object)
    tree = shapely.STRtree(paths)
    step = owners.raster.step
    kept: dict[int, list[Curve]] = {owner: [] for owner in curves}
    for (owner, curve), path in zip(flat, paths, strict=True):
        shares = np.linspace(0, 1, int(path.length / step) + 3)
        shows = owners.near(_along(curve, shares), owner)
        if shows.all():
            kept[owner].append(curve)
        elif shows.any():
            others = paths[[index for index in tree.query(path, "dwithin", 0.02) if flat[index][0] != owner]]
            meetings = np.concatenate(
                [shapely.get_coordinates(shapely.intersection(path, others)), _ends_on(path, others)]
            )
            stops = np.unique(
                [0, 1, *shapely.line_locate_point(path, shapely.points(meetings), normalized=True).round(6)]
            )
            kept[owner] += _visible_runs(curve, path, stops, shares, shows)
    return kept


def _ends_on(path: shapely.LineString, others: np.ndarray) -> np.ndarray:
    """Lines that stop at a path can miss it by a rounding error."""
    corners = shapely.get_coordinates(others)
    return corners[shapely.dwithin(path, shapely.points(corners), 0.02)]


def _along(curve: Curve, shares: np.ndarray) -> np.ndarray:
    if isinstance(curve, Arc):
        return curve.centre + curve.radius * np.exp(1j * np.radians(curve.start + curve.sweep * shares))
    points = np.array(curve.points)
    lengths = np.append(0, np.cumsum(abs(np.diff(points))))
    return np.interp(shares * lengths[-1], lengths, points)


def _visible_runs(
    curve: Curve, path: shapely.LineString, stops: np.ndarray, shares: np.ndarray, shows: np.ndarray
) -> Iterator[Curve]:
    def visible(piece: tuple[float, float]) -> bool:
        return bool(np.interp(np.linspace(*piece, 7)[1:-1], shares, shows).mean() > 0.6)  # by a vote of five points

    for seen, run in groupby(pairwise(map(float, stops)), visible):
        pieces = list(run)
        low, high = pieces[0][0], pieces[-1][1]
        if seen and isinstance(curve, Arc):
            yield Arc(
                curve.centre,
                curve.radius,
                (curve.start + curve.sweep * low) % 360,
                curve.sweep * (high - low),
                curve.pen,
            )
        elif seen:
            yield from strokes(substring(path, low, high, normalized=True), curve.pen)
