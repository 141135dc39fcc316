"""The point machine's list of stages, its motor, and the speeds and torques that follow from them."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.drive.layout import Drive
from mechdraft.calc.drive.power_flow import shaft_scopes, state_speeds, state_torques_from_motor
from mechdraft.calc.elements.motor import choose_motor, state_motor
from mechdraft.calc.machines.point_machine.duty import PointMachineDuty
from mechdraft.calc.stages.cylindrical.by_width import PairByWidth
from mechdraft.calc.stages.rack.by_width import RackByWidth
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.params.point_machine import LEAST_RATIO, MOST_RATIO, PointMachine
from mechdraft.record.formula import PI, Expr, product, round_half_up
from mechdraft.record.record import Record, Scope
from mechdraft.standards.motors import Motor, point_motors

PAIR_EFFICIENCY = 0.96
GATE_EFFICIENCY = 0.62
MOST_OVERLOAD = 1.05
USUAL_RATIO = 70.0
PINION_EXTRA = 6
"""A pinion's width over its mate's."""
RACK_PINION_TEETH = 10


@dataclass(frozen=True)
class _UsualPair:
    """`share` is its ratio over an even split. The last pair has none, and takes what the others leave."""

    pinion_teeth: int
    share: float | None
    width_ratio: float
    arrangement: str


PAIRS = (
    _UsualPair(pinion_teeth=15, share=1.12, width_ratio=0.3, arrangement="asymmetric"),
    _UsualPair(pinion_teeth=14, share=1.04, width_ratio=0.3, arrangement="asymmetric"),
    _UsualPair(pinion_teeth=15, share=None, width_ratio=0.2, arrangement="overhung"),
)


@dataclass(frozen=True, kw_only=True)
class Kinematics:
    """The stages before they are sized. `speeds` and `torques` are those of shafts I to IV."""

    motor: Motor
    pairs: list[PairByWidth]
    rack: RackByWidth
    speeds: list[Expr]
    torques: list[Expr]
    clutch_torque: Expr
    slip_torque: Expr
    gate_force: Expr
    gate_speed: Expr
    throw_time: Expr


def size_kinematics(
    record: Record, design: PointMachine, duty: PointMachineDuty, module_sizes: Sequence[float]
) -> Kinematics:
    """Choose the motor, and the wheels' teeth where the design does not give them."""
    teeth = _state_teeth(record, design)
    *scopes, last = (MeshScopes.numbered(record, number) for number in range(1, len(PAIRS) + 2))
    rack_scopes = MeshScopes(last.mesh, last.pinion, record.scope("gate", last.wheel.tag))
    state_module = Scope.given if design.modules else Scope.take
    modules = [
        state_module(each.mesh, "module", f"m_{each.pinion.tag}{each.wheel.tag}", size, "mm")
        for each, size in zip(scopes, module_sizes, strict=False)
    ]
    rack_module = state_module(last.mesh, "module", f"m_{last.pinion.tag}", module_sizes[-1], "mm")
    rack_teeth = teeth[last.pinion.prefix]
    record.heading("point_machine")
    record.note("point_machine.purpose")
    record.note("point_machine.train")
    record.note("point_machine.clutch")

    record.heading("motor")
    s, train = record.scope("motor"), record.scope("drive")
    meshing = train.assume("pair_efficiency", "η_p", PAIR_EFFICIENCY)
    sliding = train.assume("gate_efficiency", "η_g", GATE_EFFICIENCY)
    efficiency = train.let("efficiency", "η", meshing ** len(PAIRS) * sliding)
    needed = s.let("power_required", "P_req", duty.force * duty.speed / (1000 * efficiency), "kW")
    radius = train.let("pinion_radius", "r_7", rack_module * rack_teeth / 2, "mm")
    output = train.let("output_speed_required", "n_out", 30000 * duty.speed / (PI * radius), "rpm")
    if not design.teeth:
        teeth |= _choose_wheels(record, scopes, needed.value, output.value)
    pairs = []
    for each, module, usual in zip(scopes, modules, PAIRS, strict=True):
        pinion, wheel = teeth[each.pinion.prefix], teeth[each.wheel.prefix]
        pairs.append(
            PairByWidth(
                scopes=each,
                module=module,
                teeth=(pinion, wheel),
                ratio=each.mesh.let("ratio", f"u_{each.pinion.tag}{each.wheel.tag}", wheel / pinion),
                efficiency=meshing,
                arrangement=usual.arrangement,
                width_ratio=usual.width_ratio,
                pinion_extra=PINION_EXTRA,
            )
        )
    rack = RackByWidth(
        scopes=rack_scopes,
        module=rack_module,
        teeth=rack_teeth,
        stroke=duty.stroke,
        efficiency=sliding,
        pinion_extra=PINION_EXTRA,
    )
    ratio = train.let("ratio", "u", product(pair.ratio for pair in pairs))
    wanted = s.let("speed_required", "n_req", output * ratio, "rpm")
    motor = _motor_for(needed.value, wanted.value)
    record.note("motor_rule")
    power, speed = state_motor(s, motor)

    record.heading("kinematics")
    planned = Drive.in_series(pairs)
    shafts = shaft_scopes(record, len(pairs) + 1)
    gate = record.scope("gate")
    speeds = state_speeds(planned, shafts, speed)
    fastest, time = _state_throw(gate, duty, PI * speeds[-1] * radius / 30000)
    record.note("torques_from_rated_power")
    torques = state_torques_from_motor(planned, shafts, 30000 * power / (PI * speeds[0]))
    *_, clutch_torque, main_torque = torques
    slip = record.scope("clutch").let("torque", "T_f", clutch_torque * duty.reserve, "N*m")
    force = gate.let("force", "F_g", 1000 * main_torque * rack.efficiency / radius, "N")
    gate.check("force", force, ">=", gate.let("least_force", "F_min", duty.force / MOST_OVERLOAD, "N"))
    return Kinematics(
        motor=motor,
        pairs=pairs,
        rack=rack,
        speeds=speeds,
        torques=torques,
        clutch_torque=clutch_torque,
        slip_torque=slip,
        gate_force=force,
        gate_speed=fastest,
        throw_time=time,
    )


def _state_throw(s: Scope, duty: PointMachineDuty, speed: Expr) -> tuple[Expr, Expr]:
    """Record and return the gate's greatest speed and its time of throw."""
    fastest = s.let("speed", "V_max", speed, "m/s")
    s.record.note("mean_speed")
    mean = s.let("mean_speed", "V_m", fastest / 2, "m/s")
    time = s.let("throw_time", "t", duty.stroke / (1000 * mean), "s")
    if abs(fastest.value / duty.speed.value - 1) > 0.1:
        s.record.warn("gate_speed_differs", reached=fastest.value, wanted=duty.speed.value)
    return fastest, time


def _state_teeth(record: Record, design: PointMachine) -> dict[str, Expr]:
    """Return all the teeth where they are given, and otherwise the pinions', by the prefixes of their gears."""
    if design.teeth:
        counts = dict(enumerate(design.teeth, 1))
    else:
        pinions = [*(pair.pinion_teeth for pair in PAIRS), RACK_PINION_TEETH]
        counts = {2 * index + 1: count for index, count in enumerate(pinions)}
    state = Scope.given if design.teeth else Scope.take
    return {f"gear{n}": state(record.scope(f"gear{n}", str(n)), "teeth", f"z_{n}", z) for n, z in counts.items()}


def _choose_wheels(record: Record, pairs: Sequence[MeshScopes], power: float, output_speed: float) -> dict[str, Expr]:
    motor = _motor_for(power, USUAL_RATIO * output_speed)
    ratio = motor.speed / output_speed
    # An uneven split must keep each pair within its own limits.
    lowest, highest = (1.6 * LEAST_RATIO) ** len(PAIRS), (0.8 * MOST_RATIO) ** len(PAIRS)
    if not lowest <= ratio <= highest:
        raise DesignError(
            message(
                "speed: with the {power:g} kW, {speed:g} rpm motor that this duty needs, it takes a ratio of "
                "{ratio:.0f}; three spur pairs give {lowest:.0f} to {highest:.0f}",
                power=motor.power,
                speed=motor.speed,
                ratio=ratio,
                lowest=lowest,
                highest=highest,
            )
        )
    record.note("teeth_chosen")
    wheels, left = {}, ratio
    for scopes, usual in zip(pairs, PAIRS, strict=True):
        if usual.share:
            count = round_half_up(usual.pinion_teeth * usual.share * ratio ** (1 / len(PAIRS)))
        else:
            count = int(usual.pinion_teeth * left + 0.999)  # rounded up, so that the gate is not too fast
        wheels[scopes.wheel.prefix] = scopes.wheel.take("teeth", f"z_{scopes.wheel.tag}", count)
        left /= count / usual.pinion_teeth
    return wheels


def _motor_for(power: float, speed: float) -> Motor:
    return choose_motor(
        point_motors(), power, "force, speed", overload=MOST_OVERLOAD, speed=speed, described_as=message("point motor")
    )
