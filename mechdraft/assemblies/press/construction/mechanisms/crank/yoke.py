"""The yoke: a frame on the adjusting screw, in whose window the crank pin's block slides."""

from functools import partial

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.crank.ball_joint import (
    ROD_LINK,
    construct_with_ball_joint,
    screwed_body,
)
from mechdraft.assemblies.press.construction.mechanisms.yoke_block import yoke_block_piece, yoke_window
from mechdraft.assemblies.press.construction.names import MAIN_LINK, SLIDE_LINK
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.yoke import YokeLinks
from mechdraft.calc.machines.press.mechanisms.linkage import crank_pin_at
from mechdraft.language import phrase
from mechdraft.shapes.pieces import Piece, Pose
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prismatic, both, brick

BLOCK_LINK = "block"


def construct_yoke(mechanism: SizedMechanism[YokeLinks]) -> MechanismConstruction:
    """Construct a yoke with its slide."""
    links = mechanism.links
    pieces = [_yoke(links), yoke_block_piece(links.block, "yoke-block", width=links.width, link=BLOCK_LINK)]
    return construct_with_ball_joint(mechanism.slide, links, pieces, partial(_poses, mechanism))


def _poses(mechanism: SizedMechanism[YokeLinks], angle: float) -> Poses:
    links = mechanism.links
    face = links.linkage.travel(angle) * 1j
    return {
        SLIDE_LINK: Pose(face),
        ROD_LINK: Pose(face + links.wrist_height * 1j),
        BLOCK_LINK: Pose(mechanism.shaft_axis + crank_pin_at(links.linkage.radius, angle)),
        MAIN_LINK: Pose(mechanism.shaft_axis, turn=-angle),
    }


def _yoke(links: YokeLinks) -> Piece:
    block = links.block
    level = links.window_height
    ys = both(links.width / 2 - 1)
    bottom = level - links.below_window
    frame = brick(both(block.half_depth), ys, (bottom, level + block.half_height))
    adds, cuts = screwed_body(links.joint, bottom, [frame], [yoke_window(block, ys, level, tilt=0)])
    faces = (
        Face(ALONG_Z, at=level - block.half_side, way=1, roughness=0.8),
        Face(ALONG_Z, at=level + block.half_side, way=-1, roughness=0.8, aligned=True),
        Face(ALONG_X, at=block.half_depth, way=1, roughness=0.8, aligned=True),
    )
    body = Prismatic(
        adds=adds,
        cuts=cuts,
        views=((ALONG_Y, 0), (ALONG_X, None)),
        faces=faces,
        notes=(phrase("requirement.face_yoke"),),
    )
    return Piece("yoke", body, material="cast-steel", paint="accent", link=ROD_LINK)
