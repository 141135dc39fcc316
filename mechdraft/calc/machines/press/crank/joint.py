"""The rod's lower end: an adjusting screw whose ball rests in the slide, on the overload device."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.machines.press.slide import bolt_for, fine_pitch
from mechdraft.calc.machines.press.supports import check_pressure
from mechdraft.params.press import CrankPress
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import Bolt

SCREW_STRESS, BALL_PRESSURE = 90, 55
"""For the first sizes, in MPa, under the force alone."""
TRIP = variable("K_t", 1.3)
OIL_PRESSURE = variable("p_n", 25, "MPa")
SHEAR_UP_TO = 1e6


@dataclass(frozen=True)
class ShearPlate:
    punch: float
    thickness: float

    @property
    def die(self) -> float:
        return round(self.punch + 0.25 * self.thickness, 1)

    @property
    def drop(self) -> float:
        """How far the seat can go down once the plate is sheared."""
        return round_up(0.2 * self.punch + 5)

    @property
    def height(self) -> float:
        return 2 * self.drop + round_up(self.thickness) + 5


@dataclass(frozen=True)
class OilCushion:
    bore: float
    drop: float

    @property
    def wall(self) -> float:
        return round_up(0.12 * self.bore, 5)

    @property
    def height(self) -> float:
        return self.wall + self.drop


@dataclass(frozen=True)
class Joint:
    """Heights along the screw are from the ball's centre."""

    screw: float
    ball: float
    device: ShearPlate | OilCushion
    adjustment: float

    def ring(self, lean: float) -> tuple[float, float]:
        """The height and the bore of the retaining ring that lets the rod lean so far, by its sine."""
        slope, cosine = math.tan(math.asin(lean)), math.sqrt(1 - lean**2)
        heights = (round(share * self.ball / 100) for share in range(25, 7, -1))
        rings = (
            (height, round_up(2 * math.sqrt(self.ball**2 / 4 - height**2) + 0.01 * self.ball)) for height in heights
        )
        clear = ((height, bore) for height, bore in rings if bore / 2 >= self.neck / 2 / cosine + height * slope + 1)
        return next(clear, (round(0.08 * self.ball), self.ball - 1))

    @property
    def neck(self) -> float:
        return round(min(self.screw - 2 * fine_pitch(self.screw), 0.74 * self.ball))

    @property
    def shank(self) -> float:
        """The diameter of the rod round the screw."""
        return round_up(1.45 * self.screw, 5)

    @property
    def thread_start(self) -> float:
        return round_up(0.36 * (self.ball + self.screw), 5)

    @property
    def nut(self) -> float:
        """The lock nut's height."""
        return round_up(0.28 * self.screw, 5)

    @property
    def rod_start(self) -> float:
        return self.thread_start + self.nut + 5

    @property
    def top(self) -> float:
        return self.rod_start + round_up(0.9 * self.screw, 5) + self.adjustment

    @property
    def seat(self) -> float:
        """Its diameter."""
        return self.device.bore if isinstance(self.device, OilCushion) else round_up(1.35 * self.ball, 5)

    @property
    def pocket(self) -> float:
        return self.seat + (2 * self.device.wall if isinstance(self.device, OilCushion) else 0)

    @property
    def depth(self) -> float:
        """From the ball's centre to the floor of its pocket."""
        return round_up(0.72 * self.ball, 5) + self.device.height

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.ball, 0.07)

    @property
    def circle(self) -> float:
        return round_up(self.pocket + 2.6 * self.bolt.diameter, 5)

    @property
    def boss(self) -> float:
        return round_up(self.circle + 2.6 * self.bolt.diameter, 10)


def size_joint(record: Record, duty: PressDuty, design: CrankPress) -> Joint:
    record.heading("rod_joint", 2)
    s, force = record.scope("rod", largest=1200), duty.force
    least = s.let("least_screw", "d_sr", sqrt(4 * force / (PI * variable("σ_0", SCREW_STRESS, "MPa"))), "mm")
    usual = round_up(least.value, 5)
    screw = s.choose("screw_diameter", "d_s", min(usual, 5 * int(0.17 * (design.wrist_pin or 1e4))))
    ball = max(sqrt(4 * force / (PI * BALL_PRESSURE)).value, screw.value / 0.8)
    wrist = given_or(s, "wrist_diameter", "d_B", design.wrist_pin, round_up(ball, 10))
    if not 12 <= screw.value <= 0.86 * wrist.value:
        raise s.refusal("screw_diameter", f"it must be from 12 mm to 0.86 of the ball, {0.86 * wrist.value:.4g} mm")
    check_pressure(s, "ball_pressure", force, PI * wrist**2 / 4, 70)
    return Joint(screw.value, wrist.value, _device(record, duty, design, wrist), duty.adjustment)


def _device(record: Record, duty: PressDuty, design: CrankPress, wrist: Expr) -> ShearPlate | OilCushion:
    record.heading("overload", 2)
    s = record.scope("overload", largest=1500)
    trip = s.let("force", "P_t", TRIP * duty.force, "N")
    if (design.overload or ("shear" if duty.force.value <= SHEAR_UP_TO else "hydraulic")) == "shear":
        punch = s.take("punch", "d_p", round_up(0.7 * wrist.value, 5), "mm")
        strength = variable("τ_u", 480, "MPa")
        exact = s.let("least_thickness", "s_r", 4 * (sqrt(punch**2 + trip / (2 * PI * strength)) - punch), "mm")
        thickness = s.choose("thickness", "s", round(exact.value, 1))
        if thickness.value > 0.4 * punch.value:
            raise s.refusal("thickness", f"a plate of over {0.4 * punch.value:g} mm does not shear cleanly")
        actual = s.let("shearing_force", "P_s", PI * (punch + thickness / 8) * thickness * strength, "N")
        s.check("holds", actual, ">=", 1.2 * duty.force)
        s.check("gives", actual, "<=", 1.4 * duty.force)
        return ShearPlate(punch.value, thickness.value)
    needed = s.let("least_bore", "D_r", sqrt(4 * duty.force / (PI * OIL_PRESSURE)), "mm")
    bore = s.choose("bore", "D", round_up(max(needed.value, 1.25 * wrist.value), 5))
    if bore.value < 1.15 * wrist.value:
        raise s.refusal("bore", f"the piston does not hold the ball below {1.15 * wrist.value:.4g} mm")
    s.check("valve", s.let("valve", "p_t", 4 * trip / (PI * bore**2), "MPa"), "<=", variable("[p]", 35, "MPa"))
    return OilCushion(bore.value, s.take("drop", "h_t", round_up(0.02 * bore.value + 12), "mm").value)
