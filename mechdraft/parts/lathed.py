"""Parts from the turned forms that a calculation describes."""

import math
from dataclasses import dataclass, replace

import cadquery as cq

from mechdraft.drafting.features import Axis, Callout, Cylinder, Diameter, Length, Radius
from mechdraft.drafting.views.scaling import scale_for
from mechdraft.language import Phrase, phrase
from mechdraft.parts.geometry.solids import revolved, rod
from mechdraft.parts.part import Colour, Part
from mechdraft.parts.shafts.pulleys import Grooves
from mechdraft.parts.turned.details import AxialHoles
from mechdraft.parts.turned.part import MAIN, Detail, DrawingBuilder, Turned
from mechdraft.parts.turned.profile import Profile
from mechdraft.shapes.lathe import Ball, CrossHole, Cut, EndHole, Grooved, HoleRing, Lathe, Recess
from mechdraft.shapes.vectors import X, Z, minus

LEAST_SCALE = 0.1
LONG = 7.0
"""A plain land of more than so many diameters is broken on the drawing."""


@dataclass(frozen=True)
class _Ring:
    cut: HoleRing

    @property
    def holes(self) -> AxialHoles:
        ring = self.cut
        start, end = sorted((ring.start, ring.end))
        return AxialHoles(ring.count, ring.diameter, ring.circle, start, end, "", ring.pitch, ring.blind)

    def apply(self, body: cq.Shape) -> cq.Shape:
        return self.holes.apply(body)

    def declare(self, builder: DrawingBuilder) -> None:
        self.holes.declare(builder)
        if self.cut.blind:
            size = builder.features.pop()
            assert isinstance(size, Diameter)
            builder.features.append(replace(size, suffix=phrase("size.deep", depth=abs(self.cut.end - self.cut.start))))
            builder.notes.append(phrase("requirement.evenly_spaced"))


@dataclass(frozen=True)
class _Recess:
    TURNED = True

    cut: Recess

    def apply(self, body: cq.Shape) -> cq.Shape:
        cut = self.cut
        low, high = cut.inside * 0.5j, cut.outside * 0.5j
        return body.cut(revolved([cut.face + low, cut.floor + low, cut.floor + high, cut.face + high]))

    def declare(self, builder: DrawingBuilder) -> None:
        cut, given = self.cut, {each.value for each in builder.features if isinstance(each, Diameter)}
        ends, middle = ((0, 0, cut.floor), (0, 0, cut.face)), (cut.inside + cut.outside) / 4
        for diameter, internal in ((cut.inside, False), (cut.outside, True)):
            if diameter not in given:
                builder.features.append(Diameter(Cylinder(*ends, diameter, internal, True), view=MAIN))
        depth = Length(
            builder.at(cut.floor, middle),
            builder.at(cut.face, cut.outside / 2),
            Z,
            builder.up,
            f"recess {cut.face}",
            view=MAIN,
            local=True,
        )
        builder.features.append(depth)


@dataclass(frozen=True)
class _Ball:
    TURNED = True

    cut: Ball

    def apply(self, body: cq.Shape) -> cq.Shape:
        ball = cq.Solid.makeSphere(self.cut.diameter / 2, (0, 0, self.cut.at), angleDegrees1=-90)
        ball = ball.rotate((0, 0, 0), Z, -126.87)  # its seam with that of the turned body
        return body.cut(ball) if self.cut.hollow else body.fuse(ball).clean()

    def declare(self, builder: DrawingBuilder) -> None:
        radius, at, length = self.cut.diameter / 2, self.cut.at, builder.profile.length
        slope = math.radians(12 if self.cut.hollow and not at else -40)
        on_arc = builder.at(at + radius * math.sin(slope), radius * math.cos(slope))
        builder.features.append(Radius((0, 0, at), on_arc, view=MAIN, suffix=phrase("size.sphere")))
        pole, end = (0, 0, at - radius), builder.at(length, -builder.profile.outer[-1].radius)
        if not self.cut.hollow:
            builder.conventions += [
                Axis(pole, (0, 0, 0), 2 * radius),
                Axis(builder.at(0, -radius), builder.at(0, radius), 0),
            ]
            builder.features.append(Length(pole, end, Z, minus(builder.up), view=MAIN, reference=True))
        elif at:
            builder.features.append(
                Length(pole, builder.at(length, builder.profile.diameter / 2), Z, builder.up, "seat", view=MAIN)
            )


@dataclass(frozen=True)
class _EndHole:
    cut: EndHole

    def apply(self, body: cq.Shape) -> cq.Shape:
        cut = self.cut
        return body.cut(rod(cut.bolt.diameter, (0, 0, min(cut.face, cut.floor)), Z, abs(cut.floor - cut.face)))

    def declare(self, builder: DrawingBuilder) -> None:
        cut = self.cut
        builder.noted_radii.append(cut.bolt.diameter / 2)
        words = phrase("size.end_hole", d=cut.bolt.diameter, depth=abs(cut.floor - cut.face))
        builder.features.append(Callout(MAIN, (0, 0, cut.face), words))


@dataclass(frozen=True)
class _CrossHole:
    cut: CrossHole
    reach: float

    def apply(self, body: cq.Shape) -> cq.Shape:
        return body.cut(rod(self.cut.diameter, (-self.reach, 0, self.cut.at), X, 2 * self.reach))

    def declare(self, builder: DrawingBuilder) -> None:
        ends, diameter = ((-self.reach, 0, self.cut.at), (self.reach, 0, self.cut.at)), self.cut.diameter
        builder.conventions.append(Axis(*ends, diameter))
        builder.features += [
            Diameter(Cylinder(*ends, diameter, True), view=MAIN),
            Length((0, 0, 0), ends[0], Z, builder.up, "hole", view=MAIN),
        ]


def _detail(cut: Cut, reach: float) -> Detail:
    match cut:
        case HoleRing():
            return _Ring(cut)
        case Recess():
            return _Recess(cut)
        case Ball():
            return _Ball(cut)
        case EndHole():
            return _EndHole(cut)
        case CrossHole():
            return _CrossHole(cut, reach)
        case Grooved():
            return Grooves(cut.drive, 1)


def lathed(form: Lathe, id: str, name: Phrase, steel: str, colour: Colour) -> Part:
    """Make a turned part from the description that a calculation gives."""
    up = 1 if form.inside else -1j
    profile = Profile(tuple(replace(land, offset=land.offset * up) for land in form.outside), form.inside)
    plain = [span for span in profile.outer if span.land.length > LONG * profile.diameter]
    gaps = tuple(((0, 0, s.start + 2 * profile.diameter), (0, 0, s.end - 2 * profile.diameter)) for s in plain)
    shown = max(2 * form.bounds[0][1], profile.length - sum(end[2] - start[2] for start, end in gaps))
    sizes = len(form.outside) + len(form.inside) + 2 * len(form.cuts) + 4 * any(land.gear for land in form.outside)
    details = [_detail(cut, profile.diameter / 2) for cut in form.cuts]
    notes = list(form.notes)
    body = Turned(
        profile, details, notes, "h11" if form.faced else "", 1.6 if form.faced else None, form.phase, form.mate
    )
    room = min(70 + 22 * sizes, 420 if profile.length > profile.diameter else 290)
    part = replace(body, least_scale=max(scale_for(shown, room), LEAST_SCALE)).part(id, name, steel, colour)
    assert part.drawing
    views = (replace(part.drawing.views[0], gaps=gaps), *part.drawing.views[1:])
    part.drawing = replace(part.drawing, views=views, notes=tuple(dict.fromkeys(part.drawing.notes)))
    return part
