"""The reducer's bolts under the peak load: those of its feet, of its split and of its covers."""

from collections.abc import Sequence

from mechdraft.calc.elements.bearing import axial_loads
from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt, least_bolt
from mechdraft.calc.elements.housing import HousingPlan
from mechdraft.calc.elements.housing_bolts import EndLoad, check_housing_bolts
from mechdraft.calc.machines.reducer.duty import ReducerDuty
from mechdraft.calc.machines.reducer.shafts import ReducerShaft
from mechdraft.language import phrase
from mechdraft.record.record import Record
from mechdraft.shapes.holes import BoltCircle
from mechdraft.standards.covers import bolted_cover


def check_bolts(
    record: Record, duty: ReducerDuty, plan: HousingPlan, shafts: Sequence[ReducerShaft]
) -> tuple[float, float]:
    """Record the checks, and return the least diameters that pass of the foot bolts and of the tie bolts."""
    peak = duty.overload.value
    ends = [
        EndLoad(complex(seat.x, shaft.middle_of(shaft.free_end)), shaft.end_force, shaft.torque)
        for shaft, seat in zip(shafts, plan.seats, strict=True)
        if shaft.free_end
    ]
    on_bearings = [max(load.value for case in shaft.reactions for load in case.radial) for shaft in shafts]
    foot, tie = check_housing_bolts(record, plan, ends, on_bearings, peak)
    _check_cover(record, shafts, peak)
    return least_bolt(foot).diameter, least_bolt(tie).diameter


def _check_cover(record: Record, shafts: Sequence[ReducerShaft], peak: float) -> None:
    """Check the screws of the cover whose bearing presses on them hardest for their size."""
    trial, covers = Record().scope("shaft"), []
    for shaft in shafts:
        pair = shaft.bearing, shaft.bearing
        loads = (load for case in shaft.reactions for load in axial_loads(trial, pair, case.radial, case.thrust))
        covers.append((max(load.value for load in loads if load), bolted_cover(shaft.bearing.outside)))
    thrust, cover = max(covers, key=lambda each: each[0] / (each[1].screws * each[1].screw.core ** 2))
    record.heading("reducer_covers", 2)
    s = record.scope("reducer_covers", phrase("tag.reducer_covers"), "joint")
    holes = list(BoltCircle(cover.screws, cover.circle))
    check_bolt(s, bolt_group_force(s, holes, JointLoads(pull=peak * thrust)), cover.screw)
