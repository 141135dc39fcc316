"""The two air cylinders on top of the press that carry the slide."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.fittings import Sealed
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import AIR_PORT
from mechdraft.calc.machines.press.counterbalance import Counterbalance
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import FIXED, Item, Piece, bolts, on_bench, places
from mechdraft.shapes.prisms import ALONG_Z, Round
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN

CYLINDER_BOLTS = 4


def _pad_height(head: Head) -> float:
    return max(round_up(thread_depth(head.counterbalance.bolt) - 5, 5), head.cylinder_beam)


def cylinder_seats(head: Head, level: float) -> tuple[Round, list[Round]]:
    """Return the cylinders' pads on a top at this level, and the holes through them."""
    balance = head.counterbalance
    slide = head.mechanism.slide
    top = level + _pad_height(head)
    threaded = top, top - thread_depth(balance.bolt)
    threads = [
        Holes.tapped(
            balance.bolt, ALONG_Z, threaded, BoltCircle(CYLINDER_BOLTS, balance.bolt_circle, centre=at), blind=True
        )
        for at in slide.rod_centres
    ]
    passages = Round(ALONG_Z, (top, level - head.top_plate), slide.rod_diameter + 10, centres=slide.rod_centres)
    return Round(ALONG_Z, (level, top), balance.flange_diameter, centres=slide.rod_centres, role="pad"), [
        passages,
        *threads,
    ]


def counterbalance_pieces(duty: PressDuty, head: Head, level: float) -> Iterator[Item]:
    """Yield the cylinders, whose pads stand at `level`, and the rods by which air under the pistons lifts the slide."""
    balance = head.counterbalance
    slide = head.mechanism.slide
    foot = level + _pad_height(head)
    floor_thickness = round_up(0.6 * slide.rod_diameter + 10, 5)
    piston = Land(balance.bore, round_up(0.1 * balance.bore + 15, 5), fit="f8", finish=0.8)
    *cylinders, caps = _cylinders(balance, slide=slide, foot=foot, floor=floor_thickness, piston_length=piston.length)
    yield from cylinders
    length = foot + floor_thickness + 10 + duty.adjustment - head.slide_face - slide.lowest_face - slide.height
    thread = Land(slide.rod_diameter, slide.lug_thickness, chamfer=1, pitch=fine_pitch(slide.rod_diameter))
    rod = Turned(
        outside=(thread, Land(slide.rod_diameter, length, fit="f8", finish=0.4), *Sealed(piston).lands),
        notes=(phrase("requirement.lock_thread"),),
    )
    for seat in places(ALONG_Z, slide.height - slide.lug_thickness, slide.rod_centres):
        piece = Piece("balance-rod", rod, places=(seat,), paint="shaft", link=SLIDE_LINK)
        yield on_bench([piece, Sealed(piston).ring((seat,), thread.length + length, SLIDE_LINK)], DOWN, hold="thread")
    yield caps


def _cylinders(
    balance: Counterbalance, slide: Slide, foot: float, floor: float, piston_length: float
) -> Iterator[Item]:
    """Yield the cylinders, which stand at the level `foot` and have a `floor` so thick, their bolts and their caps."""
    bore = balance.bore
    outside = balance.bore + 2 * balance.wall
    flange = round_up(1.2 * balance.bolt.diameter)
    barrel = balance.travel + piston_length + 20
    thread = Land(bore + 6, round_up(0.04 * bore + 10), pitch=3)  # the piston passes through it
    holes = Holes.clearance(balance.bolt, ALONG_Z, (0, flange), BoltCircle(CYLINDER_BOLTS, balance.bolt_circle))
    gland = Sealed(Land(slide.rod_diameter, floor, fit="H8", finish=0.8), internal=True)
    body = Turned(
        outside=(Land(balance.flange_diameter, flange), Land(outside, floor + barrel + thread.length - flange)),
        inside=(
            *gland.lands,
            Land(bore, barrel, fit="H9", finish=0.4, datum="A"),
            thread,
        ),
        cuts=(holes,),
        notes=(AIR_PORT,),
    )
    for seat in places(ALONG_Z, foot, slide.rod_centres):
        cylinder = Piece("balance-cylinder", body, places=(seat,), material="steel-45", paint="painted")
        yield on_bench([cylinder, gland.ring((seat,), 0, FIXED)], DOWN)
    heads = (centre + at for centre in slide.rod_centres for at in holes.centres)
    yield bolts(balance.bolt, grip=flange, at=places(ALONG_Z, foot + flange, heads))
    cap = Turned(outside=(thread, Land(outside, 8, chamfer=2)), inside=(Land(10, thread.length + 8),))
    seats = places(ALONG_Z, foot + floor + barrel, slide.rod_centres)
    yield Piece("cylinder-cap", cap, places=seats, material="steel-3", paint="dark", hold="thread")
