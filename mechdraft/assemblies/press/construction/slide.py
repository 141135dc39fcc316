"""The slide's welded box, and its gibs."""

from collections.abc import Iterator, Sequence

from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import WELDED_NOTES
from mechdraft.assemblies.press.construction.t_slots import t_slots
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.pieces import Piece, Place, bolts, places
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    Look,
    Prism,
    Prismatic,
    Round,
    Span,
    both,
    brick,
    corners_of,
    drilled,
    mirrored,
    tapped,
)

GIB_BOLTS = 3


def ribbed_boss(slide: Slide, diameter: float, top: float) -> list[Prism]:
    """A boss in the middle of the slide, with two ribs to each of its sides."""
    span, line = (slide.base, top), round(0.25 * diameter)
    reach, lines = mirrored((round(0.4 * diameter), slide.width / 2 - slide.wall)), mirrored((line, line + slide.wall))
    return [Round(ALONG_Z, span, diameter, role="boss"), *(brick(xs, ys, span, "rib") for xs in lines for ys in reach)]


def slide_piece(
    slide: Slide, adds: Sequence[Prism], cuts: Sequence[Prism], more_views: Sequence[Look] = (), slotted: bool = True
) -> Piece:
    """A box that is open at the top, with what the mechanism adds inside it and cuts from it."""
    x, y, wall, upper = slide.depth / 2, slide.width / 2, slide.wall, (slide.base, slide.height)
    plates: list[Prism] = [brick(both(x), both(y), (0, slide.base), "base")]
    plates += [brick(both(x), ys, upper, "side") for ys in mirrored((y - wall, y))]
    plates += [brick(xs, both(y - wall), upper, "wall") for xs in mirrored((x - wall, x))]
    tongue_start = x - 2.5 * slide.gib
    tongue_end = x - slide.gib
    strips = mirrored((tongue_start, tongue_end)) if tongue_start > slide.gib else [both(tongue_end)]
    plates += [brick(xs, ys, (0, slide.height), "way") for xs in strips for ys in mirrored((y, slide.inner - 1))]
    lug_bottom = slide.height - slide.lug
    for xs, at in zip(mirrored((x, slide.lugs + slide.rod)), slide.rods, strict=True):
        plates.append(brick(xs, (at.imag - slide.rod, at.imag + slide.rod), (lug_bottom, slide.height), "lug"))
    holes: list[Prism] = [
        Round(ALONG_Z, (slide.height, lug_bottom), slide.rod, slide.rods, pitch=fine_pitch(slide.rod), fine=True)
    ]
    if slotted:
        holes += t_slots(depth=slide.depth, width=slide.width, thickness=1.33 * slide.base, face=0, way=-1, clear=0)
    faces = Face(ALONG_Z, 0, -1, 1.6), Face(ALONG_X, tongue_end, 1, 0.8, True), Face(ALONG_Y, y, 1, 0.8, True)
    body = Prismatic(
        (*plates, *adds),
        (*holes, *cuts),
        ((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None), *more_views),
        faces,
        WELDED_NOTES,
        False,
    )
    return Piece("slide", body, material="steel-3", paint="slide", link=SLIDE_LINK, name="press_slide")


def gib_span(duty: PressDuty, head: Head) -> Span:
    """In an open frame they end above the die space."""
    slide = head.works.slide
    face = head.face + slide.lowest
    return face + (0 if duty.closed else slide.stroke), min(round_up(face + slide.stroke) + slide.height, head.bottom)


def gib_holes(duty: PressDuty, head: Head) -> tuple[complex, ...]:
    """As x + iz, in either of the frame's inner faces."""
    slide, (low, high) = head.works.slide, gib_span(duty, head)
    pitch = 10 * int((high - low - 2 * slide.gib) / 20)
    first = (low + high) / 2 - pitch
    return tuple(
        complex(side * (slide.depth + slide.gib) / 2, first + pitch * n) for side in (-1, 1) for n in range(GIB_BOLTS)
    )


def gib_threads(duty: PressDuty, head: Head, way: int) -> Round:
    slide = head.works.slide
    return tapped(
        slide.gib_bolt,
        ALONG_Y,
        (way * slide.inner, way * (slide.inner + thread_depth(slide.gib_bolt))),
        gib_holes(duty, head),
    )


def gib_pieces(duty: PressDuty, head: Head) -> Iterator[Piece]:
    """Yield the four gibs, which are one part turned over as need be, and their bolts."""
    slide, size, holes = head.works.slide, head.works.slide.gib, gib_holes(duty, head)
    low, high = gib_span(duty, head)
    middle = (low + high) / 2
    own_holes = [complex(size / 2, at.imag - middle) for at in holes[:GIB_BOLTS]]
    body = Prismatic(
        (brick(both(size), both(size / 2), both((high - low) / 2)),),
        (drilled(slide.gib_bolt, ALONG_Y, both(size / 2), own_holes),),
        ((ALONG_Y, None), (ALONG_X, size / 2)),
        (Face(ALONG_Y, size / 2, 1, 0.8), Face(ALONG_X, -size, -1, 0.8, True)),
        (phrase("requirement.face_gib"),),
    )
    seats = tuple(
        Place((at.real, at.imag, middle), way=1 if at.real * at.imag < 0 else -1, spin=180 if at.real < 0 else 0)
        for at in corners_of(slide.depth / 2, slide.inner - size / 2)
    )
    yield Piece("gib", body, seats, paint="bronze")
    for way in (-1, 1):
        yield bolts(slide.gib_bolt, size, places(ALONG_Y, way * slide.width / 2, holes, -way))
