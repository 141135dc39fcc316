"""The whole rack pusher at any point of its stroke, and what its sheets show."""

import math
from collections.abc import Iterator
from functools import partial

import cadquery as cq

from mechdraft.assemblies.elements.frame import anchored
from mechdraft.assemblies.order import Step, put, screw_in, unit
from mechdraft.assemblies.product import Assembly, PartStock, Placed, Product, TurningAxis
from mechdraft.assemblies.rack_pusher.bar import bar_with_rack
from mechdraft.assemblies.rack_pusher.housing import LID
from mechdraft.assemblies.rack_pusher.stand import stand_assembly
from mechdraft.assemblies.transmission.placing import retainer_views, transmission, transmission_symbols
from mechdraft.calc.machines.rack_pusher.duty import APPROACH
from mechdraft.calc.machines.rack_pusher.sizing import SPACER, PusherSizes
from mechdraft.calc.machines.transmission.units import Transmission
from mechdraft.drafting.diagrams.drive import kinematic_diagram
from mechdraft.drafting.diagrams.stages import Slideway
from mechdraft.drafting.diagrams.symbols import MotorSymbol, Scheme
from mechdraft.drafting.features import Drawing, Guide, Length, View
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.bought.gearmotor import gearmotor_body, hollow_shaft
from mechdraft.parts.housings.rings import spacer
from mechdraft.shapes.vectors import DOWN, Vec, X, Y, Z, minus, turn
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.gearmotors import Gearmotor

TABLE_ROLLER = 160.0
"""The diameter with which the roller table is outlined."""


def model(sizes: PusherSizes) -> Product:
    """Return the pusher. Its sheets show the bar at home, wherever the user poses it."""
    at = partial(at_position, sizes, stock=PartStock())
    drawn, leading = at(0), ("drive-shaft", "pinion", "rack", "bar")
    posed = at(sizes.design.position) if sizes.design.position else drawn
    return Product(drawn, posed, _diagram(sizes), leading, at=at)


def at_position(sizes: PusherSizes, position: float, stock: PartStock) -> Assembly:
    """Return the assembly with the bar at `position`, from 0 at home to 1 at full reach."""
    stand, source = sizes.stand, sizes.pinion_drive
    stand_seat = sizes.stand_seat
    travel = position * sizes.design.stroke
    turned = math.degrees(travel / stand.bar.rack.rolling_level)
    feet = Screwed.through(stand.bolt, stand.flange, stand_seat.tapped - 1)
    # The rack turns the pinion as it goes in, so the drive, which may lock, is coupled afterwards.
    bar = put(unit(*bar_with_rack(stand.bar, sizes.at, travel, stock)), minus(X), hold="mesh")
    order = (
        *anchored(sizes.frame, stock),
        put(stand_assembly(stand, sizes.at, turned, stock), DOWN),
        *stock.bolt_feet(feet, stand_seat.holes, stand.sole + stand.flange),
        *(
            transmission(source, stock, sizes.frame.tapped, turned, while_free=[bar])
            if isinstance(source, Transmission)
            else (bar, *_geared(sizes, source.gearmotor, turned, stock))
        ),
    )
    return Assembly.in_order("assembly", phrase("kind.rack-pusher"), order, _drawing(sizes))


def _geared(sizes: PusherSizes, gearmotor: Gearmotor, turned: float, stock: PartStock) -> Iterator[Step]:
    """The gearmotor is slid onto the shaft, and its spacers are then slipped under its foot."""
    box, y = gearmotor.box, sizes.gearmotor_at.imag
    seat, _stand_seat = sizes.frame.seats
    size = bolt(box.bolt)
    body = Placed(stock(gearmotor_body(gearmotor)), cq.Location((0, y, 0)))
    sleeve = Placed(stock(hollow_shaft(gearmotor)), TurningAxis(0, turned - 90).at(y - box.hub / 2))
    yield put(unit(put(body), put(sleeve, hold="supplied")), Y)
    ring = stock(spacer("gearmotor-spacer", size.diameter + 1, 2.5 * size.diameter, SPACER))
    far_first = sorted(seat.holes, key=lambda at: -at.imag)
    yield put((Placed(ring, cq.Location((at.real, at.imag, seat.height))) for at in far_first), Y)
    screwed = Screwed.through(size, box.foot + SPACER, seat.tapped - 1)
    yield screw_in(stock.screws(screwed, seat.holes, box.foot - box.height))


def _surroundings(sizes: PusherSizes) -> Iterator[Guide]:
    """The bar at the end of its stroke, a roller of the table, and a billet on it."""
    bar, design, x, y = sizes.stand.bar, sizes.design, sizes.at.real, sizes.at.imag
    face, a = x + bar.face, design.billet_section
    thickness, width, top = bar.plate.thickness, bar.plate.width, bar.plate.top
    near, far = face + APPROACH, face + design.stroke
    side = bar.rack.width / 2
    middle = complex(max(near + a / 2, (near + far) / 2), bar.table_level + a / 2)
    low = bar.table_level - TABLE_ROLLER

    def upright(*points: complex) -> tuple[Vec, ...]:
        return tuple((point.real, y, point.imag) for point in points)

    def level(*points: complex) -> tuple[Vec, ...]:
        return tuple((point.real, y + point.imag, 0) for point in points)

    def box(left: float, bottom: float, right: float, upper: float) -> list[complex]:
        corners = [complex(left, bottom), complex(right, bottom), complex(right, upper), complex(left, upper)]
        return [*corners, corners[0]]

    yield Guide("main", upright(*box(far - thickness, bar.table_level + 10, far, top)), "phantom")
    yield Guide("plan", level(*box(far - thickness, -width / 2, far, width / 2)), "phantom")
    for z, across in ((bar.rack.back_level, -side), (bar.top, side)):
        yield Guide("main", upright(complex(face, z), complex(far - thickness, z)), "phantom")
        yield Guide("plan", level(complex(face, across), complex(far - thickness, across)), "phantom")
    yield Guide("main", upright(*box(near, low, far, bar.table_level)), "thin")
    yield Guide("main", upright(*(complex(at, (low + bar.table_level) / 2) for at in (near - 20, far + 20))), "centre")
    circle = [middle + turn(angle) * a / 2 for angle in range(0, 361, 10)]
    square = box(middle.real - a / 2, bar.table_level, middle.real + a / 2, bar.table_level + a)
    yield Guide("main", upright(*(circle if design.billet_shape == "round" else square)), "thin")
    reach = min(design.billet_length / 2, width / 2 + 260)
    for way in (-1, 1):
        front, back = sorted((way * (width / 2 + 40), way * (width / 2 + 40 + TABLE_ROLLER)))
        yield Guide("plan", level(*box(near, front, far, back)), "thin")
    yield Guide("plan", level(*box(middle.real - a / 2, -reach, middle.real + a / 2, reach)), "thin")


def _drawing(sizes: PusherSizes) -> Drawing:
    stand, bar, frame, design = sizes.stand, sizes.stand.bar, sizes.frame, sizes.design
    x, y, floor = sizes.at.real, sizes.at.imag, frame.floor
    low, high = frame.extents
    first, *_, last = frame.anchors
    anchors = (first.real, first.imag, floor), (last.real, last.imag, floor)
    face, top = x + bar.face, bar.plate.top
    far = face + design.stroke
    features = (
        Length((face, y, top), (far, y, top), X, Z, view="main", reference=True, suffix=phrase("size.stroke")),
        Length((x + bar.rear, y, bar.top), (face, y, top), X, Z, view="main", reference=True),
        Length((high.real, y, floor), (far, y, bar.table_level), Z, X, view="main", reference=True),
        Length((low.real, y, floor), (x - stand.beyond, y, stand.top + LID), Z, minus(X), view="main", reference=True),
        Length(*anchors, X, minus(Y), view="plan", reference=True),
        Length(*anchors, Y, minus(X), view="plan", reference=True),
        Length((high.real, low.imag, floor), (high.real, high.imag, floor), Y, minus(Z), view="end", reference=True),
        Length((x, low.imag, floor), (x, y, 0), Z, minus(Y), view="end", reference=True),
    )
    views = [
        View("main", X, Z, cut=(x, y, 0), parent="plan"),
        View("plan", X, Y, "below"),
        View("end", Y, Z, "free", parent="plan"),
    ]
    notes = [phrase("requirement.limit_switches")]
    if frame.cast_in:
        notes.append(phrase("requirement.foundation_stop", force=math.ceil(round(sizes.peak_force) / 1000)))
    if isinstance(sizes.pinion_drive, Transmission):
        views.append(
            View(
                "belts",
                X,
                Z,
                "free",
                parent="plan",
                without=("belt-guard",),
                caption=phrase("sheet.without_guard"),
            )
        )
        views += retainer_views(sizes.pinion_drive, X, Y)
        notes.append(phrase("requirement.tap_coupling"))
        notes += [phrase(f"requirement.{note}") for note in ("align_coupling", "tap_motor")]
        notes.append(phrase("requirement.tension_belts", tension=round(sizes.pinion_drive.belts.tension.value)))
    cycle_time = design.stroke / 500 / sizes.speed  # out and back, with the stroke in mm and the speed in m/s
    data = (
        phrase("data.pushing_force", force=round(sizes.force / 1000, 1)),
        phrase("data.stroke", stroke=design.stroke),
        phrase("data.bar_speed", speed=round(sizes.speed, 3), time=round(cycle_time, 1)),
        phrase("data.billet", count=design.billets, a=design.billet_section, l=design.billet_length),
    )
    return Drawing(
        tuple(views), features, tuple(_surroundings(sizes)), tuple(notes), data=data, paper="A1", least_scale=0.05
    )


def _diagram(sizes: PusherSizes) -> Scheme:
    drive, source = sizes.drive, sizes.pinion_drive
    if isinstance(source, Transmission):
        extras = transmission_symbols(source, drive)
    else:
        gearmotor = source.gearmotor
        [(shoulder, _)] = drive.shafts[0].spans
        text = phrase("scheme.gearmotor", u=gearmotor.rating.ratio, power=gearmotor.power, n=gearmotor.speed)
        extras = {0: [MotorSymbol(shoulder, -1, gearmotor.box.size, text)]}
    bar = Slideway(phrase("scheme.bar", stroke=sizes.design.stroke), sizes.stand.bar.span)
    return kinematic_diagram(drive, extras, slideway=bar)
