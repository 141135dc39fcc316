"""Which faces of a solid a drawing's features are about."""

from collections.abc import Collection
from dataclasses import dataclass

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_Cylinder, GeomAbs_Plane
from OCP.TopAbs import TopAbs_REVERSED

from mechdraft.drafting.features import Cylinder, Flat
from mechdraft.parts.geometry.mesh import vertices_of
from mechdraft.shapes.vectors import Vec

NEAR = 0.011


@dataclass(frozen=True)
class _Surface:
    """A plane has no radius, and `way` is its outward normal."""

    face: cq.Face
    origin: np.ndarray
    way: np.ndarray
    radius: float


class FaceFinder:
    """Finds a solid's faces by the surfaces and points that a drawing declares."""

    def __init__(self, members: Collection[cq.Shape]) -> None:
        self.faces, self.edges = ([each for each in members if isinstance(each, kind)] for kind in (cq.Face, cq.Edge))
        self.planes: list[_Surface] = []
        self.cylinders: list[_Surface] = []
        for face in self.faces:
            surface = BRepAdaptor_Surface(face.wrapped, False)
            if surface.GetType() == GeomAbs_Plane:
                axes = surface.Plane().Position()
                outwards = 1 if axes.Direct() != (face.wrapped.Orientation() == TopAbs_REVERSED) else -1
                way = outwards * np.array(axes.Direction().Coord())
                self.planes.append(_Surface(face, np.array(axes.Location().Coord()), way, 0))
            elif surface.GetType() == GeomAbs_Cylinder:
                cylinder = surface.Cylinder()
                origin, way = cylinder.Location().Coord(), cylinder.Axis().Direction().Coord()
                self.cylinders.append(_Surface(face, np.array(origin), np.array(way), cylinder.Radius()))

    def of(self, surface: Cylinder | Flat) -> list[cq.Face]:
        """Return the faces that a declared surface stands for."""
        return self.round(surface) if isinstance(surface, Cylinder) else self.flat(surface)

    def round(self, cylinder: Cylinder) -> list[cq.Face]:
        """Return all faces that lie on a cylinder, since a slot or a seam may part them."""
        start = np.array(cylinder.start)
        step = np.subtract(cylinder.end, cylinder.start)
        length = float(np.linalg.norm(step))
        found = []
        for each in self.cylinders:
            if abs(2 * each.radius - cylinder.diameter) < NEAR and abs(each.way @ step) > 0.9999 * length:
                along = _offsets(each.face, cylinder.start, tuple(step / length))
                if _off_axis(each, start) < NEAR and min(along.max(), length) - max(along.min(), 0) > NEAR:
                    found.append(each.face)
        return found

    def flat(self, flat: Flat) -> list[cq.Face]:
        """Return the nearest face that lies in a plane and faces the same way, if there is one."""
        facing = [each for each in self._planes_at(flat.a, flat.normal) if each.way @ flat.normal > 0]
        return _nearest([each.face for each in facing], flat.a)

    def station(self, point: Vec, along: Vec) -> list[cq.Shape]:
        """Return what a length ends on: a plane across it, a cylinder's axis or side, an edge, or the middle of a
        face.
        """
        across = [each for each in self.cylinders if abs(each.way @ along) < 1e-6]
        centred = [each for each in across if _off_axis(each, np.array(point)) < NEAR]
        level = [(each, abs((each.origin - point) @ along)) for each in across]
        choices = (
            self._planes_at(point, along),
            centred,
            [each for each, off in level if abs(off - each.radius) < NEAR],
            [each for each, off in level if off < NEAR],
        )
        if surfaces := next(filter(None, choices), []):
            return _nearest([each.face for each in sorted(surfaces, key=lambda each: -each.radius)], point)
        edges = [each for each in self.edges if abs(_offsets(each, point, along)).max() < NEAR]
        return _nearest(edges or [f for f in self.faces if abs(_offsets(f, point, along).mean()) < NEAR], point)

    def _planes_at(self, point: Vec, normal: Vec) -> list[_Surface]:
        return [
            each
            for each in self.planes
            if abs(each.way @ normal) > 0.99999 and abs((each.origin - point) @ each.way) < NEAR
        ]


def _off_axis(cylinder: _Surface, point: np.ndarray) -> float:
    step = point - cylinder.origin
    return float(np.linalg.norm(step - cylinder.way * (step @ cylinder.way)))


def _offsets(shape: cq.Shape, point: Vec, along: Vec) -> np.ndarray:
    """Of its corners from a point, along a direction."""
    return (vertices_of(shape) - point) @ along


def _nearest(shapes: list[cq.Shape], point: Vec) -> list[cq.Shape]:
    mark = cq.Vertex.makeVertex(*point)
    return [min(shapes, key=lambda each: round(each.distance(mark), 3))] if len(shapes) > 1 else shapes
