"""What a press's clutch and brake share: packs of friction discs, their springs, wear and splines."""

import math
from dataclasses import dataclass

from mechdraft.record.formula import PI, Expr, cbrt, round_up, sqrt, variable
from mechdraft.record.record import Scope
from mechdraft.shapes.lathe import Spline
from mechdraft.standards.table import size_up, sizes_from

WIDTH = variable("δ", 0.5)
"""Of the friction ring, over its mean radius."""
RESIDUAL = variable("p_1", 0.03, "MPa")
ALLOWED_WEAR = variable("[K]", 70, "J/(cm2*min)")
ALLOWED_CRUSHING = variable("[σ]_cr", 30, "MPa")
SPRING_SHEAR, SPRING_INDEX = variable("[τ]", 560, "MPa"), variable("c", 5)
PRESSURES = {
    ("clutch", "inserts"): (1.0, 0.8, 0.65),
    ("clutch", "linings"): (0.75, 0.55, 0.4),
    ("brake", "linings"): (0.5, 0.4, 0.25),
}
"""In MPa: up to 180 rpm, up to 400, and above."""


@dataclass(frozen=True)
class Springs:
    count: int
    wire: float
    force: float

    @property
    def diameter(self) -> float:
        return round(self.wire * (SPRING_INDEX.value + 1), 1)

    @property
    def length(self) -> float:
        """As fitted."""
        return round_up(9 * self.wire, 5)


@dataclass(frozen=True)
class Pack:
    """`discs` are driven, and carry the linings or `inserts`.

    Each is `disc` thick in its steel, and `faced` over all.
    """

    radius: float
    discs: int
    inserts: int = 0

    @property
    def width(self) -> float:
        return WIDTH.value * self.radius

    @property
    def inside(self) -> float:
        return 2 * self.radius - self.width

    @property
    def outside(self) -> float:
        return 2 * self.radius + self.width

    @property
    def insert(self) -> float:
        """Its diameter."""
        return round_up(0.86 * self.width)

    @property
    def disc(self) -> float:
        return round_up(max(0.2 * self.width, 12) if self.inserts else max(0.08 * self.width, 6))

    @property
    def faced(self) -> float:
        return self.disc + 2 * round_up(max(0.04 * self.width, 4))

    @property
    def driving(self) -> float:
        """The thickness of a disc between two driven ones."""
        return round_up(max(0.17 * self.width, 12))

    @property
    def length(self) -> float:
        return self.discs * self.faced + (self.discs - 1) * self.driving

    @property
    def hub(self) -> Spline:
        return Spline.on(round(self.inside - 10 - 0.1 * self.radius))

    @property
    def drum(self) -> Spline:
        return Spline.on(round_up(1.1 * (self.outside + 6), 5))


@dataclass(frozen=True)
class DiscUnit:
    pack: Pack
    shaft: Spline
    piston: float
    travel: float
    springs: Springs
    torque: Expr


@dataclass(frozen=True)
class Stopped:
    """All that is started and stopped: its inertia at the clutch's shaft, its angular speed, and the starts a
    minute.
    """

    inertia: Expr
    omega: Expr
    starts: Expr


def allowed_pressure(s: Scope, kind: str, speed: float) -> Expr:
    slow, middling, fast = PRESSURES[s.prefix, kind]
    pressure = slow if speed <= 180 else middling if speed <= 400 else fast
    return s.take("allowed_pressure", "[q]", pressure, "MPa")


def ring_radius(torque: Expr, faces: Expr, friction: Expr, pressure: Expr) -> Expr:
    return cbrt(1000 * torque / (2 * PI * faces * WIDTH * friction * pressure))


def ring_radii(needed: float, shaft: Spline) -> list[float]:
    """From the least that also leaves the hub a wall."""
    return [round_up(size, 2) for size in sizes_from("ra40", max(needed, 0.95 * shaft.diameter + 15))[:12]]


def size_springs(s: Scope, total: Expr, circle: float) -> Springs:
    """As few as keep each within 2 kN, or else as many as go round their circle."""

    def wire(force: Expr) -> Expr:
        return 1.6 * sqrt(1.3 * force * SPRING_INDEX / SPRING_SHEAR)

    counts = [n for n in (6, 8, 12, 16, 18) if n * 7 * wire(total / n).value <= math.pi * circle] or [4]
    count = s.take("springs", "z_s", next((n for n in counts if total.value / n <= 2000), counts[-1]) if circle else 1)
    force = s.let("spring_force", "F_s", total / count, "N")
    needed = s.let("least_wire", "d_sr", wire(force), "mm")
    return Springs(
        round(count.value), s.take("wire", "d_s", size_up("ra40", max(needed.value, 2)), "mm").value, force.value
    )


def check_wear(s: Scope, stopped: Stopped, area: Expr) -> None:
    """The slip of a start, or of a stop, turns as much into heat as the driven parts then hold."""
    heat = s.let("slip_work", "A_s", stopped.inertia * stopped.omega**2 / 2, "J")
    s.check("wear", s.let("wear", "K", 100 * heat * stopped.starts / area, "J/(cm2*min)"), "<=", ALLOWED_WEAR)


def check_splines(s: Scope, pack: Pack, torque: Expr, speed: float) -> None:
    shock = s.take("shock_factor", "K_d", 1.9 if speed < 80 else 2.3 if speed < 250 else 2.6)
    discs = s.record[s.name("discs")]
    joints = (
        ("hub", pack.hub, discs * variable("h_1", pack.disc, "mm")),
        ("drum", pack.drum, 0.5 * discs * variable("h_2", pack.driving, "mm")),
    )
    for name, spline, length in joints:
        module, teeth = variable("m", spline.module, "mm"), variable("z", spline.teeth)
        stress = s.let(f"{name}_splines", "σ_cr", 1000 * shock * torque / (1.1 * module**2 * teeth**2 * length), "MPa")
        s.check(f"{name}_splines", stress, "<=", ALLOWED_CRUSHING)
