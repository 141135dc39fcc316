"""A design's results as HTML tables, alone or beside those of a kept design."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from mechdraft.exporters.markup import Markup, joined, tag
from mechdraft.language import Locale
from mechdraft.language.fields import label_of
from mechdraft.params.form import questions, typed
from mechdraft.pipeline.summary import CalculationSummary, ShownResult

ABSENT = ShownResult("", "–")
"""It stands for a result that only the other design has."""


def key_results(current: CalculationSummary, kept: CalculationSummary | None, locale: Locale) -> Markup:
    """Return the table of the headline results. With a kept design, a table of the inputs that differ follows."""
    results = _table(_rows(current.headline, current, kept), locale, compared=bool(kept))
    if not kept:
        return results
    before = _inputs(kept, locale)
    after = _inputs(current, locale)
    inputs = (
        _row(name, locale, current=after.get(name, ABSENT), kept=before.get(name, ABSENT))
        for name in before | after
        if before.get(name) != after.get(name)
    )
    return joined(results, tag("h3", locale("web.inputs_changed")), _table(inputs, locale, compared=True))


def other_results(current: CalculationSummary, kept: CalculationSummary | None, locale: Locale) -> Markup:
    """Return the other results under the report's headings. With a kept design, only those that differ are given."""
    figures = dict(current.figures)
    if kept:
        figures |= {name: figure for name, figure in kept.figures.items() if name not in figures}
    sections = defaultdict(list)
    for name, figure in figures.items():
        same = kept and current.figures.get(name, ABSENT).text == kept.figures.get(name, ABSENT).text
        if name not in current.headline and not same:
            sections[figure.section].append(name)
    rows = []
    for title, names in sections.items():
        rows.append(tag("tr", tag("th", title, colspan="4")))
        rows += _rows(names, current, kept)
    return _table(rows, locale, compared=bool(kept))


def _row(name: str, locale: Locale, *, current: ShownResult, kept: ShownResult | None) -> Markup:
    label = current.label or (kept or current).label
    unit = current.unit or (kept or current).unit
    title = tag("td", ", ".join(filter(None, (label, unit))), title=name)
    value = tag("td", current.text, data_result=name)
    if kept is None:
        return tag("tr", title, value)
    differs = kept.text != current.text
    change = _change_in_percent(current, kept, locale) if differs else ""
    cells = title, tag("td", kept.text), value, tag("td", change)
    return tag("tr", *cells, class_="differs" if differs else "")


def _change_in_percent(current: ShownResult, kept: ShownResult, locale: Locale) -> str:
    if not kept.value or current.value is None:
        return ""
    percent = 100 * (current.value / kept.value - 1)
    decimals = 1 if abs(percent) < 10 else 0
    return locale.decimal(f"{percent:+.{decimals}f}\xa0%")


def _table(rows: Iterable[Markup], locale: Locale, *, compared: bool) -> Markup:
    if not compared:
        return tag("table", *rows)
    titles = [tag("th", locale(f"web.{key}")) for key in ("kept", "now", "change")]
    return tag("table", tag("tr", tag("th"), *titles), *rows)


def _rows(names: Iterable[str], current: CalculationSummary, kept: CalculationSummary | None) -> Iterator[Markup]:
    for name in names:
        before = kept.figures.get(name, ABSENT) if kept else None
        yield _row(name, current.design.locale.on_screen, current=current.figures.get(name, ABSENT), kept=before)


def _inputs(summary: CalculationSummary, locale: Locale) -> dict[str, ShownResult]:
    model = type(summary.design)
    units = {question.name: locale(f"unit.{question.unit}") for question in questions(model) if question.unit}
    return {
        name: ShownResult(label_of(name, locale.language), str(text), unit=units.get(name, ""))
        for name, text in typed(model, summary.design.model_dump(mode="json")).items()
        if name != "language"
    }
