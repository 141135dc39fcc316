"""Limits of size against ISO 286-2, which we know second-hand.

Fifteen fits are looked up in the tables, and four are read from the text of a STEP file. All agree exactly.
"""

import pytest

from mechdraft.drafting.features import Cylinder, Diameter
from mechdraft.exporters.step import ProductLabel, write_step
from mechdraft.parts.housings.rings import spacer
from mechdraft.standards.fits import deviations
from tests.aids.step_text import Step


@pytest.mark.parametrize(
    ("size", "fit", "upper", "lower"),
    [  # ISO 286-2, in micrometres
        *[(10, "k6", 10, 1), (15, "k6", 12, 1), (15, "p6", 29, 18), (25, "f7", -20, -41), (40, "g6", -9, -25)],
        *[(15, "H7", 18, 0), (5, "N9", 0, -30), (3, "N9", -4, -29), (5, "JS9", 15, -15), (20, "js6", 6.5, -6.5)],
        *[(30, "K7", 6, -15), (50, "P7", -17, -42), (15, "D9", 93, 50), (100, "h11", 0, -220), (10, "s6", 32, 23)],
    ],
)
def test_limits_of_size(size, fit, upper, lower):
    assert deviations(size, fit) == pytest.approx((upper / 1000, lower / 1000))


@pytest.mark.parametrize(
    ("fit", "limits"),
    [("k6", (0.002, 0.015)), ("g6", (-0.020, -0.007)), ("H7", (0, 0.021)), ("js6", (-0.0065, 0.0065))],
)
def test_deviations_are_those_of_iso_286(tmp_path, fit, limits):
    hole = fit == "H7"
    ring = spacer("ring", 25, 40, 10) if hole else spacer("ring", 12, 25, 10)
    size = Diameter(Cylinder((0, 0, 0), (0, 0, 10), 25, hole), view="main", fit=fit)
    assert write_step(ring, tmp_path / "a.step", lambda _: ProductLabel("", "ring"), [size]) == []
    assert Step(tmp_path / "a.step").sizes()[25, fit][:2] == limits
