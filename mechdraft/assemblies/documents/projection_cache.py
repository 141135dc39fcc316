"""One part seen or cut from one side. That is slow to find, so every sheet and every instance shares it."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Self

import cadquery as cq
import numpy as np
import shapely
from shapely import affinity

from mechdraft.drafting.features import View
from mechdraft.drafting.views import topology
from mechdraft.drafting.views.projection import (
    Curve,
    CutFace,
    Projection,
    behind_plane,
    cut_alone,
    faces_in_plane,
    is_mirrored,
    region_of,
    section_edges,
    visible_edges,
)
from mechdraft.parts.part import Part
from mechdraft.shapes.vectors import Vec


def project(part: Part, view: View) -> Projection:
    """Return a part's projection for its own sheet."""
    metal = bool(part.material.metal)
    if view.cut and view.kind in ("removed", "contour"):
        return part.cache.projection(view, lambda: cut_alone(part.outline, view, metal))
    instance = InstanceProjection.of(part, view, np.eye(4))
    return Projection(instance.curves, [CutFace(instance.region, metal)] if view.cut else [])


@dataclass(frozen=True)
class InstanceProjection:
    """Maps a part's cached projection into one view of one instance.

    `own` is the view in the part's own axes, the same for every instance that is seen from that side. What it shows
    is `flipped` upside down or not, then turned and shifted.
    """

    part: Part
    own: View
    flipped: bool
    turn: complex
    shift: complex

    @classmethod
    def of(cls, part: Part, view: View, move: np.ndarray) -> Self:
        """Find the mapping for the instance that the matrix `move` places."""
        rotation, origin = move[:3, :3], move[:3, 3]
        normal = rotation.T @ view.normal
        cut = view.cut and _tidied(normal * ((view.cut - origin) @ view.normal))
        own, opposite = _facing(normal, cut), _facing(-normal, cut)
        # A symmetrical part's section is the same from either side.
        flipped = bool(cut) and own.normal < opposite.normal and _is_mirrored(part, opposite)
        own = opposite if flipped else own
        return cls(part, own, flipped, view.flat(_tidied(rotation @ own.right)), view.flat(tuple(origin)))

    @property
    def region(self) -> shapely.Geometry:
        """Return what is hatched. Rolling elements are left plain."""
        across = self.turn
        up = self.turn * (-1j if self.flipped else 1j)
        factors = [across.real, up.real, across.imag, up.imag, self.shift.real, self.shift.imag]
        return affinity.affine_transform(_cut_face(self.part, self.own), factors)

    @property
    def curves(self) -> list[Curve]:
        """Return the instance's visible edges, as if no other part hid them."""
        curves = (curve.flipped() if self.flipped else curve for curve in _edges(self.part, self.own))
        return [curve.mapped(self.shift, self.turn) for curve in curves]


def _tidied(vector: np.ndarray) -> Vec:
    x, y, z = (round(float(value), 9) + 0.0 for value in vector)
    return x, y, z


def _facing(normal: np.ndarray, cut: Vec | None) -> View:
    least_aligned_axis = np.eye(3)[abs(normal).round(6).argmin()]
    right = np.cross(least_aligned_axis, normal)
    right /= np.linalg.norm(right)
    return View("", _tidied(right), _tidied(np.cross(normal, right)), cut=cut)


@lru_cache(maxsize=400)
def _is_mirrored(part: Part, view: View) -> bool:
    return bool(part.cache.data(("mirrored", view), lambda: is_mirrored(part.outline, view)))


@lru_cache(maxsize=200)
def _behind(part: Part, view: View) -> list[cq.Shape]:
    return [behind_plane(solid, view) for solid in topology.solids(part.outline)]


@lru_cache(maxsize=400)
def _cut_face(part: Part, view: View) -> shapely.Geometry:
    def region() -> shapely.Geometry:
        pieces = _behind(part, view)[: part.hatched_solids]
        return region_of([face for piece in pieces for face in faces_in_plane(piece, view)], view)

    return part.cache.region(("cut face", view), region)


@lru_cache(maxsize=400)
def _edges(part: Part, view: View) -> list[Curve]:
    def edges() -> list[Curve]:
        if view.cut:
            return section_edges(cq.Compound.makeCompound(_behind(part, view)), view, _cut_face(part, view))
        return visible_edges(part.outline, view)

    return part.cache.curves(("edges", view), edges)
