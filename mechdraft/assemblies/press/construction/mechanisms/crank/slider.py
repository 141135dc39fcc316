"""The slider-crank: one rod from the crank pin to the ball."""

import math
from collections.abc import Iterator
from functools import partial

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.big_end import big_end_half, big_end_pieces, rod_body
from mechdraft.assemblies.press.construction.mechanisms.crank.ball_joint import (
    ROD_LINK,
    construct_with_ball_joint,
    screwed_body,
)
from mechdraft.assemblies.press.construction.names import MAIN_LINK, SLIDE_LINK
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.slider import CrankLinks
from mechdraft.shapes.pieces import Piece, Pose
from mechdraft.shapes.prisms import ALONG_Z, Face


def construct_crank(mechanism: SizedMechanism[CrankLinks]) -> MechanismConstruction:
    """Construct a slider-crank with its slide."""
    links = mechanism.links
    return construct_with_ball_joint(mechanism.slide, links, _rod_pieces(links), partial(_poses, mechanism))


def _poses(mechanism: SizedMechanism[CrankLinks], angle: float) -> Poses:
    linkage = mechanism.links.linkage
    face = linkage.travel(angle) * 1j
    return {
        SLIDE_LINK: Pose(face),
        ROD_LINK: Pose(face + mechanism.links.wrist_height * 1j, turn=math.degrees(linkage.lean(angle))),
        MAIN_LINK: Pose(mechanism.shaft_axis, turn=-angle - linkage.bottom),
    }


def _rod_pieces(links: CrankLinks) -> Iterator[Piece]:
    joint = links.joint
    end = links.big_end
    length = links.linkage.length
    adds, cuts = screwed_body(joint, length - 0.35 * end.bore, *big_end_half(end, at=length, way=-1))
    body = rod_body(adds, cuts, length, Face(ALONG_Z, at=joint.rod_start, way=-1, aligned=True))
    yield Piece("rod", body, material="cast-steel", paint="accent", link=ROD_LINK)
    yield from big_end_pieces(end, prefix="rod", at=length, link=ROD_LINK)
