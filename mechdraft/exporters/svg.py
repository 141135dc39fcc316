"""A sheet as SVG of its true size. It embeds no font: each text is fitted to its room in whichever font is at hand."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from html import escape

from mechdraft.drafting.graphics import DASHES, PEN_WIDTHS, Arc, Fill, Hatch, Stroke, Text, marks, polygons
from mechdraft.drafting.lettering import SLANT
from mechdraft.drafting.sheets.sheet import Sheet
from mechdraft.shapes.vectors import turn

UNITS = 100
"""In a millimetre. Coordinates are whole numbers of these, and Y runs down from zero at the sheet's lower edge."""
FONTS = "'Arial Narrow','Liberation Sans Narrow',Arial,Helvetica,sans-serif"
CAPITAL_HEIGHT = 0.72
"""Of these fonts, as a share of their size."""
THUMBNAIL = "@media(max-width:400px){path{vector-effect:non-scaling-stroke;stroke-width:.4px;stroke-dasharray:none}}"
"""Lines of their true widths would vanish from a small picture."""


def svg_of(sheet: Sheet) -> str:
    """Return a sheet as an SVG document."""
    width, height = sheet.size
    curves = defaultdict(list)
    fills = []
    texts = []
    for mark in marks(sheet.graphics):
        if isinstance(mark, Stroke):
            curves[mark.pen].append(_run(mark.points))
        elif isinstance(mark, Arc):
            curves[mark.pen].append(_arc(mark))
        elif isinstance(mark, Fill):
            fills.append(f"<path d='{_run(mark.points)}z'/>")
        elif mark.text.strip():
            texts.append(_text(mark, sheet.slanted))
    hatches = (graphic for graphic in sheet.graphics if isinstance(graphic, Hatch))
    lines = [element for index, hatch in enumerate(hatches) for element in _hatch(hatch, f"h{index}")]
    for pen, runs in curves.items():
        dashes = " ".join(str(_units(length)) for length in DASHES.get(pen, ())) or "none"
        lines.append(
            f"<path stroke-width='{_units(PEN_WIDTHS[pen])}' stroke-dasharray='{dashes}' d='{''.join(runs)}'/>"
        )
    top = -height * UNITS
    across = width * UNITS
    down = height * UNITS
    return (
        f"<svg xmlns='http://www.w3.org/2000/svg' width='{width}mm' height='{height}mm'"
        f" viewBox='0 {top} {across} {down}' xml:space='preserve'>"
        f"<style>{THUMBNAIL}</style><rect y='{top}' width='{across}' height='{down}' fill='#fff'/>"
        f"<g fill='none' stroke='#000' stroke-linecap='round' stroke-linejoin='round'>{''.join(lines)}</g>"
        f'{"".join(fills)}<g font-family="{FONTS}" text-rendering="geometricPrecision">{"".join(texts)}</g></svg>'
    )


def _units(length: float) -> int:
    return round(length * UNITS)


def _point(point: complex) -> str:
    return f"{round(point.real * UNITS)} {round(-point.imag * UNITS)}"


def _run(points: Iterable[complex]) -> str:
    return "M" + " ".join(map(_point, points))


def _arc(arc: Arc) -> str:
    """In pieces of at most 120°, because the ends of a longer one fix its centre badly."""
    if arc.sweep <= 1e-6:
        return ""
    count = math.ceil(arc.sweep / 120)
    radius = _units(arc.radius)
    first, *rest = (_point(arc.centre + arc.radius * turn(arc.start + arc.sweep * n / count)) for n in range(count + 1))
    return f"M{first}" + "".join(f"A{radius} {radius} 0 0 0 {end}" for end in rest)


def _hatch(hatch: Hatch, id: str) -> Iterator[str]:
    rings = [ring.coords for part in polygons(hatch.region) for ring in (part.exterior, *part.interiors)]
    if not rings:
        return
    outline = "".join(_run(complex(*point) for point in ring) + "z" for ring in rings)
    left, bottom, right, top = hatch.region.bounds
    centre = complex(left + right, bottom + top) / 2
    reach = math.hypot(right - left, top - bottom) / 2
    count = math.ceil(reach / hatch.spacing)
    half = _units(reach)
    gap = _units(hatch.spacing)
    rules = f"M{-half} {-count * gap}" + f"h{2 * half}m{-2 * half} {gap}" * (2 * count + 1)
    yield f"<clipPath id='{id}'><path clip-rule='evenodd' d='{outline}'/></clipPath>"
    yield f"<g clip-path='url(#{id})' stroke-width='{_units(PEN_WIDTHS['thin'])}'>"
    for angle in hatch.angles:
        yield f"<path transform='translate({_point(centre)}) rotate({-angle:g})' d='{rules}'/>"
    yield "</g>"


def _text(text: Text, slanted: bool) -> str:
    start = text.at - turn(text.angle) * text.align * text.width
    transform = f"translate({_point(start)})"
    if text.angle:
        transform += f" rotate({-text.angle:g})"
    if slanted:
        transform += f" skewX({-SLANT:g})"
    letters = "".join(letter if letter.isprintable() else " " for letter in text.text)  # XML holds no control codes
    return (
        f"<text transform='{transform}' font-size='{_units(text.height / CAPITAL_HEIGHT)}'"
        f" textLength='{_units(text.width)}' lengthAdjust='spacingAndGlyphs'>{escape(letters)}</text>"
    )
