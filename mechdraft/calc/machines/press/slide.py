"""The slide as the frame knows it: its outside, its guides and its counterbalance."""

from dataclasses import dataclass, replace

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.frame.rules import plate
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.table import size_up, sizes_from

GUIDE_PRESSURE = variable("[p]", 3.5, "MPa")


@dataclass(frozen=True)
class Slide:
    """The slide's box, whose face has this `depth` and `width`.

    A tongue as thick as the `gib` runs down each side, between two gibs. The counterbalance's rods stand `lug_reach` in
    front of its axis and behind.
    """

    depth: float
    width: float
    height: float
    base: float
    wall: float
    gib: float
    stroke: float
    lug_reach: float = 0.0
    lug_offset: float = 0.0
    """How far the rear one stands to the side, and the front one the other way."""
    lowest_face: float = 0.0
    """Of its face, above the die's face at the bottom; where another part carries the die."""

    @property
    def rod_centres(self) -> tuple[complex, complex]:
        """The places of the counterbalance's rods in plan, the front one first."""
        return -complex(self.lug_reach, self.lug_offset), complex(self.lug_reach, self.lug_offset)

    @property
    def gib_face(self) -> float:
        """The distance from its middle to the frame's faces that carry the gibs."""
        return self.width / 2 + self.gib

    @property
    def rod_diameter(self) -> float:
        """The diameter of the counterbalance's rods."""
        return size_up("ra40", max(16, 0.048 * self.depth))

    @property
    def lug_thickness(self) -> float:
        """The thickness of the lugs that those rods are screwed into."""
        return round_up(1.3 * self.rod_diameter, 5)

    @property
    def gib_bolt(self) -> Bolt:
        """The bolt that holds the gibs."""
        return bolt_for(self.gib, 0.26)

    def with_lugs(self, reach: float) -> "Slide":
        """Return the slide with the counterbalance's rods clear of what moves within `reach` of its axis."""
        return replace(
            self, lug_reach=round_up(max(reach + self.rod_diameter / 2 + 15, self.depth / 2 + self.rod_diameter), 5)
        )


def usual_slide(duty: PressDuty, least_depth: float, least_width: float, least_height: float) -> Slide:
    """Proportion a slide. A closed press's is as large as its table; an open one's gibs stay above the die space."""
    depth, width = duty.table
    closed = duty.closed
    wall = plate(0.22 * duty.scale)
    depth = round_up(max(depth * (1 if closed else 0.7), least_depth + 2 * wall + 20), 10)
    width = round_up(max(width * (1 if closed else 0.52), least_width + 2 * wall + 20), 10)
    unguided = 0 if closed else duty.stroke.value + duty.adjustment
    height = max(unguided + (1.05 if closed else 0.8) * min(depth, 6 * duty.scale), least_height)
    return Slide(
        depth=depth,
        width=width,
        height=round_up(height, 10),
        base=round_up(0.75 * duty.bolster, 5),
        wall=wall,
        gib=round_up(max(30, 0.07 * depth), 5),
        stroke=duty.stroke.value,
    )


def check_guides(
    record: Record, duty: PressDuty, slide: Slide, thrust: Expr, moment: Expr, wrist: float, inner: float
) -> Slide:
    """Size the gibs of a slide that the rod tilts and presses sideways at `wrist` above its face.

    Return the slide with those gibs, widened to the frame's `inner` faces if these must be further apart.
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
    """The two air cylinders on top of the press that carry the slide."""

    bore: float
    travel: float
    pressure: float
    """The air pressure that carries the slide and its die, in MPa."""

    @property
    def wall(self) -> float:
        """The thickness of a cylinder's wall."""
        return round_up(0.025 * self.bore + 8)

    @property
    def bolt(self) -> Bolt:
        """The bolt of a cylinder's flange."""
        return bolt_for(self.bore, 0.035)

    @property
    def bolt_circle(self) -> float:
        """The diameter on which those bolts stand."""
        return round_up(self.bore + 2 * self.wall + 2.4 * self.bolt.diameter, 5)

    @property
    def flange_diameter(self) -> float:
        """The outside diameter of that flange."""
        return round_up(self.bolt_circle + 2.4 * self.bolt.diameter, 10)


def size_counterbalance(record: Record, duty: PressDuty, slide: Slide, moving: float) -> Counterbalance:
    """Size the cylinders for a slide and links whose `moving` mass is so many kg."""
    record.heading("counterbalance", 2)
    s = record.scope("counterbalance", largest=1500)
    mass = s.take("moving_mass", "m_s", round(moving), "kg")
    die = s.let("die_mass", "m_d", 0.3 * mass, "kg")
    force = s.let("force", "F_c", variable("K_c", 1.15) * variable("g", round(GRAVITY, 2), "m/s2") * (mass + die), "N")
    rod = s.take("rod", "d_r", slide.rod_diameter, "mm")
    needed = s.let("least_bore", "D_r", sqrt(2 * force / (PI * 0.9 * duty.air) + rod**2), "mm")
    bore = s.choose("bore", "D", round_up(max(needed.value, 2.5 * rod.value), 10))
    if bore.value < 2 * rod.value:
        raise s.refusal("bore", f"it must be at least twice the rod, {2 * rod.value:g} mm")
    pressure = s.let("pressure", "p", 2 * force / (PI * (bore**2 - rod**2)), "MPa")
    s.check("pressure", pressure, "<=", 0.9 * duty.air)
    return Counterbalance(bore=bore.value, travel=round_up(slide.stroke) + duty.adjustment, pressure=pressure.value)
