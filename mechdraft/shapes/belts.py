"""A set of V-belts on its two pulleys."""

from dataclasses import dataclass

from mechdraft.language import Phrase
from mechdraft.standards.belts import BeltSection


@dataclass(frozen=True, eq=False)
class BeltSet:
    """Pairs are of the driving pulley and the driven one. Along a pulley's axis, its rim runs from 0 to `rim_width`."""

    section: BeltSection
    diameters: tuple[float, float]
    outside_diameters: tuple[float, float]
    groove_angles: tuple[float, float]
    length: float
    count: int
    rim_width: float
    centre_distance: float
    pulley_speeds: tuple[float, float]
    """In rpm."""
    belt_speed: float
    """In m/s."""

    @property
    def designation(self) -> Phrase:
        """Of one belt."""
        return self.section.designation(self.length)

    @property
    def groove_centres(self) -> list[float]:
        """From the start of a rim."""
        groove = self.section.groove
        return [groove.edge + index * groove.pitch for index in range(self.count)]
