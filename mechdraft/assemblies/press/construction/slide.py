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
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, places
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    Prism,
    Prismatic,
    PrismView,
    Round,
    Span,
    both,
    brick,
    corners_of,
    mirrored,
)

GIB_BOLTS = 3


def ribbed_boss(slide: Slide, diameter: float, top: float) -> list[Prism]:
    """Return a boss in the middle of the slide, with two ribs to each of its sides."""
    span = slide.base, top
    line = round(0.25 * diameter)
    reach = mirrored((round(0.4 * diameter), slide.width / 2 - slide.wall))
    lines = mirrored((line, line + slide.wall))
    return [
        Round(ALONG_Z, span, diameter, role="boss"),
        *(brick(xs, ys, span, role="rib") for xs in lines for ys in reach),
    ]


def slide_piece(
    slide: Slide,
    adds: Sequence[Prism],
    cuts: Sequence[Prism],
    more_views: Sequence[PrismView] = (),
    slotted: bool = True,
) -> Piece:
    """Return a box that is open at the top, with what the mechanism adds inside it and cuts from it."""
    x = slide.depth / 2
    y = slide.width / 2
    wall = slide.wall
    upper = slide.base, slide.height
    plates: list[Prism] = [brick(both(x), both(y), (0, slide.base), role="base")]
    plates += [brick(both(x), ys, upper, role="side") for ys in mirrored((y - wall, y))]
    plates += [brick(xs, both(y - wall), upper, role="wall") for xs in mirrored((x - wall, x))]
    tongue_start = x - 2.5 * slide.gib
    tongue_end = x - slide.gib
    strips = mirrored((tongue_start, tongue_end)) if tongue_start > slide.gib else [both(tongue_end)]
    plates += [
        brick(xs, ys, (0, slide.height), role="way") for xs in strips for ys in mirrored((y, slide.gib_face - 1))
    ]
    lug_bottom = slide.height - slide.lug_thickness
    for xs, at in zip(mirrored((x, slide.lug_reach + slide.rod_diameter)), slide.rod_centres, strict=True):
        plates.append(
            brick(
                xs, (at.imag - slide.rod_diameter, at.imag + slide.rod_diameter), (lug_bottom, slide.height), role="lug"
            )
        )
    holes: list[Prism] = [
        Holes.fine_tapped(
            slide.rod_diameter,
            ALONG_Z,
            (slide.height, lug_bottom),
            slide.rod_centres,
            pitch=fine_pitch(slide.rod_diameter),
        )
    ]
    if slotted:
        holes += t_slots(depth=slide.depth, width=slide.width, thickness=1.33 * slide.base, face=0, way=-1, clear=0)
    faces = (
        Face(ALONG_Z, at=0, way=-1, roughness=1.6),
        Face(ALONG_X, at=tongue_end, way=1, roughness=0.8, aligned=True),
        Face(ALONG_Y, at=y, way=1, roughness=0.8, aligned=True),
    )
    body = Prismatic(
        adds=(*plates, *adds),
        cuts=(*holes, *cuts),
        views=((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None), *more_views),
        faces=faces,
        notes=WELDED_NOTES,
        machined=False,
    )
    return Piece("slide", body, material="steel-3", paint="slide", link=SLIDE_LINK, name="press_slide")


def gib_span(duty: PressDuty, head: Head) -> Span:
    """Return the levels of the gibs' ends. In an open frame they end above the die space."""
    slide = head.mechanism.slide
    face = head.slide_face + slide.lowest_face
    return face + (0 if duty.closed else slide.stroke), min(round_up(face + slide.stroke) + slide.height, head.bottom)


def gib_holes(duty: PressDuty, head: Head) -> tuple[complex, ...]:
    """Return the gibs' bolts as x + iz, in either of the frame's inner faces."""
    slide = head.mechanism.slide
    low, high = gib_span(duty, head)
    pitch = 10 * int((high - low - 2 * slide.gib) / 20)
    first = (low + high) / 2 - pitch
    return tuple(
        complex(side * (slide.depth + slide.gib) / 2, first + pitch * n) for side in (-1, 1) for n in range(GIB_BOLTS)
    )


def gib_threads(duty: PressDuty, head: Head, way: int) -> Holes:
    """Return the tapped holes for the gibs in the frame's inner face on the side `way`."""
    slide = head.mechanism.slide
    return Holes.tapped(
        slide.gib_bolt,
        ALONG_Y,
        (way * slide.gib_face, way * (slide.gib_face + thread_depth(slide.gib_bolt))),
        gib_holes(duty, head),
        blind=True,
    )


def gib_pieces(duty: PressDuty, head: Head) -> Iterator[Piece]:
    """Yield the four gibs, which are one part turned over as need be, and their bolts."""
    slide = head.mechanism.slide
    size = slide.gib
    holes = gib_holes(duty, head)
    low, high = gib_span(duty, head)
    middle = (low + high) / 2
    own_holes = [complex(size / 2, at.imag - middle) for at in holes[:GIB_BOLTS]]
    body = Prismatic(
        adds=(brick(both(size), both(size / 2), both((high - low) / 2)),),
        cuts=(Holes.clearance(slide.gib_bolt, ALONG_Y, both(size / 2), own_holes),),
        views=((ALONG_Y, None), (ALONG_X, size / 2)),
        faces=(
            Face(ALONG_Y, at=size / 2, way=1, roughness=0.8),
            Face(ALONG_X, at=-size, way=-1, roughness=0.8, aligned=True),
        ),
        notes=(phrase("requirement.face_gib"),),
    )
    seats = tuple(
        Place((at.real, at.imag, middle), way=1 if at.real * at.imag < 0 else -1, spin=180 if at.real < 0 else 0)
        for at in corners_of(slide.depth / 2, slide.gib_face - size / 2)
    )
    yield Piece("gib", body, places=seats, paint="bronze")
    for way in (-1, 1):
        yield bolts(slide.gib_bolt, grip=size, at=places(ALONG_Y, way * slide.width / 2, holes, way=-way))
