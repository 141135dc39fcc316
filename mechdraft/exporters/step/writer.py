"""Parts and assemblies as STEP files, named and coloured, with repeated parts instanced."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.STEPConstruct import STEPConstruct
from OCP.TCollection import TCollection_ExtendedString, TCollection_HAsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from mechdraft.assemblies.product import Assembly
from mechdraft.drafting.features import Feature
from mechdraft.errors import BuildError
from mechdraft.exporters.step.pmi import Annotations
from mechdraft.exporters.step.text import CONTEXT, Entities, listed, real, step_string
from mechdraft.parts.part import Part


@dataclass(frozen=True)
class Label:
    """What a file says of a part or an assembly."""

    designation: str
    name: str
    material: str = ""

    @property
    def title(self) -> str:
        return f"{self.designation} {self.name}".strip()


Labeller = Callable[[Part | Assembly], Label]
HEADER = "FILE_NAME('{}','2000-01-01T00:00:00',(''),(''),'Open CASCADE','mechdraft','');\n"
"""With no time of writing, so that the same design gives the same bytes."""


STYLE = (
    "FILL_AREA_STYLE_COLOUR('',{})",
    "FILL_AREA_STYLE('',({}))",
    "SURFACE_STYLE_FILL_AREA({})",
    "SURFACE_SIDE_STYLE('',({}))",
    "SURFACE_STYLE_USAGE(.BOTH.,{})",
    "PRESENTATION_STYLE_ASSIGNMENT(({}))",
)


class _Document:
    """OCCT mangles text, so it gets a token for each name, and the names go into the written file."""

    def __init__(self, labeller: Labeller) -> None:
        self.document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
        self.shapes = XCAFDoc_DocumentTool.ShapeTool_s(self.document.Main())
        self.labeller = labeller
        self.names: list[Label] = []
        self._labels: dict[Part | Assembly, TDF_Label] = {}

    def _name(self, label: TDF_Label, name: Label) -> None:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(f"@name{len(self.names)}@"))
        self.names.append(name)

    def add(self, item: Part | Assembly) -> TDF_Label:
        if item not in self._labels:
            if isinstance(item, Part):
                label = self.shapes.AddShape(item.solid.wrapped, False)
            else:
                label = self.shapes.NewShape()
                for child in item.children:
                    member, location = (
                        (child, cq.Location()) if isinstance(child, Assembly) else (child.part, child.location)
                    )
                    self._name(
                        self.shapes.AddComponent(label, self.add(member), location.wrapped), self.labeller(member)
                    )
            self._name(label, self.labeller(item))
            self._labels[item] = label
        return self._labels[item]


def write_step(
    item: Part | Assembly, path: Path, labeller: Labeller, features: Sequence[Feature] = ()
) -> list[Feature]:
    """Returns the toleranced ones of a part's `features` that have no face to go on."""
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    STEPCAFControl_Controller.Init_s()
    Interface_Static.SetCVal_s("write.step.schema", "AP242DIS")
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
    document = _Document(labeller)
    document.add(item)
    document.shapes.UpdateAssemblies()
    writer = STEPCAFControl_Writer()
    if not writer.Transfer(document.document):
        raise BuildError(f"{path.name} could not be written")
    entities, finder, missed = Entities(), writer.ChangeWriter().WS().TransferWriter().FinderProcess(), []

    tokens: dict[str, str] = {}

    def reference(shape: cq.Shape) -> str:
        entity = STEPConstruct.FindEntity_s(finder, shape.wrapped, TopLoc_Location())
        if not (name := entity.Name().ToCString()):  # a face that stands in several places may be found as one entity
            name, tokens[name] = entities.mark()
            entity.SetName(TCollection_HAsciiString(name))
        return tokens[name]

    _paint(entities, [item] if isinstance(item, Part) else item.parts, reference)
    if isinstance(item, Part):
        notes = Annotations(entities, reference)
        notes.material(labeller(item).material, item.material.density)
        missed = notes.features(item.solid, features)
    if writer.Write(str(path)) != IFSelect_RetDone:
        raise BuildError(f"{path.name} could not be written; the disk may be full")
    text = entities.added_to(_steady(path.read_text(encoding="ascii"), path.name))
    path.write_text(_named(text, document.names), encoding="ascii", newline="\n")
    return missed


def _paint(add: Entities, parts: Sequence[Part], reference: Callable[[cq.Shape], str]) -> None:
    """OCCT would write the colours in another order each time."""
    styles = {}
    for colour in dict.fromkeys(part.colour for part in parts):
        inner = add(f"COLOUR_RGB('',{listed(map(real, colour))})")
        for wrapper in STYLE:
            inner = add(wrapper.format(inner))
        styles[colour] = inner
    solids = ((styles[part.colour], reference(solid)) for part in parts for solid in part.solid.Solids())
    items = ",\n  ".join(add(f"STYLED_ITEM('color',({style}),{solid})") for style, solid in solids)
    add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({items}),{add.first(CONTEXT)})")


def _steady(text: str, file: str) -> str:
    """Without the time, and without what OCCT counts from one file to the next."""
    uses, inner = count(1), count(1)
    text = re.sub(r"FILE_NAME\(.*?\);\n", HEADER.format(file), text, count=1, flags=re.DOTALL)
    text = re.sub(
        r"NEXT_ASSEMBLY_USAGE_OCCURRENCE\([^;]*;",
        lambda found: re.sub(r"'\d+'", f"'{next(uses)}'", re.sub(r"\s", "", found[0]), count=1),
        text,
    )
    return re.sub(
        r"PRODUCT\(\s*'Open CASCADE[^;]*;",
        lambda found: re.sub(r"'OpenCASCADE[^']*'", f"'solid {next(inner)}'", re.sub(r"\s", "", found[0])),
        text,
    )


def _named(text: str, labels: Sequence[Label]) -> str:
    """With the names in place of their tokens. A product has its designation, its title and its material."""

    def written(found: re.Match[str]) -> str:
        label = labels[int(found[1] or found[2])]
        words = (label.designation or label.name, label.title, label.material) if found[1] else (label.title,)
        return "PRODUCT(" * bool(found[1]) + ",".join(f"'{step_string(each)}'" for each in words)

    return re.sub(r"PRODUCT\(\s*'@name(\d+)@',\s*'@name\d+@',\s*''|'@name(\d+)@'", written, text)
