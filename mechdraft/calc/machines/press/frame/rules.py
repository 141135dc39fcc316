"""The frames' material and proportions, which other parts need before a frame is sized."""

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.standards.fasteners import bolt

MODULUS = variable("E", 210_000, "MPa")
SHEAR_MODULUS = variable("G", 81_000, "MPa")
ALLOWED_STRESS = variable("[σ]", 76, "MPa")
"""A fifth of the tensile strength of welded mild steel."""
PRELOAD = variable("φ_t", 1.35)
TIE_STRESS = variable("[σ]_t", 100, "MPa")
PEAK_STRESS = variable("[σ]_k", 150, "MPa")
"""At a notch in plain plate: the endurance limit of mild steel under a load that comes and goes, over 1.6."""
WELDING_ROOM = 90.0
"""The least gap between two plates that face each other."""
CASING_BOLT = bolt(16)
PLATES = (12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 60, 70, 80, 90, 100, 110, 120, 140, 160, 180, 200)


def plate(least: float) -> float:
    """Return the thinnest standard plate that is at least so thick."""
    return float(next((size for size in PLATES if size >= least), PLATES[-1]))


def plates_from(least: float) -> list[float]:
    """Return the standard plates from that one up."""
    return [float(size) for size in PLATES if size >= plate(least)]


def least_tie_rod(force: Expr) -> Expr:
    """Return the least root diameter of each of the four tie rods."""
    return sqrt(PRELOAD * force / (PI * TIE_STRESS))


def tie_rod_room(duty: PressDuty) -> float:
    """Return the room that a tie rod's sleeve takes between two bosses, or 0 in an open frame."""
    return round_up(1.6 * least_tie_rod(duty.force).value + 40, 10) if duty.closed else 0


def casing_wall(radius: float) -> float:
    """Return the wall of the casing round an eccentric gear of this radius."""
    return plate(0.007 * radius)


def casing_margin(radius: float) -> float:
    """Return the width of that casing's wall and flange together."""
    return casing_wall(radius) + 3 * CASING_BOLT.diameter
