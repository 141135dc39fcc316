"""Fonts, and the room that text takes.

Sheets are laid out with the widths of DejaVu Sans, narrowed, which comes with matplotlib. So a sheet is the same on
every computer, and a drafting font, where one is installed, is fitted into the same room.
"""

import os
import re
import struct
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase.ttfonts import TTFError, TTFontFile

NARROWING = 0.8
SLANT = 15.0
_DRAFTING_FONTS = (
    r"osifont",
    r"gost[ _-]?(type[ _-]?)?bu?",
    r"gost[ _-]?(type[ _-]?)?au?",
    r"gost[ _-]?common",
    r"isocpeur",
)
"""The names of their files, the most wanted first."""
_SIGNS = "°±×Øø"
# Offsets in a TrueType glyph: its number of contours, the ends of its box, and the last point of its first contour.
_CONTOURS, _BOTTOM, _TOP, _LAST_POINT = 0, 4, 8, 10
# The offset of fsType in the table OS/2, and its flags.
_LICENCE, _RESTRICTED, _WHOLE_OR_BITMAPS_ONLY = 8, 0x2, 0x300


@dataclass(frozen=True, eq=False)
class Font:
    """Holds a TrueType file's path and the widths of its letters."""

    path: Path
    advances: dict[int, float]
    """Per unit of capital height."""
    em: float
    """The font size that gives capitals one unit high."""

    def width(self, text: str) -> float:
        """Return the width of a text whose capitals are one unit high."""
        return sum(self.advances.get(ord(letter), self.em) for letter in text)

    def covers(self, text: str) -> bool:
        """Tell whether the font has every letter of a text."""
        return all(ord(letter) in self.advances for letter in text)


class _FontFile(TTFontFile):
    """A TrueType file, with what is asked of it before it letters a sheet."""

    def may_be_embedded(self) -> bool:
        """Tell whether its licence lets a part of its outlines go into a PDF."""
        if "OS/2" not in self.table:
            return True
        self.seek(self.get_table_pos("OS/2")[0] + _LICENCE)
        flags = self.read_ushort()
        return flags & 0xF != _RESTRICTED and not flags & _WHOLE_OR_BITMAPS_ONLY

    def field(self, letter: str, offset: int) -> int:
        """Return one number from the head of a letter's glyph."""
        self.seek(self.get_table_pos("glyf")[0] + self.glyphPos[self.charToGlyph[ord(letter)]] + offset)
        return int(self.read_short())

    def outline(self, letter: str) -> bytes | None:
        """Return a letter's glyph as it is stored, or None if the font lacks it."""
        if not (glyph := self.charToGlyph.get(ord(letter))):
            return None
        return self.get_table("glyf")[self.glyphPos[glyph] : self.glyphPos[glyph + 1]]

    def is_box(self, letter: str) -> bool:
        """Some releases of osifont have a black box, one contour of four points, for a few Cyrillic letters."""
        return letter in "ЁёЭэ" and self.field(letter, _CONTOURS) == 1 and self.field(letter, _LAST_POINT) == 3

    def has_letters_for_signs(self) -> bool:
        """Tell a font that keeps Windows-1251 in the places of Latin-1, so that it prints Ш for Ø and Ч for ×.

        Either a sign is the very glyph of that letter, or it lacks the sign's shape: a cross is lower than a capital,
        and a ring with a stroke has more than one contour.
        """
        for sign in _SIGNS:
            letter = sign.encode("latin-1").decode("cp1251")
            if letter != sign and self.outline(sign) and self.outline(sign) == self.outline(letter):
                return True
        tall_cross = self.outline("×") and self.field("×", _TOP) - self.field("×", _BOTTOM) > 0.95 * self.field(
            "H", _TOP
        )
        return bool(tall_cross or (self.outline("Ø") and self.field("Ø", _CONTOURS) == 1))


def _load(path: Path) -> Font:
    """Read a font. Raises `TTFError` for one that is damaged, may not be embedded, or has letters for signs."""
    file = _FontFile(str(path))
    if not file.may_be_embedded():
        raise TTFError(f"{path.name} may not be embedded")
    if file.has_letters_for_signs():
        raise TTFError(f"{path.name} has letters in the places of signs")
    em = file.unitsPerEm / file.field("H", _TOP)
    widths = {code: width for code, width in file.charWidths.items() if file.charToGlyph.get(code)}
    return Font(path, {code: width / 1000 * em for code, width in widths.items() if not file.is_box(chr(code))}, em)


@cache
def fallback_font() -> Font:
    """Return DejaVu Sans, which comes with matplotlib."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return _load(Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf")


def is_drafting_font(file_name: str) -> bool:
    """Tell by its file's name whether a font is one of the narrow ones that are made for drawings."""
    return any(re.fullmatch(pattern, Path(file_name).stem, re.IGNORECASE) for pattern in _DRAFTING_FONTS)


@cache
def drafting_fonts() -> tuple[Font, ...]:
    """Return the sound drafting fonts that are installed, the most wanted first; none if MECHDRAFT_FONT is "dejavu"."""
    if os.environ.get("MECHDRAFT_FONT") == "dejavu":
        return ()
    files = sorted(file for folder in _font_folders() for file in folder.rglob("*.[tT][tT][fF]"))
    fonts = []
    for pattern in _DRAFTING_FONTS:
        for file in files:
            if re.fullmatch(pattern, file.stem, re.IGNORECASE):
                with suppress(TTFError, LookupError, OSError, ArithmeticError, struct.error):
                    fonts.append(_load(file))
    return tuple(fonts)


def font_for(texts: Iterable[str]) -> Font:
    """Return one font for all the texts of a sheet: the first drafting font that has every letter, or DejaVu Sans."""
    letters = "".join({letter for text in texts for letter in text})
    return next((font for font in drafting_fonts() if font.covers(letters)), fallback_font())


def _font_folders() -> list[Path]:
    home = Path.home()
    folders = [Path(os.environ[name]) / tail for name, tail in _WINDOWS_FOLDERS if name in os.environ]
    folders += [Path("/usr/share/fonts"), Path("/usr/local/share/fonts"), Path("/Library/Fonts")]
    return [*folders, home / ".fonts", home / ".local/share/fonts", home / "Library/Fonts"]


_WINDOWS_FOLDERS = (("WINDIR", "Fonts"), ("LOCALAPPDATA", "Microsoft/Windows/Fonts"))


@lru_cache(maxsize=8192)
def _unit_width(text: str) -> float:
    return fallback_font().width(text) * NARROWING


def text_width(text: str, height: float) -> float:
    """Return the room that a text takes, whichever font prints it."""
    return _unit_width(text) * height


def width_factor(font: Font, text: str, squeeze: float = 1.0) -> float:
    """Return the factor with which a text in this font takes no more than its room."""
    return min(1.0, _unit_width(text) * squeeze / (font.width(text) or 1))


_BREAKS = re.compile(
    r"(?<!ГОСТ)(?<!GOST)(?<!DIN)(?<!ISO)(?<!EN)(?<!–) (?!(?:[кk][ВW]т?|мм|mm|HB|HRC|об/|rpm|—|–)(?!\w{3}))"
)
"""A standard keeps its number, a number its unit, and a thread its torque."""


def wrap(text: str, height: float, width: float) -> list[str]:
    """Break a text into lines no wider than `width`. A word is broken only where it is too long by itself."""
    lines = [""]
    for word in _BREAKS.split(text):
        joined = f"{lines[-1]} {word}" if lines[-1] else word
        if text_width(joined, height) <= width:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        for letter in word:
            if lines[-1] and text_width(lines[-1] + letter, height) > width:
                lines.append("")
            lines[-1] += letter
    return lines
