"""The whole calculation in order, and the checks that the parts have room for each other."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import Pair
from mechdraft.calc.machines.point_machine.clutch_shaft import SPACER_STEP, ClutchShaft, size_clutch_shaft
from mechdraft.calc.machines.point_machine.drive import Drive, size_drive, state_duty
from mechdraft.calc.machines.point_machine.gears import RackMesh, size_pair, size_rack_mesh
from mechdraft.calc.machines.point_machine.input_shaft import InputShaft, size_input_shaft
from mechdraft.calc.machines.point_machine.intermediate_shaft import IntermediateShaft, size_intermediate_shaft
from mechdraft.calc.machines.point_machine.main_shaft import Gate, MainShaft, size_gate, size_main_shaft
from mechdraft.params.point_machine import ASSIGNED_MODULES, PointMachine
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record
from mechdraft.standards.items import Motor
from mechdraft.standards.table import size_up

COVER_RIDGE = 3.0
"""How far a bearing cover's ridge stands in its groove."""
MOST_ROUNDS = 12
LARGEST_MODULE = 16


@dataclass(frozen=True)
class PointMachineSizes:
    """All that the models need."""

    design: PointMachine
    drive: Drive
    pairs: list[Pair]
    rack: RackMesh
    first: InputShaft
    second: IntermediateShaft
    third: ClutchShaft
    main: MainShaft
    gate: Gate

    @property
    def motor(self) -> Motor:
        return self.drive.motor


def calculate(design: PointMachine) -> tuple[Record, PointMachineSizes]:
    """Size the machine. Modules that the user left free go up, a stage at a time, while that stage fails."""
    modules = list(design.modules or ASSIGNED_MODULES)
    rounds = []
    for _ in range(MOST_ROUNDS):
        record = Record(design.pin)
        rounds.append((record, _size(record, design, modules)))
        stages = {stage for check in record.failures() if (stage := _stage_at_fault(check.name)) is not None}
        if design.modules or not stages or any(modules[stage] >= LARGEST_MODULE for stage in stages):
            break
        modules = [size_up("module", m + 0.01) if stage in stages else m for stage, m in enumerate(modules)]
    return min(rounds, key=lambda tried: len(tried[0].failures()))


def _stage_at_fault(check: str) -> int | None:
    """The stage whose larger module would mend a check, counted from 0."""
    element = check.partition(".")[0]
    if element.startswith(("stage", "room")):
        return int(element[-1]) - 1
    if element.startswith("gear"):
        return (int(element[-1]) - 1) // 2
    return {"gate.bending_stress": 3, "gate.peak_bending_stress": 3, "shaft2.key_fits_hub": 0}.get(check)


def _size(record: Record, design: PointMachine, modules: list[float]) -> PointMachineSizes:
    duty = state_duty(record, design)
    drive = size_drive(record, design, duty, modules)
    record.heading("gears")
    record.note("gears.geometry")
    record.note("gears.strength")
    pairs = [size_pair(record, index, drive, duty) for index in range(3)]
    rack = size_rack_mesh(record, drive, duty)
    record.note("slip_reserve")
    second = size_intermediate_shaft(record, drive, duty, pairs)
    third = size_clutch_shaft(record, drive, duty, pairs, second)
    main = size_main_shaft(record, drive, duty, rack)
    gate = size_gate(record, duty, rack, main)
    first = size_input_shaft(record, drive, duty, pairs, second, third)
    sizes = PointMachineSizes(design, drive, pairs, rack, first, second, third, main, gate)
    _check_room(record, sizes)
    return sizes


def _check_room(record: Record, sizes: PointMachineSizes) -> None:
    """Each check is named after the stage whose size gives the room."""
    record.heading("room")
    record.note("room")
    first, second, third, main = sizes.first, sizes.second, sizes.third, sizes.main
    rooms = [record.scope(f"room{n}", f"{2 * n - 1}–{2 * n}") for n in (1, 2, 3, 4)]
    a = [record[f"stage{n}.centre_distance"] for n in (1, 2, 3)]

    def size(symbol: str, value: float) -> Expr:
        return variable(symbol, value, "mm")

    def leave(stage: int, leaf: str, gap: Expr, least: float) -> None:
        rooms[stage].check(leaf, rooms[stage].let(leaf, "Δ", gap, "mm"), ">=", size("[Δ]", least))

    def tip(number: int) -> Expr:
        return record[f"gear{number}.tip_diameter"]

    beside_pinions = (first.steps[2], second.steps[1], third.steps[3], main.steps[3])
    for stage, step in enumerate(beside_pinions):
        root = record[f"gear{2 * stage + 1}.root_diameter"]
        rooms[stage].check("root_above_shaft", root, ">=", size("d_c", step.diameter))
    outside = [
        size("D_I", first.bearing.outside),
        size("D_II", second.bearing.outside),
        size("D_III", max(third.bearing.outside, third.hub_bearing.outside)),
    ]
    for stage in (0, 1):
        leave(stage, "between_covers", a[stage] - (outside[stage] + outside[stage + 1]) / 2 - 2 * COVER_RIDGE, 4)
    leave(1, "wheel_to_next_shaft", a[1] - (tip(2) + size("D_sp", third.bearing.bore + SPACER_STEP)) / 2, 1)
    leave(0, "between_pinions", a[0] - (tip(1) + tip(3)) / 2, 2)
    leave(1, "rim_over_hub", (record["gear4.root_diameter"] - size("D_h", third.hub_bearing.bore + 6)) / 2, 4)
    leave(0, "rim_over_hub", (record["gear2.root_diameter"] - size("d", second.steps[1].diameter)) / 2, 8)
    leave(2, "dog_to_pinion", a[2] - (tip(5) + size("D_d", main.dog.diameter)) / 2, 2)
    leave(1, "coupling_to_drum", a[0] + a[1] - (record["coupling.diameter"] + size("D_dr", third.drum_diameter)) / 2, 3)
