"""A gear, a pair and a rack, each as a design of its own."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import (
    ALPHA,
    H_A,
    Cutting,
    Pair,
    cutting,
    least_backlash,
    rim,
    shift_against_undercut,
    tooth_depth,
)
from mechdraft.calc.elements.gears.strength import STEEL_PAIRS, check_bending, steel_designation
from mechdraft.calc.elements.key import size_key
from mechdraft.calc.elements.shaft.static_strength import torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step
from mechdraft.calc.stages.cylindrical.by_centre_distance import LARGEST_DIAMETER, PairByCentreDistance, ToothForm
from mechdraft.calc.stages.cylindrical.stage import PairTeeth, check_pair
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.calc.stages.teeth import MeshScopes, mesh_duty
from mechdraft.errors import DesignError
from mechdraft.params.gears import GearPair, Rack, SingleGear, Toothed
from mechdraft.record.formula import PI, Expr, cos, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.tooth import Gear, RackSizes
from mechdraft.standards.items import KeySection, bearing_from, key_section
from mechdraft.standards.materials import gear_steel
from mechdraft.standards.table import size_down, size_up

ALLOWABLE_SHEAR = variable("[τ]", 25, "MPa")
UNDER_TEETH = 2.0
"""The least metal between a keyway and the root circle, in modules."""
LARGEST_BORE = 500
MOST_THINNING = 0.08
"""The most that is taken off a tooth for backlash, in modules."""
WIDTH_RATIOS = {"symmetric": 0.4, "asymmetric": 0.315, "overhung": 0.2}
"""The wheel's width over the centre distance, by the pinion's place between its bearings."""
HERRINGBONE_WIDTH = 1.6
RACK_LOAD_FACTOR, RACK_OVERLOAD = variable("K_F", 1.3), variable("K_max", 2.2)


@dataclass(frozen=True)
class MountedGear:
    """A gear with its bore, and its keyway if it has one; or a pinion that is one piece with a shaft of these
    `steps`.
    """

    gear: Gear
    bore: float = 0.0
    keyway: KeySection | None = None
    steps: tuple[ShaftStep, ...] = ()


@dataclass(frozen=True)
class MountedPair:
    """A pair with each gear's bore or shaft. `torque` is the pinion's, if the design gives a load."""

    pair: Pair
    pinion: MountedGear
    wheel: MountedGear
    torque: float | None


def state_cutting(s: Scope, design: Toothed, module: float) -> Cutting:
    """Record the module and the helix angle that a design gives."""
    m = s.given("module", "m", module, "mm")
    helix = s.given("helix_angle", "β", design.helix_angle, "deg") if design.helix_angle else variable("β", 0)
    return cutting(s, m, helix, design.herringbone)


def refuse_oversize(cut: Cutting, teeth: float) -> None:
    """Refuse a gear so large that the tables hold no tolerances for it."""
    if (size := cut.transverse(cut.module * teeth).value + 5 * cut.module.value) > LARGEST_DIAMETER:
        raise DesignError(f"module, teeth: they give about {size:.0f} mm, and ISO 286 ends at {LARGEST_DIAMETER} mm")


def _room_for_keyway(gear: Gear, bore: float) -> bool:
    spare = (gear.tooth.root_diameter - bore) / 2 - UNDER_TEETH * gear.tooth.module
    return 6 < bore <= LARGEST_BORE and key_section(bore).hub_depth <= spare


def bored(s: Scope, gear: Gear, bore: float | None) -> MountedGear:
    """Return the gear with the given bore, or with one in proportion. It has a keyway where there is room."""
    root = gear.tooth.root_diameter
    if bore is None:
        bore = s.choose(
            "bore", f"d_h{s.tag}", size_down("ra40", max(1, min(0.35 * root, 0.15 * root + 20, LARGEST_BORE)))
        ).value
    if bore > (most := root - 2 * gear.tooth.module):
        raise DesignError(f"bore: must be at most {most:.4g} mm, to leave a module under the teeth")
    if _room_for_keyway(gear, bore):
        return MountedGear(gear, bore, key_section(bore))
    s.record.warn("no_keyway", n=s.tag)
    return MountedGear(gear, bore)


def single_gear(design: SingleGear) -> tuple[Record, MountedGear]:
    """Find one gear's geometry and bore. It has no load, so its strength is not checked."""
    record = Record(design.pin)
    s = record.scope("gear", "1")
    record.heading("input")
    z, b = s.given("teeth", "z", design.teeth), s.given("width", "b", design.width, "mm")
    x = None if design.shift is None else s.given("shift", "x", design.shift)
    if design.bore:
        s.given("bore", "d_h", design.bore, "mm")
    cut = state_cutting(s.about("teeth"), design, design.module)
    refuse_oversize(cut, design.teeth)
    record.heading("gear_geometry")
    record.note("basic_rack")
    x = x or s.take("shift", "x", max(0.0, shift_against_undercut(design.teeth, cut)))
    backlash = least_backlash(cut.transverse(cut.module * z).value)
    steel = gear_steel(design.steel)
    gear = rim(
        s,
        cut,
        z=z,
        x=x,
        b=b,
        thinning=min(backlash, MOST_THINNING * design.module),
        hand=design.way,
        shorten=design.shift is None,
    ).finished(steel)
    s.select("steel", steel_designation(steel))
    return record, bored(s, gear, design.bore)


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
    pinion, wheel = (
        mounted_for_torque(scopes.pinion, pair.pinion, duty.load),
        mounted_for_torque(scopes.wheel, pair.wheel, torque),
    )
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
    least = [max(0.0, shift_against_undercut(z.value, cut)) for z in teeth]
    shifts = shifts or [s.take("shift", f"x_{s.tag}", x) for s, x in zip(gears, least, strict=True)]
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
    return plan.size(duty).pair


def pinion_shaft_sizes(least: float) -> tuple[float, float, float]:
    """Return the diameters of the end, the journals and the collars of a pinion shaft."""
    end = size_up("ra40", max(least, 8))
    journal = bearing_from(end + 1).bore if end < 100 else round_up(end + 1, 10)
    return end, journal, journal + 2 * round_up(0.06 * journal)


def mounted_for_torque(s: Scope, gear: Gear, torque: Expr) -> MountedGear:
    """Return the gear on a keyed bore where the torque's shaft leaves room for one, or else one with that shaft."""
    least = torsion_diameter(s.about("shaft"), torque, ALLOWABLE_SHEAR)
    end, journal, collar = pinion_shaft_sizes(least.value)
    for size in (size_up("ra40", end * share) for share in (1.15, 1.3, 1.5, 1.8, 2.2)):
        scratch = Record()
        if _room_for_keyway(gear, size):
            size_key(scratch.scope("key"), torque, variable("d", size), variable("b", gear.width))
            if not scratch.failures():
                key = size_key(s, torque, s.take("bore", f"d_h{s.tag}", size, "mm"), variable("b", gear.width, "mm"))
                return MountedGear(gear, size, key.section)
    root = s.record[s.name("root_diameter")]
    s.check("room_for_shaft", root, ">=", s.about("shaft").take("collar_diameter", "d_c", collar, "mm") + 0.2)
    if root.value < collar + 0.2 or end > LARGEST_BORE:
        return bored(s, gear, None)
    s.record.note("integral_pinion", n=s.tag)
    key = size_key(s, torque, s.about("shaft").take("end_diameter", "d", end, "mm"))
    length, seat = max(key.shortest_hub + 2, round_up(1.5 * end)), round_up(0.3 * journal + 9)
    steps = (
        ShaftStep("hub", end, length, key, length / 2),
        ShaftStep("journal", journal, 2.5 * seat),
        ShaftStep("collar", collar, 8),
        pinion_step(gear),
        ShaftStep("collar", collar, 8),
        ShaftStep("journal", journal, seat),
    )
    return MountedGear(gear, steps=steps)


def rack(design: Rack) -> tuple[Record, RackSizes]:
    """Find a rack's geometry and fixing holes, and check its teeth in bending if the design gives a force."""
    record = Record(design.pin)
    s = record.scope("rack", "1")
    record.heading("input")
    z = s.given("teeth", "z", design.teeth)
    b = s.given("width", "b", design.width, "mm")
    height = s.given("height", "H", design.height, "mm")
    force = s.given("force", "F_t", design.force, "N") if design.force else None
    cut = state_cutting(s.about("teeth"), design, design.module)
    record.heading("gear_geometry")
    record.note("basic_rack")
    m, steel = cut.module, gear_steel(design.steel)
    pitch = s.let("transverse_pitch", "p_t", cut.transverse(PI * m), "mm")
    length = s.let("length", "L", z * pitch, "mm")
    if length.value > 2 * LARGEST_DIAMETER:
        raise DesignError(
            f"module, teeth: they give {length.value:.0f} mm, and the longest rack is {2 * LARGEST_DIAMETER} mm"
        )
    depth = s.let("tooth_depth", "h", tooth_depth(m), "mm")
    s.let("tooth_thickness", "s", PI * m / 2, "mm")
    s.let("pitch_line_height", "H_0", height - H_A * m, "mm")
    core = s.let("core_height", "h_c", height - depth, "mm")
    s.check("core_height", core, ">=", s.let("least_core", "[h]_c", UNDER_TEETH * m, "mm"))
    s.select("steel", steel_designation(steel))
    if force:
        record.heading("rack_teeth")
        check_bending(
            s.about("gear"),
            rim=None,
            nominal=force * RACK_LOAD_FACTOR / (b * m),
            steel=steel,
            cycles=None,
            overload=RACK_OVERLOAD,
            reversing=True,
        )
    hole = size_down("ra40", max(1, min(0.4 * core.value, 0.15 * length.value, 26)))
    count = max(2, round(length.value / (8 * pitch.value + 60)))
    spacing = max(1, round(length.value / count))
    first = round((length.value - spacing * (count - 1)) / 2, 1)
    thinning = min(least_backlash(20 * design.module), MOST_THINNING * design.module) / cos(ALPHA).value
    return record, RackSizes(
        module=design.module,
        teeth=design.teeth,
        helix=design.helix_angle * design.way,
        herringbone=design.herringbone,
        width=design.width,
        height=design.height,
        thinning=round(thinning, 3),
        steel=steel,
        hole=hole,
        holes=tuple(first + index * spacing for index in range(count)),
    )
