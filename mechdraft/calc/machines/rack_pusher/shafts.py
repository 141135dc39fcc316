"""The stand's shafts in their bearings, and the rollers. A shaft's steps run from +Y, the side away from the drive."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from mechdraft.calc.drive.layout import Drive
from mechdraft.calc.drive.shaft_loads import load_cases, stage_sections
from mechdraft.calc.elements.key import Key, size_key, size_pressed_key
from mechdraft.calc.elements.press_fit import hub_diameter, size_press_fit
from mechdraft.calc.elements.shaft.beam import Load, LoadCase
from mechdraft.calc.elements.shaft.in_bearings import ShaftDuty, ShaftInBearings, ShaftMethod, Support, check_shaft
from mechdraft.calc.elements.shaft.steps import ShaftStep, shoulder_for, steel_for
from mechdraft.calc.machines.rack_pusher.bar import ELASTICITY, BarLoads, PusherBar
from mechdraft.calc.machines.rack_pusher.drive import rack_link
from mechdraft.calc.machines.rack_pusher.duty import PusherDuty
from mechdraft.calc.stages.coupling import OUTPUT_END_LOAD, misalignment_force
from mechdraft.calc.stages.stage import Room
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import Bearing, RollerBearing, bearing, bearings
from mechdraft.standards.covers import BoltedCover, bolted_cover
from mechdraft.standards.materials import ShaftSteel, material
from mechdraft.standards.table import OutsideTable, sizes_from

FLANGE = 10.0
"""A roller's flange, both in height and in thickness."""
SIDE_PLAY = 1.0
"""From a roller's flange to the bar."""
LIP, SLEEVE_FLANGE = 6.0, 10.0
"""The thicknesses of the inner lip and of the flange of a bearing's housing."""
LEAST_SPIGOT = 6.0
"""A cover's spigot together with the shims under the cover."""
FLOAT = 1.0
"""From a lip to a spherical bearing, which the cover alone locates."""
NECK = 50.0
"""The least from a housing's flange to the drive: the cover and its screws' heads."""
OVERRUN = 2
"""Of a journal beyond its bearing."""
SEAT_STEP = 5
"""A seat's diameter over its journals'."""
LEAST_JOURNAL = 30
UNDER_TEETH = 1.5
"""The least metal between the pinion's keyway and its root circle, in modules."""
LINE_CONTACT = 0.418
"""Hertz's factor for a steel roller on a steel flat."""
TREAD_STRESS = variable("[σ]_H", 500, "MPa")


def least_rim(key: Key, module: float) -> float:
    """Return the least metal between the pinion's bore and its roots."""
    return key.section.hub_depth + UNDER_TEETH * module


def inner_half_width(bar: PusherBar) -> float:
    """Return the distance from the stand's middle plane to a side plate, which clears the rollers' flanges."""
    return bar.rack.width / 2 + SIDE_PLAY + FLANGE + 6


def sleeve_cover(chosen: Bearing) -> BoltedCover:
    """Return a bearing's cover. Its bore is the outside of the bearing's housing, whose screws it shares."""
    return bolted_cover(chosen.outside + 2 * round_up(0.05 * chosen.outside + 4))


def boss_for(chosen: Bearing) -> float:
    """Return the distance from the housing's inside to the face that a bearing's own housing is bolted to."""
    width = 2 * chosen.width if chosen.kind == "tapered" else chosen.width + FLOAT
    return round_up(LIP + width + LEAST_SPIGOT - SLEEVE_FLANGE)


@dataclass(frozen=True, kw_only=True)
class StandShaft(ShaftInBearings[tuple[ShaftStep, ...]]):
    """Its places are from the stand's middle plane. The hubs on its `seat` are pressed against its `collar`."""

    steel: ShaftSteel
    seat: ShaftStep
    collar: ShaftStep

    @property
    def far(self) -> Bearing:
        """The bearing away from the drive."""
        return self.supports[0].bearing

    @property
    def near(self) -> Bearing:
        """The bearing on the drive's side. A tapered one is one of a pair, back of cone to back of cone."""
        return self.supports[1].bearing

    @property
    def cover_radius(self) -> float:
        """The radius of the larger of its two covers."""
        return max(sleeve_cover(each).diameter for each in (self.far, self.near)) / 2


def _laid_out(
    bar: PusherBar, pair: tuple[Bearing, Bearing], key: Key, *, steel: str, hubs: float, tail: float, fit: str = ""
) -> StandShaft:
    """Return a shaft without torque for `hubs` of this width together. It reaches `tail` beyond its near lip."""
    far, near = pair
    assert isinstance(near, RollerBearing)
    lip, paired = inner_half_width(bar) + LIP, near.kind == "tapered"
    start = lip + FLOAT + far.width + OVERRUN
    shoulder = lip + (near.width - near.cone if paired else FLOAT)
    # The seat is short of the hubs, so that the spacer clamps them.
    seat = ShaftStep("hub", far.bore + SEAT_STEP, hubs - 1, key, hubs / 2 - 1, press_fit=fit)
    collar = ShaftStep("collar", shoulder_for(seat.diameter), shoulder - hubs / 2)
    return StandShaft(
        steps=(
            ShaftStep("journal", far.bore, start - hubs / 2 + 1),
            seat,
            collar,
            ShaftStep("journal", far.bore, lip + tail - shoulder),
        ),
        supports=(
            Support(far, OVERRUN + far.width / 2),
            Support(near, start + lip + (near.width if paired else FLOAT + near.width / 2), paired),
        ),
        twisted=(0, 0),
        start=start,
        way=-1,
        steel=steel_for(steel, (collar,)),
        seat=seat,
        collar=collar,
    )


def _check(s: Scope, duty: PusherDuty, shaft: StandShaft, loads: Sequence[Load], *, torque: Expr, speed: Expr) -> None:
    s.record.heading("shaft_strength", 2)
    loading = ShaftDuty(torque, speed, duty.life, [LoadCase(tuple(loads))], duty.overload, greased=True)
    check_shaft(s, shaft, loading, ShaftMethod(steel=shaft.steel))


def _bores(least: float) -> Sequence[float]:
    spherical = {row.bore for row in bearings("spherical-light")}
    bores = [row.bore for row in bearings("tapered-light") if row.bore >= least and row.bore in spherical]
    if not bores:
        raise OutsideTable(message("force: it needs a journal of over 200 mm, the largest tapered bearing's bore"))
    return bores


def size_rollers(record: Record, duty: PusherDuty, bar: PusherBar, loads: BarLoads) -> tuple[StandShaft, float]:
    """Return the rollers' shaft and their diameter. All three are alike, and sized for the greatest load."""
    s, own = record.scope("roller_shaft", phrase("tag.roller"), "shaft"), record.scope("roller")
    rack, steel = bar.rack, "steel-45"
    width = rack.width + 2 * (SIDE_PLAY + FLANGE)
    record.heading("rollers")
    guide = own.take("guide", "b_g", rack.guide_width, "mm")
    s.select("steel", material(steel).designation)

    def tread(size: float) -> Expr:
        d = own.choose("diameter", "D", size)
        stress = own.let("contact_stress", "σ_H", LINE_CONTACT * sqrt(loads.roller * ELASTICITY / (d * guide)), "MPa")
        own.check("contact_stress", stress, "<=", TREAD_STRESS)
        return d

    def attempt(bore: float) -> tuple[StandShaft, float]:
        s.choose("journal_diameter", "d_b", bore)
        smallest = 1.4 * (bore + SEAT_STEP) + 2 * (rack.deepest_projection + 4)
        usual = 0.8 * rack.mesh.rim.pitch_diameter.value
        diameter = own.search("diameter", sizes_from("ra40", max(smallest, usual))[:25], tread)
        if diameter.value < smallest:
            raise own.refusal(
                "diameter",
                message("must be at least {smallest:.0f} mm, to hold the shaft and clear the rack", smallest=smallest),
            )
        speed = own.let("speed", "n_r", 60_000 * duty.speed / (PI * diameter), "rpm")
        chosen = bearing(bore, "spherical-light")
        # The key carries no torque to speak of, so it is only fitted to half the seat.
        seat = variable("d", bore + SEAT_STEP)
        key = size_key(Record().scope("key"), variable("T", 1), seat, variable("l", width / 2))
        shaft = _laid_out(bar, (chosen, chosen), key, steel=steel, hubs=width, tail=FLOAT + chosen.width + OVERRUN)
        load = Load("C", shaft.start, loads.roller, mass=Room(diameter.value, width).mass)
        _check(s, duty, shaft, [load], torque=variable("T", 0, "N*m"), speed=speed)
        return shaft, diameter.value

    return s.search("journal_diameter", _bores(LEAST_JOURNAL), attempt)


def size_drive_shaft(
    record: Record,
    duty: PusherDuty,
    bar: PusherBar,
    loads: BarLoads,
    *,
    torque: Expr,
    speed: Expr,
    end: ShaftStep,
    reach: float,
) -> StandShaft:
    """Size the pinion's shaft. `reach` is the least from the middle plane to the shoulder of its `end`."""
    s = record.scope("drive_shaft", phrase("tag.pinion"), "shaft")
    mesh, steel = bar.rack.mesh, "steel-40x"
    s.select("steel", material(steel).designation)
    sections = stage_sections(s, Drive((rack_link(mesh),)), 0, torque, {mesh: 0})
    _, backwards = load_cases(sections)  # the two mirror each other; in this one the tangential force is positive
    [meshing] = backwards.loads
    assert meshing.vertical
    down = s.let("vertical_force@C", "F_v", -meshing.vertical + loads.treads, "N")
    record.note("coupling_force")
    end_force = misalignment_force(s, torque, OUTPUT_END_LOAD)

    def attempt(bore: float) -> StandShaft:
        s.choose("journal_diameter", "d_b", bore)
        far, near = bearing(bore, "spherical-light"), bearing(bore, "tapered-light")
        record.heading("shaft_key", 2)
        seat = s.take("seat_diameter", "d", bore + SEAT_STEP, "mm")
        key = size_pressed_key(s, torque, seat, mesh.pinion.width, duty.overload)
        record.heading("press_fit", 2)
        # A pinion too small or too narrow for this seat is mended in the next round, so the fit allows for that.
        hub = hub_diameter(seat.value, mesh.pinion.tooth, least_rim(key, mesh.pinion.tooth.module))
        fit = size_press_fit(s, torque, seat, max(mesh.pinion.width, key.shortest_hub), hub=hub)
        tail = max(reach - inner_half_width(bar) - LIP, boss_for(near) + SLEEVE_FLANGE + NECK)
        bare = _laid_out(bar, (far, near), key, steel=steel, hubs=bar.rack.width, tail=tail, fit=fit)
        shaft = replace(bare, steps=(*bare.steps, end), twisted=(bare.start, bare.length + end.key_at))
        on_pinion = replace(meshing, position=shaft.start, vertical=-down)
        on_end = Load("E", bare.length + end.key_at, overhung=end_force)
        _check(s, duty, shaft, [on_pinion, on_end], torque=torque, speed=speed)
        return shaft

    return s.search("journal_diameter", _bores(max(LEAST_JOURNAL, end.diameter + 3)), attempt)
