"""What hangs on the end of a press's last shaft: the flywheel, the clutch and the pull of the belts."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.shaft.static_strength import check_overhang
from mechdraft.calc.machines.press.drive.supports import SHOULDER
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.rules import MODULUS
from mechdraft.record.formula import PI, Expr, variable
from mechdraft.record.record import Scope

COUNTERSHAFT_STRESS = variable("[σ]", 110, "MPa")
"""At the flywheel's seat. It is low, since the bending reverses at each turn."""
MAIN_SHAFT_STRESS = variable("[σ]", 250, "MPa")
"""At the flywheel's seat. A main shaft has its own check in fatigue."""
ALLOWED_SLOPE = variable("[θ]", 1, "mrad")
"""The usual limit in a plain bearing."""


@dataclass(frozen=True)
class ClutchMasses:
    """In kg: all of a clutch that turns, and the share of it that rides on the flywheel's bearings."""

    turning: float
    on_flywheel: float


@dataclass(frozen=True)
class Overhung:
    """A force, and its distance beyond the journal's end in mm."""

    force: Expr
    at: float


def check_shaft_end(s: Scope, head: Head, wheel: Overhung, clutch: Overhung, belts: Overhung, root: float) -> float:
    """Check the seat in bending and the shaft's slope in its bush, as if all three forces acted one way.

    Return the thinnest journal that would pass, or 0 if the present one does.
    """
    train = head.train
    support = train.supports[-1]
    of_wheel, of_clutch, of_belts = (
        s.take(f"{leaf}_lever", symbol, round(load.at), "mm") * load.force
        for leaf, symbol, load in (("wheel", "l_G", wheel), ("clutch", "l_c", clutch), ("belt", "l_b", belts))
    )
    moment = s.let("shaft_moment", "M_f", (of_wheel + of_clutch + of_belts) / 1000, "N*m")
    allowed = COUNTERSHAFT_STRESS if train.stages else MAIN_SHAFT_STRESS
    stress = check_overhang(s, "shaft_stress", moment, train.torque, s.take("seat", "d_f", root, "mm"), allowed)
    middle = (head.boss_end + support.flange if support.housing else head.wheels_start) - support.length / 2
    reach = s.take("bush_lever", "l_0", round(head.wheels_start - middle), "mm")
    span = s.take("span", "L", round(2 * middle), "mm")
    diameter = s.take("body", "d", support.journal - (0 if support.housing else 3), "mm")
    at_bush = 1000 * moment + (wheel.force + clutch.force + belts.force) * reach
    slope = s.let("slope", "θ", 64_000 * at_bush * span / (3 * MODULUS * PI * diameter**4), "mrad")
    s.check("slope", slope, "<=", ALLOWED_SLOPE)
    growth = max(math.cbrt(stress.value / allowed.value), (slope.value / ALLOWED_SLOPE.value) ** 0.25)
    return max(support.journal * growth, support.journal + SHOULDER) if growth > 1 else 0
