"""Choice of the motor, and the speeds and torques that follow from it."""

from dataclasses import dataclass

from mechdraft.errors import DesignError
from mechdraft.language import roman
from mechdraft.params.point_machine import LEAST_RATIO, MOST_RATIO, PointMachine
from mechdraft.record.formula import PI, Expr, round_half_up
from mechdraft.record.record import Record
from mechdraft.standards.items import Motor, point_motors

PAIR_EFFICIENCY = 0.96
GATE_EFFICIENCY = 0.62
MOST_OVERLOAD = 1.05
USUAL_RATIO = 70.0
USUAL_PINIONS = (15, 14, 15, 10)
STAGE_SHARES = (1.12, 1.04)
"""The first two stages' ratios over an even split: the slow, open pair takes the least."""


@dataclass(frozen=True)
class PointMachineDuty:
    force: Expr
    speed: Expr
    stroke: Expr
    allowable_shear: Expr
    allowable_stress: Expr
    life: Expr
    reserve: Expr
    lost_motion: Expr


@dataclass(frozen=True)
class Drive:
    """Gears count from 1 and shafts from I, so `teeth[0]` is z1 and `torques[0]` is on shaft I."""

    motor: Motor
    teeth: list[Expr]
    modules: list[Expr]
    ratios: list[Expr]
    speeds: list[Expr]
    torques: list[Expr]
    slip_torque: Expr
    gate_force: Expr
    gate_speed: Expr
    throw_time: Expr


def state_duty(record: Record, design: PointMachine) -> PointMachineDuty:
    record.heading("input")
    if departures := design.departures:
        record.warn("variant_overridden", variant=str(design.variant), fields=", ".join(departures))
    elif design.variant:
        record.note("variant", variant=design.variant)
    s = record.scope("input")
    return PointMachineDuty(
        s.given("force", "F", design.force, "N"),
        s.given("speed", "V", design.speed, "m/s"),
        s.given("stroke", "S", design.stroke, "mm"),
        s.given("allowable_shear", "[τ]", design.allowable_shear, "MPa"),
        s.given("allowable_stress", "[σ]", design.allowable_stress, "MPa"),
        s.given("life", "[L]_h", design.life, "h"),
        s.given("clutch_reserve", "β", design.clutch_reserve),
        s.given("lost_motion", "φ_0", design.lost_motion, "deg"),
    )


def size_drive(record: Record, design: PointMachine, duty: PointMachineDuty, module_sizes: list[float]) -> Drive:
    teeth = _state_teeth(record, design)
    stages = [record.scope(f"stage{n}", f"{2 * n - 1}–{2 * n}") for n in (1, 2, 3, 4)]
    modules = [
        (stage.given if design.modules else stage.take)("module", f"m_{name}", size, "mm")
        for stage, name, size in zip(stages, ("12", "34", "56", "7"), module_sizes, strict=True)
    ]
    record.heading("point_machine")
    record.note("point_machine.purpose")
    record.note("point_machine.train")
    record.note("point_machine.clutch")

    record.heading("motor")
    s, train = record.scope("motor"), record.scope("drive")
    pair = train.assume("pair_efficiency", "η_p", PAIR_EFFICIENCY)
    sliding = train.assume("gate_efficiency", "η_g", GATE_EFFICIENCY)
    efficiency = train.let("efficiency", "η", pair**3 * sliding)
    needed = s.let("power_required", "P_req", duty.force * duty.speed / (1000 * efficiency), "kW")
    radius = train.let("pinion_radius", "r_7", modules[3] * teeth[7] / 2, "mm")
    output = train.let("output_speed_required", "n_out", 30000 * duty.speed / (PI * radius), "rpm")
    if not design.teeth:
        teeth |= _choose_wheels(record, teeth, needed.value, output.value)
    ratios = [
        stages[i].let("ratio", f"u_{2 * i + 1}{2 * i + 2}", teeth[2 * i + 2] / teeth[2 * i + 1]) for i in range(3)
    ]
    ratio = train.let("ratio", "u", ratios[0] * ratios[1] * ratios[2])
    wanted = s.let("speed_required", "n_req", output * ratio, "rpm")
    motor = _motor_for(needed.value, wanted.value)
    record.note("motor_rule")
    s.select("type", motor.designation)
    power, speed = s.take("power", "P", motor.power, "kW"), s.take("speed", "n_m", motor.speed, "rpm")

    record.heading("kinematics")
    shafts = [record.scope(f"shaft{n}", roman(n)) for n in (1, 2, 3, 4)]
    speeds = [shafts[0].let("speed", "n_I", speed, "rpm")]
    for shaft, u in zip(shafts[1:], ratios, strict=True):
        speeds.append(shaft.let("speed", f"n_{shaft.tag}", speeds[-1] / u, "rpm"))
    gate = record.scope("gate")
    fastest = gate.let("speed", "V_max", PI * speeds[3] * radius / 30000, "m/s")
    record.note("mean_speed")
    mean = gate.let("mean_speed", "V_m", fastest / 2, "m/s")
    time = gate.let("throw_time", "t", duty.stroke / (1000 * mean), "s")
    if abs(fastest.value / duty.speed.value - 1) > 0.1:
        record.warn("gate_speed_differs", reached=fastest.value, wanted=duty.speed.value)

    record.note("torques_from_rated_power")
    torques = [shafts[0].let("torque", "T_I", 30000 * power / (PI * speeds[0]), "N*m")]
    for shaft, u in zip(shafts[1:], ratios, strict=True):
        torques.append(shaft.let("torque", f"T_{shaft.tag}", torques[-1] * u * pair, "N*m"))
    slip = record.scope("clutch").let("torque", "T_f", torques[2] * duty.reserve, "N*m")
    force = gate.let("force", "F_g", 1000 * torques[3] * sliding / radius, "N")
    gate.check("force", force, ">=", gate.let("least_force", "F_min", duty.force / MOST_OVERLOAD, "N"))
    return Drive(motor, [teeth[n] for n in range(1, 8)], modules, ratios, speeds, torques, slip, force, fastest, time)


def _state_teeth(record: Record, design: PointMachine) -> dict[int, Expr]:
    """All the teeth where they are given, and otherwise the pinions'."""
    if design.teeth:
        return {n: record.scope(f"gear{n}", str(n)).given("teeth", f"z_{n}", z) for n, z in enumerate(design.teeth, 1)}
    pinions = zip((1, 3, 5, 7), USUAL_PINIONS, strict=True)
    return {n: record.scope(f"gear{n}", str(n)).take("teeth", f"z_{n}", z) for n, z in pinions}


def _choose_wheels(record: Record, pinions: dict[int, Expr], power: float, output_speed: float) -> dict[int, Expr]:
    motor = _motor_for(power, USUAL_RATIO * output_speed)
    ratio = motor.speed / output_speed
    lowest, highest = (1.6 * LEAST_RATIO) ** 3, (0.8 * MOST_RATIO) ** 3
    if not lowest <= ratio <= highest:
        raise DesignError(
            f"speed: with the {motor.power:g} kW, {motor.speed:g} rpm motor that this duty needs, it takes a ratio of "
            f"{ratio:.0f}; three spur pairs give {lowest:.0f} to {highest:.0f}"
        )
    record.note("teeth_chosen")
    wheels, left = {}, ratio
    for n, share in zip((2, 4, 6), (*STAGE_SHARES, 0), strict=True):
        pinion = pinions[n - 1].value
        count = round_half_up(pinion * share * ratio ** (1 / 3)) if share else int(pinion * left + 0.999)
        wheels[n] = record.scope(f"gear{n}", str(n)).take("teeth", f"z_{n}", count)
        left /= count / pinion
    return wheels


def _motor_for(power: float, speed: float) -> Motor:
    """The smallest rating that is overloaded by at most 5 %, and within it the nearest speed."""
    able = [motor for motor in point_motors() if power <= motor.power * MOST_OVERLOAD]
    if not able:
        largest = max(motor.power for motor in point_motors())
        raise DesignError(f"force, speed: they need {power:.3g} kW, and the largest point motor gives {largest:g} kW")
    return min(able, key=lambda motor: (motor.power, abs(motor.speed - speed)))
