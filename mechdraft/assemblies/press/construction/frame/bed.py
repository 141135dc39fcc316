"""What both frames have at the bottom: the table's plate, the feet and their anchor bolts."""

from mechdraft.assemblies.press.construction.bolster import bolster_thread_depth
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.frame.rules import plate
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z, Span, corners_of

ANCHOR_SIZES = (16, 20, 24, 30, 36, 42, 48, 56, 64)
ANCHOR_PLAY = 6
"""Of an anchor bolt in its hole."""


def anchor_size(sizes: PressSizes) -> float:
    """Return the thread of the anchor bolts."""
    return next((size for size in ANCHOR_SIZES if size >= 0.1 * sizes.duty.scale + 14), ANCHOR_SIZES[-1])


def foot_width(sizes: PressSizes) -> float:
    """Return how far a foot stands out of the frame's side."""
    return round_up((7 if sizes.duty.closed else 5) * anchor_size(sizes), 10)


def bed_front(sizes: PressSizes) -> float:
    """Return the X of the bed's front."""
    depth = sizes.duty.table_depth
    if isinstance(sizes.frame, ClosedFrame):
        return -round_up(max(sizes.frame.half_depth, depth / 2 + 10), 10)
    return -depth / 2


def foot_span(sizes: PressSizes) -> Span:
    """Return where the feet begin at the front and end at the back."""
    front = bed_front(sizes)
    return (front, -front) if isinstance(sizes.frame, ClosedFrame) else (front - 100, sizes.frame.back)


def anchor_centres(sizes: PressSizes) -> tuple[complex, ...]:
    """Return the four anchor bolts' places in plan."""
    front, back = foot_span(sizes)
    inset = round_up(3 * anchor_size(sizes) + sizes.head.wall, 10)
    aside = sizes.head.half_width + round_up(0.55 * foot_width(sizes), 5)
    return corners_of((back - front) / 2 - inset, aside, about=(front + back) / 2)


def anchor_holes(sizes: PressSizes, sole_thickness: float) -> Holes:
    """Return the anchor bolts' holes through the feet."""
    return Holes.plain(anchor_size(sizes) + ANCHOR_PLAY, ALONG_Z, (sole_thickness, 0), anchor_centres(sizes))


def table_thickness(sizes: PressSizes) -> float:
    """Return the thickness of the table's plate, which takes the threads of the bolster and of the cushion."""
    cushion_threads = thread_depth(sizes.cushion.bolt) + 5 if sizes.cushion else 0
    return plate(max(1.5 * sizes.head.wall, bolster_thread_depth(sizes.duty), cushion_threads))
