"""The sizes of a press's bolts, fine threads and end stops."""

from dataclasses import dataclass

from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.standards.fasteners import Bolt, bolt_from
from mechdraft.standards.table import rows

DOWELS = (5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 30.0, 40.0, 50.0)
FINE_PITCHES = ((28, 1.5), (48, 2), (72, 3), (110, 4), (300, 6), (9999, 8))
"""Each pitch follows the largest diameter that takes it."""


def bolt_for(size: float, share: float) -> Bolt:
    """Choose a bolt whose diameter is a `share` of the `size` of what it holds, from M8 to M48."""
    return bolt_from(min(max(share * size, 8), 48))


def bolt_within(most: float) -> Bolt:
    """Choose the largest bolt within this diameter, from M8 up."""
    return max((row for row in rows("bolts", Bolt) if row.diameter <= max(most, 8)), key=lambda row: row.diameter)


def dowel_within(most: float) -> float:
    """Choose the largest dowel within this diameter, from 5 mm up."""
    return max((size for size in DOWELS if size <= most), default=DOWELS[0])


def fine_pitch(diameter: float) -> float:
    """Return the pitch of a fine thread of this diameter."""
    return next(pitch for largest, pitch in FINE_PITCHES if diameter <= largest)


@dataclass(frozen=True)
class EndStop:
    """A washer and a bolt that hold a hub on the end of its shaft, which is 1 mm short of the hub's face."""

    shaft: float

    @property
    def bolt(self) -> Bolt:
        """The bolt in the shaft's end."""
        return bolt_for(self.shaft, 0.13)

    @property
    def washer_diameter(self) -> float:
        """The outside diameter of the washer."""
        return round_up(1.16 * self.shaft + 6)

    @property
    def washer_thickness(self) -> float:
        """The thickness of the washer."""
        return round_up(0.5 * self.bolt.diameter + 2)

    @property
    def length(self) -> float:
        """How far the washer and the bolt's head stand out of the hub."""
        return self.washer_thickness + head_room(self.bolt)
