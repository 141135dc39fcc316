"""Triangles from solids."""

import cadquery as cq
import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.TopAbs import TopAbs_FACE, TopAbs_REVERSED, TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS

Mesh = tuple[np.ndarray, np.ndarray]
ANGLE = 0.6
"""The most that a triangle spans, in radians."""


def _matrix(location: TopLoc_Location) -> np.ndarray:
    value = location.Transformation().Value
    return np.array([[value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)] + [[0, 0, 0, 1]])


def matrix(location: cq.Location) -> np.ndarray:
    """Return a location as a 4 by 4 matrix."""
    return _matrix(location.wrapped)


def _moved(points: np.ndarray, move: np.ndarray) -> np.ndarray:
    return points @ move[:3, :3].T + move[:3, 3]


def transformed(points: np.ndarray, location: cq.Location) -> np.ndarray:
    """Return rows of points moved by a location."""
    return _moved(points, matrix(location))


def tessellate(shape: cq.Shape, deflection: float = 0.1, angle: float = ANGLE) -> Mesh:
    """Return vertices, and triangles that wind anticlockwise seen from outside.

    Faces share no vertices, so edges stay sharp. A face that stands in several places, as a tooth's do, is meshed
    once.
    """
    BRepMesh_IncrementalMesh(shape.wrapped, deflection, False, angle, False)
    vertices = []
    triangles = []
    count = 0
    known: dict[int, Mesh] = {}
    faces = TopExp_Explorer(shape.wrapped, TopAbs_FACE)
    nowhere = TopLoc_Location()
    while faces.More():
        face = TopoDS.Face(faces.Current())
        location = TopLoc_Location()
        mesh = BRep_Tool.Triangulation_s(face, location)
        if (key := hash(face.Located(nowhere))) not in known:
            nodes = np.array([mesh.Node(index).Coord() for index in range(1, mesh.NbNodes() + 1)])
            known[key] = nodes, np.array([mesh.Triangle(index).Get() for index in range(1, mesh.NbTriangles() + 1)]) - 1
        nodes, own = known[key]
        vertices.append(nodes if location.IsIdentity() else _moved(nodes, _matrix(location)))
        triangles.append(count + (own[:, ::-1] if face.Orientation() == TopAbs_REVERSED else own))
        count += len(nodes)
        faces.Next()
    BRepTools.Clean_s(shape.wrapped, True)  # a mesh left on the shape would change its bounding box
    return np.concatenate(vertices), np.concatenate(triangles)


def bounds_of(shape: cq.Shape) -> np.ndarray:
    """Return the least and the most along each axis.

    It is quick, and may be wide round a curved face that is cut short.
    """
    BRepBndLib.Add_s(shape.wrapped, box := Bnd_Box(), False)
    return np.reshape(box.Get(), (2, 3)).T


def vertices_of(shape: cq.Shape) -> np.ndarray:
    """Return a shape's vertices, each as often as an edge ends on it."""
    found = []
    vertices = TopExp_Explorer(shape.wrapped, TopAbs_VERTEX)
    while vertices.More():
        found.append(BRep_Tool.Pnt_s(TopoDS.Vertex(vertices.Current())).Coord())
        vertices.Next()
    return np.array(found)
