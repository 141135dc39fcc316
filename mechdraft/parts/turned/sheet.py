"""How a turned part is laid out on its sheet."""

from dataclasses import dataclass

from mechdraft.drafting.views.scaling import scale_for
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.vectors import Vec

LEAST_FITTED_SCALE = 0.1
LONG_LAND = 7.0
"""A land that is longer than so many of the part's diameters is broken."""
SHOWN_END = 2
"""So many of the part's diameters are shown at each end of a broken land."""
LEAST_ROOM = 70
ROOM_PER_SIZE = 22
MOST_ROOM_ALONG = 420
MOST_ROOM_ACROSS = 290
"""The room is the length that a part takes on paper, in mm. It is bounded along the sheet and across it."""
SIZES_PER_CUT = 2
SIZES_OF_TEETH = 4


@dataclass(frozen=True)
class Sheet:
    """A sheet has the smallest paper and the least scale to use, and the `gaps` at which its main view is broken."""

    paper: str = "A4"
    least_scale: float = 0.0
    gaps: tuple[tuple[Vec, Vec], ...] = ()


SMALL_SHEET = Sheet()
A3_SHEET = Sheet(paper="A3")


def fitted_sheet(form: Turned) -> Sheet:
    """Return the sheet for a part of any size: its long lands are broken, and its scale leaves room for its sizes."""
    shown_end = SHOWN_END * form.diameter
    long_lands = [placed for placed in form.outer if placed.land.length > LONG_LAND * form.diameter]
    hidden = [(placed.start + shown_end, placed.end - shown_end) for placed in long_lands]
    shown_length = form.length - sum(end - start for start, end in hidden)
    scale = scale_for(max(2 * form.swept_radius, shown_length), _room(form))
    gaps = tuple(((0, 0, start), (0, 0, end)) for start, end in hidden)
    return Sheet(least_scale=max(scale, LEAST_FITTED_SCALE), gaps=gaps)


def _room(form: Turned) -> float:
    sizes = len(form.outside) + len(form.inside) + SIZES_PER_CUT * len(form.cuts)
    if any(land.gear for land in form.outside):
        sizes += SIZES_OF_TEETH
    most = MOST_ROOM_ALONG if form.length > form.diameter else MOST_ROOM_ACROSS
    return min(LEAST_ROOM + ROOM_PER_SIZE * sizes, most)
