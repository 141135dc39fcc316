"""The split end of a rod: the rod's half, the cap, the shells and the bolts."""

from collections.abc import Iterator, Sequence

from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prism, Prismatic, Round, both, brick, mirrored


def big_end_half(end: BigEnd, at: float, way: int) -> tuple[list[Prism], list[Prism]]:
    """Return what to add and what to cut for the half above a centre at this height (`way` 1), or for that below."""
    wide = both(end.width / 2 - 1)
    radius = end.outside / 2
    if way > 0:
        ear = end.ear_thickness
        holes = Holes.clearance(end.bolt, ALONG_Z, (at + ear, at), end.bolt_centres)
    else:
        ear = round_up(thread_depth(end.bolt) + 10, 5)
        holes = Holes.tapped(end.bolt, ALONG_Z, (at, at - thread_depth(end.bolt)), end.bolt_centres, blind=True)
    ears = [brick(xs, wide, (at, at + way * ear)) for xs in mirrored((0.45 * end.bore, end.ear_reach))]
    beyond = brick(both(radius + 1), both(end.width / 2), (at, at - way * (radius + 1)))
    bore = Round(ALONG_Y, both(end.width / 2), end.bore, centres=(at * 1j,), fit="H7")
    return [Round(ALONG_Y, wide, end.outside, centres=(at * 1j,)), *ears], [beyond, bore, holes]


def rod_body(adds: Sequence[Prism], cuts: Sequence[Prism], length: float, *faces: Face) -> Prismatic:
    """Return a cast rod whose big end is split at this `length`. That face is the datum of the other `faces`."""
    return Prismatic(
        adds=tuple(adds),
        cuts=tuple(cuts),
        views=((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None)),
        faces=(Face(ALONG_Z, at=length, way=1, roughness=1.6), *faces),
        notes=(phrase("requirement.bore_with_cap"),),
        machined=False,
    )


def big_end_pieces(end: BigEnd, prefix: str, at: float, link: str, ys: tuple[float, ...] = (0,)) -> Iterator[Piece]:
    """Yield the cap, the shells and the bolts of like rods that stand at `ys` along the shaft."""
    yield Piece(
        f"{prefix}-cap",
        _cap(end),
        places=tuple(Place((0, y, at)) for y in ys),
        material="cast-steel",
        paint="accent",
        link=link,
        name="rod_cap",
    )
    seats = tuple(Place((0, y, at), way=way) for y in ys for way in (1, -1))
    yield Piece(
        f"{prefix}-shell", _shell(end), places=seats, material="bronze", paint="bronze", link=link, name="shell"
    )
    heads = places(ALONG_Z, at + end.ear_thickness, (hole + y * 1j for y in ys for hole in end.bolt_centres))
    yield bolts(end.bolt, grip=end.ear_thickness, at=heads, link=link)


def _cap(end: BigEnd) -> Prismatic:
    adds, cuts = big_end_half(end, at=0, way=1)
    return Prismatic(
        adds=tuple(adds),
        cuts=tuple(cuts),
        views=((ALONG_Y, end.bolt_centres[0].imag), (ALONG_Z, None)),
        faces=(Face(ALONG_Z, at=0, way=-1, roughness=1.6),),
        notes=(phrase("requirement.bore_with_rod"),),
    )


def _shell(end: BigEnd) -> Prismatic:
    along = both(end.width / 2)
    radius = end.bore / 2 + 1
    lower_half = brick(both(radius), along, (-radius, 0))
    return Prismatic(
        adds=(Round(ALONG_Y, along, end.bore, fit="n6"),),
        cuts=(Round(ALONG_Y, along, end.pin, fit="H8"), lower_half),
        views=((ALONG_Y, None), (ALONG_X, 0)),
        notes=(phrase("requirement.shells"),),
    )
