"""The parts list as CSV and XLSX: a row for each position of each assembly."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from mechdraft.drafting.sheets.specification import SpecificationEntry
from mechdraft.exporters.spreadsheet import csv_bytes, xlsx_bytes
from mechdraft.language import Locale

COLUMNS = ("assembly", "position", "section", "designation", "name", "quantity", "material", "mass", "total_mass")


def write_bom(lists: Iterable[tuple[str, Sequence[SpecificationEntry]]], path: Path, locale: Locale) -> None:
    """Write the lists of several assemblies as one table, in both formats.

    Each list comes with its assembly's designation.
    """
    rows: list[Sequence[object]] = [[locale(f"specification.column.{column}") for column in COLUMNS]]
    for assembly, entries in lists:
        for entry in entries:
            mass = entry.mass or 0
            section = locale(f"specification.{entry.section}")
            masses = round(mass, 4), round(mass * (entry.quantity or 0), 4)
            rows.append(
                (
                    assembly,
                    entry.position,
                    section,
                    entry.designation,
                    entry.name,
                    entry.quantity,
                    entry.material,
                    *masses,
                )
            )
    path.write_bytes(csv_bytes(rows))
    titles, *lines = rows
    path.with_suffix(".xlsx").write_bytes(xlsx_bytes(locale("document.specification"), list(map(str, titles)), lines))
