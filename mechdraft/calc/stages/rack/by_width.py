"""A rack whose module and pinion are given, as in the point machine's textbook: only its width is sized."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import H_A, Cutting, meshing, rim, shift_against_undercut, tooth_depth
from mechdraft.calc.elements.gears.strength import Mate, strength
from mechdraft.calc.stages.rack.stage import RackStage
from mechdraft.calc.stages.stage import ONE, StageDuty, StagePlan
from mechdraft.calc.stages.teeth import NARROWEST, MeshScopes, mesh_duty, state_backlash, widths_from
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, round_up, sqrt

WIDTH_RATIO = 0.7
"""The pinion's first width over its diameter."""
NARROWEST_PINION = 2 * NARROWEST


@dataclass(frozen=True, eq=False, kw_only=True)
class ShortRackStage(RackStage):
    """Only the `gaps` that the stroke needs are cut into a bar. They are `depth` deep."""

    gaps: int
    depth: float
    axis_to_tips: float


@dataclass(frozen=True, kw_only=True)
class RackByWidth(StagePlan):
    """The scope of the wheel is the rack's. The pinion is `pinion_extra` wider than the rack."""

    scopes: MeshScopes
    module: Expr
    teeth: Expr
    stroke: Expr
    efficiency: Expr
    pinion_extra: float
    ratio: Expr = ONE

    def size(self, duty: StageDuty) -> ShortRackStage:
        s, small, rack = self.scopes.mesh, self.scopes.pinion, self.scopes.wheel
        m, z = self.module, self.teeth
        backlash = state_backlash(s, m.value * z.value)
        s.record.note("rack_pinion_shift")
        x = small.take("shift", f"x_{small.tag}", max(0.0, shift_against_undercut(z.value)))
        proportion = s.assume("pinion_width_ratio", "ψ_bd", WIDTH_RATIO)
        estimate = s.let("pinion_width_estimate", "b", proportion * m * z, "mm")

        def attempt(width: float) -> ShortRackStage:
            b = small.choose("width", f"b_{small.tag}", width)
            if width < NARROWEST_PINION:
                cause = message(
                    "a pinion narrower than {narrowest_pinion} mm leaves no room for the {prefix}",
                    narrowest_pinion=NARROWEST_PINION,
                    prefix=rack.prefix,
                )
                raise small.refusal("width", cause)
            rack_width = rack.let("width", f"b_{rack.tag}", b - self.pinion_extra, "mm")
            pinion = rim(small, Cutting(m), z, x, b, backlash)
            contact = meshing(s, pinion, None)
            pitch = rack.let("pitch", "p", PI * m, "mm")
            depth = rack.let("tooth_depth", "h", tooth_depth(m), "mm")
            tips = rack.let("axis_to_tips", "e", pinion.pitch_diameter / 2 + m * (x - H_A), "mm")
            engaged = 2 * sqrt((pinion.tip_diameter / 2) ** 2 - tips**2)
            toothed = rack.let("toothed_length", "l_z", self.stroke + engaged, "mm")
            gaps = rack.take("gaps", f"z_{rack.tag}", round_up(toothed.value / pitch.value))

            s.record.heading("rack_strength", 2)
            rate = rack.let("load_rate", f"n_{rack.tag}", duty.speed * z * pitch / self.stroke, "1/min")
            mate = Mate(rack.about("gear"), rack_width, rate)
            rating = strength(s, pinion, mate, contact, mesh_duty(duty, "symmetric"))
            pinion_steel, rack_steel = rating.steels
            return ShortRackStage(
                rim=pinion,
                pinion_steel=pinion_steel,
                rack_steel=rack_steel,
                grade=rating.grade,
                rack_width=rack_width.value,
                efficiency=self.efficiency,
                gaps=round(gaps.value),
                depth=depth.value,
                axis_to_tips=tips.value,
            )

        return small.search("width", widths_from(max(estimate.value, NARROWEST_PINION)), attempt)
