"""The motor, belts, reducer and coupling in their order of assembly, and their kinematic symbols."""

import math
from collections.abc import Iterator, Sequence

import cadquery as cq

from mechdraft.assemblies.diagram_symbols import casing_symbol, motor_symbol
from mechdraft.assemblies.order import Step, put, screw_in, unit
from mechdraft.assemblies.product import PartStock, Placed, TurningAxis
from mechdraft.assemblies.reducer.machine import reducer
from mechdraft.assemblies.retainers import placed_set_screw, screw_in_from_beside, screw_in_from_sides
from mechdraft.assemblies.transmission.belt_side import belt_side
from mechdraft.assemblies.transmission.coupling_guard import cover_coupling
from mechdraft.calc.drive.layout import Drive, shaft_angles
from mechdraft.calc.machines.transmission.units import Transmission
from mechdraft.calc.stages.stage import Stage
from mechdraft.drafting.diagrams.symbols import Symbol
from mechdraft.drafting.features import View
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.bought.pin_coupling import PIN_HALF_KEYWAY, PinCouplingParts, pin_coupling
from mechdraft.shapes.vectors import DOWN, ORIGIN, Vec, X, Y, Z, minus
from mechdraft.standards.retainers import end_plate

MOST_TURNS = 40
ENGAGING_ROOM = 10.0
"""Beyond the bushes' length, by which the reducer is set down short of its place."""


def transmission(
    units: Transmission, stock: PartStock, tapped: Sequence[float], turned: float = 0, while_free: Sequence[Step] = ()
) -> Iterator[Step]:
    """Yield the steps for the coupling, the reducer, the belt side and the guards, once the driven shaft is in place.

    `tapped` are the depths of the holes in the seats of `Transmission.seats_with`. The driven shaft's key is `turned`
    degrees from the top, and its end has the reducer's key and dimple. The steps `while_free` are done just before it
    is coupled, while it can still be turned by hand.
    """
    plan, end, row = units.reducer.plan, units.reducer.output_end, units.coupling.size_row
    under_reducer, under_slide, under_belt_guard, _under_driven, under_coupling_guard, *_ = tapped
    axis = TurningAxis(units.output_at.real, turned)
    origin = axis.at(units.coupling_y)
    driven_key = units.output_at.imag - units.coupling_y + end.length - end.key_at
    coupling = pin_coupling(row, end.diameter, end.length, units.coupling.gap, (end.key_at - end.length, driven_key))

    yield put(Placed(stock(coupling.pin_half), origin), Y, note=phrase("order.pin_half"))
    pin_hub = origin * cq.Location((0, 0, 0), Z, PIN_HALF_KEYWAY)
    set_screw = placed_set_screw(end.diameter, coupling.hub, pin_hub, driven_key, stock)
    yield screw_in_from_beside(set_screw, end.diameter, coupling.hub)
    places = [axis.at(units.coupling_y, offset=(at.real, at.imag, 0)) for at in coupling.places]
    yield from _pins(coupling, places, stock, row.pin)
    yield from while_free

    with_bush_half = unit(
        put(reducer(units.reducer, stock, "reducer", turned)),
        put(Placed(stock(coupling.bush_half), origin), minus(Y)),
        screw_in([placed_set_screw(end.diameter, coupling.hub, origin, end.key_at - end.length, stock)]),
    )
    yield put(with_bush_half, DOWN, (0, row.bush_length + ENGAGING_ROOM, 0))
    screwed = Screwed.through(plan.foot_bolt, plan.foot, under_reducer - 1)
    bolts = stock.screws(screwed, plan.foot_bolts, plan.foot - plan.height)
    (left, right), first_bolt = plan.ends, plan.foot_bolts[0]
    yield from screw_in_from_sides(
        bolts, (left + right) / 2, screwed, first_bolt.real - left + screwed.size.across_flats
    )

    input_angle, *_ = shaft_angles(units.reducer.drive, len(units.reducer.shafts) - 1, turned)
    yield from belt_side(units, stock, input_angle, slide_thread=under_slide, guard_thread=under_belt_guard)
    yield from cover_coupling(units.coupling_guard, coupling.hub, stock, under_coupling_guard)


def with_keys_in_split(units: Transmission, turned: float) -> float:
    """Return the output's angle after so many more whole turns that the reducer's section shows its inner keys."""
    drive, output = units.reducer.drive, len(units.reducer.shafts) - 1

    def off_split(angle: float) -> float:
        return sum(abs(math.sin(math.radians(inner))) for inner in shaft_angles(drive, output, angle)[1:-1])

    return min((turned + 360 * turns for turns in range(MOST_TURNS)), key=off_split)


def _pins(coupling: PinCouplingParts, places: Sequence[cq.Location], stock: PartStock, pin: float) -> Iterator[Step]:
    """The pins, of the diameter `pin`, go in with their bushes. Each nut comes from its own side, behind the flange."""
    yield put(
        (Placed(stock(part), place) for part in (coupling.bush, coupling.pin) for place in places),
        Y,
        note=phrase("order.coupling_pins"),
    )
    nuts = [Placed(stock(coupling.nut), place) for place in places]
    nuts.sort(key=lambda nut: nut.point(ORIGIN)[0])
    for side, way in ((nuts[: len(nuts) // 2], X), (nuts[len(nuts) // 2 :], minus(X))):
        yield put(side, way, (0, -pin, 0), hold="thread")


def retainer_views(units: Transmission, right: Vec, up: Vec) -> tuple[View, View]:
    """Return level sections of the motor's pulley and of the coupling, as details of a view "plan" with these axes."""
    frame, guard = units.motor.mounting, units.coupling_guard
    hub = frame.shaft_length + end_plate(frame.shaft).reach
    small, _ = units.belts.outside_diameters
    windows = {
        "pulley": (units.motor_at - 0.5j * hub, math.hypot(hub, small) / 2),
        "coupling": (guard.middle, math.hypot(guard.length / 2, guard.radius) + 8),
    }
    pulley, coupling = (
        View(
            name,
            right,
            up,
            "free",
            cut=ORIGIN,
            kind="detail",
            parent="plan",
            window=((at.real, at.imag, 0), radius),
            without=("frame", "reducer-housing", "motor-slide"),
            room=2,
        )
        for name, (at, radius) in windows.items()
    )
    return pulley, coupling


def transmission_symbols(units: Transmission, drive: Drive[Stage]) -> dict[int, list[Symbol]]:
    """Return the motor and the reducer's casing, by their shafts in a drive that begins with the transmission."""
    motor = motor_symbol(drive, units.motor, way=1, share=0.6)
    return {0: [motor], 1: [casing_symbol(units.reducer.plan)]}
