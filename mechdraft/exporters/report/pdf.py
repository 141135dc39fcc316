"""Prints a `Document` through Typst. Text enters the source only as string literals, so none of it is ever markup."""

import json
from collections.abc import Iterable, Iterator
from importlib import resources
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from mechdraft.exporters.report import document as doc
from mechdraft.exporters.report import notation as maths
from mechdraft.exporters.report.lettering import FONTS

_THICK, _THIN = "0.5mm", "0.18mm"
_COUNTERS = {"page": "context counter(page).display()", "pages": "context str(counter(page).final().first())"}
_STYLES = {"plain": "text", "bold": "strong", "alert": "alert"}


def write_pdf(document: doc.Document, path: Path) -> doc.Pagination:
    """Write the report, and return the pages on which its sections begin."""
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        template = resources.files(__package__).joinpath("template.typ").read_text(encoding="utf-8")
        source = folder / "report.typ"
        source.write_text("\n#".join([template, *_statements(document, folder)]), encoding="utf-8")
        compiler = typst.Compiler(source, font_paths=[FONTS], ignore_system_fonts=True)
        compiler.compile(output=path, format="pdf")
        found = json.loads(compiler.query("<pagination>", field="value", one=True))
    return doc.Pagination(tuple(found["sections"]), found["pages"])


def _statements(document: doc.Document, folder: Path) -> Iterator[str]:
    paper = document.stationery
    yield f"set document(title: {_string(document.title)}, author: {_string(document.author)}, date: none)"
    yield f"set text(lang: {_string(document.language)})"
    yield f"show: styled.with({doc.TYPE_SIZE}pt, {doc.INDENT}mm)"
    yield f"let frame = {_frame(paper)}"
    yield f"let head = {_grid(paper.header, paper.left, paper.head) if paper.header else 'none'}"
    for name, footer in (("first-foot", paper.first_footer), ("foot", paper.footer)):
        yield f"let {name} = {_grid(footer, paper.footer_left, doc.PAGE_HEIGHT - paper.foot - sum(footer.heights))}"
    yield f"page(margin: 0mm, background: frame, {_grid(document.cover, paper.left, paper.top)})"
    yield _page(paper, paper.first_footer, "context if here().page() == 2 { first-foot } else { foot }")
    yield f"contents({_string(document.contents_title)}, {doc.TYPE_SIZE}pt)"
    yield _page(paper, paper.footer, "foot")
    for index, block in enumerate(document.blocks):
        yield _block(block, folder / f"{index}.png")


def _page(paper: doc.Stationery, footer: doc.Grid, foot: str) -> str:
    right = doc.PAGE_WIDTH - paper.left - doc.TEXT_WIDTH
    margin = f"(left: {paper.left}mm, right: {right}mm, top: {paper.top}mm, bottom: {paper.bottom(footer)}mm)"
    return f"set page(margin: {margin}, background: {{ frame; head; {foot} }})"


def _frame(paper: doc.Stationery) -> str:
    if paper.frame is None:
        return "none"
    x, y, width, height = paper.frame
    return f"place(top + left, dx: {x}mm, dy: {y}mm, rect(width: {width}mm, height: {height}mm, stroke: {_THICK}))"


def _grid(grid: doc.Grid, left: float, top: float) -> str:
    fields = []
    for cell in grid.cells:
        x, y = left + sum(grid.widths[: cell.column]), top + sum(grid.heights[: cell.row])
        width = sum(grid.widths[cell.column : cell.column + cell.columns])
        height = sum(grid.heights[cell.row : cell.row + cell.rows])
        edges = "".join(f"{edge}: {_THIN}, " for edge in cell.thin)
        stroke = f"({edges}rest: {_THICK})" if grid.ruled else "none"
        texts = [_COUNTERS[cell.counter]] if cell.counter else map(_string, cell.lettering.lines)
        lines = _array(f"{_STYLES[cell.style]}({text})" for text in texts)
        appearance = f"{cell.align}, {cell.lettering.size}pt, {stroke}"
        fields.append(f"field({x}mm, {y}mm, {width}mm, {height}mm, {appearance}, {lines})")
    return "{ " + "; ".join(fields) + " }"


def _block(block: doc.Block, image: Path) -> str:
    match block:
        case doc.SectionHeading():
            return f"heading(level: {block.level}, {_string(block.text)})"
        case doc.Paragraph():
            return (
                f"paragraph({_text(block.text)}, {doc.INDENT if block.indented else 0}mm, {str(block.leads).lower()})"
            )
        case doc.Equation():
            lines = "; ".join(f"$ {_row(line)} $" for line in block.lines)
            return f"formula({{ {lines} }}, {str(block.leads).lower()})"
        case doc.ReportTable():
            arrays = (
                _array(f"{column.width}mm" for column in block.columns),
                _array(column.align for column in block.columns),
                _array(_string(column.title) for column in block.columns),
                _array(_text(cell) for row in block.rows for cell in row),
            )
            return f"listing({_string(block.caption)}, {doc.TABLE_TYPE_SIZE}pt, {', '.join(arrays)})"
        case doc.Picture():
            image.write_bytes(block.png)
            return f"picture({_string(image.name)}, {block.width}mm, {_string(block.caption)})"


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _text(text: doc.Text) -> str:
    return " + ".join(map(_inline, text))


def _inline(inline: doc.Inline) -> str:
    if isinstance(inline, str):
        return f"text({_string(inline)})"
    return f"alert({_string(inline.text)})" if isinstance(inline, doc.Alert) else f"${_row(inline)}$"


def _row(row: maths.Row) -> str:
    """No spaces between the nodes: Typst would keep those beside a string."""
    return "".join(map(_node, row))


def _node(node: maths.Node) -> str:
    """A number is a string, so that no space follows its decimal comma."""
    match node:
        case maths.Letter(text):
            return f"italic({_string(text)})"
        case maths.Upright(text):
            return f"upright({_string(text)})"
        case maths.Prose(text):
            return f"prose({_string(text)})"
        case maths.Sign(text):
            return f"\\{text}" if text in "/<>" else text
        case maths.Fraction(above, below):
            parts = (f"display({_row(part)})" if maths.is_tall(part) else _row(part) for part in (above, below))
            return f"frac({', '.join(parts)})"
        case maths.Root(body, degree):
            return f"sqrt({_row(body)})" if degree == 2 else f"root({degree}, {_row(body)})"
        case maths.Script(base, script, raised):
            return f"attach({_row(base)}, {'tr' if raised else 'br'}: {_row(script)})"
        case maths.Brackets(body, pair):
            return f"lr(\\{pair[0]}{_row(body)}\\{pair[1]})"
