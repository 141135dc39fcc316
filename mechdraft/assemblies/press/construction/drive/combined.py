"""A combined clutch and brake, from the frame's posts out to the ring that is bolted to the flywheel."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from mechdraft.assemblies.press.construction.drive.discs import FRICTION_FACE, lined_disc
from mechdraft.assemblies.press.construction.fittings import (
    Sealed,
    round_nut,
    splined,
    spring,
)
from mechdraft.assemblies.press.construction.names import CLUTCH_UNIT
from mechdraft.assemblies.press.construction.notes import TOUGHENED
from mechdraft.calc.machines.press.clutch_brake.cases import AIR_LAND, PISTON_RING, SPIGOT, CombinedCase
from mechdraft.calc.machines.press.clutch_brake.friction import DiscPack
from mechdraft.calc.machines.press.clutch_brake.mount import BrakeMount
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.holds import Hold
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import FIXED, Bench, Item, Piece, Place, bolts, in_unit, on_bench, places
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.cuts import Recess
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Y, Z, minus
from mechdraft.standards.bearings import Bearing

Placer = Callable[[float], tuple[Place, ...]]
SEALED = 13.0
"""The length at the piston's inner end that has its seals, and stays in the cylinder as the linings wear."""
WEAR = 4.0
"""How far the linings may wear before the piston meets the hub or the end plate."""


def shaft_end_thread(bearing: Bearing) -> Land:
    """Return the thread on the shaft's end beyond the flywheel, whose bearings pass over it."""
    diameter = bearing.bore - 2
    return Land(diameter, round_up(0.08 * diameter + 10), pitch=fine_pitch(diameter))


@dataclass(frozen=True)
class CombinedUnit:
    """The unit on a shaft that turns with `link`, and whose last journal ends at the Y `start`."""

    case: CombinedCase
    mount: BrakeMount
    start: float
    link: str

    def _on_shaft(self, z: float) -> tuple[Place, ...]:
        return (Place((0, self.start + z, 0), ALONG_Y),)

    def _on_frame(self, z: float) -> tuple[Place, ...]:
        """The fixed parts are turned so that their holes meet the posts."""
        centre = self.mount.head.flywheel_centre
        return (Place((centre.real, self.start + z, centre.imag), ALONG_Y, spin=45),)

    def items(self) -> list[Item]:
        """Return all that goes on before the flywheel."""
        case = self.case
        heads = places(ALONG_Y, self.start + case.back_thickness, self.mount.centres)
        items: list[Item] = [
            self._brake_ring(),
            bolts(case.post_bolt, grip=case.back_thickness - SPIGOT, at=heads),
            self._sealed_hub(),
            *self._pack(case.core.brake_pack, case.brake_start, self._on_frame, FIXED, "floating"),
            *self._piston(),
            *self._pack(case.unit.pack, case.pack_start, self._on_shaft, self.link, "form"),
            *self._end_plate(),
        ]
        return in_unit(CLUTCH_UNIT, items)

    def _pack(self, pack: DiscPack, start: float, placed: Placer, link: str, hold: Hold) -> Iterator[Item]:
        """Yield lined discs that turn with `link`, and between them the plates that turn with the shaft."""
        plate = Turned(
            outside=(Land(pack.outside, pack.driving_thickness),),
            inside=(splined(pack.hub_spline, pack.driving_thickness),),
            ends=SEATING_FACES,
        )
        for index in range(pack.discs):
            at = start + index * (pack.faced_thickness + pack.driving_thickness)
            if index:
                seat = self._on_shaft(at - pack.driving_thickness)
                yield Piece("clutch-plate", plate, seat, "cast-iron", "painted", self.link, "driving_disc", hold=hold)
            yield self._disc(placed, at, link, hold)

    def on_flywheel(self) -> list[Item]:
        """Return the ring that drives the clutch's discs, and its bolts."""
        case = self.case
        length = case.length - case.pack_start
        holes = Holes.clearance(case.bolt, ALONG_Z, (0, length), BoltCircle(case.bolt_count, case.bolt_circle))
        ring = Turned(
            outside=(Land(case.outside, length),),
            inside=(splined(case.unit.pack.drum_spline, length),),
            cuts=(holes,),
            ends=SEATING_FACES,
        )
        seat = self._on_shaft(case.pack_start)
        heads = places(ALONG_Y, self.start + case.pack_start, holes.centres, way=-1)
        piece = Piece("clutch-drum", ring, seat, "cast-steel", "frame", self.link, name="disc_drum", way=(Z,))
        return in_unit(CLUTCH_UNIT, [piece, bolts(case.bolt, grip=length, at=heads, link=self.link)])

    @property
    def _collar(self) -> float:
        """The diameter of the hub where it bears on the journal's shoulder and its bush."""
        return self.mount.head.train.supports[-1].bush

    def _brake_ring(self) -> Piece:
        case, mount, teeth = self.case, self.mount, self.case.unit.pack.drum_spline
        back, circle = case.back_thickness, BoltCircle(4, mount.circle.diameter)
        outside = round_up(max(1.03 * teeth.diameter + 20, circle.diameter + mount.diameter + 16), 5)
        ring = Turned(
            outside=(Land(outside, case.piston_start),),
            inside=(
                Land(self._collar + 6, back),
                Land(teeth.diameter + 2, case.brake_start - back),
                splined(teeth, case.piston_start - case.brake_start),
            ),
            cuts=(
                Holes.clearance(case.post_bolt, ALONG_Z, (0, back), circle),
                Holes.plain(mount.diameter, ALONG_Z, (0, SPIGOT), circle, fit="H8", blind=True),
            ),
        )
        return Piece("brake-drum", ring, self._on_frame(0), "cast-steel", paint="frame", name="disc_drum")

    @property
    def _air_seal(self) -> Sealed:
        return Sealed(Land(self.case.unit.shaft.diameter + 1, AIR_LAND / 2 - 1, fit="H8", finish=0.8), internal=True)

    def _sealed_hub(self) -> Bench:
        hub, seal = self._hub(), self._air_seal
        first, second = (seal.ring(hub.places, start, self.link) for start in (0, seal.land.length + 2))
        return on_bench([hub, replace(second, way=(Z,)), replace(first, way=(Z,))], minus(Y))

    def _hub(self) -> Piece:
        case, core, pack = self.case, self.case.core, self.case.unit.pack
        mouth = case.brake_start + core.brake_pack.length - WEAR
        floor = case.piston_start - PISTON_RING - case.unit.travel - 2
        barrel = mouth - case.brake_start
        hub = Turned(
            outside=(
                Land(self._collar, case.flange_start),
                Land(pack.outside, case.brake_start - case.flange_start),
                splined(pack.hub_spline, barrel) if core.brake_discs > 1 else Land(core.barrel, barrel),
                splined(core.hub_teeth, case.hub_length - case.nut_height - mouth),
                self._hub_thread,
            ),
            inside=(
                *self._air_seal.lands,
                Land(case.unit.shaft.diameter + 5, 2),
                *(replace(land, repeated=True) for land in self._air_seal.lands),
                splined(case.unit.shaft, case.hub_length - AIR_LAND),
            ),
            cuts=(Recess(inside=core.neck, outside=core.bore, face=mouth, floor=floor),),
            notes=(FRICTION_FACE, phrase("requirement.ring_cylinder")),
            ends=SEATING_FACES,
        )
        return Piece("clutch-hub", hub, self._on_shaft(0), "cast-steel", paint="shaft", link=self.link, name="disc_hub")

    @property
    def _hub_thread(self) -> Land:
        diameter = math.floor(self.case.core.hub_teeth.root) - 1
        return Land(diameter, self.case.nut_height, pitch=fine_pitch(diameter))

    def _disc(self, placed: Placer, start: float, link: str, hold: Hold) -> Bench:
        pack = self.case.unit.pack
        form = Turned(
            outside=(splined(pack.drum_spline, pack.disc_thickness),),
            inside=(Land(pack.inside, pack.disc_thickness),),
            notes=(TOUGHENED, phrase("requirement.bond_linings")),
            ends=SEATING_FACES,
        )
        seat = placed(start + (pack.faced_thickness - pack.disc_thickness) / 2)
        disc = Piece("clutch-disc", form, places=seat, paint="gear", link=link, name="driven_disc")
        return lined_disc(pack, disc, "clutch-lining", hold)

    def _piston(self) -> Iterator[Item]:
        case, core, pack, springs = self.case, self.case.core, self.case.unit.pack, self.case.unit.springs
        outer = Sealed(Land(core.bore, SEALED, fit="f8", finish=0.8))
        inner = Sealed(Land(core.neck, SEALED, fit="H9", finish=0.8), internal=True)
        length = PISTON_RING + case.piston_thickness + pack.length - WEAR
        circle = BoltCircle(springs.count, core.spring_circle)
        pockets = Holes.plain(
            round_up(springs.diameter + 1), ALONG_Z, (length, length + WEAR - springs.length), circle, blind=True
        )
        form = Turned(
            outside=(
                *outer.lands,
                Land(core.bore - 1, PISTON_RING - SEALED),
                Land(pack.outside, case.piston_thickness),
                splined(pack.hub_spline, pack.length - WEAR),
            ),
            inside=(
                *inner.lands,
                Land(core.neck + 1, PISTON_RING - SEALED),
                splined(core.hub_teeth, length - PISTON_RING),
            ),
            cuts=(pockets,),
            notes=(FRICTION_FACE,),
        )
        seat = self._on_shaft(case.piston_start - PISTON_RING)
        piston = Piece("clutch-piston", form, seat, "cast-iron", paint="accent", link=self.link, name="pressure_disc")
        rings = (sealed.ring(seat, 0, self.link) for sealed in (outer, inner))
        yield on_bench([piston, *(replace(ring, way=(Z,)) for ring in rings)], minus(Y), hold="floating")
        seats = places(ALONG_Y, self.start + case.pack_end - springs.length, circle)
        yield spring(springs, springs.length, seats, self.link)

    def _end_plate(self) -> Iterator[Piece]:
        case, core = self.case, self.case.core
        thickness = core.end_plate_thickness
        form = Turned(
            outside=(Land(case.unit.pack.outside, thickness),),
            inside=(splined(core.hub_teeth, thickness),),
            notes=(TOUGHENED, FRICTION_FACE),
            ends=SEATING_FACES,
        )
        yield Piece("clutch-end-plate", form, self._on_shaft(case.pack_end), link=self.link, name="back_disc")
        seat = self._on_shaft(case.pack_end + thickness)
        yield round_nut(
            "clutch-nut", self._hub_thread, round_up(1.15 * core.neck + 12, 5), seat, self.link, locked=True
        )
