"""Electric motors, and the frames that they are built in."""

from dataclasses import dataclass

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
from mechdraft.standards.table import first, rows


@dataclass(frozen=True)
class MotorFrame:
    """The mounting sizes of a motor on feet. `height` is from the feet to the axis."""

    name: str
    height: float
    shaft: float
    shaft_length: float
    shoulder_to_holes: float
    holes_along: float
    holes_across: float
    bolt: float
    diameter: float
    overall_height: float
    overall_length: float
    mass: float

    @property
    def holes(self) -> list[complex]:
        """The holes in its feet, in plan, with the shaft's shoulder at the origin and the shaft along +Y."""
        lines = (self.shoulder_to_holes, self.shoulder_to_holes + self.holes_along)
        return [complex(side * self.holes_across / 2, -line) for line in lines for side in (-1, 1)]

    @property
    def foot_margin(self) -> float:
        """The distance from a hole to the foot's edges."""
        return max(12, self.bolt)

    @property
    def foot(self) -> float:
        """The thickness of its feet."""
        return max(9, round(self.height / 9))


@dataclass(frozen=True)
class Motor:
    """A catalogue's motor, with its rated power in kW and its speed in rpm."""

    name: str
    cyrillic: str
    power: float
    speed: float
    frame: str

    @property
    def mounting(self) -> MotorFrame:
        """The sizes of the frame that it is built in."""
        return first(
            rows("motor_frames", MotorFrame),
            lambda row: row.name == self.frame,
            message("frame {frame}", frame=self.frame),
        )

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, with its power and speed."""
        return phrase("item.motor", latin=self.name, cyrillic=self.cyrillic, power=self.power, speed=self.speed)


def point_motors() -> tuple[Motor, ...]:
    """Return the motors that are made for railway point machines."""
    return rows("point_motors", Motor)


def induction_motors() -> tuple[Motor, ...]:
    """Return the general-purpose four-pole motors, from the least power up."""
    return rows("induction_motors", Motor)
