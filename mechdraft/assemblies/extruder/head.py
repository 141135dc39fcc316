"""The press head: the bearing unit, the screw in its barrel, the hopper and the die."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.extruder import head_parts as made
from mechdraft.assemblies.fits import bearing_fits, fit
from mechdraft.assemblies.product import Assembly, PartStock, Placed, TurningAxis, seated_key
from mechdraft.calc.machines.extruder.head import LIP, NOSE, SPIGOT, ExtruderHead
from mechdraft.calc.machines.extruder.sizing import UNIT_GAP
from mechdraft.drafting.features import Drawing, Length, View
from mechdraft.language import phrase
from mechdraft.parts.bought.bearings import ball_bearing, thrust_bearing
from mechdraft.parts.bought.fasteners import Screwed, parallel_key
from mechdraft.parts.shafts.screws import LAND_FIT, SHANK_FIT, screw_part
from mechdraft.parts.shafts.stepped import END_FIT, JOURNAL_FIT
from mechdraft.shapes.vectors import X, Y, Z, minus


def press_head(head: ExtruderHead, at: complex, stock: PartStock) -> Assembly:
    """Return the press head as an assembly. `at` is the middle of the bearing housing's rear face."""
    return Assembly("press-head", phrase("part.press_head"), list(_parts(head, at, stock)), _drawing(head, at))


def _parts(head: ExtruderHead, at: complex, stock: PartStock) -> Iterator[Placed]:
    y, screw = at.imag, head.screw
    axis = TurningAxis(at.real, -90)
    neck = made.feed_neck(head)
    start = y - UNIT_GAP - head.end.length
    barrel = y + head.barrel_start
    shoulder = barrel + NOSE
    face = barrel + head.barrel_length
    yield Placed(stock(made.unit_housing(head)), axis.at(y))
    yield Placed(stock(made.spindle(head)), axis.at(start))
    yield seated_key(head.end, axis, start, stock)
    yield Placed(stock(ball_bearing(head.rear, shielded=True)), axis.at(y + LIP))
    yield Placed(stock(thrust_bearing(head.thrust)), axis.at(y + head.thrust_start))
    yield Placed(stock(ball_bearing(head.front, shielded=True)), axis.at(y + head.front_start))
    yield Placed(stock(made.barrel(head)), axis.at(barrel))
    yield Placed(stock(screw_part(screw)), axis.at(shoulder))
    floor = screw.shank_diameter / 2 - screw.key.section.shaft_depth
    yield Placed(stock(parallel_key(screw.key)), axis.at(shoulder, offset=(floor, 0, screw.key_middle)))
    yield Placed(stock(made.hopper(head)), cq.Location((at.real, barrel + neck.middle, neck.seat_floor)))
    yield Placed(stock(made.die(head.die)), axis.at(face))
    yield Placed(stock(made.die_head(head)), axis.at(face))
    for joint, seat, grip in (
        (head.barrel_joint, barrel + SPIGOT, head.barrel_joint.flange),
        (head.die_joint, face, made.die_head_length(head)),
    ):
        screwed = Screwed.through(joint.bolt, grip, joint.flange)
        yield from stock.screws_round(screwed, made.bolt_circle(joint), axis, y=seat + grip, way=1)


def _drawing(head: ExtruderHead, at: complex) -> Drawing:
    x, y = at.real, at.imag
    screw, sole = head.screw, -head.height
    neck = made.feed_neck(head)
    start = y - UNIT_GAP - head.end.length
    barrel = y + head.barrel_start
    face = barrel + head.barrel_length
    first_hole, *_, last_hole = (at + hole for hole in head.foot_holes)
    features = (
        Length((x, start, 0), (x, face + made.die_head_length(head), 0), Y, minus(Z), view="main", reference=True),
        Length((x, first_hole.imag, sole), (x, last_hole.imag, sole), Y, minus(Z), view="main", reference=True),
        Length((x, y, sole), (x, start, 0), Z, minus(Y), view="main", reference=True),
        Length(
            (x, y, sole),
            (x, barrel + neck.middle, neck.seat_floor + made.hopper_height(head)),
            Z,
            minus(Y),
            view="main",
            reference=True,
        ),
        Length((first_hole.real, y, sole), (last_hole.real, y, sole), X, minus(Z), view="front", reference=True),
        fit(x, start, head.end.length, head.end.diameter, END_FIT, "main"),
        *bearing_fits(x, head.rear, y + LIP, y + LIP, "main"),
        *bearing_fits(x, head.front, y + head.front_start, y + head.front_start, "main"),
        fit(
            x,
            y + head.thrust_start + head.thrust.height / 2,
            head.thrust.height / 2,
            head.thrust.bore,
            f"L0/{JOURNAL_FIT}",
            "main",
        ),
        fit(
            x,
            barrel + NOSE - screw.shank_length,
            screw.shank_length,
            screw.shank_diameter,
            f"{made.SOCKET_FIT}/{SHANK_FIT}",
            "main",
        ),
        fit(x, barrel + SPIGOT, screw.land_length - SPIGOT, screw.diameter, f"{made.BARREL_FIT}/{LAND_FIT}", "main"),
    )
    views = (
        View("main", Y, Z, cut=(x, 0, 0)),
        View("plan", Y, minus(X), "below", without=("hopper",), caption=phrase("sheet.without_hopper")),
        View("front", minus(X), Z, "free", parent="main"),
    )
    data = (
        phrase("data.thrust", force=round(screw.thrust.value / 1000, 1)),
        phrase("data.screw_torque", torque=round(screw.torque.value)),
    )
    notes = (phrase("requirement.food_grease"), phrase("requirement.screw_turns_free"))
    return Drawing(views, features, notes=notes, data=data, paper="A1", least_scale=0.25)
