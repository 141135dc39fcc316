"""What closes a reducer and keeps its oil in: bearing covers, lip seals, plugs, and the oil itself."""

import math
from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.standards.items import Bolt, bolt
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
    bore: float
    screw: Bolt
    screws: int
    flange: float

    @property
    def circle(self) -> float:
        return self.bore + math.ceil(2.5 * self.screw.diameter)

    @property
    def diameter(self) -> float:
        return self.circle + math.ceil(2.2 * self.screw.diameter)

    @property
    def thread_depth(self) -> float:
        return 2 * self.screw.diameter + 2


def bolted_cover(bore: float) -> BoltedCover:
    row = first(rows("bolted_covers", _CoverRow), lambda row: bore <= row.up_to, f"cover for a {bore:g} mm bore")
    return BoltedCover(bore, bolt(row.screw), row.screws, row.flange)


@dataclass(frozen=True)
class LipSeal:
    shaft: float
    outside: float
    width: float

    @property
    def designation(self) -> Phrase:
        return phrase("item.lip_seal", d=self.shaft, outside=self.outside, b=self.width)


def lip_seal(shaft: float) -> LipSeal:
    return first(rows("lip_seals", LipSeal), lambda row: row.shaft == shaft, f"lip seal for a {shaft:g} mm shaft")


@dataclass(frozen=True)
class Plug:
    name: str
    thread: float
    pitch: float
    length: float
    across_flats: float
    head: float
    boss: float


def plug(name: str) -> Plug:
    return first(rows("plugs", Plug), lambda row: row.name == name, name)


@dataclass(frozen=True)
class _Oil:
    stress: float
    speed: float
    grade: float


def gear_oil(contact_stress: float, speed: float) -> Phrase:
    oil = first(rows("gear_oils", _Oil), lambda row: contact_stress <= row.stress and speed <= row.speed, "such oil")
    return phrase("item.oil", grade=oil.grade)
