"""The steep screw with its die holder, its thrust bearing and its nut."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.fittings import (
    dowel_holes,
    dowels,
    splined,
)
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import TOUGHENED
from mechdraft.calc.machines.press.mechanisms.torsion.screw_stack import FLANGE_BOLTS, ScrewStack
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room, thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, places
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Z
from mechdraft.standards.table import size_down

INNER_LINK = "inner"
SCREW_LINK = "screw"


def hung_screw(stack: ScrewStack) -> Iterator[Piece]:
    """Yield what goes into the inner slide from below: the thrust pad, the screw, and the ring under its collar."""
    pad, *ring = _thrust_bearing(stack)
    yield from (replace(piece, way=(Z,)) for piece in (pad, _screw(stack), ring[0]))
    yield ring[1]


def nut_origin(stack: ScrewStack) -> float:
    """Return the height of the nut's foot above the outer slide's face. Its helix counts its turn from there."""
    return -stack.flange_thickness


def _socket(stack: ScrewStack) -> Land:
    return splined(stack.socket, stack.socket_length)


def nut_dowels(stack: ScrewStack) -> tuple[BoltCircle, float]:
    """Return the places and the length of the dowels that take the nut's torque."""
    return BoltCircle(FLANGE_BOLTS, stack.bolt_circle), size_down("bolt_length", 2 * stack.flange_thickness)


def _holder_bolts(stack: ScrewStack) -> BoltCircle:
    """They are as many and as thick as those under the screw's collar, which take the same pull."""
    return BoltCircle(FLANGE_BOLTS, round_up(max(0.5 * stack.socket.root, 5.6 * stack.bolt.diameter), 5))


def die_holder(stack: ScrewStack) -> Iterator[Piece]:
    """Yield the die holder, which goes on the screw from below, and its bolts."""
    size = stack.screw_diameter
    bolt, circle = stack.bolt, _holder_bolts(stack)
    recess = round_up(0.06 * size)
    sunk = head_room(bolt) + 8
    grip = stack.screw_start - recess - sunk
    inside = (
        Land(round_up(0.7 * size, 10), recess, fit="H7", finish=1.6, datum="A"),
        Land(round_up(circle.diameter + 2.2 * bolt.diameter, 2), sunk),
        Land(20, grip),
        _socket(stack),
    )
    die_threads = Holes.tapped(
        stack.bolt, ALONG_Z, (0, thread_depth(stack.bolt)), BoltCircle(6, round_up(1.05 * size, 10)), blind=True
    )
    holder = Turned(
        outside=(Land(round_up(1.3 * size, 10), stack.holder_height, chamfer=3),),
        inside=inside,
        cuts=(die_threads, Holes.clearance(bolt, ALONG_Z, (recess + sunk, stack.screw_start), circle)),
        notes=(TOUGHENED, phrase("requirement.tooth_relief")),
        ends=SEATING_FACES,
    )
    yield Piece("die-holder", holder, material="steel-40x", paint="gear", link=SCREW_LINK, way=(Z,))
    yield bolts(bolt, grip=grip, at=places(ALONG_Z, recess + sunk, circle, way=-1), link=SCREW_LINK)


def _screw(stack: ScrewStack) -> Piece:
    screw = stack.screw
    threads = Holes.tapped(stack.bolt, ALONG_Z, (0, thread_depth(stack.bolt)), _holder_bolts(stack), blind=True)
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
    form = Turned(outside=lands, cuts=(threads,), notes=notes, ends=SEATING_FACES)
    return Piece(
        "screw",
        form,
        places=(Place((0, 0, stack.screw_start)),),
        material="steel-40xn",
        paint="shaft",
        link=SCREW_LINK,
        name="steep_screw",
    )


def _flange_holes(stack: ScrewStack) -> Holes:
    return Holes.clearance(
        stack.bolt, ALONG_Z, (0, stack.flange_thickness), BoltCircle(FLANGE_BOLTS, stack.bolt_circle, staggered=True)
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


def nut_pieces(stack: ScrewStack) -> Iterator[Piece]:
    """Yield the nut, which goes into the outer slide from below, with its bolts and dowels."""
    circle, length = nut_dowels(stack)
    pinned = dowel_holes(stack.dowel, ALONG_Z, (0, stack.flange_thickness), circle, blind=False)
    flange = Land(stack.slide_side - 4, stack.flange_thickness)
    body = Land(stack.nut_diameter, stack.nut_length - stack.flange_thickness, fit="k6", finish=1.6, chamfer=2)
    thread = Land(stack.screw_diameter, stack.nut_length, finish=1.6, helix=stack.screw.helix)
    nut = Turned(
        outside=(flange, body),
        inside=(thread,),
        cuts=(_flange_holes(stack), pinned),
        notes=(phrase("requirement.steep_nut"), phrase("requirement.ream_dowel_holes")),
    )
    yield Piece(
        "screw-nut",
        nut,
        places=(Place((0, 0, nut_origin(stack))),),
        material="bronze",
        paint="bronze",
        link=SLIDE_LINK,
        name="steep_nut",
        way=(Z,),
    )
    yield _flange_bolts(stack, nut_origin(stack), SLIDE_LINK)
    yield dowels(stack.dowel, length, places(ALONG_Z, nut_origin(stack) + length, circle, way=-1), SLIDE_LINK)
