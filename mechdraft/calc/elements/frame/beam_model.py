"""A frame's layout as a grillage: its nodes, beams and supports, and the seats' loads on them."""

import cmath
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from mechdraft.calc.elements.frame import grillage
from mechdraft.calc.elements.frame.layout import FrameLayout, FramePad, FrameSeat

LEAST_LEVER = 10.0
"""Holes that stand closer than this to one line cannot take a moment about it as a couple of forces."""


@dataclass(frozen=True)
class PadLoad:
    """What a pad carries: an upward force and a level one, x + iy, in N; and a moment Mx + iMy, in N*mm."""

    pad: FramePad
    lift: float
    thrust: complex
    moment: complex


@dataclass(frozen=True)
class FrameSolution:
    """The grillage's results, in N and mm.

    `joints` are the shear and the moment where a cross member meets a rail. `side_moment` is the most that the level
    forces bend any channel about its weak axis, and `side_shear` the most that they put on one of those joints.
    """

    beams: tuple[grillage.BeamResult, ...]
    reactions: tuple[float, ...]
    joints: tuple[tuple[float, float], ...]
    pads: tuple[PadLoad, ...]
    side_moment: float
    side_shear: float


def solve_frame(
    seats: Sequence[FrameSeat], plan: FrameLayout, section: grillage.Section, floor: float
) -> FrameSolution:
    """Solve the frame as a grillage under its seats' loads. The level forces are held at the height of the `floor`.

    Rails and cross members meet at the backs of the rails' webs. Nodes are on whole millimetres from the corner.
    """
    corner, width = complex(plan.start, plan.near), round(plan.far - plan.near)

    def node(point: complex) -> complex:
        return complex(round((point - corner).real), round((point - corner).imag))

    forces: dict[complex, float] = defaultdict(float)
    moments: dict[complex, complex] = defaultdict(complex)
    thrusts: dict[complex, complex] = defaultdict(complex)
    pad_loads = []
    for index, seat in enumerate(seats):
        holes = [(pad, hole) for pad in plan.pads if pad.seat == index for hole in pad.holes]
        nodes = [
            node(complex(min(pad.members, key=lambda member: abs(member - hole.real)), hole.imag))
            for pad, hole in holes
        ]
        tipping = 1j * seat.thrust * (seat.height - floor) / 1000
        lowered = replace(seat, moment_x=seat.moment_x + tipping.real, moment_y=seat.moment_y + tipping.imag)
        shares, rest = _shares(lowered, [point + corner for point in nodes])
        level_shares = _level_shares(seat, nodes)
        for point, share, thrust in zip(nodes, shares, level_shares, strict=True):
            forces[point] += share
            moments[point] += rest / len(nodes)
            thrusts[point] += thrust
        for pad in dict.fromkeys(pad for pad, _ in holes):
            own = [number for number, (other, _) in enumerate(holes) if other is pad]
            lift, thrust = sum(shares[number] for number in own), sum(level_shares[number] for number in own)
            pad_loads.append(PadLoad(pad, lift, thrust, rest * len(own) / len(nodes)))
    members, anchors = ([node(place).real for place in places] for places in (plan.members, plan.anchors))
    stations = sorted({0, node(plan.end).real, *members, *anchors})
    lines = [[complex(station, side) for station in stations] for side in (0, width)]
    for member in members:
        across = sorted({0, width, *(point.imag for point in forces if point.real == member)})
        lines.append([complex(member, place) for place in across])
    supports = [complex(anchor, side) for side in (0, width) for anchor in anchors]
    beams = [beam for line in lines for beam in pairwise(line)]
    solution = grillage.solve(beams, section, supports, forces, moments)
    joints = [
        actions
        for (start, end), result in zip(beams, solution.beams, strict=True)
        for point, actions in zip((start, end), result.ends, strict=True)
        if start.real == end.real and point.imag in (0, width)
    ]
    side_moment, side_shear = _side_bending(thrusts, width, anchors)
    return FrameSolution(
        beams=solution.beams,
        reactions=solution.reactions,
        joints=tuple(joints),
        pads=tuple(pad_loads),
        side_moment=side_moment,
        side_shear=side_shear,
    )


def _level_shares(seat: FrameSeat, points: Sequence[complex]) -> list[complex]:
    """Return a rigid foot's level force at each point: an even share of the thrust, and its share of the twist."""
    middle = sum(points) / len(points)
    spread = sum(abs(point - middle) ** 2 for point in points)
    turning = 1000j * seat.twist / spread if spread else 0
    return [seat.thrust / len(points) + turning * (point - middle) for point in points]


def _side_bending(thrusts: Mapping[complex, complex], width: float, anchors: Sequence[float]) -> tuple[float, float]:
    """Return the greatest moment in the frame's plane, and the greatest level force on a cross member's end.

    Every channel is taken as a simple beam, which is on the safe side: a cross member between the rails, and a rail
    between two anchors. Both rails share what pushes across them.
    """
    moments, shears = [0.0], [0.0]
    across: dict[float, float] = {}
    for member in {point.real for point in thrusts}:
        own = {point.imag: force for point, force in thrusts.items() if point.real == member}
        along = {place: force.real for place, force in own.items()}
        across[member] = sum(force.imag for force in own.values()) / 2
        moments.append(_simple_beam(along, 0, width))
        far_end = sum(place * force for place, force in along.items()) / width
        shears += [math.hypot(end, across[member]) for end in (far_end, sum(along.values()) - far_end)]
    for start, end in pairwise(anchors):
        moments.append(_simple_beam({at: force for at, force in across.items() if start <= at <= end}, start, end))
    for overhang in ([at for at in across if at < anchors[0]], [at for at in across if at > anchors[-1]]):
        moments.append(sum(abs(across[at]) * min(abs(at - anchor) for anchor in anchors) for at in overhang))
    return max(moments), max(shears)


def _simple_beam(forces: Mapping[float, float], start: float, end: float) -> float:
    """Return the greatest moment in a beam on two supports, under forces by their places."""

    def moment(at: float) -> float:
        return sum(force * (min(at, place) - start) * (end - max(at, place)) for place, force in forces.items())

    return max((abs(moment(at)) for at in forces), default=0) / (end - start)


def _shares(seat: FrameSeat, points: Sequence[complex]) -> tuple[list[float], complex]:
    """A rigid foot's upward forces at the points, linear in plan; and the moment that points in a line leave over."""
    middle = sum(points) / len(points)
    arms = [point - middle for point in points]
    given = 1000 * complex(-seat.moment_y, seat.moment_x)  # the sum of each force times its arm
    wanted = given - seat.force * (sum(seat.holes) / len(seat.holes) - middle)
    principal = cmath.rect(1, cmath.phase(sum(arm**2 for arm in arms)) / 2)
    forces = [-seat.force / len(points) for _ in points]
    rest = given
    for axis in (principal, 1j * principal):
        levers = [(arm / axis).real for arm in arms]
        if (norm := math.hypot(*levers)) > LEAST_LEVER:
            forces = [
                force + lever * (wanted / axis).real / norm**2 for force, lever in zip(forces, levers, strict=True)
            ]
            rest -= axis * (given / axis).real
    return forces, -1j * rest
