"""The stand: the housing round the shafts and the rollers, and its bolts. Its middle plane is y = 0."""

from dataclasses import dataclass

from mechdraft.calc.elements.bolted_joint import BOLT_STRESS, JOINT_FRICTION, SLIP_SAFETY, TIGHTENING, size_bolts
from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.weld import WELD_MARGIN, WeldLoads, check_weld, room_between_welds
from mechdraft.calc.machines.rack_pusher.bar import BarLoads, BarRoom, PusherBar
from mechdraft.calc.machines.rack_pusher.duty import PusherDuty
from mechdraft.calc.machines.rack_pusher.shafts import FLANGE, StandShaft, inner_half_width
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.record.record import Record
from mechdraft.standards.covers import SHIMS
from mechdraft.standards.fasteners import Bolt

STAND_WELD = 8
"""The leg of the housings' welds."""
BOLTS = 6
BOLT_SIZES = (12.0, 16.0, 20.0, 24.0, 30.0, 36.0, 42.0)


@dataclass(frozen=True, kw_only=True)
class Stand:
    """The housing's sizes, with the bar, shafts and rollers in it. Levels are from the pinion's axis."""

    bar: PusherBar
    drive_shaft: StandShaft
    roller_shaft: StandShaft
    roller_diameter: float
    """The treads' diameter."""
    wall: float
    boss: float
    bolt: Bolt
    least_depth: float
    """That of the drive's lowest seat, so that the stand lies right on the frame and not on posts."""

    @property
    def inside(self) -> float:
        """The distance from the middle plane to the inner face of a side plate."""
        return inner_half_width(self.bar)

    @property
    def lower_axis(self) -> float:
        """The level of the axis of the front roller that carries the bar."""
        return self.bar.rack.rolling_level - self.roller_diameter / 2

    @property
    def upper_axis(self) -> float:
        """The level of the axes of the two rollers that hold the bar down."""
        return self.bar.top + self.roller_diameter / 2

    @property
    def flange(self) -> float:
        """The thickness of the sole, and of the flanges at the split."""
        return round_up(1.2 * self.bolt.diameter, 2)

    @property
    def radius(self) -> float:
        """The radius of the largest thing on any of the axes."""
        turning = self.roller_diameter / 2 + FLANGE, self.bar.rack.mesh.pinion.tooth.tip_diameter / 2
        return max(self.drive_shaft.cover_radius, self.roller_shaft.cover_radius, *turning)

    @property
    def beyond(self) -> float:
        """The housing's length beyond an axis, which leaves a bolt and a dowel in the open beside each upper cover."""
        beside_covers = self.roller_shaft.cover_radius + 4 * self.bolt.diameter
        return round_up(max(self.radius + max(self.wall + 10, 3 * self.bolt.diameter), beside_covers), 5)

    @property
    def weld_room(self) -> float:
        """The least gap from a boss to a flange or to the sole."""
        return round_up(room_between_welds(STAND_WELD, self.boss - self.wall))

    @property
    def sole(self) -> float:
        """The level of the underside, which clears all that is on the lower axes."""
        bosses = max(self.drive_shaft.cover_radius, self.roller_shaft.cover_radius - self.lower_axis)
        depth = max(self.radius - min(0, self.lower_axis) + 8, bosses + self.weld_room)
        return -round_up(max(depth + self.flange, self.least_depth), 5)

    @property
    def split(self) -> float:
        """The level of the lower housing's top, above the lower covers and the table."""
        lower = max(self.drive_shaft.cover_radius, self.lower_axis + self.roller_shaft.cover_radius)
        return round_up(max(lower + self.weld_room + self.flange, self.bar.table_level + 1))

    @property
    def upper_sole(self) -> float:
        """The level of the upper housing's underside, which lies on the shims that set the bar's play."""
        return self.split + SHIMS

    @property
    def top(self) -> float:
        """The level on which the lid lies, above the upper rollers and their covers."""
        above = max(self.roller_diameter / 2 + FLANGE + 8, self.roller_shaft.cover_radius + STAND_WELD + WELD_MARGIN)
        return self.upper_sole + round_up(self.upper_axis + above - self.upper_sole)

    @property
    def half_width(self) -> float:
        """The distance from the middle plane to the edge of the flanges."""
        return round_up(self.inside + self.wall + 3.2 * self.bolt.diameter)

    @property
    def bolts(self) -> list[complex]:
        """The six bolts in plan, both at the split and in the sole: the row at -Y, and then the other."""
        inset, span = round_up(1.4 * self.bolt.diameter), self.bar.span
        xs = (inset - self.beyond, span / 2, span + self.beyond - inset)
        return [complex(x, side * (self.half_width - inset)) for side in (-1, 1) for x in xs]

    @property
    def dowel(self) -> float:
        """The diameter of the two dowels that keep the upper rollers in line with the lower."""
        return 8 if self.bolt.diameter < 20 else 12

    @property
    def dowels(self) -> list[complex]:
        """The dowels in plan, beside the bolts in two opposite corners of the split."""
        first, *_, last = self.bolts
        apart = round_up(1.8 * self.bolt.diameter)
        return [first + apart, last - apart]

    @property
    def room(self) -> BarRoom:
        """What the bar must give, so that the covers clear each other, the bolts and the split."""
        lacking = self.upper_sole + self.flange + self.weld_room + self.roller_shaft.cover_radius - self.upper_axis
        span = 2 * self.radius + 3.2 * self.bolt.diameter
        return BarRoom(span, max(self.bar.height + lacking, self.split - self.bar.rack.back_level), self.beyond)


def size_stand_bolts(record: Record, duty: PusherDuty, loads: BarLoads, height: float, length: float) -> Bolt:
    """Size the six that hold the sole against the peak force at this `height`. Six more close the split."""
    s = record.scope("foot_bolts", topic="pusher")
    record.heading("stand_bolts")
    record.note("pusher.bolts")
    h = s.take("force_height", "h", round(height), "mm")
    base = s.take("bolt_base", "l", round(length), "mm")
    friction = s.assume("joint_friction", "f", JOINT_FRICTION)
    pull = SLIP_SAFETY * duty.force / (BOLTS * friction) + duty.force * h / (2 * base)
    pull = s.let("bolt_force", "F_b", duty.overload * (pull if pull.value > loads.roller.value else loads.roller), "N")
    return size_bolts(
        s, pull, BOLT_SIZES, tightening=TIGHTENING, allowable=lambda _: BOLT_STRESS, check_leaf="bolt_stress"
    )


def check_stand_welds(record: Record, stand: Stand, seat: FrameSeat, overload: float) -> None:
    """Check the outer welds of both side plates to the sole, under the peak of what the stand puts on its `seat`."""
    record.heading("stand_welds", 2)
    length = stand.bar.span + 2 * stand.beyond
    seams = [(complex(0, y), complex(length, y)) for y in (0, 2 * (stand.inside + stand.wall))]
    loads = WeldLoads(shear=round(overload * abs(seat.thrust)), moment_y=round(overload * seat.moment_y, 1))
    check_weld(record.scope("stand_welds", phrase("tag.stand")), STAND_WELD, seams, loads)
