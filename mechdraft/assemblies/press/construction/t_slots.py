"""The T-slots that hold the die, in the bolster and in the slide."""

from typing import NamedTuple

from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.prisms import ALONG_X, Prism, Slab, both


class TSlot(NamedTuple):
    """The section of a T-slot (GOST 1574, ISO 299)."""

    neck_width: int
    head_width: int
    head_depth: int
    neck_depth: int


T_SLOTS = (
    TSlot(14, 23, 9, 14),
    TSlot(18, 30, 12, 18),
    TSlot(22, 37, 16, 22),
    TSlot(28, 46, 20, 28),
    TSlot(36, 56, 25, 36),
    TSlot(42, 68, 32, 42),
)
DEPTH_SHARE = 0.36
"""The most of a plate's thickness that a slot may take."""


def t_slots(*, depth: float, width: float, thickness: float, face: float, way: int, clear: float) -> list[Prism]:
    """Return slots from front to back in a `face` that looks `way`, each side of a middle that is `clear` wide."""
    fitting = (slot for slot in T_SLOTS if slot.head_depth + slot.neck_depth <= DEPTH_SHARE * thickness)
    slot = max(fitting, default=T_SLOTS[0])
    half = [
        complex(slot.neck_width / 2, 0),
        complex(slot.neck_width / 2, slot.neck_depth),
        complex(slot.head_width / 2, slot.neck_depth),
        complex(slot.head_width / 2, slot.neck_depth + slot.head_depth),
    ]
    outline = [*half, *(-point.conjugate() for point in reversed(half))]
    lines = _slot_lines(slot, width, clear)
    note = phrase("size.t_slots", n=2 * len(lines), a=slot.neck_width)

    def slot_at(y: float) -> Slab:
        corners = tuple(complex(y + point.real, face - way * point.imag) for point in outline)
        return Slab(ALONG_X, both(depth / 2), corners, note=note)

    return [slot_at(side * line) for line in lines for side in (-1, 1)]


def _slot_lines(slot: TSlot, width: float, clear: float) -> list[float]:
    """Return the distances from the middle of up to three slots on one side."""
    first = round_up(max(clear / 2 + slot.head_width, 0.1 * width), 10)
    last = 10 * int((0.38 * width) / 10)
    gaps = min(int((last - first) / (4.5 * slot.head_width)), 2)
    pitch = 10 * int((last - first) / gaps / 10) if gaps else 0
    return [first + pitch * index for index in range(gaps + 1)]
