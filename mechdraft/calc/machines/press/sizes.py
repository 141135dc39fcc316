"""All that a press's calculation settles."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake, DiscBrake
from mechdraft.calc.machines.press.clutch_brake.cases import SPIGOT, BandCase, CombinedCase, DiscCase
from mechdraft.calc.machines.press.clutch_brake.friction import DiscUnit
from mechdraft.calc.machines.press.clutch_brake.mount import BrakeMount
from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.drive.flywheel import Flywheel
from mechdraft.calc.machines.press.drive.motor_seat import MotorSeat
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.open_frame import OpenFrame
from mechdraft.language import Phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room, thread_depth
from mechdraft.shapes.prisms import Span


@dataclass(frozen=True)
class PressSizes:
    """The sizes of all of a press's units."""

    duty: PressDuty
    frame: OpenFrame | ClosedFrame
    clutch_case: DiscCase | CombinedCase
    brake: DiscBrake | BandBrake
    brake_case: DiscCase | BandCase | CombinedCase
    """A combined unit is both cases."""
    mount: BrakeMount
    flywheel: Flywheel
    motor_seat: MotorSeat
    cushion: Cushion | None

    @property
    def head(self) -> Head:
        """The frame's head, which also holds the mechanism and the drive."""
        return self.frame.head

    @property
    def motor_axis(self) -> complex:
        """The motor's axis, as x + iz."""
        back = self.frame.back if isinstance(self.frame, OpenFrame) else 0
        return self.motor_seat.axis(self.flywheel.belts.centre_distance, back)

    @property
    def back(self) -> float:
        """Where the head ends."""
        column = self.frame.back if isinstance(self.frame, OpenFrame) else self.frame.crown_reach
        return max(
            self.head.least_back, self.mount.least_back, self.motor_axis.real + self.motor_seat.half_width, column
        )

    @property
    def motor_stand(self) -> float:
        """The level into which the motor's posts are screwed: that of a stand, where they would else be long."""
        seat = self.motor_seat
        top = self.head.top
        spare = self.motor_axis.imag - self.head.axis.imag - seat.least_rise - self.flywheel.belts.slackening
        return top + 10 * int(spare / 10) if spare > self.head.top_plate + 100 else top

    @property
    def clutch(self) -> DiscUnit:
        """The clutch's discs, piston and springs."""
        return self.clutch_case.unit

    @property
    def brake_face(self) -> float:
        """The distance from the middle to the seat's face that a brake of its own is bolted to."""
        for_posts = SPIGOT + self.mount.bolt.diameter + head_room(self.mount.bolt) + 2
        return self.mount.seat_start + round_up(max(thread_depth(self.brake_case.bolt) + 8, for_posts), 5)


@dataclass(frozen=True)
class SizedPress:
    """A press's sizes, with its mass in kg, its extents along X, Y and Z, and its `model` designation."""

    sizes: PressSizes
    mass: float
    extents: tuple[Span, ...]
    model: Phrase
