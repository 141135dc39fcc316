"""The symbols that several machines add to the diagram of their drive."""

from mechdraft.calc.drive.layout import Drive
from mechdraft.calc.elements.housing import HousingPlan
from mechdraft.calc.stages.stage import Stage
from mechdraft.drafting.diagrams.symbols import CasingSymbol, MotorSymbol
from mechdraft.language import phrase
from mechdraft.standards.motors import Motor

BEARING_DEPTH = 0.33
"""The share of a boss's depth at which the middle of its bearing usually is."""


def motor_symbol(drive: Drive[Stage], motor: Motor, way: int, share: float) -> MotorSymbol:
    """Return the motor at the end of the first shaft that lies one `way`. Its circle is a `share` of its diameter."""
    [(low, high)] = drive.shafts[0].spans
    text = phrase("scheme.motor", power=motor.power, n=motor.speed)
    return MotorSymbol(high if way > 0 else low, way, share * motor.mounting.diameter, text)


def casing_symbol(plan: HousingPlan) -> CasingSymbol:
    """Return a housing's outline about its first shaft, with its walls through the bearings."""
    depth = BEARING_DEPTH * plan.boss
    return CasingSymbol(plan.left, -depth, plan.right, plan.width + depth)
