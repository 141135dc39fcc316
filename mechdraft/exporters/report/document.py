"""A report as both writers see it: worded and numbered, but in no format. Lengths are in mm, type sizes in points."""

from dataclasses import dataclass
from typing import Literal

from mechdraft.exporters.report.notation import Row

PAGE_WIDTH = 210
PAGE_HEIGHT = 297
TEXT_WIDTH = 175
INDENT = 10
TYPE_SIZE = 12
TABLE_TYPE_SIZE = 10.5
POINT = 25.4 / 72

Align = Literal["left", "center", "right"]


@dataclass(frozen=True)
class Alert:
    """Words that the reader must not miss."""

    text: str


Inline = str | Alert | Row
Text = tuple[Inline, ...]


@dataclass(frozen=True)
class SectionHeading:
    """A heading. Its number may be empty."""

    number: str
    title: str
    level: int

    @property
    def text(self) -> str:
        """Return the number and the title as one line."""
        return f"{self.number} {self.title}".strip()


@dataclass(frozen=True)
class Paragraph:
    """This is a run of text. One that `leads` stays on the page of the next block."""

    text: Text
    leads: bool = False
    indented: bool = True


@dataclass(frozen=True)
class Equation:
    """This is a formula on lines of its own."""

    lines: tuple[Row, ...]
    leads: bool = False


@dataclass(frozen=True)
class Column:
    """Gives a table's column its title, width and alignment."""

    title: str
    width: float
    align: Align = "center"


@dataclass(frozen=True)
class ReportTable:
    """This is a captioned table in the report's text."""

    caption: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Text, ...], ...]


@dataclass(frozen=True)
class Picture:
    """This is a captioned figure, as a PNG."""

    caption: str
    png: bytes
    width: float


Block = SectionHeading | Paragraph | Equation | ReportTable | Picture


@dataclass(frozen=True)
class Lettering:
    """Text that is already broken and sized to fit its place."""

    lines: tuple[str, ...]
    size: float


@dataclass(frozen=True)
class Cell:
    """A cell of a `Grid`. A `counter` follows the text; `thin` names the edges that are not drawn thick."""

    column: int
    row: int
    columns: int
    rows: int
    lettering: Lettering
    align: Align = "center"
    counter: Literal["", "page", "pages"] = ""
    thin: tuple[Literal["top", "bottom"], ...] = ()
    style: Literal["plain", "bold", "alert"] = "plain"


@dataclass(frozen=True)
class Grid:
    """A table of fixed sizes that its cells cover without gaps: a title block, a running head or the title page."""

    widths: tuple[float, ...]
    heights: tuple[float, ...]
    cells: tuple[Cell, ...]
    ruled: bool = False


@dataclass(frozen=True)
class Stationery:
    """Holds what stands round the text. A footer ends `foot` above the lower edge, and a header starts at `head`."""

    left: float
    top: float
    head: float
    foot: float
    frame: tuple[float, float, float, float] | None
    """Left, top, width and height."""
    header: Grid | None
    first_footer: Grid
    footer: Grid

    @property
    def footer_left(self) -> float:
        """Return where a footer begins: on the frame if there is one, and else at the margin."""
        return self.frame[0] if self.frame else self.left

    def bottom(self, footer: Grid) -> float:
        """Return the margin that keeps the text clear of a footer."""
        return self.foot + sum(footer.heights) + 6


@dataclass(frozen=True)
class Document:
    """Holds the whole report, from its title page to its last block."""

    language: str
    title: str
    author: str
    cover: Grid
    stationery: Stationery
    contents_title: str
    blocks: tuple[Block, ...]

    @property
    def sections(self) -> list[SectionHeading]:
        """Return the headings, in their order."""
        return [block for block in self.blocks if isinstance(block, SectionHeading)]


@dataclass(frozen=True)
class Pagination:
    """The page of each section, and the number of pages."""

    sections: tuple[int, ...]
    pages: int
