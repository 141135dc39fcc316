"""Small parts and features that serve all over a press."""

from collections.abc import Iterator

from mechdraft.calc.machines.press.clutch_brake.friction import Springs
from mechdraft.calc.machines.press.drive.main_shaft import bush_wall
from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import FIXED, Piece, Place, StockItem, bolts
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import EndHole
from mechdraft.shapes.turned.lands import Land, Spline


def bush(id: str, bore: float, length: float, at: tuple[Place, ...], link: str = FIXED) -> Piece:
    """Return a bronze bush that is pressed into its seat."""
    form = Turned(
        outside=(Land(bore + 2 * bush_wall(bore), length, fit="r6", finish=1.6, chamfer=1, controls=("runout",)),),
        inside=(Land(bore, length, fit="H8", finish=0.8, chamfer=1, datum="A"),),
        notes=(phrase("requirement.ream_after_pressing"), phrase("requirement.oil_grooves")),
    )
    return Piece(id, form, places=at, material="bronze", paint="bronze", link=link, name="bush")


def splined(spline: Spline, length: float) -> Land:
    """Return a land that is splined all along."""
    return Land(spline.diameter, length, spline=spline)


def spring(springs: Springs, length: float, at: tuple[Place, ...], link: str) -> Piece:
    """Return coil springs that are fitted at this length."""
    mass = 6e-6 * springs.wire**2 * springs.diameter * 22  # of about seven coils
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
    outside = round_up(1.16 * shaft_diameter + 6)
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
