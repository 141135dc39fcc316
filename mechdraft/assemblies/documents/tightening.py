"""The note that tells a fitter how tight an assembly's bolts are to be."""

from collections.abc import Iterable

from mechdraft.calc.elements.bolted_joint import tightening_torque
from mechdraft.language import Locale, Phrase, phrase
from mechdraft.standards.fasteners import Bolt, bolt


def tightening_note(bolts: Iterable[Bolt], locale: Locale) -> Phrase:
    """Return the note with a torque for each size. A class is named where it is not the usual one."""
    entries = []
    for size in sorted(set(bolts), key=lambda size: (size.diameter, size.strength_class)):
        strength = "" if size == bolt(size.diameter) else f" ({size.strength_class:g})"
        entries.append(
            locale("requirement.tightening_entry", d=size.diameter, strength=strength, torque=tightening_torque(size))
        )
    return phrase("requirement.tightening", torques="; ".join(entries))
