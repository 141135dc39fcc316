"""A shaft's outline, and under it the loads and the bending moments in each plane, and the torque."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mechdraft.exporters.report.figures.canvas import FAINT, THICK, THIN, Canvas, FigureLabel, Point
from mechdraft.exporters.report.notation import Notation
from mechdraft.language import Locale
from mechdraft.record.entries import ShaftFigure

WIDTH = 170.0
LEFT, RIGHT = 34.0, 160.0
"""The shaft's ends. The captions stand to the left of it."""
OUTLINE, DISTANCES, SCHEME, DIAGRAM, TORQUE = 30.0, 8.0, 21.0, 22.0, 14.0
"""The heights of the bands."""
ARROW = 8.5
HATCH = 1.4


def draw_shaft(figure: ShaftFigure, locale: Locale) -> Canvas:
    """Draw a shaft with its loads and its diagrams."""
    return _ShaftDiagrams(figure, locale).draw()


def _around(x: float, y: float, label: FigureLabel, way: float = 1) -> list[Point]:
    """Places over a point, or under it if `way` is negative: the nearest first."""
    side = label.width / 2 + 0.8
    return [(x + dx, y + way * dy) for dy in (2.5, 4, 6.5, 10.5) for dx in (0, side, -side, side + 3, -side - 3)]


class _ShaftDiagrams:
    def __init__(self, figure: ShaftFigure, locale: Locale) -> None:
        self.figure = figure
        self.locale = locale
        self.notation = Notation(locale)
        self.planes = [plane for plane, forces in figure.forces.items() if forces]
        self.canvas = Canvas(WIDTH, OUTLINE + DISTANCES + len(self.planes) * (SCHEME + DIAGRAM) + TORQUE)
        self.scale = (RIGHT - LEFT) / sum(length for length, _ in figure.steps)
        self.points = dict(sorted({*figure.supports, *figure.sections}, key=lambda point: (point[1], point[0])))

    def draw(self) -> Canvas:
        """Draw the bands from the top down."""
        top = self.canvas.height
        axis = top - OUTLINE / 2 - 2
        self.canvas.lines([[(self._x(at), axis), (self._x(at), 2)] for at in self.points.values()], FAINT, (12, 6))
        self._outline(axis)
        top -= OUTLINE + DISTANCES
        self._distances(top + 2)
        for plane in self.planes:
            self._scheme(plane, top - SCHEME / 2)
            self._diagram(f"M_{plane[0]}", self.figure.moments[plane], top - SCHEME, DIAGRAM)
            top -= SCHEME + DIAGRAM
        start, end, torque = self.figure.torque
        self._diagram("T", [(start, torque), (end, torque)], top, TORQUE, level=True)
        self.canvas.finish()
        return self.canvas

    def _x(self, position: float) -> float:
        return LEFT + position * self.scale

    def _number(self, value: float) -> str:
        return self.locale.figures(value).replace("-", "−")

    def _caption(self, label: FigureLabel, y: float) -> None:
        self.canvas.label(label, [(label.width / 2, y)])

    def _outline(self, axis: float) -> None:
        """Diameters are drawn to a smaller scale than lengths where the band is too low for them."""
        across = min(self.scale, (OUTLINE - 10) / max(diameter for _, diameter in self.figure.steps)) / 2
        start = 0.0
        spans = []
        for length, diameter in self.figure.steps:
            left = self._x(start)
            right = self._x(start + length)
            radius = diameter * across
            corners = [(left, axis - radius), (right, axis - radius), (right, axis + radius), (left, axis + radius)]
            self.canvas.shape(corners, weight=THICK)
            spans.append((start, start + length, radius))
            start += length
        self.canvas.lines([[(LEFT - 3, axis), (RIGHT + 3, axis)]], THIN, (20, 3, 2, 3))
        for name, at in self.points.items():
            x = self._x(at)
            radius = max((radius for low, high, radius in spans if low - 1e-6 <= at <= high + 1e-6), default=0)
            self.canvas.lines([[(x, axis - radius), (x, axis + radius + 1)]], THIN, (6, 4))
            self.canvas.label(FigureLabel(name), _around(x, axis + radius + 1, FigureLabel(name)))
            if name in dict(self.figure.supports):
                self._support(x, axis - radius)

    def _support(self, x: float, y: float) -> None:
        self.canvas.shape([(x, y), (x - 1.7, y - 3), (x + 1.7, y - 3)])
        strokes = [[(x + dx, y - 3), (x + dx - 1, y - 4)] for dx in (-2, -0.9, 0.2, 1.3, 2.4)]
        self.canvas.lines([[(x - 2.8, y - 3), (x + 2.8, y - 3)], *strokes])

    def _distances(self, y: float) -> None:
        self._caption(FigureLabel("l", f", {self.notation.unit('mm')}"), y + 1)
        for start, end in pairwise(sorted(set(self.points.values()))):
            left, right = self._x(start), self._x(end)
            middle = (left + right) / 2
            if right - left > 6:
                self.canvas.arrow((middle, y), (left, y), THIN, 2)
                self.canvas.arrow((middle, y), (right, y), THIN, 2)
            else:
                self.canvas.lines([[(left, y), (right, y)], *([(x - 1, y - 1), (x + 1, y + 1)] for x in (left, right))])
            label = FigureLabel(text=self.locale.number(end - start, 2))
            self.canvas.label(label, [(middle, y + 2.5), (middle, y - 2.5), *_around(middle, y, label)])

    def _scheme(self, plane: str, y: float) -> None:
        """A force starts on the axis and points the way that it acts."""
        for line, word in enumerate(self.locale(f"report.shaft.{plane}").split(" ", 1)):
            self._caption(FigureLabel(text=word), y + 2 - 4 * line)
        self.canvas.lines([[(LEFT, y), (RIGHT, y)]], 1.5 * THICK)
        for _, at in self.figure.supports:
            self._support(self._x(at), y)
        for name, at, force in self.figure.forces[plane]:
            if abs(force) > 1e-9:
                x = self._x(at)
                way = 1 if force > 0 else -1
                self.canvas.arrow((x, y), (x, y + way * ARROW))
                label = FigureLabel(name, f" = {self._number(abs(force))} {self.notation.unit('N')}")
                beside = [self._x(other) - x for _, other, value in self.figure.forces[plane] if value * force > 0]
                crowded = any(0 < gap < 2 * label.width + 4 for gap in beside)
                side = (label.width / 2 + 1.3) * (-1 if crowded else 1)
                rises = (way * 6.8, way * 2.6, -way * 6.8, -way * 2.6, way * 11)
                self.canvas.label(label, [(x + dx, y + dy) for dy in rises for dx in (side, -side)])

    def _diagram(self, name: str, line: Sequence[Point], top: float, height: float, level: bool = False) -> None:
        """A `level` diagram has one value, which is written once."""
        values = [value if abs(value) > 1e-9 else 0 for _, value in line]
        highest, lowest = max(0, *values), min(0, *values)
        margins = [5.0 if extreme else 2.0 for extreme in (highest, lowest)]
        scale = (height - sum(margins)) / (highest - lowest or 1)
        zero = top - margins[0] - highest * scale
        xs, ys = [self._x(at) for at, _ in line], [zero + value * scale for value in values]
        self._caption(FigureLabel(name, f", {self.notation.unit('N*m')}"), top - height / 2)
        self.canvas.lines([[(LEFT, zero), (RIGHT, zero)]])
        if not any(values):
            return
        self.canvas.lines([[(xs[0], zero), *zip(xs, ys, strict=True), (xs[-1], zero)]], THICK)
        strokes = np.arange(xs[0], xs[-1], HATCH)
        self.canvas.lines([[(x, zero), (x, y)] for x, y in zip(strokes, np.interp(strokes, xs, ys), strict=True)])
        marks = [((xs[0] + xs[-1]) / 2, ys[0], values[0])] if level else zip(xs, ys, values, strict=True)
        for x, y, value in marks:
            if value:
                label = FigureLabel(text=self._number(value))
                self.canvas.label(label, _around(x, y, label, 1 if value > 0 else -1))
