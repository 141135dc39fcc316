"""A plane grid of like beams under loads normal to its plane, solved by the stiffness method. Units are N and mm.

Points are x + iy. Forces and deflections are positive upwards; a moment is Mx + iMy by the right-hand rule.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

_ALONG = np.linspace(0, 1, 21)
"""Where each beam's moment and deflection are sampled."""
_BENDING, _TWISTING = [0, 1, 3, 4], [2, 5]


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


@dataclass(frozen=True)
class Solution:
    beams: tuple[BeamResult, ...]
    reactions: tuple[float, ...]


def solve(
    beams: Sequence[tuple[complex, complex]],
    section: Section,
    supports: Sequence[complex],
    forces: Mapping[complex, float],
    moments: Mapping[complex, complex],
) -> Solution:
    """Beams are joined rigidly where they share an end. Supports, which are pins, and loads are at such ends."""
    first = {point: 3 * index for index, point in enumerate(dict.fromkeys(end for beam in beams for end in beam))}
    stiffness, loads = np.zeros((3 * len(first), 3 * len(first))), np.zeros(3 * len(first))
    elements = []
    for a, b in beams:
        freedoms = [first[end] + offset for end in (a, b) for offset in range(3)]
        turn, (own, weight) = _to_beam_axes(b - a), _element(abs(b - a), section)
        stiffness[np.ix_(freedoms, freedoms)] += turn.T @ own @ turn
        loads[freedoms] += turn.T @ weight
        elements.append((abs(b - a), freedoms, turn, own, weight))
    for point, force in forces.items():
        loads[first[point]] += force
    for point, moment in moments.items():
        loads[first[point] + 1 : first[point] + 3] += moment.real, moment.imag
    held = [first[point] for point in supports]
    free = [index for index in range(len(loads)) if index not in held]
    motion = np.zeros(len(loads))
    motion[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    results = []
    for length, freedoms, turn, own, weight in elements:
        ends = turn @ motion[freedoms]
        results.append(_extremes(length, section, ends, own @ ends - weight))
    return Solution(tuple(results), tuple(map(float, (stiffness @ motion - loads)[held])))


def _to_beam_axes(run: complex) -> np.ndarray:
    """From deflection and turns about X and Y to deflection, slope and twist, at both ends."""
    c, s = run.real / abs(run), run.imag / abs(run)
    return np.kron(np.eye(2), [[1, 0, 0], [0, s, -c], [0, c, s]])


def _element(length: float, section: Section) -> tuple[np.ndarray, np.ndarray]:
    """A beam's stiffness matrix, and the end loads that stand for its weight."""
    own, weight, levers = np.zeros((6, 6)), np.zeros(6), np.array([1, length, 1, length])
    pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    own[np.ix_(_BENDING, _BENDING)] = section.bending / length**3 * pattern * np.outer(levers, levers)
    own[np.ix_(_TWISTING, _TWISTING)] = section.torsion / length * np.array([[1, -1], [-1, 1]])
    weight[_BENDING] = -section.weight * length * levers * (1 / 2, 1 / 12, 1 / 2, -1 / 12)
    return own, weight


def _extremes(length: float, section: Section, ends: np.ndarray, actions: np.ndarray) -> BeamResult:
    x = _ALONG * length
    moment = -actions[1] + actions[0] * x - section.weight * x**2 / 2
    bent = -actions[1] * x**2 / 2 + actions[0] * x**3 / 6 - section.weight * x**4 / 24
    deflection = ends[0] + ends[1] * x + bent / section.bending
    return BeamResult(float(abs(moment).max()), float(abs(actions[2])), float(abs(deflection).max()))
