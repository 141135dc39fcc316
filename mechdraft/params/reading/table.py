"""A lecturer's table of variants, in CSV or a workbook, as the fields that each row gives."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from mechdraft.errors import DesignError
from mechdraft.language import LANGUAGES
from mechdraft.language.fields import label_of
from mechdraft.language.messages import joined, message
from mechdraft.params.design import Design, Output, Title
from mechdraft.params.reading.spelling import field_name, suggestion
from mechdraft.params.reading.text import decoded, read_bytes
from mechdraft.params.reading.workbooks import Cells, is_workbook, sheets_of

MOST_BYTES = 5_000_000
MOST_ROWS, MOST_COLUMNS = 2000, 100
HEADER_WITHIN = 30
"""Among so many first lines the header is looked for."""
FOLDER = "folder"
_CAPTIONS = {
    "variant": "вариант варіант вар var варианта варіанта варіанту",
    "title.author": "author name student surname full_name student_name фио фио_студента піб піб_студента"
    " студент фамилия прізвище имя імя фамилия_имя_отчество фамилия_ио прізвище_імя_по_батькові прізвище_та_імя автор",
    "title.checker": "checker teacher lecturer преподаватель викладач проверил перевірив",
    "title.designation": "designation обозначение позначення шифр",
    "title.organisation": "organisation organization организация організація",
    "force": "усилие зусилля сила",
    "speed": "скорость швидкість частота_обертання частота_вращения",
    "teeth": "число_зубців кількість_зубців число_зубьев количество_зубьев",
    "ratio": "передаточне_число",
    "stroke": "ход хід",
    "power": "мощность потужність",
    "torque": "момент",
    "language": "язык мова",
    FOLDER: "id папка тека",
}
_SPELLINGS = {caption: name for name, captions in _CAPTIONS.items() for caption in captions.split()}
_COUNTERS = {"", "n", "no", "nr", "пп", "зп", "row"}
_WITH_UNIT = re.compile(r"(.+?)\s*(?:,\s*(.+)|\((.+)\)|\[(.+)\])")
_TOTALS = {"total", "totals", "sum", "итого", "всего", "всього", "усього", "разом"}
_DASHES = ("-", "–", "—")


@dataclass
class Row:
    """`number` is the one that a spreadsheet shows. `fields` are by dotted names."""

    number: int
    fields: dict[str, Any] = field(default_factory=dict)
    mistakes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class VariantTable:
    """A table of variants: the fields that its `columns` name, and the rows that give any."""

    columns: list[str]
    rows: list[Row]
    ignored: list[str]
    """The captions of the columns that name no field."""


def read_table(path: Path, model: type[Design]) -> VariantTable:
    """The header is the line that names the most fields; in a workbook, on the first sheet that has one."""
    names = [
        *model.model_fields,
        *(f"title.{n}" for n in Title.model_fields),
        *(f"output.{n}" for n in Output.model_fields),
    ]
    names = [name for name in names if name not in ("title", "output", "pin")] + [FOLDER]

    def score(cells: Cells) -> int:
        return sum(_column(cell, names)[0] is not None for cell in cells)

    content = read_bytes(path, MOST_BYTES)
    best, chosen = 0, (0, list[Cells]())
    workbook = is_workbook(content)
    sheets: Iterable[list[Cells]]
    if workbook:
        sheets = sheets_of(content, path, _kept, rows=MOST_ROWS + HEADER_WITHIN + 1, columns=MOST_COLUMNS + 1)
    else:
        sheets = _dialects(decoded(content, str(path)), path)
    for lines in sheets:
        for index, cells in enumerate(lines[:HEADER_WITHIN]):
            if (found := score(cells[: MOST_COLUMNS + 1])) > best:
                best, chosen = found, (index, lines)
        if best and workbook:
            break
    if not best:
        raise DesignError(
            message(
                "{path}: no line names a field, as a header must; the fields are {names}",
                path=path,
                names=", ".join(names),
            )
        )
    return _table(path, *chosen, names)


@cache
def _spellings(names: tuple[str, ...]) -> dict[str, str]:
    """Return these fields by their other captions: their labels on the page, and what lecturers write."""
    labels = {_plain(label_of(name, language)): name for name in names if "." not in name for language in LANGUAGES}
    return labels | {caption: name for caption, name in _SPELLINGS.items() if name in names}


def _plain(caption: str) -> str:
    return re.sub(r"^(номер_|no_)|_(no|number)$", "", re.sub(r"[.,'’ʼ/№#:]", "", field_name(caption)).strip("_"))


def _column(caption: Any, names: Sequence[str]) -> tuple[str | None, str]:
    """The field that a caption names, and the unit that it gives."""
    text = " ".join(str(caption or "")[:100].split())
    split = _WITH_UNIT.fullmatch(text)
    for words, unit in [(text, ""), *([(split[1], split[2] or split[3] or split[4])] if split else [])]:
        name = field_name(words)
        plain = _plain(words)
        if name in names or name.startswith("pin."):
            return name, unit
        if (known := _spellings(tuple(names)).get(plain, plain)) in names:
            return known, "" if known.startswith("title.") else unit
    return None, ""


def _table(path: Path, start: int, lines: Sequence[Cells], names: Sequence[str]) -> VariantTable:
    if len(lines) > MOST_ROWS + HEADER_WITHIN or any(
        not _empty(cell) for line in lines for cell in line[MOST_COLUMNS:]
    ):
        raise DesignError(
            message(
                "{path}: the limit is {most_rows} rows and {most_columns} columns",
                path=path,
                most_rows=MOST_ROWS,
                most_columns=MOST_COLUMNS,
            )
        )
    header = lines[start][:MOST_COLUMNS]
    columns = [_column(caption, names) for caption in header]
    used = [name for name, _ in columns if name]
    others = [str(cell).strip() for cell, (name, _) in zip(header, columns, strict=True) if not (name or _empty(cell))]
    others = [caption for caption in others if re.sub(r"[\W_]", "", caption.casefold()) not in _COUNTERS]
    mistakes = [
        message("column {name} is there twice", name=name)
        for name in dict.fromkeys(used)
        if used.count(name) > 1 and name != "title.author"
    ]
    for caption in others:
        if hint := suggestion(re.split(r"\s*[,(\[]", caption)[0], [*names, *_spellings(tuple(names))], 0.8):
            mistakes.append(message("column {caption!r} is no field{hint}", caption=caption, hint=hint))
    if mistakes:
        raise DesignError(joined("\n", (joined(": ", (str(path), mistake)) for mistake in mistakes)))
    rows = [
        _row(number, cells, columns)
        for number, cells in enumerate(lines[start + 1 :], start + 2)
        if cells != lines[start]
    ]
    if not (rows := [row for row in rows if row.fields or row.mistakes]):
        raise DesignError(message("{path}: there is no row under its header", path=path))
    if len(rows) > MOST_ROWS:
        raise DesignError(message("{path}: the limit is {most_rows} rows", path=path, most_rows=MOST_ROWS))
    return VariantTable(list(dict.fromkeys(used)), rows, others)


def _empty(cell: Any) -> bool:
    return cell is None or not str(cell).strip()


def _row(number: int, cells: Cells, columns: Sequence[tuple[str | None, str]]) -> Row:
    row = Row(number)
    if next((str(cell).strip(" :").casefold() for cell in cells if not _empty(cell)), "") in _TOTALS:
        return row
    if any(not _empty(cell) for cell in cells[len(columns) :]):
        row.mistakes.append(message("it has more cells than the header; put a number with a decimal comma in quotes"))
    for cell, (name, unit) in zip(cells, columns, strict=False):
        if not name or _empty(cell) or str(cell).strip() in _DASHES:
            continue
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            row.mistakes.append(
                message(
                    "{name}: the spreadsheet has made a date of it; format the cell as text and type it again",
                    name=name,
                )
            )
            continue
        text = str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()
        if name == "title.author" and name in row.fields:  # a surname and a name in two columns
            text = f"{row.fields[name]} {text}"
        row.fields[name] = f"{text} {unit}" if unit and re.fullmatch(r"[-+\d\s.,]+", text) else text
    return row


def _kept(lines: Iterable[Cells]) -> list[Cells]:
    """Up to the last line that holds anything, or just beyond the limit."""
    kept, blank = list[Cells](), 0
    for cells in lines:
        if all(map(_empty, cells)):
            if (blank := blank + 1) > 10 * MOST_ROWS:
                break
            continue
        kept.extend(() for _ in range(blank))  # blank lines keep the rows' numbers
        kept.append(cells)
        blank = 0
        if len(kept) > MOST_ROWS + HEADER_WITHIN:
            break
    return kept


def _dialects(text: str, path: Path) -> Iterator[list[Cells]]:
    """The text read with each separator that it holds. Of two that find as many fields, the first is taken."""
    declared = re.match(r'"?sep=(.)"?\n', text)
    head = "\n".join(text.split("\n", HEADER_WITHIN)[:HEADER_WITHIN])
    marks = [declared[1]] if declared else [mark for mark in "\t;|" if mark in head] + [","]
    for mark in marks:
        try:
            yield _kept(
                csv.reader(
                    io.StringIO(text[declared.end() if declared else 0 :]), delimiter=mark, skipinitialspace=True
                )
            )
        except (csv.Error, ValueError) as error:
            raise DesignError(message("{path}: not valid CSV: {error}", path=path, error=error)) from None
