"""The drawing of a turned part: its views, and all that is said of its lands, its ends and its cuts."""

import math
from collections import defaultdict
from dataclasses import replace

from mechdraft.drafting.features import (
    Angle,
    Axis,
    Callout,
    Cylinder,
    Diameter,
    Drawing,
    Finish,
    Flat,
    Length,
    Radius,
    Thread,
    Tolerance,
    Toothing,
    View,
)
from mechdraft.language import Words, phrase
from mechdraft.parts.gears.gear_table import gear_table
from mechdraft.parts.turned.builder import FINE_FINISH, MAIN, DrawingBuilder, control_value
from mechdraft.parts.turned.cuts import declare_cut
from mechdraft.parts.turned.lengths import chamfer_sizes, land_lengths
from mechdraft.parts.turned.sheet import Sheet
from mechdraft.shapes.holes import THREAD_HEIGHT, minor_diameter
from mechdraft.shapes.tooth import Gear
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Control, Helix, Land, PlacedLand
from mechdraft.shapes.vectors import ORIGIN, Z, cross, inner
from mechdraft.standards.shaft_details import ReliefGroove
from mechdraft.standards.splines import Spline

FORM_GRADE = 6
RIM_RUNOUT_GRADE = 8
DATUM_RUNOUT_GRADE = 6
SEAT_RUNOUT_GRADE = 7
SHOULDER_CORNER = 0.8
"""The flat of a shoulder begins so far above its land."""
THROW_LIMITS = (0.1, -0.1)
SLENDER_SCALE = 2


def drawing_of(form: Turned, sheet: Sheet) -> Drawing:
    """Return the drawing of a turned part. A hollow one is shown in section, and a solid one from outside."""
    builder = DrawingBuilder(form, notes=list(form.notes))
    builder.views.append(View(MAIN, Z, builder.up, cut=ORIGIN if form.inside else None))
    builder.conventions.append(Axis(ORIGIN, (0, 0, form.length), form.diameter))
    for placed in (*form.outer, *form.inner):
        if placed.land.diameter and not placed.land.repeated:
            _declare_land(builder, placed)
    builder.features += land_lengths(builder)
    builder.features += chamfer_sizes(builder)
    _declare_relief_grooves(builder)
    if form.ends.finish:
        _declare_end_faces(builder, form.ends.finish)
    for cut in form.cuts:
        declare_cut(cut, builder)
    main, *other_views = builder.views
    notes = (*builder.notes, phrase("requirement.general_tolerances"))
    gear = next((land.gear for land in form.outside if land.gear), None)
    return Drawing(
        views=(replace(main, gaps=sheet.gaps), *other_views),
        features=tuple(builder.features),
        conventions=tuple(builder.conventions),
        notes=tuple(dict.fromkeys(notes)),
        table=gear_table(gear, form.mate) if gear else None,
        noted_radii=tuple(builder.noted_radii),
        paper=sheet.paper,
        least_scale=SLENDER_SCALE if _is_small_and_slender(form) else sheet.least_scale,
    )


def _is_small_and_slender(form: Turned) -> bool:
    """Say whether a part is too thin for its sizes at full size, and short enough to be enlarged."""
    return form.diameter < 40 and 50 < form.length < 200


def _surface(placed: PlacedLand) -> Cylinder:
    """Return a land's cylinder, without its chamfers and grooves."""
    start = placed.on_axis(placed.plain_end(-1))
    end = placed.on_axis(placed.plain_end(1))
    return Cylinder(start, end, placed.land.diameter, internal=placed.internal)


def _declare_land(builder: DrawingBuilder, placed: PlacedLand) -> None:
    land = placed.land
    surface = _surface(placed)
    builder.features.append(Diameter(surface, pitch=land.pitch or None, datum=land.datum, view=MAIN, fit=land.fit))
    if land.finish:
        builder.features.append(Finish(MAIN, surface, land.finish))
    if land.controls and (builder.datums or "runout" not in land.controls):
        builder.features.append(_controls(land, surface, builder.datums))
    if land.locating:
        _declare_shoulders(builder, placed)
    if land.gear:
        _declare_teeth(builder, placed, land.gear)
    if land.spline:
        _declare_splines(builder, placed, land.spline)
    if land.helix:
        _declare_helix(builder, placed, land.helix)
    if land.offset:
        _declare_throw(builder, placed)
    if land.pitch:
        _declare_thread(builder, placed)
    if land.fillet:
        builder.noted_radii.append(land.fillet)


def _controls(land: Land, surface: Cylinder, datums: tuple[str, ...]) -> Tolerance:
    if land.gear:
        grade = RIM_RUNOUT_GRADE
    elif land.datum:
        grade = DATUM_RUNOUT_GRADE
    else:
        grade = SEAT_RUNOUT_GRADE
    frames: list[tuple[Control, float, tuple[str, ...]]] = []
    for control in land.controls:
        if control == "cylindricity":
            frames.append((control, control_value(control, land.diameter, FORM_GRADE), ()))
        else:
            frames.append((control, control_value(control, land.diameter, grade), datums))
    return Tolerance(MAIN, surface, tuple(frames))


def _declare_shoulders(builder: DrawingBuilder, placed: PlacedLand) -> None:
    for way in (-1, 1):
        if placed.rise(way) > 0:
            top = placed.radius + placed.rise(way)
            face = builder.shoulder(placed.edge(way), inside=placed.radius + SHOULDER_CORNER, outside=top, way=-way)
            builder.add_face_runout(face, diameter=2 * top)
            builder.features.append(Finish(MAIN, face, FINE_FINISH))


def _declare_teeth(builder: DrawingBuilder, placed: PlacedLand, gear: Gear) -> None:
    tooth = gear.tooth
    ends = (0, 0, placed.start), (0, 0, placed.end)
    builder.conventions.append(Toothing(*ends, placed.land.diameter, tooth.pitch_diameter, tooth.root_diameter))
    side = 1 if builder.form.inside else -1
    height = side * tooth.pitch_diameter / 2
    flanks = Flat(builder.at(placed.start, height), builder.at(placed.end, height), builder.up)
    builder.features.append(Finish(MAIN, flanks, FINE_FINISH))


def _declare_splines(builder: DrawingBuilder, placed: PlacedLand, spline: Spline) -> None:
    ends = (0, 0, placed.start), (0, 0, placed.end)
    builder.conventions.append(
        Thread(*ends, placed.land.diameter, minor=spline.root, internal=placed.internal, splined=True)
    )
    fit = "9H" if placed.internal else "9g"
    key = "size.splines" if spline.is_standard else "size.toothed_joint"
    _call_out(builder, placed, phrase(key, d=spline.diameter, m=spline.module, z=spline.teeth, fit=fit))


def _declare_helix(builder: DrawingBuilder, placed: PlacedLand, helix: Helix) -> None:
    ends = (0, 0, placed.start), (0, 0, placed.end)
    minor = placed.land.diameter - 2 * helix.depth
    builder.conventions.append(Thread(*ends, placed.land.diameter, minor=minor, internal=placed.internal))
    _call_out(builder, placed, phrase("size.helix", starts=helix.starts, lead=helix.lead, d=minor))


def _call_out(builder: DrawingBuilder, placed: PlacedLand, words: Words) -> None:
    middle = (placed.start + placed.end) / 2
    builder.features.append(Callout(MAIN, builder.at(middle, placed.radius), words))


def _declare_thread(builder: DrawingBuilder, placed: PlacedLand) -> None:
    land = placed.land
    inset = max(0, land.chamfer - THREAD_HEIGHT * land.pitch)  # where the chamfer meets the minor diameter
    ends = (0, 0, placed.start + inset), (0, 0, placed.end - inset)
    minor = minor_diameter(land.diameter, land.pitch)
    builder.conventions.append(Thread(*ends, land.diameter, minor=minor, internal=placed.internal))


def _declare_throw(builder: DrawingBuilder, placed: PlacedLand) -> None:
    """Give each offset once: in the main view where it lies in that plane, and else from the end."""
    surface = _surface(placed)
    builder.conventions.append(Axis(surface.start, surface.end, surface.diameter))
    earlier = (other.land.offset for other in builder.form.outer if other.start < placed.start)
    if placed.land.offset in earlier:
        return
    limits = THROW_LIMITS if placed.land.fit else None
    chain = f"throw {placed.start}"
    for along in (builder.up, cross(Z, builder.up)):
        if abs(inner(surface.start, along)) > 1e-6:
            view = MAIN if along == builder.up else builder.end_view()
            offset = Length((0, 0, placed.start), surface.start, along, chain=chain, view=view, limits=limits)
            builder.features.append(offset)


def _declare_end_faces(builder: DrawingBuilder, finish: float) -> None:
    form = builder.form
    for index, way in ((0, -1), (-1, 1)):
        placed = form.outer[index]
        bore = form.inner[index].radius if form.inside else 0
        face = builder.shoulder(placed.edge(way), inside=bore, outside=placed.radius, way=way)
        builder.features.append(Finish(MAIN, face, finish))


def _declare_relief_grooves(builder: DrawingBuilder) -> None:
    """Add one enlarged detail for each size of relief groove."""
    places: dict[ReliefGroove, list[tuple[PlacedLand, int]]] = defaultdict(list)
    for placed in builder.form.outer:
        for way in (-1, 1):
            if groove := placed.groove(way):
                places[groove].append((placed, way))
                builder.noted_radii.append(placed.radius - groove.depth)
    for groove, found in places.items():
        placed, way = found[-1]
        _enlarge_groove(builder, groove, placed, way, count=len(found))


def _enlarge_groove(builder: DrawingBuilder, groove: ReliefGroove, placed: PlacedLand, way: int, count: int) -> None:
    name = f"groove {groove.width}"
    shoulder = placed.edge(way)
    floor_radius = placed.radius - groove.depth
    # The window is about the groove's middle, and shows half its width again on each side.
    middle = builder.at(shoulder - way * groove.width * 0.55, placed.radius)
    caption = phrase("size.places", n=count) if count > 1 else ""
    builder.add_detail_view(name, middle, radius=max(2.2, groove.width * 1.02), caption=caption)
    ramp_foot = shoulder - way * (groove.width - groove.depth)
    lip = builder.at(shoulder - way * groove.width, placed.radius)
    floor = builder.at(ramp_foot, floor_radius)
    centre = builder.at(shoulder - way * groove.radius, floor_radius + groove.radius)
    arc_inset = groove.radius * (1 - math.sqrt(0.5))  # of the arc's middle, from the shoulder and from the floor
    on_arc = builder.at(shoulder - way * arc_inset, floor_radius + arc_inset)
    builder.features += [
        Length(lip, builder.at(shoulder, floor_radius + groove.radius), Z, builder.up, chain=name, view=name),
        Length(lip, floor, builder.up, (0, 0, -way), chain=name, view=name),
        Radius(centre, on_arc, view=name),
        Angle(floor, lip, builder.at(ramp_foot - way * groove.depth, floor_radius), view=name),
    ]
