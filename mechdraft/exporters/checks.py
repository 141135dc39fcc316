"""The table of checks, in HTML."""

from collections.abc import Sequence

from mechdraft.exporters.markup import Markup, tag
from mechdraft.language import Locale
from mechdraft.record.entries import Check

WIDEST_MARGIN = 9.99


def checks_section(checks: Sequence[Check], locale: Locale) -> Markup:
    """Return the table of checks under its heading, or nothing if there are none."""
    if not checks:
        return Markup()
    note = tag("p", locale("page.margin_note"), class_="quiet")
    table = checks_table(checks, locale)
    return tag("section", tag("h2", locale("page.checks")), note, tag("div", table, class_="card"), id="checks")


def checks_table(checks: Sequence[Check], locale: Locale) -> Markup:
    """Return the checks as a table.

    Those that fail come first; otherwise they are in the order of the calculation.
    """
    titles = (tag("th", locale(f"page.column.{key}")) for key in ("check", "value", "limit", "unit", "margin", "state"))
    rows = (_row(check, locale) for check in sorted(checks, key=lambda check: check.passed))
    return tag("table", tag("thead", tag("tr", *titles)), tag("tbody", *rows))


def _row(check: Check, locale: Locale) -> Markup:
    value, limit = _figures(check, locale)
    cells = (
        tag("td", locale.say(check.label), title=check.name),
        tag("td", value),
        tag("td", f"{'≤' if check.relation == '<=' else '≥'} {limit}"),
        tag("td", locale(f"unit.{check.value.unit}") if check.value.unit else ""),
        tag("td", _margin(check, locale)),
        tag("td", locale("page.met" if check.passed else "page.not_met")),
    )
    return tag("tr", *cells, class_="passed" if check.passed else "failed")


def _figures(check: Check, locale: Locale) -> tuple[str, str]:
    """The value and the limit, with enough figures to tell them apart where the check fails."""
    for digits in range(4, 11):
        value, limit = (
            locale.figures(round(term.value, 12), digits).replace("-", "−") for term in (check.value, check.limit)
        )
        if check.passed or value != limit:
            break
    return value, limit


def _margin(check: Check, locale: Locale) -> str:
    """How far the value is on the safe side of its limit, as a share of the limit."""
    value = check.value.value
    limit = check.limit.value
    if abs(limit) < 1e-12:
        return "–"
    share = (limit - value if check.relation == "<=" else value - limit) / abs(limit)
    if share > WIDEST_MARGIN:
        return f"> {WIDEST_MARGIN * 100:.0f} %"
    if check.passed:
        return f"{locale.number(share * 100, 1 if share < 0.1 else 0)} %"
    return f"−{locale.figures(-share * 100, 2)} %"
