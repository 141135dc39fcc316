"""A press's motor: the power that makes a cycle good, how far it may be slowed, and how long it may take to start."""

from dataclasses import dataclass

from mechdraft.calc.elements.motor import choose_motor, state_motor
from mechdraft.calc.machines.press.drive.energy import Cycle
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import POWER_FIELDS, PressDuty
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, least, most, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.presses import PressMotor, press_motors

START_TIME = variable("t_e", 0.05, "s")
RECOVERY = variable("k_r", 0.7)
"""The share of its power that the motor then has to spare."""
LEAST_LENT = 0.25
"""The flywheel lends at least this share of a working stroke's energy."""
SLIP_GROWTH = variable("k_s", 2.3)
"""The slip over the rated one at 0.85 of a breakdown torque of 2.2, by Kloss's formula."""
BELT_CREEP = variable("s_b", 0.02)
"""How much more the belts creep at that torque."""
MOST_SLOW_DOWN = 12
"""In per cent."""
RUN_UP_TIMES = {"cage": 18, "high_slip": 30, "wound": 120}
"""In seconds at the rated torque. The first two are the least that the textbook's greatest inertias give for the
middle sizes. A wound rotor starts on resistors, which take the heat."""
COSTS = {"cage": 1.0, "high_slip": 1.2, "wound": 1.35}
"""The motors are tried in the order of their power times this."""
BELT_RATIOS = 1.9, 8.3
MOST_RESERVE = 4
"""No motor is tried that is so many times more than enough, unless it is the only one."""


@dataclass(frozen=True)
class MotorDuty:
    """A motor with its power and speed, the `excess` that the flywheel must lend, and the limits that it sets."""

    motor: PressMotor
    power: Expr
    speed: Expr
    excess: Expr
    slow_down: Expr
    """In per cent."""
    run_up: Expr


def state_power(record: Record, cycle: Cycle) -> Scope:
    """Record the power that a cycle needs, and return the motor's scope."""
    record.heading("motor")
    s = record.scope("motor", topic="press_motor")
    reserve = s.take("reserve", "K_N", 1.25 if cycle.rate.value < 40 else 1.35)
    s.let("power_required", "N_r", reserve * cycle.whole * cycle.rate / 60_000, "kW")
    return s


def motors_to_try(s: Scope, train: Train) -> list[PressMotor]:
    """Return the motors that have the power, or the pinned one, and that belts can join to the flywheel."""
    low, high = BELT_RATIOS
    usable = [
        motor
        for motor in press_motors()
        if motor.poles == train.split.poles
        or (motor.poles > train.split.poles and low <= motor.speed / train.speed.value <= high)
    ]
    if (pinned := s.pinned_size("power", "kW")) is not None:
        able = [motor for motor in usable if motor.power == pinned]
        if not able:
            powers = ", ".join(f"{power:g}" for power in sorted({motor.power for motor in usable}))
            raise s.refusal("power", message("the motors are of {powers} kW", powers=powers))
    else:
        needed = s["power_required"].value
        smallest = choose_motor(usable, needed, POWER_FIELDS, described_as=message("motor for this drive"))
        able = [motor for motor in usable if needed <= motor.power <= MOST_RESERVE * smallest.power]
    return sorted(able, key=lambda motor: (motor.power * COSTS[motor.rotor], motor.poles))


def state_press_motor(s: Scope, duty: PressDuty, cycle: Cycle, motor: PressMotor) -> MotorDuty:
    """Record a motor, and what it leaves for the flywheel."""
    power, speed = state_motor(s, motor, leaf="motor", power_symbol="N", pinnable=True)
    s.check("power", power, ">=", s["power_required"])
    s.record.note(f"rotor_{motor.rotor}")
    slip = s.let("slip", "s_n", 1 - speed / variable("n_0", motor.idle_speed, "rpm"))
    slow_down = s.let("allowed_slow_down", "[Δω]", least(100 * (SLIP_GROWTH * slip + BELT_CREEP), MOST_SLOW_DOWN), "%")
    run_up = s.take("allowed_run_up", "[t]", RUN_UP_TIMES[motor.rotor], "s")
    energy = s.record.scope("energy")
    time = energy.let("working_time", "t_w", variable("α_w", cycle.working_angle, "deg") / (6 * duty.speed), "s")
    for_stroke = most(cycle.working / cycle.efficiency - 1000 * power * time, LEAST_LENT * cycle.working)
    # On the slide's way down, the motor makes good a part of what the start took.
    down = energy.let(
        "approach_time", "t_a", (180 - variable("α_w", cycle.working_angle, "deg")) / (6 * duty.speed), "s"
    )
    left_of_start = most(cycle.start - RECOVERY * 1000 * power * down, 0)
    excess = energy.let("excess", "A_x", most(for_stroke + left_of_start, cycle.start - 1000 * power * START_TIME), "J")
    return MotorDuty(motor, power, speed, excess, slow_down=slow_down, run_up=run_up)


def may_start(work: MotorDuty) -> bool:
    """Say whether a motor can start even the lightest flywheel that it could work with."""
    share = 1 - (1 - work.slow_down.value / 100) ** 2
    return 2 * work.excess.value / share / (1000 * work.power.value) <= work.run_up.value
