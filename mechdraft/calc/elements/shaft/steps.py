"""The steps of a shaft."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

from mechdraft.calc.elements.key import Key
from mechdraft.record.formula import round_up
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.materials import ShaftSteel, shaft_steel
from mechdraft.standards.shaft_details import Circlip

Role = Literal["collar", "journal", "hub", "bush", "pinion", "thread"]
Retainer = Literal["", "end plate", "set screw"]
"""What keeps a hub on a shaft's end, if the shaft has a hole for it."""


@dataclass(frozen=True)
class ShaftStep:
    """One diameter of a shaft, and what it is for: a bearing's journal, a keyed hub, a running bush and so on."""

    role: Role
    diameter: float
    length: float
    key: Key | None = None
    key_at: float = 0.0
    """From the step's left end to the middle of its key."""
    gear: Gear | None = None
    pitch: float = 0.0
    circlip: Circlip | None = None
    circlip_at: float = 0.0
    """From the step's left end to the right wall of the ring's groove."""
    retainer: Retainer = ""
    press_fit: str = ""
    """The tolerance class of a seat whose hub is pressed on."""


def pinion_step(gear: Gear) -> ShaftStep:
    """Return the step on which a pinion's teeth are cut. Its diameter is that of their tips."""
    return ShaftStep("pinion", gear.tooth.tip_diameter, gear.width, gear=gear)


def starts(steps: Sequence[ShaftStep]) -> list[float]:
    """Where each step begins, and last where the shaft ends."""
    return [0.0, *accumulate(step.length for step in steps)]


def span_of(steps: Sequence[ShaftStep], step: ShaftStep) -> tuple[float, float]:
    """Return where one of the steps begins and ends."""
    index = next(index for index, each in enumerate(steps) if each is step)
    edges = starts(steps)
    return edges[index], edges[index + 1]


def middle_of(steps: Sequence[ShaftStep], step: ShaftStep) -> float:
    """Return the middle of one of the steps."""
    return sum(span_of(steps, step)) / 2


def cores(steps: Sequence[ShaftStep]) -> list[float]:
    """The diameters that carry load. A pinion counts as thick as the thicker step beside it."""
    return [
        max(other.diameter for other in steps[max(0, index - 1) : index + 2] if other is not step)
        if step.gear
        else step.diameter
        for index, step in enumerate(steps)
    ]


def steel_for(material: str, steps: Sequence[ShaftStep]) -> ShaftSteel:
    """Return a steel's strengths in the blank that these steps are turned from."""
    return shaft_steel(material, max(step.diameter for step in steps))


def shoulder_for(journal: float) -> float:
    """Return the diameter of the shoulder that locates a bearing on this journal."""
    return journal + 2 * round_up(0.06 * journal + 1.5)
