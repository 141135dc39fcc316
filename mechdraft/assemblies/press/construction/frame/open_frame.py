"""The welded open frame."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.bolster import bolster_threads
from mechdraft.assemblies.press.construction.cushion import table_cuts
from mechdraft.assemblies.press.construction.frame.bed import anchor_holes
from mechdraft.assemblies.press.construction.frame.head import (
    guideway_faces,
    guideway_fits,
    head_notes,
    head_prisms,
    side_cuts,
)
from mechdraft.calc.machines.press.frame.feet import anchor_centres, bed_front, foot_span, foot_width
from mechdraft.calc.machines.press.frame.open_frame import DOUBLER_REACH, SETBACK, OpenFrame
from mechdraft.calc.machines.press.frame.rules import WELDING_ROOM, plate
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import Piece
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prismatic, Slab, both, brick, mirrored, window


def open_frame_piece(sizes: PressSizes, frame: OpenFrame) -> Piece:
    """Return the frame as one weldment."""
    duty = sizes.duty
    head = sizes.head
    slide = head.mechanism.slide
    sole = plate(0.4 * head.wall + 12)
    under_table = frame.bed - frame.table.thickness
    nose = -slide.guides_reach
    front = min(nose, -head.occupied_reach)
    adds, cuts = head_prisms(sizes, front=front, floor=head.bottom, rear=head.bottom)
    adds += _side_plates(sizes, frame, sole=sole, under_table=under_table, front=front, nose=nose)
    adds += _doublers(sizes, frame, under_table)
    adds += _bed_plates(sizes, frame, sole, under_table)
    adds += _table_gussets(sizes, frame, under_table)
    cuts += _windows(sizes, frame, sole, under_table)
    cuts += _side_windows(sizes)
    cuts += table_cuts(sizes, under_table)
    cuts += [
        bolster_threads(duty, frame.bed),
        *side_cuts(sizes, way=-1),
        *side_cuts(sizes, way=1),
        anchor_holes(sizes, sole),
    ]
    faces = (
        Face(ALONG_Z, at=frame.bed, way=1, roughness=1.6),
        Face(ALONG_Y, at=slide.gib_face, way=-1, roughness=3.2, aligned=True),
        Face(ALONG_Z, at=0, way=-1, roughness=12.5),
        *guideway_faces(head),
    )
    views = (
        (ALONG_Y, 0),
        (ALONG_X, None),
        (ALONG_Z, head.axis.imag),
        (ALONG_Y, None),
        (ALONG_Z, None),
        (ALONG_X, head.axis.real),
        (ALONG_X, _diaphragm(frame) + 2 * head.cross_plate),
        (ALONG_X, 0),
        (ALONG_Y, min(at.imag for at in anchor_centres(sizes))),
    )
    body = Prismatic(
        adds=tuple(adds),
        cuts=tuple(cuts),
        views=views,
        faces=faces,
        notes=head_notes(head),
        machined=False,
        fits=guideway_fits(head),
        weld=head.weld,
    )
    return Piece("frame", body, material="steel-3", paint="frame", name="press_frame", hold="floor")


def _side_plates(
    sizes: PressSizes, frame: OpenFrame, sole: float, under_table: float, front: float, nose: float
) -> list[Slab]:
    """Return the two C-shaped plates. The head begins at `front`, and the part that carries the gibs at `nose`."""
    head = sizes.head
    back = frame.back
    toe = bed_front(sizes) + SETBACK
    under_top = head.top - head.top_plate
    corners = [complex(toe, sole), complex(back, sole)]
    if sizes.back > back:
        corners += [complex(back, max(head.bottom - sizes.back + back, frame.bed)), complex(sizes.back, head.bottom)]
    corners += [complex(sizes.back, under_top), complex(front, under_top)]
    if front < nose:
        corners += [complex(front, head.bottom), complex(nose, max(head.bottom + front - nose, frame.jaw + 10))]
    corners.append(complex(nose, frame.jaw))
    throat = len(corners), len(corners) + 1
    table_end = sizes.duty.table_depth / 2
    corners += [complex(frame.column_front, frame.jaw), complex(frame.column_front, frame.bed)]
    corners += [complex(table_end, frame.bed), complex(table_end, under_table), complex(toe, under_table)]
    return [
        Slab(ALONG_Y, ys, tuple(corners), role="side", radius=frame.radius, rounded=throat)
        for ys in mirrored((head.mechanism.slide.gib_face, head.half_width))
    ]


def _doublers(sizes: PressSizes, frame: OpenFrame, under_table: float) -> list[Slab]:
    """Return the plates that are welded round the throat on the outside, if the frame has them."""
    if not frame.doubler:
        return []
    front, table_end, side = frame.column_front, sizes.duty.table_depth / 2, sizes.head.half_width
    start, end = round_up((1 - DOUBLER_REACH) * front, 10), front + frame.band
    low, high = frame.bed - frame.band, frame.jaw + frame.band
    xs = front, front, table_end, table_end, start, start, end, end, start, start
    zs = frame.jaw, frame.bed, frame.bed, under_table, under_table, low, low, high, high, frame.jaw
    corners = tuple(map(complex, xs, zs))
    return [
        Slab(ALONG_Y, ys, corners, role="doubler", radius=frame.radius, rounded=(0, 1))
        for ys in mirrored((side, side + frame.doubler))
    ]


def _table_half_width(sizes: PressSizes) -> float:
    return max(sizes.duty.table_width / 2, sizes.head.half_width)


def _diaphragm(frame: OpenFrame) -> float:
    """Return the X of the plate across the column. It stands where bending leaves the sides without stress."""
    return round_up((frame.column_front + frame.back) / 2, 5)


def _bed_plates(sizes: PressSizes, frame: OpenFrame, sole: float, under_table: float) -> list[Slab]:
    """Return the table, the plates across the frame, the ribs under the table and the feet."""
    head = sizes.head
    inner = head.mechanism.slide.gib_face
    thin = head.cross_plate
    front, rear = bed_front(sizes), sizes.duty.table_depth / 2
    toe, heel = front + SETBACK, rear - SETBACK
    plates = [
        brick((front, rear), both(_table_half_width(sizes)), (under_table, frame.bed), role="table"),
        brick((_diaphragm(frame), _diaphragm(frame) + thin), both(inner), (sole, frame.jaw), role="throat"),
        brick((frame.back - thin, frame.back), both(inner), (sole, head.bottom), role="wall"),
        brick((toe, toe + thin), both(inner), (sole, under_table), role="wall"),
    ]
    zs = max(round_up(under_table - 1.4 * inner, 10), sole + WELDING_ROOM), under_table
    ribs = [(heel - thin, heel)]
    if rib := frame.table.ribs:
        ribs += mirrored((rib, rib + thin))
    plates += [brick(xs, both(inner), zs, role="rib") for xs in ribs]
    feet = mirrored((inner - 20, head.half_width + foot_width(sizes)))
    return plates + [brick(foot_span(sizes), ys, (0, sole), role="sole") for ys in feet]


def _table_gussets(sizes: PressSizes, frame: OpenFrame, under_table: float) -> Iterator[Slab]:
    edge, thin, outside = _table_half_width(sizes), sizes.head.cross_plate, sizes.head.half_width
    front, rear = bed_front(sizes) + SETBACK, sizes.duty.table_depth / 2 - thin - SETBACK
    for x, side, lowest in ((front, outside, 100), (rear, outside + frame.doubler, frame.bed - frame.band)):
        bottom = max(under_table - round_up(1.5 * (edge - side), 10), lowest)
        for way in (-1, 1) if edge - side > 40 else ():
            corners = complex(way * side, under_table), complex(way * edge, under_table), complex(way * side, bottom)
            yield Slab(ALONG_X, (x, x + thin), corners, role="gusset")


def _side_windows(sizes: PressSizes) -> list[Slab]:
    """Return an opening in each side of a long head, behind the last shaft, where it carries the motor alone."""
    head = sizes.head
    xs = round_up(max(head.least_back, sizes.mount.least_back) + 120, 10), 10 * int(sizes.back / 10) - 150
    zs = round_up(head.bottom + 60, 10), 10 * int(head.top / 10) - 150
    sides = mirrored((head.half_width - head.wall, head.half_width))
    return [window(ALONG_Y, ys, xs, zs, radius=80) for ys in sides if min(xs[1] - xs[0], zs[1] - zs[0]) >= 400]


def _windows(sizes: PressSizes, frame: OpenFrame, sole: float, under_table: float) -> list[Slab]:
    """Return the openings through the column behind the die space, and those behind the bed."""
    throat_plate = _diaphragm(frame), _diaphragm(frame) + sizes.head.cross_plate
    back_plate = frame.back - sizes.head.cross_plate, frame.back
    ys = both(frame.window_width / 2)
    die_space = frame.bed + sizes.duty.bolster, frame.jaw - 40
    under_bed = sole + 60, round_up(0.7 * under_table, 10)
    return [
        window(ALONG_X, throat_plate, ys, die_space, radius=20),
        window(ALONG_X, back_plate, ys, die_space, radius=20),
        window(ALONG_X, back_plate, ys, under_bed, radius=20),
        window(ALONG_X, throat_plate, ys, under_bed, radius=20),
    ]
