"""The open frame as a bent bar: its stress at the throat, its deflection and its gape."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.counterbalance import Counterbalance
from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.head import Head, check_boss_welds, top_plate_for
from mechdraft.calc.machines.press.frame.rules import ALLOWED_STRESS, MODULUS, PEAK_STRESS, SHEAR_MODULUS, plates_from
from mechdraft.calc.machines.press.frame.table import WORKING_HEIGHT, check_bolster
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.record.formula import Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope

DEPTH = 2.5
"""Of the section at the throat, over the throat."""
CORNER = 0.3
"""The radius in the throat's corners, over the throat."""
ALLOWED_GAPE = variable("[θ]", 2, "mrad")
NOTCH = 0.25
SHEAR_FORM = variable("k", 1.2)


@dataclass(frozen=True)
class OpenFrame:
    """An open frame. `bed` is the height of the table, and `jaw` that of the head's underside.

    The column stands from the X `column_front` to `back`, with corners of this `radius` above and below the throat.
    Its two side plates alone are counted. The plates across it have an opening `window_width` wide.
    """

    head: Head
    bed: float
    jaw: float
    column_front: float
    back: float
    radius: float
    window_width: float


@dataclass(frozen=True)
class FrameMember:
    """The bed, the column or the head, as a straight bar."""

    length: Expr
    area: Expr
    inertia: Expr


def deflection(force: Expr, bed: FrameMember, column: FrameMember, head: FrameMember) -> Expr:
    """Return how far the frame opens along the force. The bed and the head are cantilevers as long as each other."""
    bending = bed.length**3 / 3 * (1 / bed.inertia + 1 / head.inertia)
    bending += column.length * (bed.length**2 / column.inertia + 1 / column.area)
    return force * bending / MODULUS + SHEAR_FORM * force * bed.length * (1 / bed.area + 1 / head.area) / SHEAR_MODULUS


def gape(force: Expr, bed: FrameMember, column: FrameMember, head: FrameMember) -> Expr:
    """Return the angle by which the frame opens, in milliradians."""
    turning = bed.length * (1 / bed.inertia + 1 / head.inertia) / 2 + column.length / column.inertia
    return 1000 * force * bed.length * turning / MODULUS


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
    depth = s.choose("depth", "H_f", round_up(max(DEPTH * throat.value, 8.3 * duty.scale), 10))
    if depth.value < 150:
        raise s.refusal("depth", "the column must be at least 150 mm deep")
    cushioned = cushion.length + 1.2 * duty.scale + 60 if cushion else 0
    least_bed = max(WORKING_HEIGHT - duty.bolster, 0.58 * depth.value, cushioned)
    bed = s.take("bed_height", "h_1", round_up(least_bed, 10), "mm")
    face = bed.value + duty.bolster + duty.die_height
    jaw = face + duty.stroke.value
    inner = mechanism.slide.gib_face
    window = max(10 * round(0.12 * inner), 110)
    s.take("flange_width", "b_f", 2 * inner - window, "mm")
    radius = s.take(
        "corner_radius", "r", min(round_up(CORNER * throat.value, 10), 10 * int((jaw - bed.value) / 21)), "mm"
    )
    front = s.take("column_front", "a_c", round_up(max(throat.value, duty.table_depth / 2 + radius.value + 5), 5), "mm")
    factor = s.let("area_factor", "k_c", 60 + 5 * throat / sqrt(force / 1000))
    least = s.let("least_area", "F_min", factor * force / 2000, "mm2")

    def attempt(size: float) -> OpenFrame:
        t = s.choose("wall", "t", size)
        if not 8 <= size <= depth.value / 4:
            raise s.refusal("wall", f"the walls of this frame are from 8 to {depth.value / 4:g} mm")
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
        area, inertia, arm = _check_throat(s, t, depth, least)
        _check_stiffness(s, t, head, bed=bed, jaw=jaw, arm=arm, area=area, inertia=inertia)
        check_boss_welds(s, head, force)
        return OpenFrame(head, bed.value, jaw, front.value, front.value + depth.value, radius.value, window)

    first = max(0.9 * least.value / (2 * depth.value), 20)
    frame = s.search("wall", [size for size in plates_from(first) if size <= depth.value / 4], attempt)
    check_bolster(s, duty, cushion)
    return frame


def _check_throat(s: Scope, t: Expr, depth: Expr, least_area: Expr) -> tuple[Expr, Expr, Expr]:
    """Check the column's section at the throat. Return its area, its second moment, and the force's arm about it."""
    force = s.record["input.force"]
    area = s.let("area", "F_2", 2 * t * depth, "mm2")
    s.check("area", area, ">=", least_area)
    centre = s.let("centroid", "y_c", depth / 2, "mm")
    inertia = s.let("inertia", "J_2", t * depth**3 / 6, "mm4")
    arm = s.let("arm", "l_1", s["column_front"] + centre, "mm")
    tension = s.let("tension", "σ_t", force * arm * centre / inertia + force / area, "MPa")
    s.check("tension", tension, "<=", ALLOWED_STRESS)
    notch = s.let("notch_factor", "K_t", 1 + NOTCH * sqrt(depth / s["corner_radius"]))
    s.check("peak_stress", s.let("peak_stress", "σ_max", notch * tension, "MPa"), "<=", PEAK_STRESS)
    squeeze = s.let("compression", "σ_c", force * arm * (depth - centre) / inertia - force / area, "MPa")
    s.check("compression", squeeze, "<=", ALLOWED_STRESS)
    return area, inertia, arm


def _check_stiffness(
    s: Scope, t: Expr, head: Head, *, bed: Expr, jaw: float, arm: Expr, area: Expr, inertia: Expr
) -> None:
    """Record the frame's deflection and check its gape. `area` and `inertia` are the column's."""
    force = s.record["input.force"]
    head_height = s.take("head_height", "h_3", head.top - jaw, "mm")
    length = s.take("column_length", "l_2", (head.top + jaw - bed.value) / 2, "mm")

    def cantilever(number: int, height: Expr) -> FrameMember:
        end_area = s.let(f"end_area@{number}", f"F_{number}", 2 * t * height, "mm2")
        return FrameMember(arm, end_area, s.let(f"end_inertia@{number}", f"J_{number}", t * height**3 / 6, "mm4"))

    members = cantilever(1, bed), FrameMember(length, area, inertia), cantilever(3, head_height)
    sprung = s.let("deflection", "δ", deflection(force, *members), "mm")
    s.let("stiffness", "C_f", force / (1000 * sprung), "kN/mm")
    s.check("gape", s.let("gape", "θ", gape(force, *members), "mrad"), "<=", ALLOWED_GAPE)
