import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.aids.screws import sized


def test_torque_and_thrust_from_statics():
    """Without friction, the torque is the pressure's moment on one turn: 2/3 pi p tan(a) (R^3 - r^3)."""
    _, screw = sized(core_diameter=35, pitch=50, starts=2)
    moment = 2 / 3 * math.pi * 10 * 100 / (math.pi * 55) * (37.5**3 - 17.5**3) / 1000
    assert screw.torque.value == pytest.approx(moment, rel=0.025)
    assert screw.thrust.value == pytest.approx(44178.6, rel=1e-5)


def test_fill_and_throughput_are_inverses():
    _, half = sized(fill=0.5)
    assert sized(throughput=half.throughput.value)[0]["screw.fill"].value == pytest.approx(0.5)
    assert [check.name for check in sized(throughput=2.1 * half.throughput.value)[0].failures()] == ["screw.fill"]


@settings(max_examples=60)
@given(st.floats(50, 140), st.floats(0.5, 14), st.floats(5, 300), st.integers(1, 3))
def test_every_ordinary_duty_closes(diameter, pressure, speed, starts):
    record, screw = sized(diameter=diameter, pressure=pressure, speed=speed, starts=starts)
    assert not record.failures()
    assert screw.crest_thickness < screw.root_thickness < screw.pitch
    assert max(screw.core_diameter, screw.shank_diameter) < screw.crest_diameter
