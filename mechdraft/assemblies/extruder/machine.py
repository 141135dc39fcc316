"""The whole extruder drive on its frame, and what its sheets show."""

from mechdraft.assemblies.elements.frame import anchored
from mechdraft.assemblies.extruder.barrel_parts import hopper_top
from mechdraft.assemblies.extruder.head import SPINDLE_TURN, press_head
from mechdraft.assemblies.extruder.prop import stand_prop
from mechdraft.assemblies.order import put, screw_in
from mechdraft.assemblies.product import Assembly, PartStock, Product
from mechdraft.assemblies.transmission.placing import (
    retainer_views,
    transmission,
    transmission_symbols,
    with_keys_in_split,
)
from mechdraft.calc.machines.extruder.sizing import ExtruderSizes
from mechdraft.drafting.diagrams.drive import kinematic_diagram
from mechdraft.drafting.diagrams.symbols import AugerSymbol, Scheme
from mechdraft.drafting.features import Drawing, Length, View
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.shapes.vectors import DOWN, X, Y, Z, minus

CUT_OUT = 1.15
"""The pressure that stops the motor, over the working one. The joints stay shut up to 1.3 times that one."""


def model(sizes: ExtruderSizes) -> Product:
    """Return the press head on its prop and the transmission, bolted to their frame."""
    head, foot, stock = sizes.head, sizes.head.foot, PartStock()
    *_, head_seat, _guard_seat, prop_seat = sizes.frame.seats
    screwed = Screwed.through(foot.bolt, foot.thickness, head_seat.tapped - 1)
    order = (
        *anchored(sizes.frame, stock),
        *stand_prop(head.prop, sum(prop_seat.holes) / len(prop_seat.holes), stock, prop_seat.tapped),
        put(press_head(head, sizes.head_at, stock), DOWN),
        screw_in(stock.screws(screwed, head_seat.holes, foot.thickness - foot.height), phrase("requirement.set_prop")),
        *transmission(
            sizes.transmission, stock, sizes.frame.tapped, with_keys_in_split(sizes.transmission, SPINDLE_TURN)
        ),
    )
    assembly = Assembly.in_order("assembly", phrase("kind.extruder-drive"), order, _drawing(sizes))
    return Product(assembly, assembly, _diagram(sizes), ("screw", "frame"))


def _drawing(sizes: ExtruderSizes) -> Drawing:
    units, head, frame, design = sizes.transmission, sizes.head, sizes.frame, sizes.design
    low, high = frame.extents
    first, *_, last = frame.anchors
    x, floor = sizes.head_at.real, frame.floor
    barrel = sizes.head_at.imag + head.unit.barrel_start
    tip = barrel + head.barrel.length + head.barrel.die_head_length
    features = (
        Length((x, low.imag, floor), (x, tip, 0), Y, minus(Z), view="main", reference=True),
        Length((x, high.imag, floor), (x, tip, 0), Z, Y, view="main", reference=True),
        Length(
            (x, low.imag, floor),
            (x, barrel + head.barrel.feed_middle, hopper_top(head.barrel)),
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
        *retainer_views(units, Y, minus(X)),
    )
    data = (
        phrase("data.throughput", throughput=design.throughput, pressure=design.pressure),
        phrase("data.screw", d=head.screw.diameter, n=round(units.output_speed.value, 1)),
        phrase("data.motor", power=units.motor.power, n=units.motor.speed),
        phrase("data.ratio", u=round(units.motor.speed / units.output_speed.value, 2)),
    )
    notes = (
        phrase("requirement.tap_coupling"),
        phrase("requirement.align_coupling"),
        phrase("requirement.tap_motor"),
        phrase("requirement.set_prop"),
        phrase("requirement.screw_rotation"),
        phrase("requirement.hopper_grid"),
        phrase("requirement.pressure_switch", pressure=round(CUT_OUT * design.pressure, 1)),
        phrase("requirement.tension_belts", tension=round(units.belts.tension.value)),
    )
    return Drawing(views, features, notes=notes, data=data, paper="A1", least_scale=0.1)


def _diagram(sizes: ExtruderSizes) -> Scheme:
    drive, screw = sizes.drive, sizes.head.screw
    start = sizes.head_at.imag + sizes.head.unit.screw_start + screw.land_length
    auger = AugerSymbol(start, screw.diameter, screw.pitch, screw.turns, phrase("scheme.screw", d=screw.diameter))
    return kinematic_diagram(drive, transmission_symbols(sizes.transmission, drive) | {len(drive.shafts) - 1: [auger]})
