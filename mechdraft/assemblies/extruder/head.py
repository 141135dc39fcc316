"""The press head: the bearing unit, the lantern, the screw in its barrel, the hopper and the die."""

from collections.abc import Iterator
from dataclasses import replace

import cadquery as cq

from mechdraft.assemblies.extruder import barrel_parts, unit_parts
from mechdraft.assemblies.fits import bearing_fits, fit
from mechdraft.assemblies.order import Step, press_key, put, screw_in, unit
from mechdraft.assemblies.product import Assembly, PartStock, Placed, TurningAxis, seated_key
from mechdraft.assemblies.retainers import placed_set_screw, screw_in_from_sides
from mechdraft.calc.machines.extruder.barrel import HOPPER_SEAT, SPIGOT
from mechdraft.calc.machines.extruder.flanges import BoltedFlange
from mechdraft.calc.machines.extruder.head import ExtruderHead
from mechdraft.calc.machines.extruder.unit import OUTLET, RECESS, SEAL_WALL, BearingUnit
from mechdraft.drafting.features import Drawing, Feature, Length, View
from mechdraft.language import phrase
from mechdraft.parts.bought.bearings import ball_bearing, thrust_bearing
from mechdraft.parts.bought.fasteners import Screwed, circlip, parallel_key
from mechdraft.parts.bought.grease_nipple import grease_nipple_part
from mechdraft.parts.housings.closures import lip_seal_ring, screwed_plug
from mechdraft.parts.shafts.screws import LAND_FIT, SHANK_FIT, screw_part
from mechdraft.parts.shafts.stepped import END_FIT, JOURNAL_FIT
from mechdraft.record.formula import round_half_up
from mechdraft.shapes.vectors import DOWN, X, Y, Z, minus
from mechdraft.standards.covers import grease_nipple

SPINDLE_TURN = 180
"""The spindle is shown with its keys so many degrees from the top, which brings its set screws up."""
REGREASING_HOURS = 2000


def press_head(head: ExtruderHead, at: complex, stock: PartStock) -> Assembly:
    """Return the press head as an assembly. `at` is the middle of the bearing housing's rear face."""
    axis = TurningAxis(at.real, -90)
    order = (*_bearing_unit(head, axis, at.imag, stock), *_barrel(head, axis, at.imag, stock))
    return Assembly.in_order("press-head", phrase("part.press_head"), order, _drawing(head, at))


def _turning(axis: TurningAxis) -> TurningAxis:
    return TurningAxis(axis.x, axis.angle + SPINDLE_TURN)


def _flange_bolts(joint: BoltedFlange, axis: TurningAxis, face: float, stock: PartStock) -> Iterator[Placed]:
    """The bolts of a flange whose rear side is on the `face` at this Y."""
    screwed = Screwed(joint.bolt, joint.bolt_length)
    return stock.screws_round(screwed, joint.holes, axis, y=face + joint.thickness, way=1)


def _spindle(own: BearingUnit, axis: TurningAxis, y: float, stock: PartStock) -> Iterator[Step]:
    """The spindle with its three bearings."""
    _end, rear_journal, *_ = own.spindle.steps
    ring = rear_journal.circlip
    assert ring
    yield put(Placed(stock(unit_parts.spindle(own)), _turning(axis).at(y + own.spindle.start)))
    yield put(Placed(stock(thrust_bearing(own.thrust)), axis.at(y + own.thrust_start)), Y, hold="press")
    yield put(Placed(stock(ball_bearing(own.rear, shielded=True)), axis.at(y + own.rear_start)), Y, hold="press")
    yield put(Placed(stock(circlip(ring)), axis.at(y + own.rear_start - ring.thickness)), Y, hold="sprung")
    front = Placed(stock(ball_bearing(own.front, shielded=True)), axis.at(y + own.front_start))
    yield put(front, minus(Y), hold="press")


def _bearing_unit(head: ExtruderHead, axis: TurningAxis, y: float, stock: PartStock) -> Iterator[Step]:
    """Everything goes into the housing from the front. Both seals' lips point to the grease."""
    own, lantern = head.unit, head.unit.lantern
    housing = Placed(stock(unit_parts.unit_housing(head.foot)), axis.at(y))
    yield put(housing)
    yield put(Placed(stock(lip_seal_ring(own.rear_seal)), axis.at(y + SEAL_WALL)), minus(Y), hold="press")
    yield put(unit(*_spindle(own, axis, y, stock)), minus(Y))
    start = y + own.lantern_start
    seal_back = start + RECESS + unit_parts.seal_seat(lantern.seal).length
    with_seal = unit(
        put(Placed(stock(unit_parts.lantern(own)), axis.at(start))),
        put(Placed(stock(lip_seal_ring(lantern.seal)), axis.at(seal_back, -1)), Y, hold="press"),
    )
    yield put([Placed(stock(unit_parts.lantern_shims(own)), axis.at(y + own.housing_length)), with_seal], minus(Y))
    bolts = _flange_bolts(lantern.joint, axis, start + lantern.flange_start, stock)
    yield screw_in(bolts, note=phrase("requirement.spindle_play"))
    fittings = grease_nipple_part(grease_nipple()), screwed_plug(OUTLET)
    yield screw_in(
        Placed(stock(part), cq.Location(housing.point(side.hole.mouths[0])))
        for part, side in zip(fittings, unit_parts.grease_holes(own), strict=True)
    )
    yield press_key(seated_key(own.end, _turning(axis), y + own.spindle.start, stock))


def _barrel(head: ExtruderHead, axis: TurningAxis, y: float, stock: PartStock) -> Iterator[Step]:
    """The screw goes in from the die's end, so that its flights never pass the seal."""
    barrel, screw, lantern = head.barrel, head.screw, head.unit.lantern
    start = y + head.unit.barrel_start
    with_seal = unit(
        put(Placed(stock(barrel_parts.barrel(barrel)), axis.at(start))),
        put(Placed(stock(lip_seal_ring(barrel.seal)), axis.at(start)), Y, hold="press"),
    )
    yield put(with_seal, minus(Y))
    bolts = _flange_bolts(barrel.joint, axis, start + SPIGOT, stock)
    yield from screw_in_from_sides(bolts, axis.x, Screwed(barrel.joint.bolt, barrel.joint.bolt_length))

    shoulder = _turning(axis).at(y + head.unit.screw_start)
    floor = screw.shank_diameter / 2 - screw.key.section.shaft_depth
    key = Placed(stock(parallel_key(screw.key)), shoulder * cq.Location((floor, 0, screw.key_middle)))
    body = Placed(stock(screw_part(screw, dimple_at=lantern.set_screw)), shoulder)
    yield put(unit(put(body), press_key(key)), minus(Y))
    yield screw_in([placed_set_screw(screw.shank_diameter, lantern.seal.shaft, shoulder, lantern.set_screw, stock)])

    face, joint = start + barrel.length, barrel.die_joint
    with_die = unit(
        put(Placed(stock(barrel_parts.die_head(barrel)), axis.at(face + barrel_parts.DIE_PROUD))),
        put(Placed(stock(barrel_parts.die(barrel.die)), axis.at(face)), Y),
    )
    yield put(with_die, minus(Y))
    screwed = Screwed.through(joint.bolt, barrel.die_head_length, joint.thread_depth)
    yield screw_in(stock.screws_round(screwed, joint.holes, axis, y=face + barrel.die_head_length, way=1))

    neck = barrel_parts.feed_neck(barrel)
    middle = complex(axis.x, start + neck.middle)
    hopper = Placed(stock(barrel_parts.hopper(barrel)), cq.Location((middle.real, middle.imag, neck.seat_floor)))
    yield put(hopper, DOWN)
    screwed = Screwed.through(barrel_parts.HOPPER_BOLT, barrel_parts.HOPPER_FLANGE, HOPPER_SEAT - 1)
    places = [middle + corner for corner in barrel_parts.hopper_bolts(barrel)]
    bolts = stock.screws(screwed, places, neck.top + barrel_parts.HOPPER_FLANGE)
    yield from screw_in_from_sides(bolts, axis.x, screwed)


def _fits(head: ExtruderHead, x: float, y: float) -> Iterator[Feature]:
    own, screw = head.unit, head.screw
    half, shoulder = own.thrust.height / 2, y + own.screw_start
    yield fit(x, y + own.spindle.start, own.end.length, own.end.diameter, END_FIT, "main")
    yield from bearing_fits(x, own.rear, y + own.rear_start, y + own.rear_start, "main")
    yield from bearing_fits(x, own.front, y + own.front_start, y + own.front_start, "main")
    yield fit(x, y + own.thrust_start + half, half, own.thrust.bore, f"L0/{JOURNAL_FIT}", "main")
    socket = f"{unit_parts.SOCKET_FIT}/{SHANK_FIT}"
    yield fit(x, shoulder - screw.shank_length, screw.shank_length, screw.shank_diameter, socket, "main")
    land, classes = screw.land_length - screw.seal_length, f"{barrel_parts.BARREL_FIT}/{LAND_FIT}"
    yield fit(x, shoulder + screw.seal_length, land, screw.diameter, classes, "main")


def _drawing(head: ExtruderHead, at: complex) -> Drawing:
    x, y = at.real, at.imag
    barrel, screw, sole = head.barrel, head.screw, -head.foot.height
    start = y + head.unit.spindle.start
    barrel_start = y + head.unit.barrel_start
    tip = x, barrel_start + barrel.length + barrel.die_head_length, 0
    rim = x, barrel_start + barrel.feed_middle, barrel_parts.hopper_top(barrel)
    first_hole, *_, last_hole = (at + hole for hole in head.foot.holes)
    features = (
        Length((x, start, 0), tip, Y, minus(Z), view="main", reference=True),
        Length((x, first_hole.imag, sole), (x, last_hole.imag, sole), Y, minus(Z), view="main", reference=True),
        Length((x, y, sole), (x, start, 0), Z, minus(Y), view="main", reference=True),
        Length((x, y, sole), rim, Z, minus(Y), view="main", reference=True),
        Length((first_hole.real, y, sole), (last_hole.real, y, sole), X, minus(Z), view="front", reference=True),
        *_fits(head, x, y),
    )
    main, lantern = View("main", Y, Z, cut=(x, 0, 0)), head.unit.lantern
    seals = (x, y + head.unit.lantern_start + lantern.length / 2, lantern.chamber / 2), 0.62 * lantern.length
    views = (
        main,
        replace(main, name="seals", place="free", kind="detail", parent="main", window=seals, room=3),
        View("plan", Y, minus(X), "below", without=("hopper",), caption=phrase("sheet.without_hopper")),
        View("front", minus(X), Z, "free", parent="main"),
    )
    data = (
        phrase("data.thrust", force=round(screw.thrust.value / 1000, 1)),
        phrase("data.screw_torque", torque=round(screw.torque.value)),
    )
    filling, top_up = (5 * round_half_up(200 * mass) for mass in (head.grease.filling, head.grease.top_up))
    notes = (
        phrase("requirement.spindle_play"),
        phrase("requirement.fill_grease", mass=filling, top_up=top_up, hours=REGREASING_HOURS),
        phrase("requirement.food_seal"),
        phrase("requirement.screw_turns_free"),
    )
    return Drawing(views, features, notes=notes, data=data, paper="A1", least_scale=0.25)
