"""The slide as the frame knows it: its outside and its guides."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.weld import PULSATING_SHEAR, WeldLoads, check_weld
from mechdraft.calc.machines.press.die_fittings import DieFittings
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import bolt_within
from mechdraft.calc.machines.press.frame.rules import plate
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.table import size_up, sizes_from

GUIDE_PRESSURE = variable("[p]", 3.5, "MPa")
SHIM = 2.0
"""Under each gib."""
GIB_TRAVEL = 3.0
"""From a new gib to its abutment."""
SCREW_STRESS = variable("[σ]", 250, "MPa")
BASE_STRESS = variable("[σ]", 100, "MPa")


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
    die_fittings: DieFittings | None = None
    push_screws: int = 2
    """In each gib's abutment."""
    cast: bool = False
    """Or else it is welded."""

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
        return size_up("ra40", max(16, 0.048 * self.depth, 1.1 * self.wall))

    @property
    def lug_thickness(self) -> float:
        """The thickness of the lugs that those rods are screwed into."""
        return round_up(1.5 * self.rod_diameter, 5)

    @property
    def gusset_height(self) -> float:
        """The height of the gusset under each lug. A short lug has none."""
        overhang = self.lug_reach - self.depth / 2
        return round_up(overhang, 10) if overhang > 1.6 * self.rod_diameter else 0

    @property
    def gib_bolt(self) -> Bolt:
        """The bolt that holds the gibs and their abutments, and the thread of the screws that push them."""
        return bolt_within(0.45 * self.gib)

    @property
    def abutment_start(self) -> float:
        """The distance from its axis to the bars whose screws push the gibs."""
        return self.depth / 2 + self.gib + GIB_TRAVEL

    @property
    def guides_reach(self) -> float:
        """How far the frame must reach in front of its axis and behind, to hold those bars in grooves."""
        return round_up(self.abutment_start + self.gib + 0.3 * self.gib + 5, 5)

    @property
    def weld(self) -> float:
        """The leg of its welds."""
        return min(round(0.6 * self.wall), 25)

    def with_lugs(self, reach: float) -> "Slide":
        """Return the slide with the counterbalance's rods clear of what moves within `reach` of its axis."""
        return replace(
            self, lug_reach=round_up(max(reach + self.rod_diameter / 2 + 15, self.depth / 2 + self.rod_diameter), 5)
        )


def usual_slide(duty: PressDuty, least_depth: float, least_width: float, least_height: float) -> Slide:
    """Proportion a slide. A closed press's is as large as its table; an open one's gibs stay above the die space."""
    depth, width = duty.table
    closed = duty.closed
    wall = plate(0.15 * duty.scale + 6)
    depth = round_up(max(depth * (1 if closed else 0.7), least_depth + 2 * wall + 20, 190), 10)
    width = round_up(max(width * (1 if closed else 0.4), least_width + 2 * wall + 20), 10)
    height = max(duty.unguided + (1.05 if closed else 0.8) * min(depth, 6 * duty.scale), least_height)
    return Slide(
        depth=depth,
        width=width,
        height=round_up(height, 10),
        base=round_up(0.75 * duty.bolster, 5),
        wall=wall,
        gib=round_up(max(25, 0.045 * depth), 5),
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
    s.take("height", "H_s", slide.height, "mm")
    record.note("guides_closed" if duty.closed else "guides_open")
    length = s.take("guided_length", "L_g", max(slide.height - duty.unguided, 10), "mm")
    lever = s.take("wrist_lever", "e", abs(wrist - duty.unguided - length.value / 2), "mm")
    tilt = s.let("tilt", "M_g", moment + thrust * lever / 1000, "N*m")

    def attempt(size: float) -> float:
        gib = s.choose("gib", "a_g", size)
        if not 24 <= size <= 0.4 * slide.depth:
            raise s.refusal("gib", message("gibs for this slide are from 24 to {depth:g} mm", depth=0.4 * slide.depth))
        per_length = (thrust / length + 6000 * tilt / length**2) / 2
        pressure = s.let("guide_pressure", "p", per_length / (gib - variable("t_s", SHIM, "mm")), "MPa")
        s.check("guide_pressure", pressure, "<=", GUIDE_PRESSURE)
        return size

    sizes = sorted({round_up(size, 5) for size in sizes_from("ra40", slide.gib) if size <= 0.4 * slide.depth - 5})
    gib = s.search("gib", sizes, attempt)
    screws = _size_push_screws(
        s, replace(slide, gib=gib), slide.height + (slide.stroke + duty.adjustment if duty.closed else 0)
    )
    if slide.die_fittings:  # the knockout bar's stop stands between the two tongues of each side
        deeper = round_up(5 * gib + 4 * slide.die_fittings.stop_bolt.diameter, 10)
        if deeper > slide.depth:
            slide = replace(slide, depth=deeper).with_lugs(slide.lug_reach - slide.rod_diameter / 2 - 15)
    s.take("depth", "B_s", slide.depth, "mm")
    width = s.take("width", "L_s", max(slide.width, 2 * (inner - gib)), "mm").value
    if not duty.closed:
        s.check("clears_throat", record["slide.depth"] / 2, "<=", variable("a", duty.throat, "mm") - 10)
    return replace(slide, gib=gib, width=width, push_screws=screws)


def _size_push_screws(s: Scope, slide: Slide, gib_length: float) -> int:
    """Return how many screws back each gib. Each takes the greatest pressure over its share of the gib's length."""
    core = s.take("push_screw", "d_3", slide.gib_bolt.core, "mm")
    length = s.take("gib_length", "l_g", gib_length, "mm")

    def attempt(count: int) -> int:
        force = s["guide_pressure"] * s["gib"] * length / s.take("push_screws", "z_g", count)
        s.check("screw_stress", s.let("screw_stress", "σ_g", 4 * force / (PI * core**2), "MPa"), "<=", SCREW_STRESS)
        return count

    most = int((gib_length - 2 * slide.gib) / (6 * slide.gib_bolt.diameter)) + 1
    return s.walk(range(2, max(most, 2) + 1), attempt)


def check_base(record: Record, duty: PressDuty, slide: Slide, boss: float, rib_height: float) -> None:
    """Check the base in a corner between its ribs and its walls, under a die on half of its face.

    `rib_height` is that of the six ribs which are welded to the boss, or 0 in a cast slide.
    """
    s = record.scope("slide", phrase("tag.slide_ribs"))
    pressure = s.let("die_pressure", "p_d", 2 * duty.force / (s["depth"] * s["width"]), "MPa")
    span = s.take("base_span", "l_b", min(slide.depth, slide.width) / 2 - 2 * slide.wall, "mm")
    thickness = s.take("base", "h_b", slide.base, "mm")
    stress = s.let("base_stress", "σ_b", 0.5 * pressure * span**2 / thickness**2, "MPa")
    s.check("base_stress", stress, "<=", BASE_STRESS)
    if rib_height:
        outside_boss = 1 - min(math.pi / 2 * boss**2 / (slide.depth * slide.width), 0.8)
        seams = 12 * [(0j, rib_height * 1j)]
        check_weld(s, slide.weld, seams, WeldLoads(shear=round(outside_boss * duty.force.value)), PULSATING_SHEAR)
