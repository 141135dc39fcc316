"""A large press's slide, with the plunger that its last link presses on, and the drive that screws that up and down."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.assemblies.press.construction.fittings import end_stop_hole, end_stop_pieces, splined
from mechdraft.assemblies.press.construction.mechanisms.crank.overload import Overload, SeatHollow
from mechdraft.assemblies.press.construction.mechanisms.small_end import (
    LockedPin,
    saddle_pieces,
    saddle_seat,
    small_end_bush,
)
from mechdraft.assemblies.press.construction.names import ROD_LINK, SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import PAINT, TOUGHENED
from mechdraft.assemblies.press.construction.slide import GUIDE_FIT, GUIDED_FIT, front_window, ribbed_boss, slide_piece
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.mechanisms.crank.plunger import (
    FOOT_RECESS,
    MOTOR_BOLT,
    PINION_DIRECTION,
    SPIGOT,
    PlungerJoint,
)
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Item, Piece, Place, bolts, on_bench, places
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    FittedWidth,
    Prismatic,
    Round,
    both,
    brick,
    mirrored,
)
from mechdraft.shapes.turned.body import SEATING_FACES, Turned
from mechdraft.shapes.turned.lands import Land, rim
from mechdraft.shapes.vectors import DOWN, Z

MOTOR_FLANGE = 12.0
"""The thickness of the geared motor's flange."""


@dataclass(frozen=True)
class PlungerSlide:
    """The slide of a joint whose small end is at the height `wrist`, and leans by at most this sine."""

    joint: PlungerJoint
    slide: Slide
    wrist: float
    steepest_sine: float

    @property
    def floor(self) -> float:
        """The height of the pocket's floor above the slide's face."""
        return self.wrist - self.joint.pocket_depth

    @property
    def boss_top(self) -> float:
        """The height of the boss's top."""
        return self.floor + self.joint.boss_top

    @property
    def motor_level(self) -> float:
        """The height of the face that the motor stands on."""
        return self.boss_top + self.joint.flange_thickness

    @property
    def overload(self) -> Overload:
        """The overload device, in whose seat the screw's foot turns."""
        recess = Land(self.joint.foot_diameter, FOOT_RECESS, fit="H9", finish=0.8)
        return Overload(self.joint.device, self.slide, self.floor, self.joint.seat_top, SeatHollow(foot=recess))

    def items(self, link: Piece) -> Iterator[Item]:
        """Yield the slide and all that stands in it, up to the plunger with the `link` pinned in it."""
        joint = self.joint
        yield self._slide()
        yield from self.overload.items()
        yield self._screw()
        yield on_bench([self._guide(), *self._drive()], DOWN)
        heads = places(ALONG_Z, self.motor_level, joint.bolt_centres)
        yield bolts(joint.bolt, grip=joint.flange_thickness, at=heads, link=SLIDE_LINK)
        half = joint.diameter / 2
        reach = math.floor(math.sqrt(half**2 - joint.end.pin**2 / 4)) - 1
        locked_at = -round((joint.end.width / 2 + 1 + reach) / 2)
        pin = LockedPin(joint.end.pin, self.wrist * 1j, (-reach, reach), locked_at, self.wrist + joint.end.lug_height)
        pinned: list[Item] = [
            self._plunger(pin),
            *saddle_pieces(joint.end, self.wrist, SLIDE_LINK),
            on_bench([link, small_end_bush(joint.end, "wrist-bush", ROD_LINK)], DOWN),
            *pin.pieces("lifting-pin", SLIDE_LINK),
        ]
        yield on_bench(pinned, DOWN, hold="thread")

    def _slide(self) -> Piece:
        joint, slide, top = self.joint, self.slide, self.boss_top
        chamber = self.floor + joint.seat_top
        pinion = round_up(joint.gears.pinion.tooth.tip_diameter + 10)
        at = complex(round(joint.pinion_centre.real), round(joint.pinion_centre.imag))
        arms = both(joint.arm_width / 2)
        notches = mirrored((slide.width / 2 - slide.wall, slide.width / 2))
        adds, cuts = self.overload.slide_prisms(chamber)
        cuts += [
            Round(ALONG_Z, (chamber, self.floor), joint.device.pocket_diameter, fit="H8"),
            Round(ALONG_Z, (top, chamber), joint.chamber_diameter, fit="H8"),
            Holes.plain(pinion, ALONG_Z, (top, chamber - 10), [at], blind=True),
            Holes.tapped(joint.bolt, ALONG_Z, (top, top - thread_depth(joint.bolt)), joint.bolt_centres, blind=True),
            *(brick(arms, ys, (self.wrist - joint.arm_height - 2, slide.height)) for ys in notches),
            *front_window(slide, top + 10, self.wrist),
        ]
        boss = ribbed_boss(slide, joint.boss_diameter, top)
        return slide_piece(slide, [*boss, *adds], cuts, ((ALONG_X, 0),), (FittedWidth(ALONG_X, arms, GUIDE_FIT),))

    def _screw(self) -> Piece:
        joint, wheel = self.joint, self.joint.gears.wheel
        start, pitch = joint.seat_top - FOOT_RECESS, fine_pitch(joint.screw_diameter)
        shoulder_top = joint.wheel_start + wheel.width + 5
        lands = (
            Land(joint.foot_diameter, joint.wheel_start - start, fit="e8", finish=0.8, chamfer=1, datum="A"),
            rim(wheel),
            Land(math.floor(wheel.tooth.root_diameter) - 4, 5),
            Land(joint.screw_diameter, joint.screw_top - shoulder_top, chamfer=round(0.6 * pitch), pitch=pitch),
        )
        form = Turned(lands, notes=(TOUGHENED,), mate="adjusting-pinion")
        seat = Place((0, 0, self.floor + start), spin=PINION_DIRECTION)
        return Piece("adjusting-screw", form, (seat,), wheel.steel.material, paint="shaft", link=SLIDE_LINK)

    def _motor_bolts(self) -> BoltCircle:
        return BoltCircle(4, self.joint.motor.flange - 20, self.joint.pinion_centre)

    def _guide(self) -> Piece:
        joint, top, level = self.joint, self.boss_top, self.motor_level
        flange, arms = (top, level), both(joint.arm_width / 2)
        at = joint.pinion_centre
        reaches = mirrored((joint.diameter / 2 - 30, self.slide.width / 2 - 2))
        body = Prismatic(
            adds=(
                Round(ALONG_Z, flange, joint.boss_diameter),
                Round(ALONG_Z, flange, joint.motor.flange, (at,)),
                Round(ALONG_Z, (top - SPIGOT, top), joint.chamber_diameter, fit="h7"),
                Round(ALONG_Z, (level, self.wrist), joint.sleeve_diameter),
                *(brick(arms, ys, (self.wrist - joint.arm_height, self.wrist)) for ys in reaches),
            ),
            cuts=(
                Round(ALONG_Z, (top - SPIGOT, self.wrist), joint.diameter, fit=GUIDE_FIT),
                Round(ALONG_Z, (top - SPIGOT, level), self._spigot_diameter, (at,), fit="H8"),
                Holes.clearance(joint.bolt, ALONG_Z, (level, top), joint.bolt_centres),
                Holes.tapped(MOTOR_BOLT, ALONG_Z, (level, level - 15), self._motor_bolts(), blind=True),
            ),
            views=((ALONG_X, 0), (ALONG_Y, at.imag), (ALONG_Z, None), (ALONG_Y, None)),
            faces=(Face(ALONG_Z, at=top, way=-1, roughness=1.6), Face(ALONG_Z, at=level, way=1, aligned=True)),
            notes=(phrase("requirement.screw_end_play"), PAINT),
            machined=False,
            fits=(FittedWidth(ALONG_X, arms, GUIDED_FIT),),
        )
        return Piece("plunger-guide", body, material="cast-steel", paint="painted", link=SLIDE_LINK)

    @property
    def _spigot_diameter(self) -> float:
        return self.joint.motor.shaft.diameter + 16

    def _drive(self) -> Iterator[Piece]:
        """Yield the geared motor, and the pinion that is put on its shaft from below."""
        joint, motor, pinion = self.joint, self.joint.motor, self.joint.gears.pinion
        x, y = joint.pinion_centre.real, joint.pinion_centre.imag
        pinion_top = self.floor + joint.wheel_start + joint.gears.wheel.width + 5
        start = pinion_top - pinion.width
        spin = PINION_DIRECTION + 180 + 180 / pinion.tooth.teeth
        circle = BoltCircle(4, motor.flange - 20)
        flange_start = self.motor_level - start - 1
        holes = Holes.clearance(MOTOR_BOLT, ALONG_Z, (flange_start, flange_start + MOTOR_FLANGE), circle)
        lands = (
            splined(motor.shaft, pinion.width - 1),
            Land(self._spigot_diameter, self.motor_level - pinion_top),
            Land(motor.flange, MOTOR_FLANGE),
            Land(motor.frame.diameter, motor.length - MOTOR_FLANGE, chamfer=10),
        )
        form = Turned(lands, cuts=(holes, end_stop_hole(motor.shaft.diameter, face=0, way=-1)))
        name = phrase("item.geared_motor", power=motor.power, n=round(motor.speed), torque=round_up(motor.torque, 10))
        seat = Place((x, y, start + 1))
        yield Piece("adjusting-motor", form, (seat,), "aluminium", paint="frame", link=SLIDE_LINK, bought=name)
        heads = places(ALONG_Z, self.motor_level + MOTOR_FLANGE, self._motor_bolts())
        yield bolts(MOTOR_BOLT, grip=MOTOR_FLANGE, at=heads, link=SLIDE_LINK)
        bore = replace(splined(motor.shaft, pinion.width), datum="A")
        form = Turned(
            (rim(pinion),), (bore,), notes=(TOUGHENED,), ends=SEATING_FACES, phase=spin, mate="adjusting-screw"
        )
        seat = Place((x, y, start))
        yield Piece("adjusting-pinion", form, (seat,), pinion.steel.material, "gear", SLIDE_LINK, "pinion", way=(Z,))
        yield from end_stop_pieces(motor.shaft.diameter, Place((x, y, start), way=-1), SLIDE_LINK)

    def _plunger(self, pin: LockedPin) -> Piece:
        joint, start = self.joint, self.floor + self.joint.plunger_start
        depth = joint.screw_top + 5 - joint.plunger_start
        pitch = fine_pitch(joint.screw_diameter)
        thread = Holes.fine_tapped(joint.screw_diameter, ALONG_Z, (start, start + depth), [0j], pitch=pitch, blind=True)
        body = Prismatic(
            adds=(Round(ALONG_Z, (start, pin.top), joint.diameter, fit=GUIDED_FIT),),
            cuts=(thread, *saddle_seat(joint.end, self.wrist, self.steepest_sine), *pin.cuts(both(joint.diameter / 2))),
            views=((ALONG_Y, 0), (ALONG_X, 0), (ALONG_Z, None)),
            notes=(TOUGHENED, phrase("requirement.saddle_seat")),
        )
        return Piece("plunger", body, material="steel-45", paint="steel", link=SLIDE_LINK)
