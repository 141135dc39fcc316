"""The shafts, each about its own axis, with their wheels, bushes and housings, and the flywheel."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.drive.gearing import PINION_EXTRA
from mechdraft.calc.machines.press.drive.main_shaft import GEAR, axle_bush, lining
from mechdraft.calc.machines.press.drive.motor_seat import COLLAR
from mechdraft.calc.machines.press.drive.supports import PROUD, PlainSupport
from mechdraft.calc.machines.press.drive.train import wheel_spline
from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.layout.band import BandCase, band_pieces
from mechdraft.calc.machines.press.layout.bush import bush
from mechdraft.calc.machines.press.layout.discs import DiscCase, disc_pieces, splined
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import Phrase, phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import Cut, Grooved, HoleRing, Land, Lathe, Recess, rim
from mechdraft.shapes.pieces import Piece, Place, Stocked, bolts, in_unit, places, thread_depth
from mechdraft.shapes.prisms import ALONG_Y, on_circle
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.presses import PressSteel, press_steel

DRIVE = "drive"
HUB = PINION_EXTRA / 2
"""How far a wheel's hub stands out of its rim on each side."""


def brake_case(sizes: PressSizes) -> DiscCase | BandCase:
    return BandCase(sizes.brake) if isinstance(sizes.brake, BandBrake) else DiscCase(sizes.brake, True)


@dataclass(frozen=True)
class GearSide:
    """Distances from the middle on the side of the gears, where the brake is too."""

    sizes: PressSizes

    def plane(self, stage: int) -> tuple[float, float]:
        """Where the pinion of a pair outside the frame begins and ends."""
        head, start = self.sizes.head, self.sizes.head.wheels
        for index in head.outer_stages:
            end = start + head.train.stages[index].pair.pinion.width
            if index == stage:
                return start, end
            start = end + EndStop(head.train.supports[index].journal).length + 5
        raise ValueError(stage)

    @property
    def hollow(self) -> float:
        """Where the room for the gears ends."""
        head = self.sizes.head
        if not head.outer_stages:
            return head.wheels
        last = head.outer_stages[-1]
        return round_up(self.plane(last)[1] + EndStop(head.train.supports[last].journal).length + 10, 5)

    @property
    def brake(self) -> float:
        """The face that the brake is bolted to."""
        return self.hollow + round_up(thread_depth(brake_case(self.sizes).bolt) + 8, 5)


def _treated(steel: PressSteel) -> Phrase:
    return phrase("requirement.improved", low=steel.hardness_from, high=steel.hardness_to)


def _journal(diameter: float, length: float, datum: str) -> Land:
    return Land(diameter, length, "f7", 0.8, 2, datum, ("cylindricity", "runout"))


def _web(gear: Gear, hub: float, start: float) -> list[Cut]:
    inside, depth = 10 * int((gear.tooth.root_diameter - 5 * gear.tooth.module) / 10), round(0.36 * gear.width)
    end = start + gear.width
    return (
        [Recess(hub, inside, start, start + depth), Recess(hub, inside, end, end - depth)] if inside > hub + 40 else []
    )


def _sides(y: float, at: complex, way: int = 1) -> tuple[Place, ...]:
    """One on each side of the press, looking outwards or, with `way` -1, inwards."""
    return tuple(place for side in (-1, 1) for place in places(ALONG_Y, side * y, [at], side * way))


def end_caps(id: str, head: Head, at: complex, support: PlainSupport) -> Iterator[Piece]:
    """They hold a fixed axle in its bosses."""
    ring = HoleRing.clear(support.bolt, 4, support.circle, 0, support.flange)
    yield Piece(
        id,
        Lathe((Land(support.boss, support.flange, chamfer=2),), (Land(10, support.flange),), (ring,)),
        _sides(head.outside, at),
        "steel-3",
        "painted",
        name="axle_cap",
    )
    yield _flange_bolts(head, at, support)


def _flange_bolts(head: Head, at: complex, support: PlainSupport) -> Piece:
    holes = on_circle(4, support.circle, at)
    return bolts(support.bolt, support.flange, sum((_sides(head.outside + support.flange, hole) for hole in holes), ()))


def _bearings(head: Head, number: int) -> Iterator[Piece]:
    at, support = head.shafts[number]
    id, journal, length = f"bush-{number + 1}", support.journal, support.length
    if not support.bush:
        yield from end_caps("axle-cap", head, at, support)
        return
    if not support.housing:
        yield bush(id, journal, length, _sides(head.bush_end(number), at, -1))
        return
    body, start = head.outside - head.inside, head.inside - PROUD
    seats = _sides(start, at)
    if body + support.flange > 2.2 * length:
        seats += _sides(head.outside + support.flange, at, -1)
    yield bush(id, journal, length, seats)
    outside = (
        Land(support.boss, support.flange, chamfer=2),
        Land(support.housing, body, "k6", 1.6, 2, controls=("runout",)),
    )
    inside = (Land(support.bush, body + support.flange, "H7", 1.6, 1, "A"),)
    housing = Lathe(
        outside,
        inside,
        (HoleRing.clear(support.bolt, 4, support.circle, 0, support.flange),),
        (phrase("requirement.oil_hole"),),
    )
    yield Piece(
        f"bearing-housing-{number + 1}",
        housing,
        _sides(head.outside + support.flange, at, -1),
        "cast-steel",
        "painted",
        name="bearing_housing",
    )
    yield _flange_bolts(head, at, support)


def _middle(head: Head, number: int, ends: tuple[float, float]) -> list[Land]:
    """A shaft's lands from one of its journals to the other. These end so far from the middle."""
    train, support = head.train, head.train.supports[number]
    if support.housing:
        lengths = [end - train.span / 2 for end in ends]
        if number:
            pinion = rim(train.stages[0].pair.pinion)
            between = [pinion, Land(support.journal, train.span - 2 * pinion.length), pinion]
        else:
            between = list(train.shaft.throws)
    else:
        inner = head.bush_end(number) - support.length - 5
        lengths, between = [end - inner for end in ends], [Land(support.journal - 3, 2 * inner)]
    return [_journal(support.journal, lengths[0], "A"), *between, _journal(support.journal, lengths[1], "B")]


def _shaft(sizes: PressSizes, number: int) -> Iterator[Piece]:
    """Its lands run from the gears' side to the flywheel's."""
    head, side, link = sizes.head, GearSide(sizes), f"shaft{number}"
    train, support, last = head.train, head.train.supports[number], number == len(head.train.stages)
    journal, reached, outwards, cuts = support.journal, head.wheels, [], []
    bush_end = head.wheels if support.housing else head.bush_end(number)
    if number - 1 in head.outer_stages:
        (start, reached), pinion = side.plane(number - 1), train.stages[number - 1].pair.pinion
        collar = min(support.bush, math.floor(pinion.tooth.root_diameter) - 2)
        outwards += [*[Land(collar, start - bush_end)] * (start > bush_end), rim(pinion)]
    spline, hub = (
        (brake_case(sizes).unit.shaft, (side.brake, side.brake + brake_case(sizes).hub))
        if last
        else (wheel_spline(journal), side.plane(number))
    )
    near = bush_end if outwards else hub[0]
    outwards += [Land(journal, hub[0] - reached)] * bool(outwards) + [splined(spline, hub[1] - hub[0] - 1)]
    cuts.append(EndStop(spline.diameter).hole(0, -1))
    far = head.wheels if last else head.outside + support.flange if support.housing else bush_end - 1
    lands = [*reversed(outwards), *_middle(head, number, (near, far))]
    if last:
        clutch = DiscCase(sizes.clutch, False)
        lands.append(
            Land(sizes.flywheel.bearing.bore, COLLAR + sizes.flywheel.hub_length, "k6", 0.8, controls=("runout",))
        )
        lands.append(splined(sizes.clutch.shaft, clutch.hub - 1))
    if last or not support.housing:
        cuts.append(EndStop(lands[-1].diameter).hole(sum(land.length for land in lands), 1))
        if not last:
            yield from EndStop(journal).pieces(Place((0, bush_end, 0), ALONG_Y), link)
    steel = press_steel("steel-40xn") if number else train.shaft.steel
    notes = _treated(steel), phrase("requirement.radii", r=round_up(0.08 * journal) if not number else 2)
    phase = 180 + 180 / train.stages[number - 1].pair.pinion.tooth.teeth if number else 0
    mate = "eccentric-gear" if number == 1 and train.shaft.form == GEAR else f"wheel-{2 * number - 1}"
    form = Lathe(tuple(lands), (), tuple(cuts), notes, phase, mate)
    at = (Place((0, 1 - hub[1], 0), ALONG_Y, spin=0 if number else 180),)
    yield Piece(
        f"pinion-shaft-{2 * number}" if number else "main-shaft",
        form,
        at,
        steel.name,
        "shaft",
        link,
        "pinion_shaft" if number else "",
    )
    if not last:
        gear, boss = train.stages[number].pair.wheel, round_up(1.6 * journal + 10, 10)
        outside = Land(boss, HUB), rim(gear), Land(boss, HUB, repeated=True)
        inside = (replace(splined(spline, gear.width + 2 * HUB), datum="A"),)
        notes = (
            phrase("requirement.improved", low=gear.steel.hardness_from, high=gear.steel.hardness_to),
            phrase("requirement.radii", r=10),
        )
        wheel = Lathe(outside, inside, tuple(_web(gear, boss, HUB)), notes, 0, f"pinion-shaft-{2 * number + 2}", True)
        yield Piece(
            f"wheel-{2 * number + 1}",
            wheel,
            (Place((0, -hub[1], 0), ALONG_Y),),
            gear.steel.material,
            "gear",
            link,
            "wheel",
        )
        yield from EndStop(spline.diameter).pieces(Place((0, -hub[1], 0), ALONG_Y, -1), link)


def _eccentric_gear(head: Head) -> Iterator[Piece]:
    """Two wheels and the throws between them are one piece, which turns on a fixed axle."""
    shaft, gear, span = head.train.shaft, head.train.stages[0].pair.wheel, head.train.span
    journal, boss, length = shaft.journal.value, shaft.throws[0].diameter, axle_bush(shaft)
    bore, length = journal + 2 * lining(journal), min(length, round_up(span / 2 - 20, 10))
    outside = Land(boss, HUB, repeated=True), rim(gear), *shaft.throws, rim(gear), Land(boss, HUB, repeated=True)
    webs = [*_web(gear, boss, HUB), *_web(gear, boss, span - HUB - gear.width)]
    notes = (
        phrase("requirement.improved", low=gear.steel.hardness_from, high=gear.steel.hardness_to),
        phrase("requirement.teeth_in_line"),
        phrase("requirement.radii", r=10),
    )
    form = Lathe(outside, (Land(bore, span, "H7", 1.6, 2, "A"),), tuple(webs), notes, -90, "pinion-shaft-2")
    yield Piece(
        "eccentric-gear", form, (Place((0, -span / 2, 0), ALONG_Y, spin=90),), gear.steel.material, "gear", "shaft0"
    )
    yield bush("bush-1", journal, length, _sides(head.inside, 0, -1), "shaft0")
    yield fixed_axle("axle", head, head.axis, journal, shaft.steel)


def fixed_axle(id: str, head: Head, at: complex, diameter: float, steel: PressSteel) -> Piece:
    axle = Lathe(
        (Land(diameter, 2 * head.outside, "f7", 0.8, 3, controls=("cylindricity",)),),
        notes=(_treated(steel), phrase("requirement.oil_hole")),
    )
    return Piece(id, axle, places(ALONG_Y, -head.outside, [at]), steel.name, "shaft", name="axle")


def _flywheel(sizes: PressSizes) -> Iterator[Piece]:
    head, wheel, clutch = sizes.head, sizes.flywheel, DiscCase(sizes.clutch, False)
    bearing, length, link = wheel.bearing, wheel.hub_length, f"shaft{len(head.train.stages)}"
    start, neck, gap = (
        head.wheels + COLLAR,
        round(bearing.bore + 0.2 * (bearing.outside - bearing.bore)),
        length - 2 * bearing.width,
    )
    seat = Land(bearing.outside, bearing.width, "N7", 1.6, datum="A")
    inside = [seat, Land(round(0.92 * bearing.outside), gap), replace(seat, datum="")]
    inside += [Land(wheel.inside, wheel.width - length)] * (wheel.width > length)
    depth, hub = thread_depth(clutch.bolt), round_up(1.3 * bearing.outside, 10)
    cuts: list[Cut] = [
        Grooved(wheel.belts),
        HoleRing.tapped(clutch.bolt, clutch.count, clutch.circle, length, length - depth),
    ]
    if (floor := length - max(wheel.web, depth + 5)) >= 15 and wheel.inside > hub + 40:
        cuts.append(Recess(hub, wheel.inside, 0, floor))
    notes = phrase("requirement.balance_pulley"), phrase("requirement.radii", r=10)
    form = Lathe((Land(wheel.belts.outside_diameters[1], wheel.width),), tuple(inside), tuple(cuts), notes)
    yield Piece("flywheel", form, places(ALONG_Y, start, [0j]), wheel.material, "painted", link)
    mass = 4.5e-6 * bearing.width * (bearing.outside**2 - bearing.bore**2)
    at = places(ALONG_Y, start, [0j]) + places(ALONG_Y, start + length - bearing.width, [0j])
    yield Piece("bearing", Stocked("bearing", bearing, mass), at, link=link)
    for id, y, long in (("thrust-ring", head.wheels, COLLAR), ("flywheel-spacer", start + bearing.width, gap)):
        outside = max(neck, head.train.supports[-1].journal + 8) if id == "thrust-ring" else neck
        ring = Lathe((Land(outside, long),), (Land(bearing.bore, long, "D9", 1.6),), faced=True)
        yield Piece(id, ring, places(ALONG_Y, y, [0j]), link=link, name="spacer")
    yield from disc_pieces(clutch, start + length, 1, link, neck)


def drive_pieces(sizes: PressSizes) -> list[Piece]:
    head = sizes.head
    pieces: list[Piece] = []
    for number in range(len(head.shafts)):
        pieces += _eccentric_gear(head) if not number and head.train.shaft.form == GEAR else _shaft(sizes, number)
        pieces += _bearings(head, number)
    for seat in head.works.seats:
        at = head.axis + seat.at
        pieces.append(fixed_axle("pivot", head, at, seat.diameter, press_steel("steel-40xn")))
        pieces += end_caps("pivot-cap", head, at, PlainSupport(seat.diameter, seat.diameter))
    (centre, support), link = head.shafts[-1], f"shaft{len(head.train.stages)}"
    case, y = brake_case(sizes), -GearSide(sizes).brake
    if isinstance(case, BandCase):
        pieces += band_pieces(case, y, link, support.journal, centre)
    else:
        pieces += disc_pieces(case, y, -1, link, round_up(1.2 * support.journal, 5), centre)
    return in_unit(DRIVE, [*pieces, *_flywheel(sizes)])
