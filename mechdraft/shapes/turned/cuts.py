"""What is turned, milled or drilled into a turned body, or is joined to it.

Each kind is plain data. Its `volume` is the metal that it takes away, near enough to weigh the part, and is negative
for what it adds. `parts.turned.cuts` makes and dimensions each kind.
"""

import math
from dataclasses import dataclass

from mechdraft.shapes.belts import BeltSet
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.shaft_details import KeySection

WEB_RADIUS = 2.0
"""The radius in the corners of a web's recesses."""
SPOT_FACE_DEPTH = 2.0
"""The depth of the flat round a `SideHole`."""
SLOT_ANGLES = (0, 90, 180, 270)
SLOT_COUNT = len(SLOT_ANGLES)
"""The number of `Slots`, and so of the `Lugs` that enter them."""
FIRST_RING_HOLES = 6
"""The number of holes in the innermost ring of a `Perforation`. Each further ring has so many more."""


def _ring_area(inside: float, outside: float) -> float:
    return math.pi / 4 * (outside**2 - inside**2)


@dataclass(frozen=True)
class Recess:
    """A recess is a ring-shaped hollow between two diameters, from a face down to its floor."""

    inside: float
    outside: float
    face: float
    floor: float

    @property
    def volume(self) -> float:
        return _ring_area(self.inside, self.outside) * abs(self.floor - self.face)


@dataclass(frozen=True)
class Web:
    """A web is left by like recesses in both faces of a wheel, between the diameters of its hub and of its rim."""

    hub: float
    rim: float
    start: float
    end: float
    thickness: float

    @property
    def depth(self) -> float:
        """The depth of each recess."""
        return (self.end - self.start - self.thickness) / 2

    @property
    def volume(self) -> float:
        return _ring_area(self.hub, self.rim) * 2 * self.depth


@dataclass(frozen=True)
class RimWeb(Web):
    """This web is in a rim that may be wider than the hub is long. Its far recess runs on to the rim's `face`."""

    face: float


@dataclass(frozen=True)
class Ball:
    """A ball about the origin ends the part there. A `hollow` one is a seat for a ball that is centred at `at`."""

    diameter: float
    at: float = 0.0
    hollow: bool = False

    def beyond_bore(self, bore: float, start: float, end: float) -> float:
        """Return the ball's volume outside a cylinder, between two heights from its centre."""
        reach = math.sqrt(max(self.diameter**2 - bore**2, 0)) / 2
        low, high = (min(max(height, -reach), reach) for height in (start, end))
        return math.pi * (reach**2 * (high - low) - (high**3 - low**3) / 3)


@dataclass(frozen=True)
class BeltGrooves:
    """These grooves take a drive's belts, in a rim that starts at z = 0.

    `index` is 0 for the driving pulley and 1 for the driven one.
    """

    drive: BeltSet
    index: int

    @property
    def pitch_diameter(self) -> float:
        """The diameter on which the belts run."""
        return self.drive.diameters[self.index]

    @property
    def volume(self) -> float:
        section = self.drive.section
        depth = section.groove.above + section.groove.below
        sunk = depth / 2 - section.groove.above  # the groove's middle, below the pitch line
        width = section.pitch_width - 2 * sunk * math.tan(math.radians(self.drive.groove_angles[self.index] / 2))
        return self.drive.count * width * depth * math.pi * (self.pitch_diameter - sunk)


@dataclass(frozen=True)
class ShaftKeyway:
    """This keyway is on +X in a land of this `diameter`. Its `length` includes both round ends."""

    section: KeySection
    length: float
    diameter: float
    middle: float
    shoulder: float
    """The place of the shoulder from which it is dimensioned."""

    @property
    def volume(self) -> float:
        width = self.section.width
        return (width * (self.length - width) + math.pi / 4 * width**2) * self.section.shaft_depth


@dataclass(frozen=True)
class HubKeyway:
    """This keyway is on +X, right through a bore that runs from `start` to `end`."""

    section: KeySection
    bore: float
    start: float
    end: float

    @property
    def volume(self) -> float:
        return self.section.width * self.section.hub_depth * (self.end - self.start)


@dataclass(frozen=True)
class TrueFace:
    """This face between two diameters must run true to the datum. It looks `way` along Z, and nothing is cut."""

    z: float
    inside: float
    outside: float
    way: int
    volume = 0.0


@dataclass(frozen=True)
class EndHole:
    """This tapped hole is in the middle of an end face. A callout gives it."""

    bolt: Bolt
    face: float
    floor: float

    @property
    def volume(self) -> float:
        return _ring_area(0, self.bolt.diameter) * abs(self.floor - self.face)


@dataclass(frozen=True)
class CrossHole:
    """This hole takes a bar that turns the part. It runs `length` along X."""

    diameter: float
    at: float
    length: float

    @property
    def volume(self) -> float:
        return _ring_area(0, self.diameter) * self.length


@dataclass(frozen=True)
class Dimple:
    """This flat-bottomed hole takes a set screw's point. It is on -X, in a land whose diameter is `shaft`."""

    diameter: float
    depth: float
    shaft: float
    at: float
    shoulder: float
    """The place of the shoulder from which it is dimensioned."""
    volume = 0.0


@dataclass(frozen=True)
class SideHole:
    """This one tapped `hole` runs along X into the wall of a hollow part, and is too small to weigh.

    A blind one goes on to the bore as a narrower `passage`. A plug seats on a flat of the diameter `spot`.
    """

    hole: Holes
    passage: float = 0.0
    spot: float = 0.0
    volume = 0.0


@dataclass(frozen=True)
class Perforation:
    """These holes go through a plate at z = 0: one in its middle, and `rings` of them that are `pitch` apart."""

    diameter: float
    pitch: float
    rings: int
    thickness: float

    @property
    def holes(self) -> Holes:
        """All the holes, from the outermost ring to the middle."""
        places = [
            direction * ring * self.pitch
            for ring in range(self.rings, 0, -1)
            for direction in BoltCircle(FIRST_RING_HOLES * ring, diameter=2).snapped()
        ]
        return Holes.plain(self.diameter, ALONG_Z, (0, self.thickness), [*places, 0j], fit="H11")

    @property
    def volume(self) -> float:
        return self.holes.volume


@dataclass(frozen=True)
class Slots:
    """Four slots run from the face at z = 0, each from `floor`, a distance from the axis, out through `diameter`."""

    width: float
    length: float
    floor: float
    diameter: float
    through_wall: bool = False

    @property
    def volume(self) -> float:
        return SLOT_COUNT * self.width * self.length * (self.diameter / 2 - self.floor)


@dataclass(frozen=True)
class FaceSlot:
    """This slot runs across the face at z = 0, which has this `diameter`. It is along Y unless it is `along_x`."""

    width: float
    depth: float
    diameter: float
    along_x: bool = False

    @property
    def volume(self) -> float:
        return self.width * self.depth * self.diameter


@dataclass(frozen=True)
class ArcSlots:
    """Two opposite slots go through a disc at z = 0. The first runs `sweep` degrees anticlockwise from +X."""

    width: float
    circle: float
    sweep: float
    thickness: float

    @property
    def volume(self) -> float:
        arc = math.radians(self.sweep) * self.circle / 2
        return 2 * (arc * self.width + math.pi / 4 * self.width**2) * self.thickness


@dataclass(frozen=True)
class Lugs:
    """Four lugs stand on a flat ring, from its edge at the diameter `root` to `tip`, a distance from the axis."""

    width: float
    root: float
    tip: float
    thickness: float

    @property
    def volume(self) -> float:
        return -SLOT_COUNT * self.width * abs(self.tip - self.root / 2) * self.thickness


@dataclass(frozen=True)
class Foot:
    """A foot is a sole on -X from z = 0, under a stand that is half as wide as the `body_diameter`.

    Its four `holes` run along X, from the top of the sole to its underside.
    """

    holes: Holes
    half_width: float
    length: float
    body_diameter: float
    flange_diameter: float
    """The body's largest diameter, to which the overall height is given."""

    @property
    def volume(self) -> float:
        top, _ = self.holes.span
        sole = 2 * self.half_width * self.holes.depth
        stand = self.body_diameter / 2 * max(-top - self.body_diameter / 2, 0)
        return self.holes.volume - (sole + stand) * self.length


@dataclass(frozen=True)
class SideInlet:
    """A side inlet is a square block round a tube, with an opening on +X and a seat for the pipe that feeds it."""

    side: float
    middle: float
    """The place of the opening's axis along Z."""
    bore: float
    seat_floor: float
    """The height of the seat's bottom above the tube's axis."""
    seat_depth: float
    pipe_wall: float
    tube_diameter: float
    end_diameter: float
    """The diameter of the tube's end at z = 0, from which the opening is placed."""
    holes: Holes
    """The four tapped holes in the corners of its top, for the pipe's flange."""

    @property
    def seat_diameter(self) -> float:
        """The diameter of the seat, which is the pipe's."""
        return self.bore + 2 * self.pipe_wall

    @property
    def top(self) -> float:
        """The height of the block's top above the tube's axis."""
        return self.seat_floor + self.seat_depth

    @property
    def volume(self) -> float:
        block = self.side * (self.side * (self.side / 2 + self.top) - _ring_area(0, self.tube_diameter))
        return _ring_area(0, self.bore) * (self.top - self.bore / 2) - block


LatheCut = Recess | Web | Ball | BeltGrooves
"""These cuts are made on the lathe, and so the blank for turning has them."""
Cut = (
    LatheCut
    | Holes
    | EndHole
    | CrossHole
    | Dimple
    | SideHole
    | Perforation
    | ShaftKeyway
    | HubKeyway
    | Slots
    | FaceSlot
    | ArcSlots
    | Lugs
    | Foot
    | SideInlet
    | TrueFace
)
"""`Holes` in a turned body run along Z, and are an even number on a `BoltCircle` about its axis."""
