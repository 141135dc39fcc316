"""What a press's clutch and brake share: packs of friction discs, their springs, wear and splines."""

import math
from dataclasses import dataclass

from mechdraft.record.formula import PI, Expr, cbrt, round_up, sqrt, variable
from mechdraft.record.record import Scope
from mechdraft.standards.splines import Spline, spline_from, spline_up_to
from mechdraft.standards.table import size_up, sizes_from

RING_WIDTH = variable("δ", 0.5)
"""Of the friction ring, over its mean radius."""
RESIDUAL_PRESSURE = variable("p_1", 0.03, "MPa")
ALLOWED_WEAR = variable("[K]", 70, "J/(cm2*min)")
ALLOWED_CRUSHING = variable("[σ]_cr", 30, "MPa")
SPRING_SHEAR = variable("[τ]", 560, "MPa")
SPRING_INDEX = variable("c", 5)
COILS = 8
SPRING_MODULUS = 78_500
"""In shear, in MPa."""
PRESSURES = {
    ("clutch", "inserts"): (1.0, 0.8, 0.65),
    ("clutch", "linings"): (0.75, 0.55, 0.4),
    ("brake", "linings"): (0.5, 0.4, 0.25),
}
"""In MPa: up to 180 rpm, up to 400, and above."""


@dataclass(frozen=True)
class Springs:
    """A set of like coil springs, each of which gives this `force`."""

    count: int
    wire: float
    force: float

    @property
    def diameter(self) -> float:
        """The outside diameter of a spring."""
        return round(self.wire * (SPRING_INDEX.value + 1), 1)

    @property
    def length(self) -> float:
        """The length of a spring as fitted."""
        return round_up(1.5 * COILS * self.wire, 5)

    @property
    def rate(self) -> float:
        """The force for each millimetre by which a spring is squeezed."""
        return SPRING_MODULUS * self.wire / (8 * SPRING_INDEX.value**3 * COILS)


@dataclass(frozen=True)
class DiscPack:
    """A pack of friction discs of this mean `radius`. The `discs` are the driven ones, with linings or `inserts`."""

    radius: float
    discs: int
    inserts: int = 0
    ring: float = RING_WIDTH.value
    """The width of the friction ring, over its mean radius."""

    @property
    def width(self) -> float:
        """The width of the friction ring."""
        return round_up(self.ring * self.radius, 0.5)

    @property
    def inside(self) -> float:
        """The inside diameter of the friction ring."""
        return 2 * self.radius - self.width

    @property
    def outside(self) -> float:
        """The outside diameter of the friction ring."""
        return 2 * self.radius + self.width

    @property
    def insert_diameter(self) -> float:
        """The diameter of an insert."""
        return round_up(0.86 * self.width)

    @property
    def disc_thickness(self) -> float:
        """The thickness of a driven disc's steel."""
        return round_up(max(0.2 * self.width, 12) if self.inserts else max(0.08 * self.width, 6))

    @property
    def faced_thickness(self) -> float:
        """The thickness of a driven disc over its linings or inserts."""
        return self.disc_thickness + 2 * round_up(max(0.04 * self.width, 4))

    @property
    def driving_thickness(self) -> float:
        """The thickness of a disc between two driven ones."""
        return round_up(max(0.17 * self.width, 12))

    @property
    def length(self) -> float:
        """The length of the whole pack."""
        return self.discs * self.faced_thickness + (self.discs - 1) * self.driving_thickness

    @property
    def hub_spline(self) -> Spline:
        """The splines between the hub and the driven discs."""
        return spline_up_to(self.inside - 10 - 0.03 * self.radius)

    @property
    def drum_spline(self) -> Spline:
        """The splines between the drum and the driving discs."""
        spline = spline_from(self.outside + 8)
        while spline.root < self.outside + 6:
            spline = spline_from(spline.diameter + 1)
        return spline


@dataclass(frozen=True)
class DiscUnit:
    """A disc clutch or brake: its pack, the splines on its `shaft`, its piston's bore and travel, and its springs."""

    pack: DiscPack
    shaft: Spline
    piston: float
    travel: float
    springs: Springs
    torque: Expr


@dataclass(frozen=True)
class DrivenInertia:
    """All that is started and stopped: its inertia and angular speed at the clutch, and the starts a minute."""

    inertia: Expr
    omega: Expr
    starts: Expr


def allowed_pressure(s: Scope, kind: str, speed: float) -> Expr:
    """Record the pressure that this kind of facing allows at this speed in rpm."""
    slow, middling, fast = PRESSURES[s.prefix, kind]
    pressure = slow if speed <= 180 else middling if speed <= 400 else fast
    return s.take("allowed_pressure", "[q]", pressure, "MPa")


def ring_radius(torque: Expr, faces: Expr, friction: Expr, pressure: Expr) -> Expr:
    """Return the mean radius at which a friction ring passes the torque at this pressure."""
    return cbrt(1000 * torque / (2 * PI * faces * RING_WIDTH * friction * pressure))


def ring_radii(needed: float, shaft: Spline) -> list[float]:
    """Return the radii to try, from the least that also leaves the hub a wall."""
    return [round_up(size, 2) for size in sizes_from("ra40", max(needed, 1.05 * shaft.diameter + 15))[:12]]


def size_springs(s: Scope, total: Expr, circle: float) -> Springs:
    """Size as few springs as keep each within 2 kN, or else as many as go round their circle."""

    def wire(force: Expr) -> Expr:  # for a fifth more, as it is squeezed further
        return 1.6 * sqrt(1.3 * 1.2 * force * SPRING_INDEX / SPRING_SHEAR)

    counts = [n for n in (6, 8, 12, 16, 18) if n * 7 * wire(total / n).value <= math.pi * circle] or [4]
    count = s.take("springs", "z_s", next((n for n in counts if total.value / n <= 2000), counts[-1]) if circle else 1)
    force = s.let("spring_force", "F_s", total / count, "N")
    needed = s.let("least_wire", "d_sr", wire(force), "mm")
    return Springs(
        count=round(count.value),
        wire=s.take("wire", "d_s", size_up("ra40", max(needed.value, 2)), "mm").value,
        force=force.value,
    )


def squeezed(s: Scope, springs: Springs, travel: float) -> Expr:
    """Record and return the force of all the springs when they are shorter by this `travel`."""
    rate = s.take("spring_rate", "c_s", round(springs.rate, 1), "N/mm")
    each = variable("F_s", springs.force, "N") + rate * s.take("squeeze", "h_s", travel, "mm")
    return s.let("return_force", "Q_m", variable("z_s", springs.count) * each, "N")


def check_lining_pressure(s: Scope, torque: Expr, faces: Expr, area: Expr) -> None:
    """Check the pressure with which facings of this area each pass the torque."""
    pressure = s.let("pressure", "q", 1000 * torque / (faces * s["friction"] * s["radius"] * area), "MPa")
    s.check("pressure", pressure, "<=", s["allowed_pressure"])


def check_wear(s: Scope, stopped: DrivenInertia, area: Expr) -> None:
    """Check the facings' wear. The slip of a start or a stop turns as much into heat as the driven parts then hold."""
    heat = s.let("slip_work", "A_s", stopped.inertia * stopped.omega**2 / 2, "J")
    s.check("wear", s.let("wear", "K", 100 * heat * stopped.starts / area, "J/(cm2*min)"), "<=", ALLOWED_WEAR)


def check_disc_teeth(s: Scope, pack: DiscPack, torque: Expr, speed: float) -> None:
    """Check the splines of the hub and of the drum for crushing."""
    shock = s.take("shock_factor", "K_d", 1.9 if speed < 80 else 2.3 if speed < 250 else 2.6)
    discs = s.record[s.name("discs")]
    joints = (
        ("hub", pack.hub_spline, discs * variable("h_1", pack.disc_thickness, "mm")),
        ("drum", pack.drum_spline, 0.5 * discs * variable("h_2", pack.driving_thickness, "mm")),
    )
    for name, spline, length in joints:
        module = variable("m", spline.module, "mm")
        teeth = variable("z", spline.teeth)
        stress = s.let(f"{name}_splines", "σ_cr", 1000 * shock * torque / (1.1 * module**2 * teeth**2 * length), "MPa")
        s.check(f"{name}_splines", stress, "<=", ALLOWED_CRUSHING)
