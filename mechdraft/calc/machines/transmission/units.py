"""The transmission's units, its drive, and the places that follow from their sizes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.drive.layout import Drive, DriveShaft, Link
from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, in_class_for
from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.key import Key
from mechdraft.calc.machines.reducer.sizing import ReducerSizes
from mechdraft.calc.stages.belt.stage import BeltStage
from mechdraft.calc.stages.coupling import BushedPinCoupling
from mechdraft.calc.stages.stage import Stage
from mechdraft.language import phrase, roman
from mechdraft.params.reading.units import GRAVITY
from mechdraft.record.formula import Expr, round_up
from mechdraft.record.record import Record
from mechdraft.shapes.prisms import corners_of
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.standards.fasteners import Bolt, bolt
from mechdraft.standards.motors import Motor
from mechdraft.standards.retainers import end_plate

SLIDE, SLIDE_EAR = 20.0, 46.0
"""The motor's slide: its thickness, and its reach beyond the motor's bolts along Y."""
SLIDE_BOLT, GUARD_BOLT = bolt(12), bolt(8)
STOP_BAR = 30.0
GUARD_GAP, GUARD_FOOT, GUARD_SHEET = 20.0, 34.0, 2.0
GUARD_END_GAP = 6.0
"""From the belt guard's front to what turns behind it."""
COUPLING_GAP = 12.0
"""From the coupling's rim to its guard."""
SLIDE_MASS, GUARD_MASS, COUPLING_GUARD_MASS = 15, 10, 5
REDUCER_DENSITY = 4.5e-6
"""A reducer's mass over the volume of its cavity, in kg/mm3: that of the modelled ones."""


@dataclass(frozen=True)
class CouplingGuard:
    """This hood arches over the coupling's `middle`, in plan, at an inner `radius`. It stands at the level `sole`."""

    middle: complex
    length: float
    radius: float
    sole: float

    @property
    def half_width(self) -> float:
        """From its axis to the edge of either flange."""
        return self.radius + GUARD_SHEET + GUARD_FOOT

    @property
    def bolts(self) -> list[complex]:
        """The four bolts in its flanges, in plan. They are near its middle, away from its neighbours' pads."""
        across, along = self.half_width - GUARD_FOOT / 2, max(12, round(self.length / 8))
        return list(corners_of(across, along, self.middle))


@dataclass(frozen=True)
class Transmission:
    """The units, from the motor on."""

    motor: Motor
    motor_key: Key
    belts: BeltStage
    reducer: ReducerSizes
    coupling: BushedPinCoupling

    @property
    def belt_y(self) -> float:
        """The shoulders of the motor's shaft and of the reducer's, to a whole millimetre. The pulleys end here."""
        return math.floor(self.reducer.shafts[0].start + self.reducer.input_end.length)

    @property
    def motor_at(self) -> complex:
        """The shoulder of the motor's shaft, in plan."""
        return complex(-self.belts.centre_distance, self.belt_y)

    @property
    def motor_holes(self) -> list[complex]:
        """The holes in the motor's feet, in plan. Its shaft points along -Y."""
        return [self.motor_at - hole for hole in self.motor.mounting.holes]

    @property
    def slide_corners(self) -> tuple[complex, complex]:
        """The least and the greatest corner of the motor's slide, in plan."""
        first_hole, *_, last_hole = self.motor_holes
        x = self.motor_at.real
        reach = slide_reach(self.motor, self.belts.take_up + self.belts.slackening)
        front, back = first_hole.imag - SLIDE_EAR, last_hole.imag + SLIDE_EAR
        return complex(x - reach, front), complex(x + reach, back)

    @property
    def slot_ends(self) -> tuple[float, float]:
        """A slot's ends along X from its bolt: the slide goes towards the reducer to slacken the belts, and away to
        take them up.

        Both are in whole millimetres.
        """
        return -round_up(self.belts.slackening), round_up(self.belts.take_up)

    @property
    def slide_bolts(self) -> list[complex]:
        """The four bolts that clamp the slide, in plan: at whole millimetres, as their slots allow."""
        low, high = self.slide_corners
        back, ahead = self.slot_ends
        return [
            complex(round(x), y)
            for y in (low.imag + 16, high.imag - 16)
            for x in (low.real + 20 - back, high.real - 20 - ahead)
        ]

    @property
    def stop_bolts(self) -> list[complex]:
        """The two bolts of the bar that the slide is drawn towards, beyond the end of its travel."""
        low, _ = self.slide_corners
        _, ahead = self.slot_ends
        x = round(low.real - ahead - STOP_BAR / 2 - 2)
        return [complex(x, at.imag) for at in self.slide_bolts[::2]]

    @property
    def guard_corners(self) -> tuple[complex, complex]:
        """The least and the greatest corner of the belt guard's inside, in plan."""
        small, large = (diameter / 2 + GUARD_GAP for diameter in self.belts.outside_diameters)
        frame, end = self.motor.mounting, self.reducer.input_end
        bolted = frame.shaft_length + end_plate(frame.shaft).reach, end.length + end_plate(end.diameter).reach
        depth = max(self.belts.rim_width, *bolted) + GUARD_END_GAP
        left = -round_up(self.belts.centre_distance + self.belts.take_up + small)
        return complex(left, self.belt_y - round_up(depth)), complex(round_up(large), self.belt_y - 2)

    @property
    def guard_radius(self) -> float:
        """How far the guard's inside reaches above and below the shafts."""
        return round_up(max(self.belts.outside_diameters) / 2 + GUARD_GAP)

    @property
    def guard_bolts(self) -> list[complex]:
        """The two bolts in the guard's foot, in plan."""
        low, high = self.guard_corners
        return [complex(x, low.imag - GUARD_FOOT / 2 - 3) for x in (low.real + 50, high.real - 50)]

    @property
    def coupling_y(self) -> float:
        """The tip of the reducer's output shaft."""
        return self.reducer.shafts[-1].end

    @property
    def output_at(self) -> complex:
        """Where the driven shaft's tip may be, to a whole millimetre."""
        return complex(self.reducer.xs[-1], round_up(self.coupling_y + self.coupling.gap))

    @property
    def coupling_guard(self) -> CouplingGuard:
        """It covers both hubs, but for their last few millimetres, where the heads of a cover's screws may stand."""
        hub, row = self.reducer.output_end.length, self.coupling.size_row
        radius = round_up(self.coupling.diameter / 2 + COUPLING_GAP)
        covered = min(hub, max(hub - 8, row.bush_length + 12))
        return CouplingGuard(
            middle=complex(self.output_at.real, round(self.coupling_y + self.coupling.gap / 2)),
            length=2 * round_up(covered) + self.coupling.gap,
            radius=radius,
            sole=-max(self.reducer.plan.height, radius),
        )

    @property
    def output_speed(self) -> Expr:
        """The speed that the belts and the reducer really give, in rpm."""
        return self.belts.output_speed / self.reducer.ratio

    @property
    def seats(self) -> list[FrameSeat]:
        """The seats of the reducer, the slide and the belt guard, with their weights and the moments on them."""
        plan, frame = self.reducer.plan, self.motor.mounting
        pull = self.belts.shaft_load.value
        cavity = (plan.right - plan.left) * plan.width * (plan.depth + plan.headroom)
        under_slide = -frame.height - SLIDE
        return [
            FrameSeat(
                tuple(plan.foot_bolts),
                plan.foot_bolt,
                -plan.height,
                force=GRAVITY * REDUCER_DENSITY * cavity,
                moment_y=-self.reducer.duty.output_torque.value - pull * plan.height / 1000,
                name=phrase("tag.reducer"),
                thrust=-pull,
                twist=self._belt_twist(-pull, plan.foot_bolts),
                checks_its_bolts=True,
            ),
            FrameSeat(
                (*self.slide_bolts, *self.stop_bolts),
                SLIDE_BOLT,
                under_slide,
                force=GRAVITY * (frame.mass + SLIDE_MASS),
                moment_y=-pull * under_slide / 1000,
                name=phrase("tag.slide"),
                steady=True,
                thrust=pull,
                twist=self._belt_twist(pull, [*self.slide_bolts, *self.stop_bolts]),
            ),
            FrameSeat(
                tuple(self.guard_bolts),
                GUARD_BOLT,
                -self.guard_radius,
                force=GRAVITY * GUARD_MASS,
                name=phrase("tag.guard"),
            ),
        ]

    def seats_with(self, driven: FrameSeat) -> list[FrameSeat]:
        """Return its `seats`, that of the unit which it drives, and last that of the guard between the two."""
        guard, weight = self.coupling_guard, GRAVITY * COUPLING_GUARD_MASS
        own = FrameSeat(tuple(guard.bolts), GUARD_BOLT, guard.sole, force=weight, name=phrase("tag.coupling_guard"))
        return [*self.seats, driven, own]

    def _belt_twist(self, pull: float, bolts: Sequence[complex]) -> float:
        """Return the moment about Z, in N*m, of the belts' pull along X about the centre of some bolts."""
        return pull * ((sum(bolts) / len(bolts)).imag - (self.belt_y - self.belts.rim_width / 2)) / 1000

    @property
    def on_motor_feet(self) -> JointLoads:
        """What the belts put on the bolts that hold the motor to its slide. The pull is taken at the pulley's top."""
        pull = self.belts.shaft_load.value
        tipping = pull * (self.motor.mounting.height + self.belts.diameters[0] / 2) / 1000
        return JointLoads(shear=pull, moment_y=tipping, twist=self._belt_twist(pull, self.motor_holes))

    @property
    def motor_bolt(self) -> Bolt:
        """The holes in the motor's feet fix its diameter, so its class goes up with the load."""
        preload = bolt_group_force(Record().scope("motor"), self.motor_holes, self.on_motor_feet)
        return in_class_for(bolt(self.motor.mounting.bolt), preload.value)

    def drive_to(self, driven: DriveShaft, *links: Link[Stage]) -> Drive[Stage]:
        """Return the drive from the motor to the shaft beyond the coupling, and on through the `links` on that one."""
        motor_shaft = DriveShaft("0", ((self.belt_y - self.motor.mounting.shaft_length, self.belt_y),))
        belts = Link(self.belts, self.belt_y - self.belts.rim_width / 2)
        coupling = Link(self.coupling, self.coupling_y + self.coupling.gap / 2)
        return Drive(
            (belts, *self.reducer.drive.links, coupling, *links),
            (motor_shaft, *self.reducer.drive.shafts, driven),
            ShaftAxis((self.motor_at.real, 0, 0)),
        )

    @property
    def driven_numeral(self) -> str:
        """The Roman numeral of the shaft beyond the coupling."""
        return roman(len(self.reducer.shafts) + 1)


def slide_reach(motor: Motor, travel: float) -> float:
    """Return half of the slide's length, which holds the motor's feet and two slots in a row."""
    return round_up(max(motor.mounting.holes_across / 2 + 20, travel + 42))
