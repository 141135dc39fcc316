"""Fonts, and the room that text takes.

Sheets are laid out with the widths of DejaVu Sans, narrowed, which comes with matplotlib. So a sheet is the same on
every computer, and a drafting font, where one is installed, is fitted into the same room.
"""

import os
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from reportlab.pdfbase.ttfonts import TTFError, TTFontFile

NARROWING = 0.8
SLANT = 15.0
_DRAFTING_FONTS = (r"osifont", r"gost[ _-]?(type[ _-]?)?[ab]", r"gost[ _-]?common", r"isocpeur")
# Offsets in a TrueType glyph: its number of contours, the top of its box, and the last point of its first contour.
_CONTOURS, _TOP, _LAST_POINT = 0, 8, 10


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


def _load(path: Path) -> Font:
    file = TTFontFile(str(path))

    def field(code: int, offset: int) -> int:
        file.seek(file.get_table_pos("glyf")[0] + file.glyphPos[file.charToGlyph[code]] + offset)
        return int(file.read_short())

    def is_box(code: int) -> bool:
        """Some releases of osifont have a black box, one contour of four points, for a few Cyrillic letters."""
        return chr(code) in "ЁёЭэ" and field(code, _CONTOURS) == 1 and field(code, _LAST_POINT) == 3

    em = file.unitsPerEm / field(ord("H"), _TOP)
    return Font(path, {code: width / 1000 * em for code, width in file.charWidths.items() if not is_box(code)}, em)


@cache
def fallback_font() -> Font:
    """Return DejaVu Sans, which comes with matplotlib."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return _load(Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf")


@cache
def drafting_font() -> Font:
    """Return the first drafting font that is installed, unless MECHDRAFT_FONT is "dejavu"."""
    if os.environ.get("MECHDRAFT_FONT") == "dejavu":
        return fallback_font()
    home = Path.home()
    folders = [Path(os.environ[name]) / tail for name, tail in _WINDOWS_FOLDERS if name in os.environ]
    folders += [Path("/usr/share/fonts"), Path("/usr/local/share/fonts"), Path("/Library/Fonts")]
    folders += [home / ".fonts", home / ".local/share/fonts", home / "Library/Fonts"]
    files = sorted(file for folder in folders for file in folder.rglob("*.[tT][tT][fF]"))
    for pattern in _DRAFTING_FONTS:
        for file in files:
            if re.fullmatch(pattern, file.stem, re.IGNORECASE):
                try:
                    font = _load(file)
                except (TTFError, KeyError, OSError):
                    continue
                if font.covers("0aЖж×°"):
                    return font
    return fallback_font()


_WINDOWS_FOLDERS = (("WINDIR", "Fonts"), ("LOCALAPPDATA", "Microsoft/Windows/Fonts"))


@lru_cache(maxsize=8192)
def _unit_width(text: str) -> float:
    return fallback_font().width(text) * NARROWING


def text_width(text: str, height: float) -> float:
    """Return the room that a text takes, whichever font prints it."""
    return _unit_width(text) * height


def fitted(text: str, squeeze: float = 1.0) -> tuple[Font, float]:
    """Return the font for a text, and the width factor with which it takes no more than its room."""
    font = drafting_font() if drafting_font().covers(text) else fallback_font()
    return font, min(1.0, _unit_width(text) * squeeze / (font.width(text) or 1))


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
