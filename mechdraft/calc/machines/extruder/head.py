"""What stands round the screw: the barrel, the bearing unit on its foot, and the prop."""

from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import BOLT_STRESS, TIGHTENING, JointLoads, bolt_group_force, size_bolts
from mechdraft.calc.elements.extruder_screw import ExtruderScrew
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.calc.machines.extruder.barrel import (
    SOCKET_WALL,
    Barrel,
    Weight,
    overhang_moment,
    size_barrel,
    socket_groove,
    thinnest_nose,
)
from mechdraft.calc.machines.extruder.bearings import Grease, SpindleDuty, size_grease, size_unit
from mechdraft.calc.machines.extruder.die import Die
from mechdraft.calc.machines.extruder.prop import Prop, size_prop
from mechdraft.calc.machines.extruder.unit import DRAIN_GAP, BearingUnit, UnitFoot
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import Expr, round_up
from mechdraft.record.record import Record
from mechdraft.standards.covers import LipSeal, lip_seal, lip_seals
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.table import OutsideTable, first

FOOT_BOLTS = (12.0, 16.0, 20.0, 24.0, 30.0)
UNIT_SHARE = 1.35
"""The bearing unit's weight, with its foot, its flange and the spindle's ends, over that of a solid housing."""


@dataclass(frozen=True)
class ExtruderHead:
    """The bearing unit with the barrel, the screw and the die on it, and what it stands on."""

    unit: BearingUnit
    foot: UnitFoot
    prop: Prop
    grease: Grease

    @property
    def barrel(self) -> Barrel:
        """The barrel with its die head."""
        return self.unit.lantern.barrel

    @property
    def screw(self) -> ExtruderScrew:
        """The screw as it is made for this barrel."""
        return self.barrel.screw


def head_weight(unit: BearingUnit) -> Weight:
    """Return the weight of the whole head with a full hopper, and its place from the housing's rear face."""
    hung, (screw_mass, screw_centre) = unit.lantern.weight, unit.lantern.barrel.screw.overhang
    body = Weight.of_ring("cast-iron", 0, unit.housing_diameter, 0, unit.housing_length)
    return Weight.of_all(
        (
            Weight(UNIT_SHARE * body.force, body.at),
            Weight(hung.force, unit.lantern_start + hung.at),
            Weight(GRAVITY * screw_mass, unit.screw_start + screw_centre),
        )
    )


def size_head(record: Record, screw: ExtruderScrew, die: Die, end: ShaftStep, duty: SpindleDuty) -> ExtruderHead:
    """Size the barrel, the bearing unit, its foot and the prop. The spindle's `end` repeats the reducer's."""
    record.heading("head")
    record.note("head")
    peak = record.scope("unit").let("peak_torque", "T_max", duty.overload * duty.torque, "N*m")
    try:
        nose = _nose_seal(record, screw)
        barrel = size_barrel(record, screw, die, chamber=nose.shaft + 2 * DRAIN_GAP, peak_torque=peak)
        unit = size_unit(record, barrel, nose, end, duty)
    except OutsideTable as error:
        raise DesignError(message("pressure, screw_diameter: {error}", error=error)) from None
    grease = size_grease(record, unit)
    foot = _size_foot(record, unit, peak, duty.overload)
    prop = size_prop(record, barrel, foot.height)
    if prop.at - prop.boss / 2 < barrel.feed_middle + barrel.feed_side / 2:
        raise DesignError(
            message(
                "throughput, die_speed: the flange of a {diameter:g} mm die leaves no room for the barrel's prop",
                diameter=die.diameter,
            )
        )
    return ExtruderHead(unit, foot, prop, grease)


def _nose_seal(record: Record, screw: ExtruderScrew) -> LipSeal:
    """Choose the diameter of the spindle's nose, and return the seal that runs on it."""
    s, thinnest = record.scope("unit"), thinnest_nose(screw)
    least = max(thinnest, socket_groove(screw) + 2 * SOCKET_WALL)
    usual = (
        s.pinned_size("nose")
        or first(lip_seals(), lambda row: row.shaft >= least, message("seal for this spindle")).shaft
    )
    diameter = s.choose("nose", "d_n", usual).value
    if diameter < thinnest:
        raise s.refusal("nose", message("must be at least {thinnest:g} mm for this screw", thinnest=thinnest))
    with s.blaming("nose"):
        return lip_seal(diameter)


def _size_foot(record: Record, unit: BearingUnit, peak_torque: Expr, overload: Expr) -> UnitFoot:
    """The bolts take the peak torque, the coupling's force whichever way it acts, and the overhang without the prop."""
    s = record.scope("foot_bolts", phrase("tag.unit_foot"), "joint")
    record.heading("unit_foot", 2)
    record.note("unit_foot")
    flanges = unit.lantern.joint.diameter, unit.lantern.barrel.die_joint.diameter
    height = round_up(max(flanges) / 2 + 12, 5)
    force = (overload * record["spindle.coupling_force"]).value

    def attempt(diameter: float) -> UnitFoot:
        foot = UnitFoot(unit, bolt(diameter), height)
        overhang = abs(overhang_moment(s, head_weight(unit), foot.length / 2).value)
        coupling = force * foot.coupling_lever / 1000
        loads = JointLoads(
            pull=force,
            shear=force,
            moment_x=overhang + coupling,
            moment_y=peak_torque.value + force * height / 1000,
            twist=coupling,
        )
        preload = bolt_group_force(s, foot.holes, loads)
        size_bolts(s, preload, [diameter], tightening=TIGHTENING, allowable=lambda _: BOLT_STRESS)
        return foot

    return s.search("bolt", FOOT_BOLTS, attempt)
