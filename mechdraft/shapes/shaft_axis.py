"""The axis of a shaft in space, with the two directions across it."""

import math
from dataclasses import dataclass

from mechdraft.shapes.vectors import ORIGIN, Vec, X, Y, cross, plus


@dataclass(frozen=True)
class ShaftAxis:
    """Its own coordinates are X `across`, Y `along` and Z `up`, from the `origin`. All three are unit vectors."""

    origin: Vec = ORIGIN
    along: Vec = Y
    across: Vec = X

    @property
    def up(self) -> Vec:
        """The third direction, by the right-hand rule."""
        return cross(self.across, self.along)

    def direction(self, own: Vec) -> Vec:
        """Return a direction that is given in its own coordinates."""
        return plus(plus(plus(ORIGIN, self.across, own[0]), self.along, own[1]), self.up, own[2])

    def moved(self, distance: float) -> "ShaftAxis":
        """Return it with its origin moved along itself."""
        return ShaftAxis(plus(self.origin, self.along, distance), self.along, self.across)

    def turned(self, angle: float) -> "ShaftAxis":
        """Return it turned about itself by the right-hand rule: 90 degrees turn `across` to point down."""
        cosine, sine = (round(part(math.radians(angle)), 15) for part in (math.cos, math.sin))  # exact at right angles
        return ShaftAxis(self.origin, self.along, self.direction((cosine, 0, -sine)))

    def placing(self, own: "ShaftAxis") -> "ShaftAxis":
        """Return another axis that is given in its own coordinates."""
        origin = plus(self.origin, self.direction(own.origin))
        return ShaftAxis(origin, self.direction(own.along), self.direction(own.across))
