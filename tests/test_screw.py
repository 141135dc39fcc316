import math

import cadquery as cq
import pytest
import shapely
from conftest import calculated, example, modelled
from hypothesis import given, settings
from hypothesis import strategies as st
from measuring import is_on_solid, slice_of

from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.calc.elements.extruder_screw import ScrewDuty, size_screw
from mechdraft.drafting.features import Length, Size
from mechdraft.errors import DesignError
from mechdraft.parts.geometry.solids import ring
from mechdraft.parts.shafts.screws import screw_part
from mechdraft.record.record import Record


def sized(**fields):
    record = Record()
    return record, size_screw(record, ScrewDuty(**{"diameter": 75, "pressure": 10, "speed": 60} | fields))


def test_power_of_the_worked_example():
    """Radii of 39 and 16 mm at 10 MPa take 1.69 kW at 60 rpm and 2.5 kW at 90. The example prints no pitch."""
    slow, fast = (sized(diameter=78, core_diameter=32, pitch=41, speed=speed)[1] for speed in (60, 90))
    assert (slow.power.value, fast.power.value) == pytest.approx((1.69, 2.5), rel=0.015)


def test_torque_and_thrust_from_statics():
    """Without friction, the torque is the pressure's moment on one turn: 2/3 pi p tan(a) (R^3 - r^3)."""
    _, screw = sized(core_diameter=35, pitch=50, starts=2)
    moment = 2 / 3 * math.pi * 10 * 100 / (math.pi * 55) * (37.5**3 - 17.5**3) / 1000
    assert screw.torque.value == pytest.approx(moment, rel=0.025)
    assert screw.thrust.value == pytest.approx(44178.6, rel=1e-5)


@pytest.mark.parametrize(("ratio", "factor"), [(1.25, 0.135), (1.5, 0.410), (2, 1.04), (3, 2.15)])
def test_flight_stress_is_that_of_a_ring_plate(ratio, factor):
    """Timoshenko's factors k in k q a^2 / h^2, for a ring held at its inner edge and free at the outer."""
    record, _ = sized(diameter=120, core_diameter=120 / ratio, flight_thickness=20)
    assert record["screw.flight_stress"].value == pytest.approx(factor * 10 * 60**2 / 20**2, rel=0.01)


def test_fill_and_throughput_are_inverses():
    _, half = sized(fill=0.5)
    assert sized(throughput=half.throughput.value)[0]["screw.fill"].value == pytest.approx(0.5)
    assert [check.name for check in sized(throughput=2.1 * half.throughput.value)[0].failures()] == ["screw.fill"]


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"diameter": 40}, "diameter: must be at least 50 mm"),
        ({"turns": 21}, "turns: must be at most 20"),
        ({"core_diameter": 70}, "core_diameter: must be from 18.75 to 63.75 mm"),
        ({"pitch": 200}, "pitch: must be from 15 to 112.5 mm"),
        ({"flight_thickness": 50}, "flight_thickness: must be from 4 to 41 mm"),
        ({"fill": 0.5}, "fill: give either"),
        ({"pin": {"screw.shank_diameter": 74}}, "pin.screw.shank_diameter: must be from 22.5 to 65 mm"),
        ({"pressure": 25, "starts": 3, "pitch": 110}, "pressure: no bronze screw"),
    ],
)
def test_refusals_name_the_field_and_the_limit(fields, message):
    with pytest.raises(DesignError, match=message):
        calculated(example("screw", **fields))


def test_a_thin_core_fails_and_a_sound_one_is_named():
    assert calculated(example("screw", core_diameter=24)).advice[0].startswith("core_diameter = 24 fails")


@settings(max_examples=60)
@given(st.floats(50, 140), st.floats(0.5, 14), st.floats(5, 300), st.integers(1, 3))
def test_every_ordinary_duty_closes(diameter, pressure, speed, starts):
    record, screw = sized(diameter=diameter, pressure=pressure, speed=speed, starts=starts)
    assert not record.failures()
    assert screw.crest_thickness < screw.root_thickness < screw.pitch
    assert max(screw.core_diameter, screw.shank_diameter) < screw.crest_diameter


def volume_of(screw):
    """Cylinders and a cone, less chamfer and keyway; and the flights in thin cylindrical shells."""
    r, tip, shank, section = (
        screw.core_diameter / 2,
        screw.tip_diameter / 2,
        screw.shank_diameter / 2,
        screw.key.section,
    )
    turned = shank**2 * screw.shank_length + screw.diameter**2 / 4 * screw.land_length - 1.6**2 * shank
    turned += r**2 * (screw.nose_start - screw.land_length) + (r**3 - tip**3) / 3
    keyway = (
        section.width
        * (screw.key.length - 0.215 * section.width)
        * (section.shaft_depth - section.width**2 / 24 / shank)
    )
    height, taper = screw.diameter / 2 - 0.2 - r, screw.crest_thickness - screw.root_thickness
    shares = [(index + 0.5) / 200 for index in range(200)]
    turn = sum(2 * math.pi * (r + height * u) * (screw.root_thickness + taper * u) * height / 200 for u in shares)
    return math.pi * turned - keyway + turn * screw.turns * screw.starts


@pytest.mark.parametrize(
    "fields",
    [{}, {"diameter": 140, "starts": 3, "turns": 20}, {"diameter": 50, "turns": 2, "pitch": 75, "pressure": 1}],
)
def test_the_true_body_is_one_solid_of_the_right_volume(fields):
    _, screw = sized(**fields)
    part = screw_part(screw)
    assert len(part.solid.Solids()) == 1 and part.solid.isValid() and part.outline.isValid()
    assert part.solid.Volume() == pytest.approx(volume_of(screw), rel=2e-4)
    assert part.mass == pytest.approx(volume_of(screw) * 7600e-9, rel=2e-4)


def test_the_flight_is_right_handed_and_clears_its_barrel():
    _, screw = sized(turns=2)
    solid, z = screw_part(screw).solid, screw.land_length + screw.pitch
    assert solid.isInside((0, -35, z)) and solid.isInside((35, 0, z + screw.lead / 4))
    assert not solid.isInside((-35, 0, z + screw.lead / 4))
    assert not solid.intersect(ring(74.7, 95, screw.tip).translate((0, 0, screw.land_length + 1))).Solids()


def test_the_sheet_is_clean_and_its_dimensions_equal_the_solid():
    calculation, product = modelled(example("screw", starts=2, turns=2))
    (part,) = product.drawn.parts
    assert Documents(product, calculation.design).part_sheet(part).faults == []
    axial = slice_of(part.solid, cq.Plane((0, 0, 0), (0, 0, 1), (1, 0, 0)))  # z, and -y
    corners = shapely.MultiPoint(axial.simplify(0.002).exterior.coords)
    for size in (feature for feature in part.drawing.features if isinstance(feature, Size)):
        if isinstance(size, Length) and size.chain in ("pitch", "crest", "root", "depth"):
            assert all(corners.distance(shapely.Point(end[2], -end[1])) < 0.006 for end in (size.a, size.b)), size
        else:
            assert is_on_solid(size, size.value, part.solid), size
