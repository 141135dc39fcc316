"""A shape's members, in CadQuery's order.

CadQuery's own methods end each list on a C++ exception, which takes half a millisecond; a build asks thousands of
times.
"""

import cadquery as cq
from OCP.BRep import BRep_Tool
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_ShapeEnum, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape


def _members(shape: cq.Shape, kind: TopAbs_ShapeEnum) -> list[TopoDS_Shape]:
    TopExp.MapShapes_s(shape.wrapped, kind, found := TopTools_IndexedMapOfShape())
    return [found.FindKey(index + 1) for index in range(found.Extent())]


def solids(shape: cq.Shape) -> list[cq.Solid]:
    """Return a shape's solids, each once."""
    return [cq.Solid(each) for each in _members(shape, TopAbs_SOLID)]


def faces(shape: cq.Shape) -> list[cq.Face]:
    """Return a shape's faces, each once."""
    return [cq.Face(each) for each in _members(shape, TopAbs_FACE)]


def edges(shape: cq.Shape) -> list[cq.Edge]:
    """Return those of a shape's edges that have a length."""
    return [cq.Edge(each) for each in _members(shape, TopAbs_EDGE) if not BRep_Tool.Degenerated_s(TopoDS.Edge(each))]


def vertices(shape: cq.Shape) -> list[cq.Vertex]:
    """Return a shape's vertices, each once."""
    return [cq.Vertex(each) for each in _members(shape, TopAbs_VERTEX)]
