from dataclasses import replace

import pytest

from mechdraft.assemblies.documents.projection_cache import project
from mechdraft.drafting.features import Diameter, Length
from mechdraft.drafting.graphics import Dimension, Text, line
from mechdraft.drafting.sheets.checker import sheet_faults, undimensioned
from mechdraft.drafting.sheets.forms import blank_sheet
from mechdraft.drafting.sheets.layout import SheetContents, lay_out
from mechdraft.drafting.sheets.sheet import Stamp
from mechdraft.language import Locale, phrase
from mechdraft.params.design import Title
from mechdraft.parts.part import STEEL
from mechdraft.parts.turned.part import turned_part
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Z

STAMP = Stamp(Title(), "X.001", "Pin")
PIN = turned_part(Turned(outside=(Land(20, 30), Land(30, 50))), "pin", phrase("part.stop"), "steel-45", STEEL)


def drawn(drawing):
    projections = {view.name: project(PIN, view) for view in drawing.views}
    return lay_out(SheetContents(drawing, projections, STAMP), Locale())


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ([Text("one", 100 + 200j), Text("two", 102 + 201j)], "the text 'one' lies on 'two'"),
        ([Text("one", 100 + 200j), line(90 + 202j, 120 + 202j)], "a line runs through the text 'one'"),
        ([line(10 + 200j, 50 + 200j)], "a line lies outside the frame"),
        ([line(100 + 8j, 101 + 8j)], "a line lies on the title block"),
        ([line(50 + 100j, 90 + 140j, "leader"), line(50 + 140j, 90 + 100j, "leader")], "leaders cross in 1 places"),
    ],
)
def test_it_finds_each_kind_of_collision(content, fault):
    sheet = blank_sheet("A4", STAMP, Locale())
    assert sheet_faults(sheet) == []
    sheet.content = content
    assert len(faults := sheet_faults(sheet)) == 1 and fault in faults[0]


def test_it_finds_a_missing_dimension():
    sheet = drawn(PIN.drawing)
    assert sheet.faults == []
    sheet.content = [
        graphic for graphic in sheet.content if not (isinstance(graphic, Dimension) and graphic.value == 80)
    ]
    assert sheet_faults(sheet, PIN.drawing) == ["the length 80 has no dimension"]


def test_it_finds_a_cylinder_that_nothing_declares():
    kept = tuple(f for f in PIN.drawing.features if not (isinstance(f, Diameter) and f.value == 20))
    assert undimensioned(PIN.outline, replace(PIN.drawing, features=kept)) == [
        "the cylinder of diameter 20 has no dimension"
    ]


def test_it_finds_a_closed_chain_and_a_repeated_diameter():
    closing = Length((0, 15, 30), (0, 15, 80), Z, chain="outside", view="main")
    again = replace(next(f for f in PIN.drawing.features if isinstance(f, Diameter)), fit="h11")
    faults = drawn(replace(PIN.drawing, features=(*PIN.drawing.features, closing, again))).faults
    assert sorted(faults) == ["the diameter 20 is given twice", "the length 80 is given twice: it closes a chain"]
