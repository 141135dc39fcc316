"""The point machine against the worked example of its course assignment.

The assignment is in applied mechanics, from the Ukrainian State University of Railway Transport. It takes 3.14 for pi
and 9560 for 9549, so its computed figures agree within 0.5 %. The sizes that it chooses agree exactly.
"""

import pytest

import mechdraft
from tests.aids.designs import example

PRINTED = {
    **{"motor.power_required": 0.59563, "motor.speed_required": 2862.08, "drive.ratio": 69.892},
    **{"shaft2.speed": 616.22, "shaft3.speed": 139.13, "shaft4.speed": 40.78, "gate.throw_time": 2.06},
    **{"shaft1.torque": 2.013, "shaft2.torque": 8.938, "shaft3.torque": 38, "shaft4.torque": 124.47},
    **{"clutch.torque": 57, "gate.force": 2205, "shaft2.least_diameter": 13.3},
    **{"shaft2.tangential_force_2": 161.045, "shaft2.tangential_force_3": 638.43, "shaft2.radial_force_3": 232.37},
    **{"shaft2.vertical_reaction_a": 340.191, "shaft2.vertical_reaction_b": 459.284},
    **{"shaft2.horizontal_reaction_a": -40.206, "shaft2.horizontal_reaction_b": -133.548},
    **{"shaft2.vertical_moment_c": 6.634, "shaft2.vertical_moment_d": 11.023, "shaft2.horizontal_moment_d": -3.205},
    **{"shaft2.equivalent_moment": 14.549, "shaft2.equivalent_stress": 43.11, "shaft2.bearing_load": 478.3},
    **{"shaft2.bearing_life": 29373, "shaft2.key_length_required": 4.77},
}
EXACT = {
    **{"motor.power": 0.6, "motor.speed": 2850, "gear2.tip_diameter": 113.1, "gear2.root_diameter": 106.35},
    **{"gear3.tip_diameter": 33.2, "gear3.root_diameter": 24.2, "gear7.width": 49},
    **{f"gear{n}.width": width for n, width in enumerate((26, 20, 29, 23, 29, 23), 1)},
    **{"shaft2.seat_diameter": 15, "shaft2.journal_diameter": 10, "shaft2.length": 79, "shaft2.key_length": 12},
    **{"shaft2.span": 68, "shaft2.arm_c": 19.5, "shaft2.arm_d": 44},
}


@pytest.fixture(scope="module")
def worked():
    return mechdraft.calculate(example("point-machine"))


def test_worked_example_gives_the_printed_figures(worked):
    assert {name: worked[name] for name in PRINTED} == pytest.approx(PRINTED, rel=0.005)
    assert {name: worked[name] for name in EXACT} == pytest.approx(EXACT)
    assert worked.passed
