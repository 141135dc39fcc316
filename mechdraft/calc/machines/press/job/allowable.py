"""The force that the press allows at each angle, and the job held against it."""

from collections.abc import Callable
from itertools import pairwise
from typing import Literal

from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.machines.press.job.load_curves import (
    STIFF_PRESS,
    USUAL_PRESS,
    PressJob,
    job_with_spring,
    load_curve,
    press_stiffness,
    usual_travel,
)
from mechdraft.calc.machines.press.mechanisms.base import MechanismLoads
from mechdraft.language import phrase
from mechdraft.params.press import CrankPress
from mechdraft.record.entries import Curve, Panel
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record

LIMIT_STYLES: dict[str, Literal["thin", "dotted", "dashed"]] = {"shaft": "thin", "clutch": "dotted", "gears": "dashed"}
Limits = dict[float, dict[str, float]]
"""By the shaft's angle, the force that each of the shaft, the clutch and the gears allows."""


def crank_job(
    record: Record,
    duty: PressDuty,
    design: CrankPress,
    loads: MechanismLoads,
    stiffness_factor: float = USUAL_PRESS,
) -> PressJob:
    """Record the job. Unless its force is given, it is the heaviest that keeps within the nominal force and torque."""
    kind = design.job_kind
    s = record.scope("job", phrase(f"job.{kind}"))
    stiffness = press_stiffness(s, duty, STIFF_PRESS if kind == "hot-forging" else stiffness_factor).value
    if design.load_curve:
        record.note("own_job")
        s.take("force", "P_j", max(force for _, force in design.load_curve), "N")
        return job_with_spring(
            kind, points=design.load_curve, stiffness=stiffness, linkage=loads.linkage, field="load_curve"
        )
    record.note(f"job_{kind.replace('-', '_')}")
    travel = given_or(
        s, "travel", "h", design.job_travel, usual_travel(kind, duty, loads.linkage.travel(loads.angle))
    ).value

    def job(force: float) -> PressJob:
        return job_with_spring(
            kind, points=load_curve(kind, force, travel), stiffness=stiffness, linkage=loads.linkage, field="job_travel"
        )

    usual_force = design.job_force or _heaviest_force(job, duty.force.value, loads)
    return job(given_or(s, "force", "P_j", design.job_force, usual_force, unit="N").value)


def _heaviest_force(job: Callable[[float], PressJob], nominal: float, loads: MechanismLoads) -> float:
    """Lower the peak force from the nominal one until the job keeps within the nominal torque."""
    force = nominal
    for _ in range(30):
        trial = job(force)
        torque = max(each * loads.arm_at(angle) for each, angle in zip(trial.forces, trial.angles, strict=True)) / 1000
        if torque <= loads.torque.value:
            break
        force = float(f"{force * min(loads.torque.value / torque, 0.99):.3g}")
    return force


def check_job(record: Record, duty: PressDuty, train: Train, clutch_torque: Expr, job: PressJob) -> None:
    """Check the job against the force that the press allows. `clutch_torque` is at the clutch's own shaft."""
    loads = train.loads
    nominal = duty.force.value
    torques = {"clutch": clutch_torque.value * loads.torque.value / train.torque.value}
    if train.stages:
        torques["gears"] = train.stages[0].allowed_torque.value

    def limits(angle: float) -> dict[str, float]:
        arm = loads.arm_at(angle)
        driven = {name: 1000 * torque / arm for name, torque in torques.items()}
        return {"shaft": train.fatigue.allowed(arm, loads.share_at(angle)), **driven}

    widest = max(90, 10 * round(job.angles[0] / 10 + 0.5))
    angles = sorted({*(widest * index / 18 for index in range(19)), loads.angle})
    table = {angle: limits(angle) for angle in angles}

    def use(point: tuple[float, float]) -> float:
        force, angle = point
        driven = (1000 * torque / loads.arm_at(angle) for torque in torques.values())
        return force / min(nominal, _shaft_limit(table, angle), *driven)

    worst_force, worst_angle = max(zip(job.forces, job.angles, strict=True), key=use)
    s = record.scope("job")
    record.note("allowable_force")
    s.take("worst_angle", "α_j", worst_angle, "deg")
    allowed = s.take("allowed_force", "[P]", min(nominal, *limits(worst_angle).values()), "N")
    s.check("allowed_force", variable("P_w", worst_force, "N"), "<=", allowed)
    _plot_limits(record, table=table, nominal=nominal, loads=loads, job=job)


def _plot_limits(record: Record, table: Limits, nominal: float, loads: MechanismLoads, job: PressJob) -> None:
    """Plot the limits and the job, by the shaft's angle and by the slide's travel."""
    angles = list(table)

    def panel(across: tuple[str, str], at: dict[float, float], along: tuple[float, ...]) -> Panel:
        def curve(name: str) -> tuple[complex, ...]:
            return tuple(complex(at[angle], table[angle][name] / 1000) for angle in angles)

        least = tuple(complex(at[angle], min(nominal, *table[angle].values()) / 1000) for angle in angles)
        curves = [Curve(curve(name), phrase(f"curve.{name}"), LIMIT_STYLES[name]) for name in table[0]]
        own = tuple(complex(x, force / 1000) for x, force in zip(along, job.forces, strict=True))
        curves += [Curve(least, phrase("curve.allowed")), Curve(own, phrase("curve.job"), "filled")]
        return Panel(across, ("P", "kN"), tuple(curves), 1.6 * max(nominal, *job.forces) / 1000)

    record.plot(
        "allowable_force",
        panel(("α", "deg"), {angle: angle for angle in angles}, job.angles),
        panel(("s", "mm"), {angle: loads.linkage.travel(angle) for angle in angles}, job.travels),
    )


def _shaft_limit(table: Limits, angle: float) -> float:
    """The shaft's limit, by a straight line between the angles of the table."""
    low, high = next((pair for pair in pairwise(table) if angle <= pair[1]), list(table)[-2:])
    return table[low]["shaft"] + (table[high]["shaft"] - table[low]["shaft"]) * (angle - low) / (high - low)
