"""The motor on its posts with the belts, and the guards over the belts and over the gears."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from mechdraft.calc.elements.key import Key
from mechdraft.calc.machines.press.head import Head
from mechdraft.calc.machines.press.layout.discs import DiscCase
from mechdraft.calc.machines.press.layout.shafts import DRIVE, GearSide, brake_case
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import Land, Lathe
from mechdraft.shapes.pieces import Piece, Place, Stocked, bolts, enclosing, head_room, in_unit, places, thread_depth
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Oval,
    Prism,
    Prismatic,
    Round,
    Span,
    both,
    brick,
    corners_of,
    drilled,
    on_circle,
    tapped,
)
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.shaft_details import key_section
from mechdraft.standards.table import size_down

CLEAR, FLANGE, BOLT = 25.0, 26.0, bolt(8)
MOTOR_UNIT, GUARDS = "motor-unit", ("belt-guard-unit", "gear-case-unit")
SHEET_NOTES = (phrase("requirement.grind_welds"), phrase("requirement.paint"))


def motor_posts(sizes: PressSizes) -> tuple[complex, ...]:
    seat = sizes.seat
    near, far = seat.rows
    return corners_of(seat.spread, (far - near) / 2, complex(sizes.motor_axis.real, (near + far) / 2))


def motor_unit(sizes: PressSizes) -> list[Piece]:
    return in_unit(MOTOR_UNIT, _motor_pieces(sizes))


def _motor_pieces(sizes: PressSizes) -> Iterator[Piece]:
    seat, belts, axis, top = sizes.seat, sizes.flywheel.belts, sizes.motor_axis, sizes.motor_stand
    motor, frame, y, post = seat.motor, seat.motor.mounting, seat.shoulder, seat.post
    section = key_section(frame.shaft)
    key, shaft = Key(section, size_down("key_length", frame.shaft_length - 8)), places(ALONG_Y, y, [axis])
    box = (
        both(frame.diameter / 2),
        (frame.shaft_length - frame.overall_length, 0),
        (-frame.height, frame.overall_height - frame.height),
    )
    yield Piece("motor", Stocked("motor", motor, frame.mass, box), (Place((axis.real, y, axis.imag)),))
    yield Piece("motor-shaft", Stocked("motor-shaft", (motor, key), 0), shaft)
    at = Place((axis.real + frame.shaft / 2 - section.shaft_depth, y + frame.shaft_length / 2, axis.imag), ALONG_Y)
    yield Piece("key", Stocked("key", key, 0), (at,))
    mass = 3.2e-6 * belts.diameters[0] ** 2 * belts.rim_width
    yield Piece("driving-pulley", Stocked("pulley", (belts, frame.shaft, section, frame.shaft_length), mass), shaft)
    spin = -math.degrees(cmath.phase(sizes.head.shafts[-1][0] - axis))
    loops = tuple(Place((axis.real, y + offset, axis.imag), ALONG_Y, spin=spin) for offset in belts.groove_centres)
    yield Piece("belt", Stocked("belt", belts, belts.section.mass * belts.length / 1000), loops)

    level, size = axis.imag - frame.height - seat.plate, bolt(frame.bolt)
    feet, posts = [at + y * 1j for at in frame.holes], [at - axis.real for at in motor_posts(sizes)]
    ys = min(feet[-1].imag - 2 * size.diameter, seat.rows[0] - 1.5 * post.diameter), feet[0].imag + frame.foot_margin
    holes = (
        Round(ALONG_Z, (seat.plate, 0), size.diameter, tuple(feet), pitch=size.pitch),
        drilled(post, ALONG_Z, (seat.plate, 0), posts),
    )
    plate = Prismatic(
        (brick(both(seat.half), (math.floor(ys[0]), max(ys[1], seat.rows[1] + post.diameter)), (0, seat.plate)),),
        holes,
        ((ALONG_Y, feet[0].imag), (ALONG_Z, None)),
    )
    yield Piece("motor-plate", plate, (Place((axis.real, 0, level)),), "steel-3", "painted")
    yield bolts(
        size,
        frame.foot,
        places(ALONG_Z, level + seat.plate + frame.foot, (at + axis.real for at in feet)),
        depth=seat.plate,
    )
    start = top - sizes.head.deck
    length = round_up(level + seat.plate + seat.nut + 10 + belts.take_up - start, 10)
    stud = Lathe((Land(post.diameter, length, chamfer=round(0.6 * post.pitch), pitch=post.pitch),))
    yield Piece("motor-post", stud, places(ALONG_Z, start, motor_posts(sizes)), paint="steel")
    nuts = tuple(
        place for z in (top, level - seat.nut, level + seat.plate) for place in places(ALONG_Z, z, motor_posts(sizes))
    )
    yield Piece("nut", Stocked("nut", (post, seat.nut), 6e-6 * post.diameter**3), nuts)


def _rim_holes(oval: Oval) -> tuple[complex, ...]:
    """Eight, where the oval reaches furthest in each of eight directions."""
    ways = [cmath.rect(1, math.pi * index / 4) for index in range(8)]
    points = (
        max(
            (at + way * radius for at, radius in zip(oval.centres, oval.radii, strict=True)),
            key=lambda p: (p / way).real,
        )
        for way in ways
    )
    return tuple(complex(round(point.real), round(point.imag)) for point in points)


def _guard(
    name: str,
    head: Head,
    way: int,
    inside: Oval,
    posts: Sequence[complex],
    openings: Sequence[tuple[complex, float]],
    front: tuple[Sequence[Prism], Sequence[Prism], float],
) -> Iterator[Piece]:
    """A back plate on posts, and a cover. `inside` is the room in it, from the middle of the press; `front` is what is
    added to the cover and cut from it, and the thickness of its front.
    """
    sheet, wall, (adds, cuts, thickness) = head.sheet, head.sheet / 2, front
    back, start, end = head.guards, head.guards + sheet, inside.span[1]

    def oval(margin: float, first: float, last: float) -> Oval:
        return Oval(
            ALONG_Y, (way * first, way * last), inside.centres, (inside.radii[0] + margin, inside.radii[1] + margin)
        )

    def through(first: float, last: float) -> Span:
        return way * first, way * last

    rim = _rim_holes(oval(wall + FLANGE / 2, 0, 1))
    rim = tuple(hole for hole in rim if all(abs(hole - at) > diameter / 2 + 8 for at, diameter in openings))
    holes: list[Prism] = [Round(ALONG_Y, through(start, back), diameter, (at,)) for at, diameter in openings]
    holes += [
        drilled(head.post_bolt, ALONG_Y, through(start, back), posts),
        Round(ALONG_Y, through(start, back), BOLT.diameter, rim, pitch=BOLT.pitch, marked=True),
    ]
    plate = Prismatic(
        (oval(wall + FLANGE, back, start),),
        tuple(holes),
        ((ALONG_Y, None), (ALONG_Z, None)),
        (),
        SHEET_NOTES[1:],
        False,
    )
    yield Piece(f"{name}-back", plate, material="steel-3", paint="guard", name="back_plate")
    yield bolts(head.post_bolt, sheet, places(ALONG_Y, way * start, posts, way))
    shell = oval(wall + FLANGE, start, start + wall), oval(wall, start + wall, end + thickness), *adds
    hollow = oval(0, start, end), replace(drilled(BOLT, ALONG_Y, through(start + wall, start), rim), marked=True), *cuts
    cover = Prismatic(shell, hollow, ((ALONG_Y, None), (ALONG_Z, inside.centres[0].imag)), (), SHEET_NOTES, False, wall)
    yield from enclosing(
        [
            Piece(name, cover, material="steel-3", paint="guard"),
            bolts(BOLT, wall, places(ALONG_Y, way * (start + wall), rim, way), depth=sheet),
        ]
    )


def _round_posts(head: Head, shaft: int) -> float:
    """The radius that holds the posts round a shaft."""
    return abs(head.posts(shaft)[0] - head.shafts[shaft][0]) + 2 * head.post_bolt.diameter


def _opening(head: Head, shaft: int) -> float:
    """In a back plate, for a shaft or for the boss that reaches through it."""
    support = head.train.supports[shaft]
    return 10 + (support.bush if support.flanged or head.bush_end(shaft) < head.guards else support.boss)


def belt_guard(sizes: PressSizes) -> Iterator[Piece]:
    head, wheel, frame = sizes.head, sizes.flywheel, sizes.seat.motor.mounting
    centre, last, clutch = head.shafts[-1][0], len(head.shafts) - 1, DiscCase(sizes.clutch, False)
    motor = complex(sizes.motor_axis.real, round(sizes.motor_axis.imag))
    small, large = (size / 2 + CLEAR for size in wheel.belts.outside_diameters)
    radii = round_up(max(large, _round_posts(head, last)), 5), round_up(max(small, frame.diameter / 2 + 20), 5)
    y, wall = sizes.seat.shoulder, head.sheet / 2
    end = round_up(y + max(wheel.width, frame.shaft_length) + 15, 5)
    tip, cap = y + wheel.hub_length + clutch.length + 10, round_up(clutch.outside + 30, 10)
    adds, cuts = [], [Round(ALONG_Y, (max(tip, end) + wall, end), 80, (centre,))]
    if tip > end:
        adds.append(Round(ALONG_Y, (end + wall, tip + wall), cap + 2 * wall, (centre,)))
        cuts.append(Round(ALONG_Y, (end, tip), cap, (centre,)))
    openings = [(centre, _opening(head, last)), (motor, round_up(frame.diameter + 12, 5))]
    inside = Oval(ALONG_Y, (0, end), (centre, motor), radii)
    yield from in_unit(GUARDS[0], _guard("belt-guard", head, 1, inside, head.posts(last), openings, (adds, cuts, wall)))


def gear_side_posts(head: Head) -> list[complex]:
    shafts = {len(head.shafts) - 1, *head.outer_stages[:1]}
    return [at for shaft in sorted(shafts) for at in head.posts(shaft)]


def gear_guard(sizes: PressSizes) -> Iterator[Piece]:
    """The brake is bolted to its front. Where no gears are outside the frame, a plate on the same posts takes it."""
    head, side, case = sizes.head, GearSide(sizes), brake_case(sizes)
    (centre, support), last, posts = head.shafts[-1], len(head.shafts) - 1, gear_side_posts(head)
    ring = on_circle(case.count, case.circle, centre)
    threads = tapped(case.bolt, ALONG_Y, (-side.brake, thread_depth(case.bolt) - side.brake), ring, case.circle)
    bore = Round(ALONG_Y, (-side.brake, -head.guards), support.journal + 6, (centre,))
    if not head.outer_stages:
        size, thick = head.post_bolt, side.brake - head.guards
        sunk = head_room(size) + 2
        disc = Round(
            ALONG_Y,
            (-side.brake, -head.guards),
            round_up(max(case.outside, 2 * _round_posts(head, last)), 10),
            (centre,),
        )
        cuts = (
            bore,
            threads,
            drilled(size, ALONG_Y, disc.span, posts),
            Round(
                ALONG_Y, (-side.brake, sunk - side.brake), round_up(2.1 * size.diameter, 2), tuple(posts), blind=True
            ),
        )
        seat = Piece(
            "brake-seat",
            Prismatic((disc,), cuts, ((ALONG_Y, None), (ALONG_X, centre.real))),
            material="steel-3",
            paint="frame",
        )
        yield from in_unit(DRIVE, [seat, bolts(size, thick - sunk, places(ALONG_Y, sunk - side.brake, posts, -1))])
        return
    first = head.outer_stages[0]
    wheels = [
        (head.shafts[index][0], head.train.stages[index].pair.wheel.tooth.tip_diameter / 2 + CLEAR)
        for index in head.outer_stages
    ]
    start, radius = wheels[0][0], round_up(max(wheels[0][1], _round_posts(head, first)), 5)
    pinion = head.train.stages[-1].pair.pinion.tooth.tip_diameter / 2 + CLEAR
    reaches = (radius + (each - radius) * abs(centre - start) / abs(at - start) for at, each in wheels[1:])
    other = round_up(
        max(pinion, case.outside / 2, _round_posts(head, last), radius - 0.85 * abs(centre - start), *reaches), 5
    )
    thickness = head.sheet
    pad = Round(ALONG_Y, (-side.brake, -side.hollow - thickness), case.outside, (centre,))
    openings = [(head.shafts[shaft][0], _opening(head, shaft)) for shaft in range(first, last + 1)]
    inside = Oval(ALONG_Y, (0, side.hollow), (start, centre), (radius, other))
    front = [pad], [replace(bore, span=(-side.brake, -side.hollow)), threads], thickness
    yield from in_unit(GUARDS[1], _guard("gear-case", head, -1, inside, posts, openings, front))
