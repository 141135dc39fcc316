"""The outer sizes of a clutch and of a brake, each from the face that it is bolted to."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.clutch_brake.friction import DiscUnit
from mechdraft.calc.machines.press.fasteners import EndStop, bolt_for
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.standards.fasteners import Bolt

SPRING_SEAT = 4.0
"""The depth of a spring's seat in the pressure disc."""


@dataclass(frozen=True)
class DiscCase:
    """The drum and the cylinder of a disc clutch or brake. Sizes along the shaft are from the face that carries it."""

    unit: DiscUnit
    is_brake: bool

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
        least = 30 if self.is_brake else self.unit.springs.length - SPRING_SEAT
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
    def bolt(self) -> Bolt:
        """The bolt that holds the cylinder and the drum."""
        return bolt_for(self.cavity, 0.028)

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
        return 6 if self.is_brake else 8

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
    bolt_count = 6

    @property
    def bolt(self) -> Bolt:
        """The bolt that holds the bracket."""
        return bolt_for(self.unit.diameter, 0.04)

    @property
    def bolt_circle(self) -> float:
        """The diameter on which the bolts stand."""
        return round_up(0.7 * self.unit.diameter, 5)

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
