"""A press from its duty to its sizes, whatever its main mechanism."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.brake import size_brake
from mechdraft.calc.machines.press.clutch_brake.cases import DiscCase
from mechdraft.calc.machines.press.clutch_brake.clutch import size_clutch
from mechdraft.calc.machines.press.cushion import size_cushion
from mechdraft.calc.machines.press.drive.energy import size_motor
from mechdraft.calc.machines.press.drive.flywheel import size_flywheel
from mechdraft.calc.machines.press.drive.motor_seat import MotorSeat
from mechdraft.calc.machines.press.drive.supports import SHOULDER
from mechdraft.calc.machines.press.drive.train import Train, size_train
from mechdraft.calc.machines.press.duty import given_or, read_duty
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame, size_closed_frame
from mechdraft.calc.machines.press.frame.open_frame import OpenFrame, size_open_frame
from mechdraft.calc.machines.press.job.allowable import check_job
from mechdraft.calc.machines.press.job.load_curves import usual_use
from mechdraft.calc.machines.press.mechanisms.base import Mechanism
from mechdraft.calc.machines.press.mechanisms.registry import mechanism_for
from mechdraft.calc.machines.press.sizes import PressSizes, SizedPress
from mechdraft.calc.machines.press.slide import size_counterbalance
from mechdraft.calc.machines.press.weighing import Overall, Weigher
from mechdraft.language import phrase
from mechdraft.params.press import Press
from mechdraft.record.record import Record
from mechdraft.record.settling import settle
from mechdraft.standards.bearings import bearings


def calculate(design: Press, weigher: Weigher) -> tuple[Record, SizedPress]:
    """Size a press of either kind."""
    record = Record(design.pin)
    return record, size_press(record, mechanism_for(read_duty(record, design)), weigher)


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

    return settle(record, "the links and the head", needs.mechanism, attempt)


def _sizes(record: Record, needs: _Needs, weigher: Weigher) -> tuple[Mechanism, PressSizes]:
    duty = needs.mechanism.duty
    mechanism, train = _settled_train(record, needs)
    sized = mechanism.size_links(record, train.shaft, train.loads, train.room)
    balance = size_counterbalance(record, duty, sized.slide, weigher.moving_mass(duty.design, sized))
    cushion = size_cushion(record, duty, sized.slide)
    if duty.closed:
        frame: ClosedFrame | OpenFrame = size_closed_frame(record, duty, train=train, mechanism=sized, balance=balance)
    else:
        frame = size_open_frame(
            record, duty, train=train, mechanism=sized, balance=balance, under_table=cushion.length if cushion else 0
        )

    record.heading("job")
    job = mechanism.job(record, train.loads)
    use = given_or(
        record.scope("job"), "stroke_use", "q_s", duty.design.stroke_use, usual_use(job.kind, duty.speed.value), unit=""
    )
    clutch, stopped = size_clutch(record, duty, train, use)
    brake = size_brake(record, duty, train, stopped)
    record.heading("allowable_force")
    check_job(record, duty, train=train, clutch_torque=clutch.torque, job=job)

    energy = size_motor(
        record,
        duty,
        train=train,
        job=job,
        stopped=stopped,
        use=use,
        extras=[*job.extra_works, *(cushion.stroke_works if cushion else ())],
    )
    nuts = frame.tie_centre.real + frame.nut_diameter / 2 if isinstance(frame, ClosedFrame) else 0
    seat = MotorSeat(frame.head, energy.motor, max(frame.head.occupied_reach, nuts))
    flywheel = size_flywheel(
        record,
        train,
        energy,
        clutch_diameter=DiscCase(clutch, is_brake=False).outside,
        least_centre_distance=seat.least_centre_distance,
    )
    return mechanism, PressSizes(
        duty=duty, frame=frame, clutch=clutch, brake=brake, flywheel=flywheel, motor_seat=seat, cushion=cushion
    )


def size_press(record: Record, mechanism: Mechanism, weigher: Weigher) -> SizedPress:
    """Size a whole press.

    The flywheel is known last, so a shaft that proves too thin for it is thickened, and all is sized again.
    """

    def attempt(needs: _Needs) -> tuple[PressSizes, _Needs | None]:
        fitted, sizes = _sizes(record, needs, weigher)
        wheel = sizes.flywheel
        bore = next((each.bore for each in bearings("spherical-light") if each.bore >= wheel.least_seat), None)
        if bore is None or bore <= wheel.bearing.bore or bore + SHOULDER <= needs.flywheel_journal:
            return sizes, None
        return sizes, _Needs(fitted, flywheel_journal=bore + SHOULDER)

    sizes = settle(record, "the flywheel and its shaft", _Needs(mechanism), attempt)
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
    return SizedPress(sizes=sizes, mass=mass.value, extents=overall.extents, model=model)


def size_code(force: float) -> str:
    """Return the two figures of a model's designation that give its force.

    They are the nearest of ten steps in a decade, from 10 kN as 10.
    """
    return f"{round(10 * math.log10(force / 1000)):02}"
