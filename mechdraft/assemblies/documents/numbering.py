"""Positions and designations. The balloons, the specification and the parts list all take theirs from here."""

import re
from collections import Counter
from dataclasses import dataclass

from mechdraft.assemblies.product import Assembly
from mechdraft.language import Locale
from mechdraft.parts.part import Part

SECTIONS = ("assembly", "made", "standard", "other")


@dataclass(frozen=True)
class SpecificationLine:
    """This is one row of an assembly's specification."""

    position: int
    item: Part | Assembly
    quantity: int

    @property
    def section(self) -> str:
        """Return the section of the specification that the row is in."""
        return section_of(self.item)


def section_of(item: Part | Assembly) -> str:
    """Return the section of the specification that lists an item."""
    return "assembly" if isinstance(item, Assembly) else item.category


def lines_of(assembly: Assembly, locale: Locale) -> list[SpecificationLine]:
    """List sub-assemblies and made parts in the order of assembly; bought items by name, and then by size."""
    counts = Counter(child if isinstance(child, Assembly) else child.part for child in assembly.children)

    def order(item: Part | Assembly) -> tuple[int, list[tuple[str, float]]]:
        section = section_of(item)
        name = locale.say(item.name) if section in ("standard", "other") else ""
        return SECTIONS.index(section), [(word, float(digits or 0)) for word, digits in re.findall(r"(\D*)(\d*)", name)]

    listed = sorted((item for item in counts if isinstance(item, Assembly) or item.listed), key=order)
    return [SpecificationLine(position, item, counts[item]) for position, item in enumerate(listed, 1)]


def designations(root: Assembly, product: str, locale: Locale) -> dict[str, str]:
    """Return the designation of each assembly and made part, by id.

    A code that ends in zeros, such as PM.000, gives sub-assembly PM.100 and its parts PM.101 and on.
    """
    if not root.drawing:
        return dict.fromkeys((root.id, root.parts[0].id), product)
    stem = product[:-3] if product.endswith("000") else f"{product}."
    codes = {root.id: product}
    for group, assembly in enumerate(root.assemblies()):
        codes.setdefault(assembly.id, f"{stem}{group}00")
        fresh = [
            line.item for line in lines_of(assembly, locale) if line.section == "made" and line.item.id not in codes
        ]
        codes |= {item.id: f"{stem}{group}{number:02}" for number, item in enumerate(fresh, 1)}
    return codes
