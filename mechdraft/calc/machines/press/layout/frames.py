"""The welded open frame; and the bed, the uprights, the crown and the tie rods of the closed one."""

from collections.abc import Iterator

from mechdraft.calc.machines.press.frame.closed_frame import PLAY, ClosedFrame
from mechdraft.calc.machines.press.frame.closed_frame import window as upright_window
from mechdraft.calc.machines.press.frame.open_frame import OpenFrame
from mechdraft.calc.machines.press.frame.rules import plate
from mechdraft.calc.machines.press.layout.cushion import bed_room, table_cuts
from mechdraft.calc.machines.press.layout.head import (
    casing_opening,
    casing_threads,
    cross_plate,
    head_prisms,
    way_faces,
)
from mechdraft.calc.machines.press.layout.slide import WELDED, bolster_holes, gib_threads
from mechdraft.calc.machines.press.mechanisms.crank.pieces import spanner_holes
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.calc.machines.press.slide import fine_pitch
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import Land, Lathe
from mechdraft.shapes.pieces import Piece, Place, places, thread_depth
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    Prism,
    Prismatic,
    Round,
    Slab,
    both,
    brick,
    corners_of,
    mirrored,
    window,
)

ANCHORS = (16, 20, 24, 30, 36, 42, 48, 56, 64)


def anchor(sizes: PressSizes) -> float:
    """The thread of the foundation bolts."""
    return next((size for size in ANCHORS if size >= 0.1 * sizes.duty.scale + 14), ANCHORS[-1])


def foot_width(sizes: PressSizes) -> float:
    return round_up((7 if sizes.duty.closed else 5) * anchor(sizes), 10)


def bed_front(sizes: PressSizes) -> float:
    frame, depth = sizes.frame, sizes.duty.table[0]
    return -round_up(max(frame.depth, depth / 2 + 10), 10) if isinstance(frame, ClosedFrame) else -depth / 2


def feet(sizes: PressSizes) -> tuple[float, float]:
    """From the front to the back."""
    front = bed_front(sizes)
    return (front, -front) if isinstance(sizes.frame, ClosedFrame) else (front - 100, sizes.frame.back)


def anchors(sizes: PressSizes) -> tuple[complex, ...]:
    (front, back), inset = feet(sizes), round_up(3 * anchor(sizes) + sizes.head.wall, 10)
    return corners_of(
        (back - front) / 2 - inset, sizes.head.outer + round_up(0.55 * foot_width(sizes), 5), (front + back) / 2
    )


def table_plate(sizes: PressSizes) -> float:
    threads = bolster_holes(sizes.duty, 0).span
    return plate(
        max(
            1.5 * sizes.head.wall, threads[0] - threads[1], thread_depth(sizes.cushion.bolt) + 5 if sizes.cushion else 0
        )
    )


def open_frame(sizes: PressSizes, frame: OpenFrame) -> Iterator[Piece]:
    duty, head, slide = sizes.duty, sizes.head, sizes.head.works.slide
    wall, thin, inner, throat, back = head.wall, cross_plate(head), slide.inner, duty.throat, frame.back
    sole, table, nose = (
        plate(0.8 * wall),
        frame.bed - table_plate(sizes),
        -round_up(slide.depth / 2 + slide.gib + 15, 5),
    )
    front, toe, under = min(nose, -head.taken), bed_front(sizes), head.top - head.deck
    corners = [complex(toe + 30, sole), complex(back, sole)]
    if sizes.back > back:
        corners += [complex(back, max(head.bottom - sizes.back + back, frame.bed)), complex(sizes.back, head.bottom)]
    corners += [complex(sizes.back, under), complex(front, under)]
    if front < nose:
        corners += [complex(front, head.bottom), complex(nose, max(head.bottom + front - nose, frame.jaw + 10))]
    corners += [complex(nose, frame.jaw), complex(throat, frame.jaw), complex(throat, table), complex(toe + 30, table)]
    adds, cuts = head_prisms(sizes, front, head.bottom, head.bottom)
    radius = round_up(0.15 * throat, 10)
    adds += [
        Slab(ALONG_Y, ys, tuple(corners), "side", radius=radius, rounded=(len(corners) - 3,))
        for ys in mirrored((inner, head.outer))
    ]
    width = max(duty.table[1] / 2, head.outer)
    adds += [
        brick((toe, throat), both(width), (table, frame.bed), "table"),
        brick((throat, throat + wall), both(inner), (sole, frame.jaw), "throat"),
        brick((back - thin, back), both(inner), (sole, head.bottom), "wall"),
        brick((toe + 30, toe + 30 + thin), both(inner), (sole, table), "wall"),
    ]
    rib = bed_room(sizes)
    if rib + thin + 20 < inner:
        adds += [
            brick((toe + 30 + thin, throat), ys, (round_up(0.4 * table, 10), table), "rib")
            for ys in mirrored((rib, rib + thin))
        ]
    adds += [brick(feet(sizes), ys, (0, sole), "sole") for ys in mirrored((inner - 40, head.outer + foot_width(sizes)))]
    if (overhang := width - head.outer) > 40:
        for x in (toe + 30, throat - thin - 30):
            for way in (-1, 1):
                gusset = (
                    complex(way * head.outer, table),
                    complex(way * width, table),
                    complex(way * head.outer, table - round_up(1.5 * overhang, 10)),
                )
                adds.append(Slab(ALONG_X, (x, x + thin), gusset, "gusset"))
    opening, through = both(frame.window / 2), (frame.bed + duty.bolster, frame.jaw - 40)
    cuts += [window(ALONG_X, xs, opening, through, 20) for xs in ((throat, throat + wall), (back - thin, back))]
    cuts += [window(ALONG_X, (back - thin, back), opening, (sole + 60, round_up(0.6 * table, 10)), 20)]
    cuts += [
        *table_cuts(sizes, table),
        bolster_holes(duty, frame.bed),
        gib_threads(duty, head, -1),
        gib_threads(duty, head, 1),
    ]
    cuts.append(Round(ALONG_Z, (sole, 0), anchor(sizes) + 6, anchors(sizes)))
    faces = (
        Face(ALONG_Z, frame.bed, 1, 1.6),
        Face(ALONG_Y, inner, -1, 3.2, True),
        Face(ALONG_Z, 0, -1, 12.5),
        *way_faces(head),
    )
    looks = (
        (ALONG_Y, 0),
        (ALONG_X, None),
        (ALONG_Z, head.axis.imag),
        (ALONG_Y, None),
        (ALONG_Z, None),
        (ALONG_X, head.axis.real),
        (ALONG_X, throat + 2 * wall),
        (ALONG_X, 0),
    )
    body = Prismatic(tuple(adds), tuple(cuts), looks, faces, (*WELDED, phrase("requirement.bores_square")), False)
    yield Piece("frame", body, material="steel-3", paint="frame", name="press_frame")


def _sleeves(frame: ClosedFrame, span: tuple[float, float], through: tuple[float, float]) -> tuple[Round, Round]:
    at = corners_of(frame.tie.real, frame.tie.imag)
    return Round(ALONG_Z, span, frame.sleeve, at, "sleeve"), Round(ALONG_Z, through, frame.rod + PLAY, at)


def _bed(sizes: PressSizes, frame: ClosedFrame) -> Piece:
    duty, head, wall = sizes.duty, sizes.head, sizes.head.wall
    x, y, inner = -bed_front(sizes), head.outer, head.works.slide.inner
    low, top = frame.floor_of_bed, frame.bed
    between, web = (low + wall, top - table_plate(sizes)), bed_room(sizes)
    sleeves, holes = _sleeves(frame, between, (top, low))
    adds: list[Prism] = [
        brick(both(x), both(y), (between[1], top), "table"),
        brick(both(x), both(y), (low, between[0]), "base"),
        sleeves,
    ]
    adds += [brick(xs, both(y), between, "wall") for xs in mirrored((x - wall, x))]
    adds += [
        brick(both(x - wall), ys, between, "side") for line in (inner, y - wall) for ys in mirrored((line, line + wall))
    ]
    adds += [brick(xs, both(inner), between, "rib") for xs in mirrored((web, min(web + wall, x - wall)))]
    foot, thick = y + foot_width(sizes), plate(1.2 * wall)
    adds += [brick(both(x), ys, (0, thick), "sole") for ys in mirrored((y, foot))]
    for xs in (*mirrored((x - wall, x)), *mirrored((round(0.3 * x), round(0.3 * x) + wall))):
        for way in (-1, 1):
            adds.append(
                Slab(
                    ALONG_X,
                    xs,
                    (complex(way * y, thick), complex(way * foot, thick), complex(way * y, between[1])),
                    "gusset",
                )
            )
    cuts = [
        holes,
        *table_cuts(sizes, between[1]),
        Round(ALONG_Z, (between[0], low), 2 * web - 10),
        bolster_holes(duty, top),
    ]
    cuts.append(Round(ALONG_Z, (thick, 0), anchor(sizes) + 6, anchors(sizes)))
    faces = Face(ALONG_Z, top, 1, 1.6), Face(ALONG_Z, low, -1, 6.3, True), Face(ALONG_Z, 0, -1, 12.5)
    looks = (ALONG_X, 0), (ALONG_Y, 0), (ALONG_Z, None), (ALONG_Z, (thick + between[1]) / 2), (ALONG_Y, frame.tie.imag)
    return Piece(
        "bed", Prismatic(tuple(adds), tuple(cuts), looks, faces, WELDED, False), material="steel-3", paint="frame"
    )


def _uprights(sizes: PressSizes, frame: ClosedFrame) -> Piece:
    """The one on the flywheel's side; the other is the same, turned about."""
    duty, head, wall, x = sizes.duty, sizes.head, sizes.head.wall, frame.depth
    ys, (low, high) = (head.works.slide.inner, head.outer), (frame.bed, head.bottom)
    between, hollow, half = (low + wall, high - wall), (ys[0] + wall, ys[1] - wall), upright_window(frame)
    adds: list[Prism] = [brick(both(x), ys, zs, "flange") for zs in ((low, between[0]), (between[1], high))]
    adds += [brick(both(x), span, between, "side") for span in ((ys[0], hollow[0]), (hollow[1], ys[1]))]
    adds += [brick(xs, hollow, between, "wall") for line in (half, x - wall) for xs in mirrored((line, line + wall))]
    sill = round_up(low + max(duty.bolster, 2 * wall), 10)
    opening = window(
        ALONG_Y,
        ys,
        both(half),
        (sill, round_up(min(head.face + duty.stroke.value + 50, high - 3 * wall), 10)),
        round_up(0.2 * half, 10),
    )
    holes = Round(ALONG_Z, (high, low), frame.rod + PLAY, (complex(-frame.tie.real, frame.tie.imag), frame.tie))
    faces = Face(ALONG_Z, low, -1, 1.6), Face(ALONG_Z, high, 1, 1.6, True), Face(ALONG_Y, ys[0], -1, 3.2, True)
    looks = (
        (ALONG_Y, None),
        (ALONG_X, frame.tie.real),
        (ALONG_Z, round((opening.bounds[ALONG_Z][1] + between[1]) / 2)),
        (ALONG_Z, None),
    )
    body = Prismatic(
        tuple(adds),
        (opening, holes, gib_threads(duty, head, 1)),
        looks,
        faces,
        (*WELDED, phrase("requirement.uprights_together")),
        False,
    )
    return Piece("upright", body, (Place(), Place(spin=180)), "steel-3", "frame")


def _crown(sizes: PressSizes, frame: ClosedFrame) -> Piece:
    head, slide, wall = sizes.head, sizes.head.works.slide, sizes.head.wall
    front, floor, under = -max(frame.depth, head.taken), head.bottom + wall, head.top - head.deck
    flanged = (at.real + each.boss / 2 + 20 for at, each in head.shafts if each.flanged)
    heel, rear = min(round_up(max(-front, *flanged), 10), sizes.back), floor
    corners = [complex(front, floor), complex(sizes.back, floor), complex(sizes.back, under), complex(front, under)]
    if sizes.back > heel + 100 and head.axis.imag - head.train.flank > floor + 50:
        rear = round_up(head.axis.imag - head.train.flank, 5)
        corners[1:2] = [complex(heel, floor), complex(sizes.back, rear)]
    else:
        heel = sizes.back
    adds, cuts = head_prisms(sizes, front, floor, rear)
    sleeves, holes = _sleeves(frame, (floor, under), (head.top, head.bottom))
    adds += [Slab(ALONG_Y, ys, tuple(corners), "side") for ys in mirrored((head.outer - wall, head.outer))]
    adds += [brick((front, heel), both(head.outer), (head.bottom, floor), "base"), sleeves]
    if head.casing:
        cuts += [casing_opening(head, (head.bottom, floor)), *[casing_threads(head, head.bottom, -1)] * head.pan]
    else:
        reach = slide.lugs + slide.rod / 2 + 5
        behind = max(reach, min(head.axis.real + head.works.back, heel - wall))
        cuts.append(brick((-reach, behind), both(head.hollow), (head.bottom, floor)))
    faces = Face(ALONG_Z, head.bottom, -1, 1.6), Face(ALONG_Z, head.top, 1, 3.2, True), *way_faces(head)
    looks = (
        (ALONG_Y, 0),
        (ALONG_X, head.axis.real),
        (ALONG_Z, head.axis.imag),
        (ALONG_Y, None),
        (ALONG_Z, None),
        (ALONG_X, frame.tie.real),
        (ALONG_X, 0),
    )
    body = Prismatic(tuple(adds), (*cuts, holes), looks, faces, (*WELDED, phrase("requirement.bores_square")), False)
    return Piece("crown", body, material="steel-3", paint="frame")


def closed_frame(sizes: PressSizes, frame: ClosedFrame) -> Iterator[Piece]:
    yield from (_bed(sizes, frame), _uprights(sizes, frame), _crown(sizes, frame))
    (outside, height), rod, pitch = frame.nut, frame.rod, fine_pitch(frame.rod)
    at, top, proud = corners_of(frame.tie.real, frame.tie.imag), sizes.head.top, height + 3 * pitch
    thread = Land(rod, round_up(proud + 0.3 * rod, 5), chamfer=round(0.6 * pitch), pitch=pitch)
    waist = Land(round(rod - 1.3 * pitch), top - frame.floor_of_bed + 2 * (proud - thread.length), finish=3.2)
    notes = phrase("requirement.improved", low=200, high=240), phrase("requirement.radii", r=round_up(0.1 * rod))
    yield Piece(
        "tie-rod",
        Lathe((thread, waist, thread), notes=notes),
        places(ALONG_Z, frame.floor_of_bed - proud, at),
        paint="shaft",
    )
    nut = Lathe(
        (Land(outside, height, chamfer=3),),
        (Land(rod, height, pitch=pitch),),
        (spanner_holes(rod, outside, height),),
        faced=True,
    )
    yield Piece("tie-nut", nut, places(ALONG_Z, top, at) + places(ALONG_Z, frame.floor_of_bed, at, -1), paint="dark")
