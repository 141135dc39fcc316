"""Geometry of spur, helical and herringbone gears, and of their meshes."""

import math
from dataclasses import dataclass, replace

from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.record.formula import (
    PI,
    Expr,
    arccos,
    arctan,
    bisect,
    cos,
    inv,
    involute,
    most,
    round_up,
    sin,
    sqrt,
    tan,
    variable,
)
from mechdraft.record.record import Scope
from mechdraft.shapes.tooth import ADDENDUM, CLEARANCE, PRESSURE_ANGLE, USUAL_GRADE, CommonNormal, Gear, Tooth
from mechdraft.standards.fits import tolerance
from mechdraft.standards.materials import GearSteel

ALPHA = variable("α", PRESSURE_ANGLE, "deg")
H_A = variable("h_a", ADDENDUM)
C = variable("c", CLEARANCE)
HARMLESS_UNDERCUT = variable("Δx", 0.19)
"""So far below the least shift, the undercut stays under the flank that a like gear works on: 14 plain teeth."""
FEW_TEETH = 30
"""With more, teeth neither undercut nor come to a point at a shift of our own choosing."""
THINNEST_TIP = 0.25
LEAST_CONTACT_RATIO = 1.2


@dataclass(frozen=True)
class Cutting:
    """What the gears of a mesh share. `angle` is the transverse pressure angle, and spur teeth have no `helix`."""

    module: Expr
    helix: Expr | None = None
    angle: Expr = ALPHA
    herringbone: bool = False

    def transverse(self, normal: Expr) -> Expr:
        """Return a size in the plane of rotation, from that normal to the teeth."""
        return normal / cos(self.helix) if self.helix else normal


def cutting(s: Scope, module: Expr, helix: Expr, herringbone: bool = False) -> Cutting:
    """Return how a mesh's teeth are cut. For helical ones it records the transverse pressure angle."""
    if not helix.value:
        return Cutting(module)
    return Cutting(
        module, helix, s.let("transverse_pressure_angle", "α_t", arctan(tan(ALPHA) / cos(helix)), "deg"), herringbone
    )


@dataclass(frozen=True)
class Rim:
    """A gear's geometry, as steps of the record."""

    scope: Scope
    cutting: Cutting
    teeth: Expr
    shift: Expr
    width: Expr
    pitch_diameter: Expr
    tip_diameter: Expr
    root_diameter: Expr
    tooth: Tooth
    span: "CommonNormal"

    @property
    def number(self) -> int:
        """The gear's number in its machine."""
        return int(str(self.scope.tag))

    @property
    def undercut(self) -> bool:
        """Whether its shift is below the least that avoids undercut."""
        return self.shift.value < _least_shift(self.teeth, self.cutting).value

    def finished(self, steel: GearSteel, grade: int = USUAL_GRADE) -> "Gear":
        """Return the gear in this steel as plain numbers, for its model and drawing."""
        return Gear(self.tooth, self.width.value, self.span, steel, grade)


@dataclass(frozen=True)
class Meshing:
    """The transverse contact ratio, the working pressure angle and, for helical teeth, the overlap ratio."""

    contact_ratio: Expr
    angle: Expr = ALPHA
    overlap: Expr | None = None


@dataclass(frozen=True)
class Pair:
    """Two gears in mesh, as plain numbers for their models."""

    pinion: Gear
    wheel: Gear
    centre_distance: float

    @property
    def ratio(self) -> float:
        """The wheel's teeth over the pinion's."""
        return self.wheel.tooth.teeth / self.pinion.tooth.teeth


def least_backlash(centre_distance: float) -> float:
    """Return the backlash that mating class B of GOST 1643 guarantees, which is IT9."""
    return tolerance(centre_distance, 9)


def shift_against_undercut(teeth: float, cut: Cutting | None = None) -> float:
    """Return the least profile shift, in hundredths, that avoids undercut. It is negative for many teeth."""
    return round_up(_least_shift(variable("z", teeth), cut or Cutting(H_A)).value, 0.01)


def state_unasked_shift(s: Scope, symbol: str, teeth: float, cut: Cutting | None = None) -> Expr:
    """Record the shift of a gear for which the user gave none, with a warning if it needs one against undercut."""
    shift = s.take("shift", symbol, max(0.0, shift_against_undercut(teeth, cut)))
    if shift.value:
        s.record.warn("shift_added", n=s.tag, shift=shift.value)
    return shift


def _least_shift(z: Expr, cut: Cutting) -> Expr:
    return H_A - cut.transverse(z) * sin(cut.angle) ** 2 / 2


def rim(
    s: Scope,
    cut: Cutting,
    z: Expr,
    x: Expr,
    b: Expr,
    thinning: float,
    *,
    hand: int = 1,
    tip_cut: Expr | None = None,
    shorten: bool = True,
) -> Rim:
    """Record the diameters and the span of one gear, and its checks against undercut and a pointed tip.

    `tip_cut` is what its mesh takes off the addendum, in modules. With `shorten`, a pointed tip is turned down.
    """
    n, m = s.tag, cut.module
    d = s.let("pitch_diameter", f"d_{n}", cut.transverse(m * z), "mm")
    helix = hand * cut.helix.value if cut.helix else 0
    full = Tooth(
        module=m.value,
        teeth=round(z.value),
        shift=x.value,
        tip_diameter=0,
        root_diameter=0,
        thinning=0,
        helix=helix,
        herringbone=cut.herringbone,
    )

    def spare_tip(diameter: float) -> float:
        return full.normal_thickness(diameter) - THINNEST_TIP * m.value

    tip = d + 2 * m * (H_A + x - tip_cut if tip_cut else H_A + x)
    if shorten and spare_tip(tip.value) < 0:
        excess = round_up(tip.value - bisect(spare_tip, d.value, tip.value), 0.1)
        tip = tip - s.take("tip_shortening", f"Δ_{n}", excess, "mm")
    d_a = s.let("tip_diameter", f"d_a{n}", tip, "mm")
    d_f = s.let("root_diameter", f"d_f{n}", d - 2 * m * (H_A + C - x), "mm")
    own = s.reported_if(z.value < FEW_TEETH or not shorten)
    least = own.let("least_shift", f"x_min{n}", _least_shift(z, cut))
    if own.reported:
        s.check("undercut", x, ">=", s.let("least_working_shift", f"[x]_{n}", least - HARMLESS_UNDERCUT))
    if 0 < least.value - x.value <= HARMLESS_UNDERCUT.value:
        s.record.warn("slight_undercut", n=n, shift=round_up(least.value, 0.01))
    alpha_a = own.let("tip_pressure_angle", f"α_a{n}", arccos(d * cos(cut.angle) / d_a), "deg")
    land = d_a * ((PI / 2 + 2 * x * tan(ALPHA)) / z + inv(cut.angle) - inv(alpha_a))
    land = own.let(
        "tip_thickness", f"s_a{n}", land * cos(arctan(d_a * tan(cut.helix) / d)) if cut.helix else land, "mm"
    )
    if not shorten:
        s.check("tip_thickness", land, ">=", s.let("least_tip_thickness", f"[s]_a{n}", THINNEST_TIP * m, "mm"))
    k = s.take("span_teeth", f"k_{n}", _span_teeth(full))
    span = s.let("span", f"W_{n}", m * cos(ALPHA) * (PI * (k - 0.5) + 2 * x * tan(ALPHA) + z * inv(cut.angle)), "mm")
    tooth = replace(full, tip_diameter=d_a.value, root_diameter=d_f.value, thinning=thinning)
    limits = -thinning, -thinning - tolerance(d.value, 9)
    return Rim(
        scope=s,
        cutting=cut,
        teeth=z,
        shift=x,
        width=b,
        pitch_diameter=d,
        tip_diameter=d_a,
        root_diameter=d_f,
        tooth=tooth,
        span=CommonNormal(round(k.value), span.value, *limits),
    )


def _span_teeth(tooth: Tooth) -> int:
    """So many teeth that the micrometer touches the flanks at mid-height."""
    base_helix = math.asin(math.sin(math.radians(tooth.helix)) * math.cos(math.radians(PRESSURE_ANGLE)))
    roll = tooth.roll(tooth.pitch_diameter / 2 + tooth.shift * tooth.module) / math.cos(base_helix) ** 2
    return max(2, round(tooth.teeth / math.pi * (roll - tooth.half_angle(tooth.base_radius)) + 1))


def working_mesh(s: Scope, cut: Cutting, teeth: Expr, shifts: Expr) -> tuple[Expr, Expr, Expr | None]:
    """The centre distance, the working pressure angle, and the cut in the tips that keeps the clearance.

    `teeth` and `shifts` are the sums over the pair.
    """
    plain = cut.transverse(cut.module * teeth) / 2
    if abs(shifts.value) < 1e-9:
        return (
            s.let("centre_distance", "a_w", plain, "mm"),
            s.let("working_pressure_angle", "α_w", cut.angle, "deg"),
            None,
        )
    a = s.let("reference_centre_distance", "a", plain, "mm")
    wanted = s.let("working_involute", "θ_w", 2 * shifts * tan(ALPHA) / teeth + inv(cut.angle))
    if wanted.value < 0.002:
        raise DesignError(message("shift: the shifts are so far below zero that the gears cannot mesh"))
    solved = math.degrees(bisect(lambda angle: involute(angle) - wanted.value, 0, 1.5))
    angle = s.take("working_pressure_angle", "α_w", solved, "deg")
    distance = s.let("centre_distance", "a_w", a * cos(cut.angle) / cos(angle), "mm")
    return distance, angle, s.let("tip_cut", "Δy", shifts - (distance - a) / cut.module)


def shifts_for_distance(cut: Cutting, teeth: Expr, distance: Expr) -> Expr:
    """Return the sum of the shifts with which a pair of so many teeth together meshes at this centre distance."""
    angle = arccos(cut.transverse(cut.module * teeth) * cos(cut.angle) / (2 * distance))
    return teeth * (inv(angle) - inv(cut.angle)) / (2 * tan(ALPHA))


def _approach(gear: Rim, angle: Expr) -> Expr:
    """Twice the length of the line of action between the pitch point and this gear's tip."""
    d, own = gear.pitch_diameter, gear.cutting.angle
    to_pitch_point = d * sin(own) if angle.value == own.value else d * cos(own) * tan(angle)
    return sqrt(gear.tip_diameter**2 - (d * cos(own)) ** 2) - to_pitch_point


def _undercut_end(gear: Rim) -> Expr:
    """Return the radius of curvature at which an undercut tooth's involute begins, on the generated tooth."""
    start = variable(f"d_l{gear.scope.tag}", 2 * gear.tooth.involute_start, "mm")
    return sqrt(most(start**2 - (gear.pitch_diameter * cos(gear.cutting.angle)) ** 2, 0)) / 2


def meshing(s: Scope, pinion: Rim, wheel: Rim | None, angle: Expr | None = None) -> Meshing:
    """Record and check the contact ratio of a pair at its working pressure angle, or of a pinion on a rack."""
    cut, m = pinion.cutting, pinion.cutting.module
    angle = angle or cut.angle
    mate = _approach(wheel, angle) if wheel else 2 * m * (H_A - pinion.shift) / sin(angle)
    if not wheel and pinion.undercut:  # the rack's tips reach below the involute, where they touch nothing
        mate = pinion.pitch_diameter * sin(angle) - 2 * _undercut_end(pinion)
    ratio = s.let(
        "contact_ratio", "ε_α", (_approach(pinion, angle) + mate) / (2 * PI * cut.transverse(m) * cos(cut.angle))
    )
    if not cut.helix:
        s.check("contact_ratio", ratio, ">=", LEAST_CONTACT_RATIO)
        return Meshing(ratio, angle)
    width = (wheel or pinion).width
    overlap = s.let("overlap_ratio", "ε_β", (width / 2 if cut.herringbone else width) * sin(cut.helix) / (PI * m))
    s.check("contact_ratio", s.let("total_contact_ratio", "ε_γ", ratio + overlap), ">=", LEAST_CONTACT_RATIO)
    return Meshing(ratio, angle, overlap)


def check_interference(gear: Rim, mate: Rim, angle: Expr) -> None:
    """The mate's tips must meet this gear on its involute, not on its fillet."""
    s, cut, d = gear.scope, gear.cutting, gear.pitch_diameter
    contact = s.let(
        "lowest_contact", f"ρ_p{s.tag}", (d * cos(cut.angle) * tan(angle) - _approach(mate, angle)) / 2, "mm"
    )
    form = d * sin(cut.angle) / 2 - cut.module * (H_A - gear.shift) / sin(cut.angle)
    if form.value < 0:
        form = _undercut_end(gear)
    s.check("interference", contact, ">=", s.let("involute_start", f"ρ_l{s.tag}", form, "mm"))


def tooth_depth(module: Expr) -> Expr:
    """Return the whole depth of the basic rack's teeth."""
    return module * (2 * H_A + C)
