"""The energy of a press's cycle."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from mechdraft.calc.machines.press.clutch_brake.friction import DrivenInertia
from mechdraft.calc.machines.press.drive.train import PAIR_EFFICIENCY, Train
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.job.load_curves import PressJob
from mechdraft.calc.machines.press.mechanisms.base import MechanismLoads
from mechdraft.language import phrase
from mechdraft.record.entries import Curve, Panel
from mechdraft.record.formula import Expr, total, variable
from mechdraft.record.record import Record

BELT_EFFICIENCY = variable("η_b", 0.96)


@dataclass(frozen=True)
class Cycle:
    """The works of a cycle in J, the `efficiency` of the drive, and the working strokes a minute."""

    working: Expr
    start: Expr
    whole: Expr
    efficiency: Expr
    rate: Expr
    working_angle: float


def state_cycle(
    record: Record,
    duty: PressDuty,
    *,
    train: Train,
    job: PressJob,
    stopped: DrivenInertia,
    use: Expr,
    extras: Sequence[Expr],
) -> Cycle:
    """Record the works of a cycle. `extras` are the works of what else is driven in a stroke."""
    record.heading("energy")
    record.note("energy")
    s = record.scope("energy")
    useful = s.take("useful", "A_d", job.work(job.distances), "J")
    sprung = s.take("elastic", "A_e", job.work(job.travels) - useful.value, "J")
    friction = s.take("friction", "A_f", _friction_work(job, train.loads), "J")
    working = s.let("working", "A_w", total([useful, sprung, friction, *extras]), "J")
    _plot_torque(record, job, train.loads)
    idle = s.let("idle", "A_0", variable("K_0", 0.45 if job.kind == "hot-forging" else 0.3) * useful, "J")
    start = s.let("start", "A_j", stopped.inertia * stopped.omega**2, "J")
    efficiency = s.take("efficiency", "η", BELT_EFFICIENCY.value * PAIR_EFFICIENCY.value ** len(train.stages))
    rate = s.let("rate", "n_w", use * duty.speed, "1/min")
    cycle = s.let("cycle", "A", (working + idle + start * stopped.starts / rate) / efficiency, "J")
    return Cycle(working, start, cycle, efficiency, rate, working_angle=job.angles[0] - job.angles[-1])


def _friction_work(job: PressJob, loads: MechanismLoads) -> float:
    """Return the work of the job's force over the travel that stands for the friction in the joints."""
    rubbed = [0.0]
    for first, second in pairwise(job.angles):
        rubbed.append(rubbed[-1] - loads.friction_at((first + second) / 2) * math.radians(first - second))
    return job.work(rubbed)


def _plot_torque(record: Record, job: PressJob, loads: MechanismLoads) -> None:
    forces = list(zip(job.angles, job.forces, strict=True))
    whole = tuple(complex(angle, force * loads.arm_at(angle) / 1e6) for angle, force in forces)
    rubbing = tuple(complex(angle, force * loads.friction_at(angle) / 1e6) for angle, force in forces)
    curves = Curve(whole, phrase("curve.torque")), Curve(rubbing, phrase("curve.friction"), "filled")
    record.plot("torque", Panel(("α", "deg"), ("M", "kN*m"), curves))
