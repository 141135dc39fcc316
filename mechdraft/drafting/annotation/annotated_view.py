"""One view at one scale, with all its annotations placed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import shapely

from mechdraft.drafting.annotation import radial, symbols
from mechdraft.drafting.annotation.balloons import Balloon, place_balloons
from mechdraft.drafting.annotation.labels import label_of
from mechdraft.drafting.annotation.linear import TIER, Measured
from mechdraft.drafting.annotation.occupancy import Board, Candidate, Option
from mechdraft.drafting.annotation.symbols import LETTER, Edge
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
from mechdraft.drafting.graphics import (
    TEXT,
    Arc,
    Box,
    Graphic,
    Hatch,
    Stroke,
    Text,
    clipped,
    dot,
    extent,
    marks,
    polygon,
)
from mechdraft.drafting.sheets.packing import footprint
from mechdraft.drafting.views.conventions import with_conventions
from mechdraft.drafting.views.projection import Projection
from mechdraft.drafting.views.scaling import OnPaper, scale_text
from mechdraft.language import Locale
from mechdraft.shapes.vectors import Vec

# Penalties are in the units of `Board.cost`.
WRONG_SIDE_PENALTY = 40
NOT_ACROSS_PENALTY = 45
"""For a wall's thickness that stands outside the view."""
ON_HATCHING_PENALTY = 22
BURIED_PENALTY = 0.4
"""For each millimetre of an extension line that runs along the part."""


@dataclass(frozen=True)
class Context:
    """Holds what all the views of a sheet share. `letters` names its lettered views and its datums."""

    drawing: Drawing
    locale: Locale
    letters: Mapping[str, str]
    scale: float


@dataclass(frozen=True)
class Figure:
    """Holds a view's graphics about the projection of the part's origin, so that views in projection line up."""

    view: View
    graphics: list[Graphic]
    footprint: list[Box]


def draw_figure(
    view: View, projection: Projection, context: Context, scale: float, balloons: Sequence[Balloon] = ()
) -> Figure:
    """Draw a view at a scale, and place its sizes, symbols, balloons and title."""
    paper = OnPaper(view, scale)
    picture = paper.picture(with_conventions(projection, view, context.drawing.conventions, scale))
    board = Board(picture, extent(curve for curve in marks(picture) if getattr(curve, "pen", "") != "centre"))
    placer = _Placer(paper, board, context)
    features = sorted((f for f in context.drawing.features if f.view == view.name), key=placer.order)
    children = [child for child in context.drawing.views if child.parent == view.name]
    for feature in [*features, *children]:
        placer.reserve(feature)
    for feature in features:
        if isinstance(feature, Size):
            board.place(placer.sizes(feature))
    for child in children:
        placer.mark(child)
    for feature in features:
        if not isinstance(feature, Size):
            board.place(placer.symbols(feature))
    place_balloons(
        board, [replace(b, spots=tuple(paper.map(spot) for spot in b.spots)) for b in balloons], context.locale
    )
    graphics = [*_make_way(picture, board.graphics), *board.graphics]
    for title, height in ((context.locale.say(view.caption), TEXT), (_title(view, context, scale), LETTER)):
        if title:
            graphics.append(Text(title, complex(board.box.centre.real, extent(graphics).top + 3.5), height, 0.5))
    return Figure(view, graphics, footprint(graphics))


def _title(view: View, context: Context, scale: float) -> str:
    letter = context.letters.get(view.name, "")
    words = [letter if view.kind == "detail" or not (letter and view.cut) else f"{letter}–{letter}"]
    if scale != context.scale:
        words.append(f"({scale_text(scale, context.locale)})")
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
class _Placer:
    """Turns features into candidates on one view's occupancy map."""

    paper: OnPaper
    board: Board
    context: Context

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
            self.board.add(Option([ring]))
        elif isinstance(feature, Length) and feature.side:
            side = self.paper.view.flat(feature.side)
            lengths = (other for other in self.context.drawing.features if isinstance(other, Length))
            inside = sum(
                other.view == feature.view and other.side == feature.side and other.value < feature.value
                for other in lengths
            )
            depth = TIER * min(inside, 3)
            for point in (self.paper.at(feature.a), self.paper.at(feature.b)):
                self.board.want(point, point + side * (self.board.box.reach(side) - dot(point, side) + 9 + depth))

    def sizes(self, size: Size) -> Iterator[Candidate]:
        """Yield the places that a dimension can take."""
        at = self.paper.at
        label = label_of(size, self.context.locale)
        box = self.board.box
        if isinstance(size, Length):
            measured = Measured(size, label, self._axis(size.along))
            if size.across:
                middle = (at(size.a) + at(size.b)) / 2
                normal = 1j * measured.along
                yield from measured.across(middle - 6 * normal, middle + 6 * normal, size.value * self.paper.scale, 0)
            for side, penalty in self._sides(size):
                outside_penalty = penalty + NOT_ACROSS_PENALTY if size.across else penalty
                yield from measured.outside(at(size.a), at(size.b), box, side, outside_penalty)
                if size.local:
                    yield from measured.beside(at(size.a), at(size.b), side, penalty)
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
            measured = Measured(size, label, along, self.context.letters.get(f"datum {size.datum}", ""))
            if not (size.virtual or size.surface.interrupted):
                hatched = self.paper.view.cut is not None and not size.surface.internal and "/" not in size.fit
                yield from measured.across(start, end, width, ON_HATCHING_PENALTY if hatched else 0)
            for point, side in ((start, -axis), (end, axis)) if "/" not in size.fit else ():
                buried = BURIED_PENALTY * (box.reach(side) - dot(point, side))
                yield from measured.outside(point - along * width / 2, point + along * width / 2, box, side, 5 + buried)

    def _edges(self, surface: Cylinder | Flat) -> list[Edge]:
        at = self.paper.at
        if isinstance(surface, Flat):
            edge = Edge(at(surface.a), at(surface.b), self.paper.view.flat(surface.normal))
            twice = 2 * at(surface.mirror) if surface.mirror else None
            return [edge] if twice is None else [edge, Edge(twice - edge.a, twice - edge.b, edge.normal)]
        a, b = at(surface.start), at(surface.end)
        radius = surface.diameter * self.paper.scale / 2
        facing = -1 if surface.internal else 1
        sides = [way * (b - a) / abs(b - a) for way in (1j, -1j)]
        sides = [side for side in sides if not (surface.interrupted and side.imag > 0)]
        return [Edge(a + side * radius, b + side * radius, side * facing) for side in sides]

    def symbols(self, feature: Finish | Tolerance | Datum | Callout) -> Iterator[Candidate]:
        """Return the places that a finish, a tolerance, a datum, a weld or a callout can take."""
        locale = self.context.locale
        letters = self.context.letters
        if isinstance(feature, Weld):
            return weld_marks(self.paper.at(feature.at), feature, locale)
        if isinstance(feature, Callout):
            return symbols.callouts(self.paper.at(feature.at), locale.say(feature.text))
        edges = self._edges(feature.surface)
        if isinstance(feature, Finish):
            return symbols.roughness_marks(edges, f"Ra {locale.number(feature.roughness)}")
        if isinstance(feature, Datum):
            return symbols.datum_marks(edges[0], letters[f"datum {feature.name}"])
        joint = "-" if locale.iso else ""
        rows = [
            (control, locale.number(value, 4), joint.join(letters[f"datum {name}"] for name in datums))
            for control, value, datums in feature.frames
        ]
        return symbols.tolerance_frames(edges, rows)

    def mark(self, child: View) -> None:
        """Show on this view where a section or a detail is taken."""
        letter = self.context.letters[child.name]
        if ring := self._ring(child):
            self.board.place(symbols.callouts(ring.centre, letter, LETTER, ring.radius))
        elif not child.cut:
            self.board.place(symbols.view_arrows(self.board.box, -self.paper.view.flat(child.normal), letter))
        else:
            looking = -self.paper.view.flat(child.normal)
            through = self.paper.at(child.cut)
            for outwards in (1j * looking, -1j * looking):
                edge = through + outwards * (self.board.reach(through, outwards) - dot(through, outwards))
                self.board.place(symbols.section_marks(edge, outwards, looking, letter))
