"""What the mechanisms share whose last link ends in an adjusting screw, with its ball in the slide."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft, least_pin, single_throw
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.machines.press.job.allowable import crank_job
from mechdraft.calc.machines.press.job.load_curves import PressJob
from mechdraft.calc.machines.press.mechanisms.base import Mechanism, MechanismLoads
from mechdraft.calc.machines.press.mechanisms.crank.ball_joint import BallJoint, size_joint
from mechdraft.calc.machines.press.slide import Slide, usual_slide
from mechdraft.params.press import CrankPress
from mechdraft.record.formula import PI, Expr, round_up, variable
from mechdraft.record.record import Record, Scope

SCREW_THREAD_PRESSURE = 75
"""The most on the adjusting screw's thread, in MPa."""


@dataclass(frozen=True, kw_only=True)
class BallJointLinks:
    """The sizes that all these mechanisms' links have."""

    joint: BallJoint
    wrist_height: float
    """The height of the ball's centre above the slide's face."""
    steepest_sine: float
    """The sine of the last link's greatest angle."""


@dataclass
class BallJointMechanism(Mechanism):
    """A mechanism with an adjusting screw. `least_length` is for its last link, unless the design gives that."""

    duty: PressDuty
    design: CrankPress
    least_length: float = 0.0

    @property
    def steepest_sine(self) -> float:
        """The sine of the last link's greatest angle."""
        raise NotImplementedError

    def side_reach(self, shaft: MainShaft) -> float:
        """Return how far from the slide's axis the counterbalance's rods must keep."""
        raise NotImplementedError

    def rated_distance(self, s: Scope, share: float = 0.04) -> Expr:
        """Record the distance above the bottom from which the nominal force is allowed."""
        usual = round(min(share * self.design.stroke, 13), 1)
        return given_or(s, "rated_distance", "s_n", self.design.rated_distance, usual)

    def size_joint(self, record: Record) -> None:
        """Size the adjusting screw, its ball and the overload device."""
        record.heading("rod_end")
        self.joint: BallJoint = size_joint(record, self.duty, self.design)

    def throw(self, s: Scope, form: str, journal: Expr, radius: float, width: float) -> MainShaft:
        """Proportion a main shaft with one throw, and check a pin that the design gives."""
        pin = self.design.crank_pin
        s.record.note(f"shaft_{form.replace('-', '_')}")
        shaft = single_throw(s, form=form, journal=journal, radius=radius, given_pin=pin, least_width=width)
        if pin and (least := least_pin(form, journal.value, radius)):
            s.check("pin_diameter", shaft.pin, ">=", variable("d_Amin", least, "mm"))
        return shaft

    @property
    def wrist_height(self) -> float:
        """The height of the ball above the slide's face."""
        return round_up(0.75 * self.duty.bolster, 5) + self.joint.pocket_depth

    def slide(self, shaft: MainShaft) -> Slide:
        """Proportion the slide, deep enough for the last link to swing in it."""
        joint = self.joint
        lean = math.asin(self.steepest_sine)
        slide = usual_slide(
            self.duty, joint.boss_diameter, joint.boss_diameter, self.wrist_height + 0.5 * joint.ball_diameter
        )
        swung = (
            (slide.height - self.wrist_height) * math.tan(lean)
            + joint.shank_diameter / 2 / math.cos(lean)
            + slide.wall
            + 10
        )
        return replace(slide, depth=max(slide.depth, round_up(2 * swung, 10))).with_lugs(self.side_reach(shaft))

    def check_screw(self, s: Scope, force: Expr, other_end: Expr, length: Expr) -> Expr:
        """Check the screw under the `force` along a link whose other end turns on a pin of this diameter.

        Return the moment with which friction on the ball tilts the slide.
        """
        joint = self.joint
        wrist = s.record["rod.wrist_diameter"]
        friction = self.duty.friction
        neck = s.take("neck", "d_n", joint.neck_diameter, "mm")
        at = s.take("neck_height", "x", round(0.4 * joint.ball_diameter), "mm")
        moment = s.let("moment", "M", abs(force * friction * (wrist - at * (other_end + wrist) / length) / 2000), "N*m")
        stress = s.let("stress", "σ", 4 * force / (PI * neck**2) + 1000 * moment / (0.1 * neck**3), "MPa")
        s.check("stress", stress, "<=", variable("[σ]", 200, "MPa"))
        engaged = s.take("engaged", "l_t", joint.screw_top - joint.rod_start - joint.adjustment, "mm")
        check_pressure(
            s,
            "thread_pressure",
            force,
            0.54 * PI * s.record["rod.screw_diameter"] * engaged,
            allowed=SCREW_THREAD_PRESSURE,
        )
        return s.let("ball_moment", "M_B", self.duty.force * friction * wrist / 2000, "N*m")

    def job(self, record: Record, loads: MechanismLoads) -> PressJob:
        return crank_job(
            record, self.duty, design=self.design, loads=loads, usual="drawing" if self.duty.closed else "blanking"
        )
