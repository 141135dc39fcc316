"""The outer sizes of a clutch and of a brake, each from the face that it is bolted to."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.clutch_brake.friction import DiscUnit
from mechdraft.calc.machines.press.fasteners import EndStop, bolt_for
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.standards.items import Bolt

SPRING_SEAT = 4.0
"""The depth of a spring's seat in the pressure disc."""


@dataclass(frozen=True)
class DiscCase:
    """Its sizes along the shaft are from the face that it is bolted to."""

    unit: DiscUnit
    brake: bool

    @property
    def back(self) -> float:
        return round_up(max(0.2 * self.unit.pack.width, 14))

    @property
    def pressed(self) -> float:
        """Where the pack ends."""
        return self.back + self.unit.pack.length

    @property
    def teeth(self) -> float:
        """The length of the pressure disc's splines."""
        return round_up(max(0.22 * self.unit.pack.width, 16))

    @property
    def hub(self) -> float:
        return round_up(max(self.pressed + 4, 0.6 * self.unit.shaft.diameter))

    @property
    def hollow(self) -> float:
        """The depth of the pressure disc's recess for the hub."""
        return self.hub - self.pressed + EndStop(self.unit.shaft.diameter).length + self.unit.travel + 3

    @property
    def flange(self) -> float:
        """The thickness of the part of the pressure disc that the springs bear on."""
        return round_up(max(0.2 * self.unit.pack.width, 16))

    @property
    def neck(self) -> float:
        """From the pressure disc's splines to its flange."""
        least = 30 if self.brake else self.unit.springs.length - SPRING_SEAT
        return max(least, self.hollow + 12 - self.teeth - self.flange)

    @property
    def drum(self) -> float:
        return self.pressed + self.teeth + (self.neck - 8 if self.brake else 0)

    @property
    def spring_circle(self) -> float:
        unit = self.unit
        if self.brake:
            return round(min(0.75 * unit.piston, unit.piston - unit.springs.diameter - 10))
        return round_up(unit.pack.drum.diameter + unit.springs.diameter + 8)

    @property
    def cavity(self) -> float:
        unit = self.unit
        return (
            unit.piston
            if self.brake
            else round_up(max(self.spring_circle + unit.springs.diameter + 12, unit.piston + 10), 5)
        )

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.cavity, 0.028)

    @property
    def wall(self) -> float:
        return round_up(0.022 * self.cavity + 6)

    @property
    def circle(self) -> float:
        return round_up(self.cavity + 2 * self.wall + 2.3 * self.bolt.diameter, 5)

    @property
    def outside(self) -> float:
        return round_up(self.circle + 2.3 * self.bolt.diameter, 5)

    @property
    def count(self) -> int:
        """Of its bolts."""
        return 6 if self.brake else 8

    @property
    def bore_length(self) -> float:
        """Of the cylinder's cavities together."""
        to_flange = self.pressed + self.teeth + self.neck + self.flange - self.drum
        return to_flange + (self.unit.springs.length - SPRING_SEAT if self.brake else self.boss + self.unit.travel)

    @property
    def boss(self) -> float:
        """The length of the clutch's piston."""
        return round_up(0.04 * self.unit.piston + 15) + self.unit.travel

    @property
    def lid(self) -> float:
        return round_up(0.04 * self.unit.piston + 10)

    @property
    def length(self) -> float:
        return self.drum + self.bore_length + self.lid


@dataclass(frozen=True)
class BandCase:
    """As a `DiscCase`, it is bolted by a ring of bolts to a face across the shaft."""

    unit: BandBrake
    count = 6

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.unit.diameter, 0.04)

    @property
    def circle(self) -> float:
        return round_up(0.7 * self.unit.diameter, 5)

    @property
    def outside(self) -> float:
        return round_up(self.circle + 2.6 * self.bolt.diameter, 5)

    @property
    def back(self) -> float:
        return round_up(1.2 * self.bolt.diameter, 2)

    @property
    def start(self) -> float:
        """Of the drum's rim."""
        beside = (self.unit.piston + 20 - self.unit.width) / 2
        return round_up(self.back + max(head_room(self.bolt) + 5, beside + 5))

    @property
    def hub(self) -> float:
        return self.start + self.unit.width
