"""The adjusting screw, about its ball's centre; and the slide with the ball's seat, from the slide's face."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from mechdraft.assemblies.press.construction.fittings import spanner_holes
from mechdraft.assemblies.press.construction.mechanisms.base import MechanismConstruction, Poses
from mechdraft.assemblies.press.construction.names import SLIDE_LINK, SLIDE_UNIT
from mechdraft.assemblies.press.construction.notes import HARDENED
from mechdraft.assemblies.press.construction.slide import ribbed_boss, slide_piece
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.mechanisms.crank.ball_joint import Joint, OilCushion, ShearPlate
from mechdraft.calc.machines.press.mechanisms.crank.base import BallJointLinks
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.lathe import Ball, CrossHole, HoleRing, Land, Lathe
from mechdraft.shapes.pieces import Piece, Place, bolts, in_unit, places
from mechdraft.shapes.prisms import ALONG_Z, Prism, Round, on_circle, tapped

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
    joint: Joint, top: float, adds: Sequence[Prism], cuts: Sequence[Prism]
) -> tuple[tuple[Prism, ...], tuple[Prism, ...]]:
    """Return what to add and cut for a link, with the shank that takes the screw and rises to `top`."""
    start, screw = joint.rod_start, joint.screw
    thread = Round(ALONG_Z, (start, joint.top + 5), screw, pitch=fine_pitch(screw), fine=True, blind=True)
    return (*adds, Round(ALONG_Z, (start, top), joint.shank)), (*cuts, thread)


def _screw_pieces(joint: Joint) -> Iterator[Piece]:
    screw, pitch = joint.screw, fine_pitch(joint.screw)
    neck = Land(joint.neck, joint.thread_start)
    thread = Land(screw, joint.top - joint.thread_start, chamfer=round(0.6 * pitch), pitch=pitch)
    hole = CrossHole(round(0.2 * screw), round(0.36 * joint.ball + 0.17 * screw))
    ball = Lathe((neck, thread), cuts=(Ball(joint.ball), hole), notes=(phrase("requirement.harden_ball"),))
    yield Piece("ball-screw", ball, material="steel-40x", paint="shaft", link=ROD_LINK)
    nut = Lathe(
        (Land(joint.shank, joint.nut, chamfer=2),),
        (Land(screw, joint.nut, pitch=pitch),),
        (spanner_holes(screw, joint.shank, joint.nut),),
    )
    yield Piece("lock-nut", nut, (Place((0, 0, joint.rod_start), way=-1),), paint="dark", link=ROD_LINK)


def _slide(joint: Joint, slide: Slide) -> Piece:
    wrist = slide.base + joint.depth
    pocket = Round(ALONG_Z, (wrist, slide.base), joint.pocket, fit="H8")
    holes = on_circle(RING_BOLTS, joint.circle)
    threads = tapped(joint.bolt, ALONG_Z, (wrist, wrist - thread_depth(joint.bolt)), holes, joint.circle)
    return slide_piece(slide, ribbed_boss(slide, joint.boss, wrist), [pocket, threads])


def _retaining_ring(joint: Joint, slide: Slide, steepest_sine: float) -> Iterator[Piece]:
    wrist = slide.base + joint.depth
    height, bore = joint.ring(steepest_sine)
    ring = Lathe(
        (Land(joint.boss, height, chamfer=2),),
        (Land(bore, height),),
        (Ball(joint.ball, 0, True), HoleRing.clear(joint.bolt, RING_BOLTS, joint.circle, 0, height)),
        (phrase("requirement.ball_play"),),
    )
    yield Piece("ball-ring", ring, (Place((0, 0, wrist)),), "steel-45", "steel", SLIDE_LINK)
    yield bolts(joint.bolt, height, places(ALONG_Z, wrist + height, on_circle(RING_BOLTS, joint.circle)), SLIDE_LINK)


def _overload_device(joint: Joint, floor: float) -> Iterator[Piece]:
    """Yield the device with the ball's seat on it, in a pocket whose `floor` is so high above the slide's face."""
    device = joint.device
    if isinstance(device, OilCushion):
        yield _oil_cylinder(joint, device, floor)
        yield _ball_seat(joint, floor, foot=device.height, spigot=())
    else:
        yield from _shear_pieces(joint, device, floor)
        punch = Land(device.punch, device.drop, "h9", 0.8)
        yield _ball_seat(joint, floor, foot=device.height - device.drop, spigot=(punch,))


def _seat_top(joint: Joint) -> float:
    """Return the height of the seat's rim above the pocket's floor: a little under the ball's centre."""
    return joint.depth - round_up(0.06 * joint.ball)


def _oil_cylinder(joint: Joint, device: OilCushion, floor: float) -> Piece:
    top = _seat_top(joint)
    cylinder = Lathe(
        (Land(joint.pocket, top, "f7", 1.6, 2),),
        (Land(0, device.wall), Land(device.bore, top - device.wall, "H8", 0.4, 2)),
        notes=(phrase("requirement.oil_port"),),
    )
    return Piece("overload-cylinder", cylinder, (Place((0, 0, floor)),), "steel-40x", "gear", SLIDE_LINK)


def _shear_pieces(joint: Joint, device: ShearPlate, floor: float) -> Iterator[Piece]:
    height = round(device.height - device.drop - device.thickness, 1)
    die = Lathe(
        (Land(joint.pocket, height, "f7", 1.6, 1),),
        (Land(device.die, height, "H9", 0.8),),
        notes=(HARDENED,),
        faced=True,
    )
    yield Piece("shear-ring", die, (Place((0, 0, floor)),), "steel-40x", "dark", SLIDE_LINK)
    disc = Lathe((Land(joint.pocket - 2, device.thickness),), notes=(phrase("requirement.prove_plate"),), faced=True)
    yield Piece("shear-plate", disc, (Place((0, 0, floor + height)),), "steel-45", "gear", SLIDE_LINK)


def _ball_seat(joint: Joint, floor: float, foot: float, spigot: tuple[Land, ...]) -> Piece:
    """Return the seat, which begins at the height `foot` above the pocket's `floor`."""
    top = _seat_top(joint)
    body = Land(joint.seat, top - joint.device.height, "f7", 0.8, 2)
    seat = Lathe(
        (*spigot, body),
        (Land(0, top - foot),),
        (Ball(joint.ball, joint.depth - foot, True),),
        (phrase("requirement.face_seat"),),
    )
    return Piece("ball-seat", seat, (Place((0, 0, floor + foot)),), "steel-40x", "bronze", SLIDE_LINK)
