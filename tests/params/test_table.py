import csv
import datetime

import openpyxl
import pytest

from mechdraft import DesignError, kinds
from mechdraft.params.reading.table import read_table
from tests.aids.designs import table

CLASS = [
    ["Завдання на курсовий проєкт, група 31", "", "", "", ""],
    ["", "", "", "", ""],
    ["№ з/п", "ПІБ", "", "Варіант", "Force, kN"],
    ["1", "Іваненко І. І.", "", "7", "2,5"],
    ["", "", "", "", ""],
    ["2", "О'Ніл\0Ш.", "", "74", ""],
    ["", "Разом:", "", "2", ""],
]
ROWS = [
    {"title.author": "Іваненко І. І.", "variant": "7", "force": "2,5 kN"},
    {"title.author": "О'Ніл Ш.", "variant": "74"},
]


def fields_in(path, kind="point-machine"):
    return [row.fields for row in read_table(path, kinds.KINDS[kind].params).rows]


@pytest.mark.parametrize(("mark", "encoding"), [(";", "cp1251"), (",", "utf-8-sig"), ("\t", "utf-16"), (";", "utf-8")])
def test_a_class_table_as_csv(tmp_path, mark, encoding):
    with (tmp_path / "a.csv").open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=mark).writerows(CLASS)
    assert fields_in(tmp_path / "a.csv") == ROWS


def test_a_class_table_as_xlsx(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet()
    for line in [
        *CLASS[:3],
        [1, "Іваненко І. І.", None, 7.0, "2,5"],
        [2, "О'Ніл Ш.", None, 74],
        [3, "C", None, 1, datetime.date(2026, 5, 2)],
    ]:
        sheet.append([None, *line])
    book.save(tmp_path / "a.xlsx")
    *good, dated = read_table(tmp_path / "a.xlsx", kinds.KINDS["point-machine"].params).rows
    assert [row.fields for row in good] == ROWS and "force: the spreadsheet has made a date" in dated.mistakes[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a;b\n1;2", "no line names a field"),
        ("variant;forse\n1;2", "'forse' is no field; did you mean force"),
        ("variant;Вариант\n1;2", "column variant is there twice"),
        ("variant\n", "no row"),
        ("variant\n" + "1\n" * 2001, "limit is 2000 rows"),
        ("PK\3\4 and no more", "cannot be read as XLSX"),
    ],
    ids=range(6),
)
def test_a_table_that_cannot_be_used_is_refused(tmp_path, text, words):
    with pytest.raises(DesignError, match=words):
        fields_in(table(tmp_path, text))


def test_the_pages_labels_name_columns_and_a_foreign_variant_is_left_out(tmp_path):
    text = "ПІБ;Варіант;Потужність, кВт;Частота обертання, об/хв;Передатне число\nІваненко;2;4;960;3\n"
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    table = read_table(tmp_path / "a.csv", kinds.KINDS["belt-drive"].params)
    assert (table.columns, table.ignored) == (["title.author", "power", "speed", "ratio"], ["Варіант"])
