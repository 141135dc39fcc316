import math

import cadquery as cq
import pytest

from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.assemblies.product import Placed
from mechdraft.drafting.features import Size
from mechdraft.parts.shafts.pulleys import pulley
from mechdraft.parts.turned.cuts.belt_grooves import GROOVE
from mechdraft.standards.retainers import end_plate
from mechdraft.standards.shaft_details import key_section
from tests.aids.assembling import blocked_ways, sliding_parts
from tests.aids.designs import example, modelled
from tests.aids.measuring import is_on_solid, loose, overlaps


@pytest.fixture(scope="module")
def worked():
    return modelled(example("belt-drive"))


@pytest.mark.parametrize("hub_length", [40, 82, 110])
def test_a_pulley_measures_what_its_drawing_says(worked, hub_length):
    part = pulley("pulley", worked[0].sizes.belts, 1, 35, key_section(35), hub_length)
    assert len(part.solid.Solids()) == 1
    assert part.solid.isValid()
    for size in (feature for feature in part.drawing.features if isinstance(feature, Size)):
        off_the_metal = getattr(size, "virtual", False) or size.view == GROOVE
        assert off_the_metal or is_on_solid(size, size.value, part.solid), size


@pytest.mark.parametrize(("bore", "hub_length"), [(14, 30), (35, 40), (35, 82), (35, 110)])
def test_an_end_plate_reaches_a_pulleys_hub_and_bears_on_it(worked, bore, hub_length):
    body = pulley("pulley", worked[0].sizes.belts, 1, bore, key_section(bore), hub_length).solid
    radius = end_plate(bore).diameter / 2
    assert body.intersect(cq.Solid.makeCylinder(radius, 200, (0, 0, hub_length))).Volume() < 1e-6
    bearing_area = body.intersect(cq.Solid.makeCylinder(radius, 0.01, (0, 0, hub_length - 0.01))).Volume() / 0.01
    assert bearing_area > 0.7 * math.pi * (radius**2 - (bore / 2 + 1) ** 2)


@pytest.mark.slow
def test_the_belts_lie_in_their_grooves(worked):
    items = list(worked[1].drawn.placed())
    assert overlaps(items) == []
    assert loose(items[:3]) == []
    shifted = Placed(items[2].part, cq.Location((0, 1, 0)) * items[2].location)
    assert overlaps([items[0], shifted])


@pytest.mark.slow
def test_the_sheets_have_no_faults(worked):
    documents, assembly = Documents(worked[1], worked[0].design), worked[1].drawn
    sheets = [documents.assembly_sheet(assembly), *map(documents.part_sheet, assembly.parts[:2])]
    assert [sheet.faults for sheet in sheets] == [[], [], []]


@pytest.mark.slow
def test_it_can_be_put_together_and_nothing_slides_off(worked):
    for _, product in (worked, modelled(example("belt-drive", power=0.75))):
        assert blocked_ways(product.posed) == []
        assert sliding_parts(product.posed) == []
