"""The motor with its pulley and the belts, on a plate that four screwed posts raise to tension them."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.fittings import (
    nuts,
)
from mechdraft.assemblies.press.construction.names import (
    MOTOR_UNIT,
)
from mechdraft.calc.elements.key import Key
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.calc.stages.belt.rating import hub_diameter
from mechdraft.record.formula import lift, round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import (
    STEEL_DENSITY,
    Item,
    Piece,
    Place,
    StockItem,
    bolts,
    from_beside,
    in_unit,
    on_bench,
    places,
)
from mechdraft.shapes.prisms import (
    ALONG_Y,
    ALONG_Z,
    Prismatic,
    both,
    brick,
    corners_of,
)
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.turned.pulley import pulley_form
from mechdraft.shapes.vectors import DOWN, X, minus
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.materials import material
from mechdraft.standards.retainers import HUB_OVERHANG, end_plate
from mechdraft.standards.shaft_details import key_section
from mechdraft.standards.table import size_down


def motor_posts(sizes: PressSizes) -> tuple[complex, ...]:
    """Return the four posts' places in plan."""
    near, far = sizes.motor_seat.post_rows
    return corners_of(
        sizes.motor_seat.post_spread, (far - near) / 2, about=complex(sizes.motor_axis.real, (near + far) / 2)
    )


def motor_items(sizes: PressSizes) -> list[Item]:
    """Return the posts, and the motor on its plate that is let down on them."""
    level = sizes.motor_axis.imag - sizes.motor_seat.motor.mounting.height - sizes.motor_seat.plate_thickness
    posts, *lower_nuts, upper_nuts = _posts(sizes, level)
    plate, *fixing = _plate(sizes, level)
    unit = on_bench([plate, *_motor(sizes), *fixing], DOWN)
    return in_unit(MOTOR_UNIT, [posts, *lower_nuts, unit, upper_nuts])


def belt_items(sizes: PressSizes) -> list[Item]:
    """Return the motor's pulley with the plate that holds it on, and the belts."""
    frame, belts = sizes.motor_seat.motor.mounting, sizes.flywheel.belts
    seat = _on_shaft(sizes)
    section, length = key_section(frame.shaft), frame.shaft_length + HUB_OVERHANG
    hub = round_up(hub_diameter(lift(frame.shaft)).value)
    volume = pulley_form(belts, 0, section, bore=frame.shaft, hub=hub, hub_length=length).volume
    mass = volume * material("cast-iron").density * 1e-9
    pulley = Piece("driving-pulley", StockItem("pulley", (belts, frame.shaft, section, length), mass=mass), (seat,))
    stop = end_plate(frame.shaft)
    disc = Turned((Land(stop.diameter, stop.thickness, chamfer=0.5),), (Land(stop.bolt.clearance, stop.thickness),))
    plate = Piece("pulley-plate", disc, places=(seat.moved(length),), name="end_plate")
    head = (seat.moved(length + stop.thickness),)
    fixing = bolts(stop.bolt, grip=stop.thickness + HUB_OVERHANG, at=head, depth=stop.depth - 2)
    return in_unit(MOTOR_UNIT, [pulley, plate, fixing, _belts(sizes)])


def _on_shaft(sizes: PressSizes) -> Place:
    """Return the place at the shoulder of the motor's shaft, with the key on top."""
    return Place((sizes.motor_axis.real, sizes.motor_seat.shoulder, sizes.motor_axis.imag), ALONG_Y, spin=-90)


def _motor(sizes: PressSizes) -> Iterator[Piece]:
    """Yield the motor, its shaft and its key."""
    motor = sizes.motor_seat.motor
    frame = motor.mounting
    axis = sizes.motor_axis
    y = sizes.motor_seat.shoulder
    section = key_section(frame.shaft)
    key = Key(section, size_down("key_length", frame.shaft_length - 8))
    bounds = (
        both(frame.diameter / 2),
        (frame.shaft_length - frame.overall_length, 0),
        (-frame.height, frame.overall_height - frame.height),
    )
    yield Piece(
        "motor", StockItem("motor", motor, mass=frame.mass, bounds=bounds), places=(Place((axis.real, y, axis.imag)),)
    )
    yield Piece(
        "motor-shaft", StockItem("motor-shaft", (motor, key), mass=0), places=(_on_shaft(sizes),), hold="supplied"
    )
    seat = _on_shaft(sizes)
    keyway = replace(seat, at=seat.carry((frame.shaft / 2 - section.shaft_depth, 0, frame.shaft_length / 2)))
    volume = section.height * section.width * (key.length - (1 - math.pi / 4) * section.width)
    stock = StockItem("key", key, mass=STEEL_DENSITY * volume)
    yield Piece("key", stock, places=(keyway,), way=(minus(X),), hold="press")


def _belts(sizes: PressSizes) -> Piece:
    belts = sizes.flywheel.belts
    axis = sizes.motor_axis
    y = sizes.motor_seat.shoulder
    spin = -math.degrees(cmath.phase(sizes.head.flywheel_centre - axis))
    loops = tuple(Place((axis.real, y + offset, axis.imag), ALONG_Y, spin=spin) for offset in belts.groove_centres)
    return Piece(
        "belt", StockItem("belt", belts, mass=belts.section.mass * belts.length / 1000), places=loops, hold="sprung"
    )


def _plate(sizes: PressSizes, level: float) -> Iterator[Piece]:
    """Yield the plate, whose underside is at this level, and the bolts of the motor's feet."""
    seat = sizes.motor_seat
    frame = seat.motor.mounting
    x = sizes.motor_axis.real
    size = bolt(frame.bolt)
    post = seat.post
    feet = [at + seat.shoulder * 1j for at in frame.holes]
    near_row, far_row = seat.post_rows
    near = math.floor(min(feet[-1].imag - 2 * size.diameter, near_row - 1.5 * post.diameter))
    far = max(feet[0].imag + frame.foot_margin, far_row + post.diameter)
    threads = Holes.tapped(size, ALONG_Z, (seat.plate_thickness, 0), feet)
    holes = Holes.clearance(post, ALONG_Z, (seat.plate_thickness, 0), [at - x for at in motor_posts(sizes)])
    body = Prismatic(
        adds=(brick(both(seat.half_width), (near, far), (0, seat.plate_thickness)),),
        cuts=(threads, holes),
        views=((ALONG_Y, feet[0].imag), (ALONG_Z, None)),
    )
    yield Piece("motor-plate", body, places=(Place((x, 0, level)),), material="steel-3", paint="painted")
    for side in (-1, 1):
        heads = places(
            ALONG_Z, level + seat.plate_thickness + frame.foot, (at + x for at in feet if at.real * side > 0)
        )
        depth = min(seat.plate_thickness, 1.3 * size.diameter)
        yield from_beside(bolts(size, grip=frame.foot, at=heads, depth=depth), (-side, 0, 0))


def _posts(sizes: PressSizes, plate_level: float) -> Iterator[Piece]:
    """Yield the posts, each with a lock nut on the stand and a nut on either side of the plate."""
    seat = sizes.motor_seat
    post = seat.post
    centres = motor_posts(sizes)
    start = sizes.motor_stand - sizes.head.top_plate
    length = round_up(
        plate_level + seat.plate_thickness + seat.nut_height + 10 + sizes.flywheel.belts.take_up - start, 10
    )
    stud = Turned((Land(post.diameter, length, chamfer=round(0.6 * post.pitch), pitch=post.pitch),))
    yield Piece("motor-post", stud, places=places(ALONG_Z, start, centres), paint="steel", hold="thread")
    levels = sizes.motor_stand, plate_level - seat.nut_height, plate_level + seat.plate_thickness
    yield from (nuts(post, places(ALONG_Z, z, centres)) for z in levels)
