import math

import pytest

from mechdraft.errors import DesignError
from tests.aids.designs import calculated, example


def plain_shaft(load, **fields):
    """All but uniform, with its bearings' middles at 7.5 and 427.5 mm."""
    journal = {"diameter": 40, "length": 15, "bearing": True}
    steps = [journal, {"diameter": 40.01, "length": 405}, journal]
    return calculated({"kind": "shaft", "steps": steps, "loads": [load], "speed": 100} | fields).record


def test_sag_and_slope_under_a_central_force_are_those_of_a_uniform_beam():
    record = plain_shaft({"at": 217.5, "vertical": 600, "horizontal": 800})
    stiffness = 210_000 * math.pi * 40**4 / 64
    assert record["shaft.span"].value == 420
    assert record["shaft.deflection"].value == pytest.approx(1000 * 420**3 / (48 * stiffness), rel=0.003)
    assert record["shaft.slope"].value == pytest.approx(1000 * 1000 * 420**2 / (16 * stiffness), rel=0.003)


def test_an_axial_force_off_the_axis_is_held_by_a_couple_of_reactions():
    record = plain_shaft({"at": 100, "axial": 2100, "radius": 100})
    a, b = (record[f"shaft.horizontal_reaction_{name}"].value for name in "ab")
    assert (abs(a), a + b) == pytest.approx((2100 * 100 / 420, 0), abs=1e-6)


def test_an_overloaded_shaft_fails_in_fatigue_and_in_stiffness():
    loads = [{"at": 40, "vertical": -25_000}]
    failed = {check.name for check in calculated(example("shaft", loads=loads)).record.failures()}
    assert {"shaft.fatigue_safety", "shaft.bearing_life"} <= failed
    assert "shaft.deflection" in {check.name for check in plain_shaft({"at": 217.5, "vertical": 3000}).failures()}


def test_a_longer_life_takes_a_heavier_bearing():
    ratings = [calculated(example("shaft", life=life)).record["shaft.bearing_rating"].value for life in (1e3, 3e4)]
    assert ratings[0] < ratings[1]


def test_a_journal_that_fits_no_bearing_is_named():
    fields = example("shaft")
    fields["steps"][2]["diameter"] = 51
    with pytest.raises(DesignError, match=r"steps, value 3, diameter: .* nearest is 50"):
        calculated(fields)
