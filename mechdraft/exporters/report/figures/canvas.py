"""A black-and-white drawing in mm, with y upwards, whose labels keep clear of its lines and of each other."""

import io
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Polygon
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox
from PIL import Image

from mechdraft.exporters.report.document import POINT
from mechdraft.exporters.report.lettering import ITALIC, REGULAR, text_width

Point = tuple[float, float]
THICK = 1.3
THIN = 0.6
FAINT = 0.35
DPI = 220
_SIZE = 10.0
_HEIGHT = 3.8


@dataclass(frozen=True)
class FigureLabel:
    """A symbol of the record, text after it, or both."""

    symbol: str = ""
    text: str = ""

    @property
    def runs(self) -> list[tuple[str, float, bool, float]]:
        """Return each piece with its type size, whether it is italic, and how far it is lowered."""
        base, _, index = self.symbol.partition("_")
        runs = [(base, _SIZE, True, 0.0), (index, 0.72 * _SIZE, False, 0.7), (self.text, _SIZE, False, 0.0)]
        return [(text, size, italic, drop) for text, size, italic, drop in runs if text]

    @property
    def width(self) -> float:
        """Return its width in mm."""
        return sum(text_width(text, size, ITALIC if italic else REGULAR) for text, size, italic, _ in self.runs)


class Canvas:
    """Draws one figure of the report.

    Labels are placed when the drawing is finished, in the order given. A plot can add axes to `figure`.
    """

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.figure = Figure(figsize=(width / 25.4, height / 25.4), dpi=DPI, facecolor="white")
        self.boxes: list[Bbox] = []
        """Where the labels stand."""
        self._mm = Affine2D().scale(DPI / 25.4)
        self._obstacles: list[Path] = []
        self._waiting: list[tuple[FigureLabel, list[Point]]] = []

    def lines(self, lines: Sequence[Sequence[Point]], weight: float = THIN, dashes: Sequence[float] = ()) -> None:
        """Draw runs of straight lines. A label may hide a piece of a `FAINT` line, and avoids any other."""
        style = (0, tuple(dashes)) if dashes else "solid"
        drawn = LineCollection(lines, colors="black", linewidths=weight, linestyles=[style], transform=self._mm)
        drawn.set_zorder(2 if weight > FAINT else 1)
        self.figure.add_artist(drawn)
        if weight > FAINT:
            self._obstacles += [Path(line) for line in lines]

    def shape(self, corners: Sequence[Point], fill: str = "white", weight: float = THIN) -> None:
        """Draw a filled polygon, whose outline labels avoid."""
        self.figure.add_artist(Polygon(corners, fc=fill, ec="black", lw=weight, transform=self._mm, zorder=2))
        self._obstacles.append(Path([*corners, corners[0]]))

    def arrow(self, tail: Point, tip: Point, weight: float = THICK, head: float = 2.6) -> None:
        """Draw an arrow with a filled head."""
        length = math.dist(tail, tip)
        dx, dy = ((end - start) * head / length for start, end in zip(tail, tip, strict=True))
        x, y = tip[0] - dx, tip[1] - dy
        self.lines([[tail, (x, y)]], weight)
        self.shape([tip, (x - dy / 5, y + dx / 5), (x + dy / 5, y - dx / 5)], "black", FAINT)

    def label(self, label: FigureLabel, places: Iterable[Point]) -> None:
        """Centre a label on the first of `places` that is free, or else on the least crowded."""
        self._waiting.append((label, list(places)))

    def finish(self) -> None:
        """Place and write the labels that are waiting."""
        for label, places in self._waiting:
            half = label.width / 2 + 0.3
            inside = ((min(max(x, half), self.width - half), y) for x, y in places)
            box = self._best([Bbox.from_bounds(x - half, y - _HEIGHT / 2, 2 * half, _HEIGHT) for x, y in inside])
            self.boxes.append(box)
            self._write(label, box)
        self._waiting.clear()

    def png(self) -> bytes:
        """Finish the drawing, and return it as a grey PNG."""
        self.finish()
        agg = FigureCanvasAgg(self.figure)
        file = io.BytesIO()
        pixels, size = agg.print_to_buffer()
        Image.frombuffer("RGBA", size, pixels).convert("L").save(file, "PNG", dpi=(DPI, DPI), compress_level=3)
        return file.getvalue()

    def _best(self, boxes: Sequence[Bbox]) -> Bbox:
        crowding = []
        for box in boxes:
            crossed = sum(path.intersects_bbox(box, filled=False) for path in self._obstacles)
            crowding.append(100 * box.count_overlaps(self.boxes) + crossed)
            if not crowding[-1]:
                break
        return boxes[crowding.index(min(crowding))]

    def _write(self, label: FigureLabel, box: Bbox) -> None:
        corners = [(box.x0, box.y0), (box.x1, box.y0), (box.x1, box.y1), (box.x0, box.y1)]
        self.figure.add_artist(Polygon(corners, fc="white", lw=0, transform=self._mm, zorder=1.5))
        x = box.x0 + 0.3
        baseline = (box.y0 + box.y1) / 2 - 0.3 * _SIZE * POINT
        for text, size, italic, drop in label.runs:
            file = ITALIC if italic else REGULAR
            font = FontProperties(fname=file, size=size)
            self.figure.text(x, baseline - drop, text, fontproperties=font, transform=self._mm, parse_math=False)
            x += text_width(text, size, file)
