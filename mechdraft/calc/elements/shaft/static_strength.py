"""A shaft's strength under its running load: a first diameter, and the equivalent stress at its weakest section."""

import math
from collections.abc import Iterator, Sequence

from mechdraft.calc.elements.shaft.beam import PLANES, Beam, Load, moment_formula, moment_value, solve
from mechdraft.calc.elements.shaft.steps import cores, starts
from mechdraft.language import phrase
from mechdraft.record.entries import ShaftFigure
from mechdraft.record.formula import PI, Expr, cbrt, sqrt, total, variable
from mechdraft.record.record import Scope
from mechdraft.standards.materials import ShaftSteel

STATIC_SAFETY = variable("S_y", 1.5)
BENDING_MODULUS, TORSION_MODULUS = 0.1, 0.2
"""Of a round section, over the cube of its diameter."""


def torsion_diameter(s: Scope, torque: Expr, allowable: Expr) -> Expr:
    """Estimate the diameter from the torque alone, at a stress low enough to allow for bending."""
    return s.let("least_diameter", "d_min", cbrt(1000 * torque / (TORSION_MODULUS * allowable)), "mm")


def allowable_static(s: Scope, steel: ShaftSteel, overload: Expr) -> Expr:
    """Return the allowable stress under the running load, so that the peak load stays clear of yield."""
    yield_strength = variable("σ_y", steel.yield_strength, "MPa")
    return s.let("allowable_stress", "[σ]", yield_strength / (STATIC_SAFETY * overload), "MPa")


def check_overhang(s: Scope, leaf: str, moment: Expr, torque: Expr, diameter: Expr, allowable: Expr) -> Expr:
    """Check the root of an overhung end by the energy of distortion, and return its stress.

    An overhang's moment does not depend on the reactions, so none is found.
    """
    stress = s.let(leaf, "σ", 32_000 * sqrt(moment**2 + 0.75 * torque**2) / (PI * diameter**3), "MPa")
    s.check(leaf, stress, "<=", allowable)
    return stress


def check_static(s: Scope, beam: Beam, allowable: Expr) -> tuple[Expr, Expr]:
    """Check the weakest section by the greatest shear, and return the radial loads on supports A and B."""
    reactions, points = solve(s, beam)
    moments = {
        point.section: _record_moments(s, points, point)
        for point in points
        if point not in (points[0], points[-1]) or any(map(point.couple, PLANES))
    }

    weakest, diameter = max(_sections(beam, points), key=lambda section: _relative_stress(beam, points, *section))
    if weakest.section not in moments:
        moments[weakest.section] = _record_moments(s, points, weakest)
    s.record.entries.append(_figure(s, beam, points, weakest))
    s.record.note("weakest_section", at=weakest.section)
    acting = list(moments[weakest.section])
    if beam.is_twisted_at(weakest.position):
        acting.append(beam.torque)
    moment = s.let("equivalent_moment", "M_eq", sqrt(total(term**2 for term in acting)), "N*m")
    d = s.take(f"section_diameter@{weakest.section}", f"d_{weakest.section}", diameter, "mm")
    stress = s.let("equivalent_stress", "σ_eq", 1000 * moment / (BENDING_MODULUS * d**3), "MPa")
    s.check("equivalent_stress", stress, "<=", allowable)
    first, second = (
        s.let(f"reaction@{name}", f"R_{name}", sqrt(total(reactions[plane][index] ** 2 for plane in PLANES)), "N")
        for index, name in enumerate("AB")
    )
    return first, second


def _record_moments(s: Scope, points: Sequence[Load], at: Load) -> list[Expr]:
    moments = {plane: moment_formula(points, plane, at) for plane in PLANES}
    return [
        s.let(f"{plane}_moment@{at.section}", f"M_{at.section}{PLANES[plane]}", moment, "N*m")
        for plane, moment in moments.items()
        if moment.args
    ]


def _sections(beam: Beam, points: Sequence[Load]) -> Iterator[tuple[Load, float]]:
    """Each load, support and shoulder, with the diameter that carries it there."""
    edges = starts(beam.steps)
    spans = list(zip(cores(beam.steps), edges, edges[1:], strict=False))
    for section in [*points, *(Load("S", edge) for edge in edges[1:-1])]:
        yield section, min(core for core, left, right in spans if left - 1e-9 <= section.position <= right + 1e-9)


def _relative_stress(beam: Beam, points: Sequence[Load], section: Load, diameter: float) -> float:
    torque = beam.torque.value if beam.is_twisted_at(section.position) else 0
    return math.hypot(torque, *(moment_formula(points, plane, section).value for plane in PLANES)) / diameter**3


def _figure(s: Scope, beam: Beam, points: Sequence[Load], weakest: Load) -> ShaftFigure:
    def forces(plane: str) -> Iterator[tuple[str, float, float]]:
        for point in points:
            if force := point.force(plane):
                yield next(force.variables()).symbol, point.position, force.value

    def moments(plane: str) -> Iterator[tuple[float, float]]:
        for point in points:
            yield point.position, moment_value(points, plane, point.position)
            if point.couple(plane):
                yield point.position, moment_value(points, plane, point.position + 1e-9)

    return ShaftFigure(
        caption=phrase("figure.shaft", n=s.tag),
        steps=tuple((step.length, step.diameter) for step in beam.steps),
        supports=(("A", beam.supports[0]), ("B", beam.supports[1])),
        sections=tuple({point.section: point.position for point in [*beam.loads, weakest]}.items()),
        forces={plane: tuple(forces(plane)) for plane in PLANES},
        moments={plane: tuple(moments(plane)) for plane in PLANES},
        torque=(min(beam.twisted), max(beam.twisted), beam.torque.value),
    )
