"""A press's countershaft: an overhung pinion, and journals in plain bearings."""

import math
from dataclasses import dataclass

from mechdraft.calc.drive.power_flow import driving_speed, driving_torque
from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.elements.gears.geometry import ALPHA
from mechdraft.calc.elements.shaft.static_strength import check_overhang
from mechdraft.calc.machines.press.drive.supports import SHOULDER, PlainSupport, bushed_support, flywheel_seat
from mechdraft.calc.stages.cylindrical.by_module import RatedPair
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.language import roman
from mechdraft.record.formula import Expr, cbrt, cos, round_up, variable
from mechdraft.record.record import Record
from mechdraft.standards.bearings import bearings

ALLOWED_STRESS = variable("[σ]", 120, "MPa")
ALLOWED_PRESSURE = 12
OVERHUNG_REACTION = 1.3
"""The load on the bearing next to an overhung pinion, over the force on its teeth."""
JOURNAL_LENGTH = 1.4
"""Over its diameter."""
SIZES_TRIED = 14


@dataclass(frozen=True)
class Countershaft:
    """Its bearings, and the torque and the speed at which it must be driven."""

    support: PlainSupport
    duty: StageDuty


def least_diameter(torque: Expr) -> Expr:
    """Estimate the diameter at a shear so low that it stands for the bending too."""
    return 17 * cbrt(torque / variable("[τ]", 25 if torque.value <= 15_000 else 35, "MPa"))


def size_countershaft(
    record: Record, number: int, stage: RatedPair, wheel_duty: StageDuty, flywheel_journal: float | None
) -> Countershaft:
    """Size the shaft that carries a stage's pinion. If it has the flywheel, it is no thinner than that one needs."""
    s = record.scope(f"shaft{number}", roman(number), "countershaft")
    pinion = stage.pair.pinion
    torque = s.let("torque", f"M_{number}", driving_torque(stage, wheel_duty.load), "N*m")
    speed = s.let("speed", f"n_{number}", driving_speed(stage, wheel_duty.speed), "rpm")
    needed = s.let("least_diameter", "d_min", least_diameter(torque), "mm").value
    diameter = variable(f"d_{stage.scopes.pinion.tag}", pinion.tooth.pitch_diameter, "mm")
    force = s.let("tooth_force", "F_n", 2000 * torque / (diameter * cos(ALPHA)), "N")
    load = force / 2 if stage.twin else force

    def attempt(size: float) -> PlainSupport:
        d = s.choose("journal_diameter", "d", size)
        length = s.take("journal_length", "l", round_up(JOURNAL_LENGTH * d.value, 10), "mm")
        moment = s.let("moment", "M_b", load * (variable("b", pinion.width, "mm") / 2 + length / 3) / 1000, "N*m")
        check_overhang(s, "stress", moment, torque, d, ALLOWED_STRESS)
        reaction = (1 if stage.twin else OVERHUNG_REACTION) * load
        check_pressure(s, "pressure", reaction, d * length, allowed=ALLOWED_PRESSURE)
        s.check("root", variable("d_f", pinion.tooth.root_diameter, "mm"), ">=", d + 4)
        if flywheel_journal is not None:
            with s.blaming("journal_diameter"):
                flywheel_seat(d.value)
        return bushed_support(d.value, length.value, passage=pinion.tooth.tip_diameter + 4 if stage.twin else 0)

    if flywheel_journal is not None:
        needed = max(needed + 2 * SHOULDER, flywheel_journal)
    first = round_up(max(needed, bearings("spherical-light")[0].bore + 3 * SHOULDER), 5)
    step = 5 * math.ceil(first / 150)
    support = s.search("journal_diameter", [first + index * step for index in range(SIZES_TRIED)], attempt)
    return Countershaft(support, StageDuty(torque, speed))
