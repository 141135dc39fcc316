"""Turned parts: rows of lands along +Z from the origin, and what is cut into them."""

import math
from dataclasses import dataclass
from typing import Literal

from mechdraft.language import Words
from mechdraft.shapes.belts import BeltSet
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.fasteners import Bolt

Control = Literal["runout", "cylindricity", "flatness", "parallelism", "perpendicularity"]


@dataclass(frozen=True)
class Land:
    """One cylinder of a turned part, with all that the drawing says of it. An inside land of no diameter is solid."""

    diameter: float
    length: float
    fit: str = ""
    finish: float | None = None
    chamfer: float = 0.0
    """On each of its ends that stands free."""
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
    """Of an eccentric land's axis: x + iy in a `Profile`; in a `Lathe`, its real part points up on the drawing."""
    spline: "Spline | None" = None
    helix: "Helix | None" = None


def rim(gear: Gear) -> Land:
    tooth = gear.tooth
    chamfer = max(
        (size for size in (0.5, 1.0, 1.6, 2.0, 2.5, 3.0, 4.0, 5.0) if size <= 0.7 * tooth.module), default=0.3
    )
    return Land(tooth.tip_diameter, gear.width, "h11", chamfer=chamfer, controls=("runout",), gear=gear)


@dataclass(frozen=True)
class Spline:
    """Involute splines of 30 degrees. A land that has them is drawn, as a thread is, on their major diameter."""

    diameter: float
    module: float

    @staticmethod
    def on(diameter: float) -> "Spline":
        modules = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 14, 20, 28)
        return Spline(diameter, min(modules, key=lambda module: abs(module - diameter / 30)))

    @property
    def teeth(self) -> int:
        """A multiple of four, so that a part goes on the same after a quarter turn."""
        return 4 * round((self.diameter / self.module - 1.1) / 4)

    @property
    def root(self) -> float:
        return self.diameter - 2.2 * self.module


@dataclass(frozen=True)
class Helix:
    """A right-hand thread of many starts, whose flanks are square to the axis. At z = 0 a screw has a thread on +X."""

    lead: float
    starts: int
    depth: float


@dataclass(frozen=True)
class HoleRing:
    """An even number of holes along the axis, the first on +X. A `blind` one is drilled from `start`."""

    count: int
    diameter: float
    circle: float
    start: float
    end: float
    pitch: float = 0.0
    blind: bool = False

    @staticmethod
    def clear(bolt: Bolt, count: int, circle: float, start: float, end: float) -> "HoleRing":
        return HoleRing(count, bolt.clearance, circle, start, end)

    @staticmethod
    def tapped(bolt: Bolt, count: int, circle: float, start: float, end: float) -> "HoleRing":
        return HoleRing(count, bolt.diameter, circle, start, end, bolt.pitch, True)

    @property
    def volume(self) -> float:
        return self.count * math.pi / 4 * self.diameter**2 * abs(self.end - self.start)


@dataclass(frozen=True)
class Recess:
    """A ring-shaped hollow in a face, down to its floor."""

    inside: float
    outside: float
    face: float
    floor: float

    @property
    def volume(self) -> float:
        return math.pi / 4 * (self.outside**2 - self.inside**2) * abs(self.floor - self.face)


@dataclass(frozen=True)
class Ball:
    """A ball about the origin, which ends the part there; or, if `hollow`, a seat for one that is centred at `at`."""

    diameter: float
    at: float = 0.0
    hollow: bool = False

    @property
    def volume(self) -> float:
        return math.pi / 12 * self.diameter**3 * (1 if self.hollow else -1.1)


@dataclass(frozen=True)
class EndHole:
    """A tapped hole in the middle of an end face."""

    bolt: Bolt
    face: float
    floor: float
    volume = 0.0


@dataclass(frozen=True)
class CrossHole:
    """Right through, for a bar that turns the part."""

    diameter: float
    at: float
    volume = 0.0


@dataclass(frozen=True)
class Grooved:
    """A rim that takes the belts of a drive as its driven pulley."""

    drive: BeltSet

    @property
    def volume(self) -> float:
        drive, groove = self.drive, self.drive.section.groove
        return (
            drive.count
            * 0.75
            * drive.section.pitch_width
            * (groove.above + groove.below)
            * math.pi
            * drive.diameters[1]
        )


Cut = HoleRing | Recess | Ball | EndHole | CrossHole | Grooved


@dataclass(frozen=True)
class Lathe:
    """`phase` is the angle from +X to a tooth, and `mate` the id of the gear that it meets."""

    outside: tuple[Land, ...]
    inside: tuple[Land, ...] = ()
    cuts: tuple[Cut, ...] = ()
    notes: tuple[Words, ...] = ()
    phase: float = 0.0
    mate: str = ""
    faced: bool = False
    """Whether other parts bear on both its ends."""

    @property
    def length(self) -> float:
        return sum(land.length for land in self.outside)

    @property
    def volume(self) -> float:
        def swept(lands: tuple[Land, ...]) -> float:
            return sum(
                (land.gear.tooth.pitch_diameter if land.gear else land.diameter) ** 2 * land.length for land in lands
            )

        return math.pi / 4 * (swept(self.outside) - swept(self.inside)) - sum(cut.volume for cut in self.cuts)

    @property
    def bounds(self) -> tuple[tuple[float, float], ...]:
        radius = max(land.diameter / 2 + abs(land.offset) for land in self.outside)
        return (-radius, radius), (-radius, radius), (0, self.length)
