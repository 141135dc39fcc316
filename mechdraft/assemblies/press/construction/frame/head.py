"""The plates, bosses and holes of the head that both frames have."""

from collections.abc import Iterator
from typing import NamedTuple

from mechdraft.assemblies.press.construction.die_fittings import KnockoutStops
from mechdraft.assemblies.press.construction.drive.bearings import FLANGE_BOLT_COUNT, nipple_places
from mechdraft.assemblies.press.construction.drive.guards import belt_side_posts, gear_side_posts
from mechdraft.assemblies.press.construction.drive.motor import motor_posts
from mechdraft.assemblies.press.construction.fittings import nipple_holes
from mechdraft.assemblies.press.construction.frame.casing import roof_cuts
from mechdraft.assemblies.press.construction.gibs import Gibs
from mechdraft.assemblies.press.construction.notes import WELDED_NOTES
from mechdraft.assemblies.press.construction.slide import GUIDE_FIT
from mechdraft.calc.machines.press.drive.supports import PROUD, PlainSupport
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.rules import WELDING_ROOM, plate
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import Phrase, phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, FittedWidth, Prism, Round, both, brick, mirrored

Prisms = tuple[list[Prism], list[Prism]]
"""What is added to a body, and what is cut from it."""


class Crossing(NamedTuple):
    """A shaft or a pivot that goes through the head's sides. Its bosses lie from `start` to `end` off the middle."""

    centre: complex
    support: PlainSupport
    start: float
    end: float


def guideway_faces(head: Head) -> Iterator[Face]:
    """Yield the machined faces of the mechanism's guides."""
    for guide in head.mechanism.guideways:
        yield Face(ALONG_X, at=guide.x, way=-1 if guide.thickness > 0 else 1, roughness=0.8, aligned=True)


def guideway_fits(head: Head) -> tuple[FittedWidth, ...]:
    """Return the fitted width between the mechanism's two guides, if it has them."""
    faces = sorted(guide.x for guide in head.mechanism.guideways)
    return (FittedWidth(ALONG_X, (faces[0], faces[-1]), GUIDE_FIT),) if faces else ()


def head_notes(head: Head) -> tuple[Phrase, ...]:
    """Return the requirements on a weldment that holds the head."""
    bosses = [phrase("requirement.boss_weld", k=head.boss_weld)] if head.boss_weld > head.weld else []
    return *WELDED_NOTES, *bosses, phrase("requirement.bores_square")


def head_prisms(sizes: PressSizes, front: float, floor: float, rear: float) -> Prisms:
    """Return all of a head but its outer walls.

    It begins at the X `front`. The inner walls start at the level `floor`, and the back plate at the level `rear`. An
    open frame's front wall starts at the shafts' level, so that the slide's links can pass in under it.
    """
    head = sizes.head
    back = sizes.back
    closed = sizes.duty.closed
    within = head.half_width - head.wall
    under_top = head.top - head.top_plate
    back_wall = head.wall if closed else head.cross_plate
    front_wall = floor if closed else round_up(head.axis.imag, 5)
    adds: list[Prism] = [
        brick((front, back), both(head.half_width), (under_top, head.top), role="top"),
        brick((front, front + head.wall), both(within), (front_wall, under_top), role="wall"),
        brick((back - back_wall, back), both(within), (rear, under_top), role="wall"),
    ]
    if head.has_inner_walls:
        xs = front + head.wall, back - back_wall
        adds += [
            brick(xs, ys, (max(floor, rear), under_top), role="inner_wall")
            for ys in mirrored((head.inner_wall_start, head.inner_wall_start + head.wall))
        ]
    cuts = roof_cuts(head)
    for at, diameter in head.mechanism.pin_holes:
        cuts += [
            Round(ALONG_Y, ys, diameter, (head.axis + at,)) for ys in mirrored((head.inner_wall_start, head.half_width))
        ]
    for more_adds, more_cuts in (_bosses(sizes), _guideways(head, floor), _posts(sizes), _motor_stand(sizes)):
        adds += more_adds
        cuts += more_cuts
    return adds, cuts


def _crossings(head: Head) -> Iterator[Crossing]:
    for number, (centre, support) in enumerate(head.shafts):
        if support.flanged:
            yield Crossing(centre, support, head.boss_start, head.boss_end)
        else:
            end = head.bush_end(number) - PROUD
            yield Crossing(centre, support, min(end - support.length + PROUD, head.half_width - head.wall - 10), end)
    for pivot in head.mechanism.pivots:
        yield Crossing(
            head.axis + pivot.at,
            PlainSupport(journal=pivot.diameter, length=pivot.diameter),
            pivot.held_from,
            head.boss_end,
        )


def _bosses(sizes: PressSizes) -> Prisms:
    head = sizes.head
    adds: list[Prism] = []
    cuts: list[Prism] = []
    for centre, support, start, end in _crossings(head):
        adds += [Round(ALONG_Y, ys, support.boss, centres=(centre,), role="boss") for ys in mirrored((start, end))]
        cuts += [Round(ALONG_Y, ys, support.bore, centres=(centre,), fit="H7") for ys in mirrored((start, end))]
        if support.flanged:
            holes = BoltCircle(FLANGE_BOLT_COUNT, support.circle, centre=centre)
            bottom = end - thread_depth(support.bolt)
            cuts += [
                Holes.tapped(support.bolt, ALONG_Y, (way * end, way * bottom), holes, blind=True) for way in (-1, 1)
            ]
        elif head.has_inner_walls and start > head.inner_wall_start:
            cuts += [
                Round(ALONG_Y, ys, support.bore, centres=(centre,), fit="H7")
                for ys in mirrored((head.inner_wall_start, start))
            ]
    for centre, support in head.shafts:
        if support.bush:
            mouths = [complex(x, y) for x, y, _ in (place.at for place in nipple_places(head, centre, support))]
            cuts.append(
                nipple_holes(ALONG_Z, (centre.imag + support.boss / 2, centre.imag + support.bore / 2 - 2), mouths)
            )
    return adds, cuts


def _guideways(head: Head, floor: float) -> Prisms:
    under_top = head.top - head.top_plate
    across = head.inner_wall_start if head.has_inner_walls else head.half_width - head.wall
    adds: list[Prism] = []
    for guide in head.mechanism.guideways:
        low, high = (round(head.axis.imag + level) for level in guide.levels)
        front, back = sorted((guide.x, guide.x + guide.thickness))
        top = under_top if guide.hung_half_width or high > under_top - WELDING_ROOM else high
        adds.append(brick((front, back), both(guide.hung_half_width or across), (max(low, floor), top), role="way"))
    return adds, []


def _posts(sizes: PressSizes) -> Prisms:
    """Return the posts that carry the guards, and those that carry the brake."""
    head, mount = sizes.head, sizes.mount
    light = 3 * head.post_bolt.diameter
    groups = (
        (-1, gear_side_posts(sizes), light, head.guards_start, head.post_bolt),
        (1, belt_side_posts(sizes), light, head.guards_start, head.post_bolt),
        (mount.way, mount.centres, mount.diameter, mount.end, mount.bolt),
    )
    adds: list[Prism] = []
    cuts: list[Prism] = []
    for way, centres, diameter, end, size in (group for group in groups if group[1]):
        adds.append(Round(ALONG_Y, (way * head.half_width, way * end), diameter, tuple(centres), role="post"))
        threaded = way * end, way * (end - thread_depth(size))
        cuts.append(Holes.tapped(size, ALONG_Y, threaded, list(centres), blind=True))
    return adds, cuts


def _motor_stand(sizes: PressSizes) -> Prisms:
    """Return the threads for the motor's posts, and the stand that they are in if they are not in the top plate."""
    head = sizes.head
    seat = sizes.motor_seat
    post = seat.post
    level = sizes.motor_stand
    under_shelf = level - head.top_plate
    threads = Holes.tapped(post, ALONG_Z, (level, under_shelf), motor_posts(sizes))
    if level <= head.top:
        return [], [threads]
    x = sizes.motor_axis.real
    near, far = seat.post_rows
    ys = near - 2 * post.diameter, far + 2 * post.diameter
    zs = head.top, under_shelf
    leg = plate(0.6 * head.top_plate)
    line = seat.post_spread - post.diameter
    shelf = brick((x - seat.half_width, x + seat.half_width), ys, (under_shelf, level), role="shelf")
    legs = [brick((x + start, x + end), ys, zs, role="leg") for start, end in mirrored((line - leg, line))]
    rib = brick((x - line + leg, x + line - leg), (near, near + leg), zs, role="rib")
    return [shelf, *legs, rib], [threads]


def side_cuts(sizes: PressSizes, way: int) -> list[Prism]:
    """Return what the gibs and the knockout stop need in the frame's wall on the side `way`."""
    stops = KnockoutStops.of(sizes.duty, sizes.head)
    return [*Gibs(sizes.duty, sizes.head).frame_cuts(way), *([stops.slot(way)] if stops else [])]
