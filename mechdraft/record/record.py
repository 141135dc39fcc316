"""The calculation record: every step, check and choice in the order in which it was made.

`results.json` and the report are printed from it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Literal, TypeVar

from mechdraft.errors import DesignError
from mechdraft.language import Phrase, Words, catalogue, phrase
from mechdraft.language.messages import message, message_of
from mechdraft.params.reading.spelling import choice, suggestion
from mechdraft.params.reading.units import to_base
from mechdraft.record.entries import Check, Entry, Heading, Note, Origin, Panel, Plot, Selection, Step
from mechdraft.record.formula import Expr, Term, lift, variable
from mechdraft.standards.table import OutsideTable

T = TypeVar("T")
Size = TypeVar("Size")
Mends = Callable[[Check], bool] | None


@dataclass(frozen=True)
class Mark:
    """A place in a record: how many entries and warnings come before it."""

    entries: int
    warnings: int


START = Mark(0, 0)


@dataclass
class Record:
    """What a calculation has written, and the user's pins."""

    pins: Mapping[str, Any] = field(default_factory=dict)
    entries: list[Entry] = field(default_factory=list)
    warnings: list[Phrase] = field(default_factory=list)
    pinnable: set[str] = field(default_factory=set)
    modelled: bool = True
    """False for a design that can be calculated but not built."""

    @property
    def steps(self) -> dict[str, Step]:
        """The named values. Where a name was written twice, it is the later one."""
        return {entry.name: entry for entry in self.entries if isinstance(entry, Step)}

    @property
    def checks(self) -> list[Check]:
        """Every check, passed or not, in the order in which they were made."""
        return [entry for entry in self.entries if isinstance(entry, Check)]

    @property
    def selections(self) -> list[Selection]:
        """The standard parts and materials that were chosen."""
        return [entry for entry in self.entries if isinstance(entry, Selection)]

    def mark(self) -> Mark:
        """Return the present place, to find the failures since or to come back to."""
        return Mark(len(self.entries), len(self.warnings))

    def rewind(self, mark: Mark) -> None:
        """Forget all that was written after a mark."""
        del self.entries[mark.entries :]
        del self.warnings[mark.warnings :]

    def failures(self, since: Mark = START) -> list[Check]:
        """Return the checks that fail."""
        return [entry for entry in self.entries[since.entries :] if isinstance(entry, Check) and not entry.passed]

    def __getitem__(self, name: str) -> Expr:
        return next(e.result for e in reversed(self.entries) if isinstance(e, Step) and e.name == name)

    def heading(self, key: str, level: int = 1, **arguments: Words | float) -> None:
        """Begin a section of the report, titled by the phrase `heading.key`."""
        self.entries.append(Heading(phrase(f"heading.{key}", **arguments), level))

    def note(self, key: str, **arguments: Words | float) -> None:
        """Write the sentence `note.key` of the catalogue at this place in the report."""
        self.entries.append(Note(phrase(f"note.{key}", **arguments)))

    def warn(self, key: str, **arguments: Words | float) -> None:
        """Write a note that the user must also see outside the report."""
        self.note(key, **arguments)
        self.warnings.append(phrase(f"note.{key}", **arguments))

    def plot(self, name: str, *panels: Panel) -> None:
        """Write a figure of graphs, one under another, captioned by the phrase `plot.name`."""
        self.entries.append(Plot(name, panels))

    def scope(self, prefix: str, tag: Words = "", topic: str = "", largest: float = 1000) -> Scope:
        """Return the writer of one element's steps. With no `topic`, its labels go by the prefix without its number."""
        return Scope(self, prefix, topic or prefix.rstrip("0123456789"), tag, largest)


def _doublings_off(check: Check) -> int:
    """Return how many whole times a failing value would have to halve or double to reach its limit."""
    value, limit = check.value.value, check.limit.value
    return int(abs(math.log2(value / limit))) if value * limit > 0 else 0


@lru_cache(maxsize=8192)
def _label(group: str, topic: str, leaf: str, tag: Words) -> Phrase:
    key, _, at = leaf.partition("@")
    if group == "check" and f"check.{topic}.{key}" not in catalogue():
        group = "step"
    return phrase(f"{group}.{topic}.{key}", n=tag, at=at)


@dataclass(frozen=True)
class Scope:
    """Writes the steps of one element.

    A step `leaf` is named `prefix.leaf` and labelled by the phrase `step.topic.leaf`, in which `{n}` is the tag. A leaf
    `name@C` is named `name_c`, and `{at}` in its label is `C`. A check with no phrase of its own takes that of the
    step with its name.
    """

    record: Record
    prefix: str
    topic: str
    tag: Words = ""
    largest: float = 1000
    """The most that a pinned size can be."""
    reported: bool = True

    def __getitem__(self, leaf: str) -> Expr:
        return self.record[self.name(leaf)]

    def about(self, topic: str) -> Scope:
        """The same names, labelled from another element's phrases."""
        tag = phrase("tag.shaft", n=self.tag) if self.topic == "shaft" else self.tag
        return Scope(self.record, self.prefix, topic, tag)

    def reported_if(self, wanted: bool) -> Scope:
        """The same scope. Unless they are `wanted`, its values go into the results alone, and not into the report."""
        return self if wanted == self.reported else replace(self, reported=wanted)

    def name(self, leaf: str) -> str:
        """Return a leaf's full name, as the results and the user's pins spell it."""
        return f"{self.prefix}.{leaf.replace('@', '_').lower()}"

    def _label(self, group: str, leaf: str) -> Phrase:
        return _label(group, self.topic, leaf, self.tag)

    def _step(self, leaf: str, result: Expr, origin: Origin, formula: Expr | None = None, source: str = "") -> Expr:
        label = self._label("step", leaf)
        self.record.entries.append(Step(self.name(leaf), label, result, origin, formula, source, self.reported))
        return result

    def given(self, leaf: str, symbol: str, value: float, unit: str = "") -> Expr:
        """Record a value that the user gave, and return it as a variable."""
        return self._step(leaf, variable(symbol, value, unit), "given")

    def assume(self, leaf: str, symbol: str, value: float, unit: str = "", source: str = "") -> Expr:
        """Record a value that the method assumes, such as a coefficient of friction, and return it as a variable."""
        return self._step(leaf, variable(symbol, value, unit), "assumed", source=source)

    def take(self, leaf: str, symbol: str, value: float, unit: str = "", source: str = "") -> Expr:
        """Record a value from a table or from a rule of construction, and return it as a variable."""
        return self._step(leaf, variable(symbol, value, unit), "taken", source=source)

    def let(self, leaf: str, symbol: str, formula: Expr, unit: str = "", source: str = "") -> Expr:
        """Record a formula with its result. Later formulas print the returned variable by its symbol."""
        return self._step(leaf, variable(symbol, formula.value, unit), "computed", formula, source)

    def choose(self, leaf: str, symbol: str, value: float, unit: str = "mm", source: str = "") -> Expr:
        """Record a size that the user can pin, and return it as a variable. The pin wins over `value`."""
        pin = self.pinned_size(leaf, unit)
        origin: Origin = "chosen" if pin is None else "pinned"
        return self._step(leaf, variable(symbol, value if pin is None else pin, unit), origin, source=source)

    def select(self, leaf: str, item: Words, option: str = "") -> None:
        """Record the choice of a standard part or a material. `option` is the word that would pin it."""
        self.record.entries.append(Selection(self.name(leaf), self._label("select", leaf), item, option))

    def check(self, leaf: str, value: Expr, relation: Literal["<=", ">="], limit: Term) -> None:
        """Record a value against its limit. A failure raises nothing: the searches and the results read it."""
        self.record.entries.append(Check(self.name(leaf), self._label("check", leaf), value, relation, lift(limit)))

    def refusal(self, leaf: str, cause: str) -> DesignError:
        """The error for a pinned size with which the machine cannot be laid out at all."""
        return DesignError(message("pin.{name}: {cause}", name=self.name(leaf), cause=cause))

    @contextmanager
    def blaming(self, leaf: str) -> Iterator[None]:
        """Name this pin as the cause when a table holds no part for it."""
        try:
            yield
        except OutsideTable as error:
            raise self.refusal(leaf, message_of(error)) from None

    def pinned_size(self, leaf: str, unit: str = "mm") -> float | None:
        """Return the user's pin in `unit`, or None. Asking makes the name pinnable, and a bad pin is refused."""
        name = self.name(leaf)
        self.record.pinnable.add(name)
        if name not in self.record.pins:
            return None
        try:
            size = to_base(self.record.pins[name], unit)
        except ValueError as error:
            raise self.refusal(leaf, message_of(error)) from None
        if not 1 <= size <= self.largest or (not unit and size % 1):
            kind = message("a size") if unit else message("a whole number")
            raise self.refusal(
                leaf,
                message(
                    "must be {kind} from 1 to {largest:g}, not {size:g}", kind=kind, largest=self.largest, size=size
                ),
            )
        return size

    def pinned_option(self, leaf: str, options: Sequence[str]) -> str | None:
        """Return the one of `options` that the user has pinned, or None. Any other word is refused."""
        name = self.name(leaf)
        self.record.pinnable.add(name)
        try:
            pin = choice(self.record.pins.get(name), options)
        except ValueError as error:
            raise self.refusal(leaf, message_of(error)) from None
        if pin is not None and pin not in options:
            raise self.refusal(
                leaf,
                message(
                    "must be one of {names}; not {pin!r}{hint}",
                    names=", ".join(options),
                    pin=pin,
                    hint=suggestion(str(pin), options),
                ),
            )
        return pin

    def search(
        self, leaf: str, sizes: Sequence[float], attempt: Callable[[float], T], unit: str = "mm", mends: Mends = None
    ) -> T:
        """Walk up `sizes` until `attempt` passes all its checks, and keep that attempt's entries alone.

        `attempt` records the size with `choose`. A pinned size is the only one tried. `mends` is as for `walk`.
        """
        pin = self.pinned_size(leaf, unit)
        if pin is None:
            return self.walk(sizes, attempt, mends)
        with self.blaming(leaf):
            return attempt(pin)

    def search_options(self, leaf: str, options: Sequence[str], attempt: Callable[[str], T], mends: Mends = None) -> T:
        """Do as `search` does, over named options such as series of bearings. `mends` is as for `walk`."""
        pin = self.pinned_option(leaf, options)
        return self.walk(options if pin is None else [pin], attempt, mends)

    def walk(self, sizes: Sequence[Size], attempt: Callable[[Size], T], mends: Mends = None) -> T:
        """Return the first attempt that passes.

        Where none does, the first of those that fail the fewest checks stays, unless another comes twice as near. An
        attempt also stays if it fails a check of which `mends` says that no later size will mend it.
        """
        mark = self.record.mark()
        rejected: list[tuple[list[Check], Size]] = []
        for size in sizes:
            self.record.rewind(mark)
            try:
                result = attempt(size)
            except OutsideTable:
                if not rejected:
                    raise
                break
            failures = self.record.failures(mark)
            if not failures:
                if rejected:
                    its_failures, smaller = rejected[-1]
                    if isinstance(smaller, float) and isinstance(size, float | str):
                        self._explain(mark, size, smaller, its_failures[0])
                return result
            if len(sizes) == 1 or (mends and not all(map(mends, failures))):
                return result
            rejected.append((failures, size))
        if not rejected:
            raise OutsideTable(message("the tables hold no size for {prefix}", prefix=self.prefix))
        self.record.rewind(mark)
        _, best = min(rejected, key=lambda tried: (len(tried[0]), max(map(_doublings_off, tried[0]))))
        return attempt(best)

    def _explain(self, mark: Mark, size: float | str, smaller: float, failure: Check) -> None:
        """Say, before the chosen size, why the size below it will not do."""
        for index, entry in enumerate(self.record.entries[mark.entries :], mark.entries):
            if isinstance(entry, Step) and entry.origin == "chosen" and entry.result.value == size:
                unit = phrase(f"unit.{entry.result.unit}") if entry.result.unit else ""
                note = phrase("note.smaller_size_fails", size=smaller, unit=unit, check=failure.label)
                self.record.entries.insert(index + 1, Note(note))
                return
