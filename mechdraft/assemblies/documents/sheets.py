"""The sheets of any product: working drawings, assembly drawings, specifications and the kinematic diagram."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from types import MappingProxyType

from mechdraft.assemblies.documents.numbering import SpecificationLine, designations, lines_of
from mechdraft.assemblies.documents.projection_cache import project
from mechdraft.assemblies.documents.tightening import tightening_notes
from mechdraft.assemblies.documents.views import SPOTS, VisiblePart, hatch_patterns, projection_of, visible_parts
from mechdraft.assemblies.product import Assembly, ExtraSheet, Placed, Product
from mechdraft.drafting.annotation.balloons import Balloon
from mechdraft.drafting.diagrams.sheet import PAPER, scheme_sheet
from mechdraft.drafting.features import Drawing, View
from mechdraft.drafting.sheets.checker import undimensioned
from mechdraft.drafting.sheets.layout import SheetContents, lay_out
from mechdraft.drafting.sheets.sheet import Sheet, Stamp
from mechdraft.drafting.sheets.specification import SpecificationEntry, parts_list, specification_sheets
from mechdraft.drafting.views.cut_face import cut_face
from mechdraft.drafting.views.projection import Projection
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.design import Design
from mechdraft.parts.part import Part

ROOM_ENOUGH = 5
"""The room round a leader's dot, in mm of the part, beyond which more is no better."""
CUT_FACE_WEIGHT = 3
SECTION_WEIGHT = 2.5
"""How much a balloon prefers a cut face to an outside, and a section to a plain view."""
NEARLY_BEST = 0.7
"""An instance may take its part's balloon if it is worth this share of the best one."""
MOST_INSTANCES = 6
MOST_SPOTS = 8


class Documents:
    """Makes a product's sheets, and keeps the designations and projections that they share."""

    def __init__(self, product: Product, design: Design, failures: int = 0) -> None:
        self.product = product
        self.title = design.title
        self.locale = design.locale
        self.failures = failures
        """How many of the design's checks fail. Every sheet says so, if any do."""
        self.codes = designations(product.drawn, design.title.code, self.locale)
        self._projections: dict[tuple[Part, str], Projection] = {}
        self._drawings: dict[Part, Drawing] = {}

    def title_of(self, item: Part | Assembly) -> str:
        """Return an item's designation and name as one line."""
        return f"{self.codes.get(item.id, '')} {self.locale.say(item.name)}".strip()

    def _stamp(self, item: Part | Assembly, document: str = "") -> Stamp:
        locale = self.locale
        code = self.codes[item.id]
        if document:
            code = f"{code} {locale(f'document.{document}_code')}".strip()
        material = locale.say(item.material.designation) if isinstance(item, Part) else ""
        return Stamp(
            self.title,
            designation=code,
            name=locale.say(item.name),
            document=document and locale(f"document.{document}"),
            material=material,
            mass=item.mass,
            warning=locale("sheet.fails", count=self.failures) if self.failures else "",
        )

    def _projection(self, part: Part, view: View) -> Projection:
        if (part, view.name) not in self._projections:
            self._projections[part, view.name] = project(part, view)
        return self._projections[part, view.name]

    def drawing_of(self, part: Part) -> Drawing:
        """Return a part's drawing with all its features, which for some parts follow from their views."""
        assert part.drawing
        if part not in self._drawings:
            drawing = self._with_mate(part.drawing)
            self._drawings[part] = (
                drawing.from_projections(partial(self._projection, part)) if drawing.from_projections else drawing
            )
        return self._drawings[part]

    def part_sheet(self, part: Part) -> Sheet:
        """Lay out a made part's working drawing."""
        drawing = self.drawing_of(part)
        projections: dict[str, Projection] = {}
        for view in drawing.views:
            shared = projections.get(view.parent) if view.kind == "detail" else None
            if corners := dict(drawing.sections).get(view.name):
                shared = cut_face(corners, view)
            projections[view.name] = shared or self._projection(part, view)
        sheet = lay_out(SheetContents(drawing, projections, self._stamp(part)), self.locale)
        sheet.faults += undimensioned(part.outline, drawing)
        return sheet

    def _with_mate(self, drawing: Drawing) -> Drawing:
        if not (drawing.table and drawing.table.mate in self.codes):
            return drawing
        *groups, last = drawing.table.groups
        row = (phrase("table.mate"), "–", self.codes[drawing.table.mate], None)
        return replace(drawing, table=replace(drawing.table, groups=(*groups, (*last, row))))

    def assembly_sheet(self, assembly: Assembly) -> Sheet:
        """Lay out an assembly drawing with its balloons, and report items that no view shows."""
        assert assembly.drawing
        views = assembly.drawing.views
        items = list(assembly.placed())
        visible = {view.name: visible_parts(items, view) for view in views}
        patterns = hatch_patterns(list(visible.values()))
        projections = {view.name: projection_of(visible[view.name], patterns) for view in views}
        lines = lines_of(assembly, self.locale)
        balloons = _balloons(assembly, lines, visible)
        listing = partial(parts_list, self.entries(assembly), self.locale) if self.locale.iso else None
        stamp = self._stamp(assembly, "assembly")
        torques = tightening_notes(assembly, self.locale)
        drawing = replace(assembly.drawing, notes=(*assembly.drawing.notes, *torques))
        sheet = lay_out(SheetContents(drawing, projections, stamp, balloons, listing, assembly=True), self.locale)
        shown: set[int] = set()
        for group in balloons.values():
            shown.update(position for balloon in group for position in balloon.positions)
        sheet.faults += [
            message("item {position} ({id}) is seen in no view", position=line.position, id=line.item.id)
            for line in lines
            if line.position not in shown
        ]
        return sheet

    def plan_sheet(self, plan: ExtraSheet) -> Sheet:
        """Lay out a plan of the whole product, which has no balloons."""
        items = list(self.product.drawn.placed())
        visible = {view.name: visible_parts(items, view) for view in plan.drawing.views}
        patterns = hatch_patterns(list(visible.values()))
        projections = {name: projection_of(each, patterns) for name, each in visible.items()}
        stamp = self._stamp(self.product.drawn, plan.id)
        return lay_out(SheetContents(plan.drawing, projections, stamp, assembly=True), self.locale)

    def scheme_sheet(self) -> Sheet:
        """Lay out the kinematic diagram."""
        assert self.product.scheme
        return scheme_sheet(
            self.product.scheme, replace(self._stamp(self.product.drawn, "scheme"), mass=None), self.locale
        )

    def specification(self, assembly: Assembly, papers: Mapping[str, str]) -> list[Sheet]:
        """Lay out an assembly's specification. `papers` are those of the other sheets, by id."""
        documents = [("assembly", papers.get(assembly.id, ""))]
        if assembly is self.product.drawn:
            documents += [(plan.id, papers.get(plan.id, "")) for plan in self.product.plans]
            if self.product.scheme:
                documents.append(("scheme", PAPER))
            documents.append(("report", "A4"))
        stamps = [(self._stamp(assembly, document), paper) for document, paper in documents]
        entries = [
            SpecificationEntry("documents", stamp.document, stamp.designation, paper=paper) for stamp, paper in stamps
        ]
        return specification_sheets(entries + self.entries(assembly, papers), self._stamp(assembly), self.locale)

    def entries(self, assembly: Assembly, papers: Mapping[str, str] = MappingProxyType({})) -> list[SpecificationEntry]:
        """Return an assembly's items as the specification and the parts list word them."""
        say = self.locale.say
        return [
            SpecificationEntry(
                line.section,
                name=say(line.item.name),
                designation=self.codes.get(line.item.id, ""),
                position=line.position,
                quantity=line.quantity,
                paper="A4" if line.section == "assembly" else papers.get(line.item.id, ""),
                material=say(line.item.material.designation)
                if isinstance(line.item, Part) and line.item.drawing
                else "",
                mass=line.item.mass,
            )
            for line in lines_of(assembly, self.locale)
        ]


def _balloons(
    assembly: Assembly, lines: Sequence[SpecificationLine], views: dict[str, list[VisiblePart]]
) -> dict[str, list[Balloon]]:
    """Put each position once, on the view that shows its part best. A washer shares the leader of its bolt."""
    positions = {line.item: line.position for line in lines}
    owners: dict[Placed, Part | Assembly] = {}
    stacks: dict[Part | Assembly, list[int]] = defaultdict(list)
    for child in assembly.children:
        if isinstance(child, Assembly):
            owners |= dict.fromkeys(child.placed(), child)
        elif child.stacked_on:
            stacks[child.stacked_on] += {positions[child.part]} - set(stacks[child.stacked_on])
        elif child.part in positions:
            owners[child] = child.part
    appearances: dict[Part | Assembly, dict[str, list[VisiblePart]]] = defaultdict(lambda: defaultdict(list))
    for name, visible in views.items():
        for entry in visible:
            if entry.item in owners and entry.spots:
                appearances[owners[entry.item]][name].append(entry)

    def worth(entry: VisiblePart) -> float:
        return min(entry.room, ROOM_ENOUGH) * (CUT_FACE_WEIGHT if entry.cut and not entry.item.part.fastener else 1)

    sections = {name for name, visible in views.items() if any(entry.cut for entry in visible)}
    balloons: dict[str, list[Balloon]] = defaultdict(list)
    for owner, by_view in appearances.items():
        name = max(
            by_view, key=lambda name: max(map(worth, by_view[name])) * (SECTION_WEIGHT if name in sections else 1)
        )
        best = sorted(by_view[name], key=worth, reverse=True)
        good = [entry for entry in best if worth(entry) >= NEARLY_BEST * worth(best[0])]
        good = good[:1] if isinstance(owner, Assembly) else good[:MOST_INSTANCES]
        spots = [entry.spots[rank] for rank in range(SPOTS) for entry in good if rank < len(entry.spots)][:MOST_SPOTS]
        balloons[name].append(Balloon((positions[owner], *stacks[owner]), tuple(spots)))
    return balloons
