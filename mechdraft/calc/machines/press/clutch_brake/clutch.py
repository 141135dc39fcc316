"""The pneumatic disc clutch in the flywheel."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.friction import (
    RESIDUAL_PRESSURE,
    RING_WIDTH,
    DiscPack,
    DiscUnit,
    DrivenInertia,
    allowed_pressure,
    check_disc_teeth,
    check_lining_pressure,
    check_wear,
    ring_radii,
    ring_radius,
    size_springs,
)
from mechdraft.calc.machines.press.drive.supports import clutch_spline
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import MOST_ENGAGEMENTS, PressDuty
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, cbrt, least, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.splines import Spline

SLOW_UP_TO = 60
"""The most strokes a minute of a press whose clutch takes the greater reserve."""
INSERTS = 10
"""In each driven disc that has them."""
DENSITY = 7850e-15
"""In kg/m3, scaled so that sizes in mm give an inertia in kg*m2."""


def _reserve(on_countershaft: bool, slow: bool) -> float:
    if on_countershaft:
        return 1.3 if slow else 1.2
    return 1.15 if slow else 1.1


def _gear_inertia(train: Train) -> float:
    """In kg*m2 at the clutch's shaft. A webbed wheel has about 0.55 of a solid disc's inertia."""

    def disc(diameter: float, length: float) -> float:
        return DENSITY * math.pi / 32 * diameter**4 * length

    shaft = train.shaft
    inertia = disc(shaft.journal.value, 6 * shaft.journal.value) + sum(
        disc(throw.diameter, throw.length) * (1 + 8 * abs(throw.offset / throw.diameter) ** 2) for throw in shaft.throws
    )
    for stage, support in zip(train.stages, train.supports[1:], strict=True):
        wheel, pinion = (disc(gear.tooth.pitch_diameter, gear.width) for gear in (stage.pair.wheel, stage.pair.pinion))
        pairs = 2 if stage.twin else 1
        inertia = (inertia + 0.55 * wheel * pairs) / stage.pair.ratio**2
        inertia += pinion * pairs + disc(support.journal, 12 * support.journal)
    return inertia


def _pack_inertia(pack: DiscPack) -> float:
    """With its hub, and a third more for the brake."""
    steel = pack.discs * pack.outside**4 * (pack.disc_thickness + 0.27 * (pack.faced_thickness - pack.disc_thickness))
    return 1.33 * DENSITY * math.pi / 32 * (steel + pack.hub_spline.diameter**4 * (pack.length + 30))


@dataclass(frozen=True)
class ClutchDuty:
    """The `torque` that a clutch passes, and the inertia of the `gears` that it starts so often."""

    scope: Scope
    torque: Expr
    omega: Expr
    starts: Expr
    gears: Expr
    friction: Expr
    pressure: Expr

    def started(self, own_inertia: float) -> DrivenInertia:
        """Record all that it starts, with the inertia of its own driven parts and the brake's."""
        inertia = self.scope.let("inertia", "J", self.gears + variable("J_d", own_inertia, "kg*m2"), "kg*m2")
        return DrivenInertia(inertia, self.omega, self.starts)


def state_clutch_duty(record: Record, duty: PressDuty, train: Train, stroke_use: Expr) -> ClutchDuty:
    """Record what the clutch must do."""
    record.heading("press_clutch")
    s = record.scope("clutch", phrase("tag.of_clutch"), "friction", 2000)
    reserve = s.take(
        "reserve", "K_M", _reserve(on_countershaft=bool(train.stages), slow=duty.speed.value <= SLOW_UP_TO)
    )
    return ClutchDuty(
        scope=s,
        torque=s.let("torque", "M_c", reserve * train.torque, "N*m"),
        omega=s.let("angular_speed", "ω_c", PI * train.speed / 30, "1/s"),
        starts=s.let("starts", "n_e", least(stroke_use * duty.speed, MOST_ENGAGEMENTS), "1/min"),
        gears=s.take("gear_inertia", "J_g", _gear_inertia(train), "kg*m2"),
        friction=s.assume("friction", "μ", 0.38),
        pressure=allowed_pressure(s, duty.design.clutch, train.speed.value),
    )


def size_clutch(duty: PressDuty, train: Train, work: ClutchDuty) -> tuple[DiscUnit, DrivenInertia]:
    """Size the clutch, and return it with the inertia that it starts."""
    s, torque, friction, pressure = work.scope, work.torque, work.friction, work.pressure
    speed = train.speed.value
    inserts = duty.design.clutch == "inserts"
    spline = clutch_spline(train.supports[-1].journal)

    def with_discs(count: float) -> tuple[DiscPack, DrivenInertia]:
        faces = 2 * s.choose("discs", "z_d", count, "")
        if count > 4:
            raise s.refusal("discs", message("more than 4 do not part cleanly"))
        rule = 11.2 * cbrt(2 * torque / faces) if inserts else ring_radius(torque, faces, friction, pressure)
        needed = s.let("least_radius", "R_r", rule, "mm")

        def attempt(size: float) -> tuple[DiscPack, DrivenInertia]:
            radius = s.choose("radius", "R_m", size)
            if size < (smallest := ring_radii(0, spline)[0]):
                raise s.refusal(
                    "radius", message("the discs do not go round the hub below {smallest:g} mm", smallest=smallest)
                )
            pack = DiscPack(size, round(count), INSERTS if inserts else 0)
            area = 2 * PI * RING_WIDTH * radius**2
            if inserts:
                area = (
                    s.take("inserts", "z_i", pack.inserts)
                    * PI
                    * s.take("insert", "d_i", pack.insert_diameter, "mm") ** 2
                    / 4
                )
            area = s.let("area", "F", area, "mm2")
            check_lining_pressure(s, torque, faces, area)
            stopped = work.started(_pack_inertia(pack))
            check_wear(s, stopped, faces * area)
            check_disc_teeth(s, pack, torque, speed)
            return pack, stopped

        return s.search("radius", ring_radii(needed.value, spline), attempt)

    usual = 1 if torque.value < 12_000 else 2 if torque.value < 100_000 else 3
    pack, stopped = s.search("discs", [float(count) for count in range(usual, 5)], with_discs, "")
    return _size_cylinder(s, duty, pack=pack, spline=spline, torque=torque, friction=friction), stopped


def _size_cylinder(s: Scope, duty: PressDuty, pack: DiscPack, spline: Spline, torque: Expr, friction: Expr) -> DiscUnit:
    """Size the piston that clamps the pack, and the springs that part it."""
    record = s.record
    clamp = s.let(
        "clamping", "Q", 1000 * torque / (2 * record["clutch.discs"] * friction * record["clutch.radius"]), "N"
    )
    needed = s.let("least_piston", "D_r", sqrt(4 * clamp / (PI * (0.9 * duty.air - RESIDUAL_PRESSURE))), "mm")
    piston = s.take("piston", "D_p", round_up(needed.value, 5), "mm")
    travel = s.take(
        "travel", "h_p", round_up(3 + pack.discs * (pack.faced_thickness - pack.disc_thickness) / 4), "mm"
    ).value
    springs = size_springs(
        s, s.let("return_force", "Q_s", RESIDUAL_PRESSURE * PI * piston**2 / 4, "N"), pack.drum_spline.diameter
    )
    return DiscUnit(pack=pack, shaft=spline, piston=piston.value, travel=travel, springs=springs, torque=torque)
