"""Parallel keys with round ends, sized against crushing."""

from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.motors import MotorFrame
from mechdraft.standards.shaft_details import KeySection, key_section
from mechdraft.standards.table import size_down, size_up

ALLOWABLE_CRUSHING = variable("[σ]_cr", 100, "MPa")
PRESSED_CRUSHING = variable("[σ]_cr", 150, "MPa")
"""In a steel hub that is pressed on, and so does not rock on its key."""
END_MARGIN = 2.0
"""The least hub beyond each end of a key; twice as much is left where the key is long enough without it."""


@dataclass(frozen=True)
class Key:
    """A parallel key. Its `length` includes both round ends."""

    section: KeySection
    length: float

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by width, height and length."""
        return phrase("item.key", b=self.section.width, h=self.section.height, l=self.length)

    @property
    def shortest_hub(self) -> float:
        """The least length of a hub that covers it, with a margin at each end."""
        return self.length + 2 * END_MARGIN


def size_key(
    scope: Scope,
    torque: Expr,
    diameter: Expr,
    hub: Expr | None = None,
    section: KeySection | None = None,
    allowed: Expr = ALLOWABLE_CRUSHING,
) -> Key:
    """Return a key for a hub of the given length or, with none given, the shortest that will do.

    A hollow shaft passes the smaller `section` of the solid shaft that carries the same torque.
    """
    s = scope.about("key")
    section = section or key_section(diameter.value)
    b = s.take("key_width", "b", section.width, "mm")
    h = s.take("key_height", "h", section.height, "mm")
    needed = s.let("key_length_required", "l_w", 4000 * torque / (diameter * h * allowed), "mm")
    size = size_up("key_length", max(needed.value + b.value, section.shortest))
    if hub:
        size = max(size, size_down("key_length", min(max(hub.value - 4 * END_MARGIN, size), section.longest)))
    length = s.take("key_length", "l", size, "mm")
    key = Key(section, size)
    s.select("key", key.designation)
    stress = s.let("key_stress", "σ_cr", 4000 * torque / (diameter * h * (length - b)), "MPa")
    if hub:
        s.check("key_fits_hub", length, "<=", s.let("key_room", "l_max", hub - 2 * END_MARGIN, "mm"))
    s.check("key_stress", stress, "<=", allowed)
    return key


def size_pressed_key(scope: Scope, torque: Expr, diameter: Expr, hub: float) -> Key:
    """Return the key of a hub that is pressed on. If the hub is too short, it is the shortest key that will do.

    The caller then widens the hub, so that the shaft does not grow for its key.
    """
    shortest = size_key(Record().scope("key"), torque, diameter, allowed=PRESSED_CRUSHING).shortest_hub
    length = variable("l_h", hub, "mm") if shortest <= hub else None
    return size_key(scope, torque, diameter, length, allowed=PRESSED_CRUSHING)


def size_motor_key(record: Record, torque: Expr, frame: MotorFrame) -> Key:
    """Record the end of a motor's shaft, and return its key."""
    s = record.scope("motor", phrase("tag.motor"))
    diameter = s.take("shaft_diameter", "d_m", frame.shaft, "mm")
    return size_key(s, torque, diameter, s.take("shaft_length", "l_m", frame.shaft_length, "mm"))
