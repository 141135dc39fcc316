"""Tables as CSV for programs, and as XLSX for people: Excel parts CSV by the list separator of its country."""

import csv
import datetime
import io
import re
import textwrap
import zipfile
from collections.abc import Iterable, Sequence
from typing import Any

from mechdraft.language import Locale

NARROWEST, WIDEST = 9, 60
"""Of a column, in letters."""
FIGURES = 6
LINE_HEIGHT = 15
"""In points."""
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_DATE = datetime.datetime(2000, 1, 1)


def _inert(cell: Any) -> Any:
    """A spreadsheet would run a cell that begins like a formula; an apostrophe keeps it text."""
    formula = isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) and not re.fullmatch(r"-[\d.,]+", cell)
    return f"'{cell}" if formula else cell


def csv_bytes(rows: Iterable[Iterable[Any]]) -> bytes:
    """Return rows as a CSV file. The byte order mark lets Excel see that it is UTF-8."""
    csv.writer(text := io.StringIO()).writerows(map(_inert, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def heading(label: str, unit: str, locale: Locale, name: str = "") -> str:
    """Return a column's heading: its label and unit, and under them the `name` of its field or result."""
    words = f"{label}, {locale(f'unit.{unit}')}" if unit else label
    return f"{words}\n{name}" if name and name != label.casefold() else words


def xlsx_bytes(title: str, headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> bytes:
    """Return a workbook of one sheet. Numbers are numbers, and text stays text whatever it looks like."""
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font

    book = Workbook()
    sheet = book.active
    sheet.title = title
    widths = [max(NARROWEST, len(words) / 3, *(len(word) + 4 for word in words.split())) for words in headings]
    for number, row in enumerate([headings, *rows], 1):
        for column, value in enumerate(row):
            cell = sheet.cell(number, column + 1)
            if isinstance(value, int | float):
                cell.value = float(f"{value:.{FIGURES}g}") if isinstance(value, float) and abs(value) < 1e5 else value
            elif value not in (None, ""):
                cell.value = _UNWRITABLE.sub(" ", str(value))
                cell.data_type = "s"
                cell.number_format = "@"
            if number > 1:
                widths[column] = max(widths[column], len(str(cell.value or "")) + 2)
            cell.alignment = Alignment("left" if cell.data_type == "s" else "center", vertical="top", wrap_text=True)
    for cell, width in zip(sheet[1], widths, strict=True):
        cell.font = Font(name="Calibri", size=11, bold=True)
        sheet.column_dimensions[cell.column_letter].width = min(width, WIDEST)
    for number, cells in enumerate(sheet.rows, 1):  # not every program fits a row to its wrapped text
        lines = (_lines(str(cell.value or ""), min(width, WIDEST)) for cell, width in zip(cells, widths, strict=True))
        sheet.row_dimensions[number].height = min(LINE_HEIGHT * max(lines), 400)
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions
    return _timeless(book)


def _lines(text: str, width: float) -> int:
    return sum(len(textwrap.wrap(part, int(width) - 2)) or 1 for part in text.split("\n"))


def _timeless(book: Any) -> bytes:
    """Save a workbook with fixed dates, so that the same table gives the same bytes."""
    from openpyxl.writer.excel import ExcelWriter

    book.properties.created = book.properties.modified = _DATE
    book.properties.creator = "mechdraft"
    ExcelWriter(book, zipfile.ZipFile(dated := io.BytesIO(), "w")).save()
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(content := io.BytesIO(), "w") as copy:
        for name in source.namelist():
            copy.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return content.getvalue()
