"""The frame and the title blocks: forms 1, 2 and 2a of GOST 2.104, and that of ISO 7200."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from mechdraft.drafting.graphics import SMALL_TEXT, TEXT, Arc, Graphic, Pen, Stroke, Text, border, line, moved
from mechdraft.drafting.lettering import text_width, wrap
from mechdraft.drafting.sheets.sheet import PAPERS, Sheet, Stamp, frame_of
from mechdraft.drafting.views.scaling import scale_text
from mechdraft.language import Locale
from mechdraft.language.names import signed
from mechdraft.shapes.box import Box

WIDTH = 185
_LEFT_COLUMNS = (0, 7, 17, 40, 55, 65)
LINE_PITCH, LINE_GAP = 1.45, 0.45
"""From one line of a cell to the next, and the gap between them, in heights of the text."""
LEAST_SQUEEZE = 0.8
WARNING_BOX = (75, 20)
Form = Literal["drawing", "first", "later"]


def in_cell(text: str, cell: Box, height: float = TEXT, align: float = 0.5) -> list[Graphic]:
    """Return text that fits its cell: narrowed a little, else wrapped, else made smaller."""
    if not text:
        return []
    room = cell.width - 2
    while True:
        lines = wrap(text, height, room / LEAST_SQUEEZE)
        whole_words = " ".join(lines) == text or height <= SMALL_TEXT
        if whole_words and height * (LINE_PITCH * len(lines) - LINE_GAP) <= cell.height - 1.2:
            break
        height *= 0.9
    x = cell.left + 0.9 + room * align
    top = cell.centre.imag + height * (LINE_PITCH * len(lines) - LINE_GAP) / 2
    return [
        Text(
            row,
            complex(x, top - height * (1 + LINE_PITCH * index)),
            height=height,
            align=align,
            angle=0,
            squeeze=min(1, room / text_width(row, height)),
        )
        for index, row in enumerate(lines)
        if row
    ]


def rule(x1: float, y1: float, x2: float, y2: float, pen: Pen = "outline") -> Stroke:
    """Return a line of a form or a table."""
    return line(complex(x1, y1), complex(x2, y2), pen)


def blank_sheet(paper: str, stamp: Stamp, locale: Locale, scale: float | None = None, form: Form = "drawing") -> Sheet:
    """Return a sheet with its frame and its filled title block, and no content."""
    frame = frame_of(paper)
    if locale.iso:
        block, height = _iso_block(stamp, locale, scale, paper)
    elif form == "drawing":
        block, height = _form_1(stamp, locale, scale)
    else:
        block, height = _form_2(stamp, locale) if form == "first" else _form_2a(stamp, locale)
    corner = complex(frame.right - WIDTH, frame.bottom)
    keep_out = [Box(0, 0, WIDTH, height).moved(corner)]
    graphics = [border(Box(0, 0, *PAPERS[paper]), "thin"), border(frame), *moved(block, corner)]
    graphics += [rule(corner.real, keep_out[0].top, frame.right, keep_out[0].top)]
    if corner.real > frame.left:
        graphics.append(rule(corner.real, frame.bottom, corner.real, keep_out[0].top))
    if not locale.iso:
        graphics += in_cell(locale("form.paper", paper=paper), Box(frame.right - 45, 0, frame.right, 5), SMALL_TEXT)
    if not locale.iso and form == "drawing":
        box = Box(frame.left, frame.top - 14, frame.left + 70, frame.top)
        keep_out.append(box)
        graphics.append(Stroke(box.corners[:3], "outline"))
        for text in in_cell(stamp.designation, box, 5):
            assert isinstance(text, Text)
            graphics.append(
                Text(
                    text.text, 2 * box.centre - text.at, height=text.height, align=0.5, angle=180, squeeze=text.squeeze
                )
            )
    if stamp.warning and form == "drawing":
        box = Box(0, 0, *WARNING_BOX).moved(complex(frame.left + 70, frame.top - WARNING_BOX[1]))
        keep_out.append(box)
        graphics += [border(box), *in_cell(stamp.warning, box.grown(-1.5), 5)]
    elif stamp.warning:  # a table fills the frame, so it runs up the binding margin
        graphics.append(Text(stamp.warning, complex(frame.left - 6, frame.centre.imag), height=5, align=0.5, angle=90))
    return Sheet(paper, stamp, form=graphics, content=[], keep_out=keep_out, scale=scale, slanted=not locale.iso)


def _signatures(stamp: Stamp, locale: Locale, rows: int, roles: Sequence[str]) -> list[Graphic]:
    """The left part: the rows for changes, their captions, and under those the people who sign."""
    base = 5 * len(roles)
    top = 5 * rows
    drawn: list[Graphic] = [rule(x, base if x == 7 else 0, x, top) for x in _LEFT_COLUMNS[1:]]
    drawn += [rule(0, y, 65, y, "outline" if y in (base, base + 5) else "thin") for y in range(5, top, 5)]
    for (left, right), key in zip(
        pairwise(_LEFT_COLUMNS), ("change", "sheet", "document", "signature", "date"), strict=True
    ):
        drawn += in_cell(locale(f"form.{key}"), Box(left, base, right, base + 5), SMALL_TEXT)
    people = {"author": signed(stamp.title.author), "checker": signed(stamp.title.checker)}
    for index, role in enumerate(roles):
        y = base - 5 * index
        drawn += in_cell(role and locale(f"form.{role}"), Box(0, y - 5, 17, y), SMALL_TEXT, 0)
        drawn += in_cell(people.get(role, ""), Box(17, y - 5, 40, y), SMALL_TEXT, 0)
    return drawn


def _name(stamp: Stamp, cell: Box) -> list[Graphic]:
    if not stamp.document:
        return in_cell(stamp.name, cell.grown(-1), 5)
    below = Box(cell.left, cell.bottom + 1, cell.right, cell.bottom + 8)
    return in_cell(stamp.name, Box(cell.left, below.top, cell.right, cell.top), 5) + in_cell(stamp.document, below)


def mass_text(mass: float | None, locale: Locale) -> str:
    """Write a mass in kilograms, with more decimals the lighter it is."""
    if mass is None:
        return ""
    for limit, decimals in ((0.001, 4), (0.1, 3), (10, 2), (100, 1)):
        if mass < limit:
            return locale.number(mass, decimals)
    return locale.number(mass, 0)


def _form_1(stamp: Stamp, locale: Locale, scale: float | None) -> tuple[list[Graphic], float]:
    drawn = _signatures(stamp, locale, 11, ("author", "checker", "technologist", "", "standards", "approver"))
    drawn += [rule(65, 40, 185, 40), rule(65, 15, 185, 15), rule(135, 0, 135, 40), rule(135, 35, 185, 35)]
    drawn += [rule(135, 20, 185, 20), rule(150, 20, 150, 40), rule(167, 20, 167, 40), rule(155, 15, 155, 20)]
    drawn += [rule(x, 20, x, 35, "thin") for x in (140, 145)]
    for left, right, key in ((135, 150, "stage"), (150, 167, "mass"), (167, 185, "scale")):
        drawn += in_cell(locale(f"form.{key}"), Box(left, 35, right, 40), SMALL_TEXT)
    number = f" {stamp.number}" if stamp.count > 1 else ""
    drawn += in_cell(locale("form.sheet_number") + number, Box(135, 15, 155, 20), SMALL_TEXT, 0)
    drawn += in_cell(f"{locale('form.sheets')} {stamp.count}", Box(155, 15, 185, 20), SMALL_TEXT, 0)
    drawn += in_cell(mass_text(stamp.mass, locale), Box(150, 20, 167, 35), 5)
    drawn += in_cell(scale_text(scale, locale) if scale else "", Box(167, 20, 185, 35), 5)
    drawn += in_cell(stamp.designation, Box(65, 40, 185, 55), 7) + _name(stamp, Box(65, 15, 135, 40))
    drawn += in_cell(stamp.material, Box(65, 0, 135, 15)) + in_cell(stamp.title.organisation, Box(135, 0, 185, 15))
    return drawn, 55


def _form_2(stamp: Stamp, locale: Locale) -> tuple[list[Graphic], float]:
    drawn = _signatures(stamp, locale, 8, ("author", "checker", "", "standards", "approver"))
    drawn += [rule(65, 25, 185, 25), rule(135, 0, 135, 25), rule(135, 20, 185, 20), rule(135, 15, 185, 15)]
    drawn += [rule(x, 15, x, 25) for x in (150, 165)] + [rule(x, 15, x, 20, "thin") for x in (140, 145)]
    values = ("", str(stamp.number) if stamp.count > 1 else "", str(stamp.count))
    for (left, right), key, value in zip(
        pairwise((135, 150, 165, 185)), ("stage", "sheet_number", "sheets"), values, strict=True
    ):
        drawn += in_cell(locale(f"form.{key}"), Box(left, 20, right, 25), SMALL_TEXT)
        drawn += in_cell(value, Box(left, 15, right, 20))
    drawn += in_cell(stamp.designation, Box(65, 25, 185, 40), 7) + _name(stamp, Box(65, 0, 135, 25))
    return drawn + in_cell(stamp.title.organisation, Box(135, 0, 185, 15)), 40


def _form_2a(stamp: Stamp, locale: Locale) -> tuple[list[Graphic], float]:
    drawn = [*_signatures(stamp, locale, 3, ()), rule(175, 0, 175, 15), rule(175, 8, 185, 8)]
    drawn += in_cell(locale("form.sheet"), Box(175, 8, 185, 15), SMALL_TEXT)
    drawn += in_cell(str(stamp.number), Box(175, 0, 185, 8))
    drawn += in_cell(stamp.designation, Box(65, 0, 175, 15), 7)
    return drawn, 15


def _iso_block(stamp: Stamp, locale: Locale, scale: float | None, paper: str) -> tuple[list[Graphic], float]:
    fields = (
        ("material", stamp.material, Box(0, 36, 85, 48), TEXT),
        ("mass", mass_text(stamp.mass, locale), Box(85, 36, 115, 48), TEXT),
        ("scale", scale_text(scale, locale) if scale else "", Box(115, 36, 145, 48), TEXT),
        ("author", stamp.title.author, Box(0, 24, 50, 36), TEXT),
        ("checker", stamp.title.checker, Box(50, 24, 100, 36), TEXT),
        ("document_type", stamp.document or locale("form.part_drawing"), Box(100, 24, 185, 36), TEXT),
        ("owner", stamp.title.organisation, Box(0, 0, 50, 24), TEXT),
        ("name", stamp.name, Box(50, 0, 120, 24), 5),
        ("designation", stamp.designation, Box(120, 12, 185, 24), 5),
        ("revision", "", Box(120, 0, 132, 12), TEXT),
        ("date", "", Box(132, 0, 156, 12), TEXT),
        ("paper_size", paper, Box(156, 0, 171, 12), TEXT),
        ("sheet", f"{stamp.number}/{stamp.count}", Box(171, 0, 185, 12), TEXT),
    )
    drawn: list[Graphic] = []
    for key, value, cell, height in fields:
        drawn += [Stroke(cell.corners[1:], "thin")]
        drawn += in_cell(locale(f"form.{key}"), Box(cell.left, cell.top - 4.4, cell.right, cell.top), SMALL_TEXT, 0)
        drawn += in_cell(value, Box(cell.left, cell.bottom, cell.right, cell.top - 4.2), height)
    cone = Stroke((153 + 40j, 162 + 38j, 162 + 46j, 153 + 44j, 153 + 40j), "outline")  # first-angle projection
    drawn += [cone, Arc(172 + 42j, 4, pen="outline"), Arc(172 + 42j, 2, pen="outline")]
    return [*drawn, rule(151, 42, 178, 42, "centre"), rule(172, 37, 172, 47, "centre")], 48
