"""The notes on heat treatment that shafts, wheels and racks share."""

from mechdraft.language import Phrase, phrase
from mechdraft.standards.materials import GearSteel, ShaftSteel


def hardness_notes(steel: GearSteel | ShaftSteel) -> list[Phrase]:
    """Return the drawing's note on heat treatment and hardness."""
    treatment = steel.treatment if isinstance(steel, GearSteel) else "improved"
    return [phrase(f"requirement.{treatment}", low=steel.hardness_from, high=steel.hardness_to)]
