"""A shaft as a beam on two supports: its reactions and bending moments in two planes."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.record.formula import Expr, lift, total, variable
from mechdraft.record.record import Record, Scope

PLANES = {"vertical": "v", "horizontal": "h"}
"""Each with its letter in symbols."""


@dataclass(frozen=True)
class Load:
    """What acts at one named section. Upwards and towards the output are positive.

    A couple is that of an axial force, in N*mm. It is positive as a positive force to the right of it turns.
    """

    section: str
    position: float
    vertical: Expr | None = None
    horizontal: Expr | None = None
    vertical_couple: Expr | None = None
    horizontal_couple: Expr | None = None

    def force(self, plane: str) -> Expr | None:
        """Return the force in one of the `PLANES`."""
        return self.vertical if plane == "vertical" else self.horizontal

    def couple(self, plane: str) -> Expr | None:
        """Return the couple in one of the `PLANES`."""
        return self.vertical_couple if plane == "vertical" else self.horizontal_couple


@dataclass(frozen=True)
class LoadCase:
    """The loads in one direction of running. The `thrust` is positive towards support B."""

    loads: tuple[Load, ...]
    thrust: Expr | None = None


@dataclass(frozen=True)
class Beam:
    """A shaft with its loads. Support A is left of support B, and `torque` acts along `twisted`."""

    steps: Sequence[ShaftStep]
    supports: tuple[float, float]
    loads: Sequence[Load]
    torque: Expr
    twisted: tuple[float, float]

    def is_twisted_at(self, position: float) -> bool:
        """Tell whether the torque acts at a position."""
        return min(self.twisted) <= position <= max(self.twisted)


def solve(s: Scope, beam: Beam) -> tuple[dict[str, tuple[Expr, Expr]], list[Load]]:
    """Record the reactions. Return them by plane, and all that acts on the shaft, from the left."""
    a, b = beam.supports
    span = s.take("span", "l_AB", b - a, "mm")
    arms = [s.take(f"arm@{load.section}", f"l_A{load.section}", abs(load.position - a), "mm") for load in beam.loads]
    reactions = {plane: _reactions(s, beam, plane, span, arms) for plane in PLANES}
    supports = [
        Load(name, at, -reactions["vertical"][index], -reactions["horizontal"][index])
        for index, (name, at) in enumerate((("A", a), ("B", b)))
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


def bending_moments(beam: Beam, positions: Sequence[float]) -> list[tuple[float, float]]:
    """Return the vertical and the horizontal moment at each position, in N*m."""
    _, points = solve(Record().scope("shaft"), beam)
    return [(moment_value(points, "vertical", at), moment_value(points, "horizontal", at)) for at in positions]


def moment_value(points: Sequence[Load], plane: str, at: float) -> float:
    """Return the moment of all that is left of a position, in N*m. The `points` include the reactions."""
    left = [point for point in points if point.position < at]
    couples = sum(couple.value for point in left if (couple := point.couple(plane)))
    forces = sum(force.value * (at - point.position) for point in left if (force := point.force(plane)))
    return (couples - forces) / 1000


def moment_formula(points: Sequence[Load], plane: str, at: Load) -> Expr:
    """Return the moment at a section, from the side that has fewer forces.

    At a couple the moment jumps: this is the greater of the two.
    """
    sides = []
    for way in (-1, 1):
        beyond = [point for point in points if (point.position - at.position) * way > 0]
        terms = [-force * _arm(point, at) for point in beyond if (force := point.force(plane))]
        terms += [couple if way < 0 else -couple for point in beyond if (couple := point.couple(plane))]
        sides.append((len(terms), total(terms) / 1000 if terms else lift(0)))
    (left_terms, left), (right_terms, right) = sides
    if abs(left.value - right.value) > 1e-6:
        return max(left, right, key=lambda moment: abs(moment.value))
    return left if left_terms <= right_terms else right


def _arm(one: Load, other: Load) -> Expr:
    return variable("l_" + "".join(sorted(one.section + other.section)), abs(one.position - other.position), "mm")
