"""What a user types stays text in every file format."""

import csv

import ezdxf
import pytest
from ezdxf.lldxf.encoding import decode_dxf_unicode
from pypdf import PdfReader

from mechdraft.drafting.sheets.forms import blank_sheet
from mechdraft.drafting.sheets.sheet import Stamp
from mechdraft.drafting.sheets.specification import SpecificationEntry
from mechdraft.exporters.bom import write_bom
from mechdraft.exporters.dxf import write_dxf
from mechdraft.exporters.pdf import write_pdf
from mechdraft.exporters.step import ProductLabel, write_step
from mechdraft.language import Locale
from mechdraft.params.design import Title
from mechdraft.parts.housings.rings import spacer

AWKWARD = [r"A\PB", "50%%c", "%%u100%", 'O\'Neil "Q" #1', "<script>", "=1+1", r"\U+0041 {\C1;x}", "a^Jb", "Кафедра ґї"]


def as_cad_reads(text):
    """The control codes of a TEXT entity, after the DXF reference."""
    codes = {"%%%": "%", "%%c": "Ø", "%%d": "°", "%%p": "±", "%%u": "", "^ ": "^", "^J": "\n"}
    plain = ""
    while text:
        code = next((code for code in codes if text.startswith(code)), text[0])
        plain, text = plain + codes.get(code, code), text[len(code) :]
    return decode_dxf_unicode(plain)


@pytest.mark.parametrize("text", AWKWARD)
def test_it_stays_text_in_dxf_and_pdf(tmp_path, text):
    sheet = blank_sheet("A4", Stamp(Title(), text, "Name"), Locale())
    write_dxf(sheet, tmp_path / "a.dxf", Locale())
    assert text in [
        as_cad_reads(entity.dxf.text) for entity in ezdxf.readfile(tmp_path / "a.dxf").modelspace().query("TEXT")
    ]
    write_pdf([sheet], tmp_path / "a.pdf", text)
    assert text in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()


def test_it_stays_text_in_step(tmp_path):
    write_step(spacer("ring", 10, 20, 5), tmp_path / "a.step", lambda _: ProductLabel("", "O'Neil \\ Вал #1;"))
    assert r"PRODUCT('O''Neil \\ \X2\04120430043B\X0\ #1;'" in (tmp_path / "a.step").read_text(encoding="ascii")


def test_a_formula_stays_text_in_csv(tmp_path):
    write_bom(
        [("=A1", [SpecificationEntry("made", 'a, "b"', "=A1.001", 1, 2, mass=0.5)])], tmp_path / "a.csv", Locale()
    )
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file))[1] == ["'=A1", "1", "Parts", "'=A1.001", 'a, "b"', "2", "", "0.5", "1.0"]
