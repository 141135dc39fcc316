import math
from itertools import combinations

import cadquery as cq
import numpy as np
import pytest
from shapely import LineString, affinity, union_all

from mechdraft.assemblies.product import PartStock
from mechdraft.assemblies.rack_pusher.machine import at_position
from mechdraft.drafting.annotation.welds import Weld
from mechdraft.parts.geometry.mesh import matrix
from tests.aids.assembling import blocked_ways, sliding_parts
from tests.aids.designs import calculated, example, modelled
from tests.aids.joints import pressed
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


@pytest.fixture(scope="module", params=["worm", "reducer"])
def either(request, pusher):
    return (pusher if request.param == "worm" else modelled(HEAVY))[1].drawn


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
    at_home = union_all([carried(1, item) for item in named(home, "rack")])
    assert rack.bounds[0] - at_home.bounds[0] == pytest.approx(fields["stroke"])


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
    calculation, product = modelled(HEAVY | {"force": 65_000, "speed": 0.15})
    assert calculation.record.failures() == [] and len(named(product.drawn, "roller")) == 3


@pytest.mark.slow
def test_it_can_be_put_together_and_nothing_slides_off(either):
    assert blocked_ways(either) == []
    assert sliding_parts(either) == []


def plates_of(part):
    boxes = (blank.body().BoundingBox() for blank in part.blanks)
    return [np.array([[box.xmin, box.ymin, box.zmin], [box.xmax, box.ymax, box.zmax]]) for box in boxes]


@pytest.mark.parametrize("id", ["middle-housing", "upper-housing", "bar"])
def test_every_slot_between_plates_takes_two_fillets_and_an_electrode(either, id):
    part = named(either, id)[0].part
    plates = plates_of(part)
    leg = max(weld.leg for weld in part.drawing.features if isinstance(weld, Weld) and not weld.bevel)
    slots = []
    for a, b in combinations(plates, 2):
        low, high = np.maximum(a[0], b[0]), np.minimum(a[1], b[1])
        middle = (low + high) / 2
        face_each_other = (high - low > 0.01).sum() == 2 and (low - high).max() > 0.01
        if face_each_other and not any(((plate[0] < middle) & (middle < plate[1])).all() for plate in plates):
            slots.append((low - high).max())
    assert min(slots) >= 2 * leg + 8 - 0.01


@pytest.mark.parametrize("id", ["middle-housing", "upper-housing", "bar"])
def test_an_electrode_at_30_degrees_reaches_each_weld_from_outside(either, id):
    part = named(either, id)[0].part
    plates = plates_of(part)
    slants = np.array([(x, y, z * math.tan(math.pi / 6)) for x in (-1, 0, 1) for y in (-1, 1) for z in (-1, 1)])
    for weld in (feature for feature in part.drawing.features if isinstance(feature, Weld)):
        rods = np.array(weld.at) + slants[:, None] * np.arange(1, 300)[:, None]
        blocked = [((plate[0] <= rods) & (rods <= plate[1])).all(axis=2).any(axis=1) for plate in plates]
        assert not np.any(blocked, axis=0).all(), weld


def test_the_stop_leaves_room_for_the_fillets_at_its_ends(either):
    bar = named(either, "bar")[0].part
    chord, *_, stop = plates_of(bar)
    *_, on_stop = (feature for feature in bar.drawing.features if isinstance(feature, Weld))
    assert chord[1][1] - stop[1][1] > on_stop.leg


@pytest.mark.slow
def test_the_housings_have_shims_and_two_dowels_between_them(either):
    lower, upper = (named(either, id)[0] for id in ("middle-housing", "upper-housing"))
    gap = lower.solid.BoundingBox().zmax, upper.solid.BoundingBox().zmin
    packs = [item.solid.BoundingBox() for item in named(either, "split-shims")]
    assert [(box.zmin, box.zmax) for box in packs] == [pytest.approx(gap, abs=0.01)] * 2
    pins = [item for item in either.placed() if item.part.id.startswith("dowel")]
    assert sum(pressed(pin, lower) and pressed(pin, upper) for pin in pins) == 2
