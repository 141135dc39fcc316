"""The sizes of what lies along a torsion press's screw: the die holder, the nut and the inner slide."""

from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.elements.spline import check_splines
from mechdraft.calc.machines.press.fasteners import bolt_for, dowel_within
from mechdraft.calc.machines.press.mechanisms.big_end import check_lifting_bolts
from mechdraft.calc.machines.press.mechanisms.torsion.screw import SteepScrew
from mechdraft.language import phrase
from mechdraft.record.formula import PI, round_up, variable
from mechdraft.record.record import Record
from mechdraft.shapes.bolt_sizes import head_room
from mechdraft.shapes.holes import BoltCircle
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.splines import Spline, spline_up_to

GAP = 15.0
"""Between the die holder and the heads of the nut's bolts."""
FLANGE_BOLTS = 8
"""Of the ring under the screw's collar, and of the nut, which has as many dowels."""
DOWEL_SHEAR = variable("[τ]", 120, "MPa")
DOWEL_PRESSURE = 100
"""On the bronze, in MPa."""


@dataclass(frozen=True)
class ScrewFittings:
    """The sizes of the inner slide and the screw that do not depend on the slides' motion."""

    screw: SteepScrew

    @property
    def screw_diameter(self) -> float:
        """The screw's outside diameter."""
        return self.screw.diameter.value

    @property
    def bolt(self) -> Bolt:
        """The bolt of the ring under the screw's collar, and of the nut."""
        return bolt_for(self.screw_diameter, 0.055)

    @property
    def bolt_circle(self) -> float:
        """The diameter on which those bolts stand."""
        return round_up(max(self.screw.collar.value, self.nut_diameter) + 2.6 * self.bolt.diameter, 5)

    @property
    def slide_side(self) -> float:
        """The side of the inner slide's square section."""
        return round_up(self.bolt_circle + 2.6 * self.bolt.diameter, 20)

    @property
    def nut_diameter(self) -> float:
        """The nut's outside diameter."""
        return round_up(1.22 * self.screw_diameter, 5)

    @property
    def flange_thickness(self) -> float:
        """The thickness of the nut's flange, and of the ring under the collar."""
        return round_up(0.11 * self.screw_diameter, 5)

    @property
    def dowel(self) -> float:
        """The diameter of the dowels between the nut's bolts, which take its torque."""
        return dowel_within(1.7 * self.bolt.diameter)

    @property
    def socket(self) -> Spline:
        """The splines by which the screw turns the die holder."""
        return spline_up_to(self.screw.root - 4)

    @property
    def socket_length(self) -> float:
        """The length of those splines."""
        return round_up(0.3 * self.screw_diameter, 5)

    @property
    def screw_start(self) -> float:
        """The height of the screw's foot above the die's face."""
        return self.holder_height - self.socket_length

    @property
    def holder_height(self) -> float:
        """The height of the die holder."""
        return round_up(0.6 * self.screw_diameter, 10)


@dataclass(frozen=True)
class ScrewStack(ScrewFittings):
    """The levels of what lies along the screw, above the die's face."""

    nut_length: float
    thread_length: float

    @property
    def nut_start(self) -> float:
        """The lowest level of the nut's underside."""
        return self.holder_height + GAP + head_room(self.bolt)

    @property
    def slide_underside(self) -> float:
        """The inner slide's underside."""
        return self.nut_start + self.thread_length + head_room(self.bolt) + self.flange_thickness

    @property
    def collar_end(self) -> float:
        """The level of the top of the screw's collar."""
        return self.slide_underside + round_up(0.22 * self.screw_diameter, 5)

    @property
    def pad_thickness(self) -> float:
        """The thickness of the thrust pad."""
        return round_up(0.06 * self.screw_diameter)

    @property
    def joint_start(self) -> float:
        """Where the inner slide has metal enough over the pad for a joint to begin."""
        return self.collar_end + self.pad_thickness + round_up(0.25 * self.screw.collar.value, 10)

    @property
    def least_box_height(self) -> float:
        """The least height of the outer slide's box, which guides the inner slide."""
        return round_up(self.slide_underside - self.nut_start - self.flange_thickness + 0.6 * self.slide_side, 10)


def check_fittings(record: Record, stack: ScrewStack, force: float) -> None:
    """Check what passes the screw's torque to the die and to the outer slide, and the bolts that lift both parts.

    The nut's own force presses its flange on the slide, and so does not load the bolts.
    """
    record.heading("screw_fittings", 2)
    s = record.scope("nut", topic="steep_nut")
    count, dowel = s.take("dowels", "z", FLANGE_BOLTS), s.take("dowel", "d_p", stack.dowel, "mm")
    circle = s.take("circle", "D_b", stack.bolt_circle, "mm")
    each = s.let("dowel_force", "F_p", 2000 * record["screw.torque"] / (count * circle), "N")
    s.check("dowel_shear", s.let("dowel_shear", "τ", 4 * each / (PI * dowel**2), "MPa"), "<=", DOWEL_SHEAR)
    check_pressure(s, "dowel_pressure", each, dowel * variable("h_f", stack.flange_thickness, "mm"), DOWEL_PRESSURE)
    check_lifting_bolts(record, force, list(BoltCircle(FLANGE_BOLTS, stack.bolt_circle)), stack.bolt)
    check_splines(
        record.scope("die_holder", phrase("tag.die_holder")),
        stack.socket,
        record["forging.torque"],
        stack.socket_length,
    )
