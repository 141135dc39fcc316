"""What keeps a hub on a shaft's end: a plate that is bolted to the end, or a set screw whose point enters the shaft."""

import math
from dataclasses import dataclass

from mechdraft.language.messages import message
from mechdraft.standards.fasteners import Bolt, bolt
from mechdraft.standards.shaft_details import key_section
from mechdraft.standards.table import first, rows, size_down

HUB_OVERHANG = 2.0
"""A hub is so much longer than the shaft's end, so that the plate clamps it to the shoulder."""


@dataclass(frozen=True)
class _EndHoleRow:
    up_to: float
    thread: float
    depth: float


@dataclass(frozen=True)
class EndPlate:
    """An end plate is held by one `bolt`, in a hole of this `depth` in the end of a `shaft` of this diameter."""

    shaft: float
    bolt: Bolt
    depth: float

    @property
    def diameter(self) -> float:
        """The plate covers the hub's keyway, so that the key cannot come out either."""
        return math.ceil(self.shaft + 2 * key_section(self.shaft).hub_depth + 2)

    @property
    def thickness(self) -> float:
        """The plate's thickness, in proportion to its bolt."""
        return max(3, math.ceil(self.bolt.diameter / 2))

    @property
    def reach(self) -> float:
        """How far the bolt's head stands beyond the shaft's end."""
        return HUB_OVERHANG + self.thickness + self.bolt.washer + self.bolt.head


def end_plate(shaft: float) -> EndPlate:
    """Return the plate for a shaft's end of this diameter."""
    row = first(
        rows("end_holes", _EndHoleRow),
        lambda row: shaft <= row.up_to,
        message("end hole for a {shaft:g} mm shaft", shaft=shaft),
    )
    return EndPlate(shaft, bolt(row.thread), row.depth)


@dataclass(frozen=True)
class SetScrew:
    """A set screw for shafts `up_to` a diameter. Its cylindrical `point` stands in a dimple in the shaft."""

    up_to: float
    diameter: float
    pitch: float
    point: float
    point_length: float
    socket: float
    socket_depth: float

    @property
    def dimple(self) -> float:
        """The dimple's diameter leaves play, so that the hub or the shaft still seats on its shoulder."""
        return math.ceil(self.point + 1)

    @property
    def dimple_depth(self) -> float:
        """The point stands on the dimple's floor before the thread reaches the shaft."""
        return self.point_length - 1

    def length_in(self, wall: float) -> float:
        """Return the longest screw that does not stand out of a hub with a wall of this thickness."""
        return size_down("bolt_length", wall + self.dimple_depth)


def set_screw(shaft: float) -> SetScrew:
    """Return the set screw for a shaft of this diameter."""
    return first(
        rows("set_screws", SetScrew),
        lambda row: shaft <= row.up_to,
        message("set screw for a {shaft:g} mm shaft", shaft=shaft),
    )
