"""Parts that are welded from plates, and modelled as one solid."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import cadquery as cq

from mechdraft.drafting.features import Member
from mechdraft.language import phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.geometry.solids import block, joined
from mechdraft.shapes.vectors import Vec, plus
from mechdraft.standards.materials import material

STEEL = material("steel-3")


@dataclass(frozen=True)
class Plate:
    """This is one plate of a weldment, between two opposite corners.

    Its balloon ends on `spot` in `view`. A disc is listed by the square it is cut from.
    """

    role: str
    one: Vec
    other: Vec
    view: str
    spot: Vec
    disc: cq.Solid | None = None

    @property
    def size(self) -> tuple[float, ...]:
        """Return its three sizes, the thickness first."""
        return tuple(sorted(round(abs(side), 1) for side in plus(self.other, self.one, -1)))

    def shape(self) -> cq.Shape:
        """Make its solid."""
        (x0, x1), (y0, y1), (z0, z1) = (sorted(pair) for pair in zip(self.one, self.other, strict=True))
        return self.disc or block((x0, y0, z0), (x1, y1, z1))


def welded(plates: Sequence[Plate]) -> cq.Shape:
    """Fuse plates into one solid."""
    return joined(*(plate.shape() for plate in plates))


def blanks(plates: Sequence[Plate]) -> tuple[Blank, ...]:
    """Return a CAM blank for each plate."""
    return tuple(Blank("plate", plate.shape) for plate in plates)


def cut_list(plates: Sequence[Plate]) -> Iterator[Member]:
    """Yield a line for each group of like plates. Masses are those of the blanks."""
    alike: dict[tuple[str, tuple[float, ...]], list[Plate]] = defaultdict(list)
    for plate in plates:
        alike[plate.role, plate.size].append(plate)
    for (role, size), group in alike.items():
        thickness, width, length = size
        mass = thickness * width * length * STEEL.density * 1e-9  # kg/m3 to kg/mm3
        spots = tuple(plate.spot for plate in group)
        yield Member(
            phrase(f"member.{role}"),
            stock=phrase("item.frame_plate"),
            size=size,
            quantity=len(group),
            mass=mass,
            view=group[0].view,
            spots=spots,
        )
