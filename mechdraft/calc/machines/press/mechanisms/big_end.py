"""The split end of a rod, round a crank pin or an eccentric; and the other bolts that lift a slide."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt
from mechdraft.calc.machines.press.drive.main_shaft import bush_wall
from mechdraft.calc.machines.press.fasteners import dowel_within
from mechdraft.language import phrase
from mechdraft.record.formula import PI, Expr, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.shapes.prisms import corners_of
from mechdraft.standards.fasteners import Bolt, bolt_from

STRIPPING = 0.05
"""The pull on the way up, over the nominal force."""
NIPPLE_HEIGHT = 10
BOLT_STRESS = variable("[σ]_b", 240, "MPa")


@dataclass(frozen=True)
class BigEnd:
    """A rod's split end.

    `force` is the most that bears on it, and `pull` the share of that which may pull on its cap.
    """

    pin: float
    width: float
    force: float
    pull: float = STRIPPING
    fillet: float = 0.0
    """At each end of the pin. The shells stop short of it, and are thick enough for the rod to clear it."""

    @property
    def bore(self) -> float:
        """The bore that takes the shells."""
        return self.pin + 2 * max(bush_wall(min(self.pin, 1.5 * self.width)), self.fillet and self.fillet + 1)

    @property
    def shell_width(self) -> float:
        """The width of the shells."""
        return self.width - 2 * self.fillet - 2

    @property
    def dowel(self) -> float:
        """The diameter of the dowels that locate the cap and the shells."""
        return dowel_within(0.6 * self.bolt.diameter)

    @property
    def outside(self) -> float:
        """The outside diameter."""
        return round_up(self.bore + 0.6 * self.force**0.5 / 10 + 0.08 * self.pin + 10, 10)

    @property
    def bolt(self) -> Bolt:
        """The bolt of the cap."""
        return bolt_from(min(max(1.25 * (self.pull * self.force / (PI.value * BOLT_STRESS.value)) ** 0.5, 10), 48))

    @property
    def bolt_centres(self) -> tuple[complex, ...]:
        """The places of the four bolts in the plane of the split."""
        return corners_of(
            round_up(self.outside / 2 + 1.2 * self.bolt.diameter), round(self.width / 2 - 1.3 * self.bolt.diameter - 1)
        )

    @property
    def least_width(self) -> float:
        """The width that holds two bolts side by side, with a dowel between them."""
        return round_up(5.4 * self.bolt.diameter + 10, 10)

    @property
    def ear_reach(self) -> float:
        """The distance from its middle to the ends of its ears."""
        return round_up(self.outside / 2 + 2.3 * self.bolt.diameter, 5)

    @property
    def ear_thickness(self) -> float:
        """The thickness of the cap's ears."""
        return round_up(2 * self.bolt.diameter, 5)

    def reach(self, lean: float) -> float:
        """Return how far it reaches sideways from its middle, with the sine of the rod's angle at most `lean`."""
        return self.ear_reach + lean * (self.ear_thickness + head_room(self.bolt) + 20)

    def rise(self, lean: float) -> float:
        """Return how far it reaches above its middle, likewise."""
        return max(self.outside / 2 + NIPPLE_HEIGHT, self.ear_thickness + head_room(self.bolt) + lean * self.ear_reach)

    def check(self, s: Scope, force: Expr) -> None:
        """Check the cap's bolts for their share of this force."""
        root = s.take("cap_bolt", "d_b", self.bolt.diameter, "mm") - 1.08 * variable("t", self.bolt.pitch, "mm")
        s.check(
            "cap_stress",
            s.let("cap_stress", "σ_b", variable("K_s", self.pull) * force / (PI * root**2), "MPa"),
            "<=",
            BOLT_STRESS,
        )


def check_lifting_bolts(record: Record, force: float, holes: Sequence[complex], size: Bolt) -> None:
    """Check the bolts by which a slide is drawn out of the work, in a press of this force."""
    s = record.scope("lifting_bolts", phrase("tag.lifting_bolts"), "joint")
    check_bolt(s, bolt_group_force(s, holes, JointLoads(pull=round(STRIPPING * force))), size)
