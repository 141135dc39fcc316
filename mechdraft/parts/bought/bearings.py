"""Rolling bearings: two rings with their raceways, and the balls or rollers. The cage is left out."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import cadquery as cq

from mechdraft.drafting.features import Axis
from mechdraft.language import Phrase
from mechdraft.parts.geometry.solids import Via, revolved, turned_about_z
from mechdraft.parts.part import STEEL, Part
from mechdraft.shapes.vectors import turn
from mechdraft.standards.bearings import Bearing, RollerBearing, ThrustBearing
from mechdraft.standards.materials import material

BALLS = 8
ROLLERS = 12
ROLLER_TAPER = 2.0
"""Half the angle of a tapered roller."""
CONFORMITY = 1.04
"""The raceway's radius over the ball's."""
PLAY = 0.01
"""Between the rolling elements and their raceways, so that no two faces touch."""


# Catalogues give only a bearing's outside sizes. The factors below are usual proportions of its section.


def ring_thickness(bearing: Bearing) -> float:
    """Return the radial thickness of a ball bearing's ring."""
    return 0.15 * (bearing.outside - bearing.bore)


def ball_bearing(bearing: Bearing, shielded: bool = False) -> Part:
    """Make a deep-groove ball bearing, from z = 0 along +Z."""
    width = bearing.width
    pitch = (bearing.outside + bearing.bore) / 4
    ball = min(0.15 * (bearing.outside - bearing.bore), 0.36 * width)

    def race(seat: float, way: int) -> cq.Solid:
        """`way` is +1 for the outer ring."""
        land = seat - way * ring_thickness(bearing)
        corner = min(bearing.chamfer, 0.45 * ring_thickness(bearing))
        bottom = pitch + way * (ball + PLAY)
        depth = abs(bottom - land)
        half = math.sqrt(depth * (2 * CONFORMITY * ball - depth))
        seat_ = seat * 1j
        land_ = land * 1j
        return revolved(
            [
                land_,
                seat_ - way * corner * 1j,
                seat_ + corner,
                seat_ + width - corner,
                seat_ + width - way * corner * 1j,
                land_ + width,
                land_ + width / 2 + half,
                Via(complex(width / 2, bottom)),
                land_ + width / 2 - half,
            ]
        )

    rings = partial(race, bearing.bore / 2, -1), partial(race, bearing.outside / 2, 1)
    axes = tuple(Axis((way * pitch, -1, width / 2), (way * pitch, 1, width / 2), 2 * ball) for way in (1, -1))
    id = f"bearing-{bearing.iso}-2z" if shielded else f"bearing-{bearing.iso}"
    element = partial(cq.Solid.makeSphere, ball, (pitch, 0, width / 2), angleDegrees1=-90)
    return rolling_bearing(id, bearing.designation(shielded), rings=rings, element=element, count=BALLS, axes=axes)


def rolling_bearing(
    id: str,
    name: Phrase,
    rings: Sequence[Callable[[], cq.Shape]],
    element: Callable[[], cq.Shape],
    count: int,
    axes: tuple[Axis, ...] = (),
) -> Part:
    """Make a bearing from its rings and one rolling element.

    `element` lies on +X. A drawing needs only the two that a section passes through.
    """

    def with_elements(races: Sequence[cq.Shape], count: int) -> cq.Shape:
        one = element()
        return cq.Compound.makeCompound([*races, *(turned_about_z(one, 360 * index / count) for index in range(count))])

    return Part(
        id,
        name,
        material("bearing-steel"),
        STEEL,
        lambda: with_elements([ring() for ring in rings], 2),
        finish=lambda outline: with_elements(outline.Solids()[:2], count),
        category="standard",
        axes=axes,
        hatched_solids=2,
    )


def roller(centre: complex, way: complex, length: float, radii: tuple[float, float]) -> cq.Solid:
    """Make a tapered roller in the plane of +X, from points z + radius * 1j.

    The first radius is at the end that `way` points away from.
    """
    start = centre - way * length / 2
    place = (start.imag, 0, start.real), (way.imag, 0, way.real)
    return cq.Solid.makeCone(radii[0] - PLAY, radii[1] - PLAY, length, *map(cq.Vector, place))


def tapered_bearing(bearing: Bearing) -> Part:
    """Make a tapered roller bearing.

    The back of the cone is on z = 0, and the back of the cup at the bearing's width.
    """
    assert isinstance(bearing, RollerBearing)
    t = bearing.width
    bore = bearing.bore * 0.5j
    rim = bearing.outside * 0.5j
    height = abs(rim - bore)
    slope = turn(-math.degrees(math.atan(bearing.e / 1.5)))  # e = 1.5 tan(contact angle), by ISO 281
    lip = t - bearing.cup + rim - 0.1j * height
    heel = lip + slope * bearing.cup / slope.real
    way = slope * turn(ROLLER_TAPER)
    length = 0.7 * bearing.cup
    mean = 0.2 * height
    radii = (
        mean + length / 2 * math.tan(math.radians(ROLLER_TAPER)),
        mean - length / 2 * math.tan(math.radians(ROLLER_TAPER)),
    )
    centre = lip + 0.48 * (heel - lip) - 1j * way * mean
    large, small = (
        centre + way * end * length / 2 - 1j * way * radius for end, radius in zip((-1, 1), radii, strict=True)
    )
    end_play = max(0.05, 0.025 * mean)  # a rib is a cone, so it curves towards the edge of a roller's flat end
    large, small = large - end_play * (small - large) / length, small + end_play * (small - large) / length
    ribs = large + 0.8j * way * mean, small + 0.4j * way * mean
    c = min(bearing.chamfer, 0.15 * height)
    b = bearing.cone
    cone = [
        bore + c,
        bore + b - c,
        bore + b + c * 1j,
        complex(b, ribs[1].imag),
        ribs[1],
        small,
        large,
        ribs[0],
        ribs[0].imag * 1j,
        bore + c * 1j,
    ]
    cup = [lip, heel, rim + t - c * 1j, rim + t - c, rim + t - bearing.cup]
    rings = partial(revolved, cone), partial(revolved, cup)
    return rolling_bearing(
        f"bearing-{bearing.iso}", bearing.designation(), rings, partial(roller, centre, way, length, radii), ROLLERS
    )


def spherical_bearing(bearing: Bearing) -> Part:
    """Make a spherical roller bearing, from z = 0 along +Z.

    Its two rows of barrel rollers are modelled as plain ones, leaning inwards.
    """
    t = bearing.width
    bore = bearing.bore * 0.5j
    rim = bearing.outside * 0.5j
    height = abs(rim - bore)
    way = turn(9)
    radius = 0.2 * height
    length = 0.3 * t
    c = min(bearing.chamfer, 0.12 * height)
    centre = 0.27 * t + bore + 0.5j * height

    def race(seat: complex, side: int) -> cq.Solid:
        touch = centre + side * 1j * way * radius
        edge, middle = (touch + way * (z - touch.real) / way.real for z in (0, t / 2))
        corners = [seat - side * c * 1j, seat + c, seat + t - c, seat + t - side * c * 1j]
        return revolved([edge, *corners, edge + t, middle])

    def rollers() -> cq.Shape:
        start = centre - way * length / 2
        one = cq.Solid.makeCylinder(radius - PLAY, length, (start.imag, 0, start.real), (way.imag, 0, way.real))
        return cq.Compound.makeCompound([one, one.mirror("XY", (0, 0, t / 2))])

    rings = partial(race, bore, -1), partial(race, rim, 1)
    return rolling_bearing(f"bearing-{bearing.iso}", bearing.designation(), rings, rollers, BALLS)


def thrust_bearing(bearing: ThrustBearing) -> Part:
    """Make a spherical roller thrust bearing.

    The back of the housing washer is on z = 0, and that of the shaft washer at the bearing's height. Its barrel
    rollers and spherical raceway are modelled as plain ones at 45 degrees.
    """
    t = bearing.height
    bore = bearing.bore * 0.5j
    rim = bearing.outside * 0.5j
    section = abs(rim - bore)
    way = turn(45)
    centre = t / 2 + (bore + rim) / 2
    radius = 0.19 * section
    length = 0.5 * section
    outer, inner = (centre + side * 1j * way * radius for side in (1, -1))

    def along(through: complex, height: float) -> complex:
        return through + way * (height - through.imag) / way.imag

    washer = [
        along(outer, abs(bore) + 0.34 * section).imag * 1j,
        along(outer, abs(bore) + 0.34 * section),
        along(outer, abs(rim) - 0.1 * section),
    ]
    washer += [complex(washer[-1].real, abs(rim)), rim]
    top = abs(rim) - 0.28 * section
    runner = [
        complex(along(inner, abs(bore) + 0.1 * section).real, abs(bore)),
        along(inner, abs(bore) + 0.1 * section),
        along(inner, top),
        complex(t, top),
        bore + t,
    ]
    rings = partial(revolved, washer), partial(revolved, runner)

    def element() -> cq.Shape:
        start = centre - way * length / 2
        return cq.Solid.makeCylinder(radius - PLAY, length, (start.imag, 0, start.real), (way.imag, 0, way.real))

    return rolling_bearing(f"bearing-{bearing.iso}", bearing.designation, rings, element, ROLLERS)
