"""A yoke's window, and the split block that slides in it round an eccentric."""

import cmath
import math
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.mechanisms.base import GUIDEWAY_PRESSURE, Guideway
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Scope
from mechdraft.shapes.prisms import both

BLOCK_PRESSURE = 35
"""The most between the block and the window, in MPa."""


@dataclass(frozen=True)
class YokeBlock:
    """A block on a `pin` of this diameter, for a crank's `radius`, a window's `tilt` and the press's `scale`."""

    pin: float
    radius: float
    scale: float
    tilt: float = 0.0
    fillet: float = 0.0
    """At each end of the pin, which the block's bore is relieved for."""

    @property
    def half_side(self) -> float:
        """Half the side of the square block."""
        return round_up(max(0.54 * self.pin, self.pin / 2 + self.fillet) + 10, 5)

    def window_corners(self, tilt: float) -> tuple[complex, ...]:
        """Return the corners of the window, as x + iz from its middle, when it is tilted by so many degrees."""
        long = self.half_side + round_up(self.radius) + 10
        half = self.half_side
        level = complex(-long, -half), complex(long, -half), complex(long, half), complex(-long, half)
        return tuple(corner * cmath.rect(1, math.radians(tilt)) for corner in level)

    @property
    def half_depth(self) -> float:
        """The distance from the yoke's middle to its guided faces."""
        return round_up(
            max(corner.real for corner in self.window_corners(self.tilt)) + max(0.35 * self.scale + 10, 34), 10
        )

    @property
    def half_height(self) -> float:
        """The distance from the yoke's middle to its top."""
        return round_up(max(corner.imag for corner in self.window_corners(self.tilt)) + 0.45 * self.scale + 10, 10)

    @property
    def guide_thickness(self) -> float:
        """The thickness of the guides in the head."""
        return round_up(0.4 * self.scale + 10, 10)

    @property
    def guide_half_height(self) -> float:
        """Half the height of those guides, which the yoke covers all through its stroke."""
        return 10 * math.floor(max(self.half_height - 1.1 * self.radius, 0.6 * self.half_height) / 10)

    @property
    def guideways(self) -> tuple[Guideway, ...]:
        """The guides in front of the yoke and behind it."""
        return tuple(
            Guideway(
                x=side * self.half_depth, thickness=side * self.guide_thickness, levels=both(self.guide_half_height)
            )
            for side in (-1, 1)
        )

    def check(self, s: Scope, force: Expr, thrust: Expr, width: Expr) -> None:
        """Check the pressure on the block and on the guides."""
        side = s.take("side", "l_b", 2 * self.half_side, "mm")
        check_pressure(s, "block_pressure", force, side * width, allowed=BLOCK_PRESSURE)
        check_pressure(
            s,
            "way_pressure",
            thrust,
            variable("h_w", 2 * self.guide_half_height, "mm") * width,
            allowed=GUIDEWAY_PRESSURE,
        )
