"""The main shaft in its pedestals, with wheel 6 and the lost-motion dog."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.point_machine.clutch import SEAT_FIT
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
from mechdraft.parts.bought.fasteners import Screwed, circlip
from mechdraft.parts.housings import pedestal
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
from mechdraft.shapes.vectors import Z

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
        notes=(phrase("requirement.improved", low=269, high=302),),
        ends=EndFaces(length_fit="h12", finish=3.2),
    )
    return turned_part(form, "dog", phrase("part.dog"), "steel-40x", ACCENT, sheet=A3_SHEET)


def _stop(diameter: float, length: float) -> Part:
    notes = (phrase("requirement.hardened_through", low=40, high=45),)
    form = Turned(outside=(Land(diameter, length, fit=STOP_FIT, finish=0.8, chamfer=1.0),), notes=notes)
    return turned_part(form, "stop", phrase("part.stop"), "steel-40x", STEEL)


def pedestal_bolts(layout: PointMachineLayout) -> list[complex]:
    """Return the bolts of both pedestals, in plan."""
    seats = zip(layout.pedestal_faces, (-1, 1), strict=True)
    return [complex(layout.main_x, y) + way * at for y, way in seats for at in layout.pedestal.bolts]


def main_shaft(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock, tapped: float) -> Iterator[Placed]:
    """Yield the shaft with all that it carries, and its pedestals. `tapped` is the depth of the case's holes."""
    sizes, main = layout.sizes, layout.sizes.main
    running, gear, dog = main.steps.bush_seat, sizes.gearing.slow.pair.wheel, main.dog
    # At mid-stroke a tooth of pinion 7 points down into the gate's middle space, or a space over its middle tooth.
    phase = 90 + (0 if sizes.rack.gaps % 2 else 180 / sizes.rack.pinion.tooth.teeth)
    yield Placed(
        stock(
            shaft("pinion-shaft-7", phrase("part.main_shaft"), main.steps, mate="gate", phase=phase, seat_fit=SEAT_FIT)
        ),
        axis.at(main.start),
    )

    face, bore = main.start + RING_END, running.diameter + 2 * BUSH_WALL
    stops = BoltCircle(2, dog.stop_circle)
    holes = Holes.plain(dog.stop_diameter, ALONG_Z, (0, gear.width), stops, fit=BORE_FIT)
    yield Placed(
        stock(wheel("wheel-6", gear, bore, key=None, mate="pinion-shaft-5", phase=meshing_phase(gear), holes=[holes])),
        axis.at(face),
    )
    yield Placed(stock(bush("bush-6", running.diameter, bore, gear.width)), axis.at(face))
    assert running.circlip
    yield Placed(stock(circlip(running.circlip)), axis.at(face, -1))
    stop = stock(_stop(dog.stop_diameter, gear.width + DOG_DISC))
    for centre in stops.snapped():
        yield Placed(stop, axis.at(face + WHEEL_PLAY, offset=(centre.real, centre.imag, 0)))
    yield Placed(stock(_dog(main)), axis.at(main.start_of(main.steps.dog_seat)))
    yield seated_key(main.steps.dog_seat, axis, main.start_of(main.steps.dog_seat), stock)
    yield Placed(
        stock(spacer("spacer-7", main.bearing.bore, main.bearing.bore + 7, SPACER)),
        axis.at(main.start_of(main.steps.journal_a)),
    )

    stand = layout.pedestal
    for y, way in zip(layout.pedestal_faces, (-1, 1), strict=True):
        yield Placed(stock(ball_bearing(main.bearing, shielded=True)), axis.still.at(y, way))
        yield Placed(stock(stand.part("pedestal")), cq.Location((axis.x, y, 0), Z, 90 - 90 * way))
    screwed = Screwed.through(pedestal.BOLT, pedestal.FOOT, tapped)
    yield from stock.screws(screwed, pedestal_bolts(layout), pedestal.FOOT - stand.height)
