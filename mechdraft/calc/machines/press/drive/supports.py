"""Plain bearings in the head, and the countershafts that run in them."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import ALPHA
from mechdraft.calc.machines.press.drive.gearing import PAIR_EFFICIENCY, PressStage, torsion_diameter
from mechdraft.calc.machines.press.drive.main_shaft import ECCENTRIC_GEAR, MainShaft, bush_wall
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.language import roman
from mechdraft.record.formula import PI, Expr, cos, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.turned.lands import Spline
from mechdraft.standards.bearings import bearing_up_to, bearings
from mechdraft.standards.fasteners import Bolt

PROUD = 3.0
"""How far a bush stands out of its boss, to take the thrust."""
SHOULDER = 5.0
ALLOWED_STRESS = variable("[σ]", 120, "MPa")


@dataclass(frozen=True)
class PlainSupport:
    """Both bearings of a shaft. A `housing` takes the bush where something larger must pass through the boss.

    A fixed axle has no `bush`, and is held by caps. Both these kinds go right through the head's side.
    """

    journal: float
    length: float
    bush: float = 0.0
    housing: float = 0.0

    @property
    def flanged(self) -> bool:
        return bool(self.housing or not self.bush)

    @property
    def bore(self) -> float:
        return self.housing or self.bush or self.journal

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.bore, 0.04)

    @property
    def circle(self) -> float:
        return round_up(self.bore + 2.6 * self.bolt.diameter, 5)

    @property
    def flange(self) -> float:
        """Its thickness."""
        return round_up(1.2 * self.bolt.diameter, 2) if self.flanged else 0

    @property
    def boss(self) -> float:
        bolted = self.circle + 2.6 * self.bolt.diameter if self.flanged else 0
        return round_up(max(bolted, 1.7 * self.journal), 10)


def _bushed(journal: float, length: float, passage: float = 0) -> PlainSupport:
    bush = journal + 2 * bush_wall(journal)
    return PlainSupport(journal, length, bush, round_up(max(passage, bush + 0.3 * journal), 5) if passage else 0)


def main_support(shaft: MainShaft) -> PlainSupport:
    journal, length = shaft.journal.value, shaft.journal_length.value
    return PlainSupport(journal, length) if shaft.form == ECCENTRIC_GEAR else _bushed(journal, length, shaft.passage)


def check_pressure(s: Scope, leaf: str, force: Expr, area: Expr, allowed: float) -> None:
    pressure = s.let(leaf, "p", force / area, "MPa")
    s.check(leaf, pressure, "<=", variable("[p]", allowed, "MPa"))


def flywheel_seat(journal: float) -> float:
    """The bore of the largest bearings that leave a shoulder on the journal."""
    return bearing_up_to(journal - SHOULDER, "spherical-light").bore


def clutch_spline(journal: float) -> Spline:
    return Spline.on(flywheel_seat(journal) - 2)


@dataclass(frozen=True)
class Countershaft:
    support: PlainSupport
    torque: Expr
    speed: Expr


def size_countershaft(
    record: Record, number: int, stage: PressStage, torque: Expr, speed: Expr, seat: float | None
) -> Countershaft:
    """It carries the pinion of `stage`, whose wheel has this `torque` and `speed`. The one with the flywheel has the
    least journal for that `seat`.
    """
    s, pinion = record.scope(f"shaft{number}", roman(number), "countershaft"), stage.pair.pinion
    ratio = record[f"stage{number - 1}.ratio"]
    own = s.let("torque", f"M_{number}", torque / (ratio * variable("η_g", PAIR_EFFICIENCY)), "N*m")
    turns = s.let("speed", f"n_{number}", speed * ratio, "rpm")
    needed = s.let("least_diameter", "d_min", torsion_diameter(own), "mm")
    diameter = variable(f"d_{2 * number - 2}", pinion.tooth.pitch_diameter, "mm")
    force = s.let("tooth_force", "F_n", 2000 * own / (diameter * cos(ALPHA)), "N")
    load = force / 2 if stage.twin else force

    def attempt(size: float) -> PlainSupport:
        d = s.choose("journal_diameter", "d", size)
        length = s.take("journal_length", "l", round_up(1.4 * d.value, 10), "mm")
        moment = s.let("moment", "M_b", load * (variable("b", pinion.width, "mm") / 2 + length / 3) / 1000, "N*m")
        stress = s.let("stress", "σ", 32_000 * sqrt(moment**2 + 0.75 * own**2) / (PI * d**3), "MPa")
        s.check("stress", stress, "<=", ALLOWED_STRESS)
        check_pressure(s, "pressure", (1 if stage.twin else 1.3) * load, d * length, 12)
        s.check("root", variable("d_f", pinion.tooth.root_diameter, "mm"), ">=", d + 4)
        if seat is not None:
            with s.blaming("journal_diameter"):
                flywheel_seat(d.value)
        return _bushed(d.value, length.value, pinion.tooth.tip_diameter + 4 if stage.twin else 0)

    smallest = bearings("spherical-light")[0].bore + SHOULDER
    first = round_up(max(needed.value + 2 * SHOULDER * (seat is not None), smallest, seat or 0), 5)
    sizes = [first + step * 5 * math.ceil(first / 150) for step in range(14)]
    return Countershaft(s.search("journal_diameter", sizes, attempt), own, turns)
