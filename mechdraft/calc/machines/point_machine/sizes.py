"""All that a point machine's calculation settles, and the drive and the reducer's housing that follow from it."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from mechdraft.calc.drive.layout import Drive, DriveShaft, Link, shaft_axes, turning_members
from mechdraft.calc.elements.bolted_joint import in_class_for
from mechdraft.calc.elements.gears.geometry import Pair
from mechdraft.calc.elements.housing import BearingBores, Cavity, HousingPlan, spot_face
from mechdraft.calc.elements.pedestal import BOLT, PedestalPlan
from mechdraft.calc.elements.shaft.in_bearings import ShaftInBearings
from mechdraft.calc.machines.point_machine.clutch_shaft import ClutchShaft
from mechdraft.calc.machines.point_machine.gate import PEDESTAL_EAR, PEDESTAL_WALL, Gate
from mechdraft.calc.machines.point_machine.gearing import PointMachineGearing
from mechdraft.calc.machines.point_machine.input_shaft import InputShaft
from mechdraft.calc.machines.point_machine.intermediate_shaft import IntermediateShaft
from mechdraft.calc.machines.point_machine.kinematics import Kinematics
from mechdraft.calc.machines.point_machine.main_shaft import MainShaftWithDog
from mechdraft.calc.stages.rack.by_width import ShortRackStage
from mechdraft.calc.stages.stage import Stage
from mechdraft.language import roman
from mechdraft.params.point_machine import PointMachine
from mechdraft.record.formula import round_half_up, round_up
from mechdraft.standards.fasteners import Bolt, bolt
from mechdraft.standards.motors import Motor

COVER_RIDGE = 3.0
"""How far a bearing cover's ridge stands in its groove."""
BOSS_WALL = 6.0
GEAR_GAP = 8.0
"""From a wheel's tips to a wall."""
FLANGE, LEAST_PAD = 13, 5
"""The thickness of the flanges at the split, and the least by which they thicken along the bearings."""
TIE_BOLT, SLIM_TIE_BOLT = bolt(8), bolt(6)
"""The bolts of the split. The slim one is for a reducer whose bores stand too close for the other."""
LEAST_FOOT_BOLT = bolt(8)
GUIDE_BOLT = bolt(10)
GROOVE_WALL = 2.0
"""The metal from a bolt's hole to a cover's groove."""


@dataclass(frozen=True, kw_only=True)
class PointMachineSizes:
    """`first`, `second`, `third` and `main` are shafts I to IV. Shaft `n` of its `drive` is shaft n of the sheets."""

    design: PointMachine
    gearing: PointMachineGearing
    first: InputShaft
    second: IntermediateShaft
    third: ClutchShaft
    main: MainShaftWithDog
    gate: Gate
    foot_bolt: Bolt = LEAST_FOOT_BOLT
    """Of the reducer."""
    guide_bolt: Bolt = GUIDE_BOLT
    tie_preload: float = 0.0
    pedestal_preload: float = 0.0
    """These set the classes of bolts that have no room to grow."""

    @property
    def kinematics(self) -> Kinematics:
        """The speeds and torques."""
        return self.gearing.kinematics

    @property
    def motor(self) -> Motor:
        """The motor that was chosen for the duty."""
        return self.kinematics.motor

    @property
    def pairs(self) -> list[Pair]:
        """The three spur pairs, from the fast one on."""
        return [stage.pair for stage in (self.gearing.fast, self.gearing.middle, self.gearing.slow)]

    @property
    def rack(self) -> ShortRackStage:
        """Pinion 7 on the gate."""
        return self.gearing.rack

    @property
    def motor_shoulder(self) -> float:
        """Where the motor's shaft leaves it."""
        return self.first.start - self.first.coupling.gap - self.motor.mounting.shaft_length

    @cached_property
    def drive(self) -> Drive[Stage]:
        """The stages from the motor to the gate. Each stands where its pinion is."""
        coupling = self.first.coupling
        shafts: tuple[ShaftInBearings, ...] = (self.first, self.second, self.third, self.main)
        loose = (self.gearing.middle, self.gearing.slow)  # their wheels drive through the clutch and the dog
        links = [
            replace(link, at=shaft.middle_of(shaft.steps.pinion), loose=link.stage in loose)
            for link, shaft in zip(self.gearing.links, shafts, strict=True)
        ]
        motor_shaft = DriveShaft("", ((self.motor_shoulder, self.first.start - coupling.gap),))
        return Drive(
            (Link(coupling, self.first.start - coupling.gap / 2), *links),
            (motor_shaft, *(DriveShaft.of(roman(number), shaft) for number, shaft in enumerate(shafts, 1))),
        )

    @cached_property
    def housing(self) -> HousingPlan:
        """The plan of the reducer's housing, round the fast and the middle pair."""
        enclosed = Drive.in_series((self.gearing.fast, self.gearing.middle))
        least_left = self.first.bearing.outside / 2 + BOSS_WALL
        cavity = Cavity.around(turning_members(enclosed), GEAR_GAP, least_left=least_left)
        seats = []
        for axis, (front, back) in zip(
            shaft_axes(enclosed), (self.first.supports, self.second.supports[::-1], self.third.supports), strict=True
        ):
            boss = max(front.bearing.outside, back.bearing.outside) / 2 + COVER_RIDGE + BOSS_WALL
            seats.append(BearingBores(axis.origin[0], front.bearing.outside, back.bearing.outside, boss))
        grooves = [(a.x + a.boss - BOSS_WALL, b.x - b.boss + BOSS_WALL) for a, b in pairwise(seats)]
        between = tuple(round_half_up(left + right) / 2 for left, right in grooves)
        narrowest = min(right - left for left, right in grooves)
        tie = TIE_BOLT if narrowest >= TIE_BOLT.clearance + 2 * GROOVE_WALL else SLIM_TIE_BOLT
        # The pad is so high that the bosses have curved away from the heads of the bolts between them.
        beside_heads = [(seat.boss, abs(x - seat.x) - spot_face(tie) / 2) for x in between for seat in seats]
        pad = max(FLANGE + LEAST_PAD, *(math.sqrt(max(boss**2 - at**2, 0)) for boss, at in beside_heads))
        return HousingPlan(
            seats=tuple(seats),
            left=cavity.left,
            right=cavity.right,
            depth=cavity.headroom,
            headroom=cavity.headroom,
            width=self.second.inner_width,
            boss=self.third.boss,
            wall=7,
            flange=FLANGE,
            pad=round_up(pad),
            foot=12,
            bolt=in_class_for(tie, self.tie_preload),
            foot_bolt=self.foot_bolt,
            dowel=6,
            proud=2,
            between_bores=between,
        )

    @property
    def pedestal(self) -> PedestalPlan:
        """A pedestal of the main shaft. Its sole is the lowest of all; wheel 6 may dip below it."""
        needs = (
            self.rack.axis_to_tips + self.gate.height + 16,
            self.gearing.slow.pair.wheel.tooth.tip_diameter / 2 - 2,
            self.main.bearing.outside / 2 + 26,
            self.main.dog.diameter / 2 + 4,
        )
        size = in_class_for(BOLT, self.pedestal_preload)
        return PedestalPlan(self.main.bearing, round_up(max(needs), 5), PEDESTAL_WALL, PEDESTAL_EAR, size)
