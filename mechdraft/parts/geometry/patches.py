"""Edges and faces put together by hand from sampled curves, for surfaces whose topology is known beforehand.

It is some fifty times quicker than making loose faces and sewing them.
"""

import cmath
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface, Geom_Circle, Geom_Line
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Vertex, TopoDS_Wire

DEGREE = 5
TOLERANCE = 2e-4
BUILDER = BRep_Builder()

Knots = tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger, int]


def _knots(values: Sequence[float], degree: int) -> Knots:
    reals = TColStd_Array1OfReal(1, len(values))
    counts = TColStd_Array1OfInteger(1, len(values))
    for index, value in enumerate(values, 1):
        reals.SetValue(index, value)
        counts.SetValue(index, degree + 1 if index in (1, len(values)) else 1)
    return reals, counts, degree


@cache
def _interpolation(count: int) -> tuple[np.ndarray, Knots]:
    """The matrix from so many points, at even steps from 0 to 1, to the poles of the spline through them."""
    steps = np.linspace(0, 1, count)
    skipped = (DEGREE + 1) // 2
    inner = steps[skipped:-skipped]
    knots = np.r_[np.zeros(DEGREE + 1), inner, np.ones(DEGREE + 1)]
    at = np.minimum(steps, 1 - 1e-15)[:, None]
    basis = ((knots[:-1] <= at) & (at < knots[1:])).astype(float)
    for degree in range(1, DEGREE + 1):
        rise = (at - knots[:-degree]) / np.maximum(knots[degree:] - knots[:-degree], 1e-30) * basis
        basis = rise[:, :-1] + (basis - rise)[:, 1:]
    return np.linalg.inv(basis), _knots([0, *inner, 1], DEGREE)


def spline(plan: np.ndarray, heights: np.ndarray) -> Geom_BSplineCurve:
    """Return the spline through points x + iy at their heights."""
    solve, knots = _interpolation(len(plan))
    poles = TColgp_Array1OfPnt(1, len(plan))
    for index, (at, z) in enumerate(zip((solve @ plan).tolist(), (solve @ heights).tolist(), strict=True), 1):
        poles.SetValue(index, gp_Pnt(at.real, at.imag, z))
    return Geom_BSplineCurve(poles, *knots)


def twisted(section: np.ndarray, turns: np.ndarray, heights: np.ndarray) -> Geom_BSplineSurface:
    """Return the surface swept by a section that is turned by so many radians at each height.

    Both of its parameters run from 0 to 1.
    """
    across, (u_knots, u_counts, _) = _interpolation(len(section))
    along, (v_knots, v_counts, _) = _interpolation(len(heights))
    poles = TColgp_Array2OfPnt(1, len(section), 1, len(heights))
    levels = (along @ heights).tolist()
    for row, line in enumerate(np.outer(across @ section, along @ np.exp(1j * turns)).tolist(), 1):
        for column, (at, z) in enumerate(zip(line, levels, strict=True), 1):
            poles.SetValue(row, column, gp_Pnt(at.real, at.imag, z))
    return Geom_BSplineSurface(poles, u_knots, v_knots, u_counts, v_counts, DEGREE, DEGREE)


@dataclass(frozen=True)
class PatchVertex:
    """This is an OCCT vertex with its cylindrical coordinates."""

    radius: float
    angle: float
    z: float
    shape: Any

    @staticmethod
    def at(radius: float, angle: float, z: float) -> "PatchVertex":
        """Make a vertex at a radius, an angle in radians and a height."""
        vertex = TopoDS_Vertex()
        plan = cmath.rect(radius, angle)
        BUILDER.MakeVertex(vertex, gp_Pnt(plan.real, plan.imag, z), TOLERANCE)
        return PatchVertex(radius, angle, z, vertex)

    def turned(self, angle: float, location: TopLoc_Location) -> "PatchVertex":
        """Return the same vertex, where a location turns it about Z by the angle."""
        return PatchVertex(self.radius, self.angle + angle, self.z, self.shape.Moved(location))


@dataclass(frozen=True)
class PatchEdge:
    """This is an OCCT edge with the `span` of its curve's parameter."""

    shape: Any
    span: tuple[float, float]

    @staticmethod
    def on(curve: Any, span: tuple[float, float], start: PatchVertex, end: PatchVertex) -> "PatchEdge":
        """Make the edge that follows a curve between two vertices."""
        edge = TopoDS_Edge()
        BUILDER.MakeEdge(edge, curve, TOLERANCE)
        BUILDER.Add(edge, start.shape)
        BUILDER.Add(edge, end.shape.Reversed())
        BUILDER.Range(edge, *span)
        return PatchEdge(edge, span)

    @staticmethod
    def arc(start: PatchVertex, end: PatchVertex) -> "PatchEdge":
        """Make an arc that runs anticlockwise about Z."""
        way = cmath.rect(1, start.angle)
        axes = gp_Ax2(gp_Pnt(0, 0, start.z), gp_Dir(0, 0, 1), gp_Dir(way.real, way.imag, 0))
        return PatchEdge.on(Geom_Circle(axes, start.radius), (0, end.angle - start.angle), start, end)

    @staticmethod
    def rising(start: PatchVertex, end: PatchVertex, count: int) -> "PatchEdge":
        """Make a line along Z, or a helix through so many points."""
        if start.angle == end.angle:
            plan = cmath.rect(start.radius, start.angle)
            line = Geom_Line(gp_Pnt(plan.real, plan.imag, 0), gp_Dir(0, 0, 1))
            return PatchEdge.on(line, (start.z, end.z), start, end)
        plan = start.radius * np.exp(1j * np.linspace(start.angle, end.angle, count))
        return PatchEdge.on(spline(plan, np.linspace(start.z, end.z, count)), (0, 1), start, end)

    def moved(self, location: TopLoc_Location) -> "PatchEdge":
        """Return the same edge at a location."""
        return PatchEdge(TopoDS.Edge(self.shape.Moved(location)), self.span)


Side = tuple[PatchEdge, int, Sequence[complex] | np.ndarray]
"""An edge; 1 or -1, as the face's outline runs with it or against it; and its path in the face's own parameters."""


def face(surface: Any, sides: Iterable[Side]) -> TopoDS_Face:
    """Make the face that the sides bound on a surface.

    Seen from where the surface's normal points, the sides go round anticlockwise. A straight path is two points.
    """
    made, outline = TopoDS_Face(), TopoDS_Wire()
    BUILDER.MakeFace(made, surface, TOLERANCE)
    BUILDER.MakeWire(outline)
    for edge, way, path in sides:
        if len(path) > 2:
            solve, knots = _interpolation(len(path))
            path = (solve @ path).tolist()
        else:
            knots = _knots(edge.span, 1)
        poles = TColgp_Array1OfPnt2d(1, len(path))
        for index, at in enumerate(path, 1):
            poles.SetValue(index, gp_Pnt2d(at.real, at.imag))
        BUILDER.UpdateEdge(edge.shape, Geom2d_BSplineCurve(poles, *knots), made, TOLERANCE)
        BUILDER.Add(outline, edge.shape if way > 0 else edge.shape.Reversed())
    outline.Closed(True)
    BUILDER.Add(made, outline)
    return made
