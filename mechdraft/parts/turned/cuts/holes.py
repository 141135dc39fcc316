"""What is drilled into a turned part: holes on a circle, single holes, and a perforation."""

from dataclasses import replace

import cadquery as cq

from mechdraft.drafting.features import Axis, Callout, Cylinder, Diameter, Finish, HoleCircle, Length, View
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools, thread_lines
from mechdraft.parts.geometry.solids import rod
from mechdraft.parts.turned.builder import CLOSE_LIMITS, FINE_FINISH, MAIN, DrawingBuilder
from mechdraft.parts.turned.cuts.dispatch import apply_cut, declare_cut
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import (
    FIRST_RING_HOLES,
    SPOT_FACE_DEPTH,
    CrossHole,
    Dimple,
    EndHole,
    Perforation,
    SideHole,
)
from mechdraft.shapes.vectors import ORIGIN, Vec, X, Y, Z, cross, minus, plus
from mechdraft.standards.fasteners import bolt


def _hole_ends(holes: Holes) -> list[tuple[Vec, Vec]]:
    """Return the two ends of each hole on a circle, the lower first."""
    low, high = sorted(holes.span)
    return [((at.real, at.imag, low), (at.real, at.imag, high)) for at in _circle_of(holes).snapped()]


def _circle_of(holes: Holes) -> BoltCircle:
    if holes.axis != ALONG_Z or holes.circle is None or holes.circle.centre:
        raise ValueError("the holes in a turned part run along Z, on a circle about its axis")
    return holes.circle


@apply_cut.register
def _drill_holes(cut: Holes, body: cq.Shape) -> cq.Shape:
    return body.cut(*(rod(cut.diameter, start, Z, cut.depth) for start, _ in _hole_ends(cut)))


@declare_cut.register
def _declare_holes(cut: Holes, builder: DrawingBuilder) -> None:
    circle = _circle_of(cut)
    low, high = sorted(cut.span)
    axis = (0, 0, low), (0, 0, high)
    hole_ends = _hole_ends(cut)
    upper_hole = Cylinder(*hole_ends[0], cut.diameter, internal=True)
    lower_hole = Cylinder(*hole_ends[circle.count // 2], cut.diameter, internal=True)
    builder.conventions.append(HoleCircle(*axis, circle.diameter))
    builder.conventions += [Axis(*ends, cut.diameter) for ends in hole_ends]
    if cut.pitch:
        builder.conventions += [thread_lines(cut, *ends) for ends in hole_ends]
    circle_view = builder.end_view() if _needs_end_view(cut, builder.form) else MAIN
    limits = CLOSE_LIMITS if cut.fit else None
    virtual = (each.surface for each in builder.features if isinstance(each, Diameter) and each.virtual)
    if all(each.diameter != circle.diameter for each in virtual):  # two sets of holes may share a circle
        builder.features.append(
            Diameter(Cylinder(*axis, circle.diameter), virtual=True, view=circle_view, limits=limits)
        )
    builder.features += [
        hole_size(cut, circle_view)
        if circle.staggered
        else replace(hole_size(cut, MAIN), surface=lower_hole, others=()),
    ]
    if cut.fit and not circle.staggered:
        builder.features.append(Finish(MAIN, upper_hole, FINE_FINISH))
    if cut.blind:
        builder.notes.append(phrase("requirement.evenly_spaced"))


def _needs_end_view(holes: Holes, form: Turned) -> bool:
    """Say whether a circle of holes is shown from the end.

    The section shows both of two holes. From the end, blind holes may not be seen, and two flanges hide each other.
    """
    patterns = [cut for cut in form.cuts if isinstance(cut, Holes)]
    if _circle_of(holes).staggered:  # none of these lies in the section
        return True
    return len(holes.centres) != 2 and not holes.blind and len(patterns) == 1


@apply_cut.register
def _drill_end_hole(cut: EndHole, body: cq.Shape) -> cq.Shape:
    start = 0, 0, min(cut.face, cut.floor)
    return body.cut(rod(cut.bolt.diameter, start, Z, abs(cut.floor - cut.face)))


@declare_cut.register
def _declare_end_hole(cut: EndHole, builder: DrawingBuilder) -> None:
    builder.noted_radii.append(cut.bolt.diameter / 2)
    size, depth = cut.bolt, abs(cut.floor - cut.face)
    words = phrase("size.end_hole", d=size.diameter, depth=depth)
    if size.pitch != bolt(size.diameter).pitch:
        words = phrase("size.fine_end_hole", d=size.diameter, pitch=size.pitch, depth=depth)
    builder.features.append(Callout(MAIN, (0, 0, cut.face), words))


@apply_cut.register
def _drill_cross_hole(cut: CrossHole, body: cq.Shape) -> cq.Shape:
    return body.cut(rod(cut.diameter, (-cut.length / 2, 0, cut.at), X, cut.length))


@declare_cut.register
def _declare_cross_hole(cut: CrossHole, builder: DrawingBuilder) -> None:
    start = -cut.length / 2, 0, cut.at
    end = cut.length / 2, 0, cut.at
    builder.conventions.append(Axis(start, end, cut.diameter))
    builder.features += [
        Diameter(Cylinder(start, end, cut.diameter, internal=True), view=MAIN),
        Length(ORIGIN, start, Z, builder.up, chain="hole", view=MAIN),
    ]


@apply_cut.register
def _drill_dimple(cut: Dimple, body: cq.Shape) -> cq.Shape:
    return body.cut(rod(cut.diameter, (cut.depth - cut.shaft / 2, 0, cut.at), minus(X), cut.depth + 1))


@declare_cut.register
def _declare_dimple(cut: Dimple, builder: DrawingBuilder) -> None:
    """Size it in a section of its own, or in that of a keyway which is cut at the same place."""
    centre = 0, 0, cut.at
    mouth, floor = (-cut.shaft / 2, 0, cut.at), (cut.depth - cut.shaft / 2, 0, cut.at)
    name = next((view.name for view in builder.views if view.kind == "removed" and view.cut == centre), "")
    if not name:
        name = f"dimple {cut.at}"
        right = cross(builder.up, minus(Z))
        builder.views.append(View(name, right, builder.up, place="free", cut=centre, kind="removed", parent=MAIN))
    half = cut.diameter / 2
    sides = plus(floor, Y, -half), plus(floor, Y, half)
    down = minus(builder.up)
    shoulder = builder.at(cut.shoulder, -cut.shaft / 2)
    builder.features += [
        Diameter(Cylinder(mouth, floor, cut.diameter, internal=True), view=name),
        Length(mouth, sides[0], X, minus(Y), chain="dimple", view=name),
        Length(shoulder, mouth, Z, down, chain="dimple", view=MAIN),
    ]
    if builder.form.inside:
        builder.conventions.append(Axis(mouth, floor, cut.diameter))


@apply_cut.register
def _drill_side_hole(cut: SideHole, body: cq.Shape) -> cq.Shape:
    hole = cut.hole
    [mouth] = hole.mouths
    inwards, to_axis = hole.direction, abs(hole.span[0])
    above = plus(mouth, inwards, -SPOT_FACE_DEPTH - 1)
    body = body.cut(rod(hole.diameter, above, inwards, SPOT_FACE_DEPTH + 1 + (hole.depth if hole.blind else to_axis)))
    if cut.passage:
        body = body.cut(rod(cut.passage, mouth, inwards, to_axis))
    if cut.spot:
        body = body.cut(rod(cut.spot, above, inwards, SPOT_FACE_DEPTH + 1))
    return body


@declare_cut.register
def _declare_side_hole(cut: SideHole, builder: DrawingBuilder) -> None:
    """Place it from the nearer end of the part."""
    hole = cut.hole
    [mouth] = hole.mouths
    x, _, z = mouth
    inwards = hole.direction
    end = builder.form.length if z > builder.form.length / 2 else 0
    end_radius = builder.form.outer[-1 if end else 0].radius
    corner = plus((0, 0, end), inwards, -end_radius)
    builder.conventions += hole_lines(hole)
    builder.features.append(Length(corner, mouth, Z, minus(inwards), chain=f"side hole {z}", view=MAIN))
    if hole.blind:  # its size is too long to stand between the lines that run up from the bore
        builder.noted_radii.append(hole.diameter / 2)
        words = phrase("size.fine_hole", d=hole.diameter, pitch=hole.pitch, depth=hole.depth)
        builder.features.append(Callout(MAIN, plus(mouth, Z, -hole.diameter / 2), words))
    else:
        builder.features.append(hole_size(hole, MAIN))
    if cut.passage:
        bore = next(placed.radius for placed in builder.form.inner if placed.start <= z < placed.end)
        ends = plus(mouth, inwards, hole.depth), plus(mouth, inwards, abs(x) - bore)
        builder.conventions.append(Axis(*ends, cut.passage))
        builder.features.append(Diameter(Cylinder(*ends, cut.passage, internal=True), view=MAIN))
    if cut.spot:
        spot = Cylinder(plus(mouth, inwards, -SPOT_FACE_DEPTH), mouth, cut.spot, internal=True)
        builder.features.append(Diameter(spot, view=MAIN, suffix=phrase("size.deep", depth=SPOT_FACE_DEPTH)))


@apply_cut.register
def _perforate(cut: Perforation, body: cq.Shape) -> cq.Shape:
    return body.cut(*hole_tools(cut.holes))


@declare_cut.register
def _declare_perforation(cut: Perforation, builder: DrawingBuilder) -> None:
    holes = cut.holes
    for ring in range(1, cut.rings + 1):
        builder.conventions.append(HoleCircle(ORIGIN, (0, 0, cut.thickness), 2 * ring * cut.pitch))
    outermost_ring = holes.mouths[: FIRST_RING_HOLES * cut.rings]
    places_for_size = outermost_ring[1 :: cut.rings]
    builder.features.append(replace(hole_size(holes, builder.end_view()), others=tuple(places_for_size)))
    builder.notes.append(phrase("requirement.die_holes", pitch=cut.pitch, rings=cut.rings))
