"""Worm gearmotors with a hollow output shaft."""

from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.standards.motors import MotorFrame, induction_motors
from mechdraft.standards.table import rows

POWERS = (0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3.0, 4.0, 5.5, 7.5)
"""Of the flanged motors that these boxes take, in kW."""


@dataclass(frozen=True)
class WormBox:
    """`height` is from the foot to the output's axis, and `to_flange` from there to the motor."""

    size: float
    bore: float
    hub: float
    height: float
    length: float
    width: float
    holes_along: float
    holes_across: float
    bolt: float
    foot: float
    to_flange: float
    mass: float

    @property
    def holes(self) -> list[complex]:
        """The four holes in its foot, in plan from their middle."""
        return [complex(x * self.holes_along, y * self.holes_across) / 2 for y in (-1, 1) for x in (-1, 1)]


@dataclass(frozen=True)
class WormRating:
    """The most output torque in N*m and the efficiency in %, of one size and ratio at an input `speed` in rpm."""

    size: float
    ratio: float
    speed: float
    torque: float
    efficiency: float


@dataclass(frozen=True)
class Gearmotor:
    """A worm box with a flanged motor of this `power`, in kW."""

    rating: WormRating
    power: float

    @property
    def speed(self) -> float:
        """The speed of its motor, in rpm."""
        return self.rating.speed

    @property
    def box(self) -> WormBox:
        """The mounting sizes of its worm box."""
        return next(row for row in rows("worm_gearboxes", WormBox) if row.size == self.rating.size)

    @property
    def motor(self) -> MotorFrame:
        """The frame of the four-pole motor that gives the same torque."""
        like = self.power * 1400 / self.rating.speed * 0.9
        return next(motor for motor in induction_motors() if motor.power >= like).mounting

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by size, ratio and motor."""
        rating = self.rating
        return phrase("item.gearmotor", size=f"{rating.size:03.0f}", u=rating.ratio, power=self.power, n=rating.speed)


def worm_ratings() -> tuple[WormRating, ...]:
    """Return the catalogue's row for each size, ratio and input speed."""
    return rows("worm_ratings", WormRating)
