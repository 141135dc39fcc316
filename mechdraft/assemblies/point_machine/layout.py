"""The housings, and how far each shaft turns as the gate moves."""

import math
from dataclasses import dataclass
from functools import cached_property

from mechdraft.assemblies.product import TurningAxis
from mechdraft.calc.drive.layout import shaft_angles
from mechdraft.calc.machines.point_machine.places import PointMachinePlaces
from mechdraft.calc.machines.point_machine.sizes import COVER_RIDGE
from mechdraft.parts.housings.grooved import GroovedHousing
from mechdraft.parts.housings.pedestal import Pedestal


@dataclass(frozen=True)
class PointMachineLayout(PointMachinePlaces):
    """It adds what only the models need."""

    def spindles(self, position: float) -> list[TurningAxis]:
        """Return shafts I to IV with the gate at `position`. At mid-stroke every keyway points along +X."""
        main = -math.degrees(2 * self.travel(position) / self.sizes.rack.pinion.tooth.pitch_diameter)
        _motor, *angles, _gate = shaft_angles(self.sizes.drive, len(self.xs), main)
        return [TurningAxis(x, angle) for x, angle in zip(self.xs, angles, strict=True)]

    def travel(self, position: float) -> float:
        """Return how far the gate is from mid-stroke."""
        return (position - 0.5) * self.sizes.design.stroke

    @cached_property
    def housing(self) -> GroovedHousing:
        """The reducer's housing, whose bores are grooved for the covers."""
        return GroovedHousing(**self.sizes.housing.as_fields(), ridge=COVER_RIDGE)

    @cached_property
    def pedestal(self) -> Pedestal:
        """A pedestal of the main shaft."""
        return Pedestal(**vars(self.sizes.pedestal))
