"""What holds a frame together and its units on it: the posts, the welds and the seats' bolts."""

from collections.abc import Sequence

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt
from mechdraft.calc.elements.frame.beam_model import FrameSolution, PadLoad
from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.weld import WeldLoads, check_weld, outside_channel, round_channel
from mechdraft.language import phrase
from mechdraft.record.formula import Expr, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.sections import Channel

POST_WELD = 4
"""The leg of the welds round both ends of a post."""
STEEL_PER_METRE = 7.85e-3
"""The mass of a metre of steel whose section is a square millimetre, in kg."""
CONCRETE_PRESSURE = variable("[p]", 4, "MPa")
"""About half of the design strength of class B15."""


def weld_leg(section: Channel) -> float:
    """Return the leg of the welds on a frame of this channel."""
    return 4 if section.web < 5 else 5


def check_rail_welds(record: Record, section: Channel, solution: FrameSolution) -> None:
    """Check the weld of a cross member to a rail, under the greatest shear and the greatest moment of any."""
    record.heading("frame_welds", 2)
    shear = max(force for force, _ in solution.joints) + solution.side_shear
    moment = max(moment for _, moment in solution.joints) / 1000
    s = record.scope("frame.rail_joint", phrase("tag.rail_joint"))
    loads = WeldLoads(shear=round(shear), moment_x=round(moment, 3))
    check_weld(s, weld_leg(section), round_channel(section.height, section.width), loads)


def check_posts(record: Record, seats: Sequence[FrameSeat], pads: Sequence[PadLoad], top: float, allowed: Expr) -> None:
    """Check the most stressed post and the most stressed of their welds, if there are any posts.

    An open channel does not hold a post's foot against turning, so the unit on it does: each is bent over its height.
    """
    raised = [(load.pad.post, _on_post(load, seats[load.pad.seat].height - top)) for load in pads if load.pad.post]
    if not raised:
        return
    record.heading("frame_posts", 2)
    record.note("frame.posts")
    s = record.scope("frame.post", phrase("tag.post"), "frame_post")
    trial = Record().scope("post", topic="frame_post")
    post, loads = max(raised, key=lambda each: _post_stress(trial, *each).value)
    s.check("stress", _post_stress(s, post, loads), "<=", allowed)
    post, loads = max(raised, key=lambda each: _post_weld(trial, *each).value)
    _post_weld(s, post, loads)


def _on_post(load: PadLoad, height: float) -> WeldLoads:
    """A post's web is across the frame, so a moment about X bends it about its strong axis."""
    count = len(load.pad.posts)
    return WeldLoads(
        normal=round(abs(load.lift) / count, 1),
        shear=round(abs(load.thrust) / count, 1),
        moment_x=round((abs(load.thrust.imag) * height + abs(load.moment.real)) / count / 1000, 2),
        moment_y=round((abs(load.thrust.real) * height + abs(load.moment.imag)) / count / 1000, 2),
    )


def _post_stress(s: Scope, post: Channel, loads: WeldLoads) -> Expr:
    s.select("channel", post.designation)
    stress = s.take("force", "N", loads.normal, "N") / s.take("area", "A", round(post.mass / STEEL_PER_METRE), "mm2")
    for axis, moment, modulus in (("x", loads.moment_x, post.modulus), ("y", loads.moment_y, post.side_modulus)):
        if moment:
            bending = s.take(f"moment@{axis}", f"M_{axis}", moment, "N*m")
            stress = stress + 1000 * bending / s.take(f"modulus@{axis}", f"W_{axis}", 1000 * modulus, "mm3")
    return s.let("stress", "σ", stress, "MPa")


def _post_weld(s: Scope, post: Channel, loads: WeldLoads) -> Expr:
    """No electrode reaches inside a short post, so its outer faces alone are welded."""
    return check_weld(s, POST_WELD, outside_channel(post.height, post.width), loads)


def check_concrete(s: Scope, seats: Sequence[FrameSeat], section: Channel) -> None:
    """Check the concrete against a frame that is cast in. One web bears, as far as its height beyond the holes."""

    def bearing_length(seat: FrameSeat) -> float:
        across = [(hole / seat.thrust).imag * abs(seat.thrust) for hole in seat.holes]
        return round(max(across) - min(across) + 2 * section.height)

    if pushed := [seat for seat in seats if seat.thrust]:
        seat = max(pushed, key=lambda seat: abs(seat.thrust) / bearing_length(seat))
        s.record.note("frame.cast_in")
        force, length = (
            s.take("thrust", "F_h", abs(seat.thrust), "N"),
            s.take("bearing_length", "l_c", bearing_length(seat), "mm"),
        )
        pressure = s.let("concrete_pressure", "p", force / (length * variable("h", section.height, "mm")), "MPa")
        s.check("concrete_pressure", pressure, "<=", CONCRETE_PRESSURE)


def check_seat_bolts(s: Scope, seat: FrameSeat) -> None:
    """Check the bolts of a unit that does more than stand on its seat."""
    loads = JointLoads(max(0, -seat.force), abs(seat.thrust), seat.moment_x, seat.moment_y, seat.twist)
    if not seat.checks_its_bolts and loads != JointLoads():
        s.record.heading("seat_bolts", 2, n=s.tag)
        check_bolt(s, bolt_group_force(s, seat.holes, loads, edge=seat.margin), seat.bolt)
