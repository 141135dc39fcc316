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
