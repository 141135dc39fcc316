"""The lands of a turned part: its cylinders, with their teeth, splines and threads, and their places in a row."""

import math
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

from mechdraft.shapes.tooth import Gear
from mechdraft.shapes.vectors import Vec
from mechdraft.standards.shaft_details import ReliefGroove, relief_groove
from mechdraft.standards.splines import Spline

Control = Literal["runout", "cylindricity", "flatness", "parallelism", "perpendicularity"]
LEAST_FLAT = 0.4
"""So much of a shoulder stays flat beside a chamfer or a groove."""
RIM_CHAMFERS = (0.5, 1.0, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0)


@dataclass(frozen=True)
class Land:
    """One cylinder of a turned part, with all that the drawing says of it. An inside land of no diameter is solid."""

    diameter: float
    length: float
    fit: str = ""
    finish: float | None = None
    chamfer: float = 0.0
    """The chamfer is on each of its ends that stands free."""
    datum: str = ""
    controls: tuple[Control, ...] = ()
    relief: bool = False
    """A groove for the grinding wheel at its shoulder."""
    locating: bool = False
    """Its shoulder locates a part, so it has a finish and a run-out."""
    length_fit: str = ""
    pitch: float = 0.0
    gear: Gear | None = None
    repeated: bool = False
    """It continues an earlier land beyond a groove, and takes no dimension of its own."""
    offset: complex = 0
    """The place of an eccentric land's axis, as x + iy in the part's own axes."""
    spline: Spline | None = None
    helix: "Helix | None" = None
    fillet: float = 0.0
    """The radius at each of its shoulders that is high enough, which a note gives."""
    lead_in: float = 0.0
    """The chamfer on its first end, where that must clear another part's fillet."""


def rim(gear: Gear) -> Land:
    """Return the land that a gear's teeth are cut in. Its chamfer is at most 0.7 of the module."""
    tooth = gear.tooth
    chamfer = max((size for size in RIM_CHAMFERS if size <= 0.7 * tooth.module), default=0.3)
    return Land(tooth.tip_diameter, gear.width, fit="h11", chamfer=chamfer, controls=("runout",), gear=gear)


@dataclass(frozen=True)
class Helix:
    """A right-hand thread of many starts, whose flanks are square to the axis. At z = 0 a screw has a thread on +X."""

    lead: float
    starts: int
    depth: float


@dataclass(frozen=True)
class PlacedLand:
    """This is a land in its place, with the diameters of its neighbours; a gear counts by its root circle.

    In its methods, `way` is -1 for the end at `start` and 1 for the other.
    """

    land: Land
    start: float
    end: float
    internal: bool
    before: float | None
    after: float | None

    @property
    def radius(self) -> float:
        """Half the land's diameter."""
        return self.land.diameter / 2

    def neighbour(self, way: int) -> float | None:
        """Return the diameter of the next land, or None at the part's end."""
        return self.after if way > 0 else self.before

    def edge(self, way: int) -> float:
        """Return the z of one end."""
        return self.end if way > 0 else self.start

    def rise(self, way: int) -> float:
        """Return the height of the shoulder at one end, which is negative where the land stands free."""
        other = self.neighbour(way)
        if other is None:
            return -math.inf
        outwards = (other - self.land.diameter) / 2
        return -outwards if self.internal else outwards

    def chamfer(self, way: int) -> float:
        """Return the size of the chamfer at one end, or 0 if that does not stand free enough for one."""
        size = self.land.lead_in if way < 0 and self.land.lead_in else self.land.chamfer
        return size if self.land.diameter and -self.rise(way) >= size + LEAST_FLAT else 0.0

    def fillet(self, way: int) -> float:
        """Return the radius at one end, or 0 if the shoulder there is too low for it."""
        return self.land.fillet if self.rise(way) >= self.land.fillet + LEAST_FLAT else 0.0

    def groove(self, way: int) -> ReliefGroove | None:
        """Return the relief groove at one end, if the land has one and the shoulder there is high enough."""
        if not self.land.relief:
            return None
        groove = relief_groove(self.land.diameter)
        return groove if self.rise(way) >= groove.radius + LEAST_FLAT else None

    def plain_end(self, way: int) -> float:
        """Return the z at which its cylinder ends, short of a groove, a chamfer or a fillet."""
        groove = self.groove(way)
        return self.edge(way) - way * (groove.width if groove else self.chamfer(way) or self.fillet(way))

    def on_axis(self, z: float) -> Vec:
        """Return a point of its own axis, which is off the part's if it is eccentric."""
        return self.land.offset.real, self.land.offset.imag, z


def placed_in_row(lands: tuple[Land, ...], internal: bool) -> list[PlacedLand]:
    """Return the lands end to end, from z = 0."""
    edges = [round(edge, 9) for edge in accumulate((land.length for land in lands), initial=0.0)]
    diameters = [None, *(land.gear.tooth.root_diameter if land.gear else land.diameter for land in lands), None]
    return [
        PlacedLand(
            land,
            start=edges[index],
            end=edges[index + 1],
            internal=internal,
            before=diameters[index],
            after=diameters[index + 2],
        )
        for index, land in enumerate(lands)
    ]
