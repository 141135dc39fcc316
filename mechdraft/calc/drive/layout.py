"""The list of a drive's stages, and where it puts the shafts.

Shaft 0 is the first, and link `i` drives shaft `i + 1`. Several links may leave one shaft, so a drive can fork.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

from mechdraft.calc.elements.shaft.in_bearings import ShaftInBearings
from mechdraft.calc.stages.stage import End, Stage, StagePlan
from mechdraft.shapes.shaft_axis import ShaftAxis

Staged = TypeVar("Staged", bound=Stage | StagePlan, covariant=True)
BearingKind = Literal["rolling", "thrust", "plain", "fixed"]
"""A "fixed" one is the seat of an axle that does not turn."""


@dataclass(frozen=True, eq=False)
class Link(Generic[Staged]):
    """A stage in a drive. It is driven by the shaft just before its own, unless `driving` names another.

    Its members stand `at` a place on the driving shaft's axis, and `driven_at` one on the other's if that differs. It
    is turned by `turn` degrees about the driving shaft: 90 put its output below, and -90 above. A `loose` driven
    member turns freely on its shaft. A twin stage has members in two `rows`, as far to each side of its place.
    """

    stage: Staged
    at: float = 0.0
    driven_at: float | None = None
    turn: float = 0.0
    driving: int | None = None
    loose: bool = False
    rows: tuple[float, ...] = (0.0,)

    def place(self, end: End) -> float:
        """Return the place of the member at one end, on its own shaft's axis."""
        return self.at if end == "driving" or self.driven_at is None else self.driven_at


@dataclass(frozen=True)
class DriveShaft:
    """A shaft by its places on its own axis. It has two `spans` or more where cranks interrupt it."""

    numeral: str
    spans: tuple[tuple[float, float], ...]
    bearings: tuple[tuple[float, BearingKind], ...] = ()

    @staticmethod
    def of(numeral: str, shaft: ShaftInBearings) -> "DriveShaft":
        """Return the places of a calculated shaft."""
        low, high = sorted((shaft.start, shaft.end))
        return DriveShaft(numeral, ((low, high),), tuple((place, "rolling") for place in shaft.bearing_places))


@dataclass(frozen=True)
class Drive(Generic[Staged]):
    """Its stages are plans until they are sized. It has its `shafts` once these are laid out; a rack has none."""

    links: tuple[Link[Staged], ...]
    shafts: tuple[DriveShaft, ...] = ()
    first_axis: ShaftAxis = ShaftAxis()  # noqa: RUF009

    def __post_init__(self) -> None:
        if len({id(link.stage) for link in self.links}) < len(self.links):
            raise ValueError("each link needs a stage of its own; a like one is a copy")

    @classmethod
    def in_series(cls, stages: Iterable[Staged]) -> "Drive[Staged]":
        """Return the drive in which each stage drives the next."""
        return cls(tuple(map(Link, stages)))

    def joints(self) -> Iterator[tuple[Link[Staged], int, int]]:
        """Yield each link with its driving shaft and its driven one, from the first shaft on."""
        for index, link in enumerate(self.links):
            driving = index if link.driving is None else link.driving
            if not 0 <= driving <= index:
                raise ValueError(f"link {index} is driven by shaft {driving}, which does not come before it")
            yield link, driving, index + 1

    def members(self, shaft: int) -> Iterator[tuple[Link[Staged], End]]:
        """Yield the links that have a member on a shaft, each with the end that this member is."""
        for link, driving, driven in self.joints():
            if shaft in (driving, driven):
                yield link, "driving" if shaft == driving else "driven"


def shaft_axes(drive: Drive[Stage]) -> list[ShaftAxis]:
    """Return each shaft's axis in space. Places on a shaft count from its axis's origin."""
    axes = [drive.first_axis]
    for link, driving, _ in drive.joints():
        own = axes[driving].moved(link.at).turned(link.turn)
        axes.append(own.placing(link.stage.output_axis).moved(-link.place("driven")))
    return axes


def shaft_angles(drive: Drive[Stage], shaft: int, angle: float) -> list[float]:
    """Return how far each shaft has turned about its own axis when one of them has turned through `angle`."""
    angles = {shaft: angle}
    joints = list(drive.joints())
    for link, driving, driven in reversed(joints):
        if driven in angles:
            angles[driving] = angles[driven] * (link.stage.sense * link.stage.ratio.value)
    for link, driving, driven in joints:
        angles.setdefault(driven, angles[driving] / (link.stage.sense * link.stage.ratio.value))
    return [angles[index] for index in range(len(angles))]


def turning_members(drive: Drive[Stage]) -> list[tuple[float, float]]:
    """Return the x of each member's axis and the radius that it sweeps, for a housing round shafts along Y."""
    axes = shaft_axes(drive)
    members = []
    for link, driving, driven in drive.joints():
        members.append((axes[driving].origin[0], link.stage.room("driving").diameter / 2))
        members.append((axes[driven].origin[0], link.stage.room("driven").diameter / 2))
    return members
