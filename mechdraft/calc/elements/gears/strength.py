"""Contact and bending strength of gear teeth, in fatigue and at peak load, after GOST 21354."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import ALPHA, Meshing, Rim
from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, cos, least, lift, most, sin, sqrt, tan, variable
from mechdraft.record.record import Scope
from mechdraft.shapes.tooth import USUAL_GRADE
from mechdraft.standards.materials import GearSteel, gear_steel, gear_steel_in, material

SOURCE = "GOST 21354"

STEEL_PAIRS = {
    "improved": ("improved", "improved-soft"),
    "hardened-pinion": ("hardened", "improved"),
    "hardened": ("hardened", "hardened"),
    "carburised": ("carburised", "carburised"),
}
"""Pinion and wheel, from the cheapest pair to the strongest."""

FACE_LOAD_SLOPE = {"symmetric": (0.04, 0.1), "asymmetric": (0.12, 0.3), "overhung": (0.4, 0.75)}
"""Rise of the face load factor with width over diameter, for teeth that run in and for hard ones."""

GRADE_SPEEDS = {9: 2, 8: 6, 7: 10, 6: 15}
"""The most pitch speed of spur teeth in each accuracy grade, in m/s. Helical ones may run twice as fast."""
PITCH_ERRORS = {6: (3.8, 4.2, 4.8), 7: (4.7, 5.3, 6.4), 8: (5.6, 6.1, 7.3), 9: (7.3, 8.2, 10.0)}
"""The factor g_0 of each grade: for modules up to 3.55 mm, up to 10 mm, and above."""
PLATE_AS_BAR = 1.5
"""A disc hardens through as a bar does whose diameter is so many times its thickness."""
BENDING_BASE_CYCLES = 4e6
LARGE_IN_BENDING, LARGE_IN_CONTACT = 400, 700
"""From these pitch diameters on, a gear endures less than a specimen does."""
REVERSING = 0.75
"""The share of the bending endurance that is left when teeth are loaded on both flanks."""
SHARING = variable("K_α", 1.12)
"""For helical teeth, which share the load unevenly."""


@dataclass(frozen=True)
class MeshDuty:
    """What the pinion carries. In a drive that is `reversing`, each flank works for half of `life`."""

    torque: Expr
    speed: Expr
    life: Expr
    overload: Expr
    arrangement: str
    reversing: bool = False


@dataclass(frozen=True)
class Mate:
    """A wheel or a rack, as its pinion meets it. A rack has no teeth count, shift or ratio."""

    scope: Scope
    width: Expr
    speed: Expr
    """How often each tooth is loaded, per minute."""
    rim: Rim | None = None
    ratio: Expr | None = None


@dataclass(frozen=True)
class Rating:
    """The pinion's and the mate's steel, as they come out in their blanks, and the accuracy grade of both."""

    steels: tuple[GearSteel, GearSteel]
    grade: int = USUAL_GRADE


def strength(
    s: Scope, pinion: Rim, mate: Mate, mesh: Meshing, duty: MeshDuty, options: Sequence[str] = tuple(STEEL_PAIRS)
) -> Rating:
    """Choose the accuracy grade for the pitch speed, and the first pair of steels with which the mesh passes."""
    force = s.let("tangential_force", "F_t", 2000 * duty.torque / pinion.pitch_diameter, "N")
    speed = s.let("pitch_speed", "v", PI * pinion.pitch_diameter * duty.speed / 60000, "m/s")
    grade = _state_grade(s, speed, helical=bool(pinion.cutting.helix))

    def attempt(option: str) -> Rating:
        pinion_steel, mate_steel = steels_of(option)
        pinion_steel = gear_steel_in(pinion_steel, _blank(pinion, pinion.width))
        mate_steel = gear_steel_in(mate_steel, _blank(mate.rim, mate.width))
        steels = pinion_steel, mate_steel
        s.select(
            "steels",
            phrase("select.steel_pair", pinion=steel_designation(pinion_steel), wheel=steel_designation(mate_steel)),
            option,
        )
        contact_factor, bending_factor = _load_factors(
            s, pinion, mate, force=force, speed=speed, hard=mate_steel.hard, duty=duty, grade=grade
        )
        cycles = _cycles(pinion.scope, duty.speed, duty), _cycles(mate.scope, mate.speed, duty)
        _contact(
            s,
            pinion,
            mate,
            load=force * contact_factor,
            mesh=mesh,
            steels=steels,
            cycles=cycles,
            overload=duty.overload,
        )
        load = force * bending_factor
        if helix := pinion.cutting.helix:
            load = load * s.let("helix_factor", "Y_β", most(1 - helix / 140, 0.7), "", SOURCE)
        nominal = load / (mate.width * pinion.cutting.module)
        for scope, rim, steel, count in zip(
            (pinion.scope, mate.scope), (pinion, mate.rim), steels, cycles, strict=True
        ):
            check_bending(
                scope,
                rim=rim,
                nominal=nominal,
                steel=steel,
                cycles=count,
                overload=duty.overload,
                reversing=duty.reversing,
            )
        return Rating(steels, grade)

    if pin := s.pinned_option("steels", list(STEEL_PAIRS)):
        return attempt(pin)
    return s.search_options("steels", options, attempt)


def _state_grade(s: Scope, speed: Expr, helical: bool) -> int:
    """Record the usual grade or, where that is too coarse for the speed, the first finer one that is not."""
    limits = {grade: (2 if helical else 1) * most for grade, most in GRADE_SPEEDS.items()}
    enough = [grade for grade, most in limits.items() if grade <= USUAL_GRADE and speed.value <= most]
    grade = round(s.choose("accuracy_grade", "n_T", max(enough, default=min(limits)), "", "GOST 1643").value)
    if grade not in limits:
        raise s.refusal(
            "accuracy_grade",
            message(
                "must be from {least} to {most}, not {grade}",
                least=min(limits),
                most=max(limits),
                grade=grade,
            ),
        )
    s.check("pitch_speed", speed, "<=", s.take("allowable_pitch_speed", "[v]", limits[grade], "m/s"))
    return grade


def _blank(rim: Rim | None, width: Expr) -> float:
    """Return the diameter of the bar that hardens as this gear's blank does, or as a rack's."""
    as_plate = PLATE_AS_BAR * width.value
    return min(rim.tip_diameter.value, as_plate) if rim else as_plate


def steels_of(option: str) -> tuple[GearSteel, GearSteel]:
    """Return the pinion's and the wheel's steel for one of `STEEL_PAIRS`."""
    pinion, wheel = STEEL_PAIRS[option]
    return gear_steel(pinion), gear_steel(wheel)


def steel_designation(steel: GearSteel) -> Phrase:
    """Return a steel's grade with its heat treatment, as the report prints it."""
    return phrase("select.steel", grade=material(steel.material).designation, treatment=steel.heat_treatment)


def _cycles(s: Scope, speed: Expr, duty: MeshDuty) -> Expr:
    return s.let("cycles", f"N_{s.tag}", (30 if duty.reversing else 60) * speed * duty.life)


def _load_factors(
    s: Scope, pinion: Rim, mate: Mate, force: Expr, speed: Expr, hard: bool, duty: MeshDuty, grade: int
) -> tuple[Expr, Expr]:
    b, d, u, m = mate.width, pinion.pitch_diameter, mate.ratio, pinion.cutting.module.value
    run_in_slope, hard_slope = FACE_LOAD_SLOPE[duty.arrangement]
    face = s.let("face_load_factor", "K_β", 1 + (hard_slope if hard else run_in_slope) * b / d)
    pitch_error = PITCH_ERRORS[grade][0 if m <= 3.55 else 1 if m <= 10 else 2]
    reach = d * (u + 1) / (2 * u) if u else d / 2  # the centre distance over the ratio
    impact = s.let("dynamic_load", "w_v", pitch_error * speed * sqrt(reach), "N/mm", SOURCE)
    # `contact` and `bending` are the shares of the impact that count in each stress.
    if pinion.cutting.helix:
        uneven = SHARING * face
        contact = 0.04 if hard else 0.02
        bending = 0.06
    else:
        uneven = face
        contact = 0.14 if hard else 0.06
        bending = 0.16
    return (
        s.let("contact_load_factor", "K_H", uneven * (1 + contact * impact * b / force), "", SOURCE),
        s.let("bending_load_factor", "K_F", face * (1 + bending * impact * b / force), "", SOURCE),
    )


def _hardness(steel: GearSteel) -> Expr:
    return variable("HRC" if steel.hard else "HB", (steel.hardness_from + steel.hardness_to) / 2)


def contact_limit(steel: GearSteel) -> Expr:
    """Return the flanks' endurance limit in MPa, from their mean hardness and their treatment."""
    hardness = _hardness(steel)
    return {"improved": 2 * hardness + 70, "hardened": 17 * hardness + 200, "carburised": 23 * hardness}[
        steel.treatment
    ]


def contact_safety(steel: GearSteel) -> float:
    """Return the safety factor against pitting."""
    return 1.2 if steel.hard else 1.1


def _allowable_contact(s: Scope, rim: Rim | None, steel: GearSteel, cycles: Expr) -> Expr:
    n, hardness = s.tag, _hardness(steel)
    endurance = s.let("contact_limit", f"σ_Hlim{n}", contact_limit(steel), "MPa", SOURCE)
    brinell = 10 * hardness if steel.hard else hardness
    base = s.let("base_cycles", f"N_H0{n}", least(30 * brinell**2.4, 1.2e8), "", SOURCE)
    longer = least(most((base / cycles) ** (lift(1) / 6), 1), 1.8 if steel.hard else 2.6)
    factor = s.let("life_factor", f"Z_N{n}", longer, "", SOURCE)
    if rim and rim.pitch_diameter.value > LARGE_IN_CONTACT:
        factor = factor * s.let("contact_size_factor", f"Z_X{n}", sqrt(1.07 - rim.pitch_diameter / 10_000), "", SOURCE)
    safety = variable("S_H", contact_safety(steel))
    return s.let("allowable_contact_stress", f"[σ]_H{n}", endurance * factor / safety, "MPa", SOURCE)


def _contact(
    s: Scope,
    pinion: Rim,
    mate: Mate,
    load: Expr,
    mesh: Meshing,
    steels: tuple[GearSteel, GearSteel],
    cycles: tuple[Expr, Expr],
    overload: Expr,
) -> None:
    first, second = map(_allowable_contact, (pinion.scope, mate.scope), (pinion, mate.rim), steels, cycles)
    cut, ratio = pinion.cutting, mesh.contact_ratio
    lower = least(first, second)
    if cut.helix and mesh.overlap:
        # On a slanting line of contact, the harder member relieves the softer.
        allowed = least(most(0.45 * (first + second), lower), 1.23 * lower)
        overlap = mesh.overlap
        zone = sqrt(sqrt(1 - (sin(cut.helix) * cos(ALPHA)) ** 2) / tan(mesh.angle)) / cos(cut.angle)
        lines = 1 / ratio if overlap.value >= 1 else (4 - ratio) * (1 - overlap) / 3 + overlap / ratio
    else:
        allowed = lower
        zone = sqrt(1 / tan(mesh.angle)) / cos(ALPHA)
        lines = (4 - ratio) / 3
    allowed = s.let("allowable_contact_stress", "[σ]_H", allowed, "MPa")
    zone = s.let("zone_factor", "Z_H", zone, "", SOURCE)
    sharing = s.let("contact_ratio_factor", "Z_ε", sqrt(lines), "", SOURCE)
    area, u = mate.width * pinion.pitch_diameter, mate.ratio
    intensity = load * (u + 1) / (area * u) if u else load / area
    stress = s.let("contact_stress", "σ_H", variable("Z_M", 275) * zone * sharing * sqrt(intensity), "MPa", SOURCE)
    s.check("contact_stress", stress, "<=", allowed)
    _, weaker = steels
    limit = 44 * _hardness(weaker) if weaker.hard else 2.8 * variable("σ_y", weaker.yield_strength, "MPa")
    peak = s.let("peak_contact_stress", "σ_Hmax", stress * sqrt(overload), "MPa")
    s.check("peak_contact_stress", peak, "<=", s.let("allowable_peak_contact", "[σ]_Hmax", limit, "MPa", SOURCE))


def check_bending(
    s: Scope, rim: Rim | None, nominal: Expr, steel: GearSteel, cycles: Expr | None, overload: Expr, reversing: bool
) -> None:
    """Check the roots of a gear's teeth or, with no `rim`, a rack's. `nominal` is the load over width and module."""
    n = s.tag
    if rim:
        z, x = rim.teeth, rim.shift
        if rim.cutting.helix:
            z = s.let("virtual_teeth", f"z_v{n}", z / cos(rim.cutting.helix) ** 3)
        form = s.let("form_factor", f"Y_F{n}", 3.47 + 13.2 / z - 27.9 * x / z + 0.092 * x**2, "", SOURCE)
    else:
        form = s.take("form_factor", f"Y_F{n}", 3.47, "", SOURCE)
    stress = s.let("bending_stress", f"σ_F{n}", form * nominal, "MPa", SOURCE)
    limit = variable("σ_Flim", steel.bending_limit, "MPa") if steel.hard else 1.75 * _hardness(steel)
    if cycles and cycles.value < BENDING_BASE_CYCLES:
        longer = least((BENDING_BASE_CYCLES / cycles) ** (lift(1) / (9 if steel.hard else 6)), 1.6 if steel.hard else 2)
        limit = limit * s.let("bending_life_factor", f"Y_N{n}", longer, "", SOURCE)
    if rim and rim.pitch_diameter.value > LARGE_IN_BENDING:
        limit = limit * s.let("bending_size_factor", f"Y_X{n}", 1.05 - rim.pitch_diameter / 8000, "", SOURCE)
    allowed = (limit * variable("Y_A", REVERSING) if reversing else limit) / variable("S_F", 1.75)
    s.check("bending_stress", stress, "<=", s.let("allowable_bending_stress", f"[σ]_F{n}", allowed, "MPa", SOURCE))
    peak = s.let("peak_bending_stress", f"σ_Fmax{n}", stress * overload, "MPa")
    if steel.hard:
        most_allowed = variable("σ_FSt", 2000 if steel.treatment == "carburised" else 1800, "MPa") / 1.75
    else:
        most_allowed = 0.8 * variable("σ_y", steel.yield_strength, "MPa")
    s.check("peak_bending_stress", peak, "<=", s.let("allowable_peak_bending", f"[σ]_Fmax{n}", most_allowed, "MPa"))
