"""Short ways to the plain solids that parts are made of."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import cadquery as cq

from mechdraft.shapes.vectors import Vec, Z, plus


@dataclass(frozen=True)
class Via:
    """Says, in a contour, that the way from the point before to the point after is an arc through this one."""

    point: complex


Contour = Sequence[complex | Via]


def wire(contour: Contour, place: Callable[[complex], Vec]) -> cq.Wire:
    """Make a closed wire. `place` puts the contour's points into space."""
    edges = []
    via = None
    last = contour[0]
    assert not isinstance(last, Via)
    for item in [*contour[1:], last]:
        if isinstance(item, Via):
            via = item.point
            continue
        if via is not None:
            edges.append(cq.Edge.makeThreePointArc(*(cq.Vector(*place(point)) for point in (last, via, item))))
        elif abs(item - last) > 1e-7:
            edges.append(cq.Edge.makeLine(place(last), place(item)))
        last = item
        via = None
    return cq.Wire.assembleEdges(edges)


def revolved(contour: Contour) -> cq.Solid:
    """Revolve a contour of points z + radius * 1j about the Z axis.

    The seam is on the -Y side, away from keyways and sections.
    """
    outline = wire(contour, lambda point: (point.imag * -0.6, point.imag * -0.8, point.real))
    return cq.Solid.revolve(cq.Face.makeFromWires(outline), 360, (0, 0, 0), Z)


def ring(inside: float, outside: float, length: float) -> cq.Solid:
    """Make a tube between two diameters, from z = 0 along +Z."""
    low, high = inside * 0.5j, outside * 0.5j
    return revolved([low, high, high + length, low + length])


def prism(contour: Contour, place: Callable[[complex], Vec], extent: Vec) -> cq.Solid:
    """Extrude a contour along `extent`, from where `place` puts it."""
    return cq.Solid.extrudeLinear(cq.Face.makeFromWires(wire(contour, place)), cq.Vector(*extent))


def upright(contour: Contour, bottom: float, top: float) -> cq.Solid:
    """Extrude a contour in XY, between two heights."""
    return prism(contour, lambda point: (point.real, point.imag, bottom), (0, 0, top - bottom))


def lengthwise(contour: Contour, front: float, back: float) -> cq.Solid:
    """Extrude a contour in XZ, between two values of Y."""
    return prism(contour, lambda point: (point.real, front, point.imag), (0, back - front, 0))


def crosswise(contour: Contour, left: float, right: float) -> cq.Solid:
    """Extrude a contour in YZ, between two values of X."""
    return prism(contour, lambda point: (left, point.real, point.imag), (right - left, 0, 0))


def rounded(corners: Sequence[complex], radii: Sequence[float]) -> list[complex | Via]:
    """Return a polygon with its corners rounded."""
    contour: list[complex | Via] = []
    for index, (corner, radius) in enumerate(zip(corners, radii, strict=True)):
        if not radius:
            contour.append(corner)
            continue
        back, ahead = (
            (other - corner) / abs(other - corner)
            for other in (corners[index - 1], corners[(index + 1) % len(corners)])
        )
        inward = (back + ahead) / abs(back + ahead)
        sine = abs(back - ahead) / 2
        run = radius * abs(back + ahead) / 2 / sine
        contour += [corner + back * run, Via(corner + inward * radius * (1 / sine - 1)), corner + ahead * run]
    return contour


def rectangle(left: float, bottom: float, right: float, top: float, radius: float = 0) -> list[complex | Via]:
    """Return a rectangle's contour, with its corners rounded to a radius."""
    corners = [complex(left, bottom), complex(right, bottom), complex(right, top), complex(left, top)]
    return rounded(corners, [radius for _ in corners])


def stadium(length: float, width: float, middle: complex = 0) -> list[complex | Via]:
    """Return a round-ended slot that lies along the imaginary axis."""
    r = width / 2
    half = (length - width) * 0.5j
    top, bottom = middle + half, middle - half
    return [bottom + r, top + r, Via(top + r * 1j), top - r, bottom - r, Via(bottom - r * 1j)]


def block(low: Vec, high: Vec) -> cq.Solid:
    """Make the box between two opposite corners."""
    return cq.Solid.makeBox(*plus(high, low, -1), low)


def rod(diameter: float, start: Vec, direction: Vec, length: float) -> cq.Solid:
    """Make a cylinder that runs from `start` in a direction."""
    return cq.Solid.makeCylinder(diameter / 2, length, start, direction)


def turned_about_z(shape: cq.Shape, degrees: float) -> cq.Shape:
    """Return a shape turned anticlockwise about Z."""
    return shape.moved(cq.Location((0, 0, 0), Z, degrees))


def joined(first: cq.Shape, *others: cq.Shape) -> cq.Shape:
    """Fuse shapes, and merge the faces that continue each other."""
    return first.fuse(*others).clean()
