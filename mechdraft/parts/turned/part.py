"""Turned parts: shafts, wheels, covers, bushes. One declaration gives the solid, the views and every dimension."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

import cadquery as cq

from mechdraft.drafting.features import (
    Angle,
    Axis,
    Callout,
    Control,
    Convention,
    Cylinder,
    Diameter,
    Drawing,
    Feature,
    Finish,
    Flat,
    Length,
    Radius,
    Thread,
    Tolerance,
    Toothing,
    View,
)
from mechdraft.language import Phrase, Words, phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.gears.gear_table import gear_table
from mechdraft.parts.gears.teeth import cut_teeth, spaces_volume
from mechdraft.parts.geometry.solids import revolved, ring, rod
from mechdraft.parts.part import Colour, Part
from mechdraft.parts.turned.profile import Profile, Span
from mechdraft.parts.turned.splines import removed_volume, with_helix, with_splines
from mechdraft.shapes.vectors import Vec, X, Y, Z, cross, inner, minus, plus
from mechdraft.standards.fits import tolerance
from mechdraft.standards.items import ReliefGroove
from mechdraft.standards.materials import material

MAIN, END = "main", "end"
DISC = 0.15
"""The greatest thickness, over its diameter, of a part that is cut from plate."""
_PREFERRED = (1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8)


@dataclass
class Draft:
    """A turned part's drawing while it is being declared.

    A hollow part is shown in section, a solid one from outside.
    """

    profile: Profile
    views: list[View] = field(default_factory=list)
    features: list[Feature] = field(default_factory=list)
    conventions: list[Convention] = field(default_factory=list)
    notes: list[Words] = field(default_factory=list)
    noted_radii: list[float] = field(default_factory=list)

    @property
    def up(self) -> Vec:
        """Keyways are on +X: on top in a section, and towards the viewer otherwise."""
        return X if self.profile.inside else minus(Y)

    def at(self, z: float, radius: float) -> Vec:
        """A point of the main view."""
        return plus((0, 0, z), self.up, radius)

    def end_view(self) -> str:
        """Ask for the view from the left, which shows the face at z = 0."""
        self.views = [view for view in self.views if view.name != END]
        self.views.insert(1, View(END, Y, X, "right"))
        return END

    def interrupt(self, diameter: float) -> None:
        self.features = [
            replace(f, surface=replace(f.surface, interrupted=True))
            if isinstance(f, Diameter | Finish | Tolerance)
            and isinstance(f.surface, Cylinder)
            and f.surface.diameter == diameter
            else f
            for f in self.features
        ]

    def shoulder(self, z: float, inside: float, outer: float, way: int) -> Flat:
        """An annular face between two radii, that looks along the axis."""
        return Flat(self.at(z, inside), self.at(z, outer), (0, 0, way), mirror=(0, 0, z))

    @property
    def datums(self) -> tuple[str, ...]:
        return tuple(land.datum for land in (*self.profile.outside, *self.profile.inside) if land.datum)


class Detail(Protocol):
    """What is milled or drilled into a turned body; or, if its class has `TURNED` set, is turned too."""

    def apply(self, body: cq.Shape) -> cq.Shape: ...

    def declare(self, draft: Draft) -> None: ...


@dataclass(frozen=True)
class Turned:
    """`phase` is the angle from +X to a tooth, and `mate` the id of the gear that it meets."""

    profile: Profile
    details: Sequence[Detail] = ()
    notes: Sequence[Words] = ()
    length_fit: str = ""
    face_finish: float | None = None
    phase: float = 0.0
    mate: str = ""
    paper: str = "A4"
    least_scale: float = 0.0

    def part(self, id: str, name: Phrase, steel: str, colour: Colour) -> Part:
        rims = [(span, span.land.gear) for span in self.profile.outer if span.land.gear]
        splined = [span for span in (*self.profile.outer, *self.profile.inner) if span.land.spline or span.land.helix]

        def shape() -> cq.Shape:
            body = with_throws(revolved(self.profile.contour()), self.profile)
            for detail in self.details:
                body = detail.apply(body)
            return body

        def toothless(body: cq.Shape) -> cq.Shape:
            for span in splined:
                body = with_helix(body, span) if span.land.helix else with_splines(body, span)
            return body

        def finish(body: cq.Shape) -> cq.Shape:
            body = toothless(body)
            for span, gear in rims:
                body = cut_teeth(body, gear, span.start, span.chamfer(1), self.phase)
            return body

        drawing = self._drawing(rims[0][0] if rims else None)
        part = Part(id, name, material(steel), colour, shape, drawing, uncut=not self.profile.inside)
        if rims or splined:
            part.finish = finish
            part.removed = lambda: sum(
                (*(spaces_volume(gear, s.chamfer(1)) for s, gear in rims), *map(removed_volume, splined))
            )
        cut = [
            Blank(
                "teeth",
                lambda: toothless(part.outline) if self.profile.inside else part.outline,
                2,
                gear.tooth,
                self.phase,
                span.land.length,
            )
            for span, gear in rims[:1]
            if not gear.tooth.helix
        ]
        if not rims and len(self.profile.outside) == 1 and self.profile.length <= DISC * self.profile.diameter:
            cut.append(Blank("profile", lambda: part.solid, 2))
        turning = Blank("turning", self._as_turned)
        if rims and not self.profile.inside:
            part.blanks = turning, *cut
        else:
            plain = cut and not rims and len(self.profile.inside) < 2
            part.blanks = (*cut,) if plain else (*cut, turning)
        return part

    def _as_turned(self) -> cq.Shape:
        """On its own axis, before anything is milled or drilled. A throw is left round its whole sweep."""
        lands = (
            replace(land, diameter=land.diameter + 2 * abs(land.offset), offset=0) for land in self.profile.outside
        )
        body: cq.Shape = revolved(Profile(tuple(lands), self.profile.inside).contour())
        for detail in self.details:
            body = detail.apply(body) if getattr(detail, "TURNED", False) else body
        return body

    def _drawing(self, toothed: Span | None) -> Drawing:
        profile = self.profile
        draft = Draft(profile, notes=list(self.notes))
        draft.views.append(View(MAIN, Z, draft.up, cut=(0, 0, 0) if profile.inside else None))
        draft.conventions.append(Axis((0, 0, 0), (0, 0, profile.length), profile.diameter))
        for span in [*profile.outer, *profile.inner]:
            if span.land.diameter and not span.land.repeated:
                _declare_land(draft, span)
        draft.features += [*_lengths(draft, self.length_fit), *_chamfers(draft)]
        _declare_grooves(draft)
        if self.face_finish:
            for index, way in ((0, -1), (-1, 1)):
                bore = profile.inside[index].diameter / 2 if profile.inside else 0
                face = draft.shoulder(profile.outer[index].edge(way), bore, profile.outer[index].radius, way)
                draft.features.append(Finish(MAIN, face, self.face_finish))
        for detail in self.details:
            detail.declare(draft)
        gear = toothed and toothed.land.gear
        return Drawing(
            tuple(draft.views),
            tuple(draft.features),
            tuple(draft.conventions),
            (*draft.notes, phrase("requirement.general_tolerances")),
            table=gear_table(gear, self.mate) if gear else None,
            noted_radii=tuple(draft.noted_radii),
            paper=self.paper,
            least_scale=2 if profile.diameter < 40 and 50 < profile.length < 200 else self.least_scale,
        )


def with_throws(body: cq.Shape, profile: Profile) -> cq.Shape:
    """The eccentric lands, in place of those that were turned about the axis."""
    throws = [span for span in profile.outer if span.land.offset]
    if not throws:
        return body
    rounds = [ring(0, span.land.diameter, span.land.length).translate(span.surface.start) for span in throws]
    bores = [ring(0, span.land.diameter, span.land.length).translate((0, 0, span.start)) for span in profile.inner]
    gaps = (rod(profile.diameter + 2, (0, 0, span.start), Z, span.land.length) for span in throws)
    return body.cut(*gaps).fuse(*(each.cut(*bores) if bores else each for each in rounds)).clean()


def control_value(control: Control, size: float, grade: int = 6) -> float:
    """Half the size's tolerance for form, the whole for position; rounded down to a preferred value (GOST 24643)."""
    width = tolerance(size, grade) / (2 if control == "cylindricity" else 1)
    decade = 10 ** math.floor(math.log10(width) + 1e-9)
    return round(max(step * decade for step in _PREFERRED if step * decade <= width + 1e-9), 5)


def _declare_land(draft: Draft, span: Span) -> None:
    land, surface = span.land, span.surface
    draft.features.append(Diameter(surface, land.pitch or None, land.datum, view=MAIN, fit=land.fit))
    if land.finish:
        draft.features.append(Finish(MAIN, surface, land.finish))
    if land.controls and (draft.datums or "runout" not in land.controls):
        grade = 8 if land.gear else 6 if land.datum else 7
        frames = tuple(
            (
                control,
                control_value(control, land.diameter, 6 if control == "cylindricity" else grade),
                () if control == "cylindricity" else draft.datums,
            )
            for control in land.controls
        )
        draft.features.append(Tolerance(MAIN, surface, frames))
    for way in (-1, 1):
        if land.locating and span.rise(way) > 0:
            top = span.radius + span.rise(way)
            face = draft.shoulder(span.edge(way), span.radius + 0.8, top, -way)
            draft.features.append(
                Tolerance(MAIN, face, (("runout", control_value("runout", 2 * top, 7), draft.datums),))
            )
            draft.features.append(Finish(MAIN, face, 1.6))
    ends = (0, 0, span.start), (0, 0, span.end)
    if land.gear:
        tooth = land.gear.tooth
        draft.conventions.append(Toothing(*ends, land.diameter, tooth.pitch_diameter, tooth.root_diameter))
        on_pitch = [
            draft.at(z, tooth.pitch_diameter / 2 * (1 if draft.profile.inside else -1)) for z in (span.start, span.end)
        ]
        draft.features.append(Finish(MAIN, Flat(on_pitch[0], on_pitch[1], draft.up), 1.6))
    if spline := land.spline:
        draft.conventions.append(Thread(*ends, land.diameter, spline.root, span.internal, True))
        words = phrase(
            "size.splines", d=spline.diameter, m=spline.module, z=spline.teeth, fit="9H" if span.internal else "9g"
        )
        draft.features.append(Callout(MAIN, draft.at((span.start + span.end) / 2, span.radius), words))
    if helix := land.helix:
        minor = land.diameter - 2 * helix.depth
        draft.conventions.append(Thread(*ends, land.diameter, minor, span.internal))
        words = phrase("size.helix", starts=helix.starts, lead=helix.lead, d=minor)
        draft.features.append(Callout(MAIN, draft.at((span.start + span.end) / 2, span.radius), words))
    if land.offset:
        _declare_throw(draft, span)
    if land.pitch:
        inset = max(0, land.chamfer - 0.54 * land.pitch)  # where the chamfer meets the minor diameter
        minor = land.diameter - 1.08 * land.pitch
        along = (0, 0, span.start + inset), (0, 0, span.end - inset)
        draft.conventions.append(Thread(*along, land.diameter, minor, span.internal))


def _declare_throw(draft: Draft, span: Span) -> None:
    """Each offset once: in the main view where it lies in that plane, and else from the end."""
    surface, offset = span.surface, span.land.offset
    draft.conventions.append(Axis(surface.start, surface.end, surface.diameter))
    if any(other.land.offset == offset for other in draft.profile.outer if other.start < span.start):
        return
    limits, chain = (0.1, -0.1) if span.land.fit else None, f"throw {span.start}"
    across = cross(Z, draft.up)
    for along in (draft.up, across):
        if abs(inner(surface.start, along)) > 1e-6:
            view = MAIN if along == draft.up else draft.end_view()
            draft.features.append(
                Length((0, 0, span.start), surface.start, along, None, chain, view=view, limits=limits)
            )


def _lengths(draft: Draft, overall_fit: str) -> Iterator[Length]:
    """Rims and fitted widths directly; every other shoulder from the end that it is turned from. Chains stay open."""
    profile, down = draft.profile, minus(draft.up)

    def point(spans: list[Span], edge: int) -> Vec:
        beside = [(spans[index], way) for index, way in ((edge - 1, 1), (edge, -1)) if 0 <= index < len(spans)]
        span, way = max(beside, key=lambda pair: pair[0].radius)
        radius = span.radius + span.chamfer(way) * (1 if span.internal else -1)
        return draft.at(span.edge(way), inner(span.surface.start, draft.up) - radius)

    whole = point(profile.outer, 0), point(profile.outer, len(profile.outer))
    yield Length(*whole, Z, down, view=MAIN, fit=overall_fit, chain="outside")
    for spans, chain, side in ((profile.outer, "outside", down), (profile.inner, "inside", None)):
        if not spans:
            continue
        last = len(spans)
        turning = (min if chain == "inside" else max)(range(last), key=lambda index: spans[index].radius)
        wanted = [(i, i + 1, s.land.length_fit) for i, s in enumerate(spans) if s.land.gear or s.land.length_fit]
        wanted += [(0, edge, "") for edge in range(1, turning + 1)] + [
            (edge, last, "") for edge in range(last - 1, turning, -1)
        ]
        tied = {edge: frozenset({edge} if 0 < edge < last else {0, last}) for edge in range(last + 1)}
        for a, b, fit in wanted:
            if tied[a] != tied[b]:
                tied |= dict.fromkeys(tied[a] | tied[b], tied[a] | tied[b])
                ends = [point(spans, a), point(spans, b)]
                if chain == "inside":  # on the other side from the outside lengths
                    ends = [draft.at(end[2], abs(end[0])) for end in ends]
                yield Length(ends[0], ends[1], Z, side or draft.up, view=MAIN, fit=fit, chain=chain)


def _chamfers(draft: Draft) -> Iterator[Length]:
    """Each size once, with the number of its like."""
    by_size: dict[float, list[tuple[Span, int]]] = defaultdict(list)
    for span in [*draft.profile.outer, *draft.profile.inner]:
        for way in (-1, 1):
            if size := span.chamfer(way):
                by_size[size].append((span, way))
    for size, places in by_size.items():
        span, way = min(
            places, key=lambda place: (place[0].internal, place[0].neighbour(place[1]) is not None, -place[1])
        )
        side = -1 if span.internal else 1
        a = draft.at(span.edge(way) - way * size, side * span.radius)
        b = draft.at(span.edge(way), side * (span.radius - side * size))
        wanted = None if span.internal else draft.up
        yield Length(a, b, Z, wanted, f"chamfer {size}", "chamfers", view=MAIN, suffix="×45°", count=len(places))


def _declare_grooves(draft: Draft) -> None:
    """One enlarged detail for each size of relief groove."""
    places: dict[ReliefGroove, list[tuple[Span, int]]] = defaultdict(list)
    for span in draft.profile.outer:
        for way in (-1, 1):
            if groove := span.groove(way):
                places[groove].append((span, way))
                draft.noted_radii.append(span.radius - groove.depth)
    for groove, found in places.items():
        (span, way), name = found[-1], f"groove {groove.width}"
        z, r, corner = span.edge(way), span.radius, groove.radius
        window = draft.at(z - way * groove.width * 0.55, r), max(2.2, groove.width * 1.02)
        caption = phrase("size.places", n=len(found)) if len(found) > 1 else ""
        draft.views.append(
            replace(draft.views[0], name=name, place="free", kind="detail", parent=MAIN, window=window, caption=caption)
        )
        lip, floor = (
            draft.at(z - way * groove.width, r),
            draft.at(z - way * (groove.width - groove.depth), r - groove.depth),
        )
        centre = draft.at(z - way * corner, r - groove.depth + corner)
        on_arc = draft.at(z - way * corner * (1 - math.sqrt(0.5)), r - groove.depth + corner * (1 - math.sqrt(0.5)))
        draft.features += [
            Length(lip, draft.at(z, r - groove.depth + corner), Z, draft.up, name, view=name),
            Length(lip, floor, draft.up, (0, 0, -way), name, view=name),
            Radius(centre, on_arc, view=name),
            Angle(floor, lip, draft.at(floor[2] - way * groove.depth, r - groove.depth), view=name),
        ]
