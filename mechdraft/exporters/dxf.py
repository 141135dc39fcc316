"""A sheet as a DXF file: R2010, in millimetres of paper, in model space.

Each dimension is a real DIMENSION entity. Its block holds the same lines and text as the PDF, and its definition
points, scale factor and text let a CAD program draw it anew.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from typing import Any

import ezdxf
from ezdxf.enums import TextEntityAlignment

from mechdraft.drafting.annotation.labels import LIFT
from mechdraft.drafting.graphics import (
    ARROW,
    DASHES,
    PEN_WIDTHS,
    TEXT,
    Arc,
    Dimension,
    Fill,
    Hatch,
    Mark,
    Stroke,
    Text,
    extent,
    polygons,
)
from mechdraft.drafting.lettering import NARROWING, SLANT, is_drafting_font
from mechdraft.drafting.sheets.sheet import Sheet
from mechdraft.language import Locale
from mechdraft.params.design import DXF_FONT
from mechdraft.shapes.vectors import dot, turn

_ALIGNMENTS = {0.0: TextEntityAlignment.LEFT, 0.5: TextEntityAlignment.CENTER, 1.0: TextEntityAlignment.RIGHT}
_DIMENSION_TYPES = {"linear": 0, "diameter": 3, "radius": 4, "angle": 2}
_OWN_BLOCK = 32
_OWN_TEXT_PLACE = 128
_BY_LAYER = 256
_SIGNS = str.maketrans({"Ø": "%%c", "°": "%%d", "±": "%%p"})
STYLE = "mechdraft"
TEXT_STYLE = "lc_opengost-ar"
"""LibreCAD takes a style's name for that of one of its own fonts, and this one has every letter and sign."""
FITTED_FROM = 12
"""Text of so many letters is set between two points, so that it keeps to its room in whatever font a program takes."""


def literal(text: str) -> str:
    """Return text for a TEXT entity, in which nothing reads as a control code."""
    text = re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text).replace("^", "^ ")
    return re.sub(r"%(?=[%Ø°±])|(?<=%)%", "%%%", text).translate(_SIGNS)


def write_dxf(sheet: Sheet, path: Path, locale: Locale, exploded: bool = False, font: str = DXF_FONT) -> None:
    """Write one sheet. `exploded` gives dimensions and hatching as plain lines and text. `font` is a file's name."""
    document = _document(sheet, locale, font)
    space = document.modelspace()
    for graphic in sheet.graphics:
        if isinstance(graphic, Dimension) and exploded:
            for part in graphic.parts:
                _mark(space, part, "dimension")
        elif isinstance(graphic, Dimension):
            _dimension(document, graphic, sheet, locale)
        elif isinstance(graphic, Hatch) and exploded:
            for stroke in graphic.strokes():
                _mark(space, stroke, "hatch")
        elif isinstance(graphic, Hatch):
            _hatch(space, graphic)
        else:
            _mark(space, graphic)
    save(document, path)


@contextmanager
def _timeless() -> Iterator[None]:
    """With fixed dates and identifiers, so that the same design gives the same bytes."""
    before = ezdxf.options.write_fixed_meta_data_for_testing
    ezdxf.options.write_fixed_meta_data_for_testing = True
    try:
        yield
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before


@_timeless()
def new_document() -> Any:
    """Return an empty R2010 document in millimetres."""
    document = ezdxf.new("R2010", units=ezdxf.units.MM)
    document.header["$MEASUREMENT"] = 1
    return document


@_timeless()
def save(document: Any, path: Path) -> None:
    """Write a document so that the same content gives the same bytes."""
    for name in sorted(document.entitydb.dxf_types_in_use()):  # else ezdxf lists their classes in the order of a set
        document.classes.add_class(name)
    document.saveas(path)


def set_extents(document: Any, low: complex, high: complex) -> None:
    """State the corners of all that is drawn, in the model space and in the header, where programs look for them."""
    corners = (*xy(low), 0), (*xy(high), 0)
    document.modelspace().dxf.extmin, document.modelspace().dxf.extmax = corners
    document.header["$EXTMIN"], document.header["$EXTMAX"] = corners


def _document(sheet: Sheet, locale: Locale, font: str) -> Any:
    document = new_document()
    width, height = sheet.size
    document.header["$LWDISPLAY"] = 1
    document.modelspace().reset_limits((0, 0), (width, height))
    set_extents(document, 0j, complex(width, height))
    document.set_modelspace_vport(height * 1.05, (width / 2, height / 2))
    for pen, thickness in PEN_WIDTHS.items():
        if dashes := DASHES.get(pen):
            document.linetypes.add(_LINETYPES[pen], [sum(dashes), *(d * (-1) ** i for i, d in enumerate(dashes))])
        document.layers.add(pen, linetype=_LINETYPES.get(pen, "Continuous"), lineweight=round(thickness * 100))
    for layer in ("text", "hatch", "dimension"):
        document.layers.add(layer, lineweight=round(PEN_WIDTHS["thin"] * 100))
    lettering = {"width": 1 if is_drafting_font(font) else NARROWING, "oblique": SLANT if sheet.slanted else 0.0}
    document.styles.add(TEXT_STYLE, font=font, dxfattribs=lettering)
    document.styles.get("Standard").dxf.font = font
    document.header["$TEXTSTYLE"] = TEXT_STYLE
    settings = {
        **{"dimtxt": TEXT, "dimasz": ARROW, "dimgap": LIFT, "dimexe": 2, "dimexo": 0, "dimdli": 8, "dimcen": 0},
        **{"dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimscale": 1, "dimlfac": 1 / (sheet.scale or 1)},
        **{"dimlunit": 2, "dimdec": 2, "dimzin": 8, "dimadec": 1, "dimazin": 2, "dimtfac": 0.7},
        **{"dimdsep": ord(locale.decimal(".")), "dimtxsty": TEXT_STYLE},
    }
    document.dimstyles.add(STYLE, dxfattribs=settings).copy_to_header(document)
    return document


_LINETYPES = {"centre": "CENTER", "phantom": "DIVIDE"}


def xy(point: complex) -> tuple[float, float]:
    """Return a point's coordinates, rounded and without a negative zero."""
    return round(point.real, 6) + 0.0, round(point.imag, 6) + 0.0


def _mark(space: Any, mark: Mark, layer: str = "") -> None:
    if isinstance(mark, Text):
        style = space.doc.styles.get(TEXT_STYLE).dxf
        attributes = {
            "layer": layer or "text",
            "style": TEXT_STYLE,
            "width": round(style.width * mark.squeeze, 4),
            "oblique": style.oblique,
        }
        text = space.add_text(literal(mark.text), height=mark.height, rotation=mark.angle, dxfattribs=attributes)
        if len(mark.text) < FITTED_FROM and mark.squeeze == 1:
            text.set_placement(xy(mark.at), align=_ALIGNMENTS[mark.align])
        else:
            run = turn(mark.angle) * mark.width
            start = mark.at - mark.align * run
            text.set_placement(xy(start), xy(start + run), TextEntityAlignment.FIT)
    elif isinstance(mark, Fill):
        first, *others = map(xy, mark.points)
        for second, third in pairwise(others):
            space.add_solid([first, second, third], dxfattribs={"layer": layer or "note"})
    elif isinstance(mark, Stroke):
        points = [xy(point) for point in mark.points]
        if len(points) == 2:
            space.add_line(*points, dxfattribs={"layer": layer or mark.pen})
        else:
            space.add_lwpolyline(points, dxfattribs={"layer": layer or mark.pen})
    elif isinstance(mark, Arc) and mark.sweep > 359.99:
        space.add_circle(xy(mark.centre), mark.radius, dxfattribs={"layer": layer or mark.pen})
    else:
        ends = mark.start, mark.start + mark.sweep
        space.add_arc(xy(mark.centre), mark.radius, *ends, dxfattribs={"layer": layer or mark.pen})


def _hatch(space: Any, hatch: Hatch) -> None:
    if not (parts := polygons(hatch.region.simplify(0.005))):
        return
    entity = space.add_hatch(_BY_LAYER, dxfattribs={"layer": "hatch"})
    # The stock patterns slope at 45 degrees, with lines 3.175 mm apart.
    entity.set_pattern_fill("ANSI37" if hatch.crossed else "ANSI31", _BY_LAYER, hatch.angle - 45, hatch.spacing / 3.175)
    for part in parts:
        entity.paths.add_polyline_path(list(part.exterior.coords)[:-1], flags=1)
        for ring in part.interiors:
            entity.paths.add_polyline_path(list(ring.coords)[:-1], flags=0)


def _dimension(document: Any, dimension: Dimension, sheet: Sheet, locale: Locale) -> None:
    block = document.blocks.new_anonymous_block("D")
    for part in dimension.parts:
        _mark(block, part, "dimension")
    a = dimension.a
    b = dimension.b
    through = dimension.through
    kind = dimension.kind
    if kind == "linear":
        along = turn(dimension.angle)
        points = {"defpoint": through + along * dot(b - through, along), "defpoint2": a, "defpoint3": b}
        drawn = abs(dot(b - a, along))
    elif kind == "angle":
        middle = through + (a - through) * turn(dimension.value / 2)
        points = {"defpoint2": through, "defpoint3": a, "defpoint4": through, "defpoint": b, "defpoint5": middle}
        drawn = dimension.value
    else:
        points = {"defpoint": a, "defpoint4": b}
        drawn = abs(b - a)
    points["text_midpoint"] = extent(part for part in dimension.parts if isinstance(part, Text)).centre
    factor = round(dimension.value / drawn, 9)
    caption = dimension.caption
    # Programs differ on the sign before a radius, and LibreCAD knows one scale for a sheet: these get a plain number.
    if kind != "linear" or abs(factor * (sheet.scale or 1) - 1) > 1e-6:
        caption = caption.replace("<>", locale.number(dimension.value, 2))
    attributes = {
        **{name: xy(point) for name, point in points.items()},
        "layer": "dimension",
        "dimstyle": STYLE,
        "geometry": block.name,
        "text": caption.translate(_SIGNS),
        "dimtype": _DIMENSION_TYPES[kind] | _OWN_BLOCK | _OWN_TEXT_PLACE,
        "actual_measurement": dimension.value,
    }
    if kind == "linear":
        attributes["angle"] = dimension.angle
    entity = document.modelspace().new_entity("DIMENSION", attributes)
    override = entity.override()
    override["dimlfac"] = factor
    override.commit()
