"""The reducer, put together."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import cadquery as cq

from mechdraft.assemblies.covers import Closure
from mechdraft.assemblies.diagram_symbols import casing_symbol
from mechdraft.assemblies.order import Step, press_key, put, screw_in, unit
from mechdraft.assemblies.product import Assembly, PartStock, Placed, Product, TurningAxis, seated_key
from mechdraft.assemblies.reducer.sheets import drawing
from mechdraft.calc.drive.layout import shaft_angles
from mechdraft.calc.elements.bolted_joint import tightening_torque
from mechdraft.calc.elements.shaft.steps import shoulder_for
from mechdraft.calc.machines.reducer.shafts import BEARING_INSET, WHEEL_SHOULDER, ReducerShaft
from mechdraft.calc.machines.reducer.sizing import ReducerSizes
from mechdraft.drafting.diagrams.drive import kinematic_diagram
from mechdraft.language import phrase
from mechdraft.parts.bought.bearings import tapered_bearing
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.housings.closures import plate, screwed_plug
from mechdraft.parts.housings.oil_bath import HATCH_BOLT, HATCH_RIM, SPOT, OilHousing
from mechdraft.parts.housings.rings import spacer
from mechdraft.parts.shafts.stepped import meshing_phase, shaft, wheel
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.vectors import DOWN, Y, minus
from mechdraft.standards.covers import SHIMS, LipSeal, bolted_cover, plug

GASKET, HATCH_PLATE = 2.0, 5.0


def model(sizes: ReducerSizes) -> Product:
    """Return the reducer as a product of its own, with its kinematic diagram."""
    assembly = reducer(sizes, PartStock(), "assembly")
    assert assembly.drawing
    feet = sizes.plan.foot_bolt
    note = phrase("requirement.foot_bolts", d=feet.diameter, torque=tightening_torque(feet))
    assembly.drawing = replace(assembly.drawing, notes=(*assembly.drawing.notes, note))
    leading = tuple(part.id for part in assembly.parts if part.id.startswith(("output-shaft", "wheel", "pinion-shaft")))
    diagram = kinematic_diagram(sizes.drive, {0: [casing_symbol(sizes.plan)]})
    return Product(assembly, assembly, diagram, leading)


def reducer(sizes: ReducerSizes, stock: PartStock, id: str, output_angle: float = 0) -> Assembly:
    """Return the reducer as an assembly of this `id`, with its output shaft turned through `output_angle` degrees."""
    housing = OilHousing(**sizes.plan.as_fields(), oil_level=sizes.oil.level)
    angles = shaft_angles(sizes.drive, len(sizes.shafts) - 1, output_angle)
    units = [
        unit(*_shaft(each, len(sizes.shafts), TurningAxis(x, angle), housing, stock))
        for each, x, angle in zip(sizes.shafts, sizes.xs, angles, strict=True)
    ]
    order = [put(stock.housing_base(housing)), put(units, DOWN), *stock.close_housing(housing)]
    for each, x in zip(sizes.shafts, sizes.xs, strict=True):
        for way in (-1, 1):
            sealed = (way < 0) == (each.wheel is None)
            order += _closure(each, TurningAxis(x), way, each.seal if sealed else None, housing, stock)
    order += _keys_of_ends(sizes, angles, stock)
    order += _fittings(housing, stock)
    return Assembly.in_order(id, phrase("kind.reducer"), order, drawing(sizes, housing))


def _keys_of_ends(sizes: ReducerSizes, angles: Sequence[float], stock: PartStock) -> Iterator[Step]:
    """These go in after the covers, whose seals would not pass over them."""
    for each, x, angle in zip(sizes.shafts, sizes.xs, angles, strict=True):
        for step in each.steps:
            if step.key and step is not each.wheel_seat:
                yield press_key(seated_key(step, TurningAxis(x, angle), each.start_of(step), stock))


def _shaft_id(number: int, count: int) -> str:
    return "output-shaft" if number == count else f"pinion-shaft-{2 * number - 1}"


def _shaft(each: ReducerShaft, count: int, axis: TurningAxis, housing: OilHousing, stock: PartStock) -> Iterator[Step]:
    """The steps that make up a shaft with its wheel and its bearings."""
    journal = each.bearing.bore
    name = phrase("part.pinion_shaft" if each.pinion else "part.output_shaft")
    mate = f"wheel-{each.pinion.number + 1}" if each.pinion else ""
    part = shaft(
        _shaft_id(each.number, count),
        name,
        each.steps,
        mate,
        steel=None if each.pinion else each.steel,
        clamped=each.wheel_seat,
    )
    yield put(Placed(stock(part), axis.at(each.start)))
    if seated := each.wheel:
        seat, gear = each.wheel_seat, seated.gear
        assert seat and seat.key
        onto = minus(Y) if each.pinion else Y
        yield press_key(seated_key(seat, axis, each.start_of(seat), stock))
        part = wheel(
            f"wheel-{seated.number}",
            gear,
            seat.diameter,
            key=seat.key.section,
            mate=_shaft_id(each.number - 1, count),
            phase=meshing_phase(gear),
            clamped=True,
        )
        yield put(Placed(stock(part), axis.at(seated.near_face)), onto, hold="press")
        if each.pinion:
            start, end = seated.far_face, housing.width + BEARING_INSET
        else:
            start, end = -BEARING_INSET, seated.near_face
        part = spacer(
            f"spacer-{seated.number}", journal, max(shoulder_for(journal), seat.diameter + WHEEL_SHOULDER), end - start
        )
        yield put(Placed(stock(part), axis.at(start)), onto)
    for way, wall in ((-1, 0.0), (1, housing.width)):
        bearing = Placed(stock(tapered_bearing(each.bearing)), axis.still.at(wall + way * BEARING_INSET, way))
        yield put(bearing, (0, -way, 0), hold="press")


def _closure(
    each: ReducerShaft, axis: TurningAxis, way: int, seal: LipSeal | None, housing: OilHousing, stock: PartStock
) -> Iterator[Step]:
    """A bearing's shims, cover and screws, in the wall that faces `way` along Y."""
    bearing = each.bearing
    cover = bolted_cover(bearing.outside)
    wall = housing.width if way > 0 else 0
    screwed = Screwed.through(cover.screw, SHIMS + cover.flange, cover.thread_depth - 1)
    closure = Closure(cover, bearing, seal, housing.boss - BEARING_INSET - bearing.width, screwed)
    ids = f"shims-{cover.bore:g}", f"cover-{bearing.iso}" + ("-through" if seal else "")
    yield from closure.order(stock, ids, axis, wall + way * housing.boss, way)


def _fittings(housing: OilHousing, stock: PartStock) -> Iterator[Step]:
    """The plugs, and the hatch with its breather."""
    yield screw_in(
        Placed(stock(screwed_plug(size)), cq.Location((housing.plug_face, housing.width / 2, z), Y, 90))
        for size, z in housing.plugs
    )
    rim, top = housing.hatch, housing.hatch_top
    breather = plug("breather")

    def screw_holes(thickness: float) -> Holes:
        return Holes.clearance(HATCH_BOLT, ALONG_Z, (thickness, 0), housing.hatch_bolts)

    gasket = plate(
        "hatch-gasket",
        phrase("part.gasket"),
        rim,
        GASKET,
        holes=[screw_holes(GASKET)],
        opening=rim.grown(-HATCH_RIM),
        stuff="paronite",
    )
    vent = Holes.fine_tapped(breather.thread, ALONG_Z, (HATCH_PLATE, 0), [rim.centre], pitch=breather.pitch)
    lid = plate("hatch-cover", phrase("part.hatch_cover"), rim, HATCH_PLATE, [screw_holes(HATCH_PLATE), vent])
    vent_plug = screwed_plug(breather)
    for part in (gasket, lid, vent_plug):
        part.enclosure = True
    face = top + GASKET + HATCH_PLATE
    yield put((Placed(stock(part), cq.Location((0, 0, z))) for part, z in ((gasket, top), (lid, top + GASKET))), DOWN)
    screwed = Screwed.through(HATCH_BOLT, GASKET + HATCH_PLATE, housing.wall + SPOT - 1)
    yield screw_in(stock.screws(screwed, housing.hatch_bolts, face, enclosure=True))
    yield screw_in([Placed(stock(vent_plug), cq.Location((rim.centre.real, rim.centre.imag, face)))])
