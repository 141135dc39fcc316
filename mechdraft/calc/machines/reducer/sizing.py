"""The reducer's gears, shafts, housing and oil, sized until they fit together."""

import math
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from mechdraft.calc.elements.gears.geometry import Pair
from mechdraft.calc.elements.gears.strength import MeshDuty
from mechdraft.calc.elements.housing import BearingBores, HousingPlan
from mechdraft.calc.machines.reducer.shafts import BEARING_INSET, ReducerShaft, Seated, ShaftDuty, size_shaft
from mechdraft.calc.stages.cylindrical.by_centre_distance import Form, Scopes, size_pair
from mechdraft.language import Phrase, roman
from mechdraft.params.reducer import Reducer
from mechdraft.record.formula import PI, Expr, cbrt, round_half_up, round_up, sqrt, variable
from mechdraft.record.record import Record
from mechdraft.standards.covers import bolted_cover, gear_oil
from mechdraft.standards.items import Bolt, bolt_from

STAGE_EFFICIENCY = 0.97
MOST_FOR_ONE_STAGE = 6.3
BETWEEN_PAIRS = 8.0
BETWEEN_COVERS = 4.0
LEAST_SPIGOT = 7.0
OIL_PER_KILOWATT = {1: 0.25, 2: 0.35}
"""In litres, by the count of stages."""
PROUD = 3.0
SHORTEST_TOP = 96.0
"""From the cavity's end to the output shaft: the lid needs it for the hatch."""
MOST_ROUNDS = 10


@dataclass(frozen=True)
class ReducerDuty:
    """What is asked of a reducer. `input_load` is a belt's pull, and the end lengths are those that its hubs need."""

    output_torque: Expr
    input_speed: Expr
    ratio: Expr
    life: Expr
    overload: Expr
    stages: int | None = None
    helix: float = 12.0
    steels: str = "improved"
    input_load: Expr | None = None
    end_lengths: tuple[float, float] = (0, 0)


@dataclass(frozen=True)
class Casing:
    """The cavity is `left` of the input shaft, `headroom` above and beyond the output shaft, and `depth` below."""

    wall: float
    bolt: Bolt
    foot_bolt: Bolt
    width: float
    boss: float
    left: float
    headroom: float
    depth: float
    oil_level: float
    oil_volume: float
    oil: Phrase


@dataclass(frozen=True)
class ReducerSizes:
    brief: ReducerDuty
    pairs: list[Pair]
    shafts: list[ReducerShaft]
    casing: Casing
    ratio: Expr

    @property
    def xs(self) -> list[float]:
        return list(accumulate((pair.centre_distance for pair in self.pairs), initial=0.0))

    @property
    def plan(self) -> HousingPlan:
        casing, bores = self.casing, [each.bearing.outside for each in self.shafts]
        seats = tuple(
            BearingBores(x, bore, bore, round_half_up(bolted_cover(bore).diameter / 2 + 1))
            for x, bore in zip(self.xs, bores, strict=True)
        )
        flange = round_half_up(1.5 * casing.wall)
        return HousingPlan(
            seats=seats,
            left=casing.left,
            right=self.xs[-1] + casing.headroom,
            depth=casing.depth,
            headroom=casing.headroom,
            width=casing.width,
            boss=casing.boss,
            wall=casing.wall,
            flange=flange,
            pad=max(round_half_up(0.68 * max(seat.boss for seat in seats)), 2 * casing.bolt.diameter + 5),
            foot=round_half_up(2.35 * casing.wall),
            bolt=casing.bolt,
            foot_bolt=casing.foot_bolt,
            dowel=8 if casing.bolt.diameter < 16 else 12,
            proud=PROUD,
        )


@dataclass
class _Needs:
    """What the shafts and bearings of one round ask of the gears and the housing in the next."""

    distances: list[float] = field(default_factory=lambda: [0.0, 0.0])
    roots: list[float] = field(default_factory=lambda: [0.0, 0.0])
    widths: list[float] = field(default_factory=lambda: [0.0, 0.0])
    boss: float = 0.0


def calculate(design: Reducer) -> tuple[Record, ReducerSizes]:
    record = Record(design.pin)
    record.heading("input")
    s = record.scope("input", topic="duty")
    brief = ReducerDuty(
        s.given("output_torque", "T_out", design.output_torque, "N*m"),
        s.given("input_speed", "n_in", design.input_speed, "rpm"),
        s.given("ratio", "u_0", design.ratio),
        s.given("life", "[L]_h", design.life, "h"),
        s.given("overload", "K_max", design.overload),
        design.stages,
        design.helix_angle,
        design.steels,
    )
    return record, size_reducer(record, brief, "drive")


def size_reducer(record: Record, brief: ReducerDuty, prefix: str) -> ReducerSizes:
    """`prefix` names the values of the reducer as a whole."""
    mark, needs = len(record.entries), _Needs()
    for _ in range(MOST_ROUNDS):
        del record.entries[mark:]
        sizes = _round(record, brief, prefix, needs)
        if not _ask_for_room(record, sizes, needs):
            break
    return sizes


def _round(record: Record, brief: ReducerDuty, prefix: str, needs: _Needs) -> ReducerSizes:
    s, count = (
        record.scope(prefix, topic="reducer"),
        brief.stages or (1 if brief.ratio.value <= MOST_FOR_ONE_STAGE else 2),
    )
    record.heading("reducer_kinematics")
    record.note(f"reducer.stages_{count}")
    efficiency = s.assume("stage_efficiency", "η_p", STAGE_EFFICIENCY)
    ratios = [brief.ratio]
    if count == 2:
        slow = s.let("slow_ratio", "u_s", 0.88 * sqrt(brief.ratio))
        ratios = [s.let("fast_ratio", "u_f", brief.ratio / slow), slow]
    shafts = [record.scope(f"shaft{n}", roman(n)) for n in range(1, count + 2)]
    speeds = [shafts[0].let("speed", "n_I", brief.input_speed, "rpm")]
    speeds += [
        shaft.let("speed", f"n_{shaft.tag}", speeds[0] / u, "rpm")
        for shaft, u in zip(shafts[1:], (*ratios[:-1], brief.ratio), strict=True)
    ]
    torques = [shafts[-1].let("torque", f"T_{shafts[-1].tag}", brief.output_torque, "N*m")]
    for shaft, u in zip(shafts[-2::-1], ratios[::-1], strict=True):
        torques.insert(0, shaft.let("torque", f"T_{shaft.tag}", torques[0] / (u * efficiency), "N*m"))
    power = s.let("input_power", "P_I", PI * torques[0] * speeds[0] / 30000, "kW")

    record.heading("gears")
    record.note("basic_rack")
    pairs: list[Pair] = []
    for index, u in enumerate(ratios):
        i, j = 2 * index + 1, 2 * index + 2
        scopes = Scopes(
            record.scope(f"stage{index + 1}", f"{i}–{j}"),
            record.scope(f"gear{i}", str(i)),
            record.scope(f"gear{j}", str(j)),
        )
        record.heading("pair_geometry", 2, n=scopes.mesh.tag)
        if index:  # the slow pair makes up for the rounding of the fast one's teeth
            u = scopes.mesh.let("ratio_wanted", "u_s", brief.ratio / record["stage1.ratio"])
        duty = MeshDuty(
            torques[index], speeds[index], brief.life, brief.overload, "symmetric" if count == 1 else "asymmetric"
        )
        form = Form(brief.helix, hand=1 if index else -1, adjusted=bool(brief.helix))
        proportion = (0.4 if index == count - 1 else 0.315) * (0.8 if brief.steels in ("hardened", "carburised") else 1)
        least = needs.distances[index], needs.roots[index], needs.widths[index]
        pairs.append(size_pair(scopes, duty, u, form, proportion, brief.steels, *least))
    stage_ratios = [record[f"stage{n + 1}.ratio"] for n in range(count)]
    record.heading("reducer_ratio", 2)
    ratio = s.let(
        "ratio",
        "u",
        stage_ratios[0]
        if count == 1
        else variable("u_12", stage_ratios[0].value) * variable("u_34", stage_ratios[1].value),
    )
    s.let("output_speed", "n_out", speeds[0] / ratio, "rpm")

    wall, tie, _ = _walls(Record(), pairs, brief)
    gap = round_up(1.2 * wall)
    width = 2 * gap + sum(pair.pinion.width for pair in pairs) + BETWEEN_PAIRS * (count - 1)
    boss = max(round_up(wall + 2.7 * tie.diameter + 3), needs.boss)
    middles = [width - gap - pairs[0].pinion.width / 2, gap + pairs[-1].pinion.width / 2][:count]
    pinions = [Seated(pair.pinion, 2 * n + 1, y) for n, (pair, y) in enumerate(zip(pairs, middles, strict=True))]
    wheels = [Seated(pair.wheel, 2 * n + 2, y) for n, (pair, y) in enumerate(zip(pairs, middles, strict=True))]
    ends = {0: (brief.input_load, brief.end_lengths[0]), count: (None, brief.end_lengths[1])}
    sized = [
        size_shaft(
            record,
            ShaftDuty(n + 1, torques[n], speeds[n], brief.life, brief.overload, pinion, wheel, *ends.get(n, (None, 0))),
            width,
            boss,
        )
        for n, (pinion, wheel) in enumerate(zip([*pinions, None], [None, *wheels], strict=True))
    ]
    return ReducerSizes(brief, pairs, sized, _casing(record, brief, pairs, sized, (width, boss, gap), power), ratio)


def _walls(record: Record, pairs: list[Pair], brief: ReducerDuty) -> tuple[float, Bolt, Bolt]:
    s = record.scope("housing")
    estimate = s.let("wall_estimate", "δ_min", 0.025 * variable("a_w", pairs[-1].centre_distance, "mm") + 3, "mm")
    wall = s.take("wall", "δ", max(8, round_up(estimate.value)), "mm")
    least = s.let("foot_bolt_estimate", "d_min", cbrt(2 * brief.output_torque), "mm")
    foot = s.take("foot_bolt", "d_f", bolt_from(max(12, least.value)).diameter, "mm")
    tie = s.take(
        "tie_bolt",
        "d_t",
        bolt_from(max(10, s.let("tie_bolt_estimate", "d_min", 0.75 * foot, "mm").value)).diameter,
        "mm",
    )
    return wall.value, bolt_from(tie.value), bolt_from(foot.value)


def _casing(
    record: Record,
    brief: ReducerDuty,
    pairs: list[Pair],
    shafts: list[ReducerShaft],
    room: tuple[float, float, float],
    power: Expr,
) -> Casing:
    (width, boss, gap), s, oil = room, record.scope("housing"), record.scope("oil")
    record.heading("housing")
    wall, tie, foot = _walls(record, pairs, brief)
    s.take("gap", "Δ", gap, "mm")
    inner = s.take("inner_width", "B", width, "mm")
    s.take("boss", "l_b", boss, "mm")
    radii = [pair.wheel.tooth.tip_diameter / 2 for pair in pairs]
    covers = [bolted_cover(shaft.bearing.outside).diameter / 2 for shaft in shafts]
    left = round_up(
        max(
            pairs[0].pinion.tooth.tip_diameter / 2 + gap,
            covers[0],
            SHORTEST_TOP - sum(pair.centre_distance for pair in pairs),
        )
    )
    headroom = round_up(max(max(radii) + gap, covers[-1] + 2 * tie.diameter))
    length = s.take("inner_length", "L", left + sum(pair.centre_distance for pair in pairs) + headroom, "mm")

    record.heading("oil")
    record.note("reducer.oil")
    last = f"stage{len(pairs)}"
    grade = gear_oil(record[f"{last}.contact_stress"].value, record[f"{last}.pitch_speed"].value)
    oil.select("grade", grade)
    dip = oil.take("dip", "h_d", round_half_up(min(25, min(radii) / 4)), "mm")
    level = math.floor(max(min(radii) - dip.value, 1.5 * wall + 22))
    needed = oil.let("least_volume", "V_min", variable("q", OIL_PER_KILOWATT[len(pairs)], "l/kW") * power, "l")

    def attempt(size: float) -> Casing:
        oil.choose("sump_depth", "H_s", size)
        if size < max(max(radii) + gap, level + 42):
            raise oil.refusal(
                "sump_depth",
                f"must be at least {max(max(radii) + gap, level + 42):.0f} mm, to clear the wheel and take the gauge",
            )
        volume = oil.let("volume", "V", length * inner * oil.take("depth", "h_o", size - level, "mm") / 1e6, "l")
        oil.check("volume", volume, ">=", needed)
        return Casing(wall, tie, foot, width, boss, -left, headroom, size, -level, volume.value, grade)

    shallowest = round_up(max(max(radii) + 3 * gap, level + 44), 2)
    depths = [shallowest + 6 * step for step in range(round(max(radii) / 6) + 10)]
    enough = [depth for depth in depths if length.value * inner.value * (depth - level) / 1e6 >= needed.value]
    return oil.search("sump_depth", enough or depths[-1:], attempt)


def _ask_for_room(record: Record, sizes: ReducerSizes, needs: _Needs) -> bool:
    """Record the checks for room. Returns whether another round, with more room, can mend one."""
    record.heading("room")
    record.note("room")
    before, shafts = deepcopy(needs), sizes.shafts
    for index, (fast, slow) in enumerate(pairwise(shafts)):
        s, a = (
            record.scope(f"room{index + 1}", f"{2 * index + 1}–{2 * index + 2}"),
            record[f"stage{index + 1}.centre_distance"],
        )
        covers = [
            variable(f"D_c{shaft.duty.number}", bolted_cover(shaft.bearing.outside).diameter, "mm")
            for shaft in (fast, slow)
        ]
        gaps = [("between_bolted_covers", a - (covers[0] + covers[1]) / 2, BETWEEN_COVERS)]
        if index:
            gaps.append(
                (
                    "wheel_to_output_shaft",
                    a - (record["gear2.tip_diameter"] + variable("d_c", slow.under_pinion, "mm")) / 2,
                    5,
                )
            )
        for leaf, gap, least in gaps:
            s.check(leaf, s.let(leaf, "Δ", gap, "mm"), ">=", variable("[Δ]", least, "mm"))
            if gap.value < least:
                needs.distances[index] = max(needs.distances[index] + 1, a.value + least - gap.value)
        root, wheel_root = record[f"gear{2 * index + 1}.root_diameter"], record[f"gear{2 * index + 2}.root_diameter"]
        s.check("root_above_shaft", root, ">=", variable("d_c", fast.under_pinion + 0.2, "mm"))
        if root.value < fast.under_pinion + 0.2:
            needs.roots[index] = fast.under_pinion + 0.2
        rim = s.let("rim_over_hub", "Δ", (wheel_root - variable("d", slow.seat.diameter, "mm")) / 2, "mm")
        s.check("rim_over_hub", rim, ">=", variable("[Δ]", thinnest := round_up(0.25 * slow.seat.diameter + 6), "mm"))
        if rim.value < thinnest:
            needs.distances[index] = max(needs.distances[index] + 1, a.value + thinnest - rim.value)
        if slow.seat.key and (hub := slow.seat.key.shortest_hub) > slow.seat.length:
            s.about("key").check(
                "key_fits_hub", variable("l_min", hub, "mm"), "<=", variable("l_h", slow.seat.length, "mm")
            )
            needs.widths[index] = hub + 1
    short = record["oil.least_volume"].value / sizes.casing.oil_volume
    if short > 1 and not record.scope("oil").pinned_size("sump_depth"):  # heat, not strength, sets the size
        needs.distances[len(shafts) - 2] = max(
            needs.distances[len(shafts) - 2], sizes.pairs[-1].centre_distance * max(1.03, short**0.3)
        )
    deepest = round_up(BEARING_INSET + max(shaft.bearing.width for shaft in shafts) + LEAST_SPIGOT)
    if deepest > sizes.casing.boss:
        needs.boss = deepest
    return before != needs
