"""Shaft III with the slipping clutch.

Wheel 4 has a long hub. The hub runs in bearing A, passes through the reducer's wall and carries the clutch drum, so the
discs stay dry and the nut is within reach. The shaft runs in a bush inside that hub and in bearing B, and is one piece
with the overhung pinion 5.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from mechdraft.calc.elements.bearing import SupportLoads, check_bearing, check_bush
from mechdraft.calc.elements.key import Key
from mechdraft.calc.elements.shaft.in_bearings import ShaftDuty, ShaftInBearings, Support, check_shaft
from mechdraft.calc.elements.shaft.static_strength import torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, middle_of, pinion_step, span_of
from mechdraft.calc.elements.slipping_clutch import SPRINGS, SlippingClutch, size_clutch
from mechdraft.calc.machines.point_machine.gearing import PointMachineGearing, begin_shaft
from mechdraft.calc.machines.point_machine.intermediate_shaft import IntermediateShaft
from mechdraft.calc.machines.point_machine.kinematics import PINION_EXTRA
from mechdraft.calc.stages.teeth import tooth_force
from mechdraft.language import phrase
from mechdraft.record.formula import round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import Bearing, bearing, bearing_from, bearings
from mechdraft.standards.fasteners import Nut, thin_nut_up_to
from mechdraft.standards.shaft_details import key_section
from mechdraft.standards.table import size_down, size_up

COVER_DEPTH = 13.0
"""From the widest bearing to the reducer's outer face."""
OUTER_GAP = 4.0
"""From the reducer's outer face to what turns outside it."""
BUSH_WALL = 2.5
DRUM_WEB = 6.0
DRUM_PLAY = 0.5
HUB_FLANGE = 6.0
DISC = 2.5
WEAR = 2.0
"""Free travel of the pressure plate."""
PLATE = 5.0
SPACER_STEP = 5.0
"""A spacer's outside diameter over its journal's."""
LEAST_JOURNAL = 17


class ClutchSteps(NamedTuple):
    """They run from the nut."""

    thread: ShaftStep
    clutch_seat: ShaftStep
    bush_seat: ShaftStep
    journal: ShaftStep
    pinion: ShaftStep


@dataclass(frozen=True, kw_only=True)
class ClutchShaft(ShaftInBearings[ClutchSteps]):
    """Shaft III with its clutch. Like all of the layout, it is measured from the inner wall on the motor's side."""

    bearing: Bearing
    boss: float
    """From the reducer's inner wall to its outer face."""
    hub_bearing: Bearing
    drum_seat: float
    drum_length: float
    drum_key: Key
    wheel_start: float
    barrel: float
    """The outside diameter of the clutch hub, on which the inner discs sit."""
    clutch: SlippingClutch
    nut: Nut

    @property
    def drum_diameter(self) -> float:
        """The outside diameter of the drum, whose wall stands round the discs."""
        return self.clutch.outer_diameter + 12


def size_clutch_shaft(record: Record, gearing: PointMachineGearing, second: IntermediateShaft) -> ClutchShaft:
    """Walk up the bores of bearing B, and size the hub and the clutch for each."""
    s, torque = begin_shaft(record, 3), gearing.torque(3)
    hub = record.scope("hub4", phrase("tag.hub4"))
    wheel = gearing.middle.wheel
    wheel_start = second.wall_gap + PINION_EXTRA / 2
    least = torsion_diameter(s, torque, gearing.duty.allowable_shear)

    def attempt(size: float) -> ClutchShaft:
        s.choose("journal_diameter", "d_b", size)
        chosen = bearing(size)
        running = s.take("bush_seat_diameter", "d_r", size - 1, "mm")
        seat = s.take("clutch_seat_diameter", "d", size_down("ra40", size - 4), "mm", "GOST 6636")
        record.note("clutch_seat")
        nut = thin_nut_up_to(seat.value - 1)
        s.select("nut", nut.designation)
        section = key_section(seat.value)
        drum_seat = hub.take("seat_diameter", "d_h", size_up("ra40", size + 2 * section.shaft_depth + 5), "mm")
        hub_bearing = bearing_from(max(drum_seat.value + 1, running.value + 2 * BUSH_WALL + 6), "extra-light")
        boss = max(second.bearing.width, chosen.width, hub_bearing.width) + COVER_DEPTH

        record.heading("clutch", 2)
        barrel = round_up(seat.value + 2 * section.hub_depth + 12, 2)
        clutch = size_clutch(record.scope("clutch"), gearing.kinematics.slip_torque, barrel + 2, nut.diameter)
        record.heading("clutch_hub_key", 2)
        key = gearing.duty.size_key(s, torque, seat)
        record.heading("drum_key", 2)
        record.note("hollow_shaft_key")
        drum_key = gearing.duty.size_key(hub, torque, drum_seat, section=section)
        drum_length = max(boss - hub_bearing.width + OUTER_GAP + DRUM_WEB, drum_key.shortest_hub)
        hub_length = round_up(max(HUB_FLANGE + DISC * (2 * clutch.outer_discs + 1), key.shortest_hub))
        stack = WEAR + PLATE + SPRINGS * (clutch.spring.thickness + clutch.spring.cone) + 2 * nut.height
        shoulder = -hub_bearing.width - drum_length - DRUM_PLAY
        steps = ClutchSteps(
            thread=ShaftStep("thread", nut.diameter, round_up(stack + 3), pitch=nut.pitch),
            clutch_seat=ShaftStep("hub", seat.value, hub_length, key, hub_length / 2),
            bush_seat=ShaftStep("bush", running.value, second.inner_width - shoulder),
            journal=ShaftStep("journal", size, boss + OUTER_GAP),
            pinion=pinion_step(gearing.slow.pair.pinion),
        )
        to_shoulder, _ = span_of(steps, steps.bush_seat)
        start = shoulder - to_shoulder
        wheel_at = wheel_start + wheel.width.value / 2 - start
        pinion_at = middle_of(steps, steps.pinion)
        shaft = ClutchShaft(
            steps=steps,
            supports=(
                Support(hub_bearing, -hub_bearing.width / 2 - start),
                Support(chosen, second.inner_width + chosen.width / 2 - start),
            ),
            twisted=(middle_of(steps, steps.clutch_seat), pinion_at),
            start=start,
            bearing=chosen,
            boss=boss,
            hub_bearing=hub_bearing,
            drum_seat=drum_seat.value,
            drum_length=drum_length,
            drum_key=drum_key,
            wheel_start=wheel_start,
            barrel=barrel,
            clutch=clutch,
            nut=nut,
        )

        def check_bearings(s: Scope, _: ShaftInBearings, duty: ShaftDuty, cases: Sequence[SupportLoads]) -> None:
            at_a, at_b = (
                max((case.radial[index] for case in cases), key=lambda load: load.value) for index in range(2)
            )
            check_bearing(hub, hub_bearing, at_a, duty.on_bearings)
            bush = variable("l_r", hub_bearing.width + wheel_start + wheel.width.value, "mm")
            check_bush(hub, tooth_force(s, wheel) + at_a, running, bush)
            record.heading("pinion_bearing", 2)
            check_bearing(s, chosen, at_b, duty.on_bearings)

        record.heading("shaft_strength", 2)
        loading = gearing.shaft_duty(s, 3, {gearing.middle: wheel_at, gearing.slow: pinion_at})
        method = replace(
            gearing.duty.shaft_method(shaft.steps), bearings_heading="hub_bearing", check_bearings=check_bearings
        )
        check_shaft(s, shaft, loading, method)
        return shaft

    bores = [row.bore for row in bearings() if row.bore >= max(least.value, LEAST_JOURNAL)]
    return s.search("journal_diameter", bores, attempt)
