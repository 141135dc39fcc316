import math
import random

import pytest

from mechdraft.errors import DesignError
from tests.aids.designs import calculated, example


def test_the_bearing_unit_is_sized_for_the_pressure_over_the_whole_bore():
    record = calculated(example("extruder-drive")).record
    assert record["unit.bearing_equivalent_load"].value == pytest.approx(1.2 * 10 * math.pi * 75**2 / 4)


@pytest.mark.slow
def test_nineteen_duties_in_twenty_close_and_none_raises():
    draw, closed = random.Random(1), 0
    for _ in range(40):
        diameter, speed = draw.randrange(50, 141, 5), draw.uniform(30, 100)
        duty = {"screw_diameter": diameter, "screw_speed": speed, "pressure": draw.uniform(5, 13)}
        duty["throughput"] = max(10, 125 * (diameter / 75) ** 3 * speed / 60 * draw.uniform(0.6, 1))
        try:
            sizes = (calculation := calculated({"kind": "extruder-drive"} | duty)).sizes
        except DesignError:
            continue
        if not calculation.record.failures():
            closed += 1
            small, large = sizes.transmission.belts.diameters
            gears = math.prod(
                pair.wheel.tooth.teeth / pair.pinion.tooth.teeth for pair in sizes.transmission.reducer.pairs
            )
            assert sizes.transmission.motor.speed * 0.99 * small / large / gears == pytest.approx(speed, rel=0.05)
    assert closed >= 38


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"throughput": 900}, "throughput: a 75 mm screw at 60 rpm gives at most"),
        ({"screw_diameter": 150}, "screw_diameter: .*140"),
        ({"hole_diameter": 1}, "hole_diameter: "),
    ],
)
def test_a_duty_that_cannot_be_met_is_refused_with_the_limit(fields, message):
    with pytest.raises(DesignError, match=message):
        calculated(example("extruder-drive", **fields))
