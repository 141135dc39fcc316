"""The slider-crank: one rod from the crank pin to the slide."""

import math
from functools import partial

from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.big_end import BigEndPieces, big_end_half, rod_body
from mechdraft.assemblies.press.construction.mechanisms.crank.adjusted import (
    construct_adjusted,
    lower_faces,
    with_lower_end,
)
from mechdraft.assemblies.press.construction.names import MAIN_LINK, ROD_LINK, SLIDE_LINK
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.slider import CrankLinks
from mechdraft.shapes.pieces import Piece, Pose


def construct_crank(mechanism: SizedMechanism[CrankLinks]) -> MechanismConstruction:
    """Construct a slider-crank with its slide."""
    links = mechanism.links
    end = BigEndPieces(links.big_end, "rod", at=links.linkage.length, link=ROD_LINK)
    return construct_adjusted(
        mechanism, _rod(links), partial(_poses, mechanism), on_link=end.in_rod(), closing=end.capped()
    )


def _poses(mechanism: SizedMechanism[CrankLinks], angle: float) -> Poses:
    linkage = mechanism.links.linkage
    face = linkage.travel(angle) * 1j
    return {
        SLIDE_LINK: Pose(face),
        ROD_LINK: Pose(face + mechanism.links.wrist_height * 1j, turn=math.degrees(linkage.lean(angle))),
        MAIN_LINK: Pose(mechanism.shaft_axis, turn=-angle - linkage.bottom),
    }


def _rod(links: CrankLinks) -> Piece:
    joint = links.joint
    end = links.big_end
    length = links.linkage.length
    adds, cuts = with_lower_end(joint, length - 0.35 * end.bore, *big_end_half(end, at=length, way=-1))
    body = rod_body(adds, cuts, length, *lower_faces(joint))
    return Piece("rod", body, material="cast-steel", paint="accent", link=ROD_LINK)
