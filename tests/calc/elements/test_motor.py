from types import SimpleNamespace

import pytest

from mechdraft import DesignError
from mechdraft.calc.elements.motor import choose_motor

CATALOGUE = [SimpleNamespace(power=power, speed=speed) for power, speed in ((1, 2800), (1, 1400), (2, 950), (3, 1400))]


@pytest.mark.parametrize(
    ("power", "rule", "expected"),
    [
        (1.0, {}, (1, 2800)),
        (1.04, {}, (2, 950)),
        (1.04, {"overload": 1.05}, (1, 2800)),
        (1.06, {"overload": 1.05}, (2, 950)),
        (0.5, {"speed": 950}, (1, 1400)),
    ],
)
def test_the_least_rating_wins_and_then_the_nearest_speed(power, rule, expected):
    motor = choose_motor(CATALOGUE, power, "force", **rule)
    assert (motor.power, motor.speed) == expected


def test_a_refusal_names_the_fields_and_the_limit():
    with pytest.raises(DesignError, match=r"^force, speed: they need 1234 kW, and the largest motor gives 3 kW$"):
        choose_motor(CATALOGUE, 1234.4, "force, speed")
