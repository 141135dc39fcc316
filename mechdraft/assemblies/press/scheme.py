"""A press's drive with the places of its members, and its kinematic diagram.

The diagram is developed so that the slide's line lies in the plane of the shafts.
"""

from collections.abc import Iterator

from mechdraft.assemblies.diagram_symbols import motor_symbol
from mechdraft.assemblies.press import mechanism_symbols
from mechdraft.assemblies.press.construction.mechanisms.registry import MECHANISMS
from mechdraft.assemblies.press.symbols import FrictionDiscs
from mechdraft.calc.drive.layout import BearingKind, Drive, DriveShaft, Link
from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.clutch_brake.cases import CombinedCase
from mechdraft.calc.machines.press.drive.main_shaft import ECCENTRIC_GEAR
from mechdraft.calc.machines.press.mechanisms.registry import mechanism_key
from mechdraft.calc.machines.press.sizes import PressSizes, SizedPress
from mechdraft.calc.stages.stage import Stage
from mechdraft.drafting.diagrams.drive import kinematic_diagram
from mechdraft.drafting.diagrams.symbols import CaptionSymbol, Scheme, Symbol
from mechdraft.language import phrase, roman

MOTOR, FLYWHEEL_SHAFT = 0, 1
"""Shafts by their places in the drive. The press numbers them the other way, from its main shaft."""


def scheme_of(press: SizedPress) -> Scheme:
    """Return a press's kinematic diagram."""
    sizes = press.sizes
    drive = press_drive(sizes)
    extras: dict[int, list[Symbol]] = {
        MOTOR: [motor_symbol(drive, sizes.motor_seat.motor, way=-1, share=1.3)],
        FLYWHEEL_SHAFT: list(_flywheel_symbols(sizes)),
    }
    extras.setdefault(len(drive.links), []).extend(_mechanism_symbols(sizes))
    gears = 2 * len(sizes.head.train.stages)
    return kinematic_diagram(drive, extras, side=-1, numbers=range(gears, 0, -1))


def press_drive(sizes: PressSizes) -> Drive[Stage]:
    """Return the drive from the motor to the main shaft. Places count from the press's middle towards the flywheel."""
    pairs = len(sizes.head.train.stages)
    rim = sizes.flywheel.belts.rim_width
    shoulder = sizes.motor_seat.shoulder
    belts = Link[Stage](sizes.flywheel.belts, at=shoulder + rim / 2, loose=True)
    motor_shaft = DriveShaft(roman(pairs + 2), ((shoulder, shoulder + 1.2 * rim + 30),))
    return Drive(
        links=(belts, *(_gear_link(sizes, index) for index in reversed(range(pairs)))),
        shafts=(motor_shaft, *(_shaft(sizes, number) for number in reversed(range(pairs + 1)))),
    )


def _gear_link(sizes: PressSizes, index: int) -> Link[Stage]:
    """Place a pair outside the frame, or the twin pairs of an eccentric gear on its axle."""
    train = sizes.head.train
    stage = train.stages[index]
    if stage.twin:
        row = (train.span - stage.pair.pinion.width) / 2
        return Link(stage, loose=True, rows=(-row, row))
    return Link(stage, at=-sum(sizes.head.pinion_span(index)) / 2)


def _shaft(sizes: PressSizes, number: int) -> DriveShaft:
    """Return a shaft, counted from 0 for the main one, whose line the throws interrupt."""
    head = sizes.head
    start, end = -head.wheels_start, head.wheels_start
    if number == head.flywheel_shaft:
        start, end = min(_brake_place(sizes), -head.gears_end), max(_brake_place(sizes), _clutch_place(sizes))
    elif number in head.outer_stages:
        _, pinion_end = sizes.head.pinion_span(number)
        start = -pinion_end
    half = head.train.shaft.throws_length / 2
    cranked = number == 0 and head.train.shaft.form != ECCENTRIC_GEAR
    support = head.train.supports[number]
    middle = head.boss_start + support.length / 2 if support.flanged else head.bush_end(number) - support.length / 2
    kind: BearingKind = "plain" if support.bush else "fixed"
    return DriveShaft(
        roman(number + 1),
        spans=((start, -half), (half, end)) if cranked else ((start, end),),
        bearings=((-middle, kind), (middle, kind)),
    )


def _clutch_place(sizes: PressSizes) -> float:
    """Return where the clutch is drawn: clear of the flywheel's face."""
    _, diameter = sizes.flywheel.belts.diameters
    return sizes.motor_seat.shoulder + 1.5 * sizes.flywheel.width + 0.05 * diameter


def _brake_place(sizes: PressSizes) -> float:
    """Return where the brake is drawn: clear of the gears, or beyond the clutch that it is combined with."""
    if isinstance(sizes.brake_case, CombinedCase):
        return _clutch_place(sizes) + 0.45 * sizes.brake_case.outside
    return -(sizes.brake_face + 0.25 * sizes.brake_case.outside)


def _flywheel_symbols(sizes: PressSizes) -> Iterator[Symbol]:
    """Yield the flywheel's caption, the clutch and the brake."""
    wheel, shoulder = sizes.flywheel, sizes.motor_seat.shoulder
    _, diameter = wheel.belts.diameters
    on_rim = complex(-0.42 * diameter, shoulder + wheel.width / 2)
    yield CaptionSymbol(on_rim, phrase("scheme.flywheel", inertia=round(wheel.inertia)))
    yield FrictionDiscs(_clutch_place(sizes), sizes.clutch.pack.outside, shoulder + wheel.width, phrase("part.clutch"))
    brake = sizes.brake.diameter if isinstance(sizes.brake, BandBrake) else sizes.brake.pack.outside
    yield FrictionDiscs(_brake_place(sizes), brake, None, phrase("part.brake"))


def _mechanism_symbols(sizes: PressSizes) -> Iterator[Symbol]:
    label = phrase("scheme.slide", stroke=sizes.duty.stroke.value, n=round(sizes.flywheel.strokes_per_minute, 1))
    entry = MECHANISMS[mechanism_key(sizes.duty.design)]
    return getattr(mechanism_symbols, entry.symbols)(sizes.head, label)
