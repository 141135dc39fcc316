import math

import pytest

from tests.aids.designs import example, modelled
from tests.aids.measuring import cylinders, loose, measured, off_axis, overlaps, part_sheets

pytestmark = pytest.mark.slow

MESHES = [{"pinion-shaft-1", "wheel-2"}, {"pinion-shaft-3", "wheel-4"}]


@pytest.fixture(scope="module")
def extruder():
    return modelled(example("extruder-drive"))


def solid_of(product, id):
    return next(item.solid for item in product.posed.placed() if item.part.id == id)


def test_the_holes_in_the_die_pass_the_throughput_at_the_strands_speed(extruder):
    calculation, product = extruder
    hole = calculation.record["die.hole"].value
    count = sum(radius == pytest.approx(hole / 2) for radius, _, _ in cylinders(solid_of(product, "die")))
    per_hour = count * math.pi * (hole / 2000) ** 2 * 0.028 * 1400 * 3600
    assert 125 <= 0.9 * per_hour < 1.5 * 125


def test_the_output_shaft_the_spindle_the_screw_and_the_barrel_share_an_axis(extruder):
    product = extruder[1]
    _, origin, axis = max(cylinders(solid_of(product, "die")), key=lambda found: found[0])
    for id in ("output-shaft", "spindle", "screw", "barrel"):
        _, point, _ = max(cylinders(solid_of(product, id)), key=lambda found: found[0])
        assert off_axis(point, origin, axis) < 1e-6, id


def test_nothing_overlaps_and_every_part_is_held(extruder):
    items = list(extruder[1].posed.placed())
    assert overlaps(items, MESHES) == []
    assert loose(items) == []


def test_sheets_are_clean_and_true(extruder):
    calculation, product = extruder
    sheets = part_sheets(calculation, product)
    assert {part.id: sheet.faults for part, sheet in sheets.items() if sheet.faults} == {}
    own_tests = ("screw", "frame", "driving-pulley", "driven-pulley")
    sheets = {part: sheet for part, sheet in sheets.items() if part.id not in own_tests}
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 350 and wrong == []
