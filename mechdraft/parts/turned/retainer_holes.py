"""The holes that end plates and set screws need in a shaft and in a hub."""

from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_X
from mechdraft.shapes.turned.cuts import Dimple, EndHole, SideHole
from mechdraft.standards.retainers import end_plate, set_screw


def end_hole(shaft: float, face: float, way: int) -> EndHole:
    """Return the hole for an end plate's bolt, in the end of a shaft of this diameter that looks `way` along Z."""
    plate = end_plate(shaft)
    return EndHole(plate.bolt, face=face, floor=face - way * plate.depth)


def dimple(shaft: float, at: float, shoulder: float) -> Dimple:
    """Return the dimple for a set screw's point, at this z in a land whose diameter is `shaft`."""
    size = set_screw(shaft)
    return Dimple(diameter=size.dimple, depth=size.dimple_depth, shaft=shaft, at=at, shoulder=shoulder)


def set_screw_hole(bore: float, outside: float, at: float) -> SideHole:
    """Return the tapped hole at this z through a hub's wall, opposite to its keyway."""
    size = set_screw(bore)
    span = -outside / 2, -bore / 2
    return SideHole(Holes(ALONG_X, span, size.diameter, centres=(complex(0, at),), pitch=size.pitch))
