import random
import re

import pytest

from mechdraft.errors import DesignError
from tests.aids.designs import calculated


def drive(**fields):
    return calculated({"kind": "belt-drive"} | fields)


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
        assert calculation.sizes.belts.ratio.value == pytest.approx(ratio, rel=0.04)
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
        kept = {"section": sizes.belts.section.name, "length": sizes.belts.length}
        kept |= {"diameters": list(sizes.belts.diameters), "bores": [hub.bore for hub in sizes.hubs]}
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
