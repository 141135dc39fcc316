"""Bearing loads and lives against their makers' worked examples.

One example is from SKF's general catalogue, and four are from section 5.7 of NSK's. Equivalent loads and lives, without
our service factor, agree within 3 %, and the thrust in the tapered pair within 0.2 %.
"""

from dataclasses import replace

import pytest

from mechdraft.calc.elements.bearing import axial_loads, equivalent_load, rating_life
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from mechdraft.standards.bearings import bearing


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
