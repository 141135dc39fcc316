"""All the pieces of a press."""

from collections.abc import Iterator

from mechdraft.calc.press.closed_frame import ClosedFrame
from mechdraft.calc.press.layout.cushion import cushion_pieces, passages
from mechdraft.calc.press.layout.frames import closed_frame, open_frame, table_plate
from mechdraft.calc.press.layout.guards import belt_guard, gear_guard, motor_unit
from mechdraft.calc.press.layout.head import casing_top, casings
from mechdraft.calc.press.layout.shafts import drive_pieces
from mechdraft.calc.press.layout.slide import bolster, counterbalance, gibs
from mechdraft.calc.press.sizes import Sizes
from mechdraft.calc.shapes.pieces import Piece


def press_pieces(sizes: Sizes) -> Iterator[Piece]:
    duty, frame, head = sizes.duty, sizes.frame, sizes.head
    yield from closed_frame(sizes, frame) if isinstance(frame, ClosedFrame) else open_frame(sizes, frame)
    yield from (*bolster(duty, frame.bed, passages(sizes)), *gibs(duty, head), *head.works.pieces, *drive_pieces(sizes))
    if sizes.cushion:
        yield from cushion_pieces(sizes, sizes.cushion, frame.bed - table_plate(sizes))
    if head.casing:
        yield from casings(head)
    yield from counterbalance(duty, head, casing_top(head))
    yield from (*motor_unit(sizes), *belt_guard(sizes), *gear_guard(sizes))
