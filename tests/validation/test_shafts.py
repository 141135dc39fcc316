"""A shaft's stresses, stiffness and bearing loads, against the closed forms of the strength of materials.

Each expected value is worked here from the shaft's inputs, with none of the product's code.
"""

import cmath
import math

import numpy as np
import pytest

from tests.aids.designs import calculated, example

E, DENSITY = 210_000, 7850
JOURNAL = {"diameter": 40, "length": 15, "bearing": True}
SPAN, INERTIA = 420, math.pi * 40**4 / 64


def shaft(steps, loads, **fields):
    return calculated({"kind": "shaft", "steps": steps, "loads": loads, "speed": 100} | fields).record


def plain(loads, **fields):
    """All but uniform, with its bearings' middles at 7.5 and 427.5 mm."""
    return shaft([JOURNAL, {"diameter": 40.01, "length": 405}, JOURNAL], loads, **fields)


def test_bending_thrust_and_torsion_add_by_the_greatest_shear():
    loads = [{"at": 217.5, "vertical": 1200, "horizontal": 1600}, {"at": 100, "axial": 9000}]
    record = plain(loads, torque=300, torque_between=[100, 300])
    normal = 2000 * SPAN / 4 / (0.1 * 40**3) + 9000 / (math.pi * 20**2)
    shear = 300_000 / (0.2 * 40**3)
    assert record["shaft.equivalent_stress"].value == pytest.approx(math.sqrt(normal**2 + 4 * shear**2), rel=0.002)


def test_a_thrust_stresses_only_the_length_between_it_and_the_bearing_that_holds_it():
    steps = [{"diameter": 10, "length": 30}, JOURNAL, {"diameter": 50, "length": 100}, JOURNAL]
    on_the_neck = shaft(steps, [{"at": 5, "axial": 8000}])
    beyond_it = shaft(steps, [{"at": 60, "axial": 8000}])
    assert on_the_neck["shaft.equivalent_stress"].value == pytest.approx(8000 / (math.pi * 5**2))
    assert beyond_it["shaft.equivalent_stress"].value == pytest.approx(8000 / (math.pi * 20**2))


def test_fatigue_at_a_bearings_fit_follows_the_textbook_method():
    """The fit's factor for 40 mm and 780 MPa is 2.751 * 1.397 = 3.84. The overhang is 200 mm."""
    steps = [{"diameter": 39, "length": 20}, JOURNAL | {"length": 200}, {"diameter": 60, "length": 300}, JOURNAL]
    record = shaft(steps, [{"at": 12.5, "vertical": 1500}], torque=200, torque_between=[0, 400], life=100)
    bending, pulse = 1500 * 200 / (math.pi * 40**3 / 32), 200_000 / (math.pi * 40**3 / 16)
    in_bending = 0.43 * 780 / (3.84 * bending)
    in_torsion = 0.58 * 0.43 * 780 / ((0.6 * 3.84 + 0.4 + 0.1) * pulse / 2)
    assert record["shaft.fatigue_safety"].value == pytest.approx((in_bending**-2 + in_torsion**-2) ** -0.5, rel=0.002)


def test_a_thick_blank_is_weaker():
    """Chernavsky's table 3.3: steel 45 yields at 440 MPa in blanks up to 90 mm, and at 340 beyond 120."""
    thick = shaft([JOURNAL, {"diameter": 130, "length": 405}, JOURNAL], [{"at": 200, "vertical": 100}])
    assert plain([{"at": 200, "vertical": 100}])["shaft.allowable_stress"].value == pytest.approx(440 / 1.5 / 2.2)
    assert thick["shaft.allowable_stress"].value == pytest.approx(340 / 1.5 / 2.2)


def test_an_overhangs_sag_is_that_of_a_uniform_beam():
    steps = [{"diameter": 39.99, "length": 200}, JOURNAL, {"diameter": 40.01, "length": 405}, JOURNAL]
    record, reach = shaft(steps, [{"at": 0, "vertical": 500}]), 207.5
    sag = 500 * reach**2 * (reach + SPAN) / (3 * E * INERTIA)
    assert record["shaft.end_deflection"].value == pytest.approx(sag, rel=0.003)


def test_the_critical_speed_of_a_bare_shaft_is_that_of_a_uniform_beam():
    per_length = DENSITY * math.pi * 0.02**2
    first_mode = (math.pi / 0.42) ** 2 * math.sqrt(E * 1e6 * INERTIA * 1e-12 / per_length)
    found = plain([{"at": 200, "vertical": 1}])["shaft.critical_speed"].value
    assert found == pytest.approx(first_mode * 30 / math.pi, rel=0.003)


def test_the_critical_speed_under_a_disc_is_that_of_a_mass_on_a_spring():
    stiffness, own = 1000 * 48 * E * INERTIA / SPAN**3, DENSITY * math.pi * 0.02**2 * 0.42
    found = plain([{"at": 217.5, "vertical": 1, "mass": 80}])["shaft.critical_speed"].value
    assert found == pytest.approx(math.sqrt(stiffness / (80 + 17 / 35 * own)) * 30 / math.pi, rel=0.003)


def test_the_static_load_is_that_of_iso_76_at_the_peak():
    record = plain([{"at": 217.5, "vertical": 2000, "axial": 3000}], overload=2)
    assert record["shaft.bearing_static_load"].value == pytest.approx(2 * (0.6 * 1000 + 0.5 * 3000))


def shortest_life(sizes, index, torque, speed):
    """Try both directions of running and 72 of the overhung force, by vector statics and the makers' rule."""
    own = sizes.shafts[index]
    a, b = (own.place(support.position) for support in own.supports)
    bearing, lives = own.bearing, []
    for spin in (1, -1):
        for degrees in range(0, 360, 5):
            loads = []
            for seated, side in ((own.pinion, 1), (own.wheel, -1)):
                if seated:
                    radius, helix = seated.gear.tooth.pitch_diameter / 2, math.radians(seated.gear.tooth.helix)
                    towards = np.array([side, 0, 0])
                    square = np.cross([0, 1, 0], towards) - np.array([0, math.tan(helix), 0])
                    force = -side * spin * square - towards * math.tan(math.radians(20)) / math.cos(helix)
                    loads.append((np.array([side * radius, seated.y - a, 0]), 1000 * torque / radius * force))
            if own.free_end:
                end = cmath.rect(own.end_force, math.radians(degrees))
                loads.append((np.array([0, own.middle_of(own.free_end) - a, 0]), np.array([end.real, 0, end.imag])))
            total, about_a = sum(force for _, force in loads), sum(np.cross(at, force) for at, force in loads)
            at_b = complex(-about_a[2], about_a[0]) / (b - a)
            radial = abs(complex(total[0], total[2]) - at_b), abs(at_b)
            own_a, own_b = (0.6 * load / bearing.high_thrust for load in radial)
            for load, axial in zip(radial, (max(own_a, own_b - total[1]), max(own_b, own_a + total[1])), strict=True):
                equivalent = 0.4 * load + bearing.high_thrust * axial if axial > bearing.e * load else load
                lives.append((bearing.dynamic / (1.2 * equivalent)) ** (10 / 3) * 1e6 / (60 * speed))
    return min(lives)


@pytest.mark.parametrize(
    "duty",
    [
        {},
        {"output_torque": 4000, "input_speed": 2900, "ratio": 20, "steels": "hardened"},
        {"output_torque": 300, "input_speed": 960, "ratio": 4, "helix_angle": 18},
    ],
)
def test_no_direction_of_running_or_of_the_overhung_force_gives_a_shorter_life(duty):
    """Ours may be shorter still: it takes the worst direction for each support at once, as the textbooks do."""
    calculation = calculated(example("reducer", **duty))
    for index in range(len(calculation.sizes.shafts)):
        torque, speed, life = (
            calculation.record[f"shaft{index + 1}.{leaf}"].value for leaf in ("torque", "speed", "bearing_life")
        )
        assert 0.65 < life / shortest_life(calculation.sizes, index, torque, speed) < 1.001


def test_the_overhung_forces_are_those_of_gost_16162_unless_given():
    def forces(**fields):
        return [each.end_force for each in calculated(example("reducer", **fields)).sizes.shafts if each.free_end]

    assert forces(output_torque=400, ratio=20) == pytest.approx([50 * (20 / 0.97**2) ** 0.5, 250 * 20])
    assert forces(output_torque=400, ratio=4) == pytest.approx([80 * (100 / 0.97) ** 0.5, 125 * 20])
    assert forces(input_load=900, output_load="2 kN") == [900, 2000]
