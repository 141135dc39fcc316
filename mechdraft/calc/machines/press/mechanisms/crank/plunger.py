"""The lower end of a large press's rod: its small end presses on a plunger, which a motor screws up and down.

The screw stands on the overload device and has a gear on its foot. A guide is bolted over that gear. It holds the
screw down, carries the geared motor, and passes the rod's thrust through two arms to the slide's sides.
"""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.bearing import check_pressure
from mechdraft.calc.elements.gears.geometry import Pair
from mechdraft.calc.elements.motor import choose_motor
from mechdraft.calc.machines.press.duty import TORQUE_FIELDS, PressDuty, given_or
from mechdraft.calc.machines.press.fasteners import bolt_for, fine_pitch
from mechdraft.calc.machines.press.mechanisms.big_end import STRIPPING, check_lifting_bolts
from mechdraft.calc.machines.press.mechanisms.crank.overload import OverloadDevice, size_overload
from mechdraft.calc.machines.press.mechanisms.crank.screw import (
    SCREW_STRESS,
    LinkLoads,
    check_thread,
    least_screw,
)
from mechdraft.calc.machines.press.mechanisms.small_end import SMALL_END_PRESSURE, SmallEnd, check_pin, least_pin
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.calc.stages.cylindrical.by_module import PairByModule
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.language.messages import message
from mechdraft.params.press import CrankPress
from mechdraft.record.formula import PI, Expr, cbrt, lift, round_up, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.vectors import turn
from mechdraft.standards.fasteners import Bolt, bolt
from mechdraft.standards.motors import MotorFrame, induction_motors
from mechdraft.standards.splines import Spline, spline_from

UNBALANCED = variable("K_u", 0.005)
"""What the counterbalance may leave of the slide's weight, with the gibs' friction, over the nominal force."""
ADJUSTING_SPEED = variable("v", 60, "mm/min")
THREAD_FRICTION = variable("f_t", 0.12)
PINION_DIRECTION = 135
"""From the screw to the pinion, in degrees in plan: into the slide's front corner."""
GUIDE_BOLT_ANGLES = (0, 45, 180, 225, 315)
"""They are clear of the motor and of the arms."""
MOTOR_BOLT = bolt(8)
FOOT_RECESS, SPIGOT = 5.0, 5.0
"""How far the screw's foot enters its seat, and the guide its bore."""
SLEEVE_PRESSURE = 40
"""In MPa. The plunger does not slide under load."""
ARM_STRESS = variable("[σ]", 140, "MPa")
ROOF_SHEAR = variable("[τ]", 100, "MPa")
SHANK_STRESS = variable("[σ]", 120, "MPa")


@dataclass(frozen=True)
class GearedMotor:
    """A bought motor with a brake and a gear head in line, on a flange. `torque` and `speed` are at its shaft."""

    power: float
    frame: MotorFrame
    torque: float = 0.0
    speed: float = 0.0

    @property
    def flange(self) -> float:
        """The diameter of its flange."""
        return round_up(self.frame.diameter + 44, 2)

    @property
    def length(self) -> float:
        """Its length above the flange."""
        return round_up(1.3 * (self.frame.overall_length - self.frame.shaft_length), 10)

    @property
    def shaft(self) -> Spline:
        """The splines on its shaft."""
        return spline_from(max(4.4 * self.torque ** (1 / 3), 20))


@dataclass(frozen=True)
class PlungerSizes:
    """The plunger, its screw and what these stand on. Levels are from the floor of the slide's pocket."""

    screw_diameter: float
    end: SmallEnd
    device: OverloadDevice
    adjustment: float
    steepest_sine: float

    @property
    def diameter(self) -> float:
        """The plunger's, which holds the corners of the small end's pocket."""
        pocket = math.hypot(2 * self.end.half_opening(self.steepest_sine), self.end.width + 2)
        return round_up(max(pocket + 16, 1.3 * self.screw_diameter), 5)

    @property
    def pin_lever(self) -> float:
        """The lever at which half of the lifting force bends the pin."""
        return (self.diameter + self.end.width) / 8

    @property
    def sleeve_diameter(self) -> float:
        """The outside diameter of the guide."""
        return self.diameter + 2 * round_up(0.06 * self.diameter + 8)

    @property
    def foot_diameter(self) -> float:
        """The diameter of the screw's foot."""
        return foot_for(self.screw_diameter)

    @property
    def seat_top(self) -> float:
        """The level of the top of the screw's seat."""
        return self.device.height + round_up(0.13 * self.device.seat_diameter + 10, 5) + self.device.stop_height

    @property
    def wheel_start(self) -> float:
        """The level of the gear's underside, which stays clear when the overload device gives way."""
        return self.seat_top + self.device.drop + 3

    @property
    def engaged(self) -> float:
        """The least length of thread in the plunger."""
        return round_up(0.65 * self.screw_diameter, 5)


def foot_for(screw: float) -> float:
    """Return the diameter of the foot of a screw."""
    return round_up(1.15 * screw, 5)


@dataclass(frozen=True)
class PlungerJoint(PlungerSizes):
    """The same with the gears and the motor that turn the screw."""

    gears: Pair
    motor: GearedMotor

    @property
    def pinion_centre(self) -> complex:
        """The pinion's axis in plan."""
        at = self.gears.centre_distance * turn(PINION_DIRECTION)
        return complex(round(at.real, 2), round(at.imag, 2))

    @property
    def chamber_diameter(self) -> float:
        """The bore of the slide's boss round the gear."""
        return round_up(max(self.device.pocket_diameter + 10, self.gears.wheel.tooth.tip_diameter + 10), 5)

    @property
    def bolt(self) -> Bolt:
        """The bolt that holds the guide."""
        return bolt_for(self.screw_diameter, 0.09)

    @property
    def bolt_centres(self) -> list[complex]:
        """The places of those bolts in plan."""
        radius = round_up(max(self.chamber_diameter, self.sleeve_diameter) / 2 + 1.3 * self.bolt.diameter)
        places = (radius * turn(angle) for angle in GUIDE_BOLT_ANGLES)
        return [complex(round(at.real), round(at.imag)) for at in places]

    @property
    def boss_diameter(self) -> float:
        """The diameter of the slide's boss, and of the guide's flange."""
        return round_up(2 * self.bolt_centres[0].real + 2.6 * self.bolt.diameter, 10)

    @property
    def boss_top(self) -> float:
        """The level of the boss's top."""
        return self.wheel_start + self.gears.wheel.width + 5 + SPIGOT + 1

    @property
    def flange_thickness(self) -> float:
        """The thickness of the guide's flange."""
        return round_up(1.5 * self.bolt.diameter + 5, 5)

    @property
    def plunger_start(self) -> float:
        """The level of the plunger's underside, with the screw right in."""
        return self.boss_top - SPIGOT + 2

    @property
    def screw_top(self) -> float:
        """The level of the screw's end."""
        return self.plunger_start + self.engaged + self.adjustment

    @property
    def pocket_depth(self) -> float:
        """The level of the small end's centre."""
        return round_up(self.screw_top + 5 + 0.22 * self.screw_diameter + self.end.seat_radius, 5)

    @property
    def arm_width(self) -> float:
        """The size of the guide's arms from front to back."""
        return round_up(0.55 * self.diameter, 10)

    @property
    def arm_height(self) -> float:
        """The height of those arms, whose top is level with the small end's centre."""
        return round_up(0.3 * self.diameter, 5)

    @property
    def shank_diameter(self) -> float:
        """The link's width."""
        return self.end.width

    @property
    def rod_start(self) -> float:
        """The height above the small end's centre at which the link leaves the plunger."""
        return self.end.lug_height

    @property
    def link_start(self) -> float:
        """The height above that centre from which the link is free to have other features."""
        return self.end.lug_height + round_up(0.15 * self.diameter)

    @property
    def top(self) -> float:
        """How far above that centre the slide must reach, to take in the plunger and the motor."""
        return max(self.end.lug_height, self.boss_top + self.flange_thickness + self.motor.length - self.pocket_depth)

    @property
    def least_side(self) -> float:
        """The side of the square in plan that it takes within the slide."""
        pinion = self.gears.pinion.tooth.tip_diameter + 10
        return max(self.boss_diameter, 2 * self.pinion_centre.imag + max(self.motor.flange, pinion))

    def check(self, s: Scope, duty: PressDuty, loads: LinkLoads) -> None:
        """Check the link's shank and pin, the screw, the guide's bore and its bolts."""
        force, end = loads.force, self.end
        own = s.about("plunger")
        section = own.take("shank", "F_s", end.least_section, "mm2")
        own.check("shank_stress", own.let("shank_stress", "σ_s", force / section, "MPa"), "<=", SHANK_STRESS)
        pin = own.take("lifting_pin", "d_p", end.pin, "mm")
        check_pin(s, variable("K_s", STRIPPING) * duty.force, pin, lever=self.pin_lever)
        core = own.take("neck", "d_n", round(self.screw_diameter - 1.23 * fine_pitch(self.screw_diameter)), "mm")
        own.take("neck_height", "x", self.pocket_depth - self.plunger_start, "mm")
        moment = own.let("moment", "M", force * duty.friction * s["wrist_diameter"] / 2000, "N*m")
        stress = own.let("stress", "σ", 4 * force / (PI * core**2) + 1000 * moment / (0.1 * core**3), "MPa")
        own.check("stress", stress, "<=", SCREW_STRESS)
        check_thread(s, force, self.engaged)
        roof = own.take("roof", "h_r", self.pocket_depth - end.seat_radius - self.screw_top - 5, "mm")
        punched = own.let("roof_shear", "τ_r", s["ball_pressure"] * s["screw_diameter"] / (4 * roof), "MPa")
        own.check("roof_shear", punched, "<=", ROOF_SHEAR)
        # The plunger is screwed right out, so that the thrust acts above its guide.
        held = s["neck_height"] - s.record["space.adjustment"]
        bearing = loads.thrust * (4 + 6 * s.record["space.adjustment"] / held)
        check_pressure(own, "sleeve_pressure", bearing, variable("D_p", self.diameter, "mm") * held, SLEEVE_PRESSURE)
        check_lifting_bolts(s.record, duty.force.value, self.bolt_centres, self.bolt)

    def check_arms(self, s: Scope, thrust: Expr, slide: Slide) -> None:
        """Check the guide's arms, which reach to the sides of this slide."""
        own = s.about("plunger")
        force = own.let("arm_force", "F_a", thrust * (1 + s.record["space.adjustment"] / s["neck_height"]) / 2, "N")
        length = own.take("arm_length", "l_a", (slide.width - slide.wall - self.sleeve_diameter) / 2, "mm")
        modulus = variable("h_a", self.arm_height, "mm") * variable("b_a", self.arm_width, "mm") ** 2 / 6
        own.check("arm_stress", own.let("arm_stress", "σ_a", force * length / modulus, "MPa"), "<=", ARM_STRESS)


def size_plunger(record: Record, duty: PressDuty, design: CrankPress, steepest_sine: float) -> PlungerJoint:
    """Size the small end, the plunger's screw, the overload device and the drive that sets the die height."""
    record.heading("plunger", 2)
    record.note("plunger")
    s = record.scope("rod", largest=1200)
    own, force = s.about("plunger"), duty.force
    screw = s.choose("screw_diameter", "d_s", round_up(least_screw(s, force).value, 5))
    if not 0.5 * duty.scale <= screw.value <= 2.5 * duty.scale:
        raise s.refusal(
            "screw_diameter",
            message("it must be from {least:.0f} to {most:.0f} mm", least=0.5 * duty.scale, most=2.5 * duty.scale),
        )
    head = given_or(own, "wrist_diameter", "d_B", design.wrist_pin, round_up(1.15 * duty.scale, 10))
    width = own.take("head_width", "b_B", round_up(1.2 * duty.scale, 10), "mm")
    check_pressure(own, "ball_pressure", force, head * width, allowed=SMALL_END_PRESSURE)
    end = SmallEnd(
        head_radius=head.value / 2, width=width.value, pin=round_up(min(0.32 * duty.scale, 0.4 * head.value), 5)
    )
    device = size_overload(record, duty, design, variable("d_f", foot_for(screw.value), "mm"))
    sizes = PlungerSizes(screw.value, end, device, duty.adjustment, steepest_sine)
    if (least := least_pin(STRIPPING * force.value, sizes.pin_lever)) > end.pin:
        end = replace(end, pin=max(end.pin, min(round_up(least, 5), round_up(0.5 * head.value, 5))))
        sizes = replace(sizes, end=end)
    gears, motor = _size_drive(record, duty, sizes)
    return PlungerJoint(screw.value, end, device, duty.adjustment, steepest_sine, gears, motor)


def _size_drive(record: Record, duty: PressDuty, sizes: PlungerSizes) -> tuple[Pair, GearedMotor]:
    record.heading("adjusting_drive", 2)
    s = record.scope("adjusting")
    screw, pitch = record["rod.screw_diameter"], s.take("pitch", "t", fine_pitch(sizes.screw_diameter), "mm")
    load = s.let("load", "F", UNBALANCED * duty.force, "N")
    lever = pitch / (2 * PI) + THREAD_FRICTION * (screw / 2 + variable("d_f", sizes.foot_diameter, "mm") / 3)
    torque = s.let("torque", "M", load * lever / 1000, "N*m")
    speed = s.let("speed", "n", ADJUSTING_SPEED / pitch, "rpm")
    efficiency = s.assume("efficiency", "η", 0.7)
    needed = s.let("power_required", "N_r", PI * torque * speed / (30_000 * efficiency), "kW")
    chosen = choose_motor(induction_motors(), needed.value, TORQUE_FIELDS)
    s.take("power", "N", chosen.power, "kW")
    motor = GearedMotor(chosen.power, chosen.mounting)

    distance = (sizes.sleeve_diameter + motor.flange) / 2 + 5
    radius = max(sizes.diameter / 2 + 25, min(sizes.device.pocket_diameter / 2 - 15, 0.85 * distance))
    ratio = radius / max(distance - radius, 40)
    pinion, wheel = record.scope("adjusting_pinion", "a", "gear"), record.scope("adjusting_wheel", "b", "gear")
    plan = PairByModule(
        scopes=MeshScopes(record.scope("adjusting_stage", "a–b", "stage"), pinion, wheel),
        ratio=lift(ratio),
        efficiency=efficiency,
        twin=False,
        least_centre_distance=max(distance, radius + 40),
        shaft_diameter=(4.4 * cbrt(torque / ratio)).value + 25,
        load_fields=TORQUE_FIELDS,
        most_teeth=50,
        width_in_modules=8,
    )
    gears = plan.size(StageDuty(torque, speed)).pair
    geared = GearedMotor(motor.power, motor.frame, torque.value / gears.ratio, speed.value * gears.ratio)
    return gears, geared
