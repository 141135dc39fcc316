"""How a gear sits on its shaft: on a bore, with a keyway where there is room, or as one piece with the shaft."""

from dataclasses import dataclass, replace

from mechdraft.calc.elements.key import PRESSED_CRUSHING, size_key
from mechdraft.calc.elements.press_fit import hub_diameter, size_press_fit, tooth_thrust
from mechdraft.calc.elements.shaft.static_strength import torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.bearings import bearing_from
from mechdraft.standards.shaft_details import KeySection, key_section
from mechdraft.standards.table import size_down, size_up

ALLOWABLE_SHEAR = variable("[τ]", 25, "MPa")
UNDER_TEETH = 2.0
"""The least metal between a keyway and the root circle, in modules."""
LARGEST_BORE = 500


@dataclass(frozen=True)
class MountedGear:
    """A gear with its bore, and its keyway if it has one; or a pinion that is one piece with a shaft of these
    `steps`.
    """

    gear: Gear
    bore: float = 0.0
    keyway: KeySection | None = None
    steps: tuple[ShaftStep, ...] = ()


def _room_for_keyway(gear: Gear, bore: float) -> bool:
    spare = (gear.tooth.root_diameter - bore) / 2 - UNDER_TEETH * gear.tooth.module
    return 6 < bore <= LARGEST_BORE and key_section(bore).hub_depth <= spare


def bored(s: Scope, gear: Gear, bore: float | None) -> MountedGear:
    """Return the gear with the given bore, or with one in proportion. It has a keyway where there is room."""
    root = gear.tooth.root_diameter
    if bore is None:
        bore = s.choose(
            "bore", f"d_h{s.tag}", size_down("ra40", max(1, min(0.35 * root, 0.15 * root + 20, LARGEST_BORE)))
        ).value
    if bore > (most := root - 2 * gear.tooth.module):
        raise DesignError(message("bore: must be at most {most:.4g} mm, to leave a module under the teeth", most=most))
    if _room_for_keyway(gear, bore):
        return MountedGear(gear, bore, key_section(bore))
    s.record.warn("no_keyway", n=s.tag)
    return MountedGear(gear, bore)


def pinion_shaft_sizes(least: float) -> tuple[float, float, float]:
    """Return the diameters of the end, the journals and the collars of a pinion shaft."""
    end = size_up("ra40", max(least, 8))
    journal = bearing_from(end + 1).bore if end < 100 else round_up(end + 1, 10)
    return end, journal, journal + 2 * round_up(0.06 * journal)


def mounted_for_torque(s: Scope, gear: Gear, torque: Expr, overload: Expr) -> MountedGear:
    """Return the gear on a keyed bore where the torque's shaft leaves room for one, or else one with that shaft."""
    least = torsion_diameter(s.about("shaft"), torque, ALLOWABLE_SHEAR)
    end, journal, collar = pinion_shaft_sizes(least.value)

    def pressed_on(own: Scope, size: float) -> MountedGear:
        bore, width = own.take("bore", f"d_h{s.tag}", size, "mm"), variable("b", gear.width, "mm")
        key = size_key(own, torque, bore, width, overload=overload, allowed=PRESSED_CRUSHING)
        hub = hub_diameter(size, gear.tooth)
        size_press_fit(own, torque, bore, gear.width, hub=hub, thrust=tooth_thrust(gear.tooth, torque.value))
        return MountedGear(gear, size, key.section)

    for size in (size_up("ra40", end * share) for share in (1.15, 1.3, 1.5, 1.8, 2.2, 2.8)):
        if _room_for_keyway(gear, size):
            scratch = Record()
            pressed_on(replace(s, record=scratch), size)
            if not scratch.failures():
                return pressed_on(s, size)
    root = s.record[s.name("root_diameter")]
    s.check("room_for_shaft", root, ">=", s.about("shaft").take("collar_diameter", "d_c", collar, "mm") + 0.2)
    if root.value < collar + 0.2 or end > LARGEST_BORE:
        return bored(s, gear, None)
    s.record.note("integral_pinion", n=s.tag)
    key = size_key(s, torque, s.about("shaft").take("end_diameter", "d", end, "mm"), overload=overload)
    length, seat = max(key.shortest_hub + 2, round_up(1.5 * end)), round_up(0.3 * journal + 9)
    steps = (
        ShaftStep("hub", end, length, key, length / 2),
        ShaftStep("journal", journal, 2.5 * seat),
        ShaftStep("collar", collar, 8),
        pinion_step(gear),
        ShaftStep("collar", collar, 8),
        ShaftStep("journal", journal, seat),
    )
    return MountedGear(gear, steps=steps)
