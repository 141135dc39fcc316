"""The closed frame: a bed, two uprights and a crown, drawn together by four hot-tightened tie rods."""

from dataclasses import dataclass, replace

from mechdraft.calc.elements.weld import PULSATING_SHEAR, WeldLoads, check_weld
from mechdraft.calc.machines.press.counterbalance import Counterbalance
from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.frame.head import Head, check_boss_welds, top_plate_for
from mechdraft.calc.machines.press.frame.rules import (
    ALLOWED_STRESS,
    MODULUS,
    PEAK_STRESS,
    PRELOAD,
    SHEAR_MODULUS,
    WELDING_ROOM,
    least_tie_rod,
    plates_from,
)
from mechdraft.calc.machines.press.frame.table import WORKING_HEIGHT, Table, rib_line, size_table
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, most, round_up, variable
from mechdraft.record.record import Record, Scope

WALL, BED_DEPTH, CROWN_DEPTH = 0.2, 0.85, 0.55
"""The plates over the press's scale; the depths of the bed and of the crown over the span between the tie rods."""
ALLOWED_SAG = variable("[f]", 0.2, "mm/m")
EXPANSION = variable("α_T", 12e-6, "1/K")
NOTCH = 1.5
"""At the corners of the plates and of their openings."""
UPRIGHT_ROOM = 70.0
"""From a tie rod to either plate of its upright, for welding the channel that it lies in."""
TIE_ROD_PLAY = 6.0
"""Of a tie rod in its holes."""


@dataclass(frozen=True)
class ClosedFrame:
    """A closed frame, whose tie rods stand at the four corners `tie_centre` in plan.

    The uprights reach `half_depth` each way from the middle.
    """

    head: Head
    bed: float
    floor_of_bed: float
    rod_diameter: float
    tie_centre: complex
    half_depth: float
    table: Table
    nut_angle: float = 0.0
    """How far the nuts are turned on the heated rods, in degrees."""
    heating: float = 0.0
    """How much the rods are heated for that, in K."""

    @property
    def sleeve_diameter(self) -> float:
        """The outside diameter of the sleeves round the tie rods."""
        return sleeve_for(self.rod_diameter)

    @property
    def nut_diameter(self) -> float:
        """The outside diameter of the tie rods' nuts."""
        return round_up(1.55 * self.rod_diameter, 5)

    @property
    def nut_height(self) -> float:
        """The height of the tie rods' nuts."""
        return round_up(0.85 * self.rod_diameter, 5)

    @property
    def crown_reach(self) -> float:
        """How far the crown must reach in front and behind, for a welder to get round its sleeves."""
        beyond_sleeves = self.tie_centre.real + self.sleeve_diameter / 2 + WELDING_ROOM + 30 + self.head.wall
        return round_up(max(self.half_depth, beyond_sleeves), 10)

    @property
    def window_half_width(self) -> float:
        """Half the width of the opening in an upright, which stays clear of the tie rods and the gibs."""
        slide = self.head.mechanism.slide
        return 5 * int(
            min(self.tie_centre.real - self.sleeve_diameter / 2 - self.head.wall, slide.depth / 2 - slide.gib) / 5
        )


def sleeve_for(rod: float) -> float:
    """Return the outside diameter of the sleeve round a tie rod of this diameter."""
    return round_up(1.5 * rod + TIE_ROD_PLAY, 10)


@dataclass(frozen=True)
class CrossBeam:
    """The crown or the bed. Half the force bears on it at `lever` from each end, and the area `web` takes its shear."""

    inertia: Expr
    web: Expr
    lever: Expr


def corner_moments(
    s: Scope, force: Expr, span: Expr, height: Expr, upright: Expr, beams: tuple[CrossBeam, CrossBeam]
) -> tuple[Expr, Expr]:
    """Return the moments at the ends of the crown and of the bed in N*mm, such that beam and upright turn alike."""
    shared = s.let("carry_over", "δ_12", height / (6 * upright), "1/mm3")
    crown_own, bed_own = [
        s.let(f"flexibility@{n}", f"δ_{n}{n}", span / (2 * beam.inertia) + 2 * shared, "1/mm3")
        for n, beam in enumerate(beams, 1)
    ]
    crown_free, bed_free = [
        s.let(f"free_turn@{n}", f"Δ_{n}", force * beam.lever * (span - beam.lever) / (4 * beam.inertia), "MPa")
        for n, beam in enumerate(beams, 1)
    ]
    divisor = crown_own * bed_own - shared**2
    crown = s.let("corner_moment@1", "X_1", (crown_free * bed_own - bed_free * shared) / divisor, "N*mm")
    bed = s.let("corner_moment@2", "X_2", (bed_free * crown_own - crown_free * shared) / divisor, "N*mm")
    return crown, bed


def sag(force: Expr, span: Expr, beam: CrossBeam, corner: Expr) -> Expr:
    """Return a beam's deflection under the loads, measured from its ends."""
    e = beam.lever
    bending = (force * e**2 * (3 * span - 4 * e) / 12 - corner * e * (span - e) / 2) / (MODULUS * beam.inertia)
    return bending + force * e / (2 * SHEAR_MODULUS * beam.web)


@dataclass(frozen=True, kw_only=True)
class _FrameSection:
    """The recorded sizes of the frame as seen from the front, from which its strength follows."""

    wall: Expr
    upright_width: Expr
    span: Expr
    bed_height: Expr
    rod_diameter: Expr


def size_closed_frame(
    record: Record,
    duty: PressDuty,
    train: Train,
    mechanism: SizedMechanism,
    balance: Counterbalance,
    cushion: Cushion | None,
) -> ClosedFrame:
    """Size the tie rods and the frame's plates."""
    record.heading("closed_frame")
    record.note("closed_frame")
    s = record.scope("frame", topic="closed_frame")
    ties = record.scope("tie_rod")
    slide = mechanism.slide
    rod = _size_tie_rod(ties, duty.force)
    half = sleeve_for(rod.value) / 2 + 5
    round_cushion = rib_line(duty, cushion) + 0.25 * duty.scale + WELDING_ROOM if cushion else 0
    tie_x = _tie_line(duty, train, mechanism, half, round_cushion)

    def attempt(size: float) -> ClosedFrame:
        wall = s.choose("wall", "t", size)
        if not 10 <= size <= duty.scale:
            raise s.refusal("wall", message("the plates of this frame are from 10 to {scale:.0f} mm", scale=duty.scale))
        between = max(rod.value + 2 * UPRIGHT_ROOM, 2 * half)
        width = s.take("upright_width", "b_u", round_up(between + 2 * size, 10), "mm")
        span = s.take("span", "l", 2 * slide.gib_face + width.value, "mm")
        bed = s.take(
            "bed_height", "h_2", round_up(max(BED_DEPTH * span.value, WORKING_HEIGHT, 5.5 * duty.scale), 10), "mm"
        )
        ribs = rib_line(duty, cushion)
        if ribs + size + WELDING_ROOM > tie_x - half:
            ribs = 0
        table = size_table(s, duty, cushion, size, ribs, span=min(2 * (ribs or tie_x - size / 2), span.value - size))
        level = max(WORKING_HEIGHT - duty.bolster, table.thickness + 2 * size + 150)
        above, below = _crown_reach(train, mechanism, wall=size, span=span.value)
        head = Head(
            train=train,
            mechanism=mechanism,
            counterbalance=balance,
            slide_face=level + duty.bolster + duty.die_height,
            half_width=slide.gib_face + width.value,
            wall=size,
            height_above=above,
            depth_below=below,
        )
        frame = ClosedFrame(
            head=head,
            bed=level,
            table=table,
            floor_of_bed=level - bed.value,
            rod_diameter=rod.value,
            tie_centre=complex(tie_x, span.value / 2),
            half_depth=round_up(max(tie_x + half + 20, slide.guides_reach), 10),
        )
        section = _FrameSection(wall=wall, upright_width=width, span=span, bed_height=bed, rod_diameter=rod)
        return _check_frame(s, ties, duty, frame, section)

    # Plates that span a narrow frame need be no thicker than their checks ask.
    first = min(WALL * duty.scale + 5, 0.035 * 2 * slide.gib_face + 5)
    return s.search("wall", [size for size in plates_from(first) if size <= duty.scale], attempt)


def _size_tie_rod(s: Scope, force: Expr) -> Expr:
    needed = s.let("least_diameter", "d_tr", least_tie_rod(force), "mm")
    usual = round_up(needed.value + 1.3 * fine_pitch(needed.value), 5 if needed.value < 150 else 10)
    rod = s.choose("diameter", "d_t", usual)
    if not 0.4 * usual <= rod.value <= 1.15 * usual + 5:
        raise s.refusal(
            "diameter",
            message("this frame takes rods of {usual:.0f} to {most:.0f} mm", usual=0.4 * usual, most=1.15 * usual + 5),
        )
    return rod


def _cross_beams(
    s: Scope, duty: PressDuty, frame: ClosedFrame, section: _FrameSection, crown: Expr
) -> tuple[CrossBeam, CrossBeam]:
    """Record the sections of the crown, which is so high, and of the bed."""
    t = section.wall
    bed = section.bed_height
    half_span = section.span.value / 2
    flange = s.take("bed_flange", "b_2", 2 * frame.sleeve_diameter, "mm")
    crown_beam = CrossBeam(
        inertia=s.let("crown_inertia", "J_1", t * crown**3 / 6, "mm4"),
        web=s.let("crown_web", "F_1", 3 * t * crown, "mm2"),  # the two ribs at the sleeves count half
        lever=s.take("crown_lever", "e_1", round(abs(half_span - frame.head.load_offset)), "mm"),
    )
    bed_beam = CrossBeam(
        inertia=s.let("bed_inertia", "J_2", t * bed**3 / 3 + t * flange * bed**2 / 2, "mm4"),
        web=s.let("bed_web", "F_2", 4 * t * bed, "mm2"),
        lever=s.take("bed_lever", "e_2", round(half_span - duty.table_width / 6), "mm"),
    )
    return crown_beam, bed_beam


def _upright_section(s: Scope, frame: ClosedFrame, section: _FrameSection) -> tuple[Expr, Expr]:
    """Record an upright's area and second moment of area, at its window."""
    t = section.wall
    width = section.upright_width
    walls = s.take("upright_walls", "b_w", 2 * (frame.half_depth - frame.window_half_width), "mm")
    area = s.let("upright_area", "F_u", 2 * t * walls + 2 * t * (width - 2 * t), "mm2")
    s.let("upright_mean_area", "F_m", area + t * variable("b_o", frame.window_half_width, "mm"), "mm2")
    inertia = t * walls * (width - t) ** 2 / 2 + t * (width - 2 * t) ** 3 / 6
    return area, s.let("upright_inertia", "J_u", inertia, "mm4")


def _check_frame(s: Scope, ties: Scope, duty: PressDuty, frame: ClosedFrame, section: _FrameSection) -> ClosedFrame:
    """Check the frame's stresses and sag, record its stiffness, and return it with the tie rods' tightening."""
    force = duty.force
    span = section.span
    bed = section.bed_height
    crown = s.take("crown_height", "h_1", frame.head.top - frame.head.bottom, "mm")
    uprights = s.take("upright_height", "h_u", frame.head.bottom - frame.bed, "mm")
    height = s.let("height", "h", uprights + (crown + bed) / 2, "mm")
    crown_beam, bed_beam = _cross_beams(s, duty, frame, section, crown)
    area, inertia = _upright_section(s, frame, section)
    crown_corner, bed_corner = corner_moments(
        s, force, span=span, height=height, upright=inertia, beams=(crown_beam, bed_beam)
    )
    crown_sag = _check_beam(
        s, "crown", number=1, force=force, span=span, beam=crown_beam, corner=crown_corner, height=crown
    )
    bed_sag = _check_beam(s, "bed", number=2, force=force, span=span, beam=bed_beam, corner=bed_corner, height=bed)
    s.check("bed_sag", s.let("bed_flatness", "f_l", 1000 * bed_sag / span, "mm/m"), "<=", ALLOWED_SAG)
    preload = ties.let("preload", "P_0", PRELOAD * force, "N")
    s.check("upright_stress", s.let("upright_stress", "σ_u", preload / (2 * area), "MPa"), "<=", ALLOWED_STRESS)
    frame, stretch = _tighten(
        ties, frame, preload, section.rod_diameter, uprights=uprights, beams=crown + bed, upright_area=area
    )
    _check_peak(s, ties, frame)
    # The table's plate is half fixed at its ribs. A pivot above the crown's middle also stretches the sleeves.
    plate = s["die_pressure"] / 2 * s["bolster_span"] ** 4 / (20 * MODULUS * s["table_plate"] ** 3)
    head = frame.head
    level = head.axis.imag + max((pivot.at.imag for pivot in head.mechanism.pivots), default=0)
    above = variable("h_p", max(round(level - (head.top + head.bottom) / 2), 0), "mm")
    local = s.let("local_sag", "f_3", plate + force * above / (2 * MODULUS * ties["sleeve_area"]), "mm")
    total = s.let("deflection", "δ", crown_sag + bed_sag + local + stretch, "mm")
    s.let("stiffness", "C_f", force / (1000 * total), "kN/mm")
    check_boss_welds(s, frame.head, force)
    webs = s.record.scope("frame.bed_webs", phrase("tag.bed_webs"))
    check_weld(webs, frame.head.weld, 2 * [(0j, bed.value * 1j)], WeldLoads(shear=force.value / 4), PULSATING_SHEAR)
    return frame


def _check_peak(s: Scope, ties: Scope, frame: ClosedFrame) -> None:
    """Check the greatest stress: under a nut, where a sleeve alone takes a rod's pull, or at a corner of the plates."""
    outside, hole = variable("D_s", frame.sleeve_diameter, "mm"), ties["diameter"] + TIE_ROD_PLAY
    under_nut = s.let("sleeve_stress", "σ_s", 4 * ties["stress"] * ties["area"] / (PI * (outside**2 - hole**2)), "MPa")
    in_plates = most(s["crown_stress"], most(s["bed_stress"], s["upright_stress"]))
    peak = s.let("peak_stress", "σ_max", most(under_nut, s.take("notch_factor", "K_t", NOTCH) * in_plates), "MPa")
    s.check("peak_stress", peak, "<=", PEAK_STRESS)


def _crown_reach(train: Train, mechanism: SizedMechanism, wall: float, span: float) -> tuple[float, float]:
    """Return how far the crown reaches above the shafts and below them."""
    below = round_up(max(train.flank, 0.4 * train.inner_wheel), 10)
    if below > train.inner_wheel - 150:
        below = train.room.below
    above = max(train.flank, CROWN_DEPTH * span - below)
    if not train.inner_wheel:  # else a hood covers the moving parts
        above = max(above, mechanism.reach_above + 15 + top_plate_for(wall))
    return above, below


def _check_beam(
    s: Scope, name: str, number: int, force: Expr, span: Expr, beam: CrossBeam, corner: Expr, height: Expr
) -> Expr:
    """Check the stress in the crown or the bed, and return its sag."""
    stress = s.let(
        f"{name}_stress", f"σ_{number}", abs(force * beam.lever / 2 - corner) * height / (2 * beam.inertia), "MPa"
    )
    s.check(f"{name}_stress", stress, "<=", ALLOWED_STRESS)
    return s.let(f"{name}_sag", f"f_{number}", sag(force, span, beam, corner), "mm")


def _tie_line(duty: PressDuty, train: Train, mechanism: SizedMechanism, half: float, under_table: float) -> float:
    """Return how far in front and behind the tie rods stand, whose sleeves reach `half` each way.

    They are near the table's edges, clear of all that crosses the crown, and of the radius `under_table`.
    """
    crossing = [
        (mechanism.shaft_axis.real + x, support.boss / 2)
        for x, support in zip(train.stations, train.supports, strict=True)
    ]
    crossing += [(mechanism.shaft_axis.real + seat.at.real, 0.85 * seat.diameter) for seat in mechanism.pivots]
    edges = (abs(x) + way * (radius + half) for x, radius in crossing for way in (-1, 1))
    least = round_up(max(2 * half + 1, under_table + half + 10), 5)
    wanted = max(round_up(0.42 * duty.table_depth, 5), least)
    lines = [wanted, *(round_up(edge, 5) - step for edge in edges for step in (0, 5))]
    clear = [
        line for line in lines if line >= least and all(abs(line - abs(x)) >= radius + half for x, radius in crossing)
    ]
    return min(clear, key=lambda line: abs(line - wanted))


def _tighten(
    s: Scope, frame: ClosedFrame, preload: Expr, rod: Expr, uprights: Expr, beams: Expr, upright_area: Expr
) -> tuple[ClosedFrame, Expr]:
    """Record the nuts' turn and check the rods, which pass through `uprights` and `beams` of these heights.

    Return the frame with that turn, and how far it stretches under the nominal force.
    """
    force = s.record["input.force"]
    pitch = s.take("pitch", "t_p", fine_pitch(rod.value), "mm")
    area = s.let("area", "F_t", PI * (rod - 1.3 * pitch) ** 2 / 4, "mm2")
    length = s.let("length", "l_t", uprights + beams, "mm")
    rods = s.let("stretch", "δ_t", preload * length / (4 * MODULUS * area), "mm")
    sleeves = (
        PI * (variable("D_s", frame.sleeve_diameter, "mm") ** 2 - (rod + TIE_ROD_PLAY) ** 2) / 4 + upright_area / 4
    )
    pressed = s.let("sleeve_area", "F_s", sleeves, "mm2")
    squeeze = s.let("squeeze", "δ_f", preload * (uprights / (2 * upright_area) + beams / (4 * pressed)) / MODULUS, "mm")
    nut_angle = s.let("nut_angle", "α_t", 360 * (rods + squeeze) / pitch, "deg")
    heating = s.let("heating", "ΔT", 3 * (rods + squeeze) / (EXPANSION * length), "K")
    share = s.let("load_share", "χ", squeeze / (rods + squeeze))
    s.check(
        "stress",
        s.let("stress", "σ_t", (preload + share * force) / (4 * area), "MPa"),
        "<=",
        variable("[σ]", 130, "MPa"),
    )
    # The force enters the crown and the bed between their faces, and so stretches little more than the uprights.
    stretch = force * uprights / (MODULUS * (2 * s.record["frame.upright_mean_area"] + 4 * area * uprights / length))
    return replace(frame, nut_angle=nut_angle.value, heating=heating.value), stretch
