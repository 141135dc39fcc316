"""A frame's layout as a grillage: its nodes, beams and supports, and the seats' loads on them."""

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from mechdraft.calc.elements.frame import grillage
from mechdraft.calc.elements.frame.layout import FrameLayout, FrameSeat

LEAST_LEVER = 10.0
"""Holes that stand closer than this to one line cannot take a moment about it as a couple of forces."""


def solve_frame(seats: Sequence[FrameSeat], plan: FrameLayout, section: grillage.Section) -> grillage.Solution:
    """Solve the frame as a grillage under its seats' loads.

    Rails and cross members meet at the backs of the rails' webs. Nodes are on whole millimetres from the corner.
    """
    corner, width = complex(plan.start, plan.near), round(plan.far - plan.near)

    def node(point: complex) -> complex:
        return complex(round((point - corner).real), round((point - corner).imag))

    forces: dict[complex, float] = defaultdict(float)
    moments: dict[complex, complex] = defaultdict(complex)
    for index, seat in enumerate(seats):
        nodes = [
            node(complex(min(pad.members, key=lambda member: abs(member - hole.real)), hole.imag))
            for pad in plan.pads
            if pad.seat == index
            for hole in pad.holes
        ]
        shares, rest = _shares(seat, [point + corner for point in nodes])
        for point, share in zip(nodes, shares, strict=True):
            forces[point] += share
            moments[point] += rest / len(nodes)
    members, anchors = ([node(place).real for place in places] for places in (plan.members, plan.anchors))
    stations = sorted({0, node(plan.end).real, *members, *anchors})
    lines = [[complex(station, side) for station in stations] for side in (0, width)]
    for member in members:
        across = sorted({0, width, *(point.imag for point in forces if point.real == member)})
        lines.append([complex(member, place) for place in across])
    supports = [complex(anchor, side) for side in (0, width) for anchor in anchors]
    return grillage.solve([beam for line in lines for beam in pairwise(line)], section, supports, forces, moments)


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
