"""The tables that only presses use."""

from dataclasses import dataclass

from mechdraft.language import Phrase
from mechdraft.standards.items import Motor
from mechdraft.standards.materials import GearSteel, material
from mechdraft.standards.table import first, rows


@dataclass(frozen=True)
class PressSteel:
    name: str
    hardness_from: float
    hardness_to: float
    ultimate: float
    endurance: float
    mean_factor: float
    peak_contact: float
    contact: float
    safety: float

    @property
    def designation(self) -> Phrase:
        return material(self.name).designation

    @property
    def for_teeth(self) -> GearSteel:
        return GearSteel(self.name, self.name, "improved", self.hardness_from, self.hardness_to, 0, 0)


def press_steels() -> tuple[PressSteel, ...]:
    return rows("press_steels", PressSteel)


def press_steel(name: str) -> PressSteel:
    return first(press_steels(), lambda row: row.name == name, f"press steel {name}")


def press_motors(poles: int) -> list[Motor]:
    """From the least power up."""
    return [motor for motor in rows("press_motors", Motor) if motor.name.endswith(str(poles))]
