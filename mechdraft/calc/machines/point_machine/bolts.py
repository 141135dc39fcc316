"""The point machine's bolts and dowels, under the torque at which its clutch slips."""

from dataclasses import replace

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt, in_class_for, least_bolt
from mechdraft.calc.elements.housing_bolts import EndLoad, check_housing_bolts
from mechdraft.calc.elements.pedestal import check_pedestal
from mechdraft.calc.machines.point_machine.case import ANCHOR, plan_case
from mechdraft.calc.machines.point_machine.gate import GUIDE_LENGTH
from mechdraft.calc.machines.point_machine.places import GUIDE_BOLT_OFFSET, PointMachinePlaces
from mechdraft.calc.machines.point_machine.sizes import GUIDE_BOLT, PointMachineSizes
from mechdraft.calc.stages.teeth import tooth_force
from mechdraft.language import phrase
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import Bolt, bolt

MOST_FOOT_BOLT = 12
"""A larger one would have too short a thread in the case's pad."""


def size_bolts(record: Record, sizes: PointMachineSizes) -> PointMachineSizes:
    """Return the machine with bolts that hold the reducer's feet and split, the pedestals, the guides and the case."""
    mark = record.mark()
    foot, tie, pedestal = _check(record, sizes)
    record.rewind(mark)
    diameter = min(max(least_bolt(foot).diameter, sizes.foot_bolt.diameter), MOST_FOOT_BOLT)
    sizes = replace(sizes, foot_bolt=bolt(diameter), tie_preload=tie, pedestal_preload=pedestal)
    _check(record, sizes)
    places = PointMachinePlaces(sizes)
    guide_bolt = _size_guide_bolts(record, places)
    _check_anchors(record, places)
    return replace(sizes, guide_bolt=guide_bolt)


def _check(record: Record, sizes: PointMachineSizes) -> tuple[float, float, float]:
    """Return the preloads of those three."""
    gearing, first, third, plan = sizes.gearing, sizes.first, sizes.third, sizes.housing
    reserve = gearing.duty.reserve.value
    first_seat, _, third_seat = plan.seats
    ends = (
        EndLoad(
            complex(first_seat.x, first.middle_of(first.steps.coupling_seat)),
            record["shaft1.coupling_force"].value,
            gearing.torque(1).value,
        ),
        EndLoad(
            complex(third_seat.x, third.middle_of(third.steps.pinion)),
            tooth_force(record.scope("shaft3"), gearing.slow.pinion).value,
            gearing.torque(3).value,
        ),
    )

    def bearing_load(*names: str) -> float:
        return max(record[f"{name}.bearing_load"].value for name in names)

    record.heading("fastenings")
    on_bearings = bearing_load("shaft1"), bearing_load("shaft2"), bearing_load("shaft3", "hub4")
    foot, tie = check_housing_bolts(record, plan, ends, on_bearings, reserve)
    record.heading("pedestal_bolts", 2)
    s = record.scope("pedestal", phrase("tag.pedestal"), "joint")
    return foot, tie, check_pedestal(s, sizes.pedestal, reserve * bearing_load("shaft4"))


def _size_guide_bolts(record: Record, places: PointMachinePlaces) -> Bolt:
    """The gate presses a guide down, which is left out, and drags it with half of what the rack loses."""
    sizes = places.sizes
    record.heading("guide_bolts", 2)
    record.note("guide_bolts")
    s = record.scope("guide", phrase("tag.guide"), "joint")
    duty = sizes.gearing.duty
    lost = duty.reserve * (record["shaft4.tangential_force_7"] - duty.force) / 2
    drag = max(round(s.about("guide").let("guide_drag", "F_g", lost, "N").value), 1)
    height = sizes.pedestal.height - sizes.rack.axis_to_tips
    loads = JointLoads(shear=drag, moment_y=round(drag * height / 1000, 1))
    edge = GUIDE_LENGTH / 2 - abs(GUIDE_BOLT_OFFSET)
    preload = bolt_group_force(s, places.guide.bolts, loads, edge)
    chosen = in_class_for(GUIDE_BOLT, preload.value)
    check_bolt(s, preload, chosen)
    return chosen


def _check_anchors(record: Record, places: PointMachinePlaces) -> None:
    """The point's rod pulls or pushes at the gate's eye, which is above the case's sole and off its middle."""
    sizes, case = places.sizes, plan_case(places)
    record.heading("case_anchors", 2)
    record.note("case_anchors")
    s = record.scope("case", phrase("tag.case"), "joint")
    force = round(sizes.gearing.duty.reserve.value * record["shaft4.tangential_force_7"].value)
    height = -sizes.rack.axis_to_tips - sizes.gate.height / 2 - case.sole
    aside = places.gate_y - case.inside.centre.imag
    loads = JointLoads(shear=force, moment_y=round(force * height / 1000, 1), twist=round(force * aside / 1000, 1))
    check_bolt(s, bolt_group_force(s, case.anchors, loads), ANCHOR)
