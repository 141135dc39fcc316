"""A frame welded from channels: the search for the lowest channel that carries its seats."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from mechdraft.calc.elements.frame import grillage
from mechdraft.calc.elements.frame.anchors import AnchorLoads, size_anchors
from mechdraft.calc.elements.frame.beam_model import FrameSolution, solve_frame
from mechdraft.calc.elements.frame.joints import check_concrete, check_posts, check_rail_welds, check_seat_bolts
from mechdraft.calc.elements.frame.layout import LEAST_RAISED_PAD, FrameLayout, FrameSeat, NoFrame, lay_out
from mechdraft.errors import DesignError
from mechdraft.language import Words, phrase
from mechdraft.language.messages import message
from mechdraft.params.frame import MOST_LENGTH, MOST_RISE, MOST_WIDTH
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import Expr, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.record.settling import settle
from mechdraft.standards.sections import AnchorBolt, Channel, channel, channels

ELASTICITY, SHEAR_MODULUS = 2.1e5, 8.1e4
ALLOWABLE_STRESS, SPAN_RATIO = 100.0, 2000.0


@dataclass(frozen=True)
class Frame:
    """In the coordinates of its seats, whose faces are at their own heights. `along` is 1 or 1j: the rails' direction.

    `layout` alone is in the frame's own plan; a point of it times `along` is that point among the seats.
    """

    seats: tuple[FrameSeat, ...]
    channel: Channel
    top: float
    along: complex
    layout: FrameLayout
    anchor: AnchorBolt
    anchor_length: float
    cast_in: bool = False
    """Whether concrete fills it up to its top flanges, and so takes the level forces and the lift."""
    uplift: float = 0.0
    """The most that lifts it at one anchor, in N."""

    @property
    def floor(self) -> float:
        """The level of the channels' lower faces, on which it stands."""
        return self.top - self.channel.height

    @property
    def levels(self) -> tuple[float, ...]:
        """The height of each seat's machined face."""
        return tuple(seat.height for seat in self.seats)

    @property
    def tapped(self) -> tuple[float, ...]:
        """The depth of each seat's holes."""
        return tuple(seat.tapped for seat in self.seats)

    @property
    def extents(self) -> tuple[complex, complex]:
        """The least and the greatest x + iy."""
        plan, flange = self.layout, self.channel.width
        a, b = complex(plan.start, plan.near - flange) * self.along, complex(plan.end, plan.far + flange) * self.along
        return complex(min(a.real, b.real), min(a.imag, b.imag)), complex(max(a.real, b.real), max(a.imag, b.imag))

    @property
    def anchors(self) -> tuple[complex, ...]:
        """The anchor bolts in plan: those of the near rail, then those of the far one."""
        lines = self.layout.near - self.channel.gauge, self.layout.far + self.channel.gauge
        return tuple(complex(place, line) * self.along for line in lines for place in self.layout.anchors)


def size_frame(
    record: Record,
    fields: str,
    seats: Sequence[FrameSeat],
    cover: Sequence[complex] = (),
    allowable_stress: float = ALLOWABLE_STRESS,
    span_ratio: float = SPAN_RATIO,
    cast_in: bool = False,
    overload: float = 1.0,
) -> Frame:
    """Size a frame under the caller's own heading. It also reaches under the plan points to `cover`.

    The anchors and the seats' bolts also hold `overload` times the seats' moments and thrusts. A refusal names the
    design's `fields` from which the seats follow.
    """
    try:
        return _frame(record, seats, cover, _Limits(allowable_stress, span_ratio, cast_in, overload))
    except NoFrame as error:
        raise DesignError(message("{fields}: {error}", fields=fields, error=error)) from None


@dataclass(frozen=True)
class _Limits:
    allowable_stress: float
    span_ratio: float
    cast_in: bool
    overload: float


def _frame(record: Record, seats: Sequence[FrameSeat], cover: Sequence[complex], limits: _Limits) -> Frame:
    along, reach = _direction(seats, cover)
    s = record.scope("frame")
    _state_loads(record, seats)
    own = [_turned(seat, along) for seat in seats]
    top = min(seat.height - seat.plate for seat in seats)

    def attempt(height: float) -> Frame:
        record.heading("frame_layout", 2)
        record.note("frame.layout")
        record.note("frame.least_channel", height=round(least))
        section = channel(s.choose("channel_height", "h", height).value)
        s.select("channel", section.designation)
        start = record.mark()

        def with_posts(posts: list[float]) -> tuple[tuple[FrameLayout, FrameSolution], list[float] | None]:
            least_post, *larger = posts
            plan = lay_out(own, top, section, [point / along for point in cover], least_post)
            solution = _check_beams(s, own, plan, section, limits, floor=top - section.height)
            check_rail_welds(record, section, solution)
            check_posts(record, own, solution.pads, top, s["allowable_stress"])
            too_weak = any(check.name.startswith("frame.post.") for check in record.failures(start))
            return (plan, solution), larger if too_weak and larger else None

        posts = [0.0, *(row.height for row in channels() if LEAST_RAISED_PAD < row.height <= section.height)]
        plan, solution = settle(record, message("the frame's posts"), posts, with_posts)
        if limits.cast_in:
            check_concrete(s, own, section)
        thrust = 0 if limits.cast_in else round(abs(sum(seat.thrust for seat in seats)), 6)
        peak = None
        if limits.overload > 1 and not limits.cast_in:
            overloaded = [seat.overloaded(limits.overload) for seat in own]
            at_peak = solve_frame(overloaded, plan, _beam_section(s, section), top - section.height)
            peak = AnchorLoads(at_peak.reactions, limits.overload * thrust)
        anchor, length = size_anchors(s, plan, section, AnchorLoads(solution.reactions, thrust), peak, limits.cast_in)
        return Frame(
            seats=tuple(seats),
            channel=section,
            top=top,
            along=along,
            layout=plan,
            anchor=anchor,
            anchor_length=length,
            cast_in=limits.cast_in,
            uplift=max(0, -min(solution.reactions)),
        )

    least = min(max(0.09 * reach, 80), 160)  # the usual height of a frame that is so long
    mark = record.mark()
    frame = s.search("channel_height", [row.height for row in channels() if row.height >= least], attempt)
    if (failures := record.failures(mark)) and not any(name.startswith("frame.") for name in record.pins):
        check = failures[0]
        raise NoFrame(
            message(
                "no channel up to {height:g} mm high carries these loads: {name} stays above its limit of {limit:.4g}"
                " {unit}",
                height=channels()[-1].height,
                name=check.name,
                limit=check.limit.value,
                unit=check.value.unit,
            )
        )
    for number, seat in enumerate(seats, 1):
        bolts = record.scope(f"frame.seat{number}_bolts", _seat_name(seat, number), "joint")
        check_seat_bolts(bolts, seat.overloaded(limits.overload))
    return frame


def _seat_name(seat: FrameSeat, number: int) -> Words:
    return seat.name or phrase("tag.frame_seat", n=number)


def _direction(seats: Sequence[FrameSeat], cover: Sequence[complex]) -> tuple[complex, float]:
    """The rails run the longer way: that way, and how far the holes reach along it. Refuses what no frame can seat."""
    if not seats or not all(seat.holes for seat in seats):
        raise NoFrame(message("a frame needs at least 1 seat, and each seat at least 1 hole"))
    points = [*cover, *(hole for seat in seats for hole in seat.holes)]
    x, y = _spread([point.real for point in points]), _spread([point.imag for point in points])
    if max(x, y) > MOST_LENGTH or min(x, y) > MOST_WIDTH:
        raise NoFrame(
            message(
                "the holes spread over {x:g} by {y:g} mm; the most is {most_length:g} by {most_width:g} mm",
                x=x,
                y=y,
                most_length=MOST_LENGTH,
                most_width=MOST_WIDTH,
            )
        )
    if (rise := _spread([seat.height for seat in seats])) > MOST_RISE:
        raise NoFrame(
            message("the heights differ by {rise:g} mm; the most is {most_rise:g} mm", rise=rise, most_rise=MOST_RISE)
        )
    for number, seat in enumerate(seats, 1):
        least = 2 * seat.bolt.diameter
        if (apart := min((abs(a - b) for a, b in combinations(seat.holes, 2)), default=least)) < least:
            raise DesignError(
                message(
                    "seats, value {number}, holes: two are {apart:.3g} mm apart; the least is {least:g} mm",
                    number=number,
                    apart=apart,
                    least=least,
                )
            )
    return (1, x) if x >= y else (1j, y)


def _turned(seat: FrameSeat, along: complex) -> FrameSeat:
    moment = complex(seat.moment_x, seat.moment_y) / along
    holes = tuple(hole / along for hole in seat.holes)
    return replace(seat, holes=holes, moment_x=moment.real, moment_y=moment.imag, thrust=seat.thrust / along)


def _state_loads(record: Record, seats: Sequence[FrameSeat]) -> None:
    record.heading("frame_loads", 2)
    record.note("frame.loads")
    for number, seat in enumerate(seats, 1):
        s = record.scope(f"frame.seat{number}", _seat_name(seat, number), "frame_seat")
        s.given("force", f"F_{number}", seat.force, "N")
        for axis, force in (("x", seat.thrust.real), ("y", seat.thrust.imag)):
            if force:
                s.given(f"force_{axis}", f"F_{axis}{number}", force, "N")
        for axis, moment in (("x", seat.moment_x), ("y", seat.moment_y), ("z", seat.twist)):
            if moment:
                s.given(f"moment_{axis}", f"M_{axis}{number}", moment, "N*m")


def _beam_section(s: Scope, section: Channel) -> grillage.Section:
    stiffness = ELASTICITY * s["inertia"].value, SHEAR_MODULUS * s["torsion_constant"].value
    return grillage.Section(*stiffness, section.mass * GRAVITY / 1000)


def _check_beams(
    s: Scope,
    seats: Sequence[FrameSeat],
    plan: FrameLayout,
    section: Channel,
    limits: _Limits,
    floor: float,
) -> FrameSolution:
    h, source = variable("h", section.height, "mm"), "GOST 8240"
    b = s.take("flange_width", "b", section.width, "mm", source)
    web = s.take("web", "s", section.web, "mm")
    t = s.take("flange", "t", section.flange, "mm")
    s.take("inertia", "I_x", section.inertia * 1e4, "mm4")
    modulus = s.take("modulus", "W_x", section.modulus * 1e3, "mm3")
    twisting = s.let("torsion_constant", "I_t", (2 * b * t**3 + (h - 2 * t) * web**3) / 3, "mm4")
    s.take("length", "L", plan.end - plan.start, "mm")
    s.take("width", "B", plan.far - plan.near + 2 * section.width, "mm")
    s.take("members", "n_c", len(plan.members))
    s.record.heading("frame_strength", 2)
    s.record.note("frame.model", modulus=ELASTICITY, shear=SHEAR_MODULUS)
    solution = solve_frame(seats, plan, _beam_section(s, section), floor)
    if limits.cast_in:
        solution = replace(solution, side_moment=0, side_shear=0)

    def stresses(moment: Expr, torque: Expr) -> tuple[Expr, Expr]:
        return 1000 * moment / modulus, 1000 * torque * t / twisting

    def combined(normal: Expr, shear: Expr) -> Expr:
        return sqrt(normal**2 + 3 * shear**2)

    actions = [(variable("M", beam.moment / 1000), variable("T", beam.torque / 1000)) for beam in solution.beams]
    moment, torque = max(actions, key=lambda pair: combined(*stresses(*pair)).value)
    normal, shear = stresses(
        s.take("moment", "M", moment.value, "N*m"), s.take("torque", "T", round(torque.value, 3), "N*m")
    )
    normal, shear = s.let("bending_stress", "σ", normal, "MPa"), s.let("shear_stress", "τ", shear, "MPa")
    if solution.side_moment:
        s.record.note("frame.side_bending")
        sideways = s.take("side_moment", "M_z", solution.side_moment / 1000, "N*m")
        weak = s.take("side_modulus", "W_y", section.side_modulus * 1e3, "mm3", source)
        normal = normal + s.let("side_stress", "σ_z", 1000 * sideways / weak, "MPa")
    stress = s.let("stress", "σ_e", combined(normal, shear), "MPa")
    s.check("stress", stress, "<=", s.assume("allowable_stress", "[σ]", limits.allowable_stress, "MPa"))
    span = s.take("span", "l", max(plan.far - plan.near, plan.anchors[1] - plan.anchors[0]), "mm")
    limit = s.let("allowable_deflection", "[f]", span / limits.span_ratio, "mm")
    s.check("deflection", s.take("deflection", "f", max(b.deflection for b in solution.beams), "mm"), "<=", limit)
    return solution


def _spread(values: Sequence[float]) -> float:
    return max(values) - min(values)
