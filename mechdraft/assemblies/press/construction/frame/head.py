"""The plates, bosses and holes of the head that both frames have."""

from collections.abc import Iterator
from typing import NamedTuple

from mechdraft.assemblies.press.construction.counterbalance import cylinder_seats
from mechdraft.assemblies.press.construction.drive.bearings import FLANGE_BOLT_COUNT
from mechdraft.assemblies.press.construction.drive.gear_side import gear_side_posts
from mechdraft.assemblies.press.construction.drive.motor import motor_posts
from mechdraft.assemblies.press.construction.frame.casing import casing_opening, casing_threads
from mechdraft.calc.machines.press.drive.supports import PROUD, PlainSupport
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.rules import plate
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prism, Round, both, brick, mirrored

Prisms = tuple[list[Prism], list[Prism]]
"""What is added to a body, and what is cut from it."""


class Crossing(NamedTuple):
    """A shaft or a pivot that goes through the head's sides. Its bosses lie from `start` to `end` off the middle."""

    centre: complex
    support: PlainSupport
    start: float
    end: float


def cross_plate(head: Head) -> float:
    """Return the thickness of the plates across the frame that carry little of the force."""
    return plate(0.6 * head.wall)


def guideway_faces(head: Head) -> Iterator[Face]:
    """Yield the machined faces of the mechanism's guides."""
    for guide in head.mechanism.guideways:
        yield Face(ALONG_X, at=guide.x, way=-1 if guide.thickness > 0 else 1, roughness=0.8, aligned=True)


def head_prisms(sizes: PressSizes, front: float, floor: float, rear: float) -> Prisms:
    """Return all of a head but its outer walls.

    It begins at the X `front`. The inner walls start at the level `floor`, and the back plate at the level `rear`.
    """
    head = sizes.head
    back = sizes.back
    within = head.half_width - head.wall
    under_top = head.top - head.top_plate
    adds: list[Prism] = [
        brick((front, back), both(head.half_width), (under_top, head.top), role="top"),
        brick((front, front + head.wall), both(within), (floor, under_top), role="wall"),
        brick((back - cross_plate(head), back), both(within), (rear, under_top), role="wall"),
    ]
    cuts: list[Prism] = []
    if _has_inner_walls(head):
        xs = front + head.wall, _inner_walls_end(sizes)
        adds += [
            brick(xs, ys, (floor, under_top), role="inner_wall")
            for ys in mirrored((head.inner_wall_start, head.inner_wall_start + head.wall))
        ]
    for more_adds, more_cuts in (
        _bosses(sizes),
        _guideways(head, floor),
        _guard_posts(head),
        _motor_stand(sizes),
        _counterbalance_seats(head),
    ):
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


def _has_inner_walls(head: Head) -> bool:
    return head.inner_wall_start + head.wall + 10 < head.half_width - head.wall


def _inner_walls_end(sizes: PressSizes) -> float:
    head = sizes.head
    bosses = (each.centre.real + each.support.boss / 2 + 20 for each in _crossings(head) if each.support.flanged)
    return min(sizes.back - cross_plate(head), max(head.occupied_reach, *bosses))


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
        elif (
            _has_inner_walls(head)
            and start > head.inner_wall_start
            and centre.real - support.bore / 2 < _inner_walls_end(sizes)
        ):
            cuts += [
                Round(ALONG_Y, ys, support.bore, centres=(centre,), fit="H7")
                for ys in mirrored((head.inner_wall_start, start))
            ]
    return adds, cuts


def _guideways(head: Head, floor: float) -> Prisms:
    under_top = head.top - head.top_plate
    across = head.inner_wall_start if _has_inner_walls(head) else head.half_width - head.wall
    adds: list[Prism] = []
    for guide in head.mechanism.guideways:
        low, high = (round(head.axis.imag + level) for level in guide.levels)
        front, back = sorted((guide.x, guide.x + guide.thickness))
        top = under_top if guide.hung_half_width else min(high, under_top)
        adds.append(brick((front, back), both(guide.hung_half_width or across), (max(low, floor), top), role="way"))
    return adds, []


def _guard_posts(head: Head) -> Prisms:
    size = head.post_bolt
    adds: list[Prism] = []
    cuts: list[Prism] = []
    for way, posts in ((-1, gear_side_posts(head)), (1, head.posts(head.flywheel_shaft))):
        adds.append(
            Round(
                ALONG_Y,
                (way * head.half_width, way * head.guards_start),
                3 * size.diameter,
                centres=tuple(posts),
                role="post",
            )
        )
        cuts.append(
            Holes.tapped(
                size,
                ALONG_Y,
                (way * head.guards_start, way * (head.guards_start - thread_depth(size))),
                posts,
                blind=True,
            )
        )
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


def _counterbalance_seats(head: Head) -> Prisms:
    """Return the cylinders' pads; or the opening and the threads for a hood, on which the cylinders then stand."""
    if head.casing_half_length:
        return [], [casing_opening(head, (head.top - head.top_plate, head.top)), casing_threads(head, head.top, way=1)]
    pads, holes = cylinder_seats(head, head.top)
    return [pads], [*holes]
