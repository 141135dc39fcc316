"""A welded frame and its drawing. The part is in the coordinates of its seats, with Z up."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import cadquery as cq

from mechdraft.calc.elements.frame.joints import POST_WELD, weld_leg
from mechdraft.calc.elements.frame.sizing import Frame
from mechdraft.drafting.annotation.welds import Weld
from mechdraft.drafting.features import Drawing, Feature, Finish, Flat, Length, Member, View
from mechdraft.drafting.graphics import bearing
from mechdraft.language import phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.frames.members import STEEL, FrameMember, members_of
from mechdraft.parts.geometry.holes import hole_lines, hole_size
from mechdraft.parts.geometry.solids import turned_about_z
from mechdraft.parts.part import PAINTED, Part
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z
from mechdraft.shapes.vectors import Vec, Z, minus

MAIN, PLAN, END = "main", "plan", "end"
HEIGHT_LIMITS = (0.2, -0.2)


def frame_part(frame: Frame, id: str = "frame") -> Part:
    """Make the frame as a compound of members that touch and do not overlap."""
    members = members_of(frame)

    def placed(member: FrameMember) -> cq.Shape:
        return turned_about_z(member.shape(), bearing(frame.along))

    def shape() -> cq.Shape:
        return cq.Compound.makeCompound([placed(member) for member in members])

    pads = tuple(Blank("plate", partial(placed, member), axis=ALONG_Z) for member in members if member.role == "pad")
    return Part(
        id,
        phrase("part.frame"),
        STEEL,
        PAINTED,
        shape=shape,
        drawing=_FrameDrawing(frame, members).drawing(),
        blanks=pads,
    )


@dataclass(frozen=True)
class _FrameDrawing:
    """Declares a frame's drawing."""

    frame: Frame
    members: Sequence[FrameMember]

    def at(self, along: float, across: float, z: float = 0) -> Vec:
        """Convert from the frame's own plan to the part's coordinates."""
        point = complex(along, across) * self.frame.along
        return point.real + 0.0, point.imag + 0.0, z

    def drawing(self) -> Drawing:
        """Return the three views with all their sizes, welds, notes and the cut list."""
        frame = self.frame
        u = self.at(1, 0)
        v = self.at(0, 1)
        flange = frame.channel.thickness(frame.channel.gauge)
        anchors = Holes.plain(frame.anchor.hole, ALONG_Z, (frame.floor, frame.floor + flange), frame.anchors)
        tapped = [
            Holes.tapped(seat.bolt, ALONG_Z, (seat.height, seat.height - seat.tapped), seat.holes, blind=True)
            for seat in frame.seats
        ]
        features: list[Feature] = [*self._outline(), *self._heights(), *self._anchors(), *self._holes(), *self._welds()]
        features += [hole_size(anchors, END), *(hole_size(holes, PLAN) for holes in tapped)]
        notes: tuple[str, ...] = ("welds", "flush", "centred", "machine", "holes", "paint", "tolerances")
        if frame.cast_in:
            notes += ("cast_in",)
        return Drawing(
            (View(MAIN, u, Z), View(PLAN, u, v, "below"), View(END, minus(v), Z, "right")),
            tuple(features),
            tuple(hole_lines(anchors, *tapped)),
            tuple(phrase(f"requirement.frame.{note}", force=math.ceil(frame.uplift / 1000)) for note in notes),
            roughness=None,
            paper="A2",
            least_scale=0.2 if frame.layout.end - frame.layout.start <= 3500 else 0.1,
            members=tuple(self._cut_list()),
        )

    def _outline(self) -> Iterator[Length]:
        frame = self.frame
        plan = self.frame.layout
        at = self.at
        u = at(1, 0)
        v = at(0, 1)
        b = frame.channel.width
        edge = plan.near - b
        yield Length(
            at(plan.start, edge, frame.floor), at(plan.end, edge, frame.floor), u, minus(Z), "members", view=MAIN
        )
        backs = [at(plan.start, plan.far + b, frame.top), *(at(m - b / 2, plan.far, frame.top) for m in plan.members)]
        yield from (Length(one, other, u, v, "members", view=PLAN) for one, other in pairwise(backs))
        sides = [at(plan.start, side, frame.floor) for side in (edge, plan.far + b)]
        yield Length(sides[0], sides[1], v, minus(Z), view=END, reference=True)
        yield Length(
            at(plan.start, plan.near, frame.floor), at(plan.start, plan.far, frame.floor), v, minus(Z), view=END
        )

    def _heights(self) -> Iterator[Length | Finish]:
        """Each level from the floor, at the end of the frame that is nearer to it."""
        frame = self.frame
        plan = self.frame.layout
        at = self.at
        corner = plan.start, plan.far + frame.channel.width
        yield Length(at(*corner, frame.floor), at(*corner, frame.top), Z, at(0, 1), view=END, reference=True)
        for level in sorted(set(frame.levels)):
            pads = [pad for pad in plan.pads if frame.levels[pad.seat] == level]
            pad = min(pads, key=lambda pad: min(pad.low.real - plan.start, plan.end - pad.high.real))
            left = pad.low.real - plan.start < plan.end - pad.high.real
            ends = at(pad.low.real, pad.low.imag, level), at(pad.high.real, pad.low.imag, level)
            foot = at(plan.start if left else plan.end, plan.near, frame.floor)
            end, side = (ends[0], at(-1, 0)) if left else (ends[1], at(1, 0))
            yield Length(foot, end, Z, side, "levels", view=MAIN, limits=HEIGHT_LIMITS)
            yield Finish(MAIN, Flat(*ends, Z), 6.3)

    def _anchors(self) -> Iterator[Length]:
        frame = self.frame
        plan = self.frame.layout
        at = self.at
        near, far = plan.near - frame.channel.gauge, plan.far + frame.channel.gauge
        row = [at(place, near, frame.floor) for place in (plan.start, *plan.anchors)]
        yield from (Length(a, b, at(1, 0), minus(Z), "anchors", view=MAIN) for a, b in pairwise(row))
        yield Length(row[1], at(plan.anchors[0], far, frame.floor), at(0, 1), minus(Z), "anchors", view=END)

    def _holes(self) -> Iterator[Length]:
        """From hole to hole within a seat, and to one hole from the near rail's end and the back of its web."""
        frame = self.frame
        plan = self.frame.layout
        at = self.at
        along: dict[float, Vec] = {}
        across: dict[float, Vec] = {}
        for seat in frame.seats:
            holes = [hole / frame.along for hole in seat.holes]
            way = -1 if sum(holes).real / len(holes) < (plan.start + plan.end) / 2 else 1
            points = [(hole, at(hole.real, hole.imag, seat.height)) for hole in holes]
            row = {round(hole.real, 3): point for hole, point in sorted(points, key=lambda pair: -pair[0].imag)}
            base = at(plan.start, plan.near - frame.channel.width, frame.top)
            yield from _tied(row, along, base=base, along=at(1, 0), side=at(0, -1), local=False)
            row = {round(hole.imag, 3): point for hole, point in sorted(points, key=lambda pair: way * pair[0].real)}
            last = (min if way < 0 else max)(hole.real for hole in holes)
            inland = min(last - plan.start, plan.end - last) > 200
            yield from _tied(
                row, across, base=at(last, plan.near, frame.top), along=at(0, 1), side=at(way, 0), local=inland
            )

    def _welds(self) -> Iterator[Weld]:
        """One symbol for each kind of joint."""
        frame = self.frame
        plan = self.frame.layout
        at = self.at
        leg = weld_leg(frame.channel)
        yield Weld(
            PLAN, at(plan.members[len(plan.members) // 2], plan.far, frame.top), phrase("weld.tee"), leg, all_round=True
        )
        if flat := next((pad for pad in plan.pads if not pad.post), None):
            yield Weld(PLAN, at(flat.members[0], flat.high.imag, frame.top), phrase("weld.lap"), leg, all_round=True)
        if posts := [member for member in self.members if member.role == "post"]:
            post = min(posts, key=lambda member: (member.low[ALONG_Y], -member.high[ALONG_Z]))
            _, y, bottom = post.low
            x, _, top = post.high
            for z in (bottom, top):
                yield Weld(MAIN, at(x, y, z), phrase("weld.tee"), POST_WELD, all_round=True)

    def _cut_list(self) -> Iterator[Member]:
        alike: dict[tuple[object, ...], list[FrameMember]] = defaultdict(list)
        for member in self.members:
            alike[member.role, member.stock, member.size].append(member)
        for group in alike.values():
            first = group[0]
            view, spots = self._spots(group)
            name = phrase(f"member.{first.role}")
            yield Member(
                name,
                stock=first.stock,
                size=first.size,
                quantity=len(group),
                mass=first.mass,
                view=view,
                spots=tuple(spots[:12]),
            )

    def _spots(self, group: Sequence[FrameMember]) -> tuple[str, list[Vec]]:
        """Where a balloon's leader may end: on the first view that shows one of the pieces."""
        order = [(MAIN, ALONG_Y, -1), (END, ALONG_X, -1)]
        for view, axis, way in order if group[0].role == "post" else [(PLAN, ALONG_Z, 1), *order]:
            seen = [spot for member in group for spot in _face(member, axis, way) if not self._hidden(spot, axis, way)]
            if seen:
                return view, [self.at(*spot) for spot in seen]
        return MAIN, [self.at(*spot) for spot in _face(group[0], ALONG_Y, -1)]

    def _hidden(self, spot: Vec, axis: int, way: int) -> bool:
        return any(
            way * (member.low[axis] + member.high[axis] - 2 * spot[axis]) > 0
            and all(member.low[i] - 3 < spot[i] < member.high[i] + 3 for i in range(3) if i != axis)
            for member in self.members
        )


def _face(member: FrameMember, axis: int, way: int) -> Iterator[Vec]:
    """Spots along the middle of one side of a piece's box."""
    longest = max((i for i in range(3) if i != axis), key=lambda i: member.high[i] - member.low[i])
    for share in (0.5, 0.35, 0.65, 0.06, 0.94):
        shares = [0.5, 0.5, 0.5]
        shares[axis] = (way + 1) / 2
        shares[longest] = share
        x, y, z = (low + (high - low) * part for low, high, part in zip(member.low, member.high, shares, strict=True))
        yield x, y, z


def _tied(
    row: dict[float, Vec], known: dict[float, Vec], base: Vec, along: Vec, side: Vec, local: bool
) -> list[Length]:
    """Lengths that fix each coordinate of `row` that is not yet `known`, which it then is."""
    places = sorted(row)
    lengths = []
    start = next((index for index, place in enumerate(places) if place in known), None)
    pairs = [] if start is not None else [(base, places[0])]
    start = start or 0
    pairs += [(row[a], b) for run in (places[start:], places[start::-1]) for a, b in pairwise(run) if b not in known]
    for point, place in pairs:
        lengths.append(Length(point, row[place], along, side, "holes", view=PLAN, local=local))
    known |= row
    return lengths
