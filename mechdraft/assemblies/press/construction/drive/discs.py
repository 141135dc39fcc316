"""A disc clutch or brake: a drum with its pack of discs, a pressure disc that is also the piston, and a cylinder.

In the clutch air presses the discs and springs part them; in the brake it is the other way about.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.assemblies.press.construction.fittings import end_stop_pieces, splined, spring
from mechdraft.assemblies.press.construction.names import BRAKE_UNIT, CLUTCH_UNIT
from mechdraft.assemblies.press.construction.notes import AIR_PORT, PISTON_SEAL, TOUGHENED
from mechdraft.calc.machines.press.clutch_brake.cases import SPRING_SEAT, DiscCase
from mechdraft.calc.machines.press.clutch_brake.friction import Pack
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import HoleRing, Land, Lathe
from mechdraft.shapes.pieces import FIXED, Piece, Place, bolts, in_unit, places
from mechdraft.shapes.prisms import ALONG_Y, on_circle

AIR_INLET = 20.0
"""The thread of the clutch's air inlet."""
FRICTION_FACE = phrase("requirement.friction_face")


@dataclass(frozen=True)
class DiscMount:
    """The face at `y`, looking `way`, that a unit is bolted to. A brake's fixed parts stand about `centre`."""

    y: float
    way: int
    centre: complex = 0

    def on_shaft(self, z: float, centres: tuple[complex, ...] = (0j,)) -> tuple[Place, ...]:
        """Return places at `z` from the face, for parts that turn with the hub."""
        return places(ALONG_Y, self.y + self.way * z, centres, self.way)

    def on_drum(self, z: float, centres: tuple[complex, ...] = (0j,)) -> tuple[Place, ...]:
        """Return places at `z` from the face, for parts that stay with the drum."""
        return self.on_shaft(z, tuple(self.centre + at for at in centres))


def disc_pieces(case: DiscCase, mount: DiscMount, link: str, shoulder: float) -> list[Piece]:
    """Return a clutch or a brake whose hub is on `link`, and bears on a ring or a `shoulder` of this diameter."""
    drum_link = FIXED if case.brake else link
    pieces = [
        _hub(case, mount, link, shoulder),
        *_discs(case, mount, link),
        _drum(case, mount, drum_link),
        *_pressure_disc(case, mount, drum_link),
        *_cylinder(case, mount, drum_link),
    ]
    if not case.brake:
        pieces.append(_air_union(case, mount, link))
    (hub_end,) = mount.on_shaft(case.hub)
    return [*in_unit(_unit(case), pieces), *end_stop_pieces(case.unit.shaft.diameter, hub_end, link)]


def _unit(case: DiscCase) -> str:
    """Return the id of the sub-assembly, with which those of its parts begin."""
    return BRAKE_UNIT if case.brake else CLUTCH_UNIT


def _hub(case: DiscCase, mount: DiscMount, link: str, shoulder: float) -> Piece:
    spline, plain = case.unit.pack.hub, case.back - 2
    hub = Lathe(
        (Land(min(shoulder, round(spline.root) - 2), plain), splined(spline, case.hub - plain)),
        (splined(case.unit.shaft, case.hub),),
        notes=(TOUGHENED,),
        faced=True,
    )
    return Piece(f"{_unit(case)}-hub", hub, mount.on_shaft(0), "steel-40x", "shaft", link, "disc_hub")


def _discs(case: DiscCase, mount: DiscMount, link: str) -> Iterator[Piece]:
    """Yield the driven discs with their linings or inserts, and the driving plates between them."""
    pack, unit = case.unit.pack, _unit(case)
    starts = [case.back + index * (pack.faced + pack.driving) for index in range(pack.discs)]
    facing = (pack.faced - pack.disc) / 2
    seats = tuple(place for z in starts for place in mount.on_shaft(z + facing))
    yield Piece(f"{unit}-disc", _driven_disc(pack), seats, paint="gear", link=link, name="driven_disc")
    if pack.inserts:
        form = Lathe((Land(pack.insert, pack.faced),))
        words = phrase("item.insert", d=pack.insert, b=pack.faced)
        seats = tuple(place for z in starts for place in mount.on_shaft(z, on_circle(pack.inserts, 2 * pack.radius)))
    else:
        form = Lathe((Land(pack.outside, facing),), (Land(pack.inside, facing),))
        words = phrase("item.lining", outside=pack.outside, d=pack.inside, b=facing)
        levels = (z + shift for z in starts for shift in (0, pack.faced - facing))
        seats = tuple(place for z in levels for place in mount.on_shaft(z))
    yield Piece(f"{unit}-lining", form, seats, "lining", "soft", link, bought=words)
    if pack.discs > 1:
        form = Lathe((splined(pack.drum, pack.driving),), (Land(pack.inside, pack.driving),), faced=True)
        seats = tuple(place for z in starts[1:] for place in mount.on_drum(z - pack.driving))
        yield Piece(f"{unit}-plate", form, seats, "cast-iron", "painted", link, "driving_disc")


def _driven_disc(pack: Pack) -> Lathe:
    inside = (splined(pack.hub, pack.disc),)
    if pack.inserts:
        holes = HoleRing(pack.inserts, pack.insert, 2 * pack.radius, 0, pack.disc)
        return Lathe((Land(pack.outside + 4, pack.disc),), inside, (holes,), (TOUGHENED,), faced=True)
    return Lathe(
        (Land(pack.outside, pack.disc),), inside, notes=(TOUGHENED, phrase("requirement.bond_linings")), faced=True
    )


def _drum(case: DiscCase, mount: DiscMount, link: str) -> Piece:
    pack, toothed = case.unit.pack, case.pressed + case.teeth - case.back
    inside = [Land(pack.inside, case.back), splined(pack.drum, toothed)]
    if case.brake:
        inside.append(Land(pack.drum.diameter + 2, case.drum - case.back - toothed, "H9", 0.8))
    drum = Lathe(
        (Land(case.outside, case.drum),),
        tuple(inside),
        (HoleRing.clear(case.bolt, case.count, case.circle, 0, case.drum),),
        (FRICTION_FACE,),
        faced=True,
    )
    return Piece(f"{_unit(case)}-drum", drum, mount.on_drum(0), "cast-steel", "frame", link, "disc_drum")


def _pressure_disc_lands(case: DiscCase) -> tuple[Land, ...]:
    unit, spline = case.unit, case.unit.pack.drum
    teeth, relief = splined(spline, case.teeth), round(spline.root) - 2
    if case.brake:
        return (
            teeth,
            Land(relief, 6),
            Land(spline.diameter + 2, case.neck - 6, "f8", 0.8),
            Land(unit.piston, case.flange, "f8", 0.8),
        )
    return (
        teeth,
        Land(relief, case.neck),
        Land(case.cavity - 4, case.flange),
        Land(unit.piston, case.boss, "f8", 0.8, 1),
    )


def _pressure_disc(case: DiscCase, mount: DiscMount, link: str) -> Iterator[Piece]:
    """Yield it with its springs, which stand behind its flange in a brake and in front of it in a clutch."""
    springs, flange_start = case.unit.springs, case.teeth + case.neck
    if case.brake:
        seat_face = flange_start + case.flange
        seat_floor = seat_face - SPRING_SEAT
        spring_start = case.pressed + seat_floor
        spring_length = springs.length
    else:
        seat_face = flange_start
        seat_floor = seat_face + SPRING_SEAT
        spring_start = case.drum
        spring_length = case.neck + SPRING_SEAT
    outside = _pressure_disc_lands(case)
    length = sum(land.length for land in outside)
    seats = HoleRing(
        springs.count, round_up(springs.diameter + 1), case.spring_circle, seat_face, seat_floor, blind=True
    )
    disc = Lathe(
        outside,
        (Land(case.unit.pack.inside, case.hollow), Land(0, length - case.hollow)),
        (seats,),
        (FRICTION_FACE, PISTON_SEAL),
    )
    yield Piece(
        f"{_unit(case)}-piston", disc, mount.on_drum(case.pressed), "cast-iron", "accent", link, "pressure_disc"
    )
    yield spring(
        springs, spring_length, mount.on_drum(spring_start, on_circle(springs.count, case.spring_circle)), link
    )


def _cylinder(case: DiscCase, mount: DiscMount, link: str) -> Iterator[Piece]:
    foot = round_up(1.2 * case.bolt.diameter)
    if case.brake:
        inside = [Land(case.cavity, case.bore_length, "H9", 0.4), Land(8, case.lid)]
    else:
        inside = [
            Land(case.cavity, case.bore_length - case.boss),
            Land(case.unit.piston, case.boss, "H9", 0.4),
            Land(AIR_INLET, case.lid, pitch=1.5),
        ]
    barrel = Land(case.cavity + 2 * case.wall, case.bore_length + case.lid - foot, chamfer=3)
    cylinder = Lathe(
        (Land(case.outside, foot), barrel),
        tuple(inside),
        (HoleRing.clear(case.bolt, case.count, case.circle, 0, foot),),
        (AIR_PORT,) if case.brake else (),
    )
    yield Piece(
        f"{_unit(case)}-cylinder", cylinder, mount.on_drum(case.drum), "cast-iron", "frame", link, "air_cylinder"
    )
    grip = case.drum + foot
    yield bolts(case.bolt, grip, mount.on_drum(grip, on_circle(case.count, case.circle)), link)


def _air_union(case: DiscCase, mount: DiscMount, link: str) -> Piece:
    union = Lathe((Land(AIR_INLET, case.lid), Land(36, 14), Land(55, 60, chamfer=4), Land(28, 22)))
    return Piece(
        "air-union",
        union,
        mount.on_drum(case.length - case.lid),
        "bronze",
        "bronze",
        link,
        bought=phrase("item.air_union"),
    )
