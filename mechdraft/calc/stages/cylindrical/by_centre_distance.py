"""A pair sized from contact fatigue, as GOST 21354 does: the centre distance first, and the teeth to suit it."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import cutting, shift_against_undercut, shifts_for_distance
from mechdraft.calc.elements.gears.strength import contact_limit, contact_safety, steels_of
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage, PairTeeth, check_pair
from mechdraft.calc.stages.stage import ONE, StageDuty, StagePlan
from mechdraft.calc.stages.teeth import MeshScopes, mesh_duty
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, arccos, cbrt, cos, round_half_up, variable
from mechdraft.standards.table import OutsideTable, size_down, size_up, sizes_from

LARGEST_DIAMETER = 3150
"""Where ISO 286 ends."""
LEAST_DISTANCE, DISTANCES_TRIED = 40, 30
USUAL_PINION, LEAST_PINION = 17, 8
"""The fewest teeth that the choice of the module aims at, and the fewest that a pin may leave."""
MODULE_RATIOS = {"soft": 0.0125, "hard": 0.018}
"""The usual module over the centre distance."""
MOST_PINION_SHIFT = 0.5
"""Of the shift that meets a pinned centre distance, the pinion takes up to this, and the wheel the rest."""
PINION_EXTRA = 5
RATIO_TOLERANCE = variable("[Δu]", 3, "%")


@dataclass(frozen=True)
class ToothForm:
    """The kind of teeth. Where the helix angle may be `adjusted`, it makes the centre distance a round one."""

    helix: float = 0.0
    herringbone: bool = False
    hand: int = 1
    """The pinion's."""
    adjusted: bool = False


@dataclass(frozen=True, kw_only=True)
class PairByCentreDistance(StagePlan):
    """`width_ratio` is the wheel's width over the centre distance.

    `least_root` is the smallest root circle that leaves the pinion's shaft whole, and `least_width` the narrowest
    wheel that holds its key.
    """

    scopes: MeshScopes
    ratio: Expr
    form: ToothForm
    arrangement: str
    width_ratio: float
    steels: str
    efficiency: Expr = ONE
    least_distance: float = 0.0
    least_root: float = 0.0
    least_width: float = 0.0

    def size(self, duty: StageDuty) -> CylindricalStage:
        s, ratio = self.scopes.mesh, self.ratio
        proportion = s.assume("width_ratio", "ψ_ba", self.width_ratio)
        _, softer = steels_of(self.steels)
        allowed = s.let("first_allowable_stress", "[σ]_H0", contact_limit(softer) / contact_safety(softer), "MPa")
        factor = variable("K_a", 410 if self.form.helix else 450)
        least = factor * (ratio + 1) * cbrt(duty.load / (proportion * ratio * allowed**2))
        estimate = s.let("least_centre_distance", "a_min", least, "mm", "GOST 21354")

        def attempt(distance: float) -> CylindricalStage:
            a = s.choose("nominal_centre_distance", "a_0", distance, source="GOST 6636")
            return s.search(
                "module",
                self._modules(distance, softer.hard),
                lambda module: with_module(a, module),
                mends=lambda check: check.name.endswith("bending_stress"),
            )

        def with_module(a: Expr, module: float) -> CylindricalStage:
            teeth = self._teeth_for(a, module)
            stage = check_pair(self.scopes, teeth, mesh_duty(duty, self.arrangement), [self.steels], self.efficiency)
            z1, z2 = teeth.teeth
            error = s.let("ratio_error", "Δu", 100 * abs(z2 / z1 - ratio) / ratio, "%")
            s.check("ratio_error", error, "<=", RATIO_TOLERANCE)
            if self.least_root:
                s.check("root_above_shaft", stage.pinion.root_diameter, ">=", variable("d_c", self.least_root, "mm"))
            return stage

        distances = sizes_from("ra40", max(estimate.value, self.least_distance, LEAST_DISTANCE))
        too_fast = s.name("pitch_speed")  # a larger pair is faster still
        return s.search(
            "nominal_centre_distance", distances[:DISTANCES_TRIED], attempt, mends=lambda check: check.name != too_fast
        )

    def _modules(self, distance: float, hard: bool) -> list[float]:
        """Return the usual module, and the coarser ones that still leave the pinion its usual teeth."""
        fitting = 2 * distance * math.cos(math.radians(self.form.helix)) / ((self.ratio.value + 1) * USUAL_PINION)
        coarsest = size_down("module", max(fitting, 1))
        usual = max(distance * MODULE_RATIOS["hard" if hard else "soft"], 1.5)
        return [module for module in sizes_from("module", min(usual, coarsest)) if module <= coarsest]

    def _teeth_for(self, a: Expr, module: float) -> PairTeeth:
        s, pinion, wheel, form = self.scopes.mesh, self.scopes.pinion, self.scopes.wheel, self.form
        distance, slope = a.value, math.cos(math.radians(form.helix))
        m = s.choose("module", "m", module)
        if size_up("module", m.value) != m.value:
            raise s.refusal("module", message("{module:g} is no standard module", module=m.value))

        count = 2 * distance * slope / m.value
        exact = form.adjusted or s.pinned_size("nominal_centre_distance") is not None
        total = s.take("total_teeth", "z_Σ", math.floor(count + 1e-9) if exact else round_half_up(count))
        z1 = pinion.take("teeth", f"z_{pinion.tag}", round_half_up(total.value / (self.ratio.value + 1)))
        if z1.value < LEAST_PINION:
            cause = "module" if s.pinned_size("module") else "nominal_centre_distance"
            raise s.refusal(
                cause, message("it leaves the pinion under {least_pinion} teeth", least_pinion=LEAST_PINION)
            )
        z2 = wheel.let("teeth", f"z_{wheel.tag}", total - z1)
        if form.adjusted:
            helix = s.let("helix_angle", "β", arccos(m * total / (2 * a)), "deg")
        else:
            helix = variable("β", form.helix, "deg")
        cut = cutting(s, m, helix, form.herringbone)
        if m.value * z2.value / cos(helix).value > LARGEST_DIAMETER - 100:  # which leaves room for the addendum
            raise OutsideTable(
                message(
                    "torque, ratio: they need a wheel of over {largest_diameter} mm, where ISO 286 ends",
                    largest_diameter=LARGEST_DIAMETER,
                )
            )

        shifts = 0.0
        if exact and not form.adjusted and count - total.value > 1e-9:
            shifts = s.let("total_shift", "x_Σ", shifts_for_distance(cut, total, a)).value
        on_pinion = max(shift_against_undercut(z1.value, cut), min(shifts, MOST_PINION_SHIFT))
        x1 = pinion.take("shift", f"x_{pinion.tag}", on_pinion)
        x2 = wheel.take("shift", f"x_{wheel.tag}", shifts - x1.value)
        width = size_up("ra40", max(self.width_ratio * distance, self.least_width, 16))
        b2 = wheel.take("width", f"b_{wheel.tag}", width, "mm")
        b1 = pinion.let("width", f"b_{pinion.tag}", b2 + (0 if form.herringbone else PINION_EXTRA), "mm")
        return PairTeeth(cutting=cut, teeth=(z1, z2), shifts=(x1, x2), widths=(b1, b2), hand=form.hand)
