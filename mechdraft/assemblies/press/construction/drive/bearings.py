"""The shafts' bushes and housings, and the fixed axles with their caps."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.fittings import bush
from mechdraft.calc.machines.press.drive.supports import PROUD, PlainSupport
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.mechanisms.base import FixedPivot
from mechdraft.language import Phrase, phrase
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, places
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.standards.presses import PressSteel, press_steel

FLANGE_BOLT_COUNT = 4
"""Of a housing or of an axle's cap."""


def both_sides(y: float, at: complex, way: int = 1) -> tuple[Place, ...]:
    """Return a place on each side of the press, looking outwards or, with `way` -1, inwards."""
    return tuple(place for side in (-1, 1) for place in places(ALONG_Y, side * y, [at], way=side * way))


def heat_treatment(steel: PressSteel) -> Phrase:
    """Return the requirement for the hardness of a shaft of this steel."""
    return phrase("requirement.improved", low=steel.hardness_from, high=steel.hardness_to)


def bearing_pieces(head: Head, number: int) -> Iterator[Piece]:
    """Yield what carries a shaft: bushes straight in the frame, bushes in housings, or the caps of a fixed axle."""
    at, support = head.shafts[number]
    if not support.bush:
        yield from _axle_caps("axle-cap", head, at, support)
    elif support.housing:
        yield from _housed_bushes(head, number)
    else:
        yield bush(
            f"bush-{number + 1}",
            bore=support.journal,
            length=support.length,
            at=both_sides(head.bush_end(number), at, way=-1),
        )


def fixed_axle(id: str, head: Head, at: complex, diameter: float, steel: PressSteel) -> Piece:
    """Return an axle that goes right through the head."""
    axle = Turned(
        outside=(Land(diameter, 2 * head.boss_end, fit="f7", finish=0.8, chamfer=3, controls=("cylindricity",)),),
        notes=(heat_treatment(steel), phrase("requirement.oil_hole")),
    )
    return Piece(
        id, axle, places=places(ALONG_Y, -head.boss_end, [at]), material=steel.name, paint="shaft", name="axle"
    )


def pivot_pieces(head: Head, pivot: FixedPivot) -> Iterator[Piece]:
    """Yield a fixed pivot of the main mechanism, with its caps."""
    at = head.axis + pivot.at
    yield fixed_axle("pivot", head=head, at=at, diameter=pivot.diameter, steel=press_steel("steel-40xn"))
    yield from _axle_caps("pivot-cap", head, at, PlainSupport(journal=pivot.diameter, length=pivot.diameter))


def _flange_holes(support: PlainSupport) -> Holes:
    return Holes.clearance(support.bolt, ALONG_Z, (0, support.flange), BoltCircle(FLANGE_BOLT_COUNT, support.circle))


def _flange_bolts(head: Head, at: complex, support: PlainSupport) -> Piece:
    holes = (at + centre for centre in _flange_holes(support).centres)
    heads = tuple(place for hole in holes for place in both_sides(head.boss_end + support.flange, hole))
    return bolts(support.bolt, grip=support.flange, at=heads)


def _axle_caps(id: str, head: Head, at: complex, support: PlainSupport) -> Iterator[Piece]:
    cap = Turned(
        outside=(Land(support.boss, support.flange, chamfer=2),),
        inside=(Land(10, support.flange),),
        cuts=(_flange_holes(support),),
    )
    yield Piece(id, cap, places=both_sides(head.boss_end, at), material="steel-3", paint="painted", name="axle_cap")
    yield _flange_bolts(head, at, support)


def _housed_bushes(head: Head, number: int) -> Iterator[Piece]:
    """A long housing has a second bush at its outer end."""
    at, support = head.shafts[number]
    body = head.boss_end - head.boss_start
    outer_ends = both_sides(head.boss_end + support.flange, at, way=-1)
    seats = both_sides(head.boss_start - PROUD, at)
    if body + support.flange > 2.2 * support.length:
        seats += outer_ends
    yield bush(f"bush-{number + 1}", bore=support.journal, length=support.length, at=seats)
    housing = Turned(
        outside=(
            Land(support.boss, support.flange, chamfer=2),
            Land(support.housing, body, fit="k6", finish=1.6, chamfer=2, controls=("runout",)),
        ),
        inside=(Land(support.bush, body + support.flange, fit="H7", finish=1.6, chamfer=1, datum="A"),),
        cuts=(_flange_holes(support),),
        notes=(phrase("requirement.oil_hole"),),
    )
    yield Piece(
        f"bearing-housing-{number + 1}",
        housing,
        places=outer_ends,
        material="cast-steel",
        paint="painted",
        name="bearing_housing",
    )
    yield _flange_bolts(head, at, support)
