"""Each kind of stage in a kinematic diagram. A new kind registers a function here."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import singledispatch

from mechdraft.calc.drive.layout import Link
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.calc.stages.coupling import CouplingStage
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage
from mechdraft.calc.stages.gearmotor import GearmotorStage
from mechdraft.calc.stages.rack.stage import RackStage
from mechdraft.calc.stages.stage import Stage
from mechdraft.drafting.diagrams.symbols import (
    COUPLING_HALF,
    BeltSymbol,
    CouplingSymbol,
    RackSymbol,
    Symbol,
    WheelSymbol,
    WormSymbol,
)
from mechdraft.language import Words, phrase
from mechdraft.shapes.tooth import Gear


@dataclass(frozen=True)
class Slideway:
    """What a drive's rack is called, and how far from the pinion's shaft its guides stand."""

    text: Words
    reach: float


@dataclass(frozen=True)
class StageSetting:
    """A stage's place in the diagram: its link, the `side` of the driving shaft on which its mate is laid, and the
    numbers that its gears are to take.
    """

    link: Link[Stage]
    side: int
    numbers: Iterator[int]
    slideway: Slideway | None


@dataclass(frozen=True)
class StageSymbols:
    """The symbols on each shaft, about the middle of the member on it.

    Both shafts end so far from there on paper, if `shafts_end` is given. Parallel ones may have their centre
    distance `dimensioned`.
    """

    driving: Sequence[Symbol]
    driven: Sequence[Symbol] = ()
    shafts_end: float | None = None
    dimensioned: bool = False


@singledispatch
def stage_symbols(stage: Stage, setting: StageSetting) -> StageSymbols:
    """Return a stage's symbols."""
    raise TypeError(f"{type(stage).__name__} has no symbol")


def _gears(gear: Gear, number: int, rows: Sequence[float], loose: bool = False) -> list[Symbol]:
    """Return a gear in each row. The last has the caption, on a side that alternates along the drive."""
    tooth = gear.tooth
    text = phrase("scheme.gear", n=number, z=tooth.teeth, m=tooth.module)
    side = -1 if number % 2 else 1
    return [WheelSymbol(y, tooth.pitch_diameter, gear.width, loose, text if y == rows[-1] else "", side) for y in rows]


@stage_symbols.register
def _cylindrical(stage: CylindricalStage, setting: StageSetting) -> StageSymbols:
    pinions = _gears(stage.pair.pinion, next(setting.numbers), setting.link.rows)
    wheels = _gears(stage.pair.wheel, next(setting.numbers), setting.link.rows, setting.link.loose)
    return StageSymbols(pinions, wheels, dimensioned=True)


@stage_symbols.register
def _rack(stage: RackStage, setting: StageSetting) -> StageSymbols:
    assert setting.slideway
    pinion = _gears(stage.pinion, next(setting.numbers), setting.link.rows)
    text = phrase("scheme.numbered", n=next(setting.numbers), text=setting.slideway.text)
    rack = RackSymbol(stage.pinion.tooth.pitch_diameter, stage.pinion.width, setting.slideway.reach, text)
    return StageSymbols([*pinion, rack])


@stage_symbols.register
def _belts(stage: BeltStage, setting: StageSetting) -> StageSymbols:
    small, large = stage.diameters
    text = phrase("scheme.belts", d1=small, d2=large, z=stage.count)
    belts = BeltSymbol(setting.side * small / 2, setting.side * (stage.centre_distance - large / 2), text)
    width = stage.room("driven").width
    driven = WheelSymbol((width - stage.rim_width) / 2, large, width, setting.link.loose)
    return StageSymbols([WheelSymbol(0, small, stage.rim_width), belts], [driven])


@stage_symbols.register
def _coupling(stage: CouplingStage, setting: StageSetting) -> StageSymbols:
    return StageSymbols([CouplingSymbol(phrase("scheme.coupling"))], shafts_end=COUPLING_HALF)


@stage_symbols.register
def _gearmotor(stage: GearmotorStage, setting: StageSetting) -> StageSymbols:
    size = stage.gearmotor.box.size  # its centre distance; the maker does not give the wheel's sizes
    return StageSymbols([WormSymbol(size)], [WheelSymbol(0, 1.6 * size, 0.4 * size)])
