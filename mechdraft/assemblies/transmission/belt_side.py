"""The motor on its tensioning slide, the pulleys, the belts and their guard."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.product import Placed, Spindle, Stock
from mechdraft.calc.machines.transmission.units import GUARD_BOLT, GUARD_FOOT, SLIDE, SLIDE_BOLT, STOP_BAR, Transmission
from mechdraft.drafting.features import Axis, Drawing, Feature, Finish, Flat, Length, Radius, View
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed, parallel_key
from mechdraft.parts.bought.motor import motor_body, motor_shaft
from mechdraft.parts.geometry.holes import Holes, from_base
from mechdraft.parts.geometry.solids import block, joined, lengthwise, rounded, stadium, upright
from mechdraft.parts.housings.split import level
from mechdraft.parts.part import GEAR, PAINTED, Part
from mechdraft.parts.shafts.pulleys import belt, pulley
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.items import bolt
from mechdraft.standards.materials import material
from mechdraft.standards.table import series, size_up

DRAW_BOLT = bolt(10)
SHEET = 2.0
NOTES = (phrase("requirement.break_edges"), phrase("requirement.general_tolerances"))


def _draw_ys(drive: Transmission) -> list[float]:
    """Of the two bolts that draw the slide, between the motor's own."""
    holes = drive.motor_holes
    return [
        (holes[0].imag + holes[-1].imag) / 2 + side * round(drive.motor.mounting.holes_along / 5) for side in (-1, 1)
    ]


def _draw_bolt(drive: Transmission) -> Screwed:
    """Long enough to hold the slide when it is nearest to the reducer, or else the longest there is."""
    back, ahead = drive.slot_ends
    needed = DRAW_BOLT.washer + STOP_BAR + 2 + ahead - back + DRAW_BOLT.diameter
    return Screwed(DRAW_BOLT, size_up("bolt_length", min(needed, series("bolt_length")[-1])))


def _slide(drive: Transmission) -> Part:
    """From z = 0 up."""
    (low, high), (back, ahead), width = drive.slide, drive.slot_ends, SLIDE_BOLT.clearance
    feet = Holes.tapped(bolt(drive.motor.mounting.bolt), level(drive.motor_holes, SLIDE), minus(Z), SLIDE)
    draws = Holes.tapped(
        DRAW_BOLT, [(low.real, y, SLIDE / 2) for y in _draw_ys(drive)], X, _draw_bolt(drive).length - STOP_BAR, True
    )
    shift = low.real - round(low.real)  # the slots are at whole millimetres from the slide's edge
    ends = [at + shift + x for at in drive.slide_bolts for x in (back, ahead)]

    def shape() -> cq.Shape:
        slot = upright(stadium(ahead - back + width, width), 0, SLIDE)
        slots = [slot.moved(cq.Location((at.real + (ahead - back) / 2, at.imag, 0), Z, 90)) for at in ends[::2]]
        return block((low.real, low.imag, 0), (high.real, high.imag, SLIDE)).cut(*slots, *feet.tools(), *draws.tools())

    corner, first, points = (low.real, low.imag, SLIDE), ends[0], [*feet.mouths, *level(ends[::2], SLIDE)]
    slot_start, slot_end = level(ends[-2:], SLIDE)
    features: tuple[Feature, ...] = (
        Length(corner, (high.real, low.imag, SLIDE), X, Y, view="plan"),
        Length((high.real, low.imag, 0), (high.real, high.imag, 0), Y, X, view="plan"),
        *from_base("plan", corner, points, X, minus(Y)),
        *from_base("plan", corner, [*points, *draws.mouths], Y, minus(X)),
        Length(slot_start, slot_end, X, Y, "slot", "slots", view="plan", count=4),
        Length(
            (ends[-1].real, first.imag - width / 2, 0),
            (ends[-1].real, first.imag + width / 2, 0),
            Y,
            X,
            "slot",
            "slots",
            view="plan",
            count=4,
        ),
        feet.size("plan"),
        Length((high.real, low.imag, 0), (high.real, low.imag, SLIDE), Z, X, view="main"),
        Length((low.real, low.imag, 0), draws.mouths[0], Z, minus(X), view="main"),
        draws.size("main"),
        Finish("main", Flat((low.real, 0, SLIDE), (high.real, 0, SLIDE), Z), 3.2),
        Finish("main", Flat((low.real, 0, 0), (high.real, 0, 0), minus(Z)), 3.2),
    )
    lines = (
        *feet.conventions(),
        *draws.conventions(),
        *(Axis((at.real, at.imag, 0), (at.real, at.imag, SLIDE), width) for at in ends),
    )
    views = (View("main", X, Z, cut=draws.mouths[0], parent="plan"), View("plan", X, Y, "below"))
    return Part(
        "motor-slide",
        phrase("part.slide"),
        material("steel-3"),
        PAINTED,
        shape,
        Drawing(views, features, lines, NOTES, 12.5, paper="A3", least_scale=0.4),
    )


def _stop_bar(drive: Transmission) -> Part:
    near, far = drive.stop_bolts
    left, right, front, back = near.real - STOP_BAR / 2, near.real + STOP_BAR / 2, near.imag - 16, far.imag + 16
    feet = Holes.clearance(SLIDE_BOLT, level([near, far], SLIDE), minus(Z), SLIDE)
    draws = Holes.clearance(DRAW_BOLT, [(right, y, SLIDE / 2) for y in _draw_ys(drive)], minus(X), STOP_BAR)
    corner = (right, front, 0)
    features = (
        Length(corner, (right, back, 0), Y, minus(Z), view="main"),
        *from_base("main", corner, draws.mouths, Y, minus(Z)),
        Length((right, back, 0), (right, back, SLIDE), Z, Y, view="main"),
        Length(corner, draws.mouths[0], Z, minus(Y), view="main"),
        draws.size("main"),
        *from_base("plan", corner, feet.mouths, Y, X),
        Length((left, back, 0), (right, back, 0), X, Y, view="plan"),
        Length(corner, feet.mouths[0], X, minus(Y), view="plan"),
        feet.size("plan"),
    )
    views = (View("main", Y, Z), View("plan", Y, minus(X), "below"))
    drawing = Drawing(views, features, (*feet.conventions(), *draws.conventions()), NOTES, 12.5, paper="A3")

    def shape() -> cq.Shape:
        return block((left, front, 0), (right, back, SLIDE)).cut(*feet.tools(), *draws.tools())

    return Part("stop-bar", phrase("part.stop_bar"), material("steel-3"), PAINTED, shape, drawing)


def _guard(drive: Transmission) -> Part:
    """A hood with a front plate, open behind and below, standing on a flange of that plate."""
    (low, high), r = drive.guard, drive.guard_radius
    bend, front = round(0.45 * r), low.imag - SHEET
    left, right, top, toe = low.real - SHEET, high.real + SHEET, r + SHEET, low.imag - SHEET - GUARD_FOOT
    holes = Holes.clearance(GUARD_BOLT, level(drive.guard_bolts, SHEET - r), minus(Z), SHEET)

    def hood(grown: float, start: float) -> cq.Shape:
        a, b = low.real - grown, high.real + grown
        corners = [complex(a, -r), complex(b, -r), complex(b, r + grown), complex(a, r + grown)]
        return lengthwise(rounded(corners, [0, 0, bend + grown, bend + grown]), start, high.imag)

    def shape() -> cq.Shape:
        return joined(hood(SHEET, front), block((left, toe, -r), (right, front, SHEET - r))).cut(
            hood(0, low.imag), *holes.tools()
        )

    centre, (first, second) = (high.real - bend, front, r - bend), holes.mouths
    features = (
        Length((left, toe, -r), (right, toe, -r), X, minus(Z), view="main"),
        Length((left, toe, -r), (left + bend, front, top), Z, minus(X), view="main"),
        Radius(
            centre, (centre[0] + 0.6 * (bend + SHEET), front, centre[2] + 0.8 * (bend + SHEET)), view="main", count=2
        ),
        Length((left, toe, -r), first, X, minus(Y), view="plan"),
        Length(first, second, X, minus(Y), view="plan"),
        Length((right, toe, -r), second, Y, X, view="plan"),
        holes.size("plan"),
        Length((0, front, top), (0, high.imag, top), Y, Z, view="section"),
        Length((0, toe, -r), (0, high.imag, -r), Y, minus(Z), view="section"),
        Length((0, toe, -r), (0, toe, SHEET - r), Z, minus(Y), "sheet", view="section", reference=True),
    )
    views = (
        View("main", X, Z),
        View("plan", X, Y, "below"),
        View("section", minus(Y), Z, "right", ((left + right) / 2, 0, 0), parent="main"),
    )
    notes = (phrase("requirement.grind_welds"), phrase("requirement.paint"), phrase("requirement.general_tolerances"))
    drawing = Drawing(
        views, features, tuple(holes.conventions()), notes, None, noted_radii=(bend,), paper="A3", least_scale=0.2
    )
    return Part("belt-guard", phrase("part.guard"), material("steel-3"), GEAR, shape, drawing, enclosure=True)


def belt_side(drive: Transmission, stock: Stock, tapped: tuple[float, float], angle: float) -> Iterator[Placed]:
    """`tapped` are the depths of the frame's holes under the slide and under the guard, and `angle` is that of
    the reducer's input shaft."""
    belts, frame, key = drive.belts, drive.motor.mounting, drive.motor_key
    end, y = drive.reducer.input_end, drive.belt_y
    axis, seat = Spindle(drive.motor_at.real), -frame.height - SLIDE
    assert end.key
    yield Placed(stock(motor_body(drive.motor)), cq.Location((axis.x, y, 0), Z, 180))
    yield Placed(stock(motor_shaft(drive.motor, key)), axis.at(y, -1))
    yield Placed(
        stock(parallel_key(key)), axis.at(y, -1, (frame.shaft / 2 - key.section.shaft_depth, 0, frame.shaft_length / 2))
    )
    yield from stock.screws(
        Screwed.through(bolt(frame.bolt), frame.foot, SLIDE - 1), drive.motor_holes, frame.foot - frame.height
    )
    yield from (Placed(stock(part(drive)), cq.Location((0, 0, seat))) for part in (_slide, _stop_bar))
    yield from stock.screws(
        Screwed.through(SLIDE_BOLT, SLIDE, tapped[0] - 1), [*drive.slide_bolts, *drive.stop_bolts], -frame.height
    )
    for at in _draw_ys(drive):
        yield from stock.screw(
            _draw_bolt(drive), cq.Location((drive.stop_bolts[0].real - STOP_BAR / 2, at, seat + SLIDE / 2), Y, -90)
        )
    yield Placed(
        stock(pulley("driving-pulley", belts, 0, frame.shaft, key.section, frame.shaft_length)), axis.at(y, -1)
    )
    yield Placed(
        stock(pulley("driven-pulley", belts, 1, end.diameter, end.key.section, end.length)), Spindle(0, angle).at(y, -1)
    )
    for offset in belts.groove_centres:
        yield Placed(stock(belt("belt", belts)), axis.at(y - offset, -1))
    yield Placed(stock(_guard(drive)))
    yield from stock.screws(
        Screwed.through(GUARD_BOLT, SHEET, tapped[1] - 1), drive.guard_bolts, SHEET - drive.guard_radius, True
    )
