"""A foot-mounted motor: ribbed frame, end shield, fan cowl, terminal box and feet.

The shaft's shoulder is at the origin and the shaft points along +Y; Z is up.
"""

import cadquery as cq

from mechdraft.calc.elements.key import Key
from mechdraft.drafting.features import Axis, Thread
from mechdraft.parts.geometry.solids import block, joined, rectangle, revolved, rod, rounded, upright
from mechdraft.parts.part import MOTOR, SHAFT, Part
from mechdraft.parts.turned.cuts import apply_cut
from mechdraft.parts.turned.retainer_holes import end_hole
from mechdraft.shapes.turned.cuts import ShaftKeyway
from mechdraft.shapes.vectors import Vec, X, Y, Z
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.materials import material
from mechdraft.standards.motors import Motor

NECK = 3.0
"""From the shaft's shoulder to the end shield."""


def motor_body(motor: Motor) -> Part:
    """Make all of a motor but its shaft."""
    frame = motor.mounting
    r = frame.diameter / 2
    length = frame.overall_length - frame.shaft_length
    margin = frame.foot_margin
    # The catalogue fixes the mounting and overall sizes; the other factors are usual proportions.
    core = 0.84 * r
    front = frame.shoulder_to_holes - margin - 6
    cowl = frame.shoulder_to_holes + frame.holes_along + margin + 6

    def shape() -> cq.Shape:
        corners = [NECK + 0j, NECK + 0.35j * r, 0.4 * front + 0.42j * r, 0.6 * front + 0.92j * r, front + 0.92j * r]
        corners += [front + core * 1j, cowl + core * 1j, cowl + r * 1j, length + r * 1j, complex(length)]
        radii = [0.25 * r if corner == length + r * 1j else 0 for corner in corners]
        body = revolved(rounded(corners, radii)).moved(cq.Location((0, 0, 0), X, 90))
        rib = block((-1.25, -cowl, core - 2), (1.25, -front, r - 1))
        ribs = [
            rib.moved(cq.Location((0, 0, 0), Y, side * angle)) for side in (-1, 1) for angle in (40, 57, 74, 91, 108)
        ]
        top = frame.overall_height - frame.height
        box = upright(rectangle(-0.48 * r, -front - 8 - r, 0.48 * r, -front - 8, 6), 0.6 * r, top)
        gland = rod(18, (0, -front - 8 - r / 2, top - 16), X, 0.48 * r + 12)
        across = frame.holes_across / 2
        near = -front - 6
        far = -cowl + 6
        feet = []
        for side in (-1, 1):
            inner, leg, outer = (side * x for x in (0.45 * across, across - margin, across + margin))
            feet.append(
                block((min(inner, outer), far, -frame.height), (max(inner, outer), near, frame.foot - frame.height))
            )
            feet.append(block((min(inner, leg), far, -frame.height), (max(inner, leg), near, -0.5 * core)))
        holes = [
            rod(bolt(frame.bolt).clearance, (at.real, at.imag, -frame.height), Z, frame.foot) for at in frame.holes
        ]
        return joined(body, *ribs, box, gland, *feet).cut(*holes)

    ends: tuple[Vec, Vec] = (0, -length, 0), (0, frame.shaft_length, 0)
    return Part(
        "motor", motor.designation, material("aluminium"), MOTOR, shape,
        category="other", uncut=True, catalogue_mass=frame.mass, axes=(Axis(*ends, frame.diameter),),
    )  # fmt: skip


def motor_shaft(motor: Motor, key: Key, tapped: bool = False) -> Part:
    """Make the shaft's end, along +Z from the shoulder like any other shaft. A `tapped` one takes an end plate."""
    frame = motor.mounting
    r = frame.shaft * 0.5j
    length = frame.shaft_length
    holes = [end_hole(frame.shaft, length, 1)] if tapped else []
    threads = tuple(
        Thread((0, 0, hole.floor), (0, 0, hole.face), hole.bolt.diameter, minor=hole.bolt.core, internal=True)
        for hole in holes
    )

    def shape() -> cq.Shape:
        blank: cq.Shape = revolved([-NECK, r + 2j - NECK, r + 2j, r, r + length - 1, r + length - 1j, length])
        for hole in holes:
            blank = apply_cut(hole, blank)
        return apply_cut(
            ShaftKeyway(key.section, length=key.length, diameter=frame.shaft, middle=length / 2, shoulder=0), blank
        )

    return Part(
        "motor-shaft", motor.designation, material("steel-45"), SHAFT, shape,
        category="other", uncut=True, listed=False, catalogue_mass=0, axes=threads,
    )  # fmt: skip
