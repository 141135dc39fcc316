"""The lines that a drawing adds to a projection by convention: centre lines, pitch lines and threads."""

from collections.abc import Iterable
from dataclasses import replace

import shapely

from mechdraft.drafting.features import Axis, BlindAxis, Convention, Guide, HoleCircle, Rib, Thread, Toothing, View
from mechdraft.drafting.graphics import Arc, Stroke, clipped, line, polygon, strokes
from mechdraft.drafting.views.projection import Curve, Projection, tidy
from mechdraft.shapes.vectors import inner, plus, turn

THIN_ARC = 100, 270
"""The start and the sweep of the three quarters of a circle that show a thread from its end."""
OVERRUN = 3.0
"""How far a centre line runs past the outline, on paper."""


def with_conventions(source: Projection, view: View, conventions: Iterable[Convention], scale: float) -> Projection:
    """Return a copy of a projection with its conventional lines, and with teeth and ribs left unhatched."""
    drawn = Projection(list(source.curves), [replace(cut) for cut in source.cuts])
    added: list[Curve] = []
    for item in [*conventions, *source.axes]:
        if isinstance(item, Guide):
            if item.view == view.name:
                drawn.curves.append(Stroke(tuple(view.flat(point) for point in item.points), item.pen))
        elif isinstance(item, Rib):
            if item.view == view.name:
                _leave_rib_plain(drawn, polygon(view.flat(point) for point in item.points))
        elif abs(view.flat(item.end) - view.flat(item.start)) < 1e-6:
            added += _from_end(drawn, view, item, OVERRUN / scale)
        elif view.cut is None or view.holds(item.start) or (isinstance(item, Toothing) and _behind(view, item)):
            added += _from_side(drawn, view, item, OVERRUN / scale)
    drawn.curves += tidy(added)
    return drawn


def _leave_rib_plain(drawn: Projection, rib: shapely.Polygon) -> None:
    drawn.curves = clipped(drawn.curves, rib.buffer(-0.05), keep_inside=False)
    for cut in drawn.cuts:
        cut.region = cut.region.difference(rib)
        drawn.curves += strokes(shapely.line_merge(rib.exterior.intersection(cut.region.buffer(1e-3))), "outline")


def _behind(view: View, item: Axis) -> bool:
    return view.cut is not None and view.kind == "full" and inner(plus(item.start, view.cut, -1), view.normal) < 0


def _from_end(drawn: Projection, view: View, item: Axis, overrun: float) -> list[Curve]:
    centre = view.flat(item.start)
    radius = item.diameter / 2
    seen = [curve for curve in drawn.curves if isinstance(curve, Arc) and abs(curve.centre - centre) < 0.01]
    seen = [arc for arc in seen if arc.pen == "outline"]
    own = [arc for arc in seen if abs(arc.radius - radius) < 0.01]
    if isinstance(item, HoleCircle):
        return [Arc(centre, radius, pen="centre")] if view.kind == "full" else []
    if isinstance(item, Toothing):
        if view.kind != "full":
            return []
        lines: list[Curve] = [Arc(centre, item.pitch / 2, arc.start, arc.sweep, "centre") for arc in own]
        depths = [inner(plus(point, view.cut or point, -1), view.normal) for point in (item.start, item.end)]
        if depths[0] * depths[1] < 0 and drawn.cuts:  # the plane passes through the teeth
            core = shapely.Point(centre.real, centre.imag).buffer(item.root / 2, 32)
            cut = max(drawn.cuts, key=lambda cut: cut.region.intersection(core).area)
            cut.region = cut.region.intersection(core)
            lines.append(Arc(centre, item.root / 2, pen="outline"))
        return lines
    if isinstance(item, Thread):
        if not own:
            return []
        if not item.internal:
            return [Arc(centre, item.minor / 2, *THIN_ARC, pen="thin")]
        drawn.curves = [curve for curve in drawn.curves if curve not in own]
        return [Arc(centre, item.minor / 2, pen="outline"), Arc(centre, radius, *THIN_ARC, pen="thin")]
    limit = min(radius + 0.01, view.window[1]) if view.window else radius + 0.01
    least_sweep = 100 if limit < 15 else 0  # a glimpse of a small hole gets no cross
    reach = max((arc.radius for arc in seen if arc.radius <= limit and arc.sweep >= least_sweep), default=0)
    if not reach:
        return []
    reach = max(reach, limit - overrun / 2 if view.window else 0) + min(overrun, max(reach, overrun / 2))

    def arm(angle: float) -> complex:
        """Short on the open side of a half bore."""
        spanned = any((angle + swing - arc.start) % 360 <= arc.sweep for arc in seen for swing in (-40, 0, 40))
        return centre + turn(angle) * (reach if spanned else overrun)

    return [line(arm(angle), arm(angle + 180), "centre") for angle in (0, 90)]


def _from_side(drawn: Projection, view: View, item: Axis, overrun: float) -> list[Curve]:
    a, b = view.flat(item.start), view.flat(item.end)
    along = (b - a) / abs(b - a)
    sides = (1j * along, -1j * along)
    in_section = view.holds(item.start)

    def generators(diameter: float, run: float = 0) -> list[tuple[complex, complex]]:
        return [(a - along * run + side * diameter / 2, b + along * run + side * diameter / 2) for side in sides]

    def bands(inside: float, outside: float) -> shapely.Geometry:
        edges = zip(generators(inside, 1e-3), generators(outside, 1e-3), strict=True)
        return shapely.union_all([polygon((*low, *reversed(high))) for low, high in edges])

    if isinstance(item, HoleCircle) or (isinstance(item, BlindAxis) and not in_section):
        return []
    if isinstance(item, Toothing):
        lines = [line(*ends, "centre") for ends in generators(item.pitch, overrun * 0.7)]
        teeth = bands(item.root, item.diameter + 0.1)
        if not any(
            cut.region.intersection(teeth).area > 0.15 * teeth.area for cut in drawn.cuts
        ):  # the section misses them
            return list(lines)
        for cut in drawn.cuts:
            cut.region = cut.region.difference(teeth)
        return [*lines, *(line(*ends, "outline") for ends in generators(item.root))]
    if isinstance(item, Thread):
        if not item.internal:
            return [line(*ends, "thin") for ends in generators(item.minor)]
        if not in_section or not drawn.cuts:
            return []
        drawn.curves = clipped(drawn.curves, bands(item.diameter - 0.01, item.diameter + 0.01), keep_inside=False)
        crests = bands(item.minor, item.diameter + 0.01)
        nearest = min(drawn.cuts, key=lambda cut: cut.region.distance(crests))
        nearest.region = nearest.region.union(crests)
        return [
            *(line(*ends, "outline") for ends in generators(item.minor)),
            *(line(*ends, "thin") for ends in generators(item.diameter)),
        ]
    return [line(a - along * overrun, b + along * overrun, "centre")]
