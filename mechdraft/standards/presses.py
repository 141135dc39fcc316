"""The tables that only presses use."""

from dataclasses import dataclass
from functools import cache

from mechdraft.language import Phrase
from mechdraft.language.messages import message
from mechdraft.standards.materials import GearSteel, material
from mechdraft.standards.motors import Motor
from mechdraft.standards.table import first, rows


@dataclass(frozen=True)
class PressSteel:
    """A steel of presses' shafts and gears. Its stresses are in MPa, and its table explains each."""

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
        """Its material's name, as a title block gives it."""
        return material(self.name).designation

    @property
    def for_teeth(self) -> GearSteel:
        """The same steel as a gear's model takes it: with its hardness, and no strengths."""
        return GearSteel(
            name=self.name,
            material=self.name,
            treatment="improved",
            hardness_from=self.hardness_from,
            hardness_to=self.hardness_to,
            yield_strength=0,
            bending_limit=0,
        )


def press_steels() -> tuple[PressSteel, ...]:
    """Return every steel that a press's shafts and gears may be of."""
    return rows("press_steels", PressSteel)


def press_steel(name: str) -> PressSteel:
    """Return one of `press_steels` by the name of its material."""
    return first(press_steels(), lambda row: row.name == name, message("press steel {name}", name=name))


@dataclass(frozen=True)
class PressMotor(Motor):
    """A motor that drives a flywheel. `rotor` is "cage", "high_slip" or "wound"."""

    rotor: str

    @property
    def poles(self) -> int:
        """The number of its poles, with which its name ends."""
        return int(self.name[-1])

    @property
    def idle_speed(self) -> float:
        """Its synchronous speed at 50 Hz, in rpm."""
        return 6000 / self.poles


@cache
def press_motors() -> tuple[PressMotor, ...]:
    """Return the motors of all three kinds of rotor."""
    tables = {"cage": "press_motors", "high_slip": "high_slip_motors", "wound": "wound_rotor_motors"}
    return tuple(PressMotor(**vars(row), rotor=rotor) for rotor, table in tables.items() for row in rows(table, Motor))
