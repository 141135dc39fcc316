"""The barrel with its die head: its wall, its two flanges, and its bending as it overhangs the bearing unit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bolted_joint import JointLoads
from mechdraft.calc.elements.extruder_screw import CLEARANCE, DOUGH_DENSITY, ExtruderScrew
from mechdraft.calc.machines.extruder.die import Die
from mechdraft.calc.machines.extruder.flanges import BOLTS, STAINLESS_STRESS, BoltedFlange, size_flange
from mechdraft.language import phrase
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, round_half_up, round_up, sqrt, total, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.covers import LipSeal
from mechdraft.standards.materials import material
from mechdraft.standards.retainers import set_screw
from mechdraft.standards.shaft_details import key_section

SPIGOT = 10.0
"""The length of each spigot that centres one of the head's bodies in the next."""
CHAMBER = 16.0
"""The length of the space before the die."""
HOPPER_SHEET, HOPPER_SEAT = 2.0, 12.0
HOPPER_CONE_HEIGHT, HOPPER_RIM_RADIUS = 2.2, 1.6
"""The cone's height and the rim's radius are in diameters of the screw."""
STAINLESS_MODULUS = variable("E", 198_000, "MPa")
SAG_SHARE = 0.25
"""So much of the screw's clearance may the barrel's sag take."""
WALLS = tuple(float(size) for size in range(10, 62, 2))
SOCKET_WALL = 7.0
"""The usual metal round the spindle's socket."""


@dataclass(frozen=True)
class Weight:
    """A force in N acts downwards at this distance along the axis."""

    force: float
    at: float

    @staticmethod
    def of_ring(stuff: str, inside: float, outside: float, start: float, end: float) -> "Weight":
        """Return the weight of a ring of a material, between two diameters and two places."""
        volume = math.pi / 4 * (outside**2 - inside**2) * (end - start)
        return Weight(GRAVITY * material(stuff).density * 1e-9 * volume, (start + end) / 2)

    @staticmethod
    def of_all(weights: Sequence["Weight"]) -> "Weight":
        """Return the one weight that stands for several."""
        force = sum(weight.force for weight in weights)
        return Weight(force, sum(weight.force * weight.at for weight in weights) / force)


@dataclass(frozen=True, kw_only=True)
class Barrel:
    """Lengths are from the end of its spigot, where the back of the dough's seal lies."""

    bare_screw: ExtruderScrew
    """The screw, before its land is drawn out to the feed opening."""
    die: Die
    tube: float
    joint: BoltedFlange
    die_joint: BoltedFlange

    @property
    def seal(self) -> LipSeal:
        """The seal that keeps the dough in."""
        assert self.bare_screw.seal
        return self.bare_screw.seal

    @property
    def screw(self) -> ExtruderScrew:
        """The screw, whose flights begin under the feed opening's rear edge."""
        edge = self.feed_middle - self.bare_screw.diameter / 2
        return replace(self.bare_screw, least_land=round_up(edge - self.screw_start))

    @property
    def screw_start(self) -> float:
        """Where the screw's shoulder is, which is behind the barrel."""
        return self.seal.width + 3 - self.bare_screw.seal_length

    @property
    def tube_start(self) -> float:
        """Where the rear flange ends."""
        return SPIGOT + self.joint.thickness

    @property
    def feed_side(self) -> float:
        """The side of the square block round the feed opening, whose corners take the hopper's bolts."""
        return max(self.tube, self.bare_screw.diameter + 20) + 4

    @property
    def feed_middle(self) -> float:
        """The feed's block stands so far from the flange that the bolts can be put in between them."""
        drawn_out = self.joint.bolt.washer + self.joint.bolt_length + self.joint.bolt.head
        return round_up(self.tube_start + drawn_out + 1 + self.feed_side / 2)

    @property
    def length(self) -> float:
        """It reaches past the screw's tip, to the end of the chamber."""
        return round_up(self.screw_start + self.screw.tip + 4) + CHAMBER

    @property
    def tube_end(self) -> float:
        """Where the die's flange begins."""
        return self.length - CHAMBER - self.die_joint.thickness

    @property
    def die_head_length(self) -> float:
        """The length of the ring that holds the die, which is also the grip of its bolts."""
        return self.die.thickness + self.die_joint.thread_depth

    @property
    def hopper_cone(self) -> tuple[float, float]:
        """The height of the hopper's cone, and the radius of its rim."""
        bore = self.bare_screw.diameter
        return round_half_up(HOPPER_CONE_HEIGHT * bore), round_half_up(HOPPER_RIM_RADIUS * bore)

    @property
    def weights(self) -> tuple[Weight, Weight]:
        """The weight of the tube with its feed and a full hopper, and that of the die's end with its bolts."""
        bore, joint, side = self.bare_screw.diameter, self.die_joint, self.feed_side
        end, tip = self.length, self.length + self.die_head_length
        steel, dough = (GRAVITY * 1e-9 * each for each in (material("stainless").density, DOUGH_DENSITY))
        height, rim = self.hopper_cone
        funnel = math.pi * (rim + bore / 2) * math.hypot(height, rim - bore / 2) * HOPPER_SHEET
        filling = math.pi * height / 3 * (rim**2 + rim * bore / 2 + bore**2 / 4)
        block = side * (side**2 - math.pi / 4 * self.tube**2)
        body = (
            Weight.of_ring("stainless", bore, self.joint.diameter, SPIGOT, self.tube_start),
            Weight.of_ring("stainless", bore, self.tube, self.tube_start, self.tube_end),
            Weight(steel * (block + funnel) + dough * filling, self.feed_middle),
        )
        die_end = (
            Weight.of_ring("stainless", bore, joint.diameter, self.tube_end, end - CHAMBER),
            Weight.of_ring("stainless", self.die.diameter, joint.diameter, end - CHAMBER, tip),
            Weight.of_ring("bronze", 0, self.die.diameter, end, end + self.die.thickness),
            Weight(steel * BOLTS * 0.87 * joint.bolt.across_flats**2 * joint.bolt.head, tip),  # the heads
        )
        return Weight.of_all(body), Weight.of_all(die_end)

    @property
    def weight(self) -> Weight:
        """The weight of all that hangs on its rear flange."""
        return Weight.of_all(self.weights)


def spigot_diameter(seal: LipSeal) -> float:
    """Return the diameter of the barrel's spigot, in which this seal sits."""
    return seal.outside + 12


def socket_groove(screw: ExtruderScrew) -> float:
    """Return the diameter of the groove at the bottom of the spindle's socket, into which its keyway runs out."""
    return round_up(screw.shank_diameter + 2 * key_section(screw.shank_diameter).hub_depth + 0.5)


def thinnest_nose(screw: ExtruderScrew) -> float:
    """Return the least diameter of the spindle's nose: it backs the screw's whole shoulder, and holds its set screw."""
    assert screw.seal
    round_set_screw = screw.shank_diameter + 2 * set_screw(screw.shank_diameter).diameter + 2
    return max(screw.seal.shaft, socket_groove(screw) + 4, round_set_screw)


def size_barrel(record: Record, screw: ExtruderScrew, die: Die, *, chamber: float, peak_torque: Expr) -> Barrel:
    """Size the wall and both flanges. The rear one's bolts stand outside a `chamber` of this diameter."""
    s = record.scope("barrel")
    p, bore = record["screw.pressure"], record["screw.diameter"]
    assert screw.seal
    inside = max(chamber, spigot_diameter(screw.seal))
    record.heading("barrel")
    s.select("seal", screw.seal.designation)

    def die_loads(own: Scope, _: BoltedFlange) -> JointLoads:
        return JointLoads(pull=own.let("force", "F_m", p * PI * record["die.diameter"] ** 2 / 4, "N").value)

    def attempt(wall: float) -> Barrel:
        outside = s.let("outside", "D_o", bore + 2 * s.choose("wall", "δ", wall), "mm")
        tube = outside.value
        hoop = s.let("stress", "σ", 2 * p * outside**2 / (outside**2 - bore**2), "MPa")
        s.check("stress", hoop, "<=", STAINLESS_STRESS)
        record.heading("die_bolts", 2)
        record.note("flange")
        own = record.scope("die_bolts", phrase("tag.die_bolts"), "joint")
        die_joint = size_flange(own, die_loads, neck=tube, inside=die.outside)

        def with_joint(joint: BoltedFlange) -> Barrel:
            return Barrel(bare_screw=screw, die=die, tube=tube, joint=joint, die_joint=die_joint)

        def rear_loads(own: Scope, joint: BoltedFlange) -> JointLoads:
            moment = overhang_moment(own, with_joint(joint).weight, SPIGOT)
            return JointLoads(pull=screw.thrust.value, moment_x=moment.value, twist=peak_torque.value)

        record.heading("barrel_bolts", 2)
        record.note("barrel_bolts")
        own = record.scope("barrel_bolts", phrase("tag.barrel_bolts"), "joint")
        barrel = with_joint(size_flange(own, rear_loads, neck=tube, inside=inside))
        _check_overhang(s, barrel, own["overhang_moment"], peak_torque)
        return barrel

    return s.search("wall", WALLS, attempt)


def overhang_moment(scope: Scope, weight: Weight, face: float) -> Expr:
    """Record and return the moment of a weight about a joint's `face`, which is on the same scale as its place."""
    s = scope.about("flange")
    force = s.take("overhang_weight", "G", weight.force, "N")
    lever = s.take("overhang_lever", "l_G", weight.at - face, "mm")
    return s.let("overhang_moment", "M_G", force * lever / 1000, "N*m")


def _check_overhang(s: Scope, barrel: Barrel, moment: Expr, torque: Expr) -> None:
    """The prop is left out, since the head is put together and carried without it."""
    s.record.heading("barrel_overhang", 2)
    s.record.note("barrel_overhang")
    outside, bore = s["outside"], s.record["screw.diameter"]
    inertia = s.let("inertia", "I", PI * (outside**4 - bore**4) / 64, "mm4")
    tension = 4 * barrel.screw.thrust / (PI * (outside**2 - bore**2))
    normal = s.let("axial_stress", "σ_z", tension + 500 * moment * outside / inertia, "MPa")
    shear = s.let("shear_stress", "τ", 250 * torque * outside / inertia, "MPa")
    stress = s.let("root_stress", "σ_e", sqrt(normal**2 + 4 * shear**2), "MPa")
    s.check("root_stress", stress, "<=", STAINLESS_STRESS)

    span = s.take("span", "L", barrel.length - CHAMBER - SPIGOT, "mm")
    body, die_end = barrel.weights
    spread = s.take("body_weight", "G_1", body.force, "N")
    end = s.take("die_end_weight", "G_2", die_end.force, "N")
    lever = s.take("die_end_lever", "l_2", die_end.at - SPIGOT, "mm")
    bending = total([spread * span**3 / 8, end * span**2 * (3 * lever - span) / 6])
    sag = s.let("sag", "f", bending / (STAINLESS_MODULUS * inertia), "mm")
    s.check("sag", sag, "<=", s.let("allowable_sag", "[f]", SAG_SHARE * variable("c", CLEARANCE, "mm"), "mm"))
