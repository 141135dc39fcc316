"""What is asked of a reducer."""

from dataclasses import dataclass

from mechdraft.calc.elements.shaft.steps import Retainer
from mechdraft.calc.stages.coupling import input_end_load, misalignment_force, output_end_load
from mechdraft.record.formula import Expr
from mechdraft.record.record import Scope

MOST_FOR_ONE_STAGE = 6.3
MOST_STAGES = 2
"""That a ratio within the design file's limits takes."""


@dataclass(frozen=True, kw_only=True)
class ReducerDuty:
    """`input_load` and `output_load` are the overhung forces on the ends, where the standard's are not to be taken.

    `input_end_length` is the least that the hub on the input shaft needs.
    """

    output_torque: Expr
    input_speed: Expr
    ratio: Expr
    life: Expr
    overload: Expr
    stages: int | None = None
    helix: float = 12.0
    steels: str = "improved"
    input_load: Expr | None = None
    output_load: Expr | None = None
    input_end_length: float = 0.0
    input_retainer: Retainer = ""
    output_retainer: Retainer = ""

    @property
    def stage_count(self) -> int:
        """The given count, or else the fewest stages that give the ratio."""
        return self.stages or (1 if self.ratio.value <= MOST_FOR_ONE_STAGE else MOST_STAGES)

    def overhung_force(self, s: Scope, end: str, torque: Expr) -> Expr:
        """Record and return the force in the middle of the "input" or the "output" end, which carries this torque."""
        if given := self.input_load if end == "input" else self.output_load:
            return s.let("coupling_force", "F_c", given, "N")
        factor = input_end_load(torque.value) if end == "input" else output_end_load(self.stage_count)
        return misalignment_force(s, torque, factor)


@dataclass(frozen=True)
class StageNeeds:
    """What the shafts and bearings ask of a pair: its least centre distance, pinion's root circle and wheel's width."""

    distance: float = 0.0
    root: float = 0.0
    width: float = 0.0


@dataclass(frozen=True)
class ReducerNeeds:
    """What one round of sizing asks of the next. `boss` is the least depth of the bearings' bosses.

    The bolts are the least diameters that carry their loads.
    """

    stages: tuple[StageNeeds, ...]
    boss: float = 0.0
    foot_bolt: float = 0.0
    tie_bolt: float = 0.0
