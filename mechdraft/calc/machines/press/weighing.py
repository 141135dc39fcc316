"""What the calculation needs to know of a press's pieces, whose construction lies above it."""

from dataclasses import dataclass
from typing import Protocol

from mechdraft.calc.machines.press.clutch_brake.cases import CombinedCase, DiscCase
from mechdraft.calc.machines.press.clutch_brake.mount import BrakeMount
from mechdraft.calc.machines.press.drive.overhang import ClutchMasses
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.params.press import Press
from mechdraft.shapes.prisms import Span


@dataclass(frozen=True)
class Overall:
    """The mass of a whole press in kg, and its extents along X, Y and Z at bottom dead centre."""

    mass: float
    extents: tuple[Span, ...]


class Weigher(Protocol):
    """What constructs a press's pieces from its sizes, to weigh and measure them."""

    def moving_mass(self, design: Press, mechanism: SizedMechanism) -> float:
        """Return the mass of the slide and its links in kg, which the counterbalance carries."""

    def clutch_masses(self, case: DiscCase | CombinedCase, mount: BrakeMount) -> ClutchMasses:
        """Return what of a clutch turns, and what of that the flywheel carries."""

    def overall(self, sizes: PressSizes) -> Overall:
        """Return the mass and the extents of the whole press."""
