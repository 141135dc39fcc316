"""Writes notation as Office Math, the equations that Word edits."""

from xml.sax.saxutils import escape

from mechdraft.exporters.report import notation as maths


def equation(row: maths.Row) -> str:
    """Return a row as an `m:oMath` element.

    A sign that a line break leaves without an operand is text: LibreOffice takes it for an error otherwise.
    """
    nodes = list(row)
    for end in (0, -1):
        sign = nodes[end]
        if isinstance(sign, maths.Sign) and (end or sign != maths.MINUS):
            nodes[end] = maths.Prose(f" {sign.text}" if end else f"{sign.text} ")
    return f"<m:oMath>{_row(tuple(nodes))}</m:oMath>"


def _row(row: maths.Row) -> str:
    return "".join(map(_node, row))


def _run(text: str, properties: str = "", font: str = "Cambria Math") -> str:
    fonts = f'<w:rPr><w:rFonts w:ascii="{font}" w:hAnsi="{font}"/></w:rPr>'
    return f'<m:r>{properties}{fonts}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _node(node: maths.Node) -> str:
    match node:
        case maths.Letter(text) | maths.Sign(text):
            return _run(text)
        case maths.Upright(text) if text.replace(",", "").replace(".", "").isdigit() or not text.isascii():
            return _run(text, '<m:rPr><m:sty m:val="p"/></m:rPr>')
        case maths.Upright(text):
            return _run(text, "<m:rPr><m:nor/></m:rPr>")
        case maths.Prose(text):
            return _run(text, "<m:rPr><m:nor/></m:rPr>", "Times New Roman")
        case maths.Fraction(above, below):
            return f"<m:f><m:num>{_row(above)}</m:num><m:den>{_row(below)}</m:den></m:f>"
        case maths.Root(body, 2):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_row(body)}</m:e></m:rad>'
        case maths.Root(body, degree):
            return f"<m:rad><m:deg>{_run(str(degree))}</m:deg><m:e>{_row(body)}</m:e></m:rad>"
        case maths.Script((maths.Script(base, index, False),), power, True):
            scripts = f"<m:sub>{_row(index)}</m:sub><m:sup>{_row(power)}</m:sup>"
            return f"<m:sSubSup><m:e>{_row(base)}</m:e>{scripts}</m:sSubSup>"
        case maths.Script(base, script, raised):
            element, part = ("sSup", "sup") if raised else ("sSub", "sub")
            return f"<m:{element}><m:e>{_row(base)}</m:e><m:{part}>{_row(script)}</m:{part}></m:{element}>"
        case maths.Brackets(body, pair):
            ends = f'<m:dPr><m:begChr m:val="{pair[0]}"/><m:endChr m:val="{pair[1]}"/></m:dPr>'
            return f"<m:d>{ends}<m:e>{_row(body)}</m:e></m:d>"
    raise TypeError(node)
