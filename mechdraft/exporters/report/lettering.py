"""Measures text, and fits it to a box.

The PDF is set in matplotlib's STIX and the DOCX in Times New Roman, whose letters are nearly as wide.
"""

from functools import cache
from pathlib import Path

import matplotlib
from matplotlib.ft2font import FT2Font

from mechdraft.exporters.report.document import POINT, Lettering

FONTS = Path(matplotlib.get_data_path()) / "fonts" / "ttf"
REGULAR = FONTS / "STIXGeneral.ttf"
ITALIC = FONTS / "STIXGeneralItalic.ttf"
LEADING = 1.1
_EM = 100
_SPARE = 1.08
"""Covers the difference between the two fonts."""


@cache
def _font(file: Path) -> FT2Font:
    font = FT2Font(str(file))
    font.set_size(_EM, 72)
    return font


@cache
def _advance(letter: str, file: Path) -> float:
    font = _font(file)
    if not font.get_char_index(ord(letter)):
        return 1.1
    return font.load_char(ord(letter)).linearHoriAdvance / 0x10000 / _EM  # FreeType's 16.16 fixed point


def text_width(text: str, size: float, file: Path = REGULAR) -> float:
    """Return the width in mm of a text of a size in points."""
    return sum(_advance(letter, file) for letter in text) * size * POINT


def fit(text: str, width: float, height: float, size: float) -> Lettering:
    """Return the largest lettering, up to `size`, that a box holds. A word is cut only if too long at half size."""
    smallest_whole = size / 2
    while True:
        room = width / _SPARE
        whole = all(text_width(word, size) <= room for word in text.split())
        lines = tuple(line for part in text.split("\n") for line in _wrap(part, room, size))
        if size <= 1 or ((whole or size <= smallest_whole) and len(lines) * size * POINT * LEADING <= height):
            return Lettering(lines, size)
        size -= 0.5


def _wrap(text: str, room: float, size: float) -> tuple[str, ...]:
    lines = [""]
    for letter in text:
        if text_width((lines[-1] + letter).rstrip(), size) <= room:
            lines[-1] += letter
        else:
            head, space, tail = lines[-1].rpartition(" ")
            lines[-1:] = [head, tail + letter] if space else [tail, letter]
    return tuple(lines)
