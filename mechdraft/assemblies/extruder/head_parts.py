"""The made parts of the press head. Each is turned about its own Z, with +X upwards in the machine."""

from mechdraft.calc.machines.extruder.die import Die
from mechdraft.calc.machines.extruder.head import (
    BOLTS,
    CHAMBER,
    COLLAR,
    LIP,
    NOSE,
    RECESS,
    SPIGOT,
    BoltedFlange,
    ExtruderHead,
)
from mechdraft.calc.machines.extruder.sizing import UNIT_GAP
from mechdraft.drafting.features import Axis, Cylinder, Diameter, Drawing, Length, View
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import revolved
from mechdraft.parts.housings.rings import COVER_FIT, outer_ring_bore
from mechdraft.parts.part import BRONZE, CASTING, SHAFT, STEEL, Part
from mechdraft.parts.shafts.retainers import dimple
from mechdraft.parts.shafts.stepped import BORE_FIT, END_FIT, JOURNAL_FIT, journal
from mechdraft.parts.turned.builder import MAIN
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import A3_SHEET, Sheet
from mechdraft.record.formula import round_half_up, round_up
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Z, Span
from mechdraft.shapes.turned.body import EndFaces, Turned
from mechdraft.shapes.turned.cuts import Foot, HubKeyway, Perforation, ShaftKeyway, SideInlet
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import X, Z
from mechdraft.standards.materials import material

A2_SHEET = Sheet(paper="A2", least_scale=0.4)
SOCKET_FIT = "H8"
BARREL_FIT = "H8"
DIE_FIT = "f9"
SHEET = 2.0
HOPPER_SEAT = 12.0
HOPPER_RIM = 20.0
HOPPER_CONE_HEIGHT = 2.2
HOPPER_RIM_RADIUS = 1.6
"""The cone's height and the rim's radius are in diameters of the screw."""


def bolt_circle(joint: BoltedFlange) -> BoltCircle:
    """Return the places of a joint's bolts, and so of the holes in both its flanges."""
    return BoltCircle(BOLTS, joint.circle)


def _clearance_holes(joint: BoltedFlange, span: Span) -> Holes:
    return Holes.clearance(joint.bolt, ALONG_Z, span, bolt_circle(joint))


def _tapped_holes(joint: BoltedFlange, span: Span) -> Holes:
    return Holes.tapped(joint.bolt, ALONG_Z, span, bolt_circle(joint))


def spindle(head: ExtruderHead) -> Part:
    """Return the spindle, from its coupling's end. The screw's shank sits in its other end."""
    end = head.end
    screw = head.screw
    thrust = head.thrust
    front = head.front
    assert end.key
    # The collar backs most of the thrust bearing's ring, and is a shoulder for the front bearing.
    collar = max(front.bore + 10, round_half_up(0.3 * thrust.bore + 0.7 * thrust.outside))
    outside = (
        Land(end.diameter, end.length, fit=END_FIT, finish=0.8, chamfer=0.5),
        journal(head.rear.bore, UNIT_GAP + LIP + head.rear.width, "A"),
        Land(thrust.bore - 1, head.thrust_start - LIP - head.rear.width),
        Land(thrust.bore, thrust.height, fit=JOURNAL_FIT, finish=0.8, locating=True),
        Land(collar, COLLAR),
        journal(front.bore, front.width + NOSE, "B"),
    )
    length = sum(land.length for land in outside)
    depth = screw.shank_length + 3
    inside = (
        Land(0, length - depth),
        Land(screw.shank_diameter, depth, fit=SOCKET_FIT, finish=1.6, chamfer=1.0, controls=("runout",)),
    )
    cuts = (
        ShaftKeyway(
            end.key.section, length=end.key.length, diameter=end.diameter, middle=end.key_at, shoulder=end.length
        ),
        dimple(end.diameter, end.key_at, end.length),
        HubKeyway(screw.key.section, bore=screw.shank_diameter, start=length - depth, end=length),
    )
    notes = (phrase("requirement.improved", low=269, high=302), phrase("requirement.small_radii"))
    form = Turned(outside=outside, inside=inside, cuts=cuts, notes=notes)
    return turned_part(form, "spindle", phrase("part.spindle"), "steel-40x", SHAFT, sheet=A3_SHEET)


def foot_thickness(head: ExtruderHead) -> float:
    """Return the thickness of the bearing housing's sole, which its bolts pass through."""
    return 1.5 * head.foot_bolt.diameter


def _foot(head: ExtruderHead) -> Foot:
    underside = -head.height
    edge_distance = 1.5 * head.foot_bolt.diameter
    return Foot(
        holes=Holes.clearance(head.foot_bolt, ALONG_X, (underside + foot_thickness(head), underside), head.foot_holes),
        half_width=head.foot_holes[-1].real + edge_distance,
        length=head.foot_length,
        body_diameter=head.housing_diameter,
        flange_diameter=head.barrel_joint.diameter,
    )


def unit_housing(head: ExtruderHead) -> Part:
    """Return the cast housing of the spindle's three bearings, with its foot and the barrel's flange."""
    joint = head.barrel_joint
    length = head.housing_length
    rear = head.rear
    outside = (Land(head.housing_diameter, length - joint.flange), Land(joint.diameter, joint.flange))
    inside = (
        Land(rear.bore + 2, LIP),
        Land(rear.outside, head.thrust_start - LIP, fit=BORE_FIT, finish=1.6, datum="A"),
        Land(head.thrust.outside, head.front_start - head.thrust_start - 2, fit="H8", finish=1.6, controls=("runout",)),
        Land(head.front.outside, length - head.front_start + 2, fit=BORE_FIT, finish=1.6, chamfer=1.0, datum="B"),
    )
    cuts = (_tapped_holes(joint, (length - joint.flange, length)), _foot(head))
    form = Turned(
        outside=outside, inside=inside, cuts=cuts, notes=(phrase("requirement.break_edges"),), ends=EndFaces(finish=3.2)
    )
    return turned_part(form, "bearing-housing", phrase("part.pedestal"), "cast-iron", CASTING, sheet=A2_SHEET)


def feed_neck(head: ExtruderHead) -> SideInlet:
    """Return the square block round the barrel, with an opening as wide as the screw and a seat for the hopper.

    It stands over the first flights, and beyond the heads of the flange's bolts.
    """
    joint = head.barrel_joint
    bore = head.screw.diameter
    side = head.barrel_diameter + 4
    over_flights = NOSE + head.screw.land_length + bore / 2 + 2
    beyond_bolts = SPIGOT + joint.flange + joint.bolt.diameter + 4 + side / 2
    return SideInlet(
        side=side,
        middle=round_up(max(over_flights, beyond_bolts)),
        bore=bore,
        seat_floor=side / 2 - 2,
        seat_depth=HOPPER_SEAT,
        pipe_wall=SHEET,
        tube_diameter=head.barrel_diameter,
        end_diameter=head.front.outside,
    )


def barrel(head: ExtruderHead) -> Part:
    """Return the barrel, from its spigot in the bearing housing to the die's flange."""
    rear = head.barrel_joint
    front = head.die_joint
    length = head.barrel_length
    nose = front.flange + CHAMBER
    outside = (
        Land(head.front.outside, SPIGOT, fit=COVER_FIT, finish=1.6, chamfer=1.0, controls=("runout",)),
        Land(rear.diameter, rear.flange),
        Land(head.barrel_diameter, length - SPIGOT - rear.flange - nose),
        Land(front.diameter, nose),
    )
    inside = (
        Land(outer_ring_bore(head.front), RECESS),
        Land(
            head.screw.diameter,
            length - RECESS - CHAMBER,
            fit=BARREL_FIT,
            finish=0.8,
            datum="A",
            controls=("cylindricity",),
        ),
        Land(head.die.diameter, CHAMBER, finish=1.6),
    )
    cuts = (
        feed_neck(head),
        _clearance_holes(rear, (SPIGOT, SPIGOT + rear.flange)),
        _tapped_holes(front, (length - nose, length)),
    )
    form = Turned(
        outside=outside, inside=inside, cuts=cuts, notes=(phrase("requirement.break_edges"),), ends=EndFaces(finish=1.6)
    )
    return turned_part(form, "barrel", phrase("part.barrel"), "stainless", STEEL, sheet=A2_SHEET)


def die_head_length(head: ExtruderHead) -> float:
    """Return the length of the ring that holds the die, which is also the grip of its bolts."""
    return head.die.thickness + head.die_joint.flange


def die_head(head: ExtruderHead) -> Part:
    """Return the ring that clamps the die to the barrel."""
    die = head.die
    joint = head.die_joint
    length = die_head_length(head)
    inside = (
        Land(die.outside, die.thickness, fit="H9", finish=1.6, length_fit="H11"),
        Land(die.diameter, joint.flange),
    )
    form = Turned(
        outside=(Land(joint.diameter, length, chamfer=1.0),),
        inside=inside,
        cuts=(_clearance_holes(joint, (0, length)),),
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


def _hopper_tube(head: ExtruderHead) -> float:
    """Return the length of the hopper's tube, which is enough for its cone to clear the barrel's flange."""
    return max(HOPPER_SEAT + 8, round_up(head.barrel_joint.diameter / 2 - feed_neck(head).seat_floor))


def hopper_height(head: ExtruderHead) -> float:
    """Return the hopper's height from the bottom of its tube to its rim."""
    return _hopper_tube(head) + round_half_up(HOPPER_CONE_HEIGHT * head.screw.diameter) + HOPPER_RIM


def hopper(head: ExtruderHead) -> Part:
    """Return the sheet metal funnel, upright from z = 0."""
    small = feed_neck(head).seat_diameter / 2
    large = round_half_up(HOPPER_RIM_RADIUS * head.screw.diameter)
    tube = _hopper_tube(head)
    top = hopper_height(head)
    outer = [complex(0, small), complex(tube, small), complex(top - HOPPER_RIM, large), complex(top, large)]
    features = (
        Diameter(Cylinder((0, 0, 0), (0, 0, tube), 2 * small), view=MAIN, fit="d11"),
        Diameter(Cylinder((0, 0, top - HOPPER_RIM), (0, 0, top), 2 * large), view=MAIN),
        Length((small, 0, 0), (small, 0, tube), Z, X, view=MAIN),
        Length((large, 0, top - HOPPER_RIM), (large, 0, top), Z, X, view=MAIN),
        Length((small, 0, 0), (large, 0, top), Z, X, view=MAIN),
        Length((-large, 0, top), (SHEET - large, 0, top), X, Z, "sheet", view=MAIN, reference=True),
    )
    notes = (phrase("requirement.grind_welds"), phrase("requirement.general_tolerances"))
    axis = Axis((0, 0, 0), (0, 0, top), 2 * large)
    drawing = Drawing(
        (View(MAIN, X, Z, cut=(0, 0, 0)),),
        features,
        conventions=(axis,),
        notes=notes,
        roughness=None,
        noted_radii=(small - SHEET, large - SHEET),
        least_scale=0.4,
    )
    return Part(
        "hopper",
        phrase("part.hopper"),
        material("stainless"),
        STEEL,
        shape=lambda: revolved([*outer, *(point - SHEET * 1j for point in reversed(outer))]),
        drawing=drawing,
    )
