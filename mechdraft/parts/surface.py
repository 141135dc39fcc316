"""A solid's triangles made ready for shading: smooth normals, and the edges that deserve a line."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from mechdraft.parts.part import Part

CREASE = math.cos(math.radians(22))
"""Normals whose product is less than this meet at a visible edge."""


@dataclass(frozen=True)
class Surface:
    """This is a mesh that is ready for shading.

    `triangles[n, 3]` and `edges[n, 2]` index `vertices`, each of which has a unit normal.
    """

    vertices: np.ndarray
    normals: np.ndarray
    triangles: np.ndarray
    edges: np.ndarray


def unit(vectors: np.ndarray) -> np.ndarray:
    """Scale vectors to length one along the last axis. A zero vector stays zero."""
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)


@lru_cache(maxsize=200)
def surface_of(part: Part, tolerance: float | None = None, true: bool = True) -> Surface:
    """Return a part's mesh with its normals and creases: of its true body, or of the one that is drawn."""
    vertices, triangles = part.mesh(tolerance, true)
    first, places = _distinct(np.round(vertices * 1e4).astype(np.int64))
    vertices = vertices[first][places]  # where faces meet they agree to the last bit, so that no crack opens
    sides = np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2).reshape(-1, 2)
    links = coo_matrix((np.ones(len(sides)), sides.T), shape=(len(vertices), len(vertices)))
    faces = connected_components(links, directed=False)[1]
    normals = _normals(vertices, triangles, _distinct(np.stack([faces, places], axis=1))[1])
    return Surface(vertices, normals, triangles, _creases(sides, places, normals))


def _distinct(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each distinct row occurs, and which of those each row is."""
    order = np.lexsort(rows.T)
    fresh = np.concatenate([[True], np.diff(rows[order], axis=0).any(axis=1)])
    kinds = np.empty(len(rows), np.int64)
    kinds[order] = np.cumsum(fresh) - 1
    return order[fresh], kinds


def _normals(vertices: np.ndarray, triangles: np.ndarray, shared: np.ndarray) -> np.ndarray:
    """Weighted by the triangles' angles. Vertices with one `shared` number, as at a cylinder's seam, get one normal."""
    corners = vertices[triangles]
    ahead = unit(np.roll(corners, -1, axis=1) - corners)
    angles = np.arccos(np.clip(-(ahead * np.roll(ahead, 1, axis=1)).sum(axis=2), -1, 1))
    flat = unit(np.cross(ahead[:, 0], ahead[:, 1]))
    sums = np.zeros_like(vertices)
    np.add.at(sums, shared[triangles], angles[..., None] * flat[:, None])
    return unit(sums)[shared]


def _creases(sides: np.ndarray, places: np.ndarray, normals: np.ndarray) -> np.ndarray:
    """Of each two triangles' sides that lie together, one, if the surface turns sharply there."""
    ends = np.sort(places[sides], axis=1)
    keys = ends[:, 0] * len(places) + ends[:, 1]
    order = np.argsort(keys, kind="stable")
    twins = np.flatnonzero(np.diff(keys[order]) == 0)
    one, other = sides[order[twins]], sides[order[twins + 1]]
    return one[(unit(normals[one].sum(axis=1)) * unit(normals[other].sum(axis=1))).sum(axis=1) < CREASE]
