"""What stands round the views: the gear table, the notes and the general roughness mark."""

from collections.abc import Sequence

from mechdraft.drafting.annotation.labels import toleranced
from mechdraft.drafting.annotation.symbols import roughness_symbol
from mechdraft.drafting.features import DataTable
from mechdraft.drafting.graphics import TEXT, Graphic, Stroke, Text, extent
from mechdraft.drafting.lettering import text_width, wrap
from mechdraft.drafting.sheets.forms import WIDTH, in_cell, rule
from mechdraft.language import Locale
from mechdraft.shapes.box import Box

ROW = 7.5
LEADING = 6.0


def data_table(table: DataTable, corner: complex, locale: Locale) -> list[Graphic]:
    """Draw the table of GOST 2.403, hanging from its top right corner."""
    left = corner.real - 110
    right = corner.real
    y = corner.imag
    drawn: list[Graphic] = [rule(left, y, right, y)]
    for group in table.groups:
        for index, (name, symbol, value, limits) in enumerate(group):
            top = y
            y = y - (ROW + 1.5 if limits else ROW)
            drawn += in_cell(locale.say(name), Box(left + 0.5, y, left + 64.5, top), align=0)
            drawn += in_cell(symbol, Box(left + 65, y, left + 75, top))
            if limits:
                drawn += toleranced(locale.say(value), limits, locale).texts(complex(right - 17.5, y + 0.6))
            else:
                drawn += in_cell(locale.say(value), Box(left + 75.3, y, right - 0.5, top))
            drawn.append(rule(left, y, right, y, "outline" if index == len(group) - 1 else "thin"))
    return drawn + [rule(x, corner.imag, x, y) for x in (left, left + 65, left + 75)]


def notes_block(sections: Sequence[tuple[str, Sequence[str]]], corner: complex) -> list[Graphic]:
    """Draw numbered lists, each under its heading if it has one, standing on their bottom left corner."""
    rows: list[list[tuple[str, float, float, float]]] = []
    for heading, items in sections:
        rows += [[(heading, WIDTH / 2, 5.0, 0.5)], []] if heading else []
        for number, item in enumerate(items, 1):
            for index, text in enumerate(wrap(item, TEXT, WIDTH - 16)):
                label = [(f"{number}.", 10.0, TEXT, 1.0)] if not index and len(items) > 1 else []
                rows.append([*label, (text, 12.0, TEXT, 0.0)])
        rows.append([])
    drawn: list[Graphic] = []
    y = corner.imag + 2
    for row in reversed(rows):
        drawn += [Text(text, complex(corner.real + x, y), height, align) for text, x, height, align in row]
        if row:
            _, _, height, _ = row[0]
            y += LEADING + height - TEXT + (2 if height > TEXT else 0)  # a heading has more room over it
        else:
            y += 2.5
    return drawn


def general_roughness(roughness: float | None, others: bool, corner: complex, locale: Locale) -> list[Graphic]:
    """Draw the mark in the top right corner. The tick in brackets says that other surfaces have their own."""
    text = "" if roughness is None else f"Ra {locale.number(roughness)}"
    tip = corner - complex(text_width(text, 5) + 16 + (18 if others else 0), 16)
    drawn: list[Graphic] = list(roughness_symbol(tip, text, size=5)[0])
    if others:
        at = complex(extent(drawn).right + 1, tip.imag)
        drawn += [
            Text("(", at + 1j, 7),
            Stroke((at + 4.5 + 3.5j, at + 6.5, at + 10.7 + 7.3j)),
            Text(")", at + 11.6 + 1j, 7),
        ]
    return drawn
