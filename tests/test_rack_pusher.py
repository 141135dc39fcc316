import math
import random

import cadquery as cq
import numpy as np
import pytest
from conftest import calculated, example, modelled
from measuring import loose, measured, overlaps, part_sheets, slice_of
from shapely import LineString, affinity, union_all

from mechdraft.assemblies.product import Stock
from mechdraft.assemblies.rack_pusher.machine import at_position
from mechdraft.errors import DesignError
from mechdraft.parts.geometry.mesh import matrix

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


def test_the_textbooks_figures(pusher):
    printed = {
        "billet.mass": 169,
        "push.force_required": 0.1183 * 9807,
        "push.barrel_length": 300,
        "pinion.torque": 217.7,
    }
    printed |= {"pinion.tip_diameter": 160, "pinion.root_diameter": 142, "pinion.base_diameter": 139.12}
    assert {name: pusher[0].record[name].value for name in printed} == pytest.approx(printed, rel=0.005)


def test_the_caliper_setting_finds_the_chord_on_the_pitch_circle(pusher):
    record, pinion = pusher[0].record, named(pusher[1].drawn, "pinion")[0].part
    tooth = slice_of(pinion.solid, cq.Plane((0, 0, 20), (1, 0, 0), (0, 0, 1)))
    jaws = 80 - record["pinion.caliper_height"].value
    chord = tooth.intersection(LineString([(jaws, -6), (jaws, 6)])).length
    thinning = pusher[0].sizes.stand.bar.rack.mesh.pinion.tooth.thinning
    assert chord == pytest.approx(
        record["pinion.chordal_thickness"].value - thinning / math.cos(math.radians(20)), abs=0.02
    )


def test_round_billets_weigh_less_and_several_need_more():
    fields = example("rack-pusher", billet_shape="round", billets=4)
    needed = calculated(fields).record["push.force"].value
    assert needed == pytest.approx(0.7 * 4 * math.pi * 0.06**2 * 1.5 * 7850 * 9.80665)


@pytest.mark.parametrize("fields", [example("rack-pusher"), HEAVY], ids=["worm", "reducer"])
def test_through_the_stroke_the_rack_stays_in_mesh_and_the_bar_between_its_rollers(fields):
    sizes, stock = calculated(fields).sizes, Stock()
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


@pytest.mark.parametrize("position", [0, 0.47, 1])
def test_nothing_overlaps(pusher, position):
    items = list(at_position(pusher[0].sizes, position, Stock()).placed())
    if position:  # what only turns in its place has been tried at home
        items = [item for item in items if not item.part.id.startswith(("bearing", "stand-", "spring", "anchor"))]
    assert overlaps(items, [{"pinion", "rack"}]) == []


def test_every_part_is_held(pusher):
    assert loose(list(pusher[1].drawn.placed())) == []


def test_sheets_are_clean_and_true(pusher):
    calculation, product = pusher
    sheets = {part: sheet for part, sheet in part_sheets(calculation, product).items() if part.id != "frame"}
    assert {part.id: sheet.faults for part, sheet in sheets.items() if sheet.faults} == {}
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 150 and wrong == []


def test_a_slender_bar_fails_and_a_height_that_passes_is_named():
    calculation = calculated(HEAVY | {"stroke": 4600, "pin": {"bar.height": 160}})
    assert "bar.sag" in {check.name for check in calculation.record.failures()}
    assert calculation.advice[0].startswith("pin.bar.height = 160 fails")


def test_the_greatest_force_is_met():
    calculation, product = modelled(HEAVY | {"force": 90_000, "speed": 0.1})
    assert calculation.record.failures() == [] and len(named(product.drawn, "roller")) == 3


def test_duties_in_range_pass_or_are_refused_for_their_power():
    draw, closed = random.Random(1), 0
    for _ in range(24):
        duty = {
            "force": 1000 * 100 ** draw.random(),
            "stroke": draw.uniform(300, 4600),
            "speed": 0.05 * 16 ** draw.random(),
        }
        try:
            record = calculated({"kind": "rack-pusher", "billet_section": 80, "billet_length": 1000} | duty).record
        except DesignError as error:
            assert str(error).startswith(("force", "speed")) and duty["force"] > 25_000
        else:
            closed += 1
            assert record.failures() == []
    assert closed >= 20


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"force": 100_000, "speed": 0.8}, "force.*(largest motor gives 30 kW|largest drive gives)"),
        ({"billets": 50}, "billet_section, billet_length, billets: .* 100 kN"),
        ({"module": 7.3}, "module: 7.3 is not standard; the next is 8"),
    ],
)
def test_a_duty_that_nothing_meets_is_refused_with_the_limit(fields, message):
    with pytest.raises(DesignError, match=message):
        calculated(HEAVY | fields)
