"""A disc clutch or brake: a drum with its pack of discs, a pressure disc that is also the piston, and a cylinder.

In the clutch air presses the discs and springs part them; in the brake it is the other way about.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from mechdraft.calc.machines.press.end_stop import EndStop
from mechdraft.calc.machines.press.friction import DiscUnit, Springs
from mechdraft.calc.machines.press.slide import bolt_for
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import HoleRing, Land, Lathe, Spline
from mechdraft.shapes.pieces import FIXED, Piece, Place, Stocked, bolts, in_unit, places
from mechdraft.shapes.prisms import ALONG_Y, on_circle
from mechdraft.standards.fasteners import Bolt

SEAT, UNION = 4.0, 20.0
"""The depth of a spring's seat, and the thread of the air inlet."""
TOUGH = phrase("requirement.improved", low=240, high=280)


def splined(spline: Spline, length: float) -> Land:
    return Land(spline.diameter, length, spline=spline)


def spring(springs: Springs, length: float, at: tuple[Place, ...], link: str) -> Piece:
    return Piece(
        "spring", Stocked("spring", (springs, length), 6e-6 * springs.wire**2 * springs.diameter * 22), at, link=link
    )


@dataclass(frozen=True)
class DiscCase:
    """Its sizes along the shaft are from the face that it is bolted to."""

    unit: DiscUnit
    brake: bool

    @property
    def back(self) -> float:
        return round_up(max(0.2 * self.unit.pack.width, 14))

    @property
    def pressed(self) -> float:
        """Where the pack ends."""
        return self.back + self.unit.pack.length

    @property
    def teeth(self) -> float:
        """The length of the pressure disc's splines."""
        return round_up(max(0.22 * self.unit.pack.width, 16))

    @property
    def hub(self) -> float:
        return round_up(max(self.pressed + 4, 0.6 * self.unit.shaft.diameter))

    @property
    def hollow(self) -> float:
        """The depth of the pressure disc's recess for the hub."""
        return self.hub - self.pressed + EndStop(self.unit.shaft.diameter).length + self.unit.travel + 3

    @property
    def flange(self) -> float:
        """The thickness of the part of the pressure disc that the springs bear on."""
        return round_up(max(0.2 * self.unit.pack.width, 16))

    @property
    def neck(self) -> float:
        """From the pressure disc's splines to its flange."""
        least = 30 if self.brake else self.unit.springs.length - SEAT
        return max(least, self.hollow + 12 - self.teeth - self.flange)

    @property
    def drum(self) -> float:
        return self.pressed + self.teeth + (self.neck - 8 if self.brake else 0)

    @property
    def spring_circle(self) -> float:
        unit = self.unit
        if self.brake:
            return round(min(0.75 * unit.piston, unit.piston - unit.springs.diameter - 10))
        return round_up(unit.pack.drum.diameter + unit.springs.diameter + 8)

    @property
    def cavity(self) -> float:
        unit = self.unit
        return (
            unit.piston
            if self.brake
            else round_up(max(self.spring_circle + unit.springs.diameter + 12, unit.piston + 10), 5)
        )

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.cavity, 0.028)

    @property
    def wall(self) -> float:
        return round_up(0.022 * self.cavity + 6)

    @property
    def circle(self) -> float:
        return round_up(self.cavity + 2 * self.wall + 2.3 * self.bolt.diameter, 5)

    @property
    def outside(self) -> float:
        return round_up(self.circle + 2.3 * self.bolt.diameter, 5)

    @property
    def count(self) -> int:
        """Of its bolts."""
        return 6 if self.brake else 8

    @property
    def bore_length(self) -> float:
        """Of the cylinder's cavities together."""
        to_flange = self.pressed + self.teeth + self.neck + self.flange - self.drum
        return to_flange + (self.unit.springs.length - SEAT if self.brake else self.boss + self.unit.travel)

    @property
    def boss(self) -> float:
        """The length of the clutch's piston."""
        return round_up(0.04 * self.unit.piston + 15) + self.unit.travel

    @property
    def lid(self) -> float:
        return round_up(0.04 * self.unit.piston + 10)

    @property
    def length(self) -> float:
        return self.drum + self.bore_length + self.lid


def disc_pieces(case: DiscCase, y: float, way: int, link: str, neck: float, centre: complex = 0) -> list[Piece]:
    """On a face at `y` that looks `way`. The hub is on `link`; a brake's other parts are fixed, about `centre`.

    The hub bears on a ring or a shoulder of diameter `neck`.
    """
    name = "brake" if case.brake else "clutch"

    def turning(z: float, centres: tuple[complex, ...] = (0j,)) -> tuple[Place, ...]:
        return places(ALONG_Y, y + way * z, centres, way)

    def held(z: float, centres: tuple[complex, ...] = (0j,)) -> tuple[Place, ...]:
        return turning(z, tuple(centre + at for at in centres))

    pieces = [*_pack(case, name, turning, held, link, neck), *_casing(case, name, held, FIXED if case.brake else link)]
    return [*in_unit(name, pieces), *EndStop(case.unit.shaft.diameter).pieces(turning(case.hub)[0], link)]


Placer = Callable[..., tuple[Place, ...]]


def _pack(case: DiscCase, name: str, turning: Placer, held: Placer, link: str, neck: float) -> Iterator[Piece]:
    pack, free = case.unit.pack, case.back - 2
    outside = Land(min(neck, round(pack.hub.root) - 2), free), splined(pack.hub, case.hub - free)
    hub = Lathe(outside, (splined(case.unit.shaft, case.hub),), notes=(TOUGH,), faced=True)
    yield Piece(f"{name}-hub", hub, turning(0), "steel-40x", "shaft", link, "disc_hub")
    starts = [case.back + index * (pack.faced + pack.driving) for index in range(pack.discs)]
    lining = (pack.faced - pack.disc) / 2
    holes = (HoleRing(pack.inserts, pack.insert, 2 * pack.radius, 0, pack.disc),) if pack.inserts else ()
    notes = (TOUGH,) if pack.inserts else (TOUGH, phrase("requirement.bond_linings"))
    disc = Lathe(
        (Land(pack.outside + 4 * bool(holes), pack.disc),), (splined(pack.hub, pack.disc),), holes, notes, faced=True
    )
    yield Piece(
        f"{name}-disc",
        disc,
        sum((turning(z + lining) for z in starts), ()),
        paint="gear",
        link=link,
        name="driven_disc",
    )
    if pack.inserts:
        shape, words = Lathe((Land(pack.insert, pack.faced),)), phrase("item.insert", d=pack.insert, b=pack.faced)
        at = sum((turning(z, on_circle(pack.inserts, 2 * pack.radius)) for z in starts), ())
    else:
        shape = Lathe((Land(pack.outside, lining),), (Land(pack.inside, lining),))
        words = phrase("item.lining", outside=pack.outside, d=pack.inside, b=lining)
        at = sum((turning(z + shift) for z in starts for shift in (0, pack.faced - lining)), ())
    yield Piece(f"{name}-lining", shape, at, "lining", "soft", link, bought=words)
    if pack.discs > 1:
        disc = Lathe((splined(pack.drum, pack.driving),), (Land(pack.inside, pack.driving),), faced=True)
        at = sum((held(z - pack.driving) for z in starts[1:]), ())
        yield Piece(f"{name}-plate", disc, at, "cast-iron", "painted", link, "driving_disc")


def _casing(case: DiscCase, name: str, held: Placer, link: str) -> Iterator[Piece]:
    unit, pack, bolt, springs = case.unit, case.unit.pack, case.bolt, case.unit.springs
    bore, toothed = pack.drum.diameter, case.pressed + case.teeth - case.back
    inside = [Land(pack.inside, case.back), splined(pack.drum, toothed)]
    inside += [Land(bore + 2, case.drum - case.back - toothed, "H9", 0.8)] if case.brake else []
    drum = Lathe(
        (Land(case.outside, case.drum),),
        tuple(inside),
        (HoleRing.clear(bolt, case.count, case.circle, 0, case.drum),),
        (phrase("requirement.friction_face"),),
        faced=True,
    )
    yield Piece(f"{name}-drum", drum, held(0), "cast-steel", "frame", link, "disc_drum")

    start = case.teeth + case.neck
    if case.brake:
        relief = Land(round(pack.drum.root) - 2, 6)
        outside = [
            splined(pack.drum, case.teeth),
            relief,
            Land(bore + 2, case.neck - 6, "f8", 0.8),
            Land(unit.piston, case.flange, "f8", 0.8),
        ]
        seats, spring_at = (start + case.flange, start + case.flange - SEAT), case.pressed + start + case.flange - SEAT
        fitted = springs.length
    else:
        outside = [
            splined(pack.drum, case.teeth),
            Land(round(pack.drum.root) - 2, case.neck),
            Land(case.cavity - 4, case.flange),
        ]
        outside.append(Land(unit.piston, case.boss, "f8", 0.8, 1))
        seats, spring_at, fitted = (start, start + SEAT), case.drum, case.neck + SEAT
    length = sum(land.length for land in outside)
    ring = HoleRing(springs.count, round_up(springs.diameter + 1), case.spring_circle, *seats, blind=True)
    notes = phrase("requirement.friction_face"), phrase("requirement.piston_seal")
    piston = Lathe(tuple(outside), (Land(pack.inside, case.hollow), Land(0, length - case.hollow)), (ring,), notes)
    yield Piece(f"{name}-piston", piston, held(case.pressed), "cast-iron", "accent", link, "pressure_disc")
    yield spring(springs, fitted, held(spring_at, on_circle(springs.count, case.spring_circle)), link)

    foot, sealed = round_up(1.2 * bolt.diameter), case.boss
    if case.brake:
        inside = [Land(case.cavity, case.bore_length, "H9", 0.4)]
    else:
        inside = [Land(case.cavity, case.bore_length - sealed), Land(unit.piston, sealed, "H9", 0.4)]
    outside = [
        Land(case.outside, foot),
        Land(case.cavity + 2 * case.wall, case.bore_length + case.lid - foot, chamfer=3),
    ]
    inlet = Land(8, case.lid) if case.brake else Land(UNION, case.lid, pitch=1.5)
    notes = (phrase("requirement.air_port"),) if case.brake else ()  # type: ignore[assignment]
    cylinder = Lathe(tuple(outside), (*inside, inlet), (HoleRing.clear(bolt, case.count, case.circle, 0, foot),), notes)
    yield Piece(f"{name}-cylinder", cylinder, held(case.drum), "cast-iron", "frame", link, "air_cylinder")
    yield bolts(bolt, case.drum + foot, held(case.drum + foot, on_circle(case.count, case.circle)), link)
    if not case.brake:
        union = Lathe((Land(UNION, case.lid), Land(36, 14), Land(55, 60, chamfer=4), Land(28, 22)))
        yield Piece(
            "air-union", union, held(case.length - case.lid), "bronze", "bronze", link, bought=phrase("item.air_union")
        )
