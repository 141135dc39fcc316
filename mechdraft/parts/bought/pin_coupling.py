"""A bought bushed-pin coupling.

The face of the half that holds the bushes is on z = 0, with its keyway on +X. The other half is beyond,
with its keyway on -Y.
"""

from collections.abc import Callable

import cadquery as cq

from mechdraft.drafting.features import Axis
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import hexagon
from mechdraft.parts.geometry.solids import joined, revolved, ring, rod, turned_about_z
from mechdraft.parts.part import ACCENT, DARK_STEEL, STEEL, Colour, Part
from mechdraft.parts.turned.cuts import apply_cut
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.cuts import HubKeyway
from mechdraft.shapes.vectors import Z
from mechdraft.standards.couplings import PinCoupling
from mechdraft.standards.materials import material
from mechdraft.standards.shaft_details import key_section


def pin_coupling(
    size: PinCoupling, bore: float, length: float, gap: float
) -> tuple[list[Part], list[Part], list[complex]]:
    """Return the two halves; a pin with its nut, and a bush; and the places of those.

    The first half alone is listed.
    """
    name = phrase("item.pin_coupling", torque=size.torque, d=bore)
    # The standard fixes the pins and the bushes; the hub, the flanges and the pin's head are in usual proportions.
    hub = min(1.7 * bore + 6, size.circle - size.bush - 2)
    bush_flange = min(size.bush_length + 4, length - 2)
    pin_flange = 1.1 * size.pin
    pins = BoltCircle(size.pins, size.circle)

    def half(way: int, face: float, flange: float, hole: float, keyway_at: float) -> cq.Shape:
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
        body = turned_about_z(apply_cut(HubKeyway(key_section(bore), bore, start=low, end=high), body), keyway_at)
        return apply_cut(Holes.plain(hole, ALONG_Z, (near, far), pins), body)

    def pin() -> cq.Shape:
        back = -size.bush_length
        seat = gap + pin_flange
        head = rod(0.8 * size.bush, (0, 0, back - 3), Z, 3)
        return joined(
            rod(size.pin, (0, 0, back), Z, seat - back + 0.9 * size.pin),
            head,
            hexagon(1.4 * size.pin, seat, seat + 0.7 * size.pin),
        )

    def bought(id: str, stuff: str, colour: Colour, shape: Callable[[], cq.Shape], uncut: bool = False) -> Part:
        axes = (Axis((0, 0, -size.bush_length), (0, 0, gap + pin_flange), size.pin),) if uncut else ()
        return Part(
            id,
            name,
            material(stuff),
            colour,
            shape,
            category="standard",
            uncut=uncut,
            listed=id == "coupling",
            axes=axes,
        )

    halves = [
        bought("coupling", "cast-iron", ACCENT, lambda: half(-1, 0, bush_flange, size.bush, 0)),
        bought("coupling-pin-half", "cast-iron", ACCENT, lambda: half(1, gap, pin_flange, size.pin, -90)),
    ]
    bush = bought(
        "coupling-bush",
        "rubber",
        DARK_STEEL,
        lambda: ring(size.pin, size.bush, size.bush_length).translate((0, 0, -size.bush_length)),
    )
    return halves, [bought("coupling-pin", "steel-45", STEEL, pin, uncut=True), bush], pins.snapped()
