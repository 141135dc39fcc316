"""The contours that a part is cut or turned to, from sections of its blanks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import cadquery as cq
import numpy as np
import shapely
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.gp import gp_Dir, gp_Lin, gp_Pnt
from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector

from mechdraft.drafting.features import Thread
from mechdraft.drafting.views import topology
from mechdraft.parts.blank import Blank
from mechdraft.parts.geometry.loops import Loop, loop_of, toothed
from mechdraft.parts.geometry.mesh import bounds_of, vertices_of
from mechdraft.parts.geometry.solids import wire
from mechdraft.parts.part import Part
from mechdraft.shapes.prisms import ACROSS, ALONG_X, ALONG_Z, point_of
from mechdraft.shapes.vectors import X, Y, Z

FLAT, FULL = 0.25, 0.7
"""A part is a plate if it is this thin for its width, and fills this much of its profile."""
MOST_LEVELS = 3


@dataclass(frozen=True)
class CamContour:
    """This is one piece's outline for a cutting machine or a lathe.

    The first loop is the outside. `thickness` is that of a profile.
    """

    kind: str
    loops: tuple[Loop, ...]
    thickness: float = 0.0


def contours_of(part: Part) -> list[CamContour]:
    """Return a part's contours for CAM, through its cache."""

    def rows() -> list[Any]:
        return [(each.kind, list(map(_corner_rows, each.loops)), each.thickness) for each in _all_contours(part)]

    return [
        CamContour(kind, tuple(map(_loop_from_rows, loops)), thickness)
        for kind, loops, thickness in part.cache.data("contours", rows)
    ]


def _corner_rows(loop: Loop) -> list[tuple[float, float, float]]:
    return [(at.real, at.imag, bulge) for at, bulge in loop.corners]


def _loop_from_rows(rows: Sequence[Sequence[float]]) -> Loop:
    return Loop(tuple((complex(x, y), bulge) for x, y, bulge in rows))


def _all_contours(part: Part) -> list[CamContour]:
    """Return the contours of its blanks; or, where it declares none, its profile if it is a plain plate."""
    if part.blanks:
        return [contour for blank in part.blanks for contour in _contours(part, blank)]
    thickness, width, _ = sorted(np.ptp(bounds_of(part.outline), axis=1))
    if thickness > FLAT * width or part.material.name.startswith("cast") or len(topology.solids(part.outline)) > 1:
        return []
    found = _contours(part, Blank("profile", lambda: part.outline))
    area = sum(each.loops[0].region.area - sum(hole.region.area for hole in each.loops[1:]) for each in found)
    return found if part.outline.Volume() >= FULL * area * thickness else []


def _contours(part: Part, blank: Blank) -> list[CamContour]:
    body = blank.body()
    bounds = bounds_of(body)
    if blank.kind == "turning":
        start, end = bounds[ALONG_Z] + (-1, 1)
        reach = bounds[ALONG_X].max() + 1
        half = wire([start, end, end + reach * 1j, start + reach * 1j], lambda at: (at.imag, 0, at.real))
        faces = topology.faces(_common(cq.Face.makeFromWires(half), body))
        return [
            CamContour("turning", (loop_of(f.outerWire(), lambda at: complex(at[ALONG_Z], at[ALONG_X])),))
            for f in faces
        ]
    axis = int(np.ptp(bounds, axis=1).argmin()) if blank.axis is None else blank.axis
    whole = part.outline if blank.kind == "plate" else body
    sections = [_section(body, whole, axis, level, bounds) for level in _levels(body, axis, bounds[axis])]
    outsides = max(([each[0] for each in section] for section in sections), key=_area)
    loops: list[Loop] = []
    for section in sections:
        loops += [loop for piece in section for loop in piece]
    holes = _holes(loops, part, whole, axis, bounds[axis])
    if blank.tooth:
        outsides = [toothed(blank.tooth, blank.phase)]
    thickness = round(blank.width or float(np.ptp(bounds[axis])), 2)
    return [
        CamContour(blank.kind, (outside, *(hole for hole in holes if outside.region.contains(hole.region))), thickness)
        for outside in outsides
    ]


def _common(face: cq.Shape, body: cq.Shape) -> cq.Shape:
    return cq.Shape.cast(BRepAlgoAPI_Common(face.wrapped, body.wrapped).Shape())


def _area(loops: Sequence[Loop]) -> float:
    return sum(loop.region.area for loop in loops)


def _levels(body: cq.Shape, axis: int, span: np.ndarray) -> list[float]:
    """Within the thickest of the layers in which its section stays the same; beside the middle, where holes cross."""
    steps = sorted({round(at, 3) for at in (*span, *vertices_of(body)[:, axis].tolist())})
    layers = sorted(pairwise(steps), key=lambda layer: round(layer[0] - layer[1], 3))
    thick = [(low, high) for low, high in layers[:MOST_LEVELS] if high - low > 0.1 * (layers[0][1] - layers[0][0])]
    return [0.77 * low + 0.23 * high for low, high in thick]


def _section(body: cq.Shape, whole: cq.Shape, axis: int, level: float, bounds: np.ndarray) -> list[list[Loop]]:
    """For each piece of it, the outside and then the holes."""
    across = ACROSS[axis]
    (left, right), (bottom, top) = (bounds[each] + (-1, 1) for each in across)
    corners = [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]
    cut = _common(cq.Face.makeFromWires(wire(corners, lambda at: point_of(axis, at, level))), body)
    faces = topology.faces(cut if whole is body else _common(cut, whole).clean())
    return [
        [loop_of(each, lambda at: complex(at[across[0]], at[across[1]])) for each in (f.outerWire(), *f.innerWires())]
        for f in faces
    ]


def _holes(loops: Sequence[Loop], part: Part, whole: cq.Shape, axis: int, span: np.ndarray) -> list[Loop]:
    """Those that go right through, each at its narrowest. Threaded ones are left to the drill."""
    ray = IntCurvesFace_ShapeIntersector()
    ray.Load(whole.wrapped, 1e-6)
    tapped = list(_tapped(part, axis))
    taken: list[Loop] = []
    for loop in sorted(loops, key=lambda loop: round(loop.region.area, 3)):
        if not any(loop.region.intersects(other.region) for other in taken):
            inside = loop.region.representative_point()
            start = gp_Pnt(*point_of(axis, complex(inside.x, inside.y), 0))
            ray.Perform(gp_Lin(start, gp_Dir(*(X, Y, Z)[axis])), span[0] + 0.01, span[1] - 0.01)
            middle = point_of(axis, complex(inside.x, inside.y), span.mean())
            if not ray.NbPnt() and not any(solid.isInside(middle) for solid in topology.solids(whole)):
                taken.append(loop)
    return [loop for loop in taken if not any(thread.contains(loop.region) for thread in tapped)]


def _tapped(part: Part, axis: int) -> Iterator[shapely.Polygon]:
    """A little more than each threaded hole along the axis. A spline has the same lines, and is no thread."""
    for line in part.conventions:
        if isinstance(line, Thread) and line.internal and not line.splined:
            start, end = (shapely.Point(*(at[each] for each in ACROSS[axis])) for at in (line.start, line.end))
            if start.distance(end) < 1e-6:
                yield start.buffer(0.51 * line.diameter)
