"""The sizes of what lies along a torsion press's screw: the die holder, the nut and the inner slide."""

from dataclasses import dataclass

from mechdraft.calc.machines.press.fasteners import bolt_for
from mechdraft.calc.machines.press.mechanisms.torsion.screw import Screw
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.standards.items import Bolt

GAP = 15.0
"""Between the die holder and the heads of the nut's bolts."""


@dataclass(frozen=True)
class Plunger:
    """The sizes of the inner slide and the screw that do not depend on the slides' motion."""

    screw: Screw

    @property
    def size(self) -> float:
        return self.screw.diameter.value

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.size, 0.05)

    @property
    def circle(self) -> float:
        """Of the bolts of the ring under the screw's collar, and of the nut's."""
        return round_up(max(self.screw.collar.value, self.nut) + 2.6 * self.bolt.diameter, 5)

    @property
    def side(self) -> float:
        """Of the inner slide's square section."""
        return round_up(self.circle + 2.6 * self.bolt.diameter, 20)

    @property
    def nut(self) -> float:
        """Its outside diameter."""
        return round_up(1.22 * self.size, 5)

    @property
    def flange(self) -> float:
        """The thickness of the nut's, and of that ring."""
        return round_up(0.11 * self.size, 5)

    @property
    def holder(self) -> float:
        """Its height."""
        return round_up(0.6 * self.size, 10)


@dataclass(frozen=True)
class Stack(Plunger):
    """Heights above the die's face."""

    nut_length: float
    thread_length: float

    @property
    def nut_start(self) -> float:
        """At the lowest."""
        return self.holder + GAP + head_room(self.bolt)

    @property
    def foot(self) -> float:
        """The inner slide's underside."""
        return self.nut_start + self.thread_length + head_room(self.bolt) + self.flange

    @property
    def collar_end(self) -> float:
        return self.foot + round_up(0.22 * self.size, 5)

    @property
    def pad(self) -> float:
        """Its thickness."""
        return round_up(0.06 * self.size)

    @property
    def solid(self) -> float:
        """Where the inner slide has metal enough over the pad for a joint to begin."""
        return self.collar_end + self.pad + round_up(0.25 * self.screw.collar.value, 10)

    @property
    def box(self) -> float:
        """The least height of the outer slide's box, which guides the inner slide."""
        return round_up(self.foot - self.nut_start - self.flange + 0.6 * self.side, 10)
