"""The two slides of a torsion press, and how they and the screw move."""

from collections.abc import Callable, Iterable, Sequence

from mechdraft.assemblies.press.construction.fittings import (
    dowel_holes,
)
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.torsion.screw import (
    INNER_LINK,
    SCREW_LINK,
    die_holder,
    nut_dowels,
    nut_origin,
    nut_pieces,
)
from mechdraft.assemblies.press.construction.names import (
    MAIN_LINK,
    SLIDE_LINK,
    SLIDE_UNIT,
)
from mechdraft.assemblies.press.construction.slide import GUIDE_FIT, GUIDED_FIT, slide_piece
from mechdraft.calc.machines.press.frame.rules import WELDING_ROOM
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.torsion.base import TorsionLinks
from mechdraft.calc.machines.press.mechanisms.torsion.screw_stack import FLANGE_BOLTS, ScrewStack
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    Pose,
    in_unit,
)
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    FittedWidth,
    Prism,
    Prismatic,
    Round,
    Span,
    both,
    brick,
    mirrored,
)

SchemePoses = Callable[[float, complex, complex], Poses]
"""From the crank's angle off plumb and the origins of the inner and outer slides, to the poses of a scheme's links."""


def construct_with_screw(
    mechanism: SizedMechanism[TorsionLinks],
    outer: Piece,
    scheme_items: Iterable[Item],
    scheme_poses: SchemePoses,
    sections: tuple[float, ...],
    closing: Iterable[Item] = (),
) -> MechanismConstruction:
    """Complete a scheme's `outer` slide, and all that goes into it from above, with the nut and the die holder."""
    twist = mechanism.links.twist
    stack = mechanism.links.stack

    def poses(angle: float) -> Poses:
        inner = twist.screw.travel(angle)
        nut = mechanism.slide.lowest_face + twist.nut.travel(angle + twist.phase)
        spin = 360 * (inner + stack.screw_start - nut - nut_origin(stack)) / twist.lead
        plumb = angle + twist.screw.bottom
        return {
            INNER_LINK: Pose(inner * 1j),
            SCREW_LINK: Pose(inner * 1j, spin=spin),
            SLIDE_LINK: Pose(nut * 1j),
            MAIN_LINK: Pose(mechanism.shaft_axis, turn=-plumb),
            **scheme_poses(plumb, inner * 1j, nut * 1j),
        }

    data = phrase(
        "data.twist",
        phase=round(twist.phase, 1),
        lead=round(twist.lead, 1),
        turn=round(mechanism.links.working_turn, 1),
    )
    return MechanismConstruction(
        slide_unit=tuple(in_unit(SLIDE_UNIT, [outer, *nut_pieces(stack), *scheme_items, *die_holder(stack)])),
        closing=tuple(in_unit(SLIDE_UNIT, closing)),
        poses=poses,
        notes=(
            phrase("requirement.screw_free"),
            phrase("requirement.torsion_oil_ways"),
            phrase("requirement.inner_slide_play"),
            phrase("requirement.no_overload"),
        ),
        sections=sections,
        technical_data=(data,),
    )


def cheek_spans(links: TorsionLinks) -> tuple[Span, Span]:
    """Return where the outer slide's two cheeks lie along the shaft."""
    half = links.stack.slide_side / 2
    return mirrored((half, half + links.cheek_thickness))


def cheek_middle(links: TorsionLinks) -> float:
    """Return the distance from the middle of the press to that of a cheek."""
    return links.stack.slide_side / 2 + links.cheek_thickness / 2


def inner_slide(
    stack: ScrewStack, top: float, adds: Sequence[Prism], cuts: Sequence[Prism], fits: Sequence[FittedWidth] = ()
) -> Piece:
    """Return a square block that rises to `top`, with what the scheme adds to it and cuts from it."""
    half = stack.slide_side / 2
    foot = stack.slide_underside
    bolt = stack.bolt
    pocket = Round(ALONG_Z, (foot, stack.collar_end + stack.pad_thickness), stack.screw.collar.value, fit="H8")
    holes = BoltCircle(FLANGE_BOLTS, stack.bolt_circle, staggered=True)
    threads = Holes.tapped(bolt, ALONG_Z, (foot, foot + thread_depth(bolt)), holes, blind=True)
    body = Prismatic(
        adds=(brick(both(half), both(half), (foot, top)), *adds),
        cuts=(pocket, threads, *cuts),
        views=((ALONG_Y, 0), (ALONG_X, 0), (ALONG_Z, None), (ALONG_Y, None)),
        faces=(
            Face(ALONG_Z, at=foot, way=-1, roughness=1.6),
            Face(ALONG_X, at=half, way=1, roughness=0.8, aligned=True),
            Face(ALONG_Y, at=half, way=1, roughness=0.8, aligned=True),
        ),
        notes=(phrase("requirement.face_slide"),),
        fits=(FittedWidth(ALONG_X, both(half), GUIDED_FIT), FittedWidth(ALONG_Y, both(half), GUIDED_FIT), *fits),
    )
    return Piece("inner-slide", body, material="cast-steel", paint="painted", link=INNER_LINK)


def outer_slide(
    links: TorsionLinks, slide: Slide, adds: Sequence[Prism], cuts: Sequence[Prism], fits: Sequence[FittedWidth] = ()
) -> Piece:
    """Return the box that guides the inner slide and holds the nut, with what the scheme adds and cuts."""
    stack = links.stack
    half = stack.slide_side / 2
    upper = slide.base, slide.height
    boss_top = stack.nut_length - stack.flange_thickness
    front = slide.depth / 2 - slide.wall
    side = slide.width / 2 - slide.wall

    def beside_inner_slide(wall: float, thickness: float) -> tuple[Span, Span]:
        """A plate reaches the outer wall, where it would leave only a slit."""
        return mirrored((half, wall if wall < half + thickness + WELDING_ROOM else half + thickness))

    plates: list[Prism] = [
        brick(both(front), ys, upper, role="cheek") for ys in beside_inner_slide(side, links.cheek_thickness)
    ]
    plates += [brick(xs, both(half), upper, role="way") for xs in beside_inner_slide(front, slide.wall)]
    if boss_top > slide.base:
        plates.append(Round(ALONG_Z, (slide.base, boss_top), round_up(1.2 * stack.nut_diameter, 10), role="boss"))
    bore = Round(ALONG_Z, (0, max(boss_top, slide.base)), stack.nut_diameter, fit="H7")
    holes = BoltCircle(FLANGE_BOLTS, stack.bolt_circle, staggered=True)
    threads = Holes.tapped(stack.bolt, ALONG_Z, (0, thread_depth(stack.bolt)), holes, blind=True)
    circle, length = nut_dowels(stack)
    pinned = dowel_holes(stack.dowel, ALONG_Z, (0, length - stack.flange_thickness + 2), circle)
    return slide_piece(
        slide,
        adds=[*plates, *adds],
        cuts=[bore, threads, pinned, *cuts],
        more_views=((ALONG_X, 0), (ALONG_Y, cheek_middle(links))),
        fits=(FittedWidth(ALONG_X, both(half), GUIDE_FIT), FittedWidth(ALONG_Y, both(half), GUIDE_FIT), *fits),
    )
