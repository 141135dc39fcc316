"""The motor with its pulley and the belts, on a plate that four screwed posts raise to tension them."""

import cmath
import math
from collections.abc import Iterator

from mechdraft.assemblies.press.construction.names import MOTOR_UNIT
from mechdraft.calc.elements.key import Key
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece, Place, StockItem, bolts, in_unit, places
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z, Prismatic, both, brick, corners_of
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.shaft_details import key_section
from mechdraft.standards.table import size_down

PULLEY_DENSITY = 3.2e-6
"""A pulley's mass in kg, over its width times its diameter squared."""
NUT_DENSITY = 6e-6
"""A nut's mass in kg, over its thread's diameter cubed."""


def motor_posts(sizes: PressSizes) -> tuple[complex, ...]:
    """Return the four posts' places in plan."""
    near, far = sizes.motor_seat.post_rows
    return corners_of(
        sizes.motor_seat.post_spread, (far - near) / 2, about=complex(sizes.motor_axis.real, (near + far) / 2)
    )


def motor_pieces(sizes: PressSizes) -> list[Piece]:
    """Return the pieces of the motor's sub-assembly."""
    plate_level = sizes.motor_axis.imag - sizes.motor_seat.motor.mounting.height - sizes.motor_seat.plate_thickness
    return in_unit(
        MOTOR_UNIT, [*_motor(sizes), _belts(sizes), *_plate(sizes, plate_level), *_posts(sizes, plate_level)]
    )


def _motor(sizes: PressSizes) -> Iterator[Piece]:
    """Yield the motor, its shaft and key, and the pulley."""
    motor = sizes.motor_seat.motor
    frame = motor.mounting
    belts = sizes.flywheel.belts
    axis = sizes.motor_axis
    y = sizes.motor_seat.shoulder
    section = key_section(frame.shaft)
    key = Key(section, size_down("key_length", frame.shaft_length - 8))
    on_shaft = places(ALONG_Y, y, [axis])
    bounds = (
        both(frame.diameter / 2),
        (frame.shaft_length - frame.overall_length, 0),
        (-frame.height, frame.overall_height - frame.height),
    )
    yield Piece(
        "motor", StockItem("motor", motor, mass=frame.mass, bounds=bounds), places=(Place((axis.real, y, axis.imag)),)
    )
    yield Piece("motor-shaft", StockItem("motor-shaft", (motor, key), mass=0), places=on_shaft)
    keyway = Place((axis.real + frame.shaft / 2 - section.shaft_depth, y + frame.shaft_length / 2, axis.imag), ALONG_Y)
    yield Piece("key", StockItem("key", key, mass=0), places=(keyway,))
    diameter, _ = belts.diameters
    mass = PULLEY_DENSITY * diameter**2 * belts.rim_width
    yield Piece(
        "driving-pulley",
        StockItem("pulley", (belts, frame.shaft, section, frame.shaft_length), mass=mass),
        places=on_shaft,
    )


def _belts(sizes: PressSizes) -> Piece:
    belts = sizes.flywheel.belts
    axis = sizes.motor_axis
    y = sizes.motor_seat.shoulder
    spin = -math.degrees(cmath.phase(sizes.head.flywheel_centre - axis))
    loops = tuple(Place((axis.real, y + offset, axis.imag), ALONG_Y, spin=spin) for offset in belts.groove_centres)
    return Piece("belt", StockItem("belt", belts, mass=belts.section.mass * belts.length / 1000), places=loops)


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
    heads = places(ALONG_Z, level + seat.plate_thickness + frame.foot, (at + x for at in feet))
    yield bolts(size, grip=frame.foot, at=heads, depth=seat.plate_thickness)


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
    yield Piece("motor-post", stud, places=places(ALONG_Z, start, centres), paint="steel")
    levels = sizes.motor_stand, plate_level - seat.nut_height, plate_level + seat.plate_thickness
    nuts = tuple(place for z in levels for place in places(ALONG_Z, z, centres))
    yield Piece("nut", StockItem("nut", (post, seat.nut_height), mass=NUT_DENSITY * post.diameter**3), places=nuts)
