"""A cast housing that is split in the plane of its shafts: what every such base and lid have.

`way` is -1 for the base and +1 for the lid.
"""

import math
from dataclasses import dataclass, field
from itertools import pairwise

import cadquery as cq

from mechdraft.calc.elements.housing import HousingPlan
from mechdraft.drafting.features import (
    Axis,
    Convention,
    Cylinder,
    Datum,
    Diameter,
    Drawing,
    Feature,
    Finish,
    Flat,
    Length,
    Radius,
    Rib,
    Tolerance,
    View,
)
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import from_base, hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import Via, block, joined, lengthwise, rectangle, rod, rounded, upright
from mechdraft.parts.part import CASTING, Part
from mechdraft.parts.turned.builder import control_value
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.vectors import Vec, X, Y, Z, minus
from mechdraft.standards.fits import centre_limits
from mechdraft.standards.materials import material

CORNER = 8.0
INNER_CORNER = 3.0
SPOT_DEPTH = 1.0
BORE_FIT = "H7"


@dataclass
class HousingHalf:
    """Collects what one half is made of, and what its drawing says."""

    bodies: list[cq.Shape] = field(default_factory=list)
    tools: list[cq.Shape] = field(default_factory=list)
    holes: list[Holes] = field(default_factory=list)
    views: list[View] = field(default_factory=list)
    features: list[Feature] = field(default_factory=list)
    conventions: list[Convention] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    radii: list[float] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True)
class SplitHousing(HousingPlan):
    """Makes the base and the lid of a housing from its plan."""

    def equip(self, way: int, half: HousingHalf) -> None:
        """Add what this kind of housing has of its own."""
        raise NotImplementedError

    def _bolt_holes(self, way: int) -> list[Holes]:
        groups = [(self.side_bolts, self.pad), (self.end_bolts, self.flange)]
        if way > 0:
            return [Holes.clearance(self.bolt, ALONG_Z, (0, height), points) for points, height in groups]
        depths = [min(height, self.side_depth) for _, height in groups]
        return [
            Holes.tapped(self.bolt, ALONG_Z, (0, -depth), points, blind=depth < height)
            for (points, height), depth in zip(groups, depths, strict=True)
        ]

    def _half(self, way: int) -> HousingHalf:
        front, back = self.sides
        start, end = self.ends
        first = self.seats[0]
        last = self.seats[-1]
        half = HousingHalf(notes=["casting", "cast_radii", "bore_together"], radii=[CORNER, INNER_CORNER])
        half.bodies.append(upright(rectangle(start, front, end, back, CORNER), *sorted((0, way * self.flange))))
        for seat in self.seats:
            arc: list[complex | Via] = [seat.x - seat.boss, Via(complex(seat.x, way * seat.boss)), seat.x + seat.boss]
            half.bodies.append(lengthwise(arc, -self.boss, self.width + self.boss))
            half.conventions.append(Axis((seat.x, -self.boss, 0), (seat.x, self.width + self.boss, 0), 2 * seat.boss))
            # 0.28 and 0.96, like 0.6 and 0.8, are a cosine and a sine: they pick the point of an arc for its leader.
            half.features.append(
                Radius(
                    (seat.x, -self.boss, 0),
                    (seat.x + 0.28 * seat.boss, -self.boss, way * 0.96 * seat.boss),
                    view="main",
                )
            )
        for seat, bore, face, inwards in self.bores():
            half.tools.append(rod(bore, (seat.x, face, 0), (0, inwards, 0), self.boss + 1))
            surface = Cylinder(
                (seat.x, face + inwards * 10, 0), (seat.x, face + inwards * self.boss, 0), bore, internal=True
            )
            half.features += [Diameter(surface, view="plan", fit=BORE_FIT), Finish("plan", surface, 1.6)]
        half.holes = [
            *self._bolt_holes(way),
            Holes.plain(self.dowel, ALONG_Z, (0, way * self.flange), self.dowels, fit="H7"),
        ]
        mouths = [mouth for group in half.holes for mouth in group.mouths]
        outwards = (0, 0, -way)
        split = Flat((start + CORNER, front, 0), (first.x - first.boss, front, 0), outwards)
        half.features += [
            Finish("main", Flat((last.x + last.boss, front, 0), (end, front, 0), outwards), 1.6),
            Tolerance("main", split, (("flatness", control_value("flatness", end - start, 7), ()),)),
            *([Datum("main", split, "split")] if way < 0 else []),
            Length((start, front, 0), (end, front, 0), X, outwards, view="main"),
            Length((start, front, 0), (first.x, front, 0), X, outwards, view="main"),
            Length((end, front, 0), (end, front, way * self.flange), Z, X, view="main"),
            *(
                Length((a.x, front, 0), (b.x, front, 0), X, outwards, view="main", limits=centre_limits(b.x - a.x))
                for a, b in pairwise(self.seats)
            ),
            Length(
                (last.x, -self.boss, 0), (last.x, self.width + self.boss, 0), Y, outwards, view="section", fit="h12"
            ),
            Length((last.x, 0, 0), (last.x, self.width, 0), Y, outwards, view="section"),
            Length((last.x, self.width, 0), (last.x, self.width + self.boss, 0), Y, outwards, view="section"),
            Length((self.left, INNER_CORNER, 0), (self.right, INNER_CORNER, 0), X, Y, "cavity", view="plan"),
            Length((start, back - CORNER, 0), (self.left, self.width - INNER_CORNER, 0), X, Y, "cavity", view="plan"),
            *from_base("plan", (start, front + CORNER, 0), mouths, along=X, side=minus(Y), chain="holes"),
            *from_base("plan", (start + CORNER, front, 0), mouths, along=Y, side=minus(X), chain="holes"),
            *(hole_size(group, "plan") for group in half.holes),
        ]
        half.views = [
            View("main", X, Z),
            View("plan", X, (0, -way, 0), "below" if way < 0 else "above"),
            View("section", minus(Y), Z, "right", (last.x, 0, 0), parent="main"),
        ]
        return half

    def _thicken(self, way: int, half: HousingHalf) -> None:
        """Add the pads along the bearings, which take the side bolts."""
        front, back = self.sides
        reach = self.spot_face / 2 + 3
        start, end = max(self.side_bolts[0].real - reach, self.ends[0] + 1), self.side_bolts[-1].real + reach
        for near, far in ((front, 0.0), (self.width, back)):
            half.bodies.append(upright(rectangle(start, near, end, far, CORNER), *sorted((0, way * self.pad))))
        top = way * self.pad
        half.features += [
            Length((self.ends[0], front, 0), (start, front, top), X, (0, 0, way), "pad", view="main"),
            Length((start, front, top), (end, front, top), X, (0, 0, way), "pad", view="main"),
            Length((self.ends[1], front, 0), (end, front, top), Z, X, "pad", view="main"),
            Length((self.ends[1] - CORNER, front, 0), (self.ends[1] - CORNER, back, 0), Y, X, "pad", view="plan"),
        ]

    def base(self, id: str) -> Part:
        """Make the lower half, with its feet and ribs."""
        half = self._half(-1)
        wall = self.wall
        h = self.height
        last = self.seats[-1]
        left = self.left - wall
        right = self.right + wall
        front = -self.foot_reach
        back = self.width + self.foot_reach
        feet = Holes.clearance(self.foot_bolt, ALONG_Z, (-h, self.foot - h), self.foot_bolts)
        half.holes.append(feet)
        half.bodies += [
            upright(rectangle(left, -wall, right, self.width + wall, CORNER), -h, 0),
            upright(rectangle(left, front, right, back, CORNER), -h, self.foot - h),
            *(
                block((seat.x - wall / 2, self.sides[0], -h), (seat.x + wall / 2, self.sides[1], 0))
                for seat in self.seats[1:]
            ),
        ]
        half.tools.append(upright(rectangle(self.left, 0, self.right, self.width, INNER_CORNER), -self.depth, 0))
        sole = Flat((left + CORNER, front, -h), (right - CORNER, front, -h), minus(Z))
        ledge = self.foot - h
        near = feet.mouths[0]
        far = feet.mouths[1]
        distant = feet.mouths[-1]
        half.views.append(View("feet", minus(Y), Z, place="free", cut=near, kind="removed", parent="main"))
        half.features += [
            Length((self.ends[0], front, 0), (left, front, -h), Z, minus(X), view="main", limits=(0, -0.2)),
            Length((right, front, -h), (right, front, ledge), Z, X, view="main"),
            Length((left, front, -h), (right, front, -h), X, minus(Z), view="main"),
            Length((left, front, -h), near, X, minus(Z), view="main"),
            Length(near, distant, X, minus(Z), view="main"),
            Length((last.x, self.width, -self.depth), (last.x, self.sides[1], 0), Z, view="section"),
            Length(near, far, Y, minus(Z), "feet", view="feet"),
            Length((near[0], front, -h), (near[0], back, -h), Y, minus(Z), "feet", view="feet"),
            hole_size(feet, "feet"),
            Finish("main", sole, 6.3),
            Tolerance("main", sole, (("parallelism", control_value("parallelism", right - left, 8), ("split",)),)),
        ]
        for inner, face in zip((-wall, self.width + wall), self.sides, strict=True):
            corners = (inner, ledge), (face, ledge), (face, -last.boss), (inner, -last.boss)
            half.conventions.append(Rib("section", tuple((last.x, y, z) for y, z in corners)))
        return self._part(id, "housing", -1, half)

    def lid(self, id: str) -> Part:
        """Make the upper half, with its dome and spot faces."""
        half = self._half(1)
        wall = self.wall
        top = self.headroom + self.wall
        last = self.seats[-1].x

        def dome(grown: float) -> cq.Shape:
            left = self.left - grown
            right = self.right + grown
            height = self.headroom + grown
            corners = [complex(left), complex(right), complex(right, height), complex(left, height)]
            return lengthwise(rounded(corners, [0, 0, height, self.left_radius + grown]), -grown, self.width + grown)

        half.bodies.append(dome(wall))
        half.tools.append(dome(0))
        for points, height in ((self.side_bolts, self.pad), (self.end_bolts, self.flange)):
            half.tools += hole_tools(
                Holes.plain(self.spot_face, ALONG_Z, (height - SPOT_DEPTH, height - SPOT_DEPTH + top), points)
            )
        corner_x, corner_z = self.left + self.left_radius, self.headroom - self.left_radius
        small = self.left_radius + wall
        half.features += [
            Length((self.ends[0], self.sides[0], 0), (corner_x, -wall, top), Z, minus(X), view="main"),
            Radius(
                (self.right - self.headroom, -wall, 0),
                (self.right - self.headroom + top * 0.8, -wall, top * 0.6),
                view="main",
            ),
            Radius((corner_x, -wall, corner_z), (corner_x - 0.96 * small, -wall, corner_z + 0.28 * small), view="main"),
            Length((last, self.width / 2, self.headroom), (last, self.width / 2, top), Z, view="section", across=True),
        ]
        half.notes.append("spot_faces")
        half.radii += [self.spot_face / 2, self.headroom, self.left_radius]
        return self._part(id, "housing_lid", 1, half)

    def _part(self, id: str, name: str, way: int, half: HousingHalf) -> Part:
        self._thicken(way, half)
        self.equip(way, half)

        def shape() -> cq.Shape:
            return joined(*half.bodies).cut(*half.tools, *hole_tools(*half.holes)).clean()

        figures = {"wall": self.wall, "outer": CORNER, "inner": INNER_CORNER, "d": self.spot_face, "depth": SPOT_DEPTH}
        figures["lugs"] = 2 * self.wall
        figures["alignment"] = control_value("parallelism", self.width + 2 * self.boss, 7)
        drawing = Drawing(
            tuple(half.views),
            tuple(half.features),
            (*half.conventions, *hole_lines(*half.holes)),
            tuple(
                phrase(f"requirement.{note}", **figures)
                for note in (*half.notes, "bores_in_line", "paint_castings", "general_tolerances")
            ),
            roughness=None,
            noted_radii=tuple(half.radii),
            paper="A2",
            least_scale=next(
                k for size, k in ((380, 1), (800, 0.5), (math.inf, 0.25)) if self.ends[1] - self.ends[0] < size
            ),
        )
        return Part(
            id, phrase(f"part.{name}"), material("cast-iron"), CASTING, shape=shape, drawing=drawing, enclosure=way > 0
        )


def level(points: list[complex], z: float) -> list[Vec]:
    """Return points of the plan at one height."""
    return [(point.real, point.imag, z) for point in points]
