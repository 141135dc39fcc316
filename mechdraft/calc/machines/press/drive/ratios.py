"""The split of a press's ratio between its belts and its gear pairs."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr
from mechdraft.record.record import Record

RUNNING_SPEEDS = {4: 1460, 6: 975, 8: 725}
"""Of motors, by their poles."""
RATIOS = {1: (2.0, 8.2), 2: (5.0, 42.0), 3: (18.0, 170.0)}
"""The least and the most that so many stages give, the belts among them."""
DIRECT_TORQUE = 25_000
"""The most for which a flywheel on the main shaft is preferred: beyond it the clutch and the flywheel grow too
large.
"""
CLUTCH_TORQUE = 350_000
"""The most for a clutch on the first countershaft: a larger one does not fit the largest flywheel."""
HEAVY_TORQUE = 1_000_000
"""Above it the flywheel is slowed as far as the belts allow. Its rim's speed fixes its mass, and only a slow wheel is
large enough to be narrow."""
POWER_PER_TORQUE = 0.35
"""A first guess at the motor, in watts for a newton metre and a stroke a second."""
FASTEST_MOTOR_UP_TO = 45
"""Above so many kW, belts would run too fast on the pulley that a motor of four poles needs."""


@dataclass(frozen=True)
class Split:
    """The motor's poles, and the gear pairs' ratios from the slow pair on."""

    poles: int
    ratios: tuple[float, ...]


def split_ratio(record: Record, duty: PressDuty, torque: Expr, geared: bool) -> Split:
    """Take the fewest stages, and then the fastest motor. The belts take what the gears leave.

    A `geared` main shaft is a gear itself, so belts alone cannot drive it.
    """
    speed, given = duty.speed.value, duty.design.stages
    power = POWER_PER_TORQUE * torque.value * speed / 60_000
    options = [
        (stages, poles)
        for stages in ([given] if given else _preferred_stages(torque.value, speed))
        for poles in ((6, 8) if power > FASTEST_MOTOR_UP_TO else (4, 6, 8))
        if (stages > 1 or not geared) and _reaches(stages, poles, speed)
    ]
    if not options:
        fields = ["strokes_per_minute"]
        if given:
            fields.append("stages")
        if geared:
            fields.append("shaft")
        kind = message("{count} stages", count=given) if given else message("a gear on the main shaft")
        raise DesignError(
            message(
                "{names}: no drive with {kind} gives {speed:g} strokes a minute",
                names=", ".join(fields),
                kind=kind,
                speed=speed,
            )
        )
    stages, poles = options[0]
    s = record.scope("drive", topic="press_drive")
    total = s.let("first_ratio", "u_r", s.take("running_speed", "n_m0", RUNNING_SPEEDS[poles], "rpm") / duty.speed)
    given_or(s, "stages", "N_s", given, stages, "")
    return Split(poles, _gear_ratios(total.value, pairs=stages - 1, heavy=torque.value > HEAVY_TORQUE))


def _preferred_stages(torque: float, speed: float) -> list[int]:
    if torque <= DIRECT_TORQUE:
        return [1, 2, 3]
    [one_pair] = _gear_ratios(RUNNING_SPEEDS[6] / speed, pairs=1)
    return [2, 3, 1] if torque / one_pair <= CLUTCH_TORQUE else [3, 2, 1]


def _reaches(stages: int, poles: int, speed: float) -> bool:
    """Say whether these stages give the speed. With gears, the slowest motor is taken only where it must be."""
    least, most = RATIOS[stages]
    if poles == 8 and stages > 1 and RUNNING_SPEEDS[6] / speed >= least:
        return False
    return least <= RUNNING_SPEEDS[poles] / speed <= most


def _gear_ratios(total: float, pairs: int, heavy: bool = False) -> tuple[float, ...]:
    """Return the pairs' ratios, which leave the belts up to 4.5. Of two pairs, the slow one takes 1.6 times as much."""
    if pairs == 0:
        return ()
    if pairs == 1:
        return (min(max(total / 4.5, 2.5), 7.2),)
    belts = min(max(total / 28, 4.4 if heavy and total > 44 else 3.3), 4.5)
    gears = total / belts
    slow = min(math.sqrt(1.6 * gears), 7)
    return slow, gears / slow
