"""What is asked of a pusher: the force that its billets need, its speed and its stroke."""

from dataclasses import dataclass

from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.params.rack_pusher import LEAST_FORCE, MOST_FORCE, RackPusher
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import PI, Expr, most, variable
from mechdraft.record.record import Record

APPROACH = 200.0
"""From the push plate at home to the table's rollers."""
G = variable("g", GRAVITY)


@dataclass(frozen=True)
class PusherDuty:
    """The bar's force, speed and stroke, the life in hours, and the peak load over the running one."""

    force: Expr
    speed: Expr
    stroke: Expr
    life: Expr
    overload: Expr


def state_duty(record: Record, design: RackPusher) -> PusherDuty:
    """Record the design's input, and find the force: the billets' friction, or the given one if that is greater."""
    record.heading("input")
    s = record.scope("input", topic="pusher")
    a = s.given("billet_section", "a", design.billet_section, "mm")
    length = s.given("billet_length", "l", design.billet_length, "mm")
    count = s.given("billets", "n", design.billets)
    friction = s.given("friction", "μ", design.friction)
    stroke = s.given("stroke", "S", design.stroke, "mm")
    speed = s.given("speed", "v_0", design.speed, "m/s")
    life = s.given("life", "[L]_h", design.life, "h")
    wanted = s.given("force", "F_0", design.force, "N") if design.force else variable("F_0", LEAST_FORCE, "N")
    record.heading("pusher")
    record.note("pusher.purpose")
    record.heading("pushing_force")
    s, billet = record.scope("push", topic="pusher"), record.scope("billet", topic="pusher")
    s.let("barrel_length", "L_b", stroke - s.assume("approach", "l_0", APPROACH, "mm"), "mm")
    area = a**2 if design.billet_shape == "square" else PI * a**2 / 4
    mass = billet.let("mass", "m_b", billet.assume("density", "ρ", 7850, "kg/m3") * area * length / 1e9, "kg")
    required = s.let("force_required", "F_req", friction * count * mass * G, "N")
    if required.value > MOST_FORCE:
        raise DesignError(
            message(
                "billet_section, billet_length, billets: they need {required:.0f} kN, and the most is {most:g} kN",
                required=required.value / 1000,
                most=MOST_FORCE / 1000,
            )
        )
    force = s.let("force", "F", most(required, wanted), "N")
    return PusherDuty(force, speed, stroke, life, s.assume("overload", "K_max", 2.2))
