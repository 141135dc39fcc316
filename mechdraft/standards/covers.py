"""What closes a reducer and keeps its oil in: bearing covers, lip seals, plugs, and the oil itself."""

import math
from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
from mechdraft.standards.fasteners import Bolt, bolt
from mechdraft.standards.table import first, rows


@dataclass(frozen=True)
class _CoverRow:
    up_to: float
    screw: float
    screws: int
    flange: float


SHIMS = 1.5
"""The thickness of the pack under a cover."""


@dataclass(frozen=True)
class BoltedCover:
    """A bearing's cover that is screwed to the housing. `flange` is its thickness under the screws."""

    bore: float
    screw: Bolt
    screws: int
    flange: float

    @property
    def circle(self) -> float:
        """The diameter on which its screws stand."""
        return self.bore + math.ceil(2.5 * self.screw.diameter)

    @property
    def diameter(self) -> float:
        """The outside diameter of its flange."""
        return self.circle + math.ceil(2.2 * self.screw.diameter)

    @property
    def thread_depth(self) -> float:
        """The depth of its screws' threads in the housing."""
        return 2 * self.screw.diameter + 2


def bolted_cover(bore: float) -> BoltedCover:
    """Return the cover for a housing's bore, with as many screws as that size takes."""
    row = first(
        rows("bolted_covers", _CoverRow),
        lambda row: bore <= row.up_to,
        message("cover for a {bore:g} mm bore", bore=bore),
    )
    return BoltedCover(bore, bolt(row.screw), row.screws, row.flange)


@dataclass(frozen=True)
class LipSeal:
    """A rubber seal for a turning shaft, by the diameters of the shaft and of its seat."""

    shaft: float
    outside: float
    width: float

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by its three sizes."""
        return phrase("item.lip_seal", d=self.shaft, outside=self.outside, b=self.width)


def lip_seals() -> tuple[LipSeal, ...]:
    """Return all the seals, from the smallest."""
    return rows("lip_seals", LipSeal)


def lip_seal(shaft: float) -> LipSeal:
    """Return the seal for exactly this diameter of shaft."""
    return first(lip_seals(), lambda row: row.shaft == shaft, message("lip seal for a {shaft:g} mm shaft", shaft=shaft))


@dataclass(frozen=True)
class Plug:
    """A screwed plug in a housing's wall, and the diameter of the `boss` that it seats on."""

    name: str
    thread: float
    pitch: float
    length: float
    across_flats: float
    head: float
    boss: float


def plug(name: str) -> Plug:
    """Return a plug by its purpose, such as "breather"."""
    return first(rows("plugs", Plug), lambda row: row.name == name, name)


@dataclass(frozen=True)
class GreaseNipple:
    """A nipple's thread is `length` long. Above it stand its hexagon and its `ball`, to this `height`."""

    thread: float
    pitch: float
    length: float
    across_flats: float
    height: float
    ball: float


def grease_nipple() -> GreaseNipple:
    """Return the one size that is used."""
    return rows("grease_nipples", GreaseNipple)[0]


@dataclass(frozen=True)
class _Oil:
    stress: float
    speed: float
    grade: float


def gear_oil(contact_stress: float, speed: float) -> Phrase:
    """Return the oil for teeth at this contact stress in MPa and pitch line speed in m/s."""
    oil = first(
        rows("gear_oils", _Oil), lambda row: contact_stress <= row.stress and speed <= row.speed, message("such oil")
    )
    return phrase("item.oil", grade=oil.grade)
