"""End plates and set screws, which keep hubs on the ends of shafts."""

import cadquery as cq

from mechdraft.drafting.features import Axis
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed, hexagon
from mechdraft.parts.geometry.solids import revolved
from mechdraft.parts.part import DARK_STEEL, STEEL, Part
from mechdraft.parts.turned.part import turned_part
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.standards.materials import material
from mechdraft.standards.retainers import HUB_OVERHANG, EndPlate, set_screw


def end_plate_part(plate: EndPlate) -> Part:
    """Make an end plate, from the hub's face at z = 0 along +Z."""
    form = Turned(
        outside=(Land(plate.diameter, plate.thickness, chamfer=0.5),),
        inside=(Land(plate.bolt.clearance, plate.thickness),),
    )
    return turned_part(form, f"end-plate-{plate.shaft:g}", phrase("part.end_plate"), "steel-45", STEEL)


def end_plate_bolt(plate: EndPlate) -> Screwed:
    """Return the bolt of an end plate, which stops short of the floor of its hole."""
    return Screwed.through(plate.bolt, plate.thickness + HUB_OVERHANG, plate.depth - 2)


def set_screw_part(bore: float, outside: float) -> Part:
    """Make the set screw for a hub between these diameters. Its point is on z = 0, and its socket looks along +Z."""
    size = set_screw(bore)
    length = size.length_in((outside - bore) / 2)

    def shape() -> cq.Shape:
        point, thread = size.point * 0.5j, size.diameter * 0.5j
        neck, lead = size.point_length, size.pitch / 2
        outline = [0, point, neck + point, neck + lead + thread, length - lead + thread, length + thread - lead * 1j]
        return revolved([*outline, length]).cut(hexagon(size.socket, length - size.socket_depth, length))

    return Part(
        f"set-screw-m{size.diameter:g}x{length:g}",
        phrase("item.set_screw", d=size.diameter, l=length),
        material("steel-45"),
        DARK_STEEL,
        shape,
        category="standard",
        uncut=True,
        fastener=True,
        axes=(Axis((0, 0, 0), (0, 0, length), size.diameter),),
    )
