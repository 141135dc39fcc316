"""The checks that a reducer's parts have room for each other, and what the next round needs to give them more."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from mechdraft.calc.machines.reducer.casing import OilBath
from mechdraft.calc.machines.reducer.duty import ReducerNeeds, StageNeeds
from mechdraft.calc.machines.reducer.shafts import BEARING_INSET, ReducerShaft, least_rim
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Record
from mechdraft.standards.covers import bolted_cover

BETWEEN_COVERS, WHEEL_TO_SHAFT = 4.0, 5
ROOT_OVER_COLLAR = 0.2
LEAST_SPIGOT = 7.0
MOST_GROWTH = 1.15
"""Of the last centre distance in one round, for the oil's sake."""


def check_room(
    record: Record, shafts: Sequence[ReducerShaft], oil: OilBath, boss: float, needs: ReducerNeeds
) -> ReducerNeeds:
    """Record the checks, and return the needs with which another round would pass them."""
    record.heading("room")
    record.note("room")
    stages = [
        _check_stage(record, fast, slow, least)
        for (fast, slow), least in zip(pairwise(shafts), needs.stages, strict=True)
    ]
    if oil.shortage > 1 and oil.may_grow:  # heat, not strength, sets the size; the volume goes nearly as its cube
        assert shafts[-1].wheel
        distance = shafts[-1].wheel.stage.centre_distance.value * min(max(1.03, oil.shortage**0.3), MOST_GROWTH)
        stages[-1] = replace(stages[-1], distance=max(stages[-1].distance, distance))
    deepest = round_up(BEARING_INSET + max(shaft.bearing.width for shaft in shafts) + LEAST_SPIGOT)
    return replace(needs, stages=tuple(stages), boss=deepest if deepest > boss else needs.boss)


def _check_stage(record: Record, fast: ReducerShaft, slow: ReducerShaft, needs: StageNeeds) -> StageNeeds:
    """Check the stage between two shafts."""
    assert slow.wheel and slow.wheel_seat and slow.wheel_seat.key
    stage, seat = slow.wheel.stage, slow.wheel_seat
    s, a = record.scope(f"room{fast.number}", stage.scopes.mesh.tag), stage.centre_distance
    distance, root, width = needs.distance, needs.root, needs.width

    def leave(leaf: str, gap: Expr, least: float) -> None:
        """Check a gap that grows with the centre distance."""
        nonlocal distance
        s.check(leaf, s.let(leaf, "Δ", gap, "mm"), ">=", variable("[Δ]", least, "mm"))
        if gap.value < least:
            distance = max(distance + 1, a.value + least - gap.value)

    first, second = (
        variable(f"D_c{shaft.number}", bolted_cover(shaft.bearing.outside).diameter, "mm") for shaft in (fast, slow)
    )
    leave("between_bolted_covers", a - (first + second) / 2, BETWEEN_COVERS)
    if fast.wheel:
        collar = variable("d_c", slow.largest_collar, "mm")
        leave("wheel_to_output_shaft", a - (fast.wheel.stage.wheel.tip_diameter + collar) / 2, WHEEL_TO_SHAFT)
    least_root = fast.largest_collar + ROOT_OVER_COLLAR
    s.check("root_above_shaft", stage.pinion.root_diameter, ">=", variable("d_c", least_root, "mm"))
    if stage.pinion.root_diameter.value < least_root:
        root = least_root
    rim = (stage.wheel.root_diameter - variable("d", seat.diameter, "mm")) / 2
    leave("rim_over_hub", rim, least_rim(seat.diameter))
    if (hub := slow.wheel_seat.key.shortest_hub) > seat.length:
        s.about("key").check("key_fits_hub", variable("l_min", hub, "mm"), "<=", variable("l_h", seat.length, "mm"))
        width = hub + 1
    return StageNeeds(distance, root, width)
