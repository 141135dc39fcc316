"""The whole extruder drive on its frame, and what its sheets show."""

from mechdraft.assemblies.elements.frame import placed_anchors
from mechdraft.assemblies.extruder.head import press_head
from mechdraft.assemblies.extruder.head_parts import die_head_length, feed_neck, foot_thickness, hopper_height
from mechdraft.assemblies.order import members
from mechdraft.assemblies.product import Assembly, PartStock, Placed, Product
from mechdraft.assemblies.transmission.placing import transmission, transmission_symbols
from mechdraft.calc.machines.extruder.sizing import ExtruderSizes
from mechdraft.drafting.diagrams.drive import kinematic_diagram
from mechdraft.drafting.diagrams.symbols import AugerSymbol, Scheme
from mechdraft.drafting.features import Drawing, Length, View
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.frames.frame import frame_part
from mechdraft.shapes.vectors import X, Y, Z, minus


def model(sizes: ExtruderSizes) -> Product:
    """Return the transmission and the press head, bolted to their frame."""
    head, stock = sizes.head, PartStock()
    *_, head_seat = sizes.frame.seats
    screwed = Screwed.through(head.foot_bolt, foot_thickness(head), head_seat.tapped - 1)
    children: list[Placed | Assembly] = [
        Placed(stock(frame_part(sizes.frame))),
        *members(transmission(sizes.transmission, stock, sizes.frame.tapped)),
        press_head(head, sizes.head_at, stock),
        *stock.screws(screwed, head_seat.holes, foot_thickness(head) - head.height),
        *placed_anchors(sizes.frame),
    ]
    assembly = Assembly("assembly", phrase("kind.extruder-drive"), children, _drawing(sizes))
    return Product(assembly, assembly, _diagram(sizes), ("screw", "frame"))


def _drawing(sizes: ExtruderSizes) -> Drawing:
    units, head, frame, design = sizes.transmission, sizes.head, sizes.frame, sizes.design
    low, high = frame.extents
    first, *_, last = frame.anchors
    x, floor = sizes.head_at.real, frame.floor
    neck = feed_neck(head)
    barrel = sizes.head_at.imag + head.barrel_start
    tip = barrel + head.barrel_length + die_head_length(head)
    features = (
        Length((x, low.imag, floor), (x, tip, 0), Y, minus(Z), view="main", reference=True),
        Length((x, high.imag, floor), (x, tip, 0), Z, Y, view="main", reference=True),
        Length(
            (x, low.imag, floor),
            (x, barrel + neck.middle, neck.seat_floor + hopper_height(head)),
            Z,
            minus(Y),
            view="main",
            reference=True,
        ),
        Length((low.real, low.imag, floor), (high.real, low.imag, floor), X, minus(Y), view="plan", reference=True),
        Length(
            (first.real, first.imag, floor), (last.real, last.imag, floor), X, minus(Y), view="plan", reference=True
        ),
        Length((first.real, first.imag, floor), (last.real, last.imag, floor), Y, X, view="plan", reference=True),
        Length((units.motor_at.real, 0, 0), (0, 0, 0), X, Z, view="rear", reference=True),
        Length((0, 0, 0), (x, 0, 0), X, Z, view="rear", reference=True),
    )
    views = (
        View("main", Y, Z),
        View("plan", Y, minus(X), "below"),
        View("rear", X, Z, "right", without=("belt-guard",), caption=phrase("sheet.without_guard")),
    )
    data = (
        phrase("data.throughput", throughput=design.throughput, pressure=design.pressure),
        phrase("data.screw", d=head.screw.diameter, n=round(units.output_speed.value, 1)),
        phrase("data.motor", power=units.motor.power, n=units.motor.speed),
        phrase("data.ratio", u=round(units.motor.speed / units.output_speed.value, 2)),
    )
    notes = (
        phrase("requirement.align_coupling"),
        phrase("requirement.tension_belts", tension=round(units.belts.tension.value)),
    )
    return Drawing(views, features, notes=notes, data=data, paper="A1", least_scale=0.1)


def _diagram(sizes: ExtruderSizes) -> Scheme:
    drive, screw = sizes.drive, sizes.head.screw
    start = sizes.head_at.imag + sizes.head.barrel_start + screw.land_length
    auger = AugerSymbol(start, screw.diameter, screw.pitch, screw.turns, phrase("scheme.screw", d=screw.diameter))
    return kinematic_diagram(drive, transmission_symbols(sizes.transmission, drive) | {len(drive.shafts) - 1: [auger]})
