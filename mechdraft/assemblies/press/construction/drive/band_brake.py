"""A band brake: a drum, a band that hangs round it from a bracket, and the spring cylinder that draws the band."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.assemblies.press.construction.fittings import Sealed, end_stop_pieces, splined, spring
from mechdraft.assemblies.press.construction.names import BRAKE_UNIT
from mechdraft.calc.machines.press.clutch_brake.cases import BandCase
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import FIXED, Item, Piece, Place, bolts, in_unit, on_bench, places
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z, Prismatic, Round, both, brick, mirrored
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.cuts import Recess
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN, Y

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
        return -self.case.rim_start - self.case.unit.width / 2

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


def band_brake_pieces(case: BandCase, y: float, link: str, shoulder: float, centre: complex) -> list[Item]:
    """Return a brake about `centre`, on a face at `y` that looks along -Y.

    Its drum is on `link`, and bears on a `shoulder` of this diameter.
    """
    unit = case.unit
    layout = BandLayout(case)
    hub = round_up(1.5 * unit.shaft.diameter, 5)
    neck = max(shoulder, hub)
    on_band = (Place((centre.real, y + layout.middle, centre.imag)),)
    lining_name = phrase("item.band_lining", d=unit.diameter, b=unit.width, t=BAND_LINING)
    bracket_bolts = places(
        ALONG_Y, y - case.back_thickness, BoltCircle(case.bolt_count, case.bolt_circle, centre=centre), way=-1
    )
    band_bolt = Place(
        (centre.real - layout.end_offset, y + layout.middle, centre.imag + layout.shelf + case.back_thickness)
    )
    bracket = Piece(
        "brake-bracket", _bracket(layout, neck), (Place((centre.real, y, centre.imag)),), "steel-3", "frame", way=(Y,)
    )
    seat = places(ALONG_Y, y, [0j], way=-1)
    drum = Piece("brake-drum", _drum(case, hub, neck), seat, "cast-steel", paint="gear", link=link, name="disc_drum")
    band = Piece("brake-band", _band(layout), places=on_band, material="steel-45", paint="accent")
    lining = Piece("brake-lining", _lining(layout), on_band, "lining", paint="soft", bought=lining_name, way=(Y,))
    stop = end_stop_pieces(unit.shaft.diameter, Place((0, y - case.hub_length, 0), ALONG_Y, way=-1), link)
    hung = [
        on_bench([band, replace(lining, hold="bond")], Y),
        bolts(case.bolt, grip=case.back_thickness, at=(band_bolt,)),
        *_spring_cylinder(layout, y, centre),
    ]
    held = [bracket, bolts(case.bolt, grip=case.back_thickness, at=bracket_bolts), drum]
    return [*in_unit(BRAKE_UNIT, held), *stop, *in_unit(BRAKE_UNIT, hung)]


def _drum(case: BandCase, hub: float, neck: float) -> Turned:
    unit = case.unit
    recess = Recess(
        inside=hub,
        outside=round_up(0.86 * unit.diameter, 5),
        face=case.hub_length,
        floor=case.rim_start + round_up(0.25 * unit.width),
    )
    return Turned(
        outside=(
            Land(neck, case.rim_start),
            Land(unit.diameter, unit.width, fit="h11", finish=1.6, controls=("runout",)),
        ),
        inside=(splined(unit.shaft, case.hub_length),),
        cuts=(recess,),
        ends=SEATING_FACES,
    )


def _lining(layout: BandLayout) -> Prismatic:
    unit = layout.case.unit
    radius = layout.radius
    ys = both(unit.width / 2)
    upper_half = brick(both(radius + 50), ys, (0, radius + 50))
    return Prismatic(adds=(Round(ALONG_Y, ys, 2 * radius),), cuts=(Round(ALONG_Y, ys, unit.diameter), upper_half))


def _band(layout: BandLayout) -> Prismatic:
    unit = layout.case.unit
    bolt = layout.case.bolt
    radius = layout.radius
    rod = layout.rod_diameter
    ys = both(unit.width / 2)
    offset = layout.end_offset
    half_eye = round_up(max(rod, bolt.diameter))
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
    bolt_hole = Holes.tapped(bolt, ALONG_Z, (fixed_top, fixed_top - thread_depth(bolt)), [-offset + 0j], blind=True)
    rod_hole = Holes.fine_tapped(
        rod,
        ALONG_Z,
        (drawn_top, drawn_top - layout.rod_thread_length),
        [offset + 0j],
        pitch=fine_pitch(rod),
        blind=True,
    )
    return Prismatic(
        adds=(Round(ALONG_Y, ys, 2 * (radius + unit.band)), *tails, *eyes),
        cuts=(Round(ALONG_Y, ys, 2 * radius), between_tails, bolt_hole, rod_hole),
        views=((ALONG_Y, 0), (ALONG_Z, None)),
        notes=(phrase("requirement.bond_linings"),),
    )


def _bracket(layout: BandLayout, neck: float) -> Prismatic:
    case = layout.case
    offset = layout.end_offset
    spigot = 2 * layout.rod_diameter
    xs = both(round_up(offset + case.unit.piston / 2 + 20, 5))
    wall = -case.back_thickness, 0
    top = layout.shelf + case.back_thickness
    shelf_end = layout.middle - max(case.unit.width, layout.cylinder_diameter) / 2 - 5
    plates = (
        brick(xs, wall, (-case.outside / 2, top), role="wall"),
        brick(xs, (shelf_end, -case.back_thickness), (layout.shelf, top), role="shelf"),
    )
    cuts = (
        Round(ALONG_Y, wall, neck + 10),
        Holes.clearance(case.bolt, ALONG_Y, wall, BoltCircle(case.bolt_count, case.bolt_circle)),
        Holes.clearance(case.bolt, ALONG_Z, (top, layout.shelf), [complex(-offset, layout.middle)]),
        Holes.fine_tapped(
            spigot, ALONG_Z, (top, layout.shelf), [complex(offset, layout.middle)], pitch=fine_pitch(spigot)
        ),
    )
    return Prismatic(adds=plates, cuts=cuts, notes=(phrase("requirement.frame.welds"),), machined=False)


def _spring_cylinder(layout: BandLayout, y: float, centre: complex) -> Iterator[Item]:
    """Yield the cylinder that is screwed into the shelf, with its cap, its piston and rod, and its spring."""
    unit = layout.case.unit
    rod = layout.rod_diameter
    shelf = layout.shelf
    thickness = layout.case.back_thickness
    length = unit.springs.length

    def upright(z: float) -> tuple[Place, ...]:
        return (Place((centre.real + layout.end_offset, y + layout.middle, centre.imag + z)),)

    cap_thread = Land(unit.piston + 4, 10, pitch=2)
    gland = Sealed(Land(rod, thickness + 12, fit="H9", finish=1.6), internal=True)
    cylinder = Turned(
        outside=(Land(2 * rod, thickness, pitch=fine_pitch(2 * rod)), Land(layout.cylinder_diameter, length + 60)),
        inside=(
            *gland.lands,
            Land(unit.piston, length + 38, fit="H9", finish=0.4),
            cap_thread,
        ),
    )
    barrel = Piece("brake-cylinder", cylinder, upright(shelf), "steel-45", paint="painted", name="air_cylinder")
    yield on_bench([barrel, gland.ring(barrel.places, 0, FIXED)], DOWN, hold="thread")
    yield spring(unit.springs, length, upright(shelf + thickness + 12), FIXED)
    thread = Land(rod, layout.rod_thread_length, pitch=fine_pitch(rod))
    stem = Land(rod, 14 + thickness + length, fit="f8", finish=0.8)
    pilot = Land(max(round(unit.springs.diameter - 2 * unit.springs.wire) - 2, rod + 1), 8)  # it centres the spring
    disc = Sealed(Land(unit.piston, 20, fit="f8", finish=0.8))
    seat = upright(shelf - DRAWN_END_GAP - thread.length)
    piston = Piece(
        "brake-rod", Turned((thread, stem, pilot, *disc.lands)), places=seat, paint="shaft", name="balance_rod"
    )
    yield on_bench([piston, disc.ring(seat, thread.length + stem.length + pilot.length, FIXED)], DOWN, hold="thread")
    cap = Turned(outside=(cap_thread, Land(layout.cylinder_diameter, 8, chamfer=2)), inside=(Land(12, 18, pitch=1.5),))
    seat = upright(shelf + thickness + length + 50)
    yield Piece("brake-cap", cap, places=seat, material="steel-3", paint="dark", name="cylinder_cap", hold="thread")
