"""The yoke: a frame on the adjusting screw, in whose window the crank pin's block slides."""

from collections.abc import Iterator, Sequence
from functools import partial

from mechdraft.assemblies.press.construction.fittings import (
    dowel_holes,
    dowels,
)
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.crank.adjusted import (
    construct_adjusted,
    with_lower_end,
)
from mechdraft.assemblies.press.construction.mechanisms.yoke_block import TONGUE_HEIGHT, yoke_block_half, yoke_window
from mechdraft.assemblies.press.construction.names import (
    MAIN_LINK,
    ROD_LINK,
    SLIDE_LINK,
)
from mechdraft.assemblies.press.construction.slide import GUIDE_FIT, GUIDED_FIT
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.yoke import YokeLinks
from mechdraft.calc.machines.press.mechanisms.linkage import crank_pin_at
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import (
    Piece,
    Pose,
    bolts,
    coming,
    places,
)
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    FittedWidth,
    Prism,
    Prismatic,
    both,
    brick,
)
from mechdraft.shapes.vectors import DOWN
from mechdraft.standards.table import size_down

BLOCK_LINK = "block"
TONGUE = 10.0


def construct_yoke(mechanism: SizedMechanism[YokeLinks]) -> MechanismConstruction:
    """Construct a yoke with its slide."""
    links = mechanism.links
    lower, upper = (
        yoke_block_half(links.block, "yoke-block", links.cap.width, BLOCK_LINK, way, tongue=TONGUE) for way in (-1, 1)
    )
    centres, length = _dowels(links)
    pins = dowels(links.cap.dowel, length, places(ALONG_Z, links.window_height - length / 2, centres), ROD_LINK)
    return construct_adjusted(
        mechanism,
        _yoke(links),
        partial(_poses, mechanism),
        on_link=[coming(lower, DOWN), pins],
        closing=[upper, *_cap(links)],
        sections=(links.cap.bolt_centres[0].imag,),
    )


def _poses(mechanism: SizedMechanism[YokeLinks], angle: float) -> Poses:
    links = mechanism.links
    face = links.linkage.travel(angle) * 1j
    return {
        SLIDE_LINK: Pose(face),
        ROD_LINK: Pose(face + links.wrist_height * 1j),
        BLOCK_LINK: Pose(mechanism.shaft_axis + crank_pin_at(links.linkage.radius, angle)),
        MAIN_LINK: Pose(mechanism.shaft_axis, turn=-angle),
    }


def _dowels(links: YokeLinks) -> tuple[list[complex], float]:
    line = links.cap.bolt_centres[-1].real
    return [complex(-line), complex(line)], size_down("bolt_length", 2.5 * links.cap.dowel)


def _half(links: YokeLinks, way: int, adds: Sequence[Prism], cuts: Sequence[Prism]) -> Prismatic:
    """Return the half above the window's middle (`way` 1) or below it, with what else it has."""
    block, level = links.block, links.window_height
    ys = both(links.cap.width / 2 - 1)
    centres, length = _dowels(links)
    far = level + block.half_height if way > 0 else level - links.below_window
    pinned = dowel_holes(links.cap.dowel, ALONG_Z, (level, level + way * round_up(length / 2 + 1)), centres)
    face = level + way * block.half_side
    window = yoke_window(block, ys, level, tilt=0)
    low, high = sorted((face, face + way * (TONGUE_HEIGHT + 1)))
    groove = brick(window.bounds[ALONG_X], both(TONGUE / 2 + 0.5), (low, high))
    return Prismatic(
        adds=(brick(both(block.half_depth), ys, (min(level, far), max(level, far))), *adds),
        cuts=(window, groove, pinned, *cuts),
        views=((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None), (ALONG_Y, links.cap.bolt_centres[0].imag)),
        faces=(
            Face(ALONG_Z, at=level, way=-way, roughness=1.6),
            Face(ALONG_Z, at=face, way=-way, roughness=0.8, aligned=True),
            Face(ALONG_X, at=block.half_depth, way=1, roughness=0.8, aligned=True),
        ),
        notes=(phrase("requirement.face_yoke"),),
        fits=(FittedWidth(ALONG_X, both(block.half_depth), GUIDED_FIT), FittedWidth(ALONG_Z, (level, face), GUIDE_FIT)),
    )


def _yoke(links: YokeLinks) -> Piece:
    level, size = links.window_height, links.cap.bolt
    threads = Holes.tapped(size, ALONG_Z, (level, level - thread_depth(size)), links.cap.bolt_centres, blind=True)
    body = _half(links, -1, *with_lower_end(links.joint, level - links.below_window, [], [threads]))
    return Piece("yoke", body, material="cast-steel", paint="accent", link=ROD_LINK)


def _cap(links: YokeLinks) -> Iterator[Piece]:
    """Yield the yoke's upper half, and its bolts, which are sunk in it."""
    level, size, centres = links.window_height, links.cap.bolt, links.cap.bolt_centres
    top, grip = level + links.block.half_height, round_up(3 * size.diameter, 5)
    cuts = (
        Holes.clearance(size, ALONG_Z, (top, level), centres),
        Holes.plain(round_up(2.1 * size.diameter, 2), ALONG_Z, (top, level + grip), centres, blind=True),
    )
    yield Piece("yoke-cap", _half(links, 1, (), cuts), material="cast-steel", paint="accent", link=ROD_LINK)
    yield bolts(size, grip=grip, at=places(ALONG_Z, level + grip, centres), link=ROD_LINK)
