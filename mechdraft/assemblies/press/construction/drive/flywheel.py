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
from mechdraft.shapes.lathe import Cut, Grooved, HoleRing, Land, Lathe, Recess
from mechdraft.shapes.pieces import Piece, Stocked, places
from mechdraft.shapes.prisms import ALONG_Y

BEARING_DENSITY = 4.5e-6
"""A bearing's mass in kg, over its width times the difference of its diameters' squares."""


def flywheel_pieces(sizes: PressSizes) -> Iterator[Piece]:
    """Yield the flywheel, its bearings, the rings beside them, and the clutch."""
    head, wheel, bearing = sizes.head, sizes.flywheel, sizes.flywheel.bearing
    link, start = shaft_link(head.flywheel_shaft), head.wheels + COLLAR
    end = start + wheel.hub_length
    yield Piece(
        "flywheel", _flywheel(wheel, sizes.clutch_case), places(ALONG_Y, start, [0j]), wheel.material, "painted", link
    )
    mass = BEARING_DENSITY * bearing.width * (bearing.outside**2 - bearing.bore**2)
    seats = places(ALONG_Y, start, [0j]) + places(ALONG_Y, end - bearing.width, [0j])
    yield Piece("bearing", Stocked("bearing", bearing, mass), seats, link=link)
    shoulder = round(bearing.bore + 0.2 * (bearing.outside - bearing.bore))

    def ring(id: str, y: float, length: float, outside: float) -> Piece:
        form = Lathe((Land(outside, length),), (Land(bearing.bore, length, "D9", 1.6),), faced=True)
        return Piece(id, form, places(ALONG_Y, y, [0j]), link=link, name="spacer")

    yield ring("thrust-ring", y=head.wheels, length=COLLAR, outside=max(shoulder, head.train.supports[-1].journal + 8))
    yield ring("flywheel-spacer", y=start + bearing.width, length=_between_bearings(wheel), outside=shoulder)
    yield from disc_pieces(sizes.clutch_case, DiscMount(end, way=1), link, shoulder)


def _between_bearings(wheel: Flywheel) -> float:
    return wheel.hub_length - 2 * wheel.bearing.width


def _flywheel(wheel: Flywheel, clutch: DiscCase) -> Lathe:
    bearing, length = wheel.bearing, wheel.hub_length
    seat = Land(bearing.outside, bearing.width, "N7", 1.6)
    inside = [replace(seat, datum="A"), Land(round(0.92 * bearing.outside), _between_bearings(wheel)), seat]
    if wheel.width > length:
        inside.append(Land(wheel.inside, wheel.width - length))
    depth = thread_depth(clutch.bolt)
    cuts: list[Cut] = [
        Grooved(wheel.belts),
        HoleRing.tapped(clutch.bolt, clutch.count, clutch.circle, length, length - depth),
    ]
    hub, recess_depth = round_up(1.3 * bearing.outside, 10), length - max(wheel.web, depth + 5)
    if recess_depth >= 15 and wheel.inside > hub + 40:
        cuts.append(Recess(hub, wheel.inside, 0, recess_depth))
    _, diameter = wheel.belts.outside_diameters
    return Lathe(
        (Land(diameter, wheel.width),),
        tuple(inside),
        tuple(cuts),
        (phrase("requirement.balance_pulley"), phrase("requirement.radii", r=10)),
    )
