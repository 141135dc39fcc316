"""Keyways in shafts and in hubs."""

import math

import cadquery as cq

from mechdraft.drafting.features import Finish, Flat, Length, View
from mechdraft.parts.geometry.solids import block, crosswise, stadium
from mechdraft.parts.turned.builder import END, MAIN, MILLED_FINISH, DrawingBuilder
from mechdraft.parts.turned.cuts.dispatch import apply_cut, declare_cut
from mechdraft.shapes.turned.cuts import HubKeyway, ShaftKeyway
from mechdraft.shapes.vectors import X, Y, Z, cross, minus
from mechdraft.standards.shaft_details import KeySection


def _depth_limits(section: KeySection) -> tuple[float, float]:
    """Return the deviations of a keyway's depth, which grow with the key's height (GOST 23360)."""
    if section.height <= 6:
        return 0.1, 0
    if section.height <= 18:
        return 0.2, 0
    return 0.3, 0


@apply_cut.register
def _cut_shaft_keyway(cut: ShaftKeyway, body: cq.Shape) -> cq.Shape:
    radius = cut.diameter / 2
    outline = stadium(cut.length, cut.section.width, cut.middle * 1j)
    return body.cut(crosswise(outline, radius - cut.section.shaft_depth, radius + 1))


@declare_cut.register
def _declare_shaft_keyway(cut: ShaftKeyway, builder: DrawingBuilder) -> None:
    radius = cut.diameter / 2
    half = cut.section.width / 2
    floor = radius - cut.section.shaft_depth
    lip = math.sqrt(radius**2 - half**2)
    z = cut.middle
    name = f"keyway {z}"
    right = cross(builder.up, minus(Z))
    builder.views.append(View(name, right, builder.up, place="free", cut=(0, 0, z), kind="removed", parent=MAIN))
    near, far = sorted((z - cut.length / 2, z + cut.length / 2), key=lambda end: abs(end - cut.shoulder))
    builder.features += [
        Length((radius, 0, near), (radius, 0, far), Z, builder.up, chain=name, view=MAIN),
        Length(builder.at(cut.shoulder, radius), (radius, 0, near), Z, builder.up, chain=name, view=MAIN),
        Length((lip, -half, z), (lip, half, z), Y, X, chain=name, counted="slots", view=name, fit="N9"),
        Length(
            (floor, -half, z), (radius, 0, z), X, minus(Y), chain=name, view=name, limits=_depth_limits(cut.section)
        ),
        Finish(name, Flat((floor, half, z), (lip, half, z), minus(Y)), MILLED_FINISH),
    ]
    if builder.form.inside:
        builder.interrupt(cut.diameter)


@apply_cut.register
def _cut_hub_keyway(cut: HubKeyway, body: cq.Shape) -> cq.Shape:
    half = cut.section.width / 2
    return body.cut(block((0, -half, cut.start), (cut.bore / 2 + cut.section.hub_depth, half, cut.end)))


@declare_cut.register
def _declare_hub_keyway(cut: HubKeyway, builder: DrawingBuilder) -> None:
    radius = cut.bore / 2
    half = cut.section.width / 2
    top = radius + cut.section.hub_depth
    lip = math.sqrt(radius**2 - half**2)
    z = (cut.start + cut.end) / 2
    if not any(view.name == END for view in builder.views):
        window = (0, 0, z), math.hypot(top, half) + 0.1  # it just takes in the keyway's corners
        builder.views.append(View(END, Y, X, place="right", cut=(0, 0, z), kind="contour", window=window))
    builder.interrupt(cut.bore)
    builder.features += [
        Length((top, -half, z), (top, half, z), Y, X, chain="keyway", counted="slots", view=END, fit="JS9"),
        Length((-radius, 0, z), (top, half, z), X, Y, chain="keyway", view=END, limits=_depth_limits(cut.section)),
        Finish(END, Flat((lip, half, z), (top, half, z), minus(Y)), MILLED_FINISH),
    ]
