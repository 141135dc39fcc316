"""The air cushion and the air ejector: one column of like cylinders under the table, the ejector's lowest."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt, least_bolt
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, least, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.holes import BoltCircle
from mechdraft.standards.fasteners import Bolt

SHARES = {"cushion": 0.1, "ejector": 0.06}
"""Of the nominal force, where the bed has room for the pistons."""
EIGHT_BOLTS_FOR = 400e3
"""In N."""
MOST_PISTONS = 6
TABLE_SPAN = 2500
"""What the thickest table can span, in mm, where the force over its area is 1 MPa."""
PIN_STRESS = variable("[σ]", 120, "MPa")


@dataclass(frozen=True)
class AirUnit:
    """The cushion or the ejector: the number of its pistons, their force in N, and the diameter of its pins."""

    pistons: int
    force: float
    pin_diameter: float


@dataclass(frozen=True)
class Cushion:
    """The column of cylinders. Either the `cushion` or the `ejector` may be left out."""

    bore: float
    travel: float
    cushion: AirUnit | None
    ejector: AirUnit | None
    stroke_works: tuple[Expr, ...]
    """The works that it takes in a stroke, in J."""

    @property
    def fitted(self) -> dict[str, AirUnit]:
        """The units that are fitted, by name, from the top down."""
        units = {"cushion": self.cushion, "ejector": self.ejector}
        return {name: unit for name, unit in units.items() if unit}

    @property
    def cylinder_count(self) -> int:
        """The number of cylinders in the column."""
        return sum(unit.pistons for unit in self.fitted.values())

    @property
    def wall(self) -> float:
        """The thickness of a cylinder's wall."""
        return round_up(0.015 * self.bore + 10)

    @property
    def plate_thickness(self) -> float:
        """The thickness of a piston, and of a cylinder's floor."""
        return round_up(0.05 * self.bore + 8)

    @property
    def thread_length(self) -> float:
        """The length of the thread between one cylinder and the next."""
        return round_up(0.02 * self.bore + 10)

    @property
    def pitch(self) -> float:
        """The distance from one cylinder to the next."""
        return self.travel + 2 * self.plate_thickness

    @property
    def length(self) -> float:
        """The height of the whole column."""
        return self.pitch * self.cylinder_count + self.thread_length

    @property
    def push(self) -> float:
        """The greatest force on the column. The cushion and the ejector do not work at once."""
        return max(unit.force for unit in self.fitted.values())

    @property
    def bolt_count(self) -> int:
        """The number of bolts that hold the column under the table."""
        return 8 * math.ceil(self.push / EIGHT_BOLTS_FOR)

    @property
    def bolt(self) -> Bolt:
        """The bolt that holds the column under the table."""
        return max(
            bolt_for(self.bore, 0.035), least_bolt(2 * self.push / self.bolt_count), key=lambda size: size.diameter
        )

    @property
    def bolt_circle(self) -> float:
        """The diameter on which those bolts stand."""
        return round_up(self.bore + 2 * self.wall + 2.3 * self.bolt.diameter, 5)

    @property
    def flange_diameter(self) -> float:
        """The outside diameter of the column's flange."""
        return round_up(self.bolt_circle + 2.3 * self.bolt.diameter, 5)


def stem_diameter(bore: float) -> float:
    """Return the diameter of the rod by which one piston pushes the next."""
    return round_up(0.27 * bore, 5)


def size_cushion(record: Record, duty: PressDuty, slide: Slide) -> Cushion | None:
    """Size the cushion and the ejector, if the design has either."""
    fitted = {"cushion": duty.design.cushion, "ejector": duty.design.ejector}
    if not any(fitted.values()):
        return None
    record.heading("cushion")
    record.note("cushion")
    s = record.scope("cushion", largest=3000)
    room = min(max(duty.table_depth, slide.depth) - 1.3 * duty.scale - 60, 2 * slide.gib_face - 20)
    # A small table under a great force must have its ribs close together.
    room = min(room, TABLE_SPAN * (duty.table_depth * duty.table_width / duty.force.value) ** 0.5)
    widest = max(10 * math.floor((room - 50) / 12.2), 60)
    pressure = s.let("pressure", "p", least(0.9 * duty.air, 0.5), "MPa")
    single = math.sqrt(
        4.3 * max(SHARES[name] for name in fitted if fitted[name]) * duty.force.value / (math.pi * pressure.value)
    )
    bore = s.choose("bore", "D", min(widest, round_up(single, 10)))
    if not 60 <= bore.value <= widest:
        raise s.refusal("bore", message("the bed has room for 60 to {widest:g} mm", widest=widest))
    usual = min(0.4 * duty.stroke.value, 0.8 * (duty.die_height - duty.adjustment))
    travel = s.choose("travel", "h", max(5 * math.floor(usual / 5), 3))
    s.check(
        "travel", travel, "<=", least(0.5 * duty.stroke, variable("H_min", duty.die_height - duty.adjustment, "mm"))
    )
    each = s.let(
        "piston_force",
        "F_1",
        pressure * PI * (bore**2 - s.take("stem", "d", stem_diameter(bore.value), "mm") ** 2) / 4,
        "N",
    )
    cushion = ejector = None
    works: tuple[Expr, ...] = ()
    if fitted["cushion"]:
        own = record.scope("cushion", topic="air_cushion", largest=1e7)
        cushion = _size_air_unit(own, SHARES["cushion"] * duty.force.value, each, pin_count=4)
        works = (own.let("work", "A_c", record["cushion.force"] * travel / 1000, "J"),)
    if fitted["ejector"]:
        own = record.scope("ejector", topic="air_ejector", largest=1e7)
        ejector = _size_air_unit(own, SHARES["ejector"] * duty.force.value, each, pin_count=1)
    column = Cushion(bore=bore.value, travel=travel.value, cushion=cushion, ejector=ejector, stroke_works=works)
    fixing = record.scope("column_bolts", phrase("tag.column_bolts"), "joint")
    pull = JointLoads(pull=round(column.push))
    check_bolt(
        fixing, bolt_group_force(fixing, list(BoltCircle(column.bolt_count, column.bolt_circle)), pull), column.bolt
    )
    return column


def _size_air_unit(s: Scope, usual_force: float, piston_force: Expr, pin_count: int) -> AirUnit:
    usual = min(usual_force, MOST_PISTONS * piston_force.value)
    wanted = s.choose("force_required", "F_r", 100 * math.floor(usual / 100), "N")
    count = s.take("pistons", "z", min(math.ceil(wanted.value / piston_force.value), MOST_PISTONS))
    force = s.let("force", "F", count * piston_force, "N")
    s.check("force", force, ">=", wanted)
    least_pin = 2 * math.sqrt(force.value / (pin_count * math.pi * 100))
    pin = s.choose("pin", "d_p", max(round_up(least_pin, 2), 10))
    stress = s.let("pin_stress", "σ", 4 * force / (pin_count * PI * pin**2), "MPa")
    s.check("pin_stress", stress, "<=", PIN_STRESS)
    s.check("room", pin, "<=", 0.7 * s.record["cushion.stem"])
    return AirUnit(pistons=round(count.value), force=force.value, pin_diameter=pin.value)
