"""A band brake: a drum, a band that hangs round it from a bracket, and the spring cylinder that draws the band."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.calc.machines.press.brake import BandBrake
from mechdraft.calc.machines.press.end_stop import EndStop
from mechdraft.calc.machines.press.layout.discs import splined, spring
from mechdraft.calc.machines.press.slide import bolt_for, fine_pitch
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import Land, Lathe, Recess
from mechdraft.shapes.pieces import FIXED, Piece, Place, bolts, head_room, in_unit, places, thread_depth
from mechdraft.shapes.prisms import (
    ALONG_Y,
    ALONG_Z,
    Prismatic,
    Round,
    both,
    brick,
    drilled,
    mirrored,
    on_circle,
    tapped,
)
from mechdraft.standards.fasteners import Bolt

LINING = 8.0


@dataclass(frozen=True)
class BandCase:
    """As a `DiscCase`, it is bolted by a ring of bolts to a face across the shaft."""

    unit: BandBrake
    count = 6

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.unit.diameter, 0.04)

    @property
    def circle(self) -> float:
        return round_up(0.7 * self.unit.diameter, 5)

    @property
    def outside(self) -> float:
        return round_up(self.circle + 2.6 * self.bolt.diameter, 5)

    @property
    def back(self) -> float:
        return round_up(1.2 * self.bolt.diameter, 2)

    @property
    def start(self) -> float:
        """Of the drum's rim."""
        beside = (self.unit.piston + 20 - self.unit.width) / 2
        return round_up(self.back + max(head_room(self.bolt) + 5, beside + 5))

    @property
    def hub(self) -> float:
        return self.start + self.unit.width


def band_pieces(case: BandCase, y: float, link: str, neck: float, centre: complex) -> list[Piece]:
    """On a face at `y` that looks along -Y."""
    unit = case.unit
    hub, rim = round_up(1.5 * unit.shaft.diameter, 5), round_up(0.86 * unit.diameter, 5)
    outside = Land(max(neck, hub), case.start), Land(unit.diameter, unit.width, "h11", 1.6, controls=("runout",))
    recess = Recess(hub, rim, case.hub, case.start + round_up(0.25 * unit.width))
    drum = Lathe(outside, (splined(unit.shaft, case.hub),), (recess,), faced=True)
    turning = Piece("brake-drum", drum, places(ALONG_Y, y, [0j], -1), "cast-steel", "gear", link, "disc_drum")
    stop = EndStop(unit.shaft.diameter).pieces(Place((0, y - case.hub, 0), ALONG_Y, -1), link)
    return [*in_unit("brake", [turning, *_fixed(case, y, max(neck, hub), centre)]), *stop]


def _fixed(case: BandCase, y: float, hub: float, centre: complex) -> Iterator[Piece]:
    unit, bolt, width = case.unit, case.bolt, case.unit.width
    middle, r = -case.start - width / 2, unit.diameter / 2 + LINING
    origin, on_band = (Place((centre.real, y, centre.imag)),), (Place((centre.real, y + middle, centre.imag)),)
    rod, wide = round_up(max(1.2 * unit.springs.wire, 12), 2), both(width / 2)
    eye = round_up(max(thread_depth(bolt), 1.5 * rod) + 5, 5)
    shelf, line, side = round_up(r + unit.band + eye + 20, 5), r + unit.band / 2, round_up(max(rod, bolt.diameter))
    lower = brick(both(r + 50), wide, (0, r + 50))
    lining = Prismatic((Round(ALONG_Y, wide, 2 * r),), (Round(ALONG_Y, wide, unit.diameter), lower))
    words = phrase("item.band_lining", d=unit.diameter, b=width, t=LINING)
    yield Piece("brake-lining", lining, on_band, "lining", "soft", bought=words)

    tops = shelf, shelf - 10
    tails = [brick(xs, wide, (0, top - eye)) for xs, top in zip(mirrored((r, r + unit.band)), tops, strict=True)]
    eyes = [brick((x - side, x + side), wide, (top - eye, top)) for x, top in zip((-line, line), tops, strict=True)]
    inner = brick(both(r), wide, (0, r + unit.band + 1))
    holes = (
        tapped(bolt, ALONG_Z, (shelf, shelf - thread_depth(bolt)), [-line + 0j]),
        Round(
            ALONG_Z,
            (tops[1], tops[1] - round(1.5 * rod)),
            rod,
            (line + 0j,),
            pitch=fine_pitch(rod),
            fine=True,
            blind=True,
        ),
    )
    band = Prismatic(
        (Round(ALONG_Y, wide, 2 * (r + unit.band)), *tails, *eyes),
        (Round(ALONG_Y, wide, 2 * r), inner, *holes),
        ((ALONG_Y, 0), (ALONG_Z, None)),
        (),
        (phrase("requirement.bond_linings"),),
    )
    yield Piece("brake-band", band, on_band, "steel-45", "accent")

    half, thick, barrel = round_up(line + unit.piston / 2 + 20, 5), case.back, unit.piston + 16
    ring = on_circle(case.count, case.circle)
    plates = (
        brick(both(half), (-thick, 0), (-case.outside / 2, shelf + thick), "wall"),
        brick(both(half), (middle - max(width, barrel) / 2 - 5, -thick), (shelf, shelf + thick), "shelf"),
    )
    cuts = (
        Round(ALONG_Y, (-thick, 0), hub + 10),
        drilled(bolt, ALONG_Y, (-thick, 0), ring, case.circle),
        drilled(bolt, ALONG_Z, (shelf + thick, shelf), [complex(-line, middle)]),
        Round(ALONG_Z, (shelf + thick, shelf), 2 * rod, (complex(line, middle),), pitch=fine_pitch(2 * rod), fine=True),
    )
    yield Piece(
        "brake-bracket",
        Prismatic(plates, cuts, notes=(phrase("requirement.frame.welds"),), machined=False),
        origin,
        "steel-3",
        "frame",
    )
    yield bolts(bolt, thick, places(ALONG_Y, y - thick, (centre + at for at in ring), -1))
    yield bolts(bolt, thick, (Place((centre.real - line, y + middle, centre.imag + shelf + thick)),))

    def upright(z: float) -> tuple[Place, ...]:
        return (Place((centre.real + line, y + middle, centre.imag + z)),)

    length = unit.springs.length
    outside = Land(2 * rod, thick, pitch=fine_pitch(2 * rod)), Land(barrel, length + 60)
    inside = (
        Land(rod, thick + 12, "H9", 1.6),
        Land(unit.piston, length + 38, "H9", 0.4),
        Land(unit.piston + 4, 10, pitch=2),
    )
    yield Piece("brake-cylinder", Lathe(outside, inside), upright(shelf), "steel-45", "painted", name="air_cylinder")
    cap = Lathe((Land(unit.piston + 4, 10, pitch=2), Land(barrel, 8, chamfer=2)), (Land(12, 18, pitch=1.5),))
    yield Piece("brake-cap", cap, upright(shelf + thick + length + 50), "steel-3", "dark", name="cylinder_cap")
    thread = round(1.5 * rod)
    lands = (
        Land(rod, thread, pitch=fine_pitch(rod)),
        Land(rod, 22 + thick + length, "f8", 0.8),
        Land(unit.piston, 20, "f8", 0.8),
    )
    piston = Lathe(lands, notes=(phrase("requirement.piston_seal"),))
    yield Piece("brake-rod", piston, upright(tops[1] - thread), paint="shaft", name="balance_rod")
    yield spring(unit.springs, length, upright(shelf + thick + 12), FIXED)
