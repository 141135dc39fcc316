import cadquery as cq
import numpy as np
import pytest

from mechdraft.drafting.views.scaling import PaperMapping
from tests.aids.assembling import blocked_ways, sliding_parts
from tests.aids.designs import example, modelled
from tests.aids.measuring import measured, part_sheets, slice_of


@pytest.mark.slow
@pytest.mark.parametrize("herringbone", [False, True])
def test_a_helical_pair_is_in_mesh_across_its_face(herringbone):
    fields = {"module": 2, "teeth": [15, 26], "shift": [0.3, 0.1], "width": 24, "helix_angle": 25}
    calculation, product = modelled({"kind": "gear-pair", "herringbone": herringbone} | fields)
    for y in np.linspace(-9, 8, 3):
        plane = cq.Plane((0, y, 0), (1, 0, 0), (0, -1, 0))
        pinion, wheel = (slice_of(item.solid, plane, 0.002) for item in product.posed.placed())
        assert 0 < pinion.distance(wheel) < calculation.record["mesh.backlash"].value * 1.3


@pytest.mark.parametrize("name", ["gear", "gear-pair", "rack"])
def test_sheets_are_clean_and_true(name):
    calculation, product = modelled(example(name))
    sheets = part_sheets(calculation, product)
    count, wrong = measured(sheets, calculation.design.locale)
    assert count > 5 and wrong == [] and not any(sheet.faults for sheet in sheets.values())


def test_a_long_racks_solid_has_all_its_teeth_and_its_sheet_marks_only_what_it_shows():
    calculation, product = modelled(example("rack", teeth=120, helix_angle=0))
    ((part, sheet),) = part_sheets(calculation, product).items()
    tips = [face for face in part.solid.Faces() if all(abs(vertex.Z) < 1e-6 for vertex in face.Vertices())]
    assert len(tips) == 120 and sheet.faults == []
    paper = PaperMapping(part.drawing.views[0], 1)
    shown = [paper.shows((x, 0, 0)) for x in calculation.sizes.holes]
    assert shown == [True, True, *[False] * (len(shown) - 3), True]


@pytest.mark.parametrize(
    "fields", [example("gear-pair"), {"kind": "gear-pair", "module": 8, "teeth": [30, 71], "width": 80}]
)
def test_a_pair_can_be_brought_into_mesh(fields):
    _, product = modelled(fields)
    assert blocked_ways(product.posed) == []
    assert sliding_parts(product.posed) == []
