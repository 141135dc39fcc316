"""Roughness marks, tolerance frames, datums, leaders and section marks, and the places that each can take.

Lengths are in mm of paper. Each place has a cost in the units of `OccupancyMap.cost`, which grows with its leader.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from mechdraft.drafting.annotation.occupancy import Candidate, Choice, ChoiceFamily, Placement
from mechdraft.drafting.graphics import TEXT, Arc, Fill, Mark, Stroke, Text, arrow, bearing, border, line, spot
from mechdraft.drafting.lettering import text_width
from mechdraft.shapes.box import Box
from mechdraft.shapes.turned.lands import Control
from mechdraft.shapes.vectors import dot, turn

Lines = Sequence[tuple[complex, complex]]
REACHES = (7, 11, 16, 22, 29, 37, 46, 58, 72, 90)
"""The lengths that a leader can have."""
REACH_COST = 0.25
"""For each millimetre of a leader to a shelf."""
CALLOUT_SLOPES = (60, 120, 240, 300, 75, 105, 255, 285, 35, 145, 215, 325)
"""The directions of a callout's leader, the best first."""
TAN_30 = 0.577
FRAME = 7.0
LETTER = 7.0
"""The height of the letters that name views."""


@dataclass(frozen=True)
class SurfaceTrace:
    """This is the line that a surface makes when it is seen on edge, with its outward normal."""

    a: complex
    b: complex
    normal: complex

    def points(self) -> Iterator[tuple[float, complex]]:
        """Yield spots on it, the middle being the cheapest."""
        count = min(int(abs(self.b - self.a) / 3) | 1, 9)  # an odd number, so that one is in the middle
        for index in range(count):
            share = (index + 0.5) / count
            yield 3 * abs(share - 0.5), self.a + (self.b - self.a) * share

    def extensions(self, reaches: Sequence[float]) -> Iterator[tuple[float, complex, complex]]:
        """Yield spots on its extension lines: how far out, the end that the line starts from, and the spot."""
        for end, other in ((self.a, self.b), (self.b, self.a)):
            for reach in reaches:
                yield reach, end, end + (end - other) / abs(end - other) * reach


def leader_shelf(knee: complex, heading: float, width: float) -> tuple[Stroke, complex]:
    """Return a leader's horizontal rest for a text, and its middle."""
    way = 1 if heading >= 0 else -1
    return line(knee, knee + way * (width + 2)), knee + way * (width / 2 + 1.4)


def roughness_symbol(tip: complex, text: str, angle: float = 0, size: float = TEXT) -> tuple[list[Mark], list[complex]]:
    """Return the mark of GOST 2.309 and ISO 1302, and the corners of its tick. With no text: no metal is removed."""
    along = turn(angle)
    tall = 2.1 * size
    short_leg, long_leg = size * complex(-TAN_30, 1), tall * complex(TAN_30, 1)
    points = [short_leg, 0j, long_leg]
    drawn: list[Mark] = []
    if text:
        points.append(long_leg + text_width(text, size) + 1.5)
        drawn.append(Text(text, tip + along * (long_leg + complex(0.5, -size - 0.9)), size, angle=angle))
    else:
        drawn.append(Arc(tip + along * 0.667j * size, size / 3))  # the circle that the tick's legs touch
    drawn.append(Stroke(tuple(tip + along * point for point in points)))
    return drawn, [tip + along * corner for corner in (complex(short_leg.real, 1.3), complex(long_leg.real, tall))]


def roughness_marks(traces: Sequence[SurfaceTrace], text: str) -> Iterator[Candidate]:
    """Yield the places for a roughness mark: on the surface, on an extension line or on a leader."""

    def standing(tip: complex, angle: float, witness: Lines = ()) -> Placement:
        symbol, tick = roughness_symbol(tip, text, angle)
        return Placement(
            [*symbol, *(line(*ends) for ends in witness)],
            solid=[tick],
            across=not witness,
            witnesses=witness,
            apart=[tip] if witness else [],
        )

    def on_leader(point: complex, way: complex, reach: float, witness: Lines = ()) -> Placement:
        knee = point + way * reach
        rest = 6 if way.real > 0 else -(8 + text_width(text, TEXT))
        tip = knee + (3.5 if way.real > 0 else rest + 2)
        symbol, tick = roughness_symbol(tip, text)
        leader: list[Mark] = [
            Stroke((point, knee, knee + rest)),
            arrow(point, -way),
            *(line(*ends) for ends in witness),
        ]
        return Placement(
            [*symbol, *leader],
            solid=[tick],
            leaders=[(point, knee), (knee, knee + rest)],
            witnesses=witness,
            apart=[point] if witness else [],
        )

    def led(cost: float, point: complex, way: complex, reaches: Sequence[float], witness: Lines) -> ChoiceFamily:
        def choices() -> Iterator[Choice]:
            return ((cost + 0.3 * reach, partial(on_leader, point, way, reach, witness)) for reach in reaches)

        return cost + 0.3 * reaches[0], partial(_stub, point, way, witness), choices

    for trace in traces:
        if dot(trace.normal, -0.6 + 0.8j) > 0.5:  # the mark can stand upright, or turned to read from the right
            angle = bearing(trace.normal) - 90
            for cost, point in trace.points():
                yield cost, partial(standing, point, angle)
            for reach, end, point in trace.extensions((5, 10, 16, 22, 30, 40)):
                beyond = point + (point - end) / reach * 2.5
                yield 7 + 0.4 * reach, partial(standing, point, angle, [(end, beyond)])
        for cost, point in trace.points():
            for swing in (30, -30, 55, -55):
                yield led(9 + cost, point, trace.normal * turn(swing), REACHES[:8], [])
        for out, end, point in trace.extensions((5, 14, 22, 32)):
            for swing in (35, -35):
                yield led(
                    12 + 0.3 * out,
                    point,
                    trace.normal * turn(swing),
                    REACHES[:3],
                    [(end, point + (point - end) / out * 2)],
                )


def datum_symbol(foot: complex, outwards: complex, letter: str, stem: float) -> tuple[list[Mark], Sequence[complex]]:
    """Return a datum's triangle, stem and framed letter, and the corners of the frame."""
    centre = foot + outwards * (stem + FRAME / 2)
    box = Box.around([centre]).grown(FRAME / 2)
    triangle = Fill((foot + outwards * 1.7j, foot - outwards * 1.7j, foot + outwards * 3))
    text = Text(letter, centre - TEXT * 0.5j, align=0.5)
    return [triangle, line(foot, foot + outwards * stem), border(box, "note"), text], box.corners


def datum_marks(trace: SurfaceTrace, letter: str) -> Iterator[Candidate]:
    """Yield the places for a datum's symbol, on its surface or on an extension line."""

    def placement(foot: complex, stem: float, witness: Lines = ()) -> Placement:
        symbol, frame = datum_symbol(foot, trace.normal, letter, stem)
        leaders = [(foot, foot + trace.normal * stem), *witness]
        return Placement([*symbol, *(line(*ends) for ends in witness)], solid=[frame], leaders=leaders)

    for stem in (5, 12, 20, 29):
        for cost, point in trace.points():
            yield cost + 0.4 * stem, partial(placement, point, stem)
        for reach, end, point in trace.extensions((6, 14, 22, 30)):
            yield (
                4 + 0.3 * reach + 0.4 * stem,
                partial(placement, point, stem, [(end, point + (point - end) / reach * 3)]),
            )


def _control_symbol(control: Control, centre: complex) -> list[Mark]:
    def path(*points: complex) -> Stroke:
        return Stroke(tuple(centre + point for point in points))

    slope = turn(60)
    if control == "runout":
        return [path(-2.4 * slope, 2.4 * slope), arrow(centre + 2.6 * slope, slope, 2.8)]
    if control == "cylindricity":
        return [Arc(centre, 1.3), *(path(-2.2 * slope + side, 2.2 * slope + side) for side in (-1.5, 1.5))]
    if control == "flatness":
        return [path(-2.5 - 1.2j, 1.1 - 1.2j, 2.5 + 1.2j, -1.1 + 1.2j, -2.5 - 1.2j)]
    if control == "parallelism":
        return [path(-2.3 * slope + side, 2.3 * slope + side) for side in (-0.9, 0.9)]
    return [path(-2.2 - 2j, 2.2 - 2j), path(-2j, 2j)]


def tolerance_frames(traces: Sequence[SurfaceTrace], rows: Sequence[tuple[Control, str, str]]) -> Iterator[Candidate]:
    """Yield the places for frames stacked on one leader, which meets the surface or its extension line at a right
    angle.
    """
    rows = sorted(rows, key=lambda row: -len(row[-1]))  # the frame with the most datums comes first
    cells = [[FRAME, *(text_width(text, TEXT) + 3 for text in row[1:] if text)] for row in rows]
    width, height = max(map(sum, cells)), FRAME * len(rows)

    def placement(point: complex, normal: complex, reach: float, side: int, witness: Lines) -> Placement:
        knee = point + normal * reach
        if side:  # the leader enters the first frame from its left or its right
            entry = knee + (0 if abs(normal.real) > 0.5 else 3 * side)
            corner = entry + complex(0 if side > 0 else -sum(cells[0]), FRAME / 2)
        else:
            entry = knee
            corner = knee + complex(-FRAME / 2, height if normal.imag > 0 else 0)
        drawn: list[Mark] = [Stroke((point, knee, entry)), arrow(point, -normal), *(line(*ends) for ends in witness)]
        for index, ((control, *texts), widths) in enumerate(zip(rows, cells, strict=True)):
            left = corner.real
            top = corner.imag - index * FRAME
            drawn.append(border(Box(left, top - FRAME, left + sum(widths), top), "note"))
            drawn += _control_symbol(control, complex(left + FRAME / 2, top - FRAME / 2))
            left += FRAME
            for text, cell in zip(texts, widths[1:], strict=False):
                drawn.append(line(complex(left, top), complex(left, top - FRAME)))
                drawn.append(Text(text, complex(left + cell / 2, top - (FRAME + TEXT) / 2), align=0.5))
                left += cell
        room = Box(corner.real, corner.imag - height, corner.real + width, corner.imag).grown(0.8)
        return Placement(
            drawn, solid=[room.corners], leaders=[(point, knee)], witnesses=witness, apart=[point] if witness else []
        )

    def choices(cost: float, point: complex, normal: complex, witness: Lines) -> Iterator[Choice]:
        away = 1 if normal.real > 0 else -1
        sides = (away,) if abs(normal.real) > 0.5 else (0, 1, -1)
        for reach in (7, 13, 22) if witness else REACHES[:8]:
            for side in sides:
                far = reach + (height - FRAME / 2 if side and normal.imag > 0.5 else 0)
                yield (
                    cost + 0.3 * far + abs(side),
                    partial(placement, point, normal, reach=far, side=side, witness=witness),
                )

    for trace in traces:
        spots: list[tuple[float, complex, list[tuple[complex, complex]]]] = [
            (c, point, []) for c, point in trace.points()
        ]
        for reach, end, point in trace.extensions((5, 9, 14, 22, 30, 38, 46, 56, 68)):
            spots.append((8 + 0.3 * reach, point, [(end, point + (point - end) / reach * 2)]))
        for cost, point, witness in spots:
            yield (
                cost,
                partial(_stub, point, trace.normal, witness),
                partial(choices, cost, point, trace.normal, witness),
            )


def _stub(point: complex, normal: complex, witness: Lines) -> Placement:
    """What every leader from a spot begins with."""
    start = (point, point + normal * REACHES[0])
    return Placement(
        [line(*start), *(line(*ends) for ends in witness)],
        leaders=[start],
        witnesses=witness,
        apart=[point] if witness else [],
    )


def callouts(point: complex, text: str, height: float = TEXT, around: float = 0) -> Iterator[Candidate]:
    """Yield the places for text on a shelf.

    The leader starts from a dot or, where `around` is a radius, from a circle.
    """

    def placement(way: complex, reach: float) -> Placement:
        start, knee = point + way * around, point + way * (around + reach)
        rest, middle = leader_shelf(knee, way.real, text_width(text, height))
        return Placement(
            [*([] if around else [spot(point)]), line(start, knee), rest, Text(text, middle + 1.2j, height, 0.5)],
            leaders=[(start, knee), (knee, rest.points[1])],
            apart=[knee, middle],
        )

    for rank, slope in enumerate(CALLOUT_SLOPES):
        for reach in REACHES:
            yield rank / 4 + REACH_COST * reach, partial(placement, turn(slope), reach)


def section_marks(edge_point: complex, outwards: complex, looking: complex, letter: str) -> Iterator[Candidate]:
    """Yield the places for one end of a cutting plane's trace: the stroke, the arrow and the letter."""

    def placement(reach: float) -> Placement:
        start, end = edge_point + outwards * reach, edge_point + outwards * (reach + 8)
        foot = end - outwards * 2
        half = complex(text_width(letter, LETTER), LETTER) / 2
        clear = abs(half.real * outwards.real) + abs(half.imag * outwards.imag) + 2
        centre = foot - looking * 6 + outwards * clear
        drawn: list[Mark] = [
            line(start, end, "heavy"),
            line(foot - looking * 9, foot),
            arrow(foot - looking * 0.5, looking, 4.5),
        ]
        return Placement(
            [*drawn, Text(letter, centre - half.imag * 1j, LETTER, 0.5)],
            solid=[(start - looking, end + looking), (foot - looking * 9 + outwards, foot - outwards)],
        )

    for reach in range(3, 110, 3):
        yield 0.3 * reach, partial(placement, reach)


def view_arrows(box: Box, looking: complex, letter: str) -> Iterator[Candidate]:
    """Yield the places for the arrow that says from where a lettered view is seen."""

    def placement(reach: float, aside: float) -> Placement:
        tip = box.centre + looking * complex(-box.reach(-looking) - dot(box.centre, looking) - reach, aside)
        tail = tip - looking * 14
        text = Text(letter, (tip + tail) / 2 + (2j if looking.real else 5 - 3j), LETTER, 0.5)
        return Placement(
            [line(tail, tip), arrow(tip, looking, 5), text], solid=[(tip + 1.5j * looking, tail - 1.5j * looking)]
        )

    for reach in range(6, 100, 6):
        for aside in (20, -20, 40, -40, 0):
            yield 0.3 * reach + abs(aside - 20) / 20, partial(placement, reach, aside)
