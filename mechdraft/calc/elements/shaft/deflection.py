"""A shaft's elastic line: its sag, its tilt in the bearings, and its first critical speed."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, pairwise

from mechdraft.calc.elements.shaft.beam import Beam, resultant_value
from mechdraft.calc.elements.shaft.steps import cores, starts
from mechdraft.record.formula import Expr
from mechdraft.record.record import Scope

ELASTIC_MODULUS = 210_000
DENSITY = 7.85e-6
"""Of steel, in kg/mm3."""
SAG = 0.0003
"""The most that a shaft may sag between its supports, over their distance."""
OVERHANG_SAG = 0.002
"""The most that an end may move, over its distance from the support."""
SLOPES = {"ball": 5.0, "tapered": 1.6, "spherical": 26.0}
"""The most that a shaft may tilt in each kind of bearing, in milliradians."""
BELOW_CRITICAL = 0.7
"""The share of its first critical speed that a shaft may run at."""
SEGMENTS = 40
MODE_ROUNDS = 4


class _Mesh:
    """A shaft cut into short lengths, with a node at each shoulder, support and load."""

    def __init__(self, beam: Beam) -> None:
        edges, diameters = starts(beam.steps), cores(beam.steps)
        even = (edges[-1] * index / SEGMENTS for index in range(SEGMENTS))
        self.xs = sorted({round(x, 6) for x in (*even, *edges, *beam.supports, *(at.position for at in beam.loads))})
        self.lengths = [b - a for a, b in pairwise(self.xs)]
        steps = [min(bisect_left(edges, (a + b) / 2), len(diameters)) - 1 for a, b in pairwise(self.xs)]
        self.stiffnesses = [ELASTIC_MODULUS * math.pi * diameters[step] ** 4 / 64 for step in steps]
        self.mass_per_length = [DENSITY * math.pi / 4 * beam.steps[step].diameter ** 2 for step in steps]
        self.first, self.second = map(self.node, beam.supports)

    def node(self, position: float) -> int:
        return self.xs.index(round(position, 6))

    def bend(self, forces: Sequence[float], couples: Sequence[float]) -> tuple[list[float], list[float]]:
        """Return the deflection and the slope at each node, under a force in N and a couple in N*mm at each."""
        xs, first, second = self.xs, self.first, self.second
        span = xs[second] - xs[first]
        acting = list(forces)
        at_second = (sum(force * (x - xs[first]) for force, x in zip(forces, xs, strict=True)) + sum(couples)) / span
        acting[first] -= sum(forces) - at_second
        acting[second] -= at_second
        sags, slopes, moment = [0.0], [0.0], 0.0
        for length, stiffness, shear, couple in zip(
            self.lengths, self.stiffnesses, accumulate(acting), couples, strict=False
        ):
            moment -= couple
            sags.append(sags[-1] + slopes[-1] * length + (moment / 2 + shear * length / 6) * length**2 / stiffness)
            slopes.append(slopes[-1] + (moment + shear * length / 2) * length / stiffness)
            moment += shear * length
        tilt = (sags[second] - sags[first]) / span
        return (
            [sag - sags[first] - tilt * (x - xs[first]) for x, sag in zip(xs, sags, strict=True)],
            [slope - tilt for slope in slopes],
        )

    def elastic_line(self, beam: Beam) -> tuple[list[float], list[float]]:
        """Return the resultant deflection and slope at each node."""
        sags, slopes = {}, {}
        for plane in beam.planes:
            forces, couples = [0.0 for _ in self.xs], [0.0 for _ in self.xs]
            for load in beam.loads:
                force, couple = load.force(plane), load.couple(plane)
                forces[self.node(load.position)] += force.value if force else 0
                couples[self.node(load.position)] += couple.value if couple else 0
            sags[plane], slopes[plane] = self.bend(forces, couples)
        return _resultants(sags), _resultants(slopes)

    def critical_speed(self, beam: Beam) -> float:
        """Return it in rpm, by Rayleigh's quotient on a shape that is bent by its own inertia a few times over."""
        masses = [0.0 for _ in self.xs]
        for index, (length, per_length) in enumerate(zip(self.lengths, self.mass_per_length, strict=True)):
            masses[index] += per_length * length / 2
            masses[index + 1] += per_length * length / 2
        for load in beam.loads:
            masses[self.node(load.position)] += load.mass
        shape = [1.0 if self.first <= index <= self.second else -1.0 for index in range(len(self.xs))]
        for _ in range(MODE_ROUNDS):
            forces = [mass * y for mass, y in zip(masses, shape, strict=True)]
            shape, _ = self.bend(forces, [0.0 for _ in forces])
        work = sum(force * y for force, y in zip(forces, shape, strict=True))
        inertia = sum(mass * y**2 for mass, y in zip(masses, shape, strict=True))
        return 30 / math.pi * math.sqrt(1000 * work / inertia)  # a newton is 1000 kg*mm/s2


def _resultants(by_plane: dict[str, list[float]]) -> list[float]:
    return [resultant_value(dict(zip(by_plane, parts, strict=True))) for parts in zip(*by_plane.values(), strict=True)]


def check_stiffness(s: Scope, beams: Sequence[Beam], bearing_kinds: Sequence[str], speed: Expr) -> None:
    """Check the sag, the tilt and the critical speed. The `beams` are one shaft in each direction of running.

    The tilt is held against the less tolerant of the bearings, which are taken as rigid.
    """
    mesh = _Mesh(beams[0])
    first, second, xs = mesh.first, mesh.second, mesh.xs
    lines = [mesh.elastic_line(beam) for beam in beams]
    sags = [max(each) for each in zip(*(sags for sags, _ in lines), strict=True)]
    s.record.note("elastic_line")
    sag = s.take("deflection", "f", max(sags[first : second + 1]), "mm")
    s.check("deflection", sag, "<=", s.let("allowable_deflection", "[f]", SAG * s["span"], "mm"))

    ends = [(sags[0], xs[first] - xs[0]), (sags[-1], xs[-1] - xs[second])]
    tip, overhang = max(ends, key=lambda end: end[0] / max(end[1], 1))
    end = s.take("end_deflection", "f_e", tip, "mm")
    reach = s.take("overhang", "l_o", overhang, "mm")
    s.check("end_deflection", end, "<=", s.let("allowable_end_deflection", "[f]_e", OVERHANG_SAG * reach, "mm"))

    slope = s.take("slope", "θ", 1000 * max(slopes[at] for _, slopes in lines for at in (first, second)), "mrad")
    allowed = s.assume("allowable_slope", "[θ]", min(SLOPES[kind] for kind in bearing_kinds), "mrad")
    s.check("slope", slope, "<=", allowed)

    critical = s.take("critical_speed", "n_cr", mesh.critical_speed(beams[0]), "rpm")
    s.check("critical_speed", speed, "<=", s.let("allowable_speed", "[n]_cr", BELOW_CRITICAL * critical, "rpm"))
