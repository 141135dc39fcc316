"""The lower end of a small press's rod: an adjusting screw whose ball rests in the slide, on the overload device."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.machines.press.fasteners import bolt_for, fine_pitch
from mechdraft.calc.machines.press.mechanisms.big_end import check_lifting_bolts
from mechdraft.calc.machines.press.mechanisms.crank.overload import OverloadDevice, size_overload
from mechdraft.calc.machines.press.mechanisms.crank.screw import SCREW_STRESS, LinkLoads, check_thread, least_screw
from mechdraft.language.messages import message
from mechdraft.params.press import CrankPress
from mechdraft.record.formula import PI, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.holes import BoltCircle
from mechdraft.standards.fasteners import Bolt

BALL_PRESSURE, MOST_BALL_PRESSURE = 55, 70
"""In MPa: for the first size, and the most."""
RING_BOLTS = 6
HOLE_STRESS = variable("[σ]", 300, "MPa")
"""At the edge of the hole, for improved alloy steel that is only ever pressed."""


@dataclass(frozen=True)
class BallJoint:
    """The adjusting screw with its ball and the overload device. Heights along the screw are from the ball's centre."""

    screw_diameter: float
    ball_diameter: float
    device: OverloadDevice
    adjustment: float

    def retaining_ring(self, lean: float) -> tuple[float, float]:
        """Return the height and the bore of the retaining ring that lets the rod lean so far, by its sine."""
        slope = math.tan(math.asin(lean))
        cosine = math.sqrt(1 - lean**2)
        heights = (round(share * self.ball_diameter / 100) for share in range(25, 7, -1))
        rings = (
            (height, round_up(2 * math.sqrt(self.ball_diameter**2 / 4 - height**2) + 0.01 * self.ball_diameter))
            for height in heights
        )
        clear = (
            (height, bore) for height, bore in rings if bore / 2 >= self.neck_diameter / 2 / cosine + height * slope + 1
        )
        return next(clear, (round(0.08 * self.ball_diameter), self.ball_diameter - 1))

    @property
    def neck_diameter(self) -> float:
        """The diameter between the ball and the thread."""
        return round(min(self.screw_diameter - 2 * fine_pitch(self.screw_diameter), 0.74 * self.ball_diameter))

    @property
    def shank_diameter(self) -> float:
        """The diameter of the rod round the screw."""
        return round_up(1.45 * self.screw_diameter, 5)

    @property
    def thread_start(self) -> float:
        """The height at which the thread begins."""
        return round_up(0.36 * (self.ball_diameter + self.screw_diameter), 5)

    @property
    def nut_height(self) -> float:
        """The lock nut's height."""
        return round_up(0.28 * self.screw_diameter, 5)

    @property
    def rod_start(self) -> float:
        """The height at which the rod begins, with the screw right in."""
        return self.thread_start + self.nut_height + 5

    @property
    def screw_top(self) -> float:
        """The height of the screw's end."""
        return self.rod_start + round_up(0.9 * self.screw_diameter, 5) + self.adjustment

    @property
    def link_start(self) -> float:
        """The height above which the link is free to have other features."""
        return self.screw_top

    @property
    def hole_diameter(self) -> float:
        """The diameter of the hole for the bar that turns the screw."""
        return round(0.16 * self.screw_diameter)

    @property
    def hole_height(self) -> float:
        """The height of that hole."""
        return round(0.36 * self.ball_diameter + 0.17 * self.screw_diameter)

    @property
    def top(self) -> float:
        """How high the slide must reach."""
        return 0.5 * self.ball_diameter

    @property
    def least_side(self) -> float:
        """The side of the square in plan that it takes within the slide."""
        return self.boss_diameter

    @property
    def pocket_depth(self) -> float:
        """The distance from the ball's centre to the floor of that pocket."""
        return round_up(0.72 * self.ball_diameter, 5) + self.device.height

    @property
    def bolt(self) -> Bolt:
        """The bolt of the retaining ring."""
        return bolt_for(self.ball_diameter, 0.07)

    @property
    def bolt_circle(self) -> float:
        """The diameter on which those bolts stand."""
        return round_up(self.device.pocket_diameter + 2.6 * self.bolt.diameter, 5)

    @property
    def boss_diameter(self) -> float:
        """The diameter of the slide's boss round the pocket."""
        return round_up(self.bolt_circle + 2.6 * self.bolt.diameter, 10)

    def check(self, s: Scope, duty: PressDuty, loads: LinkLoads) -> None:
        """Check the screw at its neck, at its hole and in its thread, and the ring's bolts."""
        force, wrist = loads.force, s["wrist_diameter"]
        neck = s.take("neck", "d_n", self.neck_diameter, "mm")
        at = s.take("neck_height", "x", round(0.4 * self.ball_diameter), "mm")
        lever = wrist - at * (loads.other_end + wrist) / loads.length
        moment = s.let("moment", "M", abs(force * duty.friction * lever / 2000), "N*m")
        stress = s.let("stress", "σ", 4 * force / (PI * neck**2) + 1000 * moment / (0.1 * neck**3), "MPa")
        s.check("stress", stress, "<=", SCREW_STRESS)
        hole = s.take("hole", "d_h", self.hole_diameter, "mm")
        net = force / (PI * neck**2 / 4 - hole * neck) + 1000 * moment / (0.1 * neck**3 - hole * neck**2 / 6)
        s.check("hole_stress", s.let("hole_stress", "σ_h", variable("k_h", 1.4) * net, "MPa"), "<=", HOLE_STRESS)
        check_thread(s, force, self.screw_top - self.rod_start - self.adjustment)
        check_lifting_bolts(s.record, duty.force.value, list(BoltCircle(RING_BOLTS, self.bolt_circle)), self.bolt)


def size_ball_joint(record: Record, duty: PressDuty, design: CrankPress) -> BallJoint:
    """Size the adjusting screw, its ball and the overload device."""
    record.heading("rod_joint", 2)
    s = record.scope("rod", largest=1200)
    force = duty.force
    usual = round_up(1.04 * least_screw(s, force).value + 2, 5)
    if design.wrist_pin:
        usual = min(usual, 5 * int(0.172 * design.wrist_pin))  # 0.86 of the ball, rounded down
    screw = s.choose("screw_diameter", "d_s", usual)
    ball = max(sqrt(4 * force / (PI * BALL_PRESSURE)).value, screw.value / 0.8)
    wrist = given_or(s, "wrist_diameter", "d_B", design.wrist_pin, round_up(ball, 10))
    if not 12 <= screw.value <= 0.86 * wrist.value:
        raise s.refusal(
            "screw_diameter",
            message("it must be from 12 mm to 0.86 of the ball, {wrist:.4g} mm", wrist=0.86 * wrist.value),
        )
    check_pressure(s, "ball_pressure", force, PI * wrist**2 / 4, allowed=MOST_BALL_PRESSURE)
    return BallJoint(screw.value, wrist.value, size_overload(record, duty, design, wrist), duty.adjustment)
