"""Graphs in black and white, one under another."""

import re

from matplotlib.axes import Axes
from matplotlib.font_manager import FontProperties
from matplotlib.ticker import FuncFormatter, MultipleLocator

from mechdraft.exporters.report.figures.canvas import FAINT, THICK, THIN, Canvas, FigureLabel
from mechdraft.exporters.report.lettering import REGULAR
from mechdraft.exporters.report.notation import Notation
from mechdraft.language import Locale
from mechdraft.record.entries import Panel, Plot

WIDTH = 165.0
LEFT = 16.0
RIGHT = 6.0
UNDER = 12.0
OVER = 7.0
STYLES = {
    "heavy": (THICK, "-"),
    "thin": (THIN, "-"),
    "dashed": (THIN + 0.2, "--"),
    "dotted": (THICK, ":"),
    "filled": (THIN, "-"),
}


def draw_plot(plot: Plot, locale: Locale) -> Canvas:
    """Draw a plot's panels, with the legend on the top one."""
    height = {1: 70, 2: 58}.get(len(plot.panels), 36)
    row = height + UNDER + OVER
    canvas = Canvas(WIDTH, row * len(plot.panels))
    notation = Notation(locale)
    for index, panel in enumerate(reversed(plot.panels)):
        bottom = row * index + UNDER
        box = LEFT / WIDTH, bottom / canvas.height, (WIDTH - LEFT - RIGHT) / WIDTH, height / canvas.height
        _draw(canvas.figure.add_axes(box), panel, locale, index == len(plot.panels) - 1)
        for (symbol, unit), at in ((panel.up, (LEFT, bottom + height + 3.5)), (panel.across, (WIDTH, bottom - 8.5))):
            words = "" if not unit else f", {locale('unit.degrees') if unit == 'deg' else notation.unit(unit)}"
            canvas.label(FigureLabel(symbol, re.sub(r"(\w+)⁻¹", r"1/\1", words)), [at])  # the font has no raised minus
    return canvas


def _draw(axes: Axes, panel: Panel, locale: Locale, with_legend: bool) -> None:
    font = FontProperties(fname=REGULAR, size=9.5)
    for curve in panel.curves:
        xs, ys = [point.real for point in curve.points], [point.imag for point in curve.points]
        weight, dashes = STYLES[curve.style]
        label = locale.say(curve.label) or None
        axes.plot(xs, ys, color="black", lw=weight, ls=dashes, label=None if curve.style == "filled" else label)
        if curve.style == "filled":
            axes.fill_between(xs, ys, facecolor="0.85", edgecolor="black", lw=0, label=label)
    axes.margins(x=0)
    if all(point.imag >= 0 for curve in panel.curves for point in curve.points):
        axes.set_ylim(0, panel.top)
    else:
        axes.axhline(0, color="black", lw=THIN)
    if panel.across[1] == "deg" and axes.get_xlim()[1] > 200:
        axes.xaxis.set_major_locator(MultipleLocator(30))
    axes.grid(color="0.6", lw=FAINT)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: locale.number(value, 4).replace("-", "−")))
        for text in axis.get_ticklabels():
            text.set_fontproperties(font)
    if with_legend and any(curve.label for curve in panel.curves):
        axes.legend(prop=font, framealpha=1, edgecolor="black", fancybox=False)
