"""A steel hub pressed or shrunk on a solid steel shaft: the lightest fit that holds, by Lamé's thick cylinder."""

import math
from typing import NamedTuple

from mechdraft.record.formula import PI, Expr, sqrt, variable
from mechdraft.record.record import Scope
from mechdraft.shapes.tooth import Tooth
from mechdraft.standards.fits import deviations
from mechdraft.standards.table import size_up

HOLE = "H7"
FITS = ("p6", "r6", "s6", "u6")
ELASTIC_MODULUS = variable("E", 210_000, "MPa")
FRICTION = 0.14
"""Of a hub that is heated to go on."""
SMOOTHING = 5.5 * (0.8 + 0.8)
"""What the ridges of two faces of Ra 0.8 take from the interference, in micrometres."""
HUB_YIELD = variable("σ_y", 540, "MPa")
"""Of the softest steel that a wheel is made of."""


class _Joint(NamedTuple):
    """`stiffness` is the pressure for a micrometre of interference."""

    diameter: Expr
    length: Expr
    friction: Expr
    smoothing: Expr
    stiffness: Expr


def hub_diameter(bore: float, tooth: Tooth, least_rim: float = 0) -> float:
    """Return the outside diameter of a steel wheel's hub. A small wheel is all hub, up to its roots.

    One with less than `least_rim` under its roots counts as having that much, since it is to be made larger.
    """
    return min(size_up("ra40", 1.5 * bore + 8), max(tooth.root_diameter, bore + 2 * least_rim))


def tooth_thrust(tooth: Tooth, torque: float) -> float:
    """Return the axial force, in N, that a wheel's teeth put on its fit."""
    return 0 if tooth.herringbone else 2000 * torque / tooth.pitch_diameter * abs(math.tan(math.radians(tooth.helix)))


def size_press_fit(scope: Scope, torque: Expr, diameter: Expr, length: float, hub: float, thrust: float = 0) -> str:
    """Return the shaft's tolerance class with which friction alone holds the running torque and the `thrust`.

    The hub then never works on its key, which is there for the peak. `hub` is its outside diameter.
    """
    s = scope.about("press_fit")
    s.record.note("press_fit")
    joint = _state_joint(s, diameter, length, hub)
    held = torque
    if thrust:
        axial = variable("F_a", thrust, "N")
        held = s.let("fit_load", "T_f", sqrt(torque**2 + (axial * diameter / 2000) ** 2), "N*m")

    def attempt(fit: str) -> str:
        s.select("fit", f"{HOLE}/{fit}", fit)
        s.check("holding_torque", _holding_torque(s, joint, fit), ">=", held)
        _check_hub(s, joint)
        return fit

    return s.search_options("fit", FITS, attempt)


def check_centring_fit(scope: Scope, diameter: Expr, length: float, hub: float, fit: str) -> None:
    """State what a given fit holds, and check its hub. Its key must be checked for all the torque."""
    s = scope.about("press_fit")
    s.record.note("centring_fit", fit=f"{HOLE}/{fit}")
    joint = _state_joint(s, diameter, length, hub)
    _holding_torque(s, joint, fit)
    _check_hub(s, joint)


def _state_joint(s: Scope, diameter: Expr, length: float, hub: float) -> _Joint:
    gripped = s.take("fit_length", "l_f", length, "mm")
    outside = s.take("hub_diameter", "d_h", hub, "mm")
    friction = s.assume("fit_friction", "f", FRICTION)
    smoothing = s.assume("smoothing", "u_R", SMOOTHING, "µm")
    stiffness = s.let("fit_stiffness", "k_p", ELASTIC_MODULUS * (1 - (diameter / outside) ** 2) / (2000 * diameter))
    return _Joint(diameter, gripped, friction, smoothing, stiffness)


def _holding_torque(s: Scope, joint: _Joint, fit: str) -> Expr:
    least, greatest = _probable_interference(joint.diameter.value, fit)
    loosest = s.take("least_interference", "N_min", least, "µm", "ISO 286")
    s.take("most_interference", "N_max", greatest, "µm", "ISO 286")
    if least > SMOOTHING:
        pressure = s.let("fit_pressure", "p_min", joint.stiffness * (loosest - joint.smoothing), "MPa")
    else:
        pressure = s.take("fit_pressure", "p_min", 0, "MPa")
    holding = PI * joint.diameter**2 * joint.length * pressure * joint.friction / 2000
    return s.let("holding_torque", "[T]", holding, "N*m")


def _check_hub(s: Scope, joint: _Joint) -> None:
    stress = ELASTIC_MODULUS * (s["most_interference"] - joint.smoothing) / (1000 * joint.diameter)
    s.check("hub_stress", s.let("hub_stress", "σ_h", stress, "MPa"), "<=", HUB_YIELD)


def _probable_interference(diameter: float, fit: str) -> tuple[float, float]:
    """Return the limits, in micrometres, that all but 0.27 % of joints keep."""
    hole_upper, hole_lower = deviations(diameter, HOLE)
    shaft_upper, shaft_lower = deviations(diameter, fit)
    mean = (shaft_upper + shaft_lower - hole_upper - hole_lower) / 2
    spread = math.hypot(hole_upper - hole_lower, shaft_upper - shaft_lower) / 2
    return round(1000 * (mean - spread), 1), round(1000 * (mean + spread), 1)
