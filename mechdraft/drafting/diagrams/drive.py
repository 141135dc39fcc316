"""A drive's kinematic diagram from its list of stages: the shafts are developed into one plane."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count

from mechdraft.calc.drive.layout import Drive, DriveShaft, Link
from mechdraft.calc.stages.stage import Stage
from mechdraft.drafting.diagrams.stages import Slideway, StageSetting, stage_symbols
from mechdraft.drafting.diagrams.symbols import (
    BearingSymbol,
    CentreDistance,
    MotorSymbol,
    PlacedSymbol,
    Scheme,
    ShaftSymbol,
    Symbol,
)
from mechdraft.shapes.vectors import Vec, Y, Z, inner

BEYOND_BEARING = 12


@dataclass(frozen=True)
class _Laid:
    """A shaft in the diagram: its origin, its turn from upright, and the side on which the next one is laid."""

    origin: complex
    turn: complex
    side: int

    def point(self, y: float) -> complex:
        return self.origin + self.turn * y * 1j


def kinematic_diagram(
    drive: Drive[Stage],
    extras: Mapping[int, Iterable[Symbol]],
    *,
    slideway: Slideway | None = None,
    side: int = 1,
    numbers: Iterable[int] | None = None,
) -> Scheme:
    """Return the diagram of a drive whose shafts are laid out.

    `extras` are the symbols of what is no stage, such as the motor, by the shaft about which they are drawn. The
    stages follow each other to one `side`, but one that is turned half round goes to the other, and so does the
    second branch of a fork. Gears take the
    `numbers` in the order of the stages; these count from 1 unless they are given.
    """
    if not drive.shafts:
        raise ValueError("the drive's shafts are not laid out")
    gear_numbers = iter(numbers or count(1))
    (x, y, _), (along_x, along_y, _) = drive.first_axis.origin, drive.first_axis.along
    in_plan = complex(along_x, along_y) or 1j
    laid = [_Laid(complex(x, y), in_plan / abs(in_plan) / 1j, side)]
    lengths = [_lengths(shaft) for shaft in drive.shafts]
    symbols: list[Symbol] = []
    dimensioned = []
    taken_sides: set[tuple[int, int]] = set()
    for link, driving, driven in drive.joints():
        mate_side = _side_of_mate(laid[driving], link)
        if (driving, mate_side) in taken_sides:
            mate_side = -mate_side
        taken_sides.add((driving, mate_side))
        laid.append(_developed(laid[driving], link, mate_side))
        own = stage_symbols(link.stage, StageSetting(link, mate_side, gear_numbers, slideway))
        for shaft, place, drawn in ((driving, link.at, own.driving), (driven, link.place("driven"), own.driven)):
            symbols += [PlacedSymbol(symbol, laid[shaft].point(place), laid[shaft].turn) for symbol in drawn]
            if own.shafts_end is not None:
                lengths[shaft] = _ended(lengths[shaft], place, own.shafts_end)
        if own.dimensioned:
            if not math.isclose(abs(inner(link.stage.output_axis.along, Y)), 1):
                raise ValueError("a developed diagram shows a centre distance only between parallel shafts")
            dimensioned.append((link, driving, driven))
    for index, each in enumerate(drive.shafts):
        own_extras = list(extras.get(index, ()))
        if any(isinstance(symbol, MotorSymbol) and symbol.way > 0 for symbol in own_extras):
            lengths[index][-1] = replace(lengths[index][-1], numeral_at_start=True)
        bearings = [BearingSymbol(place, kind) for place, kind in each.bearings]
        on_shaft = [*lengths[index], *bearings, *own_extras]
        symbols += [PlacedSymbol(symbol, laid[index].origin, laid[index].turn) for symbol in on_shaft]
    distances = []
    for link, driving, driven in dimensioned:
        ends = [(driving, link.at), (driven, link.place("driven"))]
        first, second = (laid[shaft].point(_measured_from(lengths[shaft], place)) for shaft, place in ends)
        distances.append(CentreDistance(first, second, laid[driving].turn * 1j))
    return Scheme(tuple(symbols), tuple(distances))


def _measured_from(lengths: Sequence[ShaftSymbol], member: float) -> float:
    """Return where an extension line leaves a shaft: at its free end or, if it is coupled there, at its member."""
    last = lengths[-1]
    return member if last.end_gap else last.end


def _side_of_mate(driving: _Laid, link: Link[Stage]) -> int:
    half_turn = math.isclose(math.cos(math.radians(link.turn)), -1)
    return -driving.side if half_turn else driving.side


def _developed(driving: _Laid, link: Link[Stage], side: int) -> _Laid:
    """Lay a stage's driven shaft into the plane. Crossed axes are seen along their common normal."""
    axis = link.stage.output_axis
    crossed = bool(inner(axis.along, Z))

    def flat(vector: Vec) -> complex:
        x, y, z = vector
        return complex(z, y) if crossed else complex(side * math.copysign(math.hypot(x, z), x), y)

    own_turn = flat(axis.along) / abs(flat(axis.along)) / 1j
    turn = driving.turn * own_turn
    member = driving.point(link.at) + driving.turn * flat(axis.origin)
    onwards = -1 if (flat(axis.across) / own_turn).real < 0 else 1
    return _Laid(member - turn * link.place("driven") * 1j, turn, onwards)


def _lengths(shaft: DriveShaft) -> list[ShaftSymbol]:
    """Return a shaft's lines. The last has the numeral, and runs on far enough to take its leader."""
    *others, (start, end) = shaft.spans
    end = max([end, *(place + BEYOND_BEARING for place, _ in shaft.bearings)])
    return [*(ShaftSymbol(*span) for span in others), ShaftSymbol(start, end, shaft.numeral)]


def _ended(lengths: Sequence[ShaftSymbol], place: float, gap: float) -> list[ShaftSymbol]:
    """Return a shaft's lines with the end that is nearer to a place brought to within a gap of it."""
    first, last = lengths[0], lengths[-1]
    if abs(place - first.start) < abs(place - last.end):
        return [replace(first, start=place, start_gap=gap), *lengths[1:]]
    return [*lengths[:-1], replace(last, end=place, end_gap=gap)]
