"""A shaft on two supports: its steps, reactions and moments in two planes, and its static strength."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.shaft.steps import ShaftStep, cores, starts
from mechdraft.language import phrase
from mechdraft.record.entries import ShaftFigure
from mechdraft.record.formula import Expr, cbrt, lift, sqrt, total, variable
from mechdraft.record.record import Record, Scope

PLANES = {"vertical": "v", "horizontal": "h"}


@dataclass(frozen=True)
class Load:
    """Forces at one named section. Upwards and towards the output are positive."""

    section: str
    position: float
    vertical: Expr | None = None
    horizontal: Expr | None = None
    couple: Expr | None = None
    """Of an axial force, in N*mm, in the horizontal plane; positive as a positive force to the right of it turns."""

    def force(self, plane: str) -> Expr | None:
        return self.vertical if plane == "vertical" else self.horizontal


@dataclass(frozen=True)
class Beam:
    """A shaft with its loads. Support A is left of support B, and `torque` acts along `twisted`."""

    steps: Sequence[ShaftStep]
    supports: tuple[float, float]
    loads: Sequence[Load]
    torque: Expr
    twisted: tuple[float, float]


def torsion_diameter(s: Scope, torque: Expr, allowable: Expr) -> Expr:
    """A first estimate from the torque alone, at a stress low enough to allow for bending."""
    return s.let("least_diameter", "d_min", cbrt(1000 * torque / (0.2 * allowable)), "mm")


def _solved(s: Scope, beam: Beam) -> tuple[dict[str, tuple[Expr, Expr]], list[Load]]:
    """The reactions by plane, and all that acts on the shaft, from the left."""
    a, b = beam.supports
    span = s.take("span", "l_AB", b - a, "mm")
    arms = [s.take(f"arm@{load.section}", f"l_A{load.section}", abs(load.position - a), "mm") for load in beam.loads]
    reactions = {plane: _reactions(s, beam, plane, span, arms) for plane in PLANES}
    supports = [
        Load(name, at, -reactions["vertical"][index], -reactions["horizontal"][index])
        for index, (name, at) in enumerate((("A", a), ("B", b)))
    ]
    return reactions, sorted([*beam.loads, *supports], key=lambda point: point.position)


def bending_moments(beam: Beam, positions: Sequence[float]) -> list[tuple[float, float]]:
    """The vertical and the horizontal moment at each position, in N*m."""
    points = _solved(Record().scope("shaft"), beam)[1]
    return [(_moment_value(points, "vertical", at), _moment_value(points, "horizontal", at)) for at in positions]


def _moment_value(points: Sequence[Load], plane: str, at: float) -> float:
    left = [point for point in points if point.position < at]
    couples = sum(point.couple.value for point in left if point.couple and plane == "horizontal")
    return (
        couples - sum(force.value * (at - point.position) for point in left if (force := point.force(plane)))
    ) / 1000


def analyse(s: Scope, beam: Beam, allowable: Expr) -> tuple[Expr, Expr]:
    """Check the weakest section, and return the radial loads on supports A and B."""
    reactions, points = _solved(s, beam)
    moments = {
        point.section: _record_moments(s, points, point)
        for point in points
        if point.couple or point not in (points[0], points[-1])
    }

    weakest, diameter = max(_sections(beam, points), key=lambda section: _stress(beam, points, *section))
    if weakest.section not in moments:
        moments[weakest.section] = _record_moments(s, points, weakest)
    s.record.entries.append(_figure(s, beam, points, weakest))
    s.record.note("weakest_section", at=weakest.section)
    acting = [*moments[weakest.section], *([beam.torque] if _twisted(beam, weakest.position) else [])]
    moment = s.let("equivalent_moment", "M_eq", sqrt(total(term**2 for term in acting)), "N*m")
    d = s.take(f"section_diameter@{weakest.section}", f"d_{weakest.section}", diameter, "mm")
    stress = s.let("equivalent_stress", "σ_eq", 1000 * moment / (0.1 * d**3), "MPa")
    s.check("equivalent_stress", stress, "<=", allowable)
    first, second = (
        s.let(f"reaction@{name}", f"R_{name}", sqrt(total(reactions[plane][index] ** 2 for plane in PLANES)), "N")
        for index, name in enumerate("AB")
    )
    return first, second


def _reactions(s: Scope, beam: Beam, plane: str, span: Expr, arms: list[Expr]) -> tuple[Expr, Expr]:
    """Positive against a positive load."""
    acting = [(force, load, arm) for load, arm in zip(beam.loads, arms, strict=True) if (force := load.force(plane))]
    couples = [load.couple for load in beam.loads if load.couple and plane == "horizontal"]
    about_a = total(
        [*(force * (arm if load.position > beam.supports[0] else -arm) for force, load, arm in acting), *couples]
    )
    at_b = s.let(f"{plane}_reaction@B", f"R_B{PLANES[plane]}", about_a / span, "N")
    at_a = s.let(f"{plane}_reaction@A", f"R_A{PLANES[plane]}", total(force for force, _, _ in acting) - at_b, "N")
    return at_a, at_b


def _moment(points: Sequence[Load], plane: str, at: Load) -> Expr:
    """From the side of the section that has fewer forces.

    At a couple the moment jumps: this is the greater of the two.
    """
    sides = []
    for way in (-1, 1):
        beyond = [point for point in points if (point.position - at.position) * way > 0]
        terms = [
            -force
            * variable("l_" + "".join(sorted(point.section + at.section)), abs(point.position - at.position), "mm")
            for point in beyond
            if (force := point.force(plane))
        ]
        terms += [
            point.couple if way < 0 else -point.couple for point in beyond if point.couple and plane == "horizontal"
        ]
        sides.append((len(terms), total(terms) / 1000 if terms else lift(0)))
    jumps = abs(sides[0][1].value - sides[1][1].value) > 1e-6
    return min(sides, key=lambda side: -abs(side[1].value) if jumps else side[0])[1]


def _record_moments(s: Scope, points: Sequence[Load], at: Load) -> list[Expr]:
    moments = {plane: _moment(points, plane, at) for plane in PLANES}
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


def _twisted(beam: Beam, position: float) -> bool:
    return min(beam.twisted) <= position <= max(beam.twisted)


def _stress(beam: Beam, points: Sequence[Load], section: Load, diameter: float) -> float:
    torque = beam.torque.value if _twisted(beam, section.position) else 0
    return math.hypot(torque, *(_moment(points, plane, section).value for plane in PLANES)) / diameter**3


def _figure(s: Scope, beam: Beam, points: Sequence[Load], weakest: Load) -> ShaftFigure:
    def symbol(force: Expr) -> str:
        return next(force.variables()).symbol

    return ShaftFigure(
        caption=phrase("figure.shaft", n=s.tag),
        steps=tuple((step.length, step.diameter) for step in beam.steps),
        supports=(("A", beam.supports[0]), ("B", beam.supports[1])),
        sections=tuple({point.section: point.position for point in [*beam.loads, weakest]}.items()),
        forces={
            plane: tuple(
                (symbol(force), point.position, force.value) for point in points if (force := point.force(plane))
            )
            for plane in PLANES
        },
        moments={
            plane: tuple(
                (point.position, _moment_value(points, plane, point.position + side))
                for point in points
                for side in ((0, 1e-9) if point.couple and plane == "horizontal" else (0,))
            )
            for plane in PLANES
        },
        torque=(min(beam.twisted), max(beam.twisted), beam.torque.value),
    )
