"""The steep screw with its die holder, its thrust bearing and its nut."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.fittings import splined
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import TOUGHENED
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.mechanisms.torsion.screw_stack import ScrewStack
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room, thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, places
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.cuts import EndHole
from mechdraft.shapes.turned.lands import Land, Spline
from mechdraft.standards.fasteners import Bolt

INNER_LINK = "inner"
SCREW_LINK = "screw"
FLANGE_BOLTS = 8
"""Of the ring under the screw's collar, and of the nut."""


def screw_pieces(stack: ScrewStack) -> Iterator[Piece]:
    """Yield the die holder, the screw, its thrust bearing and its nut, each with its bolts."""
    yield from _die_holder(stack)
    yield _screw(stack)
    yield from _thrust_bearing(stack)
    yield from _nut(stack)


def screw_origin(stack: ScrewStack) -> float:
    """Return the height of the screw's foot above the die's face. Its helix counts its turn from there."""
    return stack.holder_height - _socket(stack).length


def nut_origin(stack: ScrewStack) -> float:
    """Return the height of the nut's foot above the outer slide's face. Its helix counts its turn from there."""
    return -stack.flange_thickness


def _socket(stack: ScrewStack) -> Land:
    """Return the splines by which the screw turns the die holder."""
    return splined(Spline.on(round(stack.screw.root) - 6), round_up(0.3 * stack.screw_diameter, 5))


def _centre_bolt(stack: ScrewStack) -> Bolt:
    return bolt_for(stack.screw_diameter, 0.08)


def _die_holder(stack: ScrewStack) -> Iterator[Piece]:
    size = stack.screw_diameter
    bolt = _centre_bolt(stack)
    recess = round_up(0.06 * size)
    sunk = head_room(bolt) + 8
    grip = screw_origin(stack) - recess - sunk
    inside = (
        Land(round_up(0.7 * size, 10), recess, fit="H7", finish=1.6, datum="A"),
        Land(round_up(2.2 * bolt.diameter, 2), sunk),
        Land(bolt.clearance, grip),
        _socket(stack),
    )
    die_threads = Holes.tapped(
        stack.bolt, ALONG_Z, (0, thread_depth(stack.bolt)), BoltCircle(6, round_up(1.05 * size, 10)), blind=True
    )
    holder = Turned(
        outside=(Land(round_up(1.3 * size, 10), stack.holder_height, chamfer=3),),
        inside=inside,
        cuts=(die_threads,),
        notes=(TOUGHENED,),
        ends=SEATING_FACES,
    )
    yield Piece("die-holder", holder, material="steel-40x", paint="gear", link=SCREW_LINK)
    yield bolts(bolt, grip=grip, at=(Place((0, 0, recess + sunk), way=-1),), link=SCREW_LINK)


def _screw(stack: ScrewStack) -> Piece:
    screw = stack.screw
    bolt = _centre_bolt(stack)
    neck = round(screw.root) - 2
    thread_start = stack.nut_start - 10
    lands = (
        _socket(stack),
        Land(neck, thread_start - stack.holder_height),
        Land(stack.screw_diameter, stack.thread_length, finish=1.6, helix=screw.helix),
        Land(neck, stack.slide_underside - thread_start - stack.thread_length),
        Land(screw.collar.value, stack.collar_end - stack.slide_underside, fit="e8", finish=0.8, chamfer=2, datum="A"),
    )
    notes = TOUGHENED, phrase("requirement.steep_thread"), phrase("requirement.radii", r=5)
    form = Turned(
        outside=lands, cuts=(EndHole(bolt, face=0, floor=thread_depth(bolt)),), notes=notes, ends=SEATING_FACES
    )
    return Piece(
        "screw",
        form,
        places=(Place((0, 0, screw_origin(stack))),),
        material="steel-40xn",
        paint="shaft",
        link=SCREW_LINK,
        name="steep_screw",
    )


def _flange_holes(stack: ScrewStack) -> Holes:
    return Holes.clearance(
        stack.bolt, ALONG_Z, (0, stack.flange_thickness), BoltCircle(FLANGE_BOLTS, stack.bolt_circle)
    )


def _flange_bolts(stack: ScrewStack, level: float, link: str) -> Piece:
    heads = places(ALONG_Z, level, _flange_holes(stack).centres, way=-1)
    return bolts(stack.bolt, grip=stack.flange_thickness, at=heads, link=link)


def _thrust_bearing(stack: ScrewStack) -> Iterator[Piece]:
    """Yield the pad over the screw's collar, and the ring under it."""
    pad = Turned(
        outside=(Land(stack.screw.collar.value, stack.pad_thickness, fit="h9"),),
        inside=(Land(20, stack.pad_thickness),),
        notes=(phrase("requirement.pad_grooves"),),
        ends=SEATING_FACES,
    )
    yield Piece(
        "thrust-pad", pad, places=(Place((0, 0, stack.collar_end)),), material="bronze", paint="bronze", link=INNER_LINK
    )
    ring = Turned(
        outside=(Land(stack.slide_side - 4, stack.flange_thickness, chamfer=2),),
        inside=(Land(stack.screw_diameter + 6, stack.flange_thickness),),
        cuts=(_flange_holes(stack),),
        ends=SEATING_FACES,
    )
    level = stack.slide_underside - stack.flange_thickness
    yield Piece(
        "collar-ring",
        ring,
        places=(Place((0, 0, level)),),
        material="bronze",
        paint="bronze",
        link=INNER_LINK,
        name="ball_ring",
    )
    yield _flange_bolts(stack, level, INNER_LINK)


def _nut(stack: ScrewStack) -> Iterator[Piece]:
    flange = Land(stack.slide_side - 4, stack.flange_thickness)
    body = Land(stack.nut_diameter, stack.nut_length - stack.flange_thickness, fit="k6", finish=1.6, chamfer=2)
    thread = Land(stack.screw_diameter, stack.nut_length, finish=1.6, helix=stack.screw.helix)
    nut = Turned(
        outside=(flange, body), inside=(thread,), cuts=(_flange_holes(stack),), notes=(phrase("requirement.steep_nut"),)
    )
    yield Piece(
        "screw-nut",
        nut,
        places=(Place((0, 0, nut_origin(stack))),),
        material="bronze",
        paint="bronze",
        link=SLIDE_LINK,
        name="steep_nut",
    )
    yield _flange_bolts(stack, nut_origin(stack), SLIDE_LINK)
