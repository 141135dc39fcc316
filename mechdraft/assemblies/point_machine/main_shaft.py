"""The main shaft in its pedestals, with wheel 6 and the lost-motion dog."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.order import Step, press_key, put, unit
from mechdraft.assemblies.point_machine.clutch import REAM_BUSH, SEAT_FIT
from mechdraft.assemblies.point_machine.layout import PointMachineLayout
from mechdraft.assemblies.product import PartStock, Placed, TurningAxis, seated_key
from mechdraft.calc.machines.point_machine.main_shaft import (
    BUSH_WALL,
    DOG_DISC,
    RING_END,
    SPACER,
    WHEEL_PLAY,
    MainShaftWithDog,
)
from mechdraft.language import phrase
from mechdraft.parts.bought.bearings import ball_bearing
from mechdraft.parts.bought.fasteners import circlip
from mechdraft.parts.housings.rings import bush, spacer
from mechdraft.parts.part import ACCENT, STEEL, Part
from mechdraft.parts.shafts.stepped import BORE_FIT, meshing_phase, shaft, wheel
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import A3_SHEET
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.body import EndFaces, Turned
from mechdraft.shapes.turned.cuts import ArcSlots, HubKeyway
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Y, Z, minus

STOP_FIT = "s6"
SLOT_PLAY = 1.0


def _dog(main: MainShaftWithDog) -> Part:
    dog, seat = main.dog, main.steps.dog_seat
    assert seat.key
    outside = (Land(dog.diameter, DOG_DISC, chamfer=1.0), Land(dog.hub_diameter, seat.length - DOG_DISC, chamfer=1.0))
    cuts = (
        ArcSlots(
            width=dog.stop_diameter + SLOT_PLAY, circle=dog.stop_circle, sweep=dog.lost_motion, thickness=DOG_DISC
        ),
        HubKeyway(seat.key.section, bore=seat.diameter, start=0, end=seat.length),
    )
    form = Turned(
        outside=outside,
        inside=(Land(seat.diameter, seat.length, fit=BORE_FIT, finish=1.6, chamfer=1.0),),
        cuts=cuts,
        notes=(phrase("requirement.improved", low=269, high=302), phrase("requirement.fit_stops")),
        ends=EndFaces(length_fit="h12", finish=3.2),
    )
    return turned_part(form, "dog", phrase("part.dog"), "steel-40x", ACCENT, sheet=A3_SHEET)


def _stop(diameter: float, length: float) -> Part:
    notes = (phrase("requirement.hardened_through", low=40, high=45),)
    form = Turned(outside=(Land(diameter, length, fit=STOP_FIT, finish=0.8, chamfer=1.0),), notes=notes)
    return turned_part(form, "stop", phrase("part.stop"), "steel-40x", STEEL)


def main_shaft(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Step]:
    """Yield the steps that make up the shaft with its pedestals and all that it carries."""
    sizes, main = layout.sizes, layout.sizes.main
    # At mid-stroke a tooth of pinion 7 points down into the gate's middle space, or a space over its middle tooth.
    phase = 90 + (0 if sizes.rack.gaps % 2 else 180 / sizes.rack.pinion.tooth.teeth)
    part = shaft("pinion-shaft-7", phrase("part.main_shaft"), main.steps, mate="gate", phase=phase, seat_fit=SEAT_FIT)
    yield put(Placed(stock(part), axis.at(main.start)))
    seats = list(zip(layout.pedestal_faces, (-1, 1), strict=True))
    for y, way in seats:
        bearing = Placed(stock(ball_bearing(main.bearing, shielded=True)), axis.still.at(y, way))
        yield put(bearing, (0, -way, 0), hold="press")
    ring = spacer("spacer-7", main.bearing.bore, main.bearing.bore + 7, SPACER)
    yield put(Placed(stock(ring), axis.at(main.start_of(main.steps.journal_a))), Y)
    dog_start, face = main.start_of(main.steps.dog_seat), main.start + RING_END
    yield press_key(seated_key(main.steps.dog_seat, axis, dog_start, stock))
    for y, way in seats:
        stand = Placed(stock(layout.pedestal.part("pedestal")), cq.Location((axis.x, y, 0), Z, 90 - 90 * way))
        yield put(stand, (0, -way, 0))
    yield put(Placed(stock(_dog(main)), axis.at(dog_start)), Y)
    yield put(unit(*_loose_wheel(layout, axis, face, stock)), Y)
    assert main.steps.bush_seat.circlip
    yield put(Placed(stock(circlip(main.steps.bush_seat.circlip)), axis.at(face, -1)), Y, hold="sprung")


def _loose_wheel(layout: PointMachineLayout, axis: TurningAxis, face: float, stock: PartStock) -> Iterator[Step]:
    """The steps that make up wheel 6, which begins at `face`, with its bush and its stops."""
    main, gear = layout.sizes.main, layout.sizes.gearing.slow.pair.wheel
    running, dog = main.steps.bush_seat.diameter, main.dog
    bore, stops = running + 2 * BUSH_WALL, BoltCircle(2, dog.stop_circle)
    holes = Holes.plain(dog.stop_diameter, ALONG_Z, (0, gear.width), stops, fit=BORE_FIT)
    part = wheel("wheel-6", gear, bore, key=None, mate="pinion-shaft-5", phase=meshing_phase(gear), holes=[holes])
    yield put(Placed(stock(part), axis.at(face)))
    yield put(
        Placed(stock(bush("bush-6", running, bore, gear.width)), axis.at(face)), minus(Y), hold="press", note=REAM_BUSH
    )
    stop = stock(_stop(dog.stop_diameter, gear.width + DOG_DISC))
    places = (axis.at(face + WHEEL_PLAY, offset=(at.real, at.imag, 0)) for at in stops.snapped())
    yield put((Placed(stop, place) for place in places), minus(Y), hold="press")
