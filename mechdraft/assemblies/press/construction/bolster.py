"""The bolster: the plate on the table that carries the lower die."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from mechdraft.assemblies.press.construction.t_slots import t_slots
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.table import bolster_bolt
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room, thread_depth
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, from_beside, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prismatic, Round, both, brick, corners_of
from mechdraft.shapes.vectors import X


def bolster_threads(duty: PressDuty, bed: float) -> Holes:
    """Return the tapped holes for the bolster, in a table at the level `bed`."""
    size = bolster_bolt(duty)
    centres = corners_of(*(round(side / 2 - 2 * size.diameter) for side in duty.table))
    return Holes.tapped(size, ALONG_Z, (bed, bed - thread_depth(size)), centres, blind=True)


def bolster_pieces(duty: PressDuty, bed: float, passages: Sequence[Round]) -> Iterator[Piece]:
    """Yield the bolster and its bolts. `passages` are the holes through it and through the table."""
    depth, width = duty.table
    thickness = duty.bolster
    size = bolster_bolt(duty)
    centres = bolster_threads(duty, bed).centres
    sunk = head_room(size) + 4
    clear = 2 * max(max(each.bounds[ALONG_Y]) for each in passages)
    cuts = (
        *(replace(each, span=(thickness, 0)) for each in passages),
        Holes.clearance(size, ALONG_Z, (thickness, 0), centres),
        Holes.plain(round_up(2.1 * size.diameter, 2), ALONG_Z, (thickness, thickness - sunk), centres, blind=True),
        *t_slots(depth=depth, width=width, thickness=thickness, face=thickness, way=1, clear=clear),
    )
    body = Prismatic(
        adds=(brick(both(depth / 2), both(width / 2), (0, thickness)),),
        cuts=cuts,
        views=((ALONG_X, 0), (ALONG_Z, None)),
        faces=(
            Face(ALONG_Z, at=0, way=-1, roughness=1.6),
            Face(ALONG_Z, at=thickness, way=1, roughness=1.6, aligned=True),
        ),
    )
    yield Piece("bolster", body, places=(Place((0, 0, bed)),), material="steel-45", paint="steel", way=(X,))
    heads = places(ALONG_Z, bed + thickness - sunk, centres)
    yield from_beside(bolts(size, grip=thickness - sunk, at=heads), X, length=thickness + thread_depth(size))
