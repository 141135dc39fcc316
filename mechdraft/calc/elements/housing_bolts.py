"""The bolts of a split housing under its peak loads: those of its feet, and those that tie its halves together."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt
from mechdraft.calc.elements.housing import HousingPlan
from mechdraft.language import phrase
from mechdraft.record.record import Record


@dataclass(frozen=True)
class EndLoad:
    """What a shaft's end brings into the housing: a force across it at a place in plan, in N, and a torque in N*m."""

    at: complex
    force: float
    torque: float


def check_housing_bolts(
    record: Record, plan: HousingPlan, ends: Sequence[EndLoad], bearing_loads: Sequence[float], overload: float
) -> tuple[float, float]:
    """Record the checks, and return the preloads of the foot bolts and of the tie bolts.

    `bearing_loads` are the greatest running load on either bearing of each shaft.
    """
    groups = (
        ("reducer_feet", plan.foot_bolts, _on_feet(plan, ends, overload), plan.foot_bolt),
        ("reducer_ties", [0j], JointLoads(pull=round(overload * _on_tie_bolt(plan, bearing_loads))), plan.bolt),
    )
    preloads = []
    for name, holes, loads, size in groups:
        record.heading(name, 2)
        record.note(name)
        s = record.scope(name, phrase(f"tag.{name}"), "joint")
        preloads.append(bolt_group_force(s, holes, loads))
        check_bolt(s, preloads[-1], size)
    foot, tie = preloads
    return foot.value, tie.value


def _on_feet(plan: HousingPlan, ends: Sequence[EndLoad], overload: float) -> JointLoads:
    """Each force may point any way. It is taken at once upwards and sideways, which is on the safe side."""
    middle = sum(plan.foot_bolts) / len(plan.foot_bolts)
    force = sum(end.force for end in ends)
    about_x = sum(end.force * abs((end.at - middle).imag) / 1000 for end in ends)
    about_y = sum(end.force * abs(complex((end.at - middle).real, plan.height)) / 1000 + end.torque for end in ends)
    return JointLoads(*(round(overload * load, 1) for load in (force, force, about_x, about_y)))


def _on_tie_bolt(plan: HousingPlan, bearing_loads: Sequence[float]) -> float:
    """Return the most that one bolt beside the bosses takes, if every bearing's load lifts the lid.

    A bearing's load is shared between the bolts on its two sides as between a beam's supports.
    """
    pulls = dict.fromkeys(sorted({at.real for at in plan.side_bolts}), 0.0)
    for load, seat in zip(bearing_loads, plan.seats, strict=True):
        left, right = max(x for x in pulls if x < seat.x), min(x for x in pulls if x > seat.x)
        pulls[left] += load * (right - seat.x) / (right - left)
        pulls[right] += load * (seat.x - left) / (right - left)
    return max(pulls.values())
