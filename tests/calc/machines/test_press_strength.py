"""A press's stresses and limits, each against a derivation from the sizes of its pieces."""

import math
from functools import cache

import numpy as np
import pytest

from mechdraft.assemblies.press.construction.gibs import Gibs
from mechdraft.assemblies.press.construction.press import construct
from mechdraft.shapes.turned.body import Turned
from mechdraft.standards.splines import LARGEST_SPLINE
from tests.aids.designs import calculated, example

NAMES = "crank-press", "crank-press-closed", "crank-press-knuckle", "torsion-press"


@cache
def press_of(name, **fields):
    calculation = calculated(example(name, **fields))
    return {key: step.result.value for key, step in calculation.record.steps.items()}, construct(calculation.sizes)


def piece(press, id):
    return next(each for each in press.pieces if each.id == id)


@pytest.mark.parametrize("name", NAMES)
def test_the_counterbalance_lifts_all_that_hangs_on_it(name):
    found, press = press_of(name)
    hung = sum(each.mass for each in press.pieces if each.unit == "slide-unit")
    bore, rod = found["counterbalance.bore"], found["counterbalance.rod"]
    assert 2 * math.pi / 4 * (bore**2 - rod**2) * found["counterbalance.pressure"] > 1.3 * 9.81 * hung
    assert found["counterbalance.pressure"] <= 0.55


@pytest.mark.parametrize("name", NAMES)
def test_splines_are_rows_of_the_standard(name):
    """GOST 6033 and DIN 5480 have these modules, and leave one module and up to one more beyond the teeth's circle."""
    forms = (each.form for each in press_of(name)[1].pieces if isinstance(each.form, Turned))
    splines = {land.spline for form in forms for land in (*form.outside, *form.inside) if land.spline}
    small = [spline for spline in splines if spline.diameter <= LARGEST_SPLINE]
    assert len(small) >= 3
    for spline in small:
        assert spline.module in (0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
        assert 1 <= spline.diameter / spline.module - spline.teeth <= 2 + 1e-9


def test_the_gibs_are_checked_with_the_slide_let_right_down():
    """The pressure along the slide is linear, and holds the thrust and its moment. Two gibs share it."""
    found, press = press_of("crank-press")
    head, duty = press.sizes.head, press.sizes.duty
    face = head.slide_face - duty.adjustment
    gibs_start, _ = Gibs(duty, head).span
    at = np.linspace(gibs_start, face + found["slide.height"], 2001)
    middle, thrust = at.mean(), found["crank.guide_force"]
    moment = 1000 * found["rod.ball_moment"] + thrust * abs(face + head.mechanism.links.wrist_height - middle)
    per_length = thrust / np.ptp(at) + moment * (at - middle) / np.trapezoid((at - middle) ** 2, at)
    _, (back, front), _ = piece(press, "gib").form.bounds
    assert found["slide.guide_pressure"] == pytest.approx(per_length.max() / (2 * (front - back)), rel=1e-3)


def test_a_press_that_runs_on_takes_the_factors_of_an_automatic_one():
    """The textbook's safety is 1.7 against 1.3, and its equivalent load 1 against 0.8."""
    single, _ = press_of("crank-press", main_journal=160, stroke_use=0.5)
    running, _ = press_of("crank-press", main_journal=160, stroke_use=1)
    assert single["main_shaft.allowed_force_b"] / running["main_shaft.allowed_force_b"] == pytest.approx(
        1.7 / (1.3 * 0.8)
    )


@pytest.mark.parametrize("name", NAMES)
def test_the_flywheel_does_not_drag_the_motor_over_its_breakdown_torque(name):
    """By Kloss's formula with a breakdown torque of 2.2 times the rated one. The belts creep by 2 % more."""
    found, _ = press_of(name)
    breakdown = found["motor.slip"] * (2.2 + math.sqrt(2.2**2 - 1))
    slip = max(found["flywheel.slow_down"] / 100 - 0.02, 1e-6)
    assert slip < breakdown
    assert 2 / (slip / breakdown + breakdown / slip) <= 0.86


def test_the_screw_s_stress_at_its_hole_is_that_of_the_section_that_is_left():
    found, _ = press_of("crank-press")
    radius, hole = found["rod.neck"] / 2, found["rod.hole"]
    x, y = np.meshgrid(*2 * [np.arange(-radius, radius, 0.1) + 0.05])
    metal = (np.hypot(x, y) < radius) & (abs(y) > hole / 2)
    area, inertia = 0.01 * metal.sum(), 0.01 * (x[metal] ** 2).sum()
    net = found["crank.rod_force"] / area + 1000 * found["rod.moment"] * radius / inertia
    assert found["rod.hole_stress"] == pytest.approx(1.4 * net, rel=0.01)


def test_the_knee_pin_s_bending_is_that_of_a_beam_under_both_links():
    found, press = press_of("crank-press-knuckle")
    knee = press.sizes.head.mechanism.links.knee
    step = 0.1
    y = np.arange(-knee.upper_half_width, knee.upper_half_width, step) + step / 2
    pushed = np.where(abs(y) > knee.lower_half_width, -1, abs(y) > knee.rod_width / 2) * 6.3e6 / (2 * knee.cheek)
    moment = abs(np.cumsum(np.cumsum(pushed * step) * step)).max()
    assert found["knee.pin_stress"] == pytest.approx(moment / (math.pi * knee.pin**3 / 32), rel=0.002)


def test_the_splines_crushing_is_the_tooth_force_over_the_flanks_that_bear():
    found, press = press_of("crank-press")
    end = piece(press, "main-shaft").form.outside[0]
    spline = end.spline
    on_teeth = 2000 * found["crank.torque"] / (spline.module * spline.teeth)
    flanks = 0.75 * spline.teeth * 0.9 * spline.module * end.length
    assert found["main_shaft.spline_crushing"] == pytest.approx(on_teeth / flanks, rel=0.04)


def test_the_nut_s_dowels_hold_the_screw_s_torque():
    found, press = press_of("torsion-press")
    pins = next(each for each in press.mechanism.pieces if each.id == "dowel" and len(each.places) == 8)
    diameter, _ = pins.form.spec
    held = sum(math.hypot(*place.at[:2]) for place in pins.places) * math.pi / 4 * diameter**2
    assert found["nut.dowel_shear"] == pytest.approx(1000 * found["screw.torque"] / held, rel=1e-3)


def test_the_brake_s_posts_bend_under_its_torque_and_its_weight():
    found, press = press_of("torsion-press")
    mount = press.sizes.mount
    middle = np.mean(mount.centres)
    force = 1000 * press.sizes.brake.torque.value / sum(abs(at - middle) for at in mount.centres)
    force += found["brake_mount.weight"] / 4
    throat, length = 0.7 * found["brake_mount.weld_leg"], mount.end - press.sizes.head.half_width
    bending = force * length / (throat * math.pi * mount.diameter**2 / 4)
    shear = force / (throat * math.pi * mount.diameter)
    assert found["brake_mount.weld_stress"] == pytest.approx(math.hypot(bending, shear), rel=0.02)
    assert found["brake_mount.weight"] >= 9.81 * sum(each.mass for each in press.pieces if each.unit == "brake")


def test_a_combined_unit_s_springs_stop_the_press_and_its_piston_overcomes_them():
    found, press = press_of("crank-press")
    case = press.sizes.clutch_case
    coil = case.unit.springs
    rate = 78_500 * coil.wire**4 / (8 * (coil.diameter - coil.wire) ** 3 * int(coil.length / (1.5 * coil.wire)))
    springs = coil.count * coil.force
    worn_brake = springs - coil.count * rate * (case.unit.travel + 1.5)
    area = math.pi / 4 * (case.core.bore**2 - case.core.neck**2)
    radius = case.unit.pack.radius / 1000
    braking = 2 * case.brake_discs * 0.42 * radius * (worn_brake - 0.03 * area)
    driving = 2 * case.unit.pack.discs * 0.38 * radius * (0.9 * 0.55 * area - springs)
    assert braking >= 0.995 * found["brake.brake_torque"]
    assert driving >= found["clutch.torque"]


@pytest.mark.parametrize(("force", "part"), [(1e6, "ball-screw"), (1.1e6, "adjusting-motor")])
def test_a_ball_is_turned_by_hand_only_up_to_a_meganewton(force, part):
    ids = {each.id for each in press_of("crank-press", force=force)[1].pieces}
    assert ids & {"ball-screw", "adjusting-motor"} == {part}
    assert {"shank-clamp", "knockout-bar", "nipple"} <= ids
