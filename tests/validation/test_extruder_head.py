"""The head's stresses against separate derivations, from the sizes that are drawn.

Sections are summed over small elements and beams are integrated, where the calculation has closed forms.
"""

import math

import numpy as np
import pytest

from tests.aids.designs import calculated, example

DUTIES = [{}, {"screw_diameter": 140, "pressure": 14, "screw_speed": 30, "throughput": 400}]


@pytest.fixture(scope="module", params=DUTIES, ids=["example", "large"])
def case(request):
    calculation = calculated(example("extruder-drive", **request.param))
    values = {name: step.result.value for name, step in calculation.record.steps.items()}
    head, pressure = calculation.sizes.head, calculation.design.pressure
    return values, head, pressure, pressure * math.pi * head.screw.diameter**2 / 4


def section(outside, inside=0, slots=()):
    """The area, and the second moments about a diameter and about the axis. Each slot is (width, depth, side)."""
    edges = np.linspace(-outside / 2, outside / 2, 1601)
    x, y = np.meshgrid(*[(edges[1:] + edges[:-1]) / 2] * 2)
    radius = np.hypot(x, y)
    metal = (radius < outside / 2) & (radius > inside / 2)
    for width, depth, side in slots:
        metal &= ~((abs(y) < width / 2) & (side * x > outside / 2 - depth))
    cell = (outside / 1600) ** 2
    return cell * metal.sum(), cell * (y[metal] ** 2).sum(), cell * (radius[metal] ** 2).sum()


def greatest_shear_stress(normal, shear):
    """Twice the greatest shear, from the principal stresses."""
    low, high = np.linalg.eigvalsh([[normal, shear], [shear, 0]])
    return high - low


def test_the_core_the_shank_and_the_shoulder_of_the_screw(case):
    values, head, _, thrust = case
    screw, torque = head.screw, 1250 * head.screw.torque.value
    area, _, polar = section(screw.core_diameter)
    core = greatest_shear_stress(thrust / area, torque * screw.core_diameter / 2 / polar)
    assert values["screw.core_stress"] == pytest.approx(core, rel=0.002)
    key, d = screw.key.section, screw.shank_diameter
    dimple = (7, 3, -1) if d <= 50 else (8, 4, -1)
    _, _, polar = section(d, slots=[(key.width, key.shaft_depth, 1), dimple])
    assert values["screw.shank_shear"] == pytest.approx(torque * d / 2 / polar, rel=0.02)
    ring, _, _ = section(screw.seal.shaft - 3.2, d)
    assert values["screw.shoulder_pressure"] == pytest.approx(thrust / ring, rel=0.002)


def test_the_die_is_timoshenkos_simply_supported_plate(case):
    """At its centre the moment is (3 + 0.3) p a² / 16."""
    values, head, pressure, _ = case
    die = head.barrel.die
    moment = 3.3 * pressure * (die.diameter / 2) ** 2 / 16
    assert values["die.stress"] == pytest.approx(6 * moment / die.thickness**2 / (1 - die.hole / die.pitch), rel=0.003)


def test_the_barrels_wall_is_lames_tube(case):
    """The stresses are A ± B / r², with the pressure inside and none outside."""
    values, head, pressure, _ = case
    inner, outer = head.screw.diameter / 2, head.barrel.tube / 2
    a, b = np.linalg.solve([[1, -1 / inner**2], [1, -1 / outer**2]], [-pressure, 0])
    hoop, radial = a + b / inner**2, a - b / inner**2
    assert values["barrel.stress"] == pytest.approx(hoop - radial)


def test_the_barrel_as_a_cantilever(case):
    """The tube's weight and the hopper's are spread evenly in the calculation, which is on the safe side."""
    values, head, _, thrust = case
    barrel = head.barrel
    area, inertia, polar = section(barrel.tube, head.screw.diameter)
    moment = sum(weight.force * (weight.at - 10) for weight in barrel.weights)
    torque = 2.2 * 1250 * head.screw.torque.value
    stress = greatest_shear_stress(thrust / area + moment * barrel.tube / 2 / inertia, torque * barrel.tube / 2 / polar)
    assert values["barrel.root_stress"] == pytest.approx(stress, rel=0.003)

    span = barrel.length - 26
    xs = (np.arange(2000) + 0.5) * span / 2000
    body, die_end = barrel.weights
    moments = body.force / span * (span - xs) ** 2 / 2 + die_end.force * (die_end.at - 10 - xs)
    sag = (moments * (span - xs)).sum() * span / 2000 / (198_000 * inertia)
    assert values["barrel.sag"] == pytest.approx(sag, rel=0.003)
    assert body.at - 10 < span / 2


def test_the_barrels_bolts_and_flange(case):
    """The joint turns about its middle, so each bolt's share of the moment goes with its height."""
    values, head, _, thrust = case
    joint, moment = head.barrel.joint, head.barrel.weight.force * (head.barrel.weight.at - 10)
    heights = joint.circle / 2 * np.cos(np.arange(8) * math.pi / 4)
    pull = thrust / 8 + moment * heights.max() / (heights**2).sum()
    slide = 2.2 * 1250 * head.screw.torque.value / (8 * joint.circle / 2)
    preload = 1.3 * pull + 1.2 * slide / 0.2
    assert values["barrel_bolts.stress"] == pytest.approx(1.3 * preload / (math.pi / 4 * joint.bolt.core**2), rel=0.002)
    sector = math.pi * head.barrel.tube / 8
    bending = pull * (joint.circle - head.barrel.tube) / 2 / (sector * joint.thickness**2 / 6)
    assert values["barrel_bolts.flange_stress"] == pytest.approx(bending, rel=0.005)


def test_the_spindles_reactions_and_its_socket(case):
    """The coupling's force is turned to each of 72 directions, and the worst reaction is taken."""
    values, head, _, thrust = case
    unit, (mass, centre) = head.unit, head.screw.overhang
    rear, front = unit.rear_start + unit.rear.width / 2, unit.front_start + unit.front.width / 2
    torque, weight = 1.25 * head.screw.torque.value, 9.81 * mass
    coupling_at, weight_at = -6 - unit.end.length / 2, unit.screw_start + centre
    forces = 125 * math.sqrt(torque) * np.exp(2j * math.pi * np.arange(72) / 72)
    at_front = (forces * (coupling_at - rear) - 1j * weight * (weight_at - rear)) / (front - rear)
    at_rear = forces - 1j * weight - at_front
    assert values["rear_bearing.bearing_load"] == pytest.approx(abs(at_rear).max(), rel=0.002)
    assert values["front_bearing.bearing_load"] == pytest.approx(abs(at_front).max(), rel=0.002)

    bottom, outside = unit.screw_start - unit.socket_depth, values["socket.outside"]
    assert values["socket.inside"] >= head.screw.shank_diameter + 2 * head.screw.key.section.hub_depth
    area, inertia, polar = section(outside, values["socket.inside"])
    moment = abs(-1j * weight * (weight_at - bottom) - at_front * max(0, front - bottom)).max()
    stress = greatest_shear_stress(thrust / area + moment * outside / 2 / inertia, 500 * torque * outside / polar)
    assert stress * 0.997 <= values["socket.stress"] <= stress * 1.05


def test_the_thrust_bearings_life_and_static_load(case):
    values, head, _, thrust = case
    turns = 1e6 * (head.unit.thrust.dynamic / (1.2 * thrust)) ** (10 / 3)
    assert values["unit.bearing_life"] == pytest.approx(turns / (60 * head.screw.speed.value))
    assert values["unit.bearing_static_load"] == pytest.approx(2.2 * thrust)


def test_the_prop_balances_the_barrel_on_the_flanks_of_its_thread(case):
    values, head, _, _ = case
    prop, weight = head.prop, head.barrel.weight
    force = weight.force * (weight.at - 10) / (prop.at - 10)
    d, pitch = prop.nut.diameter, prop.nut.pitch
    flank, _, _ = section(d, d - 1.0825 * pitch)  # the nut's minor diameter, by ISO 724
    assert values["prop.thread_pressure"] == pytest.approx(force / (flank * prop.engagement / pitch), rel=0.02)
