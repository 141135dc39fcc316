"""The steps that keep a hub on a shaft's end, and those for screws that are hard to reach."""

from collections.abc import Iterable, Iterator

import cadquery as cq

from mechdraft.assemblies.order import Step, put, screw_in
from mechdraft.assemblies.product import PartStock, Placed, TurningAxis
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.bought.retainers import end_plate_bolt, end_plate_part, set_screw_part
from mechdraft.shapes.vectors import DOWN, ORIGIN, Vec, Y, Z, plus
from mechdraft.standards.retainers import end_plate, set_screw


def bolt_end_plate(shaft: float, axis: TurningAxis, face: float, way: int, stock: PartStock) -> Iterator[Step]:
    """Yield the steps that bolt a plate to a hub's `face`, which is at this Y and looks `way`."""
    plate = end_plate(shaft)
    yield put(Placed(stock(end_plate_part(plate)), axis.at(face, way)), (0, -way, 0))
    yield screw_in(stock.screw(end_plate_bolt(plate), axis.at(face + way * plate.thickness, way)))


def placed_set_screw(bore: float, outside: float, hub: cq.Location, at: float, stock: PartStock) -> Placed:
    """Return the set screw of a hub between these diameters, at this z of the hub's own axes."""
    floor = bore / 2 - set_screw(bore).dimple_depth
    return Placed(stock(set_screw_part(bore, outside)), hub * cq.Location((-floor, 0, at), Y, -90))


def screw_in_from_beside(screw: Placed, bore: float, outside: float) -> Step:
    """Return the step for a set screw in a hub that is near a floor: it is brought over its hole from one side."""
    depth = (outside - bore) / 2 + set_screw(bore).dimple_depth + 1
    return put(screw, screw.direction(Y), plus(ORIGIN, screw.direction(Z), -depth), hold="thread")


def screw_in_from_sides(items: Iterable[Placed], x: float, screwed: Screwed, overhang: float = 0) -> Iterator[Step]:
    """Yield the steps for bolts that cannot come along their axes, so that each comes from its own side of this `x`.

    With an `overhang`, each is first lowered so far outside its place, past what stands over it.
    """
    washers_first = sorted(items, key=lambda item: item.stacked_on is None)
    last_move = plus(ORIGIN, washers_first[-1].direction(Z), -screwed.length - 0.5)
    for way in (1, -1):
        side = [item for item in washers_first if (item.point(ORIGIN)[0] < x) == (way > 0)]
        approach: list[Vec] = [DOWN, (way * overhang, 0, 0)] if overhang else [(way, 0, 0)]
        yield put(side, *approach, last_move, hold="thread")
