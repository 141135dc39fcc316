"""The guards over the belts and over the gears, each a back plate on posts and a cover."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from mechdraft.assemblies.press.construction.drive.combined import shaft_end_thread
from mechdraft.assemblies.press.construction.names import (
    BELT_GUARD_UNIT,
    GEAR_CASE_UNIT,
)
from mechdraft.assemblies.press.construction.notes import PAINT, SHEET_NOTES
from mechdraft.calc.machines.press.clutch_brake.cases import CombinedCase
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import (
    Item,
    Piece,
    Place,
    bolts,
    enclosing,
    in_unit,
    places,
)
from mechdraft.shapes.prisms import (
    ALONG_Y,
    ALONG_Z,
    Oval,
    Prism,
    Prismatic,
    Round,
    Span,
)
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.fasteners import bolt
from mechdraft.standards.retainers import end_plate

CLEARANCE = 25.0
"""Between a wheel's rim and its guard."""
RIM_WIDTH = 26.0
"""Of the flange by which a cover is bolted to its back plate."""
RIM_BOLT = bolt(8)


@dataclass(frozen=True, kw_only=True)
class SheetGuard:
    """A guard on the side `way` of the head. Its distances along Y are from the middle of the press."""

    id: str
    head: Head
    way: int
    centres: tuple[complex, complex]
    radii: tuple[float, float]
    """Inside, about each of the `centres`."""
    end: float
    """Where the room in it ends."""
    posts: Sequence[complex]
    openings: Sequence[tuple[complex, float]]
    """The centre and the diameter of each opening in the back plate."""
    front_adds: Sequence[Prism]
    front_cuts: Sequence[Prism]

    def span(self, first: float, last: float) -> Span:
        """Return the Y of two distances from the middle, on the guard's side."""
        return self.way * first, self.way * last

    def oval(self, margin: float, first: float, last: float) -> Oval:
        """Return the guard's outline, grown by a `margin`, between two distances from the middle."""
        first_radius, second_radius = self.radii
        return Oval(
            ALONG_Y, self.span(first, last), centres=self.centres, radii=(first_radius + margin, second_radius + margin)
        )


class GuardItems(NamedTuple):
    """A guard's back plate goes on before the wheels, and its cover after them."""

    back: list[Item]
    cover: list[Item]


def belt_side_posts(sizes: PressSizes) -> tuple[complex, ...]:
    """Return the posts of the belts' guard. They stand between those of a combined clutch and brake."""
    return sizes.head.posts(sizes.head.flywheel_shaft, upright=sizes.mount.way > 0)


def gear_side_posts(sizes: PressSizes) -> tuple[complex, ...]:
    """Return the posts of the gears' guard: round the first wheel's shaft, and round the last or behind it."""
    head = sizes.head
    if not head.outer_stages:
        return ()
    at, support = head.shafts[-1]
    behind = at + round_up(support.boss / 2 + 1.5 * head.post_bolt.diameter + 15, 5)
    return *head.posts(head.outer_stages[0]), *((behind,) if sizes.mount.way < 0 else head.posts(head.flywheel_shaft))


def _round_brake_posts(sizes: PressSizes, way: int) -> list[tuple[complex, float]]:
    mount = sizes.mount
    return [(at, mount.diameter + 4) for at in mount.centres if mount.way == way]


def belt_guard(sizes: PressSizes) -> GuardItems:
    """Return the guard over the belts, the flywheel and the clutch."""
    head = sizes.head
    wheel = sizes.flywheel
    frame = sizes.motor_seat.motor.mounting
    clutch = sizes.clutch_case
    centre = head.flywheel_centre
    shaft = head.flywheel_shaft
    y = sizes.motor_seat.shoulder
    wall = _cover_wall(head)
    motor = complex(sizes.motor_axis.real, round(sizes.motor_axis.imag))
    small, large = (size / 2 + CLEARANCE for size in wheel.belts.outside_diameters)
    end = round_up(y + max(wheel.width, frame.shaft_length + end_plate(frame.shaft).reach - 10) + 15, 5)
    if isinstance(clutch, CombinedCase):
        beyond, widest = shaft_end_thread(wheel.bearing).length, wheel.hub_diameter
    else:
        beyond, widest = clutch.length, clutch.outside
    clutch_end = y + wheel.overhang + wheel.hub_length + beyond + 8
    adds = []
    cuts = [Round(ALONG_Y, (max(clutch_end, end) + wall, end), 80, centres=(centre,))]  # for the air union
    if clutch_end > end:
        cap = round_up(widest + 30, 10)
        adds.append(Round(ALONG_Y, (end + wall, clutch_end + wall), cap + 2 * wall, centres=(centre,)))
        cuts.append(Round(ALONG_Y, (end, clutch_end), cap, centres=(centre,)))
    guard = SheetGuard(
        id="belt-guard",
        head=head,
        way=1,
        centres=(centre, motor),
        radii=(round_up(max(large, _post_radius(head, shaft)), 5), round_up(max(small, frame.diameter / 2 + 20), 5)),
        end=end,
        posts=belt_side_posts(sizes),
        openings=[
            (centre, _opening(head, shaft)),
            (motor, round_up(frame.diameter + 12, 5)),
            *_round_brake_posts(sizes, 1),
        ],
        front_adds=adds,
        front_cuts=cuts,
    )
    return _guard_items(guard, BELT_GUARD_UNIT)


def gear_guard(sizes: PressSizes) -> GuardItems:
    """Return the case over the gears that are outside the frame, if there are any."""
    return _guard_items(_gear_case(sizes), GEAR_CASE_UNIT) if sizes.head.outer_stages else GuardItems([], [])


def _cover_wall(head: Head) -> float:
    return head.guard_sheet / 2


def _post_radius(head: Head, shaft: int) -> float:
    """Return the radius that holds the posts round a shaft."""
    return abs(head.posts(shaft)[0] - head.shaft_centre(shaft)) + 2 * head.post_bolt.diameter


def _opening(head: Head, shaft: int) -> float:
    """Return the diameter of the opening in a back plate for a shaft, or for the boss that reaches through it."""
    support = head.train.supports[shaft]
    return 10 + (support.bush if support.flanged or head.bush_end(shaft) < head.guards_start else support.boss)


def _rim_holes(guard: SheetGuard) -> tuple[complex, ...]:
    """Return a hole where the rim reaches furthest in each of eight directions, unless an opening is there."""
    line = guard.oval(_cover_wall(guard.head) + RIM_WIDTH / 2, 0, 1)

    def furthest(way: complex) -> complex:
        points = (at + way * radius for at, radius in zip(line.centres, line.radii, strict=True))
        point = max(points, key=lambda each: (each / way).real)
        return complex(round(point.real), round(point.imag))

    holes = (furthest(cmath.rect(1, math.pi * index / 4)) for index in range(8))
    return tuple(hole for hole in holes if all(abs(hole - at) > diameter / 2 + 8 for at, diameter in guard.openings))


def _guard_items(guard: SheetGuard, unit: str) -> GuardItems:
    head = guard.head
    way = guard.way
    wall = _cover_wall(guard.head)
    joint = head.guards_start + head.guard_sheet
    holes = _rim_holes(guard)
    inwards = ((0, -way, 0),)
    back = Piece(
        f"{guard.id}-back",
        _back_plate(guard, joint, holes),
        (Place(),),
        "steel-3",
        "guard",
        name="back_plate",
        way=inwards,
    )
    post_bolts = bolts(head.post_bolt, grip=head.guard_sheet, at=places(ALONG_Y, way * joint, guard.posts, way=way))
    cover = Piece(guard.id, _cover(guard, joint, holes), material="steel-3", paint="guard", way=inwards)
    rim_bolts = bolts(
        RIM_BOLT, grip=wall, at=places(ALONG_Y, way * (joint + wall), holes, way=way), depth=head.guard_sheet + 1
    )
    return GuardItems(in_unit(unit, [back, post_bolts]), in_unit(unit, enclosing([cover, rim_bolts])))


def _back_plate(guard: SheetGuard, joint: float, rim_holes: tuple[complex, ...]) -> Prismatic:
    """Return the plate, which the cover meets at `joint`."""
    head = guard.head
    through = guard.span(joint, head.guards_start)
    cuts = (
        *(Round(ALONG_Y, through, diameter, centres=(at,)) for at, diameter in guard.openings),
        Holes.clearance(head.post_bolt, ALONG_Y, through, guard.posts),
        replace(Holes.tapped(RIM_BOLT, ALONG_Y, through, rim_holes), marked=True),
    )
    return Prismatic(
        adds=(guard.oval(_cover_wall(head) + RIM_WIDTH, head.guards_start, joint),),
        cuts=cuts,
        views=((ALONG_Y, None), (ALONG_Z, None)),
        notes=(PAINT,),
        machined=False,
    )


def _cover(guard: SheetGuard, joint: float, rim_holes: tuple[complex, ...]) -> Prismatic:
    wall = _cover_wall(guard.head)
    flange = guard.oval(wall + RIM_WIDTH, joint, joint + wall)
    shell = guard.oval(wall, joint + wall, guard.end + wall)
    holes = replace(Holes.clearance(RIM_BOLT, ALONG_Y, guard.span(joint + wall, joint), rim_holes), marked=True)
    return Prismatic(
        adds=(flange, shell, *guard.front_adds),
        cuts=(guard.oval(0, joint, guard.end), holes, *guard.front_cuts),
        views=((ALONG_Y, None), (ALONG_Z, guard.centres[0].imag)),
        notes=SHEET_NOTES,
        machined=False,
        sheet=wall,
    )


def _gear_case(sizes: PressSizes) -> SheetGuard:
    """A brake's shaft and posts pass through it, and do not touch it."""
    head = sizes.head
    first = head.outer_stages[0]
    centre, support = head.shafts[-1]
    posts = _round_brake_posts(sizes, -1)
    passing = [(centre, support.journal + 6), *posts] if posts else []
    through_front = -head.gears_end - _cover_wall(head), -head.gears_end
    shafts = range(first, head.flywheel_shaft + 1)
    return SheetGuard(
        id="gear-case",
        head=head,
        way=-1,
        centres=(head.shaft_centre(first), centre),
        radii=_gear_case_radii(sizes),
        end=head.gears_end,
        posts=gear_side_posts(sizes),
        openings=[*((head.shaft_centre(shaft), _opening(head, shaft)) for shaft in shafts), *posts],
        front_adds=[],
        front_cuts=[Round(ALONG_Y, through_front, diameter, centres=(at,)) for at, diameter in passing],
    )


def _gear_case_radii(sizes: PressSizes) -> tuple[float, float]:
    """Return the radii about the first outer wheel and about the last shaft that take in the wheels between."""
    head = sizes.head
    stages = head.train.stages
    first, *later = head.outer_stages

    def room(gear: Gear) -> float:
        return gear.tooth.tip_diameter / 2 + CLEARANCE

    def distance(shaft: int) -> float:
        return abs(head.shaft_centre(shaft) - head.shaft_centre(first))

    radius = round_up(max(room(stages[first].pair.wheel), _post_radius(head, first)), 5)
    length = distance(head.flywheel_shaft)
    least = [
        room(stages[-1].pair.pinion),
        sizes.mount.reach + 12 if sizes.mount.beside_gears else 0,
        _post_radius(head, head.flywheel_shaft) + 10,
        radius - 0.85 * length,
    ]
    least += [radius + (room(stages[index].pair.wheel) - radius) * length / distance(index) for index in later]
    return radius, round_up(max(least), 5)
