"""The belt drive as a product of its own: the belts, and each pulley's bore, hub and key."""

from dataclasses import dataclass

from mechdraft.calc.elements.key import END_MARGIN, Key, size_key
from mechdraft.calc.stages.belt.rating import BeltDuty
from mechdraft.calc.stages.belt.small_pulleys import size_belt_drive
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params import belt_drive as params
from mechdraft.record.formula import PI, Expr, cbrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.table import OutsideTable, size_up

ALLOWABLE_SHEAR = variable("[τ]", 15, "MPa")
"""Low, because it stands for the bending that the belts' pull adds."""
LEAST_BORE, MOST_BORE = 10.0, 130.0
LONGEST_HUB = 3.0
"""Over the bore. A longer key does not bear evenly."""


@dataclass(frozen=True)
class Hub:
    """A pulley's hub, with the key that drives it."""

    bore: float
    length: float
    key: Key


@dataclass(frozen=True)
class BeltDriveSizes:
    """The belts on their pulleys, and the `hubs` of the driving and the driven one."""

    design: params.BeltDrive
    belts: BeltStage
    hubs: tuple[Hub, Hub]


def calculate(design: params.BeltDrive) -> tuple[Record, BeltDriveSizes]:
    """Size the shafts' bores, then the belts and pulleys that have room for them, and last the hubs and keys."""
    record = Record(design.pin)
    record.heading("input")
    inputs = record.scope("input", topic="belt")
    power = inputs.given("power", "P", design.power, "kW")
    speed = inputs.given("driving_speed", "n_1", design.speed, "rpm")
    wanted = inputs.given("ratio_wanted", "u_r", design.ratio) if design.ratio else None
    service = inputs.given("service_factor", "C_p", design.service_factor)
    if design.least_centre_distance:
        inputs.given("least_centre_distance", "[a]", design.least_centre_distance, "mm")
    given: dict[str, float | str] = {name: value for name in ("section", "length") if (value := getattr(design, name))}
    if design.diameters:
        small, large = design.diameters
        given |= {"driving_diameter": small, "driven_diameter": large}

    record.heading("belt_shafts")
    driving, driven = (record.scope(f"pulley{n}", phrase("tag.pulley", n=n)) for n in (1, 2))
    driving_torque = driving.let("torque@1", "T_1", 30_000 * power / (PI * speed), "N*m")
    if wanted:
        geared = driving_torque * wanted
    else:
        geared = driving_torque * variable("d_2", large, "mm") / variable("d_1", small, "mm")
    driven_torque = driven.let("torque@2", "T_2", geared, "N*m")
    driving_bore = _bore(driving, 1, driving_torque, design)
    driven_bore = _bore(driven, 2, driven_torque, design)

    record.heading("belt_drive")
    duty = BeltDuty(
        power=power,
        speed=speed,
        ratio=wanted,
        service_factor=service,
        least_centre_distance=design.least_centre_distance,
        bores=(driving_bore.value, driven_bore.value),
        given=given,
    )
    belts = size_belt_drive(record.scope("belt"), duty)

    record.heading("belt_hubs")
    hubs = (
        _hub(driving, 1, design, belts, torque=service * driving_torque, bore=driving_bore),
        _hub(driven, 2, design, belts, torque=service * driven_torque, bore=driven_bore),
    )
    return record, BeltDriveSizes(design, belts, hubs)


def _bore(s: Scope, n: int, torque: Expr, design: params.BeltDrive) -> Expr:
    if design.bores:
        return s.given("bore", f"d_s{n}", design.bores[n - 1], "mm")
    needed = s.let("least_bore", f"d_min{n}", cbrt(16_000 * torque / (PI * ALLOWABLE_SHEAR)), "mm")
    bore = s.choose("bore", f"d_s{n}", size_up("ra40", min(max(needed.value, 12), 2 * MOST_BORE)))
    if not LEAST_BORE <= bore.value <= MOST_BORE:
        limits = message(
            "keyed bores are from {least_bore:g} to {most_bore:g} mm", least_bore=LEAST_BORE, most_bore=MOST_BORE
        )
        if s.pinned_size("bore"):
            raise s.refusal("bore", limits)
        raise DesignError(
            message(
                "power: {torque:.0f} N*m on pulley {number} needs a {needed:.0f} mm shaft; {limits}",
                torque=torque.value,
                number=n,
                needed=needed.value,
                limits=limits,
            )
        )
    return bore


def _hub(s: Scope, n: int, design: params.BeltDrive, belts: BeltStage, *, torque: Expr, bore: Expr) -> Hub:
    """As long as the rim is wide, where that is within 1.5 to 2 bores; and longer if the key needs it."""
    s.record.heading("belt_hub", 2, n=n)
    peak = s.let("design_torque", f"T_p{n}", torque, "N*m")
    try:
        shortest = size_key(Record().scope("pulley"), peak, bore).length + 2 * END_MARGIN
    except OutsideTable:
        field = "bores" if design.bores else f"pin.{s.name('bore')}"
        raise DesignError(
            message(
                "{field}: no standard key carries {peak:.0f} N*m in a {bore:g} mm bore",
                field=field,
                peak=peak.value,
                bore=bore.value,
            )
        ) from None
    least = max(1.5 * bore.value, shortest)
    flush = least <= belts.rim_width <= max(2 * bore.value, least + 10)
    usual = size_up("ra40", max(least, min(belts.rim_width, 2 * bore.value)))
    if not flush and abs(usual - belts.rim_width) < 4:
        usual = belts.rim_width if belts.rim_width >= least else belts.rim_width + 5
    length = s.choose("hub_length", f"l_h{n}", belts.rim_width if flush else usual)
    if length.value < bore.value / 2 + 5:
        raise s.refusal(
            "hub_length",
            message("a hub shorter than {bore:g} mm does not hold the pulley square", bore=bore.value / 2 + 5),
        )
    s.check("hub_length", length, "<=", s.let("longest_hub", "l_hmax", LONGEST_HUB * bore, "mm"))
    return Hub(bore.value, length.value, size_key(s, peak, bore, length))
