"""The two air cylinders on top of the press that carry the slide."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import AIR_PORT, PISTON_SEAL
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.slide import Counterbalance, Slide
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.lathe import HoleRing, Land, Lathe
from mechdraft.shapes.pieces import Piece, bolts, places
from mechdraft.shapes.prisms import ALONG_Z, Round, on_circle, tapped

CYLINDER_BOLTS = 4


def _pad_height(head: Head) -> float:
    return round_up(thread_depth(head.balance.bolt) - 5, 5)


def cylinder_seats(head: Head, level: float) -> tuple[Round, list[Round]]:
    """Return the cylinders' pads on a top at this level, and the holes through them."""
    balance, slide = head.balance, head.works.slide
    top = level + _pad_height(head)
    threaded = top, top - thread_depth(balance.bolt)
    threads = [
        tapped(balance.bolt, ALONG_Z, threaded, on_circle(CYLINDER_BOLTS, balance.circle, at), balance.circle)
        for at in slide.rods
    ]
    passages = Round(ALONG_Z, (top, level - 2 * head.deck), slide.rod + 10, slide.rods)
    return Round(ALONG_Z, (level, top), balance.flange, slide.rods, "pad"), [passages, *threads]


def counterbalance_pieces(duty: PressDuty, head: Head, level: float) -> Iterator[Piece]:
    """Yield the cylinders, whose pads stand at `level`, and the rods by which air under the pistons lifts the slide."""
    balance, slide = head.balance, head.works.slide
    foot = level + _pad_height(head)
    floor_thickness = round_up(0.6 * slide.rod + 10, 5)
    piston = Land(balance.bore, round_up(0.1 * balance.bore + 15, 5), "f8", 0.8, 1)
    yield from _cylinders(balance, slide, foot, floor_thickness, piston.length)
    length = foot + floor_thickness + 10 + duty.adjustment - head.face - slide.lowest - slide.height
    thread = Land(slide.rod, slide.lug, chamfer=1, pitch=fine_pitch(slide.rod))
    rod = Lathe((thread, Land(slide.rod, length, "f8", 0.4), piston), notes=(PISTON_SEAL,))
    yield Piece(
        "balance-rod", rod, places(ALONG_Z, slide.height - slide.lug, slide.rods), paint="shaft", link=SLIDE_LINK
    )


def _cylinders(
    balance: Counterbalance, slide: Slide, foot: float, floor: float, piston_length: float
) -> Iterator[Piece]:
    """Yield the cylinders, which stand at the level `foot` and have a `floor` so thick, with their caps and bolts."""
    bore, outside = balance.bore, balance.bore + 2 * balance.wall
    flange, barrel = round_up(1.2 * balance.bolt.diameter), balance.travel + piston_length + 20
    thread = Land(bore + 6, round_up(0.04 * bore + 10), pitch=fine_pitch(bore + 6))
    body = Lathe(
        (Land(balance.flange, flange), Land(outside, floor + barrel + thread.length - flange)),
        (Land(slide.rod, floor, "H8", 0.8), Land(bore, barrel, "H9", 0.4, datum="A"), thread),
        (HoleRing.clear(balance.bolt, CYLINDER_BOLTS, balance.circle, 0, flange),),
        (AIR_PORT,),
    )
    yield Piece("balance-cylinder", body, places(ALONG_Z, foot, slide.rods), "steel-45", "painted")
    cap = Lathe((thread, Land(outside, 8, chamfer=2)), (Land(10, thread.length + 8),))
    yield Piece("cylinder-cap", cap, places(ALONG_Z, foot + floor + barrel, slide.rods), "steel-3", "dark")
    holes = (at for centre in slide.rods for at in on_circle(CYLINDER_BOLTS, balance.circle, centre))
    yield bolts(balance.bolt, flange, places(ALONG_Z, foot + flange, holes))
