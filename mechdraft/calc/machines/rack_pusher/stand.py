"""The stand: the rollers, the shafts in their bearings, and the housing round them.

Its middle plane is y = 0. A shaft's steps run from +Y, the side away from the drive.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bearing import SERIES, check_supports
from mechdraft.calc.elements.gears.geometry import mesh_forces
from mechdraft.calc.elements.key import PRESSED_CRUSHING, Key, size_key
from mechdraft.calc.elements.shaft.beam import Beam, Load, analyse
from mechdraft.calc.elements.shaft.deflection import check_deflection
from mechdraft.calc.elements.shaft.fatigue import allowable_static, check_fatigue
from mechdraft.calc.elements.shaft.steps import ShaftStep, shoulder_for, starts
from mechdraft.calc.machines.rack_pusher.bar import ELASTICITY, Bar, BarLoads, BarRoom
from mechdraft.calc.machines.rack_pusher.mesh import PusherDuty
from mechdraft.language import phrase
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.covers import BoltedCover, bolted_cover
from mechdraft.standards.items import Bearing, Bolt, RollerBearing, bearing, bearings, bolt
from mechdraft.standards.materials import ShaftSteel, material, shaft_steel
from mechdraft.standards.table import OutsideTable, sizes_from

FLANGE, SIDE_PLAY = 10.0, 1.0
"""A roller's flange, both in height and in thickness; and its play beside the bar."""
LIP, SLEEVE_FLANGE, LEAST_SPIGOT = 6.0, 10.0, 6.0
"""Of a bearing's housing: its inner lip and its flange. Then the cover's spigot, and the shims under the cover."""
FLOAT = 1.0
"""From a lip to a spherical bearing, which the cover alone locates."""
NECK = 50.0
"""The least from a housing's flange to the drive: the cover and its screws' heads."""
PAIR_RATING = 1.714
"""Of two roller bearings side by side, over that of one: 2 to the power 7/9."""


def inner_half_width(bar: Bar) -> float:
    return bar.rack.width / 2 + SIDE_PLAY + FLANGE + 6


def sleeve_cover(chosen: Bearing) -> BoltedCover:
    """Its bore is the outside of the bearing's housing, whose screws it shares."""
    return bolted_cover(chosen.outside + 2 * round_up(0.05 * chosen.outside + 4))


@dataclass(frozen=True)
class StandShaft:
    """`near` is the drive's side. A tapered bearing there is one of a pair, back of cone to back of cone."""

    steps: tuple[ShaftStep, ...]
    start: float
    steel: ShaftSteel
    far: Bearing
    near: Bearing

    @property
    def seat(self) -> ShaftStep:
        return self.steps[1]

    @property
    def cover_radius(self) -> float:
        return max(sleeve_cover(each).diameter for each in (self.far, self.near)) / 2


def boss_for(chosen: Bearing) -> float:
    """From the housing's inside to the face that the bearing's own housing is bolted to."""
    width = 2 * chosen.width if chosen.kind == "tapered" else chosen.width + FLOAT
    return round_up(LIP + width + LEAST_SPIGOT - SLEEVE_FLANGE)


@dataclass(frozen=True)
class Stand:
    bar: Bar
    drive_shaft: StandShaft
    roller_shaft: StandShaft
    roller: float
    """The treads' diameter."""
    wall: float
    boss: float
    bolt: Bolt
    least_depth: float
    """That of the drive's lowest seat, so that the stand lies right on the frame and not on posts."""

    @property
    def inside(self) -> float:
        return inner_half_width(self.bar)

    @property
    def lower_axis(self) -> float:
        return self.bar.rack.rolling_level - self.roller / 2

    @property
    def upper_axis(self) -> float:
        return self.bar.top + self.roller / 2

    @property
    def flange(self) -> float:
        """The thickness of the sole, and of the flanges at the split."""
        return round_up(1.2 * self.bolt.diameter, 2)

    @property
    def radius(self) -> float:
        """Of the largest thing on any of the axes."""
        turning = self.roller / 2 + FLANGE, self.bar.rack.mesh.pinion.tooth.tip_diameter / 2
        return max(self.drive_shaft.cover_radius, self.roller_shaft.cover_radius, *turning)

    @property
    def beyond(self) -> float:
        """The housing's length beyond an axis."""
        return round_up(self.radius + max(self.wall + 10, 3 * self.bolt.diameter), 5)

    @property
    def sole(self) -> float:
        return -round_up(max(self.radius - min(0, self.lower_axis) + 8 + self.flange, self.least_depth), 5)

    @property
    def split(self) -> float:
        lower = max(self.drive_shaft.cover_radius, self.lower_axis + self.roller_shaft.cover_radius)
        return round_up(max(lower + self.flange + 3, self.bar.table + 1))

    @property
    def top(self) -> float:
        return self.split + round_up(
            self.upper_axis + max(self.roller / 2 + FLANGE, self.roller_shaft.cover_radius) + 8 - self.split
        )

    @property
    def half_width(self) -> float:
        """Over the flanges."""
        return round_up(self.inside + self.wall + 3.2 * self.bolt.diameter)

    @property
    def bolts(self) -> list[complex]:
        """Both at the split and in the sole."""
        inset, span = round_up(1.4 * self.bolt.diameter), self.bar.span
        xs = (inset - self.beyond, span / 2, span + self.beyond - inset)
        return [complex(x, side * (self.half_width - inset)) for side in (-1, 1) for x in xs]

    @property
    def room(self) -> BarRoom:
        lacking = self.split + self.flange + 3 + self.roller_shaft.cover_radius - self.upper_axis
        span = 2 * self.radius + 3.2 * self.bolt.diameter
        return BarRoom(span, max(self.bar.height + lacking, self.split - self.bar.rack.back), self.beyond)


def _steps(bar: Bar, far: Bearing, near: Bearing, stack: float, key: Key, tail: float) -> tuple[list[ShaftStep], float]:
    """A `stack` of hubs is pressed against a collar by a spacer and the far bearing. Returns also the first end's y."""
    d, face = far.bore, inner_half_width(bar) + LIP
    assert isinstance(near, RollerBearing)
    start, inner = face + FLOAT + far.width + 2, face + (near.width - near.cone if near.kind == "tapered" else FLOAT)
    seat = ShaftStep("hub", d + 5, stack - 1, key, stack / 2 - 1)
    collar = ShaftStep("collar", shoulder_for(d + 5), inner - stack / 2)
    outer = ShaftStep("journal", d, face + tail - inner)
    return [ShaftStep("journal", d, start - stack / 2 + 1), seat, collar, outer], start


def _check(s: Scope, duty: PusherDuty, shaft: StandShaft, beam: Beam, speed: Expr) -> None:
    s.record.heading("shaft_strength", 2)
    reactions = analyse(s, beam, allowable_static(s, shaft.steel, duty.overload))
    s.record.heading("shaft_fatigue", 2)
    check_fatigue(s, beam, shaft.steel)
    s.record.heading("shaft_stiffness", 2)
    check_deflection(s, beam, shaft.near.kind)
    s.record.heading("shaft_bearings", 2)
    near = shaft.near
    if near.kind == "tapered":
        s.record.note("pusher.bearing_pair", factor=PAIR_RATING)
        near = replace(near, dynamic=round(PAIR_RATING * near.dynamic), static=2 * near.static)
    check_supports(s, (shaft.far, near), reactions, None, speed, duty.life)


def _supports(bar: Bar, shaft: StandShaft) -> tuple[float, float]:
    face, near = inner_half_width(bar) + LIP, shaft.near
    return 2 + shaft.far.width / 2, shaft.start + face + (
        near.width if near.kind == "tapered" else FLOAT + near.width / 2
    )


def _bores(least: float) -> Sequence[float]:
    spherical = {row.bore for row in bearings(SERIES["spherical"][0])}
    bores = [row.bore for row in bearings(SERIES["tapered"][0]) if row.bore >= least and row.bore in spherical]
    if not bores:
        raise OutsideTable("force: it needs a journal of over 150 mm, the largest tapered bearing's bore")
    return bores


def size_rollers(record: Record, duty: PusherDuty, bar: Bar, loads: BarLoads) -> tuple[StandShaft, float]:
    """All three are alike, and sized for the greatest load. Returns their shaft and their diameter."""
    s, own, rack = record.scope("roller_shaft", phrase("tag.roller"), "shaft"), record.scope("roller"), bar.rack
    steel, stack = shaft_steel("steel-45"), rack.width + 2 * (SIDE_PLAY + FLANGE)
    record.heading("rollers")

    def tread(size: float) -> float:
        d = own.choose("diameter", "D", size)
        stress = own.let("contact_stress", "σ_H", 0.418 * sqrt(loads.roller * ELASTICITY / (d * guide)), "MPa")
        own.check("contact_stress", stress, "<=", variable("[σ]_H", 500, "MPa"))
        return size

    def attempt(size: float) -> tuple[StandShaft, float]:
        s.choose("journal_diameter", "d_b", size)
        smallest = 1.4 * (size + 5) + 2 * (rack.hanging + 4)
        diameter = own.search("diameter", sizes_from("ra40", max(smallest, 0.8 * rack.mesh.diameter.value))[:25], tread)
        if diameter < smallest:
            raise own.refusal("diameter", f"must be at least {smallest:.0f} mm, to hold the shaft and clear the rack")
        speed = own.let("speed", "n_r", 60_000 * duty.speed / (PI * record["roller.diameter"]), "rpm")
        chosen = bearing(size, SERIES["spherical"][0])
        key = size_key(Record().scope("key"), variable("T", 1), variable("d", size + 5), variable("l", stack / 2))
        steps, start = _steps(bar, chosen, chosen, stack, key, FLOAT + chosen.width + 2)
        shaft = StandShaft(tuple(steps), start, steel, chosen, chosen)
        load = Load("C", start, loads.roller)
        _check(s, duty, shaft, Beam(steps, _supports(bar, shaft), [load], variable("T", 0, "N*m"), (0, 0)), speed)
        return shaft, diameter

    guide = own.take("guide", "b_g", rack.guide, "mm")
    s.select("steel", material(steel.material).designation)
    return s.search("journal_diameter", _bores(30), attempt)


def size_drive_shaft(
    record: Record, duty: PusherDuty, bar: Bar, loads: BarLoads, speed: Expr, end: ShaftStep, reach: float
) -> StandShaft:
    """`reach` is the least from the middle plane to the shoulder of its `end`."""
    s, mesh, steel = record.scope("drive_shaft", phrase("tag.pinion"), "shaft"), bar.rack.mesh, shaft_steel("steel-40x")
    s.select("steel", material(steel.material).designation)
    tangential, radial = mesh_forces(s, 1, mesh.torque, mesh.diameter)
    down = s.let("vertical_force@C", "F_v", radial + loads.treads, "N")

    def attempt(size: float) -> StandShaft:
        s.choose("journal_diameter", "d_b", size)
        far, near = (bearing(size, SERIES[kind][0]) for kind in ("spherical", "tapered"))
        record.heading("shaft_key", 2)
        d = s.take("seat_diameter", "d", size + 5, "mm")
        shortest = size_key(Record().scope("key"), mesh.torque, d, allowed=PRESSED_CRUSHING).shortest_hub
        hub = variable("l_h", mesh.pinion.width, "mm") if shortest <= mesh.pinion.width else None  # else it is widened
        key = size_key(s, mesh.torque, d, hub, allowed=PRESSED_CRUSHING)
        tail = max(reach - inner_half_width(bar) - LIP, boss_for(near) + SLEEVE_FLANGE + NECK)
        steps, start = _steps(bar, far, near, bar.rack.width, key, tail)
        shaft = StandShaft((*steps, end), start, steel, far, near)
        twisted = (start, starts(shaft.steps)[-2] + end.key_at)
        beam = Beam(shaft.steps, _supports(bar, shaft), [Load("C", start, -down, tangential)], mesh.torque, twisted)
        _check(s, duty, shaft, beam, speed)
        return shaft

    return s.search("journal_diameter", _bores(max(30, end.diameter + 3)), attempt)


def size_bolts(record: Record, duty: PusherDuty, loads: BarLoads, height: float, length: float) -> Bolt:
    """Six hold the sole by friction, against the force at this `height`; six more close the split."""
    s = record.scope("foot_bolts", topic="pusher")
    record.heading("stand_bolts")
    record.note("pusher.bolts")
    h, base = s.take("force_height", "h", round(height), "mm"), s.take("bolt_base", "l", round(length), "mm")
    friction = s.assume("joint_friction", "f", 0.2)
    pull = 1.2 * duty.force / (6 * friction) + duty.force * h / (2 * base)
    pull = s.let("bolt_force", "F_b", pull if pull.value > loads.roller.value else loads.roller, "N")

    def attempt(size: float) -> Bolt:
        own = s.about("joint")
        own.choose("bolt", "d", size)
        core = own.take("core", "d_3", bolt(size).core, "mm")
        stress = own.let("stress", "σ", 5.2 * pull / (PI * core**2), "MPa")
        s.check("bolt_stress", stress, "<=", variable("[σ]", 330, "MPa"))
        return bolt(size)

    return s.search("bolt", [12.0, 16.0, 20.0, 24.0, 30.0, 36.0], attempt)
