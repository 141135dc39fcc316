"""Turns the calculation record into a `Document`: numbers its sections, tables and figures, and sums it up."""

from collections.abc import Iterable, Sequence
from itertools import count, groupby

from mechdraft.exporters.report import figures, forms
from mechdraft.exporters.report.document import (
    Alert,
    Block,
    Column,
    Document,
    Paragraph,
    Picture,
    ReportTable,
    SectionHeading,
    Text,
)
from mechdraft.exporters.report.notation import symbol
from mechdraft.exporters.report.sentences import Narrator, check_digits
from mechdraft.language import Locale
from mechdraft.record.entries import Check, Entry, Heading, Note, Selection, Step
from mechdraft.record.record import Record
from mechdraft.record.results import Calculation

_LEAST_TABLE = 3
"""Fewer given values in a row than this are written as sentences."""


def compose(calculation: Calculation) -> Document:
    """Return a calculation's report, worded in the design's language."""
    design = calculation.design
    record = calculation.record
    say = calculation.design.locale
    writer = _BlockWriter(say)
    writer.narrate(record.entries)
    writer.list_selections(record.selections)
    writer.list_checks(record.checks)
    writer.conclude(record, forms.product_name(design))
    return Document(
        language=design.language,
        title=f"{forms.product_name(design)}. {say('document.report')}",
        author=design.title.author,
        cover=forms.cover(design, len(record.failures())),
        stationery=forms.stationery(design),
        contents_title=say("report.contents"),
        blocks=tuple(writer.blocks),
    )


class _BlockWriter:
    """Collects the report's blocks, and numbers its sections, tables and figures."""

    def __init__(self, locale: Locale) -> None:
        self.locale = locale
        self.narrator = Narrator(locale)
        self.notation = self.narrator.notation
        self.blocks: list[Block] = []
        self._numbers: list[int] = []
        self._tables, self._figures = count(1), count(1)

    def narrate(self, entries: Iterable[Entry]) -> None:
        """Add the record's entries in their order; a run of given values becomes a table."""
        reported = (entry for entry in entries if not isinstance(entry, Step) or entry.reported)
        for given, group in groupby(reported, lambda entry: isinstance(entry, Step) and entry.origin == "given"):
            run = list(group)
            if given and len(run) >= _LEAST_TABLE:
                self._list_given([step for step in run if isinstance(step, Step)])
            else:
                for entry in run:
                    self._entry(entry)

    def list_selections(self, selections: Sequence[Selection]) -> None:
        """Add the section that lists the standard items chosen."""
        if selections:
            self._section(self.locale("report.selections.heading"))
            rows = [((self.locale.say(entry.label),), (self.locale.say(entry.item),)) for entry in selections]
            self._table("selections", [self._column("use", 65, left=True), self._column("item", 110, left=True)], rows)

    def list_checks(self, checks: Sequence[Check]) -> None:
        """Add the section that lists every check."""
        if checks:
            self._section(self.locale("report.checks.heading"))
            widths = {"value": 21, "limit": 25, "unit": 20, "verdict": 27}
            columns = [self._column("check", 82, left=True), *(self._column(*column) for column in widths.items())]
            self._table("checks", columns, [self._check_row(check) for check in checks])

    def conclude(self, record: Record, product: str) -> None:
        """Add the conclusion, with the checks that fail and the warnings."""
        say = self.locale
        failures = record.failures()
        self.blocks.append(SectionHeading("", say("report.conclusion.heading"), 1))
        self.blocks.append(Paragraph((say("report.conclusion.done", product=product),)))
        if failures:
            verdict = say("report.conclusion.fails", failed=len(failures), count=len(record.checks))
            self.blocks.append(Paragraph((Alert(verdict),), leads=True))
            for check in failures:
                stop = "." if check is failures[-1] else ";"
                self.blocks.append(Paragraph((f"– {say.say(check.label)}: ", self.narrator.comparison(check), stop)))
            self.blocks.append(Paragraph((say("report.conclusion.revise"),)))
        elif record.checks:
            self.blocks.append(Paragraph((say("report.conclusion.passes", count=len(record.checks)),)))
        self.blocks += [Paragraph((say.say(warning),)) for warning in record.warnings]

    def _entry(self, entry: Entry) -> None:
        match entry:
            case Heading():
                self._section(self.locale.say(entry.title), entry.level)
            case Note():
                self.blocks.append(Paragraph((self.locale.say(entry.text),)))
            case Step():
                self.blocks += self.narrator.step(entry)
            case Check():
                self.blocks += self.narrator.check(entry)
            case Selection():
                self.blocks.append(self.narrator.selection(entry))
            case _:
                number = next(self._figures)
                kind = figures.KINDS[type(entry)]
                canvas = kind.draw(entry, self.locale)
                caption = self.locale("report.figure", number=number, caption=entry.caption)
                self.blocks.append(Paragraph((self.locale(kind.reference, number=number),)))
                self.blocks.append(Picture(caption, canvas.png(), canvas.width))

    def _section(self, title: str, level: int = 1) -> None:
        numbers = [self._numbers[depth] if depth < len(self._numbers) else 0 for depth in range(level)]
        self._numbers = [*numbers[:-1], numbers[-1] + 1]
        self.blocks.append(SectionHeading(".".join(map(str, self._numbers)), title, level))

    def _column(self, key: str, width: float, left: bool = False) -> Column:
        return Column(self.locale(f"report.column.{key}"), width, "left" if left else "center")

    def _table(self, key: str, columns: Sequence[Column], rows: Sequence[tuple[Text, ...]]) -> None:
        number = next(self._tables)
        caption = self.locale("report.table", number=number, caption=self.locale(f"report.{key}.caption"))
        self.blocks.append(Paragraph((self.locale(f"report.{key}.reference", number=number),), leads=True))
        self.blocks.append(ReportTable(caption, tuple(columns), tuple(rows)))

    def _list_given(self, steps: Sequence[Step]) -> None:
        rows: list[tuple[Text, ...]] = []
        for step in steps:
            self.narrator.introduce(step)
            value = self.notation.number(step.result.value, 6)
            unit = self._unit(step.result.unit)
            rows.append(((self.narrator.label(step),), (symbol(step.result.symbol),), (value,), unit))
        others = (self._column(key, 27) for key in ("symbol", "value", "unit"))
        self._table("given", [self._column("quantity", 94, left=True), *others], rows)

    def _check_row(self, check: Check) -> tuple[Text, ...]:
        digits = check_digits(check, self.notation)
        say = self.locale
        return (
            (say.say(check.label),),
            (self.notation.number(check.value.value, digits),),
            ("≤ " if check.relation == "<=" else "≥ ", self.notation.number(check.limit.value, digits)),
            self._unit(check.value.unit),
            (say("report.checks.met") if check.passed else Alert(say("report.checks.failed")),),
        )

    def _unit(self, unit: str) -> Text:
        return (self.notation.unit(unit) or "–",)
