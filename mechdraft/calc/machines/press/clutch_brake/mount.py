"""The four posts, welded to the frame, that take the brake's torque and its weight."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.weld import PULSATING_SHEAR, WeldLoads, check_weld, round_circle
from mechdraft.calc.machines.press.clutch_brake.cases import SPIGOT, BandCase, DiscCase
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Record
from mechdraft.shapes.holes import BoltCircle
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.table import sizes_from

LEAST_POST = 36
WELD_GAP = 25.0
"""From a post to a boss."""
SPIGOT_PRESSURE = variable("[p]", 80, "MPa")


@dataclass(frozen=True)
class BrakeMount:
    """Posts of this `diameter` on the side `way` of the head. Their ends enter the brake's seat."""

    head: Head
    way: int
    diameter: float
    shift: float = 0.0
    """How much further out they stand, to keep their bolts clear of the brake's own."""

    @property
    def bolt(self) -> Bolt:
        """The bolt in a post's end."""
        return bolt_for(self.diameter, 0.2)

    @property
    def beside_gears(self) -> bool:
        """Whether the posts reach past a pinion, and so stand behind its shaft, away from the wheel."""
        return self.way < 0 and bool(self.head.outer_stages)

    @property
    def seat_start(self) -> float:
        """The distance from the middle to the seat that they carry."""
        head = self.head
        return head.gears_end + head.guard_sheet + 2 if self.beside_gears else head.wheels_start

    @property
    def end(self) -> float:
        """The distance from the middle to their ends."""
        return self.seat_start + SPIGOT

    @property
    def circle(self) -> BoltCircle:
        """Their places where they stand evenly round the shaft's boss."""
        at, support = self.head.shafts[-1]
        return BoltCircle(
            4, round_up(support.boss + self.diameter + 2 * (WELD_GAP + self.shift), 5), at, staggered=True
        )

    @property
    def centres(self) -> tuple[complex, ...]:
        """Their places, as x + iz."""
        if not self.beside_gears:
            return tuple(self.circle)
        at, support = self.head.shafts[-1]
        pair = self.head.train.stages[-1].pair
        clear = (max(support.boss, pair.pinion.tooth.tip_diameter) + self.diameter) / 2 + WELD_GAP
        height = 5 * math.floor(min(self.head.train.flank - self.diameter / 2 - 10, 1.6 * clear) / 5)
        from_wheel = (pair.wheel.tooth.tip_diameter + self.diameter) / 2 + WELD_GAP
        past_wheel = math.sqrt(max(from_wheel**2 - height**2, 0)) - pair.centre_distance
        first = round_up(max(math.sqrt(max(clear**2 - height**2, 0)), past_wheel), 5) + self.shift
        columns = first, first + round_up(self.diameter + 70, 5)
        return tuple(at + complex(x, side * height) for x in columns for side in (-1, 1))

    @property
    def reach(self) -> float:
        """The radius about the shaft that holds them all."""
        return max(abs(at - self.head.flywheel_centre) for at in self.centres) + self.diameter / 2

    @property
    def least_back(self) -> float:
        """The least X of the back of a head that carries them."""
        return round_up(max(at.real for at in self.centres) + self.diameter / 2 + WELD_GAP, 10)


def _clear_of(mount: BrakeMount, case: DiscCase | BandCase | None) -> BrakeMount:
    """Move the posts until their bolts' counterbores miss the threads by which a brake is bolted to the same seat."""
    if not case:
        return mount
    threads = BoltCircle(case.bolt_count, case.bolt_circle, mount.head.flywheel_centre)
    least = 1.05 * mount.bolt.diameter + case.bolt.diameter / 2 + 4
    moved = (replace(mount, shift=5 * step) for step in range(60))
    return next((each for each in moved if all(abs(a - b) >= least for a in each.centres for b in threads)), mount)


def size_mount(
    record: Record, head: Head, torque: Expr, weight: float, case: DiscCase | BandCase | None = None
) -> BrakeMount:
    """Size the posts for a brake of this `weight`, in N: one in its own `case`, or else a combined unit.

    Each is a cantilever, and its weld is its weakest place.
    """
    record.heading("brake_mount", 2)
    record.note("brake_mount")
    s = record.scope("brake_mount", phrase("tag.brake_posts"))
    load = s.take("weight", "G", round(weight, -1), "N")

    def attempt(size: float) -> BrakeMount:
        diameter = s.choose("post", "d_p", size)
        if size < LEAST_POST:
            raise s.refusal("post", message("it must be at least {least_post} mm", least_post=LEAST_POST))
        mount = _clear_of(BrakeMount(head, -1 if case else 1, size), case)
        middle = sum(mount.centres) / len(mount.centres)
        radius = s.take("post_radius", "r_p", round(abs(mount.centres[0] - middle)), "mm")
        length = s.take("post_length", "l_p", mount.end - head.half_width, "mm")
        force = s.let("post_force", "F_p", (1000 * torque / radius + load) / len(mount.centres), "N")
        pressure = s.let("spigot_pressure", "p", force / (diameter * variable("h", SPIGOT, "mm")), "MPa")
        s.check("spigot_pressure", pressure, "<=", SPIGOT_PRESSURE)
        on_weld = WeldLoads(shear=round(force.value), moment_x=round(force.value * length.value / 1000, 1))
        check_weld(s, head.weld, round_circle(size), on_weld, PULSATING_SHEAR)
        return mount

    return s.search("post", [size for size in sizes_from("ra40", LEAST_POST) if size <= head.train.flank], attempt)
