"""What a calculation's record is made of."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from mechdraft.language import Phrase, Words, phrase
from mechdraft.record.formula import Expr

Origin = Literal["given", "assumed", "computed", "taken", "chosen", "pinned"]


@dataclass(frozen=True)
class Heading:
    """The title of a section of the report, or at `level` 2 of a part of one."""

    title: Phrase
    level: int = 1


@dataclass(frozen=True)
class Note:
    """A sentence of explanation."""

    text: Phrase


@dataclass(frozen=True)
class Step:
    """A named value.

    Its origin: given by the user; assumed by the method; computed from `formula`; taken from a table or by a rule of
    construction; chosen from a series, which the user may pin; or pinned.
    """

    name: str
    label: Phrase
    result: Expr
    origin: Origin
    formula: Expr | None = None
    source: str = ""
    reported: bool = True
    """False for a value that the results hold and the report does not need."""


@dataclass(frozen=True)
class Check:
    """A value held against its limit."""

    name: str
    label: Phrase
    value: Expr
    relation: Literal["<=", ">="]
    limit: Expr

    @property
    def passed(self) -> bool:
        """Whether the relation holds, but for rounding in the last digits."""
        excess = self.value.value - self.limit.value
        return (excess if self.relation == "<=" else -excess) <= 1e-9 * abs(self.limit.value)


@dataclass(frozen=True)
class Selection:
    """A standard part or a material. `option` is what pins it, where it can be pinned."""

    name: str
    label: Phrase
    item: Words
    option: str = ""


@dataclass(frozen=True)
class ShaftFigure:
    """A shaft's load scheme and diagrams. Positions are in mm from the left end, forces in N and moments in N*m.

    `forces` are (symbol, position, signed force) by plane, reactions included. A moment diagram is a broken line.
    """

    caption: Phrase
    steps: tuple[tuple[float, float], ...]
    """Length and diameter, from the left."""
    supports: tuple[tuple[str, float], ...]
    sections: tuple[tuple[str, float], ...]
    forces: Mapping[str, tuple[tuple[str, float, float], ...]]
    moments: Mapping[str, tuple[tuple[float, float], ...]]
    torque: tuple[float, float, float]
    """From, to and the torque between them."""


@dataclass(frozen=True)
class Curve:
    """Points x + iy. A curve with a label is in the legend."""

    points: tuple[complex, ...]
    label: Words = ""
    style: Literal["heavy", "thin", "dashed", "dotted", "filled"] = "heavy"


@dataclass(frozen=True)
class Panel:
    """Each axis is a symbol and a unit. `top` cuts off curves that run away upwards."""

    across: tuple[str, str]
    up: tuple[str, str]
    curves: tuple[Curve, ...]
    top: float | None = None


@dataclass(frozen=True)
class Plot:
    """Graphs, one under another."""

    name: str
    panels: tuple[Panel, ...]

    @property
    def caption(self) -> Phrase:
        """The words under the figure, which the catalogue holds by its name."""
        return phrase(f"plot.{self.name}")


Entry = Heading | Note | Step | Check | Selection | ShaftFigure | Plot
