"""A shaded picture of placed parts, whole or cut open, made without a graphics card."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely
from PIL import Image

from mechdraft.assemblies.product import Placed
from mechdraft.drafting.views.raster import rasterise
from mechdraft.parts.geometry.mesh import matrix
from mechdraft.parts.surface import CREASE, surface_of, unit
from mechdraft.shapes.vectors import Vec

SAMPLES = 2
"""Along each side of a pixel."""
MARGIN = 0.02
INK = (28, 32, 38)
KEY_LIGHT = unit(np.array([-0.35, 0.6, 0.72]))
FILL_LIGHT = unit(np.array([0.8, -0.1, 0.55]))
NUDGE = 1.3e-3
"""How far a cut goes beyond its plane, in mm, so as to miss the faces and the vertices that lie in it."""


def write_picture(
    items: Sequence[Placed], path: Path, direction: Vec, cut: tuple[Vec, Vec] | None = None, pixels: int = 1400
) -> None:
    """Write a PNG in parallel projection with Z up, whose longer side has so many `pixels`.

    `direction` points from the parts to the viewer. `cut` is a point and a normal: all that is on the side to which
    the normal points is taken away.
    """
    if not any(direction) or (cut and not any(cut[1])):
        raise ValueError("neither the direction nor the cut's normal may be zero")
    surfaces = {part: surface_of(part) for part in {item.part for item in items}}
    pieces: list[np.ndarray] = []  # each [triangle, corner, 6]: a position and a normal
    colours = []
    hatching = []
    for index, item in enumerate(items):
        surface = surfaces[item.part]
        move = matrix(item.location)
        points = surface.vertices @ move[:3, :3].T + move[:3, 3]
        normals = surface.normals @ move[:3, :3].T
        triangles = np.hstack([points, normals])[surface.triangles]
        pieces += _cut_open(triangles, np.array(cut[0]), unit(np.array(cut[1]))) if cut else (triangles, triangles[:0])
        colours += [item.part.colour] * 2  # for what is left of it, and for its cut face
        hatching += [0, 1 if index % 2 else -1]
    owners = np.repeat(np.arange(len(pieces)), [len(piece) for piece in pieces])
    if not len(owners):
        raise ValueError("there is nothing to show: no parts are given, or the cut takes them all away")
    axes = _axes(np.array(direction))
    triangles = np.concatenate(pieces) @ np.kron(np.eye(2), axes.T)
    border = round(pixels * MARGIN)
    image = _render(triangles, owners, np.array(colours), np.array(hatching), (pixels - 2 * border) * SAMPLES - 4)
    size = [min(pixels, math.ceil(side / SAMPLES) + 2 * border) for side in image.size]
    size[1 if image.height > image.width else 0] = pixels
    paper = Image.new("RGB", (size[0] * SAMPLES, size[1] * SAMPLES), "white")
    paper.paste(image, (border * SAMPLES, border * SAMPLES))
    paper.resize((size[0], size[1]), Image.Resampling.HAMMING).save(path, "PNG")


def _axes(direction: np.ndarray) -> np.ndarray:
    """Rows that point right, up and along `direction`. Seen from straight above or below, X points right."""
    towards = unit(direction)
    vertical = abs(towards[-1]) >= 1 - 1e-12
    right = np.array([1.0, 0, 0]) if vertical else unit(np.cross((0, 0, 1), towards))
    return np.array([right, np.cross(towards, right), towards])


def _cut_open(triangles: np.ndarray, point: np.ndarray, normal: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """What is left of a closed surface, and the triangles of its cut face."""
    point = point - NUDGE * normal
    heights = (triangles[..., :3] - point) @ normal
    gone = (heights > 0).sum(axis=1)
    kept = [triangles[gone == 0]]
    segments = []
    for count in (1, 2):
        corners, height = triangles[gone == count], heights[gone == count]
        alone = np.argmax((height > 0) == (count == 1), axis=1)
        rows = np.arange(len(corners))
        a, b, c = (corners[rows, (alone + step) % 3] for step in range(3))
        ha, hb, hc = (height[rows, (alone + step) % 3, None] for step in range(3))
        ab, ac = (a * hb - b * ha) / (hb - ha), (a * hc - c * ha) / (hc - ha)
        kept += [np.stack(piece, axis=1) for piece in ([(ab, b, c), (ab, c, ac)] if count == 1 else [(a, ab, ac)])]
        segments.append(np.stack((ab, ac) if count == 1 else (ac, ab), axis=1))
    plane = _axes(normal)[:2]
    face = _filled((np.concatenate(segments)[..., :3] - point) @ plane.T) @ plane + point
    return np.concatenate(kept), np.concatenate([face, np.broadcast_to(normal, face.shape)], axis=2)


def _filled(segments: np.ndarray) -> np.ndarray:
    """Anticlockwise triangles over all that directed `segments[n, 2, 2]` wind round."""
    lines = shapely.union_all(shapely.linestrings(segments), grid_size=1e-5)
    (x0, y0), (x1, y1) = segments.transpose(1, 2, 0)

    def winding(inside: shapely.Point) -> int:
        side = (x1 - x0) * (inside.y - y0) - (y1 - y0) * (inside.x - x0)
        rising, falling = (y0 <= inside.y) & (y1 > inside.y), (y1 <= inside.y) & (y0 > inside.y)
        return int((rising & (side > 0)).sum() - (falling & (side < 0)).sum())

    cells = [cell for cell in shapely.polygonize([lines]).geoms if winding(cell.representative_point())]
    triangles = shapely.get_parts(shapely.constrained_delaunay_triangles(shapely.GeometryCollection(cells)))
    return shapely.get_coordinates(shapely.orient_polygons(triangles)).reshape(-1, 4, 2)[:, :3]


def _render(
    triangles: np.ndarray, owners: np.ndarray, colours: np.ndarray, hatching: np.ndarray, samples: int
) -> Image.Image:
    """`triangles` are in view axes. Each has an owner, with a colour and a slope of hatching that is 0 for none."""
    raster = rasterise(triangles[..., :3], samples)
    covered = raster.seen >= 0
    rows, columns = np.nonzero(covered)
    seen = raster.seen[covered]
    values = _interpolated(triangles, seen, raster.points(rows, columns))
    values[:, :3] /= raster.step
    values[:, 3:] = normals = unit(values[:, 3:])

    # Ambient, key and fill light, and a Blinn-Phong highlight. A cut face is paler, with dark stripes.
    light = 0.52 + 0.48 * np.maximum(normals @ KEY_LIGHT, 0) + 0.2 * np.maximum(normals @ FILL_LIGHT, 0)
    gleam = 0.16 * np.maximum(normals @ unit(KEY_LIGHT + np.array([0, 0, 1])), 0) ** 40
    colour = colours[owners[seen]]
    slope = hatching[owners[seen]]
    shaded = colour * light[:, None] + gleam[:, None]
    cut = slope != 0
    stripe = (rows[cut] + slope[cut] * columns[cut]) % (8 * SAMPLES) < SAMPLES
    shaded[cut] = (0.75 * colour[cut] + 0.25) * (1 - 0.4 * stripe[:, None])

    image = np.full((*covered.shape, 3), 255, np.uint8)
    image[covered] = np.round(255 * np.minimum(shaded, 1))
    index = np.full(covered.shape, -1)
    index[covered] = np.arange(len(seen))
    image[_edges(raster.seen, index, owners, values)] = INK
    return Image.fromarray(image[::-1])


def _interpolated(triangles: np.ndarray, seen: np.ndarray, points: np.ndarray) -> np.ndarray:
    """The position and the normal at each of some points of the view, in the triangle that is seen there."""
    first = triangles[:, 0]
    one = triangles[:, 1] - triangles[:, 0]
    two = triangles[:, 2] - triangles[:, 0]
    area = np.maximum(one[:, :1] * two[:, 1:2] - one[:, 1:2] * two[:, :1], 1e-30)
    values = first[seen]
    x, y = points.real - values[:, 0], points.imag - values[:, 1]
    values += ((one * two[:, 1:2] - two * one[:, 1:2]) / area)[seen] * x[:, None]
    values += ((two * one[:, :1] - one * two[:, :1]) / area)[seen] * y[:, None]
    return values


def _edges(seen: np.ndarray, index: np.ndarray, owners: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The samples on both sides of an outline, a crease or a step. `index` gives each its row of `values`."""
    edges = np.zeros(seen.shape, bool)
    for here, there in ((np.s_[1:], np.s_[:-1]), (np.s_[:, 1:], np.s_[:, :-1])):
        changes = seen[here] != seen[there]
        one, other = seen[here][changes], seen[there][changes]
        a, b = values[index[here][changes]], values[index[there][changes]]
        step = np.minimum(*(abs(((a - b)[:, :3] * side[:, 3:]).sum(axis=1)) for side in (a, b)))
        apart = (one < 0) | (other < 0) | (owners[one] != owners[other])
        changes[changes.copy()] = apart | (step > 1.5) | ((a[:, 3:] * b[:, 3:]).sum(axis=1) < CREASE)
        edges[here] |= changes
        edges[there] |= changes
    return edges
