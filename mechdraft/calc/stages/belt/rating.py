"""The calculation of one V-belt drive whose section, pulleys and length are known."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.calc.stages.stage import ONE
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, arccos, most, round_up, sin, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.belts import BeltSection, count_factor, wrap_factor
from mechdraft.standards.table import OutsideTable

SLIP = 0.01
LEAST_SPREAD = 0.7
"""The least centre distance that is chosen, over the sum of the diameters (GOST 1284.3)."""
MOST_BELTS = 8
MOST_PINNED_BELTS = 12
RATIO_TOLERANCE = variable("[Δu]", 4, "%")
FASTEST = variable("[v]", 30, "m/s")
LEAST_WRAP = variable("[α]", 120, "deg")
MOST_PASSES = variable("[U]", 20, "1/s")
BELTS = "GOST 1284.1"
GROOVES = "GOST 20889"
RATING = "GOST 1284.3"


@dataclass(frozen=True)
class BeltDuty:
    """`power` and `speed` are those of the driving pulley, which is the smaller.

    The shafts come no closer than `least_centre_distance`, even to put the belts on; and the pulleys have room for
    hubs on `bores`. `given` holds the sizes that the design's own fields fix, by the leaves of their names.
    """

    power: Expr
    speed: Expr
    ratio: Expr | None
    service_factor: Expr
    least_centre_distance: float = 0.0
    bores: tuple[float, float] | None = None
    given: Mapping[str, float | str] = field(default_factory=dict)
    most_belts: int = MOST_BELTS
    efficiency: Expr = ONE


@dataclass(frozen=True)
class BeltChoice:
    """A section, the pitch diameters of the driving and the driven pulley, and a standard pitch length."""

    section: BeltSection
    diameters: tuple[float, float]
    length: float


@dataclass(frozen=True)
class BeltTrial:
    """A choice with the count of belts that it needs, and the leaves of the checks that it fails."""

    choice: BeltChoice
    count: int
    failures: tuple[str, ...]


def try_choice(s: Scope, duty: BeltDuty, choice: BeltChoice) -> BeltTrial | None:
    """Rate a choice off the record. Return None if its belt cannot go round its pulleys."""
    scratch = replace(s, record=Record(s.record.pins))
    try:
        count = rate(scratch, duty, choice).count
    except OutsideTable:
        return None
    failures = tuple(check.name.removeprefix(f"{s.prefix}.") for check in scratch.record.failures())
    return BeltTrial(choice, count, failures)


def hub_diameter(bore: Expr) -> Expr:
    """Return the outside diameter of a cast-iron pulley's hub."""
    return 1.6 * bore + 10


def pitch_length(small: Expr, large: Expr, distance: Expr) -> Expr:
    """Return the length of an open belt round two pulleys that are `distance` apart."""
    return 2 * distance + PI * (small + large) / 2 + (large - small) ** 2 / (4 * distance)


def rate(s: Scope, duty: BeltDuty, choice: BeltChoice) -> BeltStage:
    """Record every step and check. Raises `OutsideTable` where the belt cannot go round the pulleys at all."""
    section = choice.section
    driving_diameter, driven_diameter = choice.diameters
    s.record.heading("belt_pulleys", 2)
    s.select("section", phrase("item.belt_section", name=section.name), section.name)
    slip = s.assume("slip", "ε", SLIP)
    small = _size(s, duty, "driving_diameter", "d_1", driving_diameter, source=GROOVES)
    s.check("driving_diameter", small, ">=", variable("d_min", section.least_diameter, "mm"))
    if duty.ratio:
        s.let("driven_diameter_required", "d_2r", duty.ratio * small * (1 - slip), "mm")
    large = _size(s, duty, "driven_diameter", "d_2", driven_diameter, source=GROOVES)
    ratio = s.let("ratio", "u", large / (small * (1 - slip)))
    if duty.ratio:
        miss = ratio - duty.ratio if ratio.value >= duty.ratio.value else duty.ratio - ratio
        s.check("ratio", s.let("ratio_error", "Δu", 100 * miss / duty.ratio, "%"), "<=", RATIO_TOLERANCE)
    output_speed = s.let("output_speed", "n_2", duty.speed / ratio, "rpm")
    speed = s.let("speed", "v", PI * small * duty.speed / 60_000, "m/s")
    s.check("speed", speed, "<=", FASTEST)
    small_outside, large_outside = _grooves(s, duty, section, (small, large))
    touching = (small_outside + large_outside) / 2

    s.record.heading("belt_length", 2)
    if "length" not in duty.given:
        spread = LEAST_SPREAD * (small + large)
        least = variable("[a]", duty.least_centre_distance, "mm")
        trial = s.let("trial_distance", "a_r", most(spread, least) if least.value else spread, "mm")
        s.let("length_required", "L_r", pitch_length(small, large, trial), "mm")
    length = _size(s, duty, "length", "L", choice.length, source=BELTS)
    s.select("belt", section.designation(choice.length))
    distance, wrap = _geometry(s, small, large, length, touching)
    s.check("passes", s.let("passes", "U", 1000 * speed / length, "1/s"), "<=", MOST_PASSES)
    slackening, take_up = _travel(s, duty, section, length=length, distance=distance, touching=touching)

    s.record.heading("belt_count", 2)
    at_wrap = s.take("wrap_factor", "C_α", wrap_factor(wrap.value), source=RATING)
    at_length = s.take("length_factor", "C_L", section.lengths[choice.length], source=RATING)
    count = _count(s, duty, _basic_power(s, section, small, speed), at_wrap, at_length)
    pitch, edge = variable("e", section.groove.pitch, "mm"), variable("f", section.groove.edge, "mm")
    width = s.let("rim_width", "B", (count - 1) * pitch + 2 * edge, "mm")

    s.record.heading("belt_forces", 2)
    s.let("pull", "F_t", 1000 * duty.power / speed, "N")
    grip = 500 * (2.5 - at_wrap) * duty.power * duty.service_factor / (at_wrap * count * speed)
    tension = s.let("tension", "F_0", grip + variable("q", section.mass, "kg/m") * speed**2, "N")
    load = s.let("shaft_load", "F_b", 2 * count * tension * sin(wrap / 2), "N")
    return BeltStage(
        section=section,
        diameters=choice.diameters,
        outside_diameters=(round(small_outside.value, 6), round(large_outside.value, 6)),
        groove_angles=(section.groove.angle(small.value), section.groove.angle(large.value)),
        length=choice.length,
        count=round(count.value),
        rim_width=width.value,
        centre_distance=distance.value,
        pulley_speeds=(duty.speed.value, output_speed.value),
        belt_speed=speed.value,
        slackening=slackening,
        take_up=take_up,
        ratio=ratio,
        efficiency=duty.efficiency,
        output_speed=output_speed,
        tension=tension,
        shaft_load=load,
    )


def _size(s: Scope, duty: BeltDuty, leaf: str, symbol: str, value: float, source: str) -> Expr:
    return s.given(leaf, symbol, value, "mm") if leaf in duty.given else s.choose(leaf, symbol, value, "mm", source)


def _grooves(s: Scope, duty: BeltDuty, section: BeltSection, diameters: tuple[Expr, Expr]) -> list[Expr]:
    """Returns the outside diameters."""
    groove, outside = section.groove, []
    for n, diameter in enumerate(diameters, 1):
        s.take(f"groove_angle@{n}", f"φ_{n}", groove.angle(diameter.value), "deg", GROOVES)
        outside.append(
            s.let(f"outside_diameter@{n}", f"d_e{n}", diameter + 2 * variable("b", groove.above, "mm"), "mm")
        )
        if duty.bores:
            root = s.let(f"root_diameter@{n}", f"d_f{n}", diameter - 2 * variable("h", groove.below, "mm"), "mm")
            hub = s.let(
                f"hub_diameter@{n}", f"d_h{n}", hub_diameter(variable(f"d_s{n}", duty.bores[n - 1], "mm")), "mm"
            )
            s.check(f"hub_room@{n}", hub, "<=", root)
    return outside


def _geometry(s: Scope, small: Expr, large: Expr, length: Expr, touching: Expr) -> tuple[Expr, Expr]:
    """Return the centre distance and the wrap angle. `touching` is the distance at which the pulleys meet."""
    if length.value <= pitch_length(small, large, touching).value + 1:
        raise OutsideTable(message("the pulleys would touch"))
    free = s.let("free_length", "w", length - PI * (small + large) / 2, "mm")
    distance = s.let("centre_distance", "a", (free + sqrt(free**2 - 2 * (large - small) ** 2)) / 4, "mm")
    s.check(
        "centre_distance", distance, "<=", s.let("most_centre_distance", "a_max", 2 * (small + large), "mm", RATING)
    )
    wrap = s.let("wrap_angle", "α_1", 2 * arccos((large - small) / (2 * distance)), "deg")
    s.check("wrap_angle", wrap, ">=", LEAST_WRAP)
    return distance, wrap


def _travel(
    s: Scope, duty: BeltDuty, section: BeltSection, length: Expr, distance: Expr, touching: Expr
) -> tuple[float, float]:
    slackening = s.let("slackening", "Δ_1", 2 * variable("W_p", section.pitch_width, "mm") + 0.009 * length, "mm")
    take_up = s.let("take_up", "Δ_2", 0.03 * length, "mm")
    closest = s.let("closest_distance", "a_min", distance - slackening, "mm")
    s.check("pulleys_clear", closest, ">=", s.let("touching_distance", "a_0", touching, "mm"))
    if duty.least_centre_distance:
        s.check("machines_clear", closest, ">=", variable("[a]", duty.least_centre_distance, "mm"))
    return slackening.value, take_up.value


def _basic_power(s: Scope, section: BeltSection, small: Expr, speed: Expr) -> Expr:
    s.record.note("belt_rating")
    grip, bending = variable("k_1", section.grip), variable("k_2", section.bending)
    centrifugal = variable("k_3", section.centrifugal)
    power = speed * (grip / speed**0.09 - bending / small - centrifugal * (speed / 100) ** 2)
    if power.value <= 0:
        raise OutsideTable(message("the belt carries no power on that pulley at {speed:.3g} m/s", speed=speed.value))
    return s.let("basic_power", "P_0", power, "kW")


def _count(s: Scope, duty: BeltDuty, basic: Expr, at_wrap: Expr, at_length: Expr) -> Expr:
    each = s.let("belt_power", "P_b", basic * at_wrap * at_length / duty.service_factor, "kW", RATING)
    counts, limit = range(1, duty.most_belts), max(duty.most_belts, MOST_PINNED_BELTS)
    enough = (z for z in counts if round_up(duty.power.value / (each.value * count_factor(z))) <= z)
    count = s.choose("count", "z", next(enough, duty.most_belts), "")
    if count.value > limit:
        raise s.refusal("count", message("more than {limit} belts do not share the load", limit=limit))
    sharing = s.take("count_factor", "C_z", count_factor(round(count.value)), source=RATING)
    s.check("power", s.let("set_power", "[P]", count * sharing * each, "kW"), ">=", duty.power)
    return count
