"""What is turned in a part's faces: recesses, webs, balls and their seats, and faces that must run true."""

import math
from dataclasses import replace

import cadquery as cq

from mechdraft.drafting.features import Axis, Cylinder, Diameter, Finish, Flat, Length, Radius
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import revolved, rounded
from mechdraft.parts.turned.builder import MAIN, DrawingBuilder
from mechdraft.parts.turned.cuts.dispatch import apply_cut, declare_cut
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.cuts import WEB_RADIUS, Ball, Recess, RimWeb, TrueFace, Web
from mechdraft.shapes.vectors import ORIGIN, Z, minus

SEAM_TURN = -126.87
"""Turning a ball about Z by so many degrees puts its seam with that of the turned body."""


def _section(inside: float, outside: float, face: float, floor: float) -> list[complex]:
    """Return the corners of a recess between two diameters, as z + radius * 1j."""
    low = inside * 0.5j
    high = outside * 0.5j
    return [face + low, floor + low, floor + high, face + high]


@apply_cut.register
def _cut_recess(cut: Recess, body: cq.Shape) -> cq.Shape:
    return body.cut(revolved(_section(cut.inside, cut.outside, cut.face, cut.floor)))


@declare_cut.register
def _declare_recess(cut: Recess, builder: DrawingBuilder) -> None:
    given = {feature.value for feature in builder.features if isinstance(feature, Diameter)}
    ends = (0, 0, cut.floor), (0, 0, cut.face)
    for diameter, internal in ((cut.inside, False), (cut.outside, True)):
        if diameter not in given:
            wall = Cylinder(*ends, diameter, internal=internal, interrupted=True)
            builder.features.append(Diameter(wall, view=MAIN))
    on_floor = builder.at(cut.floor, (cut.inside + cut.outside) / 4)
    on_face = builder.at(cut.face, cut.outside / 2)
    builder.features.append(Length(on_floor, on_face, Z, builder.up, chain=f"recess {cut.face}", view=MAIN, local=True))


def _web_tools(web: Web, far_face: float) -> list[cq.Shape]:
    radii = [0, WEB_RADIUS, WEB_RADIUS, 0]
    near = _section(web.hub, web.rim, face=web.start, floor=web.start + web.depth)
    far = _section(web.hub, web.rim, face=far_face, floor=web.end - web.depth)
    return [revolved(rounded(corners, radii)) for corners in (near, far)]


@apply_cut.register
def _cut_web(cut: Web, body: cq.Shape) -> cq.Shape:
    near, far = _web_tools(cut, far_face=cut.end)
    return body.cut(near).cut(far)


@declare_cut.register
def _declare_web(cut: Web, builder: DrawingBuilder) -> None:
    _keep_face_finishes_on_hub(builder, cut.hub / 2)
    near_floor = cut.start + cut.depth
    far_floor = cut.end - cut.depth
    middle = (cut.hub + cut.rim) / 4
    ends = (0, 0, far_floor + WEB_RADIUS), (0, 0, cut.end)
    thickness = builder.at(near_floor, -middle), builder.at(far_floor, -middle)
    depth = builder.at(far_floor, middle), builder.at(cut.end, middle)
    builder.features += [
        Diameter(Cylinder(*ends, cut.hub, internal=False, interrupted=True), view=MAIN),
        Diameter(Cylinder(*ends, cut.rim, internal=True, interrupted=True), view=MAIN),
        Length(*thickness, Z, chain="web", view=MAIN, across=True),
        Length(*depth, Z, chain="web", view=MAIN, across=True),
    ]
    builder.notes.append(phrase("requirement.radii", r=WEB_RADIUS))


def _keep_face_finishes_on_hub(builder: DrawingBuilder, hub_radius: float) -> None:
    for index, feature in enumerate(builder.features):
        if isinstance(feature, Finish) and isinstance(feature.surface, Flat) and feature.surface.mirror:
            radius, _, z = feature.surface.b
            if radius > hub_radius:
                hub_face = replace(feature.surface, b=builder.at(z, hub_radius))
                builder.features[index] = replace(feature, surface=hub_face)


@apply_cut.register
def _cut_rim_web(cut: RimWeb, body: cq.Shape) -> cq.Shape:
    return body.cut(*_web_tools(cut, far_face=cut.face))


@declare_cut.register
def _declare_rim_web(cut: RimWeb, builder: DrawingBuilder) -> None:
    """Measure the depth to which the hub is sunk from the hub's own edge, and then size the web as any other."""
    for index, feature in enumerate(builder.features):
        if isinstance(feature, Length) and feature.chain == "inside" and feature.a[ALONG_Z] == cut.end:
            builder.features[index] = replace(feature, a=builder.at(cut.end, cut.hub / 2))
    _declare_web(cut, builder)


@apply_cut.register
def _make_ball(cut: Ball, body: cq.Shape) -> cq.Shape:
    ball = cq.Solid.makeSphere(cut.diameter / 2, (0, 0, cut.at), angleDegrees1=-90).rotate(ORIGIN, Z, SEAM_TURN)
    return body.cut(ball) if cut.hollow else body.fuse(ball).clean()


@declare_cut.register
def _declare_ball(cut: Ball, builder: DrawingBuilder) -> None:
    form = builder.form
    radius = cut.diameter / 2
    # The radius points to where there is metal: just beyond the equator in a ring, and else towards the pole.
    latitude = math.radians(12 if cut.hollow and not cut.at else -40)
    on_arc = builder.at(cut.at + radius * math.sin(latitude), radius * math.cos(latitude))
    builder.features.append(Radius((0, 0, cut.at), on_arc, view=MAIN, suffix=phrase("size.sphere")))
    pole = 0, 0, cut.at - radius
    if not cut.hollow:
        builder.conventions += [
            Axis(pole, ORIGIN, cut.diameter),
            Axis(builder.at(0, -radius), builder.at(0, radius), 0),
        ]
        far_end = builder.at(form.length, -form.outer[-1].radius)
        builder.features.append(Length(pole, far_end, Z, minus(builder.up), view=MAIN, reference=True))
    elif cut.at:
        far_face = builder.at(form.length, form.diameter / 2)
        builder.features.append(Length(pole, far_face, Z, builder.up, chain="seat", view=MAIN))


@apply_cut.register
def _leave_face(cut: TrueFace, body: cq.Shape) -> cq.Shape:
    return body


@declare_cut.register
def _declare_true_face(cut: TrueFace, builder: DrawingBuilder) -> None:
    face = builder.shoulder(cut.z, inside=cut.inside / 2, outside=cut.outside / 2, way=cut.way)
    builder.add_face_runout(face, cut.outside)
