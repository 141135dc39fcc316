"""A spur pinion on a rack as a stage."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import Rim
from mechdraft.calc.stages.stage import ONE, End, Force, Room, Stage
from mechdraft.calc.stages.teeth import gear_forces, gear_room
from mechdraft.record.formula import Expr
from mechdraft.record.record import Scope
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.shapes.tooth import USUAL_GRADE, Gear
from mechdraft.shapes.vectors import Z, minus
from mechdraft.standards.materials import GearSteel


@dataclass(frozen=True, eq=False, kw_only=True)
class RackStage(Stage):
    """The rack moves with the pinion's pitch circle, so the ratio is 1. It ends a drive: no shaft follows it."""

    rim: Rim
    pinion_steel: GearSteel
    rack_steel: GearSteel
    rack_width: float
    efficiency: Expr
    ratio: Expr = ONE
    grade: int = USUAL_GRADE

    @property
    def pinion(self) -> Gear:
        """What the pinion's model and drawing need."""
        return self.rim.finished(self.pinion_steel, self.grade)

    @property
    def output_axis(self) -> ShaftAxis:
        """The pitch line, which points the way that the rack goes."""
        return ShaftAxis((self.rim.pitch_diameter.value / 2, 0, 0), along=minus(Z))

    def forces(self, s: Scope, end: End, torque: Expr) -> tuple[Force, ...]:
        return gear_forces(s, self.rim, end, torque) if end == "driving" else ()

    def room(self, end: End) -> Room:
        """At the driven end it is that of the rack's teeth, as deep as the pinion's."""
        if end == "driving":
            return gear_room(self.rim)
        return Room((self.rim.tooth.tip_diameter - self.rim.tooth.root_diameter) / 2, self.rack_width)
