"""From a construction's pieces to parts, and from their places on the links of a mechanism to locations."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import groupby
from typing import Any

import cadquery as cq

from mechdraft.assemblies.order import Step, Unit
from mechdraft.assemblies.product import PartStock, Placed
from mechdraft.calc.machines.press.clutch_brake.friction import Springs
from mechdraft.drafting.features import Axis, Thread
from mechdraft.language import phrase
from mechdraft.parts import part as colours
from mechdraft.parts.bought.bearings import ball_bearing, spherical_bearing
from mechdraft.parts.bought.fasteners import Screwed, coil_spring, dowel, nut, parallel_key
from mechdraft.parts.bought.grease_nipple import grease_nipple_part
from mechdraft.parts.bought.motor import motor_body, motor_shaft
from mechdraft.parts.bought.retainers import set_screw_part
from mechdraft.parts.milled import milled
from mechdraft.parts.part import Colour, Part
from mechdraft.parts.shafts.pulleys import belt, pulley
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import fitted_sheet
from mechdraft.shapes.belts import BeltSet
from mechdraft.shapes.pieces import Bench, Item, Paint, Piece, Place, Pose, StockItem
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Prismatic
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import EndHole
from mechdraft.shapes.vectors import Vec, X, Y, Z
from mechdraft.standards.bearings import Bearing
from mechdraft.standards.shaft_details import KeySection

PAINTS: dict[Paint, Colour] = {
    "steel": colours.STEEL,
    "dark": colours.DARK_STEEL,
    "shaft": colours.SHAFT,
    "gear": colours.GEAR,
    "bronze": colours.BRONZE,
    "frame": colours.CASTING,
    "painted": colours.PAINTED,
    "slide": (0.88, 0.87, 0.80),
    "accent": colours.ACCENT,
    "guard": (0.93, 0.76, 0.18),
    "soft": colours.SOFT,
}


def _driving_pulley(belts: BeltSet, bore: float, key: KeySection, hub_length: float) -> Part:
    return pulley("driving-pulley", belts, 0, bore, key, hub_length)


def _bearing(size: Bearing) -> Part:
    return ball_bearing(size, True) if size.kind == "ball" else spherical_bearing(size)


def _spring(springs: Springs, length: float) -> Part:
    return coil_spring(springs.wire, springs.diameter, length, springs.force, springs.rate)


STOCK_PARTS: dict[str, Callable[[Any], Part]] = {
    "motor": motor_body,
    "motor-shaft": lambda spec: motor_shaft(motor=spec[0], key=spec[1], tapped=True),
    "dowel": lambda spec: dowel(*spec),
    "nipple": grease_nipple_part,
    "set-screw": lambda spec: set_screw_part(*spec),
    "key": parallel_key,
    "pulley": lambda spec: _driving_pulley(*spec),
    "belt": lambda drive: belt("belt", drive),
    "bearing": _bearing,
    "nut": lambda spec: nut(*spec),
    "spring": lambda spec: _spring(*spec),
}
"""By a `StockItem`'s kind, the function from its spec to its part."""


def location_of(place: Place, pose: Pose) -> cq.Location:
    """Return the location of a place on a link in this pose."""
    link = cq.Location((pose.at.real, 0, pose.at.imag), Y, -pose.turn) * cq.Location((0, 0, 0), Z, pose.spin)
    turns = {ALONG_X: (Y, 90 * place.way), ALONG_Y: (X, -90 * place.way), ALONG_Z: (X, 90 - 90 * place.way)}
    about, angle = turns[place.axis]
    return link * cq.Location(place.at, about, angle) * cq.Location((0, 0, 0), Z, place.spin)


def _end_threads(form: Prismatic | Turned) -> Iterator[Thread]:
    """A bought item has no sheet to call out the tapped hole in its shaft's end."""
    for cut in form.cuts:
        if isinstance(cut, EndHole):
            yield Thread((0, 0, cut.floor), (0, 0, cut.face), cut.bolt.diameter, minor=cut.bolt.core, internal=True)


def part_of(piece: Piece) -> Part:
    """Return the part that a piece describes."""
    form = piece.form
    if isinstance(form, StockItem):
        return STOCK_PARTS[form.kind](form.spec)
    name = piece.bought or phrase(f"part.{piece.name or piece.id.replace('-', '_')}")
    colour = PAINTS[piece.paint]
    if isinstance(form, Prismatic):
        part = milled(form, piece.id, name, piece.material, colour)
    else:
        part = turned_part(form, piece.id, name, piece.material, colour, sheet=fitted_sheet(form))
    part.enclosure = piece.enclosure
    if piece.bought:
        part.axes = (*(line for line in part.conventions if type(line) is Axis), *_end_threads(form))
        part.drawing = None
        part.category = "other"
    return part


class PiecePlacer:
    """A store that makes each piece's part once, and places it for any pose of the links."""

    def __init__(self) -> None:
        self.stock = PartStock()
        # Each piece is kept beside its part: a freed piece's id could pass to another.
        self._parts: dict[int, tuple[Piece, Part]] = {}

    def placed(self, piece: Piece, poses: Mapping[str, Pose]) -> Iterator[Placed]:
        """Yield each instance of a piece, with the links in these poses."""
        locations = [location_of(place, poses.get(piece.link, Pose())) for place in piece.places]
        if isinstance(piece.form, StockItem) and piece.form.kind == "bolt":
            for location in locations:
                yield from self.stock.screw(Screwed.through(*piece.form.spec), location, piece.enclosure)
            return
        if id(piece) not in self._parts:
            self._parts[id(piece)] = piece, self.stock(part_of(piece))
        _, part = self._parts[id(piece)]
        yield from (Placed(part, location) for location in locations)

    def steps(self, items: Iterable[Item], poses: Mapping[str, Pose], units: dict[Placed, str]) -> tuple[Step, ...]:
        """Return the order in which some items go in, and note in `units` the sub-assembly of each instance."""
        steps: list[Step] = []
        for item in items:
            if isinstance(item, Bench):
                way = _on_link(item.way, poses.get(item.link, Pose()))
                steps.append(Step((Unit(self.steps(item.items, poses, units)),), way, item.hold, item.note))
            else:
                instances = list(self.placed(item, poses))
                units |= dict.fromkeys(instances, item.unit)
                steps += _steps_of(item, instances, poses.get(item.link, Pose()))
        first, *later = steps
        base, *beside = first.items
        rest = [replace(first, items=tuple(beside))] if beside else []
        return replace(first, items=(base,), way=()), *rest, *later


def _on_link(way: Iterable[Vec], pose: Pose) -> tuple[Vec, ...]:
    turned = (cq.Location(move) for move in way)
    link = location_of(Place(), replace(pose, at=0))
    return tuple(_rounded((link * move).toTuple()[0]) for move in turned)


def _rounded(move: Vec) -> Vec:
    x, y, z = (round(each, 9) + 0.0 for each in move)
    return x, y, z


def _steps_of(piece: Piece, instances: list[Placed], pose: Pose) -> Iterator[Step]:
    """Instances that go the same way share a step, in which washers go before their bolts."""

    def way_of(instance: Placed) -> tuple[Vec, ...]:
        return _on_link(piece.way, pose) if piece.way_on_link else tuple(map(instance.direction, piece.way))

    for way, group in groupby(sorted(instances, key=way_of), key=way_of):
        yield Step(tuple(sorted(group, key=lambda instance: instance.stacked_on is None)), way, piece.hold)
