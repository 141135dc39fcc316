"""Shaft I, which is one piece with pinion 1, and its coupling to the motor.

Its steps, from the motor: the coupling's seat, journal A with the seal, a collar, the pinion, a collar, journal B.
"""

from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_bearing
from mechdraft.calc.elements.gears.geometry import Pair, mesh_forces
from mechdraft.calc.elements.key import Key, size_key
from mechdraft.calc.elements.shaft.beam import Beam, Load, analyse, torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step, starts
from mechdraft.calc.machines.point_machine.clutch_shaft import OUTER_GAP, ClutchShaft
from mechdraft.calc.machines.point_machine.drive import Drive, PointMachineDuty
from mechdraft.calc.machines.point_machine.gears import PINION_EXTRA
from mechdraft.calc.machines.point_machine.intermediate_shaft import END_CHAMFER, IntermediateShaft
from mechdraft.calc.stages.coupling import Coupling, overhung_force, size_coupling
from mechdraft.language import phrase
from mechdraft.record.formula import most, round_up
from mechdraft.record.record import Record
from mechdraft.standards.items import Bearing, bearing_from
from mechdraft.standards.table import sizes_from

COLLAR = 3.0
JAW_PLAY = 1.0
"""Between the faces of the coupling's halves."""


@dataclass(frozen=True)
class InputShaft:
    steps: tuple[ShaftStep, ...]
    start: float
    bearing: Bearing
    coupling: Coupling
    motor_key: Key


def size_input_shaft(
    record: Record,
    drive: Drive,
    duty: PointMachineDuty,
    pairs: list[Pair],
    second: IntermediateShaft,
    third: ClutchShaft,
) -> InputShaft:
    s, motor, frame = record.scope("shaft1", "I"), record.scope("motor", phrase("tag.motor")), drive.motor.mounting
    torque, pinion = drive.torques[0], pairs[0].pinion
    near = second.wall_gap - PINION_EXTRA / 2
    beside_clutch = (
        frame.diameter / 2 + 5 + third.drum_diameter / 2 < pairs[0].centre_distance + pairs[1].centre_distance
    )
    record.heading("shaft", n="I")
    record.note("shaft1")
    record.heading("shaft_design", 2)
    least = torsion_diameter(s, torque, duty.allowable_shear)

    def attempt(size: float) -> InputShaft:
        d = s.choose("end_diameter", "d", size, source="GOST 6636")
        chosen = bearing_from(size + 2)
        s.take("journal_diameter", "d_b", chosen.bore, "mm")
        collar = s.take("collar_diameter", "d_c", chosen.bore + COLLAR, "mm").value
        end = s.take("end_length", "l_e", max(20.0, round_up(1.5 * size, 2)), "mm")
        if chosen.width > third.boss - 9:
            raise s.refusal("end_diameter", "its bearing would be too wide for the reducer's wall")
        record.heading("shaft_key", 2)
        key = size_key(s, torque, d, end)
        record.heading("coupling", 2)
        coupling = size_coupling(record.scope("coupling"), torque, max(size, frame.shaft))
        motor_seat = motor.take("shaft_diameter", "d_m", frame.shaft, "mm")
        motor_key = size_key(motor, torque, motor_seat, motor.take("shaft_length", "l_m", frame.shaft_length, "mm"))
        neck = third.boss + OUTER_GAP
        if not beside_clutch:  # the motor then stands wholly beyond the clutch
            reach = end.value + 2 * coupling.jaw_depth + JAW_PLAY + frame.shaft_length
            neck = max(neck, round_up(5 - third.start - reach))
        steps = (
            ShaftStep("hub", size, end.value, key, end.value / 2),
            ShaftStep("journal", chosen.bore, neck),
            ShaftStep("collar", collar, second.inner_width - near - pinion.width),
            pinion_step(pinion),
            ShaftStep("collar", collar, near),
            ShaftStep("journal", chosen.bore, chosen.width + END_CHAMFER),
        )
        edges = starts(steps)

        record.heading("shaft_strength", 2)
        tangential, radial = mesh_forces(s, 1, torque, record["gear1.pitch_diameter"])
        record.note("coupling_force")
        coupled = Load("C", end.value / 2, -overhung_force(s, torque))
        meshed = Load("D", (edges[3] + edges[4]) / 2, tangential, -radial)
        supports = (edges[2] - chosen.width / 2, edges[5] + chosen.width / 2)
        beam = Beam(steps, supports, (coupled, meshed), torque, (coupled.position, meshed.position))
        reactions = analyse(s, beam, duty.allowable_stress)
        record.heading("shaft_bearings", 2)
        check_bearing(s, chosen, most(*reactions), drive.speeds[0], duty.life)
        return InputShaft(steps, -edges[2], chosen, coupling, motor_key)

    return s.search("end_diameter", [size for size in sizes_from("ra40", max(least.value, 10)) if size <= 22], attempt)
