"""The order of assembly: what goes in at each step, along which way, and what holds it there.

Ways are in the product's own coordinates, as every location is, also for a unit that is made up on the bench.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from mechdraft.language import Phrase
from mechdraft.shapes.holds import Hold
from mechdraft.shapes.vectors import Vec, X, Z, minus

if TYPE_CHECKING:
    from mechdraft.assemblies.product import Assembly, Placed


@dataclass(frozen=True, eq=False)
class Step:
    """In one step, the `items` go in one after another, each along the same way.

    The `way` begins with the direction in which an item comes from afar. Each further vector is a straight move of
    that length, and the last one ends in the item's place. The first item of an order needs no way: it is what
    the others are put on.
    """

    items: tuple[Placed | Unit | Assembly, ...]
    way: tuple[Vec, ...] = ()
    hold: Hold = "form"
    note: Phrase | None = None
    """A sentence on what else the fitter does in this step."""


@dataclass(frozen=True, eq=False)
class Unit:
    """A unit is made up on the bench and goes in as one. Unlike a sub-assembly, it has no sheet of its own."""

    order: tuple[Step, ...]


def put(
    items: Placed | Unit | Assembly | Iterable[Placed | Unit | Assembly],
    *way: Vec,
    hold: Hold = "form",
    note: Phrase | None = None,
) -> Step:
    """Return the step in which one item, or several in turn, go in along a way."""
    return Step(tuple(items) if isinstance(items, Iterable) else (items,), way, hold, note)


def unit(*order: Step) -> Unit:
    """Return the unit that these steps make up."""
    return Unit(order)


def screw_in(items: Iterable[Placed], note: Phrase | None = None) -> Step:
    """Return the step for screws or plugs whose shanks point along their own -Z. Their washers go first."""
    washers_first = sorted(items, key=lambda item: item.stacked_on is None)
    return put(washers_first, washers_first[-1].direction(minus(Z)), hold="thread", note=note)


def press_key(key: Placed) -> Step:
    """Return the step in which a parallel key is pressed into its shaft."""
    return put(key, key.direction(minus(X)), hold="press")


def members(order: Iterable[Step]) -> Iterator[Placed | Assembly]:
    """Yield the parts and sub-assemblies of an order as they go in, those of its units too."""
    for step in order:
        for item in step.items:
            yield from members(item.order) if isinstance(item, Unit) else (item,)
