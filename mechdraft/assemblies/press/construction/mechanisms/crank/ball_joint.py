"""A small press's slide, with the adjusting screw whose ball rests in it."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.fittings import (
    round_nut,
)
from mechdraft.assemblies.press.construction.mechanisms.crank.overload import LIFTING_SCREW, Overload, SeatHollow
from mechdraft.assemblies.press.construction.names import ROD_LINK, SLIDE_LINK
from mechdraft.assemblies.press.construction.slide import front_window, ribbed_boss, slide_piece
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.mechanisms.crank.ball_joint import RING_BOLTS, BallJoint
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Item, Piece, Place, bolts, on_bench, places
from mechdraft.shapes.prisms import ALONG_Z, Prism, Round
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import Ball, CrossHole
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN, Z


def screwed_end(joint: BallJoint, top: float) -> tuple[list[Prism], list[Prism]]:
    """Return what to add and cut for a link's shank, which takes the screw and rises to `top`."""
    start = joint.rod_start
    screw = joint.screw_diameter
    thread = Holes.fine_tapped(screw, ALONG_Z, (start, joint.screw_top + 5), [0j], pitch=fine_pitch(screw), blind=True)
    return [Round(ALONG_Z, (start, top), joint.shank_diameter)], [thread]


def slide_with_ball(joint: BallJoint, slide: Slide, wrist: float, steepest_sine: float, link: Piece) -> Iterator[Item]:
    """Yield the cast slide, the overload device, the screw under its ring, and the `link` that is screwed on."""
    floor = wrist - joint.pocket_depth
    rim_level = joint.pocket_depth - round_up(0.06 * joint.ball_diameter)
    overload = Overload(joint.device, slide, floor, rim_level, SeatHollow(joint.ball_diameter, joint.pocket_depth))
    circle = BoltCircle(RING_BOLTS, joint.bolt_circle)
    adds, cuts = overload.slide_prisms(wrist)
    cuts += [
        Round(ALONG_Z, (wrist, floor), joint.device.pocket_diameter, fit="H8"),
        Holes.tapped(joint.bolt, ALONG_Z, (wrist, wrist - thread_depth(joint.bolt)), circle, blind=True),
        *front_window(slide, wrist + 10, wrist + joint.rod_start + joint.adjustment + 10),
    ]
    yield slide_piece(slide, [*ribbed_boss(slide, joint.boss_diameter, wrist), *adds], cuts)
    yield from overload.items()
    yield _screw(joint)
    height, bore = joint.retaining_ring(steepest_sine)
    lifting = overload.lifting_holes
    through = [Holes.clearance(LIFTING_SCREW, ALONG_Z, (0, height), lifting)] if lifting else []
    ring = Turned(
        outside=(Land(joint.boss_diameter, height, chamfer=2),),
        inside=(Land(bore, height),),
        cuts=(
            Ball(joint.ball_diameter, at=0, hollow=True),
            Holes.clearance(joint.bolt, ALONG_Z, (0, height), circle),
            *through,
        ),
        notes=(phrase("requirement.ball_play"), *(phrase("requirement.lift_seat") for _ in through)),
    )
    retainer = Piece("ball-ring", ring, places=(Place((0, 0, wrist)),), link=SLIDE_LINK)
    yield on_bench([retainer], DOWN, link=ROD_LINK)  # along the screw, which may lean
    yield bolts(joint.bolt, grip=height, at=places(ALONG_Z, wrist + height, circle), link=SLIDE_LINK)
    thread = Land(joint.screw_diameter, joint.nut_height, pitch=fine_pitch(joint.screw_diameter))
    nut = round_nut("lock-nut", thread, joint.shank_diameter, (Place((0, 0, joint.rod_start), way=-1),), ROD_LINK)
    yield replace(nut, way=(Z,))
    yield replace(link, hold="thread")


def _screw(joint: BallJoint) -> Piece:
    screw = joint.screw_diameter
    pitch = fine_pitch(screw)
    neck = Land(joint.neck_diameter, joint.thread_start)
    thread = Land(screw, joint.screw_top - joint.thread_start, chamfer=round(0.6 * pitch), pitch=pitch)
    hole = CrossHole(diameter=joint.hole_diameter, at=joint.hole_height, length=screw)
    ball = Turned(
        outside=(neck, thread), cuts=(Ball(joint.ball_diameter), hole), notes=(phrase("requirement.harden_ball"),)
    )
    return Piece("ball-screw", ball, material="steel-40x", paint="shaft", link=ROD_LINK)
