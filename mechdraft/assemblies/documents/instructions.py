"""An assembly's order as numbered instructions, which name the parts by their item numbers."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.assemblies.documents.numbering import SpecificationLine, lines_of
from mechdraft.assemblies.order import Step, Unit
from mechdraft.assemblies.product import Assembly, Placed
from mechdraft.drafting.features import View
from mechdraft.language import Locale
from mechdraft.shapes.holds import Hold
from mechdraft.shapes.vectors import Vec, X, Z, inner, minus

FRONT_VIEW = View("main", X, Z)


@dataclass(frozen=True)
class ListedItem:
    """Like parts or sub-assemblies in one instruction. `position` is their item number in the list of `assembly`."""

    id: str
    position: int
    quantity: int
    assembly: str


@dataclass(frozen=True)
class Instruction:
    """One step of an order, as `results.json` holds it."""

    assembly: str
    number: int
    bench: bool
    """Whether it makes up a unit, which goes in later."""
    items: list[ListedItem]
    units: list[list[int]]
    """The first and the last number of the instructions that made up each unit that goes in."""
    way: list[list[float]]
    hold: Hold
    text: str


def instructions(root: Assembly, locale: Locale) -> list[Instruction]:
    """Return the instructions of each sub-assembly, and then those of the whole. Each assembly's count from one."""
    return list(worded_steps(root, locale).values())


def worded_steps(root: Assembly, locale: Locale) -> dict[Step, Instruction]:
    """Return the instructions by their steps. A step that only puts a bought item together has none."""
    found: dict[Step, Instruction] = {}
    for child in root.children:
        if isinstance(child, Assembly):
            found |= worded_steps(child, locale)
    writer = _Writer(root, locale)
    writer.write(root.order, bench=False)
    return found | writer.written


def _fitted(step: Step) -> list[Placed | Unit | Assembly]:
    """Return what the fitter handles in a step. A bought item with what comes built into it is one item, not a unit."""
    found: list[Placed | Unit | Assembly] = []
    for item in step.items:
        if isinstance(item, Unit):
            own = [each for inner_step in item.order for each in _fitted(inner_step)]
            found += own if len(own) == 1 else [item]
        elif isinstance(item, Assembly) or item.part.listed:
            found.append(item)
    return found


def _listed(
    assembly: Assembly, locale: Locale
) -> Iterator[tuple[Placed | Assembly, tuple[Assembly, SpecificationLine]]]:
    """Yield all that an assembly's order may name, each with the list that it is in and its line there."""
    lines = {line.item: line for line in lines_of(assembly, locale)}
    for child in assembly.children:
        if line := lines.get(child.part if isinstance(child, Placed) else child):
            yield child, (assembly, line)
        if isinstance(child, Assembly) and not child.order:
            yield from _listed(child, locale)


class _Writer:
    """Words the steps of one assembly. Sides are those of its main view."""

    def __init__(self, assembly: Assembly, locale: Locale) -> None:
        self.assembly = assembly
        self.locale = locale
        self.view = assembly.drawing.views[0] if assembly.drawing else FRONT_VIEW
        self.lines = dict(_listed(assembly, locale))
        self.written: dict[Step, Instruction] = {}

    def write(self, order: tuple[Step, ...], bench: bool) -> tuple[int, int]:
        """Write an order after those of its units, and return its first and last number."""
        units = (item for step in order for item in _fitted(step) if isinstance(item, Unit))
        made_up = {unit: self.write(unit.order, bench=True) for unit in units}
        first = len(self.written) + 1
        for step in order:
            if _fitted(step) or step.note:
                self.written[step] = self._instruction(step, made_up, bench)
        return first, len(self.written)

    def _instruction(self, step: Step, made_up: dict[Unit, tuple[int, int]], bench: bool) -> Instruction:
        locale = self.locale
        counts = Counter(item if isinstance(item, Unit) else self.lines[item] for item in _fitted(step))
        names, items, units = [], [], []
        for item, quantity in counts.items():
            if isinstance(item, Unit):
                first, last = made_up[item]
                units.append([first, last])
                names.append(locale("order.unit", first=first, last=last))
            else:
                owner, line = item
                items.append(ListedItem(line.item.id, line.position, quantity, owner.id))
                position = str(line.position)
                if owner is not self.assembly:
                    position = locale("order.position_in", position=line.position, assembly=owner.name)
                key = "order.item" if quantity == 1 else "order.items"
                names.append(locale(key, name=line.item.name, position=position, quantity=quantity))
        listed = "; ".join(names)
        if not names:  # the pieces of a bought item have no numbers, so the note alone tells of them
            sentences = []
        elif step.way:
            sentences = [locale(f"order.hold.{step.hold}", way=self._way(step.way), items=listed)]
        else:
            sentences = [locale("order.begin_unit" if bench else "order.begin", items=listed)]
        if step.note:
            sentences.append(locale.prose(step.note))
        return Instruction(
            self.assembly.id,
            number=len(self.written) + 1,
            bench=bench,
            items=items,
            units=units,
            way=[[round(each, 3) + 0.0 for each in move] for move in step.way],
            hold=step.hold,
            text=" ".join(sentences),
        )

    def _way(self, way: tuple[Vec, ...]) -> str:
        first, *moves = way
        words = [self.locale(f"order.from.{self._side(minus(first))}")]
        for move in moves:
            towards = self.locale(f"order.towards.{self._side(move)}")
            words.append(self.locale("order.then", length=round(math.hypot(*move)), towards=towards))
        return ", ".join(words)

    def _side(self, pointing: Vec) -> str:
        """Return the side of the main view at which a vector points."""
        view = self.view
        axes = (view.right, "left", "right"), (view.up, "bottom", "top"), (view.normal, "back", "front")
        for axis, behind, ahead in axes:
            cosine = inner(pointing, axis) / math.hypot(*pointing)
            if abs(cosine) > 0.999:
                return ahead if cosine > 0 else behind
        return "slant"
