"""A press's kinematic diagram, developed so that the slide's line lies in the plane of the shafts."""

from collections.abc import Iterator
from itertools import pairwise

from mechdraft.assemblies.press import mechanism_symbols
from mechdraft.assemblies.press import symbols as own
from mechdraft.assemblies.press.construction.drive.gear_side import GearSide
from mechdraft.assemblies.press.construction.mechanisms.registry import MECHANISMS
from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.drive.main_shaft import ECCENTRIC_GEAR
from mechdraft.calc.machines.press.mechanisms.registry import mechanism_key
from mechdraft.calc.machines.press.sizes import PressSizes, SizedPress
from mechdraft.drafting.diagrams import symbols
from mechdraft.drafting.diagrams.symbols import Scheme, Symbol
from mechdraft.language import phrase, roman


def scheme_of(press: SizedPress) -> Scheme:
    """Return a press's kinematic diagram."""
    head = press.sizes.head
    ends = [complex(x, -head.wheels_start) for x in head.train.stations]
    return Scheme(tuple(_symbols(press)), centre_distances=tuple(pairwise(ends)))


def _symbols(press: SizedPress) -> Iterator[Symbol]:
    sizes = press.sizes
    head = sizes.head
    train = head.train
    side = GearSide(sizes)
    wheel = sizes.flywheel
    belts = wheel.belts
    xs = train.stations
    flywheel = sizes.motor_seat.shoulder
    half = train.shaft.throws_length / 2
    geared = train.shaft.form == ECCENTRIC_GEAR
    clutch = flywheel + 1.5 * wheel.width + 0.05 * belts.diameters[1]
    brake = side.brake_face + 0.25 * sizes.brake_case.outside
    for number, (x, support) in enumerate(zip(xs, train.supports, strict=True)):
        last = number == len(xs) - 1
        start = brake if last else side.pinion_span(number)[1] if number in head.outer_stages else head.wheels_start
        end = clutch if last else head.wheels_start
        name = roman(number + 1)
        if number or geared:
            yield symbols.Shaft(x, -start, end, name)
        else:
            yield from (own.BareShaft(x, -start, -half), symbols.Shaft(x, half, end, name))
        middle = head.boss_start + support.length / 2 if support.flanged else head.bush_end(number) - support.length / 2
        yield from (own.PlainBearing(x, way * middle, not support.bush) for way in (-1, 1))
    for index, stage in enumerate(train.stages):
        ys = (
            [way * (train.span - stage.pair.pinion.width) / 2 for way in (1, -1)]
            if stage.twin
            else [-sum(side.pinion_span(index)) / 2]
        )
        for count, y in enumerate(ys):
            yield symbols.Gear(xs[index], y, stage.pair.wheel, 0 if count else 2 * index + 1, stage.twin)
            yield symbols.Gear(xs[index + 1], y, stage.pair.pinion, 0 if count else 2 * index + 2)
    yield from _mechanism_symbols(sizes)
    motor = sizes.motor_seat.motor
    x = xs[-1] + belts.centre_distance
    words = phrase("scheme.belts", d1=belts.diameters[0], d2=belts.diameters[1], z=belts.count)
    y = flywheel + belts.rim_width / 2
    yield own.BeltedFlywheel(
        xs[-1],
        x,
        y,
        belts.diameters,
        (belts.rim_width, wheel.width),
        words,
        phrase("scheme.flywheel", inertia=round(wheel.inertia)),
    )
    yield symbols.Shaft(x, flywheel - 0.3 * motor.mounting.diameter, y + 0.7 * belts.rim_width + 30, roman(len(xs) + 1))
    yield symbols.Motor(
        x,
        flywheel - 0.3 * motor.mounting.diameter,
        1.3 * motor.mounting.diameter,
        phrase("scheme.motor", power=motor.power, n=motor.speed),
    )
    yield own.FrictionDiscs(
        xs[-1],
        clutch,
        sizes.clutch_case.cavity,
        y - belts.rim_width / 2 + wheel.width,
        phrase("part.clutch"),
    )
    diameter = sizes.brake.diameter if isinstance(sizes.brake, BandBrake) else sizes.brake.pack.outside
    yield own.FrictionDiscs(xs[-1], -brake, diameter, None, phrase("part.brake"))


def _mechanism_symbols(sizes: PressSizes) -> Iterator[Symbol]:
    label = phrase("scheme.slide", stroke=sizes.duty.stroke.value, n=round(sizes.flywheel.strokes_per_minute, 1))
    entry = MECHANISMS[mechanism_key(sizes.duty.design)]
    return getattr(mechanism_symbols, entry.symbols)(sizes.head, label)
