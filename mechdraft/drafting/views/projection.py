"""Visible edges and cut faces of solids, in a view's plane and at full size."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import compress
from typing import TypeVar

import cadquery as cq
import shapely
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepGProp import BRepGProp
from OCP.BRepLib import BRepLib
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_Circle, GeomAbs_Line
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt, gp_XYZ
from OCP.GProp import GProp_GProps
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopAbs import TopAbs_EDGE
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS
from shapely.geometry.base import BaseGeometry

from mechdraft.drafting.features import Axis, View
from mechdraft.drafting.graphics import Arc, Stroke, bearing, clipped, line, pairs
from mechdraft.drafting.views import topology
from mechdraft.shapes.vectors import ORIGIN, X, Y, dot, inner, minus, plus, turn

Curve = Stroke | Arc
C = TypeVar("C")
DEFLECTION = 0.005
INSET = 0.03
MOST_MIRRORED = 90
"""Faces; with more, halving takes longer than it saves."""
_FLAT = View("", X, Y)


@dataclass
class CutFace:
    """The face that a section makes in one part, and how it is hatched."""

    region: BaseGeometry
    metal: bool = True
    pattern: int = 0


@dataclass
class Projection:
    """Holds the visible edges and the cut faces of one view, at full size."""

    curves: list[Curve]
    cuts: list[CutFace] = field(default_factory=list)
    axes: Sequence[Axis] = ()
    """The conventional lines of an assembly's parts that show in this view."""


def cut_alone(shape: cq.Shape, view: View, metal: bool) -> Projection:
    """Return a removed section or a contour: the cutting plane, and nothing behind it."""
    faces = faces_in_plane(behind_plane(shape, view), view)
    return Projection(edges_of(faces, view), [CutFace(region_of(faces, view), metal)] if view.kind == "removed" else [])


def section_edges(behind: cq.Shape, view: View, region: BaseGeometry) -> list[Curve]:
    """Return the visible edges of what lies behind a cutting plane.

    Hidden-line removal now and then lets a line show through the cut face, which is `region`. And it loses the cut
    edge of a hollow sphere, which is also its silhouette.
    """
    curves = visible_edges(behind, view)
    if any(_entering(curves, region.buffer(-INSET, 2))):  # where solids touch, their edges rightly do
        inside = shapely.union_all([region_of([face], view).buffer(-INSET) for face in faces_in_plane(behind, view)])
        strays = list(compress(curves, _entering(curves, inside)))
        rests = [
            rest
            for rest in clipped(strays, inside, keep_inside=False)
            if abs(rest.points[-1] - rest.points[0]) > 5 * INSET
        ]
        curves = [*(curve for curve in curves if curve not in strays), *rests]
    if any(face.geomType() == "SPHERE" for face in topology.faces(behind)):
        return tidy([*curves, *edges_of(faces_in_plane(behind, view), view)])
    return curves


def _entering(curves: Iterable[Curve], region: BaseGeometry) -> Iterator[bool]:
    """Of an arc only its points count, as its chords cut into the face that it bounds."""
    shapely.prepare(region)
    for curve in curves:
        trace = shapely.multipoints if isinstance(curve, Arc) else shapely.linestrings
        yield region.intersects(trace(pairs(curve.points)))


def behind_plane(shape: cq.Shape, view: View) -> cq.Shape:
    """Return what is left of a shape when all between the cutting plane and the viewer is taken away."""
    assert view.cut is not None
    bounds = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, bounds)  # loose, and so much quicker than the shape's own box
    box = cq.BoundBox(bounds)
    centre = box.center.toTuple()
    size = box.DiagonalLength + 10
    height = inner(plus(centre, view.cut, -1), view.normal)
    plane = cq.Plane(plus(centre, view.normal, -height), view.right, view.normal)
    block = cq.Solid.makeBox(size, size, size + abs(height), (-size / 2, -size / 2, 0)).moved(cq.Location(plane))
    return cq.Compound.makeCompound(
        [
            piece
            for solid in topology.solids(shape)
            for piece in topology.solids(cq.Shape.cast(BRepAlgoAPI_Cut(solid.wrapped, block.wrapped).Shape()))
        ]
    )


def faces_in_plane(shape: cq.Shape, view: View) -> list[cq.Face]:
    """Return the faces that lie in the view's cutting plane."""

    def in_plane(face: cq.Face) -> bool:
        if face.geomType() != "PLANE" or abs(inner(face.normalAt().toTuple(), view.normal)) < 0.9999:
            return False
        return abs(inner(plus(topology.vertices(face)[0].toTuple(), view.cut or ORIGIN, -1), view.normal)) < 1e-4

    return [face for face in topology.faces(shape) if in_plane(face)]


def edges_of(faces: Iterable[cq.Face], view: View) -> list[Curve]:
    """Return the edges of faces that are parallel to the view."""
    return tidy(_curve(edge, view) for face in faces for edge in topology.edges(face))


def region_of(faces: Iterable[cq.Face], view: View) -> BaseGeometry:
    """Return the area that faces parallel to the view cover."""
    regions = []
    for face in faces:
        paths = [
            shapely.LineString(pairs(_sampled(BRepAdaptor_Curve(edge.wrapped), view))) for edge in topology.edges(face)
        ]
        regions.append(shapely.build_area(shapely.union_all(paths, grid_size=1e-3)))
    return shapely.union_all(regions)


def visible_edges(shape: cq.Shape, view: View) -> list[Curve]:
    """Return the sharp edges and silhouettes. Edges between tangent faces are left out, as on a drawing."""
    algorithm = HLRBRep_Algo()
    algorithm.Add(_near_half(shape, view).wrapped)
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*view.normal), gp_Dir(*view.right))))
    algorithm.Update()
    algorithm.Hide()
    result = HLRBRep_HLRToShape(algorithm)
    curves = []
    for compound in (result.VCompound(), result.OutLineVCompound()):
        if not compound.IsNull():
            BRepLib.BuildCurves3d_s(compound, 1e-4)
            curves += [_curve(edge, _FLAT) for edge in topology.edges(cq.Shape.cast(compound))]
    return tidy(curves)


def _near_half(shape: cq.Shape, view: View) -> cq.Shape:
    """Return the near half of a shape whose far half mirrors it, and so is hidden; else the whole.

    Hidden-line removal takes up to a second over two curves that lie on each other, as those of a keyway's two sides
    do.
    """
    edges = TopExp_Explorer(shape.wrapped, TopAbs_EDGE)
    while edges.More() and BRepAdaptor_Curve(TopoDS.Edge(edges.Current())).GetType() in (GeomAbs_Line, GeomAbs_Circle):
        edges.Next()
    if not edges.More() or len(faces := topology.faces(shape)) > MOST_MIRRORED or len(topology.solids(shape)) != 1:
        return shape
    middle = sum(inner(face.Center().toTuple(), view.normal) for face in faces) / len(faces)
    halving = View("", minus(view.right), view.up, cut=plus(ORIGIN, view.normal, middle))
    return behind_plane(shape, halving) if is_mirrored(shape, halving) else shape


def is_mirrored(shape: cq.Shape, view: View) -> bool:
    """Tell whether the cutting plane is one of symmetry: each face has a twin beyond it, which leans the other way."""
    if len(faces := topology.faces(shape)) > MOST_MIRRORED:
        return False
    surfaces: dict[object, GProp_GProps] = defaultdict(GProp_GProps)  # a seam parts a face on one side alone
    for face in faces:
        BRepGProp.SurfaceProperties_s(face.wrapped, inertia := GProp_GProps())
        surfaces[BRep_Tool.Surface_s(face.wrapped)].Add(inertia)
    found = []
    for inertia in surfaces.values():
        at = inertia.CentreOfMass().Coord()
        lean = gp_XYZ(*view.normal).Multiplied(inertia.MatrixOfInertia()) / inertia.Mass() ** 1.5
        found.append((view.flat(at), inner(plus(at, view.cut or ORIGIN, -1), view.normal), view.flat(lean.Coord())))
    return all(
        any(abs(at - other) + abs(depth + beyond) + abs(lean + back) < 0.01 for other, beyond, back in found)
        for at, depth, lean in found
    )


def _sampled(curve: BRepAdaptor_Curve, view: View) -> list[complex]:
    sampler = GCPnts_QuasiUniformDeflection(curve, DEFLECTION)
    return [view.flat(sampler.Value(index).Coord()) for index in range(1, sampler.NbPoints() + 1)]


def _curve(edge: cq.Edge, view: View) -> Curve:
    """An edge that lies parallel to the view's plane."""
    curve = BRepAdaptor_Curve(edge.wrapped)
    first, last = curve.FirstParameter(), curve.LastParameter()
    start, end = view.flat(curve.Value(first).Coord()), view.flat(curve.Value(last).Coord())
    if curve.GetType() == GeomAbs_Line:
        return line(start, end, "outline")
    if curve.GetType() == GeomAbs_Circle:
        circle = curve.Circle()
        centre = view.flat(circle.Location().Coord())
        anticlockwise = inner(circle.Axis().Direction().Coord(), view.normal) > 0
        begins = bearing((start if anticlockwise else end) - centre)
        return Arc(centre, circle.Radius(), begins % 360, min(360.0, math.degrees(last - first)), "outline")
    return _straightened(_sampled(curve, view))


def _straightened(points: list[complex]) -> Stroke:
    """A circle seen on edge comes as a spline that runs to and fro along one line."""
    far = max(points, key=lambda point: abs(point - points[0]))
    other = max(points, key=lambda point: abs(point - far))
    if far != other and all(abs(((point - far) / (other - far)).imag) * abs(other - far) < 1e-3 for point in points):
        return line(other, far, "outline")
    return Stroke(tuple(points), "outline")


def tidy(curves: Iterable[Curve]) -> list[Curve]:
    """Join the lines and arcs that overlap or continue each other, so that nothing is drawn twice."""
    lines: dict[tuple[float, float, str], list[tuple[float, float, Stroke]]] = defaultdict(list)
    arcs: dict[tuple[float, float, float, str], list[tuple[float, float, Arc]]] = defaultdict(list)
    others: dict[frozenset[tuple[float, float]], Stroke] = {}
    for curve in curves:
        if isinstance(curve, Arc):
            key = (_snap(curve.centre.real), _snap(curve.centre.imag), _snap(curve.radius), curve.pen)
            arcs[key].append((curve.start, curve.start + curve.sweep, curve))
        elif len(curve.points) > 2:
            others[frozenset((_snap(p.real), _snap(p.imag)) for p in curve.points)] = curve
        elif abs(step := curve.points[1] - curve.points[0]) > 5e-3:
            angle = round(bearing(step), 2) % 180
            ends = sorted(dot(point, turn(angle)) for point in curve.points)
            lines[angle, _snap(dot(curve.points[0], 1j * turn(angle))), curve.pen].append((ends[0], ends[1], curve))
    result: list[Curve] = list(others.values())
    for (angle, _, _), spans in lines.items():
        for low, high, stroke in _joined(spans):
            along = turn(angle)
            base = stroke.points[0] - along * dot(stroke.points[0], along)
            result.append(line(base + along * low, base + along * high, stroke.pen))
    for sweeps in arcs.values():
        runs = _joined(sweeps)
        while len(runs) > 1 and runs[-1][1] >= runs[0][0] + 360 - 1e-2:  # across the zero direction
            _, first_end, _ = runs.pop(0)
            start, last_end, arc = runs.pop()
            runs.append((start, max(last_end, first_end + 360), arc))
        result += [Arc(arc.centre, arc.radius, low, min(360.0, high - low), arc.pen) for low, high, arc in runs]
    return result


def _snap(value: float) -> float:
    return round(value + 1.23e-3, 2)  # the offset keeps round sizes away from the edges of the bins


def _joined(spans: list[tuple[float, float, C]]) -> list[tuple[float, float, C]]:
    runs: list[tuple[float, float, C]] = []
    for low, high, source in sorted(spans, key=lambda span: span[:2]):
        if runs and low <= runs[-1][1] + 1e-2:
            run_low, run_high, first = runs[-1]
            runs[-1] = run_low, max(run_high, high), first
        else:
            runs.append((low, high, source))
    return runs
