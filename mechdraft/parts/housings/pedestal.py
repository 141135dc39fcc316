"""A one-piece bearing pedestal. The bore is along +Y from its open face at y = 0, and ends at a lip."""

from dataclasses import dataclass

import cadquery as cq

from mechdraft.calc.elements.pedestal import BOLT, DOWEL, FOOT, PedestalPlan
from mechdraft.drafting.features import Axis, Cylinder, Diameter, Drawing, Finish, Flat, Length, Radius, View
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import Via, block, joined, lengthwise, rod
from mechdraft.parts.housings.rings import outer_ring_bore
from mechdraft.parts.part import CASTING, Part
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.materials import material

BORE_FIT = "H7"
TOE = 10.0
"""The feet reach so far beyond the lip, to take the dowels."""


@dataclass(frozen=True)
class Pedestal(PedestalPlan):
    """Makes a pedestal from its plan."""

    def part(self, id: str) -> Part:
        """Make the pedestal with its drawing."""
        d = self.bearing.outside
        b = self.bearing.width
        h = self.height
        w = self.width
        reach = self.reach
        r = d / 2 + self.wall
        lip = outer_ring_bore(self.bearing)
        holes = Holes.clearance(BOLT, ALONG_Z, (FOOT - h, -h), self.bolts)
        pins = Holes.plain(DOWEL, ALONG_Z, (FOOT - h, -h), self.dowels, fit=BORE_FIT)

        def shape() -> cq.Shape:
            side = [complex(reach, -h), complex(reach, FOOT - h), complex(r, FOOT - h), complex(r)]
            body = lengthwise([*side, Via(r * 1j), *(-point.conjugate() for point in reversed(side))], 0, w)
            toes = (block((x, w, -h), (x + self.ear, w + TOE, FOOT - h)) for x in (-reach, r))
            bores = rod(d, (0, 0, 0), Y, b), rod(lip, (0, 0, 0), Y, w)
            return joined(body, *toes).cut(*bores, *hole_tools(holes, pins)).clean()

        bore = Cylinder((0, 0, 0), (0, b, 0), d, internal=True)
        sole = Flat((-reach, 0, -h), (reach, 0, -h), minus(Z))
        features = (
            Length((-reach, 0, -h), (reach, 0, -h), X, minus(Z), view="main"),
            Length((-r, 0, 0), (-reach, 0, -h), Z, minus(X), view="main", limits=(0.05, -0.05)),
            Length((reach, 0, -h), (reach, 0, FOOT - h), Z, X, view="main"),
            Length((0, 0, r), (reach, 0, -h), Z, X, view="main", reference=True),
            Radius((0, 0, 0), (0.6 * r, 0, 0.8 * r), view="main"),
            Length(holes.mouths[0], holes.mouths[1], X, minus(Y), view="plan"),
            Length((reach, 0, FOOT - h), holes.mouths[1], Y, X, view="plan"),
            Length((reach, 0, FOOT - h), pins.mouths[1], Y, X, view="plan"),
            Length((-reach, 0, FOOT - h), (-reach, w + TOE, FOOT - h), Y, minus(X), view="plan"),
            Length((-r, w + TOE, FOOT - h), (r, w + TOE, FOOT - h), X, Y, view="plan"),
            hole_size(holes, "plan"),
            hole_size(pins, "plan"),
            Diameter(bore, view="section", fit=BORE_FIT),
            Diameter(Cylinder((0, b, 0), (0, w, 0), lip, internal=True), view="section"),
            Length((0, 0, d / 2), (0, b, d / 2), Y, Z, view="section", limits=(0.1, 0)),
            Length((0, 0, -h), (0, w, -h), Y, minus(Z), view="section"),
            Finish("section", bore, 1.6),
            Finish("main", sole, 3.2),
        )
        views = (View("main", X, Z), View("plan", X, Y, "below"), View("section", minus(Y), Z, "right", (0, 0, 0)))
        axes = (Axis((0, 0, 0), (0, w, 0), 2 * r), *hole_lines(holes, pins))
        notes = tuple(
            phrase(f"requirement.{note}") for note in ("ream_dowel_holes", "break_edges", "general_tolerances")
        )
        drawing = Drawing(views, features, axes, notes, 12.5, paper="A3")
        return Part(id, phrase("part.pedestal"), material("cast-steel"), CASTING, shape=shape, drawing=drawing)
