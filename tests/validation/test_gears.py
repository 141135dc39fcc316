"""Gear pairs against published examples. The two standards are known to us second-hand.

- GOST 21354, annex 11: sizes within 0.02 %, rounded figures within 0.5 %, the contact stress within 3 %.
- ISO/TR 6336-30, example 1: geometry, force and cycles within 0.2 %, the contact stress within 3 %.
- A profile-shifted pair in KHK's handbook: geometry within 0.01 %.

`docs/validation.md` says why the stresses differ.
"""

import math

import pytest

from tests.aids.designs import calculated

GOST_21354_ANNEX_11 = {"module": 5, "teeth": [32, 64], "shift": [0, 0], "helix_angle": 16.25, "width": 60}
GOST_DUTY = {"torque": 1970, "speed": 1500, "life": 1000, "steels": "carburised"}
ISO_6336_30_EXAMPLE_1 = {"module": 8, "teeth": [17, 103], "shift": [0.145, 0], "helix_angle": 15.8, "width": 100}
ISO_DUTY = {"torque": 9000, "speed": 360, "life": 50_000, "steels": "carburised"}


def pair(fields):
    return calculated({"kind": "gear-pair"} | fields).record


def agrees(record, printed, within):
    assert {name: record[name].value for name in printed} == pytest.approx(printed, rel=within)


def test_the_example_of_gost_21354():
    record = pair(GOST_21354_ANNEX_11 | GOST_DUTY)
    sizes = {"mesh.centre_distance": 250, "pinion.pitch_diameter": 166.667, "wheel.pitch_diameter": 333.334}
    sizes |= {"pinion.tip_diameter": 176.667, "wheel.tip_diameter": 343.334, "mesh.transverse_pressure_angle": 20.76}
    agrees(record, sizes, 2e-4)
    rounded = {"mesh.contact_ratio": 1.64, "mesh.overlap_ratio": 1.07, "mesh.total_contact_ratio": 2.71}
    rounded |= {"pinion.virtual_teeth": 36.2, "wheel.virtual_teeth": 72.4, "mesh.pitch_speed": 13.1}
    rounded |= {"pinion.form_factor": 3.83, "wheel.form_factor": 3.65, "mesh.zone_factor": 2.41 / math.sqrt(2)}
    agrees(record, rounded, 0.005)
    agrees(record, {"mesh.contact_stress": 784}, 0.03)
    assert record.failures() == []


def test_the_first_example_of_iso_6336_30():
    record = pair(ISO_6336_30_EXAMPLE_1 | ISO_DUTY)
    printed = {"mesh.centre_distance": 500, "mesh.tangential_force": 127_352, "mesh.pitch_speed": 2.664}
    printed |= {"mesh.zone_factor": 2.39533 / math.sqrt(2), "mesh.contact_ratio_factor": 0.803, "wheel.cycles": 1.783e8}
    agrees(record, printed, 0.002)
    agrees(record, {"mesh.contact_stress": 1301.35}, 0.03)


def test_a_shifted_pair_of_khks_handbook():
    record = pair({"module": 3, "teeth": [12, 24], "shift": [0.6, 0.36], "width": 20})
    printed = {"mesh.working_pressure_angle": 26.0886, "mesh.centre_distance": 56.4999}
    printed |= {"pinion.tip_diameter": 44.84, "wheel.tip_diameter": 79.4, "pinion.root_diameter": 32.1}
    agrees(record, printed, 1e-4)
    assert "mesh.contact_stress" not in record.steps


def test_the_bending_stress_is_gost_21354s_but_for_the_factors_that_we_leave_out():
    """The print takes 25 635 N, K_F = 1.12 * 1.12 * 1.02, Y_β = 0.86 and Y_ε = 1 / 1.64, and gives 218 and 208 MPa."""
    record = pair(GOST_21354_ANNEX_11 | GOST_DUTY)
    ours = 2000 * 1970 / 166.667 * record["mesh.bending_load_factor"].value * (1 - 16.25 / 140)
    theirs = 25_635 * 1.12 * 1.12 * 1.02 * 0.86 / 1.64
    agrees(record, {"pinion.bending_stress": 218 * ours / theirs, "wheel.bending_stress": 208 * ours / theirs}, 0.02)


def test_the_grade_and_the_dynamic_load_are_gost_21354s():
    """At 13.1 m/s its example is of grade 7, with a dynamic load of 31.0 N/mm in contact and 46.6 in bending."""
    record = pair(GOST_21354_ANNEX_11 | GOST_DUTY)
    assert record["mesh.accuracy_grade"].value == 7
    impact = record["mesh.dynamic_load"].value
    assert (0.04 * impact, 0.06 * impact) == pytest.approx((31.0, 46.6), rel=0.01)


def test_a_spur_pairs_stresses_are_hertzs_and_lewiss():
    """With the form factor that textbooks tabulate for 20 teeth, 4.09, and the peak at twice the torque."""
    fields = {"module": 3, "teeth": [20, 60], "width": 40, "torque": 60, "speed": 100, "steels": "improved"}
    record, force, angle = pair(fields | {"overload": 2}), 2000, math.radians(20)
    in_contact, in_bending = (record[f"mesh.{kind}_load_factor"].value for kind in ("contact", "bending"))
    curvature = 1 / (30 * math.sin(angle)) + 1 / (90 * math.sin(angle))
    lines = 3 * 40 / (4 - 1.671)
    hertz = math.sqrt(force * in_contact / math.cos(angle) / lines * curvature * 215_000 / (2 * math.pi * (1 - 0.09)))
    lewis = 4.09 * force * in_bending / (40 * 3)
    agrees(record, {"mesh.contact_stress": hertz, "mesh.peak_contact_stress": hertz * math.sqrt(2)}, 0.01)
    agrees(record, {"pinion.bending_stress": lewis, "pinion.peak_bending_stress": 2 * lewis}, 0.015)


def test_the_fzg_pairs_radial_force_acts_at_the_working_pressure_angle():
    """Type C, at 91.5 mm: the pinion rolls on a radius of 36.6 mm at 22.44 degrees."""
    fields = {"module": 4.5, "teeth": [16, 24], "shift": [0.1817, 0.1715], "width": 14, "torque": 200, "speed": 1500}
    agrees(pair(fields), {"mesh.radial_force": 200 / 0.0366 * math.tan(math.radians(22.44))}, 0.001)
