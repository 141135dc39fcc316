"""The energy of a press's cycle, the motor that makes it good, and what is left for the flywheel to lend."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from mechdraft.calc.elements.motor import choose_motor, pinned_motor, state_motor
from mechdraft.calc.machines.press.clutch_brake.friction import DrivenInertia
from mechdraft.calc.machines.press.drive.train import PAIR_EFFICIENCY, Train
from mechdraft.calc.machines.press.duty import POWER_FIELDS, PressDuty
from mechdraft.calc.machines.press.job.load_curves import PressJob
from mechdraft.calc.machines.press.mechanisms.base import MechanismLoads
from mechdraft.language import phrase
from mechdraft.record.entries import Curve, Panel
from mechdraft.record.formula import Expr, most, total, variable
from mechdraft.record.record import Record
from mechdraft.standards.motors import Motor
from mechdraft.standards.presses import press_motors

BELT_EFFICIENCY = variable("η_b", 0.96)
START_TIME = variable("t_e", 0.05, "s")
LEAST_LENT = 0.25
"""The flywheel lends at least this share of a working stroke's energy."""


@dataclass(frozen=True)
class Energy:
    """The motor with its power and speed, and the `excess` that the flywheel must lend in a cycle."""

    motor: Motor
    power: Expr
    speed: Expr
    excess: Expr


def size_motor(
    record: Record,
    duty: PressDuty,
    *,
    train: Train,
    job: PressJob,
    stopped: DrivenInertia,
    use: Expr,
    extras: Sequence[Expr],
) -> Energy:
    """Choose the motor for a cycle's mean power. `extras` are the works of what else is driven in a stroke."""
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

    record.heading("motor")
    m = record.scope("motor", topic="press_motor")
    reserve = m.take("reserve", "K_N", 1.25 if rate.value < 40 else 1.35)
    needed = m.let("power_required", "N_r", reserve * cycle * rate / 60_000, "kW")
    motors = press_motors(train.split.poles)
    motor = pinned_motor(m, motors) or choose_motor(
        motors, needed.value, POWER_FIELDS, described_as="motor for this drive"
    )
    power, speed = state_motor(m, motor, leaf="motor", power_symbol="N", pinnable=True)
    m.check("power", power, ">=", needed)
    time = s.let("working_time", "t_w", variable("α_w", job.angles[0] - job.angles[-1], "deg") / (6 * duty.speed), "s")
    for_stroke = most(working / efficiency - 1000 * power * time, LEAST_LENT * working)
    for_start = most(start - 1000 * power * START_TIME, 0)
    return Energy(motor, power, speed, s.let("excess", "A_x", for_stroke + for_start, "J"))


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
