"""A design's results as HTML, alone or beside those of a kept one; and its plots as charts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from mechdraft.exporters.markup import Markup, joined, tag
from mechdraft.language import Locale
from mechdraft.params.form import questions, typed
from mechdraft.pipeline.summary import Figure, Glance
from mechdraft.record.entries import Panel
from mechdraft.web.form import label_of

_NONE = Figure("", "–")
_LINES = {
    "heavy": ("solid", 2.5, "#20262c"),
    "thin": ("solid", 1, "#35689f"),
    "dashed": ("dashed", 1.5, "#8a5fb0"),
    "dotted": ("dotted", 2, "#3f9a5a"),
    "filled": ("solid", 1, "#e08a2c"),
}


def _row(name: str, now: Figure, kept: Figure | None, locale: Locale) -> Markup:
    label, unit = now.label or (kept or now).label, now.unit or (kept or now).unit
    cells = [
        tag("td", ", ".join(filter(None, (label, unit))), title=name),
        *[tag("td", kept.text) for kept in filter(None, [kept])],
    ]
    cells.append(tag("td", now.text, data_result=name))
    differs = kept is not None and kept.text != now.text
    if kept:
        share = 100 * (now.value / kept.value - 1) if differs and kept.value and now.value is not None else None
        cells.append(tag("td", "" if share is None else locale.decimal(f"{share:+.{int(abs(share) < 10)}f}\xa0%")))
    return tag("tr", *cells, class_="differs" if differs else "")


def _table(rows: Iterable[Markup], compared: bool, locale: Locale) -> Markup:
    titles = [tag("th", key and locale(f"web.{key}")) for key in ("", "kept", "now", "change")]
    return tag("table", tag("tr", *titles) if compared else "", *rows)


def _rows(names: Iterable[str], now: Glance, kept: Glance | None) -> Iterator[Markup]:
    for name in names:
        before = kept.figures.get(name, _NONE) if kept else None
        yield _row(name, now.figures.get(name, _NONE), before, now.design.locale)


def _inputs(glance: Glance, locale: Locale) -> dict[str, Figure]:
    model = type(glance.design)
    units = {each.name: each.unit and locale(f"unit.{each.unit}") for each in questions(model)}
    return {
        name: Figure(label_of(name, locale), str(text), units.get(name, ""))
        for name, text in typed(model, glance.design.model_dump(mode="json")).items()
        if name != "language"
    }


def key_results(now: Glance, kept: Glance | None, locale: Locale) -> Markup:
    """With a kept design, also the inputs that differ."""
    key = _table(_rows(now.headline, now, kept), bool(kept), locale)
    if not kept:
        return key
    before, after = _inputs(kept, locale), _inputs(now, locale)
    inputs = (
        _row(name, after.get(name, _NONE), before.get(name, _NONE), locale)
        for name in before | after
        if before.get(name) != after.get(name)
    )
    return joined(key, tag("h3", locale("web.inputs_changed")), _table(inputs, True, locale))


def other_results(now: Glance, kept: Glance | None, locale: Locale) -> Markup:
    """Under the report's headings. With a kept design, only those that differ."""
    sections = defaultdict(list)
    for name, figure in [*now.figures.items(), *(kept.figures.items() if kept else ())]:
        same = kept and now.figures.get(name, _NONE).text == kept.figures.get(name, _NONE).text
        if now.figures.get(name, figure) is figure and name not in now.headline and not same:
            sections[figure.section].append(name)
    rows = (
        joined(tag("tr", tag("th", title, colspan="4")), *_rows(names, now, kept)) for title, names in sections.items()
    )
    return _table(rows, bool(kept), locale)


def chart(panels: tuple[Panel, ...], kept: tuple[Panel, ...], locale: Locale) -> dict[str, Any]:
    """The options of an ECharts chart with the panels side by side. A kept design's main curves are grey."""

    def axis(index: int, symbol: str, unit: str, **more: Any) -> dict[str, Any]:
        name = f"{symbol.replace('_', '')}, {locale(f'unit.{unit}')}" if unit else symbol
        return {
            "type": "value",
            "gridIndex": index,
            "name": name,
            "splitNumber": 3,
            "axisLabel": {"hideOverlap": True, ":formatter": "value => value"},
            **more,
        }

    series, width = [], 100 / len(panels)
    for index, panel in enumerate(panels):
        earlier = [curve for each in kept[index : index + 1] for curve in each.curves if curve.style == "heavy"]
        for curve in (*earlier, *panel.curves):
            old, (dashes, weight, colour) = any(curve is each for each in earlier), _LINES[curve.style]
            line = {
                "type": "line",
                "xAxisIndex": index,
                "yAxisIndex": index,
                "showSymbol": False,
                "lineStyle": {"type": dashes, "width": weight},
            }
            line["name"] = locale("web.kept") if old else locale.say(curve.label)
            line["data"] = [[round(point.real, 5), round(point.imag, 5)] for point in curve.points]
            line["areaStyle"] = {"opacity": 0.25 * (curve.style == "filled")}
            series.append(line | {"color": "#aaa" if old else colour})
    return {
        "animation": False,
        "legend": {"type": "scroll", "bottom": 0},
        "tooltip": {"trigger": "none", "axisPointer": {"type": "cross"}},
        "grid": [
            {"left": f"{index * width + 7}%", "width": f"{width - 10}%", "top": 30, "bottom": 68}
            for index in range(len(panels))
        ],
        "xAxis": [
            axis(n, *each.across, nameLocation="middle", nameGap=22, axisLine={"onZero": False})
            for n, each in enumerate(panels)
        ],
        "yAxis": [axis(n, *each.up, max=each.top and float(f"{each.top:.2g}")) for n, each in enumerate(panels)],
        "series": series,
    }
