"""The note that tells a fitter how tight an assembly's bolts are to be."""

from collections import defaultdict

from mechdraft.assemblies.documents.numbering import lines_of
from mechdraft.assemblies.product import Assembly, Placed
from mechdraft.language import Locale, Phrase, phrase
from mechdraft.parts.bought.fasteners import Tightening
from mechdraft.parts.part import Part


def tightening_notes(assembly: Assembly, locale: Locale) -> tuple[Phrase, ...]:
    """Return the note with the torques by item number, if anything is tightened.

    An item that is used in several joints takes the least of their torques.
    """
    least: dict[Part | Assembly, Tightening] = {}
    for child in assembly.children:
        if isinstance(child, Placed) and child.tightening:
            least[child.part] = min(child.tightening, least.get(child.part, child.tightening))
    positions: dict[Tightening, list[str]] = defaultdict(list)
    for line in lines_of(assembly, locale):
        if line.item in least:
            positions[least[line.item]].append(str(line.position))
    entries = [
        locale("requirement.tightening_entry", items=", ".join(items), d=diameter, torque=torque)
        for (diameter, torque), items in sorted(positions.items())
    ]
    return (phrase("requirement.tightening", torques="; ".join(entries)),) if entries else ()
