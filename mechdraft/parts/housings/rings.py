"""Spacers, bushes and the bearing covers that sit in a split housing's grooves."""

from mechdraft.language import phrase
from mechdraft.parts.bought.bearings import ring_thickness
from mechdraft.parts.geometry.solids import ring
from mechdraft.parts.part import BRONZE, PAINTED, SOFT, STEEL, Part
from mechdraft.parts.shafts.stepped import BUSH_BORE_FIT, BUSH_FIT
from mechdraft.parts.turned.part import turned_part
from mechdraft.record.formula import round_half_up
from mechdraft.shapes.turned.body import SEATING_FACES, EndFaces, Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.standards.bearings import Bearing
from mechdraft.standards.materials import material

SPACER_FIT = "D9"
COVER_FIT = "h8"
RIDGE_INSET = 4.0
RIDGE_WIDTH = 5.0
FELT_INSET = 3.0
FELT_WIDTH = 4.0
FELT_DEPTH = 4.0
SEAL_GAP = 0.5
BLIND_WALL = 5.0


def spacer(id: str, bore: float, outside: float, length: float, sealed: bool = False) -> Part:
    """Make a ring that holds parts apart on a shaft. A seal runs on the outside of a `sealed` one."""
    outer = Land(outside, length, fit="h9", finish=0.8) if sealed else Land(outside, length)
    has_room_for_chamfers = length >= 5 and outside - bore >= 5
    inner = Land(bore, length, fit=SPACER_FIT, finish=1.6, chamfer=1.0 if has_room_for_chamfers else 0.0)
    form = Turned(outside=(outer,), inside=(inner,), ends=SEATING_FACES)
    return turned_part(form, id, phrase("part.spacer"), "steel-45", STEEL)


def bush(id: str, bore: float, outside: float, length: float) -> Part:
    """Make a bronze bush, which is reamed after it is pressed in."""
    outer = Land(outside, length, fit=BUSH_FIT, finish=0.8, chamfer=0.5, controls=("runout",))
    inner = Land(bore, length, fit=BUSH_BORE_FIT, finish=0.8, chamfer=0.5, datum="A")
    form = Turned(outside=(outer,), inside=(inner,), notes=(phrase("requirement.ream_after_pressing"),))
    return turned_part(form, id, phrase("part.bush"), "bronze", BRONZE)


def outer_ring_bore(bearing: Bearing) -> float:
    """Return a diameter that bears on the outer ring and clears the balls."""
    return bearing.outside - 2 * round_half_up(ring_thickness(bearing))


def cover(id: str, bearing: Bearing, length: float, ridge: float, shaft: float = 0) -> Part:
    """Make a bearing cover whose ridge sits in the housing's groove.

    Its outer face is at z = 0. With a `shaft` it is a through cover, grooved for a felt ring.
    """
    outside = (
        Land(bearing.outside, RIDGE_INSET, repeated=True),
        Land(bearing.outside + 2 * ridge, RIDGE_WIDTH, fit="d11", length_fit="h11"),
        Land(bearing.outside, length - RIDGE_INSET - RIDGE_WIDTH, fit=COVER_FIT, finish=1.6, chamfer=0.5),
    )
    if shaft:
        bore = shaft + 2 * SEAL_GAP
        wall = [
            Land(bore, FELT_INSET, fit="H11"),
            Land(bore + 2 * FELT_DEPTH, FELT_WIDTH, length_fit="H12"),
            Land(bore, FELT_INSET, repeated=True),
        ]
    else:
        wall = [Land(0, BLIND_WALL)]
    inside = (*wall, Land(outer_ring_bore(bearing), length - sum(land.length for land in wall)))
    form = Turned(outside=outside, inside=inside, notes=(phrase("requirement.small_radii"),), ends=EndFaces(finish=3.2))
    return turned_part(form, id, phrase("part.through_cover" if shaft else "part.blind_cover"), "steel-3", PAINTED)


def felt_ring(shaft: float) -> Part:
    """Make the felt ring that seals a through cover."""
    outside = shaft + 2 * (SEAL_GAP + FELT_DEPTH)
    name = phrase("item.felt_ring", outside=outside, d=shaft, b=FELT_WIDTH)
    return Part(
        f"felt-ring-{shaft:g}",
        name,
        material("felt"),
        SOFT,
        shape=lambda: ring(shaft, outside, FELT_WIDTH),
        category="other",
    )
