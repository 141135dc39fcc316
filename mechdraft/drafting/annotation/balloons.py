"""Item numbers round an assembly's view: in rows and columns, on leaders that do not cross."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import csr_array
from scipy.sparse.csgraph import min_weight_full_bipartite_matching

from mechdraft.drafting.annotation.occupancy import OccupancyMap, Placement
from mechdraft.drafting.graphics import Arc, Mark, Text, extent, line, marks, polygon, spot
from mechdraft.language import Locale
from mechdraft.shapes.box import Box

HEIGHT = 5.0
PITCH = 12.0
SHELF_LENGTH = 10.0
FAULT = 1e4
MOST_MOVES = 400
SLOTS_PER_BALLOON = 1.4
BRUSHING_GAP = 1.2
BRUSHING_SHARE = 0.004
"""A leader that passes within `BRUSHING_GAP` of another's dot counts as this share of a crossing."""
TANGLE_ALLOWANCE = 60
"""While leaders cross, a move may raise the cost by this much, so that the search can leave a dead end."""


@dataclass(frozen=True)
class Balloon:
    """Holds the positions of a part and of its stacked fasteners, and spots where it is seen, the best first."""

    positions: tuple[int, ...]
    spots: tuple[complex, ...]


@dataclass(frozen=True)
class _Leaders:
    """All that one balloon could have, by spot and by slot."""

    starts: np.ndarray
    ends: np.ndarray
    costs: np.ndarray


def place_balloons(occupancy: OccupancyMap, balloons: Sequence[Balloon], locale: Locale) -> None:
    """Add all of a view's balloons to its map, round what is already drawn."""
    if not balloons:
        return
    frame = Box.around(
        [*occupancy.box.corners, *(extent(occupancy.graphics).corners if occupancy.graphics else ())]
    ).grown(12)
    while len(slots := _slots(frame, occupancy.box)) < SLOTS_PER_BALLOON * len(balloons):
        frame = frame.grown(5)
    texts = shapely.union_all([polygon(m.corners(0.9)) for m in marks(occupancy.graphics) if isinstance(m, Text)])
    shapely.prepare(texts)
    centres, aways = (np.array(column) for column in zip(*slots, strict=True))
    options = [_leaders(balloon, centres, aways, texts, locale.iso) for balloon in balloons]
    for balloon, leaders, pick in zip(balloons, options, _untangled(options), strict=True):
        start, knee = complex(leaders.starts[pick]), complex(leaders.ends[pick])
        _, slot = pick
        numbers = _numbers(balloon, knee, *slots[slot], locale.iso)
        occupancy.add(Placement([spot(start), line(start, knee, "leader"), *numbers]))


def _slots(frame: Box, body: Box) -> list[tuple[complex, complex]]:
    """Return the middle of each shelf or circle, with the direction that points away from the view."""
    xs = np.arange(max(frame.left, body.left - 3 * PITCH), min(frame.right, body.right + 3 * PITCH), PITCH)
    ys = np.arange(
        max(frame.bottom + 2 * PITCH, body.bottom - PITCH), min(frame.top - 1.5 * PITCH, body.top + PITCH), PITCH
    )
    rows = [(complex(x, y), way) for y, way in ((frame.top, 1j), (frame.bottom, -1j)) for x in xs]
    return rows + [(complex(x, y), way + 0j) for x, way in ((frame.left - 3, -1), (frame.right + 3, 1)) for y in ys]


def _leaders(
    balloon: Balloon, centres: np.ndarray, aways: np.ndarray, texts: shapely.Geometry, circles: bool
) -> _Leaders:
    starts, centres = np.broadcast_arrays(np.array(balloon.spots)[:, None], centres[None, :])
    towards = starts - centres
    ends = centres + (towards / abs(towards) if circles else np.where(towards.real > 0, 1, -1)) * SHELF_LENGTH / 2
    step = starts - ends
    # A leader that arrives at a shallow angle to its row would run through the neighbouring numbers.
    steepness = (step * -aways.conj()).real / abs(step)  # the sine of that angle
    if circles:
        shallow = steepness < 0.45
    else:  # under the view, the numbers stand between their shelves and the view
        shallow = np.where(
            aways.imag < 0, (steepness < 0.86) | (abs(towards.real) < SHELF_LENGTH / 2), steepness < 0.25
        )
    if len(balloon.positions) > 1 and not circles:  # shelves stack upright
        shallow = shallow | (aways.real != 0)
    square = np.minimum(abs(step.real), abs(step.imag)) < 0.08 * abs(step)  # would pass for a line of the drawing
    paths = shapely.linestrings(np.stack([np.stack([p.real, p.imag], axis=-1) for p in (starts, ends)], axis=-2))
    rank = np.arange(len(balloon.spots))[:, None]
    # A leader costs its length in mm; 12 more if it is square to the sheet, and 2 for each better spot passed over.
    costs = abs(step) + 12 * square + 2 * rank + FAULT * (shallow | shapely.intersects(texts, paths))
    return _Leaders(starts, ends, costs)


def _crossings(
    starts: np.ndarray, ends: np.ndarray, others: np.ndarray, counted: np.ndarray | bool = True
) -> np.ndarray:
    """Count how many of the `others`, pairs of points, each leader crosses or brushes."""
    a = starts[..., None]
    b = ends[..., None]
    c = others[:, 0]
    d = others[:, 1]

    def left_of(p: np.ndarray, q: np.ndarray, r: np.ndarray) -> np.ndarray:
        return ((q - p).conj() * (r - p)).imag > 0

    def gap(p: np.ndarray, q: np.ndarray, r: np.ndarray) -> np.ndarray:
        return abs(p + (q - p) * np.clip(((r - p) / (q - p)).real, 0, 1) - r)

    crossed = (left_of(a, b, c) != left_of(a, b, d)) & (left_of(c, d, a) != left_of(c, d, b))
    brushed = (gap(a, b, c) < BRUSHING_GAP) | (gap(c, d, a) < BRUSHING_GAP)
    return (crossed & counted).sum(axis=-1) + BRUSHING_SHARE * (brushed & counted).sum(axis=-1)


def _untangled(options: Sequence[_Leaders]) -> list[tuple[int, int]]:
    """Choose a spot and a slot for each balloon.

    The shortest leaders never cross, but the other costs bring some crossings back. Each tangled balloon in turn then
    takes its best leader, and a balloon whose slot it takes looks for another.
    """
    cheapest = np.array([leaders.costs.min(axis=0) for leaders in options])
    weights = np.round(100 * (cheapest - cheapest.min())) + 1  # whole and positive, as a zero would mean no edge
    _, slots = min_weight_full_bipartite_matching(csr_array(weights))
    picks = [(int(leaders.costs[:, slot].argmin()), int(slot)) for leaders, slot in zip(options, slots, strict=True)]

    def prices(index: int, picks: Sequence[tuple[int, int]], skip: Sequence[int]) -> np.ndarray:
        others = [(options[k].starts[pick], options[k].ends[pick]) for k, pick in enumerate(picks) if k not in skip]
        own = options[index]
        return own.costs + FAULT * _crossings(own.starts, own.ends, np.array(others, complex).reshape(-1, 2))

    def moved(
        index: int, picks: list[tuple[int, int]], skip: Sequence[int], allowed: Sequence[int]
    ) -> list[tuple[int, int]]:
        table = prices(index, picks, skip)[:, allowed]
        row, column = np.unravel_index(table.argmin(), table.shape)
        return [*picks[:index], (int(row), allowed[int(column)]), *picks[index + 1 :]]

    def burdens(picks: Sequence[tuple[int, int]]) -> np.ndarray:
        ends = np.array(
            [(leaders.starts[pick], leaders.ends[pick]) for leaders, pick in zip(options, picks, strict=True)]
        )
        crossings = _crossings(ends[:, 0], ends[:, 1], ends, ~np.eye(len(picks), dtype=bool))
        return np.array([leaders.costs[pick] for leaders, pick in zip(options, picks, strict=True)]) + FAULT * crossings

    random = np.random.default_rng(0)
    current = burdens(picks)
    shortest = np.array([leaders.costs.min() for leaders in options])
    polished = 0
    for _ in range(MOST_MOVES if len(options) > 1 else 0):
        tangled = np.flatnonzero(current >= FAULT)
        if not tangled.size:
            polished += 1
        if polished > 2 * len(options):
            break
        excess = (current - shortest) ** 2 + 1
        first = int(random.choice(tangled) if tangled.size else random.choice(len(options), p=excess / excess.sum()))
        wanted = options[first].starts[picks[first]]
        near = [(options[k].ends if random.random() < 0.5 else options[k].starts)[pick] for k, pick in enumerate(picks)]
        # It moves together with three of its seven nearest neighbours.
        others = [int(k) for k in np.argsort(abs(np.array(near) - wanted)) if k != first][:7]
        group = [first, *map(int, random.permutation(others)[:3])]
        trial = picks
        for done, index in enumerate(order := list(random.permutation(group))):
            held = {slot for k, (_, slot) in enumerate(trial) if k not in order[done:]}
            trial = moved(
                index, trial, order[done:], [slot for slot in range(options[0].costs.shape[1]) if slot not in held]
            )
        allowance = TANGLE_ALLOWANCE if tangled.size else 0
        if (after := burdens(trial)).sum() <= current.sum() + allowance:
            picks = trial
            current = after
    return picks


def _numbers(balloon: Balloon, knee: complex, centre: complex, away: complex, circles: bool) -> list[Mark]:
    """ESKD numbers stand on shelves and ISO numbers in circles. Stacked numbers go away from the view."""
    drawn: list[Mark] = []
    for index, position in enumerate(balloon.positions):
        step = away * index * (SHELF_LENGTH if circles else 8)
        if circles:
            drawn += [
                Arc(centre + step, SHELF_LENGTH / 2),
                Text(str(position), centre + step - 0.5j * HEIGHT, HEIGHT, 0.5, squeeze=0.9),
            ]
        else:
            drawn += [
                line(centre + step - SHELF_LENGTH / 2, centre + step + SHELF_LENGTH / 2),
                Text(str(position), centre + step + 1.2j, HEIGHT, 0.5),
            ]
            if index:
                drawn.append(line(knee, knee + step))
    return drawn
