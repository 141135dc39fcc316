"""The table of either frame, with the bolster on it."""

from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.frame.rules import ALLOWED_STRESS, WELDING_ROOM, plate
from mechdraft.record.formula import round_up
from mechdraft.record.record import Scope
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.standards.fasteners import Bolt

WORKING_HEIGHT = 800.0
"""Of the bolster's top."""


def bolster_bolt(duty: PressDuty) -> Bolt:
    """Return the bolt that holds the bolster."""
    return bolt_for(duty.bolster, 0.14)


def table_plate(duty: PressDuty, wall: float, cushion: Cushion | None) -> float:
    """Return the thickness of the table's plate, which takes the threads of the bolster and of the cushion."""
    cushion_threads = thread_depth(cushion.bolt) + 5 if cushion else 0
    return plate(max(0.4 * duty.scale, wall, thread_depth(bolster_bolt(duty)), cushion_threads))


def drop_hole(duty: PressDuty) -> float:
    """Return the diameter of the hole through a table that has nothing under it."""
    return round_up(0.28 * min(duty.table), 10)


def bed_room(duty: PressDuty, cushion: Cushion | None) -> float:
    """Return the distance from the middle to the ribs under the table."""
    return round_up(max((cushion.flange_diameter if cushion else drop_hole(duty)) + 20, WELDING_ROOM) / 2, 5)


def check_bolster(s: Scope, duty: PressDuty, cushion: Cushion | None) -> None:
    """Check the bolster between the table's ribs, under a die on half of its face. Its T-slots take a third of it."""
    own = s.about("bolster")
    pressure = 2 * duty.force / (s.record["space.table_depth"] * s.record["space.table_width"])
    span = own.take("bolster_span", "l_b", 2 * bed_room(duty, cushion), "mm")
    stress = own.let("bolster_stress", "σ_b", 0.5 * pressure * (span / (0.67 * s.record["space.bolster"])) ** 2, "MPa")
    own.check("bolster_stress", stress, "<=", 2 * ALLOWED_STRESS)
