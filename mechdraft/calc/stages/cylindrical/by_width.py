"""A spur pair whose module and teeth are given, as in the point machine's textbook: only its width is sized."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import Cutting, shift_against_undercut
from mechdraft.calc.elements.gears.strength import STEEL_PAIRS
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage, PairTeeth, Spacing, mesh_pair, rate_pair
from mechdraft.calc.stages.stage import StageDuty, StagePlan
from mechdraft.calc.stages.teeth import NARROWEST, MeshScopes, mesh_duty, state_backlash, widths_from
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr

LEAST_SHIFT = 0.3
"""The pinion's. The wheel's is equal and opposite, which keeps the centre distance."""


@dataclass(frozen=True, kw_only=True)
class PairByWidth(StagePlan):
    """`width_ratio` is the first width over the centre distance, and the pinion is `pinion_extra` wider."""

    scopes: MeshScopes
    module: Expr
    teeth: tuple[Expr, Expr]
    ratio: Expr
    efficiency: Expr
    arrangement: str
    width_ratio: float
    pinion_extra: float

    def size(self, duty: StageDuty) -> CylindricalStage:
        s, pinion, wheel = self.scopes.mesh, self.scopes.pinion, self.scopes.wheel
        z1, z2 = self.teeth
        a = s.let("centre_distance", f"a_{pinion.tag}{wheel.tag}", self.module * (z1 + z2) / 2, "mm")
        spacing = Spacing(ratio=self.ratio, centre_distance=a, backlash=state_backlash(s, a.value))
        x1 = pinion.take("shift", f"x_{pinion.tag}", max(LEAST_SHIFT, shift_against_undercut(z1.value)))
        x2 = wheel.let("shift", f"x_{wheel.tag}", -x1)
        proportion = s.assume("width_ratio", "ψ_ba", self.width_ratio)
        estimate = s.let("width_estimate", "b", proportion * a, "mm")

        def attempt(width: float) -> CylindricalStage:
            b2 = wheel.choose("width", f"b_{wheel.tag}", width)
            if width < NARROWEST:
                raise wheel.refusal(
                    "width",
                    message("a wheel narrower than {narrowest} mm has no room for its hub", narrowest=NARROWEST),
                )
            b1 = pinion.let("width", f"b_{pinion.tag}", b2 + self.pinion_extra, "mm")
            teeth = PairTeeth(cutting=Cutting(self.module), teeth=self.teeth, shifts=(x1, x2), widths=(b1, b2))
            stage = mesh_pair(self.scopes, teeth, spacing, self.efficiency)
            return rate_pair(stage, mesh_duty(duty, self.arrangement), list(STEEL_PAIRS), duty.driven_speed)

        return wheel.search("width", widths_from(estimate.value), attempt)
