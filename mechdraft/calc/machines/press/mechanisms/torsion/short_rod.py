"""The short rods on which a torsion press's slides hang."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.record.formula import round_up


@dataclass(frozen=True)
class ShortRod:
    """A rod whose round small end, of radius `head`, is `width` wide and has a bushed `pin`."""

    end: BigEnd
    head: float
    width: float
    pin: float

    @property
    def lug(self) -> float:
        """How far the slide must reach above the pin's centre."""
        return round_up(0.9 * self.pin, 5)

    def shortest(self, lean: float) -> float:
        """The slide's lugs clear the big end."""
        return round_up(self.end.outside / 2 + self.lug + 15 + 0.3 * lean * self.end.ears)
