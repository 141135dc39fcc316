"""The split end of a rod: the rod's half, the cap, the shells, and the dowels and bolts that hold them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mechdraft.assemblies.press.construction.fittings import dowel_holes, dowels, nipple_holes, nipples
from mechdraft.assemblies.press.construction.mechanisms.small_end import ShellDowel
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Item, Piece, Place, bolts, from_beside, on_bench, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prism, Prismatic, Round, both, brick, mirrored
from mechdraft.shapes.vectors import DOWN, Vec, Z
from mechdraft.standards.table import size_down

RELIEF_HEIGHT, RELIEF_DEPTH = 0.08, 0.006
"""Of the pockets for oil where two shells meet, over the pin's diameter."""


def _shell_dowel(end: BigEnd) -> ShellDowel:
    return ShellDowel(end.dowel, wall=(end.bore - end.pin) / 2)


def _split_dowels(end: BigEnd) -> tuple[list[complex], float]:
    """Return the places and the length of the dowels that locate the cap."""
    line = end.bolt_centres[-1].real
    return [complex(-line), complex(line)], size_down("bolt_length", 2.5 * end.dowel)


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
    centres, length = _split_dowels(end)
    pinned = (
        dowel_holes(end.dowel, ALONG_Z, (at, at + way * round_up(length / 2 + 1)), centres),
        _shell_dowel(end).hole(at + way * end.bore / 2, way),
    )
    return [Round(ALONG_Y, wide, end.outside, centres=(at * 1j,)), *ears], [beyond, bore, holes, *pinned]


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


@dataclass(frozen=True)
class BigEndPieces:
    """The pieces of one big end whose centre is `at` this height on its link, and at `y` along the shaft."""

    end: BigEnd
    prefix: str
    at: float
    link: str
    y: float = 0.0

    def in_rod(self) -> Iterator[Piece]:
        """Yield the rod's shell and the dowels."""
        centres, length = _split_dowels(self.end)
        yield from self._lined(way=-1)
        seats = places(ALONG_Z, self.at - length / 2, (centre + self.y * 1j for centre in centres))
        yield dowels(self.end.dowel, length, seats, self.link)

    def capped(self, approach: Vec | None = None) -> Iterator[Item]:
        """Yield the cap with its shell, and the bolts. With an `approach`, they come from beside the rod."""
        end = self.end
        cap = Piece(
            f"{self.prefix}-cap",
            self._cap(),
            places=(Place((0, self.y, self.at)),),
            material="cast-steel",
            paint="accent",
            link=self.link,
            name="rod_cap",
        )
        greased = nipples((Place((0, self.y + self._nipple_offset, self.at + end.outside / 2)),), self.link)
        way = (approach, (0, 0, -end.pin / 2 - 2 * end.dowel)) if approach else (DOWN,)
        yield on_bench([cap, *self._lined(way=1), greased], *way, link=self.link)
        heads = places(ALONG_Z, self.at + end.ear_thickness, (hole + self.y * 1j for hole in end.bolt_centres))
        fixing = bolts(end.bolt, grip=end.ear_thickness, at=heads, link=self.link)
        yield from_beside(fixing, approach, end.outside / 2 + thread_depth(end.bolt) + 12) if approach else fixing

    @property
    def _nipple_offset(self) -> float:
        return round_up(self.end.dowel / 2 + 10)

    def _lined(self, way: int) -> Iterator[Piece]:
        yield _shell_dowel(self.end).piece(self.at + way * self.end.bore / 2, way, self.link, self.y)
        seat = Place((0, self.y, self.at), way=way)
        yield Piece(f"{self.prefix}-shell", self._shell(), (seat,), "bronze", "bronze", self.link, "shell", way=(Z,))

    def _cap(self) -> Prismatic:
        adds, cuts = big_end_half(self.end, at=0, way=1)
        greased = nipple_holes(ALONG_Z, (self.end.outside / 2, self.end.bore / 2 - 2), [self._nipple_offset * 1j])
        return Prismatic(
            adds=tuple(adds),
            cuts=(*cuts, greased),
            views=((ALONG_Y, self.end.bolt_centres[0].imag), (ALONG_X, 0), (ALONG_Z, None), (ALONG_Y, 0)),
            faces=(Face(ALONG_Z, at=0, way=-1, roughness=1.6),),
            notes=(phrase("requirement.bore_with_rod"),),
        )

    def _shell(self) -> Prismatic:
        end = self.end
        along = both(end.shell_width / 2)
        radius = end.bore / 2 + 1
        lower_half = brick(both(radius), along, (-radius, 0))
        pockets = brick(
            both(end.pin / 2 + round_up(RELIEF_DEPTH * end.pin)), along, (0, round_up(RELIEF_HEIGHT * end.pin))
        )
        hole = Round(ALONG_Z, (radius, end.pin / 2 - 1), end.dowel + 0.5)
        return Prismatic(
            adds=(Round(ALONG_Y, along, end.bore, fit="n6"),),
            cuts=(Round(ALONG_Y, along, end.pin, fit="H8"), lower_half, pockets, hole),
            views=((ALONG_Y, 0), (ALONG_X, 0)),
            notes=(phrase("requirement.shells"), phrase("requirement.shell_oil_hole")),
        )
