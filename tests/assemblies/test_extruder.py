import math

import cadquery as cq
import pytest

from mechdraft.calc.machines.extruder.head import head_weight
from tests.aids.assembling import blocked_ways, sliding_parts
from tests.aids.designs import example, modelled
from tests.aids.measuring import cylinders, loose, measured, off_axis, overlaps, part_sheets

pytestmark = pytest.mark.slow

MESHES = [{"pinion-shaft-1", "wheel-2"}, {"pinion-shaft-3", "wheel-4"}]


@pytest.fixture(scope="module")
def extruder():
    return modelled(example("extruder-drive"))


@pytest.fixture(scope="module")
def large():
    return modelled(example("extruder-drive", screw_diameter=140, pressure=14, screw_speed=30, throughput=400))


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


@pytest.mark.thorough
def test_nothing_overlaps_and_every_part_is_held(extruder):
    items = list(extruder[1].posed.placed())
    assert overlaps(items, MESHES) == []
    assert loose(items) == []


@pytest.mark.parametrize("size", ["extruder", "large"])
def test_it_can_be_put_together_and_nothing_slides_off(size, request):
    _, product = request.getfixturevalue(size)
    assert blocked_ways(product.posed) == []
    assert sliding_parts(product.posed) == []


def test_the_gap_between_the_seals_drains_to_the_outside(extruder):
    """A rod passes from under the spindle's nose to below the head, between the grease's seal and the dough's."""
    calculation, product = extruder
    [head] = [each for each in product.posed.assemblies() if each.id == "press-head"]
    seals = sorted(
        (item.solid.BoundingBox() for item in head.placed() if item.part.id.startswith("lip-seal")),
        key=lambda box: box.ymin,
    )
    rear, grease, dough = seals
    bearings = [item.solid.BoundingBox() for item in head.placed() if item.part.id.startswith("bearing-")]
    rolling = [box for box in bearings if box.ylen < 100]
    assert len(rolling) == 3 and all(rear.ymax < box.ymin and box.ymax < grease.ymin for box in rolling)
    unit, at = calculation.sizes.head.unit, calculation.sizes.head_at
    y = at.imag + unit.lantern_start + unit.lantern.window
    assert grease.ymax < y < dough.ymin
    rod = cq.Solid.makeCylinder(9, 500, (at.real, y, -unit.lantern.seal.shaft / 2 - 1), (0, 0, -1))
    assert [item.part.id for item in head.placed() if item.solid.intersect(rod).Volume() > 0.01] == []


@pytest.mark.parametrize("size", ["extruder", "large"])
def test_the_checked_weights_are_those_of_the_solids(size, request):
    """The calculation adds a hopper full of dough, and leaves out small holes."""
    calculation, product = request.getfixturevalue(size)
    head, at = calculation.sizes.head, calculation.sizes.head_at.imag
    [assembly] = [each for each in product.posed.assemblies() if each.id == "press-head"]

    def weighed(ids):
        items = [item for item in assembly.placed() if not ids or item.part.id in ids]
        mass = sum(item.part.mass for item in items)
        return mass, sum(item.part.mass * (item.solid.Center().y - at) for item in items) / mass

    mass, centre = head.screw.overhang
    assert weighed({"screw"}) == pytest.approx((mass, head.unit.screw_start + centre), rel=0.02)
    height, rim = head.barrel.hopper_cone
    bore = head.screw.diameter / 2
    dough = 1.4e-6 * math.pi * height / 3 * (rim**2 + rim * bore + bore**2)
    for weight, ids in ((head.barrel.weight, {"barrel", "die", "die-head", "hopper"}), (head_weight(head.unit), ())):
        mass, _ = weighed(ids)
        assert 0.97 <= weight.force / (9.81 * (mass + dough)) <= 1.12
    mass, centre = weighed({"barrel", "die", "die-head", "hopper"})
    moment = 9.81 * (mass * (centre - head.unit.barrel_start) + dough * head.barrel.feed_middle)
    assert 0.97 <= head.barrel.weight.force * head.barrel.weight.at / moment <= 1.12


def test_sheets_are_clean_and_true(extruder):
    calculation, product = extruder
    sheets = part_sheets(calculation, product)
    assert {part.id: sheet.faults for part, sheet in sheets.items() if sheet.faults} == {}
    own_tests = ("screw", "frame", "driving-pulley", "driven-pulley")
    sheets = {part: sheet for part, sheet in sheets.items() if part.id not in own_tests}
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 350 and wrong == []


@pytest.mark.slow
def test_the_die_stands_out_of_its_ring_so_that_the_bolts_clamp_it():
    _, product = modelled(example("extruder-drive"))
    [die], [ring] = (
        [item.solid.BoundingBox() for item in product.drawn.placed() if item.part.id == id]
        for id in ("die", "die-head")
    )
    assert 0.2 < ring.ymin - die.ymin < 1
