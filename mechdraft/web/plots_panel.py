"""The panel with a design's plots, drawn by ECharts."""

from typing import Any, NamedTuple

from nicegui import ui

from mechdraft.language import Locale
from mechdraft.pipeline.summary import CalculationSummary
from mechdraft.record.entries import Curve, Panel


class LineStyle(NamedTuple):
    """How ECharts draws a curve."""

    dashes: str
    width: float
    colour: str


LINE_STYLES = {
    "heavy": LineStyle("solid", 2.5, "#20262c"),
    "thin": LineStyle("solid", 1, "#35689f"),
    "dashed": LineStyle("dashed", 1.5, "#8a5fb0"),
    "dotted": LineStyle("dotted", 2, "#3f9a5a"),
    "filled": LineStyle("solid", 1, "#e08a2c"),
}
KEPT_COLOUR = "#aaa"


class PlotsPanel:
    """A list of the design's plots, and a chart of the one that is chosen."""

    def __init__(self, locale: Locale) -> None:
        self._locale = locale
        self._current: CalculationSummary | None = None
        self._kept: CalculationSummary | None = None
        with ui.column().classes("gap-0 items-stretch") as self._frame:
            self._choice = ui.select([], on_change=self._draw).props("dense borderless options-dense").classes("px-3")
            self._chart = ui.echart({}).style("height: 200px").props("data-plot")

    def show(self, current: CalculationSummary, kept: CalculationSummary | None) -> None:
        """Show a design's plots. The chosen plot stays chosen if the design has it."""
        self._current = current
        self._kept = kept
        names = list(current.plots)
        self._frame.visible = bool(names)
        if names != self._choice.options:
            chosen = self._choice.value if self._choice.value in names else next(iter(names), None)
            self._choice.set_options(names, value=chosen)
        self._draw()

    def _draw(self) -> None:
        name = self._choice.value
        panels = self._current.plots.get(name) if self._current else None
        if not panels:
            return
        kept_panels = self._kept.plots.get(name, ()) if self._kept else ()
        self._chart.options.clear()
        self._chart.options.update(chart_options(panels, kept_panels, self._locale))
        self._chart.update()


def chart_options(panels: tuple[Panel, ...], kept_panels: tuple[Panel, ...], locale: Locale) -> dict[str, Any]:
    """Return the options of a chart with the panels side by side. A kept design's main curves are grey."""
    width = 100 / len(panels)
    grids = []
    x_axes = []
    y_axes = []
    series = []
    for index, panel in enumerate(panels):
        grids.append({"left": f"{index * width + 7}%", "width": f"{width - 10}%", "top": 30, "bottom": 68})
        name_below = {"nameLocation": "middle", "nameGap": 22, "axisLine": {"onZero": False}}
        x_axes.append(_axis(index, panel.across, locale) | name_below)
        y_axes.append(_axis(index, panel.up, locale) | {"max": panel.top and float(f"{panel.top:.2g}")})
        if index < len(kept_panels):
            for curve in kept_panels[index].curves:
                if curve.style == "heavy":
                    series.append(_series(index, curve, name=locale("web.kept")) | {"color": KEPT_COLOUR})
        series += [_series(index, curve, name=locale.say(curve.label)) for curve in panel.curves]
    return {
        "animation": False,
        "legend": {"type": "scroll", "bottom": 0},
        "tooltip": {"trigger": "none", "axisPointer": {"type": "cross"}},
        "grid": grids,
        "xAxis": x_axes,
        "yAxis": y_axes,
        "series": series,
    }


def _axis(panel_index: int, quantity: tuple[str, str], locale: Locale) -> dict[str, Any]:
    symbol, unit = quantity
    return {
        "type": "value",
        "gridIndex": panel_index,
        "name": f"{symbol.replace('_', '')}, {locale(f'unit.{unit}')}" if unit else symbol,
        "splitNumber": 3,
        "axisLabel": {"hideOverlap": True, ":formatter": "value => value"},
    }


def _series(panel_index: int, curve: Curve, *, name: str) -> dict[str, Any]:
    style = LINE_STYLES[curve.style]
    return {
        "type": "line",
        "name": name,
        "xAxisIndex": panel_index,
        "yAxisIndex": panel_index,
        "showSymbol": False,
        "color": style.colour,
        "lineStyle": {"type": style.dashes, "width": style.width},
        "areaStyle": {"opacity": 0.25 if curve.style == "filled" else 0},
        "data": [[round(point.real, 5), round(point.imag, 5)] for point in curve.points],
    }
