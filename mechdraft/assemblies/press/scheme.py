"""A press's kinematic diagram, developed so that the slide's line lies in the plane of the shafts."""

from collections.abc import Iterator

from mechdraft.assemblies.press import symbols as own
from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.drive.main_shaft import GEAR
from mechdraft.calc.machines.press.layout.discs import DiscCase
from mechdraft.calc.machines.press.layout.shafts import GearSide, brake_case
from mechdraft.calc.machines.press.sizing import SizedPress
from mechdraft.drafting.diagrams import symbols
from mechdraft.drafting.diagrams.symbols import Scheme, Symbol
from mechdraft.language import Phrase, phrase, roman
from mechdraft.params.press import CrankPress


def scheme_of(press: SizedPress) -> Scheme:
    return Scheme(tuple(_symbols(press)))


def _symbols(press: SizedPress) -> Iterator[Symbol]:
    sizes, head = press.sizes, press.sizes.head
    train, side, wheel, belts = head.train, GearSide(sizes), sizes.flywheel, sizes.flywheel.belts
    xs, flywheel, half, geared = (
        train.stations,
        sizes.seat.shoulder,
        train.shaft.throws_length / 2,
        train.shaft.form == GEAR,
    )
    clutch, brake = (
        flywheel + 1.5 * wheel.width + 0.05 * belts.diameters[1],
        side.brake + 0.25 * brake_case(sizes).outside,
    )
    for number, (x, support) in enumerate(zip(xs, train.supports, strict=True)):
        last = number == len(xs) - 1
        start = brake if last else side.plane(number)[1] if number in head.outer_stages else head.wheels
        end, name = clutch if last else head.wheels, roman(number + 1)
        if number or geared:
            yield symbols.Shaft(x, -start, end, name)
        else:
            yield from (own.Line(x, -start, -half), symbols.Shaft(x, half, end, name))
        middle = head.inside + support.length / 2 if support.flanged else head.bush_end(number) - support.length / 2
        yield from (own.PlainBearing(x, way * middle, not support.bush) for way in (-1, 1))
    for index, stage in enumerate(train.stages):
        ys = (
            [way * (train.span - stage.pair.pinion.width) / 2 for way in (1, -1)]
            if stage.twin
            else [-sum(side.plane(index)) / 2]
        )
        for count, y in enumerate(ys):
            yield symbols.Gear(xs[index], y, stage.pair.wheel, 0 if count else 2 * index + 1, stage.twin)
            yield symbols.Gear(xs[index + 1], y, stage.pair.pinion, 0 if count else 2 * index + 2)
        yield symbols.CentreDistance(xs[index], xs[index + 1], -head.wheels)
    text = phrase(
        "scheme.slide", stroke=sizes.duty.stroke.value, n=round(press.record["drive.strokes_per_minute"].value, 1)
    )
    yield from _mechanism(press, text)
    motor, x = sizes.seat.motor, xs[-1] + belts.centre_distance
    words = phrase("scheme.belts", d1=belts.diameters[0], d2=belts.diameters[1], z=belts.count)
    y = flywheel + belts.rim_width / 2
    yield own.Flywheel(
        xs[-1],
        x,
        y,
        belts.diameters,
        (belts.rim_width, wheel.width),
        words,
        phrase("scheme.flywheel", inertia=round(press.record["flywheel.inertia"].value)),
    )
    yield symbols.Shaft(x, flywheel - 0.3 * motor.mounting.diameter, y + 0.7 * belts.rim_width + 30, roman(len(xs) + 1))
    yield symbols.Motor(
        x,
        flywheel - 0.3 * motor.mounting.diameter,
        1.3 * motor.mounting.diameter,
        phrase("scheme.motor", power=motor.power, n=motor.speed),
    )
    yield own.Discs(
        xs[-1],
        clutch,
        DiscCase(sizes.clutch, False).cavity,
        y - belts.rim_width / 2 + wheel.width,
        phrase("part.clutch"),
    )
    diameter = sizes.brake.diameter if isinstance(sizes.brake, BandBrake) else sizes.brake.pack.outside
    yield own.Discs(xs[-1], -brake, diameter, None, phrase("part.brake"))


def _mechanism(press: SizedPress, text: Phrase) -> Iterator[Symbol]:
    head, design, record = press.sizes.head, press.sizes.duty.design, press.record
    shaft, slide, clear = head.train.shaft, head.works.slide, 1.25 * head.train.inner_wheel
    reach, half, geared = (
        max(abs(head.works.shaft) - slide.height / 2, clear),
        shaft.throws_length / 2,
        shaft.form == GEAR,
    )
    if not isinstance(design, CrankPress):
        reach, yoke = max(0.5 * reach, clear, 4 * shaft.radius), "crank.tilt" in record.steps
        trunk, middle = (
            0.6 * record["crank.return_length"].value if "crank.return_length" in record.steps else 0,
            half / 2.5,
        )
        yield own.Crank(0, middle, shaft.radius, reach, yoke=yoke)
        for side in (-1, 1):
            yield own.Crank(side * (half + middle) / 2, (half - middle) / 2, shaft.radius, -trunk or reach, yoke=yoke)
        outer = phrase("scheme.outer_slide", phase=round(record["twist.phase"].value, 1))
        screw = phrase("scheme.steep_screw", lead=record["screw.lead"].value, starts=record["screw.starts"].value)
        yield own.TwinRam(-reach, half + 60, slide.height, text, (half + middle) / 2, outer, screw, trunk)
    elif design.mechanism == "knuckle":
        largest = max((stage.pair.wheel.tooth.pitch_diameter for stage in head.train.stages), default=0)
        reach = max(record["crank.rod_length"].value, largest / 2 + slide.depth / 3)
        yield own.Crank(0, half, shaft.radius, reach)
        yield own.Knee(-reach, slide.depth / 3, slide.height / 2, text, record["crank.link_length"].value)
    else:
        yield own.Crank(0, half, max(shaft.radius, shaft.sweep * geared), reach, geared, design.mechanism == "yoke")
        yield own.Ram(-reach, slide.width / 2, slide.height / 2, text)
