"""Materials, and the heat treatments of gear steels."""

from dataclasses import dataclass, replace

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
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
    return first(rows("materials", Material), lambda row: row.name == name, message("material {name}", name=name))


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
    return first(rows("gear_steels", GearSteel), lambda row: row.name == name, message("gear steel {name}", name=name))


@dataclass(frozen=True)
class ShaftSteel:
    """A shaft's steel in blanks `up_to` a diameter, with its range of hardness and its strengths in MPa."""

    material: str
    up_to: float
    hardness_from: float
    hardness_to: float
    ultimate_strength: float
    yield_strength: float


def shaft_steel(name: str, blank: float) -> ShaftSteel:
    """Return a material's strengths in a blank of this diameter. A thick one does not harden through."""
    table = rows("shaft_steels", ShaftSteel)
    return first(
        table, lambda row: row.material == name and blank <= row.up_to, message("shaft steel {name}", name=name)
    )


def gear_steel_in(steel: GearSteel, blank: float) -> GearSteel:
    """Return a gear steel as it comes out in a blank of this diameter. A hardened surface keeps its hardness."""
    core = shaft_steel(steel.material, blank)
    if core == shaft_steel(steel.material, 0):
        return steel
    weaker = replace(steel, yield_strength=min(steel.yield_strength, core.yield_strength))
    if steel.hard or steel.hardness_from + steel.hardness_to <= core.hardness_from + core.hardness_to:
        return weaker
    return replace(weaker, hardness_from=core.hardness_from, hardness_to=core.hardness_to)
