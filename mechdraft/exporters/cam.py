"""Contours for cutting and turning, as DXF files at full size that hold closed polylines and circles alone."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from mechdraft.exporters.dxf import new_document, save, set_extents, xy
from mechdraft.parts.contours import CamContour, contours_of
from mechdraft.parts.part import Part

GAP = 20.0


def write_cam(part: Part, folder: Path) -> None:
    """Write a part's contours. The first kind of contour goes into ID.dxf, and any other into ID-KIND.dxf."""
    kinds: dict[str, list[CamContour]] = defaultdict(list)
    for contour in contours_of(part):
        kinds[contour.kind].append(contour)
    for index, (kind, contours) in enumerate(kinds.items()):
        folder.mkdir(exist_ok=True)
        name = f"{part.id}-{kind}" if index else part.id
        _write(list(_laid_out(contours)) if kind == "plate" else contours, folder / f"{name}.dxf")


def _laid_out(plates: Sequence[CamContour]) -> Iterator[CamContour]:
    """Side by side in rows, each thickness beginning a new row."""
    boxes = [plate.loops[0].region.bounds for plate in plates]
    width = 1.5 * math.sqrt(sum((right - left) * (top - bottom) for left, bottom, right, top in boxes))  # of a row
    x = 0.0
    y = 0.0
    above = 0.0
    thickness = 0.0
    for plate, (left, bottom, right, top) in sorted(
        zip(plates, boxes, strict=True), key=lambda pair: pair[0].thickness
    ):
        if plate.thickness != thickness or x + right - left > width:
            x = 0.0
            y = above
            thickness = plate.thickness
        shift = complex(round(x - left), round(y - bottom))
        yield CamContour(plate.kind, tuple(loop.moved(shift) for loop in plate.loops), thickness)
        margin = GAP + 0.01 * max(right - left, top - bottom)
        x = x + right - left + margin
        above = max(above, y + top - bottom + margin)


def _write(contours: Sequence[CamContour], path: Path) -> None:
    document = new_document()
    space = document.modelspace()
    for contour in contours:
        layer = f"{contour.kind}-{contour.thickness:g}" if contour.thickness else contour.kind
        if layer not in document.layers:
            document.layers.add(layer)
        for loop in contour.loops:
            if circle := loop.circle:
                centre, radius = circle
                space.add_circle(xy(centre), round(radius, 6), dxfattribs={"layer": layer})
            else:
                corners = [(*xy(point), round(bulge, 10)) for point, bulge in loop.corners]
                space.add_lwpolyline(corners, "xyb", close=True, dxfattribs={"layer": layer})
    lefts, bottoms, rights, tops = zip(*(contour.loops[0].region.bounds for contour in contours), strict=True)
    low, high = complex(min(lefts), min(bottoms)), complex(max(rights), max(tops))
    set_extents(document, low, high)
    document.set_modelspace_vport(round(1.1 * abs(high - low)), xy((low + high) / 2))
    save(document, path)
