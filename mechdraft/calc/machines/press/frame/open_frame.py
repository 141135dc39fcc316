"""The open frame as a bent bar: its stress at the throat, its deflection and its gape."""

from dataclasses import dataclass

from mechdraft.calc.elements.weld import PULSATING_SHEAR, WeldLoads, all_round, check_weld
from mechdraft.calc.machines.press.counterbalance import Counterbalance
from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.head import Head, check_boss_welds, top_plate_for
from mechdraft.calc.machines.press.frame.rules import (
    ALLOWED_STRESS,
    MODULUS,
    PEAK_STRESS,
    SHEAR_MODULUS,
    WELDING_ROOM,
    plates_from,
)
from mechdraft.calc.machines.press.frame.table import WORKING_HEIGHT, Table, rib_line, size_table
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope

DEPTH = 2.75
"""Of the section at the throat, over the throat."""
BAND = 0.3
"""The width of a doubler, over that depth."""
DOUBLER_REACH = 0.75
"""How far its arms reach from the column towards the slide's axis."""
CORNER = 0.3
"""The radius in the throat's corners, over the throat."""
SETBACK = 30
"""Of the side plates behind the table's front edge."""
ALLOWED_GAPE = variable("[θ]", 2, "mrad")
NOTCH = 0.35
"""In the factor for the throat's corners. Like the next, it is fitted to finite elements; see docs/validation.md."""
KNEES = 0.5
"""The corners bend as if the column were longer by this share of its depth."""
SHEAR_FORM = variable("k", 1.2)


@dataclass(frozen=True)
class OpenFrame:
    """An open frame. `bed` is the height of the table, and `jaw` that of the head's underside.

    The column stands from the X `column_front` to `back`, with corners of this `radius` above and below the throat.
    Its two side plates are counted, and a doubler on each that runs round the throat, `band` wide and `doubler` thick
    unless that is 0. The plates across it have an opening `window_width` wide.
    """

    head: Head
    bed: float
    jaw: float
    column_front: float
    back: float
    radius: float
    window_width: float
    table: Table
    band: float
    doubler: float


@dataclass(frozen=True)
class FrameMember:
    """The bed, the column or the head, as a straight bar."""

    length: Expr
    area: Expr
    inertia: Expr


def deflection(force: Expr, arm: Expr, bed: FrameMember, column: FrameMember, head: FrameMember) -> Expr:
    """Return how far the frame opens along a force that has this `arm` about the column.

    The bed and the head are cantilevers as long as each other.
    """
    bending = bed.length**3 / 3 * (1 / bed.inertia + 1 / head.inertia)
    bending += column.length * (arm**2 / column.inertia + 1 / column.area)
    return force * bending / MODULUS + SHEAR_FORM * force * bed.length * (1 / bed.area + 1 / head.area) / SHEAR_MODULUS


def gape(force: Expr, arm: Expr, bed: FrameMember, column: FrameMember, head: FrameMember) -> Expr:
    """Return the angle by which the frame opens, in milliradians."""
    turning = bed.length**2 * (1 / bed.inertia + 1 / head.inertia) / 2 + arm * column.length / column.inertia
    return 1000 * force * turning / MODULUS


def size_open_frame(
    record: Record,
    duty: PressDuty,
    train: Train,
    mechanism: SizedMechanism,
    balance: Counterbalance,
    cushion: Cushion | None,
) -> OpenFrame:
    """Size the frame's walls."""
    record.heading("open_frame")
    record.note("open_frame")
    s = record.scope("frame", topic="open_frame", largest=5000)
    force = duty.force
    throat = record["space.throat"]
    depth = s.choose("depth", "H_f", round_up(max(DEPTH * throat.value, 9.5 * duty.scale), 10))
    if depth.value < 150:
        raise s.refusal("depth", message("the column must be at least 150 mm deep"))
    cushioned = cushion.length + 1.2 * duty.scale + 60 if cushion else 0
    radius = min(
        round_up(CORNER * throat.value, 10), 10 * int((duty.bolster + duty.die_height + duty.stroke.value) / 21)
    )
    front = s.take("column_front", "a_c", round_up(max(throat.value, duty.table_depth / 2 + radius + 5), 5), "mm")
    s.take("corner_radius", "r", radius, "mm")
    # So high, the bed is bent about as much as the column.
    as_strong = 0.84 * depth.value * (front.value / (front.value + 2 * depth.value / 3)) ** 0.5
    least_bed = max(WORKING_HEIGHT - duty.bolster, as_strong, cushioned)
    bed = s.take("bed_height", "h_1", round_up(least_bed, 10), "mm")
    face = bed.value + duty.bolster + duty.die_height
    jaw = face + duty.stroke.value
    inner = mechanism.slide.gib_face
    window = max(10 * round(0.12 * inner), 110)
    band = s.take("flange_width", "b_f", round_up(BAND * depth.value, 10), "mm")
    factor = s.let("area_factor", "k_c", 60 + 5 * throat / sqrt(force / 1000))
    least = s.let("least_area", "F_min", factor * force / 2000, "mm2")

    def attempt(size: float) -> tuple[Head, float]:
        s.choose("wall", "t", size)
        if not 8 <= size <= depth.value / 4:
            raise s.refusal(
                "wall", message("the walls of this frame are from 8 to {depth:g} mm", depth=depth.value / 4)
            )
        above = max(train.flank, mechanism.reach_above + 15 + top_plate_for(size))
        head = Head(
            train=train,
            mechanism=mechanism,
            counterbalance=balance,
            slide_face=face,
            half_width=inner + size,
            wall=size,
            height_above=above,
            depth_below=train.room.below,
        )
        check_boss_welds(s, head, force)

        def doubled(thickness: float) -> tuple[Head, float]:
            s.take("doubler", "t_f", thickness, "mm")
            _check_throat(s, head, least)
            _check_stiffness(s, head, jaw)
            return head, thickness

        room = min(size, head.guards_start - head.half_width - 10)
        return s.walk([0.0, *(each for each in plates_from(0.35 * size) if each <= room)], doubled)

    first = max(0.9 * least.value / (2 * depth.value), 0.19 * duty.scale + 29)  # the gibs are let into it
    head, doubler = s.search("wall", [size for size in plates_from(first) if size <= depth.value / 4], attempt)
    table = _size_table(s, duty, head, cushion)
    return OpenFrame(
        head, bed.value, jaw, front.value, front.value + depth.value, radius, window, table, band.value, doubler
    )


def _size_table(s: Scope, duty: PressDuty, head: Head, cushion: Cushion | None) -> Table:
    """The table lies on the side plates and on a plate across at each end, and on two ribs if there is room."""
    between_ends = duty.table_depth / 2 - SETBACK - head.cross_plate
    ribs = rib_line(duty, cushion)
    if ribs + head.cross_plate + WELDING_ROOM > between_ends:
        ribs = 0
    return size_table(s, duty, cushion, head.wall, ribs, 2 * min(ribs or between_ends, head.mechanism.slide.gib_face))


def _section(s: Scope, height: Expr) -> tuple[Expr, Expr, Expr]:
    """Return the area of both sides at this height, its centre from the throat's edge, and its second moment."""
    t, extra, band = s["wall"], s["doubler"], s["flange_width"]
    if not extra.value:
        return 2 * t * height, height / 2, t * height**3 / 6
    area = 2 * (t * height + extra * band)
    about_edge = 2 * (t * height**3 + extra * band**3) / 3
    first_moment = t * height**2 + extra * band**2
    return area, first_moment / area, about_edge - first_moment**2 / area


def _check_throat(s: Scope, head: Head, least_area: Expr) -> None:
    """Check the column's section at the throat, its corners, and the welds that pass a doubler its share."""
    force, depth = s.record["input.force"], s["depth"]
    area, centre, inertia = _section(s, depth)
    area = s.let("area", "F_2", area, "mm2")
    s.check("area", area, ">=", least_area)
    centre = s.let("centroid", "y_c", centre, "mm")
    inertia = s.let("inertia", "J_2", inertia, "mm4")
    arm = s.let("arm", "l_1", s["column_front"] + centre, "mm")
    tension = s.let("tension", "σ_t", force * arm * centre / inertia + force / area, "MPa")
    s.check("tension", tension, "<=", ALLOWED_STRESS)
    notch = s.let("notch_factor", "K_t", 1 + NOTCH * sqrt(depth / s["corner_radius"]))
    s.check("peak_stress", s.let("peak_stress", "σ_max", notch * tension, "MPa"), "<=", PEAK_STRESS)
    squeeze = s.let("compression", "σ_c", force * arm * (depth - centre) / inertia - force / area, "MPa")
    s.check("compression", squeeze, "<=", ALLOWED_STRESS)
    if extra := s["doubler"].value:
        band = s["flange_width"].value
        arm_outline = all_round(DOUBLER_REACH * s["column_front"].value + band, band)[:3]
        own = s.record.scope("frame.doubler_weld", phrase("tag.doubler"))
        share = WeldLoads(shear=round(tension.value * extra * band))
        check_weld(own, min(head.weld, extra), arm_outline, share, PULSATING_SHEAR)


def _check_stiffness(s: Scope, head: Head, jaw: float) -> None:
    """Check the bed in bending, record the frame's deflection, and check its gape."""
    force, bed, reach = s.record["input.force"], s["bed_height"], s["column_front"]
    head_height = s.take("head_height", "h_3", head.top - jaw, "mm")
    length = s.let("column_length", "l_2", variable("H_t", jaw - bed.value, "mm") + KNEES * s["depth"], "mm")

    def cantilever(number: int, height: Expr) -> FrameMember:
        area, _, inertia = _section(s, height)
        area = s.let(f"end_area@{number}", f"F_{number}", area, "mm2")
        return FrameMember(reach, area, s.let(f"end_inertia@{number}", f"J_{number}", inertia, "mm4"))

    in_bed = cantilever(1, bed)
    members = in_bed, FrameMember(length, s["area"], s["inertia"]), cantilever(3, head_height)
    _, centre, _ = _section(s, bed)
    stress = s.let("bed_stress", "σ_1", force * reach * centre / in_bed.inertia, "MPa")
    s.check("bed_stress", stress, "<=", ALLOWED_STRESS)
    sprung = s.let("deflection", "δ", deflection(force, s["arm"], *members), "mm")
    s.let("stiffness", "C_f", force / (1000 * sprung), "kN/mm")
    s.check("gape", s.let("gape", "θ", gape(force, s["arm"], *members), "mrad"), "<=", ALLOWED_GAPE)
