import math
import random

import pytest

import mechdraft
from mechdraft.calc.machines.reducer.duty import ReducerDuty
from mechdraft.calc.machines.reducer.sizing import size_reducer
from mechdraft.drafting.features import Diameter
from mechdraft.errors import DesignError
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from tests.aids.designs import calculated, example, modelled


@pytest.mark.slow
def test_every_duty_of_up_to_40_kw_closes():
    draw = random.Random(1)
    for _ in range(40):
        duty = {
            "output_torque": 50 * 100 ** draw.random(),
            "ratio": 2 * 20 ** draw.random(),
            "input_speed": draw.choice([300, 720, 960, 1450]),
            "life": draw.choice([5000, 10_000, 30_000]),
            "helix_angle": draw.choice([0, 12, 15]),
            "steels": draw.choice(["improved", "hardened-pinion", "hardened", "carburised"]),
        }
        duty["input_speed"] = min(duty["input_speed"], 9550 * 40 * duty["ratio"] / duty["output_torque"])
        calculation = calculated({"kind": "reducer"} | duty)
        assert not calculation.record.failures()
        teeth = [(pair.pinion.tooth.teeth, pair.wheel.tooth.teeth) for pair in calculation.sizes.pairs]
        assert math.prod(wheel / pinion for pinion, wheel in teeth) == pytest.approx(duty["ratio"], rel=0.04)


def test_a_duty_that_no_size_meets_is_refused_with_the_cause():
    with pytest.raises(DesignError, match=r"output_torque, input_speed, ratio: .*Pitch speed"):
        calculated({"kind": "reducer", "output_torque": 5000, "input_speed": 3000, "ratio": 2})


def test_the_oil_is_as_hot_as_the_walls_need_to_give_off_the_losses():
    calculation = calculated(example("reducer", output_torque=1000, input_speed=1450, ratio=10))
    plan, lost = calculation.sizes.plan, 1000 * 145 * math.pi / 30 * (1 / 0.97**2 - 1)
    length, height = (plan.right - plan.left) / 1000, (plan.depth + plan.headroom) / 1000
    area = 2 * height * length + (2 * height + length) * plan.width / 1000
    assert calculation.record["oil.temperature"].value == pytest.approx(20 + lost / (17 * 1.3 * area))


@pytest.mark.parametrize(
    ("torque", "bores"), [(150, (32, 35, 36, 38, 40, 42, 45)), (430, (45, 48, 50, 55, 56)), (1300, range(63, 91))]
)
def test_the_output_end_takes_a_coupling_that_gost_21424_lists(torque, bores):
    """Those for 250, 710 and 2000 N*m, which carry one and a half times these torques."""
    end = calculated(example("reducer", output_torque=torque)).sizes.output_end
    assert end.diameter in bores
    assert (
        end.length
        in {38: (58, 80), 56: (82, 110), 75: (105, 140), 95: (130, 170)}[
            min(most for most in (38, 56, 75, 95) if end.diameter <= most)
        ]
    )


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


def test_a_press_fit_is_calculated_with_the_hub_that_is_drawn():
    calculation, product = modelled(example("reducer"))
    [wheel] = (part for part in product.drawn.parts if part.id == "wheel-2")
    drawn = {size.value for size in wheel.drawing.features if isinstance(size, Diameter)}
    assert calculation.record["shaft2.hub_diameter"].value in drawn


def test_bolts_are_not_left_at_the_size_that_smaller_gears_needed():
    duty = {"output_torque": 4000, "input_speed": 1450, "ratio": 20, "steels": "hardened", "helix_angle": 12}
    results = mechdraft.calculate({"kind": "reducer"} | duty)
    # The core of the next smaller bolt, M20, is 16.93 mm.
    assert 1.3 * results["reducer_ties.preload"] / (3.1416 / 4 * 16.93**2) > 330
    assert results["reducer_ties.bolt"] == 24
