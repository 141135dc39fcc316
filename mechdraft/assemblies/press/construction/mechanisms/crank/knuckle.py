"""The knuckle: two links on a knee pin, and the rod from the crank that pushes it."""

from collections.abc import Iterator
from functools import partial

from mechdraft.assemblies.press.construction.fittings import bush, end_stop_hole, end_stop_pieces
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.mechanisms.big_end import BigEndPieces, big_end_half, rod_body
from mechdraft.assemblies.press.construction.mechanisms.crank.adjusted import (
    construct_adjusted,
    lower_faces,
    with_lower_end,
)
from mechdraft.assemblies.press.construction.names import MAIN_LINK, ROD_LINK, SLIDE_LINK
from mechdraft.calc.machines.press.mechanisms.base import SizedMechanism
from mechdraft.calc.machines.press.mechanisms.crank.knuckle import Knee, KnuckleLinks
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import Bench, Item, Piece, Place, Pose, on_bench, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, Oval, Prismatic, Round, both, brick
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN, X, Z

UPPER_LINK = "upper"
PUSH_LINK = "push"


def construct_knuckle(mechanism: SizedMechanism[KnuckleLinks]) -> MechanismConstruction:
    """Construct a knuckle with its slide."""
    links = mechanism.links
    knee, length = links.knee, links.linkage.link
    return construct_adjusted(
        mechanism,
        _lower_link(links),
        partial(_poses, mechanism),
        on_link=[_bushes(knee, y=knee.rod_width / 2, z=length, link=ROD_LINK)],
        in_head=[*_push_rod(links), _upper_link(links)],
        closing=_knee_pin(knee),
    )


def _bushes(knee: Knee, y: float, z: float, link: str) -> Piece:
    """Return the bushes of a link's two cheeks, which begin so far from its middle and are pressed in from outside."""
    seats = tuple(Place((0, way * (y + knee.cheek), z), ALONG_Y, way=-way) for way in (-1, 1))
    return bush("knee-bush", bore=knee.pin, length=knee.cheek, at=seats, link=link)


def _poses(mechanism: SizedMechanism[KnuckleLinks], angle: float) -> Poses:
    linkage = mechanism.links.linkage
    wrist = mechanism.links.wrist_height
    face = linkage.travel(angle) * 1j
    straight_knee = (wrist + linkage.link) * 1j
    knee = straight_knee + linkage.knee(angle)
    return {
        SLIDE_LINK: Pose(face),
        ROD_LINK: Pose.between(face + wrist * 1j, knee),
        UPPER_LINK: Pose.between(knee, straight_knee + linkage.link * 1j),
        PUSH_LINK: Pose.between(knee, straight_knee + linkage.pin(angle)),
        MAIN_LINK: Pose(mechanism.shaft_axis, turn=-angle - 90),
    }


def _bores(knee: Knee, half_width: float, *levels: float) -> Round:
    return Round(ALONG_Y, both(half_width), knee.bore, centres=tuple(level * 1j for level in levels), fit="H7")


def _small_end_radius(knee: Knee) -> float:
    return round_up(0.66 * knee.bore, 5)


def _lower_link(links: KnuckleLinks) -> Piece:
    knee = links.knee
    length = links.linkage.link
    eye = Round(ALONG_Y, both(knee.lower_half_width), 2 * knee.eye_radius, centres=(length * 1j,))
    slot = brick(
        both(2 * knee.eye_radius),
        both(knee.rod_width / 2),
        (length - _small_end_radius(knee) - 10, length + knee.eye_radius),
    )
    under_slot = length - _small_end_radius(knee) - 10 - round(0.25 * knee.eye_radius)
    cheeks = brick(both(round(0.8 * knee.eye_radius)), both(knee.lower_half_width), (under_slot, length))
    adds, cuts = with_lower_end(
        links.joint, length - knee.bore / 2, [eye, cheeks], [slot, _bores(knee, knee.lower_half_width, length)]
    )
    body = Prismatic(
        adds=adds,
        cuts=cuts,
        views=((ALONG_Y, 0), (ALONG_X, 0), (ALONG_Y, None)),
        faces=lower_faces(links.joint),
    )
    return Piece("lower-link", body, material="cast-steel", paint="accent", link=ROD_LINK)


def _upper_link(links: KnuckleLinks) -> Bench:
    knee = links.knee
    length = links.linkage.link
    eye = knee.eye_radius
    fork = brick(both(2 * eye), both(knee.lower_half_width), (-eye, round_up(1.15 * eye, 5)))
    body = Prismatic(
        adds=(Oval(ALONG_Y, both(knee.upper_half_width), centres=(0j, length * 1j), radii=(eye, eye)),),
        cuts=(fork, _bores(knee, knee.upper_half_width, 0, length)),
        views=((ALONG_Y, None), (ALONG_X, 0)),
    )
    link = Piece("upper-link", body, material="cast-steel", paint="accent", link=UPPER_LINK)
    return on_bench([link, *(_bushes(knee, knee.lower_half_width, z, UPPER_LINK) for z in (0, length))], DOWN)


def _knee_pin(knee: Knee) -> Iterator[Piece]:
    length = 2 * knee.upper_half_width - 2
    pin = Turned(
        outside=(Land(knee.pin, length, fit="f7", finish=0.4, chamfer=2),),
        cuts=(end_stop_hole(knee.pin, face=0, way=-1), end_stop_hole(knee.pin, face=length, way=1)),
        notes=(phrase("requirement.hardened_through", low=50, high=56), phrase("requirement.knee_oil_ways")),
    )
    yield Piece(
        "knee-pin",
        pin,
        places=places(ALONG_Y, 1 - knee.upper_half_width, [0j]),
        material="steel-40xn",
        paint="shaft",
        link=UPPER_LINK,
        name="wrist_pin",
        way=(Z,),
    )
    for way in (-1, 1):
        yield from end_stop_pieces(knee.pin, Place((0, way * knee.upper_half_width, 0), ALONG_Y, way=way), UPPER_LINK)


def _push_rod(links: KnuckleLinks) -> Iterator[Item]:
    """It lies level, so its own X points down. It is let down before the crank pin, and its cap behind it."""
    knee = links.knee
    end = links.big_end
    length = links.linkage.rod
    adds, cuts = big_end_half(end, at=length, way=-1)
    ys = both(knee.rod_width / 2 - 1)
    radius = _small_end_radius(knee)
    small_end = Round(ALONG_Y, ys, 2 * radius)
    shank = brick(both(round(0.3 * knee.bore)), ys, (0.8 * radius, length - 0.4 * end.bore))
    body = rod_body([*adds, small_end, shank], [*cuts, _bores(knee, knee.rod_width / 2, 0)], length)
    pieces = BigEndPieces(end, "rod", at=length, link=PUSH_LINK)
    seat = places(ALONG_Y, -knee.rod_width / 2, [0j])
    rod = Piece("rod", body, material="cast-steel", paint="gear", link=PUSH_LINK)
    lined = [rod, bush("rod-bush", bore=knee.pin, length=knee.rod_width, at=seat, link=PUSH_LINK), *pieces.in_rod()]
    yield on_bench(lined, X, (0, 0, end.pin / 2 + 2 * end.dowel), link=PUSH_LINK)
    yield from pieces.capped(approach=X)
