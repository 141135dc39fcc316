"""The scheme in which both slides are yokes on one eccentric."""

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.torsion.slides import (
    cheek_middle,
    cheek_spans,
    construct_with_screw,
    inner_slide,
    outer_slide,
)
from mechdraft.assemblies.press.construction.mechanisms.yoke_block import yoke_block_piece, yoke_window
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.twin_yoke import TwinYokeLinks
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.shapes.pieces import Piece, Pose
from mechdraft.shapes.prisms import both, brick

INNER_BLOCK_LINK = "inner-block"
OUTER_BLOCK_LINK = "outer-block"


def construct_twin_yoke(mechanism: SizedMechanism[TwinYokeLinks]) -> MechanismConstruction:
    """Construct both slides with their blocks."""
    links = mechanism.links
    block = links.block
    pieces = [
        _outer_yoke(links, mechanism.slide),
        _inner_yoke(links),
        yoke_block_piece(block, "yoke-block", width=links.stack.slide_side, link=INNER_BLOCK_LINK),
        yoke_block_piece(
            block, "side-block", width=links.cheek_thickness, link=OUTER_BLOCK_LINK, ys=both(cheek_middle(links))
        ),
    ]

    def block_poses(plumb: float, inner: complex, outer: complex) -> Poses:
        eccentric = mechanism.shaft_axis + crank_pin_at(block.radius, plumb)
        return {INNER_BLOCK_LINK: Pose(eccentric, turn=-block.tilt), OUTER_BLOCK_LINK: Pose(eccentric, turn=block.tilt)}

    return construct_with_screw(mechanism, pieces, block_poses, sections=(cheek_middle(links),))


def _inner_yoke(links: TwinYokeLinks) -> Piece:
    block = links.block
    level = links.window_height
    ys = both(links.stack.slide_side / 2)
    bottom = level - links.below_window
    frame = brick(both(block.half_depth), ys, (bottom, level + block.half_height))
    return inner_slide(links.stack, top=bottom, adds=[frame], cuts=[yoke_window(block, ys, level, -block.tilt)])


def _outer_yoke(links: TwinYokeLinks, slide: Slide) -> Piece:
    block = links.block
    level = links.window_height - slide.lowest_face
    spans = cheek_spans(links)
    bottom = level - links.below_window
    plates = [brick(both(block.half_depth), ys, (bottom, level + block.half_height), role="yoke") for ys in spans]
    plates += [brick(both(links.stack.slide_side / 2), ys, (slide.height, bottom), role="cheek") for ys in spans]
    return outer_slide(links, slide, plates, [yoke_window(block, ys, level, block.tilt) for ys in spans])
