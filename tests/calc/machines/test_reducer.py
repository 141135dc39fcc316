import math
import random

import pytest

from mechdraft.calc.machines.reducer.duty import ReducerDuty
from mechdraft.calc.machines.reducer.sizing import size_reducer
from mechdraft.errors import DesignError
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from tests.aids.designs import calculated, example


@pytest.mark.slow
def test_nineteen_duties_in_twenty_close_and_none_raises():
    draw, closed = random.Random(1), 0
    for _ in range(60):
        duty = {
            "output_torque": 50 * 100 ** draw.random(),
            "ratio": 2 * 20 ** draw.random(),
            "input_speed": draw.choice([300, 720, 960, 1450, 2900]),
            "life": draw.choice([5000, 10_000, 30_000]),
            "helix_angle": draw.choice([0, 12, 15]),
            "steels": draw.choice(["improved", "hardened-pinion", "hardened", "carburised"]),
        }
        calculation = calculated({"kind": "reducer"} | duty)
        if not calculation.record.failures():
            closed += 1
            teeth = [(pair.pinion.tooth.teeth, pair.wheel.tooth.teeth) for pair in calculation.sizes.pairs]
            assert math.prod(wheel / pinion for pinion, wheel in teeth) == pytest.approx(duty["ratio"], rel=0.04)
    assert closed >= 57


@pytest.mark.parametrize(("field", "value", "limit"), [("output_torque", 6000, "5000"), ("ratio", 1.5, "2")])
def test_a_duty_out_of_range_is_refused_with_the_limit(field, value, limit):
    with pytest.raises(DesignError, match=f"{field}: .*{limit}"):
        calculated(example("reducer", **{field: value}))


def test_the_intermediate_shafts_thrusts_oppose_each_other():
    fast, slow = calculated(example("reducer")).sizes.pairs
    assert fast.wheel.tooth.helix * slow.pinion.tooth.helix > 0 > fast.wheel.tooth.helix * fast.pinion.tooth.helix


def test_the_same_code_sizes_three_stages():
    record = Record()
    duty = ReducerDuty(
        output_torque=variable("T", 1500, "N*m"),
        input_speed=variable("n", 1450, "rpm"),
        ratio=variable("u", 80),
        life=variable("L", 10_000, "h"),
        overload=variable("K", 2.2),
        stages=3,
    )
    sizes = size_reducer(record, duty, "drive")
    assert (record.failures(), record.warnings) == ([], [])
    assert math.prod(pair.wheel.tooth.teeth / pair.pinion.tooth.teeth for pair in sizes.pairs) == pytest.approx(
        80, rel=0.03
    )
    assert record["shaft1.torque"].value == pytest.approx(1500 / 80 / 0.97**3)
    for shaft in sizes.shafts[1:-1]:
        assert shaft.pinion.far_face < shaft.wheel.near_face
        assert shaft.pinion.gear.tooth.helix * shaft.wheel.gear.tooth.helix > 0  # so their thrusts oppose each other
