"""The motor, belts, reducer and coupling in their places, and their kinematic symbols."""

from collections.abc import Iterator, Sequence

from mechdraft.assemblies.product import Assembly, Placed, Spindle, Stock
from mechdraft.assemblies.reducer import sheets as reducer_sheets
from mechdraft.assemblies.reducer.machine import reducer, shaft_angles
from mechdraft.assemblies.transmission.belt_side import belt_side
from mechdraft.calc.machines.transmission import COUPLING_GAP, Transmission
from mechdraft.drafting.diagrams import symbols
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.bought.pin_coupling import pin_coupling


def transmission(
    drive: Transmission, stock: Stock, tapped: Sequence[float], turned: float = 0
) -> Iterator[Placed | Assembly]:
    """`tapped` are the depths of the holes in its seats. The driven shaft's key is `turned` degrees from the top."""
    plan, end, axis = drive.reducer.plan, drive.reducer.shafts[-1].end, Spindle(drive.output_at.real, turned)
    yield reducer(drive.reducer, stock, "reducer", turned)
    yield from belt_side(drive, stock, (tapped[1], tapped[2]), shaft_angles(drive.reducer, turned)[0])
    halves, fittings, places = pin_coupling(drive.coupling, end.diameter, end.length, COUPLING_GAP)
    yield from (Placed(stock(half), axis.at(drive.coupling_y)) for half in halves)
    for part in fittings:
        yield from (Placed(stock(part), axis.at(drive.coupling_y, offset=(at.real, at.imag, 0))) for at in places)
    screwed = Screwed.through(plan.foot_bolt, plan.foot, tapped[0] - 1)
    yield from stock.screws(screwed, plan.foot_bolts, plan.foot - plan.height)


def transmission_symbols(drive: Transmission) -> Iterator[symbols.Symbol]:
    belts, motor, x, y = drive.belts, drive.motor, drive.motor_at.real, drive.belt_y
    size = 0.6 * motor.mounting.diameter
    yield symbols.Motor(x, y + 40 + size, size, phrase("scheme.motor", power=motor.power, n=motor.speed))
    yield symbols.Shaft(x, y + 40, y - belts.rim_width - 8, "0")
    text = phrase("scheme.belts", d1=belts.diameters[0], d2=belts.diameters[1], z=belts.count)
    yield symbols.Belts(x, 0, y - belts.rim_width / 2, belts.diameters, belts.rim_width, text)
    yield from reducer_sheets.scheme(drive.reducer)
    tip = drive.coupling_y
    yield symbols.Coupling(drive.output_at.real, tip + COUPLING_GAP, tip, phrase("scheme.coupling"))
