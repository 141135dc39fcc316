"""The hood over the coupling, which is bolted to the frame."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.order import Step, put, screw_in
from mechdraft.assemblies.product import PartStock, Placed
from mechdraft.calc.machines.transmission.units import GUARD_BOLT, GUARD_SHEET, CouplingGuard
from mechdraft.drafting.features import Axis, Drawing, Length, Radius, View
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import Via, block, joined, lengthwise
from mechdraft.parts.part import GEAR, Part
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.vectors import DOWN, X, Y, Z, minus
from mechdraft.standards.materials import material

HUB_GAP = 5.0
"""From a hub to the edge of the end wall round it: too little for a finger."""


def _hood(guard: CouplingGuard, hub: float) -> Part:
    """An arch with a flange at each side. Its end walls are slotted from below, so that it drops over the hubs."""
    sole, top = guard.sole, guard.sole + GUARD_SHEET
    outside, slot, toe = guard.radius + GUARD_SHEET, round_up(hub / 2 + HUB_GAP), guard.half_width
    near, far = -guard.length / 2, guard.length / 2
    holes = Holes.clearance(GUARD_BOLT, ALONG_Z, (top, sole), [at - guard.middle for at in guard.bolts])

    def arch(radius: float, start: float, end: float) -> cq.Solid:
        legs = complex(-radius, sole), complex(radius, sole)
        return lengthwise([*legs, complex(radius), Via(radius * 1j), complex(-radius)], start, end)

    def shape() -> cq.Shape:
        body = joined(arch(outside, near, far), block((-toe, near, sole), (toe, far, top)))
        body = body.cut(arch(guard.radius, near + GUARD_SHEET, far - GUARD_SHEET)).cut(arch(slot, near, far))
        return body.cut(*hole_tools(holes)).clean()

    first, across, along, _ = holes.mouths
    centre = 0, near, 0
    features = (
        Length((-toe, near, sole), (toe, near, sole), X, minus(Z), view="main"),
        Length((toe, near, sole), centre, Z, X, view="main"),
        Radius(centre, (0.6 * outside, near, 0.8 * outside), view="main"),  # 0.6² + 0.8² = 1
        Radius(centre, (-0.6 * slot, near, 0.8 * slot), view="main"),
        Length((-toe, near, sole), (-toe, near, top), Z, minus(X), "sheet", view="main", reference=True),
        Length(first, across, X, minus(Y), view="plan"),
        Length(first, along, Y, minus(X), "holes", view="plan"),
        Length((-toe, near, top), first, Y, minus(X), "holes", view="plan"),
        hole_size(holes, "plan"),
        Length((0, near, outside), (0, far, outside), Y, Z, view="section"),
    )
    views = (
        View("main", X, Z),
        View("plan", X, Y, "below"),
        View("section", minus(Y), Z, place="right", cut=(0, 0, 0), parent="main"),
    )
    drawing = Drawing(
        views,
        features,
        conventions=(Axis(centre, (0, far, 0), 2 * outside), *hole_lines(holes)),
        notes=tuple(phrase(f"requirement.{name}") for name in ("grind_welds", "paint", "general_tolerances")),
        roughness=None,
        noted_radii=(guard.radius,),
        paper="A3",
        least_scale=0.2,
    )
    name = phrase("part.coupling_guard")
    return Part("coupling-guard", name, material("steel-3"), GEAR, shape=shape, drawing=drawing, enclosure=True)


def cover_coupling(guard: CouplingGuard, hub: float, stock: PartStock, thread: float) -> Iterator[Step]:
    """Yield the steps that guard a coupling with hubs of this diameter. `thread` is the depth of the frame's holes."""
    yield put(Placed(stock(_hood(guard, hub)), cq.Location((guard.middle.real, guard.middle.imag, 0))), DOWN)
    screwed = Screwed.through(GUARD_BOLT, GUARD_SHEET, thread - 1)
    yield screw_in(stock.screws(screwed, guard.bolts, guard.sole + GUARD_SHEET, enclosure=True))
