"""A part's solid as STEP entities, translated once for its own file and for every assembly."""

import re
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import cadquery as cq
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPConstruct import STEPConstruct
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Controller, STEPControl_Writer
from OCP.TCollection import TCollection_HAsciiString
from OCP.TopLoc import TopLoc_Location

from mechdraft.drafting.views import topology
from mechdraft.errors import BuildError
from mechdraft.language.messages import message
from mechdraft.parts.part import Part

MOST_FACES = 200
"""Of a solid whose edges, too, can be referred to."""
_KEYS = {
    "definition": r"PRODUCT_DEFINITION\(",
    "shape": r"PRODUCT_DEFINITION_SHAPE\(",
    "representation": r"(?:ADVANCED_BREP_)?SHAPE_REPRESENTATION\(",
    "origin": r"AXIS2_PLACEMENT_3D\(",
    "context": r"\( GEOMETRIC_REPRESENTATION_CONTEXT\(3\)",
    "unit": r"\( LENGTH_UNIT\(",
}
PRODUCT = "@product@"
"""Stands in the text for the product's three names."""


@dataclass(frozen=True)
class TranslatedSolid:
    """Holds a solid's STEP entities.

    `text` has entities 1 to `count`. `keys` are the numbers of those that others refer to, and `members` those of the
    solid's `members_of`, or 0 where OCCT has made none.
    """

    text: str
    count: int
    keys: dict[str, int]
    members: list[int]


def members_of(solid: cq.Shape) -> list[cq.Shape]:
    """List the solids, faces and edges that other entities may refer to."""
    faces = topology.faces(solid)
    return [*topology.solids(solid), *faces, *(topology.edges(solid) if len(faces) <= MOST_FACES else ())]


def translated_solid(part: Part) -> TranslatedSolid:
    """Return a part's true body as STEP entities, through its cache."""
    return TranslatedSolid(*part.cache.data("step", lambda: _translated(part)))


def _translated(part: Part) -> tuple[Any, ...]:
    for printer in Message.DefaultMessenger_s().Printers():
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    STEPControl_Controller.Init_s()
    settings = {
        "write.step.schema": "AP242DIS",
        "write.step.unit": "MM",
        "write.surfacecurve.mode": "Off",
        "write.step.assembly": "Off",
    }
    before = {name: Interface_Static.CVal_s(name) for name in settings}
    try:
        for name, value in settings.items():
            Interface_Static.SetCVal_s(name, value)
        text, marks = _written(part)
    finally:
        for name, value in before.items():
            Interface_Static.SetCVal_s(name, value)
    pieces = re.split(r"@(\d+)@", text[text.index("\n#1 = ") : text.rindex("ENDSEC;")])
    numbers = {
        mark: int(piece[piece.rindex("\n#") + 2 :].partition(" ")[0])
        for piece, mark in zip(pieces[::2], pieces[1::2], strict=False)
    }
    text = re.sub(r"= PRODUCT\([^(]*", f"= PRODUCT({PRODUCT},", _steady("".join(pieces[::2])), count=1)
    keys = {key: int(text[: _first(text, pattern)].rsplit("#", 1)[-1]) for key, pattern in _KEYS.items()}
    return text[1:], text.count("\n#"), keys, [numbers.get(mark, 0) for mark in marks]


def _steady(text: str) -> str:
    """Without the noise round zero, such as 1.7E-16, which OCCT's booleans leave differently from run to run."""
    text = re.sub(r"(= (?:CARTESIAN_POINT|DIRECTION)\([^;\n]*)\n +", r"\1", text)
    text = re.sub(r"([(,])-?\d\.\d*E-(?:1[1-9]|[2-9]\d)(?=[,)])", r"\g<1>0.", text)
    return text.replace("-0.,", "0.,").replace("-0.)", "0.)")


def _first(text: str, pattern: str) -> int:
    return next(re.finditer(f" = {pattern}", text)).start()


def _written(part: Part) -> tuple[str, list[str]]:
    """OCCT numbers its entities only as it writes them, so each member's is given a mark for its name."""
    writer = STEPControl_Writer()
    solid = part.untouched()
    marks = []
    if writer.Transfer(solid.wrapped, STEPControl_AsIs) != IFSelect_RetDone:
        raise BuildError(message("{id} could not be put into STEP", id=part.id))
    finder = writer.WS().TransferWriter().FinderProcess()
    for index, member in enumerate(members_of(solid)):
        entity = STEPConstruct.FindEntity_s(finder, member.wrapped, TopLoc_Location())
        if entity and not entity.Name().Length():
            entity.SetName(TCollection_HAsciiString(f"@{index}@"))
        marks.append(entity.Name().ToCString().strip("@") if entity else "")
    with tempfile.TemporaryDirectory(dir=part.cache.folder, ignore_cleanup_errors=True) as folder:
        if writer.Write(str(path := Path(folder) / "body.step")) != IFSelect_RetDone:
            raise BuildError(message("the STEP file of {id} could not be written; the disk may be full", id=part.id))
        return path.read_text(encoding="ascii"), marks
