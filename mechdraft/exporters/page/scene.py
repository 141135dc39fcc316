"""An assembly as the viewer takes it: each part's mesh once, packed small, with the places where it stands."""

import zlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from mechdraft.assemblies.product import Assembly
from mechdraft.exporters.page.viewer_model import ViewerBody, bodies_of, stages_of
from mechdraft.language import Locale
from mechdraft.parts.part import Colour, Part
from mechdraft.parts.surface import Surface, surface_of

STEPS = 0xFFFF


@dataclass(frozen=True)
class ScenePart:
    """One part. Its vertices are counted in `STEPS` across the box that begins at `low`.

    `matrices` place its instances, each by 16 numbers, column after column. The stages know them by `indices`.
    """

    name: str
    colour: Colour
    hidden: bool
    matrices: list[list[float]]
    indices: list[int]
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
    stages: list[dict[str, Any]]


def scene_of(assembly: Assembly, namer: Callable[[Part], str], tolerance: float | None, locale: Locale) -> Scene:
    """Enclosures come first, and start hidden unless there is nothing else. Fasteners come last."""

    def rank(body: ViewerBody) -> tuple[bool, bool, bool, str]:
        return not body.is_cover, body.part.fastener, not body.part.drawing, namer(body.part)

    bodies = sorted(bodies_of(assembly), key=rank)
    has_inside = not all(body.is_cover for body in bodies)
    entries, meshes = [], []
    for body in bodies:
        surface = surface_of(body.part, tolerance)
        low, size = surface.vertices.min(axis=0), np.maximum(np.ptp(surface.vertices, axis=0), 1e-6)
        entries.append(
            ScenePart(
                name=body.name(namer(body.part), locale),
                colour=body.part.colour,
                hidden=has_inside and body.is_cover,
                matrices=list(body.places.values()),
                indices=list(body.places),
                low=low.tolist(),
                size=size.tolist(),
                vertices=len(surface.vertices),
                triangles=len(surface.triangles),
                edges=len(surface.edges),
            )
        )
        meshes.append(_packed(surface, low, size))
    return Scene(tuple(entries), zlib.compress(b"".join(meshes), 3), stages_of(assembly, locale))


def _packed(surface: Surface, low: np.ndarray, size: np.ndarray) -> bytes:
    positions = np.round((surface.vertices - low) / size * STEPS).astype("<u2").tobytes()
    normals = np.pad(np.round(surface.normals * 127), ((0, 0), (0, 1))).astype("i1").tobytes()
    indices = np.diff(np.concatenate([surface.triangles.ravel(), surface.edges.ravel()]), prepend=0).astype("<i4")
    return positions + bytes(-len(positions) % 4) + normals + indices.tobytes()
