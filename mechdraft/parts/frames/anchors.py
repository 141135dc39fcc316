"""A frame's foundation bolts, taper washers and nuts.

All three share one origin: on the floor, on the bolt's axis, with +X towards the tip of the channel's flange.
"""

import math
from collections.abc import Callable

import cadquery as cq
from OCP.BRepLib import BRepLib

from mechdraft.calc.elements.frame.sizing import Frame
from mechdraft.drafting.features import Axis, Convention
from mechdraft.language import Phrase, phrase
from mechdraft.parts.geometry.solids import joined, lengthwise, revolved, rod, upright
from mechdraft.parts.part import DARK_STEEL, Part
from mechdraft.shapes.vectors import Y, Z, turn
from mechdraft.standards.materials import material
from mechdraft.standards.sections import FLANGE_SLOPE


def anchor_parts(frame: Frame) -> tuple[Part, Part, Part]:
    """Make the bolt, the washer and the nut."""
    size = frame.anchor
    length = frame.anchor_length
    d = size.diameter
    flange = frame.channel.thickness(frame.channel.gauge)
    seat = flange + size.wedge
    top = seat + size.nut + 3 * size.pitch

    def bolt() -> cq.Shape:
        bend = 1.5 * d
        low = top - length + d / 2
        circle = cq.Face.makeFromWires(cq.Wire.makeCircle(d / 2, (0, 0, low + bend), Z))
        elbow = cq.Solid.revolve(circle, 90, (0, bend, low + bend), (1, bend, low + bend))
        stem = rod(d, (0, 0, low + bend), Z, top - low - bend)
        body = joined(stem, elbow, rod(d, (0, bend, low), Y, size.hook - bend))
        BRepLib.EncodeRegularity_s(body.wrapped, 0.01)  # so that no line is drawn where the bend begins
        return body

    def washer() -> cq.Shape:
        half = size.washer / 2
        sole = [complex(x, flange - FLANGE_SLOPE * x) for x in (-half, half)]
        wedge = lengthwise([*sole, complex(half, seat), complex(-half, seat)], -half, half)
        return wedge.cut(rod(d + 1, (0, 0, 0), Z, top))

    def nut() -> cq.Shape:
        bore = d * 0.5j
        flat = size.across_flats * 0.5j
        low = seat
        high = seat + size.nut
        drop = 0.25 * abs(flat) * 0.577  # a chamfer of 30°
        blank = [low + bore, low + 0.95 * flat, low + drop + 1.2 * flat, high - drop + 1.2 * flat, high + 0.95 * flat]
        corners = [turn(angle) * size.across_flats / math.sqrt(3) for angle in range(30, 390, 60)]
        return revolved([*blank, high + bore]).intersect(upright(corners, low, high))

    axis = Axis((0, 0, top - length), (0, 0, top), d)
    return (
        _bought(f"anchor-bolt-m{d:g}x{length:g}", phrase("item.anchor_bolt", d=d, l=length), bolt, axis),
        _bought(f"taper-washer-{d:g}", phrase("item.taper_washer", d=d), washer),
        _bought(f"anchor-nut-m{d:g}", phrase("item.anchor_nut", d=d), nut),
    )


def _bought(id: str, name: Phrase, shape: Callable[[], cq.Shape], *axes: Convention) -> Part:
    steel = material("steel-3")
    return Part(id, name, steel, DARK_STEEL, shape, category="standard", uncut=True, fastener=True, axes=axes)
