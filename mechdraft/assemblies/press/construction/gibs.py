"""The four gibs. Each lies on a shim, and is pushed by screws in an abutment that is keyed to the frame."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.assemblies.press.construction.fittings import nipple_holes, nipples, nut_height, nuts
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.slide import GIB_TRAVEL, SHIM, Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Item, Piece, Place, bolts, coming, from_beside, on_bench, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, Face, FittedWidth, Prism, Prismatic, Span, both, brick, mirrored
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import X

FRONT, REAR = -1, 1
GIB_PARTS = ("gib", "gib-shim", "gib-abutment", "push-screw")
HOLE_PLAY = 2
"""By which a gib's holes are wider than usual, so that it can be pushed."""


@dataclass(frozen=True)
class Gibs:
    """Where a press's gibs are.

    A gib's own origin is at the slide's corner, in the middle of the gap to the frame. Its X points away from the
    slide, and its Y away from the frame.
    """

    duty: PressDuty
    head: Head

    @property
    def slide(self) -> Slide:
        """The slide that they guide."""
        return self.head.mechanism.slide

    @property
    def span(self) -> Span:
        """The levels of their ends. In an open frame they end above the die space."""
        slide, face = self.slide, self.head.slide_face + self.slide.lowest_face
        low = face - self.duty.adjustment if self.duty.closed else face + slide.stroke
        return low, min(round_up(face + slide.stroke) + slide.height, self.head.bottom)

    @property
    def groove_depth(self) -> float:
        """The depth of the frame's grooves for the abutments."""
        return round(0.12 * self.slide.gib + 1)

    @property
    def thread_length(self) -> float:
        """The length of the bolts' threads in the frame's wall."""
        return min(thread_depth(self.slide.gib_bolt), self.head.wall)

    @property
    def screw_level(self) -> float:
        """The level of the lowest push screws."""
        return sum(self.span) / 2 + self.levels(of_bolts=False)[0]

    def levels(self, of_bolts: bool) -> list[float]:
        """Return the heights of the bolts, or of the screws between them, above a gib's middle."""
        low, high = self.span
        count = self.slide.push_screws
        pitch = 10 * int((high - low - 2 * self.slide.gib) / count / 10)
        steps = range(count + 1) if of_bolts else (index + 0.5 for index in range(count))
        return [pitch * (step - count / 2) for step in steps]

    def frame_cuts(self, way: int) -> list[Prism]:
        """Return the grooves and the tapped holes in the frame's inner face on the side `way`."""
        slide, middle = self.slide, sum(self.span) / 2
        lines = (slide.depth + slide.gib) / 2, slide.abutment_start + slide.gib / 2
        holes = [complex(end * x, middle + z) for end in (FRONT, REAR) for x in lines for z in self.levels(True)]
        face = slide.gib_face
        depth = min(self.thread_length + self.groove_depth, self.head.wall)
        through = way * face, way * (face + depth)
        groove = way * face, way * (face + self.groove_depth)
        return [
            Holes.tapped(slide.gib_bolt, ALONG_Y, through, holes, blind=depth < self.head.wall),
            *(
                brick(xs, groove, self.span)
                for xs in mirrored((slide.abutment_start, slide.abutment_start + slide.gib))
            ),
        ]

    def items(self, end: int) -> Iterator[Item]:
        """Yield the two gibs at the slide's `FRONT` or `REAR`, with all that holds them. All come from the front."""
        slide, size = self.slide, self.slide.gib
        middle = sum(self.span) / 2
        for side in (-1, 1):
            y = side * (slide.gib_face - size / 2)
            seat = Place((end * slide.depth / 2, y, middle), way=1 if end * side < 0 else -1, spin=90 - 90 * end)

            def fixing(x: float, grip: float, depth: float, side: int = side) -> Piece:
                holes = [complex(end * (slide.depth / 2 + x), middle + z) for z in self.levels(True)]
                heads = places(ALONG_Y, side * slide.width / 2, holes, way=-side)
                return from_beside(bolts(slide.gib_bolt, grip=grip, at=heads, depth=depth), X)

            in_groove = min(self.thread_length, self.head.wall - self.groove_depth)
            abutment: list[Item] = [
                on_bench(self._abutment(seat, end), X, (0, side * self.groove_depth, 0)),
                fixing(1.5 * size + GIB_TRAVEL, grip=size + self.groove_depth, depth=in_groove),
            ]
            gib: list[Item] = [*self._gib(seat, side), fixing(size / 2, grip=size, depth=self.thread_length)]
            yield from (*abutment, *gib) if end == REAR else (*gib, *abutment)

    def _gib(self, seat: Place, side: int) -> Iterator[Item]:
        size, (low, high) = self.slide.gib, self.span
        length, back = both((high - low) / 2), -size / 2
        holes = [complex(size / 2, z) for z in self.levels(True)]
        wide = self.slide.gib_bolt.clearance + HOLE_PLAY
        shim = Prismatic(
            adds=(brick(both(size), (back, back + SHIM), length),),
            cuts=(Holes.plain(wide, ALONG_Y, (back, back + SHIM), holes),),
            views=((ALONG_Y, None), (ALONG_X, size / 2)),
            notes=(phrase("requirement.gib_shim"),),
        )
        yield coming(Piece("gib-shim", shim, places=(seat,), material="steel-3", paint="dark"), X)
        greased = self.levels(False)[0], self.levels(False)[-1]
        body = Prismatic(
            adds=(brick(both(size), (back + SHIM, size / 2), length),),
            cuts=(
                Holes.plain(wide, ALONG_Y, (back + SHIM, size / 2), holes),
                nipple_holes(ALONG_Y, (size / 2, size / 2 - 12), [complex(size / 2, z) for z in greased], blind=True),
            ),
            views=((ALONG_Y, None), (ALONG_X, size / 2)),
            faces=(
                Face(ALONG_Y, at=size / 2, way=1, roughness=0.8),
                Face(ALONG_X, at=-size, way=-1, roughness=0.8, aligned=True),
            ),
            notes=(phrase("requirement.face_gib"), phrase("requirement.gib_oil_ways")),
            fits=(FittedWidth(ALONG_Y, (back + SHIM, size / 2), "h8"),),
        )
        points = tuple(Place(seat.carry((size / 2, size / 2, z)), ALONG_Y, way=-side) for z in greased)
        yield on_bench([Piece("gib", body, places=(seat,), paint="bronze"), nipples(points)], X)

    def _abutment(self, seat: Place, end: int) -> Iterator[Piece]:
        size, bolt, (low, high) = self.slide.gib, self.slide.gib_bolt, self.span
        xs, ys = (size + GIB_TRAVEL, 2 * size + GIB_TRAVEL), (-size / 2 - self.groove_depth, size / 2)
        body = Prismatic(
            adds=(brick(xs, ys, both((high - low) / 2)),),
            cuts=(
                Holes.clearance(bolt, ALONG_Y, ys, [complex(sum(xs) / 2, z) for z in self.levels(True)]),
                Holes.tapped(bolt, ALONG_X, xs, [z * 1j for z in self.levels(False)]),
            ),
            views=((ALONG_Y, None), (ALONG_X, None)),
            fits=(FittedWidth(ALONG_X, xs, "h9"),),
        )
        yield Piece("gib-abutment", body, places=(seat,), paint="steel")
        length = round_up(GIB_TRAVEL + size + nut_height(bolt) + 0.6 * bolt.diameter, 5)
        screw = Turned(
            (Land(bolt.diameter, length, chamfer=round(0.6 * bolt.pitch), pitch=bolt.pitch),),
            notes=(phrase("requirement.push_screw", s=round(bolt.diameter / 2)),),
        )
        points = tuple(Place(seat.carry((size, 0, z)), ALONG_X, way=end) for z in self.levels(False))
        yield Piece("push-screw", screw, places=points, material="steel-40x", paint="shaft", hold="thread")
        yield nuts(bolt, tuple(point.moved(GIB_TRAVEL + size) for point in points))
