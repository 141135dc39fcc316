"""A shaft's strength under its running load: a first diameter, and the equivalent stress at its weakest section."""

import math
from collections.abc import Iterator, Sequence

from mechdraft.calc.elements.shaft.beam import PLANES, Beam, Load, moment_formulas, moment_value, resultant, solve
from mechdraft.calc.elements.shaft.steps import cores, starts
from mechdraft.language import phrase
from mechdraft.record.entries import ShaftFigure
from mechdraft.record.formula import PI, Expr, cbrt, lift, sqrt, total, variable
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
    yield_strength = s.take("yield_strength", "σ_y", steel.yield_strength, "MPa")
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
    edges = starts(beam.steps)[1:-1]
    shoulder = Load("S", max(edges, key=lambda edge: _stress_at(beam, edge)))
    sections = [*points, shoulder]
    weakest = max(sections, key=lambda section: _stress_at(beam, section.position))
    moments = {}
    for section in sections:
        bent = section in points[1:-1] or any(map(section.couple, PLANES))
        moments[section.section] = _record_moments(s.reported_if(bent or section is weakest), beam, points, section)
    s.record.entries.append(_figure(s, beam, points, weakest))
    s.record.note("weakest_section", at=weakest.section)
    diameters = {
        section.section: s.reported_if(section is weakest).take(
            f"section_diameter@{section.section}", f"d_{section.section}", _core_at(beam, section.position), "mm"
        )
        for section in sections
    }
    d = diameters[weakest.section]
    moment = _equivalent_moment(s, beam, weakest.position, moments[weakest.section], d)
    stress = s.let("equivalent_stress", "σ_eq", 1000 * moment / (BENDING_MODULUS * d**3), "MPa")
    s.check("equivalent_stress", stress, "<=", allowable)
    first, second = (
        s.let(f"reaction@{name}", f"R_{name}", resultant(own), "N") for name, own in zip("AB", reactions, strict=True)
    )
    return first, second


def greatest_stress(beam: Beam) -> float:
    """Return the equivalent stress that `check_static` would find, without recording it."""
    positions = [*(point.position for point in beam.points), *starts(beam.steps)[1:-1]]
    return max(_stress_at(beam, position) for position in positions)


def _equivalent_moment(s: Scope, beam: Beam, position: float, moments: dict[str, Expr], d: Expr) -> Expr:
    """The axial force counts as the moment that gives the same stress."""
    squares = [moment**2 for moment in moments.values()]
    if force := beam.axial_force_at(position):
        axial = s.take("section_axial_force", "N", force, "N")
        as_moment = s.let("axial_moment", "M_N", 4 * lift(BENDING_MODULUS) * axial * d / (1000 * PI), "N*m")
        squares = [(resultant(moments) + as_moment if moments else as_moment) ** 2]
    elif "overhung" in moments:
        squares = [resultant(moments) ** 2]
    if beam.is_twisted_at(position):
        squares.append(beam.torque**2)
    return s.let("equivalent_moment", "M_eq", sqrt(total(squares)), "N*m")


def _record_moments(s: Scope, beam: Beam, points: Sequence[Load], at: Load) -> dict[str, Expr]:
    """Return the moments at a section, in those planes in which anything bends it."""
    acting = {}
    for plane, formula in moment_formulas(points, beam.planes, at).items():
        own = s.reported_if(s.reported and bool(formula.args))
        moment = own.let(f"{plane}_moment@{at.section}", f"M_{at.section}{PLANES[plane]}", formula, "N*m")
        if formula.args:
            acting[plane] = moment
    return acting


def _core_at(beam: Beam, position: float) -> float:
    """Return the diameter that carries the load at a position: at a shoulder, the smaller."""
    edges = starts(beam.steps)
    spans = zip(cores(beam.steps), edges, edges[1:], strict=False)
    return min(core for core, left, right in spans if left - 1e-9 <= position <= right + 1e-9)


def _stress_at(beam: Beam, position: float) -> float:
    d = _core_at(beam, position)
    modulus = BENDING_MODULUS * d**3 / 1000
    normal = beam.moment_at(position) / modulus + 4 * beam.axial_force_at(position) / (math.pi * d**2)
    return round(math.hypot(normal, beam.torque.value / modulus if beam.is_twisted_at(position) else 0), 4)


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
        forces={plane: tuple(forces(plane)) for plane in beam.planes},
        moments={plane: tuple(moments(plane)) for plane in beam.planes},
        torque=(min(beam.twisted), max(beam.twisted), beam.torque.value),
    )
