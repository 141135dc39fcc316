"""End plates and set screws, and the holes that they need in a shaft and in a hub."""

import cadquery as cq

from mechdraft.drafting.features import Axis
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed, hexagon
from mechdraft.parts.geometry.solids import revolved
from mechdraft.parts.part import DARK_STEEL, STEEL, Part
from mechdraft.parts.turned.part import turned_part
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_X
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import Dimple, EndHole, SideHole
from mechdraft.shapes.turned.lands import Land
from mechdraft.standards.materials import material
from mechdraft.standards.retainers import HUB_OVERHANG, EndPlate, end_plate, set_screw


def end_hole(shaft: float, face: float, way: int) -> EndHole:
    """Return the hole for an end plate's bolt, in the end of a shaft of this diameter that looks `way` along Z."""
    plate = end_plate(shaft)
    return EndHole(plate.bolt, face=face, floor=face - way * plate.depth)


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


def dimple(shaft: float, at: float, shoulder: float) -> Dimple:
    """Return the dimple for a set screw's point, at this z in a land whose diameter is `shaft`."""
    size = set_screw(shaft)
    return Dimple(diameter=size.dimple, depth=size.dimple_depth, shaft=shaft, at=at, shoulder=shoulder)


def set_screw_hole(bore: float, outside: float, at: float) -> SideHole:
    """Return the tapped hole at this z through a hub's wall, opposite to its keyway."""
    size = set_screw(bore)
    span = -outside / 2, -bore / 2
    return SideHole(Holes(ALONG_X, span, size.diameter, centres=(complex(0, at),), pitch=size.pitch))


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
