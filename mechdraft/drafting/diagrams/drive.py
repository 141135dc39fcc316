"""A drive's kinematic diagram from its list of stages: the shafts are developed into one plane."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count

from mechdraft.calc.drive.layout import Drive, DriveShaft, Link
from mechdraft.calc.stages.stage import Stage
from mechdraft.drafting.diagrams.stages import Slideway, StageSetting, stage_symbols
from mechdraft.drafting.diagrams.symbols import BearingSymbol, PlacedSymbol, Scheme, ShaftSymbol, Symbol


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
    stages follow each other to one `side`, but one that is turned half round goes to the other. Gears take the
    `numbers` in the order of the stages; these count from 1 unless they are given.
    """
    gear_numbers = iter(numbers or count(1))
    (x, y, _), (along_x, along_y, _) = drive.first_axis.origin, drive.first_axis.along
    in_plan = complex(along_x, along_y) or 1j
    laid = [_Laid(complex(x, y), in_plan / abs(in_plan) / 1j, side)]
    spans = [list(shaft.spans) for shaft in drive.shafts]
    symbols: list[Symbol] = []
    distances = []
    for link, driving, driven in drive.joints():
        laid.append(_developed(laid[driving], link))
        own = stage_symbols(link.stage, StageSetting(link, laid[driven].side, gear_numbers, slideway))
        for shaft, place, drawn in ((driving, link.at, own.driving), (driven, link.place("driven"), own.driven)):
            symbols += [PlacedSymbol(symbol, laid[shaft].point(place), laid[shaft].turn) for symbol in drawn]
            if own.shafts_end is not None:
                spans[shaft] = _ended(spans[shaft], place, own.shafts_end)
        if own.dimensioned:
            beyond = min(spans[driving][-1][1] - link.at, spans[driven][-1][1] - link.place("driven"))
            distances.append((laid[driving].point(link.at + beyond), laid[driven].point(link.place("driven") + beyond)))
    for index, each in enumerate(drive.shafts):
        on_shaft = [*_shaft_symbols(each, spans[index]), *extras.get(index, ())]
        symbols += [PlacedSymbol(symbol, laid[index].origin, laid[index].turn) for symbol in on_shaft]
    return Scheme(tuple(symbols), tuple(distances))


def _developed(driving: _Laid, link: Link[Stage]) -> _Laid:
    """Lay a stage's driven shaft into the plane. Crossed axes are seen along their common normal."""
    half_turn = math.isclose(math.cos(math.radians(link.turn)), -1)
    side = -driving.side if half_turn else driving.side
    (x, y, z), (along_x, along_y, along_z) = link.stage.output_axis.origin, link.stage.output_axis.along
    if along_z:
        offset, direction = complex(z, y), complex(along_z, along_y)
    else:
        offset, direction = complex(side * math.copysign(math.hypot(x, z), x), y), complex(side * along_x, along_y)
    turn = driving.turn * direction / abs(direction) / 1j
    member = driving.point(link.at) + driving.turn * offset
    return _Laid(member - turn * link.place("driven") * 1j, turn, side)


def _ended(spans: Sequence[tuple[float, float]], place: float, distance: float) -> list[tuple[float, float]]:
    """Return a shaft's spans with the end that is nearer to a place brought to this distance from it."""
    first, last = spans[0], spans[-1]
    if abs(place - first[0]) < abs(place - last[1]):
        return [(place + distance, first[1]), *spans[1:]]
    return [*spans[:-1], (last[0], place - distance)]


def _shaft_symbols(shaft: DriveShaft, spans: Sequence[tuple[float, float]]) -> Iterator[Symbol]:
    *others, last = spans
    yield from (ShaftSymbol(*span) for span in others)
    yield ShaftSymbol(*last, shaft.numeral)
    yield from (BearingSymbol(place, kind) for place, kind in shaft.bearings)
