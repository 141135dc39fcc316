"""A stepped shaft on two rolling bearings, and its checks from the reactions to the bearings' life."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from mechdraft.calc.elements.bearing import BearingDuty, SupportLoads, check_bearing, check_supports, reaction_offset
from mechdraft.calc.elements.shaft.beam import Beam, LoadCase, resultant, solve
from mechdraft.calc.elements.shaft.deflection import check_stiffness
from mechdraft.calc.elements.shaft.fatigue import check_fatigue
from mechdraft.calc.elements.shaft.static_strength import allowable_static, check_static, greatest_stress
from mechdraft.calc.elements.shaft.steps import ShaftStep, span_of, starts
from mechdraft.record.formula import Expr, most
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
    thrust_at: float | None = None
    """Where a thrust bearing of its own holds it. Without one, the support that the thrust presses towards does."""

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
    """What a shaft carries. It has a load case for each direction of running in which its loads differ.

    `overload` is the peak load over the running one. Its bearings run in oil unless they are `greased`.
    """

    torque: Expr
    speed: Expr
    life: Expr
    cases: Sequence[LoadCase]
    overload: Expr
    greased: bool = False

    @property
    def on_bearings(self) -> BearingDuty:
        """What its bearings' checks need."""
        return BearingDuty(self.speed, self.life, self.overload, self.greased)


BearingCheck = Callable[[Scope, ShaftInBearings, ShaftDuty, Sequence[SupportLoads]], None]
"""It is given the supports' loads in each direction of running, those on the record first."""


def check_both_supports(s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, cases: Sequence[SupportLoads]) -> None:
    """Check the bearings under their radial loads and, unless it has a bearing of its own, the thrust."""
    rated = []
    for support in shaft.supports:
        bearing = support.bearing
        if support.paired:
            s.record.note("bearing_pair", factor=PAIR_RATING)
            bearing = replace(bearing, dynamic=round(PAIR_RATING * bearing.dynamic), static=2 * bearing.static)
        rated.append(bearing)
    check_supports(s, rated, cases, duty.on_bearings)


def check_larger_reaction(
    s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, cases: Sequence[SupportLoads], shielded: bool = False
) -> None:
    """Check two like ball bearings under the largest radial load that either takes in any direction of running."""
    load = most(*cases[0].radial)
    if len(cases) > 1:
        largest = max(each.value for case in cases[1:] for each in case.radial)
        reverse = s.reported_if(largest > load.value).take("reverse_reaction", "R_rev", largest, "N")
        load = reverse if largest > load.value else load
    check_bearing(s, shaft.supports[0].bearing, load, duty.on_bearings, shielded)


@dataclass(frozen=True)
class ShaftMethod:
    """How a textbook checks a shaft's strength.

    Its stress is held to an `allowable_stress` or, without one, the peak load must stay clear of the `steel`'s yield.
    With a `steel`, fatigue is checked too.
    """

    allowable_stress: Expr | None = None
    steel: ShaftSteel | None = None
    bearings_heading: str = "shaft_bearings"
    check_bearings: BearingCheck = check_both_supports

    def allowable(self, s: Scope, overload: Expr) -> Expr:
        """Return the allowable equivalent stress, which is recorded if it follows from the steel."""
        if self.allowable_stress:
            return self.allowable_stress
        assert self.steel
        return allowable_static(s, self.steel, overload)


def check_shaft(s: Scope, shaft: ShaftInBearings, duty: ShaftDuty, method: ShaftMethod) -> list[SupportLoads]:
    """Record the checks of a shaft and its bearings, and return the supports' loads in each direction of running.

    Each check takes the direction that is worst for it. The static one comes under the caller's heading.
    """
    first, second = shaft.supports
    supports = first.position, second.position
    beams = [
        Beam(shaft.steps, supports, case.loads, duty.torque, shaft.twisted, shaft.thrust_at) for case in duty.cases
    ]
    if len(beams) > 1:
        beams.sort(key=greatest_stress, reverse=True)
    radial = check_static(s, beams[0], method.allowable(s, duty.overload))
    if method.steel:
        s.record.heading("shaft_fatigue", 2)
        check_fatigue(s, beams, method.steel)
    s.record.heading("shaft_stiffness", 2)
    check_stiffness(s, beams, [support.bearing.kind for support in shaft.supports], duty.speed)
    s.record.heading(method.bearings_heading, 2)
    cases = [SupportLoads(radial, _thrust(beams[0]))]
    for beam in beams[1:]:
        (at_a, at_b), _ = solve(Record().scope("shaft"), beam)
        cases.append(SupportLoads((resultant(at_a), resultant(at_b)), _thrust(beam)))
    method.check_bearings(s, shaft, duty, cases)
    return cases


def _thrust(beam: Beam) -> Expr | None:
    """Return the thrust that the two supports carry."""
    return LoadCase(tuple(beam.loads)).thrust if beam.thrust_at is None else None
