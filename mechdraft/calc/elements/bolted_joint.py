"""Bolts in tension."""

from collections.abc import Callable, Sequence

from mechdraft.record.formula import PI, Expr, Term, lift, variable
from mechdraft.record.record import Scope
from mechdraft.standards.fasteners import Bolt, bolt


def size_bolts(
    s: Scope,
    force: Expr,
    diameters: Sequence[float],
    *,
    tightening: Term,
    allowable: Callable[[float], float],
    count: Expr | None = None,
    check_leaf: str = "stress",
) -> Bolt:
    """Return the first of the `diameters` whose core carries the force, which `count` bolts share, or else one.

    `tightening` is the factor for the preload and its torsion, and `allowable` gives the stress for a diameter.
    """
    joint = s.about("joint")

    def attempt(diameter: float) -> Bolt:
        joint.choose("bolt", "d", diameter)
        chosen = bolt(diameter)
        core = joint.take("core", "d_3", chosen.core, "mm")
        circles = count * PI if count else PI
        stress = joint.let("stress", "σ", 4 * lift(tightening) * force / (circles * core**2), "MPa")
        s.check(check_leaf, stress, "<=", variable("[σ]", allowable(diameter), "MPa"))
        return chosen

    return s.search("bolt", diameters, attempt)
