import zipfile

import pytest
import xlwt

from mechdraft import DesignError, kinds
from mechdraft.params.reading.table import read_table

MODEL = kinds.KINDS["point-machine"].params
LINES = [["Група М-31"], [], ["ПІБ", "Варіант", "Зусилля, кН"], ["Іваненко П. С.", 7, 2.5], ["Коваль І.", "07"]]
EXPECTED = {
    4: {"title.author": "Іваненко П. С.", "variant": "7", "force": "2.5 кН"},
    5: {"title.author": "Коваль І.", "variant": "07"},
}
OFFICE = "urn:oasis:names:tc:opendocument:xmlns"


def write_xls(path, lines):
    sheet = (book := xlwt.Workbook()).add_sheet("Група")
    for row, cells in enumerate(lines):
        for column, value in enumerate(cells):
            sheet.write(row, column + 1, value)
    book.save(str(path))


def write_ods(path, lines, tail=""):
    def cell(value):
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return f"<table:table-cell office:value-type={kind}><text:p>{value}</text:p></table:table-cell>"

    blanks = '<table:table-cell table:number-columns-repeated="16000"/>'
    rows = "".join(f"<table:table-row>{''.join(map(cell, line))}{blanks}</table:table-row>" for line in lines)
    rows += f'<table:table-row table:number-rows-repeated="1040000">{blanks}</table:table-row>'
    if tail:
        rows += f"<table:table-row>{blanks}{cell(tail)}</table:table-row>"
    names = " ".join(f'xmlns:{name}="{OFFICE}:{name}:1.0"' for name in ("office", "table", "text"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", f'<manifest:manifest xmlns:manifest="{OFFICE}:manifest:1.0"/>')
        archive.writestr(
            "content.xml",
            f"<office:document-content {names}><office:body><office:spreadsheet>"
            f'<table:table table:name="a">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )


@pytest.mark.parametrize("write", [write_xls, write_ods])
def test_rows_keep_their_numbers_whatever_the_file_is_called(tmp_path, write):
    write(tmp_path / "table", LINES)
    assert {row.number: row.fields for row in read_table(tmp_path / "table", MODEL).rows} == EXPECTED


@pytest.mark.parametrize(("write", "form"), [(write_xls, "XLS"), (write_ods, "ODS")])
def test_a_workbook_that_is_cut_short_is_refused(tmp_path, write, form):
    write(path := tmp_path / "table", LINES)
    path.write_bytes(path.read_bytes()[:700])
    with pytest.raises(DesignError, match=f"cannot be read as {form} "):
        read_table(path, MODEL)


def test_a_cell_in_the_far_corner_is_beyond_the_limits(tmp_path):
    write_ods(tmp_path / "a.ods", LINES, tail="x")
    with pytest.raises(DesignError, match="the limit is 2000 rows"):
        read_table(tmp_path / "a.ods", MODEL)
