"""The disc or band brake, which springs put on and air takes off."""

from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.clutch_brake.friction import (
    RESIDUAL_PRESSURE,
    RING_WIDTH,
    DiscPack,
    DiscUnit,
    DrivenInertia,
    Springs,
    allowed_pressure,
    check_disc_teeth,
    check_lining_pressure,
    check_wear,
    ring_radii,
    ring_radius,
    size_springs,
    squeezed,
)
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, exp, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.splines import Spline, spline_up_to
from mechdraft.standards.table import sizes_from

WRAP = 180.0
CLAMP_SHARE = 0.68
"""Of the air's force on a disc brake's piston. The rest squeezes the springs further and moves the seals."""


@dataclass(frozen=True)
class BandBrake:
    """A band brake: its drum's `diameter`, the `band`'s thickness and `width`, and the `piston` that lifts it."""

    shaft: Spline
    diameter: float
    width: float
    band: float
    piston: float
    springs: Springs
    torque: Expr
    stopping_angle: float


@dataclass(frozen=True)
class DiscBrake(DiscUnit):
    """A disc brake, which stops the main shaft within `stopping_angle` degrees."""

    stopping_angle: float


@dataclass(frozen=True)
class BrakeDuty:
    """`energy` is the brake's torque times the main shaft's stopping angle in degrees; `air` is the pressure that is
    left to lift the brake.
    """

    scope: Scope
    stopped: DrivenInertia
    energy: Expr
    torque: Expr
    friction: Expr
    pressure: Expr
    air: Expr
    shaft: Spline


def state_brake_duty(record: Record, duty: PressDuty, train: Train, stopped: DrivenInertia) -> BrakeDuty:
    """Record what the brake must do to stop what the clutch has started."""
    record.heading("press_brake")
    s = record.scope("brake", phrase("tag.of_brake"), "friction", 2000)
    band = duty.design.brake == "band"
    ratio = s.take("ratio", "u_g", train.ratio)
    wanted = s.assume("wanted_angle", "φ_r", 25 if band else 14 if duty.design.brake_kind == "combined" else 12, "deg")
    energy = 180 * stopped.inertia * stopped.omega**2 / (2 * PI * ratio)
    torque = s.let("brake_torque", "M_b", energy / wanted, "N*m")
    friction = s.assume("friction", "μ", 0.42)
    pressure = allowed_pressure(s, "linings", train.speed.value)
    journal = train.supports[-1].journal
    spline = spline_up_to(min(max(6.5 * torque.value ** (1 / 3) + 10, 0.6 * journal), journal - 5))
    return BrakeDuty(
        scope=s,
        stopped=stopped,
        energy=energy,
        torque=torque,
        friction=friction,
        pressure=pressure,
        air=0.8 * duty.air - RESIDUAL_PRESSURE,
        shaft=spline,
    )


def size_brake(duty: PressDuty, train: Train, stop: BrakeDuty) -> DiscBrake | BandBrake:
    """Size a disc or a band brake of its own."""
    return _size_band(stop) if duty.design.brake == "band" else _size_discs(stop, duty, train.speed.value)


def _size_discs(stop: BrakeDuty, duty: PressDuty, speed: float) -> DiscBrake:
    s = stop.scope
    torque = stop.torque
    friction = stop.friction
    pressure = stop.pressure
    spline = stop.shaft

    def with_discs(count: float) -> DiscPack:
        faces = 2 * s.choose("discs", "z_d", count, "")
        if count > 4:
            raise s.refusal("discs", message("more than 4 do not part cleanly"))
        needed = s.let("least_radius", "R_r", ring_radius(torque, faces, friction, pressure), "mm")

        def attempt(size: float) -> DiscPack:
            radius = s.choose("radius", "R_m", size)
            pack = DiscPack(size, round(count))
            if size < (smallest := ring_radii(0, spline)[0]):
                raise s.refusal(
                    "radius", message("the disc does not go round the hub below {smallest:g} mm", smallest=smallest)
                )
            area = s.let("area", "F", 2 * PI * RING_WIDTH * radius**2, "mm2")
            check_lining_pressure(s, torque, faces, area)
            check_wear(s, stop.stopped, faces * area)
            check_disc_teeth(s, pack, torque, speed)
            return pack

        return s.search("radius", ring_radii(needed.value, spline), attempt)

    usual = 1 if torque.value < 10_000 else 2 if torque.value < 40_000 else 3
    pack = s.search("discs", [float(count) for count in range(usual, 5)], with_discs, "")
    faces = 2 * s["discs"]
    grip = faces * friction * s.record["brake.radius"] / 1000
    clamp, angle = set_springs(stop, grip, most_angle=15)
    neck = variable("D_n", pack.drum_spline.diameter, "mm")
    needed = s.let("least_ring_piston", "D_r", sqrt(neck**2 + 4 * clamp / (PI * CLAMP_SHARE * stop.air)), "mm")
    piston = s.take("piston", "D_p", round_up(max(needed.value, neck.value + 30), 5), "mm")
    drag = (RESIDUAL_PRESSURE + 0.1 * duty.air) * PI * (piston**2 - neck**2) / 4
    springs = size_springs(s, s.let("spring_total", "Q_s", clamp + drag, "N"), 0.75 * piston.value)
    travel = 1 + pack.discs
    lift = s.let("release_force", "Q_a", 0.8 * duty.air * PI * (piston**2 - neck**2) / 4, "N")
    s.check("release_force", lift, ">=", squeezed(s, springs, travel))
    return DiscBrake(
        pack=pack,
        shaft=spline,
        piston=piston.value,
        travel=travel,
        springs=springs,
        torque=torque,
        stopping_angle=angle,
    )


def set_springs(stop: BrakeDuty, grip: Expr, most_angle: float) -> tuple[Expr, float]:
    """Return the force that the springs are set to give, and the angle in which it stops the main shaft."""
    s = replace(stop.scope, largest=1e7)
    needed = s.let("least_force", "Q_r", stop.torque / grip, "N")
    force = s.choose("force", "Q", round_up(needed.value, 100), "N")
    angle = s.let("stopping_angle", "φ", stop.energy / (grip * force), "deg")
    s.check("stopping_angle", angle, "<=", variable("[φ]", most_angle, "deg"))
    return force, angle.value


def _size_band(stop: BrakeDuty) -> BandBrake:
    s = stop.scope
    gain = s.let("band_gain", "e_b", exp(stop.friction * PI * s.assume("wrap", "α_b", WRAP, "deg") / 180))

    def attempt(size: float) -> tuple[Expr, Expr, Expr, float]:
        diameter = s.choose("drum", "D_b", size)
        if size < 2.5 * stop.shaft.diameter:
            raise s.refusal(
                "drum", message("it does not go round its hub below {least:g} mm", least=2.5 * stop.shaft.diameter)
            )
        width = s.take("band_width", "B", round_up(0.36 * size, 5), "mm")
        force, angle = set_springs(stop, (gain - 1) * diameter / 2000, most_angle=30)
        s.check("pressure", s.let("pressure", "q", 2 * force * gain / (diameter * width), "MPa"), "<=", stop.pressure)
        check_wear(s, stop.stopped, PI * diameter * width * variable("α_b", WRAP, "deg") / 360)
        return diameter, width, force, angle

    diameter, width, force, angle = s.search("drum", sizes_from("ra40", max(2.5 * stop.shaft.diameter, 160)), attempt)
    needed = s.let("least_band", "t_r", force * gain / (width * variable("[σ]", 80, "MPa")), "mm")
    band = s.take("band", "t_b", round_up(max(needed.value, 2)), "mm")
    springs = size_springs(s, force, 0)
    bore = s.let("least_piston", "D_r", sqrt(4 * 1.2 * force / (PI * stop.air)), "mm")
    piston = s.take("piston", "D_p", round_up(max(bore.value, springs.diameter + 10), 5), "mm")
    return BandBrake(
        shaft=stop.shaft,
        diameter=diameter.value,
        width=width.value,
        band=band.value,
        piston=piston.value,
        springs=springs,
        torque=stop.torque,
        stopping_angle=angle,
    )
