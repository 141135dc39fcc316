"""The heat balance of a reducer that cools through its own walls."""

from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Scope

HEAT_TRANSFER = 17
"""From the walls to air that moves freely, in W/(m2*K)."""
INTO_FRAME = 0.3
"""The heat that a steel frame takes through the feet, over that which the walls give off."""
AIR_TEMPERATURE = 20
HOTTEST_OIL = variable("[t]", 95, "°C")


def check_heat(s: Scope, power: Expr, efficiency: Expr, floor: tuple[Expr, Expr], height: Expr) -> Expr:
    """Check and return the oil's steady temperature. The walls and the top of a box on this `floor` give off heat."""
    length, width = floor
    area = s.let("cooling_area", "A", (2 * (length + width) * height + length * width) / 1e6, "m2")
    lost = s.let("power_lost", "P_l", 1000 * power * (1 - efficiency), "W")
    transfer = s.assume("heat_transfer", "K_t", HEAT_TRANSFER, "W/(m2*K)")
    air = s.assume("air_temperature", "t_0", AIR_TEMPERATURE, "°C")
    temperature = s.let("temperature", "t", air + lost / (transfer * area * (1 + variable("ψ", INTO_FRAME))), "°C")
    s.check("temperature", temperature, "<=", HOTTEST_OIL)
    return temperature
