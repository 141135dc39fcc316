"""The reducer's bolts under the peak load: those of its feet, of its split and of its covers."""

from collections.abc import Sequence

from mechdraft.calc.elements.bearing import axial_loads
from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt, least_bolt
from mechdraft.calc.elements.housing import HousingPlan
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
    groups = (
        ("reducer_feet", plan.foot_bolts, _on_feet(plan, shafts, peak), plan.foot_bolt),
        ("reducer_ties", [0j], JointLoads(pull=peak * _on_tie_bolt(plan, shafts)), plan.bolt),
    )
    least = []
    for name, holes, loads, size in groups:
        record.heading(name, 2)
        record.note(name)
        s = record.scope(name, phrase(f"tag.{name}"), "joint")
        force = bolt_group_force(s, holes, loads)
        check_bolt(s, force, size)
        least.append(least_bolt(force.value).diameter)
    _check_cover(record, shafts, peak)
    foot, tie = least
    return foot, tie


def _on_feet(plan: HousingPlan, shafts: Sequence[ReducerShaft], peak: float) -> JointLoads:
    """Each overhung force may point any way. It is taken at once upwards and sideways, which is on the safe side."""
    middle = sum(plan.foot_bolts) / len(plan.foot_bolts)
    force = about_x = about_y = 0.0
    for shaft, seat in zip(shafts, plan.seats, strict=True):
        if shaft.free_end:
            force += shaft.end_force
            about_x += shaft.end_force * abs(shaft.middle_of(shaft.free_end) - middle.imag) / 1000
            about_y += shaft.end_force * abs(complex(seat.x - middle.real, plan.height)) / 1000 + shaft.torque
    return JointLoads(pull=peak * force, shear=peak * force, moment_x=peak * about_x, moment_y=peak * about_y)


def _on_tie_bolt(plan: HousingPlan, shafts: Sequence[ReducerShaft]) -> float:
    """Return the most that one bolt beside the bosses takes, if every bearing's load lifts the lid.

    A bearing's load is shared between the bolts on its two sides as between a beam's supports.
    """
    pulls = dict.fromkeys(sorted({at.real for at in plan.side_bolts}), 0.0)
    for shaft, seat in zip(shafts, plan.seats, strict=True):
        load = max(each.value for case in shaft.reactions for each in case.radial)
        left, right = max(x for x in pulls if x < seat.x), min(x for x in pulls if x > seat.x)
        pulls[left] += load * (right - seat.x) / (right - left)
        pulls[right] += load * (seat.x - left) / (right - left)
    return max(pulls.values())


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
