"""The air cylinders that carry the slide."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import bolt_for, fine_pitch
from mechdraft.calc.machines.press.frame.rules import ALLOWED_STRESS
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language.messages import message
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.fasteners import Bolt

ROD_STRESS = variable("[σ]", 160, "MPa")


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
        raise s.refusal("bore", message("it must be at least twice the rod, {rod:g} mm", rod=2 * rod.value))
    pressure = s.let("pressure", "p", 2 * force / (PI * (bore**2 - rod**2)), "MPa")
    s.check("pressure", pressure, "<=", 0.9 * duty.air)
    core = variable("d_3", slide.rod_diameter - 1.23 * fine_pitch(slide.rod_diameter), "mm")
    stress = s.let("rod_stress", "σ_r", duty.air * (bore**2 - rod**2) / core**2, "MPa")
    s.check("rod_stress", stress, "<=", ROD_STRESS)
    _check_lugs(s, slide, force / 2)
    return Counterbalance(bore=bore.value, travel=round_up(slide.stroke) + duty.adjustment, pressure=pressure.value)


def _check_lugs(s: Scope, slide: Slide, pull: Expr) -> None:
    """Check a lug at the slide's wall. Where it has a gusset, that alone is counted, at their whole height."""
    width = s.take("lug_width", "b_l", slide.wall if slide.gusset_height else 2 * slide.rod_diameter, "mm")
    height = s.take("lug_height", "h_l", slide.lug_thickness + slide.gusset_height, "mm")
    lever = s.take("lug_lever", "l_l", slide.lug_reach - slide.depth / 2, "mm")
    s.check(
        "lug_stress", s.let("lug_stress", "σ_l", 6 * pull * lever / (width * height**2), "MPa"), "<=", ALLOWED_STRESS
    )
