"""What is asked of a point machine."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.key import Key, size_key
from mechdraft.calc.elements.shaft.in_bearings import ShaftMethod, check_larger_reaction
from mechdraft.calc.elements.shaft.steps import ShaftStep, steel_for
from mechdraft.params.point_machine import PointMachine
from mechdraft.record.formula import Expr
from mechdraft.record.record import Record, Scope
from mechdraft.standards.shaft_details import KeySection


@dataclass(frozen=True, kw_only=True)
class PointMachineDuty:
    """`reserve` is the clutch's slipping torque over the running one."""

    force: Expr
    speed: Expr
    stroke: Expr
    allowable_shear: Expr
    allowable_stress: Expr
    life: Expr
    reserve: Expr
    lost_motion: Expr

    def shaft_method(self, steps: Sequence[ShaftStep]) -> ShaftMethod:
        """Return the textbook's allowable stress and its larger reaction for the bearings; and fatigue besides."""
        [material] = (step.gear.steel.material for step in steps if step.gear)
        return ShaftMethod(self.allowable_stress, steel_for(material, steps), check_bearings=check_larger_reaction)

    def size_key(
        self, s: Scope, torque: Expr, diameter: Expr, hub: Expr | None = None, section: KeySection | None = None
    ) -> Key:
        """Size a key as the textbook does, on half its height. The clutch's slipping torque is its peak."""
        return size_key(s, torque, diameter, hub, overload=self.reserve, section=section, on_half_height=True)


def state_duty(record: Record, design: PointMachine) -> PointMachineDuty:
    """Record the design's input."""
    record.heading("input")
    if departures := design.departures:
        record.warn("variant_overridden", variant=str(design.variant), fields=", ".join(departures))
    elif design.variant:
        record.note("variant", variant=design.variant)
    s = record.scope("input")
    return PointMachineDuty(
        force=s.given("force", "F", design.force, "N"),
        speed=s.given("speed", "V", design.speed, "m/s"),
        stroke=s.given("stroke", "S", design.stroke, "mm"),
        allowable_shear=s.given("allowable_shear", "[τ]", design.allowable_shear, "MPa"),
        allowable_stress=s.given("allowable_stress", "[σ]", design.allowable_stress, "MPa"),
        life=s.given("life", "[L]_h", design.life, "h"),
        reserve=s.given("clutch_reserve", "β", design.clutch_reserve),
        lost_motion=s.given("lost_motion", "φ_0", design.lost_motion, "deg"),
    )
