"""Slots that are milled in a turned part."""

import math

import cadquery as cq

from mechdraft.drafting.features import Angle, Axis, Cylinder, Diameter, Finish, Flat, HoleCircle, Length
from mechdraft.parts.geometry.solids import Via, block, turned_about_z, upright
from mechdraft.parts.turned.builder import CLOSE_LIMITS, FINE_FINISH, MAIN, MILLED_FINISH, DrawingBuilder
from mechdraft.parts.turned.cuts.dispatch import apply_cut, declare_cut
from mechdraft.shapes.turned.cuts import SLOT_ANGLES, SLOT_COUNT, ArcSlots, FaceSlot, Slots
from mechdraft.shapes.vectors import ORIGIN, Vec, X, Y, Z, minus, turn


def _at_height(point: complex, z: float) -> Vec:
    return point.real, point.imag, z


@apply_cut.register
def _cut_slots(cut: Slots, body: cq.Shape) -> cq.Shape:
    slot = block((cut.floor, -cut.width / 2, 0), (cut.diameter / 2 + 1, cut.width / 2, cut.length))
    return body.cut(*(turned_about_z(slot, angle) for angle in SLOT_ANGLES)).clean()


@declare_cut.register
def _declare_slots(cut: Slots, builder: DrawingBuilder) -> None:
    half = cut.width / 2
    lip = math.sqrt(cut.diameter**2 / 4 - half**2)
    view = builder.end_view()
    builder.interrupt(cut.diameter)
    sides = (lip, -half, 0), (lip, half, 0)
    builder.features += [
        Length(*sides, Y, X, chain="slots", counted="slots", view=view, fit="H11", count=SLOT_COUNT),
        Finish(view, Flat((-lip + 2, half, 0), (-lip, half, 0), minus(Y)), MILLED_FINISH),
    ]
    if cut.through_wall:
        size = Length((lip, 0, 0), (cut.diameter / 2, 0, cut.length), Z, X, chain="slots", view=MAIN)
    else:
        size = Length((-cut.floor, half, 0), (cut.floor, half, 0), X, Y, chain="slots", view=view)
    builder.features.append(size)


@apply_cut.register
def _cut_face_slot(cut: FaceSlot, body: cq.Shape) -> cq.Shape:
    slot = block((-cut.width / 2, -cut.diameter, 0), (cut.width / 2, cut.diameter, cut.depth))
    return body.cut(turned_about_z(slot, 90 if cut.along_x else 0))


@declare_cut.register
def _declare_face_slot(cut: FaceSlot, builder: DrawingBuilder) -> None:
    half = cut.width / 2
    radius = cut.diameter / 2
    lip = math.sqrt(radius**2 - half**2)
    view = builder.end_view()
    if cut.along_x:
        across = -1j
        depth = (lip, 0, 0), (radius, 0, cut.depth)
    else:
        across = 1 + 0j
        depth = (half, 0, 0), (half, 0, cut.depth)
    opposite_corner = _at_height(complex(-half, -lip) * across, 0)
    side_start = _at_height(complex(half, -lip) * across, 0)
    side_end = _at_height(complex(half, lip) * across, 0)
    outwards = _at_height(-1j * across, 0)
    builder.features += [
        Length(opposite_corner, side_start, _at_height(across, 0), outwards, chain="slot", view=view, fit="H9"),
        Length(*depth, Z, X, chain="slot", view=MAIN),
        Finish(view, Flat(side_start, side_end, _at_height(-across, 0)), FINE_FINISH),
    ]


@apply_cut.register
def _cut_arc_slots(cut: ArcSlots, body: cq.Shape) -> cq.Shape:
    radius = cut.circle / 2
    half = cut.width / 2
    middle = turn(cut.sweep / 2)
    end = turn(cut.sweep)
    contour: list[complex | Via] = [
        radius + half,
        Via((radius + half) * middle),
        (radius + half) * end,
        Via((radius + half * 1j) * end),
        (radius - half) * end,
        Via((radius - half) * middle),
        radius - half,
        Via(radius - half * 1j),
    ]
    slot = upright(contour, 0, cut.thickness)
    return body.cut(slot, turned_about_z(slot, 180))


@declare_cut.register
def _declare_arc_slots(cut: ArcSlots, builder: DrawingBuilder) -> None:
    radius = cut.circle / 2
    half = cut.width / 2
    view = builder.end_view()
    axis = ORIGIN, (0, 0, cut.thickness)
    first_ends = [radius * turn(angle) for angle in (0, cut.sweep)]
    second_ends = [-radius * turn(angle) for angle in (0, cut.sweep)]
    builder.conventions.append(HoleCircle(*axis, cut.circle))
    for end in (*first_ends, *second_ends):
        builder.conventions.append(Axis(_at_height(end, 0), _at_height(end, cut.thickness), cut.width))
    builder.noted_radii += [radius - half, radius + half]
    sides = (-radius - half, 0, 0), (half - radius, 0, 0)
    start, end = second_ends
    builder.features += [
        Diameter(Cylinder(*axis, cut.circle), virtual=True, view=view, limits=CLOSE_LIMITS),
        Length(*sides, X, minus(Z), chain="slots", counted="slots", view=MAIN, fit="H11", count=2),
        Angle(ORIGIN, _at_height(start, 0), _at_height(end, 0), view=view),
    ]
