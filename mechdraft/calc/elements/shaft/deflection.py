"""A shaft's elastic line, its sag and its tilt in the bearings."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from mechdraft.calc.elements.shaft.beam import Beam, bending_moments
from mechdraft.calc.elements.shaft.steps import cores, starts
from mechdraft.record.record import Scope

ELASTIC_MODULUS = 210_000
SAG = 0.0003
"""The most that a shaft may sag between its supports, over their distance."""
SLOPES = {"ball": 5.0, "tapered": 1.6, "spherical": 26.0}
"""The most that a shaft may tilt in each kind of bearing, in milliradians."""
SEGMENTS = 240


def elastic_line(beam: Beam) -> tuple[list[float], list[complex], list[complex]]:
    """Positions, and at each the deflection and the slope: vertical + horizontal * 1j."""
    edges, diameters = starts(beam.steps), cores(beam.steps)
    even = (edges[-1] * index / SEGMENTS for index in range(SEGMENTS))
    xs = sorted({round(x, 6) for x in (*even, *edges, *beam.supports, *(load.position for load in beam.loads))})
    middles = [(a + b) / 2 for a, b in pairwise(xs)]
    curvatures = [
        -1000
        * complex(*moments)
        / (ELASTIC_MODULUS * math.pi * diameters[sum(edge < x for edge in edges[1:])] ** 4 / 64)
        for x, moments in zip(middles, bending_moments(beam, middles), strict=True)
    ]
    slopes = list(accumulate((k * (b - a) for k, (a, b) in zip(curvatures, pairwise(xs), strict=True)), initial=0j))
    sags = list(
        accumulate(
            (sum(pair) / 2 * (b - a) for pair, (a, b) in zip(pairwise(slopes), pairwise(xs), strict=True)), initial=0j
        )
    )
    first, second = (xs.index(round(support, 6)) for support in beam.supports)
    tilt = (sags[second] - sags[first]) / (xs[second] - xs[first])
    return (
        xs,
        [sag - sags[first] - tilt * (x - xs[first]) for x, sag in zip(xs, sags, strict=True)],
        [slope - tilt for slope in slopes],
    )


def check_deflection(s: Scope, beam: Beam, bearing_kinds: Sequence[str]) -> None:
    """Check the sag between the supports, and the tilt against the less tolerant of the bearings."""
    xs, sags, slopes = elastic_line(beam)
    first, second = (xs.index(round(support, 6)) for support in beam.supports)
    s.record.note("elastic_line")
    sag = s.take("deflection", "f", max(map(abs, sags[first : second + 1])), "mm")
    s.check("deflection", sag, "<=", s.let("allowable_deflection", "[f]", SAG * s["span"], "mm"))
    s.take("end_deflection", "f_e", max(abs(sags[0]), abs(sags[-1])), "mm")
    slope = s.take("slope", "θ", 1000 * max(abs(slopes[first]), abs(slopes[second])), "mrad")
    s.check(
        "slope", slope, "<=", s.assume("allowable_slope", "[θ]", min(SLOPES[kind] for kind in bearing_kinds), "mrad")
    )
