"""The plan of a one-piece bearing pedestal, and the checks of what holds it. Its bore is along Y."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt
from mechdraft.record.formula import PI, variable
from mechdraft.record.record import Scope
from mechdraft.standards.bearings import Bearing
from mechdraft.standards.fasteners import Bolt, bolt

LIP = 7.0
FOOT = 18.0
FOOT_STRESS = variable("[σ]", 200, "MPa")
"""At the peak load: about two thirds of the yield strength of cast steel."""
BOLT = bolt(10)
DOWEL = 8.0
DOWEL_TO_BOLT = 15.0
"""A dowel stands so far from a bolt, and clears its head."""
DOWEL_SHEAR = variable("[τ]", 200, "MPa")
"""At the peak load: 0.8 of the yield strength in shear of steel 45."""


@dataclass(frozen=True)
class PedestalPlan:
    """Its axis is `height` above its sole, and it has a bolting `ear` on each side."""

    bearing: Bearing
    height: float
    wall: float
    ear: float
    bolt: Bolt = BOLT

    @property
    def width(self) -> float:
        """Return its size along the bore."""
        return self.bearing.width + LIP

    @property
    def reach(self) -> float:
        """Return half the length of its sole."""
        return self.bearing.outside / 2 + self.wall + self.ear

    @property
    def bolts(self) -> list[complex]:
        """Return the places of its two bolts, in plan."""
        return [complex(side * (self.reach - self.ear / 2 + 1), self.width / 2) for side in (-1, 1)]

    @property
    def dowels(self) -> list[complex]:
        """Return the places of its two dowels, in plan."""
        return [at + DOWEL_TO_BOLT * 1j for at in self.bolts]


def check_pedestal(s: Scope, plan: PedestalPlan, load: float) -> float:
    """Check its bolts, its foot and its dowels, and return the bolts' preload.

    Each takes the bearing's peak `load` in the direction that is worst for it.
    """
    left, right = plan.bolts
    slant = math.atan(2 * plan.height / abs(right - left))
    loads = JointLoads(
        pull=round(load * math.cos(slant)), moment_y=round(load * math.sin(slant) * plan.height / 1000, 1)
    )
    preload = bolt_group_force(s, plan.bolts, loads)
    check_bolt(s, preload, plan.bolt)
    _check_foot(s, plan)
    own = s.about("dowel")
    force, d = own.take("dowel_force", "F_q", round(load), "N"), own.take("dowel", "d_p", DOWEL, "mm")
    stress = own.let("dowel_shear", "τ", 4 * force / (variable("z", len(plan.dowels)) * PI * d**2), "MPa")
    own.check("dowel_shear", stress, "<=", DOWEL_SHEAR)
    return preload.value


def _check_foot(s: Scope, plan: PedestalPlan) -> None:
    """Each ear is a cantilever from the body to its bolt."""
    own = s.about("pedestal_foot")
    _, right = plan.bolts
    lever = own.take("foot_lever", "l_e", right.real - plan.reach + plan.ear, "mm")
    width, thickness = own.take("foot_width", "b_e", plan.width, "mm"), own.take("foot_thickness", "h_e", FOOT, "mm")
    stress = own.let("foot_stress", "σ_e", 6 * s["bolt_pull"] * lever / (width * thickness**2), "MPa")
    own.check("foot_stress", stress, "<=", FOOT_STRESS)
