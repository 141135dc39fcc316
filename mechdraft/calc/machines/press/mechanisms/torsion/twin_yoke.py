"""Both slides are yokes on one plain eccentric. Their windows are tilted opposite ways, which makes the phase."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.mechanisms.base import CRANK_PIN_PRESSURE, DriveRoom, MechanismLoads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import SineCrank
from mechdraft.calc.machines.press.mechanisms.torsion.base import TorsionLinks, TorsionMechanism
from mechdraft.calc.machines.press.mechanisms.torsion.twist import SlideMotion
from mechdraft.calc.machines.press.mechanisms.yoke_block import YokeBlock
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.record.formula import Expr, cos, round_up, tan
from mechdraft.record.record import Record, Scope


@dataclass(frozen=True, kw_only=True)
class TwinYokeLinks(TorsionLinks):
    """The yokes of both slides, whose windows are alike but for the way that they tilt."""

    block: YokeBlock
    window_height: float
    """The height of the windows' middles above the die's face, each at the bottom of its own stroke."""
    below_window: float
    """How far each yoke reaches below its window's middle."""


class TwinYokeMechanism(TorsionMechanism):
    """Two yokes on one eccentric, whose windows are each tilted by half the phase."""

    def motions(self, phase: float) -> tuple[SlideMotion, SlideMotion]:
        radius = self.design.stroke / 2 * math.cos(math.radians(phase / 2))
        return SineCrank(radius, -phase / 2), SineCrank(radius, phase / 2)

    def record_links(self, s: Scope) -> None:
        self.tilt = s.let("tilt", "β", self.phase / 2, "deg")
        self.radius = s.let("radius", "R", self.duty.stroke * cos(self.tilt) / 2, "mm")

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        return self.eccentrics(s, journal, side=1)

    def friction_arms(self, shaft: MainShaft) -> tuple[Expr, Expr]:
        arm = self.duty.friction * ((shaft.pin + shaft.journal) / 2 + self.radius) / cos(self.tilt)
        return arm, arm

    def _block(self, shaft: MainShaft) -> YokeBlock:
        return YokeBlock(pin=shaft.pin.value, radius=self.radius.value, scale=self.duty.scale, tilt=self.tilt.value)

    def _slide(self, shaft: MainShaft) -> Slide:
        return self.outer_box().with_lugs(self._block(shaft).half_depth + self._block(shaft).guide_thickness)

    def reach_back(self, shaft: MainShaft) -> float:
        return self._slide(shaft).lug_reach + self._slide(shaft).rod_diameter / 2

    def size_links(
        self, record: Record, shaft: MainShaft, loads: MechanismLoads, room: DriveRoom
    ) -> SizedMechanism[TwinYokeLinks]:
        record.heading("yoke")
        s = record.scope("yoke")
        stack = self.stack
        block = self._block(shaft)
        slide = self._slide(shaft)
        tilt = self.tilt
        force = record["screw.screw_force"]
        amplitude = self.design.stroke / 2
        normal = s.let("normal_force", "N", force / cos(tilt), "N")
        thrust = s.let("thrust", "P_g", force * (tan(tilt) + self.duty.friction), "N")
        check_pressure(
            record.scope("rod"), "pin_pressure", normal, shaft.pin * shaft.pin_length, allowed=CRANK_PIN_PRESSURE
        )
        block.check(s, normal, thrust, shaft.pin_length)
        rest = s.let("slide_thrust", "P_o", self.duty.friction * self.nut_force, "N")
        slide = self.check_gibs(record, slide, rest, room)

        under = block.half_height + round_up(0.2 * self.duty.scale, 10)
        _, most_apart = self.twist.spread
        box_top = self.outer_lowest_face + slide.height
        least_levels = (
            stack.joint_start + block.half_height,
            box_top + most_apart + under + 10,
            box_top + amplitude + room.below + 10,
        )
        level = round_up(max(least_levels), 10)
        return SizedMechanism(
            slide=slide,
            links=TwinYokeLinks(
                twist=self.twist,
                stack=self.stack,
                cheek_thickness=self.cheek_thickness,
                working_turn=self.working_turn.value,
                block=block,
                window_height=level,
                below_window=under,
            ),
            shaft_axis=(level + amplitude) * 1j,
            reach_above=block.half_height + amplitude,
            guideways=block.guideways,
        )
