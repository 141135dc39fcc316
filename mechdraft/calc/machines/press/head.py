"""The head of a frame, or its crown: the box that carries the shafts, as both frames have it."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.end_stop import EndStop
from mechdraft.calc.machines.press.frame_rules import casing_margin, plate
from mechdraft.calc.machines.press.mechanism import SizedMechanism
from mechdraft.calc.machines.press.slide import Counterbalance, bolt_for
from mechdraft.calc.machines.press.supports import PROUD, PlainSupport
from mechdraft.calc.machines.press.train import Train
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import head_room
from mechdraft.shapes.prisms import corners_of
from mechdraft.standards.fasteners import Bolt

GUARD_GAP = 16.0
"""From a guard's back plate to the wheels."""


@dataclass(frozen=True)
class Head:
    """`face` is the height of the slide's face at the bottom, `outer` is from the middle to the frame's outer faces,
    and `above` and `below` are from the shafts' level. Its plates are `wall` thick.
    """

    train: Train
    works: SizedMechanism
    balance: Counterbalance
    face: float
    outer: float
    wall: float
    above: float
    below: float

    @property
    def axis(self) -> complex:
        return self.works.shaft + self.face * 1j

    @property
    def shafts(self) -> list[tuple[complex, PlainSupport]]:
        return [(self.axis + x, support) for x, support in zip(self.train.stations, self.train.supports, strict=True)]

    @property
    def top(self) -> float:
        return round_up(self.axis.imag + self.above, 5)

    @property
    def bottom(self) -> float:
        return round_up(self.axis.imag - self.below, 1)

    @property
    def deck(self) -> float:
        """The top plate's thickness."""
        return plate(max(0.6 * self.wall, 20))

    @property
    def inside(self) -> float:
        """From the middle to the main bosses."""
        return self.train.span / 2 + PROUD

    @property
    def hollow(self) -> float:
        """From the middle to the inner walls."""
        return max(self.inside, self.works.hollow) + 10

    @property
    def loaded(self) -> float:
        """From the middle to where the force comes into the head."""
        if self.works.seats:
            return self.works.seats[0].inside + self.works.seats[0].diameter / 3
        return self.inside + self.train.supports[0].length / 3

    @property
    def outside(self) -> float:
        """From the middle to the outer ends of the bosses that have flanges on them."""
        longest = max(support.length for support in self.train.supports if support.flanged)
        return round_up(max(self.inside + longest, self.outer + 10), 5)

    @property
    def wheels(self) -> float:
        """From the middle to where the wheels outside the frame begin."""
        pins = (PlainSupport(seat.diameter, seat.diameter) for seat in self.works.seats)
        flanged = max(s.flange + head_room(s.bolt) for s in (*self.train.supports, *pins) if s.flanged)
        stops = (EndStop(s.journal).length + 15 for s in self.train.supports[:-1] if not s.flanged)
        return round_up(
            max(self.outside + flanged + 3, self.outer + max(stops, default=20)) + GUARD_GAP + self.sheet, 5
        )

    def bush_end(self, shaft: int) -> float:
        """From the middle to the outer ends of a shaft's bushes, where these are straight in the frame.

        Those of an intermediate shaft leave room for its end washer behind the belts' guard.
        """
        last = shaft == len(self.train.stages)
        return self.wheels if last else self.guards - EndStop(self.train.supports[shaft].journal).length - 4

    @property
    def sheet(self) -> float:
        """The thickness of the guards' back plates."""
        return 6.0 if self.train.supports[0].journal < 200 else 8.0 if self.train.supports[0].journal < 350 else 10.0

    @property
    def guards(self) -> float:
        """From the middle to the posts' ends, on which those plates lie."""
        return self.wheels - GUARD_GAP - self.sheet

    @property
    def post_bolt(self) -> Bolt:
        return bolt_for(min(self.train.supports[0].journal, 300), 0.05)

    def posts(self, shaft: int) -> tuple[complex, ...]:
        """Four, round a shaft's boss."""
        at, support = self.shafts[shaft]
        half = round_up((support.boss / 2 + 1.5 * self.post_bolt.diameter + 12) / 2**0.5, 5)
        return corners_of(half, half, at)

    @property
    def outer_stages(self) -> list[int]:
        """The indices of the gear pairs that are outside the frame."""
        return [index for index, stage in enumerate(self.train.stages) if not stage.twin]

    @property
    def casing(self) -> float:
        """Half the length of the casing round an eccentric gear, or 0."""
        radius = self.train.inner_wheel
        return radius and max(radius, self.works.slide.lugs + self.balance.flange / 2 + abs(self.axis.real))

    @property
    def pan(self) -> bool:
        """Whether that gear reaches below the head."""
        return self.below < self.train.inner_wheel

    @property
    def taken(self) -> float:
        """How far in front of the slide's axis and behind it the top is taken by the cylinders and that casing."""
        slide = self.works.slide
        cylinders = slide.lugs + max(self.balance.flange / 2 + 10, slide.rod + self.wall)
        casing = self.casing and self.casing + abs(self.axis.real) + max(
            casing_margin(self.train.inner_wheel), self.wall + 10
        )
        pins = (abs((self.axis + seat.at).real) + 0.85 * seat.diameter + self.wall for seat in self.works.seats)
        return round_up(max(cylinders, casing, self.train.flank - self.axis.real, *pins), 10)

    @property
    def least_back(self) -> float:
        at, support = self.shafts[-1]
        return round_up(max(self.taken, at.real + support.boss / 2 + self.wall + 45), 10)
