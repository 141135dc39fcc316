"""A rack sized from its force by the teeth's bending, as in the pusher's textbook: the module first."""

from dataclasses import dataclass
from typing import ClassVar

from mechdraft.calc.elements.gears.geometry import (
    ALPHA,
    Cutting,
    Rim,
    meshing,
    rim,
    state_unasked_shift,
    tooth_depth,
)
from mechdraft.calc.elements.gears.strength import Mate, MeshDuty, strength
from mechdraft.calc.stages.rack.stage import RackStage
from mechdraft.calc.stages.stage import ONE, End, StageDuty, StagePlan
from mechdraft.calc.stages.teeth import MeshScopes, state_backlash
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, cos, round_up, sin, sqrt, tan
from mechdraft.record.settling import settle
from mechdraft.standards.table import sizes_from

WIDTH_IN_MODULES = 10
FIRST_FORM_FACTOR, FIRST_BENDING_STRESS = 3.5, 265
"""For the estimate of the module. The stress is in MPa."""
LEAST_MODULE, MODULES_TRIED = 3, 12
STEELS = ("improved", "hardened-pinion", "hardened")
TOPIC = "rack_sizing"


@dataclass(frozen=True, eq=False, kw_only=True)
class LoadedRackStage(RackStage):
    """With the `torque` and the `speed` that the rack's duty asks of the pinion."""

    torque: Expr
    speed: Expr

    @property
    def drive_torque(self) -> float:
        """The torque that turns the pinion, with the losses; in N*m."""
        return self.torque.value / self.efficiency.value


@dataclass(frozen=True, kw_only=True)
class RackByModule(StagePlan):
    """The scope of the wheel is the rack's. A `module` or a `shift` that is not None is the user's.

    `least_width` is the pinion's, which is `pinion_extra` wider than the rack.
    """

    sized_from: ClassVar[End] = "driven"

    scopes: MeshScopes
    stroke: Expr
    teeth: int
    teeth_given: bool
    module: float | None
    shift: float | None
    efficiency: Expr
    pinion_extra: float
    least_module: float = 0.0
    least_width: float = 0.0
    ratio: Expr = ONE

    def size(self, duty: StageDuty) -> LoadedRackStage:
        s = self.scopes.mesh.about(TOPIC)
        proportion = s.assume("width_in_modules", "ψ_m", WIDTH_IN_MODULES)
        form = s.assume("first_form_factor", "Y_F", FIRST_FORM_FACTOR)
        allowed = s.assume("first_bending_stress", "[σ]_F0", FIRST_BENDING_STRESS, "MPa")
        estimate = s.let("least_module", "m_min", sqrt(duty.load * form / (allowed * proportion)), "mm")
        if self.module:
            return self._with_module(self.scopes.mesh.given("module", "m", self.module, "mm"), duty)
        mark = s.record.mark()

        def attempt(modules: list[float]) -> tuple[LoadedRackStage, list[float] | None]:
            finest, *coarser = modules
            stage = self._with_module(self.scopes.mesh.take("module", "m", finest, "mm", "GOST 9563"), duty)
            return stage, coarser if coarser and s.record.failures(mark) else None

        modules = sizes_from("module", max(estimate.value, self.least_module, LEAST_MODULE))
        return settle(s.record, message("the rack's teeth"), list(modules[:MODULES_TRIED]), attempt)

    def _with_module(self, m: Expr, duty: StageDuty) -> LoadedRackStage:
        s, small, rack = self.scopes.mesh, self.scopes.pinion, self.scopes.wheel
        state_teeth = small.given if self.teeth_given else small.take
        z = state_teeth("teeth", f"z_{small.tag}", self.teeth)
        if self.shift is None:
            x = state_unasked_shift(small, f"x_{small.tag}", self.teeth)
        else:
            x = small.given("shift", f"x_{small.tag}", self.shift)
        width = round_up(max(WIDTH_IN_MODULES * m.value, self.least_width - self.pinion_extra), 2)
        b = rack.take("width", f"b_{rack.tag}", width, "mm")
        backlash = state_backlash(s, m.value * self.teeth)
        face = small.let("width", f"b_{small.tag}", b + self.pinion_extra, "mm")
        pinion = rim(small, Cutting(m), z, x, face, backlash, shorten=self.shift is None)
        _state_caliper_sizes(pinion)
        rack.about("rack").let("transverse_pitch", "p", PI * m, "mm")
        rack.about("rack").let("tooth_depth", "h", tooth_depth(m), "mm")
        contact, d = meshing(s, pinion, None), pinion.pitch_diameter
        torque = small.let("torque", "T", duty.load * d / 2000, "N*m")
        speed = small.about(TOPIC).let("speed_required", "n_0", 60_000 * duty.speed / (PI * d), "rpm")

        s.record.heading("pair_strength", 2, n=s.tag)
        # A tooth of the rack works once in a stroke out and back.
        rate = rack.about(TOPIC).let("load_rate", f"n_{rack.tag}", 30_000 * duty.speed / self.stroke, "1/min")
        loading = MeshDuty(torque / self.efficiency, speed, duty.life, duty.overload, "symmetric", duty.reversing)
        rating = strength(s, pinion, Mate(rack, b, rate), contact, loading, STEELS)
        pinion_steel, rack_steel = rating.steels
        return LoadedRackStage(
            rim=pinion,
            pinion_steel=pinion_steel,
            rack_steel=rack_steel,
            grade=rating.grade,
            rack_width=b.value,
            efficiency=self.efficiency,
            torque=torque,
            speed=speed,
        )


def _state_caliper_sizes(pinion: Rim) -> None:
    """Record what a tooth caliper reads, before the thinning for backlash."""
    s = pinion.scope.about(TOPIC)
    d, m = pinion.pitch_diameter, pinion.cutting.module
    s.let("base_diameter", "d_b", d * cos(ALPHA), "mm")
    thickness = s.let("tooth_thickness", f"s_{s.tag}", m * (PI / 2 + 2 * pinion.shift * tan(ALPHA)), "mm")
    half = s.let("half_angle", "ψ", 180 * thickness / (PI * d), "deg")
    s.let("chordal_thickness", "s_c", d * sin(half), "mm")
    s.let("caliper_height", "h_c", (pinion.tip_diameter - d * cos(half)) / 2, "mm")
