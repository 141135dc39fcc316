"""A shaft as a beam on two supports: its reactions, bending moments and axial force.

A force whose direction is not known, such as a coupling's, is solved for in a plane of its own, "overhung". What it
causes is added in full to the resultant of the other two planes, which is the worst that any direction gives.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.record.formula import Expr, lift, sqrt, total, variable
from mechdraft.record.record import Record, Scope

PLANES = {"vertical": "v", "horizontal": "h", "overhung": "o"}
"""Each with its letter in symbols."""
HAIR = 1e-6
"""So far to either side of a section is a value taken that jumps there."""


@dataclass(frozen=True)
class Load:
    """What acts at one named section. Upwards, towards the output and, along the axis, towards B are positive.

    A couple is that of an axial force, in N*mm. It is positive as a positive force to the right of it turns. `mass`
    is that of a wheel or a hub there, in kg.
    """

    section: str
    position: float
    vertical: Expr | None = None
    horizontal: Expr | None = None
    vertical_couple: Expr | None = None
    horizontal_couple: Expr | None = None
    overhung: Expr | None = None
    axial: Expr | None = None
    mass: float = 0.0

    def force(self, plane: str) -> Expr | None:
        """Return the force in one of the `PLANES`."""
        return getattr(self, plane)

    def couple(self, plane: str) -> Expr | None:
        """Return the couple in one of the `PLANES`."""
        return {"vertical": self.vertical_couple, "horizontal": self.horizontal_couple}.get(plane)


@dataclass(frozen=True)
class LoadCase:
    """The loads in one direction of running."""

    loads: tuple[Load, ...]

    @property
    def thrust(self) -> Expr | None:
        """The sum of the axial forces, positive towards support B."""
        forces = [load.axial for load in self.loads if load.axial]
        return total(forces) if forces else None


@dataclass(frozen=True)
class Beam:
    """A shaft with its loads. Support A is left of support B, and `torque` acts along `twisted`.

    The thrust is held at `thrust_at` or, without it, by the support that it presses towards.
    """

    steps: Sequence[ShaftStep]
    supports: tuple[float, float]
    loads: Sequence[Load]
    torque: Expr
    twisted: tuple[float, float]
    thrust_at: float | None = None

    @cached_property
    def planes(self) -> list[str]:
        """The vertical and the horizontal plane, and the overhung one if a force is in it."""
        return [plane for plane in PLANES if plane != "overhung" or any(load.overhung for load in self.loads)]

    @cached_property
    def points(self) -> list[Load]:
        """All that acts on the shaft, from the left, with the reactions."""
        _, points = solve(Record().scope("shaft"), self)
        return points

    def is_twisted_at(self, position: float) -> bool:
        """Tell whether the torque acts at a position."""
        return min(self.twisted) <= position <= max(self.twisted)

    def moment_at(self, position: float) -> float:
        """Return the resultant bending moment in N*m. At a couple it is that of the worse side."""
        jumps = any(abs(load.position - position) < HAIR for load in self.loads)
        return max(
            resultant_value({plane: moment_value(self.points, plane, at) for plane in self.planes})
            for at in ((position - HAIR, position + HAIR) if jumps else (position,))
        )

    def axial_force_at(self, position: float) -> float:
        """Return the tension or the compression. At an axial force it is that of the worse side."""
        forces = [(load.position, load.axial.value) for load in self.loads if load.axial]
        thrust = sum(force for _, force in forces)
        held_at = self.supports[thrust > 0] if self.thrust_at is None else self.thrust_at
        forces.append((held_at, -thrust))
        sides = (sum(force for at, force in forces if at < edge) for edge in (position - HAIR, position + HAIR))
        return round(max(map(abs, sides)), 6)


def resultant(parts: Mapping[str, Expr]) -> Expr:
    """Return the greatest force or moment that its parts, by plane, can add up to."""
    known = [part**2 for plane, part in parts.items() if plane != "overhung"]
    terms = [sqrt(total(known))] if known else []
    if "overhung" in parts:
        terms.append(abs(parts["overhung"]))
    return total(terms)


def resultant_value(parts: Mapping[str, float]) -> float:
    """Do as `resultant` does, in plain numbers."""
    return math.hypot(parts["vertical"], parts["horizontal"]) + abs(parts.get("overhung", 0))


def solve(s: Scope, beam: Beam) -> tuple[list[dict[str, Expr]], list[Load]]:
    """Record the reactions. Return those of A and of B by plane, and all that acts on the shaft, from the left."""
    a, b = beam.supports
    span = s.take("span", "l_AB", b - a, "mm")
    arms = [s.take(f"arm@{load.section}", f"l_A{load.section}", abs(load.position - a), "mm") for load in beam.loads]
    by_plane = {plane: _reactions(s, beam, plane, span, arms) for plane in beam.planes}
    reactions = [{plane: both[index] for plane, both in by_plane.items()} for index in range(2)]
    supports = [
        Load(name, at, -own["vertical"], -own["horizontal"], overhung=-own["overhung"] if "overhung" in own else None)
        for name, at, own in zip("AB", beam.supports, reactions, strict=True)
    ]
    return reactions, sorted([*beam.loads, *supports], key=lambda point: point.position)


def _reactions(s: Scope, beam: Beam, plane: str, span: Expr, arms: list[Expr]) -> tuple[Expr, Expr]:
    """Positive against a positive load."""
    forces, moments = [], []
    for load, arm in zip(beam.loads, arms, strict=True):
        if force := load.force(plane):
            forces.append(force)
            moments.append(force * (arm if load.position > beam.supports[0] else -arm))
    moments += [couple for load in beam.loads if (couple := load.couple(plane))]
    at_b = s.let(f"{plane}_reaction@B", f"R_B{PLANES[plane]}", total(moments) / span, "N")
    at_a = s.let(f"{plane}_reaction@A", f"R_A{PLANES[plane]}", total(forces) - at_b, "N")
    return at_a, at_b


def moment_value(points: Sequence[Load], plane: str, at: float) -> float:
    """Return the moment of all that is left of a position, in N*m. The `points` include the reactions."""
    moment = 0.0
    for point in points:
        if point.position < at:
            force, couple = point.force(plane), point.couple(plane)
            moment += (couple.value if couple else 0) - (force.value * (at - point.position) if force else 0)
    return moment / 1000


def moment_formulas(points: Sequence[Load], planes: Sequence[str], at: Load) -> dict[str, Expr]:
    """Return the moments at a section by plane, each from the side that has fewer forces.

    At a couple the moment jumps: these are then of the side on which the resultant is greater.
    """
    left, right = ({plane: _moment_terms(points, plane, at, way) for plane in planes} for way in (-1, 1))
    worse = max(left, right, key=lambda side: resultant_value({plane: total(side[plane]).value for plane in planes}))
    formulas = {}
    for plane in planes:
        jumps = abs(total(left[plane]).value - total(right[plane]).value) > 1e-3
        terms = worse[plane] if jumps else min(left[plane], right[plane], key=len)
        formulas[plane] = total(terms) / 1000 if terms else lift(0)
    return formulas


def _moment_terms(points: Sequence[Load], plane: str, at: Load, way: int) -> list[Expr]:
    """Return the moment, in N*mm, of each thing to the left (`way` -1) or to the right of a section."""
    beyond = [point for point in points if (point.position - at.position) * way > 0]
    terms = [-force * _arm(point, at) for point in beyond if (force := point.force(plane))]
    return terms + [couple if way < 0 else -couple for point in beyond if (couple := point.couple(plane))]


def _arm(one: Load, other: Load) -> Expr:
    return variable("l_" + "".join(sorted(one.section + other.section)), abs(one.position - other.position), "mm")
