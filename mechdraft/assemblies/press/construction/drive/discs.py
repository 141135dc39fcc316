"""A disc clutch or brake: a drum with its pack of discs, a pressure disc that is also the piston, and a cylinder.

In the clutch air presses the discs and springs part them; in the brake it is the other way about.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.assemblies.press.construction.fittings import (
    Sealed,
    end_stop_pieces,
    splined,
    spring,
)
from mechdraft.assemblies.press.construction.names import (
    BRAKE_UNIT,
    CLUTCH_UNIT,
)
from mechdraft.assemblies.press.construction.notes import TOUGHENED
from mechdraft.calc.machines.press.clutch_brake.cases import SPRING_SEAT, DiscCase
from mechdraft.calc.machines.press.clutch_brake.friction import DiscPack
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.holds import Hold
from mechdraft.shapes.holes import BoltCircle, Holes, Places
from mechdraft.shapes.pieces import (
    FIXED,
    Bench,
    Item,
    Piece,
    Place,
    bolts,
    in_unit,
    on_bench,
    places,
)
from mechdraft.shapes.prisms import (
    ALONG_Y,
    ALONG_Z,
)
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Z, minus
from mechdraft.standards.fasteners import bolt

AIR_INLET = replace(bolt(20), pitch=1.5)
"""The thread of the clutch's air inlet."""
DRUM_SPIGOT = 13.0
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


def disc_pieces(case: DiscCase, mount: DiscMount, link: str, shoulder: float, shield: float = 0) -> list[Item]:
    """Return a clutch or a brake whose hub is on `link`, and bears on a ring or a `shoulder` of this diameter.

    Beside a bearing, the hub widens to the diameter `shield` to keep the grease in.
    """
    drum_link = FIXED if case.is_brake else link
    (hub_end,) = mount.on_shaft(case.hub_length)
    items: list[Item] = [
        _drum(case, mount, drum_link),
        *_discs(case, mount, link, drum_link),
        *_pressure_disc(case, mount, drum_link),
        *_cylinder(case, mount, drum_link),
    ]
    if not case.is_brake:
        items.append(air_union(mount.on_drum(case.length - case.lid_thickness), case.lid_thickness, link))
    hub = in_unit(_unit(case), [_hub(case, mount, link, shoulder, shield)])
    return [*hub, *end_stop_pieces(case.unit.shaft.diameter, hub_end, link), *in_unit(_unit(case), items)]


def _unit(case: DiscCase) -> str:
    """Return the id of the sub-assembly, with which those of its parts begin."""
    return BRAKE_UNIT if case.is_brake else CLUTCH_UNIT


def _bolt_holes(case: DiscCase, depth: float) -> Holes:
    return Holes.clearance(case.bolt, ALONG_Z, (0, depth), BoltCircle(case.bolt_count, case.bolt_circle))


def _insert_circle(pack: DiscPack) -> BoltCircle:
    return BoltCircle(pack.inserts, 2 * pack.radius)


def _hub(case: DiscCase, mount: DiscMount, link: str, shoulder: float, shield: float) -> Piece:
    spline = case.unit.pack.hub_spline
    plain = case.back_thickness - 2
    widest = round(spline.root) - 2
    neck = [Land(min(shoulder, widest), plain)]
    if shoulder < (covering := min(shield, widest)):
        neck = [Land(shoulder, 1), Land(covering, plain - 1)]
    hub = Turned(
        outside=(*neck, splined(spline, case.hub_length - plain)),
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


def lined_disc(pack: DiscPack, disc: Piece, id: str, hold: Hold = "form") -> Bench:
    """Return one `disc` with its linings or its inserts, whose id is given."""
    (seat,) = disc.places
    facing = (pack.faced_thickness - pack.disc_thickness) / 2
    if pack.inserts:
        form = Turned((Land(pack.insert_diameter, pack.faced_thickness),))
        words = phrase("item.insert", d=pack.insert_diameter, b=pack.faced_thickness)
        seats = tuple(replace(seat, at=seat.carry((at.real, at.imag, -facing))) for at in _insert_circle(pack))
    else:
        form = Turned(outside=(Land(pack.outside, facing),), inside=(Land(pack.inside, facing),))
        words = phrase("item.lining", outside=pack.outside, d=pack.inside, b=facing)
        seats = replace(seat, way=-seat.way), seat.moved(pack.disc_thickness)
    linings = Piece(id, form, places=seats, material="lining", paint="soft", link=disc.link, bought=words)
    if pack.inserts:  # they pass through their disc, which floats on them
        return on_bench([disc, linings], seat.direction(minus(Z)), hold="floating")
    return on_bench([disc, replace(linings, hold="bond")], seat.direction(minus(Z)), hold=hold)


def _discs(case: DiscCase, mount: DiscMount, link: str, drum_link: str) -> Iterator[Item]:
    """Yield the driven discs with their linings or inserts, and the driving plates between them."""
    pack = case.unit.pack
    unit = _unit(case)
    facing = (pack.faced_thickness - pack.disc_thickness) / 2
    plate = Turned(
        outside=(splined(pack.drum_spline, pack.driving_thickness),),
        inside=(Land(pack.inside, pack.driving_thickness),),
        ends=SEATING_FACES,
    )
    for index in range(pack.discs):
        start = case.back_thickness + index * (pack.faced_thickness + pack.driving_thickness)
        if index:
            seat = mount.on_drum(start - pack.driving_thickness)
            yield Piece(f"{unit}-plate", plate, seat, "cast-iron", paint="painted", link=drum_link, name="driving_disc")
        seat = mount.on_shaft(start + facing)
        disc = Piece(f"{unit}-disc", _driven_disc(pack), places=seat, paint="gear", link=link, name="driven_disc")
        yield lined_disc(pack, disc, f"{unit}-lining")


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


def _spigot(case: DiscCase) -> Sealed:
    """Return the end of a brake's drum, which centres the cylinder and shuts its air chamber."""
    return Sealed(Land(case.cavity, DRUM_SPIGOT, fit="f8", finish=1.6))


def _joint(case: DiscCase) -> float:
    """Return where the cylinder's foot lies on the drum."""
    return case.drum_length - (DRUM_SPIGOT if case.is_brake else 0)


def _drum(case: DiscCase, mount: DiscMount, link: str) -> Item:
    pack = case.unit.pack
    toothed = case.pack_end + case.spline_length - case.back_thickness
    inside = [Land(pack.inside, case.back_thickness), splined(pack.drum_spline, toothed)]
    if case.is_brake:
        inside.append(
            Land(pack.drum_spline.diameter + 2, case.drum_length - case.back_thickness - toothed, fit="H9", finish=0.8)
        )
    drum = Turned(
        outside=(Land(case.outside, _joint(case)), *(_spigot(case).lands if case.is_brake else ())),
        inside=tuple(inside),
        cuts=(_bolt_holes(case, depth=_joint(case)),),
        notes=(FRICTION_FACE, phrase("requirement.tooth_relief")),
        ends=SEATING_FACES,
    )
    piece = Piece(
        f"{_unit(case)}-drum",
        drum,
        places=mount.on_drum(0),
        material="cast-steel",
        paint="frame",
        link=link,
        name="disc_drum",
    )
    if not case.is_brake:
        return piece
    return on_bench([piece, _spigot(case).ring(piece.places, _joint(case), link)], (0, -mount.way, 0))


def _pressure_disc_lands(case: DiscCase) -> list[Land | Sealed]:
    unit = case.unit
    spline = unit.pack.drum_spline
    teeth = splined(spline, case.spline_length)
    relief = round(spline.root) - 2
    if case.is_brake:
        neck = Sealed(Land(spline.diameter + 2, 16, fit="f8", finish=0.8))
        flange = Sealed(Land(unit.piston, case.flange_thickness, fit="f8", finish=0.8))
        # A post in the middle meets the cylinder's end when the brake is off.
        stop = Land(round_up(0.15 * unit.piston, 5), unit.springs.length - SPRING_SEAT - unit.travel)
        return [teeth, Land(relief, 6), neck, Land(spline.diameter, case.neck_length - 22), flange, stop]
    piston = Sealed(Land(unit.piston, case.piston_length, fit="f8", finish=0.8))
    return [teeth, Land(relief, case.neck_length), Land(case.cavity - 4, case.flange_thickness), piston]


def _pressure_disc(case: DiscCase, mount: DiscMount, link: str) -> Iterator[Item]:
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
    seat = mount.on_drum(case.pack_end)
    outside: tuple[Land, ...] = ()
    rings = []
    for land in _pressure_disc_lands(case):
        if isinstance(land, Sealed):
            rings.append(land.ring(seat, sum(each.length for each in outside), link))
        outside += land.lands if isinstance(land, Sealed) else (land,)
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
        notes=(FRICTION_FACE,),
    )
    piston = Piece(
        f"{_unit(case)}-piston",
        disc,
        places=seat,
        material="cast-iron",
        paint="accent",
        link=link,
        name="pressure_disc",
    )
    coils = spring(springs, spring_length, mount.on_drum(spring_start, seats.centres), link)
    sprung = [piston, *rings, coils if case.is_brake else replace(coils, way=(Z,))]
    yield on_bench(sprung, (0, -mount.way, 0), hold="form" if case.is_brake else "floating")


def _cylinder(case: DiscCase, mount: DiscMount, link: str) -> Iterator[Piece]:
    foot = round_up(1.2 * case.bolt.diameter)
    if case.is_brake:
        inside = [Land(case.cavity, case.bore_length + DRUM_SPIGOT, fit="H9", finish=0.4), Land(8, case.lid_thickness)]
    else:
        inside = [
            Land(case.cavity, case.bore_length - case.piston_length),
            Land(case.unit.piston, case.piston_length, fit="H9", finish=0.4),
            Land(AIR_INLET.diameter, case.lid_thickness, pitch=AIR_INLET.pitch),
        ]
    barrel = Land(case.cavity + 2 * case.wall, case.length - _joint(case) - foot, chamfer=3)
    holes = _bolt_holes(case, depth=foot)
    cylinder = Turned(
        outside=(Land(case.outside, foot), barrel),
        inside=tuple(inside),
        cuts=(holes,),
        notes=(phrase("requirement.brake_port", at=DRUM_SPIGOT + 4),) if case.is_brake else (),
    )
    yield Piece(
        f"{_unit(case)}-cylinder",
        cylinder,
        places=mount.on_drum(_joint(case)),
        material="cast-iron",
        paint="frame",
        link=link,
        name="air_cylinder",
    )
    grip = _joint(case) + foot
    yield bolts(case.bolt, grip=grip, at=mount.on_drum(grip, holes.centres), link=link)


def air_union(at: tuple[Place, ...], thread: float, link: str) -> Piece:
    """Return the rotary union that feeds a clutch. Its thread, which is so long, begins `at` this place."""
    union = Turned((Land(AIR_INLET.diameter, thread), Land(36, 10), Land(55, 40, chamfer=4), Land(28, 12)))
    name = phrase("item.air_union")
    return Piece("air-union", union, at, material="bronze", paint="bronze", link=link, bought=name, hold="thread")
