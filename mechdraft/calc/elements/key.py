"""Parallel keys with round ends, sized against crushing."""

from dataclasses import dataclass
from functools import partial

from mechdraft.language import Phrase, phrase
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.motors import MotorFrame
from mechdraft.standards.shaft_details import KeySection, key_section
from mechdraft.standards.table import size_down, size_up

ALLOWABLE_CRUSHING = variable("[σ]_cr", 100, "MPa")
PRESSED_CRUSHING = variable("[σ]_cr", 150, "MPa")
"""In a steel hub that is pressed on, and so does not rock on its key."""
PEAK_CRUSHING = variable("[σ]_crmax", 270, "MPa")
"""At the peak torque: 0.8 of the yield strength of the softest steel that a shaft or a hub is made of."""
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
    *,
    overload: Expr | None = None,
    section: KeySection | None = None,
    allowed: Expr = ALLOWABLE_CRUSHING,
    on_half_height: bool = False,
    cut_to_hub: bool = False,
) -> Key:
    """Return a key for a hub of the given length or, with none given, the shortest that will do.

    `overload` is the peak torque over `torque`, and is left out where that is the peak already. The key bears on what
    stands above the shaft, unless a textbook has it bear `on_half_height`. A hollow shaft passes the smaller `section`
    of the solid shaft that carries the same torque. Where the hub is too short, the key fails to fit it or, if it is
    `cut_to_hub`, fails in crushing.
    """
    s = scope.about("key")
    section = section or key_section(diameter.value)
    b = s.take("key_width", "b", section.width, "mm")
    h = s.take("key_height", "h", section.height, "mm")
    if on_half_height:
        force, face = 4000 * torque, diameter * h
    else:
        force, face = 2000 * torque, diameter * (h - s.take("keyway_depth", "t_1", section.shaft_depth, "mm"))
    if overload and overload.value * allowed.value > PEAK_CRUSHING.value:
        needed = s.let("key_length_required", "l_w", force * overload / (face * PEAK_CRUSHING), "mm")
    else:
        needed = s.let("key_length_required", "l_w", force / (face * allowed), "mm")
    least = max(needed.value + b.value, section.shortest)
    if hub and cut_to_hub:
        least = min(least, size_down("key_length", max(hub.value - 2 * END_MARGIN, section.shortest)))
    size = size_up("key_length", least)
    if hub:
        size = max(size, size_down("key_length", min(max(hub.value - 4 * END_MARGIN, size), section.longest)))
    length = s.take("key_length", "l", size, "mm")
    key = Key(section, size)
    s.select("key", key.designation)
    s.check("key_length", length, "<=", s.take("longest_key", "[l]", section.longest, "mm", "GOST 23360"))
    stress = s.let("key_stress", "σ_cr", force / (face * (length - b)), "MPa")
    if hub:
        s.check("key_fits_hub", length, "<=", s.let("key_room", "l_max", hub - 2 * END_MARGIN, "mm"))
    s.check("key_stress", stress, "<=", allowed)
    if overload:
        s.check("key_peak_stress", s.let("key_peak_stress", "σ_crmax", stress * overload, "MPa"), "<=", PEAK_CRUSHING)
    return key


def size_pressed_key(scope: Scope, torque: Expr, diameter: Expr, hub: float, overload: Expr) -> Key:
    """Return the key of a hub that is pressed on. If the hub is too short, it is the shortest key that will do.

    The caller then widens the hub, so that the shaft does not grow for its key.
    """
    size = partial(size_key, torque=torque, diameter=diameter, overload=overload, allowed=PRESSED_CRUSHING)
    shortest = size(Record().scope("key")).shortest_hub
    return size(scope, hub=variable("l_h", hub, "mm") if shortest <= hub else None)


def size_motor_key(
    record: Record, torque: Expr, frame: MotorFrame, overload: Expr, on_half_height: bool = False
) -> Key:
    """Record the end of a motor's shaft, and return its key."""
    s = record.scope("motor", phrase("tag.motor"))
    diameter = s.take("shaft_diameter", "d_m", frame.shaft, "mm")
    length = s.take("shaft_length", "l_m", frame.shaft_length, "mm")
    return size_key(s, torque, diameter, length, overload=overload, on_half_height=on_half_height)
