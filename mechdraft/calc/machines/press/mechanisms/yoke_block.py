"""A yoke's window, and the split block that slides in it round an eccentric."""

import cmath
import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.drive.supports import check_pressure
from mechdraft.calc.machines.press.mechanisms.base import Guideway
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Scope
from mechdraft.shapes.prisms import both


@dataclass(frozen=True)
class YokeBlock:
    """The crank's `radius` and the window's `tilt`, with the press's `scale`."""

    pin: float
    radius: float
    scale: float
    tilt: float = 0.0

    @property
    def half(self) -> float:
        """Of the block's side."""
        return round_up(0.54 * self.pin + 10, 5)

    def window_corners(self, tilt: float) -> tuple[complex, ...]:
        """Return the corners of the window, as x + iz from its middle, when it is tilted by so many degrees."""
        long, half = self.half + round_up(self.radius) + 10, self.half
        level = complex(-long, -half), complex(long, -half), complex(long, half), complex(-long, half)
        return tuple(corner * cmath.rect(1, math.radians(tilt)) for corner in level)

    @property
    def depth(self) -> float:
        """From the yoke's middle to its guided faces."""
        return round_up(max(corner.real for corner in self.window_corners(self.tilt)) + 0.35 * self.scale + 10, 10)

    @property
    def above(self) -> float:
        """From its middle to its top."""
        return round_up(max(corner.imag for corner in self.window_corners(self.tilt)) + 0.45 * self.scale + 10, 10)

    @property
    def way(self) -> float:
        """The thickness of the guides in the head."""
        return round_up(0.4 * self.scale + 10, 10)

    @property
    def guided(self) -> float:
        """Half the height of those guides, which the yoke covers all through its stroke."""
        return 10 * math.floor(max(self.above - 1.1 * self.radius, 0.6 * self.above) / 10)

    @property
    def ways(self) -> tuple[Guideway, ...]:
        return tuple(Guideway(side * self.depth, side * self.way, both(self.guided)) for side in (-1, 1))

    def check(self, s: Scope, force: Expr, thrust: Expr, width: Expr) -> None:
        side = s.take("side", "l_b", 2 * self.half, "mm")
        check_pressure(s, "block_pressure", force, side * width, 35)
        check_pressure(s, "way_pressure", thrust, variable("h_w", 2 * self.guided, "mm") * width, 7)
