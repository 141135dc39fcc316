"""A bought worm gearmotor, whose hollow shaft sits on the driven shaft."""

from dataclasses import dataclass

from mechdraft.calc.elements.motor import choose_motor
from mechdraft.calc.stages.stage import End, Force, Room, Stage
from mechdraft.record.formula import PI, Expr
from mechdraft.record.record import Scope
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.shapes.vectors import Y, Z, minus
from mechdraft.standards.gearmotors import POWERS, Gearmotor, WormRating, worm_ratings

SERVICE_FACTOR = 1.25
NEAR_ENOUGH = 10
"""In per cent. A gearmotor as near as this to the speed is preferred to a smaller one that is not."""
FOUR_POLE_SPEED = 1400
"""At which the largest motor gives its power. A slower one of that frame gives less in proportion."""


@dataclass(frozen=True, eq=False, kw_only=True)
class GearmotorStage(Stage):
    """The driving shaft is the motor's, with the worm. The box's own bearings take the forces of the mesh."""

    gearmotor: Gearmotor
    ratio: Expr
    efficiency: Expr
    motor_speed: Expr

    @property
    def output_axis(self) -> ShaftAxis:
        return ShaftAxis((self.gearmotor.box.size, 0, 0), along=minus(Z), across=Y)

    def forces(self, s: Scope, end: End, torque: Expr) -> tuple[Force, ...]:
        return ()

    def room(self, end: End) -> Room:
        motor, box = self.gearmotor.motor, self.gearmotor.box
        return Room(motor.diameter, box.length) if end == "driving" else Room(2 * box.height, box.hub)


def choose_gearmotor(torque: float, speed: float, most_error: float, bore_over: float = 0) -> Gearmotor | None:
    """Return the smallest that gives the output's torque within so many per cent of its speed, if any does.

    Its hollow shaft is wider than `bore_over`.
    """

    def error(rating: WormRating) -> float:
        return 100 * abs(rating.speed / rating.ratio / speed - 1)

    def power(rating: WormRating) -> float:
        return PI.value * torque * rating.speed / rating.ratio / (300 * rating.efficiency)  # that is in per cent

    able = [
        rating
        for rating in worm_ratings()
        if rating.torque >= SERVICE_FACTOR * torque
        and error(rating) <= most_error
        and Gearmotor(rating, POWERS[0]).box.bore > bore_over
        and power(rating) <= POWERS[-1] * rating.speed / FOUR_POLE_SPEED
    ]
    if not able:
        return None
    best = min(able, key=lambda rating: (error(rating) > NEAR_ENOUGH, rating.size, error(rating)))
    return choose_motor([Gearmotor(best, rated) for rated in POWERS], power(best), "force, speed")


def state_gearmotor(s: Scope, chosen: Gearmotor, torque: Expr) -> GearmotorStage:
    """Record its ratings against the output's torque."""
    rating = chosen.rating
    s.select("gearmotor", chosen.designation)
    ratio = s.take("worm_ratio", "u", rating.ratio)
    speed = s.take("motor_speed", "n_m", rating.speed, "rpm")
    rated = s.take("rated_torque", "T_2", rating.torque, "N*m")
    s.let("service_factor", "K_s", rated / torque)
    efficiency = s.take("worm_efficiency", "η_w", rating.efficiency / 100)
    s.let("motor_power_required", "P_req", PI * torque * speed / (30_000 * ratio * efficiency), "kW")
    s.take("motor_power", "P", chosen.power, "kW")
    return GearmotorStage(gearmotor=chosen, ratio=ratio, efficiency=efficiency, motor_speed=speed)
