"""A reducer's list of stages: the split of its ratio, its speeds and torques, and its pairs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from mechdraft.calc.drive.layout import Drive
from mechdraft.calc.drive.power_flow import shaft_scopes, state_speeds, state_torques_from_loads
from mechdraft.calc.machines.reducer.duty import ReducerDuty, StageNeeds
from mechdraft.calc.stages.cylindrical.by_centre_distance import PairByCentreDistance, ToothForm
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.record.formula import PI, Expr, lift, product, sqrt, variable
from mechdraft.record.record import Scope

STAGE_EFFICIENCY = 0.97
SLOW_SHARE = 0.88
"""The slow pair's ratio over an even split, so that its wheel and the others' reach the oil alike."""
SLOW_WIDTH, FAST_WIDTH = 0.4, 0.315
"""The wheel's width over the centre distance, in the last pair and in the others."""
HARD_WIDTH = 0.8
"""The share of that for two hard gears, which do not run in."""


@dataclass(frozen=True)
class ReducerGearing:
    """The speeds and torques are the shafts', by the nominal ratios. `ratio` is the one reached."""

    stages: list[CylindricalStage]
    speeds: list[Expr]
    torques: list[Expr]
    input_power: Expr
    ratio: Expr


def size_gearing(s: Scope, duty: ReducerDuty, needs: Sequence[StageNeeds]) -> ReducerGearing:
    """Size a pair for each of the `needs`. `s` names the values of the reducer as a whole."""
    record, count = s.record, len(needs)
    record.heading("reducer_kinematics")
    record.note({1: "reducer.stages_1", 2: "reducer.stages_2"}.get(count, "reducer.stages_many"), count=count)
    efficiency = s.assume("stage_efficiency", "η_p", STAGE_EFFICIENCY)
    hard = duty.steels in ("hardened", "carburised")
    plans = [
        PairByCentreDistance(
            scopes=MeshScopes.numbered(record, number),
            ratio=ratio,
            efficiency=efficiency,
            # Two gears on one shaft have the same hand, so that their thrusts oppose each other.
            form=ToothForm(duty.helix, hand=(-1) ** number, adjusted=bool(duty.helix)),
            arrangement="symmetric" if count == 1 else "asymmetric",
            width_ratio=(SLOW_WIDTH if number == count else FAST_WIDTH) * (HARD_WIDTH if hard else 1),
            steels=duty.steels,
            least_distance=least.distance,
            least_root=least.root,
            least_width=least.width,
        )
        for number, (ratio, least) in enumerate(zip(_split_ratio(s, duty.ratio, count), needs, strict=True), 1)
    ]
    planned, shafts = Drive.in_series(plans), shaft_scopes(record, count + 1)
    speeds = state_speeds(planned, shafts, duty.input_speed)
    torques = state_torques_from_loads(planned, shafts, {count: duty.output_torque})
    power = s.let("input_power", "P_I", PI * torques[0] * speeds[0] / 30000, "kW")

    record.heading("gears")
    record.note("basic_rack")
    stages: list[CylindricalStage] = []
    for plan, torque, speed in zip(plans, torques, speeds, strict=False):
        record.heading("pair_geometry", 2, n=plan.scopes.mesh.tag)
        if stages and plan is plans[-1]:  # the slow pair makes up for the rounding of the others' teeth
            plan = replace(plan, ratio=plan.scopes.mesh.let("ratio_wanted", "u_s", duty.ratio / _ratio_of(stages)))
        stages.append(plan.size(StageDuty(torque, speed, duty.life, duty.overload)))
    record.heading("reducer_ratio", 2)
    ratio = s.let("ratio", "u", _ratio_of(stages))
    s.let("output_speed", "n_out", speeds[0] / ratio, "rpm")
    return ReducerGearing(stages, speeds, torques, power, ratio)


def _split_ratio(s: Scope, ratio: Expr, count: int) -> list[Expr]:
    """Return the nominal ratios, from the fast pair on. The faster pairs share evenly what the slow one leaves."""
    if count == 1:
        return [ratio]
    slow = s.let("slow_ratio", "u_s", SLOW_SHARE * _root(ratio, count))
    fast = s.let("fast_ratio", "u_f", _root(ratio / slow, count - 1))
    return [*(fast for _ in range(count - 1)), slow]


def _root(term: Expr, degree: int) -> Expr:
    if degree == 1:
        return term
    return sqrt(term) if degree == 2 else term ** (lift(1) / degree)


def _ratio_of(stages: Sequence[CylindricalStage]) -> Expr:
    """Return the ratio of some pairs together. Where there are several, each is known by its gears' numbers."""
    if len(stages) == 1:
        return stages[0].ratio
    return product(
        variable(f"u_{stage.scopes.pinion.tag}{stage.scopes.wheel.tag}", stage.ratio.value) for stage in stages
    )
