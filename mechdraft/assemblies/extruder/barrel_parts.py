"""The barrel, the die with its head, and the hopper. The turned ones have +X upwards in the machine."""

import cadquery as cq

from mechdraft.assemblies.extruder.unit_parts import A2_SHEET, SPIGOT_FIT, clearance_holes, seal_seat, tapped_holes
from mechdraft.calc.machines.extruder.barrel import CHAMBER, HOPPER_SEAT, HOPPER_SHEET, SPIGOT, Barrel, spigot_diameter
from mechdraft.calc.machines.extruder.die import Die
from mechdraft.drafting.features import Axis, Cylinder, Diameter, Drawing, Length, View
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block, joined, revolved, rod
from mechdraft.parts.part import BRONZE, STEEL, Part
from mechdraft.parts.turned.builder import MAIN
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import A3_SHEET
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Z, corners_of
from mechdraft.shapes.turned.body import EndFaces, Turned
from mechdraft.shapes.turned.cuts import Perforation, SideInlet, TrueFace
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.materials import material

BARREL_FIT = "H8"
DIE_PROUD = 0.5
"""The die stands so far out of its ring, so that the bolts clamp it and not the ring."""
DIE_FIT = "f9"
HOPPER_RIM, HOPPER_FLANGE = 20.0, 4.0
HOPPER_BOLT = bolt(6)
BOLT_ROOM = 26.0
"""Between the hopper's flange and its cone, for putting the bolts in."""


def hopper_bolts(sizes: Barrel) -> tuple[complex, ...]:
    """Return the places of the hopper's four bolts, from the middle of the feed opening."""
    reach = sizes.feed_side / 2 - 8
    return corners_of(reach, reach)


def feed_neck(sizes: Barrel) -> SideInlet:
    """Return the square block round the barrel, with an opening as wide as the screw and a seat for the hopper."""
    floor = sizes.feed_side / 2 - 2
    places = [sizes.feed_middle * 1j + corner for corner in hopper_bolts(sizes)]
    return SideInlet(
        side=sizes.feed_side,
        middle=sizes.feed_middle,
        bore=sizes.screw.diameter,
        seat_floor=floor,
        seat_depth=HOPPER_SEAT,
        pipe_wall=HOPPER_SHEET,
        tube_diameter=sizes.tube,
        end_diameter=spigot_diameter(sizes.seal),
        holes=Holes.tapped(HOPPER_BOLT, ALONG_X, (floor + HOPPER_SEAT, floor), places, blind=True),
    )


def barrel(sizes: Barrel) -> Part:
    """Return the barrel, from its spigot in the lantern to the die's flange."""
    rear, front, length, seat = sizes.joint, sizes.die_joint, sizes.length, seal_seat(sizes.seal)
    spigot = spigot_diameter(sizes.seal)
    outside = (
        Land(spigot, SPIGOT, fit=SPIGOT_FIT, length_fit="d11", finish=1.6, chamfer=1.0, controls=("runout",)),
        Land(rear.diameter, rear.thickness),
        Land(sizes.tube, sizes.tube_end - sizes.tube_start),
        Land(front.diameter, length - sizes.tube_end),
    )
    bore = length - seat.length - CHAMBER
    inside = (
        seat,
        Land(sizes.screw.diameter, bore, fit=BARREL_FIT, finish=0.8, datum="A", controls=("cylindricity",)),
        Land(sizes.die.diameter, CHAMBER, finish=1.6),
    )
    cuts = (
        feed_neck(sizes),
        clearance_holes(rear, (SPIGOT, sizes.tube_start)),
        tapped_holes(front, (sizes.tube_end, length)),
        TrueFace(z=SPIGOT, inside=spigot, outside=rear.diameter, way=-1),
    )
    form = Turned(
        outside=outside, inside=inside, cuts=cuts, notes=(phrase("requirement.break_edges"),), ends=EndFaces(finish=1.6)
    )
    return turned_part(form, "barrel", phrase("part.barrel"), "stainless", STEEL, sheet=A2_SHEET)


def die_head(sizes: Barrel) -> Part:
    """Return the ring that clamps the die to the barrel."""
    plate, joint, length = sizes.die, sizes.die_joint, sizes.die_head_length - DIE_PROUD
    recess = plate.thickness - DIE_PROUD
    inside = (
        Land(plate.outside, recess, fit="H9", finish=1.6, length_fit="H11"),
        Land(plate.diameter, length - recess),
    )
    form = Turned(
        outside=(Land(joint.diameter, length, chamfer=1.0),),
        inside=inside,
        cuts=(clearance_holes(joint, (0, length)),),
        ends=EndFaces(finish=3.2),
    )
    return turned_part(form, "die-head", phrase("part.die_head"), "stainless", STEEL, sheet=A3_SHEET)


def die(sizes: Die) -> Part:
    """Return the bronze plate, with its holes in rings about a central one."""
    form = Turned(
        outside=(Land(sizes.outside, sizes.thickness, fit=DIE_FIT, finish=1.6, chamfer=0.5),),
        inside=(Land(0, sizes.thickness),),
        cuts=(Perforation(diameter=sizes.hole, pitch=sizes.pitch, rings=sizes.rings, thickness=sizes.thickness),),
        ends=EndFaces(length_fit="h9", finish=1.6),
    )
    return turned_part(form, "die", phrase("part.die"), "bronze", BRONZE, sheet=A3_SHEET)


def _hopper_levels(sizes: Barrel) -> tuple[float, float]:
    """Return the heights of the cone's start, where it clears the barrel's flange, and of the rim."""
    over_flange = round_up(sizes.joint.diameter / 2 - feed_neck(sizes).seat_floor)
    tube = max(HOPPER_SEAT + HOPPER_FLANGE + BOLT_ROOM, over_flange)
    cone, _ = sizes.hopper_cone
    return tube, tube + cone + HOPPER_RIM


def hopper_top(sizes: Barrel) -> float:
    """Return the height of the hopper's rim above the barrel's axis."""
    _, top = _hopper_levels(sizes)
    return feed_neck(sizes).seat_floor + top


def hopper(sizes: Barrel) -> Part:
    """Return the sheet metal funnel with its square flange, upright from z = 0."""
    small, half = feed_neck(sizes).seat_diameter / 2, sizes.feed_side / 2
    _, large = sizes.hopper_cone
    tube, top = _hopper_levels(sizes)
    under, over = HOPPER_SEAT, HOPPER_SEAT + HOPPER_FLANGE
    holes = Holes.clearance(HOPPER_BOLT, ALONG_Z, (over, under), hopper_bolts(sizes))

    def shape() -> cq.Shape:
        outer = [complex(0, small), complex(tube, small), complex(top - HOPPER_RIM, large), complex(top, large)]
        funnel = revolved([*outer, *(point - HOPPER_SHEET * 1j for point in reversed(outer))])
        opening = rod(2 * small - HOPPER_SHEET, (0, 0, 0), Z, over)
        return joined(funnel, block((-half, -half, under), (half, half, over)).cut(opening, *hole_tools(holes)))

    first, across, along, _ = holes.mouths
    corner = -half, -half, over
    features = (
        Diameter(Cylinder((0, 0, 0), (0, 0, under), 2 * small), view=MAIN, fit="d11"),
        Diameter(Cylinder((0, 0, top - HOPPER_RIM), (0, 0, top), 2 * large), view=MAIN),
        Length((small, 0, 0), (small, 0, tube), Z, X, view=MAIN),
        Length((large, 0, top - HOPPER_RIM), (large, 0, top), Z, X, view=MAIN),
        Length((small, 0, 0), (large, 0, top), Z, X, view=MAIN),
        Length((-large, 0, top), (HOPPER_SHEET - large, 0, top), X, Z, "sheet", view=MAIN, reference=True),
        Length((-small, 0, 0), (-half, 0, under), Z, minus(X), "flange", view=MAIN),
        Length((-half, 0, under), (-half, 0, over), Z, minus(X), "flange", view=MAIN),
        Length(corner, (half, -half, over), X, minus(Y), view="flange"),
        Length(corner, (-half, half, over), Y, minus(X), view="flange"),
        Length(first, across, X, minus(Y), view="flange"),
        Length(first, along, Y, minus(X), view="flange"),
        hole_size(holes, "flange"),
    )
    views = (
        View(MAIN, X, Z, cut=(0, 0, 0)),
        View("flange", X, Y, "free", cut=(0, 0, over - 1), kind="removed", parent=MAIN),
    )
    drawing = Drawing(
        views,
        features,
        conventions=(Axis((0, 0, 0), (0, 0, top), 2 * small), *hole_lines(holes)),
        notes=(phrase("requirement.grind_welds"), phrase("requirement.general_tolerances")),
        roughness=None,
        noted_radii=(small - HOPPER_SHEET, large - HOPPER_SHEET),
        paper="A3",
        least_scale=0.4,
    )
    return Part("hopper", phrase("part.hopper"), material("stainless"), STEEL, shape=shape, drawing=drawing)
