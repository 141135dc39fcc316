"""Involute splines, and the toothed joints that take their place beyond the standard's largest size."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from mechdraft.language.messages import message
from mechdraft.standards.table import first, rows

LARGEST_SPLINE = 500
LARGE_MODULES = ((700, 10), (1000, 12), (1400, 16), (math.inf, 20))
"""The module of a toothed joint follows the largest diameter that takes it."""


@dataclass(frozen=True)
class Spline:
    """Involute teeth of 30 degrees. A land that has them is drawn, as a thread is, on their major `diameter`."""

    diameter: float
    module: float
    teeth: float

    @property
    def root(self) -> float:
        """The root diameter of a shaft's splines, whose teeth are 1.1 modules high."""
        return self.diameter - 2.2 * self.module

    @property
    def is_standard(self) -> bool:
        """Whether it is a row of GOST 6033."""
        return self.diameter <= LARGEST_SPLINE


def spline_up_to(most: float) -> Spline:
    """Return the largest splines within this diameter."""
    if (large := _toothed_joint(most, math.floor)).diameter > LARGEST_SPLINE:
        return large
    return first(
        reversed(rows("involute_splines", Spline)),
        lambda row: row.diameter <= most,
        message("splines in {most:g} mm", most=most),
    )


def spline_from(least: float) -> Spline:
    """Return the smallest splines that reach this diameter."""
    if least > LARGEST_SPLINE:
        return _toothed_joint(least, math.ceil)
    return first(
        rows("involute_splines", Spline),
        lambda row: row.diameter >= least,
        message("splines of {least:g} mm", least=least),
    )


def _toothed_joint(diameter: float, rounded: Callable[[float], int]) -> Spline:
    module = next(module for largest, module in LARGE_MODULES if diameter <= largest)
    teeth = rounded(diameter / module - 1)
    return Spline(module * (teeth + 1), module, teeth)
