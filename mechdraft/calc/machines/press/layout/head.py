"""The plates, bosses and holes of the head that both frames have, and the casing of an eccentric gear."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.calc.machines.press.drive.supports import PROUD, PlainSupport
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.rules import CASING_BOLT, casing_margin, casing_wall, plate
from mechdraft.calc.machines.press.layout.guards import gear_side_posts, motor_posts
from mechdraft.calc.machines.press.layout.slide import cylinder_seats
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import Piece, bolts, enclosing, places, thread_depth
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    Prism,
    Prismatic,
    Round,
    Slab,
    Span,
    both,
    brick,
    corners_of,
    drilled,
    mirrored,
    on_circle,
    tapped,
)


def cross_plate(head: Head) -> float:
    return plate(0.6 * head.wall)


def crossings(head: Head) -> list[tuple[complex, PlainSupport, Span]]:
    """All that goes through the head's sides: each with its place, its support and where its boss begins and ends."""
    found = []
    for number, (at, each) in enumerate(head.shafts):
        end = head.bush_end(number) - PROUD
        short = min(end - each.length + PROUD, head.outer - head.wall - 10), end
        found.append((at, each, (head.inside, head.outside) if each.flanged else short))
    pins = ((head.axis + seat.at, PlainSupport(seat.diameter, seat.diameter), seat.inside) for seat in head.works.seats)
    return [*found, *((at, each, (start, head.outside)) for at, each, start in pins)]


def head_prisms(sizes: PressSizes, front: float, floor: float, rear: float) -> tuple[list[Prism], list[Prism]]:
    """All but its outer walls. The inner ones start at the level `floor`, and the back plate at the level `rear`."""
    head, back, thin = sizes.head, sizes.back, cross_plate(sizes.head)
    within, under, wall = head.outer - head.wall, head.top - head.deck, head.wall
    adds: list[Prism] = [
        brick((front, back), both(head.outer), (under, head.top), "top"),
        brick((front, front + wall), both(within), (floor, under), "wall"),
        brick((back - thin, back), both(within), (rear, under), "wall"),
    ]
    cuts: list[Prism] = []
    inner = head.hollow, head.hollow + wall
    walled = inner[1] + 10 < within
    if walled:
        end = min(
            back - thin,
            max(head.taken, *(at.real + each.boss / 2 + 20 for at, each, _ in crossings(head) if each.flanged)),
        )
        adds += [brick((front + wall, end), ys, (floor, under), "inner_wall") for ys in mirrored(inner)]
    for at, support, span in crossings(head):
        outside = span[1]
        adds += [Round(ALONG_Y, ys, support.boss, (at,), "boss") for ys in mirrored(span)]
        cuts += [Round(ALONG_Y, ys, support.bore, (at,), fit="H7") for ys in mirrored(span)]
        for way in (-1, 1) if support.flanged else ():
            ring = on_circle(4, support.circle, at)
            cuts.append(
                tapped(
                    support.bolt,
                    ALONG_Y,
                    (way * outside, way * (outside - thread_depth(support.bolt))),
                    ring,
                    support.circle,
                )
            )
        if walled and not support.flanged and at.real - support.bore / 2 < end and span[0] > inner[0]:
            cuts += [Round(ALONG_Y, ys, support.bore, (at,), fit="H7") for ys in mirrored((inner[0], span[0]))]
    for guide in head.works.ways:
        low, high = (round(head.axis.imag + level) for level in guide.levels)
        xs, zs = (
            sorted((guide.x, guide.x + guide.thickness)),
            (max(low, floor), under if guide.hung else min(high, under)),
        )
        adds.append(brick((xs[0], xs[1]), both(guide.hung or (inner[0] if walled else within)), zs, "way"))
    size = head.post_bolt
    for way, posts in ((-1, gear_side_posts(head)), (1, head.posts(len(head.shafts) - 1))):
        adds.append(Round(ALONG_Y, (way * head.outer, way * head.guards), 3 * size.diameter, tuple(posts), "post"))
        cuts.append(tapped(size, ALONG_Y, (way * head.guards, way * (head.guards - thread_depth(size))), posts))
    post = sizes.seat.post
    level = sizes.motor_stand
    cuts.append(Round(ALONG_Z, (level, level - head.deck), post.diameter, motor_posts(sizes), pitch=post.pitch))
    if level > head.top:
        x, half, (near, far) = sizes.motor_axis.real, sizes.seat.half, sizes.seat.rows
        ys, legs = (near - 2 * post.diameter, far + 2 * post.diameter), (head.top, level - head.deck)
        leg, line = plate(0.6 * head.deck), sizes.seat.spread - post.diameter
        adds.append(brick((x - half, x + half), ys, (legs[1], level), "shelf"))
        adds += [brick((x + a, x + b), ys, legs, "leg") for a, b in mirrored((line - leg, line))]
        adds.append(brick((x - line + leg, x + line - leg), (near, near + leg), legs, "rib"))
    if not head.casing:
        pads, holes = cylinder_seats(head, head.top)
        return adds + pads, cuts + holes
    return adds, [*cuts, casing_opening(head, (under, head.top)), casing_threads(head, head.top, 1)]


def way_faces(head: Head) -> Iterator[Face]:
    return (Face(ALONG_X, way.x, -1 if way.thickness > 0 else 1, 0.8, True) for way in head.works.ways)


def _casing_half(head: Head) -> tuple[float, float]:
    """Half the length and half the width of the casing inside."""
    return head.casing - casing_wall(head.train.inner_wheel), head.inside + 10


def casing_opening(head: Head, span: tuple[float, float]) -> Slab:
    length, width = _casing_half(head)
    return brick((head.axis.real - length, head.axis.real + length), both(width), span)


def _casing_bolts(head: Head) -> tuple[complex, ...]:
    length, width = _casing_half(head)
    line = width + casing_margin(head.train.inner_wheel) - 1.4 * CASING_BOLT.diameter
    return corners_of(round(0.85 * length), round(line), head.axis.real)


def casing_threads(head: Head, level: float, way: int) -> Round:
    return tapped(CASING_BOLT, ALONG_Z, (level, level - way * thread_depth(CASING_BOLT)), _casing_bolts(head))


def casing_top(head: Head) -> float:
    """The level on which the counterbalance stands."""
    return max(round_up(head.axis.imag + head.train.inner_wheel), head.top + 60) if head.casing else head.top


def casings(head: Head) -> Iterator[Piece]:
    """A hood above the crown, and an oil pan below it with a slot for the rods."""
    radius, (length, width), x = head.train.inner_wheel, _casing_half(head), head.axis.real
    wall, margin, slide = casing_wall(radius), casing_margin(radius), head.works.slide
    halves = ("hood", head.top, casing_top(head), 1), ("oil-pan", head.bottom, head.axis.imag - radius, -1)
    for id, level, far, way in halves[: 1 + head.pan]:
        flat = max(0.45 * radius, slide.lugs + abs(x) + (head.balance.flange / 2 if way > 0 else slide.rod + 10))
        bevel = max(5 * int(min(length + wall - flat, abs(far - level) - 3 * wall) / 5), 0)

        def outline(
            half: float, end: float, level: float = level, way: int = way, bevel: float = bevel
        ) -> tuple[complex, ...]:
            side = [complex(half, level), complex(half, end - way * bevel), complex(half - bevel, end)][
                :: 1 if bevel else 2
            ]
            return tuple(x + point for point in (*side, *(-point.conjugate() for point in reversed(side))))

        flange = level, level + way * wall
        adds: list[Prism] = [
            brick((x - length - margin, x + length + margin), both(width + margin), flange),
            Slab(ALONG_Y, both(width + wall), outline(length + wall, round(far), flange[1])),
        ]
        cuts: list[Prism] = [
            Slab(ALONG_Y, both(width), outline(length, round(far) - way * wall)),
            drilled(CASING_BOLT, ALONG_Z, flange[::-1], _casing_bolts(head)),
        ]
        if way > 0:
            pads, holes = cylinder_seats(head, round(far))
            adds, cuts = adds + [replace(pad, role="") for pad in pads], cuts + holes  # type: ignore[call-arg]
        else:
            gap = head.train.shaft.throws_length / 2
            cuts.append(brick(both(slide.lugs + slide.rod / 2 + 5), both(gap), (round(far), round(far) + wall)))
        body = Prismatic(
            tuple(adds),
            tuple(cuts),
            ((ALONG_Y, 0), (ALONG_X, x), (ALONG_Z, None)),
            (),
            (phrase("requirement.grind_welds"), phrase("requirement.paint")),
            False,
        )
        fixing = bolts(CASING_BOLT, wall, places(ALONG_Z, flange[1], _casing_bolts(head), way))
        yield from enclosing([Piece(id, body, material="steel-3", paint="frame"), fixing])
