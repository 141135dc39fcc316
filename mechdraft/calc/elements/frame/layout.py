"""Where a welded frame's rails, cross members, pads, posts and anchors go.

The layout is in the frame's own plan: the real part runs along the rails, and the imaginary part across them.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

from mechdraft.language import Words
from mechdraft.language.messages import message
from mechdraft.record.formula import round_up
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.sections import Channel, channels
from mechdraft.standards.table import OutsideTable

LEDGE = 5.0
"""Left beside a member for its fillet weld."""
MEMBER_GAP, WELDING_GAP = 10.0, 25.0
"""Between cross members: the least, and that under which they rather become one."""
LEAST_LENGTH, LEAST_WIDTH = 300.0, 150.0
MOST_BAY, MOST_ANCHOR_PITCH, ANCHOR_INSET = 1000.0, 750.0, 50.0
MOST_PAD_SPAN = 300.0
"""Holes further apart than this on one cross member have a pad each."""
LEAST_POST, LEAST_RAISED_PAD, TWO_POSTS = 20.0, 90.0, 220.0
POST_GAP = 50.0
"""Room to weld between two posts."""


class NoFrame(OutsideTable):
    """No frame can carry these seats. The message names no field."""


@dataclass(frozen=True)
class FrameSeat:
    """A machined face at `height`, with tapped `holes` at x + iy.

    `force`, in N, presses down at the centre of the holes. The moments, in N*m, act on the frame about X and Y by the
    right-hand rule. `thrust` is the level force on the frame, as x + iy in N, in that face; and `twist` the moment
    about Z. A unit that `checks_its_bolts` has them left out of the frame's checks.
    """

    holes: tuple[complex, ...]
    bolt: Bolt
    height: float
    force: float = 0.0
    moment_x: float = 0.0
    moment_y: float = 0.0
    name: Words = ""
    thrust: complex = 0j
    twist: float = 0.0
    checks_its_bolts: bool = False
    steady: bool = False
    """Its loads do not grow at a peak, as those of tensioned belts hardly do."""

    def overloaded(self, factor: float) -> "FrameSeat":
        """Return it with its moments and its thrust so many times greater. The weight on it stays."""
        if self.steady:
            return self
        about_x, about_y, twist = (factor * moment for moment in (self.moment_x, self.moment_y, self.twist))
        return replace(self, thrust=factor * self.thrust, moment_x=about_x, moment_y=about_y, twist=twist)

    @property
    def tapped(self) -> float:
        """The depth of its holes."""
        return round_up(1.25 * self.bolt.diameter, 5)

    @property
    def plate(self) -> float:
        """The least thickness of its pads."""
        return self.tapped + 5

    @property
    def margin(self) -> float:
        """The distance from a hole to the edge of its pad."""
        return round_up(1.5 * self.bolt.diameter, 5)


@dataclass(frozen=True)
class FramePad:
    """A plate of one seat, lying on the cross members at `members` or raised above them on upright channels."""

    seat: int
    holes: tuple[complex, ...]
    members: tuple[float, ...]
    centre: complex
    size: complex
    thickness: float
    post: Channel | None = None
    posts: tuple[complex, ...] = ()

    @property
    def low(self) -> complex:
        """Its corner that is least both along the frame and across it."""
        return self.centre - self.size / 2

    @property
    def high(self) -> complex:
        """The corner opposite to `low`."""
        return self.centre + self.size / 2

    def meets(self, other: "FramePad") -> bool:
        """Return whether two pads overlap, or come within a millimetre of each other."""
        apart, room = self.centre - other.centre, (self.size + other.size) / 2
        return abs(apart.real) < room.real + 1 and abs(apart.imag) < room.imag + 1


@dataclass(frozen=True)
class FrameLayout:
    """The rails run from `start` to `end`, with the backs of their webs at `near` and `far` and their flanges outwards.

    `members` are the middles of the cross members, and `anchors` the places of the bolts along each rail.
    """

    start: float
    end: float
    near: float
    far: float
    members: tuple[float, ...]
    anchors: tuple[float, ...]
    pads: tuple[FramePad, ...]


def lay_out(
    seats: Sequence[FrameSeat], top: float, section: Channel, cover: Sequence[complex] = (), least_post: float = 0
) -> FrameLayout:
    """Return the first layout in which no pads meet.

    `top` is the level of the channels' upper faces. The frame also reaches under the points to `cover`. A raised pad
    is long enough for a post of the height `least_post`.
    """
    clash: tuple[FramePad, ...] = ()
    for members in _member_rows(sorted({hole.real for seat in seats for hole in seat.holes}), section.width):
        pads = [
            pad for index, seat in enumerate(seats) for pad in _pads(index, seat, members, top, section, least_post)
        ]
        clash = next(((a, b) for a, b in combinations(pads, 2) if a.meets(b)), ())
        if not clash:
            return _framed(pads, section.width, cover)
    one, other = clash
    apart = min(abs(a - b) for a in one.holes for b in other.holes)
    room = (one.size + other.size) / 2
    raise NoFrame(
        message(
            "the pads of seats {seat} and {other_seat} run into each other, with holes {apart:.0f} mm apart; their "
            "middles need {room:.0f} mm along the frame or {other_room:.0f} mm across it",
            seat=one.seat + 1,
            other_seat=other.seat + 1,
            apart=apart,
            room=room.real + 1,
            other_room=room.imag + 1,
        )
    )


def _member_rows(stations: Sequence[float], width: float) -> Iterator[list[float]]:
    """Rows of cross members, the best first. No hole lies beyond a flange's edge by more than half the gap."""
    spacing = width + MEMBER_GAP
    spans = (width / 2, width / 4, 0.75 * width, width, spacing)
    rows = [_spread([(group[0] + group[-1]) / 2 for group in _groups(stations, span)], spacing) for span in spans]
    for row in sorted(rows, key=lambda row: sum(b - a < width + WELDING_GAP for a, b in pairwise(row))):
        if all(min(abs(station - member) for member in row) <= spacing / 2 for station in stations):
            yield row
    yield [group[0] + spacing / 2 for group in _groups(stations, spacing)]


def _groups(stations: Sequence[float], span: float) -> list[list[float]]:
    groups = [[stations[0]]]
    for station in stations[1:]:
        if station - groups[-1][0] > span:
            groups.append([])
        groups[-1].append(station)
    return groups


def _spread(wanted: Sequence[float], spacing: float) -> list[float]:
    """The nearest places that are at least `spacing` apart: neighbours that crowd each other move as one."""
    runs: list[list[float]] = []
    for index, place in enumerate(wanted):
        runs.append([place - index * spacing])
        while len(runs) > 1 and sum(runs[-2]) / len(runs[-2]) > sum(runs[-1]) / len(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    levels = [sum(run) / len(run) for run in runs for _ in run]
    return [level + index * spacing for index, level in enumerate(levels)]


def _pads(
    index: int, seat: FrameSeat, members: Sequence[float], top: float, section: Channel, least_post: float
) -> list[FramePad]:
    """One for each run of holes over a member. Those that would touch become one."""

    def pad(holes: Sequence[complex], under: Sequence[float]) -> FramePad:
        return _pad(
            index,
            seat,
            holes=tuple(holes),
            members=tuple(sorted(set(under))),
            lift=seat.height - top,
            section=section,
            least_post=least_post,
        )

    runs: list[tuple[list[complex], float]] = []
    carried = [(min(members, key=lambda member: abs(member - hole.real)), hole) for hole in seat.holes]
    for member, hole in sorted(carried, key=lambda pair: (pair[0], pair[1].imag)):
        if not runs or runs[-1][1] != member or hole.imag - runs[-1][0][0].imag > MOST_PAD_SPAN:
            runs.append(([], member))
        runs[-1][0].append(hole)
    pads = [pad(holes, [member]) for holes, member in runs]
    while pair := next(((a, b) for a, b in combinations(pads, 2) if a.meets(b)), None):
        pads = [other for other in pads if other not in pair]
        one, another = pair
        pads.append(pad(one.holes + another.holes, one.members + another.members))
    return pads


def _pad(
    index: int,
    seat: FrameSeat,
    holes: tuple[complex, ...],
    members: tuple[float, ...],
    *,
    lift: float,
    section: Channel,
    least_post: float,
) -> FramePad:
    """Centred on its members along the frame, and on its holes across it."""
    low, high = min(hole.imag for hole in holes), max(hole.imag for hole in holes)
    centre = complex(members[0] + members[-1], low + high) / 2
    length = round_up(high - low + 2 * seat.margin, 5)
    width = 2 * (max(abs(hole.real - centre.real) for hole in holes) + seat.margin)
    between = members[-1] - members[0]
    if lift < seat.plate + LEAST_POST:
        return FramePad(
            seat=index,
            holes=holes,
            members=members,
            centre=centre,
            size=complex(round_up(max(width, between + 30), 5), length),
            thickness=lift,
        )
    length = max(length, LEAST_RAISED_PAD, least_post + 2 * LEDGE)
    count = 2 if length >= max(TWO_POSTS, 2 * (least_post + LEDGE) + POST_GAP) else 1
    room = (length - 2 * LEDGE - POST_GAP * (count - 1)) / count
    post = [row for row in channels() if row.height <= min(room, section.height)][-1]
    reach = (length - post.height) / 2 - LEDGE
    offsets = (-reach, reach) if count == 2 else (0.0,)
    posts = tuple(complex(member, centre.imag + offset) for member in members for offset in offsets)
    size = complex(round_up(max(width, between + post.width + 2 * LEDGE), 5), length)
    return FramePad(
        seat=index, holes=holes, members=members, centre=centre, size=size, thickness=seat.plate, post=post, posts=posts
    )


def _framed(pads: Sequence[FramePad], width: float, cover: Sequence[complex]) -> FrameLayout:
    """Rails round the pads, with members that close the ends and divide the long bays."""
    members = sorted({member for pad in pads for member in pad.members})
    corners = [*cover, *(corner for pad in pads for corner in (pad.low - 2j * LEDGE, pad.high + 2j * LEDGE))]
    near, far = _widened([corner.imag for corner in corners], LEAST_WIDTH)
    edge = width / 2 + 2 * LEDGE
    start, end = _widened([*(corner.real for corner in corners), members[0] - edge, members[-1] + edge], LEAST_LENGTH)
    if members[0] - start > edge + width + MEMBER_GAP:
        members.insert(0, start + edge)
    if end - members[-1] > edge + width + MEMBER_GAP:
        members.append(end - edge)
    members = [members[0], *(place for a, b in pairwise(members) for place in _divided(a, b, MOST_BAY)[1:])]
    bays = math.ceil((end - start - 2 * ANCHOR_INSET) / MOST_ANCHOR_PITCH)
    pitch = 10 * math.floor((end - start - 2 * ANCHOR_INSET) / bays / 10 + 1e-9)
    anchors = tuple((start + end) / 2 + (index - bays / 2) * pitch for index in range(bays + 1))
    return FrameLayout(
        start=start, end=end, near=near, far=far, members=tuple(members), anchors=anchors, pads=tuple(pads)
    )


def _widened(places: Sequence[float], least: float) -> tuple[float, float]:
    """About the same middle, to a round size, with its ends at whole millimetres."""
    low, high = math.floor(min(places)), math.ceil(max(places))
    middle, size = (low + high) // 2, round_up(max(high - low + (high - low) % 2, least), 10)
    return middle - size / 2, middle + size / 2


def _divided(start: float, end: float, most: float) -> list[float]:
    count = math.ceil((end - start) / most)
    return [*(start + round((end - start) * index / count) for index in range(count)), end]
