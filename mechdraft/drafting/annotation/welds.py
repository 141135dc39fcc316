"""Symbols of fillet and single-bevel welds, to GOST 2.312 or ISO 2553."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from mechdraft.drafting.annotation.occupancy import Candidate, Placement
from mechdraft.drafting.annotation.symbols import CALLOUT_SLOPES, REACH_COST, REACHES
from mechdraft.drafting.features import Callout
from mechdraft.drafting.graphics import ARROW, TEXT, Arc, Fill, Mark, Stroke, Text, arrow, line
from mechdraft.drafting.lettering import text_width
from mechdraft.language import Locale
from mechdraft.shapes.vectors import turn

RING = 1.8
DASH = 3.0


@dataclass(frozen=True)
class Weld(Callout):
    """A fillet on the arrow's side. `text` is the GOST standard and the joint's code, which ISO sheets leave out."""

    leg: float
    all_round: bool = False
    bevel: bool = False
    """It fills a single bevel, whose depth is the `leg`. The GOST code alone gives such a joint."""


def weld_marks(point: complex, weld: Weld, locale: Locale) -> Iterator[Candidate]:
    """Yield the places for a weld's symbol, on a leader from a point."""
    leg = locale.number(weld.leg)
    before, after = (f"z{leg}", "") if locale.iso else (f"{locale.say(weld.text)}-", leg)
    if weld.bevel:
        before, after = leg if locale.iso else locale.say(weld.text), ""
    sign = text_width(before, TEXT) + 1
    width = sign + TEXT + 1 + text_width(after, TEXT) + (6 if locale.iso else 0)

    def placement(way: complex, reach: float) -> Placement:
        knee = point + way * reach
        end = knee + (width + RING + 2) * (1 if way.real > 0 else -1)
        left = knee + RING + 1 if way.real > 0 else end + 1
        foot = left + sign + (0 if locale.iso else 1.2j)
        triangle = (foot, foot + TEXT, foot + (TEXT + 1 if locale.iso else TEXT) * 1j, foot)
        drawn: list[Mark] = [Stroke((point, knee, end)), Text(before, left + 1.2j)]
        if not weld.bevel:
            drawn.insert(1, Stroke(triangle))
        elif locale.iso:
            drawn.append(Stroke((foot + (TEXT + 1) * 1j, foot, foot + TEXT + (TEXT + 1) * 1j)))
        if after:
            drawn.append(Text(after, left + sign + TEXT + 1 + 1.2j))
        if weld.all_round:
            drawn.append(Arc(knee, RING))
        if locale.iso:  # the dashed line stands for the other side of the joint
            dashes = (left + index * (DASH + 1) - 1.2j for index in range(int(width / (DASH + 1))))
            drawn += [arrow(point, -way), *(line(start, start + DASH) for start in dashes)]
        else:
            drawn.append(Fill((point, point + way * ARROW * 1.2, point + way * ARROW * (1.2 + 0.3j))))
        room = [left - 1 - 2.5j, left + width + 1 + (TEXT + 3.5) * 1j]
        return Placement(drawn, solid=[room], leaders=[(point, knee), (knee, end)], apart=[knee])

    for rank, slope in enumerate(CALLOUT_SLOPES):
        for reach in REACHES[1:]:
            yield rank / 4 + REACH_COST * reach, partial(placement, turn(slope), reach)
