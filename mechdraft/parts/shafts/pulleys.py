"""Grooved pulleys, and the V-belts that lie in them."""

import math

import cadquery as cq

from mechdraft.calc.stages.belt.rating import hub_diameter
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import wire
from mechdraft.parts.part import CASTING, Colour, Part
from mechdraft.parts.turned.cuts.belt_grooves import wedge_slope
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import A3_SHEET, Sheet
from mechdraft.record.formula import lift, round_up
from mechdraft.shapes.belts import BeltSet
from mechdraft.shapes.turned.pulley import pulley_form
from mechdraft.shapes.vectors import Vec, Z, turn
from mechdraft.standards.belts import WEDGE_ANGLE
from mechdraft.standards.materials import material
from mechdraft.standards.shaft_details import KeySection

RUBBER: Colour = (0.16, 0.16, 0.17)
FULL_SIZE_UP_TO = 200.0
REDUCED_SCALES = ((450, 0.5), (1250, 0.25), (math.inf, 0.2))
"""Each is the largest pitch diameter for a scale, and that scale."""
SEATING_GAP = 0.02
"""This lifts a belt off the flanks, so that no two faces coincide."""


def _sheet(diameter: float) -> Sheet:
    """Return the sheet for a pulley of this pitch diameter. A large one is reduced: its grooves have their own view."""
    if diameter <= FULL_SIZE_UP_TO:
        return A3_SHEET
    return Sheet(paper="A3", least_scale=next(scale for most, scale in REDUCED_SCALES if diameter <= most))


def pulley(id: str, drive: BeltSet, index: int, bore: float, key: KeySection, hub_length: float) -> Part:
    """Make the driving pulley (`index` 0) or the driven one (1), about Z, with its keyway on +X.

    The rim and the hub both start at z = 0, and the grooves are at `drive.groove_centres`. A hub that is longer than
    the rim stands out beyond it; a shorter one is sunk into it.
    """
    form = pulley_form(
        drive, index, key, bore=bore, hub=round_up(hub_diameter(lift(bore)).value), hub_length=hub_length
    )
    name = phrase("part.driven_pulley" if index else "part.driving_pulley")
    return turned_part(form, id, name, "cast-iron", CASTING, sheet=_sheet(drive.diameters[index]))


def _seated_radius(drive: BeltSet, index: int) -> float:
    """Return the radius of the belt's pitch line. It keeps its free wedge, and so rides high in a narrower groove."""
    section = drive.section
    slope = wedge_slope(drive.groove_angles[index])
    contact = min(section.groove.above, (section.top_width - section.pitch_width) / 2 / slope)
    return drive.diameters[index] / 2 + contact * (1 - slope / wedge_slope(WEDGE_ANGLE)) + SEATING_GAP


def _loop(drive: BeltSet) -> cq.Shape:
    """Make a belt from two arcs and two strands of one section."""
    section = drive.section
    slope = wedge_slope(WEDGE_ANGLE)
    distance = drive.centre_distance
    above = (section.top_width - section.pitch_width) / 2 / slope
    top = section.top_width / 2
    under = above - section.height
    bottom = top - section.height * slope
    corners = [complex(-top, above), complex(top, above), complex(bottom, under), complex(-bottom, under)]
    small = _seated_radius(drive, 0)
    large = _seated_radius(drive, 1)
    leave = math.degrees(math.acos((small - large) / distance))

    def face(centre: float, radius: float, angle: float) -> cq.Face:
        def place(point: complex) -> Vec:
            spot = centre + turn(angle) * (radius + point.imag)
            return spot.real, spot.imag, point.real

        return cq.Face.makeFromWires(wire(corners, place))

    pieces = [
        cq.Solid.revolve(face(0, small, leave), 360 - 2 * leave, (0, 0, 0), Z),
        cq.Solid.revolve(face(distance, large, -leave), 2 * leave, (distance, 0, 0), (distance, 0, 1)),
    ]
    for angle in (leave, -leave):
        strand = distance + turn(angle) * (large - small)
        pieces.append(cq.Solid.extrudeLinear(face(0, small, angle), cq.Vector(strand.real, strand.imag, 0)))
    return pieces[0].fuse(*pieces[1:], glue=True)


def belt(id: str, drive: BeltSet) -> Part:
    """Make one belt with its middle in the XY plane, round the driving pulley on Z and the driven one along +X.

    Turn it about Z for another direction of the centre line, and move it along Z to each of `drive.groove_centres`.
    """
    mass = drive.section.mass * drive.length / 1000
    return Part(
        id,
        drive.designation,
        material("rubber"),
        RUBBER,
        lambda: _loop(drive),
        category="standard",
        catalogue_mass=mass,
    )
