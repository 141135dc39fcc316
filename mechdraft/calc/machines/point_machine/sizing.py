"""The point machine's calculation in order."""

from mechdraft.calc.machines.point_machine.bolts import size_bolts
from mechdraft.calc.machines.point_machine.clutch_shaft import size_clutch_shaft
from mechdraft.calc.machines.point_machine.duty import PointMachineDuty, state_duty
from mechdraft.calc.machines.point_machine.gate import size_gate
from mechdraft.calc.machines.point_machine.gearing import size_gearing
from mechdraft.calc.machines.point_machine.input_shaft import size_input_shaft
from mechdraft.calc.machines.point_machine.intermediate_shaft import size_intermediate_shaft
from mechdraft.calc.machines.point_machine.kinematics import size_kinematics
from mechdraft.calc.machines.point_machine.main_shaft import size_main_shaft
from mechdraft.calc.machines.point_machine.room import check_room
from mechdraft.calc.machines.point_machine.sizes import PointMachineSizes
from mechdraft.language.messages import message
from mechdraft.params.point_machine import ASSIGNED_MODULES, PointMachine
from mechdraft.record.record import Record
from mechdraft.record.settling import settle
from mechdraft.standards.table import size_up

LARGEST_MODULE = 16
MENDED_BY_MODULE = (
    ("stage1.", "gear1.", "gear2.", "room1.", "shaft2.key_fits_hub"),
    ("stage2.", "gear3.", "gear4.", "room2."),
    ("stage3.", "gear5.", "gear6.", "room3."),
    ("stage4.", "gear7.", "room4.", "gate.bending_stress", "gate.peak_bending_stress"),
)
"""For each stage, how the names begin of the checks that a larger module would mend."""

Modules = tuple[float, ...]


def calculate(design: PointMachine) -> tuple[Record, PointMachineSizes]:
    """Size the machine. Modules that the user left free go up, a stage at a time, while that stage fails."""
    record = Record(design.pin)
    duty = state_duty(record, design)

    def attempt(modules: Modules) -> tuple[PointMachineSizes, Modules | None]:
        sizes = _size_once(record, design, duty, modules)
        return sizes, None if design.modules else _coarser(modules, [check.name for check in record.failures()])

    first = tuple(design.modules or ASSIGNED_MODULES)
    return record, settle(record, message("the gears"), first, attempt, keep_fewest_failures=True)


def _coarser(modules: Modules, failures: list[str]) -> Modules | None:
    """Return the modules with the next one for each failing stage; or None if such a stage has the largest."""
    revised = []
    for module, names in zip(modules, MENDED_BY_MODULE, strict=True):
        if not any(failure.startswith(names) for failure in failures):
            revised.append(module)
        elif module >= LARGEST_MODULE:
            return None
        else:
            revised.append(size_up("module", module + 0.01))
    return tuple(revised)


def _size_once(record: Record, design: PointMachine, duty: PointMachineDuty, modules: Modules) -> PointMachineSizes:
    gearing = size_gearing(record, duty, size_kinematics(record, design, duty, modules))
    second = size_intermediate_shaft(record, gearing)
    third = size_clutch_shaft(record, gearing, second)
    main = size_main_shaft(record, gearing, third)
    gate = size_gate(record, gearing, main)
    first = size_input_shaft(record, gearing, second, third)
    sizes = PointMachineSizes(
        design=design, gearing=gearing, first=first, second=second, third=third, main=main, gate=gate
    )
    sizes = size_bolts(record, sizes)
    check_room(record, sizes)
    return sizes
