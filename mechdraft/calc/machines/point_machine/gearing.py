"""The three spur pairs and the gate's rack, sized, with the loads that they put on the shafts."""

from collections.abc import Mapping
from dataclasses import dataclass

from mechdraft.calc.drive.layout import Drive, Link
from mechdraft.calc.drive.shaft_loads import load_cases, stage_sections
from mechdraft.calc.elements.shaft.in_bearings import ShaftDuty
from mechdraft.calc.machines.point_machine.duty import PointMachineDuty
from mechdraft.calc.machines.point_machine.kinematics import Kinematics
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage
from mechdraft.calc.stages.rack.by_width import ShortRackStage
from mechdraft.calc.stages.stage import Stage, StageDuty
from mechdraft.language import roman
from mechdraft.record.formula import Expr
from mechdraft.record.record import Record, Scope

RACK_BELOW = 90.0
"""The turn of the rack's link."""


@dataclass(frozen=True)
class PointMachineGearing:
    """The `fast` and the `middle` pair are in the reducer, and the `slow` one is open. Shafts count from 1."""

    duty: PointMachineDuty
    kinematics: Kinematics
    fast: CylindricalStage
    middle: CylindricalStage
    slow: CylindricalStage
    rack: ShortRackStage

    @property
    def links(self) -> tuple[Link[Stage], ...]:
        """The links from shaft I on. They have no places yet."""
        return Link(self.fast), Link(self.middle), Link(self.slow), Link(self.rack, turn=RACK_BELOW)

    def torque(self, shaft: int) -> Expr:
        """Return a shaft's torque."""
        return self.kinematics.torques[shaft - 1]

    def shaft_duty(
        self, s: Scope, shaft: int, positions: Mapping[Stage, float], coupling: Stage | None = None, way: int = 1
    ) -> ShaftDuty:
        """Record the forces of the stages at their `positions` on a shaft. Shaft I needs the motor's `coupling`."""
        drive = Drive((Link(coupling), *self.links) if coupling else self.links)
        sections = stage_sections(s, drive, shaft if coupling else shaft - 1, self.torque(shaft), positions)
        speed = self.kinematics.speeds[shaft - 1]
        return ShaftDuty(
            self.torque(shaft), speed, self.duty.life, load_cases(sections, way), self.duty.reserve, greased=True
        )


def begin_shaft(record: Record, shaft: int) -> Scope:
    """Write the headings and the description of a shaft, and return its scope."""
    record.heading("shaft", n=roman(shaft))
    record.note(f"shaft{shaft}")
    record.heading("shaft_design", 2)
    return record.scope(f"shaft{shaft}", roman(shaft))


def size_gearing(record: Record, duty: PointMachineDuty, kinematics: Kinematics) -> PointMachineGearing:
    """Size each stage for its driving shaft. The clutch's slipping torque is the peak load."""
    record.heading("gears")
    record.note("gears.geometry")
    record.note("gears.strength")
    torques, speeds = kinematics.torques, kinematics.speeds
    pairs = []
    for plan, torque, speed, driven in zip(kinematics.pairs, torques, speeds, speeds[1:], strict=False):
        record.heading("pair_geometry", 2, n=plan.scopes.mesh.tag)
        pairs.append(plan.size(StageDuty(torque, speed, duty.life, duty.reserve, reversing=True, driven_speed=driven)))
    record.heading("rack_geometry", 2)
    rack = kinematics.rack.size(StageDuty(torques[-1], speeds[-1], duty.life, duty.reserve, reversing=True))
    record.note("slip_reserve")
    fast, middle, slow = pairs
    return PointMachineGearing(duty, kinematics, fast=fast, middle=middle, slow=slow, rack=rack)
