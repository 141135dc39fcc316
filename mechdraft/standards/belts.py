"""Classical V-belts and the grooves of their pulleys."""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
from mechdraft.standards.table import OutsideTable, first, read, rows

WEDGE_ANGLE = 40.0


@dataclass(frozen=True)
class Groove:
    """`above` and `below` are its depth on each side of the pitch line; `edge` is from a face to a groove's middle."""

    name: str
    above: float
    below: float
    pitch: float
    edge: float
    radius: float
    from_36: float
    from_38: float
    from_40: float

    def angle(self, diameter: float) -> float:
        """Return the groove's angle in degrees.

        A belt's wedge closes as it bends, so a smaller pulley's is narrower.
        """
        return 34.0 + 2 * sum(diameter >= least for least in (self.from_36, self.from_38, self.from_40))


@dataclass(frozen=True)
class BeltSection:
    """A section's sizes. `grip`, `bending` and `centrifugal` are the constants of the power that one belt carries."""

    name: str
    cyrillic: str
    pitch_width: float
    top_width: float
    height: float
    mass: float
    """In kg/m."""
    least_diameter: float
    grip: float
    bending: float
    centrifugal: float

    @property
    def groove(self) -> Groove:
        """The pulley groove that takes this section."""
        return first(
            rows("belt_grooves", Groove), lambda row: row.name == self.name, message("groove {name}", name=self.name)
        )

    @property
    def lengths(self) -> dict[float, float]:
        """The standard pitch lengths, each with its length factor."""
        row = first(
            read("belt_lengths"),
            lambda row: row["name"] == self.name,
            message("belt of section {name}", name=self.name),
        )
        return dict(zip(_numbers(row["lengths"]), _numbers(row["factors"]), strict=True))

    def designation(self, length: float) -> Phrase:
        """Return the name in a parts list of a belt of this pitch length."""
        return phrase("item.v_belt", latin=self.name, cyrillic=f"{self.name}({self.cyrillic})", length=length)


@cache
def _numbers(text: str) -> tuple[float, ...]:
    return tuple(map(float, text.split()))


def _series(name: str) -> tuple[float, ...]:
    return _numbers(first(read("belt_series"), lambda row: row["name"] == name, name)["values"])


def belt_sections() -> tuple[BeltSection, ...]:
    """Return the classical sections, from the smallest."""
    return rows("belt_sections", BeltSection)


def pulley_diameters(preferred: bool = True) -> list[float]:
    """Return the preferred pitch diameters in rising order; or else those with the sizes between them."""
    return sorted(_series("diameter") + (() if preferred else _series("between")))


def wrap_factor(angle: float) -> float:
    """Return the share of its power that a belt carries at this wrap, in degrees, between the table's rows."""
    for (low, at_low), (high, at_high) in pairwise(zip(_series("wrap"), _series("wrap_factor"), strict=True)):
        if low <= angle <= high:
            return round(at_low + (at_high - at_low) * (angle - low) / (high - low), 3)
    raise OutsideTable(
        message(
            "the tables hold no wrap factor for {angle:.0f} degrees; the least is {series:g}",
            angle=angle,
            series=_series("wrap")[0],
        )
    )


def count_factor(count: int) -> float:
    """Return the factor for uneven sharing among so many belts. Beyond the table its last value holds."""
    return _series("count_factor")[:count][-1]
