"""Grooved pulleys, and the V-belts that lie in them."""

import math
from dataclasses import dataclass, replace

import cadquery as cq

from mechdraft.calc.stages.belt.rating import hub_diameter
from mechdraft.drafting.features import Angle, Cylinder, Diameter, Finish, Flat, Guide, HoleCircle, Length
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import revolved, rounded, wire
from mechdraft.parts.part import CASTING, Colour, Part
from mechdraft.parts.shafts.stepped import BORE_FIT
from mechdraft.parts.turned.details import WEB_RADIUS, HubKeyway, TrueFace, Web
from mechdraft.parts.turned.part import MAIN, Detail, DrawingBuilder, Turned
from mechdraft.parts.turned.profile import Profile
from mechdraft.record.formula import lift, round_up
from mechdraft.shapes.belts import BeltSet
from mechdraft.shapes.lathe import Land
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.vectors import Vec, X, Z, minus, turn
from mechdraft.standards.belts import WEDGE_ANGLE
from mechdraft.standards.fits import tolerance
from mechdraft.standards.materials import material
from mechdraft.standards.shaft_details import KeySection

RUBBER: Colour = (0.16, 0.16, 0.17)
GROOVE = "groove"
BALANCED_FROM = 5.0
"""The belt speed in m/s above which a pulley is balanced."""
LEAST_RECESS = 10.0
"""The radial width below which a recess is not worth casting."""
FULL_SIZE_UP_TO = 200.0
"""A larger pulley is drawn reduced: its grooves have their own view."""
SEATING_GAP = 0.02
"""Lifts a belt off the flanks, so that no two faces coincide."""


def _slope(angle: float) -> float:
    return math.tan(math.radians(angle / 2))


@dataclass(frozen=True)
class Grooves:
    """The grooves in a rim that starts at z = 0. `index` is 0 for the driving pulley and 1 for the driven one."""

    TURNED = True

    drive: BeltSet
    index: int

    def flank(self, centre: float, way: int, height: float) -> complex:
        """Return a point z + radius * 1j of one flank, at a height above the pitch line."""
        half = self.drive.section.pitch_width / 2 + height * _slope(self.drive.groove_angles[self.index])
        return complex(centre + way * half, self.drive.diameters[self.index] / 2 + height)

    @property
    def runout(self) -> float:
        """Return the flanks' run-out: so much for each 100 mm of the diameter, and less on a faster pulley."""
        diameter = self.drive.diameters[self.index]
        rpm = self.drive.pulley_speeds[self.index]
        return round((0.2 if rpm <= 500 else 0.15 if rpm <= 1000 else 0.1) * diameter / 100, 2)

    def apply(self, body: cq.Shape) -> cq.Shape:
        """Cut the grooves into the rim."""
        groove = self.drive.section.groove
        top = groove.above + 0.5
        corners = ((-1, top), (-1, -groove.below), (1, -groove.below), (1, top))
        return body.cut(*(revolved([self.flank(z, *at) for at in corners]) for z in self.drive.groove_centres))

    def declare(self, builder: DrawingBuilder) -> None:
        """Add the pitch diameter, the grooves' enlarged view and their notes to the drawing."""
        drive = self.drive
        groove = self.drive.section.groove
        diameter = drive.diameters[self.index]
        ends = ((0, 0, 0), (0, 0, drive.rim_width))
        radius = diameter / 2
        builder.interrupt(drive.outside_diameters[self.index])
        builder.noted_radii.append(radius - groove.below)
        limits = 0, -tolerance(diameter, 11)
        builder.features.append(Diameter(Cylinder(*ends, diameter), virtual=True, view=MAIN, limits=limits))
        builder.conventions.append(HoleCircle(*ends, diameter))
        for view, side in ((MAIN, radius), (MAIN, -radius), (GROOVE, radius)):
            builder.conventions.append(
                Guide(view, (builder.at(-2, side), builder.at(drive.rim_width + 2, side)), "centre")
            )
        self._enlarge(builder)
        builder.notes += [
            phrase("requirement.groove_runout", runout=self.runout),
            phrase("requirement.groove_edges", r=groove.radius),
        ]

    def _enlarge(self, builder: DrawingBuilder) -> None:
        """The first two grooves: one carries the widths, and the other the angle."""
        drive = self.drive
        groove = self.drive.section.groove
        shown = drive.groove_centres[:2]
        radius = drive.diameters[self.index] / 2
        first = shown[0]
        last = shown[-1]
        top = radius + groove.above
        floor = radius - groove.below

        def at(centre: float, way: int, height: float) -> Vec:
            point = self.flank(centre, way, height)
            return builder.at(point.real, point.imag)

        middle = (last + groove.edge) / 2
        window = builder.at(middle, radius - groove.above / 2), round(math.hypot(middle, 2.2 * groove.above), 1)
        builder.views.append(
            replace(builder.views[0], name=GROOVE, place="free", kind="detail", parent=MAIN, window=window, room=1.9)
        )
        builder.conventions += [
            Guide(GROOVE, (builder.at(z, floor - 1.5), builder.at(z, top)), "centre") for z in shown
        ]
        half = math.radians(drive.groove_angles[self.index] / 2)
        apex = builder.at(last, radius - drive.section.pitch_width / 2 / math.tan(half))
        builder.features += [
            Length(at(first, -1, 0), at(first, 1, 0), Z, X, "groove width", view=GROOVE, local=True),
            Length(builder.at(0, floor), builder.at(first, floor), Z, minus(X), "grooves", view=GROOVE),
            Length(builder.at(0, radius), builder.at(0, top), X, minus(Z), "groove", view=GROOVE, reference=True),
            Length(at(first, -1, -groove.below), builder.at(0, top), X, minus(Z), "groove", view=GROOVE),
            Angle(apex, at(last, -1, groove.above), at(last, 1, groove.above), view=GROOVE, suffix="±30′"),
            Finish(GROOVE, Flat(at(last, 1, -groove.below), at(last, 1, groove.above), _flank_normal(half)), 1.6),
        ]
        if drive.count > 1:
            pitch = builder.at(first, floor), builder.at(last, floor)
            builder.features.append(Length(*pitch, Z, minus(X), "grooves", view=GROOVE, limits=(0.3, -0.3)))


@dataclass(frozen=True)
class RimWeb(Web):
    """A web in a rim that may be wider than the hub is long. The recess runs on to the rim's `face` as one surface."""

    face: float

    def apply(self, body: cq.Shape) -> cq.Shape:
        """Cut the recess on each side."""
        low, high = self.hub * 0.5j, self.rim * 0.5j
        near, far = self.start + self.depth, self.end - self.depth
        radii = [0, WEB_RADIUS, WEB_RADIUS, 0]
        recesses = (
            rounded([face + low, floor + low, floor + high, face + high], radii)
            for face, floor in ((self.start, near), (self.face, far))
        )
        return body.cut(*map(revolved, recesses))

    def declare(self, builder: DrawingBuilder) -> None:
        """Add the web's sizes to the drawing."""
        builder.features = [  # the depth to which the hub is sunk is now measured from the hub's own edge
            replace(f, a=builder.at(self.end, self.hub / 2))
            if isinstance(f, Length) and f.chain == "inside" and f.a[ALONG_Z] == self.end
            else f
            for f in builder.features
        ]
        super().declare(builder)


def _flank_normal(half_angle: float) -> Vec:
    return math.sin(half_angle), 0, -math.cos(half_angle)


def pulley(id: str, drive: BeltSet, index: int, bore: float, key: KeySection, hub_length: float) -> Part:
    """Make the driving pulley (`index` 0) or the driven one (1), about Z, with its keyway on +X.

    The rim and the hub both start at z = 0, and the grooves are at `drive.groove_centres`. A hub that is longer than
    the rim stands out beyond it; a shorter one is sunk into it.
    """
    groove = drive.section.groove
    width = drive.rim_width
    diameter = drive.diameters[index]
    root = diameter - 2 * groove.below
    hub = round_up(hub_diameter(lift(bore)).value)
    # The rim under the grooves is 0.75 of their depth. The web is 0.6 of that depth, and thicker on a large pulley.
    rim = 2 * math.floor(root / 2 - 0.75 * (groove.above + groove.below))
    shared = min(width, hub_length)
    depth = math.floor((shared - max(0.6 * (groove.above + groove.below), 6) - 0.012 * diameter) / 2)
    webbed = rim - hub >= 2 * LEAST_RECESS and depth >= 3

    outside = [Land(drive.outside_diameters[index], width)]
    inside = [Land(bore, hub_length, fit=BORE_FIT, finish=1.6, chamfer=1.0 if bore <= 50 else 2.0, datum="A")]
    if hub_length > width:
        outside.append(Land(min(hub, math.floor(root)), hub_length - width, repeated=webbed))
    elif hub_length < width:
        sunk = rim - 1 if webbed else max(rim, round_up(bore + 2 * key.hub_depth + 4))  # the web's recess opens it out
        inside.append(Land(sunk, width - hub_length, repeated=webbed))
    details: list[Detail] = (
        [RimWeb(hub=hub, rim=rim, start=0, end=shared, thickness=shared - 2 * depth, face=width)] if webbed else []
    )
    details += [
        TrueFace(0, bore + 4, hub, -1),
        HubKeyway(key, bore, 0, hub_length),
        Grooves(drive, index),
    ]
    notes = [phrase("requirement.balance_pulley")] if drive.belt_speed > BALANCED_FROM else []
    body = Turned(Profile(tuple(outside), tuple(inside)), details, notes, paper="A3")
    part = body.part(id, phrase("part.driven_pulley" if index else "part.driving_pulley"), "cast-iron", CASTING)
    if part.drawing and diameter > FULL_SIZE_UP_TO:
        part.drawing = replace(part.drawing, least_scale=0.5 if diameter <= 450 else 0.25 if diameter <= 1250 else 0.2)
    return part


def _seated_radius(drive: BeltSet, index: int) -> float:
    """Of the belt's pitch line. The section keeps its free wedge, so it rides a little high in a narrower groove."""
    section = drive.section
    slope = _slope(drive.groove_angles[index])
    contact = min(section.groove.above, (section.top_width - section.pitch_width) / 2 / slope)
    return drive.diameters[index] / 2 + contact * (1 - slope / _slope(WEDGE_ANGLE)) + SEATING_GAP


def _loop(drive: BeltSet) -> cq.Shape:
    """Two arcs and two strands of one section."""
    section = drive.section
    slope = _slope(WEDGE_ANGLE)
    distance = drive.centre_distance
    above = (section.top_width - section.pitch_width) / 2 / slope
    top = section.top_width / 2
    under = above - section.height
    bottom = top - section.height * slope
    corners = [complex(-top, above), complex(top, above), complex(bottom, under), complex(-bottom, under)]
    small, large = _seated_radius(drive, 0), _seated_radius(drive, 1)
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
