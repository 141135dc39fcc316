"""The gate, a rack with a wedge-shaped underside, and the guides in which it slides."""

import math
from dataclasses import dataclass

import cadquery as cq

from mechdraft.calc.elements.pedestal import DOWEL, FOOT
from mechdraft.calc.machines.point_machine.gate import GUIDE_LENGTH
from mechdraft.calc.machines.point_machine.places import GUIDE_BOLT_OFFSET, GUIDE_WALL, GuidePlan
from mechdraft.calc.machines.point_machine.sizes import GUIDE_BOLT
from mechdraft.calc.stages.rack.by_width import ShortRackStage
from mechdraft.drafting.features import Drawing, Finish, Flat, Guide, Length, View
from mechdraft.language import phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.gears.racks import rack_table, tooth_space
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import crosswise
from mechdraft.parts.heat_treatment import hardness_notes
from mechdraft.parts.housings.pedestal import BORE_FIT
from mechdraft.parts.part import ACCENT, CASTING, Part
from mechdraft.record.formula import round_half_up, round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z
from mechdraft.shapes.tooth import ADDENDUM, CUTTER_TIP_RADIUS, PRESSURE_ANGLE
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.materials import material

GATE_FIT, GUIDE_FIT = "f9", "H9"
GUIDE_FOOT = FOOT
"""As thick as a pedestal's, so that one length of dowel serves both."""
GUIDE_PLAY = 1.0
"""Above the teeth and under the gate: it bears on its wedge faces alone."""


@dataclass(frozen=True)
class GateBar:
    """The gate's shape. The tips of the teeth are on z = 0, and the middle of the toothed part is on x = 0."""

    mesh: ShortRackStage
    height: float
    tail: float
    head: float

    @property
    def wedge(self) -> float:
        """The leg of the 45° faces along its underside, on which it bears."""
        return min(round_half_up((self.height - self.mesh.depth) / 2), round_half_up(self.mesh.rack_width / 4))

    @property
    def eye(self) -> float:
        """The diameter of the hole for the rod's pin."""
        return round_half_up(self.height / 2)

    def section(self, play: float = 0, top: float = 0) -> list[complex]:
        """Return its cross-section as points y + iz. A guide's opening has `play` below it, and a higher `top`."""
        half, bottom = self.mesh.rack_width / 2, -self.height
        side = [
            complex(half - self.wedge - play, bottom - play),
            complex(half, bottom + self.wedge),
            complex(half, top),
        ]
        return [*side, *(-point.conjugate() for point in reversed(side))]

    def part(self) -> Part:
        """Return the gate, with its teeth and the eye for the rod's pin."""
        mesh, tooth = self.mesh, self.mesh.pinion.tooth
        m, h = tooth.module, self.height
        half = mesh.rack_width / 2
        pitch, fillet = math.pi * m, CUTTER_TIP_RADIUS * m
        thinning = round(tooth.thinning / math.cos(math.radians(PRESSURE_ANGLE)), 3)
        gaps = [(index - (mesh.gaps - 1) / 2) * pitch for index in range(mesh.gaps)]
        eye = Holes.plain(self.eye, ALONG_Y, (-half, half), [complex(self.head - self.eye - 4, -h / 2)], fit="H9")

        def shape() -> cq.Shape:
            gap = tooth_space(m, thinning, 2 * half + 2)
            return crosswise(self.section(), -self.tail, self.head).cut(
                *(gap.moved(cq.Location((x, 0, 0))) for x in gaps), *hole_tools(eye)
            )

        top, foot = (-self.tail, -half, 0), (-self.tail, -half, -h)
        first, last = (gaps[0], -half, -mesh.depth), (gaps[-1], -half, -mesh.depth)
        datum = -ADDENDUM * m
        features = (
            Length(foot, (self.head, -half, -h), X, minus(Z), view="main"),
            Length(top, first, X, Z, view="main"),
            Length(first, last, X, Z, view="main", reference=True),
            Length(eye.mouths[0], (self.head, -half, -h), X, minus(Z), view="main"),
            Length(eye.mouths[0], (self.head, -half, -h), Z, X, view="main"),
            hole_size(eye, "main"),
            Finish("main", Flat((gaps[0] + 0.3 * pitch, -half, datum), (gaps[1] - 0.3 * pitch, -half, datum), Z), 1.6),
            Length((0, -half, 0), (0, half, 0), Y, Z, view="section", fit=GATE_FIT),
            Length((0, half, 0), (0, half - self.wedge, -h), Z, Y, view="section", fit="h11"),
            Length(
                (0, -half, self.wedge - h),
                (0, self.wedge - half, -h),
                Y,
                minus(Z),
                chain="wedge",
                counted="chamfers",
                view="section",
                suffix="×45°",
                limits=(0.05, -0.05),
                count=2,
            ),
            Finish("section", Flat((0, -half, self.wedge - h), (0, -half, 0), minus(Y)), 1.6),
        )
        plain = (
            (25 - self.tail, gaps[0] - 2 * pitch),
            (gaps[1] + pitch / 2, gaps[-2] - pitch / 2),
            (gaps[-1] + pitch, self.head - 3 * self.eye - 8),
        )
        breaks = tuple(((start, 0, 0), (end, 0, 0)) for start, end in plain if end - start > 25)
        views = (
            View("main", X, Z, gaps=breaks),
            View(
                "section", minus(Y), Z, place="free", cut=(gaps[0] - 1.2 * pitch, 0, 0), kind="removed", parent="main"
            ),
        )
        lines = [
            Guide("main", ((gaps[0] - pitch, 0, datum), (gaps[-1] + pitch, 0, datum)), "centre"),
            *(Guide("main", ((x, 0, 3), (x, 0, -mesh.depth - 3)), "centre") for x in (gaps[0], gaps[-1])),
            Guide("section", ((0, 0, 3), (0, 0, -h - 3)), "centre"),
        ]
        table = rack_table(m, thinning, mesh.gaps, "gaps", mate="pinion-shaft-7", grade=mesh.grade)
        notes = (
            *hardness_notes(mesh.rack_steel),
            phrase("requirement.wedge_finish"),
            phrase("requirement.general_tolerances"),
        )
        drawing = Drawing(
            views, features, (*lines, *hole_lines(eye)), notes, table=table, noted_radii=(fillet,), paper="A3"
        )
        part = Part(
            "gate", phrase("part.gate"), material(mesh.rack_steel.material), ACCENT, shape=shape, drawing=drawing
        )
        part.blanks = (Blank("profile", lambda: part.solid, 1),)
        return part

    def guide(self, sole: float) -> Part:
        """Return a guide in the gate's own axes, centred on x = 0 and standing on z = `sole`."""
        half = self.mesh.rack_width / 2
        end = GUIDE_LENGTH / 2
        plan = GuidePlan(self.mesh.rack_width)
        reach = plan.reach
        roof = sole + round_up(GUIDE_PLAY - sole)
        body = half + GUIDE_WALL
        top = roof + GUIDE_WALL
        ledge = sole + GUIDE_FOOT
        holes = Holes.clearance(GUIDE_BOLT, ALONG_Z, (ledge, sole), plan.bolts)
        pins = Holes.plain(DOWEL, ALONG_Z, (ledge, sole), plan.dowels, fit=BORE_FIT)
        floor, knee, *_ = self.section(GUIDE_PLAY)
        front_y, back_y = (y for _, y, _ in holes.mouths)

        def shape() -> cq.Shape:
            side = [complex(reach, sole), complex(reach, ledge), complex(body, ledge), complex(body, top)]
            outer = crosswise([*side, *(-point.conjugate() for point in reversed(side))], -end, end)
            return outer.cut(crosswise(self.section(GUIDE_PLAY, roof), -end, end), *hole_tools(holes, pins))

        features = (
            Length((0, -reach, sole), (0, reach, sole), Y, minus(Z), view="main"),
            Length((0, front_y, sole), (0, back_y, sole), Y, minus(Z), view="main"),
            Length((0, -body, top), (0, body, top), Y, Z, view="main"),
            Length((0, -half, roof), (0, half, roof), Y, Z, view="main", fit=GUIDE_FIT),
            Length((0, -floor.real, floor.imag), (0, floor.real, floor.imag), Y, minus(Z), view="main"),
            Length((0, reach, sole), (0, reach, ledge), Z, Y, view="main"),
            Length((0, reach, sole), (0, half, roof), Z, Y, view="main"),
            Length((0, reach, sole), (0, body, top), Z, Y, view="main"),
            Length((0, -reach, sole), (0, -floor.real, floor.imag), Z, minus(Y), view="main"),
            Length((0, -reach, sole), (0, -half, knee.imag), Z, minus(Y), view="main", limits=(0, -0.1)),
            Finish("main", Flat((0, -reach, sole), (0, reach, sole), minus(Z)), 3.2),
            Finish("main", Flat((0, half, knee.imag), (0, half, roof), minus(Y)), 1.6),
            Length((-end, reach, ledge), (end, reach, ledge), X, Y, view="plan"),
            Length((-end, -reach, ledge), holes.mouths[0], X, minus(Y), view="plan"),
            Length((-end, -reach, ledge), pins.mouths[0], X, minus(Y), view="plan"),
            hole_size(holes, "plan"),
            hole_size(pins, "plan"),
        )
        views = (View("main", Y, Z, cut=(GUIDE_BOLT_OFFSET, 0, 0), parent="plan"), View("plan", Y, minus(X), "below"))
        lines = (Guide("main", ((0, 0, sole - 3), (0, 0, top + 3)), "centre"), *hole_lines(holes, pins))
        notes = (
            phrase("requirement.ream_dowel_holes"),
            phrase("requirement.wedge_finish"),
            phrase("requirement.break_edges"),
            phrase("requirement.general_tolerances"),
        )
        return Part(
            "guide",
            phrase("part.guide"),
            material("cast-iron"),
            CASTING,
            shape=shape,
            drawing=Drawing(views, features, conventions=lines, notes=notes, roughness=12.5, paper="A3"),
        )
