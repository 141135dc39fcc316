import pytest

from mechdraft.errors import DesignError
from mechdraft.standards.sections import channels
from tests.aids.designs import calculated, example


def test_heavier_loads_take_a_larger_channel_and_the_one_below_fails():
    seats = [seat | {"force": 30 * seat["force"]} for seat in example("frame")["seats"]]
    height = calculated(example("frame", seats=seats, span_ratio=5000)).sizes.channel.height
    below = max(row.height for row in channels() if row.height < height)
    pinned = calculated(example("frame", seats=seats, span_ratio=5000, pin={"frame.channel_height": below}))
    assert height > 140 and pinned.record.failures() and f"{height:g} passes" in pinned.advice[0]


ONE = {"holes": [[0, 0], [0, 600], [900, 0]], "bolt": 12}


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"seats": []}, "seats: needs at least 1"),
        ({"seats": [ONE | {"bolt": 13}]}, "bolt: must be one of"),
        ({"seats": [ONE | {"holes": [[0, 0], [0, 10]]}]}, "holes: two are 10 mm apart; the least is 24 mm"),
        ({"seats": [ONE | {"holes": [[0, 0], [11000, 0]]}]}, "the most is 10000 by 2500 mm"),
        ({"seats": [ONE, ONE | {"height": 50}]}, "the pads of seats 1 and 2 run into each other"),
        ({"seats": [ONE | {"force": -1e6}]}, "seats: no channel up to 300 mm"),
        ({"pin": {"frame.channel_height": 130}}, "pin.frame.channel_height: the tables hold no channel 130"),
        ({"pin": {"frame.anchor_diameter": 14}}, "pin.frame.anchor_diameter: the tables hold no anchor bolt M14"),
    ],
)
def test_refusals_name_the_field_and_the_limit(fields, message):
    with pytest.raises(DesignError, match=message):
        calculated(example("frame", **fields))
