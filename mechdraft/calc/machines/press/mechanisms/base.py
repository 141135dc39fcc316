"""What the rest of a press needs of its main mechanism, so that one mechanism can stand in for another."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from mechdraft.calc.machines.press.cushion import Cushion
from mechdraft.calc.machines.press.drive.main_shaft import MainShaft, least_journal
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.job.load_curves import PressJob
from mechdraft.calc.machines.press.mechanisms.linkage import Linkage
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record, Scope

CRANK_PIN_PRESSURE = 45
GUIDEWAY_PRESSURE = 7
"""In MPa: the most on a crank pin or an eccentric, and on a guide in the head."""

Links_co = TypeVar("Links_co", covariant=True)


@dataclass(frozen=True)
class MechanismLoads:
    """The loads on the main shaft. `arm`, in mm, and `torque` are at the nominal `angle`.

    At any angle, `friction_at` gives friction's part of the arm, and `share_at` the share of the slide's force that
    bears on the crank.
    """

    linkage: Linkage
    angle: float
    arm: Expr
    torque: Expr
    friction_at: Callable[[float], float]
    share_at: Callable[[float], float] = lambda angle: 1.0
    extra_at: Callable[[float], float] = lambda angle: 0.0
    """The arm of what else the shaft drives."""

    def arm_at(self, angle: float) -> float:
        """Return the whole arm of the slide's force at an angle."""
        return abs(self.linkage.arm(angle)) + self.friction_at(angle) + self.extra_at(angle)


@dataclass(frozen=True)
class DriveRoom:
    """What the drive takes: how far the head reaches `below` the main shaft, and the least `Slide.gib_face`."""

    below: float
    least_gib_face: float


@dataclass(frozen=True)
class FixedPivot:
    """A fixed pin through the head, at x + iz from the main shaft's axis. Its bosses begin `held_from` the middle."""

    at: complex
    diameter: float
    held_from: float


@dataclass(frozen=True)
class Guideway:
    """A guide in the head, whose face is at `x` and which is `thickness` deep behind that face, either way.

    Its `levels` are from the main shaft's. One with a `hung_half_width` reaches only so far each way from the middle,
    and hangs from the top plate; the others reach across the head.
    """

    x: float
    thickness: float
    levels: tuple[float, float]
    hung_half_width: float = 0.0


@dataclass(frozen=True, kw_only=True)
class SizedMechanism(Generic[Links_co]):
    """A sized mechanism with its slide, and the room that it needs in the head."""

    slide: Slide
    links: Links_co
    """The sizes of its own links, which only its own construction and symbols read."""
    shaft_axis: complex
    """The main shaft's axis, as x + iz from the slide's face at the bottom of its stroke."""
    reach_above: float
    """How far the moving parts go above the main shaft."""
    reach_back: float = 0.0
    """How far behind the main shaft the moving parts reach, where that is beyond the counterbalance's rods."""
    half_width: float = 0.0
    """Half the width that the mechanism needs in the head, where that is more than the main shaft's throws take."""
    pivots: tuple[FixedPivot, ...] = ()
    guideways: tuple[Guideway, ...] = ()
    entry_drop: float = 0.0
    """How far below its place the slide must go into an open frame, for its links to pass under the shaft."""
    pin_holes: tuple[tuple[complex, float], ...] = ()
    """Holes through the head's sides by which pins are put in: the place from the main shaft's axis, and the size."""
    unmodelled_reason: str = ""
    """Why no model can be made, where none can."""


def room_for_entry(duty: PressDuty, cushion: Cushion | None) -> float:
    """Return how far a slide can be let down over the bolster, and over a cushion's pins."""
    return duty.die_height - 5 - (cushion.travel if cushion and cushion.cushion else 0)


def check_entry(record: Record, duty: PressDuty, mechanism: SizedMechanism, cushion: Cushion | None) -> None:
    """Check that an open frame's die space lets the slide in. The bolster can go in later, unless it has pins."""
    s = record.scope("slide")
    drop = s.take("entry_drop", "h_e", mechanism.entry_drop, "mm")
    room = room_for_entry(duty, cushion) + (0 if cushion else duty.bolster)
    s.check("entry_drop", drop, "<=", variable("[h]", room, "mm"))


def short_rod_reason(length: float, least_length: float) -> str:
    """Say why a rod cannot be modelled if it is too short, and nothing if it is long enough."""
    if length < least_length:
        return message(
            "rod_ratio: the rod must be at least {least_length:g} mm long to be modelled", least_length=least_length
        )
    return ""


class Mechanism:
    """The calculation of a main mechanism. Its methods are called in this order, each writing to the record."""

    duty: PressDuty

    def kinematics(self, record: Record) -> None:
        """Record the links' lengths and the slide's motion."""
        raise NotImplementedError

    def least_journal(self, s: Scope) -> Expr:
        """Record the usual diameter of the main shaft's journals, from which the search starts."""
        return least_journal(s, self.duty.force)

    def main_shaft(self, s: Scope, journal: Expr) -> MainShaft:
        """Proportion the main shaft for journals of this diameter."""
        raise NotImplementedError

    def loads(self, record: Record, shaft: MainShaft) -> MechanismLoads:
        """Record the arms and the torque on this main shaft."""
        raise NotImplementedError

    def reach_back(self, shaft: MainShaft) -> float:
        """Return how far behind the main shaft's axis the moving parts reach."""
        raise NotImplementedError

    def with_fitting_links(self, shaft: MainShaft, room: DriveRoom) -> "Mechanism | None":
        """Return a mechanism with longer links to size again, if this one's do not suit the head."""
        return None

    def size_links(self, record: Record, shaft: MainShaft, loads: MechanismLoads, room: DriveRoom) -> SizedMechanism:
        """Check the links, size the slide's guides, and return all their sizes."""
        raise NotImplementedError

    def job(self, record: Record, loads: MechanismLoads) -> PressJob:
        """Record the job that the press does."""
        raise NotImplementedError

    @property
    def model_type(self) -> str:
        """The two figures of the group and the type in the model's designation."""
        return "25" if self.duty.closed else "21"
