"""The main shaft and the gears that drive it, sized together, since each one's size bears on the other's load."""

import math
from dataclasses import dataclass
from itertools import accumulate

from mechdraft.calc.machines.press.drive.gearing import (
    PAIR_EFFICIENCY,
    PINION_EXTRA,
    PressStage,
    Split,
    size_stage,
    split_ratio,
    torsion_diameter,
)
from mechdraft.calc.machines.press.drive.main_shaft import (
    ECCENTRIC_GEAR,
    MainShaft,
    MainShaftFatigue,
    axle_bush_length,
    check_fatigue,
)
from mechdraft.calc.machines.press.drive.supports import (
    PlainSupport,
    check_pressure,
    clutch_spline,
    main_support,
    size_countershaft,
)
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.rules import casing_margin, tie_rod_room
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, Mechanism, MechanismLoads
from mechdraft.errors import DesignError
from mechdraft.language import roman
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Record
from mechdraft.shapes.turned.lands import Spline
from mechdraft.standards.table import OutsideTable

LEAST_JOURNAL = 50.0
WHEEL_GAP = 30.0
"""From the tips of an eccentric gear's teeth to the outside of its casing, besides a share of its size."""


@dataclass(frozen=True)
class Train:
    """Shafts are counted from the main one, and the last has the flywheel. `torque` and `speed` are that one's."""

    shaft: MainShaft
    loads: MechanismLoads
    fatigue: MainShaftFatigue
    split: Split
    stages: tuple[PressStage, ...]
    supports: tuple[PlainSupport, ...]
    torque: Expr
    speed: Expr

    @property
    def ratio(self) -> float:
        return math.prod(stage.pair.ratio for stage in self.stages)

    @property
    def stations(self) -> list[float]:
        """Of the shafts, behind the main one."""
        return list(accumulate((stage.pair.centre_distance for stage in self.stages), initial=0.0))

    @property
    def inner_wheel(self) -> float:
        """The radius of the casing round an eccentric gear."""
        if self.shaft.form != ECCENTRIC_GEAR:
            return 0.0
        return round_up(0.51 * self.stages[0].pair.wheel.tooth.tip_diameter + WHEEL_GAP, 10)

    @property
    def span(self) -> float:
        """Between the main bearings."""
        wheels = 2 * self.stages[0].pair.wheel.width + PINION_EXTRA if self.shaft.form == ECCENTRIC_GEAR else 0
        return self.shaft.throws_length + wheels

    @property
    def flank(self) -> float:
        """How far a frame's wall must reach above and below the shafts, to go round their bosses."""
        return round_up(0.55 * max(support.boss for support in self.supports) + 40, 10)

    @property
    def room(self) -> DriveRoom:
        inner = self.span / 2 + (casing_margin(self.inner_wheel) if self.inner_wheel else 0) + 15
        return DriveRoom(round_up(max(self.inner_wheel, self.flank, self.shaft.sweep + 20), 10), round_up(inner, 5))


def size_train(record: Record, mechanism: Mechanism, least: float) -> Train:
    """`least` is the thinnest journal that the flywheel's shaft may have."""
    duty = mechanism.duty
    record.heading("main_shaft")
    s = record.scope("main_shaft")
    usual = max(mechanism.least_journal(s).value, LEAST_JOURNAL)

    def attempt(size: float) -> Train:
        given = duty.design.main_journal
        journal = (s.given if given else s.choose)("journal_diameter", "d_0", size, "mm")
        shaft = mechanism.main_shaft(s, journal)
        loads = mechanism.loads(record, shaft)
        record.heading("press_drive")
        split = split_ratio(record, duty, loads.torque, shaft.form == ECCENTRIC_GEAR)
        stages, supports, torque, speed = _gears(record, mechanism, shaft, loads, split, least)
        record.heading("main_shaft_strength")
        wheel = None
        if stages:
            gear = stages[0].pair.wheel
            wheel = variable("R_w", gear.tooth.pitch_diameter / 2, "mm"), variable("b_1", gear.width, "mm")
        end = wheel_spline(size) if stages else clutch_spline(size)
        share = loads.share_at(loads.angle)
        if not stages and least:
            s.check("flywheel_seat", journal, ">=", variable("d_min", least, "mm"))
        fatigue = check_fatigue(s, shaft, end, wheel, loads.arm, share)
        length = (
            variable("l_b", axle_bush_length(shaft), "mm") if shaft.form == ECCENTRIC_GEAR else shaft.journal_length
        )
        force = duty.force if share == 1 else variable("k_A", share) * duty.force
        check_pressure(s, "journal_pressure", force, 2 * journal * length, 45)
        return Train(shaft, loads, fatigue, split, stages, supports, torque, speed)

    if given := duty.design.main_journal:
        if given > 2.5 * usual:
            raise DesignError(f"main_journal: at most {2.5 * usual:.0f} mm for this force")
        try:
            return attempt(given)
        except OutsideTable as error:
            raise DesignError(f"main_journal: {error}") from None
    step = 5 if usual < 200 else 10 if usual < 400 else 20
    return s.search("journal_diameter", [round_up(usual, step) + step * index for index in range(30)], attempt)


def wheel_spline(journal: float) -> Spline:
    return Spline.on(journal - (3 if journal < 200 else 5 if journal <= 300 else 10))


def _gears(
    record: Record, mechanism: Mechanism, shaft: MainShaft, loads: MechanismLoads, split: Split, least: float
) -> tuple[tuple[PressStage, ...], tuple[PlainSupport, ...], Expr, Expr]:
    duty: PressDuty = mechanism.duty
    stages, supports, torque, speed = [], [main_support(shaft)], loads.torque, duty.speed
    for number, ratio in enumerate(split.ratios, 1):
        record.heading("slow_pair" if number == 1 else "fast_pair", 2)
        twin = number == 1 and shaft.form == ECCENTRIC_GEAR
        last = number == len(split.ratios)
        journal = max(1.3 * torsion_diameter(torque / (ratio * PAIR_EFFICIENCY)).value + 12, (least + 12) * last)
        apart = supports[-1].boss / 2 + (1.1 if twin else 0.85) * journal + 60
        if number == 1:
            apart = max(apart + tie_rod_room(duty), mechanism.reach_back(shaft) + journal)
        stages.append(size_stage(record, number, torque, ratio, twin, apart, journal))
        record.heading("countershaft", 2, n=roman(number + 1))
        counter = size_countershaft(record, number + 1, stages[-1], torque, speed, least if last else None)
        supports.append(counter.support)
        torque, speed = counter.torque, counter.speed
    return tuple(stages), tuple(supports), torque, speed
