"""Shaft I, which is one piece with pinion 1, and its coupling to the motor."""

from dataclasses import dataclass
from typing import NamedTuple

from mechdraft.calc.elements.key import Key, size_motor_key
from mechdraft.calc.elements.shaft.in_bearings import ShaftInBearings, Support, check_shaft
from mechdraft.calc.elements.shaft.static_strength import torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, middle_of, pinion_step, span_of
from mechdraft.calc.machines.point_machine.clutch_shaft import OUTER_GAP, ClutchShaft
from mechdraft.calc.machines.point_machine.gearing import PointMachineGearing, begin_shaft
from mechdraft.calc.machines.point_machine.intermediate_shaft import END_CHAMFER, IntermediateShaft
from mechdraft.calc.machines.point_machine.kinematics import PINION_EXTRA
from mechdraft.calc.stages.coupling import OldhamCoupling, OldhamPlan
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.language.messages import message
from mechdraft.record.formula import round_up
from mechdraft.record.record import Record
from mechdraft.standards.bearings import Bearing, bearing_from
from mechdraft.standards.table import sizes_from

COLLAR = 3.0
"""A collar's diameter over its journal's."""
LEAST_COVER = 9
"""From a bearing to the reducer's outer face."""
MOTOR_GAP = 5
"""From the motor to the clutch."""
LEAST_END, LARGEST_END = 10, 22


class InputSteps(NamedTuple):
    """They run from the motor. Journal A also takes the seal."""

    coupling_seat: ShaftStep
    journal_a: ShaftStep
    collar_a: ShaftStep
    pinion: ShaftStep
    collar_b: ShaftStep
    journal_b: ShaftStep


@dataclass(frozen=True, kw_only=True)
class InputShaft(ShaftInBearings[InputSteps]):
    """Shaft I, with its coupling and the key of the motor's shaft."""

    bearing: Bearing
    coupling: OldhamCoupling
    motor_key: Key


def size_input_shaft(
    record: Record, gearing: PointMachineGearing, second: IntermediateShaft, third: ClutchShaft
) -> InputShaft:
    """Walk up the diameters of its end."""
    s, torque = begin_shaft(record, 1), gearing.torque(1)
    frame, pinion = gearing.kinematics.motor.mounting, gearing.fast.pair.pinion
    to_wall = second.wall_gap - PINION_EXTRA / 2
    to_clutch = gearing.fast.centre_distance.value + gearing.middle.centre_distance.value
    beside_clutch = frame.diameter / 2 + MOTOR_GAP + third.drum_diameter / 2 < to_clutch
    least = torsion_diameter(s, torque, gearing.duty.allowable_shear)

    def attempt(size: float) -> InputShaft:
        d = s.choose("end_diameter", "d", size, source="GOST 6636")
        chosen = bearing_from(size + 2)
        s.take("journal_diameter", "d_b", chosen.bore, "mm")
        collar = s.take("collar_diameter", "d_c", chosen.bore + COLLAR, "mm").value
        end = s.take("end_length", "l_e", max(20.0, round_up(1.5 * size, 2)), "mm")
        if chosen.width > third.boss - LEAST_COVER:
            raise s.refusal("end_diameter", message("its bearing would be too wide for the reducer's wall"))
        record.heading("shaft_key", 2)
        key = gearing.duty.size_key(s, torque, d, end)
        record.heading("coupling", 2)
        plan = OldhamPlan(scope=record.scope("coupling"), largest_bore=max(size, frame.shaft))
        coupling = plan.size(StageDuty(torque, gearing.kinematics.speeds[0]))
        motor_key = size_motor_key(record, torque, frame, gearing.duty.reserve, on_half_height=True)
        neck = third.boss + OUTER_GAP
        if not beside_clutch:  # the motor then stands wholly beyond the clutch
            neck = max(neck, round_up(MOTOR_GAP - third.start - (end.value + coupling.gap + frame.shaft_length)))
        steps = InputSteps(
            coupling_seat=ShaftStep("hub", size, end.value, key, end.value / 2),
            journal_a=ShaftStep("journal", chosen.bore, neck),
            collar_a=ShaftStep("collar", collar, second.inner_width - to_wall - pinion.width),
            pinion=pinion_step(pinion),
            collar_b=ShaftStep("collar", collar, to_wall),
            journal_b=ShaftStep("journal", chosen.bore, chosen.width + END_CHAMFER),
        )
        _, near_wall = span_of(steps, steps.journal_a)
        far_wall, _ = span_of(steps, steps.journal_b)
        coupling_at, pinion_at = middle_of(steps, steps.coupling_seat), middle_of(steps, steps.pinion)
        shaft = InputShaft(
            steps=steps,
            supports=(Support(chosen, near_wall - chosen.width / 2), Support(chosen, far_wall + chosen.width / 2)),
            twisted=(coupling_at, pinion_at),
            start=-near_wall,
            bearing=chosen,
            coupling=coupling,
            motor_key=motor_key,
        )
        record.heading("shaft_strength", 2)
        loading = gearing.shaft_duty(s, 1, {gearing.fast: pinion_at, coupling: coupling_at}, coupling)
        check_shaft(s, shaft, loading, gearing.duty.shaft_method(shaft.steps))
        return shaft

    sizes = [size for size in sizes_from("ra40", max(least.value, LEAST_END)) if size <= LARGEST_END]
    return s.search("end_diameter", sizes, attempt)
