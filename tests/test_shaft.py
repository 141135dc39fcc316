"""Bearing lives are the worked examples of SKF's general catalogue and of section 5.7 of NSK's."""

import math
from dataclasses import replace

import pytest
from conftest import calculated, example, modelled
from measuring import measured, part_sheets

from mechdraft.calc.elements.bearing import axial_loads, equivalent_load, rating_life
from mechdraft.errors import DesignError
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from mechdraft.standards.items import bearing


def scope():
    return Record().scope("shaft", "I", "bearing")


def load_and_life(chosen, radial, axial, speed):
    s = scope()
    load = equivalent_load(s, chosen, variable("F_r", radial), variable("F_a", axial) if axial else None)
    life = rating_life(s, variable("C", chosen.dynamic), load, variable("n", speed), chosen.kind != "ball")
    return load.value, life.value


@pytest.mark.parametrize(
    ("chosen", "duty", "printed"),
    [
        (replace(bearing(45, "medium"), dynamic=55_300), (10_000, 0, 3000), (10_000, 940)),
        (bearing(40, "light"), (2500, 0, 900), (2500, 29_000)),
        (bearing(40, "light"), (2500, 1000, 900), (3070, 15_800)),
        (
            replace(bearing(130, "spherical-light"), dynamic=505_000, e=0.28, low_thrust=2.4),
            (45_000, 8000, 500),
            (64_200, 32_000),
        ),
    ],
)
def test_lives_are_the_catalogues(chosen, duty, printed):
    assert load_and_life(chosen, *duty) == pytest.approx(printed, rel=0.03)


def test_a_tapered_pair_shares_its_thrust_as_in_the_catalogue():
    steep = replace(bearing(25, "tapered-medium"), dynamic=38_000, e=0.83, high_thrust=0.73)
    pair, radial = (steep, bearing(30, "tapered-light")), (1569, 3931)
    axial = axial_loads(scope(), pair, [variable("R", load) for load in radial], variable("F_a", -2000))
    assert axial[0].value == pytest.approx(3474, rel=0.002)
    found = [
        load_and_life(each, load, thrust.value, 600) for each, load, thrust in zip(pair, radial, axial, strict=True)
    ]
    assert found[0] == pytest.approx((3164, 109_750), rel=0.03)
    assert found[1] == pytest.approx((3931, 80_400), rel=0.03)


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


@pytest.mark.parametrize("bearings", ["ball", "tapered", "spherical"])
def test_its_sheet_is_clean_and_true(bearings):
    calculation, product = modelled(example("shaft", bearings=bearings))
    sheets = part_sheets(calculation, product)
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 20 and wrong == [] and [sheet.faults for sheet in sheets.values()] == [[]]
