"""What one view of a body shows: its corners, circles and straight edges, and which members can be pointed at."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from mechdraft.drafting.features import View
from mechdraft.drafting.graphics import Arc, extent
from mechdraft.drafting.views.projection import Projection
from mechdraft.parts.milled.dimensions import Bounds, Station, spread
from mechdraft.shapes.box import Box
from mechdraft.shapes.prisms import ACROSS, Point, Prism, Prismatic, point_of
from mechdraft.shapes.vectors import Vec, X, Y, Z, inner, plus, turn

AXES = (X, Y, Z)
NEAR = 0.02


@dataclass
class ProjectedView:
    """A view along `axis`, whose projection is made when it is first needed."""

    view: View
    axis: int
    project: Callable[[View], Projection]

    def point(self, flat: complex) -> Vec:
        """Return a point of the view's plane in the body's coordinates."""
        return plus(plus((0, 0, 0), self.view.right, flat.real), self.view.up, flat.imag)

    @cached_property
    def arcs(self) -> list[Arc]:
        """Return the visible arcs."""
        return [curve for curve in self.project(self.view).curves if isinstance(curve, Arc)]

    @cached_property
    def lines(self) -> list[tuple[Vec, Vec]]:
        """Return the two ends of each visible edge that is no arc."""
        strokes = (curve.points for curve in self.project(self.view).curves if not isinstance(curve, Arc))
        return [(self.point(points[0]), self.point(points[-1])) for points in strokes]

    @cached_property
    def corners(self) -> list[Vec]:
        """Return the ends of all visible edges, and the points at which arcs turn back."""
        angles = ((arc, angle) for arc in self.arcs for angle in (arc.start, arc.start + arc.sweep, 0, 90, 180, 270))
        round_ones = (
            arc.centre + arc.radius * turn(angle)
            for arc, angle in angles
            if (angle - arc.start) % 360 <= arc.sweep + 1e-6
        )
        return [*(end for ends in self.lines for end in ends), *map(self.point, round_ones)]

    @cached_property
    def box(self) -> Box:
        """Return the box round the projection."""
        return extent(self.project(self.view).curves)

    def across(self, axis: int) -> int:
        """Return the axis that lies in the view at right angles to this one."""
        return 3 - self.axis - axis

    def _within(self, point: Vec, box: Bounds, axis: int) -> bool:
        return box[axis][0] - NEAR <= point[axis] <= box[axis][1] + NEAR

    def _may_show(self, box: Bounds) -> bool:
        """Whether a feature reaches behind the cutting plane."""
        cut = self.view.cut
        normal = self.view.normal[self.axis]
        return cut is None or min(at * normal for at in box[self.axis]) < inner(cut, self.view.normal) + NEAR

    def anchors(self, axis: int, station: Station) -> list[Vec]:
        """Return the points from which an extension line can mark a station."""
        other = self.across(axis)
        boxes = [box for box in station.boxes if self._may_show(box)]

        def on(at: float, points: list[Vec]) -> list[Vec]:
            return [p for p in points if abs(p[axis] - at) < NEAR and any(self._within(p, box, other) for box in boxes)]

        found = on(station.at, [*self.corners, *(self.point(arc.centre) for arc in self.arcs)])
        for a, b in self.lines if not found else ():  # an edge that runs on past the feature
            if abs(a[axis] - station.at) < NEAR and abs(b[axis] - station.at) < NEAR:
                low, high = sorted((a[other], b[other]))
                found += [end for end in (a, b) if any(box[other][0] < high and low < box[other][1] for box in boxes)]
        for half in station.halves if not found else ():
            if on(station.at - half, self.corners):
                found += [plus(p, AXES[axis], -half) for p in on(station.at + half, self.corners)]
        return found

    def circle(self, centre: Vec, radius: float) -> float:
        """Return how many degrees of a circle are seen."""
        at = self.view.flat(centre)
        return sum(arc.sweep for arc in self.arcs if abs(arc.centre - at) < NEAR and abs(arc.radius - radius) < NEAR)

    def edge(self, axis: int, at: float) -> tuple[Vec, Vec] | None:
        """Return the longest line across an axis at this coordinate."""
        lines = [(a, b) for a, b in self.lines if abs(a[axis] - at) < NEAR and abs(b[axis] - at) < NEAR]
        other = self.across(axis)
        return max(lines, key=lambda ends: abs(ends[0][other] - ends[1][other]), default=None)

    def spots(self, body: Prismatic, member: Prism) -> list[Vec]:
        """Return points at which a member is the first metal that the eye meets; those in the cutting plane first."""
        axis = self.axis
        way = self.view.normal[self.axis]
        cut = self.view.cut
        eye = cut[axis] if cut else max(at * way for at in body.bounds[axis]) * way
        firsts, seconds = (spread(member.bounds[each], 5)[1:-1] for each in ACROSS[axis])
        middle = complex(firsts[len(firsts) // 2], seconds[len(seconds) // 2])
        found: list[tuple[bool, Point]] = []
        for section in sorted((complex(a, b) for a in firsts for b in seconds), key=lambda p: abs(p - middle)):
            through = point_of(axis, section, 0)
            met = [
                p
                for p in (*body.adds, *body.cuts)
                if all(self._within(through, p.bounds, each) for each in ACROSS[axis])
            ]
            depths = sorted(
                {eye, *(at for each in met for at in each.bounds[axis] if at * way < eye * way)}, reverse=way > 0
            )
            along = Prismatic(
                tuple(each for each in met if each in body.adds), tuple(each for each in met if each in body.cuts)
            )
            probes = (
                point_of(axis, section, near + (far - near) * share)
                for near, far in pairwise(depths)
                for share in (0.01, 0.5)
            )
            for index, probe in enumerate(probes):
                if along.holds(probe):
                    if member.holds(probe):
                        found.append((index > 0, probe))
                    break
        return [probe for _, probe in sorted(found, key=lambda pair: pair[0])][:6]
