"""The overload device, on which the seat of the adjusting screw stands in a pocket of the slide."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.language.messages import message
from mechdraft.params.press import CrankPress
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope

TRIP = variable("K_t", 1.3)
OIL_PRESSURES = {"sheet": 25, "coining": 45}
"""In MPa, at the nominal force. A coining press has a small slide for its force."""
CHARGE = 0.3
"""The share of the nominal force to which an oil cushion is charged."""
FLOOR_STRESS = 200
"""In MPa. The floor is made as thick as this asks."""
SHEAR_UP_TO = 1e6


@dataclass(frozen=True)
class ShearPlate:
    """A `punch` of this diameter shears a plate. The plate and its die slide out to the front."""

    punch: float
    thickness: float
    seat_diameter: float
    trip_force: float
    stop_height = 0.0

    @property
    def die_bore(self) -> float:
        """The bore of the die under the plate."""
        return round(self.punch + 0.25 * self.thickness, 1)

    @property
    def die_width(self) -> float:
        """The width of the plate and of the die."""
        return round_up(1.4 * self.punch, 2)

    @property
    def drop(self) -> float:
        """How far the seat can go down once the plate is sheared."""
        return round_up(0.15 * self.punch + 5)

    @property
    def height(self) -> float:
        """The height up to the seat's body."""
        return 2 * self.drop + round_up(self.thickness) + 5

    @property
    def pocket_diameter(self) -> float:
        """The diameter of the slide's pocket."""
        return self.seat_diameter


@dataclass(frozen=True)
class OilCushion:
    """The seat is a piston, which oil holds up against a ring in the cylinder's mouth. It can `drop` so far."""

    bore: float
    drop: float
    trip_force: float
    wall: float

    @property
    def floor(self) -> float:
        """The thickness of the cylinder's floor. It holds the charge alone, and the slide backs it under load."""
        return round_up(self.bore / 2 * math.sqrt(0.75 * self.charge / FLOOR_STRESS))

    @property
    def charge(self) -> float:
        """The pressure, in MPa, that holds the piston against its stop."""
        return round(CHARGE * self.trip_force / TRIP.value / (math.pi / 4 * self.bore**2), 1)

    @property
    def height(self) -> float:
        """The height of the floor and the oil together."""
        return self.floor + self.drop

    @property
    def seat_diameter(self) -> float:
        """The piston's diameter."""
        return self.bore

    @property
    def pocket_diameter(self) -> float:
        """The diameter of the slide's pocket."""
        return self.bore + 2 * self.wall

    @property
    def stop_height(self) -> float:
        """The height of the ring that stops the piston."""
        return round_up(0.4 * self.wall + 6)

    @property
    def stop_bore(self) -> float:
        """That ring's bore."""
        return self.bore - 2 * round_up(0.045 * self.bore)


OverloadDevice = ShearPlate | OilCushion


def size_overload(record: Record, duty: PressDuty, design: CrankPress, held: Expr) -> OverloadDevice:
    """Size the device, whose seat must hold a ball or a foot of the diameter `held`."""
    record.heading("overload", 2)
    s = record.scope("overload", largest=1500)
    trip = s.let("force", "P_t", TRIP * duty.force, "N")
    kind = design.overload or ("shear" if duty.force.value <= SHEAR_UP_TO else "hydraulic")
    if kind == "shear":
        return _size_shear_plate(s, duty.force, trip, held)
    pressure = variable("p_n", OIL_PRESSURES["coining" if design.traits.for_coining else "sheet"], "MPa")
    return _size_oil_cushion(s, duty.force, trip, held, pressure)


def _size_shear_plate(s: Scope, force: Expr, trip: Expr, held: Expr) -> ShearPlate:
    punch = s.take("punch", "d_p", round_up(0.7 * held.value, 5), "mm")
    strength = variable("τ_u", 480, "MPa")
    exact = s.let("least_thickness", "s_r", 4 * (sqrt(punch**2 + trip / (2 * PI * strength)) - punch), "mm")
    thickness = s.choose("thickness", "s", round(exact.value, 1))
    if thickness.value > 0.4 * punch.value:
        raise s.refusal(
            "thickness", message("a plate of over {most:g} mm does not shear cleanly", most=0.4 * punch.value)
        )
    actual = s.let("shearing_force", "P_s", PI * (punch + thickness / 8) * thickness * strength, "N")
    s.check("holds", actual, ">=", 1.2 * force)
    s.check("gives", actual, "<=", 1.4 * force)
    seat = round_up(max(1.35 * held.value, held.value + 24), 5)  # its rim takes the screws that lift it
    return ShearPlate(punch.value, thickness.value, seat, trip.value)


def _size_oil_cushion(s: Scope, force: Expr, trip: Expr, held: Expr, pressure: Expr) -> OilCushion:
    needed = s.let("least_bore", "D_r", sqrt(4 * force / (PI * pressure)), "mm")
    bore = s.choose("bore", "D", round_up(max(needed.value, 1.25 * held.value), 5))
    if bore.value < 1.15 * held.value:
        raise s.refusal(
            "bore", message("the piston does not hold its load below {least:.4g} mm", least=1.15 * held.value)
        )
    s.check("valve", s.let("valve", "p_t", 4 * trip / (PI * bore**2), "MPa"), "<=", 1.4 * pressure)
    drop = s.take("drop", "h_t", round_up(0.02 * bore.value + 12), "mm").value
    wall = round_up(bore.value * pressure.value * (0.0036 + pressure.value / 60_000) + 3, 5)
    device = OilCushion(bore.value, drop, trip.value, wall)
    outside = variable("D_o", device.pocket_diameter, "mm")
    hoop = s.let("wall_stress", "σ_w", s["valve"] * (outside**2 + bore**2) / (outside**2 - bore**2), "MPa")
    s.check("wall_stress", hoop, "<=", variable("[σ]", 200, "MPa"))
    charge = s.take("charge", "p_0", device.charge, "MPa")
    bent = 0.75 * charge * (bore / (2 * s.take("floor", "h_f", device.floor, "mm"))) ** 2
    s.let("floor_stress", "σ_f", bent, "MPa")
    stop = s.take("stop", "h_s", device.stop_height, "mm")
    sheared = s.let("stop_stress", "τ_s", charge * bore / (4 * 0.75 * stop), "MPa")
    s.check("stop_stress", sheared, "<=", variable("[τ]", 110, "MPa"))
    return device
