"""A disc clutch or brake: a drum with its pack of discs, a pressure disc that is also the piston, and a cylinder.

In the clutch air presses the discs and springs part them; in the brake it is the other way about.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.assemblies.press.construction.fittings import end_stop_pieces, splined, spring
from mechdraft.assemblies.press.construction.names import BRAKE_UNIT, CLUTCH_UNIT
from mechdraft.assemblies.press.construction.notes import AIR_PORT, PISTON_SEAL, TOUGHENED
from mechdraft.calc.machines.press.clutch_brake.cases import SPRING_SEAT, DiscCase
from mechdraft.calc.machines.press.clutch_brake.friction import DiscPack
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import BoltCircle, Holes, Places
from mechdraft.shapes.pieces import FIXED, Piece, Place, bolts, in_unit, places
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.lands import Land

AIR_INLET = 20.0
"""The thread of the clutch's air inlet."""
FRICTION_FACE = phrase("requirement.friction_face")


@dataclass(frozen=True)
class DiscMount:
    """The face at `y`, looking `way`, that a unit is bolted to. A brake's fixed parts stand about `centre`."""

    y: float
    way: int
    centre: complex = 0

    def on_shaft(self, z: float, centres: Places = (0j,)) -> tuple[Place, ...]:
        """Return places at `z` from the face, for parts that turn with the hub."""
        return places(ALONG_Y, self.y + self.way * z, centres, way=self.way)

    def on_drum(self, z: float, centres: Places = (0j,)) -> tuple[Place, ...]:
        """Return places at `z` from the face, for parts that stay with the drum."""
        return self.on_shaft(z, tuple(self.centre + at for at in centres))


def disc_pieces(case: DiscCase, mount: DiscMount, link: str, shoulder: float) -> list[Piece]:
    """Return a clutch or a brake whose hub is on `link`, and bears on a ring or a `shoulder` of this diameter."""
    drum_link = FIXED if case.is_brake else link
    pieces = [
        _hub(case, mount, link, shoulder),
        *_discs(case, mount, link),
        _drum(case, mount, drum_link),
        *_pressure_disc(case, mount, drum_link),
        *_cylinder(case, mount, drum_link),
    ]
    if not case.is_brake:
        pieces.append(_air_union(case, mount, link))
    (hub_end,) = mount.on_shaft(case.hub_length)
    return [*in_unit(_unit(case), pieces), *end_stop_pieces(case.unit.shaft.diameter, hub_end, link)]


def _unit(case: DiscCase) -> str:
    """Return the id of the sub-assembly, with which those of its parts begin."""
    return BRAKE_UNIT if case.is_brake else CLUTCH_UNIT


def _bolt_holes(case: DiscCase, depth: float) -> Holes:
    return Holes.clearance(case.bolt, ALONG_Z, (0, depth), BoltCircle(case.bolt_count, case.bolt_circle))


def _insert_circle(pack: DiscPack) -> BoltCircle:
    return BoltCircle(pack.inserts, 2 * pack.radius)


def _hub(case: DiscCase, mount: DiscMount, link: str, shoulder: float) -> Piece:
    spline = case.unit.pack.hub_spline
    plain = case.back_thickness - 2
    hub = Turned(
        outside=(Land(min(shoulder, round(spline.root) - 2), plain), splined(spline, case.hub_length - plain)),
        inside=(splined(case.unit.shaft, case.hub_length),),
        notes=(TOUGHENED,),
        ends=SEATING_FACES,
    )
    return Piece(
        f"{_unit(case)}-hub",
        hub,
        places=mount.on_shaft(0),
        material="steel-40x",
        paint="shaft",
        link=link,
        name="disc_hub",
    )


def _discs(case: DiscCase, mount: DiscMount, link: str) -> Iterator[Piece]:
    """Yield the driven discs with their linings or inserts, and the driving plates between them."""
    pack = case.unit.pack
    unit = _unit(case)
    starts = [
        case.back_thickness + index * (pack.faced_thickness + pack.driving_thickness) for index in range(pack.discs)
    ]
    facing = (pack.faced_thickness - pack.disc_thickness) / 2
    seats = tuple(place for z in starts for place in mount.on_shaft(z + facing))
    yield Piece(f"{unit}-disc", _driven_disc(pack), places=seats, paint="gear", link=link, name="driven_disc")
    if pack.inserts:
        form = Turned((Land(pack.insert_diameter, pack.faced_thickness),))
        words = phrase("item.insert", d=pack.insert_diameter, b=pack.faced_thickness)
        seats = tuple(place for z in starts for place in mount.on_shaft(z, _insert_circle(pack)))
    else:
        form = Turned(outside=(Land(pack.outside, facing),), inside=(Land(pack.inside, facing),))
        words = phrase("item.lining", outside=pack.outside, d=pack.inside, b=facing)
        levels = (z + shift for z in starts for shift in (0, pack.faced_thickness - facing))
        seats = tuple(place for z in levels for place in mount.on_shaft(z))
    yield Piece(f"{unit}-lining", form, places=seats, material="lining", paint="soft", link=link, bought=words)
    if pack.discs > 1:
        form = Turned(
            outside=(splined(pack.drum_spline, pack.driving_thickness),),
            inside=(Land(pack.inside, pack.driving_thickness),),
            ends=SEATING_FACES,
        )
        seats = tuple(place for z in starts[1:] for place in mount.on_drum(z - pack.driving_thickness))
        yield Piece(
            f"{unit}-plate", form, places=seats, material="cast-iron", paint="painted", link=link, name="driving_disc"
        )


def _driven_disc(pack: DiscPack) -> Turned:
    inside = (splined(pack.hub_spline, pack.disc_thickness),)
    if pack.inserts:
        holes = Holes.plain(pack.insert_diameter, ALONG_Z, (0, pack.disc_thickness), _insert_circle(pack))
        return Turned(
            outside=(Land(pack.outside + 4, pack.disc_thickness),),
            inside=inside,
            cuts=(holes,),
            notes=(TOUGHENED,),
            ends=SEATING_FACES,
        )
    return Turned(
        outside=(Land(pack.outside, pack.disc_thickness),),
        inside=inside,
        notes=(TOUGHENED, phrase("requirement.bond_linings")),
        ends=SEATING_FACES,
    )


def _drum(case: DiscCase, mount: DiscMount, link: str) -> Piece:
    pack = case.unit.pack
    toothed = case.pack_end + case.spline_length - case.back_thickness
    inside = [Land(pack.inside, case.back_thickness), splined(pack.drum_spline, toothed)]
    if case.is_brake:
        inside.append(
            Land(pack.drum_spline.diameter + 2, case.drum_length - case.back_thickness - toothed, fit="H9", finish=0.8)
        )
    drum = Turned(
        outside=(Land(case.outside, case.drum_length),),
        inside=tuple(inside),
        cuts=(_bolt_holes(case, depth=case.drum_length),),
        notes=(FRICTION_FACE,),
        ends=SEATING_FACES,
    )
    return Piece(
        f"{_unit(case)}-drum",
        drum,
        places=mount.on_drum(0),
        material="cast-steel",
        paint="frame",
        link=link,
        name="disc_drum",
    )


def _pressure_disc_lands(case: DiscCase) -> tuple[Land, ...]:
    unit = case.unit
    spline = unit.pack.drum_spline
    teeth = splined(spline, case.spline_length)
    relief = round(spline.root) - 2
    if case.is_brake:
        return (
            teeth,
            Land(relief, 6),
            Land(spline.diameter + 2, case.neck_length - 6, fit="f8", finish=0.8),
            Land(unit.piston, case.flange_thickness, fit="f8", finish=0.8),
        )
    return (
        teeth,
        Land(relief, case.neck_length),
        Land(case.cavity - 4, case.flange_thickness),
        Land(unit.piston, case.piston_length, fit="f8", finish=0.8, chamfer=1),
    )


def _pressure_disc(case: DiscCase, mount: DiscMount, link: str) -> Iterator[Piece]:
    """Yield it with its springs, which stand behind its flange in a brake and in front of it in a clutch."""
    springs = case.unit.springs
    flange_start = case.spline_length + case.neck_length
    if case.is_brake:
        seat_face = flange_start + case.flange_thickness
        seat_floor = seat_face - SPRING_SEAT
        spring_start = case.pack_end + seat_floor
        spring_length = springs.length
    else:
        seat_face = flange_start
        seat_floor = seat_face + SPRING_SEAT
        spring_start = case.drum_length
        spring_length = case.neck_length + SPRING_SEAT
    outside = _pressure_disc_lands(case)
    length = sum(land.length for land in outside)
    seats = Holes.plain(
        round_up(springs.diameter + 1),
        ALONG_Z,
        (seat_face, seat_floor),
        BoltCircle(springs.count, case.spring_circle),
        blind=True,
    )
    disc = Turned(
        outside=outside,
        inside=(Land(case.unit.pack.inside, case.recess_depth), Land(0, length - case.recess_depth)),
        cuts=(seats,),
        notes=(FRICTION_FACE, PISTON_SEAL),
    )
    yield Piece(
        f"{_unit(case)}-piston",
        disc,
        places=mount.on_drum(case.pack_end),
        material="cast-iron",
        paint="accent",
        link=link,
        name="pressure_disc",
    )
    yield spring(springs, spring_length, mount.on_drum(spring_start, seats.centres), link)


def _cylinder(case: DiscCase, mount: DiscMount, link: str) -> Iterator[Piece]:
    foot = round_up(1.2 * case.bolt.diameter)
    if case.is_brake:
        inside = [Land(case.cavity, case.bore_length, fit="H9", finish=0.4), Land(8, case.lid_thickness)]
    else:
        inside = [
            Land(case.cavity, case.bore_length - case.piston_length),
            Land(case.unit.piston, case.piston_length, fit="H9", finish=0.4),
            Land(AIR_INLET, case.lid_thickness, pitch=1.5),
        ]
    barrel = Land(case.cavity + 2 * case.wall, case.bore_length + case.lid_thickness - foot, chamfer=3)
    holes = _bolt_holes(case, depth=foot)
    cylinder = Turned(
        outside=(Land(case.outside, foot), barrel),
        inside=tuple(inside),
        cuts=(holes,),
        notes=(AIR_PORT,) if case.is_brake else (),
    )
    yield Piece(
        f"{_unit(case)}-cylinder",
        cylinder,
        places=mount.on_drum(case.drum_length),
        material="cast-iron",
        paint="frame",
        link=link,
        name="air_cylinder",
    )
    grip = case.drum_length + foot
    yield bolts(case.bolt, grip=grip, at=mount.on_drum(grip, holes.centres), link=link)


def _air_union(case: DiscCase, mount: DiscMount, link: str) -> Piece:
    union = Turned((Land(AIR_INLET, case.lid_thickness), Land(36, 14), Land(55, 60, chamfer=4), Land(28, 22)))
    return Piece(
        "air-union",
        union,
        places=mount.on_drum(case.length - case.lid_thickness),
        material="bronze",
        paint="bronze",
        link=link,
        bought=phrase("item.air_union"),
    )
