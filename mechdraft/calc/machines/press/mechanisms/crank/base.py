"""What the mechanisms share whose last link bears on the slide through an adjusting screw."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.die_fittings import DieFittings
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft, least_pin, single_throw
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.machines.press.frame.rules import WELDING_ROOM
from mechdraft.calc.machines.press.job.allowable import crank_job
from mechdraft.calc.machines.press.job.load_curves import PressJob
from mechdraft.calc.machines.press.mechanisms.base import Mechanism, MechanismLoads
from mechdraft.calc.machines.press.mechanisms.crank.ball_joint import BallJoint, size_ball_joint
from mechdraft.calc.machines.press.mechanisms.crank.plunger import PlungerJoint, size_plunger
from mechdraft.calc.machines.press.mechanisms.crank.screw import LinkLoads
from mechdraft.calc.machines.press.slide import Slide, check_base, check_guides, usual_slide
from mechdraft.params.press import CrankPress
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Record, Scope

BALL_UP_TO = 1e6
"""The greatest force for a ball joint that is turned by hand."""
CLAMP_ROOM = 140
"""Between the bolster and each upright, to reach the clamps of a die that fills the table."""

Joint = BallJoint | PlungerJoint


@dataclass(frozen=True, kw_only=True)
class AdjustedLinks:
    """The sizes that all these mechanisms' links have."""

    joint: Joint
    wrist_height: float
    """The height of the ball's centre, or the small end's, above the slide's face."""
    steepest_sine: float
    """The sine of the last link's greatest angle."""


@dataclass
class AdjustedMechanism(Mechanism):
    """A mechanism with an adjusting screw. `least_length` is for its last link, unless the design gives that."""

    duty: PressDuty
    design: CrankPress
    least_length: float = 0.0

    @property
    def steepest_sine(self) -> float:
        """The sine of the last link's greatest angle."""
        raise NotImplementedError

    @property
    def guided_past_wrist(self) -> float:
        """The guided length over its part below the wrist. The larger it is, the less the thrust tilts the slide."""
        return 1.15 if self.duty.closed else 1.13 + 0.08e-6 * self.duty.force.value

    def side_reach(self, shaft: MainShaft) -> float:
        """Return how far from the slide's axis the counterbalance's rods must keep."""
        raise NotImplementedError

    def rated_distance(self, s: Scope, share: float = 0.04) -> Expr:
        """Record the distance above the bottom from which the nominal force is allowed."""
        usual = round(min(share * self.design.stroke, 13), 1)
        return given_or(s, "rated_distance", "s_n", self.design.rated_distance, usual)

    def size_joint(self, record: Record) -> None:
        """Size the adjusting screw, with its ball or its plunger, and the overload device."""
        record.heading("rod_end")
        self.joint: Joint
        if self.duty.force.value <= BALL_UP_TO:
            self.joint = size_ball_joint(record, self.duty, self.design)
        else:
            self.joint = size_plunger(record, self.duty, self.design, self.steepest_sine)

    def throw(self, s: Scope, form: str, journal: Expr, radius: float, width: float) -> MainShaft:
        """Proportion a main shaft with one throw, and check a pin that the design gives."""
        pin = self.design.crank_pin
        s.record.note(f"shaft_{form.replace('-', '_')}")
        shaft = single_throw(s, self.duty, form, journal, radius=radius, given_pin=pin, least_width=width)
        if pin and (least := least_pin(form, journal.value, radius)):
            s.check("pin_diameter", shaft.pin, ">=", variable("d_Amin", least, "mm"))
        return shaft

    @property
    def wrist_height(self) -> float:
        """The height of the ball or the small end above the slide's face."""
        return DieFittings.usual(self.duty).floor + self.joint.pocket_depth

    @property
    def highest_wrist(self) -> float:
        """The same with the slide let right down, when a plunger stands out of it."""
        return self.wrist_height + (self.joint.adjustment if isinstance(self.joint, PlungerJoint) else 0)

    def slide(self, shaft: MainShaft) -> Slide:
        """Proportion the slide, deep enough for the last link to swing in it."""
        joint = self.joint
        lean = math.asin(self.steepest_sine)
        unguided = self.duty.unguided
        well_guided = unguided + self.guided_past_wrist * (self.highest_wrist - unguided)
        height = max(self.wrist_height + joint.top, well_guided)
        slide = usual_slide(self.duty, joint.least_side, joint.least_side, height)
        swung = (
            (slide.height - self.wrist_height + joint.adjustment) * math.tan(lean)
            + joint.shank_diameter / 2 / math.cos(lean)
            + slide.wall
            + 10
        )
        fittings = DieFittings.usual(self.duty)
        slide = replace(
            slide, depth=max(slide.depth, round_up(2 * swung, 10)), base=fittings.base, die_fittings=fittings
        )
        return slide.with_lugs(self.side_reach(shaft))

    def check_slide(self, record: Record, slide: Slide, loads: LinkLoads, least_gib_face: float) -> Slide:
        """Check the adjusting screw and the slide under the last link's loads, and return the slide with its gibs."""
        s, duty, joint = record.scope("rod"), self.duty, self.joint
        joint.check(s, duty, loads)
        tilt = s.let("ball_moment", "M_B", duty.force * duty.friction * s["wrist_diameter"] / 2000, "N*m")
        if duty.closed and not self.design.traits.for_coining:
            least_gib_face = max(least_gib_face, duty.table_width / 2 + CLAMP_ROOM)
        slide = check_guides(record, duty, slide, loads.thrust, tilt, wrist=self.highest_wrist, inner=least_gib_face)
        knockout = DieFittings.usual(duty).knockout_force(slide.width + slide.gib)
        record.scope("slide").take("knockout_force", "F_k", knockout, "N")
        ribs = 0.0
        if isinstance(joint, PlungerJoint):
            joint.check_arms(s, loads.thrust, slide)
            round_boss = (min(slide.depth, slide.width) - joint.boss_diameter) / 2 - slide.wall
            if round_boss >= WELDING_ROOM:
                ribs = DieFittings.usual(duty).floor + joint.boss_top - slide.base
        check_base(record, duty, slide, joint.boss_diameter, ribs)
        return replace(slide, cast=not ribs)

    def job(self, record: Record, loads: MechanismLoads) -> PressJob:
        return crank_job(record, self.duty, design=self.design, loads=loads)
