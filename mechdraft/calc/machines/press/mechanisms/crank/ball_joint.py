"""The rod's lower end: an adjusting screw whose ball rests in the slide, on the overload device."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.machines.press.fasteners import bolt_for, fine_pitch
from mechdraft.params.press import CrankPress
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.fasteners import Bolt

SCREW_STRESS, BALL_PRESSURE = 90, 55
"""For the first sizes, in MPa, under the force alone."""
TRIP = variable("K_t", 1.3)
OIL_PRESSURE = variable("p_n", 25, "MPa")
SHEAR_UP_TO = 1e6
MOST_BALL_PRESSURE = 70
"""In MPa."""


@dataclass(frozen=True)
class ShearPlate:
    """An overload device in which a `punch` of this diameter shears a plate."""

    punch: float
    thickness: float

    @property
    def die_bore(self) -> float:
        """The bore of the ring under the plate."""
        return round(self.punch + 0.25 * self.thickness, 1)

    @property
    def drop(self) -> float:
        """How far the seat can go down once the plate is sheared."""
        return round_up(0.2 * self.punch + 5)

    @property
    def height(self) -> float:
        """The height of the whole device."""
        return 2 * self.drop + round_up(self.thickness) + 5


@dataclass(frozen=True)
class OilCushion:
    """An overload device in which the ball's seat rests on oil, and can `drop` so far."""

    bore: float
    drop: float

    @property
    def wall(self) -> float:
        """The thickness of the cylinder's wall and floor."""
        return round_up(0.12 * self.bore, 5)

    @property
    def height(self) -> float:
        """The height of the floor and the oil together."""
        return self.wall + self.drop


@dataclass(frozen=True)
class BallJoint:
    """The adjusting screw with its ball and the overload device. Heights along the screw are from the ball's centre."""

    screw_diameter: float
    ball_diameter: float
    device: ShearPlate | OilCushion
    adjustment: float
    trip_force: float
    """The force at which the overload device gives way."""

    def retaining_ring(self, lean: float) -> tuple[float, float]:
        """Return the height and the bore of the retaining ring that lets the rod lean so far, by its sine."""
        slope = math.tan(math.asin(lean))
        cosine = math.sqrt(1 - lean**2)
        heights = (round(share * self.ball_diameter / 100) for share in range(25, 7, -1))
        rings = (
            (height, round_up(2 * math.sqrt(self.ball_diameter**2 / 4 - height**2) + 0.01 * self.ball_diameter))
            for height in heights
        )
        clear = (
            (height, bore) for height, bore in rings if bore / 2 >= self.neck_diameter / 2 / cosine + height * slope + 1
        )
        return next(clear, (round(0.08 * self.ball_diameter), self.ball_diameter - 1))

    @property
    def neck_diameter(self) -> float:
        """The diameter between the ball and the thread."""
        return round(min(self.screw_diameter - 2 * fine_pitch(self.screw_diameter), 0.74 * self.ball_diameter))

    @property
    def shank_diameter(self) -> float:
        """The diameter of the rod round the screw."""
        return round_up(1.45 * self.screw_diameter, 5)

    @property
    def thread_start(self) -> float:
        """The height at which the thread begins."""
        return round_up(0.36 * (self.ball_diameter + self.screw_diameter), 5)

    @property
    def nut_height(self) -> float:
        """The lock nut's height."""
        return round_up(0.28 * self.screw_diameter, 5)

    @property
    def rod_start(self) -> float:
        """The height at which the rod begins, with the screw right in."""
        return self.thread_start + self.nut_height + 5

    @property
    def screw_top(self) -> float:
        """The height of the screw's end."""
        return self.rod_start + round_up(0.9 * self.screw_diameter, 5) + self.adjustment

    @property
    def seat_diameter(self) -> float:
        """The outside diameter of the ball's seat."""
        return self.device.bore if isinstance(self.device, OilCushion) else round_up(1.35 * self.ball_diameter, 5)

    @property
    def pocket_diameter(self) -> float:
        """The diameter of the slide's pocket for the seat and the device."""
        return self.seat_diameter + (2 * self.device.wall if isinstance(self.device, OilCushion) else 0)

    @property
    def pocket_depth(self) -> float:
        """The distance from the ball's centre to the floor of that pocket."""
        return round_up(0.72 * self.ball_diameter, 5) + self.device.height

    @property
    def bolt(self) -> Bolt:
        """The bolt of the retaining ring."""
        return bolt_for(self.ball_diameter, 0.07)

    @property
    def bolt_circle(self) -> float:
        """The diameter on which those bolts stand."""
        return round_up(self.pocket_diameter + 2.6 * self.bolt.diameter, 5)

    @property
    def boss_diameter(self) -> float:
        """The diameter of the slide's boss round the pocket."""
        return round_up(self.bolt_circle + 2.6 * self.bolt.diameter, 10)


def size_joint(record: Record, duty: PressDuty, design: CrankPress) -> BallJoint:
    """Size the adjusting screw, its ball and the overload device."""
    record.heading("rod_joint", 2)
    s = record.scope("rod", largest=1200)
    force = duty.force
    least = s.let("least_screw", "d_sr", sqrt(4 * force / (PI * variable("σ_0", SCREW_STRESS, "MPa"))), "mm")
    usual = round_up(least.value, 5)
    if design.wrist_pin:
        usual = min(usual, 5 * int(0.17 * design.wrist_pin))  # 0.85 of the ball, rounded down
    screw = s.choose("screw_diameter", "d_s", usual)
    ball = max(sqrt(4 * force / (PI * BALL_PRESSURE)).value, screw.value / 0.8)
    wrist = given_or(s, "wrist_diameter", "d_B", design.wrist_pin, round_up(ball, 10))
    if not 12 <= screw.value <= 0.86 * wrist.value:
        raise s.refusal("screw_diameter", f"it must be from 12 mm to 0.86 of the ball, {0.86 * wrist.value:.4g} mm")
    check_pressure(s, "ball_pressure", force, PI * wrist**2 / 4, allowed=MOST_BALL_PRESSURE)

    record.heading("overload", 2)
    overload = record.scope("overload", largest=1500)
    trip = overload.let("force", "P_t", TRIP * force, "N")
    kind = design.overload or ("shear" if force.value <= SHEAR_UP_TO else "hydraulic")
    size_device = _size_shear_plate if kind == "shear" else _size_oil_cushion
    return BallJoint(
        screw_diameter=screw.value,
        ball_diameter=wrist.value,
        device=size_device(overload, force, trip, wrist),
        adjustment=duty.adjustment,
        trip_force=trip.value,
    )


def _size_shear_plate(s: Scope, force: Expr, trip: Expr, ball: Expr) -> ShearPlate:
    punch = s.take("punch", "d_p", round_up(0.7 * ball.value, 5), "mm")
    strength = variable("τ_u", 480, "MPa")
    exact = s.let("least_thickness", "s_r", 4 * (sqrt(punch**2 + trip / (2 * PI * strength)) - punch), "mm")
    thickness = s.choose("thickness", "s", round(exact.value, 1))
    if thickness.value > 0.4 * punch.value:
        raise s.refusal("thickness", f"a plate of over {0.4 * punch.value:g} mm does not shear cleanly")
    actual = s.let("shearing_force", "P_s", PI * (punch + thickness / 8) * thickness * strength, "N")
    s.check("holds", actual, ">=", 1.2 * force)
    s.check("gives", actual, "<=", 1.4 * force)
    return ShearPlate(punch.value, thickness.value)


def _size_oil_cushion(s: Scope, force: Expr, trip: Expr, ball: Expr) -> OilCushion:
    needed = s.let("least_bore", "D_r", sqrt(4 * force / (PI * OIL_PRESSURE)), "mm")
    bore = s.choose("bore", "D", round_up(max(needed.value, 1.25 * ball.value), 5))
    if bore.value < 1.15 * ball.value:
        raise s.refusal("bore", f"the piston does not hold the ball below {1.15 * ball.value:.4g} mm")
    s.check("valve", s.let("valve", "p_t", 4 * trip / (PI * bore**2), "MPa"), "<=", variable("[p]", 35, "MPa"))
    return OilCushion(bore.value, s.take("drop", "h_t", round_up(0.02 * bore.value + 12), "mm").value)
