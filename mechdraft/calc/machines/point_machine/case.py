"""The plan of the cast case that everything is bolted into."""

from dataclasses import dataclass
from functools import cached_property

from mechdraft.calc.elements.housing import spot_face
from mechdraft.calc.machines.point_machine.places import PointMachinePlaces
from mechdraft.record.formula import round_up
from mechdraft.shapes.box import Box
from mechdraft.standards.fasteners import Bolt, bolt

WALL = 8.0
LUG_REACH, LUG_INSET = 62.0, 70.0
ANCHOR = bolt(16)
LEAST_PAD_HEIGHT = 15.0
PAD_MARGIN = 14.0
CLEARANCE = 14.0
"""From anything inside to the case."""


@dataclass(frozen=True)
class CasePad:
    """A machined seat on the floor, with its tapped holes and the places of its dowels."""

    plan: Box
    top: float
    bolt: Bolt
    holes: tuple[complex, ...]
    dowels: tuple[complex, ...] = ()


@dataclass(frozen=True)
class CasePlan:
    """`inside` is in plan, and `window`, the gate's way through the +X wall, in Y and Z."""

    inside: Box
    pads: tuple[CasePad, ...]
    window: Box
    headroom: float

    @property
    def floor(self) -> float:
        """The level of the inside of the bottom, from which the pads rise."""
        return min(pad.top for pad in self.pads) - LEAST_PAD_HEIGHT

    @property
    def sole(self) -> float:
        """The level of the underside, on which the machine stands."""
        return self.floor - WALL

    @cached_property
    def anchors(self) -> list[complex]:
        """The holes in the four lugs, in plan: left front, left back, right front, right back."""
        out = WALL + LUG_REACH - 20
        box = self.inside
        return [
            complex(x, y)
            for x in (box.left + LUG_INSET, box.right - LUG_INSET)
            for y in (box.bottom - out, box.top + out)
        ]


def plan_case(places: PointMachinePlaces) -> CasePlan:
    """Return the smallest case that clears all the units, with a pad under each."""
    s = places.sizes
    housing, frame = s.housing, s.motor.mounting
    under_main_shaft = [*places.on_pedestals(s.pedestal.bolts), *places.on_guides(places.guide.bolts)]
    seats = (
        (housing.foot_bolts, -housing.height, housing.foot_bolt, ()),
        (places.motor_bolts, -frame.height, bolt(frame.bolt), ()),
        (under_main_shaft, -s.pedestal.height, s.pedestal.bolt, places.dowels),
    )
    pads = tuple(
        CasePad(Box.around([*holes, *dowels]).grown(PAD_MARGIN), top, size, tuple(holes), dowels)
        for holes, top, size, dowels in seats
    )
    wheel = s.gearing.slow.pair.wheel.tooth.tip_diameter / 2
    rear = (
        s.motor_shoulder - frame.overall_length + frame.shaft_length - max(places.motor_engagement - CLEARANCE / 2, 0)
    )
    # The bolts of their feet are lowered between these two and the wall.
    beside_motor, beside_reducer = (
        max(spot_face(size) + 1 - CLEARANCE, 0) for size in (bolt(frame.bolt), housing.foot_bolt)
    )
    housing_start, _ = housing.ends
    reaches = [
        *(corner for pad in pads for corner in pad.plan.corners),
        complex(-frame.diameter / 2 - beside_motor, min(rear, s.third.start)),
        complex(housing_start - beside_reducer, s.main.end),
        complex(places.main_x - places.gate_tail - s.design.stroke / 2),
        complex(places.main_x + wheel),
    ]
    box = Box.around(reaches).grown(CLEARANCE)
    corner = complex(-round_up(-box.left), -round_up(-box.bottom))
    inside = Box(0, 0, round_up(box.right - corner.real, 2), round_up(box.top - corner.imag, 2)).moved(corner)
    half, tips = s.rack.rack_width / 2, -s.rack.axis_to_tips
    window = Box(
        places.gate_y - half - 2, -round_up(s.gate.height - tips + 2), places.gate_y + half + 2, round_up(tips + 2)
    )
    tallest = max(wheel, frame.overall_height - frame.height, housing.depth + housing.wall, s.third.drum_diameter / 2)
    return CasePlan(inside, pads, window, round_up(tallest + 10))
