"""One gear as a design of its own."""

from mechdraft.calc.elements.gears.geometry import least_backlash, rim, state_unasked_shift
from mechdraft.calc.elements.gears.strength import steel_designation
from mechdraft.calc.machines.gears.given_teeth import MOST_THINNING, refuse_oversize, state_cutting
from mechdraft.calc.machines.gears.mounting import MountedGear, bored
from mechdraft.params.gears import SingleGear
from mechdraft.record.record import Record
from mechdraft.standards.materials import gear_steel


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
    x = x or state_unasked_shift(s, "x", design.teeth, cut)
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
