"""The steep screw with its die holder, its thrust bearing and its nut."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.fittings import splined
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import TOUGHENED
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.mechanisms.torsion.screw_stack import Stack
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room, thread_depth
from mechdraft.shapes.lathe import EndHole, HoleRing, Land, Lathe, Spline
from mechdraft.shapes.pieces import Piece, Place, bolts, places
from mechdraft.shapes.prisms import ALONG_Z, on_circle
from mechdraft.standards.items import Bolt

INNER_LINK = "inner"
SCREW_LINK = "screw"
FLANGE_BOLTS = 8
"""Of the ring under the screw's collar, and of the nut."""


def screw_pieces(stack: Stack) -> Iterator[Piece]:
    """Yield the die holder, the screw, its thrust bearing and its nut, each with its bolts."""
    yield from _die_holder(stack)
    yield _screw(stack)
    yield from _thrust_bearing(stack)
    yield from _nut(stack)


def screw_origin(stack: Stack) -> float:
    """Return the height of the screw's foot above the die's face. Its helix counts its turn from there."""
    return stack.holder - _socket(stack).length


def nut_origin(stack: Stack) -> float:
    """Return the height of the nut's foot above the outer slide's face. Its helix counts its turn from there."""
    return -stack.flange


def _socket(stack: Stack) -> Land:
    """Return the splines by which the screw turns the die holder."""
    return splined(Spline.on(round(stack.screw.root) - 6), round_up(0.3 * stack.size, 5))


def _centre_bolt(stack: Stack) -> Bolt:
    return bolt_for(stack.size, 0.08)


def _die_holder(stack: Stack) -> Iterator[Piece]:
    size, bolt = stack.size, _centre_bolt(stack)
    recess, sunk = round_up(0.06 * size), head_room(bolt) + 8
    grip = screw_origin(stack) - recess - sunk
    inside = (
        Land(round_up(0.7 * size, 10), recess, "H7", 1.6, datum="A"),
        Land(round_up(2.2 * bolt.diameter, 2), sunk),
        Land(bolt.clearance, grip),
        _socket(stack),
    )
    die_threads = HoleRing.tapped(stack.bolt, 6, round_up(1.05 * size, 10), 0, thread_depth(stack.bolt))
    holder = Lathe(
        (Land(round_up(1.3 * size, 10), stack.holder, chamfer=3),), inside, (die_threads,), (TOUGHENED,), faced=True
    )
    yield Piece("die-holder", holder, material="steel-40x", paint="gear", link=SCREW_LINK)
    yield bolts(bolt, grip, (Place((0, 0, recess + sunk), way=-1),), SCREW_LINK)


def _screw(stack: Stack) -> Piece:
    screw, bolt = stack.screw, _centre_bolt(stack)
    neck, thread_start = round(screw.root) - 2, stack.nut_start - 10
    lands = (
        _socket(stack),
        Land(neck, thread_start - stack.holder),
        Land(stack.size, stack.thread_length, finish=1.6, helix=screw.helix),
        Land(neck, stack.foot - thread_start - stack.thread_length),
        Land(screw.collar.value, stack.collar_end - stack.foot, "e8", 0.8, 2, "A"),
    )
    notes = TOUGHENED, phrase("requirement.steep_thread"), phrase("requirement.radii", r=5)
    form = Lathe(lands, (), (EndHole(bolt, 0, thread_depth(bolt)),), notes, faced=True)
    return Piece("screw", form, (Place((0, 0, screw_origin(stack))),), "steel-40xn", "shaft", SCREW_LINK, "steep_screw")


def _flange_holes(stack: Stack) -> HoleRing:
    return HoleRing.clear(stack.bolt, FLANGE_BOLTS, stack.circle, 0, stack.flange)


def _flange_bolts(stack: Stack, level: float, link: str) -> Piece:
    heads = places(ALONG_Z, level, on_circle(FLANGE_BOLTS, stack.circle), -1)
    return bolts(stack.bolt, stack.flange, heads, link)


def _thrust_bearing(stack: Stack) -> Iterator[Piece]:
    """Yield the pad over the screw's collar, and the ring under it."""
    pad = Lathe(
        (Land(stack.screw.collar.value, stack.pad, "h9"),),
        (Land(20, stack.pad),),
        notes=(phrase("requirement.pad_grooves"),),
        faced=True,
    )
    yield Piece("thrust-pad", pad, (Place((0, 0, stack.collar_end)),), "bronze", "bronze", INNER_LINK)
    ring = Lathe(
        (Land(stack.side - 4, stack.flange, chamfer=2),),
        (Land(stack.size + 6, stack.flange),),
        (_flange_holes(stack),),
        faced=True,
    )
    level = stack.foot - stack.flange
    yield Piece("collar-ring", ring, (Place((0, 0, level)),), "bronze", "bronze", INNER_LINK, "ball_ring")
    yield _flange_bolts(stack, level, INNER_LINK)


def _nut(stack: Stack) -> Iterator[Piece]:
    flange = Land(stack.side - 4, stack.flange)
    body = Land(stack.nut, stack.nut_length - stack.flange, "k6", 1.6, 2)
    thread = Land(stack.size, stack.nut_length, finish=1.6, helix=stack.screw.helix)
    nut = Lathe((flange, body), (thread,), (_flange_holes(stack),), (phrase("requirement.steep_nut"),))
    yield Piece("screw-nut", nut, (Place((0, 0, nut_origin(stack))),), "bronze", "bronze", SLIDE_LINK, "steep_nut")
    yield _flange_bolts(stack, nut_origin(stack), SLIDE_LINK)
