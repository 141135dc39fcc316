"""The shafts' bushes and housings, and the fixed axles with their caps."""

import math
from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.fittings import (
    bush,
    dowel_holes,
    dowels,
    nipples,
)
from mechdraft.calc.machines.press.drive.supports import PlainSupport
from mechdraft.calc.machines.press.fasteners import dowel_within
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.mechanisms.base import FixedPivot
from mechdraft.language import Phrase, phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    Place,
    bolts,
    from_beside,
    on_bench,
    places,
)
from mechdraft.shapes.prisms import (
    ALONG_Y,
    ALONG_Z,
    both,
)
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Z, turn
from mechdraft.standards.covers import grease_nipple
from mechdraft.standards.presses import PressSteel, press_steel
from mechdraft.standards.table import size_up

FLANGE_BOLT_COUNT = 4
"""Of a housing or of an axle's cap."""


def both_sides(y: float, at: complex, way: int = 1) -> tuple[Place, ...]:
    """Return a place on each side of the press, looking outwards or, with `way` -1, inwards."""
    return tuple(place for side in (-1, 1) for place in places(ALONG_Y, side * y, [at], way=side * way))


def heat_treatment(steel: PressSteel) -> Phrase:
    """Return the requirement for the hardness of a shaft of this steel."""
    return phrase("requirement.improved", low=steel.hardness_from, high=steel.hardness_to)


def pressed_bushes(head: Head, number: int) -> Piece:
    """Return the bushes of a shaft that has them straight in the frame."""
    at, support = head.shafts[number]
    seats = both_sides(head.bush_end(number), at, way=-1)
    return bush(f"bush-{number + 1}", bore=support.journal, length=support.length, at=seats)


def nipple_places(head: Head, at: complex, support: PlainSupport) -> tuple[Place, ...]:
    """Return the places of the grease nipples of a shaft's bosses, on top of them and just outside the frame."""
    return places(ALONG_Z, at.imag + support.boss / 2, [complex(at.real, y) for y in both(head.half_width + 11)])


def grease_points(head: Head) -> Iterator[Piece]:
    """Yield a nipple for each bush in the head; a fixed axle has its own in its caps."""
    for at, support in head.shafts:
        for place in nipple_places(head, at, support) if support.bush else ():
            _, y, _ = place.at
            yield from_beside(nipples((place,)), (0, -math.copysign(1, y), 0), length=9)


def axle_pieces(
    id: str, head: Head, at: complex, diameter: float, steel: PressSteel, hardness: Phrase
) -> Iterator[Piece]:
    """Yield an axle that goes right through the head, and the caps that hold it and keep it from creeping round."""
    support, length = PlainSupport(journal=diameter, length=diameter), 2 * head.boss_end
    dowel, circle, reach = _axle_dowels(support)
    depth = reach - support.flange + 2
    axle = Turned(
        outside=(Land(diameter, length, fit="f7", finish=0.8, chamfer=3, controls=("cylindricity",)),),
        cuts=(dowel_holes(dowel, ALONG_Z, (0, depth), circle),),
        notes=(hardness, phrase("requirement.axle_oil_ways")),
    )
    spin = 90 if at.imag == head.axis.imag else 0  # which brings the dowels into the drive's section
    seats = tuple(replace(place, spin=spin) for place in places(ALONG_Y, -head.boss_end, [at]))
    yield Piece(id, axle, places=seats, material=steel.name, paint="shaft", name="axle")
    yield from _axle_caps(f"{id}-cap", head, at, support, spin)
    inner_end = reach - head.boss_end - support.flange
    yield dowels(
        dowel, reach, places(ALONG_Y, inner_end, [at + each * turn(spin) for each in circle.snapped()], way=-1)
    )


def _axle_dowels(support: PlainSupport) -> tuple[float, BoltCircle, float]:
    """Return the diameter, the places and the length of the dowels between an axle's end and one of its caps."""
    dowel = dowel_within(1.3 * support.bolt.diameter)
    length = size_up("bolt_length", support.flange + 1.2 * dowel)
    return dowel, BoltCircle(2, round_up(0.65 * support.journal, 5), staggered=True), length


def pivot_pieces(head: Head, pivot: FixedPivot) -> Iterator[Piece]:
    """Yield a fixed pivot of the main mechanism, with its caps."""
    at = head.axis + pivot.at
    hardness = phrase("requirement.hardened_through", low=45, high=50)
    yield from axle_pieces("pivot", head, at, pivot.diameter, press_steel("steel-40xn"), hardness)


def _flange_holes(support: PlainSupport) -> Holes:
    return Holes.clearance(support.bolt, ALONG_Z, (0, support.flange), BoltCircle(FLANGE_BOLT_COUNT, support.circle))


def _flange_bolts(head: Head, at: complex, support: PlainSupport) -> Piece:
    holes = (at + centre for centre in _flange_holes(support).centres)
    heads = tuple(place for hole in holes for place in both_sides(head.boss_end + support.flange, hole))
    return bolts(support.bolt, grip=support.flange, at=heads)


def _axle_caps(id: str, head: Head, at: complex, support: PlainSupport, spin: float) -> Iterator[Piece]:
    dowel, circle, _ = _axle_dowels(support)
    cap = Turned(
        outside=(Land(support.boss, support.flange, chamfer=2),),
        inside=(Land(grease_nipple().thread, support.flange, pitch=grease_nipple().pitch),),
        cuts=(_flange_holes(support), dowel_holes(dowel, ALONG_Z, (0, support.flange), circle, blind=False)),
    )
    seats = tuple(replace(place, spin=spin) for place in both_sides(head.boss_end, at))
    yield Piece(id, cap, places=seats, material="steel-3", paint="painted", name="axle_cap")
    yield _flange_bolts(head, at, support)
    yield nipples(both_sides(head.boss_end + support.flange, at))


def _inner_bush(head: Head, number: int, seat: Place) -> Piece:
    """A main shaft's has a flange for the thrust, and is chamfered to clear the shaft's fillet."""
    support = head.train.supports[number]
    piece = bush(f"bush-{number + 1}", bore=support.journal, length=support.length, at=(seat,))
    if not support.fillet:
        return piece
    assert isinstance(piece.form, Turned)
    (outside,), (inside,) = piece.form.outside, piece.form.inside
    cranked = head.train.shaft.pin_fillet
    flange = min(support.housing - 2, round_up(1.45 * support.journal + 10, 5)) if cranked else support.housing - 2
    lands = Land(flange, support.proud), replace(outside, length=support.length - support.proud)
    return replace(
        piece, form=replace(piece.form, outside=lands, inside=(replace(inside, lead_in=support.fillet + 0.5),))
    )


def housed_bushes(head: Head, number: int) -> Iterator[Item]:
    """Yield a shaft's two housings with their bushes, and their bolts. A long one has a second bush."""
    at, support = head.shafts[number]
    body = head.boss_end - head.boss_start
    housing = Turned(
        outside=(
            Land(support.boss, support.flange, chamfer=2),
            Land(support.housing, body, fit="k6", finish=1.6, chamfer=2, controls=("runout",)),
        ),
        inside=(Land(support.bush, body + support.flange, fit="H7", finish=1.6, chamfer=1, datum="A"),),
        cuts=(_flange_holes(support),),
        notes=(phrase("requirement.oil_hole"),),
    )
    outer_ends = both_sides(head.boss_end + support.flange, at, way=-1)
    for outer, inner in zip(outer_ends, both_sides(head.train.span / 2, at), strict=True):
        id = f"bearing-housing-{number + 1}"
        pieces = [
            Piece(id, housing, places=(outer,), material="cast-steel", paint="painted", name="bearing_housing"),
            _inner_bush(head, number, inner),
        ]
        if body + support.flange > 2.2 * support.length:
            pieces.append(bush(f"outer-bush-{number + 1}", bore=support.journal, length=support.length, at=(outer,)))
        yield on_bench(pieces, outer.direction(Z))
    yield _flange_bolts(head, at, support)
