"""The list of an assembly's parts: on its own sheets by GOST R 2.106, or on the drawing by ISO 7573."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby, pairwise

from mechdraft.drafting.graphics import SMALL_TEXT, TEXT, Graphic, Text
from mechdraft.drafting.lettering import text_width, wrap
from mechdraft.drafting.sheets.checker import sheet_faults
from mechdraft.drafting.sheets.forms import blank_sheet, in_cell, mass_text, rule
from mechdraft.drafting.sheets.sheet import Sheet, Stamp, frame_of
from mechdraft.language import Locale
from mechdraft.shapes.box import Box

COLUMNS = {"format": 6, "zone": 6, "position": 8, "designation": 70, "name": 63, "quantity": 10, "remark": 22}
ISO_COLUMNS = {"position": 11, "quantity": 11, "name": 67, "designation": 36, "material": 45, "mass": 15}
HEADER = 15
ROW = 8
ISO_ROW = 6
ROWS_ON_FIRST = 29
ROWS_ON_LATER = 32


@dataclass(frozen=True)
class SpecificationEntry:
    """This is one item or document of a specification, in the document's language.

    A document has no position or quantity.
    """

    section: str
    name: str
    designation: str = ""
    position: int | None = None
    quantity: int | None = None
    paper: str = ""
    material: str = ""
    mass: float | None = None


Row = dict[str, str]


def _blocks(entries: Sequence[SpecificationEntry], locale: Locale) -> Iterator[list[Row]]:
    """Rows that stay together on a sheet: an entry's lines, and a heading with its first entry."""
    for section, members in groupby(entries, lambda entry: entry.section):
        lead: list[Row] = [{}, {"heading": locale(f"specification.{section}")}, {}]
        for entry in members:
            rows: list[Row] = [{"name": text} for text in wrap(entry.name, TEXT, (COLUMNS["name"] - 2) / 0.9)]
            rows[0] |= {"format": entry.paper, "position": str(entry.position or ""), "designation": entry.designation}
            mass = locale("specification.mass", mass=mass_text(entry.mass, locale)) if entry.mass else ""
            rows[-1] |= {"quantity": str(entry.quantity or ""), "remark": mass}
            yield lead + rows
            lead = []


def specification_sheets(entries: Sequence[SpecificationEntry], stamp: Stamp, locale: Locale) -> list[Sheet]:
    """Lay the entries out on as many A4 sheets as they need."""
    pages: list[list[Row]] = [[]]
    for block in _blocks(entries, locale):
        if len(pages[-1]) + len(block) > (ROWS_ON_LATER if len(pages) > 1 else ROWS_ON_FIRST):
            pages.append([])
        pages[-1] += block
    return [
        _page(rows, replace(stamp, number=number, count=len(pages)), locale) for number, rows in enumerate(pages, 1)
    ]


def _page(rows: list[Row], stamp: Stamp, locale: Locale) -> Sheet:
    sheet = blank_sheet("A4", stamp, locale, form="first" if stamp.number == 1 else "later")
    frame = frame_of("A4")
    drawn = sheet.content
    edges = list(accumulate(COLUMNS.values(), initial=frame.left))
    top = frame.top - HEADER
    drawn += [rule(x, frame.top, x, sheet.keep_out[0].top) for x in edges[1:-1]] + [
        rule(frame.left, top, frame.right, top)
    ]
    for (left, right), key in zip(pairwise(edges), COLUMNS, strict=True):
        caption = locale(f"specification.column.{key}")
        if right - left <= 10:
            squeeze = min(1, (HEADER - 2) / text_width(caption, TEXT))
            drawn.append(
                Text(
                    caption,
                    complex((left + right + TEXT) / 2 - 0.3, top + HEADER / 2),
                    height=TEXT,
                    align=0.5,
                    angle=90,
                    squeeze=squeeze,
                )
            )
        else:
            drawn += in_cell(caption, Box(left, top, right, frame.top))
    count = ROWS_ON_FIRST if stamp.number == 1 else ROWS_ON_LATER
    drawn += [rule(frame.left, top - ROW * index, frame.right, top - ROW * index, "thin") for index in range(1, count)]
    for index, row in enumerate(rows):
        y = top - ROW * index
        for (left, right), key in zip(pairwise(edges), COLUMNS, strict=True):
            flush = key in ("designation", "name")
            drawn += in_cell(row.get(key, ""), Box(left, y - ROW, right, y), align=0 if flush else 0.5)
        if heading := row.get("heading"):
            left, right = dict(zip(COLUMNS, pairwise(edges), strict=True))["name"]
            middle = (left + right) / 2
            half = text_width(heading, TEXT) / 2
            drawn += [
                Text(heading, complex(middle, y - 5.2), align=0.5),
                rule(middle - half, y - 6.6, middle + half, y - 6.6, "thin"),
            ]
    sheet.faults = sheet_faults(sheet)
    return sheet


def parts_list(entries: Sequence[SpecificationEntry], locale: Locale, corner: complex) -> list[Graphic]:
    """Draw the ISO list, which reads upwards from its captions on the title block."""
    rows: list[Row] = [{key: locale(f"specification.column.{key}") for key in ISO_COLUMNS}]
    rows += [
        {
            "position": str(entry.position),
            "quantity": str(entry.quantity),
            "name": entry.name,
            "designation": entry.designation,
            "material": entry.material,
            "mass": mass_text(entry.mass, locale),
        }
        for entry in entries
        if entry.position
    ]
    edges = list(accumulate(ISO_COLUMNS.values(), initial=corner.real))
    drawn: list[Graphic] = [rule(x, corner.imag, x, corner.imag + ISO_ROW * len(rows)) for x in edges[:-1]]
    for index, row in enumerate(rows):
        y = corner.imag + ISO_ROW * (index + 1)
        drawn.append(rule(edges[0], y, edges[-1], y, "thin" if 0 < index < len(rows) - 1 else "outline"))
        for (left, right), key in zip(pairwise(edges), ISO_COLUMNS, strict=True):
            flush = key in ("designation", "name", "material")
            drawn += in_cell(
                row[key], Box(left, y - ISO_ROW, right, y), TEXT if index else SMALL_TEXT, 0 if flush else 0.5
            )
    return drawn
