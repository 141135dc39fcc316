"""The bed, the uprights, the crown and the tie rods of the closed frame."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.bolster import bolster_threads
from mechdraft.assemblies.press.construction.cushion import bed_room, table_cuts
from mechdraft.assemblies.press.construction.fittings import spanner_holes
from mechdraft.assemblies.press.construction.frame.bed import anchor_holes, bed_front, foot_width, table_thickness
from mechdraft.assemblies.press.construction.frame.casing import casing_opening, casing_threads
from mechdraft.assemblies.press.construction.frame.head import guideway_faces, head_prisms
from mechdraft.assemblies.press.construction.notes import WELDED_NOTES
from mechdraft.assemblies.press.construction.slide import gib_threads
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.frame.closed_frame import TIE_ROD_PLAY, ClosedFrame
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.rules import plate
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece, Place, places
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
    mirrored,
    window,
)
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.lands import Land


def closed_frame_pieces(sizes: PressSizes, frame: ClosedFrame) -> Iterator[Piece]:
    """Yield the frame's weldments, and the tie rods that draw them together."""
    yield _bed(sizes, frame)
    yield _uprights(sizes, frame)
    yield _crown(sizes, frame)
    yield from _tie_rods(frame)


def _tie_centres(frame: ClosedFrame) -> tuple[complex, ...]:
    return corners_of(frame.tie_centre.real, frame.tie_centre.imag)


def _sleeves(frame: ClosedFrame, span: Span) -> Round:
    return Round(ALONG_Z, span, frame.sleeve_diameter, centres=_tie_centres(frame), role="sleeve")


def _tie_holes(frame: ClosedFrame, span: Span) -> Holes:
    return Holes.plain(frame.rod_diameter + TIE_ROD_PLAY, ALONG_Z, span, _tie_centres(frame))


def _bed(sizes: PressSizes, frame: ClosedFrame) -> Piece:
    bottom = frame.floor_of_bed
    top = frame.bed
    wall = frame.head.wall
    under_table = top - table_thickness(sizes)
    sole = plate(1.2 * wall)
    adds = *_bed_box(sizes, frame, under_table), *_bed_feet(sizes, sole, under_table)
    cuts = (
        _tie_holes(frame, (top, bottom)),
        *table_cuts(sizes, under_table),
        Round(ALONG_Z, (bottom + wall, bottom), 2 * bed_room(sizes) - 10),
        bolster_threads(sizes.duty, top),
        anchor_holes(sizes, sole),
    )
    faces = (
        Face(ALONG_Z, at=top, way=1, roughness=1.6),
        Face(ALONG_Z, at=bottom, way=-1, roughness=6.3, aligned=True),
        Face(ALONG_Z, at=0, way=-1, roughness=12.5),
    )
    views = (
        (ALONG_X, 0),
        (ALONG_Y, 0),
        (ALONG_Z, None),
        (ALONG_Z, (sole + under_table) / 2),
        (ALONG_Y, frame.tie_centre.imag),
    )
    return Piece(
        "bed",
        Prismatic(adds=adds, cuts=cuts, views=views, faces=faces, notes=WELDED_NOTES, machined=False),
        material="steel-3",
        paint="frame",
    )


def _bed_box(sizes: PressSizes, frame: ClosedFrame, under_table: float) -> Iterator[Prism]:
    x = -bed_front(sizes)
    y = frame.head.half_width
    wall = frame.head.wall
    inner = frame.head.mechanism.slide.gib_face
    floor = frame.floor_of_bed + wall
    between = floor, under_table
    rib = bed_room(sizes)
    yield brick(both(x), both(y), (under_table, frame.bed), role="table")
    yield brick(both(x), both(y), (frame.floor_of_bed, floor), role="base")
    yield _sleeves(frame, between)
    yield from (brick(xs, both(y), between, role="wall") for xs in mirrored((x - wall, x)))
    for line in (inner, y - wall):
        yield from (brick(both(x - wall), ys, between, role="side") for ys in mirrored((line, line + wall)))
    yield from (brick(xs, both(inner), between, role="rib") for xs in mirrored((rib, min(rib + wall, x - wall))))


def _bed_feet(sizes: PressSizes, sole: float, under_table: float) -> Iterator[Prism]:
    x = -bed_front(sizes)
    side = sizes.head.half_width
    wall = sizes.head.wall
    edge = side + foot_width(sizes)
    inner_gusset = round(0.3 * x)
    yield from (brick(both(x), ys, (0, sole), role="sole") for ys in mirrored((side, edge)))
    for xs in (*mirrored((x - wall, x)), *mirrored((inner_gusset, inner_gusset + wall))):
        for way in (-1, 1):
            corners = complex(way * side, sole), complex(way * edge, sole), complex(way * side, under_table)
            yield Slab(ALONG_X, xs, corners, role="gusset")


def _uprights(sizes: PressSizes, frame: ClosedFrame) -> Piece:
    """Return the one on the flywheel's side; the other is the same, turned about."""
    duty = sizes.duty
    head = sizes.head
    wall = head.wall
    half = frame.window_half_width
    inner = head.mechanism.slide.gib_face
    low = frame.bed
    high = head.bottom
    sill = round_up(low + max(duty.bolster, 2 * wall), 10)
    lintel = round_up(min(head.slide_face + duty.stroke.value + 50, high - 3 * wall), 10)
    opening = window(ALONG_Y, (inner, head.half_width), both(half), (sill, lintel), radius=round_up(0.2 * half, 10))
    holes = Round(
        ALONG_Z,
        (high, low),
        frame.rod_diameter + TIE_ROD_PLAY,
        centres=(complex(-frame.tie_centre.real, frame.tie_centre.imag), frame.tie_centre),
    )
    above_opening = round((lintel + (high - wall)) / 2)
    body = Prismatic(
        adds=tuple(_upright_plates(frame)),
        cuts=(opening, holes, gib_threads(duty, head, way=1)),
        views=((ALONG_Y, None), (ALONG_X, frame.tie_centre.real), (ALONG_Z, above_opening), (ALONG_Z, None)),
        faces=(
            Face(ALONG_Z, at=low, way=-1, roughness=1.6),
            Face(ALONG_Z, at=high, way=1, roughness=1.6, aligned=True),
            Face(ALONG_Y, at=inner, way=-1, roughness=3.2, aligned=True),
        ),
        notes=(*WELDED_NOTES, phrase("requirement.uprights_together")),
        machined=False,
    )
    return Piece("upright", body, places=(Place(), Place(spin=180)), material="steel-3", paint="frame")


def _upright_plates(frame: ClosedFrame) -> Iterator[Prism]:
    head = frame.head
    wall = head.wall
    x = frame.half_depth
    inner, outer = head.mechanism.slide.gib_face, head.half_width
    low, high = frame.bed, head.bottom
    between = low + wall, high - wall
    for zs in ((low, low + wall), (high - wall, high)):
        yield brick(both(x), (inner, outer), zs, role="flange")
    for ys in ((inner, inner + wall), (outer - wall, outer)):
        yield brick(both(x), ys, between, role="side")
    for line in (frame.window_half_width, x - wall):
        yield from (
            brick(xs, (inner + wall, outer - wall), between, role="wall") for xs in mirrored((line, line + wall))
        )


def _crown(sizes: PressSizes, frame: ClosedFrame) -> Piece:
    head = sizes.head
    wall = head.wall
    front = -max(frame.half_depth, head.occupied_reach)
    floor = head.bottom + wall
    under_top = head.top - head.top_plate
    underside = _crown_underside(sizes, front, floor)
    heel, rear = underside[0].real, underside[-1].imag
    outline = complex(front, floor), *underside, complex(sizes.back, under_top), complex(front, under_top)
    adds, cuts = head_prisms(sizes, front=front, floor=floor, rear=rear)
    adds += [Slab(ALONG_Y, ys, outline, role="side") for ys in mirrored((head.half_width - wall, head.half_width))]
    adds += [
        brick((front, heel), both(head.half_width), (head.bottom, floor), role="base"),
        _sleeves(frame, (floor, under_top)),
    ]
    cuts += [*_crown_opening(head, floor, heel), _tie_holes(frame, (head.top, head.bottom))]
    faces = (
        Face(ALONG_Z, at=head.bottom, way=-1, roughness=1.6),
        Face(ALONG_Z, at=head.top, way=1, roughness=3.2, aligned=True),
        *guideway_faces(head),
    )
    views = (
        (ALONG_Y, 0),
        (ALONG_X, head.axis.real),
        (ALONG_Z, head.axis.imag),
        (ALONG_Y, None),
        (ALONG_Z, None),
        (ALONG_X, frame.tie_centre.real),
        (ALONG_X, 0),
    )
    body = Prismatic(
        adds=tuple(adds),
        cuts=tuple(cuts),
        views=views,
        faces=faces,
        notes=(*WELDED_NOTES, phrase("requirement.bores_square")),
        machined=False,
    )
    return Piece("crown", body, material="steel-3", paint="frame")


def _crown_underside(sizes: PressSizes, front: float, floor: float) -> list[complex]:
    """Return the side plates' corners from where the base ends to the back. A long overhang slopes up."""
    head = sizes.head
    flanged = (at.real + support.boss / 2 + 20 for at, support in head.shafts if support.flanged)
    heel = min(round_up(max(-front, *flanged), 10), sizes.back)
    under_bosses = head.axis.imag - head.train.flank
    if sizes.back > heel + 100 and under_bosses > floor + 50:
        return [complex(heel, floor), complex(sizes.back, round_up(under_bosses, 5))]
    return [complex(sizes.back, floor)]


def _crown_opening(head: Head, floor: float, heel: float) -> Iterator[Prism]:
    """Yield the opening in the crown's base for the mechanism, and the threads for an oil pan under it."""
    if head.casing_half_length:
        yield casing_opening(head, (head.bottom, floor))
        if head.has_oil_pan:
            yield casing_threads(head, head.bottom, way=-1)
        return
    slide = head.mechanism.slide
    reach = slide.lug_reach + slide.rod_diameter / 2 + 5
    behind = max(reach, min(head.axis.real + head.mechanism.reach_back, heel - head.wall))
    yield brick((-reach, behind), both(head.inner_wall_start), (head.bottom, floor))


def _tie_rods(frame: ClosedFrame) -> Iterator[Piece]:
    rod = frame.rod_diameter
    pitch = fine_pitch(frame.rod_diameter)
    centres = _tie_centres(frame)
    bottom, top = frame.floor_of_bed, frame.head.top
    proud = frame.nut_height + 3 * pitch
    thread = Land(rod, round_up(proud + 0.3 * rod, 5), chamfer=round(0.6 * pitch), pitch=pitch)
    waist = Land(round(rod - 1.3 * pitch), top - bottom + 2 * (proud - thread.length), finish=3.2)
    notes = phrase("requirement.improved", low=200, high=240), phrase("requirement.radii", r=round_up(0.1 * rod))
    form = Turned(outside=(thread, waist, thread), notes=notes)
    yield Piece("tie-rod", form, places=places(ALONG_Z, bottom - proud, centres), paint="shaft")
    nut = Turned(
        outside=(Land(frame.nut_diameter, frame.nut_height, chamfer=3),),
        inside=(Land(rod, frame.nut_height, pitch=pitch),),
        cuts=(spanner_holes(rod, frame.nut_diameter, frame.nut_height),),
        ends=SEATING_FACES,
    )
    yield Piece(
        "tie-nut", nut, places=places(ALONG_Z, top, centres) + places(ALONG_Z, bottom, centres, way=-1), paint="dark"
    )
