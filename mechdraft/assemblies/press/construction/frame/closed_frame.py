"""The bed, the uprights, the crown and the tie rods of the closed frame."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.bolster import bolster_threads
from mechdraft.assemblies.press.construction.cushion import table_cuts
from mechdraft.assemblies.press.construction.die_fittings import KnockoutStops
from mechdraft.assemblies.press.construction.fittings import dowel_holes, dowels, spanner_holes
from mechdraft.assemblies.press.construction.frame.bed import anchor_holes
from mechdraft.assemblies.press.construction.frame.casing import casing_opening, casing_threads
from mechdraft.assemblies.press.construction.frame.head import (
    guideway_faces,
    guideway_fits,
    head_notes,
    head_prisms,
    side_cuts,
)
from mechdraft.assemblies.press.construction.notes import WELDED_NOTES
from mechdraft.calc.machines.press.fasteners import dowel_within, fine_pitch
from mechdraft.calc.machines.press.frame.closed_frame import TIE_ROD_PLAY, ClosedFrame
from mechdraft.calc.machines.press.frame.feet import bed_front, foot_width
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.rules import WELDING_ROOM, plate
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
from mechdraft.standards.table import size_down


def upright_pieces(sizes: PressSizes, frame: ClosedFrame) -> Iterator[Piece]:
    """Yield the uprights, with the dowels that locate them on the bed and the crown on them."""
    size, length = _dowel(frame)
    yield dowels(size, length, places(ALONG_Z, frame.bed - length / 2, _dowel_centres(frame)))
    yield _uprights(sizes, frame)
    yield dowels(size, length, places(ALONG_Z, frame.head.bottom - length / 2, _dowel_centres(frame)))


def _dowel(frame: ClosedFrame) -> tuple[float, float]:
    size = dowel_within(0.5 * frame.head.wall)
    return size, size_down("bolt_length", 3 * size)


def _dowel_centres(frame: ClosedFrame) -> tuple[complex, ...]:
    return corners_of(frame.tie_centre.real, frame.head.half_width - round(frame.head.wall / 2 + 2))


def _dowel_holes(frame: ClosedFrame, level: float, way: int, one_side: bool = False) -> Holes:
    """Return the holes in a face at this level, which go `way` into the part."""
    size, length = _dowel(frame)
    centres = [at for at in _dowel_centres(frame) if at.imag > 0 or not one_side]
    return dowel_holes(size, ALONG_Z, (level, level + way * round_up(length / 2 + 2)), centres)


def _tie_centres(frame: ClosedFrame) -> tuple[complex, ...]:
    return corners_of(frame.tie_centre.real, frame.tie_centre.imag)


def _sleeves(frame: ClosedFrame, span: Span) -> Round:
    return Round(ALONG_Z, span, frame.sleeve_diameter, centres=_tie_centres(frame), role="sleeve")


def _tie_holes(frame: ClosedFrame, span: Span) -> Holes:
    return Holes.plain(frame.rod_diameter + TIE_ROD_PLAY, ALONG_Z, span, _tie_centres(frame))


def bed_piece(sizes: PressSizes, frame: ClosedFrame) -> Piece:
    """Return the bed: a table on a grid of webs that meet at the tie rods' sleeves. Its cells are open below."""
    bottom = frame.floor_of_bed
    top = frame.bed
    under_table = top - frame.table.thickness
    sole = plate(1.2 * frame.head.wall)
    adds = *_bed_grid(sizes, frame, under_table), *_bed_feet(sizes, frame, sole, under_table)
    cuts = (
        _tie_holes(frame, (top, bottom)),
        *table_cuts(sizes, under_table),
        bolster_threads(sizes.duty, top),
        anchor_holes(sizes, sole),
        _dowel_holes(frame, top, way=-1),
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
    body = Prismatic(adds, cuts, views, faces, notes=WELDED_NOTES, machined=False, weld=frame.head.weld)
    return Piece("bed", body, material="steel-3", paint="frame", hold="floor")


def _round_sleeves(frame: ClosedFrame, line: float, end: float) -> list[Span]:
    """Return the stretches of a plate from -`end` to `end`, between and beyond two sleeves that are `line` off."""
    inside = 5 * int((frame.sleeve_diameter / 2 - 0.3 * frame.head.wall) / 5)
    return [
        both(line - inside),
        *(mirrored((line + inside, end)) if end > line + frame.sleeve_diameter / 2 + 5 else ()),
    ]


def _across(line: float, wall: float) -> tuple[Span, Span]:
    """Return two plates whose middles are `line` off the middle of the press."""
    return mirrored((line - wall / 2, line + wall / 2))


def _bed_grid(sizes: PressSizes, frame: ClosedFrame, under_table: float) -> Iterator[Prism]:
    x, y = -bed_front(sizes), frame.head.half_width
    tie, wall = frame.tie_centre, frame.head.wall
    floor = frame.floor_of_bed + wall
    between = floor, under_table
    yield brick(both(x), both(y), (under_table, frame.bed), role="table")
    yield _sleeves(frame, between)
    for xs in _across(tie.real, frame.sleeve_diameter + 20):
        yield brick(xs, both(y), (frame.floor_of_bed, floor), role="flange")
    for xs in _across(tie.real, wall):
        yield from (brick(xs, ys, between, role="wall") for ys in _round_sleeves(frame, tie.imag, y))
    for ys in _across(tie.imag, wall):
        yield from (brick(xs, ys, between, role="side") for xs in _round_sleeves(frame, tie.real, x))
    if rib := frame.table.ribs:
        yield from (brick(xs, both(tie.imag - wall / 2), between, role="rib") for xs in mirrored((rib, rib + wall)))


def _bed_feet(sizes: PressSizes, frame: ClosedFrame, sole: float, under_table: float) -> Iterator[Prism]:
    x, wall = -bed_front(sizes), sizes.head.wall
    side, outside = frame.tie_centre.imag + wall / 2, sizes.head.half_width
    edge = outside + foot_width(sizes)
    yield from (brick(both(x), ys, (0, sole), role="sole") for ys in mirrored((side, edge)))
    for xs, start in (*((xs, outside) for xs in _across(frame.tie_centre.real, wall)), (both(wall / 2), side)):
        for way in (-1, 1):
            corners = complex(way * start, sole), complex(way * edge, sole), complex(way * start, under_table)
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
    stops = KnockoutStops.of(duty, head)
    under_slot = stops.slot(1).bounds[ALONG_Z][0] - 2 * wall if stops else high
    lintel = round_up(min(head.slide_face + duty.stroke.value + 50, high - 3 * wall, under_slot), 10)
    opening = window(
        ALONG_Y,
        (inner, inner + wall),
        both(half),
        (sill, lintel),
        radius=min(round_up(0.2 * half, 10), 5 * int((lintel - sill) / 11)),
    )
    holes = Round(
        ALONG_Z,
        (high, low),
        frame.rod_diameter + TIE_ROD_PLAY,
        centres=(complex(-frame.tie_centre.real, frame.tie_centre.imag), frame.tie_centre),
    )
    pinned = _dowel_holes(frame, low, way=1, one_side=True), _dowel_holes(frame, high, way=-1, one_side=True)
    above_opening = round((lintel + (high - wall)) / 2)
    body = Prismatic(
        adds=tuple(_upright_plates(frame)),
        cuts=(opening, holes, *side_cuts(sizes, way=1), *pinned),
        views=((ALONG_Y, None), (ALONG_X, frame.tie_centre.real), (ALONG_Z, above_opening), (ALONG_Z, None)),
        faces=(
            Face(ALONG_Z, at=low, way=-1, roughness=1.6),
            Face(ALONG_Z, at=high, way=1, roughness=1.6, aligned=True),
            Face(ALONG_Y, at=inner, way=-1, roughness=3.2, aligned=True),
        ),
        notes=(*WELDED_NOTES, phrase("requirement.uprights_together")),
        machined=False,
        weld=head.weld,
    )
    return Piece("upright", body, places=(Place(), Place(spin=180)), material="steel-3", paint="frame")


def _upright_plates(frame: ClosedFrame) -> Iterator[Prism]:
    """Each tie rod lies in a channel that is open to the front or to the back, so every seam can be reached."""
    head = frame.head
    wall = head.wall
    x = frame.half_depth
    inner, outer = head.mechanism.slide.gib_face, head.half_width
    low, high = frame.bed, head.bottom
    between = low + wall, high - wall
    for zs in ((low, low + wall), (high - wall, high)):
        yield brick(both(x), (inner, outer), zs, role="flange")
    line = frame.window_half_width
    yield brick(both(x), (inner, inner + wall), between, role="side")
    yield from (brick(xs, (outer - wall, outer), between, role="side") for xs in mirrored((line, x)))
    yield from (brick(xs, (inner + wall, outer - wall), between, role="wall") for xs in mirrored((line, line + wall)))


def crown_piece(sizes: PressSizes, frame: ClosedFrame) -> Piece:
    """Return the crown."""
    head = sizes.head
    wall = head.wall
    front = -max(frame.crown_reach, head.occupied_reach)
    floor = head.bottom + wall
    under_top = head.top - head.top_plate
    heel = _heel(sizes, front)
    adds, cuts = head_prisms(sizes, front=front, floor=floor, rear=floor)
    sides = mirrored((head.half_width - wall, head.half_width))
    adds += [brick((front, sizes.back), ys, (floor, under_top), role="side") for ys in sides]
    adds += [
        brick((front, heel), both(head.half_width), (head.bottom, floor), role="base"),
        _sleeves(frame, (floor, under_top)),
        *_crown_webs(frame, (floor, under_top)),
    ]
    cuts += [*_crown_opening(head, floor, heel), *_hand_holes(frame, front, heel)]
    cuts += [_tie_holes(frame, (head.top, head.bottom)), _dowel_holes(frame, head.bottom, way=1)]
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
        notes=(*head_notes(head), phrase("requirement.ribs_first")),
        machined=False,
        fits=guideway_fits(head),
        weld=head.weld,
    )
    return Piece("crown", body, material="steel-3", paint="frame")


def _heel(sizes: PressSizes, front: float) -> float:
    """Return the X at which the crown's base ends. Behind it the crown is open below."""
    heel = round_up(max(-front, sizes.head.occupied_back), 10)
    return heel if heel + WELDING_ROOM + 30 + sizes.head.wall < sizes.back else sizes.back


def _cell_start(head: Head) -> float:
    """Return the distance from the middle to where the cells between the crown's inner and outer walls begin."""
    return head.inner_wall_start + head.wall if head.has_inner_walls else head.mechanism.slide.gib_face


def _crown_webs(frame: ClosedFrame, zs: Span) -> Iterator[Prism]:
    """Yield the plates that join each sleeve to the walls on either side of it."""
    head, tie = frame.head, frame.tie_centre
    inside = 5 * int((frame.sleeve_diameter / 2 - 0.3 * head.wall) / 5)
    for span in ((_cell_start(head), tie.imag - inside), (tie.imag + inside, head.half_width - head.wall)):
        yield from (brick(xs, ys, zs, role="rib") for xs in _across(tie.real, head.wall) for ys in mirrored(span))


def _hand_holes(frame: ClosedFrame, front: float, heel: float) -> Iterator[Prism]:
    """Yield an opening in the base under each of those cells, and one in the top over the main boss."""
    head, line, radius = frame.head, frame.tie_centre.real, frame.sleeve_diameter / 2 + 10
    outer = head.half_width - head.wall - 10
    under = head.bottom, head.bottom + head.wall
    inner = max(_cell_start(head), head.mechanism.slide.gib_face + head.wall) + 10
    for xs in ((front + head.wall + 10, -line - radius), both(line - radius), (line + radius, heel - head.wall - 10)):
        if xs[1] - xs[0] >= WELDING_ROOM:
            yield from (window(ALONG_Z, under, xs, ys, radius=20) for ys in mirrored((inner, outer)))
    through_top = head.top - head.top_plate, head.top
    if not head.casing_half_length:
        inner = max(inner, head.lid.top + 10)
    xs = both(line - frame.nut_diameter / 2 - 20)
    if min(outer - inner, xs[1] - xs[0]) >= WELDING_ROOM:
        yield from (window(ALONG_Z, through_top, xs, ys, radius=20) for ys in mirrored((inner, outer)))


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


def tie_rods(frame: ClosedFrame) -> Iterator[Piece]:
    """Yield the tie rods and their nuts."""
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
        "tie-nut",
        nut,
        places=places(ALONG_Z, top, centres) + places(ALONG_Z, bottom, centres, way=-1),
        paint="dark",
        hold="thread",
    )
