"""The adjusting screw, about its ball's centre; and the slide with the ball's seat, from the slide's face."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from mechdraft.assemblies.press.construction.fittings import spanner_holes
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.names import SLIDE_LINK, SLIDE_UNIT
from mechdraft.assemblies.press.construction.notes import HARDENED
from mechdraft.assemblies.press.construction.slide import ribbed_boss, slide_piece
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.mechanisms.crank.ball_joint import BallJoint, OilCushion, ShearPlate
from mechdraft.calc.machines.press.mechanisms.crank.base import BallJointLinks
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, in_unit, places
from mechdraft.shapes.prisms import ALONG_Z, Prism, Round
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.cuts import Ball, CrossHole
from mechdraft.shapes.turned.lands import Land

ROD_LINK = "rod"
"""The link that carries the screw."""
RING_BOLTS = 6


def construct_with_ball_joint(
    slide: Slide, links: BallJointLinks, link_pieces: Iterable[Piece], poses: Callable[[float], Poses]
) -> MechanismConstruction:
    """Complete a mechanism's own `link_pieces` with the slide, the overload device and the adjusting screw."""
    joint = links.joint
    pieces = [
        _slide(joint, slide),
        *_retaining_ring(joint, slide, links.steepest_sine),
        *_overload_device(joint, slide.base),
        *link_pieces,
        *_screw_pieces(joint),
    ]
    device = "shear_trip" if isinstance(joint.device, ShearPlate) else "oil_trip"
    notes = (
        phrase("requirement.adjust_height", travel=joint.adjustment),
        phrase(f"requirement.{device}", force=round(joint.trip_force / 1000)),
    )
    return MechanismConstruction(pieces=tuple(in_unit(SLIDE_UNIT, pieces)), poses=poses, notes=notes)


def screwed_body(
    joint: BallJoint, top: float, adds: Sequence[Prism], cuts: Sequence[Prism]
) -> tuple[tuple[Prism, ...], tuple[Prism, ...]]:
    """Return what to add and cut for a link, with the shank that takes the screw and rises to `top`."""
    start = joint.rod_start
    screw = joint.screw_diameter
    thread = Holes.fine_tapped(screw, ALONG_Z, (start, joint.screw_top + 5), [0j], pitch=fine_pitch(screw), blind=True)
    return (*adds, Round(ALONG_Z, (start, top), joint.shank_diameter)), (*cuts, thread)


def _screw_pieces(joint: BallJoint) -> Iterator[Piece]:
    screw = joint.screw_diameter
    pitch = fine_pitch(joint.screw_diameter)
    neck = Land(joint.neck_diameter, joint.thread_start)
    thread = Land(screw, joint.screw_top - joint.thread_start, chamfer=round(0.6 * pitch), pitch=pitch)
    hole = CrossHole(
        diameter=round(0.2 * screw),
        at=round(0.36 * joint.ball_diameter + 0.17 * screw),
        length=max(neck.diameter, screw),
    )
    ball = Turned(
        outside=(neck, thread), cuts=(Ball(joint.ball_diameter), hole), notes=(phrase("requirement.harden_ball"),)
    )
    yield Piece("ball-screw", ball, material="steel-40x", paint="shaft", link=ROD_LINK)
    nut = Turned(
        outside=(Land(joint.shank_diameter, joint.nut_height, chamfer=2),),
        inside=(Land(screw, joint.nut_height, pitch=pitch),),
        cuts=(spanner_holes(screw, joint.shank_diameter, joint.nut_height),),
    )
    yield Piece("lock-nut", nut, places=(Place((0, 0, joint.rod_start), way=-1),), paint="dark", link=ROD_LINK)


def _slide(joint: BallJoint, slide: Slide) -> Piece:
    wrist = slide.base + joint.pocket_depth
    pocket = Round(ALONG_Z, (wrist, slide.base), joint.pocket_diameter, fit="H8")
    holes = BoltCircle(RING_BOLTS, joint.bolt_circle)
    threads = Holes.tapped(joint.bolt, ALONG_Z, (wrist, wrist - thread_depth(joint.bolt)), holes, blind=True)
    return slide_piece(slide, ribbed_boss(slide, joint.boss_diameter, wrist), [pocket, threads])


def _retaining_ring(joint: BallJoint, slide: Slide, steepest_sine: float) -> Iterator[Piece]:
    wrist = slide.base + joint.pocket_depth
    height, bore = joint.retaining_ring(steepest_sine)
    holes = Holes.clearance(joint.bolt, ALONG_Z, (0, height), BoltCircle(RING_BOLTS, joint.bolt_circle))
    ring = Turned(
        outside=(Land(joint.boss_diameter, height, chamfer=2),),
        inside=(Land(bore, height),),
        cuts=(
            Ball(joint.ball_diameter, at=0, hollow=True),
            holes,
        ),
        notes=(phrase("requirement.ball_play"),),
    )
    yield Piece("ball-ring", ring, places=(Place((0, 0, wrist)),), material="steel-45", paint="steel", link=SLIDE_LINK)
    yield bolts(
        joint.bolt,
        grip=height,
        at=places(ALONG_Z, wrist + height, holes.centres),
        link=SLIDE_LINK,
    )


def _overload_device(joint: BallJoint, floor: float) -> Iterator[Piece]:
    """Yield the device with the ball's seat on it, in a pocket whose `floor` is so high above the slide's face."""
    device = joint.device
    if isinstance(device, OilCushion):
        yield _oil_cylinder(joint, device, floor)
        yield _ball_seat(joint, floor, foot=device.height, spigot=())
    else:
        yield from _shear_pieces(joint, device, floor)
        punch = Land(device.punch, device.drop, fit="h9", finish=0.8)
        yield _ball_seat(joint, floor, foot=device.height - device.drop, spigot=(punch,))


def _seat_top(joint: BallJoint) -> float:
    """Return the height of the seat's rim above the pocket's floor: a little under the ball's centre."""
    return joint.pocket_depth - round_up(0.06 * joint.ball_diameter)


def _oil_cylinder(joint: BallJoint, device: OilCushion, floor: float) -> Piece:
    top = _seat_top(joint)
    cylinder = Turned(
        outside=(Land(joint.pocket_diameter, top, fit="f7", finish=1.6, chamfer=2),),
        inside=(Land(0, device.wall), Land(device.bore, top - device.wall, fit="H8", finish=0.4, chamfer=2)),
        notes=(phrase("requirement.oil_port"),),
    )
    return Piece(
        "overload-cylinder",
        cylinder,
        places=(Place((0, 0, floor)),),
        material="steel-40x",
        paint="gear",
        link=SLIDE_LINK,
    )


def _shear_pieces(joint: BallJoint, device: ShearPlate, floor: float) -> Iterator[Piece]:
    height = round(device.height - device.drop - device.thickness, 1)
    die = Turned(
        outside=(Land(joint.pocket_diameter, height, fit="f7", finish=1.6, chamfer=1),),
        inside=(Land(device.die_bore, height, fit="H9", finish=0.8),),
        notes=(HARDENED,),
        ends=SEATING_FACES,
    )
    yield Piece("shear-ring", die, places=(Place((0, 0, floor)),), material="steel-40x", paint="dark", link=SLIDE_LINK)
    disc = Turned(
        outside=(Land(joint.pocket_diameter - 2, device.thickness),),
        notes=(phrase("requirement.prove_plate"),),
        ends=SEATING_FACES,
    )
    yield Piece(
        "shear-plate", disc, places=(Place((0, 0, floor + height)),), material="steel-45", paint="gear", link=SLIDE_LINK
    )


def _ball_seat(joint: BallJoint, floor: float, foot: float, spigot: tuple[Land, ...]) -> Piece:
    """Return the seat, which begins at the height `foot` above the pocket's `floor`."""
    top = _seat_top(joint)
    body = Land(joint.seat_diameter, top - joint.device.height, fit="f7", finish=0.8, chamfer=2)
    seat = Turned(
        outside=(*spigot, body),
        inside=(Land(0, top - foot),),
        cuts=(Ball(joint.ball_diameter, at=joint.pocket_depth - foot, hollow=True),),
        notes=(phrase("requirement.face_seat"),),
    )
    return Piece(
        "ball-seat", seat, places=(Place((0, 0, floor + foot)),), material="steel-40x", paint="bronze", link=SLIDE_LINK
    )
