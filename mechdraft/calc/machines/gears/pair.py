"""A pair of gears as a design of its own: given and checked, or sized for a duty."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import Pair, state_unasked_shift
from mechdraft.calc.elements.gears.strength import STEEL_PAIRS
from mechdraft.calc.elements.shaft.static_strength import torsion_diameter
from mechdraft.calc.machines.gears.given_teeth import refuse_oversize, state_cutting
from mechdraft.calc.machines.gears.mounting import (
    ALLOWABLE_SHEAR,
    MountedGear,
    bored,
    mounted_for_torque,
    pinion_shaft_sizes,
)
from mechdraft.calc.stages.cylindrical.by_centre_distance import PairByCentreDistance, ToothForm
from mechdraft.calc.stages.cylindrical.stage import PairTeeth, check_pair
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.calc.stages.teeth import MeshScopes, mesh_duty
from mechdraft.params.gears import GearPair
from mechdraft.record.record import Record

WIDTH_RATIOS = {"symmetric": 0.4, "asymmetric": 0.315, "overhung": 0.2}
"""The wheel's width over the centre distance, by the pinion's place between its bearings."""
HERRINGBONE_WIDTH = 1.6


@dataclass(frozen=True)
class MountedPair:
    """A pair with each gear's bore or shaft. `torque` is the pinion's, if the design gives a load."""

    pair: Pair
    pinion: MountedGear
    wheel: MountedGear
    torque: float | None


def gear_pair(design: GearPair) -> tuple[Record, MountedPair]:
    """Check the given pair, or size one for the duty; then give each gear a bore or a shaft."""
    record = Record(design.pin)
    scopes = MeshScopes(
        record.scope("mesh", "1–2", "stage"), record.scope("pinion", "1", "gear"), record.scope("wheel", "2", "gear")
    )
    record.heading("input")
    given, duty = record.scope("input", topic="duty"), None
    if design.torque and design.speed:
        duty = StageDuty(
            load=given.given("torque", "T_1", design.torque, "N*m"),
            speed=given.given("speed", "n_1", design.speed, "rpm"),
            life=given.given("life", "[L]_h", design.life, "h"),
            overload=given.given("overload", "K_max", design.overload),
            reversing=design.reversing,
        )
    pair = _given_pair(scopes, design, duty) if design.teeth else _sized_pair(scopes, design, duty)
    record.heading("mounting")
    if not duty:
        return record, MountedPair(
            pair, bored(scopes.pinion, pair.pinion, None), bored(scopes.wheel, pair.wheel, None), None
        )
    torque = scopes.wheel.let("torque", "T_2", duty.load * record["mesh.ratio"], "N*m")
    pinion = mounted_for_torque(scopes.pinion, pair.pinion, duty.load, duty.overload)
    wheel = mounted_for_torque(scopes.wheel, pair.wheel, torque, duty.overload)
    return record, MountedPair(pair, pinion, wheel, design.torque)


def _given_pair(scopes: MeshScopes, design: GearPair, duty: StageDuty | None) -> Pair:
    assert design.teeth and design.module and design.width
    record, gears = scopes.mesh.record, (scopes.pinion, scopes.wheel)
    teeth = [s.given("teeth", f"z_{s.tag}", z) for s, z in zip(gears, design.teeth, strict=True)]
    shifts = [s.given("shift", f"x_{s.tag}", x) for s, x in zip(gears, design.shift or (), strict=False)]
    width = scopes.mesh.about("teeth").given("width", "b", design.width, "mm")
    cut = state_cutting(scopes.mesh.about("teeth"), design, design.module)
    refuse_oversize(cut, design.teeth[1])
    record.heading("gear_pair")
    record.note("basic_rack")
    record.heading("pair_geometry", 2, n=scopes.mesh.tag)
    shifts = shifts or [state_unasked_shift(s, f"x_{s.tag}", z.value, cut) for s, z in zip(gears, teeth, strict=True)]
    steels = [design.steels] if design.steels else list(STEEL_PAIRS)
    given = PairTeeth(
        cutting=cut, teeth=teeth, shifts=shifts, widths=(width, width), hand=design.way, shorten=not design.shift
    )
    return check_pair(scopes, given, mesh_duty(duty, design.arrangement) if duty else None, steels).pair


def _sized_pair(scopes: MeshScopes, design: GearPair, duty: StageDuty | None) -> Pair:
    assert duty and design.ratio
    record = scopes.mesh.record
    ratio = record.scope("input", topic="duty").given("ratio", "u_0", design.ratio)
    if design.helix_angle:
        scopes.mesh.given("helix_angle", "β", design.helix_angle, "deg")
    record.heading("gear_pair")
    record.note("basic_rack")
    record.heading("pair_geometry", 2, n=scopes.mesh.tag)
    *_, collar = pinion_shaft_sizes(torsion_diameter(Record().scope("shaft"), duty.load, ALLOWABLE_SHEAR).value)
    plan = PairByCentreDistance(
        scopes=scopes,
        ratio=ratio,
        form=ToothForm(design.helix_angle, design.herringbone, design.way),
        arrangement=design.arrangement,
        width_ratio=WIDTH_RATIOS[design.arrangement] * (HERRINGBONE_WIDTH if design.herringbone else 1),
        steels=design.steels or "improved",
        least_root=collar + 0.5,
    )
    stage = plan.size(duty)
    for gear in (stage.pinion, stage.wheel):
        if gear.shift.value:
            record.warn("shift_added", n=gear.scope.tag, shift=gear.shift.value)
    return stage.pair
