"""All that a press's calculation settles."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake, DiscBrake
from mechdraft.calc.machines.press.clutch_brake.cases import BandCase, DiscCase
from mechdraft.calc.machines.press.clutch_brake.friction import DiscUnit
from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.drive.flywheel import Flywheel
from mechdraft.calc.machines.press.drive.motor_seat import MotorSeat
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.open_frame import OpenFrame
from mechdraft.language import Phrase
from mechdraft.shapes.prisms import Span


@dataclass(frozen=True)
class PressSizes:
    """The sizes of all of a press's units."""

    duty: PressDuty
    frame: OpenFrame | ClosedFrame
    clutch: DiscUnit
    brake: DiscBrake | BandBrake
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
        column = self.frame.back if isinstance(self.frame, OpenFrame) else self.frame.half_depth
        return max(self.head.least_back, self.motor_axis.real + self.motor_seat.half_width, column)

    @property
    def motor_stand(self) -> float:
        """The level into which the motor's posts are screwed: that of a stand, where they would else be long."""
        seat = self.motor_seat
        top = self.head.top
        spare = self.motor_axis.imag - self.head.axis.imag - seat.least_rise - self.flywheel.belts.slackening
        return top + 10 * int(spare / 10) if spare > self.head.top_plate + 100 else top

    @property
    def clutch_case(self) -> DiscCase:
        """The clutch's outer sizes."""
        return DiscCase(self.clutch, is_brake=False)

    @property
    def brake_case(self) -> DiscCase | BandCase:
        """The brake's outer sizes."""
        return BandCase(self.brake) if isinstance(self.brake, BandBrake) else DiscCase(self.brake, is_brake=True)


@dataclass(frozen=True)
class SizedPress:
    """A press's sizes, with its mass in kg, its extents along X, Y and Z, and its `model` designation."""

    sizes: PressSizes
    mass: float
    extents: tuple[Span, ...]
    model: Phrase
