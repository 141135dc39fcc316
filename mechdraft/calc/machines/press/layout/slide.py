"""The slide's welded box, its gibs, the counterbalance and the bolster."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.slide import SLIDE, Slide, bolt_for, fine_pitch
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import HoleRing, Land, Lathe
from mechdraft.shapes.pieces import Piece, Place, bolts, head_room, places, thread_depth
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    Look,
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

T_SLOTS = ((14, 23, 9, 14), (18, 30, 12, 18), (22, 37, 16, 22), (28, 46, 20, 28), (36, 56, 25, 36), (42, 68, 32, 42))
"""The neck's width, the head's width and depth, and the neck's depth (GOST 1574, ISO 299)."""
WELDED = (phrase("requirement.frame.welds"), phrase("requirement.machine_after_welding"), phrase("requirement.paint"))


def t_slots(depth: float, width: float, thickness: float, face: float, way: int, clear: float) -> list[Prism]:
    """From front to back in a face that looks `way`, each side of a middle that is `clear` wide."""
    neck, head, deep, lip = max((slot for slot in T_SLOTS if slot[2] + slot[3] <= 0.36 * thickness), default=T_SLOTS[0])
    half = [complex(neck / 2, 0), complex(neck / 2, lip), complex(head / 2, lip), complex(head / 2, lip + deep)]
    outline = [*half, *(-point.conjugate() for point in reversed(half))]
    first, last = round_up(max(clear / 2 + head, 0.1 * width), 10), 10 * int((0.38 * width) / 10)
    count = min(int((last - first) / (4.5 * head)), 2)
    lines = [first + 10 * int((last - first) / count / 10) * index if count else first for index in range(count + 1)]
    note = phrase("size.t_slots", n=2 * len(lines), a=neck)
    return [
        Slab(
            ALONG_X,
            both(depth / 2),
            tuple(complex(side * line + p.real, face - way * p.imag) for p in outline),
            note=note,
        )
        for line in lines
        for side in (-1, 1)
    ]


def ribbed_boss(slide: Slide, diameter: float, top: float) -> list[Prism]:
    """A boss in the middle of the slide, with two ribs to each of its sides."""
    span, line = (slide.base, top), round(0.25 * diameter)
    reach, lines = mirrored((round(0.4 * diameter), slide.width / 2 - slide.wall)), mirrored((line, line + slide.wall))
    return [Round(ALONG_Z, span, diameter, role="boss"), *(brick(xs, ys, span, "rib") for xs in lines for ys in reach)]


def slide_piece(
    slide: Slide, adds: Sequence[Prism], cuts: Sequence[Prism], looks: Sequence[Look] = (), slots: bool = True
) -> Piece:
    """A box that is open at the top, with what the mechanism adds inside it and cuts from it."""
    x, y, wall, upper = slide.depth / 2, slide.width / 2, slide.wall, (slide.base, slide.height)
    plates: list[Prism] = [brick(both(x), both(y), (0, slide.base), "base")]
    plates += [brick(both(x), ys, upper, "side") for ys in mirrored((y - wall, y))]
    plates += [brick(xs, both(y - wall), upper, "wall") for xs in mirrored((x - wall, x))]
    tongue = (x - 2.5 * slide.gib, x - slide.gib)
    strips = mirrored(tongue) if tongue[0] > slide.gib else [both(tongue[1])]
    plates += [brick(xs, ys, (0, slide.height), "way") for xs in strips for ys in mirrored((y, slide.inner - 1))]
    lug, thread = (slide.height - slide.lug, slide.height), fine_pitch(slide.rod)
    for xs, at in zip(mirrored((x, slide.lugs + slide.rod)), slide.rods, strict=True):
        plates.append(brick(xs, (at.imag - slide.rod, at.imag + slide.rod), lug, "lug"))
    holes: list[Prism] = [Round(ALONG_Z, lug[::-1], slide.rod, slide.rods, pitch=thread, fine=True)]
    if slots:
        holes += t_slots(slide.depth, slide.width, 1.33 * slide.base, 0, -1, 0)
    faces = Face(ALONG_Z, 0, -1, 1.6), Face(ALONG_X, tongue[1], 1, 0.8, True), Face(ALONG_Y, y, 1, 0.8, True)
    body = Prismatic(
        (*plates, *adds),
        (*holes, *cuts),
        ((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None), *looks),
        faces,
        WELDED,
        False,
    )
    return Piece("slide", body, material="steel-3", paint="slide", link=SLIDE, name="press_slide")


def gib_span(duty: PressDuty, head: Head) -> Span:
    """In an open frame they end above the die space."""
    slide = head.works.slide
    face = head.face + slide.lowest
    return face + (0 if duty.closed else slide.stroke), min(round_up(face + slide.stroke) + slide.height, head.bottom)


def gib_holes(duty: PressDuty, head: Head) -> tuple[complex, ...]:
    """As x + iz, in either of the frame's inner faces."""
    slide, (low, high) = head.works.slide, gib_span(duty, head)
    pitch = 10 * int((high - low - 2 * slide.gib) / 20)
    first = (low + high) / 2 - pitch
    return tuple(complex(side * (slide.depth + slide.gib) / 2, first + pitch * n) for side in (-1, 1) for n in range(3))


def gib_threads(duty: PressDuty, head: Head, way: int) -> Round:
    slide = head.works.slide
    return tapped(
        slide.gib_bolt,
        ALONG_Y,
        (way * slide.inner, way * (slide.inner + thread_depth(slide.gib_bolt))),
        gib_holes(duty, head),
    )


def gibs(duty: PressDuty, head: Head) -> Iterator[Piece]:
    """All four are one part, turned over as need be."""
    slide, (low, high), holes = head.works.slide, gib_span(duty, head), gib_holes(duty, head)
    size, middle = slide.gib, (low + high) / 2
    drills = drilled(slide.gib_bolt, ALONG_Y, both(size / 2), [complex(size / 2, at.imag - middle) for at in holes[:3]])
    faces = Face(ALONG_Y, size / 2, 1, 0.8), Face(ALONG_X, -size, -1, 0.8, True)
    bar = brick(both(size), both(size / 2), both((high - low) / 2))
    body = Prismatic(
        (bar,), (drills,), ((ALONG_Y, None), (ALONG_X, size / 2)), faces, (phrase("requirement.face_gib"),)
    )
    at = corners_of(slide.depth / 2, slide.inner - size / 2)
    seats = tuple(
        Place((p.real, p.imag, middle), way=1 if p.real * p.imag < 0 else -1, spin=180 * (p.real < 0)) for p in at
    )
    yield Piece("gib", body, seats, paint="bronze")
    for way in (-1, 1):
        yield bolts(slide.gib_bolt, size, places(ALONG_Y, way * slide.width / 2, holes, -way))


def cylinder_seats(head: Head, level: float) -> tuple[list[Prism], list[Prism]]:
    """The pads on a top at this level, and the holes through them."""
    balance, slide = head.balance, head.works.slide
    centres, top = slide.rods, level + cylinder_pad(head)
    rings = [
        tapped(
            balance.bolt,
            ALONG_Z,
            (top, top - thread_depth(balance.bolt)),
            on_circle(4, balance.circle, at),
            balance.circle,
        )
        for at in centres
    ]
    rods = Round(ALONG_Z, (top, level - 2 * head.deck), slide.rod + 10, centres)
    return [Round(ALONG_Z, (level, top), balance.flange, centres, "pad")], [rods, *rings]


def cylinder_pad(head: Head) -> float:
    return round_up(thread_depth(head.balance.bolt) - 5, 5)


def counterbalance(duty: PressDuty, head: Head, level: float) -> Iterator[Piece]:
    """Air under the pistons lifts the slide. `level` is that of the top on which the cylinders' pads stand."""
    balance, slide, foot = head.balance, head.works.slide, level + cylinder_pad(head)
    bolt, bore, rod = balance.bolt, balance.bore, slide.rod
    flange, floor, piston = round_up(1.2 * bolt.diameter), round_up(0.6 * rod + 10, 5), round_up(0.1 * bore + 15, 5)
    barrel, cap = balance.travel + piston + 20, round_up(0.04 * bore + 10)
    centres, pitch = slide.rods, fine_pitch(bore + 6)
    outside = Land(balance.flange, flange), Land(bore + 2 * balance.wall, floor + barrel + cap - flange)
    inside = Land(rod, floor, "H8", 0.8), Land(bore, barrel, "H9", 0.4, datum="A"), Land(bore + 6, cap, pitch=pitch)
    body = Lathe(
        outside, inside, (HoleRing.clear(bolt, 4, balance.circle, 0, flange),), (phrase("requirement.air_port"),)
    )
    yield Piece("balance-cylinder", body, places(ALONG_Z, foot, centres), "steel-45", "painted")
    lid = Lathe((Land(bore + 6, cap, pitch=pitch), Land(bore + 2 * balance.wall, 8, chamfer=2)), (Land(10, cap + 8),))
    yield Piece("cylinder-cap", lid, places(ALONG_Z, foot + floor + barrel, centres), "steel-3", "dark")
    yield bolts(
        bolt,
        flange,
        places(ALONG_Z, foot + flange, (at for centre in centres for at in on_circle(4, balance.circle, centre))),
    )
    start = slide.height - slide.lug
    length = foot + floor + 10 + duty.adjustment - head.face - slide.lowest - slide.height
    lands = (
        Land(rod, slide.lug, chamfer=1, pitch=fine_pitch(rod)),
        Land(rod, length, "f8", 0.4),
        Land(bore, piston, "f8", 0.8, 1),
    )
    yield Piece(
        "balance-rod",
        Lathe(lands, notes=(phrase("requirement.piston_seal"),)),
        places(ALONG_Z, start, centres),
        paint="shaft",
        link=SLIDE,
    )


def bolster_holes(duty: PressDuty, bed: float) -> Round:
    size = bolt_for(duty.bolster, 0.14)
    at = corners_of(*(round(side / 2 - 2 * size.diameter) for side in duty.table))
    return tapped(size, ALONG_Z, (bed, bed - thread_depth(size)), at)


def bolster(duty: PressDuty, bed: float, passages: Sequence[Round]) -> Iterator[Piece]:
    """`passages` are the holes through it and through the table."""
    (depth, width), thickness, size = duty.table, duty.bolster, bolt_for(duty.bolster, 0.14)
    at, sunk = bolster_holes(duty, bed).centres, head_room(size) + 4
    cuts: list[Prism] = [
        *(replace(each, span=(thickness, 0)) for each in passages),
        drilled(size, ALONG_Z, (thickness, 0), at),
    ]
    cuts += [Round(ALONG_Z, (thickness, thickness - sunk), round_up(2.1 * size.diameter, 2), at, blind=True)]
    cuts += t_slots(depth, width, thickness, thickness, 1, 2 * max(each.bounds[ALONG_Y][1] for each in passages))
    faces = Face(ALONG_Z, 0, -1, 1.6), Face(ALONG_Z, thickness, 1, 1.6, True)
    body = Prismatic(
        (brick(both(depth / 2), both(width / 2), (0, thickness)),), tuple(cuts), ((ALONG_X, 0), (ALONG_Z, None)), faces
    )
    yield Piece("bolster", body, (Place((0, 0, bed)),), "steel-45", "steel")
    yield bolts(size, thickness - sunk, places(ALONG_Z, bed + thickness - sunk, at))
