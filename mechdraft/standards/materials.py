"""Materials, and the heat treatments of gear steels."""

from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.standards.table import first, rows


@dataclass(frozen=True)
class Material:
    """A material with its density in kg/m3. Whether it is a `metal` decides how its sections are hatched."""

    name: str
    density: float
    metal: int

    @property
    def designation(self) -> Phrase:
        """Its name as a title block gives it."""
        return phrase(f"material.{self.name}")


def material(name: str) -> Material:
    """Return a material by its name in the table, such as "steel-45"."""
    return first(rows("materials", Material), lambda row: row.name == name, f"material {name}")


@dataclass(frozen=True)
class GearSteel:
    """A steel in one heat treatment, with its flanks' hardness and its strengths in MPa."""

    name: str
    material: str
    treatment: str
    hardness_from: float
    hardness_to: float
    yield_strength: float
    bending_limit: float

    @property
    def hard(self) -> bool:
        """Whether the flanks are above 350 HB, and their hardness is in HRC."""
        return self.treatment != "improved"

    @property
    def heat_treatment(self) -> Phrase:
        """The treatment and the range of hardness, as a drawing states them."""
        return phrase(f"treatment.{self.treatment}", low=self.hardness_from, high=self.hardness_to)


def gear_steel(name: str) -> GearSteel:
    """Return a treated steel by its name in the table, such as "improved"."""
    return first(rows("gear_steels", GearSteel), lambda row: row.name == name, f"gear steel {name}")


@dataclass(frozen=True)
class ShaftSteel:
    """A shaft's steel, with its range of hardness and its strengths in MPa."""

    material: str
    hardness_from: float
    hardness_to: float
    ultimate_strength: float
    yield_strength: float


def shaft_steel(name: str) -> ShaftSteel:
    """Return a material's strengths as a shaft."""
    return first(rows("shaft_steels", ShaftSteel), lambda row: row.material == name, f"shaft steel {name}")
