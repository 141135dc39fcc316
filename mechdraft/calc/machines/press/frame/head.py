"""The head of a frame, or its crown: the box that carries the shafts, as both frames have it."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.weld import PULSATING_SHEAR, WeldLoads, check_weld, round_circle
from mechdraft.calc.machines.press.counterbalance import Counterbalance
from mechdraft.calc.machines.press.drive.supports import PlainSupport
from mechdraft.calc.machines.press.drive.train import Train
from mechdraft.calc.machines.press.fasteners import EndStop, bolt_for
from mechdraft.calc.machines.press.frame.rules import ALLOWED_STRESS, WELDING_ROOM, casing_margin, plate
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.language import phrase
from mechdraft.record.formula import Expr, round_up
from mechdraft.record.record import Scope
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.shapes.box import Box
from mechdraft.shapes.prisms import corners_of
from mechdraft.standards.fasteners import Bolt, bolt

LID_BOLT = bolt(10)
NIPPLE_ROOM = 24.0
"""A boss stands out of the frame by so much, or more, for its grease nipple."""
GUARD_GAP = 16.0
"""From a guard's back plate to the wheels."""


def top_plate_for(wall: float) -> float:
    """Return the thickness of the top plate of a head with these walls."""
    return plate(max(0.45 * wall, 20))


@dataclass(frozen=True)
class Head:
    """The box that carries the shafts. Its plates are `wall` thick, and its outer faces `half_width` from the middle.

    `slide_face` is the height of the slide's face at the bottom. `height_above` and `depth_below` are from the shafts'
    level.
    """

    train: Train
    mechanism: SizedMechanism
    counterbalance: Counterbalance
    slide_face: float
    half_width: float
    wall: float
    height_above: float
    depth_below: float

    @property
    def axis(self) -> complex:
        """The main shaft's axis, as x + iz."""
        return self.mechanism.shaft_axis + self.slide_face * 1j

    @property
    def shafts(self) -> list[tuple[complex, PlainSupport]]:
        """The axis and the bearings of each shaft, from the main one on."""
        return [(self.axis + x, support) for x, support in zip(self.train.stations, self.train.supports, strict=True)]

    def shaft_centre(self, number: int) -> complex:
        """Return the axis of a shaft, counted from 0 for the main one, as x + iz."""
        return self.axis + self.train.stations[number]

    @property
    def flywheel_shaft(self) -> int:
        """The number of the last shaft, which carries the flywheel, the clutch and the brake."""
        return len(self.train.stages)

    @property
    def flywheel_centre(self) -> complex:
        """The axis of that shaft, as x + iz."""
        return self.shaft_centre(self.flywheel_shaft)

    @property
    def top(self) -> float:
        """The level of the head's top."""
        return round_up(self.axis.imag + self.height_above, 5)

    @property
    def bottom(self) -> float:
        """The level of the head's underside."""
        return round_up(self.axis.imag - self.depth_below, 1)

    @property
    def top_plate(self) -> float:
        """The top plate's thickness."""
        return top_plate_for(self.wall)

    @property
    def cross_plate(self) -> float:
        """The thickness of the plates across the frame that carry little of the force."""
        return plate(max(0.35 * self.wall, 16))

    @property
    def weld(self) -> float:
        """The leg of the frame's welds."""
        return min(round(0.35 * self.wall + 4), 30)

    @property
    def boss_weld(self) -> float:
        """The leg of the welds round the bosses that take the force. Those of a pivot are small for it."""
        return min(round(0.75 * self.wall), 50) if self.mechanism.pivots or self.wall >= 100 else self.weld

    @property
    def boss_start(self) -> float:
        """The distance from the middle to the main bosses."""
        return self.train.span / 2 + self.train.supports[0].proud

    @property
    def inner_wall_start(self) -> float:
        """The distance from the middle to the inner walls."""
        return max(self.boss_start, self.mechanism.half_width) + 10

    @property
    def has_inner_walls(self) -> bool:
        """Whether the main bosses reach so far in that there is room to weld a second wall to each."""
        return self.inner_wall_start + self.wall + WELDING_ROOM <= self.half_width - self.wall

    @property
    def load_offset(self) -> float:
        """The distance from the middle to where the force comes into the head."""
        if self.mechanism.pivots:
            return self.mechanism.pivots[0].held_from + self.mechanism.pivots[0].diameter / 3
        return self.boss_start + self.train.supports[0].length / 3

    @property
    def boss_end(self) -> float:
        """The distance from the middle to the outer ends of the bosses that have flanges on them."""
        longest = max(support.length for support in self.train.supports if support.flanged)
        return round_up(max(self.train.span / 2 + longest, self.half_width + NIPPLE_ROOM), 5)

    @property
    def wheels_start(self) -> float:
        """The distance from the middle to where the wheels outside the frame begin."""
        pins = (PlainSupport(journal=seat.diameter, length=seat.diameter) for seat in self.mechanism.pivots)
        flanged = max(s.flange + head_room(s.bolt) for s in (*self.train.supports, *pins) if s.flanged)
        stops = (EndStop(s.journal).length + 4 for s in self.train.supports[:-1] if not s.flanged)
        return round_up(
            max(self.boss_end + flanged + 3, self.half_width + max(stops, default=0) + NIPPLE_ROOM + 6)
            + GUARD_GAP
            + self.guard_sheet,
            5,
        )

    def bush_end(self, shaft: int) -> float:
        """Return the distance from the middle to the outer ends of a shaft's bushes that sit straight in the frame.

        Those of an intermediate shaft leave room for its end washer behind the belts' guard.
        """
        if shaft == self.flywheel_shaft:
            return self.wheels_start
        return self.guards_start - EndStop(self.train.supports[shaft].journal).length - 4

    @property
    def guard_sheet(self) -> float:
        """The thickness of the guards' back plates."""
        journal = self.train.supports[0].journal
        return 6.0 if journal < 200 else 8.0 if journal < 350 else 10.0

    @property
    def guards_start(self) -> float:
        """The distance from the middle to the posts' ends, on which those plates lie."""
        return self.wheels_start - GUARD_GAP - self.guard_sheet

    @property
    def post_bolt(self) -> Bolt:
        """The bolt that holds a back plate on a post."""
        return bolt_for(min(self.train.supports[0].journal, 300), 0.05)

    def posts(self, shaft: int, upright: bool = False) -> tuple[complex, ...]:
        """Return the four posts round a shaft's boss, as x + iz: at its corners, or on its axes if `upright`."""
        at, support = self.shafts[shaft]
        radius = support.boss / 2 + 1.5 * self.post_bolt.diameter + 12
        if upright:
            return tuple(at + way * round_up(radius + 10, 5) for way in (1, 1j, -1, -1j))
        return corners_of(round_up(radius / 2**0.5, 5), round_up(radius / 2**0.5, 5), at)

    def pinion_span(self, stage: int) -> tuple[float, float]:
        """Return how far from the middle the pinion of a pair outside the frame begins and ends."""
        start = self.wheels_start
        for index in self.outer_stages:
            end = start + self.train.stages[index].pair.pinion.width
            if index == stage:
                return start, end
            start = end + EndStop(self.train.supports[index].journal).length + 5
        raise ValueError(stage)

    @property
    def gears_end(self) -> float:
        """The distance from the middle to where the room for those pairs ends."""
        if not self.outer_stages:
            return self.wheels_start
        last = self.outer_stages[-1]
        return round_up(self.pinion_span(last)[1] + EndStop(self.train.supports[last].journal).length + 5, 5)

    @property
    def outer_stages(self) -> list[int]:
        """The indices of the gear pairs that are outside the frame."""
        return [index for index, stage in enumerate(self.train.stages) if not stage.twin]

    @property
    def casing_half_length(self) -> float:
        """Half the length of the casing round an eccentric gear, or 0."""
        radius = self.train.inner_wheel
        if not radius:
            return 0.0
        return max(
            radius, self.mechanism.slide.lug_reach + self.counterbalance.flange_diameter / 2 + abs(self.axis.real)
        )

    @property
    def cylinder_beam(self) -> float:
        """The thickness of the plates that carry the counterbalance's cylinders across that casing, or 0."""
        balance = self.counterbalance
        moment = balance.pressure * math.pi / 4 * balance.bore**2 * (self.boss_start + 10) / 2
        width = balance.flange_diameter - self.mechanism.slide.rod_diameter - 10
        return plate(math.sqrt(6 * moment / (width * ALLOWED_STRESS.value))) if self.casing_half_length else 0

    @property
    def has_oil_pan(self) -> bool:
        """Whether that gear reaches below the head."""
        return self.depth_below < self.train.inner_wheel

    @property
    def roof_opening(self) -> Box:
        """The opening in the top plate, in plan, through which the links' caps are put on and bolted."""
        mechanism = self.mechanism
        reach = mechanism.slide.lug_reach + mechanism.slide.rod_diameter / 2 + 5
        hung = [round_up(guide.x + guide.thickness) for guide in mechanism.guideways if guide.hung_half_width]
        back = round_up(max(reach, self.axis.real + mechanism.reach_back), 5)
        half = round_up(max([self.train.span / 2, *(pivot.held_from for pivot in mechanism.pivots)]), 5)
        return Box(max(hung, default=-round_up(reach, 5)), -half, back, half)

    @property
    def lid(self) -> Box:
        """The plate over that opening, in plan. The counterbalance's cylinders stand on it."""
        slide, radius = self.mechanism.slide, self.counterbalance.flange_diameter / 2
        cylinders = Box.around(slide.rod_centres).grown(round_up(radius + 1, 5))
        return Box.around([*cylinders.corners, *self.roof_opening.grown(3 * LID_BOLT.diameter).corners])

    @property
    def occupied_back(self) -> float:
        """How far behind the slide's axis the top is taken."""
        return max(self.occupied_reach, 0 if self.casing_half_length else self.lid.right + 5)

    @property
    def occupied_reach(self) -> float:
        """How far in front of the slide's axis and behind it the top is taken by the cylinders and that casing."""
        slide = self.mechanism.slide
        cylinders = slide.lug_reach + max(
            self.counterbalance.flange_diameter / 2 + 10,
            slide.rod_diameter + max(self.wall, 3 * LID_BOLT.diameter + 10),
        )
        casing = 0.0
        if self.casing_half_length:
            margin = max(casing_margin(self.train.inner_wheel), self.wall + 10)
            casing = self.casing_half_length + abs(self.axis.real) + margin
        pins = (abs((self.axis + seat.at).real) + 0.85 * seat.diameter + self.wall for seat in self.mechanism.pivots)
        return round_up(max(cylinders, casing, self.train.flank - self.axis.real, *pins), 10)

    @property
    def least_back(self) -> float:
        """The least X of the head's back."""
        at, support = self.shafts[-1]
        return round_up(max(self.occupied_back, at.real + support.boss / 2 + self.wall + 45), 10)


def check_boss_welds(s: Scope, head: Head, force: Expr) -> None:
    """Check the ring welds of a boss that takes half the force. Of two walls, the inner one takes three quarters."""
    pivots = [PlainSupport(journal=pivot.diameter, length=pivot.diameter) for pivot in head.mechanism.pivots]
    support, *_ = (*pivots, *head.train.supports)
    own = s.record.scope(f"{s.prefix}.boss", phrase("tag.main_boss"))
    shear = force.value / 2 * (0.75 if head.has_inner_walls else 1)
    check_weld(own, head.boss_weld, 2 * round_circle(support.boss), WeldLoads(shear=shear), PULSATING_SHEAR)
