"""The sizes of a press's bolts, fine threads and end stops."""

from dataclasses import dataclass

from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.standards.fasteners import Bolt, bolt_from

FINE_PITCHES = ((28, 1.5), (48, 2), (72, 3), (110, 4), (300, 6), (9999, 8))
"""Each pitch follows the largest diameter that takes it."""


def bolt_for(size: float, share: float) -> Bolt:
    """Choose a bolt whose diameter is a `share` of the `size` of what it holds, from M8 to M48."""
    return bolt_from(min(max(share * size, 8), 48))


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
    def washer_thickness(self) -> float:
        """The thickness of the washer."""
        return round_up(0.5 * self.bolt.diameter + 2)

    @property
    def length(self) -> float:
        """How far the washer and the bolt's head stand out of the hub."""
        return self.washer_thickness + head_room(self.bolt)
