"""One view at one scale, with all its annotations placed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import shapely

from mechdraft.drafting.annotation import radial, symbols
from mechdraft.drafting.annotation.balloons import Balloon, place_balloons
from mechdraft.drafting.annotation.labels import label_of
from mechdraft.drafting.annotation.linear import TIER, LinearDimension
from mechdraft.drafting.annotation.occupancy import Candidate, OccupancyMap, Placement
from mechdraft.drafting.annotation.symbols import LETTER, SurfaceTrace
from mechdraft.drafting.annotation.welds import Weld, weld_marks
from mechdraft.drafting.features import (
    Angle,
    Callout,
    Cylinder,
    Datum,
    Diameter,
    Drawing,
    Feature,
    Finish,
    Flat,
    Length,
    Radius,
    Size,
    Tolerance,
    View,
)
from mechdraft.drafting.graphics import TEXT, Arc, Graphic, Hatch, Stroke, Text, clipped, extent, marks, polygon
from mechdraft.drafting.packing import footprint
from mechdraft.drafting.views.conventions import with_conventions
from mechdraft.drafting.views.projection import Projection
from mechdraft.drafting.views.scaling import PaperMapping, scale_text
from mechdraft.language import Locale
from mechdraft.shapes.box import Box
from mechdraft.shapes.vectors import Vec, dot

# Penalties are in the units of `OccupancyMap.cost`.
WRONG_SIDE_PENALTY = 40
NOT_ACROSS_PENALTY = 45
"""For a wall's thickness that stands outside the view."""
ON_HATCHING_PENALTY = 22
BURIED_PENALTY = 0.4
"""For each millimetre of an extension line that runs along the part."""


@dataclass(frozen=True)
class SheetSettings:
    """Holds what all the views of a sheet share. `letters` names its lettered views and its datums."""

    drawing: Drawing
    locale: Locale
    letters: Mapping[str, str]
    scale: float


@dataclass(frozen=True)
class AnnotatedView:
    """Holds a view's graphics about the projection of the part's origin, so that views in projection line up."""

    view: View
    graphics: list[Graphic]
    footprint: list[Box]


def annotate_view(
    view: View, projection: Projection, settings: SheetSettings, scale: float, balloons: Sequence[Balloon] = ()
) -> AnnotatedView:
    """Draw a view at a scale, and place its sizes, symbols, balloons and title."""
    paper = PaperMapping(view, scale)
    picture = paper.picture(with_conventions(projection, view, settings.drawing.conventions, scale))
    occupancy = OccupancyMap(
        picture, extent(curve for curve in marks(picture) if getattr(curve, "pen", "") != "centre")
    )
    placer = _FeaturePlacer(paper, occupancy, settings)
    features = sorted((f for f in settings.drawing.features if f.view == view.name), key=placer.order)
    children = [child for child in settings.drawing.views if child.parent == view.name]
    for feature in [*features, *children]:
        placer.reserve(feature)
    for feature in features:
        if isinstance(feature, Size):
            occupancy.place(placer.sizes(feature))
    for child in children:
        placer.mark(child)
    for feature in features:
        if not isinstance(feature, Size):
            occupancy.place(placer.symbols(feature))
    place_balloons(
        occupancy, [replace(b, spots=tuple(paper.map(spot) for spot in b.spots)) for b in balloons], settings.locale
    )
    graphics = [*_make_way(picture, occupancy.graphics), *occupancy.graphics]
    for title, height in ((settings.locale.say(view.caption), TEXT), (_title(view, settings, scale), LETTER)):
        if title:
            graphics.append(Text(title, complex(occupancy.box.centre.real, extent(graphics).top + 3.5), height, 0.5))
    return AnnotatedView(view, graphics, footprint(graphics))


def _title(view: View, settings: SheetSettings, scale: float) -> str:
    letter = settings.letters.get(view.name, "")
    words = [letter if view.kind == "detail" or not (letter and view.cut) else f"{letter}–{letter}"]
    if scale != settings.scale:
        words.append(f"({scale_text(scale, settings.locale)})")
    return " ".join(words).strip()


def _make_way(picture: Sequence[Graphic], annotations: Sequence[Graphic]) -> Iterator[Graphic]:
    """Centre lines and hatching stop short of text."""
    texts = shapely.union_all([polygon(mark.corners(0.6)) for mark in marks(annotations) if isinstance(mark, Text)])
    for graphic in picture:
        if isinstance(graphic, Hatch):
            yield replace(graphic, region=graphic.region.difference(texts))
        elif isinstance(graphic, Stroke | Arc) and graphic.pen == "centre":
            yield from clipped([graphic], texts, keep_inside=False)
        else:
            yield graphic


@dataclass
class _FeaturePlacer:
    """Turns features into candidates on one view's occupancy map."""

    paper: PaperMapping
    occupancy: OccupancyMap
    settings: SheetSettings

    def _axis(self, direction: Vec) -> complex:
        flat = self.paper.view.flat(direction)
        return 1 if abs(flat.real) > abs(flat.imag) else 1j

    def _from_end(self, cylinder: Cylinder) -> bool:
        return abs(self.paper.at(cylinder.end) - self.paper.at(cylinder.start)) < 1e-6

    def order(self, feature: Feature) -> tuple[int, float]:
        """Rank diameters first, then lengths, the short ones first so that they lie inside; then what has more
        freedom.
        """
        if isinstance(feature, Diameter) and not self._from_end(feature.surface):
            return 0, feature.value
        if isinstance(feature, Length):
            return 1, feature.value
        if isinstance(feature, Size):
            return 2, feature.value
        return (4, 0) if isinstance(feature, Tolerance | Callout) else (3, 0)

    def _sides(self, length: Length) -> list[tuple[complex, float]]:
        normal = 1j * self._axis(length.along)
        wanted = self.paper.view.flat(length.side) if length.side else 0
        return [(side, WRONG_SIDE_PENALTY if dot(side, wanted) < 0 else 0) for side in (-normal, normal)]

    def _ring(self, detail: View) -> Arc | None:
        if detail.kind != "detail" or not detail.window:
            return None
        centre, radius = detail.window
        return Arc(self.paper.at(centre), max(radius * self.paper.scale, 3))

    def reserve(self, feature: Feature | View) -> None:
        """Draw what has no choice of place, and ask for room where a later dimension will want it."""
        if isinstance(feature, View) and (ring := self._ring(feature)):
            self.occupancy.add(Placement([ring]))
        elif isinstance(feature, Length) and feature.side:
            side = self.paper.view.flat(feature.side)
            lengths = (other for other in self.settings.drawing.features if isinstance(other, Length))
            inside = sum(
                other.view == feature.view and other.side == feature.side and other.value < feature.value
                for other in lengths
            )
            depth = TIER * min(inside, 3)
            for point in (self.paper.at(feature.a), self.paper.at(feature.b)):
                self.occupancy.want(
                    point, point + side * (self.occupancy.box.reach(side) - dot(point, side) + 9 + depth)
                )

    def sizes(self, size: Size) -> Iterator[Candidate]:
        """Yield the places that a dimension can take."""
        at = self.paper.at
        label = label_of(size, self.settings.locale)
        box = self.occupancy.box
        if isinstance(size, Length):
            dimension = LinearDimension(size, label, self._axis(size.along))
            if size.across:
                middle = (at(size.a) + at(size.b)) / 2
                normal = 1j * dimension.along
                yield from dimension.across(middle - 6 * normal, middle + 6 * normal, size.value * self.paper.scale, 0)
            for side, penalty in self._sides(size):
                outside_penalty = penalty + NOT_ACROSS_PENALTY if size.across else penalty
                yield from dimension.outside(at(size.a), at(size.b), box, side, outside_penalty)
                if size.local:
                    yield from dimension.beside(at(size.a), at(size.b), side, penalty)
        elif isinstance(size, Radius):
            yield from radial.arc_sizes(size, label, at(size.centre), at(size.on_arc))
        elif isinstance(size, Angle):
            yield from radial.angle_sizes(size, label, at(size.vertex), at(size.a), at(size.b))
        elif isinstance(size, Diameter):
            start = at(size.surface.start)
            end = at(size.surface.end)
            width = size.value * self.paper.scale
            if self._from_end(size.surface):
                for centre in (start, *map(at, filter(self.paper.shows, size.others))):
                    yield from radial.circle_sizes(size, label, centre, width / 2)
                return
            axis = (end - start) / abs(end - start)
            along = 1j if abs(axis.real) > 0.5 else 1
            dimension = LinearDimension(size, label, along, self.settings.letters.get(f"datum {size.datum}", ""))
            if not (size.virtual or size.surface.interrupted):
                hatched = self.paper.view.cut is not None and not size.surface.internal and "/" not in size.fit
                yield from dimension.across(start, end, width, ON_HATCHING_PENALTY if hatched else 0)
            for point, side in ((start, -axis), (end, axis)) if "/" not in size.fit else ():
                buried = BURIED_PENALTY * (box.reach(side) - dot(point, side))
                yield from dimension.outside(
                    point - along * width / 2, point + along * width / 2, box, side, 5 + buried
                )

    def _traces(self, surface: Cylinder | Flat) -> list[SurfaceTrace]:
        at = self.paper.at
        if isinstance(surface, Flat):
            edge = SurfaceTrace(at(surface.a), at(surface.b), self.paper.view.flat(surface.normal))
            twice = 2 * at(surface.mirror) if surface.mirror else None
            return [edge] if twice is None else [edge, SurfaceTrace(twice - edge.a, twice - edge.b, edge.normal)]
        a, b = at(surface.start), at(surface.end)
        radius = surface.diameter * self.paper.scale / 2
        facing = -1 if surface.internal else 1
        sides = [way * (b - a) / abs(b - a) for way in (1j, -1j)]
        sides = [side for side in sides if not (surface.interrupted and side.imag > 0)]
        return [SurfaceTrace(a + side * radius, b + side * radius, side * facing) for side in sides]

    def symbols(self, feature: Finish | Tolerance | Datum | Callout) -> Iterator[Candidate]:
        """Return the places that a finish, a tolerance, a datum, a weld or a callout can take."""
        locale = self.settings.locale
        letters = self.settings.letters
        if isinstance(feature, Weld):
            return weld_marks(self.paper.at(feature.at), feature, locale)
        if isinstance(feature, Callout):
            return symbols.callouts(self.paper.at(feature.at), locale.say(feature.text))
        traces = self._traces(feature.surface)
        if isinstance(feature, Finish):
            return symbols.roughness_marks(traces, f"Ra {locale.number(feature.roughness)}")
        if isinstance(feature, Datum):
            return symbols.datum_marks(traces[0], letters[f"datum {feature.name}"])
        joint = "-" if locale.iso else ""
        rows = [
            (control, locale.number(value, 4), joint.join(letters[f"datum {name}"] for name in datums))
            for control, value, datums in feature.frames
        ]
        return symbols.tolerance_frames(traces, rows)

    def mark(self, child: View) -> None:
        """Show on this view where a section or a detail is taken."""
        letter = self.settings.letters[child.name]
        if ring := self._ring(child):
            self.occupancy.place(symbols.callouts(ring.centre, letter, LETTER, ring.radius))
        elif not child.cut:
            self.occupancy.place(symbols.view_arrows(self.occupancy.box, -self.paper.view.flat(child.normal), letter))
        else:
            looking = -self.paper.view.flat(child.normal)
            through = self.paper.at(child.cut)
            for outwards in (1j * looking, -1j * looking):
                edge = through + outwards * (self.occupancy.reach(through, outwards) - dot(through, outwards))
                self.occupancy.place(symbols.section_marks(edge, outwards, looking, letter))
