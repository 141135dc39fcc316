"""What is under the table: the cushion with its pins up and the ejector with its pin down, or else a drop hole."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.fittings import Sealed
from mechdraft.assemblies.press.construction.names import CUSHION_UNIT
from mechdraft.assemblies.press.construction.notes import HARDENED
from mechdraft.calc.machines.press.cushion import AirUnit, Cushion, stem_diameter
from mechdraft.calc.machines.press.frame.table import drop_hole
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import phrase
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import FIXED, Bench, Item, Piece, Place, bolts, from_beside, in_unit, on_bench, places
from mechdraft.shapes.prisms import ALONG_Z, Round, corners_of
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN, X, Z


def _cushion_pin_centres(column: Cushion, cushion: AirUnit) -> tuple[complex, ...]:
    return corners_of(round(0.3 * column.bore), round(max(0.12 * column.bore, cushion.pin_diameter)))


def passages(sizes: PressSizes) -> list[Round]:
    """Return the holes through the bolster and the table, each of a nominal length."""
    column = sizes.cushion
    if not column:
        return [Round(ALONG_Z, (0, 1), drop_hole(sizes.duty))]
    holes = []
    if cushion := column.cushion:
        holes.append(Round(ALONG_Z, (0, 1), cushion.pin_diameter + 1, centres=_cushion_pin_centres(column, cushion)))
    if column.ejector:
        holes.append(Round(ALONG_Z, (0, 1), column.ejector.pin_diameter + 1))
    return holes


def table_cuts(sizes: PressSizes, under_table: float) -> list[Round]:
    """Return the passages through a table whose underside is at this level, and the threads that hold the column."""
    cuts = [replace(each, span=(sizes.frame.bed, under_table)) for each in passages(sizes)]
    if column := sizes.cushion:
        threaded = under_table, under_table + thread_depth(column.bolt)
        cuts.append(
            Holes.tapped(column.bolt, ALONG_Z, threaded, BoltCircle(column.bolt_count, column.bolt_circle), blind=True)
        )
    return cuts


def cushion_items(column: Cushion, under_table: float) -> list[Item]:
    """Return the column, which is stacked on the bench from its foot up and raised under the table, and its bolts."""
    cushion, ejector = column.cushion, column.ejector
    above_ejector = cushion.pistons if cushion else 0
    stack: list[Item] = []
    if ejector:
        stack += _stages(column, "ejector", ejector, under_table, first=above_ejector, lowered=column.travel, passage=0)
    if cushion:
        passage = ejector.pin_diameter + 1 if ejector else 0
        stack += _stages(column, "cushion", cushion, under_table, first=0, lowered=0, passage=passage)
    holes = Holes.clearance(
        column.bolt, ALONG_Z, (0, column.thread_length), BoltCircle(column.bolt_count, column.bolt_circle)
    )
    flange = Turned(
        outside=(Land(column.flange_diameter, column.thread_length),),
        inside=(_thread(column),),
        cuts=(holes,),
        ends=SEATING_FACES,
    )
    stack.append(Piece("cushion-flange", flange, _hung(under_table, 0), paint="dark", way=(Z,), hold="thread"))
    heads = places(ALONG_Z, under_table - column.thread_length, holes.centres, way=-1)
    return in_unit(CUSHION_UNIT, [on_bench(stack, Z), bolts(column.bolt, grip=column.thread_length, at=heads)])


def push_pins(column: Cushion, under_table: float, bolster_top: float) -> list[Item]:
    """Return the pins, which are dropped through the bolster."""
    pins = []
    cushion, ejector = column.cushion, column.ejector
    if cushion:
        seats = places(ALONG_Z, under_table, _cushion_pin_centres(column, cushion))
        pins.append(_pins("cushion-pin", cushion, bolster_top + column.travel - under_table, seats))
    if ejector:
        foot = under_table - column.pitch * (cushion.pistons if cushion else 0) - column.travel
        pins.append(_pins("ejector-pin", ejector, bolster_top - foot, (Place((0, 0, foot)),)))
    return in_unit(CUSHION_UNIT, pins)


def _hung(under_table: float, depth: float) -> tuple[Place, ...]:
    return (Place((0, 0, under_table - depth), way=-1),)


def _thread(column: Cushion) -> Land:
    """Return the thread by which a cylinder screws into the one above it."""
    return Land(column.bore + column.wall, column.thread_length, pitch=3)


def _barrel(column: Cushion, under_table: float, index: int) -> Bench:
    """Return the cylinder with this number from the top, with the seal in its floor."""
    bore = Land(column.bore, column.travel + column.plate_thickness, fit="H9", finish=0.4)
    gland = Sealed(Land(stem_diameter(column.bore), column.plate_thickness, fit="H7", finish=0.8), internal=True)
    barrel = Turned(
        outside=(_thread(column), Land(column.bore + 2 * column.wall, column.pitch)),
        inside=(bore, *gland.lands, _thread(column)),
        notes=(phrase("requirement.column_ports"),),
    )
    seat = _hung(under_table, column.pitch * index)
    piece = Piece("cushion-barrel", barrel, places=seat, material="cast-steel", paint="frame", name="air_cylinder")
    is_lowest = index == column.cylinder_count - 1
    return on_bench([piece, gland.ring(seat, bore.length, FIXED)], DOWN, hold="form" if is_lowest else "thread")


def _stages(
    column: Cushion, name: str, unit: AirUnit, under_table: float, first: int, lowered: float, passage: float
) -> Iterator[Item]:
    """Yield a unit's cylinders and pistons, from its lowest up to the cylinder number `first`. The lowest has a plug.

    The pistons stand `lowered` below the top of their travel, and have a `passage` for the ejector's pin unless that
    is 0.
    """
    thickness = column.plate_thickness
    rod = stem_diameter(column.bore)
    disc = Sealed(Land(column.bore, thickness, fit="f8", finish=0.8))

    def bored(length: float) -> tuple[Land, ...]:
        return (Land(passage, length),) if passage else ()

    pad = Turned(outside=disc.lands, inside=bored(thickness), ends=SEATING_FACES)
    stem = Land(rod, column.pitch - thickness, fit="f8", finish=0.8)
    piston = Turned(outside=(stem, *disc.lands), inside=bored(column.pitch), ends=SEATING_FACES)
    plug = Turned(outside=(Land(rod, thickness, fit="r6", finish=1.6),), inside=(Land(passage or 12, thickness),))
    last = first + unit.pistons - 1
    for index in range(last, first - 1, -1):
        yield _barrel(column, under_table, index)
        if index == last:
            seat = _hung(under_table, column.pitch * (last + 1) - thickness)
            yield Piece(f"{name}-plug", plug, seat, "bronze", paint="bronze", name="bush", way=(Z,), hold="press")
        start = 0 if index == first else stem.length
        seat = _hung(under_table, column.pitch * index + lowered - start)
        if index == first:
            piece = Piece(f"{name}-pad", pad, places=seat, paint="accent", name="piston")
        else:
            piece = Piece(f"{name}-piston", piston, places=seat, paint="gear", name="piston")
        yield on_bench([piece, disc.ring(seat, start, FIXED)], DOWN, hold="floating")


def _pins(id: str, unit: AirUnit, length: float, at: tuple[Place, ...]) -> Piece:
    pin = Turned(
        outside=(Land(unit.pin_diameter, length, fit="d11", finish=0.8, chamfer=1),),
        notes=(HARDENED,),
        ends=SEATING_FACES,
    )
    piece = Piece(id, pin, places=at, material="steel-40x", paint="shaft", name="push_pin", hold="weight")
    return from_beside(piece, X, length=length + 1)
