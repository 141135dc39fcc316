"""What a batch and a sweep return."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from mechdraft.language.messages import message


class Column(NamedTuple):
    """A field or a result in a table."""

    name: str
    label: str
    unit: str


def verdict_words(verdict: str) -> str:
    """Return the verdict of a row or of a point as a message."""
    verdicts = (
        *(message("passed"), message("failed"), message("refused")),
        *(message("bad input"), message("not built"), message("timed out")),
    )
    return verdicts[verdicts.index(verdict)]


@dataclass(frozen=True)
class BatchRow:
    """What came of one row.

    `number` is the row's in the spreadsheet. `verdict` is "passed", "failed" (a check), "bad input", "not built" (the
    files could not be made, or its process crashed) or "timed out". `values` are the key results.
    """

    number: int
    folder: Path
    verdict: str
    message: str
    values: dict[str, float]


@dataclass(frozen=True)
class SweepPoint:
    """One design of a sweep.

    `verdict` is "passed", "failed" or "refused"; `message` names the checks or the cause, or else gives the warnings.
    One that is not `modelled` cannot be built.
    """

    inputs: dict[str, Any]
    verdict: str
    message: str
    values: dict[str, float]
    modelled: bool = True


@dataclass(frozen=True)
class Sweep:
    """`best` is the point that passes with the least of the result `least`, if any passes; it is a modelled one if it
    can be. `units` are those of the points' values.
    """

    points: list[SweepPoint]
    best: SweepPoint | None
    least: str = ""
    units: dict[str, str] = field(default_factory=dict)
