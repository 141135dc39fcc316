"""A press's flywheel, with the belts that drive it and the bearings on which it turns."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bearing import BearingDuty, check_bearing
from mechdraft.calc.machines.press.clutch_brake.cases import CombinedCase, DiscCase
from mechdraft.calc.machines.press.drive.energy import BELT_EFFICIENCY
from mechdraft.calc.machines.press.drive.motor import MotorDuty
from mechdraft.calc.machines.press.drive.overhang import ClutchMasses, Overhung, check_shaft_end
from mechdraft.calc.machines.press.drive.supports import COLLAR, SHOULDER, flywheel_seat
from mechdraft.calc.machines.press.duty import POWER_FIELDS
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.calc.stages.belt.to_flywheel import BeltsToFlywheel
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, most, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.prisms import Span
from mechdraft.standards.bearings import Bearing, bearings
from mechdraft.standards.materials import material

RIM_SPEEDS = {"cast-iron": 25, "cast-steel": 40}
LIFE = variable("[L]_h", 20_000, "h")
DEEPEST_RIM, SHALLOWEST_RIM = 0.68, 0.9
"""The rim's inside diameter over its outside one, and over that at the grooves' roots."""
SHOULDER_BORE = 0.92
"""The bore of the hub between its bearings, over their outside diameter."""
SEAL_DISC = 1.0
"""The thickness of the steel disc that seals the outer side of an open roller bearing."""


@dataclass(frozen=True, kw_only=True)
class Flywheel:
    """Its rim is `width` wide and reaches in to the diameter `inside`; its hub is `hub_length` long."""

    belts: BeltStage
    material: str
    width: float
    inside: float
    web: float
    hub_length: float
    bearing: Bearing
    overhang: float
    """How far its rim reaches towards the frame beyond its hub, round a combined clutch and brake."""
    least_journal: float
    """The thinnest journal that would carry it, or 0 if the present one does."""
    inertia: float
    """In kg*m2."""
    strokes_per_minute: float
    """The rate that the belts and the gears really give."""

    @property
    def hub_diameter(self) -> float:
        """The outside diameter of its hub."""
        return _hub_diameter(self.bearing)


def _hub_diameter(bearing: Bearing) -> float:
    return round_up(1.3 * bearing.outside, 10)


def seal_thickness(bearing: Bearing) -> float:
    """Return how far a bearing stands in from the hub's face. A ball bearing has shields of its own."""
    return 0 if bearing.kind == "ball" else SEAL_DISC


@dataclass(frozen=True, kw_only=True)
class _Rim:
    material: str
    root: float
    """The diameter at the grooves' roots."""
    inside: float
    width: Expr
    inertia: float


def size_flywheel(
    record: Record,
    head: Head,
    energy: MotorDuty,
    *,
    clutch: DiscCase | CombinedCase,
    masses: ClutchMasses,
    least_centre_distance: float,
) -> Flywheel:
    """Size the belts and the flywheel. It has the clutch on its face, and the motor no nearer than is given."""
    train = head.train
    record.heading("belt_drive")
    drive = record.scope("drive", topic="press_drive")
    plan = BeltsToFlywheel(
        scope=record.scope("belt", largest=20_000),
        ratio=drive.let("belt_ratio", "u_b", energy.speed / train.speed),
        efficiency=BELT_EFFICIENCY,
        service_factor=variable("C_p", 1.1),
        least_centre_distance=least_centre_distance,
        least_diameter=1.12 * clutch.outside + 90,
        wanted_diameter=_usual_diameter(energy, train.speed.value),
        load_fields=POWER_FIELDS,
    )
    motor_torque = 30_000 * energy.power / (PI * energy.speed)
    belts = plan.size(StageDuty(motor_torque, energy.speed, power=energy.power))
    strokes = drive.let("strokes_per_minute", "n_a", belts.output_speed / record["brake.ratio"], "1/min")

    record.heading("flywheel")
    s = record.scope("flywheel", phrase("tag.of_flywheel"), largest=3000)
    combined = isinstance(clutch, CombinedCase)
    journal = train.supports[-1].journal
    seat = flywheel_seat(journal, beyond_hub=combined)
    options = [each for series in ("light", "spherical-light") for each in bearings(series) if each.bore == seat]
    _, outside = belts.outside_diameters
    web = round_up(max(0.04 * outside, 30, thread_depth(clutch.bolt) + 5), 5)
    overhang = clutch.length - COLLAR if combined else 0
    least_width = overhang + web if combined else max(2 * options[-1].width + 20, web)
    rim = _size_rim(s, belts, energy, least_inside=clutch.outside + 20, least_width=least_width)
    width = rim.width.value
    clutch_weight = s.take("clutch_weight", "G_c", round(GRAVITY * masses.turning, -1), "N")
    pull = Overhung(belts.shaft_load, COLLAR + belts.rim_width / 2)

    def attempt(bearing: Bearing) -> tuple[Bearing, float, Overhung, Overhung]:
        hub = _hub_length(bearing, width - overhang, web, combined)
        mass, centre = _mass_and_centre(rim, outside, bearing, (overhang, overhang + hub), min(web, hub), combined)
        wheel = Overhung(s.take("weight", "G", round(GRAVITY * mass, -1), "N"), COLLAR + centre)
        whole = Overhung(clutch_weight, clutch.length / 2 + (0 if combined else COLLAR + hub))
        riding = s.take("carried_weight", "G_r", round(GRAVITY * masses.on_flywheel, -1), "N")
        # The weights and the belts' pull stand off the middle between the bearings.
        middle = COLLAR + overhang + hub / 2
        loads = wheel, Overhung(riding, whole.at), pull
        tipping = abs(sum(each.force.value * (each.at - middle) for each in loads[:2]))
        tipping += pull.force.value * abs(pull.at - middle)
        apart = hub - bearing.width - 2 * seal_thickness(bearing)
        couple = s.take("bearing_couple", "R_M", round(tipping / apart, -1), "N")
        load = (wheel.force + riding + pull.force) / 2 + couple
        check_bearing(s, bearing, load, BearingDuty(belts.output_speed, LIFE, greased=True))
        return bearing, hub, wheel, whole

    start = record.mark()
    bearing, hub_length, wheel, whole = s.walk(options, attempt)
    for_bearings = journal + 2 * SHOULDER if record.failures(start) else 0
    for_shaft = check_shaft_end(s, head, wheel, whole, pull, root=clutch.unit.shaft.root if combined else seat)
    return Flywheel(
        belts=replace(belts, flywheel_width=width),
        material=rim.material,
        width=width,
        inside=rim.inside,
        web=min(web, hub_length),
        hub_length=hub_length,
        bearing=bearing,
        overhang=overhang,
        least_journal=max(for_bearings, for_shaft),
        inertia=rim.inertia,
        strokes_per_minute=strokes.value,
    )


def _mass_and_centre(
    rim: _Rim, outside: float, bearing: Bearing, hub: Span, web: float, combined: bool
) -> tuple[float, float]:
    """Return the wheel's mass with its grooves left full, and its centre's distance from the rim's inner face."""
    start, end = hub
    hub_diameter, width = _hub_diameter(bearing), rim.width.value
    web_start = start if combined else end - web
    rings = (
        (outside, rim.inside, 0, width),
        (rim.inside, hub_diameter, web_start, web_start + web),
        (hub_diameter, SHOULDER_BORE * bearing.outside, start, end),
    )
    parts = [(math.pi / 4 * (large**2 - small**2) * (b - a), (a + b) / 2) for large, small, a, b in rings]
    volume = sum(each for each, _ in parts)
    return material(rim.material).density * 1e-9 * volume, sum(each * at for each, at in parts) / volume


def _hub_length(bearing: Bearing, within_rim: float, web: float, combined: bool) -> float:
    """Beyond a combined unit the hub is short, and may stand out of the rim; otherwise it lies within it."""
    if combined:
        return round_up(max(2 * bearing.width + 0.08 * bearing.bore + 10, web, 0.7 * within_rim), 5)
    return round_up(min(max(0.55 * within_rim, 3 * bearing.width + 20, web), within_rim), 5)


def _usual_diameter(energy: MotorDuty, speed: float) -> float:
    """Estimate the diameter of a flywheel that lends the excess, with a rim about as deep as it is wide."""
    inertia = 100 * energy.excess.value / (energy.slow_down.value * (math.pi * speed / 30) ** 2)
    return 1000 * (inertia / 90) ** 0.2  # such a wheel of one metre has 90 kg*m2


def _size_rim(s: Scope, belts: BeltStage, energy: MotorDuty, least_inside: float, least_width: float) -> _Rim:
    """Deepen the rim that the belts need, and then widen it, until it lends the excess of energy."""
    (_, pitch_diameter), (_, outside) = belts.diameters, belts.outside_diameters
    omega = s.let("angular_speed", "ω_f", PI * belts.output_speed / 30, "1/s")
    kept = (1 - energy.slow_down / 100) ** 2
    needed = s.let("inertia_required", "J_r", 2 * energy.excess / (omega**2 * (1 - kept)), "kg*m2")
    name = _choose_material(s, s.let("rim_speed", "v", omega * s.take("diameter", "D", outside, "mm") / 2000, "m/s"))
    density = material(name).density
    root = pitch_diameter - 2 * belts.section.groove.below
    narrowest = max(belts.rim_width, round_up(least_width, 5))
    inertia_per_size = density * 1e-15 * math.pi / 32
    as_wide_as_belts = max(root**4 - needed.value / (inertia_per_size * narrowest), 0) ** 0.25
    wanted_inside = min(max(as_wide_as_belts, DEEPEST_RIM * outside, least_inside), SHALLOWEST_RIM * root)
    inside = s.take("rim_inside", "D_i", 10 * math.floor(wanted_inside / 10), "mm")
    per_width = PI * variable("ρ", density, "kg/m3") * (variable("D_f", root, "mm") ** 4 - inside**4) / 32e15
    wide_enough = s.let("least_width", "B_r", needed / per_width, "mm")
    width = s.choose("width", "B_f", round_up(max(wide_enough.value, narrowest), 5))
    if width.value < narrowest:
        raise s.refusal("width", message("its grooves and bearings need {narrowest:g} mm", narrowest=narrowest))
    inertia = s.let("inertia", "J_f", per_width * width, "kg*m2")
    drop = s.let("slow_down", "Δω", 100 * (1 - sqrt(most(1 - 2 * energy.excess / (inertia * omega**2), 0))), "%")
    s.check("slow_down", drop, "<=", energy.slow_down)
    s.check("run_up", s.let("run_up", "t_r", inertia * omega**2 / (1000 * energy.power), "s"), "<=", energy.run_up)
    return _Rim(material=name, root=root, inside=inside.value, width=width, inertia=inertia.value)


def _choose_material(s: Scope, rim_speed: Expr) -> str:
    usual = "cast-iron" if rim_speed.value <= RIM_SPEEDS["cast-iron"] else "cast-steel"
    name = s.pinned_option("material", list(RIM_SPEEDS)) or usual
    s.select("material", material(name).designation, name)
    s.check("rim_speed", rim_speed, "<=", variable("[v]", RIM_SPEEDS[name], "m/s"))
    return name
