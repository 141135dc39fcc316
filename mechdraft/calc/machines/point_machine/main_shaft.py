"""Shaft IV, the main shaft, with the lost-motion dog.

Wheel 6 turns freely on the overhung end. Two stops in it take the dog along, so that they put a pure couple on the
shaft.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from mechdraft.calc.elements.bearing import SupportLoads, check_bush
from mechdraft.calc.elements.shaft.in_bearings import (
    ShaftDuty,
    ShaftInBearings,
    Support,
    check_larger_reaction,
    check_shaft,
)
from mechdraft.calc.elements.shaft.static_strength import torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, middle_of, pinion_step, span_of
from mechdraft.calc.machines.point_machine.clutch_shaft import ClutchShaft
from mechdraft.calc.machines.point_machine.duty import PointMachineDuty
from mechdraft.calc.machines.point_machine.gearing import PointMachineGearing, begin_shaft
from mechdraft.calc.machines.point_machine.kinematics import PINION_EXTRA
from mechdraft.calc.stages.teeth import tooth_force
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import Bearing, bearing, bearings
from mechdraft.standards.shaft_details import circlip_up_to
from mechdraft.standards.table import size_down

RING_END = 5.0
"""The shaft's end beyond wheel 6."""
WHEEL_PLAY = 0.5
BUSH_WALL = 3.0
SPACER = 8.0
COLLAR = 6.0
DOG_DISC = 12.0
LEAST_JOURNAL = 20
ALLOWABLE_STOP_STRESS = variable("[σ]_s", 200, "MPa")
ALLOWABLE_STOP_PRESSURE = variable("[p]_s", 100, "MPa")


@dataclass(frozen=True)
class Dog:
    """The disc that the stops of wheel 6 take along, once they have turned through its `lost_motion`."""

    hub_diameter: float
    stop_diameter: float
    stop_circle: float
    diameter: float
    lost_motion: float


class MainSteps(NamedTuple):
    """They run from the wheel."""

    bush_seat: ShaftStep
    dog_seat: ShaftStep
    journal_a: ShaftStep
    collar_a: ShaftStep
    pinion: ShaftStep
    collar_b: ShaftStep
    journal_b: ShaftStep


@dataclass(frozen=True, kw_only=True)
class MainShaftWithDog(ShaftInBearings[MainSteps]):
    """Shaft IV, which stands in two pedestals with like bearings."""

    bearing: Bearing
    dog: Dog


def size_main_shaft(record: Record, gearing: PointMachineGearing, third: ClutchShaft) -> MainShaftWithDog:
    """Walk up the bores of its bearings. Its wheel is in line with the pinion of the `third` shaft."""
    s, torque = begin_shaft(record, 4), gearing.torque(4)
    wheel = gearing.slow.wheel
    least = torsion_diameter(s, torque, gearing.duty.allowable_shear)

    def attempt(size: float) -> MainShaftWithDog:
        s.choose("journal_diameter", "d_b", size)
        chosen = bearing(size)
        seat = s.take("dog_seat_diameter", "d", size_down("ra40", size - 1), "mm", "GOST 6636")
        ring = circlip_up_to(seat.value - 3)
        running = s.take("bush_seat_diameter", "d_r", ring.shaft, "mm")
        collar = s.take("collar_diameter", "d_c", size + COLLAR, "mm").value
        record.heading("dog", 2)
        key = gearing.duty.size_key(s, torque, seat)
        hub = max(key.shortest_hub, 2 * DOG_DISC)
        hub_diameter = round_up(1.3 * seat.value + 2 * key.section.hub_depth, 2)
        dog = _size_dog(record, torque, gearing.duty, hub_diameter, wheel.width)
        overhang = RING_END + wheel.width.value + WHEEL_PLAY
        steps = MainSteps(
            bush_seat=ShaftStep("bush", ring.shaft, overhang, circlip=ring, circlip_at=RING_END),
            dog_seat=ShaftStep("hub", seat.value, hub, key, hub / 2),
            journal_a=ShaftStep("journal", size, SPACER + chosen.width),
            collar_a=ShaftStep("collar", collar, COLLAR),
            pinion=pinion_step(gearing.rack.pinion),
            collar_b=ShaftStep("collar", collar, COLLAR),
            journal_b=ShaftStep("journal", size, chosen.width + 2),
        )
        _, shoulder_a = span_of(steps, steps.journal_a)
        shoulder_b, _ = span_of(steps, steps.journal_b)
        pinion_at = middle_of(steps, steps.pinion)
        shaft = MainShaftWithDog(
            steps=steps,
            supports=(Support(chosen, shoulder_a - chosen.width / 2), Support(chosen, shoulder_b + chosen.width / 2)),
            twisted=(middle_of(steps, steps.dog_seat), pinion_at),
            start=third.start_of(third.steps.pinion) + PINION_EXTRA / 2 - RING_END,
            bearing=chosen,
            dog=dog,
        )

        def check_bearings(s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, cases: Sequence[SupportLoads]) -> None:
            check_larger_reaction(s, shaft, duty, cases, shielded=True)
            check_bush(s, tooth_force(s, wheel), running, wheel.width)

        record.heading("shaft_strength", 2)
        loading = gearing.shaft_duty(s, 4, {gearing.slow: RING_END + wheel.width.value / 2, gearing.rack: pinion_at})
        record.note("worse_direction")
        check_shaft(s, shaft, loading, replace(gearing.duty.shaft_method(shaft.steps), check_bearings=check_bearings))
        return shaft

    bores = [row.bore for row in bearings() if row.bore >= max(least.value, LEAST_JOURNAL)]
    return s.search("journal_diameter", bores, attempt)


def _size_dog(record: Record, torque: Expr, duty: PointMachineDuty, hub: float, wheel_width: Expr) -> Dog:
    s = record.scope("dog")
    thickness = s.assume("thickness", "t_d", DOG_DISC, "mm")

    def attempt(size: float) -> Dog:
        d = s.choose("stop_diameter", "d_s", size)
        if not 6 <= size <= 30:
            raise s.refusal("stop_diameter", message("must be from 6 to 30 mm"))
        circle = s.take("stop_circle", "D_s", round_up(hub + size + 6, 2), "mm")
        force = s.let("stop_force", "F_s", 1000 * torque * duty.reserve / circle, "N")
        stress = s.let("stop_stress", "σ_s", 32 * force * (thickness / 2 + WHEEL_PLAY) / (PI * d**3), "MPa")
        s.check("stop_stress", stress, "<=", ALLOWABLE_STOP_STRESS)
        s.check(
            "stop_pressure",
            s.let("stop_pressure", "p_s", force / (d * thickness), "MPa"),
            "<=",
            ALLOWABLE_STOP_PRESSURE,
        )
        # A pin that stands out of a hole rocks in it, and bears hardest at its mouth.
        in_hole = force * (4 + 6 * (thickness / 2 + WHEEL_PLAY) / wheel_width) / (d * wheel_width)
        s.check("hole_pressure", s.let("hole_pressure", "p_h", in_hole, "MPa"), "<=", ALLOWABLE_STOP_PRESSURE)
        return Dog(
            hub_diameter=hub,
            stop_diameter=size,
            stop_circle=circle.value,
            diameter=round_up(circle.value + size + 14, 2),
            lost_motion=duty.lost_motion.value,
        )

    return s.search("stop_diameter", [10.0, 12.0, 16.0, 20.0, 25.0], attempt)
