"""The frame as a product of its own, and its anchor bolts in a machine."""

from collections.abc import Iterator
from itertools import groupby

import cadquery as cq

from mechdraft.assemblies.order import Step, put
from mechdraft.assemblies.product import PartStock, Placed, Product
from mechdraft.calc.elements.frame.anchors import anchor_torque
from mechdraft.calc.elements.frame.sizing import Frame
from mechdraft.drafting.graphics import bearing
from mechdraft.parts.bought.fasteners import Tightening
from mechdraft.parts.frames.anchors import anchor_parts
from mechdraft.parts.frames.frame import frame_part
from mechdraft.shapes.vectors import X, Z, minus
from mechdraft.standards.sections import FLANGE_SLOPE


def model(frame: Frame) -> Product:
    """Return the weldment as a single part, without its anchor bolts."""
    return Product.single(frame_part(frame))


def anchored(frame: Frame, stock: PartStock) -> Iterator[Step]:
    """Yield the first steps of a machine: its frame is stood on the foundation, and anchored there.

    Each anchor bolt hangs in a well of the foundation, from which it is drawn up through the frame.
    """
    bolt, washer, nut = (stock(part) for part in anchor_parts(frame))
    yield put(Placed(stock(frame_part(frame))), hold="floor")
    locations = []
    for index, point in enumerate(frame.anchors):
        outwards = frame.along * (-1j if 2 * index < len(frame.anchors) else 1j)
        locations.append(cq.Location((point.real, point.imag, frame.floor), Z, bearing(outwards)))
    yield put((Placed(bolt, location) for location in locations), Z, hold="grout")
    # The channel's upper flange is in the way from above, so washers and nuts come in from the side.
    size = frame.anchor
    tightening = Tightening(size.diameter, anchor_torque(size))
    drop = (0, 0, -(size.nut + 3 * size.pitch + size.wedge + FLANGE_SLOPE * size.washer))
    for inwards, row in groupby(locations, key=lambda location: Placed(bolt, location).direction(minus(X))):
        in_row = list(row)
        washers = [Placed(washer, location, bolt) for location in in_row]
        nuts = [Placed(nut, location, bolt, tightening=tightening) for location in in_row]
        yield put([*washers, *nuts], inwards, drop, hold="thread")
