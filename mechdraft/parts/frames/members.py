"""The pieces that a frame is welded from, in the frame's own plan."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import cadquery as cq

from mechdraft.calc.elements.frame.layout import FramePad
from mechdraft.calc.elements.frame.sizing import Frame
from mechdraft.language import Phrase, phrase
from mechdraft.parts.geometry.holes import hole_tools
from mechdraft.parts.geometry.solids import block, crosswise, lengthwise, upright
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.vectors import Vec
from mechdraft.standards.materials import material
from mechdraft.standards.sections import Channel

STEEL = material("steel-3")


@dataclass(frozen=True)
class FrameMember:
    """This is one channel or plate of a frame.

    `low` and `high` are its box's corners. Pieces of one role, stock and size share a line of the cut list.
    """

    role: str
    stock: Phrase
    size: tuple[float, ...]
    mass: float
    low: Vec
    high: Vec
    shape: Callable[[], cq.Shape]


def channel_contour(section: Channel) -> list[complex]:
    """Return a channel's section, from the back of the web and up from the lower flange. The fillets are left out."""
    h = section.height
    b = section.width
    s = section.web
    lower = [0j, complex(b), complex(b, section.thickness(b)), complex(s, section.thickness(s))]
    return [*lower, *(point.conjugate() + h * 1j for point in reversed(lower))]


def members_of(frame: Frame) -> list[FrameMember]:
    """List a frame's rails, cross members, posts and pads."""
    plan = frame.layout
    posts = [member for pad in plan.pads for member in _posts(frame, pad)]
    return [*_rails(frame), *_cross_members(frame), *posts, *(_plate(frame, pad) for pad in plan.pads)]


def _cut_from(
    role: str, section: Channel, length: float, low: Vec, high: Vec, shape: Callable[[], cq.Shape]
) -> FrameMember:
    return FrameMember(
        role,
        stock=section.designation,
        size=(round(length, 1),),
        mass=section.mass * length / 1000,
        low=low,
        high=high,
        shape=shape,
    )


def _rails(frame: Frame) -> Iterator[FrameMember]:
    plan = frame.layout
    section = frame.channel

    def shape(back: float, way: int) -> cq.Shape:
        contour = [complex(back + way * p.real, frame.floor + p.imag) for p in channel_contour(section)]
        places = [complex(place, back + way * section.gauge) for place in plan.anchors]
        holes = Holes.plain(frame.anchor.hole, ALONG_Z, (frame.floor, frame.floor + section.height / 2), places)
        return crosswise(contour, plan.start, plan.end).cut(*hole_tools(holes))

    for back, way in ((plan.near, -1), (plan.far, 1)):
        low, high = sorted((back, back + way * section.width))
        box = (plan.start, low, frame.floor), (plan.end, high, frame.top)
        yield _cut_from("rail", section, plan.end - plan.start, *box, partial(shape, back, way))


def _cross_members(frame: Frame) -> Iterator[FrameMember]:
    plan = frame.layout
    section = frame.channel
    for member in plan.members:
        back = member - section.width / 2
        contour = [point + complex(back, frame.floor) for point in channel_contour(section)]
        box = (back, plan.near, frame.floor), (back + section.width, plan.far, frame.top)
        yield _cut_from(
            "cross_member", section, plan.far - plan.near, *box, partial(lengthwise, contour, plan.near, plan.far)
        )


def _posts(frame: Frame, pad: FramePad) -> Iterator[FrameMember]:
    section = pad.post
    under = frame.seats[pad.seat].height - pad.thickness
    for centre in pad.posts:
        assert section
        half = complex(section.width, section.height) / 2
        low, high = centre - half, centre + half
        shape = partial(upright, [low + point for point in channel_contour(section)], frame.top, under)
        box = (low.real, low.imag, frame.top), (high.real, high.imag, under)
        yield _cut_from("post", section, under - frame.top, *box, shape)


def _plate(frame: Frame, pad: FramePad) -> FrameMember:
    seat = frame.seats[pad.seat]
    low, high = (pad.low.real, pad.low.imag, seat.height - pad.thickness), (pad.high.real, pad.high.imag, seat.height)
    holes = Holes.tapped(seat.bolt, ALONG_Z, (seat.height, seat.height - seat.tapped), pad.holes)
    size = round(pad.thickness, 1), *sorted((pad.size.real, pad.size.imag))
    mass = pad.thickness * pad.size.real * pad.size.imag * STEEL.density * 1e-9  # kg/m3 to kg/mm3
    return FrameMember(
        "pad",
        stock=phrase("item.frame_plate"),
        size=size,
        mass=mass,
        low=low,
        high=high,
        shape=lambda: block(low, high).cut(*hole_tools(holes)),
    )
