"""What every stage answers, before it is sized and after.

A stage has its own coordinates: Y along the driving shaft, from the middle of the member on it, and X towards where
that member meets its mate. The driven shaft's coordinates are those of `Stage.output_axis`.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar, Literal

from mechdraft.calc.elements.shaft.deflection import DENSITY
from mechdraft.record.formula import Expr, lift
from mechdraft.record.record import Scope
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.shapes.vectors import Vec

End = Literal["driving", "driven"]
ONE = lift(1)
"""The ratio of a stage that changes no speed, and the efficiency of one whose losses are left out."""


@dataclass(frozen=True)
class StageDuty:
    """What a stage carries on the shaft from which its plan sizes it. On a rack that is a force, and a speed in m/s.

    `overload` is the peak load over the running one. `power` and `driven_speed` are given where the record has them
    under symbols of their own.
    """

    load: Expr
    speed: Expr
    life: Expr = ONE
    overload: Expr = ONE
    reversing: bool = False
    power: Expr | None = None
    driven_speed: Expr | None = None


@dataclass(frozen=True)
class Force:
    """One force on a shaft, in that shaft's coordinates, while the shaft turns about Y by the right-hand rule.

    One that `reverses` points the other way in the other direction of running. An axial force acts on a circle of this
    `diameter`, on the +X `side` of the shaft (1) or on the other (-1). One with no `direction` is across the shaft,
    and may point any way.
    """

    magnitude: Expr
    direction: Vec | None = None
    reverses: bool = False
    diameter: Expr | None = None
    side: int = 1


@dataclass(frozen=True)
class Room:
    """The cylinder that a member sweeps about its shaft."""

    diameter: float
    width: float

    @property
    def mass(self) -> float:
        """The most that the member can weigh: that cylinder in steel, in kg."""
        return DENSITY * math.pi / 4 * self.diameter**2 * self.width


class Stage(ABC):
    """A sized stage. Its `ratio` is the driving shaft's speed over the driven one's."""

    ratio: Expr
    efficiency: Expr

    @property
    @abstractmethod
    def output_axis(self) -> ShaftAxis:
        """The driven shaft's axis, with its origin in the middle of the member on it."""

    @property
    def sense(self) -> int:
        """It is 1 if both shafts turn the same way about their own Y, and -1 if not."""
        return 1

    @abstractmethod
    def forces(self, s: Scope, end: End, torque: Expr) -> tuple[Force, ...]:
        """Return the forces on the shaft at one end, which carries `torque`. New ones are recorded in its scope."""

    @abstractmethod
    def room(self, end: End) -> Room:
        """Return the room that the member at one end takes."""


class StagePlan(ABC):
    """A stage that is yet to be sized, by one textbook's method: the `ratio` asked of it and its assumed efficiency."""

    ratio: Expr
    efficiency: Expr
    sized_from: ClassVar[End] = "driving"

    @abstractmethod
    def size(self, duty: StageDuty) -> Stage:
        """Record the sizing and the checks. `duty` is that of the end `sized_from`."""
