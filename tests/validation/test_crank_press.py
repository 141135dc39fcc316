"""The crank press against its textbook and against presses on sale.

- A textbook of mechanical presses, known to us as a scan without its title page. It has no worked example, so its
  formulas for the torque are worked out here: the torque within 0.1 %, the nominal angle and the friction arm exactly.
- Presses in a dealer's catalogue, model-read: the motor's power within a factor of 1.5, the height of 1.2, the mass of
  1.3 and the width of 1.25. Where it gives a range of speeds, we take its middle.
"""

import math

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


FIELDS = (
    "frame",
    "force",
    "rated_distance",
    "stroke",
    "strokes_per_minute",
    "die_height",
    "adjustment",
    "throat",
    "table",
)
RESULTS = {"motor.power": 1.5, "overall.height": 1.2, "overall.mass": 1.3, "overall.width": 1.25}
SOLD = {
    "JH21-25A": (("open", 25e4, 3, 80, 100, 250, 50, 210, [400, 700]), (3, 2105, 2800, 890)),
    "JH21-100A": (("open", 1e6, 5, 140, 50, 350, 90, 360, [680, 1100]), (7.5, 3010, 9700, 1255)),
    "JD21-160A": (("open", 1.6e6, 9, 160, 35, 400, 110, 380, [740, 1300]), (15, 3470, 15_387, 1522)),
    "JH21-200A": (("open", 2e6, 6, 160, 50, 450, 110, 400, [780, 1400]), (18.5, 3380, 17_500, 1540)),
    "JH21-400A": (("open", 4e6, 10, 250, 25, 550, 120, 510, [1000, 1800]), (37, 4600, 34_500, 1800)),
    "JE21-40": (("open", 4e5, None, 100, 72, 270, None, None, [440, 810]), (5.5, 2320, 4400)),
    "JE21-80": (("open", 8e5, None, 130, 55, 330, None, None, [600, 1000]), (11, 3085, 7200)),
    "JE21-160": (("open", 1.6e6, None, 160, 45, 400, None, None, [740, 1300]), (18.5, 3300, 15_100)),
    "JH31-160": (("closed", 1.6e6, 8, 160, 32, 385, 140, None, [710, 840]), (18.5, 4500, 19_800, 3500)),
    "JH31-400D": (("closed", 4e6, 13, 400, 20, 550, 250, None, [1200, 1240]), (55, 7250, 63_500, 3560)),
    "JH31-800": (("closed", 8e6, 13, 500, 10, 800, 315, None, [1600, 1800]), (75, 9410, 160_000, 4980)),
    "JH31-1600": (("closed", 16e6, 13, 500, 10, 960, 315, None, [1600, 1800]), (132, 9870, 279_000, 6600)),
}


@pytest.mark.parametrize("name", SOLD)
def test_a_press_is_near_the_size_of_one_on_sale(name):
    given, sold = SOLD[name]
    found = values({"kind": "crank-press"} | {field: each for field, each in zip(FIELDS, given, strict=True) if each})
    ratios = {result: found[result] / theirs for result, theirs in zip(RESULTS, sold, strict=False)}
    assert {result: ratio for result, ratio in ratios.items() if max(ratio, 1 / ratio) > RESULTS[result]} == {}
