"""Gears, racks and shafts as products of their own."""

import math

from mechdraft.assemblies.product import Assembly, Placed, Product, Spindle
from mechdraft.calc.elements.shaft.steps import starts
from mechdraft.calc.machines.gears import Mounted, MountedPair
from mechdraft.calc.machines.shaft import ShaftSizes
from mechdraft.drafting.features import Drawing, Length, View
from mechdraft.language import phrase
from mechdraft.parts.gears.racks import rack
from mechdraft.parts.part import Part
from mechdraft.parts.shafts.stepped import meshing_phase, shaft, wheel
from mechdraft.shapes.tooth import RackSizes
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.fits import centre_limits


def _gear(id: str, mounted: Mounted, mate: str = "", phase: float = 0) -> Part:
    if mounted.steps:
        return shaft(id, phrase("part.pinion_shaft"), mounted.steps, mate, phase, "k6")
    return wheel(id, mounted.gear, mounted.bore, mounted.keyway, mate, phase)


def gear(mounted: Mounted) -> Product:
    return Product.single(_gear("gear", mounted))


def single_rack(sizes: RackSizes) -> Product:
    return Product.single(rack("rack", sizes))


def single_shaft(sizes: ShaftSizes) -> Product:
    return Product.single(shaft("shaft", phrase("kind.shaft"), sizes.steps, seat_fit="k6", steel=sizes.steel))


def _extent(mounted: Mounted) -> tuple[float, float]:
    """Along its axis, from the middle of its face."""
    if not mounted.steps:
        return -mounted.gear.width / 2, mounted.gear.width / 2
    edges = starts(mounted.steps)
    index = next(index for index, step in enumerate(mounted.steps) if step.gear)
    middle = (edges[index] + edges[index + 1]) / 2
    return -middle, edges[-1] - middle


def gear_pair(sizes: MountedPair) -> Product:
    """The axes run along Y in the plane z = 0, and the middles of the faces are on y = 0."""
    pair, a = sizes.pair, sizes.pair.centre_distance
    spans = _extent(sizes.pinion), _extent(sizes.wheel)
    placed = [
        Placed(_gear("pinion", sizes.pinion, "wheel"), Spindle(0).at(spans[0][0])),
        Placed(_gear("wheel", sizes.wheel, "pinion", meshing_phase(pair.wheel)), Spindle(a).at(spans[1][0])),
    ]
    small, large = (gear.tooth.tip_diameter / 2 for gear in (pair.pinion, pair.wheel))
    longest = max(range(2), key=lambda index: spans[index][1] - spans[index][0])
    start, end = ((a * longest, y, 0) for y in spans[longest])
    features = (
        Length((0, 0, 0), (a, 0, 0), X, Z, view="main", limits=centre_limits(a)),
        Length((-small, 0, 0), (a + large, 0, 0), X, minus(Z), view="main", reference=True),
        Length((a, 0, -large), (a, 0, large), Z, X, view="main", reference=True),
        Length(start, end, Y, X if longest else minus(X), view="plan", reference=True),
    )
    tooth = pair.pinion.tooth
    data = [
        phrase("data.ratio", u=round(pair.ratio, 3)),
        phrase("data.teeth", z1=tooth.teeth, z2=pair.wheel.tooth.teeth, m=tooth.module),
    ]
    data += [phrase("data.input_torque", torque=sizes.torque)] if sizes.torque else []
    notes = (
        phrase("requirement.backlash", backlash=math.floor(tooth.thinning * 1000) / 1000),
        phrase("requirement.contact_pattern"),
    )
    views = (View("main", X, Z), View("plan", X, Y, "below", (0, 0, 0), parent="main"))
    assembly = Assembly(
        "assembly",
        phrase("kind.gear-pair"),
        list(placed),
        Drawing(views, features, notes=notes, data=tuple(data), paper="A3", least_scale=0.4 * (150 < a + large < 700)),
    )
    return Product(assembly, assembly)
