"""What holds the upper die in a slide, and what knocks the work out of it."""

from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import most_preload
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.record.formula import round_up
from mechdraft.standards.fasteners import Bolt

SHANKS = (25, 32, 40, 50, 65, 75)
BAR_STRESS = 350
"""In MPa, for hardened alloy steel."""
FRICTION, SLIP_SAFETY = 0.15, 1.5


@dataclass(frozen=True)
class DieFittings:
    """A bore for the die's `shank` goes through the slide's `base`.

    The knockout bar lies across that bore. Stops on the frame push it down by `knock_travel` at the top of the stroke.
    """

    shank: float
    base: float
    knock_travel: float

    @staticmethod
    def usual(duty: PressDuty) -> "DieFittings":
        """Return those for a press's size."""
        shank = next((size for size in SHANKS if size >= 0.3 * duty.scale + 16), SHANKS[-1])
        travel = round_up(min(0.1 * duty.stroke.value + 3, 0.5 * shank))
        return DieFittings(
            shank, base=round_up(max(0.7 * duty.bolster, 1.5 * shank, 0.43 * duty.scale), 5), knock_travel=travel
        )

    @property
    def clamp_bolt(self) -> Bolt:
        """Either bolt of the block that clamps the shank."""
        return bolt_for(self.shank, 0.3)

    @property
    def clamp_bolt_offset(self) -> float:
        """The distance from the shank's axis to those bolts."""
        return round_up(self.shank / 2 + 0.8 * self.clamp_bolt.diameter)

    @property
    def clamp_width(self) -> float:
        """The block's width."""
        return 2 * round_up(self.clamp_bolt_offset + 1.4 * self.clamp_bolt.diameter)

    @property
    def clamp_height(self) -> float:
        """The block's height."""
        return 2 * round_up(1.4 * self.clamp_bolt.diameter)

    @property
    def bar_width(self) -> float:
        """The knockout bar's size from front to back."""
        return 2 * round(0.2 * self.shank)

    @property
    def bar_height(self) -> float:
        """The knockout bar's height."""
        return round_up(0.8 * self.shank, 5)

    @property
    def slot_top(self) -> float:
        """The height of the top of the bar's slot above the slide's face."""
        return self.base + self.knock_travel + self.bar_height + 1

    @property
    def floor(self) -> float:
        """The height above that face of the floor on which the overload device stands."""
        return round_up(self.slot_top + 0.5 * self.bar_width + 4, 5)

    @property
    def stop_bolt(self) -> Bolt:
        """The bolts that clamp each of the bar's stops to the frame."""
        return bolt_for(self.shank, 0.25)

    def knockout_force(self, span: float) -> float:
        """Return what the bar can push out, in N, between stops that are so far apart and that friction holds."""
        bending = 4 * BAR_STRESS * self.bar_width * self.bar_height**2 / (6 * span)
        return round(min(bending, 4 * FRICTION * most_preload(self.stop_bolt) / SLIP_SAFETY), -2)
