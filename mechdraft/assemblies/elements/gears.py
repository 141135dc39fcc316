"""Gears, racks and shafts as products of their own."""

import math

from mechdraft.assemblies.order import put
from mechdraft.assemblies.product import Assembly, Placed, Product, TurningAxis
from mechdraft.calc.elements.shaft.steps import starts
from mechdraft.calc.machines.gears.mounting import MountedGear
from mechdraft.calc.machines.gears.pair import MountedPair
from mechdraft.calc.machines.shaft import ShaftSizes
from mechdraft.drafting.features import Drawing, Length, View
from mechdraft.language import phrase
from mechdraft.parts.gears.racks import rack
from mechdraft.parts.part import Part
from mechdraft.parts.shafts.stepped import meshing_phase, shaft, wheel
from mechdraft.shapes.tooth import RackSizes
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.fits import centre_limits


def _gear(id: str, mounted: MountedGear, mate: str = "", phase: float = 0) -> Part:
    if mounted.steps:
        return shaft(id, phrase("part.pinion_shaft"), mounted.steps, mate=mate, phase=phase, seat_fit="k6")
    return wheel(id, mounted.gear, mounted.bore, key=mounted.keyway, mate=mate, phase=phase)


def gear(mounted: MountedGear) -> Product:
    """Return one gear as a product: a bored wheel, or a pinion with its shaft."""
    return Product.single(_gear("gear", mounted), is_shaft=bool(mounted.steps))


def single_rack(sizes: RackSizes) -> Product:
    """Return one rack as a product, with its fixing holes."""
    return Product.single(rack("rack", sizes))


def single_shaft(sizes: ShaftSizes) -> Product:
    """Return the user's stepped shaft as a product, without its keys and bearings."""
    return Product.single(
        shaft("shaft", phrase("kind.shaft"), sizes.steps, seat_fit="k6", steel=sizes.steel), is_shaft=True
    )


def _extent(mounted: MountedGear) -> tuple[float, float]:
    """Return where a gear or its shaft begins and ends along its axis, from the middle of its face."""
    if not mounted.steps:
        return -mounted.gear.width / 2, mounted.gear.width / 2
    edges = starts(mounted.steps)
    index = next(index for index, step in enumerate(mounted.steps) if step.gear)
    middle = (edges[index] + edges[index + 1]) / 2
    return -middle, edges[-1] - middle


def gear_pair(sizes: MountedPair) -> Product:
    """Return the pair in mesh. The axes run along Y in the plane z = 0, and the middles of the faces are on y = 0."""
    pair, a = sizes.pair, sizes.pair.centre_distance
    pinion_start, pinion_end = _extent(sizes.pinion)
    wheel_start, wheel_end = _extent(sizes.wheel)
    pinion = Placed(_gear("pinion", sizes.pinion, "wheel"), TurningAxis(0).at(pinion_start))
    mate = Placed(_gear("wheel", sizes.wheel, "pinion", meshing_phase(pair.wheel)), TurningAxis(a).at(wheel_start))
    # Herringbone teeth cannot be slid into mesh along the axis, so the wheel always comes in across it.
    order = put(pinion, hold="outside"), put(mate, minus(X), hold="outside")
    small, large = (gear.tooth.tip_diameter / 2 for gear in (pair.pinion, pair.wheel))
    if wheel_end - wheel_start > pinion_end - pinion_start:
        overall = Length((a, wheel_start, 0), (a, wheel_end, 0), Y, X, view="plan", reference=True)
    else:
        overall = Length((0, pinion_start, 0), (0, pinion_end, 0), Y, minus(X), view="plan", reference=True)
    features = (
        Length((0, 0, 0), (a, 0, 0), X, Z, view="main", limits=centre_limits(a)),
        Length((-small, 0, 0), (a + large, 0, 0), X, minus(Z), view="main", reference=True),
        Length((a, 0, -large), (a, 0, large), Z, X, view="main", reference=True),
        overall,
    )
    tooth = pair.pinion.tooth
    data = [
        phrase("data.ratio", u=round(pair.ratio, 3)),
        phrase("data.teeth", z1=tooth.teeth, z2=pair.wheel.tooth.teeth, m=tooth.module),
    ]
    if sizes.torque:
        data.append(phrase("data.input_torque", torque=sizes.torque))
    notes = (
        phrase("requirement.backlash", backlash=math.floor(tooth.thinning * 1000) / 1000),
        phrase("requirement.contact_pattern"),
    )
    views = (View("main", X, Z), View("plan", X, Y, place="below", cut=(0, 0, 0), parent="main"))
    least_scale = 0.4 if 150 < a + large < 700 else 0.0
    drawing = Drawing(views, features, notes=notes, data=tuple(data), paper="A3", least_scale=least_scale)
    assembly = Assembly.in_order("assembly", phrase("kind.gear-pair"), order, drawing)
    return Product(assembly, assembly)
