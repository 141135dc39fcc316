"""Shaft III with the slipping clutch.

Wheel 4 has a long hub. The hub runs in bearing A, passes through the reducer's wall and carries the clutch drum, so the
discs stay dry and the nut is within reach. The shaft runs in a bush inside that hub and in bearing B, and is one piece
with the overhung pinion 5. Its steps, from the nut: thread, seat of the clutch hub, bush seat, journal B, pinion.
"""

from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_bearing, check_bush
from mechdraft.calc.elements.gears.geometry import Pair, mesh_forces
from mechdraft.calc.elements.key import Key, size_key
from mechdraft.calc.elements.shaft.beam import Beam, Load, analyse, torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step, starts
from mechdraft.calc.elements.slipping_clutch import SPRINGS, Clutch, size_clutch
from mechdraft.calc.machines.point_machine.drive import Drive, PointMachineDuty
from mechdraft.calc.machines.point_machine.gears import PINION_EXTRA
from mechdraft.calc.machines.point_machine.intermediate_shaft import IntermediateShaft
from mechdraft.language import phrase
from mechdraft.record.formula import round_up, sqrt, variable
from mechdraft.record.record import Record
from mechdraft.standards.items import Bearing, Nut, bearing, bearing_from, bearings, key_section, thin_nut_up_to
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


@dataclass(frozen=True)
class ClutchShaft:
    steps: tuple[ShaftStep, ...]
    start: float
    """The nut's end, measured like all of the layout from the reducer's inner wall on the motor's side."""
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
    clutch: Clutch
    nut: Nut

    @property
    def drum_diameter(self) -> float:
        return self.clutch.outer_diameter + 12


def size_clutch_shaft(
    record: Record, drive: Drive, duty: PointMachineDuty, pairs: list[Pair], second: IntermediateShaft
) -> ClutchShaft:
    s, hub = record.scope("shaft3", "III"), record.scope("hub4", phrase("tag.hub4"))
    torque, speed, inner = drive.torques[2], drive.speeds[2], second.inner_width
    wheel_start, b4 = second.wall_gap + PINION_EXTRA / 2, pairs[1].wheel.width
    record.heading("shaft", n="III")
    record.note("shaft3")
    record.heading("shaft_design", 2)
    least = torsion_diameter(s, torque, duty.allowable_shear)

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
        clutch = size_clutch(record.scope("clutch"), drive.slip_torque, barrel + 2, nut.diameter)
        record.heading("clutch_hub_key", 2)
        key = size_key(s, torque, seat)
        record.heading("drum_key", 2)
        record.note("hollow_shaft_key")
        drum_key = size_key(hub, torque, drum_seat, section=section)
        drum_length = max(boss - hub_bearing.width + OUTER_GAP + DRUM_WEB, drum_key.shortest_hub)
        hub_length = max(HUB_FLANGE + DISC * (2 * clutch.outer_discs + 1), key.shortest_hub)
        stack = WEAR + PLATE + SPRINGS * (clutch.spring.thickness + clutch.spring.cone) + 2 * nut.height
        shoulder = -hub_bearing.width - drum_length - DRUM_PLAY
        steps = (
            ShaftStep("thread", nut.diameter, round_up(stack + 3), pitch=nut.pitch),
            ShaftStep("hub", seat.value, round_up(hub_length), key, round_up(hub_length) / 2),
            ShaftStep("bush", running.value, inner - shoulder),
            ShaftStep("journal", size, boss + OUTER_GAP),
            pinion_step(pairs[2].pinion),
        )
        edges = starts(steps)
        start = shoulder - edges[2]

        record.heading("shaft_strength", 2)
        tangential4, radial4 = mesh_forces(s, 4, torque, record["gear4.pitch_diameter"])
        tangential5, radial5 = mesh_forces(s, 5, torque, record["gear5.pitch_diameter"])
        wheel = Load("C", wheel_start + b4 / 2 - start, tangential4, radial4)
        pinion = Load("D", (edges[4] + edges[5]) / 2, tangential5, -radial5)
        supports = (-hub_bearing.width / 2 - start, inner + chosen.width / 2 - start)
        beam = Beam(steps, supports, (wheel, pinion), torque, ((edges[1] + edges[2]) / 2, pinion.position))
        at_a, at_b = analyse(s, beam, duty.allowable_stress)
        record.heading("hub_bearing", 2)
        check_bearing(hub, hub_bearing, at_a, speed, duty.life)
        bush = variable("l_r", hub_bearing.width + wheel_start + b4, "mm")
        check_bush(hub, sqrt(tangential4**2 + radial4**2) + at_a, running, bush)
        record.heading("pinion_bearing", 2)
        check_bearing(s, chosen, at_b, speed, duty.life)
        return ClutchShaft(
            steps=steps,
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

    return s.search("journal_diameter", [row.bore for row in bearings() if row.bore >= max(least.value, 17)], attempt)
