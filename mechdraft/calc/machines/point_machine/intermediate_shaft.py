"""Shaft II, which is one piece with pinion 3 and carries wheel 2. It sets the reducer's inner width.

Its steps run from the wheel's end: journal A, the wheel's seat, the pinion, a collar, journal B.
"""

from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_bearing
from mechdraft.calc.elements.gears.geometry import Pair, mesh_forces
from mechdraft.calc.elements.key import size_key
from mechdraft.calc.elements.shaft.beam import Beam, Load, analyse, torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step
from mechdraft.calc.machines.point_machine.drive import Drive, PointMachineDuty
from mechdraft.record.formula import most
from mechdraft.record.record import Record
from mechdraft.standards.items import Bearing, bearing, bearing_up_to
from mechdraft.standards.table import sizes_from

END_CHAMFER = 1.0
LEAST_SHOULDER = 4
"""The least step in diameter from a journal to its seat."""
WALL_GAP = 5
"""The least gap from wheel 2 and pinion 3 to the wall; pinion 1 and the like stand 3 mm nearer."""


@dataclass(frozen=True)
class IntermediateShaft:
    steps: tuple[ShaftStep, ...]
    bearing: Bearing
    wall_gap: float
    inner_width: float


def size_intermediate_shaft(
    record: Record, drive: Drive, duty: PointMachineDuty, pairs: list[Pair]
) -> IntermediateShaft:
    s = record.scope("shaft2", "II")
    torque, b2, b3 = drive.torques[1], record["gear2.width"], record["gear3.width"]
    record.heading("shaft", n="II")
    record.note("shaft2")
    record.heading("shaft_design", 2)
    least = torsion_diameter(s, torque, duty.allowable_shear)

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
        length = s.let("length", "l", 2 * overhang + b2 + b3, "mm").value
        gap, inset = overhang.value - end.value, chamfer.value + chosen.width / 2
        record.heading("shaft_key", 2)
        key = size_key(s, torque, d, b2)
        steps = (
            ShaftStep("journal", chosen.bore, end.value),
            ShaftStep("hub", size, gap + b2.value, key, gap + b2.value / 2),
            pinion_step(pairs[1].pinion),
            ShaftStep("collar", size, gap),
            ShaftStep("journal", chosen.bore, end.value),
        )

        record.heading("shaft_strength", 2)
        tangential2, radial2 = mesh_forces(s, 2, torque, record["gear2.pitch_diameter"])
        tangential3, radial3 = mesh_forces(s, 3, torque, record["gear3.pitch_diameter"])
        wheel = Load("C", overhang.value + b2.value / 2, tangential2, radial2)
        pinion = Load("D", length - overhang.value - b3.value / 2, tangential3, -radial3)
        beam = Beam(steps, (inset, length - inset), (wheel, pinion), torque, (wheel.position, pinion.position))
        reactions = analyse(s, beam, duty.allowable_stress)
        record.heading("shaft_bearings", 2)
        check_bearing(s, chosen, most(*reactions), drive.speeds[1], duty.life)
        return IntermediateShaft(steps, chosen, gap, length - 2 * end.value)

    return s.search("seat_diameter", sizes_from("ra40", max(least.value, 9.5))[:24], attempt)
