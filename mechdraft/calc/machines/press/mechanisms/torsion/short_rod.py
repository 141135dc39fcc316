"""The short rods on which a torsion press's slides hang."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.small_end import SmallEnd
from mechdraft.record.formula import round_up


@dataclass(frozen=True)
class ShortRod(SmallEnd):
    """A rod with a round small end."""

    big_end: BigEnd

    def least_length(self, lean: float) -> float:
        """Return the length at which the slide's lugs clear the big end."""
        return round_up(self.big_end.outside / 2 + self.lug_height + 15 + 0.3 * lean * self.big_end.ear_reach)
