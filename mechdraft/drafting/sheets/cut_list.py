"""The list of a welded part's members, and their balloons."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from mechdraft.drafting.annotation.balloons import Balloon
from mechdraft.drafting.features import Member, View
from mechdraft.drafting.graphics import Graphic
from mechdraft.drafting.sheets.forms import in_cell, rule
from mechdraft.language import Locale
from mechdraft.shapes.box import Box

COLUMNS = {"position": 11, "name": 38, "stock": 66, "size": 35, "quantity": 12, "mass": 23}
ROW = 8.0


def member_balloons(members: Sequence[Member], view: View) -> list[Balloon]:
    """Return the balloons of the members that are pointed at in one view."""
    return [
        Balloon((position,), tuple(map(view.flat, member.spots)))
        for position, member in enumerate(members, 1)
        if member.view == view.name
    ]


def cut_list(members: Sequence[Member], corner: complex, locale: Locale) -> list[Graphic]:
    """Draw the list as wide as the title block, standing on its bottom left corner.

    ESKD reads it downwards, and ISO upwards.
    """
    rows = [[locale(f"cut_list.{key}") for key in COLUMNS]]
    for position, member in enumerate(members, 1):
        size = "×".join(map(locale.number, member.size))
        words = locale.say(member.name), locale.say(member.stock), size if len(member.size) > 1 else f"L = {size}"
        rows.append([str(position), *words, str(member.quantity), locale.number(member.mass, 2)])
    edges = list(accumulate(COLUMNS.values(), initial=corner.real))
    top = corner.imag + ROW * len(rows)
    heavy = (0, 1 if locale.iso else len(rows) - 1, len(rows))
    drawn: list[Graphic] = [rule(x, corner.imag, x, top) for x in edges[:-1]]
    for index in range(len(rows) + 1):
        y = corner.imag + ROW * index
        drawn.append(rule(edges[0], y, edges[-1], y, "outline" if index in heavy else "thin"))
    for index, row in enumerate(rows if locale.iso else reversed(rows)):
        y = corner.imag + ROW * index
        for (left, right), key, text in zip(pairwise(edges), COLUMNS, row, strict=True):
            flush = key in ("name", "stock") and row is not rows[0]
            drawn += in_cell(text, Box(left, y, right, y + ROW), align=0 if flush else 0.5)
    return drawn
