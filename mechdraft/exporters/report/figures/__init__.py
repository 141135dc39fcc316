"""The report's figures. A new type of figure in the record needs a module here and a line in `KINDS`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from mechdraft.exporters.report.figures.canvas import Canvas
from mechdraft.exporters.report.figures.plot import draw_plot
from mechdraft.exporters.report.figures.shaft import draw_shaft
from mechdraft.language import Locale
from mechdraft.record.entries import Plot, ShaftFigure


@dataclass(frozen=True)
class FigureKind:
    """Says how one type of figure is drawn.

    `reference` is the phrase of the sentence that points to the figure by its `{number}`.
    """

    draw: Callable[[Any, Locale], Canvas]
    reference: str


KINDS: dict[type, FigureKind] = {
    ShaftFigure: FigureKind(draw_shaft, "report.shaft.reference"),
    Plot: FigureKind(draw_plot, "report.plot.reference"),
}
