"""What the schemes with rods share."""

from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft
from mechdraft.calc.machines.press.mechanisms.base import CRANK_PIN_PRESSURE, DriveRoom, short_rod_reason
from mechdraft.calc.machines.press.mechanisms.big_end import STRIPPING, BigEnd
from mechdraft.calc.machines.press.mechanisms.small_end import SMALL_END_PRESSURE, check_pin
from mechdraft.calc.machines.press.mechanisms.torsion.base import TorsionLinks, TorsionMechanism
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


class RodTorsionMechanism(TorsionMechanism):
    """The inner slide hangs on a short rod, which presses on it with the outside of its small end."""

    @property
    def rod_length(self) -> float:
        """The length of the main rod."""
        radius = self.design.stroke / 2
        ratio = self.design.rod_ratio
        return radius / ratio if ratio else max(self.least_rod_length, round_up(radius / 0.17, 10))

    def record_links(self, s: Scope) -> None:
        self.radius = s.let("radius", "R", self.duty.stroke / 2, "mm")
        if ratio := self.design.rod_ratio:
            self.ratio = s.given("rod_ratio", "λ", ratio)
            s.let("rod_length", "L", self.radius / self.ratio, "mm")
        else:
            self.ratio = s.let("rod_ratio", "λ", self.radius / s.take("rod_length", "L", self.rod_length, "mm"))

    def main_rod(self, shaft: MainShaft) -> ShortRod:
        """Return the sizes of the inner slide's rod."""
        side = self.fittings.slide_side
        scale = self.duty.scale
        end = BigEnd(pin=shaft.pin.value, width=side, force=self.duty.force.value)
        return ShortRod(
            end, head_radius=round_up(0.6 * scale, 5), width=2 * round_up(0.34 * side, 5), pin=round_up(0.38 * scale, 5)
        )

    def side_rod(self, shaft: MainShaft) -> ShortRod:
        """Return the sizes of each of the outer slide's two rods."""
        raise NotImplementedError

    def friction_arms(self, shaft: MainShaft) -> tuple[Expr, Expr]:
        f = self.duty.friction
        ratio = self.ratio
        wrists = (
            variable("d_B", 2 * self.main_rod(shaft).head_radius, "mm"),
            variable("d_C", self.side_rod(shaft).pin, "mm"),
        )
        screw, nut = (f * ((1 + ratio) * shaft.pin + ratio * wrist + shaft.journal) / 2 for wrist in wrists)
        return screw, nut

    def needed_rod_length(self, shaft: MainShaft) -> float:
        """Return the least length at which the rods can be built."""
        return self.main_rod(shaft).least_length(self.ratio.value)

    def check_rods(self, record: Record, shaft: MainShaft) -> str:
        """Check the rods, and say why they cannot be modelled, if they cannot."""
        record.heading("rod")
        s = record.scope("rod")
        main = self.main_rod(shaft)
        side = self.side_rod(shaft)
        force = record["screw.screw_force"]
        shortest = s.take("least_length", "L_min", self.needed_rod_length(shaft), "mm")
        s.check("length", record["crank.rod_length"], ">=", shortest)
        check_pressure(s, "pin_pressure", force, shaft.pin * shaft.pin_length, allowed=CRANK_PIN_PRESSURE)
        head = s.take("head", "d_B", 2 * main.head_radius, "mm")
        width = s.take("head_width", "b_B", main.width, "mm")
        check_pressure(s, "head_pressure", force, head * width, allowed=SMALL_END_PRESSURE)
        main.big_end.check(s, self.duty.force)
        lifting = s.about("plunger").take("lifting_pin", "d_p", main.pin, "mm")
        check_pin(s, variable("K_s", STRIPPING) * self.duty.force, lifting, (main.big_end.width + main.width) / 8)
        own = record.scope("side_rod")
        pin = own.take("pin", "d_C", side.pin, "mm")
        width = own.take("width", "b_C", side.width, "mm")
        check_pressure(own, "pin_pressure", self.nut_force, 2 * pin * width, allowed=SMALL_END_PRESSURE)
        self.check_side_pin(own, side)
        side.big_end.check(own.about("rod"), self.nut_force / 2)
        return short_rod_reason(self.rod_length, shortest.value)

    def check_side_pin(self, s: Scope, rod: ShortRod) -> None:
        """Check the pin of a side rod in bending."""
        raise NotImplementedError

    def wrist_height(self, shaft: MainShaft, slide: Slide, room: DriveRoom) -> float:
        """Return the main rod's pin's height: above the thrust pad, and such that the outer slide clears the head."""
        rod = self.main_rod(shaft)
        top = slide.lowest_face + slide.stroke + slide.height
        clear = (
            top
            + max(room.below, self.radius.value + rod.big_end.outside / 2)
            + 10
            - self.rod_length
            - self.radius.value
        )
        return round_up(max(self.stack.joint_start + rod.head_radius, clear), 10)

    def reach_back(self, shaft: MainShaft) -> float:
        return self.slide(shaft).lug_reach + self.slide(shaft).rod_diameter / 2

    def big_end_reach(self, shaft: MainShaft) -> float:
        """Return how far the big ends reach to the front and the back."""
        return self.radius.value + max(
            self.main_rod(shaft).big_end.reach(self.ratio.value), self.side_rod(shaft).big_end.reach(0.7)
        )

    def slide(self, shaft: MainShaft) -> Slide:
        """Proportion the outer slide, with the counterbalance's rods clear of the big ends."""
        return self.outer_box().with_lugs(self.big_end_reach(shaft))

    def size_guides(self, record: Record, shaft: MainShaft, room: DriveRoom) -> Slide:
        """Size the outer slide's gibs, to which the inner slide passes on its rod's thrust."""
        lean = tan(arcsin(self.ratio * sin(self.angle)))
        thrust = record.scope("rod").let("side_thrust", "P_g", record["screw.screw_force"] * lean, "N")
        return self.check_gibs(record, self.slide(shaft), thrust, room)
