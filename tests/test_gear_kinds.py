import math

import cadquery as cq
import numpy as np
import pytest
from conftest import calculated, example, modelled
from hypothesis import given, settings
from hypothesis import strategies as st
from measuring import measured, part_sheets, slice_of
from shapely import affinity

from mechdraft.drafting.views.scaling import OnPaper
from mechdraft.errors import DesignError

GOST_21354_ANNEX_11 = {"module": 5, "teeth": [32, 64], "shift": [0, 0], "helix_angle": 16.25, "width": 60}
GOST_DUTY = {"torque": 1970, "speed": 1500, "life": 1000, "steels": "carburised"}
ISO_6336_30_EXAMPLE_1 = {"module": 8, "teeth": [17, 103], "shift": [0.145, 0], "helix_angle": 15.8, "width": 100}
ISO_DUTY = {"torque": 9000, "speed": 360, "life": 50_000, "steels": "carburised"}


def pair(fields):
    return calculated({"kind": "gear-pair"} | fields).record


def agrees(record, printed, within):
    assert {name: record[name].value for name in printed} == pytest.approx(printed, rel=within)


def test_the_example_of_gost_21354():
    record = pair(GOST_21354_ANNEX_11 | GOST_DUTY)
    sizes = {"mesh.centre_distance": 250, "pinion.pitch_diameter": 166.667, "wheel.pitch_diameter": 333.334}
    sizes |= {"pinion.tip_diameter": 176.667, "wheel.tip_diameter": 343.334, "mesh.transverse_pressure_angle": 20.76}
    agrees(record, sizes, 2e-4)
    rounded = {"mesh.contact_ratio": 1.64, "mesh.overlap_ratio": 1.07, "mesh.total_contact_ratio": 2.71}
    rounded |= {"pinion.virtual_teeth": 36.2, "wheel.virtual_teeth": 72.4, "mesh.pitch_speed": 13.1}
    rounded |= {"pinion.form_factor": 3.83, "wheel.form_factor": 3.65, "mesh.zone_factor": 2.41 / math.sqrt(2)}
    agrees(record, rounded, 0.005)
    agrees(record, {"mesh.contact_stress": 784}, 0.03)
    assert record.failures() == []


def test_the_first_example_of_iso_6336_30():
    record = pair(ISO_6336_30_EXAMPLE_1 | ISO_DUTY)
    printed = {"mesh.centre_distance": 500, "mesh.tangential_force": 127_352, "mesh.pitch_speed": 2.664}
    printed |= {"mesh.zone_factor": 2.39533 / math.sqrt(2), "mesh.contact_ratio_factor": 0.803, "wheel.cycles": 1.783e8}
    agrees(record, printed, 0.002)
    agrees(record, {"mesh.contact_stress": 1301.35}, 0.03)


def test_a_shifted_pair_of_khks_handbook():
    record = pair({"module": 3, "teeth": [12, 24], "shift": [0.6, 0.36], "width": 20})
    printed = {"mesh.working_pressure_angle": 26.0886, "mesh.centre_distance": 56.4999}
    printed |= {"pinion.tip_diameter": 44.84, "wheel.tip_diameter": 79.4, "pinion.root_diameter": 32.1}
    agrees(record, printed, 1e-4)
    assert "mesh.contact_stress" not in record.steps


@pytest.mark.parametrize(("teeth", "shift", "failing"), [(10, 0, "gear.undercut"), (10, 1, "gear.tip_thickness")])
def test_an_undercut_and_a_pointed_tip_are_found(teeth, shift, failing):
    record = calculated({"kind": "gear", "module": 4, "teeth": teeth, "width": 30, "shift": shift}).record
    assert [check.name for check in record.failures()] == [failing]


def across_axis(solid, z):
    return slice_of(solid, cq.Plane((0, 0, z), (1, 0, 0), (0, 0, 1)), 0.002)


@pytest.mark.parametrize(("hand", "herringbone"), [("right", False), ("left", False), ("right", True)])
def test_teeth_follow_the_helix(hand, herringbone):
    fields = {"module": 3, "teeth": 14, "width": 30, "helix_angle": 30, "hand": hand, "herringbone": herringbone}
    solid = modelled({"kind": "gear", "bore": 5} | fields)[1].drawn.parts[0].solid
    first, second, third = (across_axis(solid, z) for z in (4, 10, 26))
    per_mm = math.degrees(math.tan(math.radians(30)) / (3 * 14 / 2 / math.cos(math.radians(30))))
    per_mm *= 1 if hand == "right" else -1
    assert affinity.rotate(first, 6 * per_mm, (0, 0)).hausdorff_distance(second) < 0.01
    assert affinity.rotate(first, 0 if herringbone else 22 * per_mm, (0, 0)).hausdorff_distance(third) < 0.01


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
    paper = OnPaper(part.drawing.views[0], 1)
    shown = [paper.shows((x, 0, 0)) for x in calculation.sizes.holes]
    assert shown == [True, True, *[False] * (len(shown) - 3), True]


@settings(max_examples=150)
@given(st.floats(0.5, 50), st.integers(8, 300), st.floats(0, 45), st.floats(3, 30), st.sampled_from(["gear", "rack"]))
def test_any_gear_or_rack_in_range_passes_or_is_too_large_for_iso_286(module, teeth, helix, width, kind):
    fields = {"kind": kind, "module": module, "teeth": teeth, "helix_angle": helix, "width": min(1000, width * module)}
    try:
        record = calculated(fields | ({"height": 6 * module} if kind == "rack" else {})).record
    except DesignError as error:
        assert str(error).startswith("module, teeth: ") and module * (teeth + 5) > 1400
    else:
        assert record.failures() == []


@settings(max_examples=40)
@given(st.floats(2, 20_000), st.floats(20, 1500), st.floats(1, 8), st.sampled_from([0, 10, 20, 35]))
def test_a_sized_pair_passes_and_meets_its_ratio(torque, speed, ratio, helix):
    record = pair({"torque": torque, "speed": speed, "ratio": ratio, "helix_angle": helix})
    assert record.failures() == []
    assert record["wheel.teeth"].value / record["pinion.teeth"].value == pytest.approx(ratio, rel=0.03)
