"""A sweep's results against its first input, with a line for each setting of the others."""

import io
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from matplotlib import colormaps
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from mechdraft.language.messages import after_number, message, said

MOST_NAMED = 10
MOST_LINES = 300
LETTER_WIDTH = 0.085
"""In the legend, in inches."""


class PlottedPoint(NamedTuple):
    """One design of a sweep. Its `mark` is passed, failed, refused or best."""

    inputs: Mapping[str, Any]
    results: Mapping[str, float]
    mark: str


def _caption(name: str, unit: str, language: str) -> str:
    return f"{name},{said(after_number(unit), language).replace('*', '·')}" if unit else name


def sweep_plot(
    points: Sequence[PlottedPoint], inputs: Mapping[str, str], results: Mapping[str, str], language: str = "en"
) -> bytes:
    """Return a PNG with a panel for each result. Inputs and results are given with their units."""
    across, *others = inputs
    numeric = all(type(point.inputs[across]) in (int, float) for point in points)
    lines: dict[str, list[PlottedPoint]] = defaultdict(list)
    for point in points:
        lines[", ".join(f"{name} {point.inputs[name]}" for name in others).replace("$", "")].append(point)
    drawn = list(lines.items())[:: len(lines) // MOST_LINES + 1]

    def xs(some: Sequence[PlottedPoint]) -> list[Any]:
        return [point.inputs[across] if numeric else str(point.inputs[across]).replace("$", "") for point in some]

    columns = math.ceil(math.sqrt(len(results)))
    rows = math.ceil(len(results) / columns)
    figure = Figure((max(4.4 * columns, 7), 3.1 * rows + 1), dpi=100, layout="constrained")
    for index, (name, unit) in enumerate(results.items(), 1):
        axes = figure.add_subplot(
            rows,
            columns,
            index,
            xlabel=_caption(across, inputs[across], language),
            ylabel=_caption(name, unit, language),
        )
        axes.grid(alpha=0.3)
        axes.ticklabel_format(style="plain", useOffset=False)
        axes.locator_params(axis="x", nbins=5)
        for number, (label, line) in enumerate(drawn):
            named = len(drawn) <= MOST_NAMED or number in (0, len(drawn) - 1)
            colour = colormaps["viridis"](0.85 * number / max(len(drawn) - 1, 1))
            values = [point.results.get(name, math.nan) for point in line]
            axes.plot(xs(line), values, ".-", color=colour, lw=1, ms=4, label=label if named else "")
        styles = {
            "failed": ("x", 7, "red", message("a check fails")),
            "best": ("*", 16, "orange", message("best that passes")),
        }
        for mark, (marker, size, paint, words) in styles.items():
            if some := [point for point in points if point.mark == mark and name in point.results]:
                axes.plot(
                    xs(some),
                    [point.results[name] for point in some],
                    marker,
                    ms=size,
                    color=paint,
                    label=said(words, language),
                )
        if refused := [point for point in points if point.mark == "refused"]:
            along = axes.get_xaxis_transform()
            axes.plot(
                xs(refused),
                [0.02] * len(refused),
                "^",
                color="grey",
                transform=along,
                label=said(message("refused"), language),
            )
    if (entries := figure.axes[0].get_legend_handles_labels())[0]:
        widest = LETTER_WIDTH * max(map(len, entries[1])) + 0.8
        abreast = max(1, min(columns + 1, int(figure.get_figwidth() / widest)))
        figure.set_figheight(3.1 * rows + 0.5 + 0.22 * math.ceil(len(entries[1]) / abreast))
        figure.legend(*entries, loc="outside lower center", ncols=abreast)
    FigureCanvasAgg(figure).print_png(picture := io.BytesIO())
    return picture.getvalue()
