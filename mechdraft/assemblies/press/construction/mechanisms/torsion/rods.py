"""The short rods on which a torsion press's slides hang, and the inner slide of the schemes that have them."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.mechanisms.big_end import BigEndPieces, big_end_half, rod_body
from mechdraft.assemblies.press.construction.mechanisms.small_end import (
    LockedPin,
    saddle_pieces,
    saddle_seat,
    small_end_bush,
    small_end_prisms,
)
from mechdraft.assemblies.press.construction.mechanisms.torsion.screw import INNER_LINK
from mechdraft.assemblies.press.construction.mechanisms.torsion.slides import inner_slide
from mechdraft.calc.machines.press.mechanisms.torsion.rods import RodLinks
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import ShortRod
from mechdraft.shapes.pieces import (
    Piece,
    Place,
)
from mechdraft.shapes.prisms import both

MAIN_ROD_LINK = "main-rod"
SIDE_ROD_LINK = "side-rod"


def main_pin(links: RodLinks) -> LockedPin:
    """Return the pin by which the main rod lifts the inner slide."""
    rod, half = links.main_rod, links.stack.slide_side / 2
    locked_at, top = -round((rod.width / 2 + half) / 2), links.wrist_height + rod.lug_height
    return LockedPin(rod.pin, links.wrist_height * 1j, (2 - half, half - 2), locked_at, top, back=half)


def inner_slide_pieces(links: RodLinks) -> Iterator[Piece]:
    """Yield the inner slide, and the saddle on which its rod presses."""
    rod, wrist, pin = links.main_rod, links.wrist_height, main_pin(links)
    cuts = [*saddle_seat(rod, wrist, links.rod_ratio), *pin.cuts(both(links.stack.slide_side / 2))]
    yield inner_slide(links.stack, top=pin.top, adds=[], cuts=cuts)
    yield from saddle_pieces(rod, wrist, INNER_LINK)


def big_end_of(rod: ShortRod, link: str, length: float, y: float = 0) -> BigEndPieces:
    """Return the pieces of the big end of a rod at `y`. Their ids begin with the name of the `link`."""
    return BigEndPieces(rod.big_end, link, at=length, link=link, y=y)


def rod_pieces(rod: ShortRod, link: str, length: float, y: float = 0) -> Iterator[Piece]:
    """Yield a rod at `y` with its bush, its shell and its dowels. Only the main rod presses with its outside."""
    adds, cuts = big_end_half(rod.big_end, at=length, way=-1)
    ends, bores = small_end_prisms(rod, length - 0.3 * rod.big_end.bore, fit="f7" if link == MAIN_ROD_LINK else "")
    body = rod_body([*adds, *ends], [*cuts, *bores], length)
    yield Piece(link, body, places=(Place((0, y, 0)),), material="cast-steel", paint="accent", link=link, name="rod")
    yield small_end_bush(rod, f"{link}-bush", link, y, on_saddle=link == MAIN_ROD_LINK)
    yield from big_end_of(rod, link, length, y).in_rod()
