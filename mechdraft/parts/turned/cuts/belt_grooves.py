"""The grooves of a pulley for V-belts."""

import math

import cadquery as cq

from mechdraft.drafting.features import Angle, Cylinder, Diameter, Finish, Flat, Guide, HoleCircle, Length
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import revolved
from mechdraft.parts.turned.builder import FINE_FINISH, MAIN, DrawingBuilder
from mechdraft.parts.turned.cuts.dispatch import apply_cut, declare_cut
from mechdraft.shapes.turned.cuts import BeltGrooves
from mechdraft.shapes.vectors import ORIGIN, Vec, X, Z, minus
from mechdraft.standards.fits import tolerance

GROOVE = "groove"
"""The name of the grooves' enlarged view."""
TOOL_OVERRUN = 0.5
PITCH_DIAMETER_GRADE = 11
SPACING_LIMITS = (0.3, -0.3)


def wedge_slope(angle: float) -> float:
    """Return how far each flank of a wedge of this angle moves out for a unit of height."""
    return math.tan(math.radians(angle / 2))


def _flank_point(cut: BeltGrooves, centre: float, way: int, height: float) -> complex:
    """Return a point z + radius * 1j of one flank, at a height above the pitch line."""
    half = cut.drive.section.pitch_width / 2 + height * wedge_slope(cut.drive.groove_angles[cut.index])
    return complex(centre + way * half, cut.pitch_diameter / 2 + height)


def _flank_runout(cut: BeltGrooves) -> float:
    """Return the flanks' run-out: so much for each 100 mm of the diameter, and less on a faster pulley."""
    rpm = cut.drive.pulley_speeds[cut.index]
    if rpm <= 500:
        per_100_mm = 0.2
    elif rpm <= 1000:
        per_100_mm = 0.15
    else:
        per_100_mm = 0.1
    return round(per_100_mm * cut.pitch_diameter / 100, 2)


@apply_cut.register
def _cut_belt_grooves(cut: BeltGrooves, body: cq.Shape) -> cq.Shape:
    groove = cut.drive.section.groove
    top = groove.above + TOOL_OVERRUN
    corners = ((-1, top), (-1, -groove.below), (1, -groove.below), (1, top))
    tools = [
        revolved([_flank_point(cut, centre, way, height) for way, height in corners])
        for centre in cut.drive.groove_centres
    ]
    return body.cut(*tools)


@declare_cut.register
def _declare_belt_grooves(cut: BeltGrooves, builder: DrawingBuilder) -> None:
    drive = cut.drive
    groove = drive.section.groove
    diameter = cut.pitch_diameter
    radius = diameter / 2
    ends = ORIGIN, (0, 0, drive.rim_width)
    builder.interrupt(drive.outside_diameters[cut.index])
    builder.noted_radii.append(radius - groove.below)
    limits = 0, -tolerance(diameter, PITCH_DIAMETER_GRADE)
    builder.features.append(Diameter(Cylinder(*ends, diameter), virtual=True, view=MAIN, limits=limits))
    builder.conventions.append(HoleCircle(*ends, diameter))
    for view, height in ((MAIN, radius), (MAIN, -radius), (GROOVE, radius)):
        pitch_line = builder.at(-2, height), builder.at(drive.rim_width + 2, height)
        builder.conventions.append(Guide(view, pitch_line, "centre"))
    _enlarge_grooves(cut, builder)
    builder.notes += [
        phrase("requirement.groove_runout", runout=_flank_runout(cut)),
        phrase("requirement.groove_edges", r=groove.radius),
    ]


def _enlarge_grooves(cut: BeltGrooves, builder: DrawingBuilder) -> None:
    """Show the first two grooves enlarged. One carries the widths, and the other the angle."""
    drive = cut.drive
    groove = drive.section.groove
    shown = drive.groove_centres[:2]
    first = shown[0]
    last = shown[-1]
    radius = cut.pitch_diameter / 2
    top = radius + groove.above
    floor = radius - groove.below

    def on_flank(centre: float, way: int, height: float) -> Vec:
        point = _flank_point(cut, centre, way, height)
        return builder.at(point.real, point.imag)

    # The window reaches from the rim's edge to beyond the second groove, and down past the grooves' floors.
    middle = (last + groove.edge) / 2
    window_radius = round(math.hypot(middle, 2.2 * groove.above), 1)
    builder.add_detail_view(GROOVE, builder.at(middle, radius - groove.above / 2), window_radius, room=1.9)
    builder.conventions += [Guide(GROOVE, (builder.at(z, floor - 1.5), builder.at(z, top)), "centre") for z in shown]
    half_angle = math.radians(drive.groove_angles[cut.index] / 2)
    apex = builder.at(last, radius - drive.section.pitch_width / 2 / math.tan(half_angle))
    normal = math.sin(half_angle), 0, -math.cos(half_angle)
    flank = Flat(on_flank(last, 1, -groove.below), on_flank(last, 1, groove.above), normal)
    rim_corner = builder.at(0, top)
    builder.features += [
        Length(on_flank(first, -1, 0), on_flank(first, 1, 0), Z, X, chain="groove width", view=GROOVE, local=True),
        Length(builder.at(0, floor), builder.at(first, floor), Z, minus(X), chain="grooves", view=GROOVE),
        Length(builder.at(0, radius), rim_corner, X, minus(Z), chain="groove", view=GROOVE, reference=True),
        Length(on_flank(first, -1, -groove.below), rim_corner, X, minus(Z), chain="groove", view=GROOVE),
        Angle(apex, on_flank(last, -1, groove.above), on_flank(last, 1, groove.above), view=GROOVE, suffix="±30′"),
        Finish(GROOVE, flank, FINE_FINISH),
    ]
    if drive.count > 1:
        spacing = builder.at(first, floor), builder.at(last, floor)
        builder.features.append(Length(*spacing, Z, minus(X), chain="grooves", view=GROOVE, limits=SPACING_LIMITS))
