import pytest

from mechdraft.errors import DesignError
from tests.aids.designs import calculated, example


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
