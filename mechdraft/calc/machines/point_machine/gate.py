"""The gate: the bar that carries the rack, between its two guides."""

from dataclasses import dataclass

from mechdraft.calc.machines.point_machine.gearing import PointMachineGearing
from mechdraft.calc.machines.point_machine.main_shaft import MainShaftWithDog
from mechdraft.language.messages import message
from mechdraft.record.formula import round_up, variable
from mechdraft.record.record import Record
from mechdraft.standards.table import sizes_from

ALLOWABLE_GATE_STRESS = variable("[σ]_g", 120, "MPa")
PEDESTAL_WALL = 9.0
PEDESTAL_EAR = 28.0
"""From a pedestal's body to the end of its foot."""
GUIDE_LENGTH = 36.0


@dataclass(frozen=True)
class Gate:
    """What the gate has besides its teeth."""

    height: float
    """From the underside to the tips of the teeth."""
    guide_offset: float
    """From the main shaft to the near end of each guide."""


def size_gate(record: Record, gearing: PointMachineGearing, shaft: MainShaftWithDog) -> Gate:
    """Walk up its heights. The guides stand clear of the pinion and of the main shaft's pedestals."""
    s, duty, rack = gearing.kinematics.rack.scopes.wheel, gearing.duty, gearing.rack
    record.heading("gate", 2)
    pedestal = shaft.bearing.outside / 2 + PEDESTAL_WALL + PEDESTAL_EAR
    offset = round_up(max(pedestal, rack.room("driving").diameter / 2) + 8, 5)
    span = s.take("guide_span", "l_g", 2 * offset + GUIDE_LENGTH, "mm")
    push, press = record["shaft4.tangential_force_7"], record["shaft4.radial_force_7"]
    width, depth = s["width"], s["tooth_depth"]

    def attempt(size: float) -> Gate:
        height = s.choose("height", "H", size)
        if size < depth.value + 8:
            raise s.refusal(
                "height", message("the teeth are {depth:g} mm deep, and need 8 mm under them", depth=depth.value)
            )
        core = s.let("core_height", "h_c", height - depth, "mm")
        # The push acts at the pitch line, above the middle of the core.
        moment = s.let("moment", "M", (press * span / 4 + push * (core + depth) / 2) / 1000, "N*m")
        stress = duty.reserve * (push / (width * core) + 6000 * moment / (width * core**2))
        s.check("stress", s.let("stress", "σ_g", stress, "MPa"), "<=", ALLOWABLE_GATE_STRESS)
        return Gate(size, offset)

    return s.search("height", sizes_from("ra40", 2 * depth.value)[:20], attempt)
