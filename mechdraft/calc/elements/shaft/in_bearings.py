"""A stepped shaft on two rolling bearings, and its checks from the reactions to the bearings' life."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic, Literal, TypeVar

from mechdraft.calc.elements.bearing import check_bearing, check_supports, reaction_offset
from mechdraft.calc.elements.shaft.beam import Beam, LoadCase
from mechdraft.calc.elements.shaft.deflection import check_deflection
from mechdraft.calc.elements.shaft.fatigue import check_fatigue
from mechdraft.calc.elements.shaft.static_strength import allowable_static, check_static
from mechdraft.calc.elements.shaft.steps import ShaftStep, span_of, starts
from mechdraft.record.formula import Expr, most, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import Bearing
from mechdraft.standards.materials import ShaftSteel

PAIR_RATING = 1.714
"""Of two roller bearings side by side, over that of one: 2 to the power 7/9."""

Steps = TypeVar("Steps", bound=Sequence[ShaftStep], covariant=True)


@dataclass(frozen=True)
class Support:
    """A bearing, or a pair side by side, that reacts at `position` from the shaft's first end."""

    bearing: Bearing
    position: float
    paired: bool = False


@dataclass(frozen=True, kw_only=True)
class ShaftInBearings(Generic[Steps]):
    """The torque acts between the two positions of `twisted`. Positions are from the first step's free end.

    On its axis in the machine that end is at `start`, and the steps run along the axis (`way` 1) or against it (-1).
    """

    steps: Steps
    supports: tuple[Support, Support]
    twisted: tuple[float, float]
    start: float = 0.0
    way: int = 1

    @property
    def length(self) -> float:
        """From end to end."""
        return starts(self.steps)[-1]

    @property
    def end(self) -> float:
        """The place of its last end on the axis."""
        return self.place(self.length)

    @property
    def bearing_places(self) -> tuple[float, float]:
        """The middles of both supports on the axis. A single tapered bearing reacts inwards of its middle."""
        first, second = (0 if support.paired else reaction_offset(support.bearing) for support in self.supports)
        return self.place(self.supports[0].position - first), self.place(self.supports[1].position + second)

    def place(self, position: float) -> float:
        """Return where a position on the shaft lies on its axis."""
        return self.start + self.way * position

    def start_of(self, step: ShaftStep) -> float:
        """Return where one of its steps begins on the axis."""
        return self.place(span_of(self.steps, step)[0])

    def end_of(self, step: ShaftStep) -> float:
        """Return where one of its steps ends on the axis."""
        return self.place(span_of(self.steps, step)[1])

    def middle_of(self, step: ShaftStep) -> float:
        """Return the middle of one of its steps on the axis."""
        return (self.start_of(step) + self.end_of(step)) / 2


@dataclass(frozen=True)
class ShaftDuty:
    """What a shaft carries. It has a load case for each direction of running in which its loads differ."""

    torque: Expr
    speed: Expr
    life: Expr
    cases: Sequence[LoadCase]


@dataclass(frozen=True)
class Reactions:
    """The loads on supports A and B in the recorded case, and the largest radial one in any case."""

    radial: tuple[Expr, Expr]
    thrust: Expr | None
    largest: float


BearingCheck = Callable[[Scope, ShaftInBearings, ShaftDuty, Reactions], None]


def check_both_supports(s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, reactions: Reactions) -> None:
    """Check the bearings under their radial loads and the thrust."""
    rated = []
    for support in shaft.supports:
        bearing = support.bearing
        if support.paired:
            s.record.note("bearing_pair", factor=PAIR_RATING)
            bearing = replace(bearing, dynamic=round(PAIR_RATING * bearing.dynamic), static=2 * bearing.static)
        rated.append(bearing)
    check_supports(s, rated, reactions.radial, reactions.thrust, duty.speed, duty.life)


def check_larger_reaction(
    s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, reactions: Reactions, shielded: bool = False
) -> None:
    """Check two like ball bearings under the largest radial load that either takes in any direction of running."""
    load = most(*reactions.radial)
    if reactions.largest > load.value:
        load = s.take("reverse_reaction", "R_rev", reactions.largest, "N")
    check_bearing(s, shaft.supports[0].bearing, load, duty.speed, duty.life, shielded)


@dataclass(frozen=True)
class ShaftMethod:
    """How a textbook checks a shaft.

    With an `allowable_stress`, that alone judges the shaft. With a `steel` and an `overload`, the peak load must stay
    clear of yield, and fatigue and deflection are checked too. Of several load cases, the one that is recorded is the
    worst by the largest "reaction" or by the "stress".
    """

    allowable_stress: Expr | None = None
    steel: ShaftSteel | None = None
    overload: Expr | None = None
    worst_by: Literal["reaction", "stress"] = "reaction"
    bearings_heading: str = "shaft_bearings"
    check_bearings: BearingCheck = check_both_supports

    def allowable(self, s: Scope) -> Expr:
        """Return the allowable equivalent stress, which is recorded if it follows from the steel."""
        if self.allowable_stress:
            return self.allowable_stress
        assert self.steel and self.overload
        return allowable_static(s, self.steel, self.overload)


def check_shaft(s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, method: ShaftMethod) -> None:
    """Record the checks of a shaft and its bearings. The static check comes under the caller's heading."""
    case, largest = _worst_case(shaft, duty, method)
    beam = _beam(shaft, duty, case)
    radial = check_static(s, beam, method.allowable(s))
    if method.steel:
        s.record.heading("shaft_fatigue", 2)
        check_fatigue(s, beam, method.steel)
        s.record.heading("shaft_stiffness", 2)
        check_deflection(s, beam, [support.bearing.kind for support in shaft.supports])
    s.record.heading(method.bearings_heading, 2)
    method.check_bearings(s, shaft, duty, Reactions(radial, case.thrust, largest))


def _beam(shaft: ShaftInBearings, duty: ShaftDuty, case: LoadCase) -> Beam:
    first, second = shaft.supports
    return Beam(shaft.steps, (first.position, second.position), case.loads, duty.torque, shaft.twisted)


def _worst_case(shaft: ShaftInBearings, duty: ShaftDuty, method: ShaftMethod) -> tuple[LoadCase, float]:
    """Return the first of the worst cases and, where there are several, the largest reaction in any of them."""
    if len(duty.cases) == 1:
        return duty.cases[0], 0.0
    reactions, stresses = [], []
    for case in duty.cases:
        trial = Record().scope("shaft")
        radial = check_static(trial, _beam(shaft, duty, case), variable("[σ]", 1))
        reactions.append(max(load.value for load in radial))
        stresses.append(trial["equivalent_stress"].value)
    burdens = reactions if method.worst_by == "reaction" else stresses
    rounding = 1e-9 * max(burdens)
    worst = next(case for case, burden in zip(duty.cases, burdens, strict=True) if burden >= max(burdens) - rounding)
    return worst, max(reactions)
