"""STEP files, judged by their text and by what another reader finds in them."""

import re
import subprocess
import sys

import cadquery as cq
import ezdxf
import pytest
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_Dimension, XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

import mechdraft
from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.drafting.features import Cylinder, Diameter
from mechdraft.exporters.step import ProductLabel, write_step
from mechdraft.parts.housings.rings import spacer
from tests.aids.designs import EXAMPLES, example, modelled
from tests.aids.measuring import cylinders
from tests.aids.step_text import Step


@pytest.fixture(scope="module")
def shaft(tmp_path_factory):
    folder = tmp_path_factory.mktemp("step")
    design = example("point-machine", language="ru", title={"designation": "СП.000"})
    mechdraft.build(design, folder, part="pinion-shaft-3", only=["step", "dxf"])
    return folder / "step/pinion-shaft-3.step"


def test_the_journal_carries_its_deviations_on_its_own_face(shaft):
    step = Step(shaft)
    assert "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING" in step.text
    lower, upper, surfaces = step.sizes()[10, "k6"]
    assert (lower, upper) == (0.001, 0.010)
    assert surfaces and all(re.fullmatch(r"CYLINDRICAL_SURFACE\('',#\d+,5\.\)", each) for each in surfaces)
    assert {reference for key in step.entities for reference in step.inside(key)} <= set(step.entities)


def test_the_keyway_is_measured_between_its_two_walls(shaft):
    lower, upper, surfaces = Step(shaft).sizes()[5, "N9"]
    assert (lower, upper) == (-0.030, 0)
    assert [each.partition("(")[0] for each in surfaces] == ["PLANE", "PLANE"]


def test_a_fit_is_a_class_of_iso_286_and_no_note(shaft):
    step = Step(shaft)
    assert {"LIMITS_AND_FITS('k','shaft','6','')", "LIMITS_AND_FITS('N','hole','9','')"} <= set(step.entities.values())
    assert "dimensional note" not in step.text
    toleranced = [step.inside(key)[1] for key in step.all("PLUS_MINUS_TOLERANCE")]
    assert len(toleranced) == len(set(toleranced))  # the schema's rule UR1


def test_a_datum_reference_has_no_description(shaft):
    step = Step(shaft)
    references = [*step.all("DATUM_REFERENCE_ELEMENT").values(), *step.all("DATUM_REFERENCE_COMPARTMENT").values()]
    assert len(references) == 3 and all(text.split(",")[1] == "$" for text in references)


def test_a_size_that_is_on_no_face_is_left_out(tmp_path):
    size = Diameter(Cylinder((0, 0, 0), (0, 0, 10), 26), view="main", fit="k6")
    assert write_step(spacer("ring", 12, 25, 10), tmp_path / "a.step", lambda _: ProductLabel("", "ring"), [size]) == [
        size
    ]
    assert Step(tmp_path / "a.step").sizes() == {}


def test_run_out_is_to_the_common_axis_of_the_two_journals(shaft):
    step = Step(shaft)
    assert [step.surfaces(key)[0][-3:] for key in step.all("DATUM_FEATURE")] == ["5.)", "5.)"]
    (system,) = step.all("DATUM_SYSTEM")
    elements = step.inside(step.inside(system)[1])[1:]
    escapes = (step.entities[step.inside(element)[1]].split("\\")[2] for element in elements)
    frame_text = "".join(bytes.fromhex(each).decode("utf-16-be") for each in escapes)
    sheet = ezdxf.readfile(shaft.parent.parent / "drawings/pinion-shaft-3.dxf").modelspace()
    assert len(frame_text) == 2 and frame_text in {text.dxf.text for text in sheet.query("TEXT")}
    runouts = step.all("CIRCULAR_RUNOUT_TOLERANCE")
    assert len(runouts) >= 4 and all(step.inside(key)[-1] == system for key in runouts)


def test_name_designation_and_material_keep_their_cyrillic(shaft):
    step = Step(shaft)
    text = re.sub(r"\\X2\\(\w+)\\X0\\", lambda run: bytes.fromhex(run[1]).decode("utf-16-be"), step.text)
    assert re.search(r"PRODUCT\('(СП\.\d+)','\1 Вал-шестерня','Сталь 40Х", text)
    assert "DESCRIPTIVE_REPRESENTATION_ITEM('Сталь 40Х" in text


def test_occts_reader_finds_each_diameter_on_a_face_of_that_size(shaft):
    document, reader = TDocStd_Document(TCollection_ExtendedString("XmlXCAF")), STEPCAFControl_Reader()
    reader.ReadFile(str(shaft))
    assert reader.Transfer(document)
    tool, found = XCAFDoc_DocumentTool.DimTolTool_s(document.Main()), set()
    tool.GetDimensionLabels(labels := TDF_LabelSequence())
    for label in labels:
        size = XCAFDoc_Dimension.Set_s(label).GetObject()
        if size.GetType().name.endswith("Diameter"):
            tool.GetRefShapeLabel_s(label, faces := TDF_LabelSequence(), TDF_LabelSequence())
            shapes = (cq.Shape.cast(XCAFDoc_ShapeTool.GetShape_s(face)) for face in faces)
            found |= {
                (size.GetLowerBound(), size.GetUpperBound(), round(2 * r, 3))
                for shape in shapes
                for r, _, _ in cylinders(shape)
            }
    assert (10.001, 10.01, 10) in found and len(found) >= 3
    assert all(real - 0.2 < least < most < real + 0.2 for least, most, real in found)
    tool.GetGeomToleranceLabels(labels := TDF_LabelSequence())
    assert labels.Length() >= 6


@pytest.mark.slow
def test_every_tolerance_of_a_machine_finds_its_face(tmp_path):
    calculation, product = modelled(example("point-machine"))
    documents = Documents(product, calculation.design)
    for part in (part for part in product.drawn.parts if part.drawing):
        features = documents.drawing_of(part).features
        assert write_step(part, tmp_path / "a.step", lambda _: ProductLabel("", "part"), features) == [], part.id


@pytest.mark.slow
def test_two_processes_write_the_same_bytes(tmp_path, monkeypatch):
    for seed in "12":
        monkeypatch.setenv("PYTHONHASHSEED", seed)
        command = ["build", str(EXAMPLES / "belt-drive.toml"), "-o", str(tmp_path / seed), "--only", "step,dxf,cam"]
        subprocess.run([sys.executable, "-m", "mechdraft", *command], check=True, capture_output=True)
    first, second = (
        {path.name + path.parent.name: path.read_bytes() for path in (tmp_path / seed).glob("*/*")} for seed in "12"
    )
    assert "assembly.stepstep" in first and "assembly.dxfdrawings" in first
    assert [name for name in first if first[name] != second[name]] == []


@pytest.mark.slow
def test_each_sub_assembly_has_a_file_with_its_own_parts(tmp_path):
    results = mechdraft.build(example("point-machine"), tmp_path, only=["step"]).to_dict()
    _, product = modelled(example("point-machine"))
    own = {each.id: each for each in product.posed.assemblies() if each is not product.posed}
    entries = results["assembly"]["sub_assemblies"]
    assert [entry["id"] for entry in entries] == list(own) != []
    assert own.keys().isdisjoint(part["id"] for part in results["parts"])
    for entry in entries:
        step = Step(tmp_path / entry["step"])
        assert len(step.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE")) == len(list(own[entry["id"]].placed()))
