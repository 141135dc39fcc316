import math
from itertools import pairwise

import cadquery as cq
import numpy as np
import pytest
from shapely import affinity

from mechdraft.assemblies.order import put
from mechdraft.assemblies.point_machine.machine import PointMachineAssembler
from mechdraft.assemblies.product import Assembly
from mechdraft.parts.geometry.mesh import matrix
from tests.aids.assembling import blocked_ways, sliding_parts
from tests.aids.designs import calculated, example, modelled
from tests.aids.joints import pressed
from tests.aids.measuring import loose, measured, overlaps, part_sheets, slice_of

MESHES = [
    ("pinion-shaft-1", "wheel-2"),
    ("pinion-shaft-3", "wheel-4"),
    ("pinion-shaft-5", "wheel-6"),
    ("pinion-shaft-7", "gate"),
]


def placed(assembly, id):
    return next(item for item in assembly.placed() if item.part.id == id)


def carried(region, start, end):
    """A section in XZ, moved as its part moves from one location to another."""
    move = matrix(end.location) @ np.linalg.inv(matrix(start.location))
    return affinity.affine_transform(region, [move[0, 0], move[0, 2], move[2, 0], move[2, 2], move[0, 3], move[2, 3]])


@pytest.mark.slow
@pytest.mark.parametrize("stage", range(4))
def test_teeth_clear_each_other_through_a_pitch_and_touch_when_the_backlash_is_taken_up(point_machine, stage):
    sizes = point_machine[0].sizes
    machine = PointMachineAssembler(sizes)
    start = [placed(machine.at(0.5), id) for id in MESHES[stage]]
    tooth = [*(pair.pinion for pair in sizes.pairs), sizes.rack.pinion][stage].tooth
    plane = cq.Plane((0, start[1].solid.BoundingBox().ymax - 6, 0), (1, 0, 0), (0, -1, 0))
    sections = [slice_of(item.solid, plane) for item in start]
    axis = (machine.layout.xs[stage], 0)
    per_pitch = math.pi * 7 / 154 * 10 / tooth.teeth / math.prod(pair.ratio for pair in sizes.pairs[stage:])
    play = math.degrees(tooth.thinning / tooth.base_radius)  # each way from the middle of the backlash
    for share in np.linspace(0, 1, 9):
        moved = machine.at(0.5 + share * per_pitch)
        pinion, mate = (
            carried(section, item, placed(moved, item.part.id)) for section, item in zip(sections, start, strict=True)
        )
        assert pinion.distance(mate) == pytest.approx(tooth.thinning, abs=0.003)
        for way in (-1, 1):
            assert not affinity.rotate(pinion, way * 0.95 * play, axis).intersects(mate)
            assert affinity.rotate(pinion, way * 1.05 * play, axis).intersects(mate)


@pytest.fixture(
    scope="module",
    params=[example("point-machine", position=0), {"kind": "point-machine", "variant": "84", "position": 1}],
    ids=["example", "heavy"],
)
def thrown(request):
    return modelled(request.param)[1]


@pytest.mark.slow
def test_it_can_be_put_together_and_nothing_slides_off(thrown):
    assert blocked_ways(thrown.posed) == []
    assert sliding_parts(thrown.posed) == []


@pytest.mark.slow
def test_the_gates_plain_tail_does_not_pass_under_its_pinion(point_machine):
    drawn = point_machine[1].drawn
    pinion, gate = (placed(drawn, id) for id in ("pinion-shaft-7", "gate"))
    late = Assembly.in_order("assembly", drawn.name, (put(pinion), put(gate, (-1, 0, 0))))
    assert blocked_ways(late) == ["gate strikes pinion-shaft-7 on its way in"]


@pytest.mark.parametrize("variant", ["03", "40", "74", "91"])
def test_the_reducer_is_bolted_between_each_two_bores_clear_of_their_grooves(variant):
    housing = calculated({"kind": "point-machine", "variant": variant}).sizes.housing
    for a, b in pairwise(housing.seats):
        bolts = [at for at in housing.side_bolts if a.x < at.real < b.x]
        assert sorted(at.imag > 0 for at in bolts) == [False, True]
        for seat in (a, b):
            groove = max(seat.front, seat.back) / 2 + 3
            assert abs(bolts[0].real - seat.x) - housing.bolt.clearance / 2 > groove
            assert math.hypot(abs(bolts[0].real - seat.x) - housing.spot_face / 2, housing.pad - 1) > groove + 4


@pytest.mark.slow
def test_each_pedestal_and_guide_is_pinned_to_the_case_twice(point_machine):
    items = list(point_machine[1].drawn.placed())
    in_case = [item for item in items if item.part.id.startswith("dowel") and pressed(item, items[0])]
    pinned = [item for item in items if item.part.id in ("pedestal", "guide")]
    assert items[0].part.id == "case"
    assert [sum(pressed(pin, item) for pin in in_case) for item in pinned] == [2, 2, 2, 2]


@pytest.mark.slow
def test_nothing_overlaps_at_the_ends_of_the_stroke(thrown):
    items = list(thrown.posed.placed())
    assert overlaps(items, [set(pair) for pair in MESHES]) == []
    gate, pinion = (placed(thrown.posed, id).solid for id in ("gate", "pinion-shaft-7"))
    assert gate.intersect(pinion).Volume() < 1e-3
    bar = gate.BoundingBox()
    for guide in (item.solid.BoundingBox() for item in items if item.part.id == "guide"):
        assert bar.xmin < guide.xmin and guide.xmax < bar.xmax


def test_the_gate_travels_the_stroke(point_machine):
    machine = PointMachineAssembler(point_machine[0].sizes)
    ends = [placed(machine.at(position), "gate").solid.BoundingBox().xmax for position in (0, 1)]
    assert ends[1] - ends[0] == pytest.approx(154)


@pytest.mark.slow
def test_every_part_is_held(point_machine):
    assert loose(list(point_machine[1].drawn.placed())) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "fields", [example("point-machine"), {"kind": "point-machine", "variant": "74", "standard": "iso"}]
)
def test_each_drawn_dimension_is_the_size_on_the_solid_and_the_sheets_are_clean(fields):
    calculation, product = modelled(fields)
    sheets = part_sheets(calculation, product)
    assert {part.id: sheet.faults for part, sheet in sheets.items() if sheet.faults} == {}
    assert {sheet.paper for part, sheet in sheets.items() if part.id in ("pinion-shaft-3", "wheel-2")} == {"A3"}
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 300 and wrong == []
