"""The sizes of the bearing unit: its housing, its spindle, and the lantern between it and the barrel."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.shaft.in_bearings import ShaftInBearings, Support
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.calc.machines.extruder.barrel import SPIGOT, Barrel, Weight
from mechdraft.calc.machines.extruder.flanges import BoltedFlange
from mechdraft.record.formula import round_half_up, round_up
from mechdraft.standards.bearings import Bearing, ThrustBearing
from mechdraft.standards.covers import SHIMS, LipSeal, lip_seal, plug
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.shaft_details import circlip_up_to

UNIT_GAP = 6.0
"""From the coupling to the housing."""
SEAL_WALL = 3.0
"""The wall that a seal is pressed against."""
RING_ROOM = 8.0
"""From the rear seal's seat to the rear bearing, for the retaining ring."""
GREASE_CHAMBER = 40.0
"""From the rear bearing to the thrust bearing. The grease comes in here."""
WASHER_PLAY = 1.0
"""On the diameter of the thrust bearing's housing washer, so that it takes no radial load."""
LEAST_COLLAR = 14.0
JOURNAL_OVERRUN = 2.0
RECESS = 4.0
"""The depth of the lantern's recess, which clears the front bearing's inner ring."""
WINDOW = 20.0
"""The diameter of the lantern's vent and drain."""
DRAIN_GAP = 12.0
"""The radial width of the lantern's chamber round the spindle's nose."""
SOCKET_GROOVE = 6.0
"""The width of the groove at the bottom of the socket."""
OUTLET = plug("drain")
"""Spent grease comes out by this plug."""


@dataclass(frozen=True)
class Lantern:
    """It closes the housing, carries the barrel, and holds the vented chamber between their two seals.

    Lengths are from the end of its spigot, which bears on the front bearing's outer ring.
    """

    barrel: Barrel
    seal: LipSeal
    joint: BoltedFlange

    @property
    def flange_start(self) -> float:
        """Its spigot also passes through the shims."""
        return SPIGOT + SHIMS

    @property
    def neck_start(self) -> float:
        """Where its flange ends."""
        return self.flange_start + self.joint.thickness

    @property
    def window(self) -> float:
        """The middle of the vent and the drain, which are beyond the heads of its own bolts."""
        return self.neck_start + round_up(self.joint.bolt.washer + self.joint.bolt.head + 2) + WINDOW / 2

    @property
    def length(self) -> float:
        """The holes for the barrel's bolts end short of the window."""
        return self.window + WINDOW / 2 + 3 + self.barrel.joint.thread_depth

    @property
    def barrel_start(self) -> float:
        """Where the barrel's spigot ends in it."""
        return self.length - SPIGOT

    @property
    def shoulder(self) -> float:
        """Where the screw's shoulder bears on the spindle's nose."""
        return self.barrel_start + self.barrel.screw_start

    @property
    def set_screw(self) -> float:
        """The place of the screw's set screw, from its shoulder. It is reached through the vent."""
        return max(self.window - self.shoulder, WINDOW / 2 - self.barrel.screw.shank_length)

    @property
    def chamber(self) -> float:
        """The diameter of the vented chamber."""
        return self.seal.shaft + 2 * DRAIN_GAP

    @property
    def weight(self) -> Weight:
        """Its weight, with that of all that hangs on it."""
        hung, neck = self.barrel.weight, self.barrel.joint.diameter
        flange = Weight.of_ring("stainless", self.chamber, self.joint.diameter, self.flange_start, self.neck_start)
        body = Weight.of_ring("stainless", self.chamber, neck, self.neck_start, self.length)
        return Weight.of_all((flange, body, Weight(hung.force, self.barrel_start + hung.at)))


@dataclass(frozen=True, kw_only=True)
class BearingUnit:
    """Lengths are from the housing's rear face. `flange` is the thickness of the housing's own flange.

    The thrust bearing holds the spindle backwards and the front bearing forwards. The rear bearing floats.
    """

    end: ShaftStep
    rear: Bearing
    thrust: ThrustBearing
    front: Bearing
    lantern: Lantern
    flange: float

    @property
    def rear_seal(self) -> LipSeal:
        """The seal on the rear journal."""
        return lip_seal(self.rear.bore)

    @property
    def rear_start(self) -> float:
        """Where the rear bearing begins."""
        return SEAL_WALL + self.rear_seal.width + 1 + RING_ROOM

    @property
    def thrust_start(self) -> float:
        """Where the thrust bearing begins."""
        return self.rear_start + self.rear.width + GREASE_CHAMBER

    @property
    def collar_start(self) -> float:
        """Where the thrust bearing ends. The grease's outlet is here."""
        return self.thrust_start + self.thrust.height

    @property
    def front_start(self) -> float:
        """Where the front bearing begins. The collar is long enough for the outlet's plug to clear the flange."""
        return self.collar_start + max(LEAST_COLLAR, self.flange + OUTLET.boss / 2 + 2 - self.front.width - SPIGOT)

    @property
    def lantern_start(self) -> float:
        """Where the lantern's spigot meets the front bearing."""
        return self.front_start + self.front.width

    @property
    def barrel_start(self) -> float:
        """Where the barrel's spigot ends."""
        return self.lantern_start + self.lantern.barrel_start

    @property
    def screw_start(self) -> float:
        """Where the screw's shoulder is."""
        return self.lantern_start + self.lantern.shoulder

    @property
    def housing_length(self) -> float:
        """The housing ends beyond its front bearing, since it also takes the lantern's spigot."""
        return self.lantern_start + SPIGOT

    @property
    def housing_diameter(self) -> float:
        """The housing's outside diameter."""
        return housing_diameter(self.front)

    @property
    def collar(self) -> float:
        """The collar backs most of the thrust bearing's shaft washer, and is a shoulder for the front bearing."""
        return max(self.front.bore + 10, round_half_up(0.3 * self.thrust.bore + 0.7 * self.thrust.outside))

    @property
    def socket_depth(self) -> float:
        """The socket takes the screw's shank, and ends in a groove."""
        return self.lantern.barrel.screw.shank_length + SOCKET_GROOVE

    @property
    def spindle(self) -> ShaftInBearings[tuple[ShaftStep, ...]]:
        """The spindle, from its coupling's end to the nose that holds the screw."""
        rear, thrust, front = self.rear, self.thrust, self.front
        to_bearing = UNIT_GAP + self.rear_start
        steps = (
            self.end,
            ShaftStep(
                "journal", rear.bore, to_bearing + rear.width, circlip=circlip_up_to(rear.bore), circlip_at=to_bearing
            ),
            ShaftStep("collar", thrust.bore - 1, GREASE_CHAMBER),
            ShaftStep("hub", thrust.bore, thrust.height),
            ShaftStep("collar", self.collar, self.front_start - self.collar_start),
            ShaftStep("journal", front.bore, front.width + JOURNAL_OVERRUN),
            ShaftStep("collar", self.lantern.seal.shaft, self.lantern.shoulder - JOURNAL_OVERRUN),
        )
        start = -UNIT_GAP - self.end.length
        return ShaftInBearings(
            steps=steps,
            supports=(
                Support(rear, self.rear_start + rear.width / 2 - start),
                Support(front, self.front_start + front.width / 2 - start),
            ),
            twisted=(self.end.key_at, self.screw_start - start),
            start=start,
            thrust_at=self.collar_start - start,
        )

    @property
    def grease_space(self) -> float:
        """The volume between the two ball bearings that the spindle leaves, in mm3, with the thrust bearing's own."""
        bore = self.thrust.outside + WASHER_PLAY
        rings = (
            (self.thrust.bore - 1, self.rear.outside, GREASE_CHAMBER),
            (self.thrust.bore, bore, self.thrust.height),
            (self.collar, bore, self.front_start - self.collar_start),
        )
        return sum(math.pi / 4 * (outside**2 - inside**2) * length for inside, outside, length in rings)


def housing_diameter(front: Bearing) -> float:
    """Return the outside diameter of the housing round this front bearing."""
    return front.outside + 28


@dataclass(frozen=True)
class UnitFoot:
    """The housing's foot, whose sole is `height` below the axis, is held by four bolts of one size."""

    unit: BearingUnit
    bolt: Bolt
    height: float

    @property
    def length(self) -> float:
        """The foot starts at the rear face, and stops short of the flange."""
        return self.unit.housing_length - self.unit.flange - 4

    @property
    def thickness(self) -> float:
        """The thickness of its sole, which is also the distance from a hole to an edge."""
        return 1.5 * self.bolt.diameter

    @property
    def coupling_lever(self) -> float:
        """The distance from the middle of its bolts back to where the coupling's force acts."""
        return self.length / 2 - self.unit.spindle.place(self.unit.end.key_at)

    @property
    def holes(self) -> list[complex]:
        """The four holes, in plan from the middle of the rear face."""
        across, inset = self.unit.housing_diameter / 2 + self.thickness, self.thickness
        return [complex(side * across, y) for y in (inset, self.length - inset) for side in (-1, 1)]
