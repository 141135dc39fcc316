"""A rod's round small end, which presses with its outside on a saddle and lifts by a pin."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.drive.main_shaft import bush_wall
from mechdraft.record.formula import PI, Expr, round_up, variable
from mechdraft.record.record import Scope

SMALL_END_PRESSURE = 80
"""The most on a rod's small end or on its pin, in MPa."""
PIN_STRESS = variable("[σ]", 300, "MPa")
"""In bending that comes and goes, for alloy steel that is hardened through."""


@dataclass(frozen=True, kw_only=True)
class SmallEnd:
    """It has the radius `head_radius`, is `width` wide, and has a bushed `pin`."""

    head_radius: float
    width: float
    pin: float

    @property
    def seat_radius(self) -> float:
        """The outside radius of its saddle."""
        return self.head_radius + bush_wall(self.head_radius)

    @property
    def lug_height(self) -> float:
        """How far the part that holds the pin must reach above its centre."""
        return round_up(0.9 * self.pin + 2, 5)

    @property
    def half_shank(self) -> float:
        """Half the size of the rod's shank from front to back."""
        return round(0.85 * self.head_radius)

    @property
    def least_section(self) -> float:
        """The area of the shank, or of the eye beside its bush if that is less."""
        return self.width * min(2 * self.half_shank, 2 * self.head_radius - self.pin - 2 * bush_wall(self.pin))

    def half_opening(self, lean: float) -> float:
        """Return half the size of the pocket's mouth, in which the shank leans by this sine."""
        return round_up(max(self.seat_radius, self.half_shank + 1.2 * lean * self.lug_height + 3))


def least_pin(force: float, lever: float) -> float:
    """Return the diameter with which `check_pin` just passes."""
    return (16 * force * lever / (math.pi * PIN_STRESS.value)) ** (1 / 3)


def check_pin(s: Scope, force: Expr, diameter: Expr, lever: float) -> None:
    """Check a pin in bending, where half the force acts at this lever from its support."""
    own = s.about("wrist_pin")
    stress = own.let(
        "pin_stress", "σ_p", 16 * force * own.take("pin_lever", "l_p", lever, "mm") / (PI * diameter**3), "MPa"
    )
    own.check("pin_stress", stress, "<=", PIN_STRESS)
