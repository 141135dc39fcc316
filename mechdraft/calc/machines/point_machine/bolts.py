"""The point machine's bolts and dowels, under the torque at which its clutch slips."""

from dataclasses import replace

from mechdraft.calc.elements.bolted_joint import least_bolt
from mechdraft.calc.elements.housing_bolts import EndLoad, check_housing_bolts
from mechdraft.calc.elements.pedestal import check_pedestal
from mechdraft.calc.machines.point_machine.sizes import PointMachineSizes
from mechdraft.calc.stages.teeth import tooth_force
from mechdraft.language import phrase
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import bolt

MOST_FOOT_BOLT = 12
"""A larger one would have too short a thread in the case's pad."""


def size_bolts(record: Record, sizes: PointMachineSizes) -> PointMachineSizes:
    """Return the machine with bolts that hold the reducer's feet and split, and the main shaft's pedestals."""
    mark = record.mark()
    foot, tie, pedestal = _check(record, sizes)
    record.rewind(mark)
    diameter = min(max(least_bolt(foot).diameter, sizes.foot_bolt.diameter), MOST_FOOT_BOLT)
    sizes = replace(sizes, foot_bolt=bolt(diameter), tie_preload=tie, pedestal_preload=pedestal)
    _check(record, sizes)
    return sizes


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
