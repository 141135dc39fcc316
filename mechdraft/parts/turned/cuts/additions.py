"""What is joined to a turned body: lugs, a foot, and a side inlet."""

import math

import cadquery as cq

from mechdraft.drafting.features import Axis, Cylinder, Diameter, Finish, Flat, Length, View
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block, joined, rod, turned_about_z
from mechdraft.parts.turned.builder import CLOSE_LIMITS, END, MAIN, MILLED_FINISH, DrawingBuilder
from mechdraft.parts.turned.cuts.dispatch import apply_cut, declare_cut
from mechdraft.shapes.turned.cuts import SLOT_ANGLES, SLOT_COUNT, Foot, Lugs, SideInlet
from mechdraft.shapes.vectors import ORIGIN, X, Y, Z, minus

LUG_OVERLAP = 3
"""A lug reaches so far into its ring."""
BLOCK_OVERLAP = 2
"""A block reaches so far into the wall of the tube that it is joined to."""


@apply_cut.register
def _join_lugs(cut: Lugs, body: cq.Shape) -> cq.Shape:
    inside_ring = cut.root / 2 + math.copysign(LUG_OVERLAP, cut.root / 2 - cut.tip)
    low, high = sorted((cut.tip, inside_ring))
    lug = block((low, -cut.width / 2, 0), (high, cut.width / 2, cut.thickness))
    return joined(body, *(turned_about_z(lug, angle) for angle in SLOT_ANGLES))


@declare_cut.register
def _declare_lugs(cut: Lugs, builder: DrawingBuilder) -> None:
    """Size the lugs from the end. The ring's diameters move there too, for the section passes through the lugs."""
    half = cut.width / 2
    view = builder.end_view()
    for index, feature in enumerate(builder.features):
        if isinstance(feature, Diameter):
            builder.features[index] = Diameter(feature.surface, view=view, fit=feature.fit)
    builder.conventions.append(Axis(ORIGIN, (0, 0, cut.thickness), 2 * cut.tip))
    builder.features += [
        Length((cut.tip, -half, 0), (cut.tip, half, 0), Y, X, chain="lugs", view=view, fit="d11", count=SLOT_COUNT),
        Length((-cut.tip, half, 0), (cut.tip, half, 0), X, Y, chain="lugs", view=view),
    ]


@apply_cut.register
def _join_foot(cut: Foot, body: cq.Shape) -> cq.Shape:
    top, underside = cut.holes.span
    half_stand = cut.body_diameter / 4
    sole = block((underside, -cut.half_width, 0), (top, cut.half_width, cut.length))
    stand = block((underside, -half_stand, 0), (0, half_stand, cut.length))
    stand = stand.cut(rod(cut.body_diameter - 2 * BLOCK_OVERLAP, ORIGIN, Z, cut.length))
    return joined(body, sole, stand).cut(*hole_tools(cut.holes))


@declare_cut.register
def _declare_foot(cut: Foot, builder: DrawingBuilder) -> None:
    top, underside = cut.holes.span
    half = cut.half_width
    half_stand = cut.body_diameter / 4
    corner = top, -half, 0
    first_hole, hole_across, hole_along, _ = cut.holes.mouths
    end = builder.end_view()
    builder.views.append(View("sole", Z, Y, place="free", cut=(top - 1, 0, 0), kind="removed", parent=END))
    builder.conventions += hole_lines(cut.holes)
    builder.features += [
        Length((0, half, 0), (underside, half, 0), X, Y, view=end, limits=CLOSE_LIMITS),
        Length((cut.flange_diameter / 2, 0, 0), (underside, half, 0), X, Y, view=end, reference=True),
        Length(corner, (underside, -half, 0), X, minus(Y), view=end),
        Length((top, -half_stand, 0), (top, half_stand, 0), Y, minus(X), view=end),
        Finish(end, Flat((underside, -half, 0), (underside, half, 0), minus(X)), MILLED_FINISH),
        Length(corner, (top, half, 0), Y, minus(Z), view="sole"),
        Length(first_hole, hole_across, Y, minus(Z), view="sole"),
        Length(corner, (top, -half, cut.length), Z, minus(Y), chain="sole", view="sole"),
        Length(corner, first_hole, Z, minus(Y), chain="sole", view="sole"),
        Length(first_hole, hole_along, Z, minus(Y), chain="sole", view="sole"),
        hole_size(cut.holes, "sole"),
    ]


@apply_cut.register
def _join_side_inlet(cut: SideInlet, body: cq.Shape) -> cq.Shape:
    half = cut.side / 2
    box = block((-half, -half, cut.middle - half), (cut.top, half, cut.middle + half))
    box = box.cut(rod(cut.tube_diameter - 2 * BLOCK_OVERLAP, (0, 0, cut.middle - cut.side), Z, 2 * cut.side))
    opening = rod(cut.bore, (0, 0, cut.middle), X, cut.side)
    seat = rod(cut.seat_diameter, (cut.seat_floor, 0, cut.middle), X, cut.seat_depth)
    return joined(body, box).cut(opening).cut(seat, *hole_tools(cut.holes))


@declare_cut.register
def _declare_side_inlet(cut: SideInlet, builder: DrawingBuilder) -> None:
    half = cut.side / 2
    z = cut.middle
    axis = 0, 0, z
    floor = cut.seat_floor, 0, z
    mouth = cut.top, 0, z
    seat_corner = cut.seat_floor, cut.seat_diameter / 2, z
    builder.conventions.append(Axis(axis, mouth, cut.bore))
    builder.views.append(View("feed", Y, X, place="free", cut=axis, kind="removed", parent=MAIN))
    under_top = cut.top - 1, 0, z
    window = under_top, half * math.sqrt(2) + 1  # it just takes in the block's corners
    builder.views.append(View("top", Z, Y, place="free", cut=under_top, kind="contour", parent="feed", window=window))
    builder.conventions += hole_lines(cut.holes)
    first_hole, hole_across, hole_along, _ = cut.holes.mouths
    builder.features += [
        Length(first_hole, hole_across, Y, minus(Z), chain="top", view="top"),
        Length(first_hole, hole_along, Z, minus(Y), chain="top", view="top"),
        hole_size(cut.holes, "top"),
        Diameter(Cylinder(axis, floor, cut.bore, internal=True), view="feed"),
        Diameter(Cylinder(floor, mouth, cut.seat_diameter, internal=True), view="feed", fit="H11"),
        Length(seat_corner, (cut.top, half, z), X, Y, chain="neck", view="feed"),
        Length((-half, half, z), (cut.top, half, z), X, Y, chain="neck", view="feed"),
        Length((-half, -half, z), axis, X, minus(Y), chain="neck", view="feed"),
        Length((-half, -half, z), (-half, half, z), Y, minus(X), chain="neck", view="feed"),
        Length(builder.at(0, cut.end_diameter / 2), mouth, Z, X, chain="neck", view=MAIN),
        Length((cut.top, 0, z - half), (cut.top, 0, z + half), Z, X, chain="neck", view=MAIN),
    ]
