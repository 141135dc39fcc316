"""What the point machine's assembly drawings show."""

import math
from itertools import pairwise

from mechdraft.assemblies.fits import bearing_fits, centre_distance, fit
from mechdraft.assemblies.point_machine import case as casing
from mechdraft.assemblies.point_machine.clutch import SEAT_FIT
from mechdraft.assemblies.point_machine.gate import GATE_FIT, GUIDE_FIT, GateBar
from mechdraft.assemblies.point_machine.layout import PointMachineLayout
from mechdraft.assemblies.point_machine.main_shaft import STOP_FIT
from mechdraft.calc.elements.bolted_joint import tightening_torque
from mechdraft.calc.machines.point_machine.case import ANCHOR, LUG_REACH, WALL
from mechdraft.calc.machines.point_machine.clutch_shaft import BUSH_WALL
from mechdraft.calc.machines.point_machine.intermediate_shaft import WHEEL_FIT
from mechdraft.calc.machines.point_machine.main_shaft import RING_END
from mechdraft.drafting.features import Cylinder, Diameter, Drawing, Feature, Guide, Length, View
from mechdraft.language import phrase
from mechdraft.parts.shafts.stepped import BORE_FIT, BUSH_BORE_FIT, BUSH_FIT, RUNNING_FIT
from mechdraft.shapes.vectors import X, Y, Z, minus

KEYED_FIT, RUNNING = f"{BORE_FIT}/{SEAT_FIT}", f"{BUSH_BORE_FIT}/{RUNNING_FIT}"


def reducer_drawing(layout: PointMachineLayout) -> Drawing:
    """Return the reducer's sheet: its views, its mounting sizes and the fits on its three shafts."""
    s, housing = layout.sizes, layout.housing
    first, second, third = s.first, s.second, s.third
    first_x, second_x, third_x, _ = layout.xs
    wall, sole = housing.width, -housing.height
    start, end = housing.ends
    left_front, left_back, _, right_back = housing.foot_bolts
    wheel, running, clutch_seat = s.gearing.fast.pair.wheel, third.steps.bush_seat, third.steps.clutch_seat
    features: list[Feature] = [
        *(centre_distance("main", a, b, 0, Z) for a, b in pairwise((first_x, second_x, third_x))),
        Length((start, 0, 0), (end, 0, 0), X, minus(Z), view="main", reference=True),
        Length((left_front.real, 0, sole), (right_back.real, 0, sole), X, minus(Z), view="main", reference=True),
        Length((housing.left - housing.wall, 0, sole), (start, 0, 0), Z, minus(X), view="main", reference=True),
        Length((housing.right, 0, sole), (third_x, 0, housing.depth + housing.wall), Z, X, view="main", reference=True),
        Length((third_x, third.start, 0), (third_x, s.third.end, 0), Y, X, view="plan", reference=True),
        Length(
            (0, first.start, 0),
            (0, first.start + first.steps.coupling_seat.length, 0),
            Y,
            minus(X),
            view="plan",
            reference=True,
        ),
        Length((0, left_front.imag, sole), (0, left_back.imag, sole), Y, minus(Z), view="side", reference=True),
        fit(0, first.start, first.steps.coupling_seat.length, first.steps.coupling_seat.diameter, SEAT_FIT),
        *bearing_fits(0, first.bearing, wall, -first.bearing.width),
        *bearing_fits(second_x, second.bearing, wall, -second.bearing.width),
        *bearing_fits(third_x, third.bearing, wall, wall),
        *bearing_fits(third_x, third.hub_bearing, -third.hub_bearing.width, -third.hub_bearing.width),
        fit(third_x, third.start_of(running), third.drum_length, third.drum_seat, KEYED_FIT),
        fit(
            third_x,
            0,
            third.wheel_start + s.gearing.middle.pair.wheel.width,
            running.diameter + 2 * BUSH_WALL,
            f"{BORE_FIT}/{BUSH_FIT}",
        ),
        fit(
            second_x,
            wall - second.wall_gap - wheel.width,
            wheel.width,
            second.steps.wheel_seat.diameter,
            f"{BORE_FIT}/{WHEEL_FIT}",
        ),
        fit(third_x, 0, third.wheel_start + s.gearing.middle.pair.wheel.width, running.diameter, RUNNING),
        fit(third_x, third.start_of(clutch_seat), clutch_seat.length, clutch_seat.diameter, KEYED_FIT),
    ]
    views = (
        View("main", X, Z),
        View("plan", X, Y, place="below", cut=(0, 0, 0), parent="main"),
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


def machine_drawing(layout: PointMachineLayout, case: casing.Case, bar: GateBar) -> Drawing:
    """Return the whole machine's sheet, with the gate outlined at both ends of its stroke."""
    s, y = layout.sizes, layout.gate_y
    *_, third_x, main_x = layout.xs
    near_pedestal, far_pedestal = layout.pedestal_faces
    main, frame = s.main, s.motor.mounting
    rim, sole = case.rim, case.sole
    tips, half_stroke = -s.rack.axis_to_tips, s.design.stroke / 2
    head, under = main_x + bar.head, tips - bar.height
    front_lug = case.inside.bottom - WALL - LUG_REACH
    back_lug = case.inside.top + WALL + LUG_REACH
    left, right, front = case.inside.left, case.inside.right, case.inside.bottom
    left_front, left_back, right_front, _ = ((at.real, at.imag, sole) for at in case.anchors)
    anchor_x, anchor_y, _ = right_front
    features: list[Feature] = [
        Length((0, front_lug, sole), (0, back_lug, sole), Y, minus(Z), view="main", reference=True),
        Length(left_front, left_back, Y, minus(Z), view="main", reference=True),
        Length((0, y, under), left_back, Y, minus(Z), view="main", reference=True),
        Length((0, front_lug, sole), (0, front + casing.LID_BEND, case.top), Z, minus(Y), view="main", reference=True),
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
        centre_distance("plan", third_x, main_x, s.third.end, Y),
        Length(left_front, right_front, X, minus(Y), view="plan", reference=True),
        Diameter(
            Cylinder(right_front, (anchor_x, anchor_y, 0), ANCHOR.clearance, internal=True),
            view="plan",
            count=4,
            reference=True,
        ),
        fit(0, s.motor_shoulder, frame.shaft_length, frame.shaft, KEYED_FIT),
        fit(main_x, main.start + RING_END, s.gearing.slow.pair.wheel.width, main.steps.bush_seat.diameter, RUNNING),
        fit(
            main_x,
            main.start_of(main.steps.dog_seat),
            main.steps.dog_seat.length,
            main.steps.dog_seat.diameter,
            KEYED_FIT,
        ),
        *bearing_fits(main_x, main.bearing, far_pedestal, near_pedestal - main.bearing.width),
        fit(
            main_x + main.dog.stop_circle / 2,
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
        View("plan", Y, minus(X), place="below", cut=(0, 0, 0), parent="main"),
        View("rear", X, Z, place="free", cut=(0, front + 6, 0), parent="main"),
        View("gate", X, Z, place="free", cut=(0, y, 0), parent="plan"),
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
        phrase("requirement.foot_bolts", d=ANCHOR.diameter, torque=tightening_torque(ANCHOR)),
    )
    return Drawing(views, tuple(features), tuple(positions), notes, data=data, paper="A1")
