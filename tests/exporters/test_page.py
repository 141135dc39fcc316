"""The page `index.html`: its scene, its wording, its links and its sheets as SVG."""

import base64
import json
import math
import pickle
import re
import subprocess
import sys
import zlib
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import cadquery as cq
import numpy as np
import pytest
import shapely

from mechdraft.assemblies.product import Assembly, Placed
from mechdraft.drafting.graphics import Arc, Hatch, Stroke, Text
from mechdraft.drafting.sheets.sheet import Sheet, Stamp
from mechdraft.errors import BuildError
from mechdraft.exporters.page import scene_of, viewer_scripts, write_page
from mechdraft.exporters.svg import svg_of
from mechdraft.language import LANGUAGES, Locale, catalogue, phrase
from mechdraft.params.design import Design, Title
from mechdraft.parts.part import STEEL, Part
from mechdraft.parts.surface import surface_of
from mechdraft.record.entries import Check
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from mechdraft.record.results import Calculation
from mechdraft.standards.materials import material

AWKWARD = "</script><script>alert(1)</script> \"a\" 'b' &amp; <!-- {c}"
FILES = ["bom.csv", "drawings/list.pdf", "drawings/list.dxf", "drawings/list-2.dxf", "step/list.step", "a #1.txt"]
SVG = "{http://www.w3.org/2000/svg}"


def part(id, shape, **fields):
    return Part(id, phrase("part.bush"), material("steel-45"), STEEL, shape.val, **fields)


BLOCK = part("block", cq.Workplane().box(10, 20, 30))
LID = part("lid", cq.Workplane().cylinder(4, 25), enclosure=True)


def scene(*children, namer=lambda part: part.id):
    return scene_of(Assembly("unit", phrase("part.bush"), list(children)), namer, 0.15, Locale())


def sheet(*content, name="Bush", number=1, faults=()):
    return Sheet("A4", Stamp(Title(), "X.001", name, number=number, count=2), [], list(content), [], faults=[*faults])


def check(name, value, relation, limit):
    return Check(name, phrase("part.bush"), variable("a", value, "MPa"), relation, variable("b", limit, "MPa"))


class Parsed(HTMLParser):
    """A page as a tree, read as a browser reads it."""

    def __init__(self, text):
        super().__init__()
        self.builder = ElementTree.TreeBuilder()
        self.feed(text.strip())
        self.root = self.builder.close()

    def handle_starttag(self, tag, attrs):
        self.builder.start(tag, dict(attrs))
        if tag in ("meta", "img", "input"):
            self.builder.end(tag)

    def handle_endtag(self, tag):
        self.builder.end(tag)

    def handle_data(self, data):
        self.builder.data(data)


@pytest.fixture
def page(tmp_path):
    def write(checks=(), language="en", name="Bush", warnings=(), faults=()):
        design = Design(kind="point-machine", language=language, title=Title(designation=name, author=name))
        calculation = Calculation(design, Record(entries=[*checks], warnings=[*warnings]), None)
        results = {"assembly": None, "parts": [{"mass": 1.5, "quantity": 1}], "files": [*FILES, "index.html"]}
        sheets = {"list": sheet(Text(name, 0j), name=name, faults=faults), "list-2": sheet(number=2)}
        model = scene(Placed(BLOCK), Placed(LID), namer=lambda part: f"{name} {part.id}")
        write_page(tmp_path / "index.html", calculation, results, sheets, model)
        return Parsed((tmp_path / "index.html").read_text(encoding="utf-8")).root

    return write


def text(element):
    return "".join(element.itertext())


def unpacked(root, name):
    return zlib.decompress(base64.b64decode(root.find(f".//*[@id='data-{name}']").text)).decode()


def data(root, name):
    return json.loads(unpacked(root, name))


def test_a_repeated_part_is_stored_once_with_its_places():
    turned = cq.Location((100, 0, 0), (0, 0, 1), 90)
    once, twice = scene(Placed(BLOCK)), pickle.loads(pickle.dumps(scene(Placed(BLOCK), Placed(BLOCK, turned))))
    (body,) = twice.bodies
    assert twice.meshes == once.meshes
    assert np.reshape(body.matrices[1], (4, 4)).T.dot((1, 0, 0, 1)) == pytest.approx((100, 1, 0, 1))


def test_the_packed_mesh_is_the_true_solid():
    bored = part("bored", cq.Workplane().box(10, 20, 30), finish=lambda s: s.cut(cq.Workplane().box(4, 5, 40).val()))
    packed = scene(Placed(bored))
    (body,), stream = packed.bodies, zlib.decompress(packed.meshes)
    points = np.frombuffer(stream, "<u2", 3 * body.vertices).reshape(-1, 3) / 65535 * body.size + body.low
    indices = np.frombuffer(stream, "<i4", offset=10 * body.vertices).cumsum()
    volume = np.linalg.det(points[indices[: 3 * body.triangles].reshape(-1, 3)]).sum() / 6
    assert volume == pytest.approx((10 * 20 - 4 * 5) * 30, rel=1e-4)
    assert len(indices) - 3 * body.triangles == 2 * body.edges == 2 * 24


def test_a_cylinder_has_lines_on_its_rims_alone_and_radial_normals():
    surface = surface_of(LID)
    ends = surface.vertices[surface.edges]
    assert np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1).sum() == pytest.approx(2 * math.tau * 25, rel=0.01)
    assert ends[:, 0, 2] == pytest.approx(ends[:, 1, 2])
    side = abs(surface.normals[:, 2]) < 0.5
    assert surface.normals[side, :2] == pytest.approx(surface.vertices[side, :2] / 25, abs=0.01)


def test_an_enclosure_starts_hidden_unless_it_is_all_there_is(page):
    rows = page().find(".//*[@id='parts']")
    assert {text(row): "checked" in row[0].attrib for row in rows} == {"Bush lid": False, "Bush block": True}
    assert not scene(Placed(LID)).bodies[0].hidden


def test_failing_checks_come_first_with_their_margins(page):
    checks = [check("a", 40, "<=", 50), check("b", 30, ">=", 20), check("c", 60, "<=", 50), check("d", 1, ">=", 0)]
    root = page(checks)
    assert [[text(cell) for cell in row][1:] for row in root.find(".//tbody")] == [
        ["60", "≤ 50", "MPa", "−20 %", "NOT MET"],
        ["40", "≤ 50", "MPa", "20 %", "met"],
        ["30", "≥ 20", "MPa", "50 %", "met"],
        ["1", "≥ 0", "MPa", "–", "met"],
    ]
    assert "1 of 4" in text(root.find(".//*[@class='verdict failed']"))
    assert page(checks[:2]).find(".//*[@class='verdict failed']") is None


def test_a_narrow_failure_does_not_look_like_its_limit(page):
    row = page([check("a", 50.0002, "<=", 50)]).find(".//tbody/tr")
    assert text(row[1]) == "50.0002"
    assert text(row[4]) == "−0.0004 %"


def test_warnings_and_faults_are_shown(page):
    root = page(language="uk", warnings=[phrase("part.spacer")], faults=["two texts overlap"])
    lines = [text(line) for line in root.findall(".//main/details//li")]
    assert lines == [catalogue()["part.spacer"]["uk"], "X.001 Bush: two texts overlap"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_page_is_in_the_language_of_the_design(page, language):
    root = page([check("a", 1, "<=", 2)], language)
    assert root.get("lang") == language
    assert text(root.find(".//h1")) == catalogue()["kind.point-machine"][language]
    assert text(root.find(".//tbody/tr")[3]) == catalogue()["unit.MPa"][language]
    assert all(entry[language] for key, entry in catalogue().items() if key.startswith("page."))


def test_links_lead_to_the_files_of_the_build_and_nowhere_else(page):
    root = page()
    links = {link.get("href") for link in root.iter("a") if not link.get("href").startswith("#")}
    assert links == {*FILES[:-1], "a%20%231.txt"}
    assert not root.findall(".//*[@src]")
    assert not re.search(r"https?:|@import|url\(", text(root))
    second = [link.get("href") for link in root.findall(".//figure")[1].iter("a")]
    assert second == ["drawings/list.pdf", "drawings/list-2.dxf", "step/list.step"]


def test_text_of_the_user_stays_text(page):
    plain, awkward = page(faults=["fault"]), page(name=AWKWARD, faults=[AWKWARD])
    assert [(e.tag, e.keys()) for e in awkward.iter()] == [(e.tag, e.keys()) for e in plain.iter()]
    assert text(awkward.find(".//title")).startswith(AWKWARD)
    assert awkward.find(".//figure//img").get("alt").endswith(AWKWARD)
    assert data(awkward, "bodies")[0]["name"] == f"{AWKWARD} lid"
    assert ElementTree.fromstring(data(awkward, "drawings")[0]).find(f".//{SVG}text").text == AWKWARD


def test_nicegui_ships_three_js_as_one_module_where_it_is_expected():
    """If a new NiceGUI fails this, mend `viewer_scripts.py` before allowing that version."""
    source = viewer_scripts.three_js_source().decode()
    exported = {entry.split()[-1] for entry in re.findall(r"\bexport\s*\{([^}]*)\}", source)[-1].split(",") if entry}
    assert {"THREE", "OrbitControls"} <= exported
    assert not re.search(r"""\bimport\s*[("'{*]|\}\s*from\s*["']""", source)


def test_three_js_is_found_without_importing_nicegui():
    code = f"import sys, {viewer_scripts.__name__} as v; v.three_js_source(); sys.exit('nicegui' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], timeout=120).returncode == 0


def test_a_missing_three_js_is_refused_plainly(page, monkeypatch):
    monkeypatch.setattr(viewer_scripts, "THREE_JS_IN_NICEGUI", "moved/index.js")
    with pytest.raises(BuildError, match=r"three\.js from NiceGUI, which has no moved/index\.js; install"):
        page()
    monkeypatch.setattr(viewer_scripts, "find_spec", lambda name: None)
    with pytest.raises(BuildError, match="NiceGUI, which is not installed"):
        page()


def test_the_page_carries_three_js_with_its_licence_and_no_local_path(page, tmp_path):
    root = page()
    assert unpacked(root, "three").encode() == viewer_scripts.three_js_source()
    assert re.search(r"Copyright .* Three\.js Authors\s.*MIT", text(root.find(".//*[@id='three-licence']")))
    everything = text(root) + unpacked(root, "three") + unpacked(root, "viewer")
    for path in (tmp_path, Path(viewer_scripts.__file__).parent, "site-packages"):
        assert str(path) not in everything


def drawn(*content):
    """A sheet's SVG, and a function that gives the numbers of an attribute in millimetres."""
    root = ElementTree.fromstring(svg_of(sheet(*content)))
    scale = 210 / float(root.get("viewBox").split()[2])
    return root, lambda words: [float(number) * scale for number in re.findall(r"-?[\d.]+", words)]


def test_svg_is_of_true_size_with_y_upwards():
    root, millimetres = drawn(Stroke((10 + 20j, 30 + 297j), "outline"))
    line = root.find(f".//{SVG}path")
    assert (root.get("width"), root.get("height")) == ("210mm", "297mm")
    assert millimetres(root.get("viewBox")) == pytest.approx([0, -297, 210, 297])
    assert millimetres(line.get("d")) == pytest.approx([10, -20, 30, -297])
    assert millimetres(line.get("stroke-width")) == pytest.approx([0.6])


def test_svg_arcs_run_anticlockwise():
    root, millimetres = drawn(Arc(50 + 50j, 10, 0, 90))
    assert millimetres(root.find(f".//{SVG}path").get("d")) == pytest.approx([60, -50, 10, 10, 0, 0, 0, 50, -60])


def test_svg_text_fills_its_room_whatever_it_holds():
    label = Text("Ø15\x01k6", 100 + 40j, align=0.5, squeeze=0.7)
    root, millimetres = drawn(label)
    element = root.find(f".//{SVG}text")
    assert millimetres(element.get("textLength")) == pytest.approx([label.width], abs=0.01)
    assert millimetres(element.get("transform"))[:2] == pytest.approx([100 - label.width / 2, -40], abs=0.01)


def test_svg_hatching_leaves_holes_clear():
    root, _ = drawn(Hatch(shapely.box(0, 0, 30, 30) - shapely.box(10, 10, 20, 20), crossed=True))
    outline = root.find(f".//{SVG}clipPath/{SVG}path")
    assert outline.get("clip-rule") == "evenodd" and outline.get("d").count("M") == 2
    assert len(root.find(f".//{SVG}g[@clip-path]")) == 2
