"""Scales, and a view's way from the part onto paper: scaled, cropped to a window or broken."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely

from mechdraft.drafting.features import View
from mechdraft.drafting.graphics import Graphic, Hatch, clipped, extent, pairs, polygon, polygons, strokes
from mechdraft.drafting.views.projection import Curve, CutFace, Projection
from mechdraft.language import Locale
from mechdraft.shapes.box import Box
from mechdraft.shapes.vectors import Vec

SCALES = (10, 5, 4, 2.5, 2, 1, *(1 / n for n in (2, 2.5, 4, 5, 10, 15, 20, 25, 40, 50, 75, 100)))
BREAK = 4.0
"""The gap that a break leaves on paper."""
_PATTERNS = ((45, 1.0), (135, 1.0), (45, 0.65), (135, 0.65), (45, 1.45), (135, 1.45))


def scale_text(scale: float, locale: Locale) -> str:
    """Write a scale as a ratio, such as 2:1 or 1:5."""
    return f"{locale.number(scale)}:1" if scale >= 1 else f"1:{locale.number(1 / scale)}"


@dataclass(frozen=True)
class PaperMapping:
    """Maps one view onto paper at a scale, closing up its breaks."""

    view: View
    scale: float

    @cached_property
    def _gaps(self) -> list[list[float]]:
        return sorted(sorted(self.view.flat(point).real for point in gap) for gap in self.view.gaps)

    def map(self, flat: complex) -> complex:
        """Return where a point of the view's plane lies on paper."""
        passed = [high - low for low, high in self._gaps if flat.real > (low + high) / 2]
        return (flat - sum(passed)) * self.scale + BREAK * len(passed)

    def at(self, point: Vec) -> complex:
        """Return where a point of the part lies on paper."""
        return self.map(self.view.flat(point))

    def shows(self, point: Vec) -> bool:
        """Tell whether a point is outside the breaks."""
        return not any(low < self.view.flat(point).real < high for low, high in self._gaps)

    def picture(self, projection: Projection) -> list[Graphic]:
        """Return a projection's lines and hatching on paper, cropped to the window or broken."""
        if self.view.window:
            centre = self.view.flat(self.view.window[0])
            radius = self.view.window[1]
            disc = shapely.Point(centre.real, centre.imag).buffer(radius, 32)
            if self.view.kind == "contour":
                lines = [curve for curve in projection.curves if curve.pen == "centre"]
                whole = [
                    c
                    for c in projection.curves
                    if c.pen != "centre" and all(abs(p - centre) < radius for p in c.points)
                ]
                return self._piece([*lines, *whole], [], 0)
            return self._cropped(projection, disc, 0)
        if self._gaps:
            box = extent(projection.curves).grown(5)
            stops = [box.left, *(edge for gap in self._gaps for edge in gap), box.right]
            pieces: list[Graphic] = []
            for left, right in zip(stops[::2], stops[1::2], strict=True):
                region = polygon([*self._wave(left, box), *reversed(self._wave(right, box))])
                pieces += self._cropped(projection, region, self.map(left) - left * self.scale)
            return pieces
        return self._piece(projection.curves, projection.cuts, 0)

    def _wave(self, at: float, box: Box) -> list[complex]:
        """Return the wavy line of a break, which swings 0.6 mm on paper."""
        return [complex(at + math.sin(i / 3) * 0.6 / self.scale, box.bottom + box.height * i / 30) for i in range(31)]

    def _cropped(self, projection: Projection, region: shapely.Polygon, shift: complex) -> list[Graphic]:
        """What lies in a region, closed by a thin line where its edge runs through the part."""
        outlines = [shapely.LineString(pairs(c.points)) for c in projection.curves if c.pen == "outline"]
        solid = shapely.union_all(outlines).buffer(0.01, 1)
        body = shapely.union_all([shapely.Polygon(part.exterior) for part in polygons(solid)])
        closing = strokes(shapely.line_merge(region.exterior.intersection(body)), "thin")
        cuts = [CutFace(cut.region.intersection(region), cut.metal, cut.pattern) for cut in projection.cuts]
        return self._piece([*clipped(projection.curves, region), *closing], cuts, shift)

    def _piece(self, curves: list[Curve], cuts: list[CutFace], shift: complex) -> list[Graphic]:
        hatches = [self._hatch(cut).mapped(shift, self.scale) for cut in cuts if cut.region.area > 0]
        drawn: list[Graphic] = [curve.mapped(shift, self.scale) for curve in curves]
        return [*hatches, *drawn]

    def _hatch(self, cut: CutFace) -> Hatch:
        """Hatch a cut face at the part's own slope and spacing, and closer if it is thin."""
        thickness = 2 * cut.region.area / cut.region.length * self.scale
        angle, stretch = _PATTERNS[cut.pattern % len(_PATTERNS)]
        spacing = 1.2 if thickness < 2.5 else 2.0 if thickness < 7 else 2.8
        return Hatch(cut.region, angle, max(0.8, spacing * stretch), not cut.metal)


def scale_for(size: float, room: float) -> float:
    """Return the largest standard scale, up to 2:1, at which a size takes no more than so much paper."""
    return next((scale for scale in SCALES if scale <= 2 and size * scale <= room), SCALES[-1])
