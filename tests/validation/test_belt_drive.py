"""The V-belt drive against published examples and standards.

- The belt drive in the design calculation of a pasta press's drive (3 kW at 1435 rpm, section A): within 0.1 %. One
  belt's rating is up to 10 % below the printed one.
- Shree Gee Impex's example of 75 kW on cogged C belts: the centre distance within 1.5 mm, the wrap factor within 0.015.
- The grooves of section B in GOST 20889: within 0.001 mm and 0.01 degrees.
- The area of section B in GOST 1284.1: within 4 %.
"""

import math

import cadquery as cq
import pytest
import shapely

from mechdraft.drafting.features import Angle, Length
from mechdraft.parts.shafts.pulleys import belt
from mechdraft.parts.turned.cuts.belt_grooves import GROOVE
from tests.aids.designs import calculated, example, modelled
from tests.aids.measuring import slice_of

TEXTBOOK = {"power": 3, "speed": 1435, "section": "A", "diameters": [125, 160], "length": 800}


def drive(**fields):
    return calculated({"kind": "belt-drive"} | fields)


def values(**fields):
    return {name: step.result.value for name, step in drive(**fields).record.steps.items()}


def test_the_pasta_press_drive_agrees_with_its_textbook():
    """The book takes pi as 3.14 and a radian as 57 degrees. Its rim of 150 mm is a misprint for its own sum, 50."""
    found = values(**TEXTBOOK, service_factor=1.1)
    printed = {"ratio": 1.293, "speed": 9.39, "centre_distance": 175.4, "wrap_angle": 168.62, "count": 3}
    printed |= {"outside_diameter_1": 131.6, "outside_diameter_2": 166.6, "rim_width": 50}
    assert {name: found[f"belt.{name}"] for name in printed} == pytest.approx(printed, rel=1e-3)
    assert 0.9 * 2.06 < found["belt.basic_power"] < 2.06


def test_the_textbook_belt_is_too_short_to_put_on_and_the_advice_names_the_next():
    assert drive(**TEXTBOOK).advice == ("length = 800 fails belt.pulleys_clear; 900 passes",)


def test_a_makers_example_needs_no_fewer_wrapped_belts_than_its_cogged_ones():
    """Shree Gee Impex, 75 kW on cogged C belts: 4131 mm at 1050 mm centres, wrap factor 0.88, 12.21 kW, 10 belts."""
    found = values(power=75, speed=1450, section="C", diameters=[212, 990], length=4000, service_factor=1.4)
    assert found["belt.centre_distance"] == pytest.approx(1050 - 131.25 / 2 / math.sin(math.radians(67.4)), abs=1.5)
    assert found["belt.wrap_factor"] == pytest.approx(0.88, abs=0.015)
    assert found["belt.basic_power"] < 12.21
    assert found["belt.set_power"] < 75


@pytest.fixture(scope="module")
def worked():
    return modelled(example("belt-drive"))


def test_the_grooves_are_those_of_the_standard(worked):
    """Section B of GOST 20889 on a 355 mm pulley: 14 wide, 19 apart, 12.5 from the face, 4.2 + 10.8 deep, 38 deg."""
    part = worked[1].drawn.parts[1]
    metal = slice_of(part.solid, cq.Plane((0, 0, 0), (0, 0, 1), (0, -1, 0)))
    gaps = shapely.LineString([(0, 177.5), (82, 177.5)]).difference(metal)
    found = sorted((gap.centroid.x, gap.length) for gap in gaps.geoms if gap.length > 0.01)
    assert found == [pytest.approx((12.5 + 19 * index, 14), abs=1e-3) for index in range(4)]
    assert shapely.LineString([(12.5, 160), (12.5, 181.7)]).difference(metal).length == pytest.approx(15, abs=1e-3)
    lands = shapely.LineString([(12.5, 180.5), (31.5, 180.5)]).intersection(metal).length
    assert 2 * math.degrees(math.atan((19 - lands - 14) / 2 / 3)) == pytest.approx(38, abs=0.01)
    shown = [size for size in part.drawing.features if isinstance(size, Length | Angle) and size.view == GROOVE]
    assert sorted(size.value for size in shown) == pytest.approx([4.2, 12.5, 14, 15, 19, 38])


def test_a_belt_is_one_solid_of_its_section_and_length(worked):
    solid = belt("belt", worked[0].sizes.belts).solid
    assert len(solid.Solids()) == 1
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(138 * 1600, rel=0.04)  # GOST 1284.1 gives section B 1.38 cm2


@pytest.mark.parametrize(
    ("section", "diameter", "speed", "length", "rating"),
    [
        ("A", 100, 1450, 800, 1.41),
        ("B", 224, 950, 1600, 4.73),
        ("C", 355, 800, 2500, 11.19),
        ("D", 560, 400, 4000, 20.27),
    ],
)
def test_one_belts_rating_is_a_little_under_the_standards(section, diameter, speed, length, rating):
    """GOST 1284.3-80 at a ratio of 1.2, second-hand. Ours is for equal pulleys."""
    found = values(power=1, speed=speed, section=section, diameters=[diameter, diameter], length=length)
    assert 0.91 < found["belt.basic_power"] / rating < 0.95
