"""The pushing force, and the rack and pinion that give it."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import (
    ALPHA,
    H_A,
    C,
    Cutting,
    Rim,
    least_backlash,
    meshing,
    rim,
    shift_against_undercut,
)
from mechdraft.calc.elements.gears.strength import Mate, MeshDuty, strength
from mechdraft.errors import DesignError
from mechdraft.params.rack_pusher import LEAST_FORCE, MOST_FORCE, RackPusher
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, cos, most, round_up, sin, sqrt, tan, variable
from mechdraft.record.record import Record
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.materials import GearSteel
from mechdraft.standards.table import size_up, sizes_from

APPROACH = 200.0
"""From the push plate at home to the table's rollers."""
PINION_EXTRA = 6.0
STEELS = ("improved", "hardened-pinion", "hardened")
G = variable("g", GRAVITY)


@dataclass(frozen=True)
class PusherDuty:
    force: Expr
    speed: Expr
    stroke: Expr
    life: Expr
    overload: Expr


@dataclass(frozen=True)
class Mesh:
    pinion: Gear
    rack_steel: GearSteel
    rack_width: float
    diameter: Expr
    torque: Expr
    speed: Expr


def state_duty(record: Record, design: RackPusher) -> PusherDuty:
    record.heading("input")
    s = record.scope("input", topic="pusher")
    a = s.given("billet_section", "a", design.billet_section, "mm")
    length, count = s.given("billet_length", "l", design.billet_length, "mm"), s.given("billets", "n", design.billets)
    friction, stroke = s.given("friction", "μ", design.friction), s.given("stroke", "S", design.stroke, "mm")
    speed, life = s.given("speed", "v_0", design.speed, "m/s"), s.given("life", "[L]_h", design.life, "h")
    wanted = s.given("force", "F_0", design.force, "N") if design.force else variable("F_0", LEAST_FORCE, "N")
    record.heading("pusher")
    record.note("pusher.purpose")
    record.heading("pushing_force")
    s, billet = record.scope("push", topic="pusher"), record.scope("billet", topic="pusher")
    s.let("barrel_length", "L_b", stroke - s.assume("approach", "l_0", APPROACH, "mm"), "mm")
    area = a**2 if design.billet_shape == "square" else PI * a**2 / 4
    mass = billet.let("mass", "m_b", billet.assume("density", "ρ", 7850, "kg/m3") * area * length / 1e9, "kg")
    required = s.let("force_required", "F_req", friction * count * mass * G, "N")
    if required.value > MOST_FORCE:
        raise DesignError(
            f"billet_section, billet_length, billets: they need {required.value / 1000:.0f} kN, and the most is "
            f"{MOST_FORCE / 1000:g} kN"
        )
    force = s.let("force", "F", most(required, wanted), "N")
    return PusherDuty(force, speed, stroke, life, s.assume("overload", "K_max", 2.2))


def size_mesh(
    record: Record, design: RackPusher, duty: PusherDuty, teeth: int, least_module: float, width: float
) -> Mesh:
    """`width` is the least that the pinion's key needs."""
    s, own = record.scope("mesh", "1–2", "stage"), record.scope("mesh", topic="pusher")
    small, rack = record.scope("pinion", "1", "gear"), record.scope("rack", "2", "gear")
    record.heading("rack_and_pinion")
    record.note("basic_rack")
    record.heading("pair_geometry", 2, n=s.tag)
    proportion, form = own.assume("width_in_modules", "ψ_m", 10), own.assume("first_form_factor", "Y_F", 3.5)
    allowed = own.assume("first_bending_stress", "[σ]_F0", 265, "MPa")
    estimate = own.let("least_module", "m_min", sqrt(duty.force * form / (allowed * proportion)), "mm")

    def attempt(size: float) -> Mesh:
        m = s.given("module", "m", size, "mm") if design.module else s.take("module", "m", size, "mm", "GOST 9563")
        z = (small.given if design.pinion_teeth else small.take)("teeth", "z_1", teeth)
        if design.shift is None:
            x = small.take("shift", "x_1", max(0.0, shift_against_undercut(teeth)))
        else:
            x = small.given("shift", "x_1", design.shift)
        b = rack.take("width", "b_2", round_up(max(proportion.value * size, width - PINION_EXTRA), 2), "mm")
        backlash = s.take("backlash", "j_min", least_backlash(size * teeth), "mm", "GOST 1643").value
        face = small.let("width", "b_1", b + PINION_EXTRA, "mm")
        pinion = rim(small, Cutting(m), z, x, face, backlash, shorten=design.shift is None)
        _measure(pinion, m)
        overlap, d, turning = meshing(s, pinion, None), pinion.pitch_diameter, small.about("pusher")
        torque = small.let("torque", "T", duty.force * d / 2000, "N*m")
        speed = turning.let("speed_required", "n_0", 60_000 * duty.speed / (PI * d), "rpm")
        record.heading("pair_strength", 2, n=s.tag)
        rate = rack.about("pusher").let("load_rate", "n_2", 30_000 * duty.speed / duty.stroke, "1/min")
        loading = MeshDuty(torque, speed, duty.life, duty.overload, "symmetric")
        steels = strength(s, pinion, Mate(rack, b, rate), overlap, loading, STEELS)
        return Mesh(pinion.finished(steels[0]), steels[1], b.value, d, torque, speed)

    if design.module:
        if size_up("module", design.module) != design.module:
            raise DesignError(
                f"module: {design.module:g} is not standard; the next is {size_up('module', design.module):g}"
            )
        return attempt(design.module)
    mark = len(record.entries)
    for size in sizes_from("module", max(estimate.value, least_module, 3))[:12]:
        del record.entries[mark:]
        mesh = attempt(size)
        if not record.failures(mark):
            break
    return mesh


def _measure(pinion: Rim, m: Expr) -> None:
    """What a tooth caliper reads, before the thinning for backlash."""
    s, d = pinion.scope.about("pusher"), pinion.pitch_diameter
    s.let("base_diameter", "d_b", d * cos(ALPHA), "mm")
    thickness = s.let("tooth_thickness", "s_1", m * (PI / 2 + 2 * pinion.shift * tan(ALPHA)), "mm")
    half = s.let("half_angle", "ψ", 180 * thickness / (PI * d), "deg")
    s.let("chordal_thickness", "s_c", d * sin(half), "mm")
    s.let("caliper_height", "h_c", (pinion.tip_diameter - d * cos(half)) / 2, "mm")
    rack = s.record.scope("rack", "2", "rack")
    rack.let("transverse_pitch", "p", PI * m, "mm")
    rack.let("tooth_depth", "h", m * (2 * H_A + C), "mm")
