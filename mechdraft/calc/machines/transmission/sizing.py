"""The transmission's motor and its stages, sized for the shaft that it drives."""

from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import bolt_group_force, check_bolt
from mechdraft.calc.elements.key import Key, size_motor_key
from mechdraft.calc.elements.motor import choose_motor, state_motor
from mechdraft.calc.machines.reducer.duty import MOST_STAGES, ReducerDuty
from mechdraft.calc.machines.reducer.gearing import STAGE_EFFICIENCY
from mechdraft.calc.machines.reducer.sizing import ReducerSizes, size_reducer
from mechdraft.calc.machines.transmission.units import Transmission, slide_reach
from mechdraft.calc.stages.belt.small_pulleys import BeltsOnSmallPulleys
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.calc.stages.coupling import BushedPinPlan
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.reducer import MOST_RATIO
from mechdraft.record.formula import Expr, least, most, variable
from mechdraft.record.record import Record, Scope
from mechdraft.record.settling import settle
from mechdraft.standards.motors import induction_motors

BELT_EFFICIENCY = 0.95
OVERLOAD = variable("K_max", 2.2)
"""The peak load over the running one, which is about what the motor gives before it stalls."""
USUAL_REDUCER_RATIO = 16
LARGEST_REDUCER_RATIO = MOST_RATIO - 2
"""It leaves room for the belts to miss their ratio."""
USUAL_BELT_RATIOS = (1.25, 2.5)
MOST_BELT_RATIO = 7
LONGEST_PULLEY_SEAT = 80
MOTOR_MARGIN, MOTOR_TO_REDUCER = 15, 30


@dataclass(frozen=True, kw_only=True)
class TransmissionDuty:
    """What the driven shaft takes. A refusal names the user's fields that set its `power` or its `speed`."""

    power: Expr
    torque: Expr
    speed: Expr
    life: Expr
    steels: str
    power_fields: str
    speed_fields: str


@dataclass(frozen=True)
class _BeltNeeds:
    """What the reducer asks of the belts: the least distance between the shafts, and the driven pulley's bore."""

    distance: float
    bore: float


def size_transmission(record: Record, duty: TransmissionDuty) -> Transmission:
    """Size it, going on from the caller's heading for the motor.

    The belts must span the reducer, which they load: so both are sized again until they agree.
    """
    s, own = record.scope("drive", topic="transmission"), record.scope("motor")
    belt_efficiency = s.assume("belt_efficiency", "η_b", BELT_EFFICIENCY)
    pair_efficiency = s.assume("pair_efficiency", "η_p", STAGE_EFFICIENCY)
    # The motor is chosen before the ratio is known, so it allows for all the pairs that a reducer may have.
    efficiency = s.let("efficiency", "η_t", belt_efficiency * pair_efficiency**MOST_STAGES)
    needed = own.let("power_required", "P_req", duty.power / efficiency, "kW")
    motor = choose_motor(induction_motors(), needed.value, duty.power_fields)
    power, speed = state_motor(own, motor)
    belt_ratio, frame = _belt_ratio(s, duty, speed), motor.mounting

    def attempt(needs: _BeltNeeds) -> tuple[tuple[BeltStage, Key, ReducerSizes], _BeltNeeds]:
        record.heading("belts")
        plan = BeltsOnSmallPulleys(
            scope=record.scope("belt"),
            ratio=belt_ratio,
            efficiency=belt_efficiency,
            service_factor=s.assume("service_factor", "C_p", 1.2),
            least_centre_distance=needs.distance,
            bores=(frame.shaft, needs.bore),
        )
        rated_torque = 9550 * power / speed
        belts = plan.size(StageDuty(rated_torque, speed, power=power))
        record.heading("pulley_key", 2)
        torque = record.scope("motor", phrase("tag.motor"), "transmission").let(
            "motor_torque", "T_m", rated_torque, "N*m"
        )
        overload = s.assume("overload", OVERLOAD.symbol, OVERLOAD.value)
        key = size_motor_key(record, torque, frame, overload)
        [pull] = belts.forces(s, "driven", torque * belts.ratio)
        reducer_duty = ReducerDuty(
            output_torque=duty.torque,
            input_speed=belts.output_speed,
            ratio=s.let("reducer_ratio", "u_0", belts.output_speed / duty.speed),
            life=duty.life,
            overload=overload,
            steels=duty.steels,
            input_load=pull.magnitude,
            input_end_length=min(belts.rim_width, LONGEST_PULLEY_SEAT),
            input_retainer="end plate",
            output_retainer="set screw",
        )
        reducer = size_reducer(record, reducer_duty, "reducer")
        motor_reach = max(frame.diameter / 2 + MOTOR_MARGIN, slide_reach(motor, belts.take_up + belts.slackening))
        reducer_start, _ = reducer.plan.ends
        distance = motor_reach - reducer_start + MOTOR_TO_REDUCER
        return (belts, key, reducer), _BeltNeeds(
            max(needs.distance, distance), max(needs.bore, reducer.input_end.diameter)
        )

    belts, key, reducer = settle(record, message("the belts and the reducer"), _BeltNeeds(0.0, frame.shaft), attempt)
    record.heading("pin_coupling")
    end = reducer.output_end
    coupling = BushedPinPlan(
        scope=record.scope("coupling", topic="pin_coupling"), bore=end.diameter, hub_length=end.length
    )
    units = Transmission(motor, key, belts, reducer, coupling.size(StageDuty(duty.torque, duty.speed)))
    record.heading("motor_bolts", 2)
    feet = record.scope("motor_bolts", phrase("tag.motor_feet"), "joint")
    check_bolt(feet, bolt_group_force(feet, units.motor_holes, units.on_motor_feet), units.motor_bolt)
    return units


def _belt_ratio(s: Scope, duty: TransmissionDuty, motor_speed: Expr) -> Expr:
    """Record the whole ratio, and return the belts' share: a usual one, unless the reducer cannot give the rest."""
    total = s.let("ratio", "u_Σ", motor_speed / duty.speed)
    if total.value > (highest := MOST_BELT_RATIO * LARGEST_REDUCER_RATIO):
        raise DesignError(
            message(
                "{speed_fields}: {speed:.3g} rpm is under the {motor_speed:.3g} rpm that belts and a reducer can give",
                speed_fields=duty.speed_fields,
                speed=duty.speed.value,
                motor_speed=motor_speed.value / highest,
            )
        )
    low, high = USUAL_BELT_RATIOS
    if total.value > high * LARGEST_REDUCER_RATIO:
        return s.let("belt_ratio", "u_b", total / LARGEST_REDUCER_RATIO)
    return s.let("belt_ratio", "u_b", least(most(total / USUAL_REDUCER_RATIO, low), high))
