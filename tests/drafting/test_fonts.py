"""Drafting fonts as users have them. Each is made here from DejaVu Sans."""

from copy import deepcopy

import pytest
from fontTools import subset
from fontTools.ttLib import TTFont
from pypdf import PdfReader

import mechdraft
from mechdraft.drafting import lettering

LETTERS = [*range(0x20, 0x7F), *range(0xA0, 0x100), *range(0x400, 0x492), *map(ord, "–—№")]
GREEK = range(0x391, 0x3CA)
WHEEL = {"kind": "gear", "module": 4, "teeth": 30, "width": 30, "bore": 25, "helix_angle": 12, "language": "uk"}


@pytest.fixture
def install(tmp_path, monkeypatch):
    def install(name, change=lambda font: None, letters=(*LETTERS, *GREEK)):
        font = TTFont(lettering.fallback_font().path)
        subsetter = subset.Subsetter(subset.Options(drop_tables=["FFTM", "MATH", "GSUB", "GPOS", "GDEF"]))
        subsetter.populate(unicodes=letters)
        subsetter.subset(font)
        for record in font["name"].names:
            record.string = name
        change(font)
        font.save(tmp_path / f"{name}.TTF")
        lettering.drafting_fonts.cache_clear()

    monkeypatch.delenv("MECHDRAFT_FONT", raising=False)
    monkeypatch.setattr(lettering, "_font_folders", lambda: [tmp_path])
    monkeypatch.setattr("mechdraft.pipeline.second_process.cores", lambda: 1)
    yield install
    lettering.drafting_fonts.cache_clear()


def cyrillic_for(code):
    return ord(bytes([code]).decode("cp1251"))


def share_glyphs(font):
    for table in font["cmap"].tables:
        table.cmap |= {code: table.cmap[cyrillic_for(code)] for code in range(0xC0, 0x100)}


def redraw_glyphs(font):
    """The letters in the places of signs are glyphs of their own, a little aside from the true ones."""
    names = font.getBestCmap()
    for code in map(ord, "Ø×ø"):
        font["glyf"][names[code]] = glyph = deepcopy(font["glyf"][names[cyrillic_for(code)]])
        glyph.coordinates.translate((7, 0))


def forbid_embedding(font):
    font["OS/2"].fsType = 2


def typefaces(folder, design):
    mechdraft.build(design, folder, only=["pdf"])
    used = set()

    def note(text, _, __, font, ___):
        if text.strip():
            used.add(font["/BaseFont"].partition("+")[2])

    PdfReader(folder / "drawings.pdf").pages[0].extract_text(visitor_text=note)
    return used


@pytest.mark.parametrize("change", [share_glyphs, redraw_glyphs, forbid_embedding])
def test_a_font_with_shifted_letters_or_a_closed_licence_is_passed_over(install, change):
    install("GOST_B", change)
    assert lettering.font_for(["Ø20", "2×45°"]) is lettering.fallback_font()
    install("GOST_BU")
    assert lettering.font_for(["Ø20", "2×45°"]).path.name == "GOST_BU.TTF"


def test_a_damaged_font_is_passed_over(install, tmp_path):
    install("GOST_BU")
    path = tmp_path / "GOST_BU.TTF"
    path.write_bytes(path.read_bytes()[:3000])
    assert lettering.drafting_fonts() == ()


def test_a_sheet_has_one_typeface(install, tmp_path):
    install("GOST_BU", letters=LETTERS)
    assert typefaces(tmp_path / "a", WHEEL) == {"DejaVuSans"}  # the gear table has a β
    install("isocpeur")
    assert typefaces(tmp_path / "b", WHEEL) == {"isocpeur"}
