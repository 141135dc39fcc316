"""The slide as the frame knows it: its outside, its guides and its counterbalance."""

from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame_rules import plate
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import Bolt, bolt_from
from mechdraft.standards.table import size_up, sizes_from

SLIDE, SLIDE_UNIT = "slide", "slide-unit"
"""Its link and its sub-assembly."""
GUIDE_PRESSURE = variable("[p]", 3.5, "MPa")


def bolt_for(size: float, share: float) -> Bolt:
    """A bolt in proportion to what it holds."""
    return bolt_from(min(max(share * size, 8), 48))


def fine_pitch(diameter: float) -> float:
    return next(pitch for top, pitch in ((28, 1.5), (48, 2), (72, 3), (110, 4), (300, 6), (9999, 8)) if diameter <= top)


@dataclass(frozen=True)
class Slide:
    """`depth` and `width` are those of its face. A tongue as thick as the `gib` runs down each side, between two gibs.

    The counterbalance's rods stand `lugs` in front of its axis and behind.
    """

    depth: float
    width: float
    height: float
    base: float
    wall: float
    gib: float
    stroke: float
    lugs: float = 0.0
    aside: float = 0.0
    """How far the rear one stands to the side, and the front one the other way."""
    lowest: float = 0.0
    """Of its face, above the die's face at the bottom; where another part carries the die."""

    @property
    def rods(self) -> tuple[complex, complex]:
        return -complex(self.lugs, self.aside), complex(self.lugs, self.aside)

    @property
    def inner(self) -> float:
        """From its middle to the frame's faces that carry the gibs."""
        return self.width / 2 + self.gib

    @property
    def rod(self) -> float:
        """The diameter of the counterbalance's rods."""
        return size_up("ra40", max(16, 0.048 * self.depth))

    @property
    def lug(self) -> float:
        """Its thickness."""
        return round_up(1.3 * self.rod, 5)

    @property
    def gib_bolt(self) -> Bolt:
        return bolt_for(self.gib, 0.26)

    def with_lugs(self, reach: float) -> "Slide":
        """With the rods clear of what moves within `reach` of its axis."""
        return replace(self, lugs=round_up(max(reach + self.rod / 2 + 15, self.depth / 2 + self.rod), 5))


def usual_slide(duty: PressDuty, least_depth: float, least_width: float, least_height: float) -> Slide:
    """A closed press's slide is as large as its table. The gibs of an open one stay above the die space."""
    (depth, width), closed = duty.table, duty.closed
    wall = plate(0.22 * duty.scale)
    depth = round_up(max(depth * (1 if closed else 0.7), least_depth + 2 * wall + 20), 10)
    width = round_up(max(width * (1 if closed else 0.52), least_width + 2 * wall + 20), 10)
    unguided = 0 if closed else duty.stroke.value + duty.adjustment
    height = max(unguided + (1.05 if closed else 0.8) * min(depth, 6 * duty.scale), least_height)
    return Slide(
        depth,
        width,
        round_up(height, 10),
        round_up(0.75 * duty.bolster, 5),
        wall,
        round_up(max(30, 0.07 * depth), 5),
        duty.stroke.value,
    )


def check_guides(
    record: Record, duty: PressDuty, slide: Slide, thrust: Expr, moment: Expr, wrist: float, inner: float
) -> Slide:
    """The rod presses the slide sideways at `wrist` above its face, and tilts it. Returns the slide with gibs that
    bear this, widened to the frame's `inner` faces if these must be further apart.
    """
    record.heading("guides", 2)
    s = record.scope("slide")
    s.take("depth", "B_s", slide.depth, "mm")
    s.take("height", "H_s", slide.height, "mm")
    free = 0 if duty.closed else duty.stroke.value
    length = s.take("guided_length", "L_g", max(slide.height - free, 10), "mm")
    lever = s.take("wrist_lever", "e", abs(wrist - free - length.value / 2), "mm")
    tilt = s.let("tilt", "M_g", moment + thrust * lever / 1000, "N*m")

    def attempt(size: float) -> float:
        gib = s.choose("gib", "a_g", size)
        if not 24 <= size <= 0.4 * slide.depth:
            raise s.refusal("gib", f"gibs for this slide are from 24 to {0.4 * slide.depth:g} mm")
        pressure = s.let("guide_pressure", "p", (thrust / length + 6000 * tilt / length**2) / (2 * gib), "MPa")
        s.check("guide_pressure", pressure, "<=", GUIDE_PRESSURE)
        return size

    sizes = sorted({round_up(size, 5) for size in sizes_from("ra40", slide.gib) if size <= 0.4 * slide.depth - 5})
    gib = s.search("gib", sizes, attempt)
    width = s.take("width", "L_s", max(slide.width, 2 * (inner - gib)), "mm").value
    if not duty.closed:
        s.check("clears_throat", record["slide.depth"] / 2, "<=", variable("a", duty.throat, "mm") - 10)
    return replace(slide, gib=gib, width=width)


@dataclass(frozen=True)
class Counterbalance:
    """Two air cylinders on top of the press."""

    bore: float
    travel: float

    @property
    def wall(self) -> float:
        return round_up(0.025 * self.bore + 8)

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.bore, 0.035)

    @property
    def circle(self) -> float:
        return round_up(self.bore + 2 * self.wall + 2.4 * self.bolt.diameter, 5)

    @property
    def flange(self) -> float:
        return round_up(self.circle + 2.4 * self.bolt.diameter, 10)


def size_counterbalance(record: Record, duty: PressDuty, slide: Slide, moving: float) -> Counterbalance:
    record.heading("counterbalance", 2)
    s = record.scope("counterbalance", largest=1500)
    mass = s.take("moving_mass", "m_s", round(moving), "kg")
    die = s.let("die_mass", "m_d", 0.3 * mass, "kg")
    force = s.let("force", "F_c", variable("K_c", 1.15) * variable("g", round(GRAVITY, 2), "m/s2") * (mass + die), "N")
    rod = s.take("rod", "d_r", slide.rod, "mm")
    needed = s.let("least_bore", "D_r", sqrt(2 * force / (PI * 0.9 * duty.air) + rod**2), "mm")
    bore = s.choose("bore", "D", round_up(max(needed.value, 2.5 * rod.value), 10))
    if bore.value < 2 * rod.value:
        raise s.refusal("bore", f"it must be at least twice the rod, {2 * rod.value:g} mm")
    s.check("pressure", s.let("pressure", "p", 2 * force / (PI * (bore**2 - rod**2)), "MPa"), "<=", 0.9 * duty.air)
    return Counterbalance(bore.value, round_up(slide.stroke) + duty.adjustment)
