"""The V-belt stage, against independent derivations."""

import math

import pytest
import shapely

from mechdraft.calc.stages.belt.rating import BeltDuty
from mechdraft.calc.stages.belt.small_pulleys import size_belt_drive
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from tests.aids.designs import calculated


def drive(**fields):
    return calculated({"kind": "belt-drive"} | fields)


def values(**fields):
    return {name: step.result.value for name, step in drive(**fields).record.steps.items()}


@pytest.mark.parametrize("ratio", [1, 1.18, 2.5, 6])
def test_length_and_forces_agree_with_first_principles(ratio):
    found = values(power=4, speed=1430, ratio=ratio)
    small, large, a = (found[f"belt.{name}"] for name in ("driving_diameter", "driven_diameter", "centre_distance"))
    hull = shapely.union(shapely.Point(0, 0).buffer(small / 2, 200), shapely.Point(a, 0).buffer(large / 2, 200))
    assert hull.convex_hull.length == pytest.approx(found["belt.length"], rel=2e-3)
    strands = 2 * found["belt.count"] * found["belt.tension"]
    assert found["belt.shaft_load"] == pytest.approx(strands * math.sqrt(1 - ((large - small) / 2 / a) ** 2))
    pull = 1.2 * 4000 / (1430 * math.pi / 30) / (small / 2000)
    assert strands > pull
    euler = math.exp(0.512 * math.radians(found["belt.wrap_angle"]))  # 5 to 1 over half a turn
    assert (strands + pull) / (strands - pull) < 1.02 * euler


def test_the_element_keeps_pins_and_leaves_room_between_the_machines():
    record = Record({"drive.section": "A", "drive.count": 5})
    duty = BeltDuty(variable("P", 3), variable("n", 1435), variable("u", 1.25), variable("C_p", 1.2), 420, (28, 48))
    found = size_belt_drive(record.scope("drive"), duty)
    assert not record.failures()
    assert (found.section.name, found.count) == ("A", 5)
    assert found.centre_distance - found.slackening >= 420
