"""The torsion press against a paper on presses with a rotating die holder.

We had the paper as a scan without its title page. Its twist parameter, (v_nut / v_screw - 1) 2 pi / lead, is worked out
here for yokes, exactly, and for three eccentrics by the two-term series, within 0.5 %. Of the force, the paper reports
only that on a 10 MN press its peak falls as the phase goes 20, 30, 40 degrees, so only that order is compared.
"""

import math

import pytest

from tests.aids.designs import calculated, example

PRESS = example("torsion-press")
SCHEMES = ["three-eccentric", "yoke", "trunk"]


def value(fields, name):
    return calculated(fields).record[name].value


def test_the_twist_parameter_of_yokes_is_that_of_two_sines():
    ratio = math.sin(math.radians(20 + 30)) / math.sin(math.radians(20))
    assert value(PRESS | {"scheme": "yoke"}, "twist.parameter") == pytest.approx((ratio - 1) * 2 * math.pi / 1500)


def test_the_twist_parameter_of_three_eccentrics_by_the_series():
    def speed(angle):
        return math.sin(math.radians(angle)) + 0.075 * math.sin(math.radians(2 * angle))

    expected = (speed(50) / speed(20) - 1) * 2 * math.pi / 1500
    assert value(PRESS | {"rod_ratio": 0.15}, "twist.parameter") == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_peak_force_falls_as_the_phase_grows(scheme):
    records = [
        calculated(PRESS | {"scheme": scheme, "phase": phase, "billet": [195, 22]}).record for phase in (20, 30, 40)
    ]
    peaks = [record["forging.peak_force"].value for record in records]
    assert records[0]["forging.untwisted_force"].value > peaks[0] > peaks[1] > peaks[2]
