"""Patterns of holes, against values that are worked out by hand."""

import math

import pytest

from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z
from mechdraft.standards.fasteners import bolt


def test_six_places_are_the_corners_of_a_hexagon():
    height = 25 * math.sqrt(3)
    corners = [50, 25 + height * 1j, -25 + height * 1j, -50, -25 - height * 1j, 25 - height * 1j]
    assert list(BoltCircle(6, 100)) == pytest.approx(corners)
    assert BoltCircle(6, 100).snapped() == pytest.approx(corners)


def test_snapped_places_lie_exactly_on_the_axes():
    assert BoltCircle(4, 80, centre=10 + 5j).snapped() == [50 + 5j, 10 + 45j, -30 + 5j, 10 - 35j]


def test_four_staggered_places_are_the_corners_of_a_square():
    circle = BoltCircle(4, 20 * math.sqrt(2), staggered=True)
    assert list(circle) == pytest.approx([10 + 10j, -10 + 10j, -10 - 10j, 10 - 10j])
    assert circle.snapped() == pytest.approx(list(circle))


def test_holes_begin_at_the_first_end_of_their_span():
    holes = Holes.tapped(bolt(10), ALONG_Y, (30, 12), [1 + 2j], blind=True)
    assert (holes.mouths, holes.direction, holes.depth) == ([(1, 30, 2)], (0, -1, 0), 18)
    assert holes.circle is None


def test_a_bolt_gives_its_holes_their_size():
    circle = BoltCircle(4, 80)
    clear = Holes.clearance(bolt(10), ALONG_Z, (0, 8), circle)
    tapped = Holes.tapped(bolt(10), ALONG_Z, (0, -8), circle)
    assert (clear.diameter, clear.stated_pitch) == (11, None)  # the medium series of ISO 273
    assert (tapped.diameter, tapped.pitch, tapped.stated_pitch) == (10, 1.5, 0)
    assert clear.centres == tapped.centres


def test_only_a_fine_pitch_is_stated():
    assert Holes.fine_tapped(16, ALONG_X, (0, 10), [0j], pitch=1.5).stated_pitch == 1.5
