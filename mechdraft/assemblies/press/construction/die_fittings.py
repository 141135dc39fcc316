"""The clamp for the die's shank, the knockout bar in the slide, and that bar's stops on the frame."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.assemblies.press.construction.fittings import dowel_holes, dowels
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import HARDENED, TOUGHENED
from mechdraft.calc.machines.press.die_fittings import DieFittings
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import dowel_within
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room, thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, coming, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Prism, Prismatic, Round, Slab, both, brick, window
from mechdraft.shapes.vectors import DOWN, X, Y
from mechdraft.standards.table import size_up

LONGEST_CLAMP = 300
CLAMP_GAP = 2.0
"""Between the clamp and the slide, so that the bolts press it on the shank."""


def _clamp_bolts(fittings: DieFittings) -> list[complex]:
    return [complex(side * fittings.clamp_bolt_offset, fittings.clamp_height / 2) for side in (-1, 1)]


def die_fitting_cuts(slide: Slide, fittings: DieFittings) -> list[Prism]:
    """Return the slide's bore for the shank, the channel and the threads for the clamp, and the bar's slot."""
    size = fittings.clamp_bolt
    return [
        Round(ALONG_Z, (0, fittings.base), fittings.shank, fit="H8"),
        brick((-slide.depth / 2, 0), both(fittings.clamp_width / 2), (0, fittings.clamp_height)),
        Holes.tapped(size, ALONG_X, (0, thread_depth(size)), _clamp_bolts(fittings), blind=True),
        brick(both(fittings.bar_width / 2 + 1), both(slide.width / 2), (fittings.base, fittings.slot_top)),
    ]


def die_fitting_pieces(slide: Slide, fittings: DieFittings) -> Iterator[Piece]:
    """Yield the clamp with its bolts, and the bar with the two dowels that keep it in the slide."""
    size, height = fittings.clamp_bolt, fittings.clamp_height
    front, seat = -min(slide.depth / 2, LONGEST_CLAMP), -round_up(fittings.shank, 5)
    cuts: list[Prism] = [
        Round(ALONG_Z, (0, height), fittings.shank, fit="H8"),
        Holes.clearance(size, ALONG_X, (front, -CLAMP_GAP), _clamp_bolts(fittings)),
        Holes.plain(round_up(2.1 * size.diameter, 2), ALONG_X, (front, seat), _clamp_bolts(fittings), blind=True),
    ]
    assert seat - front > head_room(size)
    clamp = Prismatic(
        adds=(brick((front, -CLAMP_GAP), both(fittings.clamp_width / 2 - 0.5), (0, height)),),
        cuts=tuple(cuts),
        views=((ALONG_Y, fittings.clamp_bolt_offset), (ALONG_X, None), (ALONG_Z, None)),
        notes=(TOUGHENED, phrase("requirement.bore_clamp", gap=CLAMP_GAP)),
    )
    yield Piece("shank-clamp", clamp, paint="accent", link=SLIDE_LINK, way=(X,))
    yield bolts(size, grip=-seat, at=places(ALONG_X, seat, _clamp_bolts(fittings), way=-1), link=SLIDE_LINK)
    pin = dowel_within(0.45 * fittings.bar_width)
    sunk, ends = round_up(1.5 * pin), [y * 1j for y in both(round_up(slide.width / 2 + pin / 2 + 1))]
    length = size_up("bolt_length", sunk + fittings.knock_travel + 4)
    bar = Prismatic(
        adds=(brick(both(fittings.bar_width / 2), both(slide.gib_face - 2), (0, fittings.bar_height)),),
        cuts=(dowel_holes(pin, ALONG_Z, (0, sunk), ends),),
        views=((ALONG_X, 0), (ALONG_Y, None), (ALONG_Z, None)),
        notes=(HARDENED,),
    )
    on_base = (Place((0, 0, fittings.base)),)
    yield Piece("knockout-bar", bar, on_base, "steel-40x", paint="gear", link=SLIDE_LINK, way=(Y,), hold="weight")
    yield dowels(pin, length, places(ALONG_Z, fittings.base + sunk, ends, way=-1), SLIDE_LINK)


@dataclass(frozen=True)
class KnockoutStops:
    """A block on each side of the frame, clamped through a slot, so that it can follow the slide's adjustment."""

    duty: PressDuty
    head: Head
    fittings: DieFittings

    @staticmethod
    def of(duty: PressDuty, head: Head) -> "KnockoutStops | None":
        """Return those of a press whose slide has a knockout bar."""
        fittings = head.mechanism.slide.die_fittings
        return KnockoutStops(duty, head, fittings) if fittings else None

    @property
    def _underside(self) -> float:
        return (
            self.head.slide_face + round_up(self.duty.stroke.value) + self.fittings.base + self.fittings.bar_height + 1
        )

    @property
    def _bolt_heights(self) -> tuple[float, float]:
        """Above the block's underside. The lower bolt stays above the slide's highest face at any adjustment."""
        size, fittings = self.fittings.stop_bolt.diameter, self.fittings
        first = round_up(
            max(
                1.3 * size,
                self.duty.adjustment + fittings.knock_travel - fittings.base - fittings.bar_height + 2.5 * size,
            )
        )
        return first, first + round_up(2.4 * size)

    def slot(self, way: int) -> Slab:
        """Return the slot in the frame's wall on the side `way`."""
        face, half = self.head.mechanism.slide.gib_face, self.fittings.stop_bolt.clearance / 2
        low, high = (self._underside + height for height in self._bolt_heights)
        zs = low - self.duty.adjustment - self.fittings.knock_travel - half, high + half
        return window(ALONG_Y, (way * face, way * (face + self.head.wall)), both(half), zs, radius=half - 1)

    def pieces(self) -> Iterator[Piece]:
        """Yield the blocks, which pass over the slide and are let down beside it, and their bolts."""
        slide, size = self.head.mechanism.slide, self.fittings.stop_bolt
        thickness, (_, upper) = slide.gib - 3, self._bolt_heights
        depth = min(thread_depth(size), thickness)
        ys = slide.gib_face, slide.gib_face - thickness
        block = Prismatic(
            adds=(brick(both(round_up(1.5 * size.diameter)), ys[::-1], (0, upper + round_up(1.3 * size.diameter))),),
            cuts=(Holes.tapped(size, ALONG_Y, ys, [height * 1j for height in self._bolt_heights]),),
            views=((ALONG_Y, None), (ALONG_X, 0)),
            notes=(TOUGHENED,),
        )
        seats = Place((0, 0, self._underside)), Place((0, 0, self._underside), spin=180)
        drop = max(self.head.slide_face + slide.height + 2 - self._underside, 1)
        way = (DOWN,) if self.duty.closed else (X, (0, 0, -drop))
        yield coming(Piece("knockout-stop", block, seats, paint="accent", hold="clamp"), *way)
        holes = [(self._underside + height) * 1j for height in self._bolt_heights]
        heads = (places(ALONG_Y, way * (slide.gib_face + self.head.wall), holes, way=way) for way in (-1, 1))
        yield bolts(size, grip=self.head.wall, at=sum(heads, ()), depth=depth)
