"""V-belts between two parallel shafts, as a stage."""

from dataclasses import dataclass

from mechdraft.calc.stages.stage import End, Force, Room, Stage
from mechdraft.record.formula import Expr
from mechdraft.record.record import Scope
from mechdraft.shapes.belts import BeltSet
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.shapes.vectors import X, minus


@dataclass(frozen=True, eq=False, kw_only=True)
class BeltStage(BeltSet, Stage):
    """The driven pulley is the larger."""

    ratio: Expr
    efficiency: Expr
    output_speed: Expr
    slackening: float
    """How much closer the shafts must come for the belts to be put on."""
    take_up: float
    """How much farther apart they must go as the belts stretch."""
    tension: Expr
    """The initial tension of one strand of one belt."""
    shaft_load: Expr
    flywheel_width: float = 0.0
    """Of a driven pulley that is a flywheel too. Its rim goes on along Y beyond the grooves."""

    @property
    def output_axis(self) -> ShaftAxis:
        return ShaftAxis((self.centre_distance, 0, 0))

    def forces(self, s: Scope, end: End, torque: Expr) -> tuple[Force, ...]:
        return (Force(self.shaft_load, X if end == "driving" else minus(X)),)

    def room(self, end: End) -> Room:
        small, large = self.outside_diameters
        return Room(small, self.rim_width) if end == "driving" else Room(large, self.flywheel_width or self.rim_width)
