"""The steep screw, its nut and its thrust bearing."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.record.formula import PI, Expr, arctan, round_up, sqrt, tan, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.turned.lands import Helix

THREAD_FRICTION = 0.08
LEAST_MARGIN = 3.0
"""In degrees, by which the lead angle must pass the angle of friction."""
PAD_PRESSURE = 45
THREAD_PRESSURE = 12
"""In MPa, as is `PAD_PRESSURE`."""


@dataclass(frozen=True)
class SteepScrew:
    """A screw of many starts that its nut can turn. `collar` is the diameter of its thrust bearing."""

    diameter: Expr
    mean: Expr
    lead: Expr
    helix: Helix
    efficiency: Expr
    collar: Expr

    @property
    def root(self) -> float:
        """The diameter at the thread's root."""
        return self.diameter.value - 2 * self.helix.depth


def size_screw(record: Record, duty: PressDuty, given_lead: float | None) -> SteepScrew:
    """Size the screw's thread and collar, and refuse a lead at which it would lock."""
    record.heading("screw_pair")
    s = record.scope("screw", topic="steep_screw", largest=2000)
    force = duty.force
    needed = s.let("least_root", "d_fr", sqrt(4 * force / (PI * variable("σ_0", 85, "MPa"))), "mm")
    diameter = s.choose("diameter", "d", round_up(needed.value / 0.86, 10))
    if not 0.6 * needed.value <= diameter.value <= 2 * needed.value:
        raise s.refusal(
            "diameter",
            message(
                "this press takes screws of {needed:.0f} to {most:.0f} mm",
                needed=0.6 * needed.value,
                most=2 * needed.value,
            ),
        )
    depth = s.take("depth", "h", round(0.07 * diameter.value), "mm")
    mean = s.let("mean_diameter", "d_2", diameter - depth, "mm")
    lead = given_or(s, "lead", "S_B", given_lead, round_up(math.pi * mean.value, 100))
    angle = s.let("lead_angle", "ψ", arctan(lead / (PI * mean)), "deg")
    rub = s.let("friction_angle", "ρ", arctan(s.assume("friction", "f_t", THREAD_FRICTION)), "deg")
    if angle.value < rub.value + LEAST_MARGIN:
        least = math.pi * mean.value * math.tan(math.radians(rub.value + LEAST_MARGIN))
        raise DesignError(
            message(
                "lead: the screw would self-lock, or all but: its lead angle is {angle:.1f} degrees against a "
                "friction angle of {rub:.1f}; give at least {least} mm",
                angle=angle.value,
                rub=rub.value,
                least=math.ceil(least),
            )
        )
    efficiency = s.let("efficiency", "η_s", tan(angle - rub) / tan(angle))
    across = math.pi * mean.value * math.sin(math.radians(angle.value))
    starts = s.choose("starts", "z", max(2 * round(across / (7 * depth.value)), 2), "")
    if not 2 <= starts.value <= 24:
        raise s.refusal("starts", message("there can be from 2 to 24"))
    s.let("pitch", "t", lead / starts, "mm")
    pad = sqrt(4 * force / (PI * (PAD_PRESSURE - 3))).value
    collar = s.choose("collar", "D_t", round_up(max(pad, 1.2 * diameter.value), 10))
    if not 1.1 * diameter.value <= collar.value <= 2.5 * diameter.value:
        raise s.refusal(
            "collar",
            message(
                "it must be from {least:.0f} to {most:.0f} mm", least=1.1 * diameter.value, most=2.5 * diameter.value
            ),
        )
    return SteepScrew(
        diameter=diameter,
        mean=mean,
        lead=lead,
        helix=Helix(lead=lead.value, starts=round(starts.value), depth=depth.value),
        efficiency=efficiency,
        collar=collar,
    )


def split_force(s: Scope, duty: PressDuty, screw: SteepScrew, die: Expr) -> Expr:
    """Check the screw, and return the nut's share of the force, which turns the die and the thrust bearing."""
    force = duty.force
    gain = 2000 * PI / (screw.lead * screw.efficiency)
    rubbing = s.let("pad_torque", "M_t", duty.friction * force * screw.collar / 3000, "N*m")
    torque = s.let("torque", "M_s", die + rubbing, "N*m")
    nut = s.let("nut_force", "P_n", gain * torque, "N")
    s.check("nut_force", nut, "<=", 0.5 * force)
    own = s.let("screw_force", "P_s", force - nut, "N")
    check_pressure(s, "pad_pressure", own, PI * screw.collar**2 / 4, allowed=PAD_PRESSURE)
    root = s.take("root", "d_f", screw.root, "mm")
    stress = s.let(
        "stress", "σ", sqrt((4 * force / (PI * root**2)) ** 2 + 3 * (16_000 * torque / (PI * root**3)) ** 2), "MPa"
    )
    s.check("stress", stress, "<=", variable("[σ]", 160, "MPa"))
    return nut


def size_nut(s: Scope, screw: SteepScrew, force: Expr, travel: float) -> tuple[float, float]:
    """Return the length of the nut, and that of the thread on which it stays through the slides' relative `travel`."""
    ring = PI * screw.mean * s.record[s.name("depth")] / s.record[s.name("pitch")]
    needed = s.let("least_nut", "l_nr", force / (variable("[p]", THREAD_PRESSURE, "MPa") * ring), "mm")
    nut = s.choose("nut_length", "l_n", round_up(max(needed.value, 0.7 * screw.diameter.value), 10))
    if nut.value < 0.3 * screw.diameter.value:
        raise s.refusal(
            "nut_length", message("it does not guide the screw below {least:.0f} mm", least=0.3 * screw.diameter.value)
        )
    check_pressure(s, "thread_pressure", force, ring * nut, allowed=THREAD_PRESSURE)
    least = s.let("least_thread", "l_tr", nut + s.take("relative_travel", "Δs", travel, "mm"), "mm")
    thread = s.choose("thread_length", "l_t", round_up(least.value + 20, 10))
    s.check("engagement", thread, ">=", least)
    return nut.value, max(thread.value, round_up(least.value + 20, 10))
