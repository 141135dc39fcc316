"""An assembly as the viewer takes it: each part's mesh once, packed small, with the places where it stands."""

import zlib
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from mechdraft.assemblies.product import Assembly
from mechdraft.parts.geometry.mesh import matrix
from mechdraft.parts.part import Colour, Part
from mechdraft.parts.surface import Surface, surface_of

STEPS = 0xFFFF


@dataclass(frozen=True)
class ScenePart:
    """One part. Its vertices are counted in `STEPS` across the box that begins at `low`.

    `matrices` place its instances, each by 16 numbers, column after column.
    """

    name: str
    colour: Colour
    hidden: bool
    matrices: list[list[float]]
    low: list[float]
    size: list[float]
    vertices: int
    triangles: int
    edges: int


@dataclass(frozen=True)
class Scene:
    """`meshes` is a zlib stream of little-endian numbers.

    For each body in turn it holds the positions (3 uint16), the normals (3 int8 and a byte of padding) and the indices
    of the triangles and then of the edges (int32, each as its difference from the one before). Positions are padded to
    a whole number of 4 bytes.
    """

    bodies: tuple[ScenePart, ...]
    meshes: bytes


def scene_of(assembly: Assembly, namer: Callable[[Part], str], tolerance: float | None) -> Scene:
    """Enclosures come first, and start hidden unless there is nothing else. Fasteners come last."""
    places = defaultdict(list)
    for item in assembly.placed():
        places[item.part].append(matrix(item.location).T.ravel().round(6).tolist())
    inside = {item.part for item in assembly.placed() if not item.encloses}
    bodies, meshes = [], []
    for part in sorted(places, key=lambda part: (part in inside, part.fastener, not part.drawing, namer(part))):
        surface = surface_of(part, tolerance)
        low, size = surface.vertices.min(axis=0), np.maximum(np.ptp(surface.vertices, axis=0), 1e-6)
        counts = len(surface.vertices), len(surface.triangles), len(surface.edges)
        hidden = bool(inside) and part not in inside
        bodies.append(ScenePart(namer(part), part.colour, hidden, places[part], low.tolist(), size.tolist(), *counts))
        meshes.append(_packed(surface, low, size))
    return Scene(tuple(bodies), zlib.compress(b"".join(meshes), 3))


def _packed(surface: Surface, low: np.ndarray, size: np.ndarray) -> bytes:
    positions = np.round((surface.vertices - low) / size * STEPS).astype("<u2").tobytes()
    normals = np.pad(np.round(surface.normals * 127), ((0, 0), (0, 1))).astype("i1").tobytes()
    indices = np.diff(np.concatenate([surface.triangles.ravel(), surface.edges.ravel()]), prepend=0).astype("<i4")
    return positions + bytes(-len(positions) % 4) + normals + indices.tobytes()
