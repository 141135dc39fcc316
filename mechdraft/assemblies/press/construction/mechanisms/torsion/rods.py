"""The short rods and the pins on which a torsion press's slides hang."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.fittings import bush, end_stop_hole
from mechdraft.assemblies.press.construction.mechanisms.big_end import big_end_half, big_end_pieces, rod_body
from mechdraft.assemblies.press.construction.mechanisms.torsion.screw import INNER_LINK
from mechdraft.assemblies.press.construction.mechanisms.torsion.slides import cheek_middle, inner_slide
from mechdraft.calc.machines.press.drive.main_shaft import bush_wall
from mechdraft.calc.machines.press.mechanisms.torsion.rods import RodLinks
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import ShortRod
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import Piece, Place, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, Prism, Prismatic, Round, both, brick
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land

MAIN_ROD_LINK = "main-rod"
SIDE_ROD_LINK = "side-rod"


def rod_pocket(rod: ShortRod, wrist: float, y: float, lean: float, seat_radius: float) -> list[Prism]:
    """Return the cuts in a slide for a rod's small end: a round seat, open upwards for the rod to lean."""
    ys = y - rod.width / 2 - 1, y + rod.width / 2 + 1
    half_opening = round_up(seat_radius + lean * rod.lug_height + 8)
    return [
        Round(ALONG_Y, ys, 2 * seat_radius, centres=(wrist * 1j,)),
        brick(both(half_opening), ys, (wrist, wrist + rod.lug_height)),
    ]


def hardened_pin(
    id: str, diameter: float, length: float, at: tuple[Place, ...], link: str, stopped: bool = False
) -> Piece:
    """Return a pin that is pressed into a slide. One that is `stopped` is tapped for an end stop at each end."""
    holes = (end_stop_hole(diameter, face=0, way=-1), end_stop_hole(diameter, face=length, way=1)) if stopped else ()
    form = Turned(
        outside=(Land(diameter, length, fit="m6", finish=0.4, chamfer=2),),
        cuts=holes,
        notes=(phrase("requirement.hardened_through", low=45, high=50),),
    )
    return Piece(id, form, places=at, material="steel-40x", paint="shaft", link=link, name="wrist_pin")


def inner_slide_pieces(links: RodLinks) -> Iterator[Piece]:
    """Yield the inner slide, the saddle on which its rod presses, the pin by which that rod lifts it, and the rod."""
    rod = links.main_rod
    wrist = links.wrist_height
    half = links.stack.slide_side / 2
    seat_radius = rod.head_radius + bush_wall(rod.head_radius)
    pocket = rod_pocket(rod, wrist, y=0, lean=links.rod_ratio, seat_radius=seat_radius)
    hole = Round(ALONG_Y, both(half), rod.pin, centres=(wrist * 1j,), fit="H7")
    yield inner_slide(links.stack, top=wrist + rod.lug_height, adds=[], cuts=[*pocket, hole])
    yield Piece(
        "saddle",
        _saddle(rod, seat_radius),
        places=(Place((0, 0, wrist)),),
        material="bronze",
        paint="bronze",
        link=INNER_LINK,
        name="shell",
    )
    yield hardened_pin(
        "main-pin", diameter=rod.pin, length=2 * half - 4, at=places(ALONG_Y, 2 - half, [wrist * 1j]), link=INNER_LINK
    )
    yield from _rod_pieces(rod, MAIN_ROD_LINK, links.rod_length, ys=(0,), small_end_fit="f7")


def side_rod_pieces(links: RodLinks, length: float) -> Iterator[Piece]:
    """Yield the two rods of the outer slide, each in the plane of a cheek."""
    return _rod_pieces(links.side_rod, SIDE_ROD_LINK, length, ys=both(cheek_middle(links)))


def _saddle(rod: ShortRod, radius: float) -> Prismatic:
    along = both(rod.width / 2)
    upper_half = brick(both(radius + 1), along, (0, radius + 1))
    return Prismatic(
        adds=(Round(ALONG_Y, along, 2 * radius, fit="n6"),),
        cuts=(Round(ALONG_Y, along, 2 * rod.head_radius, fit="H8"), upper_half),
        views=((ALONG_Y, None), (ALONG_X, 0)),
        notes=(phrase("requirement.oil_grooves"),),
    )


def _rod_pieces(
    rod: ShortRod, link: str, length: float, ys: tuple[float, ...], small_end_fit: str = ""
) -> Iterator[Piece]:
    """Yield like rods at `ys`, with their caps and bushes. The pieces' ids begin with the name of the `link`."""
    adds, cuts = big_end_half(rod.big_end, at=length, way=-1)
    wide = both(rod.width / 2)
    small_end = Round(ALONG_Y, wide, 2 * rod.head_radius, fit=small_end_fit)
    half_shank = round(min(0.85 * rod.head_radius, 0.4 * rod.big_end.outside))
    shank = brick(both(half_shank), wide, (0, length - 0.3 * rod.big_end.bore))
    bore = Round(ALONG_Y, wide, rod.pin + 2 * bush_wall(rod.pin), fit="H7")
    body = rod_body([*adds, small_end, shank], [*cuts, bore], length)
    yield Piece(
        link,
        body,
        places=tuple(Place((0, y, 0)) for y in ys),
        material="cast-steel",
        paint="accent",
        link=link,
        name="rod",
    )
    yield from big_end_pieces(rod.big_end, prefix=link, at=length, link=link, ys=ys)
    seats = tuple(Place((0, y - rod.width / 2, 0), ALONG_Y) for y in ys)
    yield bush(f"{link}-bush", bore=rod.pin, length=rod.width, at=seats, link=link)
