"""From a drawing's declaration to a sheet: the paper, the scale and the place of each view."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, combinations, product

from mechdraft.drafting.annotation.annotated_view import AnnotatedView, SheetSettings, annotate_view
from mechdraft.drafting.annotation.balloons import Balloon
from mechdraft.drafting.features import Datum, Diameter, Drawing, Finish, Size, View
from mechdraft.drafting.graphics import Graphic, extent, marks, moved
from mechdraft.drafting.packing import bounds, pack
from mechdraft.drafting.sheets.checker import sheet_faults
from mechdraft.drafting.sheets.cut_list import cut_list, member_balloons
from mechdraft.drafting.sheets.forms import blank_sheet
from mechdraft.drafting.sheets.sheet import PAPERS, Sheet, Stamp, frame_of
from mechdraft.drafting.sheets.tables import data_table, general_roughness, notes_block
from mechdraft.drafting.views.projection import Projection
from mechdraft.drafting.views.scaling import SCALES, PaperMapping
from mechdraft.errors import BuildError
from mechdraft.language import Locale
from mechdraft.language.messages import message
from mechdraft.shapes.box import Box

DETAIL_SIZES = (62.0, 42.0)
"""The most that a detail's window takes on paper."""
MOST_TRIES = 4
LEGIBLE_SCALES = ((15, 5), (50, 2), (380, 1), (800, 0.4), (1500, 0.2), (3000, 0.1), (6000, 0.05))
"""The least scale for a main view of up to each size."""


@dataclass
class SheetContents:
    """Holds what a sheet shows: a declaration with the projection of each of its views."""

    drawing: Drawing
    projections: Mapping[str, Projection]
    stamp: Stamp
    balloons: Mapping[str, Sequence[Balloon]] = field(default_factory=dict)
    parts_list: Callable[[complex], list[Graphic]] | None = None
    """Draws the list that stands on an ISO title block, from its bottom left corner."""
    assembly: bool = False


def lay_out(contents: SheetContents, locale: Locale) -> Sheet:
    """Lay a drawing out on a sheet.

    It takes the smallest paper that holds the views at a legible scale, and the largest scale at which the checker
    finds no fault.
    """
    search = _LayoutSearch(contents, locale)
    best: Sheet | None = None
    for tries, sheet in enumerate(search.sheets(), 1):
        sheet.faults = sheet_faults(sheet, contents.drawing)
        if best is None or len(sheet.faults) < len(best.faults):
            best = sheet
        if not best.faults or tries == MOST_TRIES:
            break
    if best is None:
        raise BuildError(message("the drawing of {name} fits on no sheet", name=contents.stamp.name))
    return best


def letters_of(drawing: Drawing, locale: Locale) -> dict[str, str]:
    """Return the letter of each lettered view by its name, and of each datum by "datum NAME"."""
    datums = {
        f.datum if isinstance(f, Diameter) else f.name for f in drawing.features if isinstance(f, Diameter | Datum)
    }
    views = [view.name for view in sorted(drawing.views, key=lambda view: view.kind == "detail") if view.parent]
    bases = [f"datum {name}" for name in sorted(datums) if name]
    return dict(zip(bases + views if locale.iso else views + bases, locale("sheet.letters"), strict=False))


class _LayoutSearch:
    """Tries papers and scales for one drawing, and keeps the views that it has annotated."""

    def __init__(self, contents: SheetContents, locale: Locale) -> None:
        self.contents = contents
        self.locale = locale
        self.drawing = contents.drawing
        self.letters = letters_of(self.drawing, locale)
        self._annotated_views: dict[tuple[str, float, bool], AnnotatedView] = {}
        self._bare = {view.name: self._bare_box(view) for view in self.drawing.views}

    def _bare_box(self, view: View) -> Box:
        return extent(marks(PaperMapping(view, 1).picture(Projection(self.contents.projections[view.name].curves))))

    def _legible_scale(self) -> float:
        main = self._bare[self.drawing.views[0].name]
        size = max(main.width, main.height)
        return next((scale for limit, scale in LEGIBLE_SCALES if size <= limit), 0.02)

    def _scales(self, scale: float) -> Iterator[list[float]]:
        """Yield the scale of each view: with the details large, and then with them small."""

        def scale_of(view: View, detail_size: float) -> float:
            if view.kind == "detail" and view.window:
                least = min((s for s in SCALES if s >= 2 * scale), default=scale)
                return max(least, next(s for s in SCALES if 2 * view.window[1] * s <= detail_size * view.room))
            if view.kind == "removed":  # large enough to carry its dimensions
                width = self._bare[view.name].width
                return max(scale, next((s for s in reversed(SCALES) if width * s >= 20), scale))
            return scale

        options = (tuple(scale_of(view, size) for view in self.drawing.views) for size in DETAIL_SIZES)
        return map(list, dict.fromkeys(options))

    def sheets(self) -> Iterator[Sheet]:
        """Yield the sheets on which everything fits, the smallest paper and the largest scale first."""
        papers = list(PAPERS)[list(PAPERS).index(self.drawing.paper) :]
        legible = self.drawing.least_scale or self._legible_scale()
        views = self.drawing.views
        usable = SCALES[1:] if legible < 5 else SCALES  # 10:1 is for the smallest parts alone
        choices = [(paper, scale) for paper in papers for scale in usable if scale >= legible]
        for paper, scale in choices + [("A0", scale) for scale in SCALES if scale < legible]:
            frame = frame_of(paper)
            if self._bare[views[0].name].width * scale > frame.width:
                continue
            sheet = blank_sheet(paper, self.contents.stamp, self.locale, scale)
            blocks = self._blocks(sheet, frame)
            taken = [*sheet.keep_out, *(extent(block) for block in blocks)]
            if any(box.top > frame.top for box in taken):
                continue
            for scales in self._scales(scale):
                rough = [
                    (view, [_scaled(self._bare[view.name], k).grown(self._margin(view))])
                    for view, k in zip(views, scales, strict=True)
                ]
                if not _arrange(rough, frame, taken, gaps=(0,)):
                    continue
                annotated_views = [self._annotated_view(view, scale, k) for view, k in zip(views, scales, strict=True)]
                footprints = [(annotated.view, annotated.footprint) for annotated in annotated_views]
                if shifts := _arrange(footprints, frame, taken, gaps=(22, 12, 5)):
                    sheet.content += [graphic for block in blocks for graphic in block]
                    for annotated, shift in zip(annotated_views, shifts, strict=True):
                        sheet.content += moved(annotated.graphics, shift)
                    yield sheet
                    break

    def _margin(self, view: View) -> float:
        """Return what the dimensions will take round a view at the least."""
        if len(self.contents.balloons.get(view.name, ())) > 12:  # they stand on every side
            return 24
        features = sum(feature.view == view.name for feature in self.drawing.features)
        return min(6 + features, 17)

    def _annotated_view(self, view: View, main_scale: float, scale: float) -> AnnotatedView:
        key = (view.name, scale, scale == main_scale)
        contents = self.contents
        if key not in self._annotated_views:
            settings = SheetSettings(self.drawing, self.locale, self.letters, main_scale)
            balloons = contents.balloons.get(view.name) or member_balloons(self.drawing.members, view)
            self._annotated_views[key] = annotate_view(view, contents.projections[view.name], settings, scale, balloons)
        return self._annotated_views[key]

    def _blocks(self, sheet: Sheet, frame: Box) -> list[list[Graphic]]:
        """Draw what has a fixed place: above the title block, and in the top right corner."""
        drawing = self.drawing
        locale = self.locale
        blocks = []
        corner = complex(sheet.keep_out[0].left, sheet.keep_out[0].top)
        if self.contents.parts_list:
            blocks.append(self.contents.parts_list(corner))
            corner = complex(corner.real, extent(blocks[0]).top)
        if drawing.members:
            blocks.append(cut_list(drawing.members, corner + (0 if locale.iso else 12j), locale))
            corner = complex(corner.real, extent(blocks[-1]).top)
        notes = [locale.prose(note) for note in drawing.notes]
        if not locale.iso and any(isinstance(f, Size) and f.reference for f in drawing.features):
            notes.insert(0 if self.contents.assembly else 1, locale("sheet.reference_sizes"))
        sections = [(locale("sheet.requirements") if drawing.data else "", notes)] if notes else []
        if drawing.data:
            sections.insert(0, (locale("sheet.data"), [locale.say(item) for item in drawing.data]))
        if sections:
            blocks.append(notes_block(sections, corner))
        if not self.contents.assembly:
            others = any(isinstance(feature, Finish) for feature in drawing.features)
            blocks.append(general_roughness(drawing.roughness, others, complex(frame.right, frame.top), locale))
        if drawing.table:
            blocks.append(data_table(drawing.table, complex(frame.right, frame.top - 20), locale))
        return blocks


def _scaled(box: Box, scale: float) -> Box:
    return Box(box.left * scale, box.bottom * scale, box.right * scale, box.top * scale)


def _arrange(
    annotated_views: Sequence[tuple[View, list[Box]]], frame: Box, taken: Sequence[Box], gaps: Sequence[float]
) -> list[complex] | None:
    """Return a shift for each view.

    The main view and those in projection with it move as one; the others go where they fit.
    """
    views = [(view, bounds(boxes)) for view, boxes in annotated_views]
    strips = {view.name: boxes for view, boxes in annotated_views}
    under_main = [box.right for view, box in views if view.place in ("main", "below")]
    # If the view on the right meets the one below, it moves out beyond that one.
    for right, gap in product(dict.fromkeys((views[0][1].right, max(under_main))), gaps):
        offsets: dict[str, complex] = {}
        main_box = views[0][1]
        bottom = main_box.bottom
        for view, box in views:
            if view.place == "right":
                offsets[view.name] = right + gap - box.left
                right = right + gap + box.width
            elif view.place == "below":
                offsets[view.name] = 1j * (bottom - gap - box.top)
                bottom = bottom - gap - box.height
            elif view.place == "above":
                offsets[view.name] = 1j * (main_box.top + gap - box.bottom)
            elif view.place == "main":
                offsets[view.name] = 0
        aligned = [[box.moved(offset) for box in strips[name]] for name, offset in offsets.items()]
        if any(_any_overlap(one, other) for one, other in combinations(aligned, 2)):
            continue
        free = sorted(
            ((view, box) for view, box in views if view.name not in offsets), key=lambda v: -v[1].width * v[1].height
        )
        if shifts := pack([list(chain(*aligned)), *(strips[view.name] for view, _ in free)], frame, taken):
            placed = {name: shifts[0] + offset for name, offset in offsets.items()}
            placed |= {view.name: shift for (view, _), shift in zip(free, shifts[1:], strict=True)}
            return [placed[view.name] for view, _ in views]
    return None


def _any_overlap(one: Sequence[Box], other: Sequence[Box]) -> bool:
    return any(_overlap(a, b) for a in one for b in other)


def _overlap(a: Box, b: Box) -> bool:
    return min(a.right, b.right) - max(a.left, b.left) > 1e-6 and min(a.top, b.top) - max(a.bottom, b.bottom) > 1e-6
