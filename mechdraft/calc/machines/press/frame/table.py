"""The table of either frame, with the bolster on it."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.frame.rules import ALLOWED_STRESS, WELDING_ROOM, plates_from
from mechdraft.record.formula import round_up
from mechdraft.record.record import Scope
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.standards.fasteners import Bolt

WORKING_HEIGHT = 800.0
"""Of the bolster's top."""


@dataclass(frozen=True)
class Table:
    """The table's plate. Two ribs under it begin `ribs` from the middle, unless that is 0."""

    thickness: float
    ribs: float


def bolster_bolt(duty: PressDuty) -> Bolt:
    """Return the bolt that holds the bolster."""
    return bolt_for(duty.bolster, 0.14)


def drop_hole(duty: PressDuty) -> float:
    """Return the diameter of the hole through a table that has nothing under it."""
    return round_up(0.28 * min(duty.table), 10)


def rib_line(duty: PressDuty, cushion: Cushion | None) -> float:
    """Return how near the middle two ribs could stand under the table."""
    return round_up(max((cushion.flange_diameter if cushion else drop_hole(duty)) + 20, WELDING_ROOM) / 2, 5)


def size_table(s: Scope, duty: PressDuty, cushion: Cushion | None, wall: float, ribs: float, span: float) -> Table:
    """Size the table's plate, which bends with the bolster over this span under a die on half of its face.

    The two are not bonded, and T-slots take a third of the bolster. The plate also holds the threads of the bolster
    and of the cushion.
    """
    own, space = s.about("bolster"), s.record.scope("space")
    pressure = own.let("die_pressure", "p_d", 2 * duty.force / (space["table_depth"] * space["table_width"]), "MPa")
    free = own.take("bolster_span", "l_b", span, "mm")

    def attempt(size: float) -> Table:
        squares = own.take("table_plate", "h_t", size, "mm") ** 2 + (0.67 * space["bolster"]) ** 2
        stress = own.let("bolster_stress", "σ_b", 0.5 * pressure * free**2 / squares, "MPa")
        own.check("bolster_stress", stress, "<=", 2 * ALLOWED_STRESS)
        return Table(size, ribs)

    threads = max(thread_depth(bolster_bolt(duty)), thread_depth(cushion.bolt) + 5 if cushion else 0)
    return own.walk(plates_from(max(0.4 * duty.scale, min(wall, 0.5 * duty.scale), threads)), attempt)
