import csv
import io

import openpyxl
import pytest

import mechdraft
from mechdraft.exporters.spreadsheet import xlsx_bytes
from tests.aids.designs import example


def lines(path):
    return list(openpyxl.load_workbook(path).active.values)


def test_users_text_stays_text():
    texts = ["=1+1", "07", "1.5", "#N/A", "12-05", "Іваненко"]
    content = xlsx_bytes("a", ["h"] * 8, [[*texts, "a\x01b", 2.5]])
    cells = openpyxl.load_workbook(io.BytesIO(content)).active[2]
    assert [(cell.value, cell.data_type) for cell in cells] == [*((text, "s") for text in (*texts, "a b")), (2.5, "n")]
    assert content == xlsx_bytes("a", ["h"] * 8, [[*texts, "a\x01b", 2.5]])


def test_the_parts_list_is_the_same_in_both_formats(tmp_path):
    mechdraft.build(example("belt-drive", language="uk"), tmp_path, only=["cam"])
    header, *rows = lines(tmp_path / "bom.xlsx")
    titles, *texts = csv.reader((tmp_path / "bom.csv").read_text(encoding="utf-8-sig").splitlines())
    assert list(header) == titles and header[-2] == "Маса, кг"
    assert [(row[4], row[7]) for row in rows] == [(row[4], float(row[7])) for row in texts] != []


def test_a_sweep_has_units_and_the_language_in_its_workbook_alone(tmp_path):
    mechdraft.sweep(
        example("gear", language="ru", helix_angle=0, herringbone=False, teeth=40), {"module": [2, 500]}, tmp_path
    )
    header, good, bad = lines(tmp_path / "sweep.xlsx")
    assert header[0] == "Модуль, мм\nmodule"
    assert good[next(n for n, each in enumerate(header) if each.endswith(", мм\ngear.pitch_diameter"))] == 80
    assert bad[1] == "отклонено" and "должно быть" in bad[2]
    assert 'refused,"module: must be at most' in (tmp_path / "sweep.csv").read_text(encoding="utf-8")


@pytest.mark.slow
def test_a_summary_is_the_same_when_its_rows_were_built_before(tmp_path):
    (tmp_path / "a.csv").write_text("ПІБ;width\n=Іваненко;3 см\nКоваль;багато\n", encoding="utf-8")
    summaries = []
    for _ in range(2):
        mechdraft.batch(example("gear", language="uk"), tmp_path / "a.csv", tmp_path / "out", only=["cam"])
        summaries.append(lines(tmp_path / "out/summary.xlsx"))
    header, good, bad = summaries[0]
    assert summaries[1] == summaries[0]
    assert (header[3], header[-1]) == ("Ширина, мм\nwidth", "Маса, кг\nmass")
    assert good[2:5] == ("=Іваненко", 30, "виконано")
    assert bad[3:6] == ("багато", "помилка в даних", "width: 'багато' — не число")
