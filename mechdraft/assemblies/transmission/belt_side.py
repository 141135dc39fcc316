"""The motor on its tensioning slide, the pulleys, the belts and their guard."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.order import Step, press_key, put, screw_in, unit
from mechdraft.assemblies.product import PartStock, Placed, TurningAxis
from mechdraft.assemblies.retainers import bolt_end_plate, screw_in_from_sides
from mechdraft.calc.machines.transmission.units import (
    GUARD_BOLT,
    GUARD_FOOT,
    GUARD_SHEET,
    SLIDE,
    SLIDE_BOLT,
    STOP_BAR,
    Transmission,
)
from mechdraft.drafting.features import Axis, Drawing, Feature, Finish, Flat, Length, Radius, View
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed, parallel_key
from mechdraft.parts.bought.motor import motor_body, motor_shaft
from mechdraft.parts.geometry.holes import from_base, hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block, joined, lengthwise, rounded, stadium, upright
from mechdraft.parts.housings.split import level
from mechdraft.parts.part import GEAR, PAINTED, Part
from mechdraft.parts.shafts.pulleys import belt, pulley
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Z
from mechdraft.shapes.vectors import DOWN, X, Y, Z, minus
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.materials import material
from mechdraft.standards.retainers import HUB_OVERHANG
from mechdraft.standards.table import series, size_up

DRAW_BOLT = bolt(10)
NOTES = (phrase("requirement.break_edges"), phrase("requirement.general_tolerances"))


def _draw_ys(units: Transmission) -> list[float]:
    """Return the Y of the two bolts that draw the slide, between the motor's own."""
    holes = units.motor_holes
    return [
        (holes[0].imag + holes[-1].imag) / 2 + side * round(units.motor.mounting.holes_along / 5) for side in (-1, 1)
    ]


def _draw_places(units: Transmission) -> list[complex]:
    """Return the places of the draw bolts, as y + iz."""
    return [complex(y, SLIDE / 2) for y in _draw_ys(units)]


def _draw_bolt(units: Transmission) -> Screwed:
    """Return a bolt that holds the slide when it is nearest to the reducer, or else the longest there is."""
    back, ahead = units.slot_ends
    needed = DRAW_BOLT.washer + STOP_BAR + 2 + ahead - back + DRAW_BOLT.diameter
    return Screwed(DRAW_BOLT, size_up("bolt_length", min(needed, series("bolt_length")[-1])), adjusts=True)


def _slide(units: Transmission) -> Part:
    """Return the slotted plate that the motor stands on, from z = 0 up."""
    low, high = units.slide_corners
    back, ahead = units.slot_ends
    width = SLIDE_BOLT.clearance
    feet = Holes.tapped(bolt(units.motor.mounting.bolt), ALONG_Z, (SLIDE, 0), units.motor_holes)
    draw_depth = _draw_bolt(units).length - STOP_BAR
    draws = Holes.tapped(DRAW_BOLT, ALONG_X, (low.real, low.real + draw_depth), _draw_places(units), blind=True)
    shift = low.real - round(low.real)  # the slots are at whole millimetres from the slide's edge
    ends = [at + shift + x for at in units.slide_bolts for x in (back, ahead)]
    slot_starts = ends[::2]

    def shape() -> cq.Shape:
        slot = upright(stadium(ahead - back + width, width), 0, SLIDE)
        slots = [slot.moved(cq.Location((at.real + (ahead - back) / 2, at.imag, 0), Z, 90)) for at in slot_starts]
        return block((low.real, low.imag, 0), (high.real, high.imag, SLIDE)).cut(*slots, *hole_tools(feet, draws))

    corner = (low.real, low.imag, SLIDE)
    points = [*feet.mouths, *level(slot_starts, SLIDE)]
    first, *_, last = ends
    slot_start, slot_end = level(ends[-2:], SLIDE)
    features: tuple[Feature, ...] = (
        Length(corner, (high.real, low.imag, SLIDE), X, Y, view="plan"),
        Length((high.real, low.imag, 0), (high.real, high.imag, 0), Y, X, view="plan"),
        *from_base("plan", corner, points, X, minus(Y)),
        *from_base("plan", corner, [*points, *draws.mouths], Y, minus(X)),
        Length(slot_start, slot_end, X, Y, chain="slot", counted="slots", view="plan", count=4),
        Length(
            (last.real, first.imag - width / 2, 0),
            (last.real, first.imag + width / 2, 0),
            Y,
            X,
            chain="slot",
            counted="slots",
            view="plan",
            count=4,
        ),
        hole_size(feet, "plan"),
        Length((high.real, low.imag, 0), (high.real, low.imag, SLIDE), Z, X, view="main"),
        Length((low.real, low.imag, 0), draws.mouths[0], Z, minus(X), view="main"),
        hole_size(draws, "main"),
        Finish("main", Flat((low.real, 0, SLIDE), (high.real, 0, SLIDE), Z), 3.2),
        Finish("main", Flat((low.real, 0, 0), (high.real, 0, 0), minus(Z)), 3.2),
    )
    lines = (
        *hole_lines(feet, draws),
        *(Axis((at.real, at.imag, 0), (at.real, at.imag, SLIDE), width) for at in ends),
    )
    views = (View("main", X, Z, cut=draws.mouths[0], parent="plan"), View("plan", X, Y, "below"))
    return Part(
        "motor-slide",
        phrase("part.slide"),
        material("steel-3"),
        PAINTED,
        shape=shape,
        drawing=Drawing(views, features, conventions=lines, notes=NOTES, roughness=12.5, paper="A3", least_scale=0.4),
    )


def _stop_bar(units: Transmission) -> Part:
    near, far = units.stop_bolts
    left, right = near.real - STOP_BAR / 2, near.real + STOP_BAR / 2
    front, back = near.imag - 16, far.imag + 16
    feet = Holes.clearance(SLIDE_BOLT, ALONG_Z, (SLIDE, 0), [near, far])
    draws = Holes.clearance(DRAW_BOLT, ALONG_X, (right, right - STOP_BAR), _draw_places(units))
    corner = (right, front, 0)
    features = (
        Length(corner, (right, back, 0), Y, minus(Z), view="main"),
        *from_base("main", corner, draws.mouths, Y, minus(Z)),
        Length((right, back, 0), (right, back, SLIDE), Z, Y, view="main"),
        Length(corner, draws.mouths[0], Z, minus(Y), view="main"),
        hole_size(draws, "main"),
        *from_base("plan", corner, feet.mouths, Y, X),
        Length((left, back, 0), (right, back, 0), X, Y, view="plan"),
        Length(corner, feet.mouths[0], X, minus(Y), view="plan"),
        hole_size(feet, "plan"),
    )
    views = (View("main", Y, Z), View("plan", Y, minus(X), "below"))
    drawing = Drawing(
        views,
        features,
        conventions=tuple(hole_lines(feet, draws)),
        notes=NOTES,
        roughness=12.5,
        paper="A3",
    )

    def shape() -> cq.Shape:
        return block((left, front, 0), (right, back, SLIDE)).cut(*hole_tools(feet, draws))

    return Part("stop-bar", phrase("part.stop_bar"), material("steel-3"), PAINTED, shape=shape, drawing=drawing)


def _guard(units: Transmission) -> Part:
    """A hood with a front plate, open behind and below, standing on a flange of that plate."""
    low, high = units.guard_corners
    r = units.guard_radius
    bend = round(0.45 * r)
    left, right = low.real - GUARD_SHEET, high.real + GUARD_SHEET
    top = r + GUARD_SHEET
    front = low.imag - GUARD_SHEET
    toe = front - GUARD_FOOT
    holes = Holes.clearance(GUARD_BOLT, ALONG_Z, (GUARD_SHEET - r, -r), units.guard_bolts)

    def hood(grown: float, start: float) -> cq.Shape:
        a, b = low.real - grown, high.real + grown
        corners = [complex(a, -r), complex(b, -r), complex(b, r + grown), complex(a, r + grown)]
        return lengthwise(rounded(corners, [0, 0, bend + grown, bend + grown]), start, high.imag)

    def shape() -> cq.Shape:
        return joined(hood(GUARD_SHEET, front), block((left, toe, -r), (right, front, GUARD_SHEET - r))).cut(
            hood(0, low.imag), *hole_tools(holes)
        )

    first, second = holes.mouths
    centre_x, centre_z = high.real - bend, r - bend
    on_bend = (centre_x + 0.6 * (bend + GUARD_SHEET), front, centre_z + 0.8 * (bend + GUARD_SHEET))  # 0.6² + 0.8² = 1
    features = (
        Length((left, toe, -r), (right, toe, -r), X, minus(Z), view="main"),
        Length((left, toe, -r), (left + bend, front, top), Z, minus(X), view="main"),
        Radius((centre_x, front, centre_z), on_bend, view="main", count=2),
        Length((left, toe, -r), first, X, minus(Y), view="plan"),
        Length(first, second, X, minus(Y), view="plan"),
        Length((right, toe, -r), second, Y, X, view="plan"),
        hole_size(holes, "plan"),
        Length((0, front, top), (0, high.imag, top), Y, Z, view="section"),
        Length((0, toe, -r), (0, high.imag, -r), Y, minus(Z), view="section"),
        Length((0, toe, -r), (0, toe, GUARD_SHEET - r), Z, minus(Y), "sheet", view="section", reference=True),
    )
    views = (
        View("main", X, Z),
        View("plan", X, Y, "below"),
        View("section", minus(Y), Z, place="right", cut=((left + right) / 2, 0, 0), parent="main"),
    )
    notes = (phrase("requirement.grind_welds"), phrase("requirement.paint"), phrase("requirement.general_tolerances"))
    drawing = Drawing(
        views,
        features,
        conventions=tuple(hole_lines(holes)),
        notes=notes,
        roughness=None,
        noted_radii=(bend,),
        paper="A3",
        least_scale=0.2,
    )
    return Part(
        "belt-guard", phrase("part.guard"), material("steel-3"), GEAR, shape=shape, drawing=drawing, enclosure=True
    )


def _motor(units: Transmission, stock: PartStock) -> Iterator[Step]:
    frame, key, y = units.motor.mounting, units.motor_key, units.belt_y
    axis = TurningAxis(units.motor_at.real)
    yield put(Placed(stock(motor_body(units.motor)), cq.Location((axis.x, y, 0), Z, 180)))
    yield put(Placed(stock(motor_shaft(units.motor, key, tapped=True)), axis.at(y, -1)), hold="supplied")
    floor = frame.shaft / 2 - key.section.shaft_depth
    yield press_key(Placed(stock(parallel_key(key)), axis.at(y, -1, (floor, 0, frame.shaft_length / 2))))


def _motor_on_slide(units: Transmission, stock: PartStock, thread: float) -> Iterator[Step]:
    frame = units.motor.mounting
    seat = -frame.height - SLIDE
    slide, stop_bar = (Placed(stock(part(units)), cq.Location((0, 0, seat))) for part in (_slide, _stop_bar))
    yield put(slide, DOWN, hold="clamp")
    yield put(stop_bar, DOWN)
    clamping = Screwed.through(SLIDE_BOLT, SLIDE, thread - 1)
    yield screw_in(stock.screws(clamping, [*units.slide_bolts, *units.stop_bolts], -frame.height))
    back = units.stop_bolts[0].real - STOP_BAR / 2
    places = [cq.Location((back, y, seat + SLIDE / 2), Y, -90) for y in _draw_ys(units)]
    yield screw_in(item for place in places for item in stock.screw(_draw_bolt(units), place))
    yield put(unit(*_motor(units, stock)), DOWN)
    feet = Screwed.through(units.motor_bolt, frame.foot, SLIDE - 1)
    bolts = stock.screws(feet, units.motor_holes, frame.foot - frame.height)
    overhang = (frame.diameter - frame.holes_across) / 2 + feet.size.across_flats
    yield from screw_in_from_sides(bolts, units.motor_at.real, feet, overhang)


def _pulleys(units: Transmission, stock: PartStock, angle: float) -> Iterator[Step]:
    """Each hub is clamped against its shaft's shoulder by an end plate."""
    frame, end, y = units.motor.mounting, units.reducer.input_end, units.belt_y
    assert end.key
    seats = (
        ("driving-pulley", TurningAxis(units.motor_at.real), frame.shaft, frame.shaft_length, units.motor_key),
        ("driven-pulley", TurningAxis(0, angle), end.diameter, end.length, end.key),
    )
    for index, (id, axis, bore, length, key) in enumerate(seats):
        hub = length + HUB_OVERHANG
        part = pulley(id, units.belts, index=index, bore=bore, key=key.section, hub_length=hub)
        yield put(Placed(stock(part), axis.at(y, -1)), Y)
        yield from bolt_end_plate(bore, axis, y - hub, -1, stock)


def belt_side(
    units: Transmission, stock: PartStock, angle: float, *, slide_thread: float, guard_thread: float
) -> Iterator[Step]:
    """Yield the steps for the motor on its slide, the pulleys, the belts and their guard.

    `slide_thread` and `guard_thread` are the depths of the frame's holes, and `angle` is that of the reducer's input
    shaft.
    """
    yield from _motor_on_slide(units, stock, slide_thread)
    yield from _pulleys(units, stock, angle)
    one_belt, axis = stock(belt("belt", units.belts)), TurningAxis(units.motor_at.real)
    belts = (Placed(one_belt, axis.at(units.belt_y - offset, -1)) for offset in sorted(units.belts.groove_centres))
    yield put(belts, Y, hold="sprung")
    yield put(Placed(stock(_guard(units))), DOWN)
    screwed = Screwed.through(GUARD_BOLT, GUARD_SHEET, guard_thread - 1)
    yield screw_in(stock.screws(screwed, units.guard_bolts, GUARD_SHEET - units.guard_radius, enclosure=True))
