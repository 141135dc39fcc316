"""What is asked of a reducer."""

from dataclasses import dataclass

from mechdraft.calc.elements.shaft.steps import Retainer
from mechdraft.record.formula import Expr

MOST_FOR_ONE_STAGE = 6.3
MOST_STAGES = 2
"""That a ratio within the design file's limits takes."""


@dataclass(frozen=True, kw_only=True)
class ReducerDuty:
    """`input_load` is a belt's pull, and `input_end_length` the least that the hub on the input shaft needs."""

    output_torque: Expr
    input_speed: Expr
    ratio: Expr
    life: Expr
    overload: Expr
    stages: int | None = None
    helix: float = 12.0
    steels: str = "improved"
    input_load: Expr | None = None
    input_end_length: float = 0.0
    input_retainer: Retainer = ""
    output_retainer: Retainer = ""

    @property
    def stage_count(self) -> int:
        """The given count, or else the fewest stages that give the ratio."""
        return self.stages or (1 if self.ratio.value <= MOST_FOR_ONE_STAGE else MOST_STAGES)


@dataclass(frozen=True)
class StageNeeds:
    """What the shafts and bearings ask of a pair: its least centre distance, pinion's root circle and wheel's width."""

    distance: float = 0.0
    root: float = 0.0
    width: float = 0.0


@dataclass(frozen=True)
class ReducerNeeds:
    """What one round of sizing asks of the next. `boss` is the least depth of the bearings' bosses."""

    stages: tuple[StageNeeds, ...]
    boss: float = 0.0
