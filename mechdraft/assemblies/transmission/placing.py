"""The motor, belts, reducer and coupling in their places, and their kinematic symbols."""

from collections.abc import Iterator, Sequence

from mechdraft.assemblies.diagram_symbols import casing_symbol, motor_symbol
from mechdraft.assemblies.product import Assembly, PartStock, Placed, TurningAxis
from mechdraft.assemblies.reducer.machine import reducer
from mechdraft.assemblies.transmission.belt_side import belt_side
from mechdraft.calc.drive.layout import Drive, shaft_angles
from mechdraft.calc.machines.transmission.units import Transmission
from mechdraft.calc.stages.stage import Stage
from mechdraft.drafting.diagrams.symbols import Symbol
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.bought.pin_coupling import pin_coupling


def transmission(
    units: Transmission, stock: PartStock, tapped: Sequence[float], turned: float = 0
) -> Iterator[Placed | Assembly]:
    """Yield the reducer, the belt side and the coupling.

    `tapped` are the depths of the holes in their seats. The driven shaft's key is `turned` degrees from the top.
    """
    plan, end = units.reducer.plan, units.reducer.output_end
    axis = TurningAxis(units.output_at.real, turned)
    yield reducer(units.reducer, stock, "reducer", turned)
    under_reducer, under_slide, under_guard, *_ = tapped
    input_angle, *_ = shaft_angles(units.reducer.drive, len(units.reducer.shafts) - 1, turned)
    yield from belt_side(units, stock, input_angle, slide_thread=under_slide, guard_thread=under_guard)
    halves, fittings, places = pin_coupling(units.coupling.size_row, end.diameter, end.length, units.coupling.gap)
    yield from (Placed(stock(half), axis.at(units.coupling_y)) for half in halves)
    for part in fittings:
        yield from (Placed(stock(part), axis.at(units.coupling_y, offset=(at.real, at.imag, 0))) for at in places)
    screwed = Screwed.through(plan.foot_bolt, plan.foot, under_reducer - 1)
    yield from stock.screws(screwed, plan.foot_bolts, plan.foot - plan.height)


def transmission_symbols(units: Transmission, drive: Drive[Stage]) -> dict[int, list[Symbol]]:
    """Return the motor and the reducer's casing, by their shafts in a drive that begins with the transmission."""
    motor = motor_symbol(drive, units.motor, way=1, share=0.6)
    return {0: [motor], 1: [casing_symbol(units.reducer.plan)]}
