import math

import cadquery as cq
import numpy as np
import pytest
from shapely import LineString, affinity, union_all

from mechdraft.assemblies.product import PartStock
from mechdraft.assemblies.rack_pusher.machine import at_position
from mechdraft.parts.geometry.mesh import matrix
from tests.aids.designs import calculated, example, modelled
from tests.aids.measuring import loose, measured, overlaps, part_sheets, slice_of

HEAVY = {
    "kind": "rack-pusher",
    "billet_section": 200,
    "billet_length": 4000,
    "force": 50_000,
    "stroke": 2500,
    "speed": 0.2,
}


@pytest.fixture(scope="module")
def pusher():
    return modelled(example("rack-pusher"))


def named(assembly, id):
    return [item for item in assembly.placed() if item.part.id == id]


def test_the_caliper_setting_finds_the_chord_on_the_pitch_circle(pusher):
    record, pinion = pusher[0].record, named(pusher[1].drawn, "pinion")[0].part
    tooth = slice_of(pinion.solid, cq.Plane((0, 0, 20), (1, 0, 0), (0, 0, 1)))
    jaws = 80 - record["pinion.caliper_height"].value
    chord = tooth.intersection(LineString([(jaws, -6), (jaws, 6)])).length
    thinning = pusher[0].sizes.stand.bar.rack.mesh.pinion.tooth.thinning
    assert chord == pytest.approx(
        record["pinion.chordal_thickness"].value - thinning / math.cos(math.radians(20)), abs=0.02
    )


@pytest.mark.slow
@pytest.mark.parametrize("fields", [example("rack-pusher"), HEAVY], ids=["worm", "reducer"])
def test_through_the_stroke_the_rack_stays_in_mesh_and_the_bar_between_its_rollers(fields):
    sizes, stock = calculated(fields).sizes, PartStock()
    home, plane = at_position(sizes, 0, stock), cq.Plane((0, sizes.at.imag + 15, 0), (1, 0, 0), (0, -1, 0))
    starts = [named(home, id)[0] for id in ("pinion", "rack")]
    sections = [slice_of(item.solid, plane, 0.002) for item in starts]
    thinning = sizes.stand.bar.rack.mesh.pinion.tooth.thinning
    rollers = [item.solid.BoundingBox().center.x for item in named(home, "roller")]

    def carried(index, item):
        move = matrix(item.location) @ np.linalg.inv(matrix(starts[index].location))
        return affinity.affine_transform(sections[index], [*move[0, ::2], *move[2, ::2], move[0, 3], move[2, 3]])

    for position in np.linspace(0, 1, 14):
        moved = at_position(sizes, position, stock)
        pinion = carried(0, named(moved, "pinion")[0])
        rack = union_all([carried(1, item) for item in named(moved, "rack")])
        assert 0.5 * thinning < pinion.distance(rack) < 1.1 * thinning
        assert rack.bounds[0] < min(rollers) - 20 and max(rollers) + 20 < rack.bounds[2]
    assert rack.bounds[0] - sections[1].bounds[0] == pytest.approx(fields["stroke"])


@pytest.mark.slow
@pytest.mark.parametrize("position", [0, 0.47, 1])
def test_nothing_overlaps(pusher, position):
    items = list(at_position(pusher[0].sizes, position, PartStock()).placed())
    if position:  # what only turns in its place has been tried at home
        items = [item for item in items if not item.part.id.startswith(("bearing", "stand-", "spring", "anchor"))]
    assert overlaps(items, [{"pinion", "rack"}]) == []


@pytest.mark.slow
def test_every_part_is_held(pusher):
    assert loose(list(pusher[1].drawn.placed())) == []


@pytest.mark.slow
def test_sheets_are_clean_and_true(pusher):
    calculation, product = pusher
    sheets = {part: sheet for part, sheet in part_sheets(calculation, product).items() if part.id != "frame"}
    assert {part.id: sheet.faults for part, sheet in sheets.items() if sheet.faults} == {}
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 150 and wrong == []


def test_the_greatest_force_is_met():
    calculation, product = modelled(HEAVY | {"force": 90_000, "speed": 0.1})
    assert calculation.record.failures() == [] and len(named(product.drawn, "roller")) == 3
