"""What is under the table: the cushion with its pins up and the ejector with its pin down, or else a drop hole."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.calc.machines.press.cushion import Cushion, stem
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import HoleRing, Land, Lathe
from mechdraft.shapes.pieces import Piece, Place, bolts, in_unit, places, thread_depth
from mechdraft.shapes.prisms import ALONG_Z, Round, corners_of, on_circle, tapped

CUSHION, BOLTS = "cushion-unit", 8
PIN_NOTES = (phrase("requirement.hardened_through", low=40, high=45),)


def _pins(cushion: Cushion) -> tuple[complex, ...]:
    return corners_of(round(0.3 * cushion.bore), round(max(0.12 * cushion.bore, cushion.pins[0])))


def passages(sizes: PressSizes) -> list[Round]:
    """The holes through the bolster and the table."""
    if not (cushion := sizes.cushion):
        return [Round(ALONG_Z, (0, 1), round_up(0.28 * min(sizes.duty.table), 10))]
    groups = zip(cushion.pins, (_pins(cushion), (0j,)), strict=True)
    return [Round(ALONG_Z, (0, 1), pin + 1, centres) for pin, centres in groups if pin]


def bed_room(sizes: PressSizes) -> float:
    """From the middle to the bed's ribs."""
    return round_up((sizes.cushion.flange if sizes.cushion else passages(sizes)[0].diameter) / 2 + 10, 5)


def table_cuts(sizes: PressSizes, under: float) -> list[Round]:
    cuts = [replace(each, span=(sizes.frame.bed, under)) for each in passages(sizes)]
    if cushion := sizes.cushion:
        ring = on_circle(BOLTS, cushion.circle)
        cuts.append(tapped(cushion.bolt, ALONG_Z, (under, under + thread_depth(cushion.bolt)), ring, cushion.circle))
    return cuts


def cushion_pieces(sizes: PressSizes, cushion: Cushion, under: float) -> list[Piece]:
    """`under` is the level of the table's underside."""
    return in_unit(CUSHION, _column(cushion, under, sizes.frame.bed + sizes.duty.bolster))


def _column(cushion: Cushion, under: float, top: float) -> Iterator[Piece]:
    bore, plate, thread, rod, travel = cushion.bore, cushion.plate, cushion.thread, stem(cushion.bore), cushion.travel
    (upper, lower), screwed, outside = cushion.pistons, cushion.bore + cushion.wall, cushion.bore + 2 * cushion.wall

    def hung(*depths: float) -> tuple[Place, ...]:
        return tuple(Place((0, 0, under - depth), way=-1) for depth in depths)

    ring = HoleRing.clear(cushion.bolt, BOLTS, cushion.circle, 0, thread)
    flange = Lathe((Land(cushion.flange, thread),), (Land(screwed, thread, pitch=3),), (ring,), faced=True)
    yield Piece("cushion-flange", flange, hung(0), "steel-45", "dark")
    yield bolts(cushion.bolt, thread, places(ALONG_Z, under - thread, on_circle(BOLTS, cushion.circle), -1))
    inside = Land(bore, travel + plate, "H9", 0.4), Land(rod, plate, "H9", 0.8), Land(screwed, thread, pitch=3)
    barrel = Lathe(
        (Land(screwed, thread, pitch=3), Land(outside, cushion.pitch)), inside, notes=(phrase("requirement.air_port"),)
    )
    yield Piece(
        "cushion-barrel",
        barrel,
        hung(*(cushion.pitch * n for n in range(upper + lower))),
        "cast-steel",
        "frame",
        name="air_cylinder",
    )
    hole = cushion.pins[1] + 1 if upper and lower else 0
    for name, first, count, sunk, through in (("cushion", 0, upper, 0, hole), ("ejector", upper, lower, travel, 0)):
        if not count:
            continue
        start, disc, seal = (
            cushion.pitch * first + sunk,
            Land(bore, plate, "f8", 0.8, 1),
            (phrase("requirement.piston_seal"),),
        )
        pad = Lathe((disc,), (Land(through, plate),) if through else (), notes=seal, faced=True)
        yield Piece(f"{name}-pad", pad, hung(start), paint="accent", name="piston")
        if count > 1:
            piston = Lathe(
                (Land(rod, cushion.pitch - plate, "f8", 0.8), disc),
                (Land(through, cushion.pitch),) if through else (),
                notes=seal,
                faced=True,
            )
            yield Piece(
                f"{name}-piston",
                piston,
                hung(*(start + plate + cushion.pitch * n for n in range(count - 1))),
                paint="gear",
                name="piston",
            )
        plug = Lathe((Land(rod, plate, "r6", 1.6),), (Land(through or 12, plate),))
        yield Piece(
            f"{name}-plug", plug, hung(cushion.pitch * (first + count) - plate), "bronze", "bronze", name="bush"
        )
    if upper:
        pin = Lathe((Land(cushion.pins[0], top + travel - under, "d11", 0.8, 1),), notes=PIN_NOTES, faced=True)
        yield Piece("cushion-pin", pin, places(ALONG_Z, under, _pins(cushion)), "steel-40x", "shaft", name="push_pin")
    if lower:
        foot = under - cushion.pitch * upper - travel
        pin = Lathe((Land(cushion.pins[1], top - foot, "d11", 0.8, 1),), notes=PIN_NOTES, faced=True)
        yield Piece("ejector-pin", pin, (Place((0, 0, foot)),), "steel-40x", "shaft", name="push_pin")
