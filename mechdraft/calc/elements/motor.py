"""The choice of an electric motor from a catalogue."""

from collections.abc import Sequence
from typing import Protocol, TypeVar

from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr
from mechdraft.record.record import Scope
from mechdraft.standards.motors import Motor


class Rated(Protocol):
    """A motor or a gearmotor, with its power in kW and its motor's speed in rpm."""

    @property
    def power(self) -> float: ...

    @property
    def speed(self) -> float: ...


Chosen = TypeVar("Chosen", bound=Rated)

ANY_MOTOR = message("motor")


def choose_motor(
    catalogue: Sequence[Chosen],
    power: float,
    fields: str,
    *,
    overload: float = 1.0,
    speed: float | None = None,
    described_as: str = ANY_MOTOR,
) -> Chosen:
    """Return the least rating that gives the `power` when it is loaded to `overload` times itself.

    Of several with that rating, it is the nearest to `speed`, or else the first. A refusal names the design's `fields`.
    """
    able = [motor for motor in catalogue if power <= motor.power * overload]
    if not able:
        needed = f"{power:.3g}" if power < 100 else f"{power:.0f}"
        largest = max(motor.power for motor in catalogue)
        raise DesignError(
            message(
                "{fields}: they need {needed} kW, and the largest {described_as} gives {largest:g} kW",
                fields=fields,
                needed=needed,
                described_as=described_as,
                largest=largest,
            )
        )
    return min(able, key=lambda motor: (motor.power, 0 if speed is None else abs(motor.speed - speed)))


def state_motor(
    s: Scope, motor: Motor, *, leaf: str = "type", power_symbol: str = "P", pinnable: bool = False
) -> tuple[Expr, Expr]:
    """Record the motor under the name `leaf`, and return its power and its speed."""
    s.select(leaf, motor.designation)
    state_power = s.choose if pinnable else s.take
    return state_power("power", power_symbol, motor.power, "kW"), s.take("speed", "n_m", motor.speed, "rpm")
