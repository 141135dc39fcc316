"""WordprocessingML for the parts of a `Document`. It is written as text, which is far quicker than through objects."""

from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

from mechdraft.exporters.report import document as doc
from mechdraft.exporters.report import notation as maths
from mechdraft.exporters.report.forms import CELL_PADDING
from mechdraft.exporters.report.lettering import LEADING
from mechdraft.exporters.report.omml import equation

_ALERT = '<w:b/><w:color w:val="B00000"/>'
_STYLES = {"plain": "", "bold": "<w:b/>", "alert": _ALERT}
_THICK, _THIN = 12, 4
"""Line widths in eighths of a point."""
_EDGES = ("top", "left", "bottom", "right")


def twips(mm: float) -> int:
    """Convert millimetres to twentieths of a point."""
    return round(mm / doc.POINT * 20)


def gap(points: float) -> str:
    """Return the properties of a paragraph whose lines are exactly so high."""
    return f'<w:spacing w:before="0" w:after="0" w:line="{round(20 * points)}" w:lineRule="exact"/>'


def run(text: str, properties: str = "") -> str:
    """Return a run of text, escaped."""
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def paragraph(content: str, style: str, properties: str = "") -> str:
    """Return a paragraph of a named style round ready markup."""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field(code: str, shown: int, properties: str = "") -> str:
    """Return a field that already holds a value."""
    begin, separate, end = (f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "separate", "end"))
    parts = (begin, f'<w:instrText xml:space="preserve"> {code} </w:instrText>', separate, f"<w:t>{shown}</w:t>", end)
    return "".join(f"<w:r><w:rPr>{properties}</w:rPr>{part}</w:r>" for part in parts)


def inlines(text: doc.Text) -> str:
    """Return the runs and the equations of a text."""
    return "".join(map(_inline, text))


def _inline(inline: doc.Inline) -> str:
    if isinstance(inline, str):
        return run(inline)
    return run(inline.text, _ALERT) if isinstance(inline, doc.Alert) else equation(inline)


def _cell_inline(inline: doc.Inline) -> str:
    """A number or a symbol in a table is ordinary text, and so takes the table's type size and alignment."""
    return _as_text(inline) if isinstance(inline, tuple) and not maths.is_tall(inline) else _inline(inline)


def _as_text(row: maths.Row, position: str = "") -> str:
    runs = []
    for node in row:
        match node:
            case maths.Letter(text):
                runs.append(run(text, f"<w:i/>{position}"))
            case maths.Upright(text) | maths.Prose(text) | maths.Sign(text):
                runs.append(run(text.replace(maths.TIMES.text, "·"), position))
            case maths.Script(base, script, raised):
                shifted = f'<w:vertAlign w:val="{"superscript" if raised else "subscript"}"/>'
                runs += [_as_text(base, position), _as_text(script, shifted)]
            case maths.Brackets(body, pair):
                runs += [run(pair[0], position), _as_text(body, position), run(pair[1], position)]
    return "".join(runs)


def table(block: doc.ReportTable) -> str:
    """Return a ruled table whose titles repeat on each page."""

    def cell(column: doc.Column, content: str, align: str, keep: str = "") -> str:
        text = paragraph(content, "TableText", f'{keep}<w:jc w:val="{align}"/>')
        return _cell(column.width, _borders(), text)

    titles = "".join(cell(column, run(column.title, "<w:b/>"), "center", "<w:keepNext/>") for column in block.columns)
    rows = [f"<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>{titles}</w:tr>"]
    for row in block.rows:
        cells = (
            cell(column, "".join(map(_cell_inline, text)), column.align)
            for column, text in zip(block.columns, row, strict=True)
        )
        rows.append(f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{''.join(cells)}</w:tr>")
    return _table([column.width for column in block.columns], rows, 1.5)


def grid(form: doc.Grid, pages: int, indent: float = 0) -> str:
    """Return a form as a table of exact sizes."""
    rows = []
    for row, height in enumerate(form.heights):
        crossing = sorted((c for c in form.cells if c.row <= row < c.row + c.rows), key=lambda c: c.column)
        cells = "".join(_grid_cell(form, cell, row, pages) for cell in crossing)
        rows.append(f'<w:tr><w:trPr><w:trHeight w:val="{twips(height)}" w:hRule="exact"/></w:trPr>{cells}</w:tr>')
    return _table(form.widths, rows, CELL_PADDING, indent)


def _grid_cell(form: doc.Grid, cell: doc.Cell, row: int, pages: int) -> str:
    size = cell.lettering.size
    appearance = f'{_STYLES[cell.style]}<w:sz w:val="{round(2 * size)}"/>'
    if row != cell.row:
        content = ""
    elif cell.counter:
        content = field("PAGE", 2, appearance) if cell.counter == "page" else field("NUMPAGES", pages, appearance)
    else:
        content = f"<w:r><w:rPr>{appearance}</w:rPr><w:br/></w:r>".join(
            run(line, appearance) for line in cell.lettering.lines
        )
    properties = f'<w:gridSpan w:val="{cell.columns}"/>'
    if cell.rows > 1:
        properties += f'<w:vMerge w:val="{"restart" if row == cell.row else "continue"}"/>'
    if form.ruled:
        properties += _borders(edge for edge in _EDGES if edge not in cell.thin)
    text = paragraph(content, "TableText", f'{gap(LEADING * size)}<w:jc w:val="{cell.align}"/>')
    return _cell(sum(form.widths[cell.column : cell.column + cell.columns]), properties, text)


def frame(left: float, top: float, width: float, height: float) -> str:
    """Return a rectangle behind the text, placed from the page's corner."""
    style = (
        f"position:absolute;margin-left:{left / doc.POINT:.2f}pt;margin-top:{top / doc.POINT:.2f}pt;"
        f"width:{width / doc.POINT:.2f}pt;height:{height / doc.POINT:.2f}pt;z-index:-1;"
        "mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
    )
    shape = f'<v:rect xmlns:v="urn:schemas-microsoft-com:vml" style="{style}" filled="f" strokeweight="1.5pt"/>'
    return f"<w:r><w:pict>{shape}</w:pict></w:r>"


def _borders(thick: Iterable[str] = ()) -> str:
    widths = dict.fromkeys(_EDGES, _THIN) | dict.fromkeys(thick, _THICK)
    lines = (f'<w:{edge} w:val="single" w:sz="{width}" w:color="000000"/>' for edge, width in widths.items())
    return f"<w:tcBorders>{''.join(lines)}</w:tcBorders>"


def _cell(width: float, properties: str, content: str) -> str:
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    return f'<w:tc><w:tcPr>{size}{properties}<w:vAlign w:val="center"/></w:tcPr>{content}</w:tc>'


def _table(widths: Sequence[float], rows: Iterable[str], padding: float, indent: float = 0) -> str:
    margins = "".join(f'<w:{side} w:w="{twips(padding)}" w:type="dxa"/>' for side in ("left", "right"))
    properties = (
        f'<w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/><w:tblInd w:w="{twips(indent)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
    )
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
