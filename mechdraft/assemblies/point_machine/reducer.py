"""The reducer with its clutch: shafts I to III in their split housing."""

from collections.abc import Iterator

from mechdraft.assemblies.order import Step, Unit, press_key, put, unit
from mechdraft.assemblies.point_machine.clutch import SEAT_FIT, clutch, drum, drum_neck, hub_wheel
from mechdraft.assemblies.point_machine.layout import PointMachineLayout
from mechdraft.assemblies.product import PartStock, Placed, TurningAxis, seated_key
from mechdraft.calc.machines.point_machine.clutch_shaft import SPACER_STEP
from mechdraft.calc.machines.point_machine.intermediate_shaft import WHEEL_FIT
from mechdraft.language import phrase
from mechdraft.parts.bought.bearings import ball_bearing
from mechdraft.parts.housings.rings import FELT_INSET, cover, felt_ring, outer_ring_bore, spacer
from mechdraft.parts.shafts.stepped import meshing_phase, shaft, wheel
from mechdraft.shapes.vectors import DOWN, Y, minus
from mechdraft.standards.bearings import Bearing


def reducer(layout: PointMachineLayout, axes: list[TurningAxis], stock: PartStock) -> Iterator[Step]:
    """Yield the steps that make up the reducer, with shafts I to III turned as the first three `axes` are.

    The covers' ridges lie in the housing's grooves, so each shaft goes in with its covers on it.
    """
    first, second, third, _ = axes
    shafts = (
        _first_shaft(layout, first, stock),
        _second_shaft(layout, second, stock),
        _third_shaft(layout, third, stock),
    )
    yield put(stock.housing_base(layout.housing))
    yield put((unit(*steps) for steps in shafts), DOWN)
    yield from stock.close_housing(layout.housing)


def _bearing(layout: PointMachineLayout, axis: TurningAxis, way: int, bearing: Bearing, stock: PartStock) -> Placed:
    """The bearing in the wall that faces `way` along Y."""
    return Placed(stock(ball_bearing(bearing)), axis.still.at(layout.housing.width if way > 0 else 0, way))


def _cover(
    layout: PointMachineLayout, axis: TurningAxis, way: int, bearing: Bearing, stock: PartStock, sealed: float = 0
) -> Placed | Unit:
    """The cover in the wall that faces `way` along Y. `sealed` is the diameter that passes through it."""
    housing, axis = layout.housing, axis.still
    face = (housing.width if way > 0 else 0) + way * housing.boss
    id = f"cover-{bearing.outside:g}" + (f"x{sealed:g}" if sealed else "")
    body = Placed(stock(cover(id, bearing, housing.boss - bearing.width, housing.ridge, sealed)), axis.at(face, -way))
    if not sealed:
        return body
    felt = Placed(stock(felt_ring(sealed)), axis.at(face - way * FELT_INSET, -way))
    return unit(put(body), put(felt, (0, -way, 0), hold="sprung"))


def _support(
    layout: PointMachineLayout, axis: TurningAxis, way: int, bearing: Bearing, stock: PartStock, sealed: float = 0
) -> Iterator[Step]:
    """A bearing and then its cover, which go on from the end that points `way` along Y."""
    yield put(_bearing(layout, axis, way, bearing, stock), (0, -way, 0), hold="press")
    yield put(_cover(layout, axis, way, bearing, stock, sealed), (0, -way, 0))


def _first_shaft(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Step]:
    first = layout.sizes.first
    part = shaft("pinion-shaft-1", phrase("part.pinion_shaft"), first.steps, "wheel-2")
    yield put(Placed(stock(part), axis.at(first.start)))
    yield from _support(layout, axis, -1, first.bearing, stock, first.bearing.bore)
    yield from _support(layout, axis, 1, first.bearing, stock)
    yield press_key(seated_key(first.steps.coupling_seat, axis, first.start, stock))


def _second_shaft(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Step]:
    """Its steps run from the wheel's end, against Y."""
    second, gear = layout.sizes.second, layout.sizes.gearing.fast.pair.wheel
    seat, wall = second.steps.wheel_seat, second.inner_width
    assert seat.key
    part = shaft("pinion-shaft-3", phrase("part.pinion_shaft"), second.steps, "wheel-4", seat_fit=WHEEL_FIT)
    yield put(Placed(stock(part), axis.at(second.start, second.way)))
    yield press_key(seated_key(seat, axis, wall, stock, -1))
    part = wheel("wheel-2", gear, seat.diameter, key=seat.key.section, mate="pinion-shaft-1", phase=meshing_phase(gear))
    yield put(Placed(stock(part), axis.at(wall - second.wall_gap - gear.width)), minus(Y), hold="press")
    outside = max(min(seat.diameter + 5, outer_ring_bore(second.bearing) - 1), seat.diameter + 2.5)
    yield put(Placed(stock(spacer("spacer-2", seat.diameter, outside, second.wall_gap)), axis.at(wall, -1)), minus(Y))
    for way in (1, -1):
        yield from _support(layout, axis, way, second.bearing, stock)


def _third_shaft(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Step]:
    """Pinion 5 is in the way at one end, so everything goes on from the other."""
    third, wall = layout.sizes.third, layout.housing.width
    bearing, wheel_end = third.bearing, third.wheel_start + layout.sizes.gearing.middle.pair.wheel.width
    outside = bearing.bore + SPACER_STEP
    part = shaft("pinion-shaft-5", phrase("part.pinion_shaft"), third.steps, "wheel-6", seat_fit=SEAT_FIT)
    yield put(Placed(stock(part), axis.at(third.start)))
    sleeve = spacer("spacer-5", bearing.bore, outside, third.steps.journal.length - bearing.width, sealed=True)
    yield put(
        [Placed(stock(sleeve), axis.at(wall + bearing.width)), _cover(layout, axis, 1, bearing, stock, outside)], Y
    )
    yield put(_bearing(layout, axis, 1, bearing, stock), Y, hold="press")
    ring = spacer("spacer-4", third.steps.bush_seat.diameter, outside, wall - wheel_end)
    yield put(Placed(stock(ring), axis.at(wheel_end)), Y)
    with_drum = unit(
        *hub_wheel(layout, axis, stock),
        put(_bearing(layout, axis, -1, third.hub_bearing, stock), Y, hold="press"),
        *drum(third, axis, _cover(layout, axis, -1, third.hub_bearing, stock, drum_neck(third)), stock),
    )
    yield put(with_drum, Y)
    yield from clutch(third, axis, stock)
