"""A cylindrical pair from end to end: its geometry, its forces and strength, and its sizing from a duty."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import (
    ALPHA,
    Cutting,
    Pair,
    check_interference,
    cutting,
    least_backlash,
    meshing,
    rim,
    shift_against_undercut,
    working_mesh,
)
from mechdraft.calc.elements.gears.strength import Mate, MeshDuty, contact_limit, steels_of, strength
from mechdraft.record.formula import Expr, arccos, cbrt, cos, round_half_up, tan, variable
from mechdraft.record.record import Scope
from mechdraft.standards.table import OutsideTable, size_down, size_up, sizes_from

LARGEST_DIAMETER = 3150
"""Where ISO 286 ends."""
LEAST_PINION = 17
PINION_EXTRA = 5


@dataclass(frozen=True)
class Scopes:
    mesh: Scope
    pinion: Scope
    wheel: Scope


@dataclass(frozen=True)
class Form:
    """The kind of teeth. Where the helix angle may be `adjusted`, it makes the centre distance a round one."""

    helix: float = 0.0
    herringbone: bool = False
    hand: int = 1
    """The pinion's."""
    adjusted: bool = False


def pair_as_given(
    scopes: Scopes,
    cut: Cutting,
    teeth: Sequence[Expr],
    shifts: Sequence[Expr],
    widths: Sequence[Expr],
    duty: MeshDuty | None,
    steels: Sequence[str],
    hand: int = 1,
    shorten: bool = True,
) -> Pair:
    """Geometry and, under a duty, forces and strength, with the first pair of `steels` that passes."""
    s, record = scopes.mesh, scopes.mesh.record
    ratio = s.let("ratio", "u", teeth[1] / teeth[0])
    distance, angle, tip_cut = working_mesh(s, cut, teeth[0] + teeth[1], shifts[0] + shifts[1])
    backlash = s.take("backlash", "j_min", least_backlash(distance.value), "mm", "GOST 1643").value
    pinion, wheel = (
        rim(scope, cut, z, x, b, backlash, way * hand, tip_cut, shorten)
        for scope, z, x, b, way in zip((scopes.pinion, scopes.wheel), teeth, shifts, widths, (1, -1), strict=True)
    )
    mesh = meshing(s, pinion, wheel, angle)
    if any(shift.value for shift in shifts):
        check_interference(pinion, wheel, angle)
        check_interference(wheel, pinion, angle)
    chosen = steels_of(steels[0])
    if duty and mesh.contact_ratio.value > 0:
        record.heading("pair_strength", 2, n=s.tag)
        mate = Mate(scopes.wheel, widths[1], duty.speed / ratio, wheel, ratio)
        chosen = strength(s, pinion, mate, mesh, duty, steels)
        force = record[s.name("tangential_force")]
        s.let("radial_force", "F_r", cut.transverse(force * tan(ALPHA)), "N")
        if cut.helix and not cut.herringbone:
            s.let("axial_force", "F_a", force * tan(cut.helix), "N")
    return Pair(pinion.finished(chosen[0]), wheel.finished(chosen[1]), distance.value)


def size_pair(
    scopes: Scopes,
    duty: MeshDuty,
    ratio: Expr,
    form: Form,
    width_ratio: float,
    steels: str,
    least_distance: float = 0,
    least_root: float = 0,
    least_width: float = 0,
) -> Pair:
    """Estimate the centre distance from contact fatigue, and walk up the series until the pair passes.

    `least_root` is the smallest root circle that leaves the pinion's shaft whole, and `least_width` the narrowest
    wheel that holds its key.
    """
    s = scopes.mesh
    proportion = s.assume("width_ratio", "ψ_ba", width_ratio)
    softer = steels_of(steels)[1]
    allowed = s.let("first_allowable_stress", "[σ]_H0", contact_limit(softer) / (1.2 if softer.hard else 1.1), "MPa")
    factor = variable("K_a", 410 if form.helix else 450)
    estimate = s.let(
        "least_centre_distance",
        "a_min",
        factor * (ratio + 1) * cbrt(duty.torque / (proportion * ratio * allowed**2)),
        "mm",
        "GOST 21354",
    )

    def attempt(size: float) -> Pair:
        a = s.choose("nominal_centre_distance", "a_0", size, source="GOST 6636")
        slope = math.cos(math.radians(form.helix))
        coarsest = 2 * size * slope / ((ratio.value + 1) * LEAST_PINION)
        wanted = size_up("module", max(size * (0.018 if softer.hard else 0.0125), 1.5))
        m = s.choose("module", "m", min(wanted, size_down("module", max(coarsest, 1))))
        if size_up("module", m.value) != m.value:
            raise s.refusal("module", f"{m.value:g} is no standard module")
        count = 2 * size * slope / m.value
        total = s.take("total_teeth", "z_Σ", math.floor(count) if form.adjusted else round_half_up(count))
        z1 = scopes.pinion.take("teeth", f"z_{scopes.pinion.tag}", round_half_up(total.value / (ratio.value + 1)))
        if z1.value < 8:
            raise s.refusal(
                "module" if s.pinned_size("module") else "nominal_centre_distance", "it leaves the pinion under 8 teeth"
            )
        z2 = scopes.wheel.let("teeth", f"z_{scopes.wheel.tag}", total - z1)
        if form.adjusted:
            helix = s.let("helix_angle", "β", arccos(m * total / (2 * a)), "deg")
        else:
            helix = variable("β", form.helix, "deg")
        cut = cutting(s, m, helix, form.herringbone)
        if m.value * z2.value / cos(helix).value > LARGEST_DIAMETER - 100:
            raise OutsideTable(f"torque, ratio: they need a wheel of over {LARGEST_DIAMETER} mm, where ISO 286 ends")
        x1 = scopes.pinion.take("shift", f"x_{scopes.pinion.tag}", max(0.0, shift_against_undercut(z1.value, cut)))
        x2 = scopes.wheel.take("shift", f"x_{scopes.wheel.tag}", 0 - x1.value)
        b2 = scopes.wheel.take(
            "width", f"b_{scopes.wheel.tag}", size_up("ra40", max(width_ratio * size, least_width, 16)), "mm"
        )
        b1 = scopes.pinion.let("width", f"b_{scopes.pinion.tag}", b2 + (0 if form.herringbone else PINION_EXTRA), "mm")
        pair = pair_as_given(scopes, cut, (z1, z2), (x1, x2), (b1, b2), duty, [steels], form.hand)
        error = s.let("ratio_error", "Δu", 100 * abs(z2 / z1 - ratio) / ratio, "%")
        s.check("ratio_error", error, "<=", variable("[Δu]", 3, "%"))
        if least_root:
            root = s.record[scopes.pinion.name("root_diameter")]
            s.check("root_above_shaft", root, ">=", variable("d_c", least_root, "mm"))
        return pair

    return s.search(
        "nominal_centre_distance", sizes_from("ra40", max(estimate.value, least_distance, 40))[:30], attempt
    )
