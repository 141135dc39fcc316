"""The shafts, each about its own axis, with their wheels."""

import math
from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.drive.bearings import (
    axle_pieces,
    both_sides,
    heat_treatment,
    housed_bushes,
    pressed_bushes,
)
from mechdraft.assemblies.press.construction.drive.combined import shaft_end_thread
from mechdraft.assemblies.press.construction.drive.discs import AIR_INLET
from mechdraft.assemblies.press.construction.fittings import (
    bush,
    end_stop_hole,
    end_stop_pieces,
    splined,
)
from mechdraft.assemblies.press.construction.names import (
    MAIN_LINK,
    shaft_link,
)
from mechdraft.calc.machines.press.clutch_brake.cases import AIR_LAND, CombinedCase
from mechdraft.calc.machines.press.drive.main_shaft import ECCENTRIC_GEAR, MainShaft, axle_bush_length, bush_wall
from mechdraft.calc.machines.press.drive.supports import COLLAR, PlainSupport, wheel_spline
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.calc.stages.cylindrical.by_module import CAST_STEEL, PINION_EXTRA
from mechdraft.language import Phrase, phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    Place,
    on_bench,
)
from mechdraft.shapes.prisms import (
    ALONG_Y,
    Span,
)
from mechdraft.shapes.tooth import Gear
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.cuts import EndHole, Recess
from mechdraft.shapes.turned.lands import Control, Land, rim
from mechdraft.shapes.vectors import DOWN, Z
from mechdraft.standards.presses import press_steel
from mechdraft.standards.splines import Spline

HUB_PROUD = PINION_EXTRA / 2
"""How far a wheel's hub stands out of its rim on each side."""


def shaft_items(sizes: PressSizes, number: int) -> Iterator[Item]:
    """Yield a shaft, counted from 0 for the main one, with its bearings."""
    head = sizes.head
    support = head.train.supports[number]
    if number == 0 and head.train.shaft.form == ECCENTRIC_GEAR:
        yield from _eccentric_gear(head)
    elif support.housing:
        yield _shaft(sizes, number)
        yield from housed_bushes(head, number)
    else:
        yield pressed_bushes(head, number)
        yield _shaft(sizes, number)
        if number != head.flywheel_shaft:
            yield from end_stop_pieces(
                support.journal, Place((0, head.bush_end(number), 0), ALONG_Y), shaft_link(number)
            )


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
                fillet=shaft.pin_fillet,
                controls=("cylindricity",),
            )
        else:
            yield Land(throw.diameter, throw.length, offset=offset)


def _journal(support: PlainSupport, length: float, datum: str) -> Land:
    controls: tuple[Control, ...] = ("cylindricity", "runout")
    return Land(
        support.journal, length, "f7", finish=0.8, chamfer=2, datum=datum, controls=controls, fillet=support.fillet
    )


def _middle_lands(head: Head, number: int, near: float, far: float) -> list[Land]:
    """Return a shaft's lands from one journal to the other, which end `near` and `far` from the middle."""
    train = head.train
    support = train.supports[number]
    if not support.housing:
        inner = head.bush_end(number) - support.length - 5
        between = [Land(support.journal - 3, 2 * inner)]
    elif number == 0:
        inner = train.span / 2
        between = list(_throw_lands(train.shaft, down=1j))
    else:
        inner = train.span / 2
        pinion = rim(train.stages[0].pair.pinion)
        between = [pinion, Land(support.journal, train.span - 2 * pinion.length), pinion]
    return [_journal(support, near - inner, "A"), *between, _journal(support, far - inner, "B")]


def _splined_end(sizes: PressSizes, number: int) -> tuple[Spline, Span] | None:
    """Return the splines for a shaft's wheel or brake, and where that hub begins and ends off the middle."""
    head = sizes.head
    if number != head.flywheel_shaft:
        return wheel_spline(head.train.supports[number].journal), head.pinion_span(number)
    if isinstance(sizes.brake_case, CombinedCase):
        return None
    return sizes.brake.shaft, (sizes.brake_face, sizes.brake_face + sizes.brake_case.hub_length)


def _gear_side_lands(sizes: PressSizes, number: int) -> tuple[list[Land], float]:
    """Return a shaft's lands from its end to its first journal, and where that begins off the middle."""
    head = sizes.head
    support = head.train.supports[number]
    lands, start = [], head.boss_end + support.flange
    if end := _splined_end(sizes, number):
        spline, (start, hub_end) = end
        lands.append(splined(spline, hub_end - start - 1))
    if number - 1 not in head.outer_stages:
        return lands, start
    pinion = head.train.stages[number - 1].pair.pinion
    pinion_start, pinion_end = head.pinion_span(number - 1)
    bush_end = head.wheels_start if support.housing else head.bush_end(number)
    lands += [Land(support.journal, start - pinion_end), rim(pinion)] if end else [rim(pinion)]
    if pinion_start > bush_end:
        collar = min(support.bush, math.floor(pinion.tooth.root_diameter) - 2)
        lands.append(Land(collar, pinion_start - bush_end))
    return lands, bush_end


def _flywheel_lands(sizes: PressSizes) -> tuple[Land, ...]:
    """Return the lands beyond the last journal, which carry the flywheel and the clutch."""
    wheel, case = sizes.flywheel, sizes.clutch_case
    seat = Land(wheel.bearing.bore, COLLAR + wheel.hub_length, fit="k6", finish=0.8, controls=("runout",))
    if not isinstance(case, CombinedCase):
        return seat, splined(sizes.clutch.shaft, case.hub_length - 1)
    sealed = Land(sizes.clutch.shaft.diameter + 1, AIR_LAND - 1, fit="f7", finish=0.8)
    return sealed, splined(sizes.clutch.shaft, case.hub_length - AIR_LAND), seat, shaft_end_thread(wheel.bearing)


def _shaft_form(sizes: PressSizes, number: int) -> tuple[Turned, float]:
    """Return a shaft from the gears' side to the flywheel's, and the Y at which it begins."""
    head = sizes.head
    support = head.train.supports[number]
    before, near = _gear_side_lands(sizes, number)
    holes = [end_stop_hole(before[0].diameter, face=0, way=-1)] if _splined_end(sizes, number) else []
    notes: tuple[Phrase, ...] = ()
    if number == head.flywheel_shaft:
        lands = *before, *_middle_lands(head, number, near, head.wheels_start), *_flywheel_lands(sizes)
    else:
        far = head.boss_end + support.flange if support.housing else head.bush_end(number) - 1
        lands = *before, *_middle_lands(head, number, near, far)
    length = sum(land.length for land in lands)
    if number == head.flywheel_shaft and isinstance(sizes.clutch_case, CombinedCase):
        holes.append(EndHole(AIR_INLET, face=length, floor=length - thread_depth(AIR_INLET)))
        beyond = sum(land.length for land in _flywheel_lands(sizes))
        notes = (phrase("requirement.air_passage", depth=round(beyond - AIR_LAND / 2)),)
    elif number == head.flywheel_shaft or not support.housing:
        holes.append(end_stop_hole(lands[-1].diameter, face=length, way=1))
    mate = "eccentric-gear" if number == 1 and head.train.shaft.form == ECCENTRIC_GEAR else f"wheel-{2 * number - 1}"
    return Turned(lands, cuts=tuple(holes), notes=notes, mate=mate), -near - sum(land.length for land in before)


def _shaft(sizes: PressSizes, number: int) -> Piece:
    """It goes in from the gears' side. A crank is passed through off its axis, and then moved to its place."""
    train = sizes.head.train
    form, start = _shaft_form(sizes, number)
    seat, link = (Place((0, start, 0), ALONG_Y),), shaft_link(number)
    if number == 0:
        shaft = train.shaft
        form = replace(
            form, notes=(heat_treatment(shaft.steel), phrase("requirement.radii", r=shaft.fillet), *form.notes)
        )
        entry = shaft.entry * 1j
        way = (Z, (entry.real, entry.imag, 0)) if entry else (Z,)
        return Piece("main-shaft", form, places=seat, material=shaft.steel.name, paint="shaft", link=link, way=way)
    steel = press_steel("steel-40xn")
    pair = train.stages[number - 1].pair
    notes = heat_treatment(steel), *_hardened_teeth(pair.wheel), phrase("requirement.radii", r=2), *form.notes
    form = replace(form, notes=notes, phase=180 + 180 / pair.pinion.tooth.teeth)
    return Piece(f"pinion-shaft-{2 * number}", form, seat, steel.name, "shaft", link, name="pinion_shaft", way=(Z,))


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


def _hardened_teeth(wheel: Gear) -> tuple[Phrase, ...]:
    """A cast wheel has its flanks hardened, and so has its pinion."""
    return (phrase("requirement.harden_flanks"),) if wheel.steel.material == CAST_STEEL else ()


def _treatment(gear: Gear) -> tuple[Phrase, ...]:
    hardness = phrase("requirement.improved", low=gear.steel.hardness_from, high=gear.steel.hardness_to)
    cast = (phrase("requirement.cast_wheel"),) if gear.steel.material == CAST_STEEL else ()
    return *cast, hardness, *_hardened_teeth(gear)


def wheel_pieces(sizes: PressSizes, number: int) -> Iterator[Piece]:
    """Yield the wheel outside the frame on a shaft, and its end stop."""
    train = sizes.head.train
    link = shaft_link(number)
    gear = train.stages[number].pair.wheel
    hub = round_up(1.6 * train.supports[number].journal + 10, 10)
    spline, (_, hub_end) = wheel_spline(train.supports[number].journal), sizes.head.pinion_span(number)
    wheel = Turned(
        outside=(Land(hub, HUB_PROUD), rim(gear), Land(hub, HUB_PROUD, repeated=True)),
        inside=(replace(splined(spline, gear.width + 2 * HUB_PROUD), datum="A"),),
        cuts=_web_recesses(gear, hub, HUB_PROUD),
        notes=(*_treatment(gear), phrase("requirement.radii", r=10)),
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
        way=(Z,),
    )
    yield from end_stop_pieces(spline.diameter, Place((0, -hub_end, 0), ALONG_Y, way=-1), link)


def _eccentric_gear(head: Head) -> Iterator[Item]:
    """Two wheels and the throws between them are one casting, which turns on a fixed axle."""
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
        notes=(*_treatment(gear), phrase("requirement.teeth_in_line"), phrase("requirement.radii", r=10)),
        phase=-90,
        mate="pinion-shaft-2",
    )
    gear_piece = Piece(
        "eccentric-gear",
        form,
        places=(Place((0, -span / 2, 0), ALONG_Y, spin=90),),
        material=gear.steel.material,
        paint="gear",
        link=MAIN_LINK,
    )
    bush_length = min(axle_bush_length(shaft), round_up(span / 2 - 20, 10))
    bushes = bush(
        "bush-1", bore=journal, length=bush_length, at=both_sides(head.boss_start, at=0, way=-1), link=MAIN_LINK
    )
    yield on_bench([gear_piece, bushes], DOWN)
    yield from axle_pieces("axle", head, head.axis, journal, shaft.steel, heat_treatment(shaft.steel))
