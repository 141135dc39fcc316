"""The V-belt drive, against published examples, independent derivations and measurements of its solids."""

import math
import random
import re

import cadquery as cq
import pytest
import shapely
from conftest import calculated, example, modelled
from measuring import is_on_solid, loose, overlaps, slice_of

from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.assemblies.product import Placed
from mechdraft.calc.stages.belt.rating import BeltDuty
from mechdraft.calc.stages.belt.small_pulleys import size_belt_drive
from mechdraft.drafting.features import Angle, Length, Size
from mechdraft.errors import DesignError
from mechdraft.parts.gears.pulleys import GROOVE, belt, pulley
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from mechdraft.standards.items import key_section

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


@pytest.mark.parametrize("ratio", [1, 1.18, 2.5, 6])
def test_length_and_forces_agree_with_first_principles(ratio):
    found = values(power=4, speed=1430, ratio=ratio)
    small, large, a = (found[f"belt.{name}"] for name in ("driving_diameter", "driven_diameter", "centre_distance"))
    hull = shapely.union(shapely.Point(0, 0).buffer(small / 2, 200), shapely.Point(a, 0).buffer(large / 2, 200))
    assert hull.convex_hull.length == pytest.approx(found["belt.length"], rel=2e-3)
    strands = 2 * found["belt.count"] * found["belt.tension"]
    assert found["belt.shaft_load"] == pytest.approx(strands * math.sqrt(1 - ((large - small) / 2 / a) ** 2))
    pull = 1.2 * 4000 / (1430 * math.pi / 30) / (small / 2000)
    assert strands > pull
    euler = math.exp(0.512 * math.radians(found["belt.wrap_angle"]))  # 5 to 1 over half a turn
    assert (strands + pull) / (strands - pull) < 1.02 * euler


def test_ordinary_duties_close_and_the_rest_are_refused_by_field():
    rng, closed = random.Random(1), 0
    for _ in range(100):
        power, ratio = round(0.25 * 180 ** rng.random(), 2), round(rng.uniform(1, 5), 2)
        try:
            calculation = drive(power=power, speed=rng.choice([720, 960, 1450, 2900]), ratio=ratio)
        except DesignError as error:
            assert re.match(r"(power|speed): ", str(error))
            continue
        assert not calculation.record.failures()
        assert calculation.sizes.drive.ratio.value == pytest.approx(ratio, rel=0.04)
        closed += 1
    assert closed >= 95


def test_what_is_given_is_kept_or_refused():
    rng = random.Random(2)
    options = {
        "section": list("ZABCDE"),
        "length": [400, 900, 1234, 2000, 4000, 10_000],
        "bores": [[10, 10], [28, 40], [130, 130]],
        "least_centre_distance": [300, 1500, 4000],
    }
    for _ in range(80):
        fields = {name: rng.choice(sizes) for name, sizes in options.items() if rng.random() < 0.35}
        fields |= {"power": 0.01 * 50_000 ** rng.random(), "speed": 20 * 500 ** rng.random()}
        small, ratio = rng.choice([63, 97, 200, 280]), rng.uniform(1, 7)
        fields |= {"ratio": ratio} if rng.random() < 0.6 else {"diameters": [small, round(small * ratio)]}
        try:
            sizes = drive(**fields).sizes
        except DesignError as error:
            assert set(str(error).partition(":")[0].split(", ")) <= set(fields), (fields, error)
            continue
        kept = {"section": sizes.drive.section.name, "length": sizes.drive.length}
        kept |= {"diameters": list(sizes.drive.diameters), "bores": [hub.bore for hub in sizes.hubs]}
        assert all(fields.get(name, size) == size for name, size in kept.items())


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"ratio": None}, "ratio: give either"),
        ({"diameters": [100, 200]}, "not both"),
        ({"ratio": None, "diameters": [200, 100]}, "diameters: .* outside 1 to 7"),
        ({"length": 1234}, "length: .* nearest is 1250"),
        ({"ratio": None, "diameters": [200, 630], "length": 900}, "length.*: .* does not go round"),
        ({"speed": 9900}, "speed: .* 30 m/s"),
        ({"power": 300, "speed": 2900}, "power: .* 8 classical belts"),
        ({"least_centre_distance": 4000, "speed": 2900}, "least_centre_distance: "),
        ({"pin": {"belt.count": 13}}, "pin.belt.count: more than 12"),
        ({"length": 1250, "pin": {"belt.length": 1400}}, "pin.belt.length: the field length"),
    ],
)
def test_a_refusal_names_the_field_and_the_limit(fields, message):
    with pytest.raises(DesignError, match=message):
        drive(**{"power": 3, "speed": 1435, "ratio": 2} | fields)


def test_the_element_keeps_pins_and_leaves_room_between_the_machines():
    record = Record({"drive.section": "A", "drive.count": 5})
    duty = BeltDuty(variable("P", 3), variable("n", 1435), variable("u", 1.25), variable("C_p", 1.2), 420, (28, 48))
    found = size_belt_drive(record.scope("drive"), duty)
    assert not record.failures()
    assert (found.section.name, found.count) == ("A", 5)
    assert found.centre_distance - found.slackening >= 420


@pytest.fixture(scope="module")
def worked():
    return modelled(example("belt-drive"))


@pytest.mark.parametrize("hub_length", [40, 82, 110])
def test_a_pulley_measures_what_its_drawing_says(worked, hub_length):
    part = pulley("pulley", worked[0].sizes.drive, 1, 35, key_section(35), hub_length)
    assert len(part.solid.Solids()) == 1
    assert part.solid.isValid()
    for size in (feature for feature in part.drawing.features if isinstance(feature, Size)):
        off_the_metal = getattr(size, "virtual", False) or size.view == GROOVE
        assert off_the_metal or is_on_solid(size, size.value, part.solid), size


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
    solid = belt("belt", worked[0].sizes.drive).solid
    assert len(solid.Solids()) == 1
    assert solid.isValid()
    assert solid.Volume() == pytest.approx(138 * 1600, rel=0.04)  # GOST 1284.1 gives section B 1.38 cm2


def test_the_belts_lie_in_their_grooves(worked):
    items = list(worked[1].drawn.placed())
    assert overlaps(items) == []
    assert loose(items[:3]) == []
    shifted = Placed(items[2].part, cq.Location((0, 1, 0)) * items[2].location)
    assert overlaps([items[0], shifted])


def test_the_sheets_have_no_faults(worked):
    documents, assembly = Documents(worked[1], worked[0].design), worked[1].drawn
    sheets = [documents.assembly_sheet(assembly), *map(documents.part_sheet, assembly.parts[:2])]
    assert [sheet.faults for sheet in sheets] == [[], [], []]
