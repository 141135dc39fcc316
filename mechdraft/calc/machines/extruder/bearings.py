"""The bearing unit's calculation: the thrust bearing, the lantern's joint, the spindle, and the grease."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import GREASE_SHARE, SERVICE_FACTOR, SupportLoads, check_bearing, rating_life
from mechdraft.calc.elements.bolted_joint import JointLoads
from mechdraft.calc.elements.extruder_screw import ExtruderScrew
from mechdraft.calc.elements.shaft.beam import Load, LoadCase
from mechdraft.calc.elements.shaft.in_bearings import ShaftDuty, ShaftInBearings, ShaftMethod, check_shaft
from mechdraft.calc.elements.shaft.steps import ShaftStep, starts, steel_for
from mechdraft.calc.machines.extruder.barrel import Barrel, overhang_moment, socket_groove
from mechdraft.calc.machines.extruder.flanges import BoltedFlange, size_flange, size_plate
from mechdraft.calc.machines.extruder.unit import BearingUnit, Lantern, housing_diameter
from mechdraft.calc.stages.coupling import OUTPUT_END_LOAD, misalignment_force
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import Bearing, ThrustBearing, bearing, bearings, thrust_bearings
from mechdraft.standards.covers import LipSeal, lip_seals
from mechdraft.standards.materials import material
from mechdraft.standards.table import OutsideTable, first

SPINDLE_STEEL = "steel-40x"
REAR_SERIES = ("extra-light", "light")
LEAST_REAR_BORE = 50
SHOULDER_STEP, LEAST_SHOULDER_STEP = 10, 5
"""From the rear bearing's bore to the thrust bearing's: the usual step, and the least that a pin may leave."""
BACKED_SHARE = 0.82
"""The housing's shoulder backs the thrust bearing's washer down to this share of its outside diameter."""
THRUST_STATIC_SAFETY = variable("s_0", 2)
"""Over the peak load. With the overload it gives the makers' factor of 4 on the running load."""
CAST_IRON_BENDING = variable("[σ]", 50, "MPa")
LEAST_SOCKET_WALL = variable("[δ]", 5, "mm")
BEARING_METAL = 0.6
"""The share of a thrust bearing's envelope that its washers, rollers and cage fill."""
GREASE_DENSITY = variable("ρ", 0.9)


@dataclass(frozen=True, kw_only=True)
class SpindleDuty:
    """The `torque` includes the drive's reserve, and `overload` is the peak load over the running one."""

    torque: Expr
    overload: Expr
    life: Expr


@dataclass(frozen=True)
class Grease:
    """The masses of grease for the first `filling` and for each `top_up`, in kg."""

    filling: float
    top_up: float


def size_unit(record: Record, barrel: Barrel, nose: LipSeal, end: ShaftStep, duty: SpindleDuty) -> BearingUnit:
    """Walk up the rear bearings and, for each, the thrust bearings. The spindle's `end` repeats the reducer's."""
    s = record.scope("unit")
    record.heading("bearing_unit")
    record.note("bearing_unit")
    pinned = s.pinned_size("thrust_bore")
    step = LEAST_SHOULDER_STEP if pinned else SHOULDER_STEP
    most = (pinned or thrust_bearings()[-1].bore) - step
    least = max(end.diameter + 3, LEAST_REAR_BORE)
    sealed = [seal.shaft for seal in lip_seals()]
    bores = [row.bore for row in bearings(REAR_SERIES[0]) if least <= row.bore <= most and row.bore in sealed]
    if not bores:
        with s.blaming("thrust_bore") if pinned else nullcontext():
            raise OutsideTable(
                message(
                    "the tables hold no thrust bearing that passes over a {diameter:g} mm end", diameter=end.diameter
                )
            )

    def with_series(bore: float, series: str) -> BearingUnit:
        rear = bearing(bore, series)
        s.select("rear_series", phrase(f"series.{series}"), series)
        sizes = [
            row.bore
            for row in thrust_bearings()
            if row.bore >= bore + SHOULDER_STEP and BACKED_SHARE * row.outside >= rear.outside
        ]
        if not (sizes or pinned):
            raise OutsideTable(
                message("the tables hold no thrust bearing that passes over a {bore:g} mm journal", bore=bore)
            )
        unit = s.search(
            "thrust_bore", sizes, lambda size: _round_thrust_bearing(s, size, rear, barrel, nose, end, duty)
        )
        _check_spindle(record, unit, duty)
        return unit

    def attempt(bore: float) -> BearingUnit:
        s.choose("rear_bore", "d_r", bore)
        if bore < least:
            raise s.refusal(
                "rear_bore", message("must be at least {least:g} mm, to pass over the spindle's end", least=least)
            )
        return s.search_options("rear_series", REAR_SERIES, lambda series: with_series(bore, series))

    return s.search("rear_bore", bores, attempt)


def _round_thrust_bearing(
    s: Scope, bore: float, rear: Bearing, barrel: Barrel, nose: LipSeal, end: ShaftStep, duty: SpindleDuty
) -> BearingUnit:
    """Lay the unit out round the thrust bearing of this bore, and check what depends on that one."""
    record, screw = s.record, barrel.screw
    s.choose("thrust_bore", "d", bore)
    thrust = first(
        thrust_bearings(),
        lambda row: row.bore == bore >= rear.bore + LEAST_SHOULDER_STEP,
        message("thrust bearing of {bore:g} mm for this spindle", bore=bore),
    )
    check_thrust_bearing(record, thrust, screw, duty)
    front = first(
        [*bearings("extra-light"), *bearings("light")],
        lambda row: row.bore >= nose.shaft + 5 and row.outside >= thrust.outside + 4,
        message(
            "ball bearing that passes over a {outside:g} mm thrust bearing and a {shaft:g} mm nose",
            outside=thrust.outside,
            shaft=nose.shaft,
        ),
    )
    s.select("rear_bearing", rear.designation(shielded=True))
    s.select("front_bearing", front.designation(shielded=True))

    def loads(own: Scope, joint: BoltedFlange) -> JointLoads:
        lantern = Lantern(barrel, nose, joint)
        moment = overhang_moment(own, lantern.weight, lantern.flange_start)
        return JointLoads(pull=screw.thrust.value, moment_x=moment.value, twist=(duty.overload * duty.torque).value)

    record.heading("lantern_bolts", 2)
    bolts = record.scope("lantern_bolts", phrase("tag.lantern_bolts"), "joint")
    joint = size_flange(bolts, loads, neck=barrel.joint.diameter, inside=housing_diameter(front) - 12)
    record.note("housing_flange")
    own = record.scope("housing", phrase("tag.bearing_housing"))
    flange = size_plate(
        own, joint, bolts["opening_force"], housing_diameter(front), CAST_IRON_BENDING, joint.thread_depth
    )
    lantern = Lantern(barrel, nose, joint)
    unit = BearingUnit(end=end, rear=rear, thrust=thrust, front=front, lantern=lantern, flange=flange)
    _check_socket_wall(record, unit)
    return unit


def check_thrust_bearing(record: Record, chosen: ThrustBearing, screw: ExtruderScrew, duty: SpindleDuty) -> None:
    """Check its life, its static load and its speed in grease. It takes no radial load."""
    s = record.scope("unit", phrase("tag.thrust_bearing"), "bearing")
    s.select("bearing", chosen.designation)
    rating = s.take("bearing_rating", "C", chosen.dynamic, "N")
    load = s.let("bearing_equivalent_load", "P", screw.thrust * SERVICE_FACTOR, "N")
    s.check("bearing_life", rating_life(s, rating, load, screw.speed, rollers=True), ">=", duty.life)
    peak = s.let("bearing_static_load", "P_0", duty.overload * screw.thrust, "N", "ISO 76")
    static = s.take("bearing_static_rating", "C_0", chosen.static, "N")
    allowed = s.about("unit").let("allowable_static_load", "[P]_0", static / THRUST_STATIC_SAFETY, "N")
    s.check("bearing_static_load", peak, "<=", allowed)
    limit = s.take("bearing_speed_limit", "[n]", GREASE_SHARE * chosen.oil_speed, "rpm")
    s.check("bearing_speed", screw.speed, "<=", limit)


def _round_socket(unit: BearingUnit) -> float:
    """Return the least diameter of the steps that the socket reaches into."""
    steps = unit.spindle.steps
    _, *ends = starts(steps)
    return min(step.diameter for step, end in zip(steps, ends, strict=True) if end > ends[-1] - unit.socket_depth)


def _check_socket_wall(record: Record, unit: BearingUnit) -> None:
    s = record.scope("socket")
    record.heading("socket", 2)
    outside = s.take("outside", "d_o", _round_socket(unit), "mm")
    inside = s.take("inside", "d_i", socket_groove(unit.lantern.barrel.screw), "mm")
    s.check("wall", s.let("wall", "δ", (outside - inside) / 2, "mm"), ">=", LEAST_SOCKET_WALL)


def _check_spindle(record: Record, unit: BearingUnit, duty: SpindleDuty) -> None:
    """The spindle carries the whole screw, as if the barrel did not touch it."""
    s, spindle, screw = record.scope("spindle", phrase("tag.spindle"), "shaft"), unit.spindle, unit.lantern.barrel.screw
    own = s.about("spindle")
    record.heading("spindle", 2)
    record.note("spindle")
    steel = steel_for(SPINDLE_STEEL, spindle.steps)
    s.select("steel", material(SPINDLE_STEEL).designation)
    mass, centre = screw.overhang
    weight = own.take("screw_weight", "G", GRAVITY * mass, "N")
    moment = own.let("screw_moment", "M_G", weight * own.take("screw_lever", "l_G", centre, "mm"), "N*mm")
    record.note("coupling_force")
    loads = (
        Load("C", unit.end.key_at, overhung=misalignment_force(s, duty.torque, OUTPUT_END_LOAD)),
        Load("D", spindle.length, vertical=-weight, vertical_couple=-moment, axial=-screw.thrust, mass=mass),
    )
    shaft_duty = ShaftDuty(duty.torque, screw.speed, duty.life, [LoadCase(loads)], duty.overload, greased=True)
    check_shaft(s, spindle, shaft_duty, ShaftMethod(steel=steel, check_bearings=_check_ball_bearings))
    if record["socket.wall"].value > 0:
        _check_socket(record, unit, duty.torque, s["allowable_stress"])


def _check_ball_bearings(s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, cases: Sequence[SupportLoads]) -> None:
    [case] = cases
    for name, support, load in zip(("rear_bearing", "front_bearing"), shaft.supports, case.radial, strict=True):
        own = s.record.scope(name, phrase(f"tag.{name}"), "bearing")
        check_bearing(own, support.bearing, load, duty.on_bearings, shielded=True)


def _check_socket(record: Record, unit: BearingUnit, torque: Expr, allowed: Expr) -> None:
    """The keyway is counted as if it ran all round, as the groove at the socket's bottom does."""
    s, screw = record.scope("socket"), unit.lantern.barrel.screw
    record.heading("socket_strength", 2)
    record.note("socket")
    outside, inside = s["outside"], s["inside"]
    depth = s.take("depth", "l_s", unit.socket_depth, "mm")
    bending = record["spindle.screw_moment"] + record["spindle.screw_weight"] * depth
    moment = s.let("moment", "M", bending / 1000 + _coupling_moment(s, unit), "N*m")
    modulus = s.let("modulus", "W", PI * (outside**4 - inside**4) / (32 * outside), "mm3")
    compression = 4 * screw.thrust / (PI * (outside**2 - inside**2))
    normal = s.let("normal_stress", "σ", compression + 1000 * moment / modulus, "MPa")
    shear = s.let("shear_stress", "τ", 500 * torque / modulus, "MPa")
    s.check("stress", s.let("stress", "σ_e", sqrt(normal**2 + 4 * shear**2), "MPa"), "<=", allowed)


def _coupling_moment(s: Scope, unit: BearingUnit) -> Expr:
    """A socket that reaches behind the front bearing is also bent by that bearing's reaction."""
    spindle = unit.spindle
    behind = max(0, spindle.supports[1].position - spindle.length + unit.socket_depth)
    return s.record["spindle.reaction_b"] * s.take("behind_bearing", "l_B", behind, "mm") / 1000


def size_grease(record: Record, unit: BearingUnit) -> Grease:
    """Find the grease that fills the housing, and what the makers' rule adds at each topping up."""
    s = record.scope("unit")
    s.record.heading("unit_grease", 2)
    s.record.note("unit_grease")
    thrust = unit.thrust
    outside, bore = variable("D", thrust.outside, "mm"), variable("d", thrust.bore, "mm")
    height = variable("H", thrust.height, "mm")
    metal = BEARING_METAL * PI * (outside**2 - bore**2) * height / 4
    free = s.let("free_volume", "V_f", s.take("grease_space", "V", round_up(unit.grease_space), "mm3") - metal, "mm3")
    filling = s.let("grease", "m", GREASE_DENSITY * free / 1e6, "kg")
    top_up = s.let("regreasing", "m_r", 0.005 * outside * height / 1000, "kg")
    s.select("rear_seal", unit.rear_seal.designation)
    s.select("front_seal", unit.lantern.seal.designation)
    return Grease(filling.value, top_up.value)
