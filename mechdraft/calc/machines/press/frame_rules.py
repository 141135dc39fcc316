"""The frames' material and proportions, which other parts need before a frame is sized."""

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.standards.fasteners import bolt

MODULUS, SHEAR_MODULUS = variable("E", 210_000, "MPa"), variable("G", 81_000, "MPa")
ALLOWED_STRESS = variable("[σ]", 76, "MPa")
"""A fifth of the tensile strength of welded mild steel."""
PRELOAD = variable("φ_t", 1.35)
TIE_STRESS = variable("[σ]_t", 100, "MPa")
CASING_BOLT = bolt(16)
PLATES = (12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 60, 70, 80, 90, 100, 110, 120, 140, 160, 180, 200)


def plate(least: float) -> float:
    return float(next((size for size in PLATES if size >= least), PLATES[-1]))


def plates_from(least: float) -> list[float]:
    return [float(size) for size in PLATES if size >= plate(least)]


def least_tie_rod(force: Expr) -> Expr:
    return sqrt(PRELOAD * force / (PI * TIE_STRESS))


def tie_rod_room(duty: PressDuty) -> float:
    """What a tie rod's sleeve takes between two bosses."""
    return round_up(1.6 * least_tie_rod(duty.force).value + 40, 10) if duty.closed else 0


def casing_wall(radius: float) -> float:
    return plate(0.009 * radius)


def casing_margin(radius: float) -> float:
    """The wall and the flange of the casing round an eccentric gear of this radius."""
    return casing_wall(radius) + 3 * CASING_BOLT.diameter
