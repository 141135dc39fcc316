"""What the schemes with rods share."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.drive.supports import check_pressure
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, short_rod_reason
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.torsion.base import TorsionLinks, Twisting
from mechdraft.calc.machines.press.mechanisms.torsion.short_rod import ShortRod
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.record.formula import Expr, arcsin, round_up, sin, tan, variable
from mechdraft.record.record import Record, Scope


@dataclass(frozen=True, kw_only=True)
class RodLinks(TorsionLinks):
    """The inner slide's main rod, and the outer slide's two side rods."""

    crank_radius: float
    rod_length: float
    rod_ratio: float
    main_rod: ShortRod
    side_rod: ShortRod
    wrist_height: float
    """The height of the main rod's pin above the die's face."""


class Rodded(Twisting):
    """The inner slide hangs on a short rod, which presses on it with the outside of its small end."""

    @property
    def rod_length(self) -> float:
        radius, ratio = self.design.stroke / 2, self.design.rod_ratio
        return radius / ratio if ratio else max(self.length, round_up(radius / 0.17, 10))

    def record_links(self, s: Scope) -> None:
        self.radius = s.let("radius", "R", self.duty.stroke / 2, "mm")
        if ratio := self.design.rod_ratio:
            self.ratio = s.given("rod_ratio", "λ", ratio)
            s.let("rod_length", "L", self.radius / self.ratio, "mm")
        else:
            self.ratio = s.let("rod_ratio", "λ", self.radius / s.take("rod_length", "L", self.rod_length, "mm"))

    def main_rod(self, shaft: MainShaft) -> ShortRod:
        side, scale = self.plunger.side, self.duty.scale
        end = BigEnd(shaft.pin.value, side, self.duty.force.value)
        return ShortRod(end, round_up(0.6 * scale, 5), 2 * round_up(0.34 * side, 5), round_up(0.3 * scale, 5))

    def side_rod(self, shaft: MainShaft) -> ShortRod:
        raise NotImplementedError

    def friction_arms(self, shaft: MainShaft) -> tuple[Expr, Expr]:
        f, ratio = self.duty.friction, self.ratio
        wrists = variable("d_B", 2 * self.main_rod(shaft).head, "mm"), variable("d_C", self.side_rod(shaft).pin, "mm")
        screw, nut = (f * ((1 + ratio) * shaft.pin + ratio * wrist + shaft.journal) / 2 for wrist in wrists)
        return screw, nut

    def shortest(self, shaft: MainShaft) -> float:
        return self.main_rod(shaft).shortest(self.ratio.value)

    def check_rods(self, record: Record, shaft: MainShaft) -> str:
        """Returns why they cannot be modelled, if they cannot."""
        record.heading("rod")
        s, main, side, force = (
            record.scope("rod"),
            self.main_rod(shaft),
            self.side_rod(shaft),
            record["screw.screw_force"],
        )
        shortest = s.take("least_length", "L_min", self.shortest(shaft), "mm")
        s.check("length", record["crank.rod_length"], ">=", shortest)
        check_pressure(s, "pin_pressure", force, shaft.pin * shaft.pin_length, 45)
        head, width = s.take("head", "d_B", 2 * main.head, "mm"), s.take("head_width", "b_B", main.width, "mm")
        check_pressure(s, "head_pressure", force, head * width, 80)
        main.end.check(s, self.duty.force)
        own = record.scope("side_rod")
        pin, width = own.take("pin", "d_C", side.pin, "mm"), own.take("width", "b_C", side.width, "mm")
        check_pressure(own, "pin_pressure", self.nut_force, 2 * pin * width, 80)
        side.end.check(own.about("rod"), self.nut_force / 2)
        return short_rod_reason(self.rod_length, shortest.value)

    def wrist(self, shaft: MainShaft, slide: Slide, room: DriveRoom) -> float:
        """Its height on the inner slide: above the thrust pad, and so high that the outer slide clears the head."""
        rod, top = self.main_rod(shaft), slide.lowest + slide.stroke + slide.height
        clear = (
            top + max(room.below, self.radius.value + rod.end.outside / 2) + 10 - self.rod_length - self.radius.value
        )
        return round_up(max(self.stack.solid + rod.head, clear), 10)

    def reach_back(self, shaft: MainShaft) -> float:
        return self.slide(shaft).lugs + self.slide(shaft).rod / 2

    def swept(self, shaft: MainShaft) -> float:
        """How far the big ends reach to the front and the back."""
        return self.radius.value + max(
            self.main_rod(shaft).end.reach(self.ratio.value), self.side_rod(shaft).end.reach(0.7)
        )

    def slide(self, shaft: MainShaft) -> Slide:
        return self.outer_box().with_lugs(self.swept(shaft))

    def size_guides(self, record: Record, shaft: MainShaft, room: DriveRoom) -> Slide:
        """The inner slide passes its rod's thrust on to the outer one."""
        lean = tan(arcsin(self.ratio * sin(self.angle)))
        thrust = record.scope("rod").let("side_thrust", "P_g", record["screw.screw_force"] * lean, "N")
        return self.check_gibs(record, self.slide(shaft), thrust, room)
