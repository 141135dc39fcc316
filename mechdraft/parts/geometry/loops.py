"""Closed plane contours of lines and arcs, as a cutting machine follows them."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import cadquery as cq
import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GeomAbs import GeomAbs_Circle, GeomAbs_Line
from OCP.TopAbs import TopAbs_REVERSED

from mechdraft.shapes.tooth import Tooth

TOLERANCE = 0.002
"""How far an arc may stray from the curve that it stands for, in mm."""
SAMPLES = 129

Corner = tuple[complex, float]
"""A point, and the bulge of the piece that begins there: the tangent of a quarter of its anticlockwise sweep."""


@dataclass(frozen=True)
class Loop:
    """This is a closed run of lines and arcs."""

    corners: tuple[Corner, ...]

    @property
    def pieces(self) -> Iterator[tuple[complex, complex, float]]:
        """Yield each line or arc as its start, its end and its bulge."""
        for (start, bulge), (end, _) in zip(self.corners, self.corners[1:] + self.corners[:1], strict=True):
            yield start, end, bulge

    @cached_property
    def region(self) -> shapely.Polygon:
        """Return a polygon that roughly follows it."""
        points = []
        for start, end, bulge in self.pieces:
            count = math.ceil(32 * math.atan(abs(bulge)))
            centre = _centre(start, end, bulge) if bulge else start
            points += [
                centre + (start - centre) * cmath.rect(1, 4 * math.atan(bulge) * n / count) for n in range(count)
            ]
            if not count:
                points.append(start)
        return shapely.Polygon([(point.real, point.imag) for point in points])

    @property
    def circle(self) -> tuple[complex, float] | None:
        """Return its centre and radius, if it is one."""
        if not all(bulge for _, bulge in self.corners):
            return None
        first, *others = (_centre(*piece) for piece in self.pieces)
        return (first, abs(self.corners[0][0] - first)) if all(abs(at - first) < 1e-4 for at in others) else None

    def moved(self, shift: complex) -> "Loop":
        """Return it shifted."""
        return Loop(tuple((point + shift, bulge) for point, bulge in self.corners))


def _centre(start: complex, end: complex, bulge: float) -> complex:
    return (start + end) / 2 + 1j * (end - start) * (1 - bulge**2) / (4 * bulge)


def _bulge(start: complex, on_arc: complex, end: complex) -> float:
    bulge = math.tan(cmath.phase((end - on_arc) / (on_arc - start)) / 2)
    return bulge if abs(bulge * (end - start)) > 1e-6 else 0.0


def fitted(points: Sequence[complex]) -> list[Corner]:
    """Fit arcs through close points of a smooth curve, up to but without its last point."""
    start = points[0]
    middle = len(points) // 2
    end = points[-1]
    if len(points) < 3:
        return [(start, 0.0)]
    if abs(end - start) > 1e-6 and abs(bulge := _bulge(start, points[middle], end)) <= 1:
        along = np.array(points)
        if bulge:
            centre = _centre(start, end, bulge)
            errors = abs(along - centre) - abs(start - centre)
        else:
            errors = ((along - start) / (end - start)).imag * abs(end - start)
        if abs(errors).max() <= TOLERANCE:
            return [(start, bulge)]
    return [*fitted(points[: middle + 1]), *fitted(points[middle:])]


def _tidied(corners: Sequence[Corner]) -> Loop:
    """Without pieces of no length, and with each straight run as one line."""
    long = [(start, bulge) for start, end, bulge in Loop(tuple(corners)).pieces if abs(end - start) > 1e-4]
    kept = []
    for index, (start, end, bulge) in enumerate(Loop(tuple(long)).pieces):
        before, curved = long[index - 1]
        if bulge or curved or abs(cmath.phase((end - start) / (start - before))) > 1e-7:
            kept.append((start, bulge))
    return Loop(tuple(kept))


def loop_of(wire: cq.Wire, flat: Callable[[tuple[float, float, float]], complex]) -> Loop:
    """Follow a plane wire with lines and arcs. `flat` takes its points into the plane."""
    corners = []
    explorer = BRepTools_WireExplorer(wire.wrapped)
    while explorer.More():
        curve = BRepAdaptor_Curve(explorer.Current())
        count = {GeomAbs_Line: 2, GeomAbs_Circle: 9}.get(curve.GetType(), SAMPLES)
        steps = np.linspace(curve.FirstParameter(), curve.LastParameter(), count)
        points = [flat(curve.Value(step).Coord()) for step in steps]
        corners += fitted(points[::-1] if explorer.Current().Orientation() == TopAbs_REVERSED else points)
        explorer.Next()
    return _tidied(corners)


def toothed(tooth: Tooth, phase: float) -> Loop:
    """Return the outline of a spur gear's teeth. `phase` is the angle of a tooth's middle, in degrees."""
    pitch = 2 * math.pi / tooth.teeth
    fillet, flank = (
        [cmath.rect(radius, -angle) for radius, angle in curve]
        for curve in (tooth.fillet(SAMPLES), tooth.flank(SAMPLES, tooth.tip_diameter / 2))
    )
    back_flank, back_fillet = ([point.conjugate() for point in reversed(curve)] for curve in (flank, fillet))
    tip = -2 * cmath.phase(flank[-1])
    root = pitch + 2 * cmath.phase(fillet[0])
    one = [*fitted(fillet), *fitted(flank), (flank[-1], math.tan(tip / 4))]
    one += [*fitted(back_flank), *fitted(back_fillet), (back_fillet[-1], math.tan(root / 4))]
    turns = (cmath.rect(1, math.radians(phase) + index * pitch) for index in range(tooth.teeth))
    return _tidied([(point * turn, bulge) for turn in turns for point, bulge in one])
