"""The flywheel, which runs loose on the last shaft, with its bearings and the clutch on its face."""

import math
from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.drive.combined import CombinedUnit, shaft_end_thread
from mechdraft.assemblies.press.construction.drive.discs import DiscMount, air_union, disc_pieces
from mechdraft.assemblies.press.construction.fittings import (
    round_nut,
)
from mechdraft.assemblies.press.construction.names import shaft_link
from mechdraft.calc.machines.press.clutch_brake.cases import CombinedCase, DiscCase
from mechdraft.calc.machines.press.drive.flywheel import SHOULDER_BORE, Flywheel, seal_thickness
from mechdraft.calc.machines.press.drive.supports import COLLAR
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import phrase
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import STEEL_DENSITY, Item, Piece, Place, StockItem, on_bench, places
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.cuts import BeltGrooves, Cut, Recess
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Y, Z, minus
from mechdraft.standards.bearings import Bearing

ROLLING_ELEMENTS = 8
"""In each row of a bearing's model."""


def _bearing_mass(bearing: Bearing) -> float:
    """Return the mass of two rings and of what rolls between them, in the proportions of the model."""
    height, width = (bearing.outside - bearing.bore) / 2, bearing.width
    girth = math.pi * (bearing.outside + bearing.bore) / 2
    if bearing.kind != "ball":
        rollers = 2 * ROLLING_ELEMENTS * math.pi * (0.2 * height) ** 2 * 0.3 * width
        return STEEL_DENSITY * (0.59 * girth * height * width + rollers)
    ball = min(0.3 * height, 0.36 * width)
    track = ball - 0.2 * height
    tracks = 2 * 4 / 3 * track * math.sqrt(track * (2 * ball - track))
    return STEEL_DENSITY * (girth * (0.58 * height * width - tracks) + ROLLING_ELEMENTS * 4 / 3 * math.pi * ball**3)


def flywheel_items(sizes: PressSizes) -> Iterator[Item]:
    """Yield the flywheel with its bearings and the rings beside them, and the clutch before it or beyond it."""
    head, wheel, case = sizes.head, sizes.flywheel, sizes.clutch_case
    bearing = wheel.bearing
    link = shaft_link(head.flywheel_shaft)
    start = head.wheels_start + COLLAR + wheel.overhang
    end = start + wheel.hub_length
    shoulder = round(bearing.bore + 0.2 * (bearing.outside - bearing.bore))

    def at(y: float) -> tuple[Place, ...]:
        return places(ALONG_Y, y, [0j])

    shield = bearing.outside + 8

    def ring(id: str, y: float, length: float, shields: bool = False) -> Piece:
        """One that `shields` runs a millimetre off the hub's face, and keeps the grease in."""
        form = Turned(
            outside=(Land(shield, length - 1), Land(shoulder, 1)) if shields else (Land(shoulder, length),),
            inside=(Land(bearing.bore, length, fit="D9", finish=1.6),),
            notes=() if shields else (phrase("requirement.fit_spacer"),),
            ends=SEATING_FACES,
        )
        return Piece(id, form, places=at(y), link=link, name="spacer")

    seal = seal_thickness(bearing)

    def sealing_disc(y: float) -> Iterator[Piece]:
        """It is clamped with the inner ring, and its rim rubs on the outer one."""
        if seal:
            form = Turned(outside=(Land(bearing.outside - 2, seal),), inside=(Land(bearing.bore, seal),))
            name = phrase("item.sealing_disc", d=bearing.bore, outside=bearing.outside)
            yield Piece("sealing-disc", form, places=at(y), paint="dark", link=link, bought=name)

    stock = StockItem("bearing", bearing, mass=_bearing_mass(bearing))
    form = _flywheel(wheel, case)
    with_bearings: list[Item] = [
        Piece("flywheel", form, at(start - wheel.overhang), material=wheel.material, paint="painted", link=link),
        Piece("bearing", stock, places=at(start + seal), link=link, way=(Z,)),
        ring("flywheel-spacer", y=start + seal + bearing.width, length=_between_bearings(wheel)),
        Piece("bearing", stock, places=at(end - seal - bearing.width), link=link),
    ]
    if isinstance(case, CombinedCase):
        unit = CombinedUnit(case, sizes.mount, head.wheels_start, link)
        thread = shaft_end_thread(bearing)
        yield from unit.items()
        yield ring("thrust-ring", y=start - COLLAR, length=COLLAR, shields=True)
        yield from sealing_disc(start)
        yield on_bench([*with_bearings, *unit.on_flywheel()], minus(Y))
        yield from sealing_disc(end - seal)
        nut = round_nut("flywheel-nut", thread, shield, at(end), link, locked=True)
        assert isinstance(nut.form, Turned)
        yield replace(nut, form=replace(nut.form, outside=(Land(shoulder, 1), Land(shield, thread.length - 1))))
        yield air_union(at(end - 1 + thread.length - 20), 20, link)
    else:
        yield ring("thrust-ring", y=head.wheels_start, length=COLLAR, shields=True)
        yield from sealing_disc(start)
        yield on_bench(with_bearings, minus(Y))
        yield from sealing_disc(end - seal)
        yield from disc_pieces(case, DiscMount(end, way=1), link, shoulder, shield)


def _between_bearings(wheel: Flywheel) -> float:
    return wheel.hub_length - 2 * (wheel.bearing.width + seal_thickness(wheel.bearing))


def _flywheel(wheel: Flywheel, clutch: DiscCase | CombinedCase) -> Turned:
    """Its web is at the end of the hub that the clutch is bolted to, and is recessed from the other side."""
    bearing = wheel.bearing
    start, end = wheel.overhang, wheel.overhang + wheel.hub_length
    hub = wheel.hub_diameter
    _, diameter = wheel.belts.outside_diameters
    seat = Land(bearing.outside, bearing.width + seal_thickness(bearing), fit="N7", finish=1.6)
    outside = [Land(diameter, wheel.width), Land(hub, end - wheel.width)]
    inside = [
        Land(wheel.inside, start),
        replace(seat, datum="A"),
        Land(round(SHOULDER_BORE * bearing.outside), _between_bearings(wheel)),
        seat,
        Land(wheel.inside, wheel.width - end),
    ]
    face, way, far = (start, 1, min(end, wheel.width)) if start else (end, -1, 0)
    threaded = face, face + way * thread_depth(clutch.bolt)
    cuts: list[Cut] = [
        BeltGrooves(wheel.belts, index=1),
        Holes.tapped(clutch.bolt, ALONG_Z, threaded, BoltCircle(clutch.bolt_count, clutch.bolt_circle), blind=True),
    ]
    floor = face + way * wheel.web
    if way * (far - floor) >= 15 and wheel.inside > hub + 40:
        cuts.append(Recess(inside=hub, outside=wheel.inside, face=far, floor=floor))
    return Turned(
        outside=tuple(land for land in outside if land.length > 0),
        inside=tuple(land for land in inside if land.length > 0),
        cuts=tuple(cuts),
        notes=(phrase("requirement.balance_pulley"), phrase("requirement.radii", r=10)),
    )
