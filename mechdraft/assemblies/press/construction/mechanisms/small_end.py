"""A rod's round small end, with the pocket, the saddle and the pin that it works in."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.assemblies.press.construction.fittings import (
    bush,
    dowel_holes,
    dowels,
)
from mechdraft.calc.machines.press.drive.main_shaft import bush_wall
from mechdraft.calc.machines.press.fasteners import dowel_within
from mechdraft.calc.machines.press.mechanisms.small_end import SmallEnd
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import STEEL_DENSITY, Piece, Place, StockItem, from_beside
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Prism, Prismatic, Round, Span, both, brick
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import Dimple
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Z
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.retainers import SetScrew, set_screw
from mechdraft.standards.table import size_down

LARGEST_SET_SCREWED = 160
"""The table's largest set screw also serves for thicker pins."""


def small_end_prisms(end: SmallEnd, top: float, fit: str = "f7") -> tuple[list[Prism], list[Prism]]:
    """Return what to add and cut for a small end at the origin, with a shank that rises to `top`."""
    wide = both(end.width / 2)
    head = Round(ALONG_Y, wide, 2 * end.head_radius, fit=fit)
    bore = Round(ALONG_Y, wide, end.pin + 2 * bush_wall(end.pin), fit="H7")
    return [head, brick(both(end.half_shank), wide, (0, top))], [bore]


def small_end_bush(end: SmallEnd, id: str, link: str, y: float = 0, on_saddle: bool = True) -> Piece:
    """Return the bush of a small end whose middle is at `y`.

    `on_saddle`, it has more play than the saddle, so that its pin takes none of the working force.
    """
    seat = Place((0, y - end.width / 2, 0), ALONG_Y)
    return bush(
        id, end.pin + (0.5 if on_saddle else 0), end.width, at=(seat,), link=link, fit="H8" if on_saddle else "D9"
    )


def pocket(end: SmallEnd, wrist: float, y: float, lean: float, seat_radius: float) -> list[Prism]:
    """Return the cuts for a small end whose centre is at the height `wrist`: a seat, open upwards for it to lean."""
    ys = y - end.width / 2 - 1, y + end.width / 2 + 1
    half_opening = max(end.half_opening(lean), round_up(seat_radius))
    return [
        Round(ALONG_Y, ys, 2 * seat_radius, centres=(wrist * 1j,)),
        brick(both(half_opening), ys, (wrist, wrist + end.lug_height)),
    ]


@dataclass(frozen=True)
class ShellDowel:
    """The dowel that keeps a bronze shell, of this `wall`, from turning or shifting in its seat."""

    diameter: float
    wall: float

    @property
    def length(self) -> float:
        """Its length. It ends 2 mm short of the shell's face."""
        return size_down("bolt_length", 1.5 * self.diameter + self.wall - 2)

    @property
    def sunk(self) -> float:
        """How far it is pressed into the seat."""
        return self.length - self.wall + 2

    def hole(self, level: float, way: int) -> Holes:
        """Return its hole in a seat whose deepest point is at this level, and whose metal lies `way` from there."""
        return dowel_holes(self.diameter, ALONG_Z, (level - way, level + way * round_up(self.sunk)), [0j])

    def piece(self, level: float, way: int, link: str, y: float = 0) -> Piece:
        """Return it in that hole."""
        return dowels(self.diameter, self.length, (Place((0, y, level + way * self.sunk), way=-way),), link)


def _saddle_dowel(end: SmallEnd) -> ShellDowel:
    wall = end.seat_radius - end.head_radius
    return ShellDowel(dowel_within(1.2 * wall), wall)


def saddle_seat(end: SmallEnd, wrist: float, lean: float) -> list[Prism]:
    """Return the cuts for a small end that presses on a saddle."""
    return [*pocket(end, wrist, 0, lean, end.seat_radius), _saddle_dowel(end).hole(wrist - end.seat_radius, way=-1)]


def saddle_pieces(end: SmallEnd, wrist: float, link: str) -> Iterator[Piece]:
    """Yield the saddle's dowel, and the saddle."""
    along, radius, dowel = both(end.width / 2), end.seat_radius, _saddle_dowel(end)
    upper_half = brick(both(radius + 1), along, (0, radius + 1))
    hole = Round(ALONG_Z, (-radius, 1 - end.head_radius), dowel.diameter + 0.5)
    body = Prismatic(
        adds=(Round(ALONG_Y, along, 2 * radius, fit="n6"),),
        cuts=(Round(ALONG_Y, along, 2 * end.head_radius, fit="H8"), upper_half, hole),
        views=((ALONG_Y, 0), (ALONG_X, 0)),
        notes=(phrase("requirement.oil_grooves"),),
    )
    yield dowel.piece(wrist - radius, way=-1, link=link)
    yield Piece("saddle", body, (Place((0, 0, wrist)),), "bronze", paint="bronze", link=link, name="shell")


@dataclass(frozen=True)
class LockedPin:
    """A pin about `centre`, as x + iz, that lies between two values of Y.

    A set screw at the Y `locked_at` comes down from the level `top` into a dimple in it; or, where a rod is in the
    way above, it comes from the face at the X `back`.
    """

    diameter: float
    centre: complex
    ys: Span
    locked_at: float
    top: float
    back: float = 0.0

    @property
    def _screw(self) -> SetScrew:
        return set_screw(min(self.diameter, LARGEST_SET_SCREWED))

    @property
    def _wall(self) -> float:
        return (self.back - self.centre.real if self.back else self.top - self.centre.imag) - self.diameter / 2

    @property
    def _threaded(self) -> float:
        """In a thick wall the screw is sunk in a wider hole."""
        return self._wall if self._wall < 5 * self._screw.diameter else 3 * self._screw.diameter

    def cuts(self, ys: Span) -> list[Prism]:
        """Return its bore through a part that lies between these values of Y, and the set screw's hole."""
        x, z, size = self.centre.real, self.centre.imag, bolt(self._screw.diameter)
        axis, start, face, at = ALONG_Z, z, self.top, [complex(x, self.locked_at)]
        if self.back:
            axis, start, face, at = ALONG_X, x, self.back, [complex(self.locked_at, z)]
        mouth = start + self.diameter / 2 + self._threaded
        cuts: list[Prism] = [
            Round(ALONG_Y, ys, self.diameter, centres=(self.centre,), fit="H7"),
            Holes.tapped(size, axis, (mouth, start + self.diameter / 2 - size.diameter / 2), at),
        ]
        return [*cuts, Holes.plain(size.diameter + 4, axis, (face, mouth), at, blind=True)] if mouth < face else cuts

    def pieces(self, id: str, link: str) -> Iterator[Piece]:
        """Yield the pin, which goes in from the first of its `ys`, and the set screw."""
        (start, end), screw = self.ys, self._screw
        length, way = abs(end - start), 1 if end > start else -1
        dimple = Dimple(screw.dimple, screw.dimple_depth, self.diameter, at=abs(self.locked_at - start), shoulder=0)
        form = Turned(
            outside=(Land(self.diameter, length, fit="m6", finish=0.4, chamfer=2),),
            cuts=(dimple,),
            notes=(phrase("requirement.hardened_through", low=45, high=50),),
        )
        seat = Place((self.centre.real, start, self.centre.imag), ALONG_Y, way=way, spin=180 if self.back else 90 * way)
        yield Piece(id, form, (seat,), "steel-40x", paint="shaft", link=link, name="wrist_pin", way=(Z,))
        wall = self._threaded
        axis = Place((self.centre.real, self.locked_at, self.centre.imag), ALONG_X if self.back else ALONG_Z)
        bore, long = min(self.diameter, LARGEST_SET_SCREWED), screw.length_in(wall)
        solid = math.pi / 4 * (screw.diameter**2 * (long - screw.point_length) + screw.point**2 * screw.point_length)
        mass = STEEL_DENSITY * (solid - 0.866 * screw.socket**2 * screw.socket_depth)
        stock = StockItem("set-screw", (bore, bore + 2 * wall), mass=mass)
        piece = Piece(
            "set-screw", stock, (axis.moved(self.diameter / 2 - screw.dimple_depth),), link=link, hold="thread"
        )
        yield piece if self.back else from_beside(piece, (0, way, 0), length=self._wall + screw.dimple_depth + 1)
