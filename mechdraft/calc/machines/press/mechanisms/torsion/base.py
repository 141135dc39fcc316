"""What the three schemes of a torsion press share: the twist, the forging, and the loads of the two slides."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from mechdraft.calc.machines.press.drive.main_shaft import MainShaft, Throw, least_pin, shaft_steel
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.machines.press.job.load_curves import STIFF_PRESS, PressJob, job_with_spring, press_stiffness
from mechdraft.calc.machines.press.mechanisms.base import DriveRoom, Mechanism, MechanismLoads
from mechdraft.calc.machines.press.mechanisms.linkage import record_motion
from mechdraft.calc.machines.press.mechanisms.torsion.screw import size_nut, size_screw, split_force
from mechdraft.calc.machines.press.mechanisms.torsion.screw_stack import ScrewFittings, ScrewStack, check_fittings
from mechdraft.calc.machines.press.mechanisms.torsion.twist import SlideMotion, Twist, plot_twist
from mechdraft.calc.machines.press.mechanisms.torsion.upsetting import BilletDisc, StrokePoint, working_stroke
from mechdraft.calc.machines.press.slide import Slide, check_guides, usual_slide
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.press import TorsionPress
from mechdraft.record.entries import Curve, Panel
from mechdraft.record.formula import PI, Expr, bisect, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope

USUAL_PHASE, MOST_PHASE = 30.0, 60.0
PHASE_CURVES: tuple[tuple[int, Literal["dashed", "heavy", "thin"]], ...] = ((-10, "dashed"), (0, "heavy"), (10, "thin"))
"""The phases whose force is plotted, from the press's own, each with its line."""


@dataclass(frozen=True, kw_only=True)
class TorsionLinks:
    """The sizes that the links of all three schemes have."""

    twist: Twist
    stack: ScrewStack
    cheek_thickness: float
    working_turn: float
    """How far the die turns in the working stroke, in degrees."""


@dataclass
class TorsionMechanism(Mechanism):
    """A mechanism whose die turns on a screw, driven by a second slide.

    `least_rod_length` and `least_return_length` are for the screw's rod and the nut's, where the design does not give
    them.
    """

    duty: PressDuty
    design: TorsionPress
    least_rod_length: float = 0.0
    least_return_length: float = 0.0

    def motions(self, phase: float) -> tuple[SlideMotion, SlideMotion]:
        """Return the motions of the screw's slide and of the nut's at this phase."""
        raise NotImplementedError

    def record_links(self, s: Scope) -> None:
        """Record the crank's radius and the links' lengths."""
        raise NotImplementedError

    def friction_arms(self, shaft: MainShaft) -> tuple[Expr, Expr]:
        """Return the friction arms of the screw's slide and of the nut's."""
        raise NotImplementedError

    def given_phase(self) -> float | None:
        """Return the phase that the design fixes, if it does."""
        return self.design.phase

    def twist_at(self, phase: float) -> Twist:
        """Return how the screw would turn at this phase."""
        return Twist(*self.motions(phase), phase, self.screw.lead.value)

    def _phase(self, s: Scope) -> Expr:
        design = self.design
        start = design.working_angle
        if not (wanted := design.twist):
            phase = given_or(s, "phase", "γ", self.given_phase(), USUAL_PHASE, unit="deg")
            if phase.value > MOST_PHASE:
                field = "phase" if design.phase else "trunk_offset"
                raise DesignError(
                    message(
                        "{field}: the linkage cannot work at a phase of {phase:.0f} degrees; the most is "
                        "{most_phase:g}",
                        field=field,
                        phase=phase.value,
                        most_phase=MOST_PHASE,
                    )
                )
            return phase
        s.given("wanted", "A_r", wanted, "rad/mm")
        best = max(range(1, round(MOST_PHASE) + 1), key=lambda phase: self.twist_at(phase).parameter(start))
        least, most = (self.twist_at(phase).parameter(start) for phase in (1, best))
        if not least <= wanted <= most:
            raise DesignError(
                message(
                    "twist: at this lead and working angle the phase gives {least:.3g} to {most:.3g} rad/mm",
                    least=max(least, 0),
                    most=most,
                )
            )
        found = bisect(lambda phase: self.twist_at(phase).parameter(start) - wanted, 1, best)
        return s.take("phase", "γ", round(found, 2), "deg")

    def kinematics(self, record: Record) -> None:
        """Size the screw, and record the twist and the forging that it gives."""
        duty = self.duty
        design = self.design
        self.screw = size_screw(record, duty, design.lead)
        self.fittings = ScrewFittings(self.screw)
        record.heading("twist")
        record.note(f"scheme_{design.scheme.replace('-', '_')}")
        s = record.scope("twist")
        links = record.scope("crank")
        self.angle = s.given("working_angle", "α_w", design.working_angle, "deg")
        self.phase = self._phase(s)
        self.twist = twist = self.twist_at(self.phase.value)
        self.record_links(links)
        start = self.angle.value
        s.take("working_travel", "s_w", twist.screw.travel(start), "mm")
        self.screw_arm = s.take("screw_arm", "m_s", twist.screw.arm(start), "mm")
        self.nut_arm = s.take("nut_arm", "m_n", twist.nut.arm(start + twist.phase), "mm")
        parameter = s.let("parameter", "A", (self.nut_arm / self.screw_arm - 1) * 2 * PI / self.screw.lead, "rad/mm")
        s.check("runs_ahead", self.nut_arm, ">=", self.screw_arm)
        omega = record_motion(links, twist.screw, duty.speed, start)
        s.let("screw_speed", "ω_s", parameter * omega * self.screw_arm, "1/s")
        self.working_turn = s.take("working_turn", "φ_w", math.degrees(twist.turn(0) - twist.turn(start)), "deg")
        plot_twist(record, twist, omega.value, start)
        self._forge(record)

    def _forge(self, record: Record) -> None:
        record.heading("forging")
        s = record.scope("forging")
        design = self.design
        twist = self.twist
        self.stiffness = 1000 * press_stiffness(record.scope("job"), self.duty, STIFF_PRESS).value
        self.stroke_points: list[StrokePoint] = []
        if design.load_curve and design.die_torque is not None:
            record.note("own_job")
            die = s.given("torque", "M_d", design.die_torque, "N*m")
        else:
            disc = self._disc(s)
            torque = disc.slipping_torque / 1000 if design.load_curve else self._upset(s, disc)
            die = s.take("torque", "M_d", torque, "N*m")
        record.heading("screw_loads")
        own = record.scope("screw", topic="steep_screw", largest=3000)
        self.nut_force = split_force(own, self.duty, self.screw, die)
        low, high = twist.spread
        self.stack = ScrewStack(self.screw, *size_nut(own, self.screw, self.nut_force, high - low))
        check_fittings(record, self.stack, self.duty.force.value)

    def _disc(self, s: Scope) -> BilletDisc:
        """Unless it is given: one ten times as wide as it is high, that would take the nominal force without twist."""
        design = self.design
        force = self.duty.force.value
        closing = self.twist.screw.travel(self.angle.value)
        stress = s.given("flow_stress", "σ_s", design.flow_stress, "MPa")
        friction = s.given("friction", "m", design.die_friction)
        upset = max(closing - force / self.stiffness, 0)
        if design.billet:
            diameter, height = design.billet
        else:
            final = math.sqrt(4 * force / (math.pi * stress.value * (1 + 10 * friction.value / 27**0.5)))
            height = max(round_up(final / 10 + upset), round_up(1.2 * closing))
            flat = height - upset

            def excess_force(size: float) -> float:
                disc = BilletDisc(diameter=size, height=flat, stress=stress.value, friction=friction.value)
                untwisted, _ = disc.loads(twist=0)
                return untwisted - force

            wide = bisect(excess_force, 1, 1e4)
            diameter = math.floor(wide * math.sqrt(flat / height))
        if height <= 1.05 * closing:
            raise DesignError(
                message(
                    "billet, working_angle: the slide closes by {closing:.3g} mm, which is all of the billet's height",
                    closing=closing,
                )
            )
        given_diameter, given_height = design.billet or (None, None)
        size = given_or(s, "diameter", "D_0", given_diameter, diameter)
        tall = given_or(s, "height", "H_0", given_height, height)
        plain = stress * PI * size**2 / 4 * (1 + friction * size / (3 * sqrt(3) * tall))
        s.let("first_force", "P_0", plain, "N")
        return BilletDisc(diameter=size.value, height=tall.value, stress=stress.value, friction=friction.value)

    def _stroke(self, disc: BilletDisc, twist: Twist, turning: bool = True) -> list[StrokePoint]:
        turn = twist.turn if turning else lambda angle: 0
        return working_stroke(
            disc, start=self.angle.value, travel=twist.screw.travel, turn=turn, stiffness=self.stiffness
        )

    def _upset(self, s: Scope, disc: BilletDisc) -> float:
        """Record the working stroke with and without twist, and return its peak torque in N*m."""
        s.record.note("forging_law")
        self.stroke_points = self._stroke(disc, self.twist)
        plain = self._stroke(disc, self.twist, turning=False)
        self._plot_forging(s.record, disc, plain)
        untwisted = s.take("untwisted_force", "P_u", max(each.force for each in plain), "N")
        peak = s.take("peak_force", "P_max", max(each.force for each in self.stroke_points), "N")
        s.let("relief", "ΔP", 100 * (1 - peak / untwisted), "%")
        final = disc.upset(self.stroke_points[-1].upset)
        s.take("final_diameter", "D", final.diameter, "mm")
        s.take("final_height", "H", final.height, "mm")
        return max(each.torque for each in self.stroke_points) / 1000

    def _plot_forging(self, record: Record, disc: BilletDisc, untwisted: list[StrokePoint]) -> None:
        """Plot the force without twist, at the press's own phase and at ten degrees each side of it; and the torque."""

        def forces(points: list[StrokePoint]) -> tuple[complex, ...]:
            return tuple(complex(each.angle, each.force / 1000) for each in points)

        curves = [Curve(forces(untwisted), phrase("curve.untwisted"), "dotted")]
        for shift, style in PHASE_CURVES:
            phase = self.twist.phase + shift
            if 1 <= phase <= MOST_PHASE:
                points = self._stroke(disc, self.twist_at(phase)) if shift else self.stroke_points
                curves.append(Curve(forces(points), phrase("curve.phase", phase=phase), style))
        torques = Curve(tuple(complex(each.angle, each.torque / 1e6) for each in self.stroke_points))
        record.plot(
            "forging", Panel(("α", "deg"), ("P", "kN"), tuple(curves)), Panel(("α", "deg"), ("M", "kN*m"), (torques,))
        )

    @property
    def cheek_thickness(self) -> float:
        """The thickness of the outer slide's cheeks, and the width of what drives each."""
        return round_up(max(0.5 * self.duty.scale, 1.25 * (self.nut_force.value / 2) ** 0.5 / 10 + 60, 80), 20)

    def eccentrics(self, s: Scope, journal: Expr, side: complex) -> MainShaft:
        """Proportion a shaft with an eccentric for the inner slide and one at each side of it.

        Those are turned from the middle one as `side` is from 1.
        """
        s.record.note("shaft_eccentric")
        d = journal.value
        radius = self.twist.screw.radius
        pin = s.take("pin_diameter", "d_A", round_up(least_pin("eccentric", d, radius), 5), "mm")
        width = s.take("pin_length", "l_A", self.fittings.slide_side, "mm")
        length = s.take("journal_length", "l_0", round_up(1.5 * d, 10), "mm")
        if side == 1:
            throws = [Throw(pin.value, width.value + 2 * self.cheek_thickness, offset=radius, is_pin=True)]
        else:
            outer = Throw(pin.value, self.cheek_thickness, offset=radius * side, is_pin=True)
            throws = [outer, Throw(pin.value, width.value, offset=radius, is_pin=True), outer]
        steel = shaft_steel(s, self.duty.force.value)
        return MainShaft(
            form="eccentric",
            steel=steel,
            journal=journal,
            journal_length=length,
            pin=pin,
            pin_length=width,
            radius=radius,
            throws=tuple(throws),
            threaded=side == 1,
        )

    def loads(self, record: Record, shaft: MainShaft) -> MechanismLoads:
        """Record the torque of both slides together."""
        record.heading("crank_forces")
        s = record.scope("crank")
        twist = self.twist
        force = self.duty.force
        screw_friction, nut_friction = self.friction_arms(shaft)
        screw_friction = s.let("friction_arm", "m_f", screw_friction, "mm")
        nut_friction = s.let("nut_friction_arm", "m_fn", nut_friction, "mm")
        on_screw = record["screw.screw_force"] * (self.screw_arm + screw_friction)
        on_nut = self.nut_force * (self.nut_arm + nut_friction)
        torque = s.let("torque", "M_k", (on_screw + on_nut) / 1000, "N*m")
        arm = s.let("arm", "m_k", 1000 * torque / force, "mm")
        s.let("jam_angle", "α_z", 180 * screw_friction / (PI * variable("m′", twist.screw.curvature(0), "mm")), "deg")
        share = min(self.nut_force.value / force.value, 1)

        def extra_at(angle: float) -> float:
            nut_arm = abs(twist.nut.arm(angle + twist.phase)) + nut_friction.value
            return share * (nut_arm - abs(twist.screw.arm(angle)) - screw_friction.value)

        return MechanismLoads(
            linkage=twist.screw,
            angle=self.angle.value,
            arm=arm,
            torque=torque,
            friction_at=lambda angle: screw_friction.value,
            extra_at=extra_at,
        )

    def job(self, record: Record, loads: MechanismLoads) -> PressJob:
        """Record the forging as the job, with the work of turning the die."""
        s = record.scope("job")
        twist = self.twist
        if curve := self.design.load_curve:
            job = job_with_spring(
                "hot-forging", points=curve, stiffness=self.stiffness / 1000, linkage=twist.screw, field="load_curve"
            )
            turned = s.take("turn", "φ", abs(twist.turn(job.angles[-1]) - twist.turn(job.angles[0])))
            work = s.let("twisting", "A_t", record["screw.torque"] * turned / self.screw.efficiency, "J")
            return replace(job, extra_works=(work,))
        points = self.stroke_points
        pad = self.duty.friction.value * self.screw.collar.value / 3
        steps = ((a.torque + b.torque + pad * (a.force + b.force)) / 2 * (b.turn - a.turn) for a, b in pairwise(points))
        work = s.let("twisting", "A_t", s.take("turning", "A_s", sum(steps) / 1000, "J") / self.screw.efficiency, "J")
        angles = tuple(each.angle for each in points)
        distances = tuple(points[-1].upset - each.upset for each in points)
        return PressJob(
            kind="hot-forging",
            distances=distances,
            forces=tuple(each.force for each in points),
            travels=tuple(map(twist.screw.travel, angles)),
            angles=angles,
            extra_works=(work,),
        )

    @property
    def model_type(self) -> str:
        return "85"

    def outer_box(self, least_depth: float = 0) -> Slide:
        """Proportion the outer slide round the inner one."""
        stack = self.stack
        twist = self.twist
        wall = usual_slide(self.duty, 0, 0, 0).wall
        slide = usual_slide(
            self.duty, max(stack.slide_side + 2 * wall, least_depth), stack.slide_side + 2 * self.cheek_thickness, 0
        )
        base = min(slide.base, stack.nut_length - stack.flange_thickness)
        return replace(
            slide,
            height=stack.least_box_height,
            base=base,
            stroke=twist.nut.travel(twist.nut.top),
            lowest_face=self.outer_lowest_face,
        )

    def check_gibs(self, record: Record, slide: Slide, thrust: Expr, room: DriveRoom) -> Slide:
        """Size the outer slide's gibs, which also hold the nut's torque as a pair of forces."""
        s = record.scope("slide")
        couple = 2000 * record["screw.torque"] / variable("L_s", slide.width, "mm")
        whole = s.let("whole_thrust", "P_gs", thrust + couple, "N")
        still = variable("M_0", 0, "N*m")
        return check_guides(
            record,
            self.duty,
            slide=slide,
            thrust=whole,
            moment=still,
            wrist=0.6 * slide.height,
            inner=room.least_gib_face,
        )

    @property
    def outer_lowest_face(self) -> float:
        """The lowest level of the outer slide's face: it comes no nearer to the die than the stack allows."""
        least_apart, _ = self.twist.spread
        return round_up(self.stack.nut_start + self.stack.flange_thickness - least_apart)
