"""A dry multi-disc slipping clutch, closed by disc springs."""

from dataclasses import dataclass

from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, bisect, ln, round_up, variable
from mechdraft.record.record import Scope
from mechdraft.standards.springs import DiscSpring, disc_spring_on
from mechdraft.standards.table import size_up

FRICTION = 0.3
ALLOWABLE_PRESSURE = 0.5
"""Both for sintered metal on hardened steel, dry."""
SPRINGS = 3
"""In series. An odd number puts a spring's rim on the plate and a spring's bore under the nut."""
ELASTIC_MODULUS = variable("E", 206_000, "MPa")
POISSON = variable("ν", 0.3)


@dataclass(frozen=True)
class SlippingClutch:
    """The pack's friction ring and its count of outer discs, and each spring's deflection at the slipping torque."""

    inner_diameter: float
    outer_diameter: float
    outer_discs: int
    spring: DiscSpring
    spring_deflection: float


def spring_force(outside: Expr, thickness: Expr, cone: Expr, shape: Expr, deflection: Expr) -> Expr:
    """Return a disc spring's force at a deflection, by Almen and László's formula as in DIN 2092."""
    stiffness = 4 * ELASTIC_MODULUS * deflection / ((1 - POISSON**2) * shape * outside**2)
    return stiffness * ((cone - deflection) * (cone - deflection / 2) * thickness + thickness**3)


def spring_shape(ratio: Expr) -> Expr:
    """Return a disc spring's factor K_1, from its outside diameter over its inside one."""
    return ((ratio - 1) / ratio) ** 2 / (PI * ((ratio + 1) / (ratio - 1) - 2 / ln(ratio)))


def size_clutch(s: Scope, torque: Expr, inner_diameter: float, spindle: float) -> SlippingClutch:
    """Size the discs for the slipping `torque`, and springs that sit on a spindle of the given diameter."""
    friction = s.assume("friction", "f", FRICTION)
    allowed = s.assume("allowable_pressure", "[p]", ALLOWABLE_PRESSURE, "MPa")
    inner = s.take("inner_diameter", "D_1", inner_diameter, "mm")
    outer = s.take("outer_diameter", "D_2", size_up("ra40", 1.8 * inner_diameter), "mm")
    radius = s.let("friction_radius", "R_m", (inner + outer) / 4, "mm")
    area = s.let("face_area", "A", PI * (outer**2 - inner**2) / 4, "mm2")
    needed = s.let("faces_required", "z_min", 1000 * torque / (friction * allowed * area * radius))
    spring = disc_spring_on(spindle)
    s.select("spring", spring.designation)
    outside = variable("D_e", spring.outside, "mm")
    thickness, cone = variable("t", spring.thickness, "mm"), variable("h_0", spring.cone, "mm")
    ratio = s.let("spring_ratio", "δ", outside / variable("D_i", spring.inside, "mm"))
    shape = s.let("spring_shape", "K_1", spring_shape(ratio), "", "DIN 2092")
    travel = s.let("spring_travel", "s_max", 0.75 * cone, "mm")
    strongest = s.let("spring_rating", "[F]", spring_force(outside, thickness, cone, shape, travel), "N", "DIN 2092")

    def attempt(count: float) -> SlippingClutch:
        discs = s.choose("outer_discs", "n_d", count, "")
        if count > 20:
            raise s.refusal("outer_discs", message("a pack of more than 20 discs does not press evenly"))
        force = s.let("spring_force", "F_s", 1000 * torque / (2 * discs * friction * radius), "N")
        s.check("pressure", s.let("pressure", "p", force / area, "MPa"), "<=", allowed)
        s.check("spring_force", force, "<=", strongest)

        def excess(deflection: float) -> float:
            return spring_force(outside, thickness, cone, shape, variable("s", deflection)).value - force.value

        deflection = bisect(excess, 0, travel.value) if excess(travel.value) > 0 else travel.value
        s.take("spring_deflection", "s", deflection, "mm")
        return SlippingClutch(inner.value, outer.value, round(count), spring, round(deflection, 2))

    fewest = min(max(2, int(round_up(needed.value / 2))), 8)
    return s.search("outer_discs", [float(count) for count in range(fewest, 9)], attempt, "")
