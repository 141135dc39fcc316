"""Speeds and torques along a drive, held against the balance of power."""

import pytest

from mechdraft.calc.drive.layout import Drive, Link
from mechdraft.calc.drive.power_flow import (
    shaft_scopes,
    state_speeds,
    state_torques_from_loads,
    state_torques_from_motor,
)
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from tests.aids.stages import bevel, pair


def values(terms):
    return [term.value for term in terms]


def forked():
    """A bevel pair of ratio 3, and from its wheel's shaft two pairs of ratios 4 and 2."""
    return Drive((Link(bevel()), Link(pair(20, 80, efficiency=0.9)), Link(pair(20, 40, efficiency=0.8), driving=1)))


def test_speeds_fall_by_each_ratio_and_are_recorded_by_shaft():
    record = Record()
    assert values(state_speeds(forked(), shaft_scopes(record, 4), variable("n", 1200))) == [1200, 400, 100, 200]
    assert str(record.steps["shaft4.speed"].formula) == "n_II / u"


def test_the_motor_gives_the_power_of_both_loads_and_the_losses():
    loads = {2: variable("T", 360), 3: variable("T", 80)}
    motor, *_ = values(state_torques_from_loads(forked(), shaft_scopes(Record(), 4), loads))
    assert motor * 1200 == pytest.approx((360 * 100 / 0.9 + 80 * 200 / 0.8) / 0.96)


def test_a_fork_shares_the_motors_power_evenly():
    *_, first, second = values(state_torques_from_motor(forked(), shaft_scopes(Record(), 4), variable("T", 10)))
    assert first * 100 / 0.9 == pytest.approx(10 * 1200 * 0.96 / 2)
    assert second * 200 / 0.8 == pytest.approx(10 * 1200 * 0.96 / 2)
