"""Where a list of stages puts its shafts, and how they turn. The expected places are from plane geometry."""

import math

import pytest

from mechdraft.calc.drive.layout import Drive, Link, shaft_angles, shaft_axes
from mechdraft.shapes.vectors import cross
from tests.aids.designs import calculated, example
from tests.aids.stages import bevel, pair


def test_a_turned_stage_leaves_the_plane_of_the_others():
    drive = Drive((Link(pair(20, 60)), Link(pair(20, 80), turn=-90), Link(pair(25, 25), turn=30)))
    first, second, third, fourth = (axis.origin for axis in shaft_axes(drive))
    assert (first, second, third) == ((0, 0, 0), (80, 0, 0), (80, 0, 100))
    assert fourth == pytest.approx((80 + 50 * math.sin(math.radians(30)), 0, 100 + 50 * math.cos(math.radians(30))))


def test_a_bevel_stage_can_give_a_vertical_shaft_and_carry_the_next_stage_along():
    drive = Drive((Link(bevel(50, 150), at=100, driven_at=0, turn=-90), Link(pair(20, 60), at=40)))
    _, upright, beside = shaft_axes(drive)
    assert upright.along == beside.along == (0, 0, 1)
    assert upright.origin == (0, 175, 25)
    assert beside.origin == (0, 255, 25)


def test_a_fork_turns_both_its_outputs():
    drive = Drive((Link(pair(20, 40)), Link(pair(20, 100)), Link(pair(20, 60), turn=180, driving=1)))
    assert [axis.origin[0] for axis in shaft_axes(drive)] == [0, 60, 180, -20]
    assert shaft_angles(drive, 2, 3) == pytest.approx([30, -15, 3, 5])
    assert [end for _, end in drive.members(1)] == ["driven", "driving", "driving"]


def test_a_link_cannot_be_driven_from_a_later_shaft():
    with pytest.raises(ValueError, match="link 0 is driven by shaft 1"):
        shaft_axes(Drive((Link(pair(20, 40), driving=1),)))


def test_a_rack_goes_the_way_that_its_pinions_pitch_circle_does():
    sizes = calculated(example("point-machine")).sizes
    *_, main, gate = shaft_axes(sizes.drive)
    assert (main.along, gate.origin[2]) == ((0, 1, 0), -35)  # below a pinion of 10 teeth of module 7
    assert cross(main.along, (0, 0, -1)) == gate.along


@pytest.mark.parametrize("name", ["extruder-drive", "rack-pusher", "rack-pusher-heavy"])
def test_a_machines_drive_ends_where_its_driven_unit_stands(name):
    sizes = calculated(example(name)).sizes
    axis = shaft_axes(sizes.drive)[len(sizes.drive.shafts) - 1]
    x = (sizes.head_at if name == "extruder-drive" else sizes.at).real
    assert (axis.along, axis.origin) == ((0, 1, 0), pytest.approx((x, 0, 0), abs=1e-9))
