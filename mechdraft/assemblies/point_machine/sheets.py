"""What the point machine's assembly drawings show."""

import math
from itertools import pairwise

from mechdraft.assemblies.fits import bearing_fits, centre_distance, fit
from mechdraft.assemblies.point_machine import case as casing
from mechdraft.assemblies.point_machine.clutch import SEAT_FIT
from mechdraft.assemblies.point_machine.gate import GATE_FIT, GUIDE_FIT, GateBar
from mechdraft.assemblies.point_machine.layout import Layout
from mechdraft.assemblies.point_machine.main_shaft import STOP_FIT
from mechdraft.calc.machines.point_machine.clutch_shaft import BUSH_WALL
from mechdraft.calc.machines.point_machine.main_shaft import RING_END
from mechdraft.drafting.features import Cylinder, Diameter, Drawing, Feature, Guide, Length, View
from mechdraft.language import phrase
from mechdraft.parts.shafts.stepped import BORE_FIT, BUSH_BORE_FIT, BUSH_FIT, HUB_SEAT_FIT, RUNNING_FIT
from mechdraft.shapes.vectors import X, Y, Z, minus

KEYED_FIT, RUNNING = f"{BORE_FIT}/{SEAT_FIT}", f"{BUSH_BORE_FIT}/{RUNNING_FIT}"


def reducer_drawing(layout: Layout) -> Drawing:
    s, housing, xs = layout.sizes, layout.housing, layout.xs
    first, second, third, wall = s.first, s.second, s.third, housing.width
    (start, end), bolts, sole = housing.ends, housing.foot_bolts, -housing.height
    wheel, running, clutch_seat = s.gearing.fast.pair.wheel, third.steps.bush_seat, third.steps.clutch_seat
    features: list[Feature] = [
        *(centre_distance("main", a, b, 0, Z) for a, b in pairwise(xs[:3])),
        Length((start, 0, 0), (end, 0, 0), X, minus(Z), view="main", reference=True),
        Length((bolts[0].real, 0, sole), (bolts[-1].real, 0, sole), X, minus(Z), view="main", reference=True),
        Length((housing.left - housing.wall, 0, sole), (start, 0, 0), Z, minus(X), view="main", reference=True),
        Length((housing.right, 0, sole), (xs[2], 0, housing.depth + housing.wall), Z, X, view="main", reference=True),
        Length((xs[2], third.start, 0), (xs[2], s.third.end, 0), Y, X, view="plan", reference=True),
        Length(
            (0, first.start, 0),
            (0, first.start + first.steps.coupling_seat.length, 0),
            Y,
            minus(X),
            view="plan",
            reference=True,
        ),
        Length((0, bolts[0].imag, sole), (0, bolts[1].imag, sole), Y, minus(Z), view="side", reference=True),
        fit(0, first.start, first.steps.coupling_seat.length, first.steps.coupling_seat.diameter, SEAT_FIT),
        *bearing_fits(0, first.bearing, wall, -first.bearing.width),
        *bearing_fits(xs[1], second.bearing, wall, -second.bearing.width),
        *bearing_fits(xs[2], third.bearing, wall, wall),
        *bearing_fits(xs[2], third.hub_bearing, -third.hub_bearing.width, -third.hub_bearing.width),
        fit(xs[2], third.start_of(running), third.drum_length, third.drum_seat, KEYED_FIT),
        fit(
            xs[2],
            0,
            third.wheel_start + s.gearing.middle.pair.wheel.width,
            running.diameter + 2 * BUSH_WALL,
            f"{BORE_FIT}/{BUSH_FIT}",
        ),
        fit(
            xs[1],
            wall - second.wall_gap - wheel.width,
            wheel.width,
            second.steps.wheel_seat.diameter,
            f"{BORE_FIT}/{HUB_SEAT_FIT}",
        ),
        fit(xs[2], 0, third.wheel_start + s.gearing.middle.pair.wheel.width, running.diameter, RUNNING),
        fit(xs[2], third.start_of(clutch_seat), clutch_seat.length, clutch_seat.diameter, KEYED_FIT),
    ]
    views = (
        View("main", X, Z),
        View("plan", X, Y, "below", (0, 0, 0), parent="main"),
        View("side", minus(Y), Z, "right"),
    )
    ratio = s.gearing.fast.pair.ratio * s.gearing.middle.pair.ratio
    data = (
        phrase("data.ratio", u=round(ratio, 2)),
        phrase("data.input_speed", n=s.motor.speed),
        phrase("data.output_torque", torque=round(s.kinematics.clutch_torque.value, 1)),
    )
    notes = (
        phrase("requirement.seal_split"),
        phrase("requirement.end_play"),
        phrase("requirement.grease"),
        phrase("requirement.set_clutch", torque=round(s.kinematics.slip_torque.value)),
    )
    return Drawing(views, tuple(features), notes=notes, data=data, paper="A1")


def machine_drawing(layout: Layout, case: casing.Case, bar: GateBar) -> Drawing:
    s, xs, y, rim = layout.sizes, layout.xs, layout.gate_y, case.rim
    near_pedestal, far_pedestal = layout.pedestal_faces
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
        centre_distance("plan", xs[2], xs[3], s.third.end, Y),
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
        fit(0, s.motor_shoulder, frame.shaft_length, frame.shaft, KEYED_FIT),
        fit(xs[3], main.start + RING_END, s.gearing.slow.pair.wheel.width, main.steps.bush_seat.diameter, RUNNING),
        fit(
            xs[3],
            main.start_of(main.steps.dog_seat),
            main.steps.dog_seat.length,
            main.steps.dog_seat.diameter,
            KEYED_FIT,
        ),
        *bearing_fits(xs[3], main.bearing, far_pedestal, near_pedestal - main.bearing.width),
        fit(
            xs[3] + main.dog.stop_circle / 2,
            main.start + RING_END,
            s.gearing.slow.pair.wheel.width,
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
    gate_speed = s.kinematics.gate_speed.value
    data = (
        phrase("data.gate_force", force=round(s.kinematics.gate_force.value)),
        phrase("data.stroke", stroke=s.design.stroke),
        phrase("data.gate_speed", speed=round(gate_speed, 3), time=round(s.kinematics.throw_time.value, 1)),
        phrase("data.ratio", u=round(math.prod(pair.ratio for pair in s.pairs), 2)),
        phrase("data.motor", power=s.motor.power, n=s.motor.speed),
    )
    notes = (
        phrase("requirement.align_motor"),
        phrase("requirement.set_backlash", backlash=s.gearing.slow.pair.pinion.tooth.thinning),
        phrase("requirement.open_gears"),
        phrase("requirement.gate_runs_free"),
    )
    return Drawing(views, tuple(features), tuple(positions), notes, data=data, paper="A1")
