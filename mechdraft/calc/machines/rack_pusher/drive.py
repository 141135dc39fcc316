"""What turns the pinion: a worm gearmotor or, beyond those, belts and a reducer."""

from mechdraft.calc.elements.key import size_key
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.calc.machines.rack_pusher.mesh import Mesh, PusherDuty
from mechdraft.calc.machines.transmission import Output, Transmission, size_transmission
from mechdraft.errors import DesignError
from mechdraft.record.formula import PI, Expr, variable
from mechdraft.record.record import Record
from mechdraft.standards.gearmotors import POWERS, Gearmotor, WormRating, worm_ratings
from mechdraft.standards.items import pin_couplings

SERVICE_FACTOR = 1.25
NEAR, MOST_SPEED_ERROR = 10, 15
"""In per cent. A gearmotor as near as the first is preferred to a smaller one that is not."""
Drive = Gearmotor | Transmission


def size_drive(record: Record, duty: PusherDuty, mesh: Mesh) -> tuple[Drive, Expr]:
    """The drive, and the speed that it gives the pinion."""
    s = record.scope("drive", topic="pusher")
    record.heading("pusher_drive")
    efficiency = s.assume("mesh_efficiency", "η", 0.85)
    power = s.let("power_required", "N", PI * mesh.torque * mesh.speed / (30_000 * efficiency), "kW")
    torque = s.let("torque_required", "T_out", mesh.torque / efficiency, "N*m")
    drive: Drive
    if chosen := _gearmotor(torque.value, mesh.speed.value):
        drive, reached = chosen, _state_gearmotor(record, chosen, torque)
    else:
        if mesh.torque.value > (most := pin_couplings()[-1].torque / 1.5):
            raise DesignError(
                f"force: the pinion needs {mesh.torque.value:.0f} N*m, and the largest drive gives {most:.0f}"
            )
        record.note("pusher.reducer")
        output = Output(power, mesh.torque, mesh.speed, duty.life, "force, speed", "speed")
        drive = size_transmission(record, output, "improved" if mesh.torque.value < 2000 else "hardened")
        reached = drive.output_speed
    record.heading("pusher_speed")
    turning = record.scope("pinion", topic="pusher").let("speed_reached", "n", reached, "rpm")
    s = record.scope("push", topic="pusher")
    speed = s.let("bar_speed", "v", PI * mesh.diameter * turning / 60_000, "m/s")
    error = s.let("speed_error", "Δv", 100 * abs(speed - duty.speed) / duty.speed, "%")
    s.check("speed_error", error, "<=", variable("[Δv]", MOST_SPEED_ERROR, "%"))
    s.let("cycle_time", "t_c", 2 * duty.stroke / (1000 * speed), "s")
    return drive, turning


def _power(rating: WormRating, torque: float) -> float:
    return PI.value * torque * rating.speed / rating.ratio / (300 * rating.efficiency)


def _gearmotor(torque: float, speed: float) -> Gearmotor | None:
    def error(rating: WormRating) -> float:
        return 100 * abs(rating.speed / rating.ratio / speed - 1)

    able = [
        rating
        for rating in worm_ratings()
        if rating.torque >= SERVICE_FACTOR * torque and error(rating) <= MOST_SPEED_ERROR
        if _power(rating, torque) <= POWERS[-1] * rating.speed / 1400
    ]
    best = min(able, key=lambda rating: (error(rating) > NEAR, rating.size, error(rating)), default=None)
    return Gearmotor(best, next(power for power in POWERS if power >= _power(best, torque))) if best else None


def _state_gearmotor(record: Record, chosen: Gearmotor, torque: Expr) -> Expr:
    s, rating = record.scope("gearmotor", topic="pusher"), chosen.rating
    record.note("pusher.gearmotor")
    s.select("gearmotor", chosen.designation)
    ratio, speed = s.take("worm_ratio", "u", rating.ratio), s.take("motor_speed", "n_m", rating.speed, "rpm")
    rated = s.take("rated_torque", "T_2", rating.torque, "N*m")
    s.let("service_factor", "K_s", rated / torque)
    efficiency = s.take("worm_efficiency", "η_w", rating.efficiency / 100)
    s.let("motor_power_required", "P_req", PI * torque * speed / (30_000 * ratio * efficiency), "kW")
    s.take("motor_power", "P", chosen.power, "kW")
    return speed / ratio


def driven_end(record: Record, drive: Drive, torque: Expr) -> ShaftStep:
    """The end of the pinion's shaft: in the gearmotor's hollow shaft, or as the reducer's end is."""
    if isinstance(drive, Transmission):
        return drive.reducer.shafts[-1].end
    s, box = record.scope("driven_end", topic="shaft", tag="I"), drive.box
    key = size_key(s, torque, s.take("end_diameter", "d_e", box.bore, "mm"), variable("l_h", box.hub, "mm"))
    return ShaftStep("hub", box.bore, box.hub, key, box.hub / 2)
