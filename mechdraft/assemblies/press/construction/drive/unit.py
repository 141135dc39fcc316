"""The drive in its order of assembly: what goes into the head with the main shaft, and what goes on outside it."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.drive.bearings import grease_points
from mechdraft.assemblies.press.construction.drive.brake import brake_items
from mechdraft.assemblies.press.construction.drive.flywheel import flywheel_items
from mechdraft.assemblies.press.construction.drive.guards import belt_guard, gear_guard
from mechdraft.assemblies.press.construction.drive.motor import belt_items, motor_items
from mechdraft.assemblies.press.construction.drive.shafts import shaft_items, wheel_pieces
from mechdraft.assemblies.press.construction.names import DRIVE_UNIT
from mechdraft.calc.machines.press.clutch_brake.cases import CombinedCase
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.shapes.pieces import Item, in_unit


def inner_shafts(sizes: PressSizes) -> list[Item]:
    """Return the shafts that go in through housings: the main one, and the twin pinions of an eccentric gear."""
    flanged = (number for number, support in enumerate(sizes.head.train.supports) if support.flanged)
    return in_unit(DRIVE_UNIT, (item for number in flanged for item in shaft_items(sizes, number)))


def outer_drive(sizes: PressSizes) -> Iterator[Item]:
    """Yield the other shafts, the wheels, the brake, the flywheel, the motor and the guards."""
    head = sizes.head
    gears, belts = gear_guard(sizes), belt_guard(sizes)
    yield from in_unit(DRIVE_UNIT, grease_points(head))
    yield from gears.back
    for index in head.outer_stages:
        yield from in_unit(DRIVE_UNIT, [*wheel_pieces(sizes, index), *shaft_items(sizes, index + 1)])
    yield from gears.cover
    if not isinstance(case := sizes.brake_case, CombinedCase):
        yield from in_unit(DRIVE_UNIT, brake_items(sizes, case))
    yield from motor_items(sizes)
    yield from belts.back
    yield from in_unit(DRIVE_UNIT, flywheel_items(sizes))
    yield from belt_items(sizes)
    yield from belts.cover
