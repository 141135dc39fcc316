"""The stand, put together: its housings, the drive shaft with the pinion, and the three rollers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import cadquery as cq

from mechdraft.assemblies.covers import Closure
from mechdraft.assemblies.order import Hold, Step, press_key, put, screw_in, unit
from mechdraft.assemblies.product import Assembly, PartStock, Placed, TurningAxis, seated_key
from mechdraft.assemblies.rack_pusher.housing import (
    LID,
    LID_BOLT,
    LID_THREAD,
    housing,
    lid,
    lid_bolts,
    split_shims,
    thread_depth,
)
from mechdraft.calc.elements.shaft.steps import starts
from mechdraft.calc.machines.rack_pusher.bar import SegmentedRack
from mechdraft.calc.machines.rack_pusher.shafts import (
    FLANGE,
    FLOAT,
    LIP,
    SIDE_PLAY,
    SLEEVE_FLANGE,
    StandShaft,
    sleeve_cover,
)
from mechdraft.calc.machines.rack_pusher.stand import Stand
from mechdraft.drafting.features import Cylinder, Diameter, Drawing, Guide, Length, View
from mechdraft.language import phrase
from mechdraft.parts.bought.bearings import spherical_bearing, tapered_bearing
from mechdraft.parts.bought.fasteners import Screwed, dowel
from mechdraft.parts.housings.closures import cover_holes
from mechdraft.parts.housings.rings import outer_ring_bore, spacer
from mechdraft.parts.part import PAINTED, STEEL, Part
from mechdraft.parts.shafts.stepped import BORE_FIT, END_FIT, HUB_SEAT_FIT, JOURNAL_FIT, shaft, wheel
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import A3_SHEET
from mechdraft.record.formula import round_half_up, round_up
from mechdraft.shapes.turned.body import SEATING_FACES, EndFaces, Turned
from mechdraft.shapes.turned.cuts import HubKeyway
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN, X, Y, Z, minus
from mechdraft.standards.bearings import Bearing
from mechdraft.standards.covers import SHIMS, lip_seal
from mechdraft.standards.shaft_details import KeySection
from mechdraft.standards.table import size_down

PASSING_GAP = 2.0
SLEEVE_FIT, TREAD_FIT = "js6", "h9"
DOWEL_GRIP = 5.0
"""A dowel stands out so far, so that it can be drawn when the shims are changed."""
OVER_KEYWAY = 3.0
"""The least metal over the corners of a tread's keyway."""


def _sleeve(chosen: Bearing, boss: float) -> Part:
    """A bearing's housing, from the outer face of its flange."""
    cover = sleeve_cover(chosen)
    outside = (
        Land(cover.diameter, SLEEVE_FLANGE, chamfer=0.5),
        Land(cover.bore, boss, fit=SLEEVE_FIT, finish=1.6, chamfer=1.0, datum="A"),
    )
    bore = Land(chosen.outside, SLEEVE_FLANGE + boss - LIP, fit=BORE_FIT, finish=0.8, chamfer=1.0, controls=("runout",))
    holes = cover_holes(cover, (0, SLEEVE_FLANGE))
    form = Turned(
        outside=outside,
        inside=(bore, Land(outer_ring_bore(chosen), LIP)),
        cuts=(holes,),
        notes=(phrase("requirement.small_radii"),),
        ends=EndFaces(finish=3.2),
    )
    return turned_part(
        form, f"bearing-housing-{chosen.outside:g}", phrase("part.bearing_sleeve"), "steel-3", PAINTED, sheet=A3_SHEET
    )


def _roller(stand: Stand) -> Part:
    """Its groove clears the rack's teeth and screws, and its flanges guide the bar."""
    rack, d, seat = stand.bar.rack, stand.roller_diameter, stand.roller_shaft.seat
    assert seat.key
    flange = Land(d + 2 * FLANGE, FLANGE, chamfer=1.0)
    tread = Land(d, rack.guide_width + SIDE_PLAY, fit=TREAD_FIT, finish=1.6, controls=("runout",))
    groove = Land(d - 2 * round_up(rack.deepest_projection + 3), rack.width - 2 * rack.guide_width)
    outside = (
        flange,
        tread,
        groove,
        replace(tread, repeated=True, finish=None, controls=()),
        replace(flange, repeated=True),
    )
    length = sum(land.length for land in outside)
    notes = (phrase("requirement.improved", low=235, high=262), phrase("requirement.small_radii"))
    form = Turned(
        outside=outside,
        inside=(Land(seat.diameter, length, fit=BORE_FIT, finish=0.8, chamfer=1.0, datum="A"),),
        cuts=(HubKeyway(seat.key.section, bore=seat.diameter, start=0, end=length),),
        notes=notes,
        ends=EndFaces(length_fit="h11", finish=3.2),
    )
    return turned_part(form, "roller", phrase("part.roller"), "steel-45", STEEL, sheet=A3_SHEET)


def _tread(rack: SegmentedRack, bore: float, key: KeySection) -> Part:
    """From the pinion's face. It is as large as the pitch circle, so the guide rolls on it without slipping.

    Its keyway lets the pinion's key pass, as the shaft goes in.
    """
    pinion = rack.mesh.pinion
    hub: float = round_half_up(min(pinion.tooth.root_diameter - 2 * rack.module, 1.4 * bore + 8))
    hub = max(hub, round_up(math.hypot(bore + 2 * key.hub_depth, key.width) + 2 * OVER_KEYWAY))
    tread = Land(
        rack.mesh.rim.pitch_diameter.value,
        rack.guide_width,
        fit=TREAD_FIT,
        finish=1.6,
        chamfer=1.0,
        controls=("runout",),
    )
    length = (rack.width - pinion.width) / 2
    form = Turned(
        outside=(Land(hub, length - rack.guide_width), tread),
        inside=(Land(bore, length, fit=BORE_FIT, finish=0.8, chamfer=1.0, datum="A"),),
        cuts=(HubKeyway(key, bore=bore, start=0, end=length),),
        notes=(phrase("requirement.improved", low=235, high=262),),
        ends=SEATING_FACES,
    )
    return turned_part(form, "tread", phrase("part.tread"), "steel-45", STEEL)


@dataclass(frozen=True)
class _StandAssembler:
    stand: Stand
    at: complex
    stock: PartStock

    def shafted(
        self, id: str, own: StandShaft, axis: TurningAxis, hubs: Sequence[Placed], fit: str, largest: float
    ) -> Iterator[Step]:
        """The `hubs` go on at the bench if the `largest` diameter of them passes the housing's bore.

        If not, they are hung in the housing, and the shaft is passed through them.
        """
        y, stack, stock = self.at.imag, own.seat.length + 1, self.stock
        name = phrase(f"part.{id.replace('-', '_')}")
        part = shaft(id, name, own.steps, seat_fit=fit, steel=own.steel, clamped=own.seat)
        seat_key, *end_keys = (
            press_key(seated_key(step, axis, y + own.start - start, stock, -1))
            for step, start in zip(own.steps, starts(own.steps), strict=False)
            if step.key
        )
        is_pressed = bool(own.seat.press_fit)
        hold: Hold = "press" if is_pressed else "form"
        keyed = put(Placed(stock(part), axis.at(y + own.start, -1))), seat_key
        if largest + PASSING_GAP <= sleeve_cover(own.near).bore:
            yield put(unit(*keyed, *(put(hub, minus(Y), hold=hold) for hub in hubs)), Y)
        else:
            yield put(hubs, DOWN, note=phrase("order.hang_heated" if is_pressed else "order.hang"))
            yield put(unit(*keyed), Y, hold=hold)
        ring = spacer(f"{id}-spacer", own.far.bore, own.collar.diameter, self.stand.inside + LIP + FLOAT - stack / 2)
        yield put(Placed(stock(ring), axis.at(y + stack / 2)), minus(Y))
        yield from self.support(own.far, axis, 1)
        yield from self.support(own.near, axis, -1)
        yield from end_keys

    def support(self, chosen: Bearing, axis: TurningAxis, way: int) -> Iterator[Step]:
        """In the side plate that faces `way` along Y. The shaft goes on through the cover of a tapered pair."""
        stand, stock = self.stand, self.stock
        cover = sleeve_cover(chosen)
        paired = chosen.kind == "tapered"
        seal = lip_seal(chosen.bore) if paired else None
        still = TurningAxis(axis.x, -90, axis.z)
        turned = replace(still, angle=180 / cover.screws)

        def out(distance: float) -> float:
            return self.at.imag + way * (stand.inside + distance)

        face = stand.boss + SLEEVE_FLANGE
        yield put(Placed(stock(_sleeve(chosen, stand.boss)), turned.at(out(face), -way)), (0, -way, 0))
        if paired:
            pair = (Placed(stock(tapered_bearing(chosen)), still.at(out(LIP + chosen.width), w)) for w in (-way, way))
            yield put(pair, (0, -way, 0), hold="press", note=phrase("order.cones_back_to_back"))
        else:
            single = Placed(stock(spherical_bearing(chosen)), still.at(out(LIP + FLOAT), way))
            yield put(single, (0, -way, 0), hold="press")
        rings = 2 * chosen.width if paired else FLOAT + chosen.width
        screwed = Screwed.through(cover.screw, SLEEVE_FLANGE + SHIMS + cover.flange, thread_depth(stand, cover) - 1)
        ids = f"stand-shims-{chosen.outside:g}", f"stand-cover-{chosen.iso}"
        yield from Closure(cover, chosen, seal, face - LIP - rings, screwed).order(stock, ids, still, out(face), way)

    def roller(self, along: float, z: float) -> Iterator[Step]:
        """A roller with its shaft and supports, whose axis is so far `along` the bar from the pinion's."""
        own, axis = self.stand.roller_shaft, TurningAxis(self.at.real + along, -90, z)
        body = Placed(self.stock(_roller(self.stand)), axis.at(self.at.imag - (own.seat.length + 1) / 2))
        return self.shafted("roller-shaft", own, axis, [body], END_FIT, self.stand.roller_diameter + 2 * FLANGE)

    def pinion(self, turned: float) -> Iterator[Step]:
        """The pinion between its treads, with its shaft and supports."""
        stock, y, own = self.stock, self.at.imag, self.stand.drive_shaft
        rack, seat = self.stand.bar.rack, own.seat
        assert seat.key
        axis, gear = TurningAxis(self.at.real, turned - 90), rack.mesh.pinion
        pinion = wheel("pinion", gear, seat.diameter, key=seat.key.section, mate="rack", phase=0, clamped=True)
        pinion.name = phrase("part.pinion")
        tread = stock(_tread(rack, seat.diameter, seat.key.section))
        near, far = (Placed(tread, axis.at(y + way * gear.width / 2, way)) for way in (-1, 1))
        hubs = [near, Placed(stock(pinion), axis.at(y - gear.width / 2)), far]
        return self.shafted("drive-shaft", own, axis, hubs, HUB_SEAT_FIT, gear.tooth.tip_diameter)

    def order(self, turned: float) -> Iterator[Step]:
        stand, stock, x, y = self.stand, self.stock, self.at.real, self.at.imag
        here, span = cq.Location((x, y, 0)), stand.bar.span
        yield put(Placed(stock(housing(stand, upper=False)), here))
        yield from self.pinion(turned)
        yield from self.roller(span, stand.lower_axis)
        strips = cq.Location((x, y, stand.split)), cq.Location((x + span, y, stand.split), Z, 180)
        yield put((Placed(stock(split_shims(stand)), place) for place in strips), DOWN)
        rollers = (step for along in (0, span) for step in self.roller(along, stand.upper_axis))
        yield put(unit(put(Placed(stock(housing(stand, upper=True)), here)), *rollers), DOWN)
        face = stand.upper_sole + stand.flange
        at_split = Screwed.through(stand.bolt, stand.flange + SHIMS, stand.flange + 4)
        bolts = stock.screws(at_split, [self.at + at for at in stand.bolts], face, enclosure=True)
        yield screw_in(bolts, note=phrase("order.set_play_and_ream"))
        length = size_down("bolt_length", 2 * stand.flange + SHIMS + DOWEL_GRIP)
        places = (cq.Location((x + at.real, y + at.imag, face + DOWEL_GRIP - length)) for at in stand.dowels)
        yield put((Placed(stock(dowel(stand.dowel, length)), place) for place in places), DOWN, hold="press")
        yield put(Placed(stock(lid(stand)), cq.Location((x, y, stand.top))), DOWN)
        on_lid = Screwed.through(LID_BOLT, LID, LID_THREAD - 1)
        yield screw_in(stock.screws(on_lid, [self.at + at for at in lid_bolts(stand)], stand.top + LID, enclosure=True))


def stand_assembly(stand: Stand, at: complex, turned: float, stock: PartStock) -> Assembly:
    """Return the stand. The pinion is `turned` degrees from home, where a tooth and its key point up."""
    order = _StandAssembler(stand, at, stock).order(turned)
    return Assembly.in_order("stand", phrase("part.stand"), order, _drawing(stand, at))


def _drawing(stand: Stand, at: complex) -> Drawing:
    x, y = at.real, at.imag
    drive_shaft, span = stand.drive_shaft, stand.bar.span
    end = drive_shaft.steps[-1]
    tip = y + drive_shaft.start - starts(drive_shaft.steps)[-1]
    face = y + stand.inside + LIP
    first_hole, *_, last_hole = stand.bolts

    def fit(start: float, length: float, z: float, diameter: float, classes: str) -> Diameter:
        return Diameter(Cylinder((x, start, z), (x, start + length, z), diameter), view="main", fit=classes)

    features = [
        fit(tip, end.length, 0, end.diameter, END_FIT),
        Length((x, tip, 0), (x, y, stand.sole), Y, minus(Z), view="main", reference=True),
        Length(
            (x, y + first_hole.imag, stand.sole),
            (x, y + last_hole.imag, stand.sole),
            Y,
            minus(Z),
            view="main",
            reference=True,
        ),
        Length((x, y - stand.half_width, stand.sole), (x, tip, 0), Z, minus(Y), view="main", reference=True),
        Length((x, y, stand.sole), (x, y, stand.top + LID), Z, Y, view="main", reference=True),
        Length((x, y, 0), (x, y, stand.upper_axis), Z, minus(X), view="side", reference=True),
        Length((x, y, stand.upper_axis), (x + span, y, stand.upper_axis), X, Z, view="side", reference=True),
        Length(
            (x + first_hole.real, y, stand.sole),
            (x + last_hole.real, y, stand.sole),
            X,
            minus(Z),
            view="side",
            reference=True,
        ),
    ]
    for own, z, seat_fit in (
        (drive_shaft, 0, drive_shaft.seat.press_fit),
        (stand.roller_shaft, stand.upper_axis, END_FIT),
    ):
        width = own.far.width
        features += [
            fit(y - 10, 20, z, own.seat.diameter, f"{BORE_FIT}/{seat_fit}"),
            fit(face + FLOAT, width, z, own.far.bore, f"L0/{JOURNAL_FIT}"),
            fit(2 * y - face - width, width - FLOAT, z, own.near.outside, f"{BORE_FIT}/l0"),
        ]
    views = View("main", Y, Z, cut=(x, y, 0), parent="side"), View("side", X, Z, "free")
    notes = tuple(phrase(f"requirement.{note}") for note in ("shim_bearings", "bar_play", "grease_pusher"))
    side, bar = stand.bar.rack.width / 2, stand.bar
    corners = [
        (x, y + across, z)
        for across, z in (
            (-side, bar.rack.rolling_level),
            (side, bar.rack.rolling_level),
            (side, bar.top),
            (-side, bar.top),
        )
    ]
    return Drawing(
        views, tuple(features), (Guide("main", (*corners, corners[0]), "phantom"),), notes, paper="A1", least_scale=0.25
    )
