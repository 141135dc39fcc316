"""The loads that stages put on a shaft, held against vector statics."""

import math

import numpy as np
import pytest

from mechdraft.calc.drive.layout import Drive, Link
from mechdraft.calc.drive.shaft_loads import load_cases, stage_sections
from mechdraft.calc.elements.shaft.beam import Beam, solve
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from tests.aids.stages import bevel, pair

TORQUE, SPAN = 100.0, 200.0


def cases_of(drive, shaft, positions, way=1):
    return load_cases(stage_sections(Record().scope("shaft"), drive, shaft, variable("T", TORQUE), positions), way)


def on_support_b(case):
    """The force that the shaft puts on support B, as (horizontal, thrust, vertical)."""
    beam = Beam([ShaftStep("collar", 30, SPAN)], (0, SPAN), case.loads, variable("T", TORQUE), (0, SPAN))
    (_, at_b), _ = solve(Record().scope("shaft"), beam)
    return at_b["horizontal"].value, case.thrust.value if case.thrust else 0, at_b["vertical"].value


def tooth_load(gear, at, towards, driving, spin):
    """The point and the force of a mesh that lies `towards` a unit vector, on a shaft along Y that turns by `spin`."""
    axis, radius, helix = np.array([0, 1, 0]), gear.tooth.pitch_diameter / 2, math.radians(gear.tooth.helix)
    forwards = np.cross(axis, towards)
    # A right-hand tooth runs along axis + forwards * tan(helix), and the force is square to it.
    square = forwards - axis * math.tan(helix)
    tangential = 1000 * TORQUE / radius
    force = tangential * square * spin * (-1 if driving else 1)
    force = force - towards * tangential * math.tan(math.radians(20)) / math.cos(helix)
    return at * axis + radius * towards, force


@pytest.mark.parametrize("turn", [35, 90, -90, 180, 250])
@pytest.mark.parametrize("hand", [1, -1])
def test_the_reactions_are_those_of_statics_in_both_directions_of_running(turn, hand):
    fast, slow = pair(20, 70, helix=15, hand=hand), pair(22, 80, module=3, helix=10, number=2)
    cases = cases_of(Drive((Link(fast), Link(slow, turn=turn))), 1, {fast: 50, slow: 140})
    towards = np.array([math.cos(math.radians(turn)), 0, -math.sin(math.radians(turn))]).round(15)
    for case, spin in zip(cases, (1, -1), strict=True):
        loads = [
            tooth_load(fast.wheel, 50, np.array([-1, 0, 0]), False, spin),
            tooth_load(slow.pinion, 140, towards, True, spin),
        ]
        about_a = sum(np.cross(point, force) for point, force in loads)
        assert about_a[1] == pytest.approx(0, abs=1e-6)
        from_below = -1 if turn == 180 and spin < 0 else 1
        expected = -about_a[2] / SPAN, sum(force[1] for _, force in loads), from_below * about_a[0] / SPAN
        assert on_support_b(case) == pytest.approx(expected)


def test_spur_gears_in_one_plane_have_one_case():
    fast, slow = pair(20, 70), pair(22, 80, number=2)
    [case] = cases_of(Drive.in_series((fast, slow)), 1, {slow: 140, fast: 50})
    assert [(load.section, load.position) for load in case.loads] == [("C", 50), ("D", 140)]
    assert case.thrust is None


def test_a_thrust_that_does_not_reverse_keeps_to_its_side_of_the_shaft():
    stage = bevel(pinion=50)
    [along] = cases_of(Drive.in_series([stage]), 0, {stage: 250})
    [against] = cases_of(Drive.in_series([stage]), 0, {stage: 250}, way=-1)
    assert (along.thrust.value, against.thrust.value) == (-400, 400)
    # The thrust acts 25 mm off the axis, so it eases the 1200 N that push the overhung pinion away from its mate.
    assert on_support_b(along)[0] == pytest.approx((-1200 * 250 + 400 * 25) / SPAN)


def tangential_forces(drive, positions, taken=None):
    sections = stage_sections(Record().scope("shaft"), drive, 0, variable("T", TORQUE), positions, taken)
    return [(section.name, section.position, round(section.forces[0].magnitude.value)) for section in sections]


def test_the_branches_of_a_fork_share_its_torque():
    left, right = pair(20, 60), pair(20, 60, number=2)  # each pinion is of 40 mm, so 100 N*m are 5000 N
    fork = Drive((Link(left), Link(right, turn=180, driving=0)))
    assert tangential_forces(fork, {right: 150, left: 50}) == [("C", 50, 2500), ("D", 150, 2500)]
    uneven = {left: variable("T_1", 80), right: variable("T_2", 20)}
    assert tangential_forces(fork, {left: 50, right: 150}, uneven) == [("C", 50, 4000), ("D", 150, 1000)]


def test_the_rows_of_a_twin_stage_carry_half_each():
    twin = pair(20, 60)
    assert tangential_forces(Drive((Link(twin, rows=(-80, 80)),)), {twin: 100}) == [("C", 20, 2500), ("D", 180, 2500)]


def test_one_stage_cannot_stand_in_two_links():
    stage = pair(20, 60)
    with pytest.raises(ValueError, match="a stage of its own"):
        Drive((Link(stage), Link(stage, driving=0)))


def test_a_shifted_pair_loads_its_shaft_along_the_working_line_of_action():
    stage = pair(16, 24, module=4.5, shifts=(0.1817, 0.1715))  # FZG type C: 91.5 mm and 22.44 degrees
    [case] = cases_of(Drive.in_series([stage]), 0, {stage: SPAN})
    tangential = 1000 * TORQUE / 36.6
    assert on_support_b(case) == pytest.approx((-tangential * math.tan(math.radians(22.44)), 0, tangential), rel=1e-3)
