"""The title page, and what stands round the text: ESKD forms 2 and 2a, or a plain header and footer."""

from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from mechdraft.exporters.report.document import TEXT_WIDTH, Cell, Grid, Stationery
from mechdraft.exporters.report.lettering import fit
from mechdraft.language import Locale
from mechdraft.language.names import signed
from mechdraft.params.design import Design

CELL_PADDING = 0.5
_REVISION_WIDTHS = (7, 10, 23, 15, 10)
_REVISION_CAPTIONS = ("change", "sheet", "document", "signature", "date")
_CAPTION = 8.5


@dataclass
class _GridBuilder:
    """A grid that is being filled in."""

    widths: tuple[float, ...]
    heights: tuple[float, ...]
    cells: list[Cell] = field(default_factory=list)

    def put(self, at: tuple[int, int], text: str = "", size: float = _CAPTION, **appearance: Any) -> None:
        """Add a cell, with its text fitted to it.

        `at` is the column and the row; `appearance` holds other fields of the `Cell`.
        """
        cell = replace(Cell(*at, columns=1, rows=1, lettering=fit("", 1, 9, size)), **appearance)
        width = sum(self.widths[cell.column : cell.column + cell.columns]) - 2 * CELL_PADDING
        height = sum(self.heights[cell.row : cell.row + cell.rows]) - CELL_PADDING
        lettering = fit(text, width if cell.style == "plain" else width / 1.15, height, size)  # bold is wider
        self.cells.append(replace(cell, lettering=lettering))

    def grid(self, ruled: bool = False) -> Grid:
        """Return the grid, with an empty cell wherever none was put."""
        covered: set[tuple[int, int]] = set()
        for cell in self.cells:
            covered.update(
                product(range(cell.column, cell.column + cell.columns), range(cell.row, cell.row + cell.rows))
            )
        for row in range(len(self.heights)):
            for column in range(len(self.widths)):
                if (column, row) not in covered:
                    self.put((column, row))
        return Grid(self.widths, self.heights, tuple(sorted(self.cells, key=lambda c: (c.row, c.column))), ruled)


def product_name(design: Design) -> str:
    """Return the name of the design's kind, in its language."""
    return design.locale(f"kind.{design.kind}")


def document_code(design: Design) -> str:
    """Return the report's designation."""
    return f"{design.title.code} {design.locale('document.report_code')}".strip()


def cover(design: Design, failures: int) -> Grid:
    """Return the title page, which says how many checks fail if any do."""
    say = design.locale
    title = design.title
    form = _GridBuilder((65, 25, 55, 30), (25, 55, 22, 14, 16, 26, 25, 12, 12))
    form.put((0, 0), title.organisation, 14, columns=4)
    form.put((0, 2), product_name(design).upper(), 22, columns=4, style="bold")
    form.put((0, 3), say("document.report"), 16, columns=4)
    form.put((0, 4), document_code(design), 16, columns=4)
    if failures:
        form.put((0, 5), say("report.cover.fails", count=failures), 14, columns=4, style="alert")
    for row, role, name in ((7, "author", title.author), (8, "checker", title.checker)):
        form.put((1, row), say(f"report.cover.{role}"), 12, align="left")
        form.put((2, row), name, 12, align="left")
        form.put((3, row), "_" * 10, 12, align="right")
    return form.grid()


def stationery(design: Design) -> Stationery:
    """Return the margins, frame, header and footers that the design's standard asks for."""
    if design.locale.iso:
        header, footer = _running_head(design), _running_foot(design)
        return Stationery(20, 22, head=10, foot=10, frame=None, header=header, first_footer=footer, footer=footer)
    first, later = _form_2(design), _form_2a(design)
    return Stationery(25, 15, head=5, foot=5, frame=(20, 5, 185, 287), header=None, first_footer=first, footer=later)


def _running_head(design: Design) -> Grid:
    form = _GridBuilder((TEXT_WIDTH / 2,) * 2, (7,))
    form.put((0, 0), f"{product_name(design)}. {design.locale('document.report')}", 10, align="left")
    form.put((1, 0), document_code(design), 10, align="right")
    return form.grid()


def _running_foot(design: Design) -> Grid:
    form = _GridBuilder((TEXT_WIDTH - 25, 25), (6,))
    form.put((0, 0), design.title.organisation, 10, align="left")
    form.put((1, 0), "", 10, align="right", counter="page")
    return form.grid()


def _revisions(form: _GridBuilder, say: Locale) -> None:
    for column, caption in enumerate(_REVISION_CAPTIONS):
        form.put((column, 0), thin=("bottom",))
        form.put((column, 1), thin=("top",))
        form.put((column, 2), say(f"report.form.{caption}"))


def _form_2(design: Design) -> Grid:
    say = design.locale
    title = design.title
    form = _GridBuilder((*_REVISION_WIDTHS, 70, 5, 5, 5, 15, 20), (5,) * 8)
    _revisions(form, say)
    signers = (("author", title.author), ("checker", title.checker), ("", ""), ("inspector", ""), ("approver", ""))
    for row, (role, name) in enumerate(signers, 3):
        thin = {3: ("bottom",), 7: ("top",)}.get(row, ("top", "bottom"))
        form.put((0, row), role and say(f"report.form.{role}"), columns=2, align="left", thin=thin)
        form.put((2, row), signed(name), align="left", thin=thin)
        form.put((3, row), thin=thin)
        form.put((4, row), thin=thin)
    form.put((5, 0), document_code(design), 16, columns=6, rows=3)
    form.put((5, 3), f"{product_name(design)}\n{say('document.report')}", 11, rows=5)
    form.put((6, 3), say("report.form.stage"), columns=3)
    form.put((9, 3), say("report.form.page"))
    form.put((10, 3), say("report.form.pages"))
    form.put((9, 4), size=10, counter="page")
    form.put((10, 4), size=10, counter="pages")
    form.put((6, 5), title.organisation, 11, columns=5, rows=3)
    return form.grid(ruled=True)


def _form_2a(design: Design) -> Grid:
    form = _GridBuilder((*_REVISION_WIDTHS, 110, 10), (5,) * 3)
    _revisions(form, design.locale)
    form.put((5, 0), document_code(design), 16, rows=3)
    form.put((6, 0), design.locale("report.form.sheet"))
    form.put((6, 1), size=11, rows=2, counter="page")
    return form.grid(ruled=True)
