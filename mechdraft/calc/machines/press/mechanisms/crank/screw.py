"""What both kinds of adjusting screw share: their first size, and their loads and the check of their thread."""

from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.record.formula import PI, Expr, sqrt, variable
from mechdraft.record.record import Scope

FIRST_STRESS = variable("σ_0", 90, "MPa")
"""For the first size, under the force alone."""
SCREW_STRESS = variable("[σ]", 200, "MPa")
THREAD_PRESSURE = 75
"""In MPa."""


@dataclass(frozen=True)
class LinkLoads:
    """The `force` along the last link, whose `other_end` turns on a pin of this diameter, and its `thrust` sideways."""

    force: Expr
    thrust: Expr
    other_end: Expr
    length: Expr


def least_screw(s: Scope, force: Expr) -> Expr:
    """Record the diameter from which the screw is chosen."""
    return s.let("least_screw", "d_sr", sqrt(4 * force / (PI * FIRST_STRESS)), "mm")


def check_thread(s: Scope, force: Expr, engaged: float) -> None:
    """Check the thread where the least of it is engaged."""
    area = 0.54 * PI * s["screw_diameter"] * s.take("engaged", "l_t", engaged, "mm")
    check_pressure(s, "thread_pressure", force, area, allowed=THREAD_PRESSURE)
