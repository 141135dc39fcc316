"""Sheets as PDF pages of their true size."""

import math
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import FILL_EVEN_ODD, Canvas

from mechdraft.drafting.graphics import DASHES, PEN_WIDTHS, Arc, Fill, Hatch, Stroke, Text, marks, pairs, polygons, turn
from mechdraft.drafting.lettering import SLANT, fallback_font, fitted
from mechdraft.drafting.sheet import Sheet


@cache
def _registered(path: Path) -> str:
    pdfmetrics.registerFont(TTFont(path.stem, str(path)))
    return path.stem


def write_pdf(sheets: Iterable[Sheet], path: Path, title: str) -> None:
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
        for mark in drawn:
            if isinstance(mark, Fill):
                canvas.drawPath(_path(canvas, [pairs(mark.points)]), stroke=0, fill=1)
            elif isinstance(mark, Text):
                _text(canvas, mark, sheet.slanted)
        canvas.showPage()
    canvas.save()


def _path(canvas: Canvas, runs: Iterable[Iterable[tuple[float, ...]]]) -> object:
    path = canvas.beginPath()
    for first, *rest in runs:
        path.moveTo(*first)
        for point in rest:
            path.lineTo(*point)
    return path


def _lines(canvas: Canvas, curves: list[Stroke | Arc]) -> None:
    if straight := [pairs(curve.points) for curve in curves if isinstance(curve, Stroke)]:
        canvas.drawPath(_path(canvas, straight))
    for arc in curves:
        if isinstance(arc, Arc) and arc.sweep > 1e-6:
            x, y, r = arc.centre.real, arc.centre.imag, arc.radius
            canvas.arc(x - r, y - r, x + r, y + r, arc.start, arc.sweep)


def _hatch(canvas: Canvas, hatch: Hatch) -> None:
    rings = [ring.coords for part in polygons(hatch.region) for ring in (part.exterior, *part.interiors)]
    if not rings:
        return
    canvas.saveState()
    canvas.clipPath(_path(canvas, rings), stroke=0, fillMode=FILL_EVEN_ODD)
    canvas.setLineWidth(PEN_WIDTHS["thin"])
    canvas.drawPath(_path(canvas, [pairs(ends) for ends in hatch.rulings()]))
    canvas.restoreState()


def _text(canvas: Canvas, text: Text, slanted: bool) -> None:
    font, factor = fitted(text.text, text.squeeze)
    along = turn(text.angle)
    up = along * complex(math.tan(math.radians(SLANT)) * slanted, 1)
    start = text.at - along * text.align * font.width(text.text) * text.height * factor
    run = canvas.beginText()
    run.setFont(_registered(font.path), text.height * font.em)
    run.setTextTransform(along.real * factor, along.imag * factor, up.real, up.imag, start.real, start.imag)
    run.textOut(text.text)
    canvas.drawText(run)
