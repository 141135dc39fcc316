"""A straight grease nipple."""

import cadquery as cq

from mechdraft.drafting.features import Axis
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import hexagon
from mechdraft.parts.geometry.solids import joined, revolved
from mechdraft.parts.part import BRONZE, Part
from mechdraft.standards.covers import GreaseNipple
from mechdraft.standards.materials import material


def grease_nipple_part(size: GreaseNipple) -> Part:
    """Make a nipple whose hexagon seats on z = 0, and whose thread points down."""

    def shape() -> cq.Shape:
        thread, ball, top = size.thread * 0.5j, size.ball * 0.5j, size.height
        head = [0.75 * ball, 0.55 * top + 0.75 * ball, 0.75 * top + ball, top + 0.6 * ball, top]
        body = revolved([-size.length, thread - size.length, thread, *head])
        return joined(body, hexagon(size.across_flats, 0, 0.35 * top))

    axis = Axis((0, 0, -size.length), (0, 0, size.height), size.across_flats)
    name = phrase("item.grease_nipple")
    return Part(
        "grease-nipple", name, material("steel-3"), BRONZE, shape, category="standard", uncut=True, axes=(axis,)
    )
