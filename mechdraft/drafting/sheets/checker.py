"""Finds on a finished sheet what a lecturer would mark.

It works from the exact graphics, not from the placement's map.
"""

from collections import Counter
from collections.abc import Iterator

import cadquery as cq
import numpy as np
import shapely
from OCP.BRepAdaptor import BRepAdaptor_Surface

from mechdraft.drafting.features import Diameter, Drawing, Length, Radius, Size
from mechdraft.drafting.graphics import Dimension, Fill, Mark, Stroke, Text, marks, pairs, polygon
from mechdraft.drafting.sheets.sheet import Sheet, frame_of
from mechdraft.drafting.views import topology
from mechdraft.language.messages import message
from mechdraft.shapes.box import Box
from mechdraft.shapes.vectors import direction, inner


def sheet_faults(sheet: Sheet, drawing: Drawing | None = None) -> list[str]:
    """List a sheet's collisions and strays; and with its `drawing`, its missing and repeated sizes."""
    faults = [*_collisions(sheet), *_tangles(sheet), *_strays(sheet)]
    return faults + ([*_missing(sheet, drawing), *_repeated(sheet)] if drawing else [])


def _shape(mark: Mark) -> shapely.Geometry:
    if isinstance(mark, Text):
        return polygon(mark.corners(-0.05))
    return polygon(mark.points) if isinstance(mark, Fill) else shapely.LineString(pairs(mark.points))


def _collisions(sheet: Sheet) -> Iterator[str]:
    drawn = list(marks(sheet.graphics))
    shapes = np.array([_shape(mark) for mark in drawn])
    texts = [index for index, mark in enumerate(drawn) if isinstance(mark, Text)]
    crossed = set()
    for which, other in shapely.STRtree(shapes).query(shapes[texts], "intersects").T:
        text = drawn[texts[which]]
        met = drawn[other]
        assert isinstance(text, Text)
        if isinstance(met, Text):
            if other > texts[which]:
                yield message("the text {text!r} lies on {other_text!r}", text=text.text, other_text=met.text)
        elif which not in crossed:
            crossed.add(which)
            yield message("a line runs through the text {text!r}", text=text.text)


def _tangles(sheet: Sheet) -> Iterator[str]:
    leaders = np.array([_shape(g) for g in sheet.content if isinstance(g, Stroke) and g.pen == "leader"], dtype=object)
    if crossings := int(shapely.crosses(leaders[:, None], leaders[None, :]).sum()) // 2:
        yield message("the balloons' leaders cross in {crossings} places", crossings=crossings)


def _strays(sheet: Sheet) -> Iterator[str]:
    def area(box: Box) -> shapely.Polygon:
        return shapely.box(box.left, box.bottom, box.right, box.top)

    content = list(marks(sheet.content))
    shapes = np.array([_shape(mark) for mark in content], dtype=object)
    forms = shapely.union_all([area(box.grown(-0.1)) for box in sheet.keep_out])
    outside = ~shapely.contains(area(frame_of(sheet.paper).grown(0.1)), shapes)
    for place, strays in (
        (message("outside the frame"), outside),
        (message("on the title block"), shapely.intersects(forms, shapes)),
    ):
        if strays.any():
            first = content[int(strays.argmax())]
            what = message("the text {text!r}", text=first.text) if isinstance(first, Text) else message("a line")
            yield message("{what} lies {place}", what=what, place=place)


def _shown(sheet: Sheet) -> list[Size]:
    return [g.feature for g in sheet.content if isinstance(g, Dimension) and isinstance(g.feature, Size)]


def _named(size: Size) -> str:
    kinds = {"Length": message("length"), "Diameter": message("diameter"), "Radius": message("radius")}
    return message("{kind} {value:g}", kind=kinds.get(type(size).__name__) or message("angle"), value=size.value)


def _missing(sheet: Sheet, drawing: Drawing) -> Iterator[str]:
    shown = set(_shown(sheet))
    for feature in drawing.features:
        if isinstance(feature, Size) and feature not in shown:
            yield message("the {named} has no dimension", named=_named(feature))


def _repeated(sheet: Sheet) -> Iterator[str]:
    """A diameter given twice, or a length that closes a chain of others."""
    sizes = [size for size in _shown(sheet) if not size.reference]
    diameters = Counter(
        (size.value, *sorted((size.surface.start, size.surface.end))) for size in sizes if isinstance(size, Diameter)
    )
    yield from (
        message("the diameter {value:g} is given twice", value=value)
        for (value, *_), count in diameters.items()
        if count > 1
    )
    chains: dict[tuple[object, ...], set[tuple[object, ...]]] = {}
    for size in sizes:
        if isinstance(size, Length):
            along = max(size.along, direction(size.along, (0, 0, 0)))
            ends = [(size.chain, along, round(inner(point, along), 3)) for point in (size.a, size.b)]
            first, second = (chains.setdefault(end, {end}) for end in ends)
            if first is second:
                yield message("the {named} is given twice: it closes a chain", named=_named(size))
            chains |= dict.fromkeys(first | second, first | second)


def undimensioned(shape: cq.Shape, drawing: Drawing) -> list[str]:
    """List the cylinders of the solid whose size the drawing does not give, as a diameter, a radius or a slot's
    width.
    """
    given = list(drawing.noted_radii)
    for feature in drawing.features:
        if isinstance(feature, Radius):
            given.append(feature.value)
        elif isinstance(feature, Diameter) or (isinstance(feature, Length) and feature.counted == "slots"):
            given.append(feature.value / 2)
    radii = {
        round(BRepAdaptor_Surface(face.wrapped).Cylinder().Radius(), 3)
        for face in topology.faces(shape)
        if face.geomType() == "CYLINDER"
    }
    return [
        message("the cylinder of diameter {radius:g} has no dimension", radius=2 * radius)
        for radius in sorted(radii)
        if not any(abs(radius - size) < 0.002 for size in given)
    ]
