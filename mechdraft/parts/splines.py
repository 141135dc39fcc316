"""The teeth of splines, with straight flanks in place of the involute."""

import math

import cadquery as cq

from mechdraft.drafting.graphics import turn
from mechdraft.parts.profile import Span
from mechdraft.parts.solids import upright

SLOPE = math.tan(math.radians(30))
BACKLASH = 0.05
"""On each flank, over the module."""


def with_splines(body: cq.Shape, span: Span) -> cq.Shape:
    """A shaft has a tooth on +X, and a hub a space. The body has their major diameter where they are to be."""
    spline = span.land.spline
    assert spline
    module, top = spline.module, spline.diameter / 2
    low, high = (top - module, top + 0.1 * module) if span.internal else (spline.root / 2, top + 0.1 * module)

    def flank(radius: float) -> complex:
        """Of a space in the shaft about +X, or of the hub's tooth in it."""
        half = math.pi * (top - 0.55 * module) / spline.teeth / 2 + (radius - top + 0.55 * module) * SLOPE
        return radius * turn(math.degrees((half - BACKLASH * module * span.internal) / radius))

    corners = [flank(low).conjugate(), flank(high).conjugate(), flank(high), flank(low)]
    angles = (360 * (index + 0.5) / spline.teeth for index in range(spline.teeth))
    tools = [upright([corner * turn(angle) for corner in corners], span.start, span.end) for angle in angles]
    return body.fuse(*tools).clean() if span.internal else body.cut(*tools)
