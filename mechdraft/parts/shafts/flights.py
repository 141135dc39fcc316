"""The faces of a screw's helical flights. They are sewn to the turned ends, so no boolean ever meets a helix."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace, BRepBuilderAPI_Sewing
from OCP.BRepLib import BRepLib
from OCP.GCE2d import GCE2d_MakeSegment
from OCP.Geom import Geom_BSplineSurface, Geom_CylindricalSurface
from OCP.gp import gp_Ax3, gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from scipy.interpolate import BSpline, make_interp_spline

from mechdraft.calc.elements.extruder_screw import ExtruderScrew
from mechdraft.errors import BuildError
from mechdraft.language.messages import message
from mechdraft.shapes.vectors import Z

DEGREE = 5
STEP = 0.12
"""Between the points that a spline passes through, in radians."""
SEWING = 1e-3
Polar = tuple[float, float]
"""A radius, and an angle in radians."""


def axial_section(screw: ExtruderScrew) -> list[complex]:
    """Return a flight's corners as z + radius * 1j, from its middle."""
    root = complex(screw.root_thickness, screw.core_diameter)
    crest = complex(screw.crest_thickness, screw.crest_diameter)
    return [corner / 2 for corner in (-root.conjugate(), -crest.conjugate(), crest, root)]


def flight_area(screw: ExtruderScrew) -> float:
    """Return the area of all the flights in a section across the axis, by Pappus's theorem."""
    r = screw.core_diameter / 2
    height = (screw.crest_diameter - screw.core_diameter) / 2
    root = screw.root_thickness
    crest = screw.crest_thickness
    return 2 * math.pi * height * (r * (root + crest) / 2 + height * (root + 2 * crest) / 6) / screw.pitch


def _corners(screw: ExtruderScrew, z: float) -> list[Polar]:
    """Once round a section across the axis, four for each flight. At the land, the first flight is centred on -Y."""
    rate = 2 * math.pi / screw.lead
    corners = [
        (corner.imag, rate * (z - screw.land_length + index * screw.pitch + corner.real) - math.pi / 2)
        for index in range(screw.starts + 1)
        for corner in axial_section(screw)
    ]
    return corners[: 4 * screw.starts + 1]


def flighted(screw: ExtruderScrew, start: float, end: float) -> Iterator[cq.Face]:
    """Yield flanks, crests and the core between them, in slices so short that no face winds right round the axis."""
    sides = list(pairwise(_corners(screw, start)))
    rate = 2 * math.pi / screw.lead
    widest = max(b[1] - a[1] for a, b in sides)
    count = math.ceil((end - start) * rate / max(6 - widest, 0.7))  # each spans less than 6 radians
    rise = (end - start) / count
    faces = [(_band if a[0] == b[0] else _flank)(a, b, start, rise, rise * rate) for a, b in sides]
    for index in range(count):
        move = cq.Location((0, 0, index * rise), Z, math.degrees(index * rise * rate))
        yield from (face.copy().moved(move) for face in faces)


def _band(a: Polar, b: Polar, z: float, rise: float, twist: float) -> cq.Face:
    """A strip of a cylinder between two helices."""
    surface = Geom_CylindricalSurface(gp_Ax3(), a[0])
    points = [gp_Pnt2d(*p) for p in ((0, z), (b[1] - a[1], z), (b[1] - a[1] + twist, z + rise), (twist, z + rise))]
    edges = [
        BRepBuilderAPI_MakeEdge(GCE2d_MakeSegment(p, q).Value(), surface).Edge()
        for p, q in pairwise([*points, points[0]])
    ]
    for edge in edges:
        BRepLib.BuildCurves3d_s(edge, 1e-6, MaxSegment=200)
    outline = cq.Wire.assembleEdges([cq.Edge(edge) for edge in edges])
    face = cq.Face(BRepBuilderAPI_MakeFace(surface, outline.wrapped).Face())
    return face.rotate((0, 0, 0), Z, math.degrees(a[1]))


def _spline(a: Polar, b: Polar) -> BSpline:
    """An Archimedean spiral in the plane, with x + iy for values."""
    shares = np.linspace(0, 1, DEGREE + 3 + int(abs(b[1] - a[1]) / STEP))
    points = (a[0] + (b[0] - a[0]) * shares) * np.exp(1j * (a[1] + (b[1] - a[1]) * shares))
    return make_interp_spline(shares, points, DEGREE)


def _flank(a: Polar, b: Polar, z: float, rise: float, twist: float) -> cq.Face:
    """A spiral that turns as it rises. The poles of such a surface are the products of those of the two motions."""
    across = _spline(a, b)
    along = _spline((1, 0), (1, twist))
    heights = [z + rise * along.t[index + 1 : index + DEGREE + 1].mean() for index in range(len(along.c))]
    poles = TColgp_Array2OfPnt(1, len(across.c), 1, len(along.c))
    for (row, column), point in np.ndenumerate(np.outer(across.c, along.c)):
        poles.SetValue(row + 1, column + 1, gp_Pnt(point.real, point.imag, heights[column]))
    (u, u_counts), (v, v_counts) = _knots(across), _knots(along)
    surface = Geom_BSplineSurface(poles, u, v, u_counts, v_counts, DEGREE, DEGREE)
    return cq.Face(BRepBuilderAPI_MakeFace(surface, 1e-7).Face())


def _knots(spline: BSpline) -> tuple[TColStd_Array1OfReal, TColStd_Array1OfInteger]:
    values, counts = np.unique(spline.t, return_counts=True)
    knots = TColStd_Array1OfReal(1, len(values))
    multiplicities = TColStd_Array1OfInteger(1, len(values))
    for index, (value, count) in enumerate(zip(values, counts, strict=True), 1):
        knots.SetValue(index, float(value))
        multiplicities.SetValue(index, int(count))
    return knots, multiplicities


def _edge(a: Polar, b: Polar, z: float) -> cq.Edge:
    def point(value: complex) -> cq.Vector:
        return cq.Vector(value.real, value.imag, z)

    if a[0] == b[0]:
        return cq.Edge.makeThreePointArc(*(point(cmath.rect(a[0], t)) for t in (a[1], (a[1] + b[1]) / 2, b[1])))
    shares = np.linspace(0, 1, 60)
    return cq.Edge.makeSpline([point(value) for value in _spline(a, b)(shares)], parameters=list(shares))


def section(screw: ExtruderScrew, z: float) -> cq.Wire:
    """Return the outline of core and flights across the axis."""
    return cq.Wire.assembleEdges([_edge(a, b, z) for a, b in pairwise(_corners(screw, z))])


def flight_ends(screw: ExtruderScrew, z: float) -> Iterator[cq.Face]:
    """Yield the flat faces in which the flights stop, above the core."""
    corners = _corners(screw, z)
    for first in range(0, 4 * screw.starts, 4):
        ring = [*corners[first : first + 4], corners[first]]
        yield cq.Face.makeFromWires(cq.Wire.assembleEdges([_edge(a, b, z) for a, b in pairwise(ring)]))


def bare_core(screw: ExtruderScrew, start: float, end: float) -> Iterator[cq.Face]:
    """Return a length of core without flights, split where the flights meet it at its start."""
    corners = [corner for corner in _corners(screw, start) if corner[0] == screw.core_diameter / 2]
    return (_band(a, b, start, end - start, 0) for a, b in pairwise(corners))


def sewn(faces: Sequence[cq.Face]) -> cq.Solid:
    """Sew faces into one solid, or raise `BuildError` if they do not close."""
    sewing = BRepBuilderAPI_Sewing(SEWING)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    shells = cq.Shape.cast(sewing.SewedShape()).Shells()
    if sewing.NbFreeEdges() or len(shells) != 1:
        raise BuildError(message("the screw's flights do not close into one solid"))
    solid = cq.Solid.makeSolid(shells[0])
    BRepLib.EncodeRegularity_s(solid.wrapped, 0.01)  # so that the joints between slices are not drawn
    return solid
