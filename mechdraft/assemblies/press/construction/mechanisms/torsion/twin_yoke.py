"""The scheme in which both slides are yokes on one eccentric."""

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.torsion.screw import hung_screw
from mechdraft.assemblies.press.construction.mechanisms.torsion.slides import (
    cheek_middle,
    cheek_spans,
    construct_with_screw,
    inner_slide,
    outer_slide,
)
from mechdraft.assemblies.press.construction.mechanisms.yoke_block import yoke_block_half, yoke_window
from mechdraft.assemblies.press.construction.slide import GUIDED_FIT
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.twin_yoke import TwinYokeLinks
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    Pose,
    coming,
    on_bench,
)
from mechdraft.shapes.prisms import (
    ALONG_X,
    FittedWidth,
    both,
    brick,
)
from mechdraft.shapes.vectors import DOWN

INNER_BLOCK_LINK = "inner-block"
OUTER_BLOCK_LINK = "outer-block"


def construct_twin_yoke(mechanism: SizedMechanism[TwinYokeLinks]) -> MechanismConstruction:
    """Construct both slides with their blocks."""
    links = mechanism.links
    block = links.block

    def halves(id: str, width: float, link: str, y: float, way: int) -> list[Piece]:
        return [coming(yoke_block_half(block, id, width, link, half, y), (0, way, 0)) for half in (-1, 1)]

    inner_blocks = halves("yoke-block", links.stack.slide_side, INNER_BLOCK_LINK, y=0, way=1)
    items: list[Item] = [on_bench([_inner_yoke(links), *hung_screw(links.stack), *inner_blocks], DOWN)]
    for side in (-1, 1):
        items += halves("side-block", links.cheek_thickness, OUTER_BLOCK_LINK, y=side * cheek_middle(links), way=-side)

    def block_poses(plumb: float, inner: complex, outer: complex) -> Poses:
        eccentric = mechanism.shaft_axis + crank_pin_at(block.radius, plumb)
        return {INNER_BLOCK_LINK: Pose(eccentric, turn=-block.tilt), OUTER_BLOCK_LINK: Pose(eccentric, turn=block.tilt)}

    return construct_with_screw(
        mechanism, _outer_yoke(links, mechanism.slide), items, block_poses, sections=(cheek_middle(links),)
    )


def _guided(links: TwinYokeLinks) -> list[FittedWidth]:
    return [FittedWidth(ALONG_X, both(links.block.half_depth), GUIDED_FIT)]


def _inner_yoke(links: TwinYokeLinks) -> Piece:
    block = links.block
    level = links.window_height
    ys = both(links.stack.slide_side / 2)
    bottom = level - links.below_window
    frame = brick(both(block.half_depth), ys, (bottom, level + block.half_height))
    return inner_slide(
        links.stack, top=bottom, adds=[frame], cuts=[yoke_window(block, ys, level, -block.tilt)], fits=_guided(links)
    )


def _outer_yoke(links: TwinYokeLinks, slide: Slide) -> Piece:
    block = links.block
    level = links.window_height - slide.lowest_face
    spans = cheek_spans(links)
    bottom = level - links.below_window
    plates = [brick(both(block.half_depth), ys, (bottom, level + block.half_height), role="yoke") for ys in spans]
    plates += [brick(both(links.stack.slide_side / 2), ys, (slide.height, bottom), role="cheek") for ys in spans]
    return outer_slide(
        links, slide, plates, [yoke_window(block, ys, level, block.tilt) for ys in spans], _guided(links)
    )
