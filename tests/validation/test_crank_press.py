"""The crank press against its textbook and against presses on sale.

- A textbook of mechanical presses, known to us as a scan without its title page. It has no worked example, so its
  formulas for the torque are worked out here: the torque within 0.1 %, the nominal angle and the friction arm exactly.
- JH21-100A and JH31-400D in their maker's catalogue: the motor's power within a factor of 1.5, the height of 1.2 and
  the mass of 1.35.
"""

import math

import numpy as np
import pytest

from tests.aids.designs import calculated, example

OPEN, CLOSED, KNUCKLE = (example(f"crank-press{name}") for name in ("", "-closed", "-knuckle"))
PINNED = {"rated_distance": 5, "rod_ratio": 0.1, "main_journal": 140, "crank_pin": 210, "wrist_pin": 140}


def values(fields):
    record = calculated(fields).record
    return {name: record[name].value for name in record.steps}


def test_the_torque_by_the_textbooks_formulas():
    """Worked by hand for R = 70 and L = 700, with friction circles of 0.05 times each joint's radius."""
    found, angle = values(OPEN | PINNED), math.acos((70**2 + 765**2 - 700**2) / (2 * 70 * 765))
    ideal = 70 * (math.sin(angle) + 0.05 * math.sin(2 * angle))
    assert found["crank.nominal_angle"] == pytest.approx(math.degrees(angle))
    assert found["crank.friction_arm"] == pytest.approx(0.05 * (1.1 * 105 + 0.1 * 70 + 70))
    assert found["crank.torque"] == pytest.approx(1000 * (ideal + 9.625), rel=1e-3)


@pytest.mark.parametrize(("fields", "sold"), [(OPEN, (7.5, 3010, 9700)), (CLOSED, (55, 7250, 63_500))])
def test_a_press_is_near_the_size_of_one_on_sale(fields, sold):
    """JH21-100A and JH31-400D, from their maker's catalogue."""
    found = values(fields)
    ratios = np.array([found[name] for name in ("motor.power", "overall.height", "overall.mass")]) / sold
    assert (np.maximum(ratios, 1 / ratios) <= (1.5, 1.2, 1.35)).all()
