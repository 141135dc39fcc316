"""The clutch and the brake that a design asks for, with what holds each."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake, DiscBrake, size_brake, state_brake_duty
from mechdraft.calc.machines.press.clutch_brake.cases import BandCase, CombinedCase, DiscCase, check_mounting
from mechdraft.calc.machines.press.clutch_brake.clutch import size_clutch, state_clutch_duty
from mechdraft.calc.machines.press.clutch_brake.combined import size_combined
from mechdraft.calc.machines.press.clutch_brake.friction import DrivenInertia
from mechdraft.calc.machines.press.clutch_brake.mount import BrakeMount, size_mount
from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.record.formula import Expr
from mechdraft.record.record import Record

UNIT_WEIGHT = 6e-5
"""In N/mm3, of the cylinder that holds a brake. It is on the safe side."""


@dataclass(frozen=True)
class ClutchAndBrake:
    """A combined unit is both cases. `stopped` is all that they start and stop."""

    clutch_case: DiscCase | CombinedCase
    brake: DiscBrake | BandBrake
    brake_case: DiscCase | BandCase | CombinedCase
    mount: BrakeMount
    stopped: DrivenInertia


def size_clutch_and_brake(record: Record, duty: PressDuty, head: Head, stroke_use: Expr) -> ClutchAndBrake:
    """Size both, with their splines and bolts, and the posts that carry the brake."""
    train = head.train
    work = state_clutch_duty(record, duty, train, stroke_use)
    if duty.design.brake_kind == "combined":
        clutch, disc_brake, stopped = size_combined(duty, train, work)
        ring_weight = UNIT_WEIGHT * math.pi / 4 * clutch.pack.drum_spline.diameter**2 * clutch.pack.width
        mount = size_mount(record, head, disc_brake.torque, ring_weight)
        both = CombinedCase(clutch, mount.bolt, disc_brake.pack.discs)
        record.heading("clutch_mounting", 2)
        check_mounting(work.scope, both)
        return ClutchAndBrake(both, disc_brake, both, mount, stopped)
    clutch, stopped = size_clutch(duty, train, work)
    clutch_case = DiscCase(clutch, is_brake=False, air=duty.air.value)
    check_mounting(work.scope, clutch_case)
    stop = state_brake_duty(record, duty, train, stopped)
    brake = size_brake(duty, train, stop)
    case = BandCase(brake) if isinstance(brake, BandBrake) else DiscCase(brake, is_brake=True)
    check_mounting(stop.scope, case)
    mount = size_mount(record, head, brake.torque, UNIT_WEIGHT * math.pi / 4 * case.outside**2 * case.length, case)
    return ClutchAndBrake(clutch_case, brake, case, mount, stopped)
