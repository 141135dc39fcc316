"""A calculation summed up for the page: its figures in words, its checks and its plots. No CAD library is loaded."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from mechdraft import kinds
from mechdraft.errors import MechdraftError
from mechdraft.exporters.checks import checks_table
from mechdraft.language import Locale, phrase
from mechdraft.language.messages import said
from mechdraft.params.design import Design
from mechdraft.params.reading.fields import overridden
from mechdraft.record.entries import Curve, Heading, Panel, Plot, Selection, ShaftFigure, Step
from mechdraft.record.record import Record
from mechdraft.record.results import Calculation

FIRST_PLOTS = ("allowable_force", "motion")


@dataclass(frozen=True)
class ShownResult:
    """This is a result, or a standard item that was chosen, as the page shows it.

    `pin` is what would pin it, where it can be pinned. `section` is its heading in the report.
    """

    label: str
    text: str
    unit: str = ""
    value: float | None = None
    pin: str = ""
    section: str = ""


@dataclass(frozen=True)
class CalculationSummary:
    """This is all that the page shows of a calculation.

    `chosen` has, for fields that were left empty, what the calculation has taken.
    """

    design: Design
    figures: dict[str, ShownResult]
    headline: list[str]
    chosen: dict[str, str]
    checks: str
    counts: tuple[int, int]
    """Of the checks that fail, and of all."""
    remarks: list[str]
    plots: dict[str, tuple[Panel, ...]]


def summarise(fields: Mapping[str, Any]) -> Iterator[CalculationSummary | MechdraftError]:
    """Calculate a design from its fields, given by dotted names, and yield its summary or the error."""
    try:
        calculation = kinds.calculate(kinds.read_design(overridden({}, fields)))
    except MechdraftError as error:
        yield error
        return
    design = calculation.design
    record = calculation.record
    locale = design.locale.on_screen
    figures = dict(_figures(record, locale))
    headline = [
        name for name in (*kinds.KINDS[design.kind].headline.split(), "motor.motor", "overall.model") if name in figures
    ]
    remarks = [*(said(line, design.language) for line in calculation.advice), *map(locale.say, record.warnings)]
    counts = (len(record.failures()), len(record.checks))
    checks = str(checks_table(record.checks, locale))
    yield CalculationSummary(
        design,
        figures=figures,
        headline=headline,
        chosen=dict(_chosen(calculation)),
        checks=checks,
        counts=counts,
        remarks=remarks,
        plots=_plots(record, locale),
    )


def _figures(record: Record, locale: Locale) -> Iterator[tuple[str, ShownResult]]:
    section = ""
    for entry in record.entries:
        if isinstance(entry, Heading):
            section = locale.say(entry.title)
        elif isinstance(entry, Step):
            value = entry.result.value
            unit = entry.result.unit and locale(f"unit.{entry.result.unit}")
            pin = locale.number(value) if entry.name in record.pinnable and entry.origin in ("chosen", "pinned") else ""
            yield (
                entry.name,
                ShownResult(
                    locale.say(entry.label),
                    text=locale.figures(value),
                    unit=unit,
                    value=value,
                    pin=pin,
                    section=section,
                ),
            )
        elif isinstance(entry, Selection):
            pin = entry.option if entry.name in record.pinnable else ""
            yield entry.name, ShownResult(locale.say(entry.label), locale.say(entry.item), pin=pin, section=section)


def _chosen(calculation: Calculation) -> Iterator[tuple[str, str]]:
    design = calculation.design
    choices = kinds.choices_of(calculation.record)
    for name in type(design).model_fields.keys() - Design.model_fields.keys():
        with suppress(KeyError):
            own = getattr(design, name)
            value = design.chosen_value(name, choices) if own is None else own
            is_table = isinstance(value, list) and not isinstance(value[0], int | float)
            yield name, "" if is_table else kinds.written(value).strip('"')


def _plots(record: Record, locale: Locale) -> dict[str, tuple[Panel, ...]]:
    plots = [entry for entry in record.entries if isinstance(entry, Plot)]
    plots.sort(key=lambda plot: FIRST_PLOTS.index(plot.name) if plot.name in FIRST_PLOTS else len(FIRST_PLOTS))
    shafts = (entry for entry in record.entries if isinstance(entry, ShaftFigure))
    return {locale.say(plot.caption): plot.panels for plot in plots} | {
        locale.say(each.caption): _diagrams(each) for each in shafts
    }


def _diagrams(shaft: ShaftFigure) -> tuple[Panel, ...]:
    start, end, torque = shaft.torque
    length = sum(length for length, _ in shaft.steps)
    bending = tuple(
        Curve(
            tuple(complex(*point) for point in points), phrase(f"report.shaft.{plane}"), "dashed" if index else "heavy"
        )
        for index, (plane, points) in enumerate(shaft.moments.items())
    )
    twisting = Curve(
        (0j, complex(start), complex(start, torque), complex(end, torque), complex(end), complex(length)),
        style="filled",
    )
    return Panel(("x", "mm"), ("M", "N*m"), bending), Panel(("x", "mm"), ("T", "N*m"), (twisting,))
