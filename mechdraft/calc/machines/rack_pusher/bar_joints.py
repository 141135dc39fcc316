"""The joints that carry the peak force through the bar: the rack's screws, the stop and the push plate."""

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt
from mechdraft.calc.elements.weld import Seam, WeldLoads, all_round, check_weld
from mechdraft.calc.machines.rack_pusher.bar import STOP, BarLoads, PusherBar
from mechdraft.calc.machines.rack_pusher.duty import PusherDuty
from mechdraft.language import phrase
from mechdraft.record.record import Record

LEGS = (6.0, 8.0, 10.0, 12.0, 14.0)
RETURN_FRICTION = 0.2
"""The force that draws the bar back and starts it, over its weight."""


def size_bar_joints(
    record: Record, duty: PusherDuty, bar: PusherBar, loads: BarLoads, billet_level: float
) -> tuple[float, float]:
    """Record the checks, and return the legs of the welds of the stop and of the push plate."""
    rack, force = bar.rack, round(duty.overload.value * duty.force.value)
    record.heading("bar_joints", 2)
    record.note("pusher.bar_joints")

    screws = record.scope("rack_screws", phrase("tag.rack_screws"), "joint")
    tipping = force * rack.height / 1000
    on_segment = JointLoads(shear=round(RETURN_FRICTION * loads.weight), moment_y=round(tipping, 1))
    check_bolt(screws, bolt_group_force(screws, rack.holes, on_segment), rack.screw)

    def leg_for(name: str, seams: list[Seam], on_weld: WeldLoads) -> float:
        s = record.scope(name, phrase(f"tag.{name}"))

        def attempt(leg: float) -> float:
            check_weld(s, leg, seams, on_weld)
            return leg

        return s.walk([leg for leg in LEGS if leg <= max(LEGS[0], bar.wall)], attempt)

    # The rack bears on the stop's rear face, so only its front and its two ends can be welded.
    stop_seams = [
        (complex(STOP), complex(STOP, bar.stop_width)),
        *((complex(0, y), complex(STOP, y)) for y in (0, bar.stop_width)),
    ]
    on_stop = WeldLoads(shear=force)
    off_box = abs(billet_level - (rack.back_level + bar.height / 2))
    on_plate = WeldLoads(normal=force, moment_x=round(force * off_box / 1000, 1))
    return leg_for("stop_weld", stop_seams, on_stop), leg_for("plate_weld", all_round(rack.width, bar.height), on_plate)
