"""The rack in its lengths, the box bar that carries it, and the loads that the bar puts on its rollers.

The bar runs along X, and heights are from the pinion's axis. The pinion is at x = 0, and the front rollers at `span`.
"""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.gears.geometry import ALPHA
from mechdraft.calc.elements.weld import WELD_MARGIN, room_between_welds
from mechdraft.calc.machines.rack_pusher.drive import PINION_EXTRA
from mechdraft.calc.machines.rack_pusher.duty import G, PusherDuty
from mechdraft.calc.stages.rack.by_module import LoadedRackStage
from mechdraft.language.messages import message
from mechdraft.params.rack_pusher import RackPusher
from mechdraft.record.formula import PI, Expr, least, most, round_up, tan, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.fasteners import Bolt, bolt

LONGEST_SEGMENT = 1000.0
SCREWS = 3
"""In each of a segment's two rows."""
TABLE_GAP = 20.0
"""From the table to all that moves."""
STOP = 30.0
"""The length of the block that the rack pushes on."""
ELASTICITY = variable("E", 2.1e5, "MPa")
DENSITY = 7.85e-6
"""Of steel, in kg/mm3."""
ALLOWABLE_STRESS = variable("[σ]", 120, "MPa")


@dataclass(frozen=True)
class SegmentedRack:
    """A rack of like segments, screwed end to end under the bar.

    It has teeth in the middle, then on each side a lane for the screws' heads, and a guide whose face is on the line
    that the pitch circle rolls on.
    """

    mesh: LoadedRackStage
    travel: float
    """The length that its guides must have."""

    @property
    def module(self) -> float:
        """The module, which is its pinion's."""
        return self.mesh.pinion.tooth.module

    @property
    def pitch(self) -> float:
        """The distance from one tooth to the next."""
        return math.pi * self.module

    @property
    def segment_count(self) -> int:
        """The fewest segments that cover the travel."""
        return math.ceil(self.travel / LONGEST_SEGMENT)

    @property
    def segment_teeth(self) -> int:
        """The teeth of one segment, rounded up so that all together cover the travel."""
        return math.ceil(self.travel / self.segment_count / self.pitch)

    @property
    def segment_length(self) -> float:
        """A segment is a whole number of pitches long, so that the teeth run on over a joint."""
        return self.segment_teeth * self.pitch

    @property
    def length(self) -> float:
        """The length of all the segments together."""
        return self.segment_count * self.segment_length

    @property
    def screw(self) -> Bolt:
        """The size of the screws that hold it to the bar, which grows with the module."""
        return bolt(8 if self.module <= 5 else 10 if self.module <= 9 else 12)

    @property
    def lane_width(self) -> float:
        """A lane takes a screw's head across its corners, beside the pinion, which is wider than the teeth."""
        return round_up(1.16 * self.screw.across_flats + PINION_EXTRA + 3, 2)

    @property
    def guide_width(self) -> float:
        """The width of each of the two faces that run on the rollers."""
        return round_up(max(16, 3.5 * self.module), 2)

    @property
    def width(self) -> float:
        """The width over the teeth, lanes and guides, which is also the bar's."""
        return self.mesh.rack_width + 2 * (self.lane_width + self.guide_width)

    @property
    def floor_thickness(self) -> float:
        """The metal under the screws' heads."""
        return round_up(max(12, 2 * self.module))

    @property
    def height(self) -> float:
        """The height from its back to the tips of the teeth."""
        return self.floor_thickness + round_up(2.25 * self.module + 1)

    @property
    def tooth_projection(self) -> float:
        """How far the teeth stand beyond the guides."""
        return self.module * (1 - self.mesh.pinion.tooth.shift)

    @property
    def deepest_projection(self) -> float:
        """How far anything stands beyond the guides: the teeth, or the screws' heads."""
        return max(
            self.tooth_projection,
            self.floor_thickness + self.screw.washer + self.screw.head - self.height + self.tooth_projection,
        )

    @property
    def rolling_level(self) -> float:
        """The level of the guides' faces, on which the pitch circle rolls."""
        return self.mesh.rim.pitch_diameter.value / 2

    @property
    def back_level(self) -> float:
        """Its back lies against the bar, so this is also the level of the bar's underside."""
        return self.rolling_level - self.tooth_projection + self.height

    @property
    def holes(self) -> list[complex]:
        """The screws' holes in one segment, in plan from its rear end."""
        row = (self.mesh.rack_width + self.lane_width + PINION_EXTRA / 2) / 2
        return [
            complex((index + 0.5) * self.segment_length / SCREWS, y) for y in (-row, row) for index in range(SCREWS)
        ]


@dataclass(frozen=True)
class PushPlate:
    """The plate on the bar's nose that meets the billet. `top` is the level of its upper edge."""

    thickness: float
    width: float
    top: float


@dataclass(frozen=True, kw_only=True)
class PusherBar:
    """The welded box with its rack and push plate. Places along X are those at home."""

    rack: SegmentedRack
    span: float
    height: float
    wall: float
    rear: float
    length: float
    """Of the box, up to the push plate."""
    plate: PushPlate
    stop_weld: float = 0.0
    plate_weld: float = 0.0
    """The legs of the welds that carry the push, once they are sized."""

    @property
    def top(self) -> float:
        """The level of the box's upper face, on which the upper rollers run."""
        return self.rack.back_level + self.height

    @property
    def stop_width(self) -> float:
        """The stop is narrower than the box, so that its ends can be welded."""
        return self.rack.width - 2 * (self.wall + WELD_MARGIN)

    @property
    def table_level(self) -> float:
        """The level of the roller table, which all that moves clears."""
        return self.rack.back_level - round_up(
            self.rack.back_level - self.rack.rolling_level + self.rack.deepest_projection + TABLE_GAP
        )

    @property
    def face(self) -> float:
        """The X of the push plate's front."""
        return self.rear + self.length + self.plate.thickness


@dataclass(frozen=True)
class BarLoads:
    """The greatest load on any `roller`, that on the pinion's `treads`, and the bar's `weight`; all in N."""

    roller: Expr
    treads: Expr
    weight: float


@dataclass(frozen=True)
class BarRoom:
    """What the stand asks of the bar: its rollers' distance, its least height, and the housing's reach beyond them."""

    span: float
    height: float
    beyond: float


def size_bar(
    record: Record, design: RackPusher, duty: PusherDuty, mesh: LoadedRackStage, room: BarRoom
) -> tuple[PusherBar, BarLoads]:
    """Lay out the rack, and walk up the box's heights until it neither buckles, yields nor sags too far."""
    s = record.scope("bar")
    record.heading("bar")
    record.note("pusher.bar")
    span = s.take("span", "l_r", round_up(max(room.span, design.stroke / 4), 10), "mm")
    margin = mesh.pinion.tooth.tip_diameter / 3 + 10
    rack = SegmentedRack(mesh, design.stroke + span.value + 2 * margin + math.pi * mesh.pinion.tooth.module)
    rear = -rack.pitch * math.ceil((design.stroke + margin) / rack.pitch)  # a space is over the pinion at home
    wall = rack.screw.diameter + 2  # no weld on the bar has a longer leg
    length = round_up(max(rack.length + STOP + room_between_welds(wall), span.value + room.beyond + 30 - rear), 10)
    s.take("rack_lengths", "n_r", rack.segment_count)
    s.take("rack_teeth", "z_2", rack.segment_teeth)
    b = s.take("width", "B", rack.width, "mm")
    t = s.take("wall", "δ", wall, "mm")

    def attempt(size: float) -> tuple[PusherBar, BarLoads]:
        h = s.choose("height", "H", size)
        if size < max(room.height, 4 * t.value):
            raise s.refusal(
                "height",
                message("must be at least {least:.0f} mm, to clear the bearings", least=max(room.height, 4 * t.value)),
            )
        bare = PusherBar(
            rack=rack, span=span.value, height=size, wall=t.value, rear=rear, length=length, plate=PushPlate(0, 0, 0)
        )
        bar = replace(bare, plate=_plate(design, duty, bare))
        return bar, _check(s, design, duty, bar, (b, h, t), span)

    lowest = round_up(max(room.height, 4 * t.value, 0.5 * rack.width), 10)
    return s.search("height", [lowest + 10 * step for step in range(50)], attempt)


def _plate(design: RackPusher, duty: PusherDuty, bar: PusherBar) -> PushPlate:
    """Wide enough to keep the billet square. Its wings are cantilevers under their share of the force."""
    width = round_up(max(bar.rack.width + 40, min(0.25 * design.billet_length, 600)), 10)
    top = bar.rack.back_level + round_up(
        max(bar.height + bar.wall + WELD_MARGIN, bar.table_level + 0.75 * design.billet_section - bar.rack.back_level)
    )
    wing = (width - bar.rack.width) / 2
    least_thickness = math.sqrt(
        3 * duty.force.value * wing**2 / (width * (top - bar.table_level - 10) * ALLOWABLE_STRESS.value)
    )
    return PushPlate(round_up(max(least_thickness, 1.5 * bar.wall), 2), width, top)


def _check(
    s: Scope, design: RackPusher, duty: PusherDuty, bar: PusherBar, section: tuple[Expr, Expr, Expr], span: Expr
) -> BarLoads:
    """At full reach. The rack adds its weight to the box, and none of its strength."""
    b, h, t = section
    rack, force = bar.rack, duty.force
    area = s.let("area", "A", b * h - (b - 2 * t) * (h - 2 * t), "mm2")
    upright = s.let("inertia", "I_y", (b * h**3 - (b - 2 * t) * (h - 2 * t) ** 3) / 12, "mm4")
    sideways = s.let("side_inertia", "I_z", (h * b**3 - (h - 2 * t) * (b - 2 * t) ** 3) / 12, "mm4")
    rack_area = rack.width * rack.height - 2 * rack.lane_width * (rack.height - rack.floor_thickness)
    q = s.take("weight_per_length", "q", round((area.value + rack_area) * DENSITY * G.value, 4), "N/mm")
    plate = bar.plate.thickness * bar.plate.width * (bar.plate.top - bar.table_level - 10)
    nose = s.take("plate_weight", "G_p", round(plate * DENSITY * G.value), "N")
    reach = s.take("reach", "l", round(bar.face + design.stroke - bar.span, 1), "mm")
    contact, middle = bar.table_level + design.billet_section / 2, rack.back_level + bar.height / 2
    levers = (abs(contact - middle), abs(contact - rack.rolling_level), middle - rack.rolling_level)
    offset = s.take("eccentricity", "e", round(max(levers), 1), "mm")

    s.record.heading("bar_strength", 2)
    critical = s.let(
        "critical_force", "F_cr", PI**2 * ELASTICITY * least(upright, sideways) / (2 * reach + span) ** 2, "N"
    )
    s.check("buckling_safety", s.let("buckling_safety", "S_b", critical / force), ">=", variable("[S]", 4))
    growth = s.let("amplification", "k_a", 1 / most(1 - force / critical, 0.1))
    moment = s.let("moment", "M", growth * (q * reach**2 / 2 + nose * reach + force * offset) / 1000, "N*m")
    s.check("stress", s.let("stress", "σ", force / area + 500 * moment * h / upright, "MPa"), "<=", ALLOWABLE_STRESS)
    bending = q * reach**4 / 8 + nose * reach**3 / 3 + force * offset * reach**2 / 2
    sag = s.let("sag", "f", (growth * bending + 1000 * moment * span * reach / 3) / (ELASTICITY * upright), "mm")
    s.check("sag", sag, "<=", variable("[f]", TABLE_GAP / 2 - 2, "mm"))

    s.record.heading("roller_loads", 2)
    s.record.note("pusher.roller_loads")
    tail = s.take("tail", "l_t", round(-bar.rear, 1), "mm")
    weight = s.let("weight", "G", q * s.take("length", "L", bar.length, "mm") + nose, "N")
    front = s.let("front_load", "R_1", weight + 1000 * moment / span, "N")
    rear = s.let("upper_load", "R_2", 1000 * moment / span + force * tan(ALPHA), "N")
    treads = s.let("tread_load", "R_3", weight + (q * tail**2 / 2 + force * offset) / span, "N")
    return BarLoads(s.let("roller_load", "R", most(front, rear, treads), "N"), treads, weight.value)
