"""The flywheel, which runs loose on the last shaft, with its bearings and the clutch on its face."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.drive.discs import DiscMount, disc_pieces
from mechdraft.assemblies.press.construction.names import shaft_link
from mechdraft.calc.machines.press.clutch_brake.cases import DiscCase
from mechdraft.calc.machines.press.drive.flywheel import Flywheel
from mechdraft.calc.machines.press.drive.motor_seat import COLLAR
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Piece, StockItem, places
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.cuts import BeltGrooves, Cut, Recess
from mechdraft.shapes.turned.lands import Land

BEARING_DENSITY = 4.5e-6
"""A bearing's mass in kg, over its width times the difference of its diameters' squares."""


def flywheel_pieces(sizes: PressSizes) -> Iterator[Piece]:
    """Yield the flywheel, its bearings, the rings beside them, and the clutch."""
    head = sizes.head
    wheel = sizes.flywheel
    bearing = wheel.bearing
    link = shaft_link(head.flywheel_shaft)
    start = head.wheels_start + COLLAR
    end = start + wheel.hub_length
    yield Piece(
        "flywheel",
        _flywheel(wheel, sizes.clutch_case),
        places=places(ALONG_Y, start, [0j]),
        material=wheel.material,
        paint="painted",
        link=link,
    )
    mass = BEARING_DENSITY * bearing.width * (bearing.outside**2 - bearing.bore**2)
    seats = places(ALONG_Y, start, [0j]) + places(ALONG_Y, end - bearing.width, [0j])
    yield Piece("bearing", StockItem("bearing", bearing, mass=mass), places=seats, link=link)
    shoulder = round(bearing.bore + 0.2 * (bearing.outside - bearing.bore))

    def ring(id: str, y: float, length: float, outside: float) -> Piece:
        form = Turned(
            outside=(Land(outside, length),),
            inside=(Land(bearing.bore, length, fit="D9", finish=1.6),),
            ends=SEATING_FACES,
        )
        return Piece(id, form, places=places(ALONG_Y, y, [0j]), link=link, name="spacer")

    yield ring(
        "thrust-ring", y=head.wheels_start, length=COLLAR, outside=max(shoulder, head.train.supports[-1].journal + 8)
    )
    yield ring("flywheel-spacer", y=start + bearing.width, length=_between_bearings(wheel), outside=shoulder)
    yield from disc_pieces(sizes.clutch_case, DiscMount(end, way=1), link, shoulder)


def _between_bearings(wheel: Flywheel) -> float:
    return wheel.hub_length - 2 * wheel.bearing.width


def _flywheel(wheel: Flywheel, clutch: DiscCase) -> Turned:
    bearing = wheel.bearing
    length = wheel.hub_length
    seat = Land(bearing.outside, bearing.width, fit="N7", finish=1.6)
    inside = [replace(seat, datum="A"), Land(round(0.92 * bearing.outside), _between_bearings(wheel)), seat]
    if wheel.width > length:
        inside.append(Land(wheel.inside, wheel.width - length))
    depth = thread_depth(clutch.bolt)
    cuts: list[Cut] = [
        BeltGrooves(wheel.belts, index=1),
        Holes.tapped(
            clutch.bolt,
            ALONG_Z,
            (length, length - depth),
            BoltCircle(clutch.bolt_count, clutch.bolt_circle),
            blind=True,
        ),
    ]
    hub = round_up(1.3 * bearing.outside, 10)
    recess_depth = length - max(wheel.web, depth + 5)
    if recess_depth >= 15 and wheel.inside > hub + 40:
        cuts.append(Recess(inside=hub, outside=wheel.inside, face=0, floor=recess_depth))
    _, diameter = wheel.belts.outside_diameters
    return Turned(
        outside=(Land(diameter, wheel.width),),
        inside=tuple(inside),
        cuts=tuple(cuts),
        notes=(phrase("requirement.balance_pulley"), phrase("requirement.radii", r=10)),
    )
