"""What a batch and a sweep return."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any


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
    """One design of a sweep. `verdict` is "passed", "failed" or "refused"; `message` names the checks or the cause."""

    inputs: dict[str, Any]
    verdict: str
    message: str
    values: dict[str, float]


@dataclass(frozen=True)
class Sweep:
    """`best` is the point that passes with the least of the result that was to be least, if any passes."""

    points: list[SweepPoint]
    best: SweepPoint | None
