"""The visible sheets of an XLSX, XLS or ODS workbook, as lines of cells."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from mechdraft.errors import DesignError
from mechdraft.language.messages import message

MOST_UNPACKED, MOST_SHEETS = 20_000_000, 10
_ZIP, _COMPOUND_FILE = b"PK\3\4", b"\xd0\xcf\x11\xe0"

Cells = Sequence[Any]
Keep = Callable[[Iterable[Cells]], list[Cells]]


def is_workbook(content: bytes) -> bool:
    """Tell a workbook from text by its first bytes, whatever the file is called."""
    return content.startswith((_ZIP, _COMPOUND_FILE))


def sheets_of(content: bytes, path: Path, keep: Keep, *, rows: int, columns: int) -> list[list[Cells]]:
    """Return what `keep` takes of each sheet. Cells beyond so many `rows` and `columns` may come out of place."""
    form = "XLS" if content.startswith(_COMPOUND_FILE) else "ODS" if b"opendocument" in content[:200] else "XLSX"
    try:
        if form == "XLS":
            return _through_calamine(content, keep)
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED:
            most = MOST_UNPACKED / 1e6
            raise DesignError(
                message("{path}: unpacked, it is larger than the limit of {most:g} MB", path=path, most=most)
            )
        if "content.xml" in archive.namelist():
            return _through_calamine(_shortened(archive, rows, columns), keep)
        return _through_openpyxl(content, keep, columns)
    except (DesignError, KeyboardInterrupt):
        raise
    except BaseException as error:  # damage fails in whichever parser meets it, and Rust's panic is no Exception
        raise DesignError(
            message(
                "{path}: it cannot be read as {form} ({cause}); save it as XLSX or CSV, without a password",
                path=path,
                form=form,
                cause=str(error)[:80],
            )
        ) from None


def _through_openpyxl(content: bytes, keep: Keep, columns: int) -> list[list[Cells]]:
    import openpyxl

    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        sheets = [sheet for sheet in islice(book.worksheets, MOST_SHEETS) if sheet.sheet_state == "visible"]
        for sheet in sheets:
            sheet.reset_dimensions()  # some programs state them wrongly
        return [keep(sheet.iter_rows(max_col=columns, values_only=True)) for sheet in sheets]


def _through_calamine(content: bytes, keep: Keep) -> list[list[Cells]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return [
        keep(book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False))
        for sheet in book.sheets_metadata[:MOST_SHEETS]
        if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet
    ]


def _shortened(archive: zipfile.ZipFile, rows: int, columns: int) -> bytes:
    """Return an ODS file whose repeats end at the limits, since one far cell would have all before it in memory."""

    def limited(repeat: re.Match[bytes]) -> bytes:
        most = rows if repeat[1] == b"rows" else columns
        return b'number-%b-repeated="%d"' % (repeat[1], min(int(repeat[2]), most))

    with zipfile.ZipFile(content := io.BytesIO(), "w") as copy:
        for name in archive.namelist():
            copy.writestr(name, re.sub(rb'number-(rows|columns)-repeated="(\d+)"', limited, archive.read(name)))
    return content.getvalue()
