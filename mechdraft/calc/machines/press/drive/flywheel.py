"""A cycle's energy, the motor that makes it good, the belts, and the flywheel that lends it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from mechdraft.calc.elements.bearing import check_bearing
from mechdraft.calc.machines.press.clutch_brake.friction import DrivenInertia
from mechdraft.calc.machines.press.drive.gearing import PAIR_EFFICIENCY
from mechdraft.calc.machines.press.drive.supports import flywheel_seat
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.job.load_curves import PressJob
from mechdraft.calc.stages.belt.rating import FASTEST, LEAST_SPREAD, SLIP, BeltChoice, BeltDuty, pitch_length, rate
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.entries import Curve, Panel
from mechdraft.record.formula import PI, Expr, lift, most, round_up, sqrt, total, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import Bearing, bearings
from mechdraft.standards.belts import belt_sections, pulley_diameters
from mechdraft.standards.materials import material
from mechdraft.standards.motors import Motor
from mechdraft.standards.presses import press_motors
from mechdraft.standards.table import OutsideTable

BELT_EFFICIENCY = 0.96
UNEVENNESS = variable("δ", 0.12)
START_TIME = variable("t_e", 0.05, "s")
MOST_BELTS, FEW_BELTS = 20, 6
LARGE_FLYWHEELS = (2120.0, 2240.0, 2360.0, 2500.0)
"""The R40 sizes beyond the table of pulleys."""
RIM_SPEEDS = {"cast-iron": 25, "cast-steel": 40}
SEAT_STRESS = variable("[σ]", 110, "MPa")
"""Low, since the bending reverses at each turn. A main shaft has its own check in fatigue."""
LIFE = variable("[L]_h", 20_000, "h")


@dataclass(frozen=True)
class Energy:
    """`excess` is what the flywheel must lend in a cycle."""

    motor: Motor
    power: Expr
    speed: Expr
    excess: Expr


@dataclass(frozen=True)
class Flywheel:
    """Its rim is `width` wide and reaches in to the diameter `inside`; its web and hub end at `hub_length`."""

    belts: BeltStage
    material: str
    width: float
    inside: float
    web: float
    hub_length: float
    bearing: Bearing
    least_seat: float
    """The thinnest end of a shaft that would carry it."""
    inertia: float
    """In kg*m2."""
    strokes_per_minute: float
    """The rate that the belts and the gears really give."""


def size_motor(
    record: Record,
    duty: PressDuty,
    train: Train,
    job: PressJob,
    stopped: DrivenInertia,
    use: Expr,
    extras: Sequence[Expr],
) -> Energy:
    """`extras` are the works of what else is driven in a stroke."""
    record.heading("energy")
    record.note("energy")
    s, loads = record.scope("energy"), train.loads
    rubbed = [0.0]
    for first, second in pairwise(job.angles):
        rubbed.append(rubbed[-1] - loads.friction_at((first + second) / 2) * math.radians(first - second))
    useful = s.take("useful", "A_d", job.work(job.distances), "J")
    sprung = s.take("elastic", "A_e", job.work(job.travels) - useful.value, "J")
    friction = s.take("friction", "A_f", job.work(rubbed), "J")
    working = s.let("working", "A_w", total([useful, sprung, friction, *extras]), "J")
    torques = (complex(at, force * loads.arm_at(at) / 1e6) for at, force in zip(job.angles, job.forces, strict=True))
    rubbing = (
        complex(at, force * loads.friction_at(at) / 1e6) for at, force in zip(job.angles, job.forces, strict=True)
    )
    curves = Curve(tuple(torques), phrase("curve.torque")), Curve(tuple(rubbing), phrase("curve.friction"), "filled")
    record.plot("torque", Panel(("α", "deg"), ("M", "kN*m"), curves))
    idle = s.let("idle", "A_0", variable("K_0", 0.45 if job.kind == "hot-forging" else 0.3) * useful, "J")
    start = s.let("start", "A_j", stopped.inertia * stopped.omega**2, "J")
    efficiency = s.take("efficiency", "η", BELT_EFFICIENCY * PAIR_EFFICIENCY ** len(train.stages))
    rate = s.let("rate", "n_w", use * duty.speed, "1/min")
    cycle = s.let("cycle", "A", (working + idle + start * stopped.starts / rate) / efficiency, "J")

    record.heading("motor")
    m = record.scope("motor", topic="press_motor")
    reserve = m.take("reserve", "K_N", 1.25 if rate.value < 40 else 1.35)
    needed = m.let("power_required", "N_r", reserve * cycle * rate / 60_000, "kW")
    motors = press_motors(train.split.poles)
    pin = m.pinned_size("power", "kW")
    motor = next((each for each in motors if (each.power == pin if pin else each.power >= needed.value)), None)
    if motor is None and pin:
        raise m.refusal("power", f"the motors are of {', '.join(f'{each.power:g}' for each in motors)} kW")
    if motor is None:
        raise DesignError(
            f"force, stroke, strokes_per_minute: the job needs {needed.value:.0f} kW; the largest motor for this drive"
            f" is of {motors[-1].power:g} kW"
        )
    m.select("motor", motor.designation)
    power, speed = m.choose("power", "N", motor.power, "kW"), m.take("speed", "n_m", motor.speed, "rpm")
    m.check("power", power, ">=", needed)
    time = s.let("working_time", "t_w", variable("α_w", job.angles[0] - job.angles[-1], "deg") / (6 * duty.speed), "s")
    lent = most(working / efficiency - 1000 * power * time, 0.25 * working) + most(start - 1000 * power * START_TIME, 0)
    return Energy(motor, power, speed, s.let("excess", "A_x", lent, "J"))


def _belts(s: Scope, duty: BeltDuty, wanted: float, least: float) -> BeltStage:
    """On a flywheel of at least `least`, and as near to `wanted` as the belts' speed lets it be."""
    assert duty.ratio
    step, speed = duty.ratio.value * (1 - SLIP), duty.speed.value
    names = [section.name for section in belt_sections()]
    section_pin, length_pin = s.pinned_option("section", names), s.pinned_size("length")
    small_pin, large_pin = s.pinned_size("driving_diameter"), s.pinned_size("driven_diameter")
    s.pinned_size("count", "")
    sizes = [*pulley_diameters(preferred=False), *LARGE_FLYWHEELS]
    if large_pin and large_pin < least:
        raise s.refusal("driven_diameter", f"the flywheel does not hold the clutch below {least:.0f} mm")
    pairs = {
        (small_pin or small, large_pin or min(sizes, key=lambda size: abs(size - step * (small_pin or small))))
        for small in sizes
    }
    usable = [(small, large) for small, large in pairs if large >= max(least, small)]
    usable = [pair for pair in usable if abs(pair[1] / pair[0] / step - 1) <= 0.039] or (usable if small_pin else [])
    usable = [pair for pair in usable if small_pin or math.pi * pair[0] * speed / 60_000 <= FASTEST.value]
    best: tuple[tuple[int, int], BeltChoice] | None = None
    for small, large in sorted(usable, key=lambda pair: (abs(math.log(pair[1] / wanted)), pair)):
        distance = max(LEAST_SPREAD * (small + large), 1.03 * (large - small), 1.04 * duty.least_centre_distance + 70)
        shortest = pitch_length(*map(lift, (small, large, distance))).value
        fitting = [
            each
            for each in belt_sections()
            if each.name == section_pin or (not section_pin and each.least_diameter <= small)
        ]
        for section in fitting[-2:]:
            length = length_pin or next((size for size in section.lengths if size >= shortest), max(section.lengths))
            if length not in section.lengths:
                continue
            scratch, choice = replace(s, record=Record(s.record.pins)), BeltChoice(section, (small, large), length)
            try:
                count = rate(scratch, duty, choice).count
            except OutsideTable:
                continue
            rank = len(scratch.record.failures()), max(count, FEW_BELTS)
            if best is None or rank < best[0]:
                best = rank, choice
        if best and best[0] <= (0, FEW_BELTS + round(duty.power.value / 25)):
            break
    pins = [f"pin.{name}" for name in s.record.pins if name.startswith("belt.")]
    if best is None or (best[0][0] and not pins):
        fields = ", ".join(pins or ("force", "stroke", "strokes_per_minute"))
        raise DesignError(
            f"{fields}: no V-belts carry {duty.power.value:g} kW at a ratio of {duty.ratio.value:.3g} to a flywheel of"
            f" {least:.0f} to {sizes[-1]:g} mm"
        )
    return rate(s, duty, best[1])


def size_flywheel(
    record: Record, duty: PressDuty, train: Train, energy: Energy, clutch: float, apart: float
) -> Flywheel:
    """`clutch` is the diameter of the clutch on its face, and `apart` the nearest that the motor can come."""
    record.heading("belt_drive")
    drive, s = (
        record.scope("drive", topic="press_drive"),
        record.scope("flywheel", phrase("tag.of_flywheel"), largest=3000),
    )
    ratio = drive.let("belt_ratio", "u_b", energy.speed / train.speed)
    guess = energy.excess.value / (0.11 * (math.pi * train.speed.value / 30) ** 2)
    wanted = 1000 * (guess / 90) ** 0.2  # a rim about as deep as it is wide
    belt_duty = BeltDuty(energy.power, energy.speed, ratio, variable("C_p", 1.1), apart, most_belts=MOST_BELTS)
    belts = _belts(record.scope("belt", largest=20_000), belt_duty, wanted, 1.12 * clutch + 90)
    strokes = drive.let("strokes_per_minute", "n_a", belts.output_speed / record["brake.ratio"], "1/min")

    record.heading("flywheel")
    groove, outside = belts.section.groove, belts.outside_diameters[1]
    omega = s.let("angular_speed", "ω_f", PI * belts.output_speed / 30, "1/s")
    needed = s.let(
        "inertia_required", "J_r", energy.excess * (2 + UNEVENNESS) ** 2 / (4 * UNEVENNESS * omega**2), "kg*m2"
    )
    diameter = s.take("diameter", "D", outside, "mm")
    speed = s.let("rim_speed", "v", omega * diameter / 2000, "m/s")
    name = s.pinned_option("material", list(RIM_SPEEDS)) or next(
        (n for n, top in RIM_SPEEDS.items() if speed.value <= top), "cast-steel"
    )
    s.select("material", material(name).designation, name)
    s.check("rim_speed", speed, "<=", variable("[v]", RIM_SPEEDS[name], "m/s"))
    root = belts.diameters[1] - 2 * groove.below
    per_width = material(name).density * 1e-15 * math.pi / 32
    thin = max(root**4 - needed.value / (per_width * belts.rim_width), 0) ** 0.25
    deepest = max(0.68 * outside, clutch + 20)
    inside = s.take("rim_inside", "D_i", 10 * math.floor(min(max(thin, deepest), 0.9 * root) / 10), "mm")
    ring = PI * variable("ρ", material(name).density, "kg/m3") * (variable("D_f", root, "mm") ** 4 - inside**4) / 32e15
    least = s.let("least_width", "B_r", needed / ring, "mm")
    seat = flywheel_seat(train.supports[-1].journal)
    options = [each for series in ("light", "spherical-light") for each in bearings(series) if each.bore == seat]
    narrowest = max(belts.rim_width, round_up(2 * options[-1].width + 20, 5))
    width = s.choose("width", "B_f", round_up(max(least.value, narrowest), 5))
    if width.value < narrowest:
        raise s.refusal("width", f"its grooves and bearings need {narrowest:g} mm")
    inertia = s.let("inertia", "J_f", ring * width, "kg*m2")
    drop = s.let("slow_down", "Δω", 100 * (1 - sqrt(most(1 - 2 * energy.excess / (inertia * omega**2), 0))), "%")
    s.check("slow_down", drop, "<=", variable("[Δω]", 12, "%"))
    s.let("run_up", "t_r", inertia * omega**2 / (1000 * energy.power), "s")
    web = round_up(max(0.045 * outside, 30), 5)
    hub_length = round_up(min(max(0.55 * width.value, 3 * options[-1].width + 20), width.value), 5)
    mass = (
        material(name).density
        * 1e-9
        * math.pi
        / 4
        * ((root**2 - inside.value**2) * width.value + inside.value**2 * 1.5 * web)
    )
    weight = s.take("weight", "G", round(GRAVITY * mass, -1), "N")

    def attempt(option: str) -> Bearing:
        chosen = next(each for each in options if each.kind == option)
        check_bearing(s, chosen, (weight + belts.shaft_load) / 2, belts.output_speed, LIFE)
        return chosen

    bearing = s.walk([each.kind for each in options], attempt)
    pulled = belts.shaft_load * variable("B", belts.rim_width, "mm")
    moment = s.let("shaft_moment", "M_f", (weight * width + pulled) / 2000, "N*m")
    combined, diameter = sqrt(moment**2 + 0.75 * train.torque**2), s.take("seat", "d_f", seat, "mm")
    allowed = SEAT_STRESS if train.stages else variable("[σ]", 250, "MPa")
    stress = s.let("shaft_stress", "σ", 32_000 * combined / (PI * diameter**3), "MPa")
    s.check("shaft_stress", stress, "<=", allowed)
    least_seat = seat * (stress.value / allowed.value) ** (1 / 3)
    return Flywheel(
        belts,
        name,
        width.value,
        inside.value,
        min(web, hub_length),
        hub_length,
        bearing,
        least_seat,
        inertia.value,
        strokes.value,
    )
