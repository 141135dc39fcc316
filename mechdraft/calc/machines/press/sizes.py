"""All that a press's calculation settles."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.clutch_brake.friction import DiscUnit
from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.drive.flywheel import Flywheel
from mechdraft.calc.machines.press.drive.motor_seat import MotorSeat
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.frame.open_frame import OpenFrame
from mechdraft.calc.machines.press.mechanisms.base import MAIN_LINK
from mechdraft.shapes.pieces import Pose


@dataclass(frozen=True)
class PressSizes:
    duty: PressDuty
    frame: OpenFrame | ClosedFrame
    clutch: DiscUnit
    brake: DiscUnit | BandBrake
    flywheel: Flywheel
    seat: MotorSeat
    cushion: Cushion | None

    @property
    def head(self) -> Head:
        return self.frame.head

    @property
    def motor_axis(self) -> complex:
        back = self.frame.back if isinstance(self.frame, OpenFrame) else 0
        return self.seat.axis(self.flywheel.belts.centre_distance, back)

    @property
    def back(self) -> float:
        """Where the head ends."""
        column = self.frame.back if isinstance(self.frame, OpenFrame) else self.frame.depth
        return max(self.head.least_back, self.motor_axis.real + self.seat.half, column)

    @property
    def motor_stand(self) -> float:
        """The level into which the motor's posts are screwed: that of a stand, where they would else be long."""
        seat, top = self.seat, self.head.top
        spare = self.motor_axis.imag - self.head.axis.imag - seat.least_rise - self.flywheel.belts.slackening
        return top + 10 * int(spare / 10) if spare > self.head.deck + 100 else top

    def poses(self, angle: float) -> dict[str, Pose]:
        """Of every link that moves, in the press's own coordinates."""
        head = self.head
        own = head.works.poses(angle)
        poses = {link: Pose(pose.at + head.face * 1j, pose.turn, pose.spin) for link, pose in own.items()}
        turn = poses[MAIN_LINK].turn
        for index, stage in enumerate(head.train.stages, 1):
            turn *= -stage.pair.ratio
            poses[f"shaft{index}"] = Pose(head.shafts[index][0], turn)
        return poses
