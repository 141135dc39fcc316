"""The teeth of splines, with straight flanks in place of the involute; and the threads of steep screws."""

import math

import cadquery as cq
import shapely

from mechdraft.drafting.graphics import polygon
from mechdraft.parts.geometry.solids import Via, ring, upright, wire
from mechdraft.shapes.turned.lands import PlacedLand
from mechdraft.shapes.vectors import turn

SLOPE = math.tan(math.radians(30))
BACKLASH = 0.05
ADDENDUM = 0.55
OVERRUN = 0.1
"""The play on each flank, the height above the pitch circle and the tool's reach beyond that are in modules."""
HELIX_PLAY = 0.4


def _space(placed: PlacedLand) -> list[complex]:
    """Return the corners of a space in a shaft about +X, or of a hub's tooth in it, anticlockwise from the root."""
    spline = placed.land.spline
    assert spline
    module = spline.module
    top = spline.diameter / 2
    low = top - module if placed.internal else spline.root / 2
    high = top + OVERRUN * module
    backlash = BACKLASH * module if placed.internal else 0

    def flank(radius: float) -> complex:
        half_on_pitch_circle = math.pi * (top - ADDENDUM * module) / spline.teeth / 2
        half = half_on_pitch_circle + (radius - top + ADDENDUM * module) * SLOPE
        return radius * turn(math.degrees((half - backlash) / radius))

    return [flank(low).conjugate(), flank(high).conjugate(), flank(high), flank(low)]


def with_splines(body: cq.Shape, placed: PlacedLand) -> cq.Shape:
    """Return the body with splines on a land of their major diameter. A shaft has a tooth on +X, and a hub a space."""
    assert placed.land.spline
    teeth = round(placed.land.spline.teeth)
    tool = upright(_space(placed), placed.start, placed.end)
    tools = [tool.rotate((0, 0, 0), (0, 0, 1), 360 * (index + 0.5) / teeth) for index in range(teeth)]
    return body.fuse(*tools).clean() if placed.internal else body.cut(*tools)


def removed_volume(placed: PlacedLand) -> float:
    """Return the volume that splines or a thread take away. It is negative in a bore, to which they add."""
    land = placed.land
    way = -1 if placed.internal else 1
    if land.helix:
        return way * math.pi / 2 * land.helix.depth * (land.diameter - land.helix.depth) * land.length
    assert land.spline
    section = shapely.Point(0, 0).buffer(placed.radius, 256)
    return way * land.spline.teeth * land.length * polygon(_space(placed)).intersection(section).area


def with_helix(body: cq.Shape, placed: PlacedLand) -> cq.Shape:
    """Return the body with a steep thread on a land.

    The twisted piece meets the rest of the body on planes alone, which keeps the booleans quick and sure.
    """
    helix = placed.land.helix
    assert helix
    play = HELIX_PLAY if placed.internal else 0.0
    length = placed.land.length
    low = placed.radius - helix.depth + play
    high = placed.radius + play
    start, end = (placed.start - 1, placed.end + 1) if placed.internal else (placed.start, placed.end)
    step = 360 / helix.starts
    half = 90 / helix.starts + math.degrees(play / low)
    contour: list[complex | Via] = []
    for middle in (360 * start / helix.lead + step * index for index in range(helix.starts)):
        contour += [high * turn(middle - half), Via(high * turn(middle)), high * turn(middle + half)]
        contour += [low * turn(middle + half), Via(low * turn(middle + step / 2)), low * turn(middle + step - half)]
    section = cq.Face.makeFromWires(wire(contour, lambda point: (point.real, point.imag, start)))
    twisted = cq.Solid.extrudeLinearWithRotation(
        section, (0, 0, start), (0, 0, end - start), 360 * (end - start) / helix.lead
    )
    if placed.internal:
        filled = body.fuse(ring(0, 2 * placed.radius, length).translate((0, 0, placed.start))).clean()
        return filled.cut(twisted)
    return body.cut(ring(0, 2 * placed.radius + 2, length).translate((0, 0, start))).fuse(twisted)
