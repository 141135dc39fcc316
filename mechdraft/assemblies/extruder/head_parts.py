"""The made parts of the press head. Each is turned about its own Z, with +X upwards in the machine."""

from dataclasses import dataclass, replace

import cadquery as cq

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
from mechdraft.drafting.features import Axis, Cylinder, Diameter, Drawing, Finish, Flat, HoleCircle, Length, View
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block, joined, revolved, rod
from mechdraft.parts.housings.rings import COVER_FIT, outer_ring_bore
from mechdraft.parts.part import BRONZE, CASTING, SHAFT, STEEL, Part
from mechdraft.parts.shafts.stepped import BORE_FIT, END_FIT, JOURNAL_FIT, journal
from mechdraft.parts.turned.details import AxialHoles, HubKeyway, ShaftKeyway
from mechdraft.parts.turned.part import END, MAIN, DrawingBuilder, Turned
from mechdraft.parts.turned.profile import Profile
from mechdraft.record.formula import round_half_up, round_up
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.lathe import Land
from mechdraft.shapes.prisms import ALONG_X, ALONG_Z
from mechdraft.shapes.vectors import X, Y, Z, minus, turn
from mechdraft.standards.materials import material

SOCKET_FIT = BARREL_FIT = "H8"
DIE_FIT = "f9"
SHEET = 2.0
HOPPER_SEAT, HOPPER_RIM = 12.0, 20.0


def bolt_circle(joint: BoltedFlange) -> BoltCircle:
    """Return the places of a joint's bolts, and so of the holes in both its flanges."""
    return BoltCircle(BOLTS, joint.circle)


def _bolt_holes(joint: BoltedFlange, start: float, end: float, tapped: bool) -> AxialHoles:
    size = joint.bolt
    return AxialHoles(
        BOLTS, size.diameter if tapped else size.clearance, joint.circle, start, end, pitch=size.pitch * tapped
    )


def spindle(head: ExtruderHead) -> Part:
    """Return the spindle, from its coupling's end. The screw's shank sits in its other end."""
    end, screw, thrust, front = head.end, head.screw, head.thrust, head.front
    assert end.key
    outside = (
        Land(end.diameter, end.length, END_FIT, 0.8, 0.5),
        journal(head.rear.bore, UNIT_GAP + LIP + head.rear.width, "A"),
        Land(thrust.bore - 1, head.thrust_start - LIP - head.rear.width),
        Land(thrust.bore, thrust.height, JOURNAL_FIT, 0.8, locating=True),
        Land(max(front.bore + 10, round_half_up(0.3 * thrust.bore + 0.7 * thrust.outside)), COLLAR),
        journal(front.bore, front.width + NOSE, "B"),
    )
    length, depth = sum(land.length for land in outside), screw.shank_length + 3
    inside = (Land(0, length - depth), Land(screw.shank_diameter, depth, SOCKET_FIT, 1.6, 1.0, controls=("runout",)))
    details = (
        ShaftKeyway(end.key, end.diameter, end.key_at, end.length),
        HubKeyway(screw.key.section, screw.shank_diameter, length - depth, length),
    )
    notes = [phrase("requirement.improved", low=269, high=302), phrase("requirement.small_radii")]
    return Turned(Profile(outside, inside), details, notes, paper="A3").part(
        "spindle", phrase("part.spindle"), "steel-40x", SHAFT
    )


def foot_thickness(head: ExtruderHead) -> float:
    """Return the thickness of the bearing housing's sole, which its bolts pass through."""
    return 1.5 * head.foot_bolt.diameter


@dataclass(frozen=True)
class _Foot:
    """A sole under the housing, on a block that is half as wide as the housing."""

    head: ExtruderHead

    @property
    def _holes(self) -> Holes:
        top = foot_thickness(self.head) - self.head.height
        return Holes.clearance(self.head.foot_bolt, ALONG_X, (top, -self.head.height), self.head.foot_holes)

    @property
    def _reach(self) -> float:
        return self.head.foot_holes[-1].real + 1.5 * self.head.foot_bolt.diameter

    def apply(self, body: cq.Shape) -> cq.Shape:
        head, sole = self.head, -self.head.height
        plate = block((sole, -self._reach, 0), (sole + foot_thickness(head), self._reach, head.foot_length))
        stand = block((sole, -head.housing_diameter / 4, 0), (0, head.housing_diameter / 4, head.foot_length)).cut(
            rod(head.housing_diameter - 4, (0, 0, 0), Z, head.foot_length)
        )
        return joined(body, plate, stand).cut(*hole_tools(self._holes))

    def declare(self, draft: DrawingBuilder) -> None:
        head, reach, holes = self.head, self._reach, self._holes
        end = draft.end_view()
        sole = -head.height
        top = sole + foot_thickness(head)
        first, second, third, _ = holes.mouths
        draft.views.append(View("sole", Z, Y, place="free", cut=(top - 1, 0, 0), kind="removed", parent=END))
        draft.conventions += hole_lines(holes)
        draft.features += [
            Length((0, reach, 0), (sole, reach, 0), X, Y, view=end, limits=(0.05, -0.05)),
            Length((head.barrel_joint.diameter / 2, 0, 0), (sole, reach, 0), X, Y, view=end, reference=True),
            Length((top, -reach, 0), (sole, -reach, 0), X, minus(Y), view=end),
            Length((top, -head.housing_diameter / 4, 0), (top, head.housing_diameter / 4, 0), Y, minus(X), view=end),
            Finish(end, Flat((sole, -reach, 0), (sole, reach, 0), minus(X)), 3.2),
            Length((top, -reach, 0), (top, reach, 0), Y, minus(Z), view="sole"),
            Length(first, second, Y, minus(Z), view="sole"),
            Length((top, -reach, 0), (top, -reach, head.foot_length), Z, minus(Y), "sole", view="sole"),
            Length((top, -reach, 0), first, Z, minus(Y), "sole", view="sole"),
            Length(first, third, Z, minus(Y), "sole", view="sole"),
            hole_size(holes, "sole"),
        ]


def unit_housing(head: ExtruderHead) -> Part:
    """Return the cast housing of the spindle's three bearings, with its foot and the barrel's flange."""
    joint, length, rear = head.barrel_joint, head.housing_length, head.rear
    outside = (Land(head.housing_diameter, length - joint.flange), Land(joint.diameter, joint.flange))
    inside = (
        Land(rear.bore + 2, LIP),
        Land(rear.outside, head.thrust_start - LIP, BORE_FIT, 1.6, datum="A"),
        Land(head.thrust.outside, head.front_start - head.thrust_start - 2, "H8", 1.6, controls=("runout",)),
        Land(head.front.outside, length - head.front_start + 2, BORE_FIT, 1.6, 1.0, "B"),
    )
    details = (_bolt_holes(joint, length - joint.flange, length, tapped=True), _Foot(head))
    body = Turned(
        Profile(outside, inside),
        details,
        [phrase("requirement.break_edges")],
        face_finish=3.2,
        paper="A2",
        least_scale=0.4,
    )
    return body.part("bearing-housing", phrase("part.pedestal"), "cast-iron", CASTING)


@dataclass(frozen=True)
class FeedNeck:
    """A square block round the barrel, with an opening as wide as the screw and a recess for the hopper."""

    head: ExtruderHead

    @property
    def bore(self) -> float:
        """The diameter of the opening, which is the screw's."""
        return self.head.screw.diameter

    @property
    def side(self) -> float:
        """The side of the square block, a little over the barrel's outside diameter."""
        return self.head.barrel_diameter + 4

    @property
    def at(self) -> float:
        """The place of its middle along the barrel: over the first flights, and beyond the flange's bolt heads."""
        joint = self.head.barrel_joint
        clear = SPIGOT + joint.flange + joint.bolt.diameter + 4 + self.side / 2
        return round_up(max(NOSE + self.head.screw.land_length + self.bore / 2 + 2, clear))

    @property
    def floor(self) -> float:
        """The height of the recess's bottom above the axis. The hopper stands on it."""
        return self.side / 2 - 2

    def apply(self, body: cq.Shape) -> cq.Shape:
        """Return the barrel's body with the block joined on, and the opening and the recess cut."""
        half, ends = self.side / 2, (0, 0, self.at - self.side)
        box = block((-half, -half, self.at - half), (self.floor + HOPPER_SEAT, half, self.at + half))
        box = box.cut(rod(self.head.barrel_diameter - 4, ends, Z, 2 * self.side))
        recess = rod(self.bore + 2 * SHEET, (self.floor, 0, self.at), X, HOPPER_SEAT)
        return joined(body, box).cut(rod(self.bore, (0, 0, self.at), X, self.side)).cut(recess)

    def declare(self, draft: DrawingBuilder) -> None:
        """Add the section through the opening, and the neck's sizes, to the barrel's drawing."""
        half, top = self.side / 2, self.floor + HOPPER_SEAT
        axis, floor, mouth = ((x, 0, self.at) for x in (0, self.floor, top))
        near, far = self.at - half, self.at + half
        draft.conventions.append(Axis(axis, mouth, self.bore))
        draft.views.append(View("feed", Y, X, place="free", cut=axis, kind="removed", parent=MAIN))
        draft.features += [
            Diameter(Cylinder(axis, floor, self.bore, internal=True), view="feed"),
            Diameter(Cylinder(floor, mouth, self.bore + 2 * SHEET, internal=True), view="feed", fit="H11"),
            Length((self.floor, self.bore / 2 + SHEET, self.at), (top, half, self.at), X, Y, "neck", view="feed"),
            Length((-half, half, self.at), (top, half, self.at), X, Y, "neck", view="feed"),
            Length((-half, -half, self.at), axis, X, minus(Y), "neck", view="feed"),
            Length((-half, -half, self.at), (-half, half, self.at), Y, minus(X), "neck", view="feed"),
            Length(draft.at(0, self.head.front.outside / 2), mouth, Z, X, "neck", view=MAIN),
            Length((top, 0, near), (top, 0, far), Z, X, "neck", view=MAIN),
        ]


def barrel(head: ExtruderHead) -> Part:
    """Return the barrel, from its spigot in the bearing housing to the die's flange."""
    rear, front, length = head.barrel_joint, head.die_joint, head.barrel_length
    nose = front.flange + CHAMBER
    outside = (
        Land(head.front.outside, SPIGOT, COVER_FIT, 1.6, 1.0, controls=("runout",)),
        Land(rear.diameter, rear.flange),
        Land(head.barrel_diameter, length - SPIGOT - rear.flange - nose),
        Land(front.diameter, nose),
    )
    inside = (
        Land(outer_ring_bore(head.front), RECESS),
        Land(head.screw.diameter, length - RECESS - CHAMBER, BARREL_FIT, 0.8, datum="A", controls=("cylindricity",)),
        Land(head.die.diameter, CHAMBER, finish=1.6),
    )
    details = (
        FeedNeck(head),
        replace(_bolt_holes(rear, SPIGOT, SPIGOT + rear.flange, False), circle_in_section=True),
        replace(_bolt_holes(front, length - nose, length, True), circle_in_section=True),
    )
    body = Turned(
        Profile(outside, inside),
        details,
        [phrase("requirement.break_edges")],
        face_finish=1.6,
        paper="A2",
        least_scale=0.4,
    )
    return body.part("barrel", phrase("part.barrel"), "stainless", STEEL)


def die_head_length(head: ExtruderHead) -> float:
    """Return the length of the ring that holds the die, which is also the grip of its bolts."""
    return head.die.thickness + head.die_joint.flange


def die_head(head: ExtruderHead) -> Part:
    """Return the ring that clamps the die to the barrel."""
    die, joint = head.die, head.die_joint
    length = die_head_length(head)
    inside = (Land(die.outside, die.thickness, "H9", 1.6, length_fit="H11"), Land(die.diameter, joint.flange))
    body = Turned(
        Profile((Land(joint.diameter, length, chamfer=1.0),), inside),
        [_bolt_holes(joint, 0, length, False)],
        face_finish=3.2,
        paper="A3",
    )
    return body.part("die-head", phrase("part.die_head"), "stainless", STEEL)


@dataclass(frozen=True)
class _DieHoles:
    die: Die

    @property
    def holes(self) -> Holes:
        rings = [
            turn(60 * index / ring) * ring * self.die.pitch
            for ring in range(self.die.rings, 0, -1)
            for index in range(6 * ring)
        ]
        return Holes.plain(self.die.hole, ALONG_Z, (0, self.die.thickness), (*rings, 0j), fit="H11")

    def apply(self, body: cq.Shape) -> cq.Shape:
        return body.cut(*hole_tools(self.holes))

    def declare(self, draft: DrawingBuilder) -> None:
        holes, die = self.holes, self.die
        end = draft.end_view()
        ends = (0, 0, 0), (0, 0, die.thickness)
        draft.conventions += [HoleCircle(*ends, 2 * ring * die.pitch) for ring in range(1, die.rings + 1)]
        draft.features.append(replace(hole_size(holes, end), others=tuple(holes.mouths[1 : 6 * die.rings : die.rings])))
        draft.notes.append(phrase("requirement.die_holes", pitch=die.pitch, rings=die.rings))


def die(sizes: Die) -> Part:
    """Return the bronze plate, with its holes in rings about a central one."""
    body = Turned(
        Profile((Land(sizes.outside, sizes.thickness, DIE_FIT, 1.6, 0.5),), (Land(0, sizes.thickness),)),
        [_DieHoles(sizes)],
        length_fit="h9",
        face_finish=1.6,
        paper="A3",
    )
    return body.part("die", phrase("part.die"), "bronze", BRONZE)


def _hopper_tube(neck: FeedNeck) -> float:
    """Long enough for the cone to clear the barrel's flange."""
    return max(HOPPER_SEAT + 8, round_up(neck.head.barrel_joint.diameter / 2 - neck.floor))


def hopper_height(neck: FeedNeck) -> float:
    """Return the hopper's height from the bottom of its tube to its rim."""
    return _hopper_tube(neck) + round_half_up(2.2 * neck.bore) + HOPPER_RIM


def hopper(neck: FeedNeck) -> Part:
    """Return the sheet metal funnel, upright from z = 0."""
    small, large = neck.bore / 2 + SHEET, round_half_up(1.6 * neck.bore)
    tube, top = _hopper_tube(neck), hopper_height(neck)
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
