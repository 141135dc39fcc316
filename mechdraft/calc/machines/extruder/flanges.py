"""The head's bolted flanges: their bolts, and the bending of the plates that these pass through."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bolted_joint import BOLT_STRESS, TIGHTENING, JointLoads, bolt_group_force, size_bolts
from mechdraft.record.formula import PI, Expr, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.holes import BoltCircle
from mechdraft.standards.fasteners import Bolt, bolt
from mechdraft.standards.table import size_down

BOLTS = 8
BOLT_SIZES = (10.0, 12.0, 16.0, 20.0, 24.0, 30.0, 36.0)
STAINLESS_STRESS = variable("[σ]", 120, "MPa")
"""It is allowed in all the head's stainless parts."""


@dataclass(frozen=True)
class BoltedFlange:
    """A ring of bolts on a `circle` passes through a flange of this `thickness`."""

    bolt: Bolt
    circle: float
    thickness: float

    @property
    def holes(self) -> BoltCircle:
        """The places of its bolts, and so of the holes in both parts."""
        return BoltCircle(BOLTS, self.circle)

    @property
    def diameter(self) -> float:
        """The flange's outside diameter, which leaves metal beyond the bolts' heads."""
        return round_up(self.circle + 2.4 * self.bolt.diameter, 2)

    @property
    def thread_depth(self) -> float:
        """The depth of thread that its bolts need in the other part."""
        return round_up(1.6 * self.bolt.diameter)

    @property
    def bolt_length(self) -> float:
        """The longest bolt that stops short of the end of that thread."""
        return size_down("bolt_length", self.bolt.washer + self.thickness + self.thread_depth - 1)


def size_flange(
    s: Scope, loads: Callable[[Scope, BoltedFlange], JointLoads], *, neck: float, inside: float
) -> BoltedFlange:
    """Size a stainless flange on a `neck` of this diameter, whose bolts stand outside the diameter `inside`.

    `loads` records and returns what the joint carries, which may depend on the flange's own sizes.
    """

    def attempt(diameter: float) -> BoltedFlange:
        size = bolt(diameter)
        # The heads clear the neck, the holes leave a wall, and a spanner goes between the heads.
        circle = round_up(max(neck + 2.8 * diameter, inside + 2.2 * diameter, 7 * diameter), 2)
        flange = BoltedFlange(size, circle, thickness=round_up(1.4 * diameter))
        trial = Record(s.record.pins).scope(s.prefix, s.tag, s.topic)
        pull = _opening_force(trial, flange, loads(trial, flange))
        flange = replace(flange, thickness=size_plate(trial, flange, pull, neck, STAINLESS_STRESS, flange.thickness))

        s.about("flange").take("circle", "D_b", circle, "mm")
        carried = loads(s, flange)
        preload = bolt_group_force(s, list(flange.holes), carried)
        size_bolts(s, preload, [diameter], tightening=TIGHTENING, allowable=lambda _: BOLT_STRESS)
        pull = _opening_force(s, flange, carried)
        return replace(flange, thickness=size_plate(s, flange, pull, neck, STAINLESS_STRESS, flange.thickness))

    return s.search("bolt", BOLT_SIZES, attempt)


def _opening_force(s: Scope, flange: BoltedFlange, loads: JointLoads) -> Expr:
    """Record the force that would load the whole flange as much as the pull and the moment load its top."""
    force = variable("F_z", loads.pull, "N")
    if loads.moment_x:
        force = force + 4000 * variable("M_x", loads.moment_x, "N*m") / variable("D_b", flange.circle, "mm")
    return s.about("flange").let("opening_force", "F_e", force, "N")


def size_plate(scope: Scope, flange: BoltedFlange, force: Expr, neck: float, allowed: Expr, least: float) -> float:
    """Return the thickness of a flange, which is taken as radial strips that are built in at the `neck`."""
    s = scope.about("flange")
    root = s.take("neck", "D_n", neck, "mm")
    lever = s.let("flange_lever", "a", (variable("D_b", flange.circle, "mm") - root) / 2, "mm")
    moment = s.let("flange_moment", "m", force * lever / (PI * root), "N")
    thickness = s.choose("flange_thickness", "h", max(least, round_up(sqrt(6 * moment / allowed).value)))
    s.check("flange_stress", s.let("flange_stress", "σ_f", 6 * moment / thickness**2, "MPa"), "<=", allowed)
    return thickness.value
