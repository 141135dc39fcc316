"""The slide's box."""

from collections.abc import Sequence
from dataclasses import replace

from mechdraft.assemblies.press.construction.die_fittings import die_fitting_cuts
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import PAINT, WELDED_NOTES
from mechdraft.assemblies.press.construction.t_slots import t_slots
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    FittedWidth,
    Prism,
    Prismatic,
    PrismView,
    Round,
    Slab,
    both,
    brick,
    mirrored,
    window,
)

GUIDE_FIT, GUIDED_FIT = "H8", "f7"


def ribbed_boss(slide: Slide, diameter: float, top: float) -> list[Prism]:
    """Return a boss in the middle of the slide, with two ribs to each side, and one to the front and to the back."""
    span = slide.base, top
    line = round(0.25 * diameter)
    sideways = mirrored((round(0.3 * diameter), slide.width / 2 - slide.wall))
    lengthways = mirrored((round(0.45 * diameter), slide.depth / 2 - slide.wall))
    return [
        Round(ALONG_Z, span, diameter, role="boss"),
        *(brick(xs, ys, span, role="rib") for xs in mirrored((line, line + slide.wall)) for ys in sideways),
        *(brick(xs, both(slide.wall), span, role="rib") for xs in lengthways),
    ]


def slide_piece(
    slide: Slide,
    adds: Sequence[Prism],
    cuts: Sequence[Prism],
    more_views: Sequence[PrismView] = (),
    fits: Sequence[FittedWidth] = (),
) -> Piece:
    """Return a box that is open at the top, with what the mechanism adds and cuts."""
    cast = slide.cast
    x = slide.depth / 2
    y = slide.width / 2
    wall = slide.wall
    upper = slide.base, slide.height
    plates: list[Prism] = [brick(both(x), both(y), (0, slide.base), role="base")]
    plates += [brick(both(x), ys, upper, role="side") for ys in mirrored((y - wall, y))]
    plates += [brick(xs, both(y - wall), upper, role="wall") for xs in mirrored((x - wall, x))]
    tongue_start = x - 2.5 * slide.gib
    tongue_end = x - slide.gib
    apart = slide.die_fittings or tongue_start > slide.gib
    strips = mirrored((tongue_start, tongue_end)) if apart else [both(tongue_end)]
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
    for way, at in zip((-1, 1), slide.rod_centres, strict=True) if slide.gusset_height else ():
        tip, foot = way * (slide.lug_reach - slide.rod_diameter), lug_bottom - slide.gusset_height
        corners = complex(way * x, lug_bottom), complex(tip, lug_bottom), complex(way * x, foot)
        plates.append(Slab(ALONG_Y, (at.imag - wall / 2, at.imag + wall / 2), corners, role="gusset"))
    holes: list[Prism] = [
        Holes.fine_tapped(
            slide.rod_diameter,
            ALONG_Z,
            (slide.height, lug_bottom),
            slide.rod_centres,
            pitch=fine_pitch(slide.rod_diameter),
        )
    ]
    if fittings := slide.die_fittings:
        clear = fittings.clamp_width
        holes += t_slots(depth=slide.depth, width=slide.width, thickness=1.33 * slide.base, face=0, way=-1, clear=clear)
        holes += die_fitting_cuts(slide, fittings)
    faces = (
        Face(ALONG_Z, at=0, way=-1, roughness=1.6),
        Face(ALONG_X, at=tongue_end, way=1, roughness=0.8, aligned=True),
        Face(ALONG_Y, at=y, way=1, roughness=0.8, aligned=True),
    )
    under_lugs = [(ALONG_Z, lug_bottom - 5)] if slide.gusset_height else []
    body = Prismatic(
        adds=tuple(replace(each, role="") if cast else each for each in (*plates, *adds)),  # type: ignore[call-arg]
        cuts=(*holes, *cuts),
        views=((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None), *more_views, *under_lugs),
        faces=faces,
        notes=(phrase("requirement.casting", wall=wall), PAINT) if cast else WELDED_NOTES,
        machined=False,
        fits=(FittedWidth(ALONG_X, both(tongue_end), GUIDED_FIT), FittedWidth(ALONG_Y, both(y), GUIDED_FIT), *fits),
        weld=slide.weld,
    )
    return Piece(
        "slide", body, material="cast-steel" if cast else "steel-3", paint="slide", link=SLIDE_LINK, name="press_slide"
    )


def front_window(slide: Slide, low: float, high: float) -> list[Prism]:
    """Return an opening in the front wall between two heights, as far as the lug above it leaves room."""
    top = min(high, slide.height - slide.lug_thickness - slide.gusset_height - slide.wall)
    half = 5 * int(0.07 * (slide.width - 2 * slide.wall))
    if top - low < 40:  # the slide is so low that all can be reached over its wall
        return []
    return [window(ALONG_X, (-slide.depth / 2, slide.wall - slide.depth / 2), both(half), (low, top), radius=15)]
