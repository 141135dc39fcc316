"""Both slides are yokes on one plain eccentric. Their windows are tilted opposite ways, which makes the phase."""

import math

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.drive.supports import check_pressure
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, Loads, SizedMechanism
from mechdraft.calc.machines.press.mechanisms.linkage import SineCrank, crank_pin_at
from mechdraft.calc.machines.press.mechanisms.torsion.base import Twisting
from mechdraft.calc.machines.press.mechanisms.torsion.screw_stack import cheeks, inner_slide, outer_slide
from mechdraft.calc.machines.press.mechanisms.torsion.twist import Motion
from mechdraft.calc.machines.press.mechanisms.yoke_block import YokeBlock
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import Expr, cos, round_up, tan
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.pieces import Pose
from mechdraft.shapes.prisms import both, brick

INNER_BLOCK, OUTER_BLOCK = "inner-block", "outer-block"


class TwinYoke(Twisting):
    def motions(self, phase: float) -> tuple[Motion, Motion]:
        radius = self.design.stroke / 2 * math.cos(math.radians(phase / 2))
        return SineCrank(radius, -phase / 2), SineCrank(radius, phase / 2)

    def record_links(self, s: Scope) -> None:
        self.tilt = s.let("tilt", "β", self.phase / 2, "deg")
        self.radius = s.let("radius", "R", self.duty.stroke * cos(self.tilt) / 2, "mm")

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        return self.eccentrics(s, journal, 1)

    def friction_arms(self, shaft: MainShaft) -> tuple[Expr, Expr]:
        arm = self.duty.friction * ((shaft.pin + shaft.journal) / 2 + self.radius) / cos(self.tilt)
        return arm, arm

    def _block(self, shaft: MainShaft) -> YokeBlock:
        return YokeBlock(shaft.pin.value, self.radius.value, self.duty.scale, self.tilt.value)

    def _slide(self, shaft: MainShaft) -> Slide:
        return self.outer_box().with_lugs(self._block(shaft).depth + self._block(shaft).way)

    def reach_back(self, shaft: MainShaft) -> float:
        return self._slide(shaft).lugs + self._slide(shaft).rod / 2

    def works(self, record: Record, shaft: MainShaft, loads: Loads, room: DriveRoom) -> SizedMechanism:
        record.heading("yoke")
        s, stack, block, slide, tilt = (
            record.scope("yoke"),
            self.stack,
            self._block(shaft),
            self._slide(shaft),
            self.tilt,
        )
        force, half, amplitude = record["screw.screw_force"], stack.side / 2, self.design.stroke / 2
        normal = s.let("normal_force", "N", force / cos(tilt), "N")
        thrust = s.let("thrust", "P_g", force * (tan(tilt) + self.duty.friction), "N")
        check_pressure(record.scope("rod"), "pin_pressure", normal, shaft.pin * shaft.pin_length, 45)
        block.check(s, normal, thrust, shaft.pin_length)
        rest = s.let("slide_thrust", "P_o", self.duty.friction * self.nut_force, "N")
        slide = self.check_gibs(record, slide, rest, room)

        under, most = block.above + round_up(0.2 * self.duty.scale, 10), self.twist.spread[1]
        box = self.lowest + slide.height
        level = round_up(max(stack.solid + block.above, box + most + under + 10, box + amplitude + room.below + 10), 10)
        outer = level - self.lowest
        own = [brick(both(block.depth), both(half), (level - under, level + block.above))]
        inner = inner_slide(stack, level - under, own, [block.window(both(half), level, -tilt.value)])
        spans = cheeks(stack, self.cheek)
        plates = [brick(both(block.depth), ys, (outer - under, outer + block.above), "yoke") for ys in spans]
        plates += [brick(both(half), ys, (slide.height, outer - under), "cheek") for ys in spans]
        windows = [block.window(ys, outer, tilt.value) for ys in spans]
        blocks = (
            block.piece("yoke-block", stack.side, INNER_BLOCK),
            block.piece("side-block", self.cheek, OUTER_BLOCK, tuple(sum(ys) / 2 for ys in spans)),
        )
        axis = (level + amplitude) * 1j

        def links(plumb: float, inner: complex, outer: complex) -> dict[str, Pose]:
            pin = axis + crank_pin_at(self.radius.value, plumb)
            return {INNER_BLOCK: Pose(pin, -tilt.value), OUTER_BLOCK: Pose(pin, tilt.value)}

        pieces = self.unit([outer_slide(stack, slide, self.cheek, plates, windows), inner, *blocks])
        notes, sections = (phrase("requirement.screw_free"),), (half + self.cheek / 2,)
        return SizedMechanism(
            slide,
            axis,
            block.above + amplitude,
            pieces,
            self.posing(axis, links),
            notes=notes,
            sections=sections,
            ways=block.ways,
        )
