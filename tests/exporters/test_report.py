"""The report: its notation, its wording of a record, and the two files."""

import re
import subprocess
import sys
import zipfile
from itertools import combinations

import docx
import pytest
from pypdf import PdfReader

from mechdraft.exporters.report import notation as maths
from mechdraft.exporters.report import write_report
from mechdraft.exporters.report.compose import compose
from mechdraft.exporters.report.document import POINT, Alert, Equation, Paragraph, ReportTable
from mechdraft.exporters.report.figures.shaft import draw_shaft
from mechdraft.exporters.report.lettering import fit, text_width
from mechdraft.exporters.report.linebreak import break_lines
from mechdraft.kinds import calculate, read_design
from mechdraft.language import LANGUAGES, Locale, catalogue, phrase
from mechdraft.record.entries import Check, ShaftFigure, Step
from mechdraft.record.formula import cbrt, least, sin, sqrt, tan, total, variable
from mechdraft.record.record import Record
from mechdraft.record.results import Calculation
from tests.aids.designs import calculated, example

ESKD, ISO = maths.Notation(Locale("uk", "eskd")), maths.Notation(Locale("en", "iso"))
AWKWARD = '="a" #x $y$ \\n <script> &amp; *b* {c} //'


def design(**fields):
    return read_design({"kind": "point-machine", "variant": "74", **fields})


def written(item):
    """Notation or text on one line."""
    match item:
        case str():
            return item.replace("\u00a0", " ").replace("\u2009", " ")
        case tuple():
            return "".join(map(written, item))
        case maths.Fraction(above, below):
            return f"{{{written(above)}}}/{{{written(below)}}}"
        case maths.Root(body, degree):
            return f"root{degree}{{{written(body)}}}"
        case maths.Script(base, script, raised):
            return f"{written(base)}{'^' if raised else '_'}{written(script)}"
        case maths.Brackets(body, pair):
            return pair[0] + written(body) + pair[1]
        case Equation(lines):
            return written(lines)
    return written(item.text)


def report_of(record, **fields):
    return Calculation(design(**fields), record, None)


def lines_of(calculation):
    return [written(block) for block in compose(calculation).blocks if isinstance(block, Paragraph | Equation)]


def pdf_pages(path):
    return ["".join(page.extract_text().split()) for page in PdfReader(path).pages]


def docx_part(path, pattern):
    with zipfile.ZipFile(path) as archive:
        return "".join(archive.read(name).decode() for name in archive.namelist() if re.fullmatch(pattern, name))


@pytest.fixture(scope="module")
def machine():
    return calculate(design(language="uk", title={"designation": "КРПМ.740000.000"}))


@pytest.fixture(scope="module")
def files(machine, tmp_path_factory):
    return write_report(machine, tmp_path_factory.mktemp("report"))


@pytest.fixture(scope="module")
def pages(files):
    return pdf_pages(files[1])


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0, "0"),
        (2 / 3, "0,6667"),
        (104.25, "104,25"),
        (-1.5, "−1,5"),
        (23_456_789, "2,346⋅10^7"),
        (999_999.9, "10^6"),
        (0.00025, "2,5⋅10^−4"),
    ],
)
def test_numbers(value, text):
    assert written(ESKD.number(value)) == text


A, B, ANGLE = variable("a", 1.5), variable("b_2", -2), variable("α", 30, "deg")


@pytest.mark.parametrize(
    ("notation", "formula", "text"),
    [
        (ESKD, A * B, "y=a⋅b_2=1,5⋅(−2)=−3"),
        (ESKD, sqrt(A**2 + B**2), "y=root2{a^2+b_2^2}=root2{1,5^2+(−2)^2}=2,5"),
        (ESKD, cbrt(12 / A), "y=root3{{12}/{a}}=root3{{12}/{1,5}}=2"),
        (ESKD, (3 / A) ** 2, "y=({3}/{a})^2=({3}/{1,5})^2=4"),
        (ESKD, 4 - (A - 1), "y=4−(a−1)=4−(1,5−1)=3,5"),
        (ESKD, sin(ANGLE) ** 2, "y=sin^2 α=sin^2 30°=0,25"),
        (ESKD, tan(ANGLE), "y=tg α=tg 30°=0,5774"),
        (ISO, tan(ANGLE), "y=tan α=tan 30°=0.5774"),
        (ESKD, least(A, 2.5), "y=min(a; 2,5)=min(1,5; 2,5)=1,5"),
        (ESKD, variable("N", 2e6) ** 2, "y=N^2=(2⋅10^6)^2=4⋅10^12"),
        (ESKD, A, "y=a=1,5"),
        (ESKD, -A, "y=−a=−1,5"),
    ],
)
def test_formulas(notation, formula, text):
    assert written(notation.chain(variable("y", formula.value), formula)) == text


def test_a_broken_formula_repeats_the_sign():
    row = ISO.chain(variable("y", 0), total(variable(f"x_{n}", 1000 + n) for n in range(20)))
    lines = break_lines(row)
    assert len(lines) > 2
    assert [line[-1] for line in lines[:-1]] == [line[0] for line in lines[1:]]
    assert lines[0] + tuple(node for line in lines[1:] for node in line[1:]) == row


def test_a_very_long_formula_stays_inside_the_frame(tmp_path):
    record = Record()
    terms = total(variable(f"x_{n}", 7777 + n) ** 2 for n in range(30))
    record.scope("shaft").let("length", "l", sqrt(terms / 3) / 2, "mm")
    _, pdf = write_report(report_of(record), tmp_path)
    starts = []

    def visit(operator, _, matrix, text_matrix):
        if operator in (b"Tj", b"TJ"):
            starts.append((matrix[4] + text_matrix[4]) * POINT)

    PdfReader(pdf).pages[2].extract_text(visitor_operand_after=visit)
    assert len(starts) > 60
    assert min(starts) >= 20 and max(starts) < 202


def test_a_symbol_is_explained_once_and_only_if_no_step_defines_it():
    record = Record()
    s = record.scope("shaft")
    arm = s.take("span", "l_AB", 50, "mm")
    for _ in range(2):
        s.let(
            "length", "l", arm * variable("K_s", 1.2) + variable("l_CD", 7, "mm") + variable("q_9", 1), "mm", "GOST 1"
        )
    text = " ".join(lines_of(report_of(record, language="ru")))
    assert text.count("K_s=1,2 — коэффициент безопасности") == 1
    assert text.count("расстояние между сечениями") == text.count("сечениями C и D") == 1
    assert "(ГОСТ 1)" in text


def test_a_failing_check_is_marked_everywhere(tmp_path):
    record = Record()
    record.scope("shaft", "II").check("equivalent_stress", variable("σ", 50.0012345, "MPa"), "<=", 50)
    calculation = report_of(record, standard="iso")
    table = next(block for block in compose(calculation).blocks if isinstance(block, ReportTable))
    assert table.rows[0][-1] == (Alert("NOT MET"),)
    assert "Static strength of shaft II: σ=50.001 MPa>50. THE CONDITION IS NOT MET." in lines_of(calculation)
    word, pdf = write_report(calculation, tmp_path)
    pages = pdf_pages(pdf)
    assert "FAILS" in pages[0] and "designfails" in pages[-1]
    assert "MD.000" in pages[0]
    assert "FAILS" in docx_part(word, "word/document.xml")


@pytest.mark.parametrize("standard", ["eskd", "iso"])
def test_title_fields_stay_literal(standard, tmp_path):
    title = dict.fromkeys(("designation", "author", "checker", "organisation"), AWKWARD)
    word, pdf = write_report(report_of(Record(), standard=standard, title=title), tmp_path)
    assert pdf_pages(pdf)[0].count(AWKWARD.replace(" ", "")) == 4
    cover = "".join(docx.Document(word).tables[0]._tbl.xpath(".//w:t/text()"))
    assert cover.replace(" ", "").count(AWKWARD.replace(" ", "")) == 4


@pytest.mark.parametrize("text", ["Ш" * 120, "long words " * 10, "Short"])
def test_text_fits_its_cell(text):
    lettering = fit(text, 22, 4.5, 9)
    assert max(text_width(line, lettering.size) for line in lettering.lines) <= 22
    assert len(lettering.lines) * lettering.size * POINT <= 4.5
    assert "".join(lettering.lines).replace(" ", "") == text.replace(" ", "")


def test_a_digit_is_half_an_em_wide_as_in_times():
    assert text_width("0", 72) == pytest.approx(12.7, rel=0.01)


def test_labels_of_crowded_loads_keep_apart(machine):
    forces = (("R_Av", 10, -1500), ("F_t1", 18, 1000), ("F_t2", 26, 1000), ("R_Bv", 190, -500))
    moments = ((10, 0), (18, 12), (26, 16), (190, 0))
    crowded = ShaftFigure(
        phrase("figure.shaft", n="I"),
        ((200, 20),),
        (("A", 10), ("B", 190)),
        (("C", 18), ("D", 26)),
        {"vertical": forces, "horizontal": ()},
        {"vertical": moments, "horizontal": ()},
        (18, 26, 40),
    )
    for figure in (crowded, *(entry for entry in machine.record.entries if isinstance(entry, ShaftFigure))):
        boxes = draw_shaft(figure, Locale("uk")).boxes
        assert len(boxes) > 15
        assert not any(first.count_overlaps([second]) for first, second in combinations(boxes, 2))


def test_every_page_after_the_title_has_its_form(files, pages):
    assert [path.name for path in files] == ["report.docx", "report.pdf"]
    assert "Аркушів" in pages[1] and "FAILS" not in pages[0]
    for number, page in enumerate(pages[2:], 3):
        assert "КРПМ.740000.000ПЗ" in page and re.search(rf"Арк\.\D*{number}", page)
    footers = docx_part(files[0], r"word/footer\d+\.xml")
    assert footers.count("КРПМ.740000.000 ПЗ") == footers.count(" PAGE ") == 2


def test_the_docx_has_native_equations_and_filled_contents(machine, files, pages):
    word = files[0]
    xml = docx_part(word, "word/document.xml")
    steps = [entry for entry in machine.record.entries if isinstance(entry, Step) and entry.origin != "given"]
    assert xml.count("<m:oMath>") >= len(steps) + len(machine.record.checks)
    assert "updateFields" not in docx_part(word, "word/settings.xml")
    file = docx.Document(word)
    assert len(file.inline_shapes) == 4
    headings = [p.text for p in file.paragraphs if p.style.name.startswith("Heading")]
    entries = [p.text.split("\t") for p in file.paragraphs if p.style.name.startswith("toc")]
    assert headings[0] == "1 Вихідні дані"
    assert [title for title, _ in entries] == headings
    assert all(title.replace(" ", "") in pages[int(page) - 1] for title, page in entries)


def test_the_point_machine_leaves_no_symbol_or_unit_unexplained(machine):
    text, defined, missing = " ".join(lines_of(machine)), set(), set()
    for entry in machine.record.entries:
        formulas = [entry.value, entry.limit] if isinstance(entry, Check) else []
        if isinstance(entry, Step) and entry.reported:
            defined.add(entry.result.symbol)
            formulas = [entry.formula] if entry.formula else []
            assert not entry.result.unit or f"unit.{entry.result.unit}" in catalogue()
        for term in (term for formula in formulas for term in formula.variables() if term.symbol not in defined):
            if not re.search(rf"(де|;) {re.escape(term.symbol)}(=[^=]*)? — ", text):
                missing.add(term.symbol)
    assert not missing


def test_the_phrases_have_every_language_with_the_same_fields():
    for key, texts in catalogue().items():
        if key.startswith(("report.", "unit.", "symbol.")):
            assert set(texts) == set(LANGUAGES), key
            assert len({frozenset(re.findall(r"{\w+}", text)) for text in texts.values()}) == 1, key


def test_no_cad_library_is_imported():
    code = "import sys, mechdraft.exporters.report; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"cadquery", "OCP", "ezdxf", "matplotlib.pyplot"} & set(modules)


@pytest.mark.parametrize("name", ["gear", "gear-pair", "rack", "shaft"])
def test_an_elements_report_is_written(name, tmp_path):
    write_report(calculated(example(name, language="uk")), tmp_path)
    assert {path.name for path in tmp_path.iterdir()} == {"report.docx", "report.pdf"}
