"""What the point machine's assembly drawings and its kinematic diagram show."""

from collections.abc import Iterator
from itertools import pairwise

from mechdraft.assemblies.fits import bearing_fits, centre_distance, fit
from mechdraft.assemblies.point_machine import case as casing
from mechdraft.assemblies.point_machine.clutch import SEAT_FIT
from mechdraft.assemblies.point_machine.gate import GATE_FIT, GUIDE_FIT, GateBar
from mechdraft.assemblies.point_machine.layout import Layout
from mechdraft.assemblies.point_machine.main_shaft import STOP_FIT
from mechdraft.calc.elements.shaft.steps import starts
from mechdraft.calc.machines.point_machine.clutch_shaft import BUSH_WALL
from mechdraft.calc.machines.point_machine.main_shaft import RING_END, WHEEL_PLAY
from mechdraft.drafting.diagrams import symbols
from mechdraft.drafting.diagrams.symbols import Scheme
from mechdraft.drafting.features import Cylinder, Diameter, Drawing, Feature, Guide, Length, View
from mechdraft.language import phrase, roman
from mechdraft.parts.shafts.stepped import BORE_FIT, BUSH_BORE_FIT, BUSH_FIT, HUB_SEAT_FIT, RUNNING_FIT
from mechdraft.shapes.vectors import X, Y, Z, minus

KEYED_FIT, RUNNING = f"{BORE_FIT}/{SEAT_FIT}", f"{BUSH_BORE_FIT}/{RUNNING_FIT}"


def reducer_drawing(layout: Layout) -> Drawing:
    s, housing, xs = layout.sizes, layout.housing, layout.xs
    first, second, third, wall = s.first, s.second, s.third, housing.width
    (start, end), bolts, sole = housing.ends, housing.foot_bolts, -housing.height
    wheel, running = s.pairs[0].wheel, third.steps[2]
    features: list[Feature] = [
        *(centre_distance("main", a, b, 0, Z) for a, b in pairwise(xs[:3])),
        Length((start, 0, 0), (end, 0, 0), X, minus(Z), view="main", reference=True),
        Length((bolts[0].real, 0, sole), (bolts[-1].real, 0, sole), X, minus(Z), view="main", reference=True),
        Length((housing.left - housing.wall, 0, sole), (start, 0, 0), Z, minus(X), view="main", reference=True),
        Length((housing.right, 0, sole), (xs[2], 0, housing.depth + housing.wall), Z, X, view="main", reference=True),
        Length((xs[2], third.start, 0), (xs[2], layout.third_edges[-1], 0), Y, X, view="plan", reference=True),
        Length(
            (0, first.start, 0), (0, first.start + first.steps[0].length, 0), Y, minus(X), view="plan", reference=True
        ),
        Length((0, bolts[0].imag, sole), (0, bolts[1].imag, sole), Y, minus(Z), view="side", reference=True),
        fit(0, first.start, first.steps[0].length, first.steps[0].diameter, SEAT_FIT),
        *bearing_fits(0, first.bearing, wall, -first.bearing.width),
        *bearing_fits(xs[1], second.bearing, wall, -second.bearing.width),
        *bearing_fits(xs[2], third.bearing, wall, wall),
        *bearing_fits(xs[2], third.hub_bearing, -third.hub_bearing.width, -third.hub_bearing.width),
        fit(xs[2], layout.third_edges[2], third.drum_length, third.drum_seat, KEYED_FIT),
        fit(
            xs[2],
            0,
            third.wheel_start + s.pairs[1].wheel.width,
            running.diameter + 2 * BUSH_WALL,
            f"{BORE_FIT}/{BUSH_FIT}",
        ),
        fit(
            xs[1],
            wall - second.wall_gap - wheel.width,
            wheel.width,
            second.steps[1].diameter,
            f"{BORE_FIT}/{HUB_SEAT_FIT}",
        ),
        fit(xs[2], 0, third.wheel_start + s.pairs[1].wheel.width, running.diameter, RUNNING),
        fit(xs[2], layout.third_edges[1], third.steps[1].length, third.steps[1].diameter, KEYED_FIT),
    ]
    views = (
        View("main", X, Z),
        View("plan", X, Y, "below", (0, 0, 0), parent="main"),
        View("side", minus(Y), Z, "right"),
    )
    ratio = s.pairs[0].ratio * s.pairs[1].ratio
    data = (
        phrase("data.ratio", u=round(ratio, 2)),
        phrase("data.input_speed", n=s.motor.speed),
        phrase("data.output_torque", torque=round(s.drive.torques[2].value, 1)),
    )
    notes = (
        phrase("requirement.seal_split"),
        phrase("requirement.end_play"),
        phrase("requirement.grease"),
        phrase("requirement.set_clutch", torque=round(s.drive.slip_torque.value)),
    )
    return Drawing(views, tuple(features), notes=notes, data=data, paper="A1")


def machine_drawing(layout: Layout, case: casing.Case, bar: GateBar) -> Drawing:
    s, xs, edges, y, rim = layout.sizes, layout.xs, layout.main_edges, layout.gate_y, case.rim
    main, frame, anchors, sole = s.main, s.motor.mounting, case.anchors, case.sole
    tips, half_stroke = -s.rack.axis_to_tips, s.design.stroke / 2
    head, under = xs[3] + bar.head, tips - bar.height
    lug_ends = [case.inside.bottom - casing.WALL - casing.LUG_REACH, case.inside.top + casing.WALL + casing.LUG_REACH]
    left, right, front = case.inside.left, case.inside.right, case.inside.bottom
    holes = [(at.real, at.imag, sole) for at in anchors]
    features: list[Feature] = [
        Length((0, lug_ends[0], sole), (0, lug_ends[1], sole), Y, minus(Z), view="main", reference=True),
        Length(holes[0], holes[1], Y, minus(Z), view="main", reference=True),
        Length((0, y, under), holes[1], Y, minus(Z), view="main", reference=True),
        Length(
            (0, lug_ends[0], sole), (0, front + casing.LID_BEND, case.top), Z, minus(Y), view="main", reference=True
        ),
        Length((rim.left, y, casing.RIM_TOP), (head + half_stroke, y, tips), X, Z, view="gate", reference=True),
        Length(
            (head - half_stroke, y, under),
            (head + half_stroke, y, under),
            X,
            minus(Z),
            view="gate",
            suffix=phrase("size.stroke"),
        ),
        Length((right, y, sole), (head + half_stroke, y, tips - bar.height / 2), Z, X, view="gate", reference=True),
        Length((left, y, sole), (0, y, 0), Z, minus(X), view="rear", reference=True),
        centre_distance("plan", xs[2], xs[3], layout.third_edges[-1], Y),
        Length(holes[0], holes[2], X, minus(Y), view="plan", reference=True),
        Diameter(
            Cylinder(
                (anchors[2].real, anchors[2].imag, sole),
                (anchors[2].real, anchors[2].imag, 0),
                casing.ANCHOR.clearance,
                True,
            ),
            view="plan",
            count=4,
            reference=True,
        ),
        fit(0, layout.motor_y, frame.shaft_length, frame.shaft, KEYED_FIT),
        fit(xs[3], edges[0] + RING_END, s.pairs[2].wheel.width, main.steps[0].diameter, RUNNING),
        fit(xs[3], edges[1], main.steps[1].length, main.steps[1].diameter, KEYED_FIT),
        *bearing_fits(xs[3], main.bearing, edges[6], edges[3] - main.bearing.width),
        fit(
            xs[3] + main.dog.stop_circle / 2,
            edges[0] + RING_END,
            s.pairs[2].wheel.width,
            main.dog.stop_diameter,
            f"{BORE_FIT}/{STOP_FIT}",
        ),
        Length(
            (head, y - bar.mesh.rack_width / 2, 0),
            (head, y + bar.mesh.rack_width / 2, 0),
            Y,
            X,
            view="plan",
            fit=f"{GUIDE_FIT}/{GATE_FIT}",
        ),
    ]
    positions = [
        Guide("gate", ((start, y, tips), (end, y, tips), (end, y, under), (start, y, under)), "phantom")
        for start, end in ((head, head + half_stroke), (head - half_stroke, head - half_stroke))
    ]
    views = (
        View("main", Y, Z),
        View("plan", Y, minus(X), "below", (0, 0, 0), parent="main"),
        View("rear", X, Z, "free", (0, front + 6, 0), parent="main"),
        View("gate", X, Z, "free", (0, y, 0), parent="plan"),
    )
    gate_speed = s.drive.gate_speed.value
    data = (
        phrase("data.gate_force", force=round(s.drive.gate_force.value)),
        phrase("data.stroke", stroke=s.design.stroke),
        phrase("data.gate_speed", speed=round(gate_speed, 3), time=round(s.drive.throw_time.value, 1)),
        phrase("data.ratio", u=round(s.pairs[0].ratio * s.pairs[1].ratio * s.pairs[2].ratio, 2)),
        phrase("data.motor", power=s.motor.power, n=s.motor.speed),
    )
    notes = (
        phrase("requirement.align_motor"),
        phrase("requirement.set_backlash", backlash=s.pairs[2].pinion.tooth.thinning),
        phrase("requirement.open_gears"),
        phrase("requirement.gate_runs_free"),
    )
    return Drawing(views, tuple(features), tuple(positions), notes, data=data, paper="A1")


def scheme(layout: Layout) -> Scheme:
    return Scheme(tuple(_symbols(layout)))


def _symbols(layout: Layout) -> Iterator[symbols.Symbol]:
    s, xs, housing, third, main = layout.sizes, layout.xs, layout.housing, layout.third_edges, layout.main_edges
    wall, frame = housing.width, s.motor.mounting
    first = [s.first.start + edge for edge in starts(s.first.steps)]
    coupling = s.first.start - layout.slider_length / 2
    yield symbols.Motor(
        0, layout.motor_y, 0.36 * frame.diameter, phrase("scheme.motor", power=s.motor.power, n=s.motor.speed)
    )
    yield symbols.Coupling(0, coupling, layout.motor_y, phrase("scheme.coupling"))
    spans = ((coupling + 3, wall + 16), (-16.0, wall + 16), (third[0] + 10, third[-1]), (main[0], main[-1] + 4))
    for index, (x, span) in enumerate(zip(xs, spans, strict=True)):
        yield symbols.Shaft(x, *span, roman(index + 1))
    for x in xs[:3]:
        yield from (symbols.Bearing(x, y) for y in (-8.0, wall + 8))
    yield from (
        symbols.Bearing(xs[3], y) for y in (main[3] - s.main.bearing.width / 2, main[6] + s.main.bearing.width / 2)
    )
    yield symbols.Casing(housing.left, -8, housing.right, wall + 8)
    middles = ((first[3] + first[4]) / 2, s.third.wheel_start + s.pairs[1].wheel.width / 2, (third[4] + third[5]) / 2)
    for index, (pair, y) in enumerate(zip(s.pairs, middles, strict=True)):
        yield symbols.Gear(xs[index], y, pair.pinion, 2 * index + 1)
        yield symbols.Gear(xs[index + 1], y, pair.wheel, 2 * index + 2, loose=index > 0)
        yield symbols.CentreDistance(xs[index], xs[index + 1], min(spans[index][1], spans[index + 1][1]))
    yield symbols.Clutch(
        xs[2], third[2] - 10, s.third.wheel_start, s.third.drum_diameter * 0.7, phrase("scheme.clutch")
    )
    yield symbols.Dog(xs[3], main[1] - WHEEL_PLAY, s.main.dog.stop_circle, phrase("scheme.dog"))
    yield symbols.Gear(xs[3], layout.gate_y, s.rack.pinion, 7)
    yield symbols.Rack(
        xs[3],
        layout.gate_y,
        s.rack.pinion,
        s.rack.pinion.tooth.pitch_diameter / 2 + 36,
        8,
        phrase("scheme.gate", stroke=s.design.stroke),
    )
