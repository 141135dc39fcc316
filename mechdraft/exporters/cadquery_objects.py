"""A product's parts and assemblies as CadQuery's own objects."""

from collections import Counter

import cadquery as cq

from mechdraft.assemblies.product import Assembly


def as_cadquery(assembly: Assembly) -> cq.Assembly:
    """Return a named and coloured `cq.Assembly`.

    A child is named by its id; repeats of one part as `id`, `id#2` and on.
    """
    whole = cq.Assembly(name=assembly.id)
    seen = Counter[str]()
    for child in assembly.children:
        if isinstance(child, Assembly):
            whole.add(as_cadquery(child))
            continue
        part = child.part
        seen[part.id] += 1
        name = part.id if seen[part.id] == 1 else f"{part.id}#{seen[part.id]}"
        whole.add(part.solid, loc=child.location, name=name, color=cq.Color(*part.colour))
    return whole
