"""A band brake: a drum, a band that hangs round it from a bracket, and the spring cylinder that draws the band."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.assemblies.press.construction.fittings import end_stop_pieces, splined, spring
from mechdraft.assemblies.press.construction.names import BRAKE_UNIT
from mechdraft.assemblies.press.construction.notes import PISTON_SEAL
from mechdraft.calc.machines.press.clutch_brake.cases import BandCase
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.lathe import Land, Lathe, Recess
from mechdraft.shapes.pieces import FIXED, Piece, Place, bolts, in_unit, places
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

BAND_LINING = 8.0
"""The thickness of the band's lining."""
DRAWN_END_GAP = 10
"""Between the band's drawn end and the bracket's shelf."""


@dataclass(frozen=True)
class BandLayout:
    """Where the fixed parts of a band brake lie, about the shaft's axis and from the face that carries the bracket."""

    case: BandCase

    @property
    def middle(self) -> float:
        """The Y of the band's middle."""
        return -self.case.start - self.case.unit.width / 2

    @property
    def radius(self) -> float:
        """The band's inside radius."""
        return self.case.unit.diameter / 2 + BAND_LINING

    @property
    def end_offset(self) -> float:
        """The distance from the axis to either end of the band: the fixed one in front, the drawn one behind."""
        return self.radius + self.case.unit.band / 2

    @property
    def rod_diameter(self) -> float:
        """The diameter of the rod that draws the band."""
        return round_up(max(1.2 * self.case.unit.springs.wire, 12), 2)

    @property
    def rod_thread_length(self) -> float:
        """How far that rod is screwed into the band's end."""
        return round(1.5 * self.rod_diameter)

    @property
    def eye_height(self) -> float:
        """The height of the tapped block at each end of the band."""
        return round_up(max(thread_depth(self.case.bolt), 1.5 * self.rod_diameter) + 5, 5)

    @property
    def shelf(self) -> float:
        """The level of the underside of the bracket's shelf."""
        return round_up(self.radius + self.case.unit.band + self.eye_height + 20, 5)

    @property
    def cylinder_diameter(self) -> float:
        """The outside diameter of the spring cylinder."""
        return self.case.unit.piston + 16


def band_brake_pieces(case: BandCase, y: float, link: str, shoulder: float, centre: complex) -> list[Piece]:
    """Return a brake about `centre`, on a face at `y` that looks along -Y.

    Its drum is on `link`, and bears on a `shoulder` of this diameter.
    """
    unit, layout = case.unit, BandLayout(case)
    hub = round_up(1.5 * unit.shaft.diameter, 5)
    neck = max(shoulder, hub)
    on_band = (Place((centre.real, y + layout.middle, centre.imag)),)
    lining_name = phrase("item.band_lining", d=unit.diameter, b=unit.width, t=BAND_LINING)
    bracket_bolts = places(ALONG_Y, y - case.back, (centre + at for at in on_circle(case.count, case.circle)), -1)
    band_bolt = Place((centre.real - layout.end_offset, y + layout.middle, centre.imag + layout.shelf + case.back))
    pieces = [
        Piece(
            "brake-drum", _drum(case, hub, neck), places(ALONG_Y, y, [0j], -1), "cast-steel", "gear", link, "disc_drum"
        ),
        Piece("brake-lining", _lining(layout), on_band, "lining", "soft", bought=lining_name),
        Piece("brake-band", _band(layout), on_band, "steel-45", "accent"),
        Piece("brake-bracket", _bracket(layout, neck), (Place((centre.real, y, centre.imag)),), "steel-3", "frame"),
        bolts(case.bolt, case.back, bracket_bolts),
        bolts(case.bolt, case.back, (band_bolt,)),
        *_spring_cylinder(layout, y, centre),
    ]
    stop = end_stop_pieces(unit.shaft.diameter, Place((0, y - case.hub, 0), ALONG_Y, -1), link)
    return [*in_unit(BRAKE_UNIT, pieces), *stop]


def _drum(case: BandCase, hub: float, neck: float) -> Lathe:
    unit = case.unit
    recess = Recess(hub, round_up(0.86 * unit.diameter, 5), case.hub, case.start + round_up(0.25 * unit.width))
    return Lathe(
        (Land(neck, case.start), Land(unit.diameter, unit.width, "h11", 1.6, controls=("runout",))),
        (splined(unit.shaft, case.hub),),
        (recess,),
        faced=True,
    )


def _lining(layout: BandLayout) -> Prismatic:
    unit, radius = layout.case.unit, layout.radius
    ys = both(unit.width / 2)
    upper_half = brick(both(radius + 50), ys, (0, radius + 50))
    return Prismatic((Round(ALONG_Y, ys, 2 * radius),), (Round(ALONG_Y, ys, unit.diameter), upper_half))


def _band(layout: BandLayout) -> Prismatic:
    unit, bolt, radius, rod = layout.case.unit, layout.case.bolt, layout.radius, layout.rod_diameter
    ys, offset, half_eye = both(unit.width / 2), layout.end_offset, round_up(max(rod, bolt.diameter))
    fixed_top, drawn_top = layout.shelf, layout.shelf - DRAWN_END_GAP
    front_tail, back_tail = mirrored((radius, radius + unit.band))
    tails = [
        brick(xs, ys, (0, top - layout.eye_height)) for xs, top in ((front_tail, fixed_top), (back_tail, drawn_top))
    ]
    eyes = [
        brick((x - half_eye, x + half_eye), ys, (top - layout.eye_height, top))
        for x, top in ((-offset, fixed_top), (offset, drawn_top))
    ]
    between_tails = brick(both(radius), ys, (0, radius + unit.band + 1))
    bolt_hole = tapped(bolt, ALONG_Z, (fixed_top, fixed_top - thread_depth(bolt)), [-offset + 0j])
    rod_hole = Round(
        ALONG_Z,
        (drawn_top, drawn_top - layout.rod_thread_length),
        rod,
        (offset + 0j,),
        pitch=fine_pitch(rod),
        fine=True,
        blind=True,
    )
    return Prismatic(
        (Round(ALONG_Y, ys, 2 * (radius + unit.band)), *tails, *eyes),
        (Round(ALONG_Y, ys, 2 * radius), between_tails, bolt_hole, rod_hole),
        ((ALONG_Y, 0), (ALONG_Z, None)),
        (),
        (phrase("requirement.bond_linings"),),
    )


def _bracket(layout: BandLayout, neck: float) -> Prismatic:
    case, offset, spigot = layout.case, layout.end_offset, 2 * layout.rod_diameter
    xs = both(round_up(offset + case.unit.piston / 2 + 20, 5))
    wall, top = (-case.back, 0), layout.shelf + case.back
    shelf_end = layout.middle - max(case.unit.width, layout.cylinder_diameter) / 2 - 5
    plates = (
        brick(xs, wall, (-case.outside / 2, top), "wall"),
        brick(xs, (shelf_end, -case.back), (layout.shelf, top), "shelf"),
    )
    cuts = (
        Round(ALONG_Y, wall, neck + 10),
        drilled(case.bolt, ALONG_Y, wall, on_circle(case.count, case.circle), case.circle),
        drilled(case.bolt, ALONG_Z, (top, layout.shelf), [complex(-offset, layout.middle)]),
        Round(
            ALONG_Z, (top, layout.shelf), spigot, (complex(offset, layout.middle),), pitch=fine_pitch(spigot), fine=True
        ),
    )
    return Prismatic(plates, cuts, notes=(phrase("requirement.frame.welds"),), machined=False)


def _spring_cylinder(layout: BandLayout, y: float, centre: complex) -> Iterator[Piece]:
    """Yield the cylinder that is screwed into the shelf, with its cap, its piston and rod, and its spring."""
    unit, rod, shelf, thickness = layout.case.unit, layout.rod_diameter, layout.shelf, layout.case.back
    length = unit.springs.length

    def upright(z: float) -> tuple[Place, ...]:
        return (Place((centre.real + layout.end_offset, y + layout.middle, centre.imag + z)),)

    cap_thread = Land(unit.piston + 4, 10, pitch=2)
    cylinder = Lathe(
        (Land(2 * rod, thickness, pitch=fine_pitch(2 * rod)), Land(layout.cylinder_diameter, length + 60)),
        (Land(rod, thickness + 12, "H9", 1.6), Land(unit.piston, length + 38, "H9", 0.4), cap_thread),
    )
    yield Piece("brake-cylinder", cylinder, upright(shelf), "steel-45", "painted", name="air_cylinder")
    cap = Lathe((cap_thread, Land(layout.cylinder_diameter, 8, chamfer=2)), (Land(12, 18, pitch=1.5),))
    yield Piece("brake-cap", cap, upright(shelf + thickness + length + 50), "steel-3", "dark", name="cylinder_cap")
    thread = Land(rod, layout.rod_thread_length, pitch=fine_pitch(rod))
    piston = Lathe(
        (thread, Land(rod, 22 + thickness + length, "f8", 0.8), Land(unit.piston, 20, "f8", 0.8)), notes=(PISTON_SEAL,)
    )
    yield Piece("brake-rod", piston, upright(shelf - DRAWN_END_GAP - thread.length), paint="shaft", name="balance_rod")
    yield spring(unit.springs, length, upright(shelf + thickness + 12), FIXED)
