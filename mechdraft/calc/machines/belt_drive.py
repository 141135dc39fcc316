"""The belt drive as a product of its own: the belts, and each pulley's bore, hub and key."""

from dataclasses import dataclass

from mechdraft.calc.elements.key import END_MARGIN, Key, size_key
from mechdraft.calc.stages.belt.rating import BeltDuty
from mechdraft.calc.stages.belt.small_pulleys import size_belt_drive
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.errors import DesignError
from mechdraft.language import phrase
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
    bore: float
    length: float
    key: Key


@dataclass(frozen=True)
class BeltDriveSizes:
    design: params.BeltDrive
    belts: BeltStage
    hubs: tuple[Hub, Hub]


def calculate(design: params.BeltDrive) -> tuple[Record, BeltDriveSizes]:
    record = Record(design.pin)
    record.heading("input")
    inputs = record.scope("input", topic="belt")
    power, speed = (
        inputs.given("power", "P", design.power, "kW"),
        inputs.given("driving_speed", "n_1", design.speed, "rpm"),
    )
    wanted = inputs.given("ratio_wanted", "u_r", design.ratio) if design.ratio else None
    service = inputs.given("service_factor", "C_p", design.service_factor)
    if design.least_centre_distance:
        inputs.given("least_centre_distance", "[a]", design.least_centre_distance, "mm")
    given: dict[str, float | str] = {name: value for name in ("section", "length") if (value := getattr(design, name))}
    if design.diameters:
        given |= {"driving_diameter": design.diameters[0], "driven_diameter": design.diameters[1]}

    record.heading("belt_shafts")
    scopes = [record.scope(f"pulley{n}", phrase("tag.pulley", n=n)) for n in (1, 2)]
    first = scopes[0].let("torque@1", "T_1", 30_000 * power / (PI * speed), "N*m")
    sizes = [variable(f"d_{n}", size, "mm") for n, size in enumerate(design.diameters or (), 1)]
    torques = first, scopes[1].let("torque@2", "T_2", first * wanted if wanted else first * sizes[1] / sizes[0], "N*m")
    bores = [_bore(scopes[index], index + 1, torques[index], design) for index in (0, 1)]

    record.heading("belt_drive")
    duty = BeltDuty(
        power, speed, wanted, service, design.least_centre_distance, (bores[0].value, bores[1].value), given
    )
    belts = size_belt_drive(record.scope("belt"), duty)

    record.heading("belt_hubs")
    driving, driven = (_hub(scopes[i], i + 1, service * torques[i], bores[i], belts, design) for i in (0, 1))
    return record, BeltDriveSizes(design, belts, (driving, driven))


def _bore(s: Scope, n: int, torque: Expr, design: params.BeltDrive) -> Expr:
    if design.bores:
        return s.given("bore", f"d_s{n}", design.bores[n - 1], "mm")
    needed = s.let("least_bore", f"d_min{n}", cbrt(16_000 * torque / (PI * ALLOWABLE_SHEAR)), "mm")
    bore = s.choose("bore", f"d_s{n}", size_up("ra40", min(max(needed.value, 12), 2 * MOST_BORE)))
    if not LEAST_BORE <= bore.value <= MOST_BORE:
        limits = f"keyed bores are from {LEAST_BORE:g} to {MOST_BORE:g} mm"
        if s.pinned_size("bore"):
            raise s.refusal("bore", limits)
        raise DesignError(f"power: {torque.value:.0f} N*m on pulley {n} needs a {needed.value:.0f} mm shaft; {limits}")
    return bore


def _hub(s: Scope, n: int, torque: Expr, bore: Expr, belts: BeltStage, design: params.BeltDrive) -> Hub:
    """As long as the rim is wide, where that is within 1.5 to 2 bores; and longer if the key needs it."""
    s.record.heading("belt_hub", 2, n=n)
    peak = s.let("design_torque", f"T_p{n}", torque, "N*m")
    try:
        shortest = size_key(Record().scope("pulley"), peak, bore).length + 2 * END_MARGIN
    except OutsideTable:
        field = "bores" if design.bores else f"pin.{s.name('bore')}"
        raise DesignError(
            f"{field}: no standard key carries {peak.value:.0f} N*m in a {bore.value:g} mm bore"
        ) from None
    least = max(1.5 * bore.value, shortest)
    flush = least <= belts.rim_width <= max(2 * bore.value, least + 10)
    usual = size_up("ra40", max(least, min(belts.rim_width, 2 * bore.value)))
    if not flush and abs(usual - belts.rim_width) < 4:
        usual = belts.rim_width if belts.rim_width >= least else belts.rim_width + 5
    length = s.choose("hub_length", f"l_h{n}", belts.rim_width if flush else usual)
    if length.value < bore.value / 2 + 5:
        raise s.refusal("hub_length", f"a hub shorter than {bore.value / 2 + 5:g} mm does not hold the pulley square")
    s.check("hub_length", length, "<=", s.let("longest_hub", "l_hmax", LONGEST_HUB * bore, "mm"))
    return Hub(bore.value, length.value, size_key(s, peak, bore, length))
