"""Stages for tests of drives: real pairs with given teeth, and a bevel pair that only the tests know."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import cutting
from mechdraft.calc.stages.cylindrical.stage import PairTeeth, check_pair
from mechdraft.calc.stages.stage import Force, Room, Stage
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.shapes.vectors import X, Y, Z, minus


def pair(z1, z2, module=2, helix=0, hand=1, efficiency=1, number=1, shifts=(0, 0)):
    scopes = MeshScopes.numbered(Record(), number)
    teeth = PairTeeth(
        cutting=cutting(scopes.mesh, variable("m", module), variable("β", helix)),
        teeth=(variable("z_1", z1), variable("z_2", z2)),
        shifts=(variable("x_1", shifts[0]), variable("x_2", shifts[1])),
        widths=(variable("b_1", 30), variable("b_2", 30)),
        hand=hand,
    )
    return check_pair(scopes, teeth, None, ["improved"], variable("η", efficiency))


@dataclass(frozen=True, eq=False)
class SquareBevel(Stage):
    """Its axes meet at a right angle, beyond the pinion along Y. The forces are any whose directions are a bevel's."""

    pinion: float
    wheel: float
    ratio: Expr
    efficiency: Expr

    @property
    def output_axis(self):
        return ShaftAxis((self.pinion / 2, self.wheel / 2, 0), along=X, across=Y)

    def forces(self, s, end, torque):
        diameter = variable("d", self.pinion)
        tangential = 2000 * torque / diameter
        return (
            Force(tangential, Z, reverses=True),
            Force(0.3 * tangential, minus(X)),
            Force(0.1 * tangential, minus(Y), diameter=diameter),
        )

    def room(self, end):
        return Room(self.pinion if end == "driving" else self.wheel, 20)


def bevel(pinion=50, wheel=150):
    return SquareBevel(pinion, wheel, variable("u", wheel / pinion), variable("η", 0.96))
