"""CSV that a spreadsheet opens rightly."""

import csv
import io
import re
from collections.abc import Iterable
from typing import Any


def _inert(cell: Any) -> Any:
    """A spreadsheet would run a cell that begins like a formula; an apostrophe keeps it text."""
    formula = isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) and not re.fullmatch(r"-[\d.,]+", cell)
    return f"'{cell}" if formula else cell


def csv_bytes(rows: Iterable[Iterable[Any]]) -> bytes:
    """Return rows as a CSV file. The byte order mark lets Excel see that it is UTF-8."""
    csv.writer(text := io.StringIO()).writerows(map(_inert, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")
