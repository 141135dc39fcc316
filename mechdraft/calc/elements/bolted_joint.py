"""Bolts in tension, and a foot that a group of bolts holds by friction."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, Term, lift, total, variable
from mechdraft.record.record import Scope
from mechdraft.standards.fasteners import Bolt, bolt
from mechdraft.standards.table import first, rows

BOLT_STRESS = 330
"""In MPa, for class 8.8: about half of its yield strength, since a torque gives the preload only roughly."""
CLASS_STRESSES = {8.8: BOLT_STRESS, 10.9: 470, 12.9: 560}
TIGHTENING = 1.3
"""For the torsion that the spanner leaves in a bolt."""
NUT_FACTOR = 0.2
"""A dry bolt's tightening torque, over its preload and its diameter."""
FULL_THREAD = 0.8
"""The engaged length, over the diameter, at which a full preload shears a tapped thread with about 75 MPa."""
JOINT_FRICTION = 0.2
SLIP_SAFETY = 1.2
OPENING_SAFETY = 1.3
"""The preload over what just keeps a joint shut."""
LEAST_LEVER = 10.0
"""Bolts that stand closer than this to one line take no moment about it. The foot's edge does."""


@dataclass(frozen=True)
class JointLoads:
    """What a foot puts on its bolts, at their centre in the joint's face; in N and N*m.

    `pull` opens the joint, and `shear` and `twist` slide it. The moments are about X and Y, either way.
    """

    pull: float = 0.0
    shear: float = 0.0
    moment_x: float = 0.0
    moment_y: float = 0.0
    twist: float = 0.0


def bolt_group_force(scope: Scope, holes: Sequence[complex], loads: JointLoads, edge: float = LEAST_LEVER) -> Expr:
    """Record and return the preload with which the worst bolt of a rigid foot keeps the joint shut and from slipping.

    `edge` is from the bolts to the foot's edge, about which a single row tips. The foot's weight is left out.
    """
    s = scope.about("bolt_group")
    count = s.take("count", "z", len(holes))
    middle = sum(holes) / len(holes)
    arms = [hole - middle for hole in holes]
    pulls = [s.take("pull", "F_z", loads.pull, "N") / count] if loads.pull > 0 else []
    for axis, moment, levers in (
        ("x", loads.moment_x, [arm.imag for arm in arms]),
        ("y", loads.moment_y, [arm.real for arm in arms]),
    ):
        if moment:
            tipping = s.take(f"moment@{axis}", f"M_{axis}", abs(moment), "N*m")
            lever = s.take(f"lever@{axis}", f"l_{axis}", _group_lever(levers, edge), "mm")
            pulls.append(1000 * tipping / lever)
    slides = [s.take("shear", "F_q", loads.shear, "N") / count] if loads.shear else []
    if loads.twist:
        twist = s.take("moment@z", "M_z", abs(loads.twist), "N*m")
        slides.append(1000 * twist / s.take("lever@z", "l_z", _group_lever([abs(arm) for arm in arms], edge), "mm"))
    terms = [variable("k_o", OPENING_SAFETY) * s.let("bolt_pull", "F_t", total(pulls), "N")] if pulls else []
    if slides:
        sliding = s.let("bolt_shear", "F_s", total(slides), "N")
        terms.append(variable("k_s", SLIP_SAFETY) * sliding / variable("f", JOINT_FRICTION))
    return s.let("preload", "F_b", total(terms), "N")


def _group_lever(distances: Sequence[float], edge: float) -> float:
    """Return a moment over the force that it gives the farthest bolt."""
    farthest = max(map(abs, distances))
    if farthest < LEAST_LEVER:
        return len(distances) * edge
    return round(sum(distance**2 for distance in distances) / farthest, 1)


def check_bolt(s: Scope, force: Expr, size: Bolt) -> None:
    """Check a bolt that is tightened to this force."""
    s.about("joint").take("bolt", "d", size.diameter, "mm")
    s.record.note("bolt_class", strength=f"{size.strength_class:g}")
    _check_core(s, force, size, TIGHTENING, CLASS_STRESSES[size.strength_class])


def most_preload(size: Bolt) -> float:
    """Return the greatest force with which a bolt passes `check_bolt`."""
    return CLASS_STRESSES[size.strength_class] * math.pi * size.core**2 / (4 * TIGHTENING)


def holds_preload(size: Bolt, force: float) -> bool:
    """Say whether a bolt passes `check_bolt` with this force."""
    return force <= most_preload(size)


def least_bolt(force: float) -> Bolt:
    """Return the smallest bolt that passes `check_bolt` with this force."""
    return first(
        rows("bolts", Bolt),
        lambda row: holds_preload(row, force),
        message("bolt for {force:.0f} kN", force=force / 1000),
    )


def tightening_torque(size: Bolt, engaged: float = math.inf) -> float:
    """Return the torque, in N*m, that gives the most preload which `check_bolt` passes.

    It is less in proportion where the thread is `engaged` for too few millimetres to hold that.
    """
    preload = most_preload(size)
    return torque_for(preload * min(1, engaged / (FULL_THREAD * size.diameter)), size.diameter)


def torque_for(preload: float, diameter: float) -> float:
    """Return the torque, in N*m and to two figures, that gives a dry thread this preload."""
    return float(f"{NUT_FACTOR * preload * diameter / 1000:.2g}")


def in_class_for(size: Bolt, force: float) -> Bolt:
    """Return a bolt that has no room to grow, in the lowest class that passes `check_bolt`; or else in the highest."""
    stress = 4 * TIGHTENING * force / (math.pi * size.core**2)
    enough = [each for each, allowed in CLASS_STRESSES.items() if stress <= allowed]
    return replace(size, strength_class=min(enough, default=max(CLASS_STRESSES)))


def _check_core(
    s: Scope,
    force: Expr,
    size: Bolt,
    tightening: Term,
    allowable: float,
    count: Expr | None = None,
    leaf: str = "stress",
) -> None:
    joint = s.about("joint")
    core = joint.take("core", "d_3", size.core, "mm")
    circles = count * PI if count else PI
    stress = joint.let("stress", "σ", 4 * lift(tightening) * force / (circles * core**2), "MPa")
    s.check(leaf, stress, "<=", variable("[σ]", allowable, "MPa"))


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
        _check_core(s, force, chosen, tightening, allowable(diameter), count=count, leaf=check_leaf)
        return chosen

    return s.search("bolt", diameters, attempt)
