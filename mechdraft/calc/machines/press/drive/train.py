"""The main shaft and the gears that drive it, sized together, since each one's size bears on the other's load."""

import math
from dataclasses import dataclass
from itertools import accumulate

from mechdraft.calc.drive.layout import Drive
from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.elements.spline import check_splines
from mechdraft.calc.machines.press.drive.countershaft import least_diameter, size_countershaft
from mechdraft.calc.machines.press.drive.main_shaft import (
    ECCENTRIC_GEAR,
    MainShaft,
    MainShaftFatigue,
    axle_bush_length,
    check_fatigue,
)
from mechdraft.calc.machines.press.drive.ratios import Split, split_ratio
from mechdraft.calc.machines.press.drive.supports import PlainSupport, clutch_spline, main_support, wheel_spline
from mechdraft.calc.machines.press.duty import TORQUE_FIELDS
from mechdraft.calc.machines.press.frame.rules import casing_margin, tie_rod_room
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, Mechanism, MechanismLoads
from mechdraft.calc.stages.cylindrical.by_module import PINION_EXTRA, PairByModule, RatedPair
from mechdraft.calc.stages.stage import Stage, StageDuty
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.errors import DesignError
from mechdraft.language import roman
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, lift, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.table import OutsideTable

PAIR_EFFICIENCY = variable("η_g", 0.96)
LEAST_JOURNAL = 50.0
JOURNAL_PRESSURE = 45
SIZES_TRIED = 30
WHEEL_GAP = 30.0
"""From the tips of an eccentric gear's teeth to the outside of its casing, besides a share of its size."""


@dataclass(frozen=True, kw_only=True)
class Train:
    """Shafts are counted from the main one, and the last has the flywheel. `torque` and `speed` are that one's."""

    shaft: MainShaft
    loads: MechanismLoads
    fatigue: MainShaftFatigue
    split: Split
    stages: tuple[RatedPair, ...]
    supports: tuple[PlainSupport, ...]
    torque: Expr
    speed: Expr
    centred_wall: float = 0.0
    """The likely thickness of an open frame's sides, which stand at the middles of the main bearings."""

    @property
    def gearing(self) -> Drive[Stage]:
        """The gear pairs as a drive, from the flywheel's shaft to the main one."""
        return Drive.in_series(reversed(self.stages))

    @property
    def ratio(self) -> float:
        """The turns of the flywheel's shaft for one of the main shaft."""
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
        main = self.supports[0]
        inner = self.span / 2 + main.proud + (casing_margin(self.inner_wheel) if self.inner_wheel else 0) + 12
        if self.centred_wall:
            inner = max(inner, self.span / 2 + (main.length - self.centred_wall) / 2)
        return DriveRoom(round_up(max(self.inner_wheel, self.flank, self.shaft.sweep + 20), 10), round_up(inner, 5))


@dataclass(frozen=True)
class _Gears:
    """The pairs and every shaft's bearings, with the torque and the speed of the last shaft."""

    stages: tuple[RatedPair, ...]
    supports: tuple[PlainSupport, ...]
    last: StageDuty


def size_train(record: Record, mechanism: Mechanism, flywheel_journal: float) -> Train:
    """Size the main shaft and its gears. The flywheel's shaft is no thinner than `flywheel_journal`."""
    duty = mechanism.duty
    given = duty.design.main_journal
    record.heading("main_shaft")
    s = record.scope("main_shaft")
    usual = max(mechanism.least_journal(s).value, LEAST_JOURNAL)

    def attempt(size: float) -> Train:
        journal = (s.given if given else s.choose)("journal_diameter", "d_0", size, "mm")
        shaft = mechanism.main_shaft(s, journal)
        loads = mechanism.loads(record, shaft)
        record.heading("press_drive")
        split = split_ratio(record, duty, loads.torque, geared=shaft.form == ECCENTRIC_GEAR)
        gears = _size_gears(record, mechanism, shaft, loads.torque, split=split, flywheel_journal=flywheel_journal)
        record.heading("main_shaft_strength")
        wheel = None
        if gears.stages:
            gear = gears.stages[0].pair.wheel
            wheel = variable("R_w", gear.tooth.pitch_diameter / 2, "mm"), variable("b_1", gear.width, "mm")
        end = wheel_spline(size) if gears.stages or duty.design.brake_kind == "combined" else clutch_spline(size)
        if not gears.stages and flywheel_journal:
            s.check("flywheel_seat", journal, ">=", variable("d_min", flywheel_journal, "mm"))
        share = loads.share_at(loads.angle)
        fatigue = check_fatigue(s, duty, shaft, end=end, wheel=wheel, arm=loads.arm, share=share)
        if gears.stages and shaft.form != ECCENTRIC_GEAR:
            check_splines(s, end, loads.torque, gears.stages[0].pair.pinion.width - 1)
        _check_journals(s, shaft, duty.force if share == 1 else variable("k_A", share) * duty.force)
        return Train(
            shaft=shaft,
            loads=loads,
            fatigue=fatigue,
            split=split,
            stages=gears.stages,
            supports=gears.supports,
            torque=gears.last.load,
            speed=gears.last.speed,
            centred_wall=0 if duty.closed else 0.4 * duty.scale,
        )

    if given:
        if given > 2.5 * usual:
            raise DesignError(message("main_journal: at most {most:.0f} mm for this force", most=2.5 * usual))
        try:
            return attempt(given)
        except OutsideTable as error:
            raise DesignError(message("main_journal: {error}", error=error)) from None
    step = 5 if usual < 200 else 10 if usual < 400 else 20
    return s.search("journal_diameter", [round_up(usual, step) + step * index for index in range(SIZES_TRIED)], attempt)


def _check_journals(s: Scope, shaft: MainShaft, force: Expr) -> None:
    length = variable("l_b", axle_bush_length(shaft), "mm") if shaft.form == ECCENTRIC_GEAR else shaft.journal_length
    if shaft.fillet:
        length = length - variable("r", shaft.fillet, "mm")
    check_pressure(s, "journal_pressure", force, 2 * shaft.journal * length, allowed=JOURNAL_PRESSURE)


def _size_gears(
    record: Record, mechanism: Mechanism, shaft: MainShaft, torque: Expr, *, split: Split, flywheel_journal: float
) -> _Gears:
    """Size each pair and then its pinion's shaft, from the main shaft back to the flywheel's."""
    stages: list[RatedPair] = []
    supports = [main_support(shaft)]
    duty = StageDuty(torque, mechanism.duty.speed)
    for number, ratio in enumerate(split.ratios, 1):
        record.heading("slow_pair" if number == 1 else "fast_pair", 2)
        twin = number == 1 and shaft.form == ECCENTRIC_GEAR
        has_flywheel = number == len(split.ratios)
        journal = 1.3 * least_diameter(duty.load / (ratio * PAIR_EFFICIENCY.value)).value  # a first guess
        root = (max(journal, flywheel_journal) if has_flywheel else journal) + 12
        next_boss_radius = (1.1 if twin else 0.85) * root
        apart = supports[-1].boss / 2 + next_boss_radius + 60
        if number == 1:
            apart = max(apart + tie_rod_room(mechanism.duty), mechanism.reach_back(shaft) + root)
        plan = PairByModule(
            scopes=MeshScopes.numbered(record, number, from_load=True),
            ratio=lift(ratio),
            efficiency=PAIR_EFFICIENCY,
            twin=twin,
            least_centre_distance=apart,
            shaft_diameter=root,
            load_fields=TORQUE_FIELDS,
            width_in_modules=12 if mechanism.duty.closed else 10,
        )
        stages.append(plan.size(duty))
        record.heading("countershaft", 2, n=roman(number + 1))
        counter = size_countershaft(record, number + 1, stages[-1], duty, flywheel_journal if has_flywheel else None)
        if number > 1:
            carrier = record.scope(f"shaft{number}", roman(number), "countershaft")
            check_splines(carrier, wheel_spline(supports[-1].journal), duty.load, stages[-1].pair.pinion.width - 1)
        supports.append(counter.support)
        duty = counter.duty
    return _Gears(tuple(stages), tuple(supports), duty)
