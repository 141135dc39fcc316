"""The shafts, each about its own axis, with their wheels."""

import math
from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.drive.bearings import both_sides, fixed_axle, heat_treatment
from mechdraft.assemblies.press.construction.drive.gear_side import GearSide
from mechdraft.assemblies.press.construction.fittings import bush, end_stop_hole, end_stop_pieces, splined
from mechdraft.assemblies.press.construction.names import MAIN_LINK, shaft_link
from mechdraft.calc.machines.press.drive.main_shaft import ECCENTRIC_GEAR, MainShaft, axle_bush_length, bush_wall
from mechdraft.calc.machines.press.drive.motor_seat import COLLAR
from mechdraft.calc.machines.press.drive.supports import wheel_spline
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.calc.stages.cylindrical.by_module import PINION_EXTRA
from mechdraft.language import Phrase, phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import Piece, Place
from mechdraft.shapes.prisms import ALONG_Y, Span
from mechdraft.shapes.tooth import Gear
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.cuts import Recess
from mechdraft.shapes.turned.lands import Land, Spline, rim
from mechdraft.standards.presses import press_steel

HUB_PROUD = PINION_EXTRA / 2
"""How far a wheel's hub stands out of its rim on each side."""


def shaft_pieces(sizes: PressSizes, number: int) -> Iterator[Piece]:
    """Yield a shaft, counted from 0 for the main one, with its wheel and its end stops."""
    head = sizes.head
    support = head.train.supports[number]
    if number == 0 and head.train.shaft.form == ECCENTRIC_GEAR:
        yield from _eccentric_gear(head)
    elif number == head.flywheel_shaft:
        yield _shaft(sizes, number)
    else:
        if not support.housing:
            yield from end_stop_pieces(
                support.journal, Place((0, head.bush_end(number), 0), ALONG_Y), shaft_link(number)
            )
        yield _shaft(sizes, number)
        yield from _wheel(sizes, number)


def _throw_lands(shaft: MainShaft, down: complex) -> Iterator[Land]:
    """Yield the throws of a part in whose own axes, as x + iy, `down` points down at bottom dead centre."""
    for throw in shaft.throws:
        offset = throw.offset * down
        if throw.is_pin:
            yield Land(
                throw.diameter,
                throw.length,
                fit="f7",
                finish=0.8,
                length_fit="H11",
                offset=offset,
                controls=("cylindricity",),
            )
        else:
            yield Land(throw.diameter, throw.length, offset=offset)


def _journal(diameter: float, length: float, datum: str) -> Land:
    return Land(diameter, length, fit="f7", finish=0.8, chamfer=2, datum=datum, controls=("cylindricity", "runout"))


def _middle_lands(head: Head, number: int, near: float, far: float) -> list[Land]:
    """Return a shaft's lands from one journal to the other, which end `near` and `far` from the middle."""
    train = head.train
    support = train.supports[number]
    if not support.housing:
        inner = head.bush_end(number) - support.length - 5
        between = [Land(support.journal - 3, 2 * inner)]
    elif number == 0:
        inner = train.span / 2
        between = list(_throw_lands(train.shaft, down=-1j))
    else:
        inner = train.span / 2
        pinion = rim(train.stages[0].pair.pinion)
        between = [pinion, Land(support.journal, train.span - 2 * pinion.length), pinion]
    return [_journal(support.journal, near - inner, "A"), *between, _journal(support.journal, far - inner, "B")]


def _splined_end(sizes: PressSizes, number: int) -> tuple[Spline, Span]:
    """Return the splines for a shaft's wheel or brake, and where that hub begins and ends off the middle."""
    side = GearSide(sizes)
    if number == sizes.head.flywheel_shaft:
        return sizes.brake.shaft, (side.brake_face, side.brake_face + sizes.brake_case.hub_length)
    return wheel_spline(sizes.head.train.supports[number].journal), side.pinion_span(number)


def _gear_side_lands(sizes: PressSizes, number: int) -> tuple[list[Land], float]:
    """Return a shaft's lands from its splined end to its first journal, and where that begins off the middle."""
    head = sizes.head
    support = head.train.supports[number]
    spline, (hub_start, hub_end) = _splined_end(sizes, number)
    lands = [splined(spline, hub_end - hub_start - 1)]
    if number - 1 not in head.outer_stages:
        return lands, hub_start
    pinion = head.train.stages[number - 1].pair.pinion
    pinion_start, pinion_end = GearSide(sizes).pinion_span(number - 1)
    bush_end = head.wheels_start if support.housing else head.bush_end(number)
    lands += [Land(support.journal, hub_start - pinion_end), rim(pinion)]
    if pinion_start > bush_end:
        collar = min(support.bush, math.floor(pinion.tooth.root_diameter) - 2)
        lands.append(Land(collar, pinion_start - bush_end))
    return lands, bush_end


def _shaft_lands(sizes: PressSizes, number: int) -> tuple[Land, ...]:
    """Return all of a shaft's lands, from the gears' side to the flywheel's."""
    head = sizes.head
    support = head.train.supports[number]
    lands, near = _gear_side_lands(sizes, number)
    if number != head.flywheel_shaft:
        far = head.boss_end + support.flange if support.housing else head.bush_end(number) - 1
        return *lands, *_middle_lands(head, number, near, far)
    flywheel_seat = Land(
        sizes.flywheel.bearing.bore, COLLAR + sizes.flywheel.hub_length, fit="k6", finish=0.8, controls=("runout",)
    )
    clutch_seat = splined(sizes.clutch.shaft, sizes.clutch_case.hub_length - 1)
    return *lands, *_middle_lands(head, number, near, head.wheels_start), flywheel_seat, clutch_seat


def _shaft(sizes: PressSizes, number: int) -> Piece:
    train = sizes.head.train
    support = train.supports[number]
    link = shaft_link(number)
    lands = _shaft_lands(sizes, number)
    holes = [end_stop_hole(lands[0].diameter, face=0, way=-1)]
    if number == sizes.head.flywheel_shaft or not support.housing:
        holes.append(end_stop_hole(lands[-1].diameter, face=sum(land.length for land in lands), way=1))
    mate = "eccentric-gear" if number == 1 and train.shaft.form == ECCENTRIC_GEAR else f"wheel-{2 * number - 1}"
    form = Turned(outside=lands, cuts=tuple(holes), mate=mate)
    _, (_, hub_end) = _splined_end(sizes, number)
    start = 0, 1 - hub_end, 0
    if number == 0:
        steel = train.shaft.steel
        form = replace(
            form, notes=(heat_treatment(steel), phrase("requirement.radii", r=round_up(0.08 * support.journal)))
        )
        return Piece(
            "main-shaft", form, places=(Place(start, ALONG_Y, spin=180),), material=steel.name, paint="shaft", link=link
        )
    steel = press_steel("steel-40xn")
    half_pitch = 180 / train.stages[number - 1].pair.pinion.tooth.teeth
    form = replace(form, notes=(heat_treatment(steel), phrase("requirement.radii", r=2)), phase=180 + half_pitch)
    return Piece(
        f"pinion-shaft-{2 * number}",
        form,
        places=(Place(start, ALONG_Y),),
        material=steel.name,
        paint="shaft",
        link=link,
        name="pinion_shaft",
    )


def _web_recesses(gear: Gear, hub: float, start: float) -> tuple[Recess, ...]:
    """Return the recesses in both faces of a rim that begins at `start`, if there is room between it and the hub."""
    inside = 10 * int((gear.tooth.root_diameter - 5 * gear.tooth.module) / 10)
    if inside <= hub + 40:
        return ()
    depth = round(0.36 * gear.width)
    end = start + gear.width
    return Recess(inside=hub, outside=inside, face=start, floor=start + depth), Recess(
        inside=hub, outside=inside, face=end, floor=end - depth
    )


def _hardness(gear: Gear) -> Phrase:
    return phrase("requirement.improved", low=gear.steel.hardness_from, high=gear.steel.hardness_to)


def _wheel(sizes: PressSizes, number: int) -> Iterator[Piece]:
    train = sizes.head.train
    link = shaft_link(number)
    gear = train.stages[number].pair.wheel
    hub = round_up(1.6 * train.supports[number].journal + 10, 10)
    spline, (_, hub_end) = _splined_end(sizes, number)
    wheel = Turned(
        outside=(Land(hub, HUB_PROUD), rim(gear), Land(hub, HUB_PROUD, repeated=True)),
        inside=(replace(splined(spline, gear.width + 2 * HUB_PROUD), datum="A"),),
        cuts=_web_recesses(gear, hub, HUB_PROUD),
        notes=(_hardness(gear), phrase("requirement.radii", r=10)),
        mate=f"pinion-shaft-{2 * number + 2}",
        ends=SEATING_FACES,
    )
    yield Piece(
        f"wheel-{2 * number + 1}",
        wheel,
        places=(Place((0, -hub_end, 0), ALONG_Y),),
        material=gear.steel.material,
        paint="gear",
        link=link,
        name="wheel",
    )
    yield from end_stop_pieces(spline.diameter, Place((0, -hub_end, 0), ALONG_Y, way=-1), link)


def _eccentric_gear(head: Head) -> Iterator[Piece]:
    """Two wheels and the throws between them are one piece, which turns on a fixed axle."""
    shaft = head.train.shaft
    gear = head.train.stages[0].pair.wheel
    span = head.train.span
    journal = shaft.journal.value
    hub = Land(shaft.throws[0].diameter, HUB_PROUD, repeated=True)
    recesses = (
        *_web_recesses(gear, hub.diameter, HUB_PROUD),
        *_web_recesses(gear, hub.diameter, span - HUB_PROUD - gear.width),
    )
    form = Turned(
        outside=(hub, rim(gear), *_throw_lands(shaft, down=1), rim(gear), hub),
        inside=(Land(journal + 2 * bush_wall(journal), span, fit="H7", finish=1.6, chamfer=2, datum="A"),),
        cuts=recesses,
        notes=(_hardness(gear), phrase("requirement.teeth_in_line"), phrase("requirement.radii", r=10)),
        phase=-90,
        mate="pinion-shaft-2",
    )
    yield Piece(
        "eccentric-gear",
        form,
        places=(Place((0, -span / 2, 0), ALONG_Y, spin=90),),
        material=gear.steel.material,
        paint="gear",
        link=MAIN_LINK,
    )
    bush_length = min(axle_bush_length(shaft), round_up(span / 2 - 20, 10))
    yield bush("bush-1", bore=journal, length=bush_length, at=both_sides(head.boss_start, at=0, way=-1), link=MAIN_LINK)
    yield fixed_axle("axle", head=head, at=head.axis, diameter=journal, steel=shaft.steel)
