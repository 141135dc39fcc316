"""Where the point machine's units stand, in plan."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from mechdraft.calc.drive.layout import shaft_axes
from mechdraft.calc.elements.pedestal import DOWEL_TO_BOLT
from mechdraft.calc.machines.point_machine.gate import GUIDE_LENGTH
from mechdraft.calc.machines.point_machine.sizes import PointMachineSizes
from mechdraft.record.formula import round_up

GUIDE_WALL, GUIDE_EAR = 10.0, 26.0
GUIDE_BOLT_OFFSET = -5.0
"""From the middle of a guide's length to its bolts, so that there is room for the dowels beside them."""
OVERRUN = 2.0
"""How far the gate's tail stays out of its guide when it is thrown."""


@dataclass(frozen=True)
class GuidePlan:
    """The foot of a guide for a gate of this width, in plan from its middle."""

    gate_width: float

    @property
    def reach(self) -> float:
        """The distance from the gate's middle plane to the end of the foot."""
        return self.gate_width / 2 + GUIDE_WALL + GUIDE_EAR

    @property
    def bolts(self) -> list[complex]:
        """The places of its two bolts."""
        return [complex(GUIDE_BOLT_OFFSET, side * (self.reach - GUIDE_EAR / 2 + 1)) for side in (-1, 1)]

    @property
    def dowels(self) -> list[complex]:
        """The places of its two dowels."""
        return [at + DOWEL_TO_BOLT for at in self.bolts]


@dataclass(frozen=True)
class PointMachinePlaces:
    """The shafts run along Y in the plane z = 0, and the gate along X."""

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

    @property
    def gate_y(self) -> float:
        """The gate's middle plane."""
        return self.sizes.main.middle_of(self.sizes.main.steps.pinion)

    @property
    def pedestal_faces(self) -> tuple[float, float]:
        """The shoulders against which the main shaft's bearings stand."""
        main = self.sizes.main
        return main.end_of(main.steps.journal_a), main.start_of(main.steps.journal_b)

    @property
    def guide_xs(self) -> tuple[float, float]:
        """The middles of the two guides."""
        offset = self.sizes.gate.guide_offset + GUIDE_LENGTH / 2
        return self.main_x - offset, self.main_x + offset

    @property
    def guide(self) -> GuidePlan:
        """The foot of either guide."""
        return GuidePlan(self.sizes.rack.rack_width)

    @property
    def gate_tail(self) -> float:
        """From the middle of the gate's teeth to its plain end, which stays in its guide."""
        return round_up(self.sizes.gate.guide_offset + GUIDE_LENGTH + self.sizes.design.stroke / 2 + OVERRUN)

    @property
    def motor_bolts(self) -> list[complex]:
        """The bolts of the motor's feet."""
        return [at + self.sizes.motor_shoulder * 1j for at in self.sizes.motor.mounting.holes]

    @property
    def motor_engagement(self) -> float:
        """How far the motor is drawn back for its half of the coupling to clear the slider."""
        return self.sizes.first.coupling.jaw_depth + 1

    @property
    def dowels(self) -> tuple[complex, ...]:
        """Those of the pedestals, and then those of the guides."""
        return *self.on_pedestals(self.sizes.pedestal.dowels), *self.on_guides(self.guide.dowels)

    def on_pedestals(self, places: Sequence[complex]) -> list[complex]:
        """Return where some places in a pedestal's own plan lie on both pedestals."""
        seats = zip(self.pedestal_faces, (-1, 1), strict=True)
        return [complex(self.main_x, y) + way * at for y, way in seats for at in places]

    def on_guides(self, places: Sequence[complex]) -> list[complex]:
        """Return where some places in a guide's own plan lie on both guides."""
        return [complex(x, self.gate_y) + at for x in self.guide_xs for at in places]
