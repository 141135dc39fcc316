"""A worm gearmotor on its foot. The middle of its hollow shaft, which lies along Y, is at the origin."""

import cadquery as cq

from mechdraft.drafting.features import Axis
from mechdraft.parts.geometry.solids import block, joined, rectangle, revolved, ring, rod, rounded, upright
from mechdraft.parts.part import MOTOR, SHAFT, Part
from mechdraft.parts.turned.cuts import apply_cut
from mechdraft.shapes.turned.cuts import HubKeyway
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.gearmotors import Gearmotor
from mechdraft.standards.materials import material
from mechdraft.standards.shaft_details import key_section

SLEEVE = 16.0
"""The hollow shaft's outside diameter over its bore."""
FINS = (-60, -36, 36, 60, 90, 120, 150, 180, 210, 240, 270)


def gearmotor_body(chosen: Gearmotor) -> Part:
    """Make the casing with its motor. The worm lies above the wheel, and the motor points along -X."""
    box = chosen.box
    frame = chosen.motor
    r = frame.diameter / 2
    length = frame.overall_length - frame.shaft_length
    half = box.width / 2
    level = box.size

    def motor() -> cq.Shape:
        # The core under the fins, and where the fan's cowl begins, are in usual proportions.
        core = 0.84 * r
        cowl = 0.68 * length
        corners = [
            0j,
            r * 1j,
            12 + r * 1j,
            12 + core * 1j,
            cowl + core * 1j,
            cowl + r * 1j,
            length + r * 1j,
            length + 0j,
        ]
        fin = block((core - 2, -1.25, 24), (r - 1, 1.25, cowl))
        fins = (fin.moved(cq.Location((0, 0, 0), Z, angle)) for angle in FINS)
        terminals = block((0.6 * r, -0.4 * r, 24), (1.3 * r, 0.4 * r, 24 + 0.9 * r))
        radii = [0.25 * r if corner == length + r * 1j else 0 for corner in corners]
        body = joined(revolved(rounded(corners, radii)), *fins, terminals)
        return body.moved(cq.Location((-box.to_flange, 0, level), Y, -90))

    def shape() -> cq.Shape:
        sole = -box.height
        reach = box.holes_along / 2
        stem = box.holes_along / 2 - 1.5 * box.bolt
        foot = upright(
            rectangle(-reach - 1.4 * box.bolt, -half, reach + 1.4 * box.bolt, half, 4), sole, sole + box.foot
        )
        # The wheel's casing and the bearings' bosses keep clear of the bolts of the foot.
        clear = 1.25 * box.bolt
        between = box.holes_across / 2 - clear
        casing = (
            rod(1.64 * box.height, (0, -between, 0), Y, 2 * between),
            rod(min(1.1 * box.height, 2 * (reach - clear)), (0, -box.hub / 2 + 2, 0), Y, box.hub - 4),
            block((-stem, 3 - half, sole), (stem, half - 3, 0)),
            rod(0.85 * box.size, (0.8 * box.height, 0, level), minus(X), 0.8 * box.height + box.to_flange),
        )
        holes = [rod(bolt(box.bolt).clearance, (at.real, at.imag, sole), Z, box.foot) for at in box.holes]
        return joined(foot, *casing, motor()).cut(rod(box.bore + SLEEVE, (0, -box.hub, 0), Y, 2 * box.hub), *holes)

    axis = Axis((box.height, 0, level), (-box.to_flange - length, 0, level), frame.diameter)
    return Part(
        "gearmotor", chosen.designation, material("aluminium"), MOTOR, shape,
        category="other", uncut=True, catalogue_mass=box.mass + frame.mass, axes=(axis,),
    )  # fmt: skip


def hollow_shaft(chosen: Gearmotor) -> Part:
    """Make the output shaft, along +Z from one end."""
    box = chosen.box

    def shape() -> cq.Shape:
        return apply_cut(
            HubKeyway(key_section(box.bore), bore=box.bore, start=0, end=box.hub),
            ring(box.bore, box.bore + SLEEVE, box.hub),
        )

    return Part(
        "hollow-shaft", chosen.designation, material("steel-45"), SHAFT, shape,
        category="other", listed=False, catalogue_mass=0,
    )  # fmt: skip
