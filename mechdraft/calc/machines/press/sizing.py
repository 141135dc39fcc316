"""A press from its duty to its sizes, whatever its main mechanism."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.cases import CombinedCase, DiscCase
from mechdraft.calc.machines.press.clutch_brake.sizing import size_clutch_and_brake
from mechdraft.calc.machines.press.counterbalance import size_counterbalance
from mechdraft.calc.machines.press.cushion import size_cushion
from mechdraft.calc.machines.press.drive.energy import Cycle, state_cycle
from mechdraft.calc.machines.press.drive.flywheel import Flywheel, size_flywheel
from mechdraft.calc.machines.press.drive.motor import may_start, motors_to_try, state_power, state_press_motor
from mechdraft.calc.machines.press.drive.motor_seat import MotorSeat
from mechdraft.calc.machines.press.drive.overhang import ClutchMasses
from mechdraft.calc.machines.press.drive.train import Train, size_train
from mechdraft.calc.machines.press.duty import PressDuty, given_or, read_duty
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame, size_closed_frame
from mechdraft.calc.machines.press.frame.feet import check_feet
from mechdraft.calc.machines.press.frame.open_frame import OpenFrame, size_open_frame
from mechdraft.calc.machines.press.job.allowable import check_job
from mechdraft.calc.machines.press.mechanisms.base import Mechanism, check_entry
from mechdraft.calc.machines.press.mechanisms.registry import mechanism_for
from mechdraft.calc.machines.press.sizes import PressSizes, SizedPress
from mechdraft.calc.machines.press.weighing import Overall, Weigher
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.press import Press
from mechdraft.record.formula import round_up
from mechdraft.record.record import Record
from mechdraft.record.settling import settle
from mechdraft.standards.presses import PressMotor

MOTORS_TRIED = 10
MENDED_BY_MOTOR = ("flywheel.run_up", "flywheel.slow_down", "flywheel.rim_speed")
LARGEST_FLYWHEEL_JOURNAL = 480


def calculate(design: Press, weigher: Weigher) -> tuple[Record, SizedPress]:
    """Size a press of either kind. Unless the design asks for it, a combined unit that fails gives way to two."""
    record = Record(design.pin)
    press = size_press(record, mechanism_for(read_duty(record, design)), weigher)
    combined_fails = any(check.name.startswith(("clutch.", "brake.")) for check in record.failures())
    if combined_fails and design.brake_kind == "combined" and not design.brake:
        return calculate(design.model_copy(update={"brake": "disc"}), weigher)
    return record, press


@dataclass(frozen=True)
class _Needs:
    """What a round starts from: the mechanism with its links, and the thinnest journal for the flywheel."""

    mechanism: Mechanism
    flywheel_journal: float = 0.0


def _settled_train(record: Record, needs: _Needs) -> tuple[Mechanism, Train]:
    """The links must suit a head whose size follows from the links, so the first ones may have to be given up."""

    def attempt(mechanism: Mechanism) -> tuple[tuple[Mechanism, Train], Mechanism | None]:
        mechanism.kinematics(record)
        train = size_train(record, mechanism, needs.flywheel_journal)
        return (mechanism, train), mechanism.with_fitting_links(train.shaft, train.room)

    return settle(record, message("the links and the head"), needs.mechanism, attempt)


def _sizes(record: Record, needs: _Needs, weigher: Weigher) -> tuple[Mechanism, PressSizes]:
    duty = needs.mechanism.duty
    mechanism, train = _settled_train(record, needs)
    sized = mechanism.size_links(record, train.shaft, train.loads, train.room)
    balance = size_counterbalance(record, duty, sized.slide, weigher.moving_mass(duty.design, sized))
    cushion = size_cushion(record, duty, sized.slide)
    frame: ClosedFrame | OpenFrame
    if duty.closed:
        frame = size_closed_frame(record, duty, train, sized, balance, cushion)
    else:
        frame = size_open_frame(record, duty, train, sized, balance, cushion)
        check_entry(record, duty, sized, cushion)

    record.heading("job")
    job = mechanism.job(record, train.loads)
    use = given_or(record.scope("job"), "stroke_use", "q_s", duty.design.stroke_use, duty.usual_use, unit="")
    friction = size_clutch_and_brake(record, duty, frame.head, use)
    record.heading("allowable_force")
    check_job(record, duty, train=train, clutch_torque=friction.clutch_case.unit.torque, job=job)

    extras = [*job.extra_works, *(cushion.stroke_works if cushion else ())]
    cycle = state_cycle(record, duty, train=train, job=job, stopped=friction.stopped, use=use, extras=extras)
    masses = weigher.clutch_masses(friction.clutch_case, friction.mount)
    seat, flywheel = _size_motor_and_flywheel(record, duty, frame, cycle, friction.clutch_case, masses)
    return mechanism, PressSizes(
        duty=duty,
        frame=frame,
        clutch_case=friction.clutch_case,
        brake=friction.brake,
        brake_case=friction.brake_case,
        mount=friction.mount,
        flywheel=flywheel,
        motor_seat=seat,
        cushion=cushion,
    )


def _size_motor_and_flywheel(
    record: Record,
    duty: PressDuty,
    frame: ClosedFrame | OpenFrame,
    cycle: Cycle,
    clutch: DiscCase | CombinedCase,
    masses: ClutchMasses,
) -> tuple[MotorSeat, Flywheel]:
    """Return the first motor that can start the flywheel which its slip asks for, and that flywheel."""
    head = frame.head
    s = state_power(record, cycle)
    nuts = frame.tie_centre.real + frame.nut_diameter / 2 if isinstance(frame, ClosedFrame) else 0
    start = record.mark()

    def attempt(motor: PressMotor) -> tuple[MotorSeat, Flywheel]:
        record.rewind(start)
        work = state_press_motor(s, duty, cycle, motor)
        seat = MotorSeat(head, motor, max(head.occupied_back, nuts))
        return seat, size_flywheel(
            record, head, work, clutch=clutch, masses=masses, least_centre_distance=seat.least_centre_distance
        )

    motors = motors_to_try(s, head.train)
    likely = [motor for motor in motors if may_start(state_press_motor(s, duty, cycle, motor))] or motors[-1:]
    tried: list[tuple[int, PressMotor]] = []
    for motor in likely[:MOTORS_TRIED]:
        try:
            sized = attempt(motor)
        except DesignError:  # no belts suit this one's speed
            continue
        # A thicker shaft mends the flywheel's other checks, and another motor does not.
        if not (failures := [each for each in record.failures(start) if each.name in MENDED_BY_MOTOR]):
            return sized
        tried.append((len(failures), motor))
    _, best = min(tried, key=lambda each: each[0], default=(0, likely[0]))
    return attempt(best)


def size_press(record: Record, mechanism: Mechanism, weigher: Weigher) -> SizedPress:
    """Size a whole press.

    The flywheel is known last, so a shaft that proves too thin for it is thickened, and all is sized again.
    """

    def attempt(needs: _Needs) -> tuple[PressSizes, _Needs | None]:
        fitted, sizes = _sizes(record, needs, weigher)
        journal = min(round_up(sizes.flywheel.least_journal, 5), LARGEST_FLYWHEEL_JOURNAL)
        if journal <= needs.flywheel_journal:
            return sizes, None
        return sizes, _Needs(fitted, flywheel_journal=journal)

    sizes = settle(record, message("the flywheel and its shaft"), _Needs(mechanism), attempt)
    return _record_overall(record, sizes, weigher.overall(sizes), mechanism.model_type)


def _record_overall(record: Record, sizes: PressSizes, overall: Overall, model_type: str) -> SizedPress:
    record.heading("overall")
    record.note("overall")
    if sizes.head.mechanism.unmodelled_reason:
        record.warn("unmodelled")
        record.modelled = False
    s = record.scope("overall")
    mass = s.take("mass", "m", round(overall.mass), "kg")
    (front, back), (right, left), (bottom, top) = overall.extents
    s.take("depth", "B_o", round(back - front), "mm")
    s.take("width", "L_o", round(left - right), "mm")
    s.take("height", "H_o", round(top - bottom), "mm")
    s.take("height_above_floor", "H_a", round(top), "mm")
    model = phrase("item.press_model", type=model_type, size=size_code(sizes.duty.force.value))
    s.select("model", model)
    check_feet(record, sizes, mass)
    return SizedPress(sizes=sizes, mass=mass.value, extents=overall.extents, model=model)


def size_code(force: float) -> str:
    """Return the two figures of a model's designation that give its force.

    They are the nearest of ten steps in a decade, from 10 kN as 10.
    """
    return f"{round(10 * math.log10(force / 1000)):02}"
