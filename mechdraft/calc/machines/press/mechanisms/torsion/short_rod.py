"""The short rods on which a torsion press's slides hang."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.record.formula import round_up


@dataclass(frozen=True)
class ShortRod:
    """A rod whose round small end, of radius `head_radius`, is `width` wide and has a bushed `pin`."""

    big_end: BigEnd
    head_radius: float
    width: float
    pin: float

    @property
    def lug_height(self) -> float:
        """How far the slide must reach above the pin's centre."""
        return round_up(0.9 * self.pin, 5)

    def least_length(self, lean: float) -> float:
        """Return the length at which the slide's lugs clear the big end."""
        return round_up(self.big_end.outside / 2 + self.lug_height + 15 + 0.3 * lean * self.big_end.ear_reach)
