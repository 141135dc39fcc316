"""The rack pusher's calculation in order. It is run again until the pinion, the bar and the stand fit together."""

from dataclasses import dataclass, replace

from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.frame.sizing import Frame, size_frame
from mechdraft.calc.elements.shaft.steps import starts
from mechdraft.calc.machines.rack_pusher.bar import BarLoads, BarRoom, size_bar
from mechdraft.calc.machines.rack_pusher.drive import Drive, driven_end, size_drive
from mechdraft.calc.machines.rack_pusher.mesh import PusherDuty, size_mesh, state_duty
from mechdraft.calc.machines.rack_pusher.stand import (
    NECK,
    SLEEVE_FLANGE,
    Stand,
    boss_for,
    size_bolts,
    size_drive_shaft,
    size_rollers,
)
from mechdraft.calc.machines.transmission import Transmission
from mechdraft.language import phrase
from mechdraft.params.rack_pusher import RackPusher
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import round_up, variable
from mechdraft.record.record import Record
from mechdraft.standards.items import bolt

LEAST_TEETH, MOST_ROUNDS = 18, 16
UNDER_TEETH = 1.5
"""The least metal between the keyway and the root circle, in modules."""
SPACER = 20.0
"""Under the gearmotor's feet."""
BETWEEN_SEATS = 110.0
NO_ROOM = BarRoom(0, 0, 0)


@dataclass(frozen=True)
class PusherSizes:
    """`at` is the place of the pinion's middle in plan."""

    design: RackPusher
    stand: Stand
    drive: Drive
    at: complex
    frame: Frame
    force: float
    speed: float

    @property
    def gearmotor_at(self) -> complex:
        return _end_middle(self.stand) * 1j


@dataclass(frozen=True)
class _Needs:
    teeth: int
    module: float = 0.0
    width: float = 0.0
    room: BarRoom = NO_ROOM
    reach: float = 0.0


def _end_middle(stand: Stand) -> float:
    shaft = stand.drive_shaft
    return shaft.start - starts(shaft.steps)[-1] + shaft.steps[-1].length / 2


def calculate(design: RackPusher) -> tuple[Record, PusherSizes]:
    record = Record(design.pin)
    duty = state_duty(record, design)
    mark, needs = len(record.entries), _Needs(design.pinion_teeth or LEAST_TEETH)
    for _ in range(MOST_ROUNDS):
        del record.entries[mark:]
        stand, drive, loads = _round(record, design, duty, needs)
        if (more := _ask_for_room(record, design, stand, drive, needs)) == needs:
            break
        needs = more
    record.heading("frame")
    record.note("pusher.frame")
    at, seats, cover = _placed(stand, drive)
    frame = size_frame(record, "force, stroke", [*seats, _stand_seat(design, duty, stand, loads, at)], cover)
    return record, PusherSizes(design, stand, drive, at, frame, duty.force.value, record["push.bar_speed"].value)


def _round(record: Record, design: RackPusher, duty: PusherDuty, needs: _Needs) -> tuple[Stand, Drive, BarLoads]:
    mesh = size_mesh(record, design, duty, needs.teeth, needs.module, needs.width)
    drive, speed = size_drive(record, duty, mesh)
    bar, loads = size_bar(record, design, duty, mesh, needs.room)
    roller_shaft, roller = size_rollers(record, duty, bar, loads)
    record.heading("drive_shaft")
    end = driven_end(record, drive, mesh.torque)
    shaft = size_drive_shaft(record, duty, bar, loads, speed, end, needs.reach)
    wall = round_up(max(16, 0.16 * shaft.near.outside), 2)
    boss = max(wall + 5, *(boss_for(each) for each in (shaft.far, shaft.near, roller_shaft.far)))
    depth = -min(seat.height for seat in drive.seats) if isinstance(drive, Transmission) else drive.box.height + SPACER
    stand = Stand(bar, shaft, roller_shaft, roller, wall, boss, bolt(24), depth)
    size = size_bolts(record, duty, loads, bar.rack.back - stand.sole, bar.span + 2 * stand.radius)
    return replace(stand, bolt=size), drive, loads


def _ask_for_room(record: Record, design: RackPusher, stand: Stand, drive: Drive, needs: _Needs) -> _Needs:
    """Record the checks for room, and return what the next round needs."""
    s, seat, tooth = record.scope("room", topic="pusher"), stand.drive_shaft.seat, stand.bar.rack.mesh.pinion.tooth
    assert seat.key
    record.heading("room")
    record.note("room")
    hole = variable("d", seat.diameter, "mm"), variable("t_2", seat.key.section.hub_depth, "mm")
    metal = s.let("under_teeth", "Δ", (record["pinion.root_diameter"] - hole[0]) / 2 - hole[1], "mm")
    s.check("under_teeth", metal, ">=", variable("[Δ]", UNDER_TEETH * tooth.module, "mm"))
    if (lacking := UNDER_TEETH * tooth.module - metal.value) > 0:
        if not design.pinion_teeth:
            needs = replace(needs, teeth=needs.teeth + round(round_up(2 * lacking / tooth.module)))
        elif not design.module:
            needs = replace(needs, module=min(25, tooth.module + 0.01))
    if (hub := seat.key.shortest_hub) > (width := stand.bar.rack.mesh.pinion.width):
        s.about("key").check("key_fits_hub", variable("l_min", hub, "mm"), "<=", variable("l_h", width, "mm"))
        needs = replace(needs, width=hub)
    old, new = needs.room, stand.room
    room = BarRoom(max(old.span, new.span), max(old.height, round_up(new.height)), max(old.beyond, new.beyond))
    return replace(needs, room=room, reach=max(needs.reach, _reach(stand, drive)))


def _reach(stand: Stand, drive: Drive) -> float:
    """From the stand's middle to the hub that drives it: so far that the drive clears the housing and the bar."""
    side = max(stand.half_width + 10, stand.inside + stand.boss + SLEEVE_FLANGE + NECK)
    if isinstance(drive, Transmission):
        frame, hub = drive.motor.mounting, drive.output_at.imag + stand.drive_shaft.steps[-1].length
        motor_end = drive.belt_y + frame.overall_length - frame.shaft_length
        return round_up(max(side, motor_end + 30 + stand.bar.rack.width / 2 - hub))
    box = drive.box
    pads = stand.bolts[-1].imag + BETWEEN_SEATS + box.holes_across / 2
    return round_up(max(side + box.hub / 2, side + drive.motor.diameter / 2 - 20, pads) - box.hub / 2)


def _placed(stand: Stand, drive: Drive) -> tuple[complex, list[FrameSeat], list[complex]]:
    """Where the pinion is, the drive's seats, and the points that the frame must also reach under."""
    shaft = stand.drive_shaft
    if isinstance(drive, Transmission):
        return drive.output_at + (starts(shaft.steps)[-1] - shaft.start) * 1j, drive.seats, [drive.slide[1]]
    box, torque, weight = drive.box, stand.bar.rack.mesh.torque.value, GRAVITY * (drive.box.mass + drive.motor.mass)
    holes = tuple(_end_middle(stand) * 1j + hole for hole in box.holes)
    return 0j, [FrameSeat(holes, bolt(box.bolt), -box.height - SPACER, weight, 0, -torque, phrase("tag.gearmotor"))], []


def _stand_seat(design: RackPusher, duty: PusherDuty, stand: Stand, loads: BarLoads, at: complex) -> FrameSeat:
    """While it pushes at home, when the tail's weight and the billet both tip it backwards."""
    bar, length = stand.bar, stand.bar.span + 2 * stand.beyond
    own = GRAVITY * 7.85e-6 * 4 * stand.wall * length * (stand.top - stand.sole)
    tail = loads.weight * (bar.span / 2 - bar.rear - bar.length / 2)
    pushing = duty.force.value * (bar.table + design.billet_section / 2 - stand.sole)
    moment = bar.rack.mesh.torque.value - (tail + pushing) / 1000
    holes = tuple(at + hole for hole in stand.bolts)
    return FrameSeat(holes, stand.bolt, stand.sole, own + loads.weight, 0, moment, phrase("tag.stand"))
