"""The reducer with its clutch: shafts I to III in their split housing."""

from collections.abc import Iterator

from mechdraft.assemblies.order import members
from mechdraft.assemblies.point_machine.clutch import SEAT_FIT, clutch, drum_neck
from mechdraft.assemblies.point_machine.layout import PointMachineLayout
from mechdraft.assemblies.product import Assembly, PartStock, Placed, TurningAxis, seated_key
from mechdraft.calc.machines.point_machine.clutch_shaft import SPACER_STEP
from mechdraft.language import phrase
from mechdraft.parts.bought.bearings import ball_bearing
from mechdraft.parts.housings.rings import FELT_INSET, cover, felt_ring, outer_ring_bore, spacer
from mechdraft.parts.shafts.stepped import meshing_phase, shaft, wheel
from mechdraft.standards.bearings import Bearing


def reducer(layout: PointMachineLayout, axes: list[TurningAxis], stock: PartStock) -> list[Placed | Assembly]:
    """Return the reducer's parts, with shafts I to III turned as the first three `axes` are."""
    first, second, third, _ = axes
    return [
        stock.housing_base(layout.housing),
        *members(stock.close_housing(layout.housing)),
        *_first_shaft(layout, first, stock),
        *_second_shaft(layout, second, stock),
        *_third_shaft(layout, third, stock),
        *clutch(layout, third, stock),
    ]


def _support(
    layout: PointMachineLayout, axis: TurningAxis, way: int, bearing: Bearing, stock: PartStock, sealed: float = 0
) -> Iterator[Placed]:
    """A bearing with its cover, in the wall that faces `way` along Y. `sealed` is the diameter that passes through."""
    housing, axis = layout.housing, axis.still
    wall = housing.width if way > 0 else 0
    face = wall + way * housing.boss
    yield Placed(stock(ball_bearing(bearing)), axis.at(wall, way))
    id = f"cover-{bearing.outside:g}" + (f"x{sealed:g}" if sealed else "")
    yield Placed(stock(cover(id, bearing, housing.boss - bearing.width, housing.ridge, sealed)), axis.at(face, -way))
    if sealed:
        yield Placed(stock(felt_ring(sealed)), axis.at(face - way * FELT_INSET, -way))


def _first_shaft(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Placed]:
    first = layout.sizes.first
    part = shaft("pinion-shaft-1", phrase("part.pinion_shaft"), first.steps, "wheel-2")
    yield Placed(stock(part), axis.at(first.start))
    yield seated_key(first.steps.coupling_seat, axis, first.start, stock)
    yield from _support(layout, axis, -1, first.bearing, stock, first.bearing.bore)
    yield from _support(layout, axis, 1, first.bearing, stock)


def _second_shaft(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Placed]:
    """Its steps run from the wheel's end, against Y."""
    second, gear = layout.sizes.second, layout.sizes.gearing.fast.pair.wheel
    seat, wall = second.steps.wheel_seat, second.inner_width
    assert seat.key
    part = shaft("pinion-shaft-3", phrase("part.pinion_shaft"), second.steps, "wheel-4")
    yield Placed(stock(part), axis.at(second.start, second.way))
    yield seated_key(seat, axis, wall, stock, -1)
    part = wheel("wheel-2", gear, seat.diameter, key=seat.key.section, mate="pinion-shaft-1", phase=meshing_phase(gear))
    yield Placed(stock(part), axis.at(wall - second.wall_gap - gear.width))
    outside = max(min(seat.diameter + 5, outer_ring_bore(second.bearing) - 1), seat.diameter + 2.5)
    yield Placed(stock(spacer("spacer-2", seat.diameter, outside, second.wall_gap)), axis.at(wall, -1))
    for way in (-1, 1):
        yield from _support(layout, axis, way, second.bearing, stock)


def _third_shaft(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Placed]:
    third, wall = layout.sizes.third, layout.housing.width
    bearing, wheel_end = third.bearing, third.wheel_start + layout.sizes.gearing.middle.pair.wheel.width
    outside = bearing.bore + SPACER_STEP
    part = shaft("pinion-shaft-5", phrase("part.pinion_shaft"), third.steps, "wheel-6", seat_fit=SEAT_FIT)
    yield Placed(stock(part), axis.at(third.start))
    yield Placed(
        stock(spacer("spacer-4", third.steps.bush_seat.diameter, outside, wall - wheel_end)), axis.at(wheel_end)
    )
    sleeve = spacer("spacer-5", bearing.bore, outside, third.steps.journal.length - bearing.width, sealed=True)
    yield Placed(stock(sleeve), axis.at(wall + bearing.width))
    yield from _support(layout, axis, -1, third.hub_bearing, stock, drum_neck(third))
    yield from _support(layout, axis, 1, bearing, stock, outside)
