"""One whole build, judged by its files."""

import csv
import html
import json
import re
from collections import Counter

import cadquery as cq
import ezdxf
import pytest
from pypdf import PdfReader

import mechdraft
from mechdraft.drafting.sheets.sheet import PAPERS
from tests.aids.designs import example

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("проєкт з пробілами")
    mechdraft.build(example("point-machine-variant", variant="03"), folder)
    return folder, json.loads((folder / "results.json").read_text(encoding="utf-8"))


def texts(path):
    return [entity.plain_text() for entity in ezdxf.readfile(path).modelspace().query("TEXT")]


def test_the_results_list_exactly_the_files(built):
    folder, results = built
    written = {path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file()}
    assert set(results["files"]) == written >= {"index.html", "bom.csv", "report.docx", "report.pdf", "drawings.pdf"}
    assert all({part["step"], part["drawing"]} <= written for part in results["parts"] if part["made"])


def test_no_sheet_has_a_fault_and_each_is_its_true_size_in_the_set(built):
    folder, results = built
    assert [sheet for sheet in results["sheets"] if sheet["faults"]] == []
    sizes = [
        tuple(round(float(side) * 25.4 / 72) for side in page.mediabox[2:])
        for page in PdfReader(folder / "drawings.pdf").pages
    ]
    assert sizes == [PAPERS[sheet["paper"]] for sheet in results["sheets"]]
    assert {sheet["id"]: sheet["paper"] for sheet in results["sheets"]}["kinematic-diagram"] == "A2"


def test_the_assembly_is_named_coloured_and_instanced(built):
    folder, results = built
    text = (folder / "step/assembly.step").read_text(encoding="ascii")
    solids = cq.importers.importStep(str(folder / "step/assembly.step")).val().Solids()
    assert len(solids) >= sum(part["quantity"] for part in results["parts"]) > 1.5 * len(results["parts"])
    assert len(re.findall(r"= PRODUCT\(", text)) == len(results["parts"]) + 3  # two assemblies and the motor's shaft
    assert len(set(re.findall(r"COLOUR_RGB\(([^)]*)\)", text))) >= 8
    assert "Шибер".encode("utf-16-be").hex().upper() in text


@pytest.mark.parametrize(("assembly", "code"), [("assembly", "КРПМ.740000.000"), ("reducer", "КРПМ.740000.100")])
def test_balloons_specification_and_parts_list_agree(built, assembly, code):
    folder, _ = built
    with (folder / "bom.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [row for row in csv.reader(file) if row[0] == code]
    positions = [str(number) for number in range(1, len(rows) + 1)]
    assert [row[1] for row in rows] == positions
    space = ezdxf.readfile(folder / f"drawings/{assembly}.dxf").modelspace()
    large = [text.dxf for text in space.query("TEXT") if text.dxf.height == 5]
    title_block = max(text.insert.x for text in large) - 185
    balloons = {text.text for text in large if text.insert.y > 60 or text.insert.x < title_block}  # a washer may recur
    assert sorted(filter(str.isdigit, balloons), key=int) == positions
    listed = [text for path in sorted(folder.glob(f"drawings/{assembly}-specification*.dxf")) for text in texts(path)]
    for _, position, _, designation, *_ in rows:
        assert not designation or listed[listed.index(designation) - 1] == position


def test_the_order_of_assembly_fits_each_item_of_the_parts_list_once_and_is_on_the_page(built):
    folder, results = built
    order, page = results["assembly"]["order"], (folder / "index.html").read_text(encoding="utf-8")
    with (folder / "bom.csv").open(encoding="utf-8-sig", newline="") as file:
        _, *rows = csv.reader(file)
    fitted = Counter()
    for step in order:
        assert html.escape(step["text"]) in page
        for item in step["items"]:
            fitted[step["title"].split()[0], item["position"]] += item["quantity"]
    assert fitted == {(row[0], int(row[1])): int(row[5]) for row in rows}


def test_dimensions_are_real_entities_that_measure_what_they_say(built):
    document = ezdxf.readfile(built[0] / "drawings/pinion-shaft-3.dxf")
    assert not document.audit().has_errors and document.header["$INSUNITS"] == 4
    labels = []
    for dimension in document.modelspace().query("DIMENSION"):
        labels.append(
            "".join(entity.plain_text() for entity in dimension.virtual_entities() if entity.dxftype() == "TEXT")
        )
        if dimension.dimtype != 2:
            printed = float(re.search(r"\d+(,\d+)?", labels[-1])[0].replace(",", "."))
            assert dimension.get_measurement() * dimension.override()["dimlfac"] == pytest.approx(printed, abs=0.006)
    assert labels.count("Ø6k6(+0,009+0,001)") == 2


@pytest.mark.slow
@pytest.mark.parametrize(("pins", "fails"), [({}, False), ({"mesh.nominal_centre_distance": 90}, True)])
def test_every_file_of_a_design_that_fails_says_so(tmp_path, pins, fails):
    results = mechdraft.build(example("gear-pair", pin=pins), tmp_path, only=["step", "dxf", "report"])
    assert results.passed != fails
    sheets = [ezdxf.readfile(path).modelspace().query("TEXT MTEXT") for path in (tmp_path / "drawings").glob("*.dxf")]
    texts = [" ".join(entity.plain_text() for entity in sheet) for sheet in sheets]
    texts += [path.read_text().partition("ENDSEC")[0] for path in (tmp_path / "step").glob("*.step")]
    texts.append(" ".join(PdfReader(tmp_path / "report.pdf").pages[0].extract_text().split()))
    assert len(texts) == 8
    assert ["FAILS ITS CHECKS" in text for text in texts] == [fails for _ in texts]
