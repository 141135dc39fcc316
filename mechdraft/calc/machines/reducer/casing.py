"""The reducer's housing round its gears and bearings, and its oil bath."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.drive.layout import Drive, shaft_axes, turning_members
from mechdraft.calc.elements.housing import BearingBores, Cavity, HousingPlan
from mechdraft.calc.machines.reducer.duty import ReducerDuty, ReducerNeeds
from mechdraft.calc.machines.reducer.heat import AIR_TEMPERATURE, HOTTEST_OIL, check_heat
from mechdraft.calc.machines.reducer.shafts import ReducerShaft, Walls
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage
from mechdraft.language import Phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, cbrt, product, round_half_up, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.covers import bolted_cover, gear_oil
from mechdraft.standards.fasteners import Bolt, bolt_from

BETWEEN_PAIRS = 8.0
PROUD = 3.0
SHORTEST_TOP = 96.0
"""From the cavity's end to the output shaft: the lid needs it for the hatch."""
OIL_FOR_ONE_STAGE, OIL_FOR_MORE = 0.25, 0.35
"""In litres for a kilowatt."""
DEEPEST_DIP = 25
GAUGE_ROOM = 42
"""The least depth of oil, which holds the gauge above the drain."""
SUMP_STEP = 6
FASTEST_IN_BATH = variable("[v]_o", 12.5, "m/s")
"""Faster teeth throw the oil off before it reaches the mesh, and need a jet."""
SLOWEST_SPLASH = 1.0
"""The pitch speed, in m/s, below which no oil is thrown up."""


@dataclass(frozen=True)
class Castings:
    """The wall's thickness, the bolts that tie the halves together, and those of the feet."""

    wall: float
    tie_bolt: Bolt
    foot_bolt: Bolt

    @property
    def gap(self) -> float:
        """The gap from a gear to a wall."""
        return round_up(1.2 * self.wall)


@dataclass(frozen=True)
class OilBath:
    """Its floor is `depth` below the shafts, and its surface at the height `level`. The volume is in litres."""

    depth: float
    level: float
    volume: float
    shortage: float
    """How many times too small the housing's volume is, for its oil or for its heat."""
    splashes: bool
    """Whether the wheels throw oil up to the bearings. If not, these are packed with grease."""
    grade: Phrase
    may_grow: bool
    """False if its depth is pinned, or if the teeth are too fast already."""


def size_castings(s: Scope, stages: Sequence[CylindricalStage], duty: ReducerDuty, needs: ReducerNeeds) -> Castings:
    """Record the wall and the bolts: by the usual rules, or larger if their loads need it."""
    slow = variable("a_w", stages[-1].centre_distance.value, "mm")
    estimate = s.let("wall_estimate", "δ_min", 0.025 * slow + 3, "mm")
    wall = s.take("wall", "δ", max(8, round_up(estimate.value)), "mm")
    least = s.let("foot_bolt_estimate", "d_fmin", cbrt(2 * duty.output_torque), "mm")
    foot = s.take("foot_bolt", "d_f", bolt_from(max(12, least.value, needs.foot_bolt)).diameter, "mm")
    least = s.let("tie_bolt_estimate", "d_tmin", 0.75 * least, "mm")
    tie = s.take("tie_bolt", "d_t", bolt_from(max(10, least.value, needs.tie_bolt)).diameter, "mm")
    if needs.foot_bolt or needs.tie_bolt:
        s.record.note("reducer.bolts_by_load")
    return Castings(wall.value, bolt_from(tie.value), bolt_from(foot.value))


def place_stages(
    stages: Sequence[CylindricalStage], castings: Castings, least_boss: float
) -> tuple[list[float], Walls]:
    """Return the middle of each stage, side by side from the slow one on, and the walls beyond them."""
    places, edge = [], castings.gap
    for stage in reversed(stages):
        width = max(stage.room("driving").width, stage.room("driven").width)
        places.append(edge + width / 2)
        edge += width + BETWEEN_PAIRS
    spanner_room = round_up(castings.wall + 2.7 * castings.tie_bolt.diameter + PROUD)
    return places[::-1], Walls(edge - BETWEEN_PAIRS + castings.gap, max(spanner_room, least_boss))


def size_housing(
    record: Record,
    duty: ReducerDuty,
    drive: Drive[CylindricalStage],
    shafts: Sequence[ReducerShaft],
    walls: Walls,
    power: Expr,
    needs: ReducerNeeds,
) -> tuple[HousingPlan, OilBath]:
    """Record the cavity and the oil for this input `power`."""
    s, stages = record.scope("housing"), [link.stage for link in drive.links]
    record.heading("housing")
    castings = size_castings(s, stages, duty, needs)
    s.take("gap", "Δ", castings.gap, "mm")
    width = s.take("inner_width", "B", walls.width, "mm")
    s.take("boss", "l_b", walls.boss, "mm")
    xs = [axis.origin[0] for axis in shaft_axes(drive)]
    covers = [bolted_cover(shaft.bearing.outside).diameter / 2 for shaft in shafts]
    cavity = Cavity.around(
        turning_members(drive),
        castings.gap,
        least_left=max(covers[0], SHORTEST_TOP - xs[-1]),
        least_headroom=covers[-1] + 2 * castings.tie_bolt.diameter,
    )
    length = s.take("inner_length", "L", cavity.right - cavity.left, "mm")
    oil = _size_oil_bath(record, stages, castings, power, floor=(length, width), headroom=cavity.headroom)

    seats = tuple(
        BearingBores(x, shaft.bearing.outside, shaft.bearing.outside, round_half_up(cover + 1))
        for x, shaft, cover in zip(xs, shafts, covers, strict=True)
    )
    plan = HousingPlan(
        seats=seats,
        left=cavity.left,
        right=cavity.right,
        depth=oil.depth,
        headroom=cavity.headroom,
        width=walls.width,
        boss=walls.boss,
        wall=castings.wall,
        flange=round_half_up(max(1.5 * castings.wall, castings.tie_bolt.diameter)),
        pad=max(round_half_up(0.68 * max(seat.boss for seat in seats)), 2 * castings.tie_bolt.diameter + 5),
        foot=round_half_up(2.35 * castings.wall),
        bolt=castings.tie_bolt,
        foot_bolt=castings.foot_bolt,
        dowel=8 if castings.tie_bolt.diameter < 16 else 12,
        proud=PROUD,
    )
    return plan, oil


def _heat_shortage(temperature: Expr) -> float:
    """A housing's area goes as its volume to the power 2/3."""
    return ((temperature.value - AIR_TEMPERATURE) / (HOTTEST_OIL.value - AIR_TEMPERATURE)) ** 1.5


def _size_oil_bath(
    record: Record,
    stages: Sequence[CylindricalStage],
    castings: Castings,
    power: Expr,
    *,
    floor: tuple[Expr, Expr],
    headroom: float,
) -> OilBath:
    """The smallest wheel dips into the oil. `floor` is the cavity's length and width."""
    s, slow = record.scope("oil"), stages[-1].scopes.mesh
    record.heading("oil")
    record.note("reducer.oil")
    grade = gear_oil(slow["contact_stress"].value, slow["pitch_speed"].value)
    s.select("grade", grade)
    fastest = max((stage.scopes.mesh["pitch_speed"] for stage in stages), key=lambda speed: speed.value)
    s.check("pitch_speed", fastest, "<=", FASTEST_IN_BATH)
    splashes = fastest.value >= SLOWEST_SPLASH
    record.note("reducer.splash" if splashes else "reducer.no_splash")
    length, width = floor
    efficiency = product(stage.efficiency for stage in stages)
    radii = [stage.room("driven").diameter / 2 for stage in stages]
    dip = s.take("dip", "h_d", round_half_up(min(DEEPEST_DIP, min(radii) / 4)), "mm")
    under_flange = 1.5 * castings.wall + 22  # the gauge's boss must clear the split's flange
    surface = math.floor(max(min(radii) - dip.value, under_flange))
    share = variable("q", OIL_FOR_ONE_STAGE if len(stages) == 1 else OIL_FOR_MORE, "l/kW")
    needed = s.let("least_volume", "V_min", share * power, "l")

    def attempt(depth: float) -> OilBath:
        s.choose("sump_depth", "H_s", depth)
        if depth < (least := max(max(radii) + castings.gap, surface + GAUGE_ROOM)):
            raise s.refusal(
                "sump_depth",
                message("must be at least {least:.0f} mm, to clear the wheel and take the gauge", least=least),
            )
        volume = s.let("volume", "V", length * width * s.take("depth", "h_o", depth - surface, "mm") / 1e6, "l")
        s.check("volume", volume, ">=", needed)
        temperature = check_heat(s, power, efficiency, floor, s.take("cavity_height", "H", depth + headroom, "mm"))
        return OilBath(
            depth=depth,
            level=-surface,
            volume=volume.value,
            shortage=max(needed.value / volume.value, _heat_shortage(temperature)),
            splashes=splashes,
            grade=grade,
            may_grow=not s.pinned_size("sump_depth") and fastest.value <= FASTEST_IN_BATH.value,
        )

    shallowest = round_up(max(max(radii) + 3 * castings.gap, surface + GAUGE_ROOM + 2), 2)
    depths = [shallowest + SUMP_STEP * step for step in range(round(max(radii) / SUMP_STEP) + 10)]
    enough = [depth for depth in depths if length.value * width.value * (depth - surface) / 1e6 >= needed.value]
    return s.search("sump_depth", enough or depths[-1:], attempt)
