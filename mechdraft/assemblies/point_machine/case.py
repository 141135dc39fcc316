"""The cast case that everything is bolted into, and its sheet steel lid."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import cadquery as cq

from mechdraft.calc.elements.pedestal import DOWEL
from mechdraft.calc.machines.point_machine.case import ANCHOR, LUG_REACH, WALL, CasePad, CasePlan
from mechdraft.drafting.features import Drawing, Feature, Finish, Flat, Length, View
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import from_base, hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block, joined, rectangle, upright
from mechdraft.parts.housings.pedestal import BORE_FIT
from mechdraft.parts.part import PAINTED, Part
from mechdraft.record.formula import round_half_up
from mechdraft.shapes.box import Box
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.materials import material

CORNER = 12.0
"""The radius of the inside corners, in plan."""
RIM_TOP, RIM_THICKNESS, RIM_WIDTH = 20.0, 12.0, 24.0
LUG_WIDTH, LUG_THICKNESS = 56.0, 18.0
LID_BOLT = bolt(8)
SHEET = 2.0
LID_BEND = 10.0
RIM_CORNER = CORNER + WALL + RIM_WIDTH
PAN_CORNER = CORNER + SHEET
"""The radii of the outside corners of the rim and of the lid's pan, in plan."""
THREAD_DEPTH = 15.0


def _tapped(pad: CasePad) -> Holes:
    return Holes.tapped(pad.bolt, ALONG_Z, (pad.top, pad.top - THREAD_DEPTH), pad.holes, blind=True)


def _reamed(pad: CasePad) -> Holes:
    """The holes for the dowels are made at assembly, and take their places from the pinned parts."""
    return Holes.plain(DOWEL, ALONG_Z, (pad.top, pad.top - THREAD_DEPTH), pad.dowels, fit=BORE_FIT, blind=True)


def _slab(plan: Box, radius: float, bottom: float, top: float) -> cq.Solid:
    return upright(rectangle(plan.left, plan.bottom, plan.right, plan.top, radius), bottom, top)


@dataclass(frozen=True)
class Case(CasePlan):
    """The tub and its lid."""

    @property
    def rim(self) -> Box:
        """The outline of the flange that the lid is bolted to, in plan."""
        return self.inside.grown(WALL + RIM_WIDTH)

    @property
    def top(self) -> float:
        """The level of the lid's outside."""
        return self.headroom + SHEET

    @cached_property
    def lid_bolts(self) -> list[complex]:
        """The lid's six bolts, in plan: two on the left and two on the right, then the front and the back one."""
        row, middle = self.inside.grown(WALL + RIM_WIDTH / 2), self.inside.centre
        quarter = round_half_up(self.inside.height / 3)
        sides = [complex(x, middle.imag + way * quarter) for x in (row.left, row.right) for way in (-1, 1)]
        return [*sides, complex(middle.real, row.bottom), complex(middle.real, row.top)]

    def part(self) -> Part:
        """Return the casting, with its pads, lugs and the gate's window."""
        inside, rim, window, sole = self.inside, self.rim, self.window, self.sole
        outside = inside.grown(WALL)
        lugs = Holes.clearance(ANCHOR, ALONG_Z, (sole + LUG_THICKNESS, sole), self.anchors)
        holes = [
            *(_tapped(pad) for pad in self.pads),
            Holes.tapped(LID_BOLT, ALONG_Z, (RIM_TOP, RIM_TOP - RIM_THICKNESS), self.lid_bolts),
            lugs,
        ]
        reamed = [_reamed(pad) for pad in self.pads if pad.dowels]
        front, back = outside.bottom - LUG_REACH, outside.top + LUG_REACH
        bars = [
            Box(x - LUG_WIDTH / 2, front, x + LUG_WIDTH / 2, back)
            for x in (self.anchors[0].real, self.anchors[-1].real)
        ]

        def shape() -> cq.Shape:
            tub = joined(
                _slab(outside, CORNER + WALL, sole, RIM_TOP),
                _slab(rim, RIM_CORNER, RIM_TOP - RIM_THICKNESS, RIM_TOP),
                *(_slab(bar, CORNER, sole, sole + LUG_THICKNESS) for bar in bars),
            ).cut(_slab(inside, CORNER, self.floor, RIM_TOP))
            gate = block((inside.right, window.left, window.bottom), (outside.right, window.right, window.top))
            seated = joined(tub, *(_slab(pad.plan, 0, self.floor, pad.top) for pad in self.pads))
            return seated.cut(gate, *hole_tools(*holes, *reamed))

        features = [*self._plan_features(holes, bars[0]), *self._side_features(front, back)]
        features += [hole_size(group, "plan") for group in reamed]
        views = (
            View("main", minus(X), Z, cut=(0, window.centre.real, 0), parent="plan"),
            View("plan", minus(X), minus(Y), "below"),
            View("side", Y, Z, "right"),
        )
        outer_radius = CORNER + WALL
        radii = (CORNER, outer_radius, RIM_CORNER)
        notes = (
            phrase("requirement.casting", wall=WALL),
            phrase("requirement.case_radii", inner=CORNER, outer=outer_radius, rim=RIM_CORNER),
            phrase("requirement.case_holes"),
            phrase("requirement.ream_dowel_holes"),
            phrase("requirement.paint_castings"),
            phrase("requirement.general_tolerances"),
        )
        lines = tuple(hole_lines(*holes, *reamed))
        drawing = Drawing(
            views, tuple(features), conventions=lines, notes=notes, roughness=None, noted_radii=radii, paper="A1"
        )
        return Part("case", phrase("part.case"), material("cast-iron"), PAINTED, shape=shape, drawing=drawing)

    def _plan_features(self, holes: list[Holes], bar: Box) -> Iterator[Feature]:
        """Each pad's holes are given among themselves, and the first of them from the first hole of the first pad."""
        inside = self.inside
        *in_pads, in_rim, in_lugs = holes
        on_pads = [mouth for group in in_pads for mouth in group.mouths]
        base = on_pads[0]
        yield Length((inside.left, inside.top - CORNER, 0), base, X, minus(Y), "holes", view="plan")
        yield Length((inside.left + CORNER, inside.bottom, 0), base, Y, minus(X), "holes", view="plan")
        yield from from_base("plan", base, on_pads, X, minus(Y), "holes")
        yield from from_base("plan", base, on_pads, Y, minus(X), "holes")
        yield from (hole_size(group, "plan") for group in holes)
        for index, pad in enumerate(self.pads):
            box, name = pad.plan, f"pad {index}"
            yield Length((box.left, box.top, 0), (box.right, box.top, 0), X, Y, name, view="plan", local=True)
            yield Length((box.right, box.bottom, 0), (box.right, box.top, 0), Y, X, name, view="plan", local=True)
        _, left_back, right_front, right_back, front, back = in_rim.mouths
        yield Length(left_back, right_back, X, Y, "lid", view="plan")
        yield Length(right_front, right_back, Y, X, "lid", view="plan")
        yield Length(front, back, Y, X, "lid", view="plan")
        _, left_back, right_front, right_back = in_lugs.mouths
        yield Length(left_back, right_back, X, Y, "lugs", view="plan")
        yield Length(right_front, right_back, Y, X, "lugs", view="plan")
        yield Length(
            (bar.left, bar.top - CORNER, 0), (bar.right, bar.top - CORNER, 0), X, Y, "lugs", view="plan", count=4
        )
        yield Length(
            (inside.right - CORNER, inside.bottom, 0), (inside.right - CORNER, inside.top, 0), Y, X, view="plan"
        )

    def _side_features(self, front: float, back: float) -> Iterator[Feature]:
        inside, rim, window, sole = self.inside, self.rim, self.window, self.sole
        outside = inside.grown(WALL)
        y = window.centre.real
        foot = (outside.left, y, sole)
        yield Length((inside.left, y, RIM_TOP), (inside.right, y, RIM_TOP), X, Z, view="main")
        yield Length((rim.left, y, RIM_TOP), (rim.right, y, RIM_TOP), X, Z, view="main")
        yield Length(foot, (rim.left, y, RIM_TOP), Z, minus(X), view="main")
        yield Length((rim.right, y, RIM_TOP - RIM_THICKNESS), (rim.right, y, RIM_TOP), Z, X, view="main")
        lowest = min(self.pads, key=lambda pad: pad.top)
        level = (lowest.plan.left, y, lowest.top)
        yield Length(foot, level, Z, minus(X), view="main")
        for top, pad in {pad.top: pad for pad in self.pads}.items():
            if top != lowest.top:
                yield Length(level, (pad.plan.left, y, top), Z, minus(X), view="main", limits=(0.05, -0.05))
            yield Finish("main", Flat((pad.plan.left, y, top), (pad.plan.right, y, top), Z), 3.2)
        yield Finish("main", Flat(foot, (outside.right, y, sole), minus(Z)), 12.5)
        yield Finish("main", Flat((rim.right, y, RIM_TOP), (inside.right, y, RIM_TOP), Z), 6.3)
        x = outside.right
        yield Length((x, front, sole), (x, back, sole), Y, minus(Z), view="side")
        yield Length((x, rim.bottom, RIM_TOP), (x, rim.top, RIM_TOP), Y, Z, view="side")
        yield Length((x, front, sole), (x, front, sole + LUG_THICKNESS), Z, minus(Y), "lugs", view="side")
        yield Length((x, window.left, window.top), (x, window.right, window.top), Y, Z, view="side")
        yield Length((x, window.right, window.top), (x, rim.top, RIM_TOP), Y, Z, view="side")
        yield Length((x, window.right, window.bottom), (x, window.right, window.top), Z, Y, view="side")
        yield Length((x, back, sole), (x, window.right, window.bottom), Z, Y, view="side")

    def lid(self) -> Part:
        """Return the pressed pan that covers the machine, with its brim on the rim."""
        rim = self.rim
        pan = self.inside.grown(SHEET)
        brim = RIM_TOP + SHEET
        holes = Holes.clearance(LID_BOLT, ALONG_Z, (brim, brim - SHEET), self.lid_bolts)
        radii = (CORNER, PAN_CORNER, RIM_CORNER, LID_BEND, LID_BEND - SHEET)

        def shape() -> cq.Shape:
            def dome(plan: Box, radius: float, top: float, bend: float) -> cq.Shape:
                return cq.Workplane(obj=_slab(plan, radius, RIM_TOP, top)).faces(">Z").fillet(bend).val()

            body = joined(dome(pan, PAN_CORNER, self.top, LID_BEND), _slab(rim, RIM_CORNER, RIM_TOP, brim))
            return body.cut(dome(self.inside, CORNER, self.headroom, LID_BEND - SHEET), *hole_tools(holes))

        left_front, left_back, right_front, _, front, back = holes.mouths
        y = self.inside.centre.imag
        features = (
            Length((rim.left, y, RIM_TOP), (rim.right, y, RIM_TOP), X, minus(Z), view="main"),
            Length((pan.left, y, self.top - LID_BEND), (pan.right, y, self.top - LID_BEND), X, Z, view="main"),
            Length((rim.right, y, RIM_TOP), (pan.right - LID_BEND, y, self.top), Z, X, view="main"),
            Length((rim.left, y, RIM_TOP), (rim.left, y, brim), Z, minus(X), view="main", reference=True),
            Length(
                (rim.right - RIM_CORNER, rim.bottom, brim), (rim.right - RIM_CORNER, rim.top, brim), Y, X, view="plan"
            ),
            Length(
                (pan.right - PAN_CORNER, pan.bottom, brim), (pan.right - PAN_CORNER, pan.top, brim), Y, X, view="plan"
            ),
            Length(left_front, right_front, X, minus(Y), view="plan"),
            Length(left_front, left_back, Y, minus(X), view="plan"),
            Length(front, back, Y, minus(X), view="plan"),
            hole_size(holes, "plan"),
        )
        views = (View("main", X, Z, cut=(0, y, 0)), View("plan", X, Y, "below"))
        notes = (
            phrase("requirement.lid_radii", bend=LID_BEND, outer=PAN_CORNER, rim=RIM_CORNER),
            phrase("requirement.paint"),
            phrase("requirement.general_tolerances"),
        )
        drawing = Drawing(
            views,
            features,
            conventions=tuple(hole_lines(holes)),
            notes=notes,
            roughness=None,
            noted_radii=radii,
            paper="A2",
        )
        return Part(
            "case-lid",
            phrase("part.case_lid"),
            material("steel-3"),
            PAINTED,
            shape=shape,
            drawing=drawing,
            enclosure=True,
        )
