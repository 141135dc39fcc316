"""Parts in their places, and the product that a build writes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import cadquery as cq

from mechdraft.assemblies.order import Step, members, put, screw_in
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.drafting.diagrams.symbols import Scheme
from mechdraft.drafting.features import Drawing
from mechdraft.language import Phrase
from mechdraft.parts.bought.fasteners import Screwed, Tightening, dowel, parallel_key
from mechdraft.parts.housings.split import SPOT_DEPTH, SplitHousing
from mechdraft.parts.part import Part
from mechdraft.shapes.holes import BoltCircle
from mechdraft.shapes.vectors import DOWN, ORIGIN, Vec, X, Y, Z, plus
from mechdraft.standards.table import size_down

LIFT = 1.0
"""By so much a bolt's end clears the face over which it is brought to its hole."""


@dataclass(frozen=True, eq=False)
class Placed:
    """One instance of a part, at its location in the product."""

    part: Part
    location: cq.Location = field(default_factory=cq.Location)
    stacked_on: Part | None = None
    """The fastener whose balloon this one shares."""
    enclosure: bool = False
    """It comes off with a lid."""
    tightening: Tightening | None = None
    """It is a bolt or a nut that is tightened to a torque."""

    @property
    def encloses(self) -> bool:
        """Whether it hides the mechanism, as a lid or a guard does, or comes off with such a part."""
        return self.enclosure or self.part.enclosure

    @property
    def solid(self) -> cq.Shape:
        """The part's solid, moved to its location."""
        return self.part.solid.moved(self.location)

    def point(self, local: Vec) -> Vec:
        """Return where a point in the part's own coordinates lies in the product."""
        return cq.Vector(*local).toPnt().Transformed(self.location.wrapped.Transformation()).Coord()

    def direction(self, local: Vec) -> Vec:
        """Return where a direction in the part's own coordinates points in the product."""
        x, y, z = (round(each, 9) + 0.0 for each in plus(self.point(local), self.point(ORIGIN), -1))
        return x, y, z


@dataclass(eq=False)
class Assembly:
    """Parts and sub-assemblies. Every location is in the product's own coordinates, those in sub-assemblies too."""

    id: str
    name: Phrase
    children: list[Placed | Assembly]
    drawing: Drawing | None = None
    order: tuple[Step, ...] = ()
    """The order of assembly, in which each child is in exactly one step.

    A sub-assembly with no order is put together in its place, so its children are in the steps of the one above it.
    """

    @staticmethod
    def in_order(id: str, name: Phrase, order: Iterable[Step], drawing: Drawing | None = None) -> Assembly:
        """Return the assembly of all that goes in at these steps."""
        steps = tuple(order)
        return Assembly(id, name, list(members(steps)), drawing, steps)

    def placed(self) -> Iterator[Placed]:
        """Yield every instance of a part, those in sub-assemblies too."""
        for child in self.children:
            yield from child.placed() if isinstance(child, Assembly) else (child,)

    def assemblies(self) -> Iterator[Assembly]:
        """Yield this assembly, and then each sub-assembly at any depth."""
        yield self
        for child in self.children:
            if isinstance(child, Assembly):
                yield from child.assemblies()

    @property
    def parts(self) -> list[Part]:
        """Each different part once, in the order of its first instance."""
        return list(dict.fromkeys(item.part for item in self.placed()))

    @property
    def mass(self) -> float:
        """The mass of all its instances, in kg."""
        return sum(item.part.mass for item in self.placed())


@dataclass(frozen=True)
class ExtraSheet:
    """A further sheet of the whole product, such as a foundation plan. Its id is also its kind of document."""

    id: str
    drawing: Drawing


@dataclass(frozen=True)
class Product:
    """What a build writes. `drawn` is in the position that the sheets show, and `posed` in the user's."""

    drawn: Assembly
    posed: Assembly
    scheme: Scheme | None = None
    leading: tuple[str, ...] = ()
    """The ids of the sheets that matter most, which come first."""
    plans: tuple[ExtraSheet, ...] = ()
    at: Callable[[float], Assembly] | None = None
    """Gives it in any other position."""
    lying: Assembly | None = None
    """A single shaft with its axis level. In its files the axis is Z."""

    @property
    def shown(self) -> Assembly:
        """What the pages show."""
        return self.lying or self.posed

    @staticmethod
    def single(part: Part, *, is_shaft: bool = False) -> Product:
        """Return a product that is one part, with no assembly drawing."""
        holder = Assembly("assembly", part.name, [Placed(part)])
        level = cq.Location(ORIGIN, X, 180) * cq.Location(ORIGIN, Y, 90)  # along X, with its keyways upwards
        lying = Assembly("assembly", part.name, [Placed(part, level)]) if is_shaft else None
        return Product(holder, holder, lying=lying)


class PartStock:
    """One `Part` for each id, so that repeated parts are built once and instanced."""

    def __init__(self) -> None:
        self._parts: dict[str, Part] = {}

    def __call__(self, part: Part) -> Part:
        return self._parts.setdefault(part.id, part)

    def screw(self, screwed: Screwed, location: cq.Location, enclosure: bool = False) -> tuple[Placed, Placed]:
        """Return a bolt and its washer at one location. They share a balloon."""
        bolt = self(screwed.bolt())
        washer = Placed(self(screwed.washer()), location, bolt, enclosure)
        return Placed(bolt, location, enclosure=enclosure, tightening=screwed.tightening), washer

    def screws(
        self, screwed: Screwed, places: Iterable[complex], z: float, enclosure: bool = False
    ) -> Iterator[Placed]:
        """Yield upright bolts with their washers, at points in plan, on a face at this height."""
        for place in places:
            yield from self.screw(screwed, cq.Location((place.real, place.imag, z)), enclosure)

    def bolt_feet(
        self, screwed: Screwed, places: Sequence[complex], z: float, *, across: complex = 1j, beside: float = 0
    ) -> Iterator[Step]:
        """Yield the steps for two rows of upright bolts, over which something overhangs.

        The rows lie apart in the direction `across`, and each is brought over its holes from its own side. Where a
        wall stands round them, the bolts are first lowered so far `beside` their holes.
        """
        middle = sum(places) / len(places)
        drop = (0, 0, -screwed.length - LIFT)
        for outwards in (-across, across):
            row = screw_in(self.screws(screwed, (at for at in places if ((at - middle) / outwards).real > 0), z))
            inwards = (-outwards.real, -outwards.imag, 0)
            yield replace(row, way=(DOWN, plus(ORIGIN, inwards, beside), drop) if beside else (inwards, drop))

    def screws_round(
        self, screwed: Screwed, circle: BoltCircle, axis: TurningAxis, y: float, way: int
    ) -> Iterator[Placed]:
        """Yield bolts with their washers on a circle round an axis, on a face that looks `way` along Y."""
        for at in circle.snapped():
            yield from self.screw(screwed, axis.at(y, way, offset=(at.real, at.imag, 0)))

    def housing_base(self, housing: SplitHousing) -> Placed:
        """Return the lower half of a split housing."""
        return Placed(self(housing.base("reducer-housing")))

    def close_housing(self, housing: SplitHousing) -> Iterator[Step]:
        """Yield the steps in which a split housing gets its lid, its dowels and its bolts."""
        yield put(Placed(self(housing.lid("reducer-lid"))), DOWN)
        length = size_down("bolt_length", 2 * housing.flange)
        pin = self(dowel(housing.dowel, length))
        yield put(
            (Placed(pin, cq.Location((at.real, at.imag, -length / 2))) for at in housing.dowels), DOWN, hold="press"
        )
        bolts: list[Placed] = []
        for places, height in ((housing.side_bolts, housing.pad), (housing.end_bolts, housing.flange)):
            screwed = Screwed.through(housing.bolt, height - SPOT_DEPTH, min(height, housing.side_depth))
            bolts += self.screws(screwed, places, height - SPOT_DEPTH, enclosure=True)
        yield screw_in(bolts)


@dataclass(frozen=True)
class TurningAxis:
    """An axis along Y, with all on it turned through one angle."""

    x: float
    angle: float = 0.0
    z: float = 0.0

    def at(self, y: float, way: int = 1, offset: Vec = (0, 0, 0)) -> cq.Location:
        """Return the location of a part whose own Z is to point along `way` times Y.

        `offset` is in the part's own axes.
        """
        axis = cq.Location((self.x, y, self.z), X, -90 * way)
        return axis * cq.Location((0, 0, 0), Z, way * self.angle) * cq.Location(offset)

    @property
    def still(self) -> TurningAxis:
        """The same axis at no angle, for the parts round it that do not turn."""
        return TurningAxis(self.x, 0, self.z)


def seated_key(step: ShaftStep, axis: TurningAxis, start: float, stock: PartStock, way: int = 1) -> Placed:
    """Return the key of a step that begins at `start`, lying in its keyway."""
    assert step.key
    floor = step.diameter / 2 - step.key.section.shaft_depth
    return Placed(stock(parallel_key(step.key)), axis.at(start, way, (floor, 0, step.key_at)))
