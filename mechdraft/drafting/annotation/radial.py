"""The places that the size of a circle, an arc or an angle can take, each with its cost."""

from collections.abc import Iterator
from functools import partial
from typing import Literal

from mechdraft.drafting.annotation.labels import DimensionLabel
from mechdraft.drafting.annotation.occupancy import Candidate, Placement
from mechdraft.drafting.annotation.symbols import REACH_COST, REACHES, leader_shelf
from mechdraft.drafting.features import Size
from mechdraft.drafting.graphics import ARROW, Arc, Dimension, Mark, arrow, bearing, line
from mechdraft.shapes.vectors import turn

_SLOPES = (55, 125, 235, 305, 35, 145, 215, 325, 70, 110, 250, 290, 20, 160, 200, 340)


def circle_sizes(
    size: Size, label: DimensionLabel, centre: complex, radius: float, penalty: float = 0
) -> Iterator[Candidate]:
    """Yield the places for a diameter through the centre, led out to a shelf."""
    for rank, slope in enumerate(_SLOPES):
        for reach in REACHES:
            way = turn(slope)
            yield (
                penalty + rank / 4 + REACH_COST * reach,
                partial(_led_out, "diameter", size, label, centre=centre, radius=radius, way=way, reach=reach),
            )


def arc_sizes(size: Size, label: DimensionLabel, centre: complex, on_arc: complex) -> Iterator[Candidate]:
    """Yield the places for a radius, led out away from the centre or back through it."""
    radius = abs(on_arc - centre)
    for swing in (0, 15, -15, 28, -28):
        way = (on_arc - centre) / radius * turn(swing)
        for reach in REACHES:
            for signed_reach, detour in ((reach, 0), (-radius - reach, radius / 10)):
                make = partial(
                    _led_out, "radius", size, label, centre=centre, radius=radius, way=way, reach=signed_reach
                )
                yield abs(swing) / 10 + REACH_COST * reach + detour, make


def _led_out(
    kind: Literal["diameter", "radius"],
    size: Size,
    label: DimensionLabel,
    centre: complex,
    radius: float,
    way: complex,
    reach: float,
) -> Placement:
    touch = centre + way * radius
    knee = touch + way * reach
    start = touch
    heads = [arrow(touch, way if reach < 0 else -way)]
    if kind == "diameter":
        far = centre - way * radius
        roomy = radius > ARROW + 2
        start = far if roomy else far - way * (ARROW + 1.5)
        heads = [arrow(touch, way if roomy else -way), arrow(far, -way if roomy else way)]
    rest, middle = leader_shelf(knee, (knee - touch).real, label.width)
    parts: list[Mark] = [line(start, knee), rest, *heads, *label.texts(middle)]
    first = centre - way * radius if kind == "diameter" else centre
    drawn = Dimension(
        kind,
        a=first,
        b=touch,
        through=knee,
        angle=bearing(way),
        value=size.value,
        caption=label.caption,
        parts=tuple(parts),
        feature=size,
    )
    return Placement([drawn], leaders=[(touch, knee)])


def angle_sizes(size: Size, label: DimensionLabel, vertex: complex, a: complex, b: complex) -> Iterator[Candidate]:
    """Yield the places for an angle, on arcs beyond its longer ray."""
    if bearing((b - vertex) / (a - vertex)) < 0:
        a, b = b, a
    longest = max(abs(a - vertex), abs(b - vertex))
    for reach in REACHES:
        for share in (0.5, 0.25, 0.75):
            make = partial(_angle, size, label, vertex, a=a, b=b, radius=longest + reach, share=share)
            yield REACH_COST * reach + 8 * abs(share - 0.5), make


def _angle(
    size: Size, label: DimensionLabel, vertex: complex, a: complex, b: complex, radius: float, share: float
) -> Placement:
    start = bearing(a - vertex)
    sweep = bearing((b - vertex) / (a - vertex))
    first = turn(start)
    last = turn(start + sweep)
    middle = turn(start + sweep * share)
    witnesses = [(a, vertex + first * (radius + 2)), (b, vertex + last * (radius + 2))]
    clearance = 1.5 + abs(middle.real) * label.width / 2 + abs(middle.imag) * 2.5
    parts: list[Mark] = [
        Arc(vertex, radius, start, sweep),
        arrow(vertex + first * radius, -1j * first),
        arrow(vertex + last * radius, 1j * last),
        *(line(*ends) for ends in witnesses),
        *label.texts(vertex + middle * (radius + clearance) - 2.75j),
    ]
    ends = vertex + first * radius, vertex + last * radius
    drawn = Dimension(
        "angle",
        a=ends[0],
        b=ends[1],
        through=vertex,
        angle=start,
        value=size.value,
        caption=label.caption,
        parts=tuple(parts),
        feature=size,
    )
    return Placement([drawn], witnesses=witnesses, leaders=[ends])
