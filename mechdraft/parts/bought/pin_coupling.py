"""A bought bushed-pin coupling.

The face of the half that holds the bushes is on z = 0, with its keyway on +X. The other half is beyond,
with its keyway on -Y. Each hub is tapped for a set screw, opposite to its keyway.
"""

from collections.abc import Callable
from dataclasses import dataclass

import cadquery as cq

from mechdraft.drafting.features import Axis, Convention, Thread
from mechdraft.parts.bought.fasteners import hexagon
from mechdraft.parts.geometry.solids import joined, revolved, rod, turned_about_z
from mechdraft.parts.part import ACCENT, DARK_STEEL, STEEL, Colour, Part
from mechdraft.parts.turned.cuts import apply_cut
from mechdraft.parts.turned.retainer_holes import set_screw_hole
from mechdraft.shapes.holes import BoltCircle, Holes, minor_diameter
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.cuts import HubKeyway
from mechdraft.shapes.vectors import Z, turn
from mechdraft.standards.couplings import PinCoupling
from mechdraft.standards.materials import material
from mechdraft.standards.retainers import set_screw
from mechdraft.standards.shaft_details import key_section

PIN_HALF_KEYWAY = -90
"""The angle from +X to the second half's keyway."""


@dataclass(frozen=True, kw_only=True)
class PinCouplingParts:
    """A pin with its bush and its nut stands at each of the `places`. The bush half alone is listed."""

    bush_half: Part
    pin_half: Part
    pin: Part
    bush: Part
    nut: Part
    places: list[complex]
    hub: float
    """The diameter of both hubs."""


def pin_coupling(
    size: PinCoupling, bore: float, length: float, gap: float, set_screws: tuple[float, float]
) -> PinCouplingParts:
    """Return the parts of a coupling whose hubs are tapped at the two values of z in `set_screws`."""
    name = size.designation(bore, length)
    # The standard fixes the pins and the bushes; the hub, the flanges and the pin's head are in usual proportions.
    hub = min(1.7 * bore + 6, size.circle - size.bush - 2)
    bush_flange = min(size.bush_length + 4, length - 2)
    screw_at, screw_room = -set_screws[0], set_screw(bore).diameter / 2 + 3
    if abs(screw_at - bush_flange) < screw_room:  # a hole would break through the flange's back
        bush_flange = screw_at + screw_room
    pin_flange = 1.1 * size.pin
    pins = BoltCircle(size.pins, size.circle, staggered=True)
    back, seat = -size.bush_length, gap + pin_flange

    def bought(id: str, stuff: str, colour: Colour, shape: Callable[[], cq.Shape], *axes: Convention) -> Part:
        return Part(id, name, material(stuff), colour, shape, category="standard", listed=id == "coupling", axes=axes)

    def half(id: str, way: int, face: float, flange: float, hole: float, keyway_at: float) -> Part:
        at = set_screws[way > 0]
        # A set screw that would stand in the flange goes down between two pins, from the rim.
        tapped = set_screw_hole(
            bore, size.diameter if way * (at - face) < flange + set_screw(bore).diameter / 2 else hub, at
        )

        def shape() -> cq.Shape:
            outline = [
                bore * 0.5j,
                size.diameter * 0.5j,
                flange + size.diameter * 0.5j,
                flange + hub * 0.5j,
                length + hub * 0.5j,
                length + bore * 0.5j,
            ]
            body = revolved([complex(face + way * point.real, point.imag) for point in outline])
            low, high = sorted((face, face + way * length))
            near, far = sorted((face, face + way * flange))
            keyed = apply_cut(HubKeyway(key_section(bore), bore, start=low, end=high), body)
            turned = turned_about_z(apply_cut(tapped, keyed), keyway_at)
            return apply_cut(Holes.plain(hole, ALONG_Z, (near, far), pins), turned)

        d = tapped.hole.diameter
        mouth, end = (-turn(keyway_at) * diameter / 2 for diameter in (hub, bore))
        ends = (mouth.real, mouth.imag, at), (end.real, end.imag, at)
        return bought(id, "cast-iron", ACCENT, shape, Thread(*ends, d, minor_diameter(d, tapped.hole.pitch), True))

    def pin_shape() -> cq.Shape:
        head = rod(0.8 * size.bush, (0, 0, back - 3), Z, 3)
        return joined(rod(size.pin, (0, 0, back), Z, seat - back + 0.9 * size.pin), head)

    def bush_shape() -> cq.Shape:
        """The rubber rings, with the spacer that keeps them from the pin half."""
        inside, rim, spacer = size.pin * 0.5j, size.bush * 0.5j, size.bush * 0.4j
        return revolved([back + inside, back + rim, rim, spacer, gap + spacer, gap + inside])

    def nut_shape() -> cq.Shape:
        return hexagon(1.4 * size.pin, seat, seat + 0.7 * size.pin).cut(rod(size.pin, (0, 0, seat), Z, size.pin))

    pin = bought("coupling-pin", "steel-45", STEEL, pin_shape, Axis((0, 0, back), (0, 0, seat), size.pin))
    nut = bought("coupling-nut", "steel-45", STEEL, nut_shape)
    for part in (pin, nut):
        part.uncut = part.fastener = True
    return PinCouplingParts(
        bush_half=half("coupling", -1, 0, bush_flange, size.bush, 0),
        pin_half=half("coupling-pin-half", 1, gap, pin_flange, size.pin, PIN_HALF_KEYWAY),
        pin=pin,
        bush=bought("coupling-bush", "rubber", DARK_STEEL, bush_shape),
        nut=nut,
        places=pins.snapped(),
        hub=hub,
    )
