"""Parts and assemblies as STEP files, named and coloured, with repeated parts instanced.

OCCT gives each solid's own entities. All else is written here, since OCCT mangles Cyrillic, and writes the time and its
colours' order anew on each run.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from mechdraft.assemblies.product import Assembly
from mechdraft.drafting.features import Feature
from mechdraft.drafting.views import topology
from mechdraft.exporters.step.pmi import Annotations
from mechdraft.exporters.step.text import Entities, listed, real, step_string
from mechdraft.exporters.step.translation import PRODUCT, members_of, translated_solid
from mechdraft.parts.geometry.mesh import matrix
from mechdraft.parts.part import Colour, Part

HEADER = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(({description}),'2;1');
FILE_NAME('{name}','2000-01-01T00:00:00',(''),(''),'Open CASCADE','mechdraft','');
FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF {{1 0 10303 442 1 1 4 }}'));
ENDSEC;
DATA;
"""
STYLE = (
    "FILL_AREA_STYLE_COLOUR('',{})",
    "FILL_AREA_STYLE('',({}))",
    "SURFACE_STYLE_FILL_AREA({})",
    "SURFACE_SIDE_STYLE('',({}))",
    "SURFACE_STYLE_USAGE(.BOTH.,{})",
    "PRESENTATION_STYLE_ASSIGNMENT(({}))",
)


@dataclass(frozen=True)
class ProductLabel:
    """Holds what a file says of a part or an assembly."""

    designation: str
    name: str
    material: str = ""
    warning: str = ""
    """It stands in the file's header."""

    @property
    def title(self) -> str:
        """Return the designation and the name as one STEP string."""
        return step_string(f"{self.designation} {self.name}".strip())

    @property
    def product(self) -> str:
        """Return the three names of a PRODUCT entity."""
        return f"'{step_string(self.designation or self.name)}','{self.title}','{step_string(self.material)}'"


Labeller = Callable[[Part | Assembly], ProductLabel]
Keys = dict[str, str]


def write_step(
    item: Part | Assembly,
    path: Path,
    labeller: Labeller,
    features: Sequence[Feature] = (),
    letters: Mapping[str, str] | None = None,
) -> list[Feature]:
    """Write a part or an assembly, and return the toleranced `features` that have no face to go on.

    `letters` are those of the datums on the sheet, by "datum NAME".
    """
    file = _File(labeller)
    missed = []
    keys = file.product(item)
    if isinstance(item, Part):
        numbers = dict(zip(members_of(item.solid), translated_solid(item).members, strict=True))
        notes = Annotations(file.add, keys, {shape: f"#{number}" for shape, number in numbers.items() if number})
        notes.material(labeller(item).material, item.material.density)
        missed = notes.features(features, letters or {})
    file.add(f"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',({listed(file.painted)}),{keys['context']})")
    description = listed(f"'{step_string(line)}'" for line in ("mechdraft model", labeller(item).warning) if line)
    header = HEADER.format(description=description, name=step_string(path.name))
    text = "".join([header, *file.add.lines, "ENDSEC;\nEND-ISO-10303-21;\n"])
    path.write_text(text, encoding="ascii", newline="\n")
    return missed


class _File:
    def __init__(self, labeller: Labeller) -> None:
        self.add = Entities()
        self.labeller = labeller
        self.painted: list[str] = []
        self._uses = 0
        self._products: dict[Part | Assembly, Keys] = {}
        self._styles: dict[Colour, str] = {}

    def product(self, item: Part | Assembly) -> Keys:
        """Add a part or an assembly once, and return the references to its main entities."""
        if item not in self._products:
            self._products[item] = self._part(item) if isinstance(item, Part) else self._assembly(item)
        return self._products[item]

    def _part(self, part: Part) -> Keys:
        translated = translated_solid(part)
        add = self.add
        shift = self.add.count
        pieces = re.split(r"(?<=#)(\d+)", translated.text) if shift else [translated.text]
        pieces[1::2] = [str(int(number) + shift) for number in pieces[1::2]]
        add.take("".join(pieces).replace(PRODUCT, self.labeller(part).product, 1), translated.count)
        if part.colour not in self._styles:
            style = add(f"COLOUR_RGB('',{listed(map(real, part.colour))})")
            for wrapper in STYLE:
                style = add(wrapper.format(style))
            self._styles[part.colour] = style
        solids = filter(None, translated.members[: len(topology.solids(part.solid))])
        self.painted += [
            add(f"STYLED_ITEM('color',({self._styles[part.colour]}),#{solid + shift})") for solid in solids
        ]
        return {key: f"#{number + shift}" for key, number in translated.keys.items()}

    def _placement(self, move: np.ndarray) -> str:
        origin, x, z = (listed(real(value, 12) for value in move[:3, column]) for column in (3, 0, 2))
        parts = f"CARTESIAN_POINT('',({origin}))", f"DIRECTION('',({z}))", f"DIRECTION('',({x}))"
        return self.add(f"AXIS2_PLACEMENT_3D('',{listed(map(self.add, parts))})")

    def _assembly(self, assembly: Assembly) -> Keys:
        """Every location is in the whole product's coordinates, so a sub-assembly stands at the origin."""
        add = self.add
        members = [each if isinstance(each, Assembly) else each.part for each in assembly.children]
        children = [self.product(member) for member in members]
        places = [
            self._placement(np.eye(4) if isinstance(each, Assembly) else matrix(each.location))
            for each in assembly.children
        ]
        keys = self._header(assembly, places)
        for member, child, place in zip(members, children, places, strict=True):
            self._uses += 1
            words = f"'{self._uses}','{self.labeller(member).title}',''"
            use = add(f"NEXT_ASSEMBLY_USAGE_OCCURRENCE({words},{keys['definition']},{child['definition']},$)")
            move = add(f"ITEM_DEFINED_TRANSFORMATION('','',{child['origin']},{place})")
            relation = add(
                f"( REPRESENTATION_RELATIONSHIP('','',{child['representation']},{keys['representation']})"
                f" REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({move}) SHAPE_REPRESENTATION_RELATIONSHIP() )"
            )
            shape = add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',{use})")
            add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{shape})")
        return keys

    def _header(self, assembly: Assembly, places: Sequence[str]) -> Keys:
        """The first part's entity 2 is the application's context."""
        add = self.add
        origin = self._placement(np.eye(4))
        units = [
            add("( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) )"),
            add("( NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.) )"),
            add("( NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT() )"),
        ]
        doubt = add(f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),{units[0]},'distance_accuracy_value','')")
        context = add(
            f"( GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({doubt}))"
            f" GLOBAL_UNIT_ASSIGNED_CONTEXT(({listed(units)})) REPRESENTATION_CONTEXT('','3D') )"
        )
        field = add("PRODUCT_CONTEXT('',#2,'mechanical')")
        stage = add("PRODUCT_DEFINITION_CONTEXT('part definition',#2,'design')")
        product = add(f"PRODUCT({self.labeller(assembly).product},({field}))")
        add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        formation = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        definition = add(f"PRODUCT_DEFINITION('design','',{formation},{stage})")
        shape = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        representation = add(f"SHAPE_REPRESENTATION('',({listed([origin, *places])}),{context})")
        add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})")
        return {"definition": definition, "representation": representation, "origin": origin, "context": context}
