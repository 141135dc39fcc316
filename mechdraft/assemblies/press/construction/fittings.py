"""Small parts and features that serve all over a press."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.clutch_brake.friction import Springs
from mechdraft.calc.machines.press.drive.main_shaft import bush_wall
from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes, Places
from mechdraft.shapes.pieces import FIXED, STEEL_DENSITY, Piece, Place, StockItem, bolts
from mechdraft.shapes.prisms import ALONG_Z, Span
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import EndHole
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Z
from mechdraft.standards.covers import grease_nipple
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.splines import Spline

NIPPLE_MASS = 0.0092
"""In kg."""


def bush(id: str, bore: float, length: float, at: tuple[Place, ...], link: str = FIXED, fit: str = "H8") -> Piece:
    """Return a bronze bush that is pressed into its seat along its own Z."""
    form = Turned(
        outside=(
            Land(
                math.floor(bore) + 2 * bush_wall(math.floor(bore)),
                length,
                fit="r6",
                finish=1.6,
                chamfer=1,
                controls=("runout",),
            ),
        ),
        inside=(Land(bore, length, fit=fit, finish=0.8, chamfer=1, datum="A"),),
        notes=(phrase("requirement.ream_after_pressing"), phrase("requirement.oil_grooves")),
    )
    return Piece(id, form, places=at, material="bronze", paint="bronze", link=link, name="bush", way=(Z,), hold="press")


def splined(spline: Spline, length: float) -> Land:
    """Return a land that is splined all along."""
    return Land(spline.diameter, length, spline=spline)


def spring(springs: Springs, length: float, at: tuple[Place, ...], link: str) -> Piece:
    """Return coil springs that are fitted at this length."""
    coils = max(int(length / (1.5 * springs.wire)), 2)
    section = springs.wire * (0.62 * coils * springs.wire + 0.2 * length)  # of the rings and the tube that model it
    mass = STEEL_DENSITY * math.pi * (springs.diameter - springs.wire) * section
    return Piece("spring", StockItem("spring", (springs, length), mass=mass), places=at, link=link)


def spanner_holes(bore: float, outside: float, top: float) -> Holes:
    """Return the holes in a round nut's upper face, by which it is turned."""
    size = max(round(0.2 * (outside - bore)), 4)
    return Holes.plain(
        size, ALONG_Z, (top, top - min(size, round(top / 2))), BoltCircle(6, round((bore + outside) / 2)), blind=True
    )


def end_stop_hole(shaft_diameter: float, face: float, way: int) -> EndHole:
    """Return the tapped hole for an end stop's bolt, in a shaft's end face that looks `way`."""
    bolt = EndStop(shaft_diameter).bolt
    return EndHole(bolt, face=face, floor=face - way * thread_depth(bolt))


def end_stop_pieces(shaft_diameter: float, at: Place, link: str) -> Iterator[Piece]:
    """Yield the washer and the bolt that hold a hub on the end of a shaft."""
    stop = EndStop(shaft_diameter)
    outside = stop.washer_diameter
    washer = Turned(
        outside=(Land(outside, stop.washer_thickness, chamfer=1),),
        inside=(Land(stop.bolt.clearance, stop.washer_thickness),),
    )
    yield Piece(f"end-washer-{outside:g}", washer, places=(at,), paint="dark", link=link, name="end_washer")
    yield bolts(
        stop.bolt,
        grip=stop.washer_thickness + 1,
        at=(Place(at.carry((0, 0, stop.washer_thickness)), at.axis, way=at.way),),
        link=link,
    )


def dowels(diameter: float, length: float, at: tuple[Place, ...], link: str = FIXED) -> Piece:
    """Return dowels that stand along their own Z, and are pressed into what lies under them."""
    mass = STEEL_DENSITY * math.pi / 4 * diameter**2 * (length - diameter / 17)  # less its chamfers
    return Piece("dowel", StockItem("dowel", (diameter, length), mass=mass), places=at, link=link, hold="press")


def dowel_holes(diameter: float, axis: int, span: Span, centres: Places, blind: bool = True) -> Holes:
    """Return reamed holes for dowels."""
    return Holes.plain(diameter, axis, span, centres, fit="H7", blind=blind)


def nut_height(size: Bolt) -> float:
    """Return the height of a hexagon nut."""
    return round(0.8 * size.diameter)


def nuts(size: Bolt, at: tuple[Place, ...]) -> Piece:
    """Return hexagon nuts that stand on these places."""
    area = 0.855 * size.across_flats**2 - math.pi / 4 * size.diameter**2
    form = StockItem("nut", (size, nut_height(size)), mass=STEEL_DENSITY * area * nut_height(size))
    return Piece("nut", form, places=at, hold="thread")


def nipples(at: tuple[Place, ...], link: str = FIXED) -> Piece:
    """Return grease nipples. Each place looks out of the face that one is screwed into."""
    return Piece("nipple", StockItem("nipple", grease_nipple(), mass=NIPPLE_MASS), places=at, link=link, hold="thread")


def nipple_holes(axis: int, span: Span, centres: Places, blind: bool = False) -> Holes:
    """Return the tapped holes for grease nipples."""
    size = grease_nipple()
    return Holes.fine_tapped(size.thread, axis, span, centres, pitch=size.pitch, blind=blind)


def round_nut(id: str, thread: Land, outside: float, at: tuple[Place, ...], link: str, locked: bool = False) -> Piece:
    """Return a round nut for a threaded land, with holes for a spanner in its outer face. A screw holds it `locked`."""
    form = Turned(
        outside=(Land(outside, thread.length, chamfer=1),),
        inside=(Land(thread.diameter, thread.length, pitch=thread.pitch),),
        cuts=(spanner_holes(thread.diameter, outside, thread.length),),
        notes=(phrase("requirement.lock_nut"),) if locked else (),
    )
    return Piece(id, form, places=at, paint="dark", link=link, name="lock_nut", hold="thread")


@dataclass(frozen=True)
class Sealed:
    """A land with a groove in its middle for a rubber ring. An `internal` land is a bore."""

    land: Land
    internal: bool = False

    @property
    def cord(self) -> float:
        """The diameter of the ring's cord."""
        return 3.6 if self.land.diameter < 50 or self.land.length < 18 else 5.8

    @property
    def _groove(self) -> Land:
        depth = round(0.85 * self.cord)
        return Land(
            self.land.diameter + (2 * depth if self.internal else -2 * depth), round_up(1.3 * self.cord), finish=1.6
        )

    @property
    def _lip(self) -> float:
        return math.floor((self.land.length - self._groove.length) / 2)

    @property
    def lands(self) -> tuple[Land, Land, Land]:
        """The land as it is turned."""
        plain = replace(self.land, chamfer=0)
        rest = self.land.length - self._lip - self._groove.length
        return replace(plain, length=self._lip), self._groove, replace(plain, length=rest, repeated=True)

    def ring(self, at: tuple[Place, ...], start: float, link: str) -> Piece:
        """Return the ring as it is squeezed, for parts at these places in which the land begins at `start`."""
        inside, outside = sorted((self.land.diameter, self._groove.diameter))
        width = self._groove.length - 1
        return Piece(
            f"seal-{inside:g}x{outside:g}",
            Turned(outside=(Land(outside, width),), inside=(Land(inside, width),)),
            places=tuple(place.moved(start + self._lip + 0.5) for place in at),
            material="rubber",
            paint="soft",
            link=link,
            bought=phrase("item.o_ring", d=inside, cord=self.cord),
            hold="sprung",
        )
