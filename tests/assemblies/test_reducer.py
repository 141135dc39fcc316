from itertools import pairwise

import pytest

from mechdraft.assemblies.documents.sheets import Documents
from tests.aids.assembling import blocked_ways, sliding_parts
from tests.aids.designs import example, modelled
from tests.aids.measuring import loose, measured, overlaps, part_sheets

MESHES = [{"pinion-shaft-1", "wheel-2"}, {"pinion-shaft-3", "wheel-4"}]


@pytest.fixture(
    scope="module",
    params=[
        {"output_torque": 50, "ratio": 2, "helix_angle": 0},
        {"output_torque": 5000, "ratio": 40, "standard": "iso"},
    ],
    ids=["smallest", "largest"],
)
def reducer(request):
    return modelled(example("reducer", **request.param))


def test_each_wheel_dips_in_the_oil(reducer):
    sizes = reducer[0].sizes
    for pair in sizes.pairs:
        assert -sizes.oil.depth < -pair.wheel.tooth.tip_diameter / 2 < sizes.oil.level


def test_it_is_bolted_between_each_two_bores_with_room_for_the_heads(reducer):
    plan = reducer[0].sizes.plan
    for a, b in pairwise(plan.seats):
        front, _back = (at for at in plan.side_bolts if a.x < at.real < b.x)
        corner = plan.bolt.across_flats / 3**0.5
        assert all(abs(complex(abs(front.real - seat.x) - corner, plan.pad)) > seat.boss for seat in (a, b))


@pytest.mark.slow
def test_nothing_overlaps_and_every_part_is_held(reducer):
    items = list(reducer[1].posed.placed())
    assert overlaps(items, MESHES) == []
    assert loose(items) == []


@pytest.mark.slow
def test_sheets_are_clean_and_true(reducer):
    calculation, product = reducer
    sheets = part_sheets(calculation, product)
    assert {part.id: sheet.faults for part, sheet in sheets.items() if sheet.faults} == {}
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 150 and wrong == []
    assert Documents(product, calculation.design).assembly_sheet(product.drawn).faults == []


@pytest.mark.slow
def test_it_can_be_put_together_and_nothing_slides_off(reducer):
    assert blocked_ways(reducer[1].posed) == []
    assert sliding_parts(reducer[1].posed) == []
