import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechdraft.calc.elements.frame.grillage import Section, solve
from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.frame.sizing import size_frame
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import bolt

EI, GJ = 2e11, 3e9


def crossed(long, short, weight=0.0, force=0.0):
    ends = [-long / 2, long / 2, -short * 0.5j, short * 0.5j]
    return solve([(0j, end) for end in ends], Section(EI, GJ, weight), ends, {0j: -force}, {})


def test_crossed_beams_share_a_force_by_their_stiffness():
    solution, share = crossed(2000, 1000, force=9000), 8000  # 48 EI / l^3 is eight times as much in the short one
    assert solution.reactions == pytest.approx((500, 500, 4000, 4000))
    assert solution.beams[2].moment == pytest.approx(share * 1000 / 4)
    assert solution.beams[2].deflection == pytest.approx(share * 1000**3 / (48 * EI))


def test_beams_under_their_own_weight():
    beam = crossed(2000, 2000, weight=0.1).beams[0]
    assert (beam.moment, beam.deflection) == pytest.approx((0.1 * 2000**2 / 8, 5 * 0.1 * 2000**4 / (384 * EI)))


def test_a_moment_twists_one_beam_and_bends_the_other():
    """A stub on a support passes the moment on by torsion, and the span's reactions are M / l."""
    ends = [-500j, 500j, 300 + 0j]
    solution = solve([(0j, end) for end in ends], Section(EI, GJ), ends, {}, {300 + 0j: 1e5 + 0j})
    assert solution.beams[2].torque == pytest.approx(1e5)
    assert solution.reactions == pytest.approx((100, -100, 0), abs=1e-6)


def test_a_cross_member_is_nearly_a_simple_beam():
    """An open section hardly resists twisting, so the rails do not clamp it: M = F l / 4."""
    record = Record({"frame.channel_height": 200})
    frame = size_frame(record, "seats", [FrameSeat((0j,), bolt(12), 0, 40_000)], cover=(-600 - 500j, 600 + 500j))
    assert frame.layout.far - frame.layout.near == 1000
    assert record["frame.bending_stress"].value == pytest.approx(40_000 * 1000 / 4 / 152e3, rel=0.01)
    assert record["frame.deflection"].value == pytest.approx(40_000 * 1000**3 / (48 * 2.1e5 * 1520e4), rel=0.01)


@pytest.mark.parametrize("along", [1, 1j])
@pytest.mark.parametrize("holes", [(-100j, 100j), (-100 - 100j, -100 + 100j, 100 - 100j, 100 + 100j)])
@pytest.mark.parametrize("axis", [1, 1j])
def test_a_moment_presses_the_side_that_the_right_hand_rule_says(along, holes, axis):
    """With the seat off the middle, a moment of force times offset brings the load back to it."""
    offset, force = 100 * axis * along, 2000
    moment = -1j * offset * force / 1000
    seat = FrameSeat(tuple(hole * along + offset for hole in holes), bolt(12), 0, force, moment.real, moment.imag)
    record = Record({"frame.channel_height": 200})
    frame = size_frame(record, "seats", [seat], cover=((-400 - 300j) * along, (400 + 300j) * along))
    weight = 18.4 * 9.80665e-3 * (1600 + 600 * len(frame.layout.members))
    assert len(frame.anchors) == 4
    assert record["frame.reaction"].value == pytest.approx((force + weight) / 4, rel=0.03)


feet = st.tuples(st.integers(45, 400), st.integers(45, 500), st.sampled_from([8, 12, 20]), st.integers(0, 250))


@settings(max_examples=60)
@given(st.lists(st.tuples(feet, st.integers(110, 900), st.floats(-200, 200)), min_size=1, max_size=6))
def test_every_hole_is_carried(units):
    seats, x = [], 0
    for (length, width, size, height), gap, y in units:
        holes = tuple(complex(x + u, y + v) for u in (0, length) for v in (-width / 2, width / 2))
        seats.append(FrameSeat(holes, bolt(size), height, 2000, 100, -100))
        x += length + gap
    record = Record()
    frame = size_frame(record, "seats", seats)
    plan, flange = frame.layout, frame.channel.width
    assert not record.failures()
    assert all(b - a > flange for a, b in pairwise(plan.members))
    assert plan.start < plan.members[0] - flange / 2 and plan.members[-1] + flange / 2 < plan.end
    for index, seat in enumerate(seats):
        for hole in (hole / frame.along for hole in seat.holes):
            (pad,) = (pad for pad in plan.pads if hole in pad.holes and pad.seat == index)
            edges = (hole - pad.low).real, (hole - pad.low).imag, (pad.high - hole).real, (pad.high - hole).imag
            assert min(edges) >= 1.49 * seat.bolt.diameter and pad.thickness > frame.tapped[index]
            assert min(abs(hole.real - member) for member in pad.members) <= flange / 2 + 5
            assert plan.near < pad.low.imag and pad.high.imag < plan.far
            assert pad.post or math.isclose(seat.height - pad.thickness, frame.top)


def test_a_level_force_bends_a_cross_member_about_its_weak_axis_and_loads_the_anchors():
    """Channel 20 has W_y = 20.5 cm3 (GOST 8240). Friction of 0.25 under the anchors is to hold 1.2 times the force."""
    record = Record({"frame.channel_height": 200, "frame.anchor_diameter": 16})
    seat = FrameSeat((-100j, 100j), bolt(16), 0, force=30_000, thrust=3000)
    frame = size_frame(record, "seats", [seat], cover=(-600 - 500j, 600 + 500j))
    assert record["frame.side_stress"].value == pytest.approx(1500 * 400 / 20_500)
    pull = 2 * record["frame.uplift"].value + 1.2 * 3000 / 0.25 / len(frame.anchors)
    assert record["frame.anchor_stress"].value == pytest.approx(1.3 * pull / 157, rel=0.005)  # the stress area of M16


def test_a_level_force_tips_the_frame_about_the_floor():
    def reaction(**loads):
        record = Record({"frame.channel_height": 200})
        holes = tuple(complex(x, y) for x in (-300, 300) for y in (-100, 100))
        frame = size_frame(record, "seats", [FrameSeat(holes, bolt(12), 0, force=5000, **loads)])
        return record["frame.reaction"].value, frame

    (pushed, frame), (at_rest, _) = reaction(thrust=2000), reaction()
    first, last = frame.layout.anchors
    assert pushed - at_rest == pytest.approx(2000 * -frame.floor / (last - first) / 2, rel=0.001)


def posts_under(thrust):
    low = FrameSeat((-600 - 100j, -600 + 100j), bolt(12), 0, force=100)
    high = FrameSeat(tuple(complex(x, y) for x in (0, 300) for y in (-200, 200)), bolt(12), 300, thrust=thrust)
    record = Record({"frame.channel_height": 200})
    return record, size_frame(record, "seats", [low, high])


def test_a_post_is_bent_over_its_height():
    """Four posts of channel 8, with 8.98 cm2 and W_y = 4.75 cm3, share the force."""
    record, frame = posts_under(2000)
    lift = 2000 * (300 - frame.floor) / 300 / 2
    assert record["frame.post.stress"].value == pytest.approx(lift / 898 + 500 * (300 - frame.top) / 4750, rel=0.02)


def test_posts_grow_until_they_hold():
    record, frame = posts_under(9000)
    assert min(pad.post.height for pad in frame.layout.pads if pad.post) > 80
    assert not [check for check in record.failures() if check.name.startswith("frame.post")]


def test_concrete_takes_the_level_force_of_a_frame_that_is_cast_in():
    record = Record({"frame.channel_height": 200})
    holes = tuple(complex(x, y) for x in (-600, 600) for y in (-150, 150))
    size_frame(record, "seats", [FrameSeat(holes, bolt(24), 0, thrust=30_000)], cast_in=True)
    assert record["frame.concrete_pressure"].value == pytest.approx(30_000 / (200 * (300 + 400)))
    assert "frame.side_stress" not in record.steps


def test_a_lifted_anchor_bends_the_flange_on_a_yield_line():
    """Channel 20 has a flange of 76 by 9 and a web of 5.2, so the bolt is 35.8 mm from the web and 35 from the edge."""
    record = Record({"frame.channel_height": 200})
    holes = tuple(complex(x, y) for x in (-200, 200) for y in (-100, 100))
    size_frame(record, "seats", [FrameSeat(holes, bolt(16), 0, force=-20_000)])
    plastic_modulus = (4 * 35.8 + 1.25 * 35) * 9**2 / 4
    assert record["frame.flange_stress"].value == pytest.approx(record["frame.uplift"].value * 35.8 / plastic_modulus)
