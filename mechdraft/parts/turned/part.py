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
from mechdraft.parts.turned.profile import PlacedLand, Profile
from mechdraft.parts.turned.splines import removed_volume, with_helix, with_splines
from mechdraft.shapes.vectors import Vec, X, Y, Z, cross, inner, minus, plus
from mechdraft.standards.fits import tolerance
from mechdraft.standards.materials import material
from mechdraft.standards.shaft_details import ReliefGroove

MAIN, END = "main", "end"
DISC = 0.15
"""The greatest thickness, over its diameter, of a part that is cut from plate."""
_PREFERRED = (1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8)


@dataclass
class DrawingBuilder:
    """Collects a turned part's drawing while it is being declared.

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

    def declare(self, builder: DrawingBuilder) -> None: ...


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
        rims = [(placed, placed.land.gear) for placed in self.profile.outer if placed.land.gear]
        splined = [
            placed for placed in (*self.profile.outer, *self.profile.inner) if placed.land.spline or placed.land.helix
        ]

        def shape() -> cq.Shape:
            body = with_throws(revolved(self.profile.contour()), self.profile)
            for detail in self.details:
                body = detail.apply(body)
            return body

        def toothless(body: cq.Shape) -> cq.Shape:
            for placed in splined:
                body = with_helix(body, placed) if placed.land.helix else with_splines(body, placed)
            return body

        def finish(body: cq.Shape) -> cq.Shape:
            body = toothless(body)
            for placed, gear in rims:
                body = cut_teeth(body, gear, placed.start, placed.chamfer(1), self.phase)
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
                placed.land.length,
            )
            for placed, gear in rims[:1]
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

    def _drawing(self, toothed: PlacedLand | None) -> Drawing:
        profile = self.profile
        builder = DrawingBuilder(profile, notes=list(self.notes))
        builder.views.append(View(MAIN, Z, builder.up, cut=(0, 0, 0) if profile.inside else None))
        builder.conventions.append(Axis((0, 0, 0), (0, 0, profile.length), profile.diameter))
        for placed in [*profile.outer, *profile.inner]:
            if placed.land.diameter and not placed.land.repeated:
                _declare_land(builder, placed)
        builder.features += [*_lengths(builder, self.length_fit), *_chamfers(builder)]
        _declare_grooves(builder)
        if self.face_finish:
            for index, way in ((0, -1), (-1, 1)):
                bore = profile.inside[index].diameter / 2 if profile.inside else 0
                face = builder.shoulder(profile.outer[index].edge(way), bore, profile.outer[index].radius, way)
                builder.features.append(Finish(MAIN, face, self.face_finish))
        for detail in self.details:
            detail.declare(builder)
        gear = toothed and toothed.land.gear
        return Drawing(
            tuple(builder.views),
            tuple(builder.features),
            tuple(builder.conventions),
            (*builder.notes, phrase("requirement.general_tolerances")),
            table=gear_table(gear, self.mate) if gear else None,
            noted_radii=tuple(builder.noted_radii),
            paper=self.paper,
            least_scale=2 if profile.diameter < 40 and 50 < profile.length < 200 else self.least_scale,
        )


def with_throws(body: cq.Shape, profile: Profile) -> cq.Shape:
    """The eccentric lands, in place of those that were turned about the axis."""
    throws = [placed for placed in profile.outer if placed.land.offset]
    if not throws:
        return body
    rounds = [ring(0, placed.land.diameter, placed.land.length).translate(placed.surface.start) for placed in throws]
    bores = [
        ring(0, placed.land.diameter, placed.land.length).translate((0, 0, placed.start)) for placed in profile.inner
    ]
    gaps = (rod(profile.diameter + 2, (0, 0, placed.start), Z, placed.land.length) for placed in throws)
    return body.cut(*gaps).fuse(*(each.cut(*bores) if bores else each for each in rounds)).clean()


def control_value(control: Control, size: float, grade: int = 6) -> float:
    """Half the size's tolerance for form, the whole for position; rounded down to a preferred value (GOST 24643)."""
    width = tolerance(size, grade) / (2 if control == "cylindricity" else 1)
    decade = 10 ** math.floor(math.log10(width) + 1e-9)
    return round(max(step * decade for step in _PREFERRED if step * decade <= width + 1e-9), 5)


def _declare_land(builder: DrawingBuilder, placed: PlacedLand) -> None:
    land, surface = placed.land, placed.surface
    builder.features.append(Diameter(surface, land.pitch or None, land.datum, view=MAIN, fit=land.fit))
    if land.finish:
        builder.features.append(Finish(MAIN, surface, land.finish))
    if land.controls and (builder.datums or "runout" not in land.controls):
        grade = 8 if land.gear else 6 if land.datum else 7
        frames = tuple(
            (
                control,
                control_value(control, land.diameter, 6 if control == "cylindricity" else grade),
                () if control == "cylindricity" else builder.datums,
            )
            for control in land.controls
        )
        builder.features.append(Tolerance(MAIN, surface, frames))
    for way in (-1, 1):
        if land.locating and placed.rise(way) > 0:
            top = placed.radius + placed.rise(way)
            face = builder.shoulder(placed.edge(way), placed.radius + 0.8, top, -way)
            builder.features.append(
                Tolerance(MAIN, face, (("runout", control_value("runout", 2 * top, 7), builder.datums),))
            )
            builder.features.append(Finish(MAIN, face, 1.6))
    ends = (0, 0, placed.start), (0, 0, placed.end)
    if land.gear:
        tooth = land.gear.tooth
        builder.conventions.append(Toothing(*ends, land.diameter, tooth.pitch_diameter, tooth.root_diameter))
        on_pitch = [
            builder.at(z, tooth.pitch_diameter / 2 * (1 if builder.profile.inside else -1))
            for z in (placed.start, placed.end)
        ]
        builder.features.append(Finish(MAIN, Flat(on_pitch[0], on_pitch[1], builder.up), 1.6))
    if spline := land.spline:
        builder.conventions.append(Thread(*ends, land.diameter, spline.root, placed.internal, True))
        words = phrase(
            "size.splines", d=spline.diameter, m=spline.module, z=spline.teeth, fit="9H" if placed.internal else "9g"
        )
        builder.features.append(Callout(MAIN, builder.at((placed.start + placed.end) / 2, placed.radius), words))
    if helix := land.helix:
        minor = land.diameter - 2 * helix.depth
        builder.conventions.append(Thread(*ends, land.diameter, minor, placed.internal))
        words = phrase("size.helix", starts=helix.starts, lead=helix.lead, d=minor)
        builder.features.append(Callout(MAIN, builder.at((placed.start + placed.end) / 2, placed.radius), words))
    if land.offset:
        _declare_throw(builder, placed)
    if land.pitch:
        inset = max(0, land.chamfer - 0.54 * land.pitch)  # where the chamfer meets the minor diameter
        minor = land.diameter - 1.08 * land.pitch
        along = (0, 0, placed.start + inset), (0, 0, placed.end - inset)
        builder.conventions.append(Thread(*along, land.diameter, minor, placed.internal))


def _declare_throw(builder: DrawingBuilder, placed: PlacedLand) -> None:
    """Each offset once: in the main view where it lies in that plane, and else from the end."""
    surface, offset = placed.surface, placed.land.offset
    builder.conventions.append(Axis(surface.start, surface.end, surface.diameter))
    if any(other.land.offset == offset for other in builder.profile.outer if other.start < placed.start):
        return
    limits, chain = (0.1, -0.1) if placed.land.fit else None, f"throw {placed.start}"
    across = cross(Z, builder.up)
    for along in (builder.up, across):
        if abs(inner(surface.start, along)) > 1e-6:
            view = MAIN if along == builder.up else builder.end_view()
            builder.features.append(
                Length((0, 0, placed.start), surface.start, along, None, chain, view=view, limits=limits)
            )


def _lengths(builder: DrawingBuilder, overall_fit: str) -> Iterator[Length]:
    """Rims and fitted widths directly; every other shoulder from the end that it is turned from. Chains stay open."""
    profile, down = builder.profile, minus(builder.up)

    def point(placed_lands: list[PlacedLand], edge: int) -> Vec:
        beside = [
            (placed_lands[index], way) for index, way in ((edge - 1, 1), (edge, -1)) if 0 <= index < len(placed_lands)
        ]
        placed, way = max(beside, key=lambda pair: pair[0].radius)
        radius = placed.radius + placed.chamfer(way) * (1 if placed.internal else -1)
        return builder.at(placed.edge(way), inner(placed.surface.start, builder.up) - radius)

    whole = point(profile.outer, 0), point(profile.outer, len(profile.outer))
    yield Length(*whole, Z, down, view=MAIN, fit=overall_fit, chain="outside")
    for placed_lands, chain, side in ((profile.outer, "outside", down), (profile.inner, "inside", None)):
        if not placed_lands:
            continue
        last = len(placed_lands)
        turning = (min if chain == "inside" else max)(range(last), key=lambda index: placed_lands[index].radius)
        wanted = [(i, i + 1, s.land.length_fit) for i, s in enumerate(placed_lands) if s.land.gear or s.land.length_fit]
        wanted += [(0, edge, "") for edge in range(1, turning + 1)] + [
            (edge, last, "") for edge in range(last - 1, turning, -1)
        ]
        tied = {edge: frozenset({edge} if 0 < edge < last else {0, last}) for edge in range(last + 1)}
        for a, b, fit in wanted:
            if tied[a] != tied[b]:
                tied |= dict.fromkeys(tied[a] | tied[b], tied[a] | tied[b])
                ends = [point(placed_lands, a), point(placed_lands, b)]
                if chain == "inside":  # on the other side from the outside lengths
                    ends = [builder.at(end[2], abs(end[0])) for end in ends]
                yield Length(ends[0], ends[1], Z, side or builder.up, view=MAIN, fit=fit, chain=chain)


def _chamfers(builder: DrawingBuilder) -> Iterator[Length]:
    """Each size once, with the number of its like."""
    by_size: dict[float, list[tuple[PlacedLand, int]]] = defaultdict(list)
    for placed in [*builder.profile.outer, *builder.profile.inner]:
        for way in (-1, 1):
            if size := placed.chamfer(way):
                by_size[size].append((placed, way))
    for size, places in by_size.items():
        placed, way = min(
            places, key=lambda place: (place[0].internal, place[0].neighbour(place[1]) is not None, -place[1])
        )
        side = -1 if placed.internal else 1
        a = builder.at(placed.edge(way) - way * size, side * placed.radius)
        b = builder.at(placed.edge(way), side * (placed.radius - side * size))
        wanted = None if placed.internal else builder.up
        yield Length(a, b, Z, wanted, f"chamfer {size}", "chamfers", view=MAIN, suffix="×45°", count=len(places))


def _declare_grooves(builder: DrawingBuilder) -> None:
    """One enlarged detail for each size of relief groove."""
    places: dict[ReliefGroove, list[tuple[PlacedLand, int]]] = defaultdict(list)
    for placed in builder.profile.outer:
        for way in (-1, 1):
            if groove := placed.groove(way):
                places[groove].append((placed, way))
                builder.noted_radii.append(placed.radius - groove.depth)
    for groove, found in places.items():
        (placed, way), name = found[-1], f"groove {groove.width}"
        z, r, corner = placed.edge(way), placed.radius, groove.radius
        window = builder.at(z - way * groove.width * 0.55, r), max(2.2, groove.width * 1.02)
        caption = phrase("size.places", n=len(found)) if len(found) > 1 else ""
        builder.views.append(
            replace(
                builder.views[0], name=name, place="free", kind="detail", parent=MAIN, window=window, caption=caption
            )
        )
        lip, floor = (
            builder.at(z - way * groove.width, r),
            builder.at(z - way * (groove.width - groove.depth), r - groove.depth),
        )
        centre = builder.at(z - way * corner, r - groove.depth + corner)
        on_arc = builder.at(z - way * corner * (1 - math.sqrt(0.5)), r - groove.depth + corner * (1 - math.sqrt(0.5)))
        builder.features += [
            Length(lip, builder.at(z, r - groove.depth + corner), Z, builder.up, name, view=name),
            Length(lip, floor, builder.up, (0, 0, -way), name, view=name),
            Radius(centre, on_arc, view=name),
            Angle(floor, lip, builder.at(floor[2] - way * groove.depth, r - groove.depth), view=name),
        ]
