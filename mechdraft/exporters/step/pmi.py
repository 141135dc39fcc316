"""A part's toleranced sizes, datums, geometric tolerances and material, as the semantic entities of AP242.

They are written here and not through OCCT, which negates lower deviations and misnumbers the grades of fits.
"""

import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace

import cadquery as cq

from mechdraft.drafting.features import Cylinder, Datum, Diameter, Feature, Length, Size, Tolerance
from mechdraft.exporters.step.faces import FaceFinder
from mechdraft.exporters.step.text import Entities, listed, real, step_string
from mechdraft.shapes.vectors import plus

_TOLERANCES = {"runout": "CIRCULAR_RUNOUT"}


class Annotations:
    """Adds one part's semantic entities to a file.

    `keys` refer to the part's own entities, and `references` to those of its faces and edges.
    """

    def __init__(self, add: Entities, keys: Mapping[str, str], references: Mapping[cq.Shape, str]) -> None:
        self.add = add
        self.references = references
        self.part = keys["definition"]
        self.representation = keys["representation"]
        self.shape = keys["shape"]
        self.unit = keys["unit"]
        self.context = keys["context"]
        self.datums: dict[str, str] = {}
        self._letters: dict[str, str] = {}
        self._aspects: dict[Hashable, str] = {}
        self._systems: dict[tuple[str, ...], str] = {}

    def material(self, name: str, density: float) -> None:
        """Add the material's name and density. The density is in kg/m3."""
        add = self.add
        part = self.part
        gram = add("( MASS_UNIT() NAMED_UNIT(*) SI_UNIT($,.GRAM.) )")
        centimetre = add("( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.CENTI.,.METRE.) )")
        powers = add(f"DERIVED_UNIT_ELEMENT({gram},1.)"), add(f"DERIVED_UNIT_ELEMENT({centimetre},-3.)")
        measure = f"POSITIVE_RATIO_MEASURE({real(density / 1000)}),{add(f'DERIVED_UNIT(({listed(powers)}))')}"
        items = {
            "material name": f"DESCRIPTIVE_REPRESENTATION_ITEM('{step_string(name)}','')",
            "density": f"MEASURE_REPRESENTATION_ITEM('density measure',{measure})",
        }
        for key, item in items.items():
            definition = add(f"PROPERTY_DEFINITION('material property','{key}',{part})")
            shown = add(f"REPRESENTATION('{key}',({add(item)}),{self.context})")
            add(f"PROPERTY_DEFINITION_REPRESENTATION({definition},{shown})")

    def features(self, features: Sequence[Feature], letters: Mapping[str, str]) -> list[Feature]:
        """Add the datums and the toleranced features, and return those for which the solid has no face."""
        faces = FaceFinder(self.references)
        missed: list[Feature] = []
        for each in features:
            name = each.name if isinstance(each, Datum) else each.datum if isinstance(each, Diameter) else ""
            if name and isinstance(each, Datum | Diameter) and (found := faces.of(each.surface)):
                self._letters[name] = letter = step_string(letters.get(f"datum {name}", name))
                self.datums[name] = self.add(f"DATUM('','',{self.shape},.F.,'{letter}')")
                self._relate(self._of_face(found[0], "DATUM_FEATURE", letter), self.datums[name])
        for each in features:
            if isinstance(each, Tolerance):
                placed = self._tolerance(each, faces.of(each.surface))
            elif isinstance(each, Diameter) and each.deviations and not each.virtual:
                holes_placed = [self._diameter(each, faces.round(one)) for one in _alike(each)]
                placed = all(holes_placed)
            elif isinstance(each, Length) and each.deviations:
                placed = self._length(each, faces.station(each.a, each.along), faces.station(each.b, each.along))
            else:
                continue
            if not placed:
                missed.append(each)
        return missed

    def _relate(self, one: str, other: str) -> None:
        self.add(f"SHAPE_ASPECT_RELATIONSHIP('','',{one},{other})")

    def _of_face(self, face: cq.Shape, kind: str = "SHAPE_ASPECT", name: str = "") -> str:
        """The schema allows a face one aspect of its own, which all that is said of it shares."""
        if face not in self._aspects:
            self._aspects[face] = aspect = self.add(f"{kind}('{name}','',{self.shape},.T.)")
            self.add(f"GEOMETRIC_ITEM_SPECIFIC_USAGE('','',{aspect},{self.representation},{self.references[face]})")
        return self._aspects[face]

    def _aspect(self, faces: Sequence[cq.Shape]) -> str:
        if len(faces) == 1:
            return self._of_face(faces[0])
        if (key := tuple(faces)) not in self._aspects:
            self._aspects[key] = self.add(f"COMPOSITE_SHAPE_ASPECT('','',{self.shape},.T.)")
            for face in faces:
                self._relate(self._aspects[key], self._of_face(face))
        return self._aspects[key]

    def _measure(self, value: float) -> str:
        return self.add(f"LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({real(value)}),{self.unit})")

    def _diameter(self, size: Diameter, faces: Sequence[cq.Shape]) -> bool:
        if faces:
            self._value(size, self.add(f"DIMENSIONAL_SIZE({self._aspect(faces)},'diameter')"))
        return bool(faces)

    def _length(self, size: Length, first: Sequence[cq.Shape], second: Sequence[cq.Shape]) -> bool:
        if found := bool(first and second and first != second):
            ends = self._aspect(first), self._aspect(second)
            self._value(size, self.add(f"DIMENSIONAL_LOCATION('linear distance','',{listed(ends)})"))
        return found

    def _value(self, size: Size, dimension: str) -> None:
        """The schema allows a dimension either deviations or a fit, so one with a fit also gets its two limits."""
        assert size.deviations
        add = self.add
        upper, lower = size.deviations
        values = {"nominal value": size.value}
        if fit := re.fullmatch(r"([A-Za-z]+)(\d+)", size.fit):
            values |= {"lower limit": size.value + lower, "upper limit": size.value + upper}
            letters, grade = fit.groups()
            tolerance = add(f"LIMITS_AND_FITS('{letters}','{'hole' if letters.isupper() else 'shaft'}','{grade}','')")
        else:
            tolerance = add(f"TOLERANCE_VALUE({self._measure(lower)},{self._measure(upper)})")
        items = [
            add(
                "( LENGTH_MEASURE_WITH_UNIT() MEASURE_REPRESENTATION_ITEM()"
                f" MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE({real(value)}),{self.unit})"
                f" REPRESENTATION_ITEM('{name}') )"
            )
            for name, value in values.items()
        ]
        shown = add(f"SHAPE_DIMENSION_REPRESENTATION('',({listed(items)}),{self.context})")
        add(f"DIMENSIONAL_CHARACTERISTIC_REPRESENTATION({dimension},{shown})")
        add(f"PLUS_MINUS_TOLERANCE({tolerance},{dimension})")

    def _tolerance(self, tolerance: Tolerance, faces: Sequence[cq.Shape]) -> bool:
        if not faces or any(name not in self.datums for _, _, base in tolerance.frames for name in base):
            return False
        aspect = self._aspect(faces)
        for control, value, base in tolerance.frames:
            system = f",({self._system(base)})" if base else ""
            kind = _TOLERANCES.get(control, control.upper())
            self.add(f"{kind}_TOLERANCE('{control}','',{self._measure(value)},{aspect}{system})")
        return True

    def _system(self, names: tuple[str, ...]) -> str:
        """Several datums form one common datum."""
        if names not in self._systems:
            head = f"'',$,{self.shape},.F."  # general_datum_reference's rule WR2 forbids a description
            base = self.datums[names[0]]
            if len(names) > 1:
                elements = (self.add(f"DATUM_REFERENCE_ELEMENT({head},{self.datums[name]},$)") for name in names)
                base = f"COMMON_DATUM_LIST(({listed(elements)}))"
            compartment = self.add(f"DATUM_REFERENCE_COMPARTMENT({head},{base},$)")
            title = "-".join(self._letters[name] for name in names)
            self._systems[names] = self.add(f"DATUM_SYSTEM('{title}','',{self.shape},.F.,({compartment}))")
        return self._systems[names]


def _alike(size: Diameter) -> list[Cylinder]:
    """Each of the holes that one size stands for."""
    first = size.surface
    return [first, *(replace(first, start=at, end=plus(first.end, plus(at, first.start, -1))) for at in size.others)]
