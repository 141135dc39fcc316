"""Bushed-pin couplings."""

from dataclasses import dataclass

from mechdraft.standards.table import rows


@dataclass(frozen=True)
class PinCoupling:
    """One size of bushed-pin coupling, with its rated torque in N*m."""

    torque: float
    largest_bore: float
    diameter: float
    circle: float
    pins: int
    pin: float
    bush: float
    bush_length: float


def pin_couplings() -> tuple[PinCoupling, ...]:
    """Return all the sizes, from the least torque up."""
    return rows("pin_couplings", PinCoupling)
