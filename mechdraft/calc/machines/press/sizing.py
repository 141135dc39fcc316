"""A press from its duty to its list of pieces, whatever its main mechanism."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.allowable import check_job
from mechdraft.calc.machines.press.brake import size_brake
from mechdraft.calc.machines.press.closed_frame import ClosedFrame, size_closed_frame
from mechdraft.calc.machines.press.clutch import size_clutch
from mechdraft.calc.machines.press.crank.knuckle import Knuckle
from mechdraft.calc.machines.press.crank.slider import Crank
from mechdraft.calc.machines.press.crank.yoke import Yoke
from mechdraft.calc.machines.press.cushion import size_cushion
from mechdraft.calc.machines.press.duty import given_or, read_duty
from mechdraft.calc.machines.press.flywheel import size_flywheel, size_motor
from mechdraft.calc.machines.press.jobs import usual_use
from mechdraft.calc.machines.press.layout.discs import DiscCase
from mechdraft.calc.machines.press.layout.press import press_pieces
from mechdraft.calc.machines.press.mechanism import Mechanism
from mechdraft.calc.machines.press.motor_seat import MotorSeat
from mechdraft.calc.machines.press.open_frame import OpenFrame, size_open_frame
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.calc.machines.press.slide import size_counterbalance
from mechdraft.calc.machines.press.supports import SHOULDER
from mechdraft.calc.machines.press.torsion.rodded import ThreeEccentric
from mechdraft.calc.machines.press.torsion.trunk import Trunk
from mechdraft.calc.machines.press.torsion.yoked import TwinYoke
from mechdraft.calc.machines.press.train import Train, size_train
from mechdraft.language import Phrase, phrase
from mechdraft.params.press import CrankPress, TorsionPress
from mechdraft.record.record import Record
from mechdraft.shapes.pieces import Piece, extents
from mechdraft.shapes.prisms import Span
from mechdraft.standards.bearings import bearings

MOST_ROUNDS = 6
MECHANISMS = {"crank": Crank, "knuckle": Knuckle, "yoke": Yoke}
SCHEMES = {"three-eccentric": ThreeEccentric, "yoke": TwinYoke, "trunk": Trunk}


@dataclass(frozen=True)
class SizedPress:
    """`record` holds the figures that the sheets quote."""

    sizes: PressSizes
    pieces: tuple[Piece, ...]
    extents: tuple[Span, ...]
    model: Phrase
    record: Record


def crank_press(design: CrankPress) -> tuple[Record, SizedPress]:
    record = Record(design.pin)
    return record, size_press(record, MECHANISMS[design.mechanism](read_duty(record, design), design))


def torsion_press(design: TorsionPress) -> tuple[Record, SizedPress]:
    record = Record(design.pin)
    return record, size_press(record, SCHEMES[design.scheme](read_duty(record, design), design))


def _closed_train(record: Record, mechanism: Mechanism, seat: float) -> tuple[Mechanism, Train]:
    """The links must suit a head whose size follows from the links, so the first ones may have to be given up."""
    mark = len(record.entries)
    for _ in range(MOST_ROUNDS):
        del record.entries[mark:]
        mechanism.kinematics(record)
        train, sized = size_train(record, mechanism, seat), mechanism
        if not (revised := mechanism.revised(train.shaft, train.room)):
            break
        mechanism = revised
    return sized, train


def _sizes(record: Record, first: Mechanism, journal: float) -> tuple[Mechanism, PressSizes]:
    duty = first.duty
    mechanism, train = _closed_train(record, first, journal)
    works = mechanism.works(record, train.shaft, train.loads, train.room)
    balance = size_counterbalance(record, duty, works.slide, sum(piece.mass for piece in works.pieces))
    cushion = size_cushion(record, duty, works.slide)
    if duty.closed:
        frame: ClosedFrame | OpenFrame = size_closed_frame(record, duty, train, works, balance)
    else:
        frame = size_open_frame(record, duty, train, works, balance, cushion.length if cushion else 0)

    record.heading("job")
    job = mechanism.job(record, train.loads)
    use = given_or(
        record.scope("job"), "stroke_use", "q_s", duty.design.stroke_use, usual_use(job.kind, duty.speed.value), ""
    )
    clutch, stopped = size_clutch(record, duty, train, use)
    brake = size_brake(record, duty, train, stopped)
    record.heading("allowable_force")
    check_job(record, duty, train, clutch.torque, job)

    energy = size_motor(record, duty, train, job, stopped, use, [*job.extras, *(cushion.works if cushion else ())])
    nuts = frame.tie.real + frame.nut[0] / 2 if isinstance(frame, ClosedFrame) else 0
    seat = MotorSeat(frame.head, energy.motor, max(frame.head.taken, nuts))
    flywheel = size_flywheel(record, duty, train, energy, DiscCase(clutch, False).outside, seat.nearest)
    return mechanism, PressSizes(duty, frame, clutch, brake, flywheel, seat, cushion)


def size_press(record: Record, mechanism: Mechanism) -> SizedPress:
    """The flywheel is known last, so a shaft that proves too thin for it is thickened, and all is sized again."""
    mark, journal, duty = len(record.entries), 0.0, mechanism.duty
    for _ in range(MOST_ROUNDS):
        del record.entries[mark:]
        mechanism, sizes = _sizes(record, mechanism, journal)
        wheel = sizes.flywheel
        bores = [each.bore for each in bearings("spherical-light") if each.bore >= wheel.least_seat]
        if not bores or bores[0] <= wheel.bearing.bore or bores[0] + SHOULDER <= journal:
            break
        journal = bores[0] + SHOULDER

    record.heading("overall")
    record.note("overall")
    if sizes.head.works.unbuildable:
        record.warn("unmodelled")
        record.modelled = False
    s, pieces = record.scope("overall"), tuple(press_pieces(sizes))
    box = extents(pieces, sizes.poses(0))
    s.take("mass", "m", round(sum(piece.mass for piece in pieces)), "kg")
    for leaf, symbol, (low, high) in zip(("depth", "width", "height"), "BLH", box, strict=True):
        s.take(leaf, f"{symbol}_o", round(high - low), "mm")
    s.take("height_above_floor", "H_a", round(box[2][1]), "mm")
    model = phrase("item.press_model", type=mechanism.model_type, size=size_code(duty.force.value))
    s.select("model", model)
    return SizedPress(sizes, pieces, box, model, record)


def size_code(force: float) -> str:
    """The two figures of a model's designation that give its force: the nearest of ten steps in a decade, from 10 kN
    as 10.
    """
    return f"{round(10 * math.log10(force / 1000)):02}"
