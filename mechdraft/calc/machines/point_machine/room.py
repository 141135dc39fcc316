"""The checks that the point machine's parts have room for each other."""

from collections.abc import Mapping

from mechdraft.calc.machines.point_machine.clutch_shaft import SPACER_STEP
from mechdraft.calc.machines.point_machine.intermediate_shaft import LEAST_RIM
from mechdraft.calc.machines.point_machine.sizes import COVER_RIDGE, SLIM_TIE_BOLT, PointMachineSizes
from mechdraft.calc.stages.stage import Stage
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Record, Scope


def _size(symbol: str, value: float) -> Expr:
    return variable(symbol, value, "mm")


def check_room(record: Record, sizes: PointMachineSizes) -> None:
    """Record the checks. Each is named after the stage whose size gives the room."""
    record.heading("room")
    record.note("room")
    first, second, third, main = sizes.first, sizes.second, sizes.third, sizes.main
    fast, middle, slow, rack = sizes.gearing.fast, sizes.gearing.middle, sizes.gearing.slow, sizes.rack
    rooms: Mapping[Stage, Scope] = {
        stage: record.scope(f"room{n}", f"{2 * n - 1}–{2 * n}") for n, stage in enumerate((fast, middle, slow, rack), 1)
    }

    def leave(stage: Stage, leaf: str, gap: Expr, least: float) -> None:
        rooms[stage].check(leaf, rooms[stage].let(leaf, "Δ", gap, "mm"), ">=", _size("[Δ]", least))

    for stage, pinion, beside in (
        (fast, fast.pinion, first.steps.collar_a),
        (middle, middle.pinion, second.steps.wheel_seat),
        (slow, slow.pinion, third.steps.journal),
        (rack, rack.rim, main.steps.collar_a),
    ):
        rooms[stage].check("root_above_shaft", pinion.root_diameter, ">=", _size("d_c", beside.diameter))
    bore_1, bore_2 = _size("D_I", first.bearing.outside), _size("D_II", second.bearing.outside)
    bore_3 = _size("D_III", max(third.bearing.outside, third.hub_bearing.outside))
    for_bolt = round_up(SLIM_TIE_BOLT.clearance)
    leave(fast, "between_covers", fast.centre_distance - (bore_1 + bore_2) / 2 - 2 * COVER_RIDGE, for_bolt)
    leave(middle, "between_covers", middle.centre_distance - (bore_2 + bore_3) / 2 - 2 * COVER_RIDGE, for_bolt)
    spacer = _size("D_sp", third.bearing.bore + SPACER_STEP)
    leave(middle, "wheel_to_next_shaft", middle.centre_distance - (fast.wheel.tip_diameter + spacer) / 2, 1)
    pinions = fast.pinion.tip_diameter + middle.pinion.tip_diameter
    leave(fast, "between_pinions", fast.centre_distance - pinions / 2, 2)
    leave(middle, "rim_over_hub", (middle.wheel.root_diameter - _size("D_h", third.hub_bearing.bore + 6)) / 2, 4)
    leave(
        fast, "rim_over_hub", (fast.wheel.root_diameter - _size("d", second.steps.wheel_seat.diameter)) / 2, LEAST_RIM
    )
    dog = _size("D_d", main.dog.diameter)
    leave(slow, "dog_to_pinion", slow.centre_distance - (slow.pinion.tip_diameter + dog) / 2, 2)
    turning = _size("D", first.coupling.diameter) + _size("D_dr", third.drum_diameter)
    leave(middle, "coupling_to_drum", fast.centre_distance + middle.centre_distance - turning / 2, 3)
