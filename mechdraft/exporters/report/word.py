"""Prints a `Document` as DOCX."""

import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import docx
from docx.document import Document as File
from docx.enum.section import WD_SECTION
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt

from mechdraft.exporters.report import document as doc
from mechdraft.exporters.report import word_markup as markup
from mechdraft.exporters.report.omml import equation

FONT = "Times New Roman"
_LANGUAGES = {"en": "en-GB", "uk": "uk-UA", "ru": "ru-RU"}
_KEEP = "<w:keepNext/>"
_STYLES = {
    # Type size, then space before and after in points, and the first line's indent in mm.
    "Normal": (doc.TYPE_SIZE, 0, 0, 0),
    "Body Text": (doc.TYPE_SIZE, 0, 5, doc.INDENT),
    "Heading 1": (doc.TYPE_SIZE + 2, 12, 6, doc.INDENT),
    "Heading 2": (doc.TYPE_SIZE, 8, 6, doc.INDENT),
    "Heading 3": (doc.TYPE_SIZE, 8, 6, doc.INDENT),
    "Contents Heading": (doc.TYPE_SIZE + 2, 0, 6, 0),
    "toc 1": (doc.TYPE_SIZE - 1, 0, 0.5, 0),
    "toc 2": (doc.TYPE_SIZE - 1, 0, 0.5, 5),
    "Formula": (doc.TYPE_SIZE, 0, 6, 0),
    "Caption": (doc.TYPE_SIZE, 4, 6, 0),
    "Table Text": (doc.TABLE_TYPE_SIZE, 2, 2, 0),
}


def write_docx(document: doc.Document, pagination: doc.Pagination, path: Path) -> None:
    """Write the report.

    `pagination` gives the page fields the values that they show until the word processor works them out.
    """
    file = docx.Document()
    _describe(file, document)
    _define_styles(file, document.language)
    _append(file, markup.grid(document.cover, pagination.pages))
    file.add_section(WD_SECTION.NEW_PAGE)
    _append(file, "".join(_contents(document, pagination)))
    sections = 0
    for block in document.blocks:
        if isinstance(block, doc.Picture):
            _picture(file, block)
        elif isinstance(block, doc.SectionHeading):
            _append(file, _heading(block, sections))
            sections += 1
        else:
            _append(file, _block(block))
    _lay_out_pages(file, document.stationery, pagination.pages)
    file.save(str(path))


def _describe(file: File, document: doc.Document) -> None:
    about = file.core_properties
    about.title = document.title
    about.author = document.author
    about.comments = ""
    about.language = _LANGUAGES[document.language]
    # Older modes shift a table to the left by its cells' padding, which would take the title block off the frame.
    for mode in file.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")


def _define_styles(file: File, language: str) -> None:
    for name, (size, before, after, indent) in _STYLES.items():
        if name in file.styles:
            style = file.styles[name]
        else:
            style = file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name.startswith("toc"))
            style.base_style = file.styles["Normal"]
        style.element._remove_rPr()
        style.font.name = FONT
        style.font.size = Pt(size)
        style.font.bold = "Heading" in name
        layout = style.paragraph_format
        layout.space_before = Pt(before)
        layout.space_after = Pt(after)
        layout.first_line_indent = Mm(indent)
        layout.line_spacing = 1
        if name.startswith("toc"):
            layout.tab_stops.add_tab_stop(Mm(doc.TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
        if name in ("Contents Heading", "Formula"):
            layout.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for default in file.styles.element.xpath("w:docDefaults//w:lang"):
        default.set(qn("w:val"), _LANGUAGES[language])


def _elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))


def _append(file: File, xml: str) -> None:
    last_section = file.element.body[-1]
    for element in _elements(xml):
        last_section.addprevious(element)


def _contents(document: doc.Document, pagination: doc.Pagination) -> Iterator[str]:
    """Page references, and no TOC field: LibreOffice works the former out on opening, and leaves the latter stale."""
    yield markup.paragraph(markup.run(document.contents_title), "ContentsHeading")
    for index, (section, page) in enumerate(zip(document.sections, pagination.sections, strict=True)):
        if section.level <= 2:
            number = markup.field(f"PAGEREF section{index} \\h", page)
            entry = f"{markup.run(section.text)}<w:r><w:tab/></w:r>{number}"
            link = f'<w:hyperlink w:anchor="section{index}">{entry}</w:hyperlink>'
            yield markup.paragraph(link, f"toc{section.level}")


def _heading(section: doc.SectionHeading, index: int) -> str:
    start, end = f'<w:bookmarkStart w:id="{index}" w:name="section{index}"/>', f'<w:bookmarkEnd w:id="{index}"/>'
    new_page = "" if index else "<w:pageBreakBefore/>"
    return markup.paragraph(start + markup.run(section.text) + end, f"Heading{min(section.level, 3)}", new_page)


def _block(block: doc.Paragraph | doc.Equation | doc.ReportTable) -> str:
    match block:
        case doc.Paragraph():
            properties = (_KEEP if block.leads else "") + ("" if block.indented else '<w:ind w:firstLine="0"/>')
            return markup.paragraph(markup.inlines(block.text), "BodyText", properties)
        case doc.Equation():
            keeps = [_KEEP for _ in block.lines[:-1]] + [_KEEP if block.leads else ""]
            return "".join(
                markup.paragraph(f"<m:oMathPara>{equation(line)}</m:oMathPara>", "Formula", keep)
                for line, keep in zip(block.lines, keeps, strict=True)
            )
        case doc.ReportTable():
            caption = markup.paragraph(markup.run(block.caption), "Caption", _KEEP)
            return caption + markup.table(block) + markup.paragraph("", "Normal", markup.gap(8))


def _picture(file: File, picture: doc.Picture) -> None:
    holder = file.add_paragraph(style="Formula")
    holder.paragraph_format.keep_with_next = True
    holder.add_run().add_picture(io.BytesIO(picture.png), width=Mm(picture.width))
    _append(file, markup.paragraph(markup.run(picture.caption), "Caption", '<w:jc w:val="center"/>'))


def _lay_out_pages(file: File, paper: doc.Stationery, pages: int) -> None:
    """The title page is a section of its own. A footer that is higher than the margin pushes the text up."""
    cover, body = file.sections
    for section in (cover, body):
        section.page_width, section.page_height = Mm(doc.PAGE_WIDTH), Mm(doc.PAGE_HEIGHT)
        section.left_margin = Mm(paper.left)
        section.right_margin = Mm(doc.PAGE_WIDTH - paper.left - doc.TEXT_WIDTH)
        section.top_margin = Mm(paper.top)
        section.bottom_margin = Mm(paper.bottom(paper.footer))
        section.header_distance = Mm(paper.head)
        section.footer_distance = Mm(paper.foot - doc.POINT)
    body.different_first_page_header_footer = True
    frame = markup.paragraph(markup.frame(*paper.frame) if paper.frame else "", "Normal", markup.gap(1))
    _fill(cover.header, frame)
    for header in (body.first_page_header, body.header):
        _fill(header, (markup.grid(paper.header, pages) if paper.header else "") + frame)
    for footer, form in ((body.first_page_footer, paper.first_footer), (body.footer, paper.footer)):
        block = markup.grid(form, pages, paper.footer_left - paper.left)
        _fill(footer, block + markup.paragraph("", "Normal", markup.gap(1)))


def _fill(part: Any, xml: str) -> None:
    part.is_linked_to_previous = False
    part._element[:] = _elements(xml)
