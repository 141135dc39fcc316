"""The rack pusher's calculation in order. It is run again until the pinion, the bar and the stand fit together."""

from dataclasses import dataclass, replace

from mechdraft.calc.drive.layout import Drive, DriveShaft, Link
from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.frame.sizing import Frame, size_frame
from mechdraft.calc.elements.weld import WELD_MARGIN
from mechdraft.calc.machines.rack_pusher.bar import DENSITY, BarLoads, BarRoom, size_bar
from mechdraft.calc.machines.rack_pusher.bar_joints import size_bar_joints
from mechdraft.calc.machines.rack_pusher.drive import PinionSource, driven_end, rack_link, size_pinion_drive, size_rack
from mechdraft.calc.machines.rack_pusher.duty import PusherDuty, state_duty
from mechdraft.calc.machines.rack_pusher.shafts import (
    NECK,
    SLEEVE_FLANGE,
    UNDER_TEETH,
    boss_for,
    size_drive_shaft,
    size_rollers,
)
from mechdraft.calc.machines.rack_pusher.stand import STAND_WELD, Stand, check_stand_welds, size_stand_bolts
from mechdraft.calc.machines.transmission.units import Transmission
from mechdraft.calc.stages.gearmotor import GearmotorStage
from mechdraft.calc.stages.stage import Stage
from mechdraft.language import phrase, roman
from mechdraft.language.messages import message
from mechdraft.params.rack_pusher import RackPusher
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import round_up, variable
from mechdraft.record.record import Record
from mechdraft.record.settling import settle
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.shapes.vectors import X, Z, minus
from mechdraft.standards.fasteners import bolt

LEAST_TEETH = 18
SPACER = 20.0
"""Under the gearmotor's feet."""
BETWEEN_SEATS = 110.0
CAST_IN_FROM = 5000
"""The force, in N, above which the frame is cast into its foundation: its channels bend too easily sideways."""
NO_ROOM = BarRoom(0, 0, 0)


@dataclass(frozen=True, kw_only=True)
class PusherSizes:
    """`at` is the place of the pinion's middle in plan, and `speed` the bar's."""

    design: RackPusher
    stand: Stand
    pinion_drive: PinionSource
    at: complex
    frame: Frame
    stand_seat: FrameSeat
    force: float
    peak_force: float
    speed: float

    @property
    def gearmotor_at(self) -> complex:
        """The middle of its hollow shaft, in plan."""
        return _end_middle(self.stand) * 1j

    @property
    def drive(self) -> Drive[Stage]:
        """The stages and shafts from the motor to the bar."""
        shaft = replace(self.stand.drive_shaft, start=self.at.imag + self.stand.drive_shaft.start)
        source, rack = self.pinion_drive, rack_link(self.stand.bar.rack.mesh, self.at.imag)
        if isinstance(source, Transmission):
            return source.drive_to(DriveShaft.of(source.driven_numeral, shaft), rack)
        box, middle = source.gearmotor.box, self.gearmotor_at.imag
        return Drive(
            (Link(source, driven_at=middle), rack),
            (DriveShaft("", ((-box.to_flange, box.length / 2),)), DriveShaft.of(roman(1), shaft)),
            ShaftAxis((0, middle, box.size), along=X, across=minus(Z)),
        )


@dataclass(frozen=True)
class _Needs:
    teeth: int
    module: float = 0.0
    width: float = 0.0
    room: BarRoom = NO_ROOM
    reach: float = 0.0
    weak_bore: float = 0.0


def _end_middle(stand: Stand) -> float:
    shaft = stand.drive_shaft
    return shaft.end + shaft.steps[-1].length / 2


def calculate(design: RackPusher) -> tuple[Record, PusherSizes]:
    """Size the pusher, and then its frame."""
    record = Record(design.pin)
    duty = state_duty(record, design)

    def attempt(needs: _Needs) -> tuple[tuple[Stand, PinionSource, BarLoads], _Needs]:
        stand, source, loads = _size_once(record, design, duty, needs)
        return (stand, source, loads), _ask_for_room(record, design, stand, source, needs)

    stand, source, loads = settle(
        record, message("the bar and its stand"), _Needs(design.pinion_teeth or LEAST_TEETH), attempt
    )
    at, seats, cover = _placed(stand, source)
    stand_seat = _stand_seat(design, duty, stand, loads, at)
    check_stand_welds(record, stand, stand_seat, duty.overload.value)
    record.heading("frame")
    record.note("pusher.frame")
    seats = source.seats_with(stand_seat) if isinstance(source, Transmission) else [*seats, stand_seat]
    cast_in = duty.force.value > CAST_IN_FROM
    frame = size_frame(record, "force, stroke", seats, cover, cast_in=cast_in, overload=duty.overload.value)
    return record, PusherSizes(
        design=design,
        stand=stand,
        pinion_drive=source,
        at=at,
        frame=frame,
        stand_seat=stand_seat,
        force=duty.force.value,
        peak_force=duty.overload.value * duty.force.value,
        speed=record["push.bar_speed"].value,
    )


def _size_once(
    record: Record, design: RackPusher, duty: PusherDuty, needs: _Needs
) -> tuple[Stand, PinionSource, BarLoads]:
    mesh = size_rack(record, design, duty, teeth=needs.teeth, least_module=needs.module, least_width=needs.width)
    source, speed, torque = size_pinion_drive(record, duty, mesh, needs.weak_bore)
    bar, loads = size_bar(record, design, duty, mesh, needs.room)
    stop_weld, plate_weld = size_bar_joints(record, duty, bar, loads, bar.table_level + design.billet_section / 2)
    bar = replace(bar, stop_weld=stop_weld, plate_weld=plate_weld)
    roller_shaft, roller = size_rollers(record, duty, bar, loads)
    record.heading("drive_shaft")
    end = driven_end(record, source, torque, duty.overload)
    shaft = size_drive_shaft(record, duty, bar, loads, torque=torque, speed=speed, end=end, reach=needs.reach)
    wall = round_up(max(16, 0.16 * shaft.near.outside), 2)
    if isinstance(source, Transmission):
        depth = -min(seat.height for seat in source.seats)
    else:
        depth = source.gearmotor.box.height + SPACER
    stand = Stand(
        bar=bar,
        drive_shaft=shaft,
        roller_shaft=roller_shaft,
        roller_diameter=roller,
        wall=wall,
        boss=max(
            wall + STAND_WELD + WELD_MARGIN, *(boss_for(each) for each in (shaft.far, shaft.near, roller_shaft.far))
        ),
        bolt=bolt(24),  # a first size, for the height of the sole
        least_depth=depth,
    )
    size = size_stand_bolts(record, duty, loads, bar.rack.back_level - stand.sole, bar.span + 2 * stand.radius)
    return replace(stand, bolt=size), source, loads


def _ask_for_room(record: Record, design: RackPusher, stand: Stand, source: PinionSource, needs: _Needs) -> _Needs:
    """Record the checks for room, and return what the next round needs."""
    s = record.scope("room", topic="pusher")
    seat, pinion = stand.drive_shaft.seat, stand.bar.rack.mesh.rim
    tooth = pinion.tooth
    assert seat.key
    record.heading("room")
    record.note("room")
    bore, keyway = variable("d", seat.diameter, "mm"), variable("t_2", seat.key.section.hub_depth, "mm")
    metal = s.let("under_teeth", "Δ", (pinion.root_diameter - bore) / 2 - keyway, "mm")
    s.check("under_teeth", metal, ">=", variable("[Δ]", UNDER_TEETH * tooth.module, "mm"))
    if (lacking := UNDER_TEETH * tooth.module - metal.value) > 0:
        if not design.pinion_teeth:
            needs = replace(needs, teeth=needs.teeth + round(round_up(2 * lacking / tooth.module)))
        elif not design.module:
            needs = replace(needs, module=min(25, tooth.module + 0.01))
    if (hub := seat.key.shortest_hub) > (width := stand.bar.rack.mesh.pinion.width):
        s.about("key").check("key_fits_hub", variable("l_min", hub, "mm"), "<=", variable("l_h", width, "mm"))
        needs = replace(needs, width=hub)
    weak_end = any(check.name.startswith(("drive_shaft.", "driven_end.")) for check in record.failures())
    if (
        weak_end
        and isinstance(source, GearmotorStage)
        and not any(name.startswith("drive_shaft.") for name in record.pins)
    ):
        needs = replace(needs, weak_bore=source.gearmotor.box.bore)
    old, new = needs.room, stand.room
    room = BarRoom(max(old.span, new.span), max(old.height, round_up(new.height)), max(old.beyond, new.beyond))
    return replace(needs, room=room, reach=max(needs.reach, _reach(stand, source)))


def _reach(stand: Stand, source: PinionSource) -> float:
    """From the stand's middle to the hub that drives it: so far that the drive clears the housing and the bar."""
    side = max(stand.half_width + 10, stand.inside + stand.boss + SLEEVE_FLANGE + NECK)
    if isinstance(source, Transmission):
        frame, hub = source.motor.mounting, source.output_at.imag + stand.drive_shaft.steps[-1].length
        motor_end = source.belt_y + frame.overall_length - frame.shaft_length
        return round_up(max(side, motor_end + 30 + stand.bar.rack.width / 2 - hub))
    box = source.gearmotor.box
    pads = stand.bolts[-1].imag + BETWEEN_SEATS + box.holes_across / 2
    return round_up(max(side + box.hub / 2, side + source.gearmotor.motor.diameter / 2 - 20, pads) - box.hub / 2)


def _placed(stand: Stand, source: PinionSource) -> tuple[complex, list[FrameSeat], list[complex]]:
    """Where the pinion is, the drive's seats, and the points that the frame must also reach under."""
    shaft = stand.drive_shaft
    if isinstance(source, Transmission):
        _, far_corner = source.slide_corners
        return source.output_at - shaft.end * 1j, source.seats, [far_corner]
    box = source.gearmotor.box
    seat = FrameSeat(
        tuple(_end_middle(stand) * 1j + hole for hole in box.holes),
        bolt(box.bolt),
        -box.height - SPACER,
        force=GRAVITY * (box.mass + source.gearmotor.motor.mass),
        moment_y=-stand.bar.rack.mesh.drive_torque,
        name=phrase("tag.gearmotor"),
    )
    return 0j, [seat], []


def _stand_seat(design: RackPusher, duty: PusherDuty, stand: Stand, loads: BarLoads, at: complex) -> FrameSeat:
    """While it pushes at home, when the tail's weight and the billet both tip it backwards."""
    bar, length = stand.bar, stand.bar.span + 2 * stand.beyond
    own = GRAVITY * DENSITY * 4 * stand.wall * length * (stand.top - stand.sole)  # the sides, and as much again
    tail = loads.weight * (bar.span / 2 - bar.rear - bar.length / 2)
    pushing = duty.force.value * (bar.table_level + design.billet_section / 2 - stand.sole)
    moment = bar.rack.mesh.drive_torque - (tail + pushing) / 1000
    holes = tuple(at + hole for hole in stand.bolts)
    return FrameSeat(
        holes,
        stand.bolt,
        stand.sole,
        force=own + loads.weight,
        moment_y=moment,
        name=phrase("tag.stand"),
        thrust=-duty.force.value,
        checks_its_bolts=True,
    )
