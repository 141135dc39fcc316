"""Sheets as PDF pages of their true size."""

import math
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.pdfgeom import bezierArc

from mechdraft.drafting.graphics import DASHES, PEN_WIDTHS, Arc, Fill, Hatch, Stroke, Text, marks, pairs, polygons
from mechdraft.drafting.lettering import SLANT, Font, fallback_font, font_for, width_factor
from mechdraft.drafting.sheets.sheet import Sheet
from mechdraft.shapes.vectors import turn


@cache
def _registered(path: Path) -> str:
    pdfmetrics.registerFont(TTFont(path.stem, str(path)))
    return path.stem


def write_pdf(sheets: Iterable[Sheet], path: Path, title: str) -> None:
    """Write a page and a bookmark for each sheet."""
    rl_config.useA85 = 0  # the streams stay binary
    canvas = Canvas(str(path), invariant=True, initialFontName=_registered(fallback_font().path))
    canvas.setTitle(title)
    canvas.setCreator("mechdraft")
    for page, sheet in enumerate(sheets):
        canvas.setPageSize((sheet.size[0] * mm, sheet.size[1] * mm))
        canvas.bookmarkPage(str(page))
        canvas.addOutlineEntry(f"{sheet.stamp.designation} {sheet.stamp.name}", str(page))
        canvas.scale(mm, mm)
        canvas.setLineCap(1)
        canvas.setLineJoin(1)
        for graphic in sheet.graphics:
            if isinstance(graphic, Hatch):
                _hatch(canvas, graphic)
        drawn = list(marks(sheet.graphics))
        for pen, width in PEN_WIDTHS.items():
            canvas.setLineWidth(width)
            canvas.setDash(list(DASHES.get(pen, ())))
            _lines(canvas, [mark for mark in drawn if isinstance(mark, Stroke | Arc) and mark.pen == pen])
        font = font_for(mark.text for mark in drawn if isinstance(mark, Text))
        for mark in drawn:
            if isinstance(mark, Fill):
                canvas.addLiteral(f"{_path([pairs(mark.points)])} f")
            elif isinstance(mark, Text):
                _text(canvas, mark, font, sheet.slanted)
        canvas.showPage()
    canvas.save()


def _path(runs: Iterable[Iterable[tuple[float, ...]]]) -> str:
    """As PDF's own operators, which is several times quicker than through the canvas."""
    return "\n".join(
        f"{point[0]:.3f} {point[1]:.3f} {'l' if index else 'm'}" for run in runs for index, point in enumerate(run)
    )


def _lines(canvas: Canvas, curves: list[Stroke | Arc]) -> None:
    if straight := [pairs(curve.points) for curve in curves if isinstance(curve, Stroke)]:
        canvas.addLiteral(f"{_path(straight)} S")
    for arc in curves:
        if isinstance(arc, Arc) and arc.sweep > 1e-6:
            x, y, r = arc.centre.real, arc.centre.imag, arc.radius
            pieces = bezierArc(x - r, y - r, x + r, y + r, arc.start, arc.sweep)
            bends = " ".join(" ".join(f"{value:.3f}" for value in piece[2:]) + " c" for piece in pieces)
            canvas.addLiteral(f"{_path([pieces[:1]])} {bends} S")


def _hatch(canvas: Canvas, hatch: Hatch) -> None:
    rings = [ring.coords for part in polygons(hatch.region) for ring in (part.exterior, *part.interiors)]
    if not rings:
        return
    canvas.saveState()
    canvas.addLiteral(f"{_path(rings)} W* n")
    canvas.setLineWidth(PEN_WIDTHS["thin"])
    canvas.addLiteral(f"{_path(map(pairs, hatch.rulings()))} S")
    canvas.restoreState()


def _text(canvas: Canvas, text: Text, font: Font, slanted: bool) -> None:
    factor = width_factor(font, text.text, text.squeeze)
    along = turn(text.angle)
    up = along * complex(math.tan(math.radians(SLANT)) if slanted else 0, 1)
    start = text.at - along * text.align * font.width(text.text) * text.height * factor
    run = canvas.beginText()
    run.setFont(_registered(font.path), text.height * font.em)
    run.setTextTransform(along.real * factor, along.imag * factor, up.real, up.imag, start.real, start.imag)
    run.textOut(text.text)
    canvas.drawText(run)
