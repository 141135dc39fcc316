"""A batch's summary: a line for each row of its table, as CSV in English and as XLSX in the design's language."""

from collections.abc import Sequence
from typing import Any

from mechdraft.exporters.spreadsheet import csv_bytes, heading, xlsx_bytes
from mechdraft.language import Locale
from mechdraft.language.fields import label_of
from mechdraft.language.messages import all_said, message, said
from mechdraft.params.design import Design
from mechdraft.params.reading.table import FOLDER, VariantTable
from mechdraft.params.reading.tidying import bare
from mechdraft.params.reading.units import UNITS, thousands_reading, to_base, unit_of
from mechdraft.pipeline.outcomes import BatchRow, Column, verdict_words


def summary_files(
    model: type[Design], table: VariantTable, rows: Sequence[BatchRow], results: Sequence[Column], language: str
) -> dict[str, bytes]:
    """Return the contents of `summary.csv` and `summary.xlsx`."""
    locale = Locale(language)
    units = {name: _unit(model, name) for name in table.columns if name != FOLDER}
    plain, shown = [], []
    for source, row in zip(table.rows, rows, strict=True):
        place = row.number, row.folder.name
        values = [row.values.get(column.name) for column in results]
        inputs = [
            _as_number(source.fields.get(name), unit) if _is_numeric(model, name) else source.fields.get(name)
            for name, unit in units.items()
        ]
        plain.append([*place, *map(source.fields.get, units), row.verdict, row.message, *values])
        shown.append([*place, *inputs, verdict_words(row.verdict), row.message, *values])
    for caption in table.ignored:
        before = [None] * (len(units) + 3)  # so that it stands among the messages
        shown.append([*before, message("column {caption!r} names no field, and is left out", caption=caption)])
    names = ["row", FOLDER, *units, "verdict", "message", *(column.name for column in results)]
    headings = [
        message("Row"),
        message("Folder"),
        *(heading(label_of(name, language, unit), unit, locale, name) for name, unit in units.items()),
        message("Verdict"),
        message("Message"),
        *(heading(said(column.label, language), column.unit, locale, column.name) for column in results),
    ]
    return {
        "summary.csv": csv_bytes([names, *plain]),
        "summary.xlsx": xlsx_bytes(*all_said([message("Summary"), headings, shown], language)),
    }


def _unit(model: type[Design], name: str) -> str:
    field = model.model_fields.get(name)
    return unit_of(field.json_schema_extra) if field else ""


def _is_numeric(model: type[Design], name: str) -> bool:
    field = model.model_fields.get(name)
    return bare(field.annotation) in (int, float) if field else name.startswith("pin.")


def _as_number(text: str | None, unit: str) -> Any:
    """Return a quantity as a number in its column's unit. Anything else, or anything doubtful, stays as typed."""
    try:
        return to_base(text, unit) if text and unit in UNITS and not thousands_reading(text) else text
    except ValueError:
        return text
