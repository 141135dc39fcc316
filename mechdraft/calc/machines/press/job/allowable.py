"""The force that the press allows at each angle, and the job held against it."""

from itertools import pairwise

from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.machines.press.job.load_curves import Job, load_curve, press_stiffness, sprung, usual_travel
from mechdraft.calc.machines.press.mechanisms.base import Loads
from mechdraft.language import phrase
from mechdraft.params.press import CrankPress
from mechdraft.record.entries import Curve, Panel
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record


def crank_job(record: Record, duty: PressDuty, design: CrankPress, loads: Loads, usual: str, stiff: float = 5) -> Job:
    """Unless the user gives its force, the job is the heaviest that keeps within the nominal force and torque."""
    kind = design.job or usual
    s = record.scope("job", phrase(f"job.{kind}"))
    stiffness = press_stiffness(s, duty, 17 if kind == "hot-forging" else stiff).value
    if design.load_curve:
        record.note("own_job")
        s.take("force", "P_j", max(force for _, force in design.load_curve), "N")
        return sprung(kind, design.load_curve, stiffness, loads.linkage, "load_curve")
    record.note(f"job_{kind.replace('-', '_')}")
    travel = given_or(
        s, "travel", "h", design.job_travel, usual_travel(kind, duty, loads.linkage.travel(loads.angle))
    ).value

    def job(force: float) -> Job:
        return sprung(kind, load_curve(kind, force, travel), stiffness, loads.linkage, "job_travel")

    force = duty.force.value
    for _ in range(0 if design.job_force else 30):
        trial = job(force)
        torque = max(each * loads.arm_at(angle) for each, angle in zip(trial.forces, trial.angles, strict=True)) / 1000
        if torque <= loads.torque.value:
            break
        force = float(f"{force * min(loads.torque.value / torque, 0.99):.3g}")
    return job(given_or(s, "force", "P_j", design.job_force, force, "N").value)


def check_job(record: Record, duty: PressDuty, train: Train, clutch_torque: Expr, job: Job) -> None:
    """`clutch_torque` is what the clutch passes, at its own shaft."""
    loads, nominal = train.loads, duty.force.value
    torques = {"clutch": clutch_torque.value * loads.torque.value / train.torque.value}
    if train.stages:
        torques["gears"] = train.stages[0].torque.value

    def limits(angle: float) -> dict[str, float]:
        arm = loads.arm_at(angle)
        driven = {name: 1000 * torque / arm for name, torque in torques.items()}
        return {"shaft": train.fatigue.allowed(arm, loads.share_at(angle)), **driven}

    widest = max(90, 10 * round(job.angles[0] / 10 + 0.5))
    angles = sorted({*(widest * index / 18 for index in range(19)), loads.angle})
    table = {angle: limits(angle) for angle in angles}
    worst = max(
        ((force, angle) for force, angle in zip(job.forces, job.angles, strict=True)),
        key=lambda point: (
            point[0]
            / min(nominal, _between(table, point[1]), *(1000 * t / loads.arm_at(point[1]) for t in torques.values()))
        ),
    )
    s = record.scope("job")
    record.note("allowable_force")
    s.take("worst_angle", "α_j", worst[1], "deg")
    allowed = s.take("allowed_force", "[P]", min(nominal, *limits(worst[1]).values()), "N")
    s.check("allowed_force", variable("P_w", worst[0], "N"), "<=", allowed)

    def panel(across: tuple[str, str], at: dict[float, float], along: tuple[float, ...]) -> Panel:
        def curve(name: str) -> tuple[complex, ...]:
            return tuple(complex(at[angle], table[angle][name] / 1000) for angle in angles)

        least = tuple(complex(at[angle], min(nominal, *table[angle].values()) / 1000) for angle in angles)
        styles = {"shaft": "thin", "clutch": "dotted", "gears": "dashed"}
        curves = [Curve(curve(name), phrase(f"curve.{name}"), styles[name]) for name in table[0]]  # type: ignore[arg-type]
        own = tuple(complex(x, force / 1000) for x, force in zip(along, job.forces, strict=True))
        curves += [Curve(least, phrase("curve.allowed")), Curve(own, phrase("curve.job"), "filled")]
        return Panel(across, ("P", "kN"), tuple(curves), 1.6 * max(nominal, *job.forces) / 1000)

    record.plot(
        "allowable_force",
        panel(("α", "deg"), {angle: angle for angle in angles}, job.angles),
        panel(("s", "mm"), {angle: loads.linkage.travel(angle) for angle in angles}, job.travels),
    )


def _between(table: dict[float, dict[str, float]], angle: float) -> float:
    """The shaft's limit, by a straight line between the angles of the table."""
    low, high = next((pair for pair in pairwise(table) if angle <= pair[1]), list(table)[-2:])
    return table[low]["shaft"] + (table[high]["shaft"] - table[low]["shaft"]) * (angle - low) / (high - low)
