"""The feet of either frame, and what they pass to the foundation."""

from mechdraft.calc.elements.frame.anchors import ANCHOR_STRESS, SPANNER_TORSION, TIGHTENING
from mechdraft.calc.elements.frame.joints import CONCRETE_PRESSURE
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, most, round_up, variable
from mechdraft.record.record import Record
from mechdraft.shapes.prisms import Span, corners_of

ANCHOR_SIZES = (16, 20, 24, 30, 36, 42, 48, 56, 64)
ANCHOR_PLAY = 6
"""Of an anchor bolt in its hole."""
DYNAMIC_FACTOR = variable("K_d", 2.0)
"""The foundation's design load over the press's weight."""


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
    if isinstance(sizes.frame, ClosedFrame):  # between the gussets
        return corners_of(round_up(0.5 * sizes.frame.tie_centre.real, 5), aside)
    return corners_of((back - front) / 2 - inset, aside, about=(front + back) / 2)


def check_feet(record: Record, sizes: PressSizes, mass: Expr) -> None:
    """Check the foundation under the press's weight, and the anchors under the clutch's torque, which rocks it."""
    record.heading("press_feet", 2)
    record.note("press_feet")
    s = record.scope("feet", topic="press_feet")
    front, back = foot_span(sizes)
    weight = s.let("weight", "G", mass * variable("g", round(GRAVITY, 2), "m/s2"), "N")
    area = s.take("area", "F_f", 2 * foot_width(sizes) * (back - front), "mm2")
    s.check("pressure", s.let("pressure", "p", DYNAMIC_FACTOR * weight / area, "MPa"), "<=", CONCRETE_PRESSURE)
    base = s.take("anchor_base", "l_a", back - anchor_centres(sizes)[0].real, "mm")
    lift = s.let("uplift", "F_a", most(1000 * sizes.clutch.torque / (2 * base) - weight / 8, 0), "N")
    size = s.take("anchor", "d", anchor_size(sizes), "mm")
    stress = s.let("anchor_stress", "σ_a", 4 * SPANNER_TORSION * TIGHTENING * lift / (PI * (0.85 * size) ** 2), "MPa")
    s.check("anchor_stress", stress, "<=", ANCHOR_STRESS)
