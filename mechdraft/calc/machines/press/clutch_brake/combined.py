"""A clutch and a brake in one unit, between the frame and the flywheel.

One piston turns with the shaft. Springs press it on the brake's disc; air moves it across to the clutch's discs, so
that the two can never be on together. The cylinder lies within the friction rings, and so sets their radius.
"""

import math
from dataclasses import dataclass, replace
from functools import partial

from mechdraft.calc.machines.press.clutch_brake.brake import BrakeDuty, DiscBrake, set_springs, state_brake_duty
from mechdraft.calc.machines.press.clutch_brake.clutch import DENSITY, ClutchDuty
from mechdraft.calc.machines.press.clutch_brake.friction import (
    RESIDUAL_PRESSURE,
    DiscPack,
    DiscUnit,
    DrivenInertia,
    check_disc_teeth,
    check_lining_pressure,
    check_wear,
    size_springs,
    squeezed,
)
from mechdraft.calc.machines.press.drive.supports import wheel_spline
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, cbrt, ln, round_up, sqrt, variable
from mechdraft.record.record import Scope
from mechdraft.standards.splines import Spline, spline_from

RINGS = {1: 0.32, 2: 0.25}
"""The friction ring's width over its mean radius, by the brake's discs. A narrower one leaves a larger piston."""
PLATE_STRESS = variable("[σ]", 140, "MPa")
BRAKE_WEAR = 1.5
"""The springs give the braking force until the brake's linings have worn by so much."""
MOST_DISCS = 4
ANOTHER_DISC_FROM = 1500, 6000, 12_000
"""In N*m. More discs keep the unit small, and so its inertia."""


@dataclass(frozen=True)
class CombinedCore:
    """The diameters of the parts that turn with the shaft, for a `pack` and a hub on these splines."""

    pack: DiscPack
    shaft: Spline
    brake_discs: int

    @property
    def brake_pack(self) -> DiscPack:
        """The brake's discs, which are like the clutch's."""
        return replace(self.pack, discs=self.brake_discs)

    @property
    def hub_teeth(self) -> Spline:
        """The splines on the hub, which turn the piston and the end plate."""
        return spline_from(1.22 * self.shaft.diameter + 16)

    @property
    def neck(self) -> float:
        """The inside diameter of the cylinder, which is a ring."""
        return self.hub_teeth.diameter + 4

    @property
    def barrel(self) -> float:
        """The outside diameter of the cylinder's wall. Between two discs of the brake, a plate is splined on it."""
        return math.floor(self.pack.hub_spline.root if self.brake_discs > 1 else self.pack.inside - 6)

    @property
    def bore(self) -> float:
        """The outside diameter of the piston's ring."""
        return 2 * math.floor(0.485 * self.barrel - 4)

    @property
    def plate_thickness(self) -> float:
        """The thickness of the hub's flange and of the piston's."""
        return round_up(max(0.06 * self.pack.radius, 12))

    @property
    def end_plate_thickness(self) -> float:
        """The end plate's thickness."""
        return round_up(1.35 * self.plate_thickness)

    @property
    def spring_circle(self) -> float:
        """The diameter on which the springs stand."""
        return round((self.neck + min(self.bore, self.pack.hub_spline.root)) / 2)

    @property
    def inertia(self) -> float:
        """In kg*m2: three plates, those between the discs, and what lies within the discs."""
        pack = self.pack
        discs = pack.discs + self.brake_discs
        plates = 2 * self.plate_thickness + self.end_plate_thickness + (discs - 2) * pack.driving_thickness
        within = discs * pack.faced_thickness
        return DENSITY * math.pi / 32 * (plates * pack.outside**4 + within * self.barrel**4)


def size_combined(duty: PressDuty, train: Train, work: ClutchDuty) -> tuple[DiscUnit, DiscBrake, DrivenInertia]:
    """Return the clutch and the brake, which share their piston and springs, and the inertia that they drive."""
    s = work.scope
    s.record.note("combined")
    shaft = wheel_spline(train.supports[-1].journal)
    air = 0.9 * duty.air

    def with_discs(count: float, brake_discs: int) -> tuple[DiscUnit, DiscBrake, DrivenInertia]:
        faces = 2 * s.choose("discs", "z_d", count, "")
        if count > 4:
            raise s.refusal("discs", message("more than 4 do not part cleanly"))
        # The piston has about 0.55 of the area within the mean radius.
        needed = s.let(
            "least_radius", "R_r", cbrt(1000 * work.torque / (faces * work.friction * 0.55 * PI * air)), "mm"
        )
        round_posts = (train.supports[-1].boss + 180) / (2 + RINGS[brake_discs])
        smallest = round_up(max(0.85 * shaft.diameter + 60, round_posts), 5)

        def attempt(size: float) -> tuple[DiscUnit, DiscBrake, DrivenInertia]:
            s.choose("radius", "R_m", size)
            if size < smallest:
                raise s.refusal(
                    "radius",
                    message(
                        "the unit does not go round its hub and its posts below {smallest:g} mm", smallest=smallest
                    ),
                )
            core = CombinedCore(DiscPack(size, round(count), ring=RINGS[brake_discs]), shaft, brake_discs)
            return _check_unit(duty, train, work, core, air)

        first = max(needed.value, smallest)
        return s.search("radius", sorted({round_up(first * 1.04**step, 5) for step in range(20)}), attempt)

    usual = 1 + sum(work.torque.value > torque for torque in ANOTHER_DISC_FROM)
    counts = [float(count) for count in range(usual, MOST_DISCS + 1)]
    return s.walk((1, 2), lambda braking: s.search("discs", counts, partial(with_discs, brake_discs=braking), ""))


def _check_unit(
    duty: PressDuty, train: Train, work: ClutchDuty, core: CombinedCore, air: Expr
) -> tuple[DiscUnit, DiscBrake, DrivenInertia]:
    s, pack, speed = work.scope, core.pack, train.speed.value
    faces = 2 * s["discs"]
    area = s.let("area", "F", 2 * PI * variable("δ", pack.ring) * s["radius"] ** 2, "mm2")
    check_lining_pressure(s, work.torque, faces, area)
    stopped = work.started(core.inertia)
    check_wear(s, stopped, faces * area)
    check_disc_teeth(s, pack, work.torque, speed)
    clamp = s.let("clamping", "Q", 1000 * work.torque / (faces * work.friction * s["radius"]), "N")

    brake = _size_brake(state_brake_duty(s.record, duty, train, stopped), core, speed)

    s.record.heading("combined_cylinder", 2)
    travel = s.take("travel", "h_p", 1 + max(pack.discs, core.brake_discs), "mm").value
    springs = squeezed(s, brake.springs, travel + BRAKE_WEAR)
    neck = variable("D_n", core.neck, "mm")
    needed = s.let("least_piston", "D_r", sqrt(neck**2 + 4 * (clamp + springs) / (PI * air)), "mm")
    s.check("piston", s.take("piston", "D_p", core.bore, "mm"), ">=", needed)
    size_springs(s, s.record["brake.spring_total"], core.spring_circle)
    room = variable("b_s", (min(core.bore, pack.hub_spline.root) - core.neck) / 2 - 12, "mm")
    s.check("spring_room", variable("D_s", brake.springs.diameter, "mm"), "<=", room)
    check_end_plate(s, core, clamp)
    engaged = replace(brake.springs, force=springs.value / brake.springs.count)
    clutch = DiscUnit(pack, core.shaft, piston=core.bore, travel=travel, springs=engaged, torque=work.torque)
    return clutch, brake, stopped


def _size_brake(stop: BrakeDuty, core: CombinedCore, speed: float) -> DiscBrake:
    """Its discs are no smaller than the clutch's, since they go round the cylinder."""
    s = stop.scope
    faces = 2 * s.take("discs", "z_d", core.brake_discs)
    ring = variable("δ", core.pack.ring)
    needed = cbrt(1000 * stop.torque / (2 * PI * faces * ring * stop.friction * stop.pressure))
    s.let("least_radius", "R_r", needed, "mm")
    radius = s.choose("radius", "R_m", core.pack.radius)
    if radius.value != core.pack.radius:
        raise s.refusal("radius", message("in a combined unit it is the clutch's; pin clutch.radius"))
    pack = core.brake_pack
    area = s.let("area", "F", 2 * PI * ring * radius**2, "mm2")
    check_lining_pressure(s, stop.torque, faces, area)
    check_wear(s, stop.stopped, faces * area)
    check_disc_teeth(s, pack, stop.torque, speed)
    clamp, angle = set_springs(stop, faces * stop.friction * radius / 1000, most_angle=15)
    neck = variable("D_n", core.neck, "mm")
    s.let("least_ring_piston", "D_r", sqrt(neck**2 + 4 * clamp / (PI * stop.air)), "mm")
    piston = s.take("piston", "D_p", core.bore, "mm")
    total = s.let("spring_total", "Q_s", clamp + RESIDUAL_PRESSURE * PI * (piston**2 - neck**2) / 4, "N")
    springs = size_springs(s, total, core.spring_circle)
    return DiscBrake(pack, core.shaft, core.bore, travel=0, springs=springs, torque=stop.torque, stopping_angle=angle)


def check_end_plate(s: Scope, core: CombinedCore, clamp: Expr) -> None:
    """Check the end plate. It is held at the hub and pressed at the friction ring, so it twists as a ring does."""
    inside, outside = variable("D_n", core.neck, "mm"), variable("D_o", core.pack.outside, "mm")
    thickness = s.take("end_plate", "h_e", core.end_plate_thickness, "mm")
    moment = clamp * (s["radius"] - inside / 2) / (2 * PI)
    stress = s.let("plate_stress", "σ_e", 12 * moment / (thickness**2 * inside * ln(outside / inside)), "MPa")
    s.check("plate_stress", stress, "<=", PLATE_STRESS)
