"""Where everything stands, and how far each shaft turns as the gate moves."""

import math
from dataclasses import dataclass
from functools import cached_property

from mechdraft.assemblies.product import TurningAxis
from mechdraft.calc.drive.layout import shaft_angles, shaft_axes
from mechdraft.calc.machines.point_machine.gate import GUIDE_LENGTH
from mechdraft.calc.machines.point_machine.sizes import COVER_RIDGE, PointMachineSizes
from mechdraft.parts.housings.grooved import GroovedHousing
from mechdraft.parts.housings.pedestal import Pedestal


@dataclass(frozen=True)
class PointMachineLayout:
    """The places that only the models need."""

    sizes: PointMachineSizes

    @cached_property
    def xs(self) -> list[float]:
        """The X of the axes of shafts I to IV."""
        _motor, *shafts, _gate = shaft_axes(self.sizes.drive)
        return [axis.origin[0] for axis in shafts]

    @property
    def main_x(self) -> float:
        """The X of the main shaft's axis, about which the gate and its guides stand."""
        return self.xs[-1]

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

    @property
    def gate_y(self) -> float:
        """The gate's middle plane."""
        return self.sizes.main.middle_of(self.sizes.main.steps.pinion)

    @property
    def pedestal_faces(self) -> tuple[float, float]:
        """The shoulders against which the main shaft's bearings stand."""
        main = self.sizes.main
        return main.end_of(main.steps.journal_a), main.start_of(main.steps.journal_b)

    @cached_property
    def pedestal(self) -> Pedestal:
        """A pedestal of the main shaft."""
        return Pedestal(**vars(self.sizes.pedestal))

    @property
    def guide_xs(self) -> tuple[float, float]:
        """The middles of the two guides."""
        offset = self.sizes.gate.guide_offset + GUIDE_LENGTH / 2
        return self.main_x - offset, self.main_x + offset
