"""The frame as a product of its own, and its anchor bolts in a machine."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.product import Placed, Product
from mechdraft.calc.elements.frame.sizing import Frame
from mechdraft.drafting.graphics import bearing
from mechdraft.parts.frames.anchors import anchor_parts
from mechdraft.parts.frames.frame import frame_part
from mechdraft.shapes.vectors import Z


def model(frame: Frame) -> Product:
    """Return the weldment as a single part, without its anchor bolts."""
    return Product.single(frame_part(frame))


def placed_anchors(frame: Frame) -> Iterator[Placed]:
    """Yield a bolt, a taper washer and a nut at each of the frame's anchor points."""
    bolt, *others = anchor_parts(frame)
    for index, point in enumerate(frame.anchors):
        outwards = frame.along * (-1j if 2 * index < len(frame.anchors) else 1j)
        location = cq.Location((point.real, point.imag, frame.floor), Z, bearing(outwards))
        yield Placed(bolt, location)
        yield from (Placed(part, location, bolt) for part in others)
