"""Shaft II, which is one piece with pinion 3 and carries wheel 2. It sets the reducer's inner width."""

from dataclasses import dataclass
from typing import NamedTuple

from mechdraft.calc.elements.press_fit import check_centring_fit, hub_diameter
from mechdraft.calc.elements.shaft.in_bearings import ShaftInBearings, Support, check_shaft
from mechdraft.calc.elements.shaft.static_strength import torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step
from mechdraft.calc.machines.point_machine.gearing import PointMachineGearing, begin_shaft
from mechdraft.record.formula import most
from mechdraft.record.record import Record
from mechdraft.standards.bearings import Bearing, bearing, bearing_up_to
from mechdraft.standards.table import sizes_from

END_CHAMFER = 1.0
LEAST_SHOULDER = 4
"""The least step in diameter from a journal to its seat."""
WALL_GAP = 5
"""The least gap from wheel 2 and pinion 3 to the wall; pinion 1 and the like stand 3 mm nearer."""
LEAST_SEAT, SEATS_TRIED = 9.5, 24
WHEEL_FIT = "p6"
"""The textbook's."""
LEAST_RIM = 8
"""From the bore of wheel 2 to its roots."""


class IntermediateSteps(NamedTuple):
    """They run from the wheel's end, against Y."""

    journal_a: ShaftStep
    wheel_seat: ShaftStep
    pinion: ShaftStep
    collar: ShaftStep
    journal_b: ShaftStep


@dataclass(frozen=True, kw_only=True)
class IntermediateShaft(ShaftInBearings[IntermediateSteps]):
    """Both its gears stand `wall_gap` from the reducer's walls."""

    bearing: Bearing
    wall_gap: float
    inner_width: float


def size_intermediate_shaft(record: Record, gearing: PointMachineGearing) -> IntermediateShaft:
    """Walk up the diameters of the wheel's seat."""
    s, torque = begin_shaft(record, 2), gearing.torque(2)
    wheel_width, pinion_width = gearing.fast.wheel.width, gearing.middle.pinion.width
    least = torsion_diameter(s, torque, gearing.duty.allowable_shear)

    def attempt(size: float) -> IntermediateShaft:
        d = s.choose("seat_diameter", "d", size, source="GOST 6636")
        journal = s.choose("journal_diameter", "d_b", bearing_up_to(size - LEAST_SHOULDER).bore)
        with s.blaming("journal_diameter"):
            chosen = bearing(journal.value)
        s.check("shoulder", d, ">=", s.let("least_seat", "d_s", journal + LEAST_SHOULDER, "mm"))
        width = s.take("bearing_width", "B", chosen.width, "mm")
        chamfer = s.assume("chamfer", "f", END_CHAMFER, "mm")
        end = s.let("journal_length", "l_b", width + chamfer, "mm")
        overhang = s.let("end_length", "l_1", most(d, end + WALL_GAP), "mm")
        length = s.let("length", "l", 2 * overhang + wheel_width + pinion_width, "mm").value
        gap = overhang.value - end.value
        inset = chamfer.value + chosen.width / 2
        inner_width = length - 2 * end.value
        record.heading("shaft_key", 2)
        key = gearing.duty.size_key(s, torque, d, wheel_width)
        record.heading("press_fit", 2)
        hub = hub_diameter(size, gearing.fast.pair.wheel.tooth, least_rim=LEAST_RIM)
        check_centring_fit(s, d, wheel_width.value, hub, WHEEL_FIT)
        wheel_at = overhang.value + wheel_width.value / 2
        pinion_at = length - overhang.value - pinion_width.value / 2
        shaft = IntermediateShaft(
            steps=IntermediateSteps(
                journal_a=ShaftStep("journal", chosen.bore, end.value),
                wheel_seat=ShaftStep("hub", size, gap + wheel_width.value, key, gap + wheel_width.value / 2),
                pinion=pinion_step(gearing.middle.pair.pinion),
                collar=ShaftStep("collar", size, gap),
                journal_b=ShaftStep("journal", chosen.bore, end.value),
            ),
            supports=(Support(chosen, inset), Support(chosen, length - inset)),
            twisted=(wheel_at, pinion_at),
            start=inner_width + end.value,
            way=-1,
            bearing=chosen,
            wall_gap=gap,
            inner_width=inner_width,
        )
        record.heading("shaft_strength", 2)
        loading = gearing.shaft_duty(s, 2, {gearing.fast: wheel_at, gearing.middle: pinion_at}, way=shaft.way)
        check_shaft(s, shaft, loading, gearing.duty.shaft_method(shaft.steps))
        return shaft

    return s.search("seat_diameter", sizes_from("ra40", max(least.value, LEAST_SEAT))[:SEATS_TRIED], attempt)
