"""What stands round the screw: the barrel, its flanges, and the bearing unit that carries the thrust."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import SERVICE_FACTOR, rating_life
from mechdraft.calc.elements.bolted_joint import size_bolts
from mechdraft.calc.elements.extruder_screw import ExtruderScrew
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.calc.machines.extruder.die import Die
from mechdraft.language import phrase
from mechdraft.record.formula import PI, Expr, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import Bearing, ThrustBearing, bearing_from, bearings, thrust_bearings
from mechdraft.standards.fasteners import Bolt, bolt
from mechdraft.standards.shaft_details import key_section
from mechdraft.standards.table import first

BARREL_STRESS = variable("[σ]", 120, "MPa")
TIGHTENING = variable("K_t", 2)
BOLTS = 8
BOLT_SIZES = (10.0, 12.0, 16.0, 20.0, 24.0, 30.0, 36.0)
# Lengths along the axis.
LIP = 8.0  # the housing's rear lip
COLLAR = 14.0  # the spindle's collar
SPIGOT = 10.0  # the barrel's spigot
NOSE = 2.0  # the spindle beyond its front bearing
RECESS = 6.0  # the recess that the nose turns in
CHAMBER = 16.0  # the space before the die


@dataclass(frozen=True)
class BoltedFlange:
    """A ring of bolts through a flange."""

    bolt: Bolt
    circle: float

    @property
    def diameter(self) -> float:
        """The flange's outside diameter, which leaves metal beyond the bolts' heads."""
        return round_up(self.circle + 2.4 * self.bolt.diameter, 2)

    @property
    def flange(self) -> float:
        """The flange's thickness, in proportion to its bolts."""
        return round_up(1.6 * self.bolt.diameter)


@dataclass(frozen=True)
class ExtruderHead:
    """The bearing unit, barrel, screw and die. Lengths along Y are from the rear face of the unit's housing."""

    screw: ExtruderScrew
    die: Die
    barrel_diameter: float
    rear: Bearing
    thrust: ThrustBearing
    front: Bearing
    end: ShaftStep
    barrel_joint: BoltedFlange
    die_joint: BoltedFlange

    @property
    def thrust_start(self) -> float:
        """Where the thrust bearing begins."""
        return LIP + self.rear.width + 40

    @property
    def front_start(self) -> float:
        """Where the front bearing begins, beyond the spindle's collar."""
        return self.thrust_start + self.thrust.height + COLLAR

    @property
    def barrel_start(self) -> float:
        """Where the barrel's spigot meets the front bearing."""
        return self.front_start + self.front.width

    @property
    def housing_length(self) -> float:
        """The housing ends beyond its front bearing, since it also takes the barrel's spigot."""
        return self.barrel_start + SPIGOT

    @property
    def barrel_length(self) -> float:
        """The barrel reaches from its spigot past the screw's tip, to the end of the chamber."""
        return round_up(NOSE + self.screw.tip + 4) + CHAMBER

    @property
    def housing_diameter(self) -> float:
        """The housing's outside diameter."""
        return self.front.outside + 28

    @property
    def height(self) -> float:
        """From the housing's sole to the axis."""
        return round_up(max(self.barrel_joint.diameter, self.die_joint.diameter) / 2 + 12, 5)

    @property
    def foot_bolt(self) -> Bolt:
        """The size of the four bolts that hold the housing to the frame."""
        return bolt(12 if self.housing_diameter < 230 else 16)

    @property
    def foot_length(self) -> float:
        """The foot starts at the rear face, and stops short of the barrel's flange."""
        return self.housing_length - self.barrel_joint.flange - 4

    @property
    def foot_holes(self) -> list[complex]:
        """The foot's four holes, in plan from the middle of the rear face."""
        across, inset = self.housing_diameter / 2 + 1.5 * self.foot_bolt.diameter, 1.5 * self.foot_bolt.diameter
        return [complex(side * across, y) for y in (inset, self.foot_length - inset) for side in (-1, 1)]

    @property
    def masses(self) -> tuple[float, float]:
        """The rough masses of the bearing unit and of all beyond it, taken as full of metal; in kg."""
        per_area = 7.6e-6 * math.pi / 4
        flanges = (
            self.barrel_joint.diameter**2 * self.barrel_joint.flange
            + 3 * self.die_joint.diameter**2 * self.die_joint.flange
        )
        unit = 1.3 * per_area * self.housing_diameter**2 * self.housing_length  # with its foot
        return unit, per_area * (self.barrel_diameter**2 * self.barrel_length + flanges)


def _size_flange(s: Scope, force: Expr, clear: float) -> BoltedFlange:
    """`clear` is the diameter that the bolts must stand outside of."""
    chosen = size_bolts(
        s, force, BOLT_SIZES, tightening=TIGHTENING, allowable=_allowable_bolt_stress, count=variable("z", BOLTS)
    )
    # The heads clear that diameter, and a spanner goes between them.
    return BoltedFlange(chosen, round_up(max(clear + 2.8 * chosen.diameter, 7 * chosen.diameter), 2))


def _allowable_bolt_stress(diameter: float) -> float:
    """Of class 8.8. A spanner easily overtightens the small sizes."""
    return 200 if diameter <= 16 else 255


def size_head(record: Record, screw: ExtruderScrew, die: Die, end: ShaftStep, life: Expr) -> ExtruderHead:
    """Size the bearing unit, the barrel's wall and both flanges. The spindle's `end` repeats the reducer's."""
    s = record.scope("unit")
    p, bore = record["screw.pressure"], record["screw.diameter"]
    record.heading("bearing_unit")
    record.note("bearing_unit")
    rear = bearing_from(max(end.diameter + 3, 50), "extra-light")

    def attempt(size: float) -> ThrustBearing:
        s.choose("thrust_bore", "d", size)
        chosen = first(
            thrust_bearings(),
            lambda row: row.bore == size >= rear.bore + 5,
            f"thrust bearing of {size:g} mm for this spindle",
        )
        own = record.scope("unit", phrase("tag.thrust_bearing"), "bearing")
        own.select("bearing", chosen.designation)
        rating = own.take("bearing_rating", "C", chosen.dynamic, "N")
        load = own.let("bearing_equivalent_load", "P", screw.thrust * SERVICE_FACTOR, "N")
        own.check("bearing_life", rating_life(own, rating, load, screw.speed, rollers=True), ">=", life)
        return chosen

    thrust = s.search("thrust_bore", [row.bore for row in thrust_bearings() if row.bore >= rear.bore + 5], attempt)
    socket = screw.shank_diameter + 2 * key_section(screw.shank_diameter).hub_depth + 16
    wanted = f"ball bearing that passes over a {thrust.outside:g} mm thrust bearing"
    front = first(
        bearings("extra-light"),
        lambda row: row.bore >= max(socket, screw.diameter) and row.outside >= thrust.outside + 4,
        wanted,
    )
    s.select("rear_bearing", rear.designation(shielded=True))
    s.select("front_bearing", front.designation(shielded=True))

    s = record.scope("barrel")
    record.heading("barrel")

    def wall(size: float) -> float:
        outside = s.let("outside", "D_o", bore + 2 * s.choose("wall", "δ", size), "mm")
        s.check("stress", s.let("stress", "σ", 2 * p * outside**2 / (outside**2 - bore**2), "MPa"), "<=", BARREL_STRESS)
        return outside.value

    tube = s.search("wall", [float(size) for size in range(10, 40, 2)], wall)
    record.heading("barrel_bolts", 2)
    barrel_joint = _size_flange(
        record.scope("barrel_bolts", phrase("tag.barrel_bolts"), "joint"), screw.thrust, max(front.outside + 8, tube)
    )
    record.heading("die_bolts", 2)
    s = record.scope("die_bolts", phrase("tag.die_bolts"), "joint")
    force = s.let("force", "F_m", p * PI * record["die.diameter"] ** 2 / 4, "N")
    die_joint = _size_flange(s, force, max(die.outside, tube))
    return ExtruderHead(
        screw=screw,
        die=die,
        barrel_diameter=tube,
        rear=rear,
        thrust=thrust,
        front=front,
        end=end,
        barrel_joint=barrel_joint,
        die_joint=die_joint,
    )
