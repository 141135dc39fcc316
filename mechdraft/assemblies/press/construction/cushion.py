"""What is under the table: the cushion with its pins up and the ejector with its pin down, or else a drop hole."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.press.construction.names import CUSHION_UNIT
from mechdraft.assemblies.press.construction.notes import AIR_PORT, HARDENED, PISTON_SEAL
from mechdraft.calc.machines.press.cushion import AirUnit, Cushion, stem_diameter
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Piece, Place, bolts, in_unit, places
from mechdraft.shapes.prisms import ALONG_Z, Round, corners_of
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.lands import Land

COLUMN_BOLTS = 8


def _cushion_pin_centres(column: Cushion, cushion: AirUnit) -> tuple[complex, ...]:
    return corners_of(round(0.3 * column.bore), round(max(0.12 * column.bore, cushion.pin_diameter)))


def _drop_hole(duty: PressDuty) -> float:
    return round_up(0.28 * min(duty.table), 10)


def passages(sizes: PressSizes) -> list[Round]:
    """Return the holes through the bolster and the table, each of a nominal length."""
    column = sizes.cushion
    if not column:
        return [Round(ALONG_Z, (0, 1), _drop_hole(sizes.duty))]
    holes = []
    if cushion := column.cushion:
        holes.append(Round(ALONG_Z, (0, 1), cushion.pin_diameter + 1, centres=_cushion_pin_centres(column, cushion)))
    if column.ejector:
        holes.append(Round(ALONG_Z, (0, 1), column.ejector.pin_diameter + 1))
    return holes


def bed_room(sizes: PressSizes) -> float:
    """Return the distance from the middle to the bed's ribs."""
    diameter = sizes.cushion.flange_diameter if sizes.cushion else _drop_hole(sizes.duty)
    return round_up(diameter / 2 + 10, 5)


def table_cuts(sizes: PressSizes, under_table: float) -> list[Round]:
    """Return the passages through a table whose underside is at this level, and the threads that hold the column."""
    cuts = [replace(each, span=(sizes.frame.bed, under_table)) for each in passages(sizes)]
    if column := sizes.cushion:
        threaded = under_table, under_table + thread_depth(column.bolt)
        cuts.append(
            Holes.tapped(column.bolt, ALONG_Z, threaded, BoltCircle(COLUMN_BOLTS, column.bolt_circle), blind=True)
        )
    return cuts


def cushion_pieces(column: Cushion, under_table: float, bolster_top: float) -> list[Piece]:
    """Return the column of cylinders that hangs from the table, with its pistons and its pins."""
    pieces = list(_cylinders(column, under_table))
    cushion, ejector = column.cushion, column.ejector
    above_ejector = cushion.pistons if cushion else 0
    if cushion:
        passage = ejector.pin_diameter + 1 if ejector else 0
        pieces += _pistons(column, "cushion", cushion, under_table, first=0, lowered=0, passage=passage)
    if ejector:
        pieces += _pistons(
            column, "ejector", ejector, under_table, first=above_ejector, lowered=column.travel, passage=0
        )
    if cushion:
        seats = places(ALONG_Z, under_table, _cushion_pin_centres(column, cushion))
        pieces.append(_pins("cushion-pin", cushion, bolster_top + column.travel - under_table, seats))
    if ejector:
        foot = under_table - column.pitch * above_ejector - column.travel
        pieces.append(_pins("ejector-pin", ejector, bolster_top - foot, (Place((0, 0, foot)),)))
    return in_unit(CUSHION_UNIT, pieces)


def _hung(under_table: float, *depths: float) -> tuple[Place, ...]:
    return tuple(Place((0, 0, under_table - depth), way=-1) for depth in depths)


def _cylinders(column: Cushion, under_table: float) -> Iterator[Piece]:
    """Yield the flange and the cylinders, each of which screws into the one above it."""
    thread = Land(column.bore + column.wall, column.thread_length, pitch=3)
    holes = Holes.clearance(
        column.bolt, ALONG_Z, (0, column.thread_length), BoltCircle(COLUMN_BOLTS, column.bolt_circle)
    )
    flange = Turned(
        outside=(Land(column.flange_diameter, column.thread_length),),
        inside=(thread,),
        cuts=(holes,),
        ends=SEATING_FACES,
    )
    yield Piece("cushion-flange", flange, places=_hung(under_table, 0), material="steel-45", paint="dark")
    heads = places(ALONG_Z, under_table - column.thread_length, holes.centres, way=-1)
    yield bolts(column.bolt, grip=column.thread_length, at=heads)
    barrel = Turned(
        outside=(thread, Land(column.bore + 2 * column.wall, column.pitch)),
        inside=(
            Land(column.bore, column.travel + column.plate_thickness, fit="H9", finish=0.4),
            Land(stem_diameter(column.bore), column.plate_thickness, fit="H9", finish=0.8),
            thread,
        ),
        notes=(AIR_PORT,),
    )
    depths = (column.pitch * index for index in range(column.cylinder_count))
    yield Piece(
        "cushion-barrel",
        barrel,
        places=_hung(under_table, *depths),
        material="cast-steel",
        paint="frame",
        name="air_cylinder",
    )


def _pistons(
    column: Cushion, name: str, unit: AirUnit, under_table: float, first: int, lowered: float, passage: float
) -> Iterator[Piece]:
    """Yield a unit's pistons, from the cylinder number `first` down, and the plug under the last.

    They stand `lowered` below the top of their travel, and have a `passage` for the ejector's pin unless that is 0.
    """
    thickness = column.plate_thickness
    rod = stem_diameter(column.bore)
    start = column.pitch * first + lowered
    disc = Land(column.bore, thickness, fit="f8", finish=0.8, chamfer=1)

    def bored(length: float) -> tuple[Land, ...]:
        return (Land(passage, length),) if passage else ()

    pad = Turned(outside=(disc,), inside=bored(thickness), notes=(PISTON_SEAL,), ends=SEATING_FACES)
    yield Piece(f"{name}-pad", pad, places=_hung(under_table, start), paint="accent", name="piston")
    if unit.pistons > 1:
        piston = Turned(
            outside=(Land(rod, column.pitch - thickness, fit="f8", finish=0.8), disc),
            inside=bored(column.pitch),
            notes=(PISTON_SEAL,),
            ends=SEATING_FACES,
        )
        depths = (start + thickness + column.pitch * index for index in range(unit.pistons - 1))
        yield Piece(f"{name}-piston", piston, places=_hung(under_table, *depths), paint="gear", name="piston")
    plug = Turned(outside=(Land(rod, thickness, fit="r6", finish=1.6),), inside=(Land(passage or 12, thickness),))
    depth = column.pitch * (first + unit.pistons) - thickness
    yield Piece(f"{name}-plug", plug, places=_hung(under_table, depth), material="bronze", paint="bronze", name="bush")


def _pins(id: str, unit: AirUnit, length: float, at: tuple[Place, ...]) -> Piece:
    pin = Turned(
        outside=(Land(unit.pin_diameter, length, fit="d11", finish=0.8, chamfer=1),),
        notes=(HARDENED,),
        ends=SEATING_FACES,
    )
    return Piece(id, pin, places=at, material="steel-40x", paint="shaft", name="push_pin")
