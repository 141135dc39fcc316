"""The outer sizes of a clutch and of a brake, each from the face that it is bolted to."""

import math
from dataclasses import dataclass
from functools import cached_property

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt, holds_preload, in_class_for
from mechdraft.calc.elements.spline import check_splines
from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.clutch_brake.combined import CombinedCore
from mechdraft.calc.machines.press.clutch_brake.friction import DiscUnit
from mechdraft.calc.machines.press.drive.supports import COLLAR
from mechdraft.calc.machines.press.fasteners import EndStop, bolt_for
from mechdraft.record.formula import round_up
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.shapes.holes import BoltCircle
from mechdraft.standards.fasteners import Bolt, bolt_from

SPRING_SEAT = 4.0
"""The depth of a spring's seat in the pressure disc."""
SPIGOT = 8.0
"""How far the frame's posts enter the seat of a brake."""
AIR_LAND = 36.0
"""The length of a combined unit's plain seat on its shaft, where the air passes between two seals."""
PISTON_RING = 26.0
"""The length of the ring by which a combined unit's piston enters its cylinder."""
BOLT_COUNTS = (8, 12, 16)
LARGEST_BOLT = 48


def bolting_for(within: float, loads: JointLoads) -> tuple[Bolt, int]:
    """Return the size and the number of the bolts, round this diameter, that hold these loads by friction."""
    size = bolt_for(within, 0.025)
    while True:
        for count in BOLT_COUNTS:
            holes = list(BoltCircle(count, within + 2.3 * size.diameter))
            preload = bolt_group_force(Record().scope("trial"), holes, loads).value
            if holds_preload(size, preload):
                return size, count
        if size.diameter >= LARGEST_BOLT:
            return in_class_for(size, preload), count
        size = bolt_from(size.diameter + 1)


@dataclass(frozen=True)
class DiscCase:
    """The drum and the cylinder of a disc clutch or brake. Sizes along the shaft are from the face that carries it."""

    unit: DiscUnit
    is_brake: bool
    air: float = 0.0
    """The pressure on a clutch's piston, in MPa."""

    @property
    def back_thickness(self) -> float:
        """The thickness of the drum's back wall."""
        return round_up(max(0.2 * self.unit.pack.width, 14))

    @property
    def pack_end(self) -> float:
        """Where the pack ends."""
        return self.back_thickness + self.unit.pack.length

    @property
    def spline_length(self) -> float:
        """The length of the pressure disc's splines."""
        return round_up(max(0.22 * self.unit.pack.width, 16))

    @property
    def hub_length(self) -> float:
        """The length of the hub."""
        return round_up(max(self.pack_end + 4, 0.6 * self.unit.shaft.diameter))

    @property
    def recess_depth(self) -> float:
        """The depth of the pressure disc's recess for the hub."""
        return self.hub_length - self.pack_end + EndStop(self.unit.shaft.diameter).length + self.unit.travel + 3

    @property
    def flange_thickness(self) -> float:
        """The thickness of the part of the pressure disc that the springs bear on."""
        return round_up(max(0.2 * self.unit.pack.width, 16))

    @property
    def neck_length(self) -> float:
        """The distance from the pressure disc's splines to its flange."""
        least = 34 if self.is_brake else self.unit.springs.length - SPRING_SEAT
        return max(least, self.recess_depth + 12 - self.spline_length - self.flange_thickness)

    @property
    def drum_length(self) -> float:
        """The length of the drum."""
        return self.pack_end + self.spline_length + (self.neck_length - 8 if self.is_brake else 0)

    @property
    def spring_circle(self) -> float:
        """The diameter on which the springs stand."""
        unit = self.unit
        if self.is_brake:
            return round(min(0.75 * unit.piston, unit.piston - unit.springs.diameter - 10))
        return round_up(unit.pack.drum_spline.diameter + unit.springs.diameter + 8)

    @property
    def cavity(self) -> float:
        """The cylinder's largest bore."""
        unit = self.unit
        return (
            unit.piston
            if self.is_brake
            else round_up(max(self.spring_circle + unit.springs.diameter + 12, unit.piston + 10), 5)
        )

    @property
    def joint_loads(self) -> JointLoads:
        """The piston's or the springs' push on the cylinder, and the torque."""
        unit = self.unit
        push = unit.springs.count * unit.springs.force if self.is_brake else self.air * math.pi / 4 * unit.piston**2
        return JointLoads(pull=round(push), twist=round(unit.torque.value))

    @cached_property
    def _bolting(self) -> tuple[Bolt, int]:
        return bolting_for(self.cavity + 2 * self.wall, self.joint_loads)

    @property
    def bolt(self) -> Bolt:
        """The bolt that holds the cylinder and the drum."""
        return self._bolting[0]

    @property
    def wall(self) -> float:
        """The thickness of the cylinder's wall."""
        return round_up(0.022 * self.cavity + 6)

    @property
    def bolt_circle(self) -> float:
        """The diameter on which the bolts stand."""
        return round_up(self.cavity + 2 * self.wall + 2.3 * self.bolt.diameter, 5)

    @property
    def outside(self) -> float:
        """The outside diameter."""
        return round_up(self.bolt_circle + 2.3 * self.bolt.diameter, 5)

    @property
    def bolt_count(self) -> int:
        """The number of bolts."""
        return self._bolting[1]

    @property
    def bore_length(self) -> float:
        """The length of the cylinder's cavities together."""
        to_flange = self.pack_end + self.spline_length + self.neck_length + self.flange_thickness - self.drum_length
        return to_flange + (
            self.unit.springs.length - SPRING_SEAT if self.is_brake else self.piston_length + self.unit.travel
        )

    @property
    def piston_length(self) -> float:
        """The length of the clutch's piston."""
        return round_up(0.04 * self.unit.piston + 15) + self.unit.travel

    @property
    def lid_thickness(self) -> float:
        """The thickness of the cylinder's end."""
        return round_up(0.04 * self.unit.piston + 10)

    @property
    def length(self) -> float:
        """The length of the whole unit."""
        return self.drum_length + self.bore_length + self.lid_thickness


@dataclass(frozen=True)
class BandCase:
    """The drum and the bracket of a band brake. As a `DiscCase`, it is bolted to a face across the shaft."""

    unit: BandBrake

    @property
    def joint_loads(self) -> JointLoads:
        """The band's two pulls together, which are about 1.7 times their difference, and its torque."""
        torque = self.unit.torque.value
        return JointLoads(shear=round(3400 * torque / self.unit.diameter), twist=round(torque))

    @cached_property
    def _bolting(self) -> tuple[Bolt, int]:
        size, count = bolting_for(0.6 * self.unit.diameter, self.joint_loads)
        return max(size, bolt_for(self.unit.diameter, 0.04), key=lambda each: each.diameter), count

    @property
    def bolt(self) -> Bolt:
        """The bolt that holds the bracket."""
        return self._bolting[0]

    @property
    def bolt_count(self) -> int:
        """The number of those bolts."""
        return self._bolting[1]

    @property
    def length(self) -> float:
        """The length of the whole unit."""
        return self.hub_length

    @property
    def bolt_circle(self) -> float:
        """The diameter on which the bolts stand."""
        return round_up(max(0.7 * self.unit.diameter, 0.6 * self.unit.diameter + 2.3 * self.bolt.diameter), 5)

    @property
    def outside(self) -> float:
        """The diameter of the face that the bracket needs."""
        return round_up(self.bolt_circle + 2.6 * self.bolt.diameter, 5)

    @property
    def back_thickness(self) -> float:
        """The thickness of the bracket's plates."""
        return round_up(1.2 * self.bolt.diameter, 2)

    @property
    def rim_start(self) -> float:
        """The distance from that face to the drum's rim."""
        beside = (self.unit.piston + 20 - self.unit.width) / 2
        return round_up(self.back_thickness + max(head_room(self.bolt) + 5, beside + 5))

    @property
    def hub_length(self) -> float:
        """The length of the drum's hub."""
        return self.rim_start + self.unit.width


@dataclass(frozen=True)
class CombinedCase:
    """A combined clutch and brake. Sizes along the shaft are from the journal's end to the flywheel's face."""

    unit: DiscUnit
    """The clutch."""
    post_bolt: Bolt
    """The bolt that holds the brake's ring on the frame's posts."""
    brake_discs: int

    @cached_property
    def core(self) -> CombinedCore:
        """The diameters of the parts that turn with the shaft."""
        return CombinedCore(self.unit.pack, self.unit.shaft, self.brake_discs)

    @property
    def back_thickness(self) -> float:
        """The thickness of the wall by which the brake's ring is bolted on."""
        return SPIGOT + round_up(0.5 * self.core.plate_thickness)

    @property
    def flange_start(self) -> float:
        """Where the hub's flange begins, clear of those bolts' heads."""
        return self.back_thickness + head_room(self.post_bolt) + 2

    @property
    def brake_start(self) -> float:
        """Where the brake's discs begin."""
        for_cylinder = max(PISTON_RING + 2 - self.core.brake_pack.length, 0)
        return self.flange_start + self.core.plate_thickness + for_cylinder

    @property
    def piston_start(self) -> float:
        """Where the piston's flange begins, with the clutch on."""
        return self.brake_start + self.core.brake_pack.length + self.unit.travel

    @property
    def piston_thickness(self) -> float:
        """The thickness of that flange, which also holds the springs."""
        pack = self.unit.pack
        for_springs = self.unit.springs.length + 8 - pack.length - PISTON_RING
        return round_up(max(self.core.plate_thickness, for_springs, head_room(self.bolt) + 6))

    @property
    def pack_start(self) -> float:
        """Where the clutch's discs begin."""
        return self.piston_start + self.piston_thickness

    @property
    def pack_end(self) -> float:
        """Where they end, and the end plate begins."""
        return self.pack_start + self.unit.pack.length

    @property
    def nut_height(self) -> float:
        """The height of the nut behind the end plate, by which wear is taken up."""
        return round_up(0.05 * self.core.neck + 6)

    @property
    def hub_length(self) -> float:
        """The length of the hub."""
        return self.pack_end + self.core.end_plate_thickness + self.nut_height

    @property
    def length(self) -> float:
        """From the journal's end to the flywheel's face."""
        return self.hub_length + COLLAR

    @property
    def joint_loads(self) -> JointLoads:
        """The torque between the clutch's ring and the flywheel."""
        return JointLoads(twist=round(self.unit.torque.value))

    @cached_property
    def _bolting(self) -> tuple[Bolt, int]:
        return bolting_for(self.unit.pack.drum_spline.diameter + 8, self.joint_loads)

    @property
    def bolt(self) -> Bolt:
        """The bolt that holds the clutch's ring on the flywheel."""
        return self._bolting[0]

    @property
    def bolt_count(self) -> int:
        """The number of those bolts."""
        return self._bolting[1]

    @property
    def bolt_circle(self) -> float:
        """The diameter on which they stand."""
        return round_up(self.unit.pack.drum_spline.diameter + 8 + 2.3 * self.bolt.diameter, 5)

    @property
    def outside(self) -> float:
        """The outside diameter."""
        return round_up(self.bolt_circle + 2.3 * self.bolt.diameter, 5)


def check_mounting(s: Scope, case: DiscCase | BandCase | CombinedCase) -> None:
    """Check the splines by which a unit sits on its shaft, and the bolts that take its torque."""
    check_splines(
        s, case.unit.shaft, case.unit.torque, case.hub_length - 1 - (AIR_LAND if isinstance(case, CombinedCase) else 0)
    )
    holes = list(BoltCircle(case.bolt_count, case.bolt_circle))
    check_bolt(s.about("joint"), bolt_group_force(s, holes, case.joint_loads), case.bolt)
