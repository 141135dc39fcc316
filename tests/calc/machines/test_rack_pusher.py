import math
import random

import pytest

from mechdraft.errors import DesignError
from tests.aids.designs import calculated, example

HEAVY = {
    "kind": "rack-pusher",
    "billet_section": 200,
    "billet_length": 4000,
    "force": 50_000,
    "stroke": 2500,
    "speed": 0.2,
}


def test_round_billets_weigh_less_and_several_need_more():
    fields = example("rack-pusher", billet_shape="round", billets=4)
    needed = calculated(fields).record["push.force"].value
    assert needed == pytest.approx(0.7 * 4 * math.pi * 0.06**2 * 1.5 * 7850 * 9.80665)


def test_a_slender_bar_fails_and_a_height_that_passes_is_named():
    calculation = calculated(HEAVY | {"stroke": 4600, "pin": {"bar.height": 270}})
    assert "bar.sag" in {check.name for check in calculation.record.failures()}
    assert calculation.advice[0].startswith("pin.bar.height = 270 fails")


@pytest.mark.slow
def test_duties_in_range_pass_or_are_refused_for_their_power():
    draw, closed = random.Random(1), 0
    for _ in range(24):
        duty = {
            "force": 1000 * 100 ** draw.random(),
            "stroke": draw.uniform(300, 4600),
            "speed": 0.05 * 16 ** draw.random(),
        }
        try:
            record = calculated({"kind": "rack-pusher", "billet_section": 80, "billet_length": 1000} | duty).record
        except DesignError as error:
            assert str(error).startswith(("force", "speed")) and duty["force"] > 25_000
        else:
            closed += 1
            assert record.failures() == []
    assert closed >= 20


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"force": 100_000, "speed": 0.8}, "force.*(largest motor gives 30 kW|largest drive gives)"),
        ({"billets": 50}, "billet_section, billet_length, billets: .* 100 kN"),
        ({"module": 7.3}, "module: 7.3 is not standard; the next is 8"),
    ],
)
def test_a_duty_that_nothing_meets_is_refused_with_the_limit(fields, message):
    with pytest.raises(DesignError, match=message):
        calculated(HEAVY | fields)


def test_the_reducer_the_coupling_and_the_keys_carry_the_losses_in_the_mesh():
    calculation = calculated(example("rack-pusher-heavy"))
    record, reducer = calculation.record, calculation.sizes.pinion_drive.reducer
    torque = record["push.force"].value * record["pinion.pitch_diameter"].value / 2000 / 0.85
    assert reducer.duty.output_torque.value == pytest.approx(torque)
    assert record["coupling.design_torque"].value == pytest.approx(1.5 * torque)
    seat = calculation.sizes.stand.drive_shaft.seat
    face = (seat.key.section.height - seat.key.section.shaft_depth) * (seat.key.length - seat.key.section.width)
    assert record["drive_shaft.key_stress"].value == pytest.approx(2000 * torque / seat.diameter / face)


def test_the_stands_bolts_hold_the_peak_force_by_friction():
    record = calculated(example("rack-pusher-heavy")).record
    assert 6 * 0.2 * record["foot_bolts.bolt_force"].value > 1.2 * 2.2 * 50_000
