"""All the pieces of a press."""

from collections.abc import Iterator

from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.layout.cushion import cushion_pieces, passages
from mechdraft.calc.machines.press.layout.frames import closed_frame, open_frame, table_plate
from mechdraft.calc.machines.press.layout.guards import belt_guard, gear_guard, motor_unit
from mechdraft.calc.machines.press.layout.head import casing_top, casings
from mechdraft.calc.machines.press.layout.shafts import drive_pieces
from mechdraft.calc.machines.press.layout.slide import bolster, counterbalance, gibs
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.shapes.pieces import Piece


def press_pieces(sizes: PressSizes) -> Iterator[Piece]:
    duty, frame, head = sizes.duty, sizes.frame, sizes.head
    yield from closed_frame(sizes, frame) if isinstance(frame, ClosedFrame) else open_frame(sizes, frame)
    yield from (*bolster(duty, frame.bed, passages(sizes)), *gibs(duty, head), *head.works.pieces, *drive_pieces(sizes))
    if sizes.cushion:
        yield from cushion_pieces(sizes, sizes.cushion, frame.bed - table_plate(sizes))
    if head.casing:
        yield from casings(head)
    yield from counterbalance(duty, head, casing_top(head))
    yield from (*motor_unit(sizes), *belt_guard(sizes), *gear_guard(sizes))
