"""A plane grid of like beams under loads normal to its plane, solved by the stiffness method. Units are N and mm.

Points are x + iy. Forces and deflections are positive upwards; a moment is Mx + iMy by the right-hand rule.
It does without NumPy, which takes longer to load than a drive takes to calculate.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from operator import mul

SAMPLES = 20
"""Into how many lengths a beam is divided, to find its largest moment and deflection."""
Matrix = list[list[float]]


@dataclass(frozen=True)
class Section:
    """Stiffness in bending (EI) and in torsion (GJ), and the weight of a millimetre."""

    bending: float
    torsion: float
    weight: float = 0.0


@dataclass(frozen=True)
class BeamResult:
    """The largest values along one beam, without their signs."""

    moment: float
    torque: float
    deflection: float
    ends: tuple[tuple[float, float], tuple[float, float]]
    """The shear and the moment at each end."""


@dataclass(frozen=True)
class Solution:
    """The result for each beam and the upward reaction of each support, in the order in which they were given."""

    beams: tuple[BeamResult, ...]
    reactions: tuple[float, ...]


def solve(
    beams: Sequence[tuple[complex, complex]],
    section: Section,
    supports: Sequence[complex],
    forces: Mapping[complex, float],
    moments: Mapping[complex, complex],
) -> Solution:
    """Solve the grid.

    Beams are joined rigidly where they share an end. Supports, which are pins, and loads are at such ends.
    """
    points = sorted({end for beam in beams for end in beam}, key=lambda point: (point.real, point.imag))
    first = {point: 3 * index for index, point in enumerate(points)}
    loads = [0.0] * 3 * len(first)
    elements = []
    stiffness: list[dict[int, float]] = [defaultdict(float) for _ in loads]
    for a, b in beams:
        freedoms = [first[end] + offset for end in (a, b) for offset in range(3)]
        own, weight = _element(abs(b - a), section)
        way = -1j * (b - a)  # the axis of its slope; that of its twist is a quarter turn on
        columns = zip(*(_turned(row, way) for row in own), strict=True)
        for i, column, load in zip(freedoms, columns, _turned(weight, way), strict=True):
            loads[i] += load
            for j, value in zip(freedoms, _turned(column, way), strict=True):
                stiffness[i][j] += value
        elements.append((way, freedoms, own, weight))
    for point, force in forces.items():
        loads[first[point]] += force
    for point, moment in moments.items():
        loads[first[point] + 1] += moment.real
        loads[first[point] + 2] += moment.imag
    held = [first[point] for point in supports]
    motion = _motion(stiffness, loads, set(held))
    results = []
    for way, freedoms, own, weight in elements:
        ends = _turned([motion[i] for i in freedoms], way.conjugate())
        actions = [sum(map(mul, row, ends)) - load for row, load in zip(own, weight, strict=True)]
        results.append(_extremes(abs(way), section, ends, actions))
    return Solution(tuple(results), tuple(_product(stiffness[i].items(), motion) - loads[i] for i in held))


def _product(row: Iterable[tuple[int, float]], vector: Sequence[float]) -> float:
    return sum(value * vector[index] for index, value in row)


def _motion(stiffness: Sequence[Mapping[int, float]], loads: Sequence[float], held: set[int]) -> list[float]:
    """Gaussian elimination on the upper half. The points are in order along the grid, so its rows stay short."""
    upper = {
        i: defaultdict(float, {j: value for j, value in row.items() if j >= i and j not in held})
        for i, row in enumerate(stiffness)
        if i not in held
    }
    rest = list(loads)
    motion = [0.0] * len(loads)
    for i, row in upper.items():
        later = sorted(row.items())[1:]
        for place, (j, value) in enumerate(later):
            share, other = value / row[i], upper[j]
            rest[j] -= share * rest[i]
            for k, each in later[place:]:
                other[k] -= share * each
    for i, row in reversed(upper.items()):
        motion[i] = (rest[i] - _product(row.items(), motion)) / row[i]
    return motion


def _turned(ends: Sequence[float], way: complex) -> list[float]:
    """Both ends' deflection, and their two other figures turned as X is to `way`."""
    first, second = (complex(*ends[at : at + 2]) * way / abs(way) for at in (1, 4))
    return [ends[0], first.real, first.imag, ends[3], second.real, second.imag]


def _element(length: float, section: Section) -> tuple[Matrix, list[float]]:
    """A beam's stiffness matrix, and the end loads that stand for its weight: deflection, slope and twist at
    each end.
    """
    bend, twist = section.bending / length, section.torsion / length
    weight = -section.weight * length
    shear, lever = 12 * bend / length**2, 6 * bend / length
    own: Matrix = [
        [shear, lever, 0, -shear, lever, 0],
        [lever, 4 * bend, 0, -lever, 2 * bend, 0],
        [0, 0, twist, 0, 0, -twist],
        [-shear, -lever, 0, shear, -lever, 0],
        [lever, 2 * bend, 0, -lever, 4 * bend, 0],
        [0, 0, -twist, 0, 0, twist],
    ]
    return own, [weight / 2, weight * length / 12, 0, weight / 2, -weight * length / 12, 0]


def _extremes(length: float, section: Section, ends: Sequence[float], actions: Sequence[float]) -> BeamResult:
    force, couple, torque, far_force, far_couple, _ = actions
    deflection, slope, *_ = ends
    q = section.weight
    places = [length * index / SAMPLES for index in range(SAMPLES + 1)]
    moments = (-couple + force * x - q * x**2 / 2 for x in places)
    bent = ((x, -couple * x**2 / 2 + force * x**3 / 6 - q * x**4 / 24) for x in places)
    deflections = (deflection + slope * x + each / section.bending for x, each in bent)
    at_ends = (abs(force), abs(couple)), (abs(far_force), abs(far_couple))
    return BeamResult(max(map(abs, moments)), abs(torque), max(map(abs, deflections)), at_ends)
