"""From a construction's pieces to parts, and from their places on the links of a mechanism to locations."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import cadquery as cq

from mechdraft.assemblies.product import PartStock, Placed
from mechdraft.calc.machines.press.clutch_brake.friction import Springs
from mechdraft.drafting.features import Axis
from mechdraft.language import phrase
from mechdraft.parts import part as colours
from mechdraft.parts.bought.bearings import ball_bearing, spherical_bearing
from mechdraft.parts.bought.fasteners import Screwed, coil_spring, nut, parallel_key
from mechdraft.parts.bought.motor import motor_body, motor_shaft
from mechdraft.parts.milled import milled
from mechdraft.parts.part import Colour, Part
from mechdraft.parts.shafts.pulleys import belt, pulley
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import fitted_sheet
from mechdraft.shapes.belts import BeltSet
from mechdraft.shapes.pieces import Paint, Piece, Place, Pose, StockItem
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Prismatic
from mechdraft.shapes.vectors import X, Y, Z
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
    return coil_spring(springs.wire, springs.diameter, length, springs.force)


STOCK_PARTS: dict[str, Callable[[Any], Part]] = {
    "motor": motor_body,
    "motor-shaft": lambda spec: motor_shaft(*spec),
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
        part.axes = tuple(line for line in part.conventions if type(line) is Axis)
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
