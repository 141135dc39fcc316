"""A frame's anchor bolts, from the reactions at its supports."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import SLIP_SAFETY, torque_for
from mechdraft.calc.elements.frame.layout import FrameLayout
from mechdraft.language import phrase
from mechdraft.record.formula import PI, Expr, least, round_up, variable
from mechdraft.record.record import Scope
from mechdraft.standards.sections import AnchorBolt, Channel, anchor_bolt, anchor_bolts

ANCHOR_STRESS = variable("[σ]_a", 145, "MPa")
TIGHTENING = variable("K_t", 2)
PEAK_TIGHTENING = 1.1
FRICTION = variable("f", 0.25)
"""Of steel on grout."""
SPANNER_TORSION = 1.3
"""The factor for the torsion that tightening leaves in a bolt."""


@dataclass(frozen=True)
class AnchorLoads:
    """The reactions at the anchors, of which a negative one lifts, and the level `thrust` that friction holds."""

    reactions: Sequence[float]
    thrust: float


def anchor_torque(size: AnchorBolt) -> float:
    """Return the torque, in N*m, that tightens an anchor to its allowable stress."""
    area = _stress_area(variable("d", size.diameter), variable("P", size.pitch)).value
    return torque_for(ANCHOR_STRESS.value * area / SPANNER_TORSION, size.diameter)


def _stress_area(diameter: Expr, pitch: Expr) -> Expr:
    return PI * (diameter - 0.938 * pitch) ** 2 / 4


def size_anchors(
    s: Scope, plan: FrameLayout, section: Channel, running: AnchorLoads, peak: AnchorLoads | None, cast_in: bool
) -> tuple[AnchorBolt, float]:
    """Return the anchor bolts' size and length. They hold down what lifts, and hold the thrust by friction."""
    reactions, thrust = running.reactions, running.thrust
    s.record.heading("frame_anchors", 2)
    count = s.take("anchors", "n_a", len(reactions))
    s.take("reaction", "R", max(reactions), "N")
    lifts = min(reactions) < 0
    s.record.note("frame.anchors_pull" if lifts else "frame.anchors_clamp" if thrust else "frame.anchors_locate")

    def attempt(diameter: float) -> tuple[AnchorBolt, float]:
        d = s.choose("anchor_diameter", "d", diameter)
        size = anchor_bolt(d.value)
        own = s.reported_if(lifts or bool(thrust))
        pull = TIGHTENING * s.reported_if(lifts).take("uplift", "F_a", max(0, -min(reactions)), "N")
        if thrust:
            clamping = SLIP_SAFETY * s.take("anchor_thrust", "F_h", thrust, "N") / (count * FRICTION)
            pull = pull + clamping if lifts else clamping
        pitch = own.take("anchor_pitch", "P", size.pitch, "mm")
        area = own.let("anchor_area", "A_s", _stress_area(d, pitch), "mm2")
        stress = own.let("anchor_stress", "σ_a", SPANNER_TORSION * pull / area, "MPa")
        if own.reported:
            s.check("anchor_stress", stress, "<=", ANCHOR_STRESS)
        if peak and (peak.thrust or min(peak.reactions) < 0):
            _check_peak(s, peak, _stress_area(d, pitch))
        if lifts and not cast_in:
            _check_flange(s, section)
        overhang = variable("b", section.width, "mm") - variable("s", section.web, "mm")
        room = s.let("anchor_room", "a_max", overhang - 2, "mm")
        s.check("anchor_washer", s.take("anchor_washer", "a", size.washer, "mm"), "<=", room)
        depth = s.let("anchor_depth", "H", (25 if own.reported else 15) * d, "mm")
        length = max(300, round_up(depth.value + section.flange + size.wedge + 2 * size.nut, 100))
        s.select("anchor", phrase("item.anchor_bolt", d=size.diameter, l=length))
        return size, length

    smallest = 12 if plan.end - plan.start <= 700 else 16 if plan.end - plan.start <= 2000 else 20
    return s.search("anchor_diameter", [row.diameter for row in anchor_bolts() if row.diameter >= smallest], attempt)


def _check_peak(s: Scope, peak: AnchorLoads, area: Expr) -> None:
    """A peak is rare, so the bolts need only just hold it."""
    pull = PEAK_TIGHTENING * s.take("peak_uplift", "F_amax", max(0, -min(peak.reactions)), "N")
    if peak.thrust:
        pull = pull + s.take("peak_thrust", "F_hmax", peak.thrust, "N") / (s["anchors"] * FRICTION)
    stress = s.let("anchor_peak_stress", "σ_amax", SPANNER_TORSION * pull / area, "MPa")
    s.check("anchor_peak_stress", stress, "<=", ANCHOR_STRESS)


def _check_flange(s: Scope, section: Channel) -> None:
    """The flange bends on a yield line round the bolt, whose length is that of a T-stub in EN 1993-1-8."""
    lever = s.take("anchor_lever", "m", section.gauge - section.web, "mm")
    edge = variable("e", section.width - section.gauge, "mm")
    line = s.let("yield_line", "l_y", least(2 * PI * lever, 4 * lever + 1.25 * edge), "mm", "EN 1993-1-8")
    stress = s.let("flange_stress", "σ_f", 4 * s["uplift"] * lever / (line * s["flange"] ** 2), "MPa")
    s.check("flange_stress", stress, "<=", s["allowable_stress"])
