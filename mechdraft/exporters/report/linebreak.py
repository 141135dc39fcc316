"""Breaks long formulas over lines. Widths are in ems, and err on the wide side of both writers' maths fonts."""

from itertools import pairwise

from mechdraft.exporters.report.document import POINT, TEXT_WIDTH, TYPE_SIZE
from mechdraft.exporters.report.notation import (
    EQUALS,
    MINUS,
    TIMES,
    Brackets,
    Fraction,
    Letter,
    Node,
    Prose,
    Root,
    Row,
    Script,
    Sign,
    Upright,
    is_tall,
)

LINE = TEXT_WIDTH / POINT / TYPE_SIZE - 1
_SIGN = 1.35


def width(row: Row) -> float:
    """Estimate a row's width in ems."""
    return sum(_width(node) for node in row)


def _width(node: Node) -> float:
    match node:
        case Sign():
            return 0.75 if node == TIMES else _SIGN
        case Letter(text):
            return 1.0 if text in "mMW" else 0.8 if text.isupper() else 0.6
        case Upright(text) | Prose(text):
            return sum(0.3 if letter in ",.;\u2009\u00a0" else 0.8 if letter.isupper() else 0.53 for letter in text)
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.3
        case Root(body):
            return width(body) + 1.0
        case Script(base, script):
            return width(base) + 0.75 * width(script)
        case Brackets(body):
            return width(body) + (2.0 if is_tall(body) else 0.8)


def break_lines(row: Row, limit: float = LINE) -> tuple[Row, ...]:
    """Break at an equals sign where that is enough, and else at an operator. The sign is repeated on the next line.

    The result stays beside the values that give it.
    """
    if width(row) <= limit:
        return (row,)
    room = limit - _SIGN
    pieces: list[Row] = []
    links = _split(row, [EQUALS])
    if len(links) > 2 and width(links[-2] + links[-1]) <= limit:
        links[-2:] = [links[-2] + links[-1]]
    for link in links:
        if width(link) <= (limit if link is links[-1] else room):
            pieces.append(link)
            continue
        for term in _split(_opened(link, room - 2 * _SIGN), [Sign("+"), MINUS]):
            pieces += [term] if width(term) <= room else _split(term, [TIMES, Sign("/"), *map(Sign, "≤≥<>")])
    lines = [pieces[0]]
    for piece in pieces[1:]:
        if width(lines[-1] + piece) <= room:
            lines[-1] += piece
        else:
            sign = Sign("×") if piece[0] == TIMES else piece[0]
            lines[-1] += (sign,)
            lines.append((sign, *piece[1:]))
    return tuple(lines)


def _split(row: Row, signs: list[Sign]) -> list[Row]:
    """Pieces that each begin with a sign, but for the first. A sign that follows another is no place to break."""
    pieces: list[Row] = [row[:1]]
    for before, node in pairwise(row):
        if node in signs and not isinstance(before, Sign):
            pieces.append(())
        pieces[-1] += (node,)
    return pieces


def _opened(row: Row, room: float) -> Row:
    """The row with whatever is too wide for a line rewritten so that it can be broken."""
    return tuple(part for node in row for part in ((node,) if _width(node) <= room else _open(node, room)))


def _open(node: Node, room: float) -> Row:
    match node:
        case Fraction(above, below):
            return _opened((*_grouped(above), Sign("/"), *_grouped(below)), room)
        case Root(body, degree):
            return _open(Script((Brackets(body),), (Upright(f"1/{degree}"),), raised=True), room)
        case Brackets(body, pair):
            return (Prose(pair[0]), *_opened(body, room - 1), Prose(pair[1]))
        case Script(base, script, raised):
            *front, last = _opened(base, room - width(script))
            return (*front, Script((last,), script, raised))
    return (node,)


def _grouped(row: Row) -> Row:
    return row if len(row) == 1 else (Brackets(row),)
