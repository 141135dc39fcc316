"""Views and sections of an assembly: what is cut, what is seen, how it is hatched and where a balloon can point.

Hidden-line removal over a whole machine takes a minute. So each part hides only its own lines, and a depth buffer of
the assembly says which part is seen where.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy import ndimage

from mechdraft.assemblies.documents.projection_cache import InstanceProjection
from mechdraft.assemblies.product import Placed
from mechdraft.drafting.features import Axis, Toothing, View
from mechdraft.drafting.graphics import polygon, polygons
from mechdraft.drafting.views.occlusion import OwnerMap, unhidden
from mechdraft.drafting.views.projection import Curve, CutFace, Projection, tidy
from mechdraft.drafting.views.raster import rasterise
from mechdraft.parts.geometry.mesh import matrix, transformed
from mechdraft.parts.part import Part
from mechdraft.shapes.vectors import direction, inner

PIXELS = 1100
PATTERNS = 6
SPOTS = 6
NOTHING = shapely.Polygon()
TOUCHING = 0.7
"""Cut faces that are no further apart than this, in mm, get different hatching."""


@dataclass
class VisiblePart:
    """This is what one view shows of one placed part.

    `spots` are points of it that can be seen, the roomiest first.
    """

    item: Placed
    region: shapely.Geometry
    curves: Sequence[Curve] = ()
    axes: Sequence[Axis] = ()
    spots: tuple[complex, ...] = ()
    room: float = 0.0

    @property
    def cut(self) -> bool:
        """Tell whether the section cuts the part."""
        return not self.region.is_empty


def conventions_of(item: Placed) -> Iterator[Axis]:
    """Yield a placed part's axes, in the product's coordinates."""
    for line in item.part.conventions:
        if isinstance(line, Axis):
            yield replace(line, start=item.point(line.start), end=item.point(line.end))


def visible_parts(items: Sequence[Placed], view: View) -> list[VisiblePart]:
    """Return the parts that show in a view."""
    frame = np.array([view.right, view.up, view.normal], dtype=float)
    plane = inner(view.cut, view.normal) if view.cut else np.inf
    visible = []
    instances = []
    meshes = []
    ceilings = []
    for item in items:
        if item.part.id in view.without or (view.only and item.part.id not in view.only):
            continue
        vertices, faces = item.part.mesh(true=False)
        points = transformed(vertices, item.location) @ frame.T
        axes = list(conventions_of(item))
        heights = points[:, 2]
        if heights.min() > plane - 1e-4:
            continue
        whole = heights.max() <= plane + 1e-4 or _left_whole(item.part, axes, view)
        instances.append(
            InstanceProjection.of(item.part, replace(view, cut=None) if whole else view, matrix(item.location))
        )
        visible.append(VisiblePart(item, NOTHING if whole else instances[-1].region, axes=axes))
        meshes.append(points[faces])
        ceilings.append(np.full(len(faces), np.inf if whole else plane + 1e-4))
    _give_way_in_meshes(visible, view)
    raster = rasterise(np.concatenate(meshes), PIXELS, np.concatenate(ceilings))
    owners = OwnerMap(raster, np.repeat(np.arange(len(visible)), [len(mesh) for mesh in meshes]))
    for index, entry in enumerate(visible):
        owners.paint(entry.region, index)
    curves: dict[int, list[Curve]] = {}
    for index, window in enumerate(ndimage.find_objects(owners.cells + 1, len(visible))):
        entry = visible[index]
        if window:
            _find_spots(entry, owners, index, window)
        if entry.cut and not entry.spots:  # a cut face that is thinner than a pixel
            inside = (each.representative_point() for each in polygons(entry.region)[:SPOTS])
            entry.spots = tuple(complex(point.x, point.y) for point in inside)
        entry.spots = tuple(spot for spot in entry.spots if _in_window(spot, view))
        if window:
            entry.axes = [axis for axis in entry.axes if _shows(axis, view, owners, index, entry.item.part.uncut)]
        if window or entry.cut:
            curves[index] = instances[index].curves
    return [replace(visible[index], curves=kept) for index, kept in unhidden(curves, owners).items()]


def _in_window(spot: complex, view: View) -> bool:
    """A detail shows only what is in its window, so no leader may end outside that."""
    return not view.window or abs(spot - view.flat(view.window[0])) < 0.9 * view.window[1]


def _left_whole(part: Part, axes: Sequence[Axis], view: View) -> bool:
    """Shafts, keys and fasteners are not cut along their length; across it, they are."""
    return part.uncut and not (axes and abs(inner(direction(axes[0].start, axes[0].end), view.normal)) > 0.9)


def _give_way_in_meshes(visible: Sequence[VisiblePart], view: View) -> None:
    """In a section along a mesh, the pinion's tooth is shown in front of the wheel's."""
    rims = [
        (entry, axis)
        for entry in visible
        for axis in entry.axes
        if isinstance(axis, Toothing) and view.holds(axis.start)
    ]
    for wheel, large in rims:
        for pinion, small in rims:
            a, b = view.flat(small.start), view.flat(small.end)
            if pinion is not wheel and small.diameter < large.diameter and abs(b - a) > 1e-6:
                side = (b - a) / abs(b - a) * small.diameter * 0.5j
                wheel.region = wheel.region.difference(polygon((a - side, b - side, b + side, a + side)))


def _shows(axis: Axis, view: View, owners: OwnerMap, index: int, uncut: bool) -> bool:
    """Lines along what is hidden are not drawn, nor are those of a casting's holes unless they are cut."""
    a, b = view.flat(axis.start), view.flat(axis.end)
    if abs(b - a) < 1e-6 or view.holds(axis.start):
        return True
    # The line is drawn if its part is seen along enough of it: 30 % of a pitch line, or 15 % of an axis.
    along = a + (b - a) * np.linspace(0, 1, 12)
    if isinstance(axis, Toothing):
        side = (b - a) / abs(b - a) * axis.pitch * 0.5j
        return bool(owners.near(np.concatenate([along + side, along - side]), index).mean() > 0.3)
    return uncut and bool(owners.near(along, index).mean() > 0.15)


def _find_spots(entry: VisiblePart, owners: OwnerMap, index: int, window: tuple[slice, ...]) -> None:
    """Find spots well inside what is seen of the part, on its cut face if it has one, and spread over it."""
    mask = owners.cells[window] == index
    if (face := mask & owners.painted[window]).any():
        mask = face
    stride = max(1, min(mask.shape) // 250)  # about 250 samples across are enough
    depth = ndimage.distance_transform_edt(np.pad(mask[::stride, ::stride], 1))[1:-1, 1:-1]
    if not depth.any():
        return
    entry.room = float(depth.max()) * owners.raster.step * stride
    # Spots keep 70 % of the greatest distance from the edge, or 8 samples if that is less.
    rows, columns = np.nonzero(depth >= min(0.7 * depth.max(), 8))
    points = owners.raster.points(rows * stride + window[0].start, columns * stride + window[1].start)
    spots = [points[depth[rows, columns].argmax()]]
    points = points[:: len(points) // 500 + 1]
    for _ in range(SPOTS - 1):
        spots.append(points[abs(points[:, None] - np.array(spots)).min(axis=1).argmax()])
    entry.spots = tuple(dict.fromkeys(complex(spot) for spot in spots))


def hatch_patterns(views: Sequence[Sequence[VisiblePart]]) -> dict[Part, int]:
    """Choose one pattern for each part on all views, unlike those of the parts that it touches."""
    touching: dict[Part, set[Part]] = {}
    for visible in views:
        cut = [entry for entry in visible if entry.cut]
        regions = np.array([entry.region for entry in cut], dtype=object)
        for a, b in shapely.STRtree(regions).query(regions, "dwithin", TOUCHING).T if cut else ():
            touching.setdefault(cut[a].item.part, set()).add(cut[b].item.part)
    patterns: dict[Part, int] = {}
    for part in sorted(touching, key=lambda part: (-len(touching[part]), part.id)):
        near = [patterns[other] for other in touching[part] if other in patterns]
        slopes = [pattern % 2 for pattern in near]
        patterns[part] = min(range(PATTERNS), key=lambda p: (near.count(p), slopes.count(p % 2), p))
    return patterns


def projection_of(visible: Sequence[VisiblePart], patterns: dict[Part, int]) -> Projection:
    """Join the visible parts into one projection of the assembly."""
    return Projection(
        tidy(curve for entry in visible for curve in entry.curves),
        [
            CutFace(entry.region, bool(entry.item.part.material.metal), patterns[entry.item.part])
            for entry in visible
            if entry.cut
        ],
        [axis for entry in visible for axis in entry.axes],
    )
