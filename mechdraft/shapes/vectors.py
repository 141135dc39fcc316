"""Points and directions in space."""

from __future__ import annotations

import cmath
import math

Vec = tuple[float, float, float]
X: Vec = (1, 0, 0)
Y: Vec = (0, 1, 0)
Z: Vec = (0, 0, 1)
DOWN: Vec = (0, 0, -1)
ORIGIN: Vec = (0, 0, 0)


def minus(v: Vec) -> Vec:
    return (-v[0], -v[1], -v[2])


def plus(a: Vec, b: Vec, times: float = 1) -> Vec:
    return (a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times)


def inner(a: Vec, b: Vec) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vec, b: Vec) -> Vec:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def direction(a: Vec, b: Vec) -> Vec:
    step = plus(b, a, -1)
    return plus(ORIGIN, step, 1 / math.sqrt(inner(step, step)))


def turn(degrees: float) -> complex:
    """Return the unit vector at an angle; it is exact at right angles."""
    unit = cmath.rect(1, math.radians(degrees))
    return complex(round(unit.real, 12), round(unit.imag, 12))


def dot(a: complex, b: complex) -> float:
    """Return the scalar product of two plane vectors."""
    return a.real * b.real + a.imag * b.imag
