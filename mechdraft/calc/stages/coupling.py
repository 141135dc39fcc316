"""Couplings: the Oldham coupling with a square textolite slider, and the bushed-pin coupling."""

from dataclasses import dataclass
from functools import cache

from mechdraft.calc.stages.stage import ONE, End, Force, Room, Stage, StageDuty, StagePlan
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, lift, round_up, sqrt, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.standards.couplings import PinCoupling, coupling_hub, pin_couplings
from mechdraft.standards.table import OutsideTable

LIGHT_INPUT_LOAD, INPUT_END_LOAD, OUTPUT_END_LOAD, MULTISTAGE_OUTPUT_LOAD = 50, 80, 125, 250
"""The overhung force that a reducer's ends are to carry, over the root of their torque (GOST 16162)."""
LIGHT_INPUT_TORQUE = 25
STARTING_FACTOR = variable("K", 2.5)
SLIDER_PRESSURE = variable("[p]", 10, "MPa")
JAW_PLAY = 1.0
"""Between the faces of an Oldham coupling's halves."""
SERVICE_FACTOR = variable("K", 1.5)
BUSH_PRESSURE, PIN_STRESS = variable("[p]", 2, "MPa"), variable("[σ]", 90, "MPa")


def input_end_load(torque: float) -> float:
    """Return the factor of the overhung force on a reducer's fast end."""
    return LIGHT_INPUT_LOAD if torque <= LIGHT_INPUT_TORQUE else INPUT_END_LOAD


def output_end_load(stages: int) -> float:
    """Return the factor of the overhung force on the slow end of a reducer of so many stages."""
    return OUTPUT_END_LOAD if stages == 1 else MULTISTAGE_OUTPUT_LOAD


def misalignment_force(s: Scope, torque: Expr, factor: float) -> Expr:
    """Record and return the force that a coupling puts on a shaft's end."""
    return s.let("coupling_force", "F_c", factor * sqrt(torque), "N", "GOST 16162")


@dataclass(frozen=True, eq=False, kw_only=True)
class CouplingStage(Stage):
    """It joins two shafts in line, whose tips are `gap` apart. `end_load` is the factor of its misalignment's force."""

    diameter: float
    gap: float
    end_load: float
    ratio: Expr = ONE
    efficiency: Expr = ONE

    @property
    def output_axis(self) -> ShaftAxis:
        return ShaftAxis()

    def forces(self, s: Scope, end: End, torque: Expr) -> tuple[Force, ...]:
        s.record.note("coupling_force")
        return (Force(misalignment_force(s, torque, self.end_load)),)

    def room(self, end: End) -> Room:
        return Room(self.diameter, self.gap)


@dataclass(frozen=True, eq=False, kw_only=True)
class OldhamCoupling(CouplingStage):
    """Its slider is a square of this side, and fills the gap."""

    slider: float
    jaw_depth: float


@dataclass(frozen=True, eq=False, kw_only=True)
class BushedPinCoupling(CouplingStage):
    """A bought one, by its row of the standard."""

    size_row: PinCoupling


@dataclass(frozen=True, kw_only=True)
class OldhamPlan(StagePlan):
    """The smallest slider that covers the larger bore and bears the starting torque."""

    scope: Scope
    largest_bore: float
    ratio: Expr = ONE
    efficiency: Expr = ONE

    def size(self, duty: StageDuty) -> OldhamCoupling:
        s = self.scope
        least = round_up(self.largest_bore + 8, 2)  # the bore and its keyway must open inside the slot

        def attempt(side: float) -> OldhamCoupling:
            a = s.choose("slider", "a", side)
            h = s.take("jaw_depth", "h", round_up(side / 3), "mm")
            s.check("slider_covers_bore", a, ">=", s.take("least_slider", "a_min", least, "mm"))
            pressure = s.let("pressure", "p", 6000 * STARTING_FACTOR * duty.load / (h * a**2), "MPa")
            s.check("pressure", pressure, "<=", SLIDER_PRESSURE)
            diameter = s.take("diameter", "D", round_up(1.8 * side, 2), "mm")
            return OldhamCoupling(
                diameter=diameter.value,
                gap=2 * h.value + JAW_PLAY,
                end_load=input_end_load(duty.load.value),
                slider=side,
                jaw_depth=h.value,
            )

        return s.search("slider", [least + 2 * step for step in range(12)], attempt)


@dataclass(frozen=True, kw_only=True)
class BushedPinPlan(StagePlan):
    """The smallest size that is made with this bore and is rated for the duty, with its bushes and pins checked."""

    scope: Scope
    bore: float
    hub_length: float
    ratio: Expr = ONE
    efficiency: Expr = ONE

    def size(self, duty: StageDuty) -> BushedPinCoupling:
        s, bore = self.scope, self.bore
        design = s.let("design_torque", "T_d", SERVICE_FACTOR * duty.load, "N*m")
        made = {f"{row.torque:g}": row for row in pin_couplings() if bore in row.bore_sizes}
        if not made:
            raise OutsideTable(message("the tables hold no bushed-pin coupling for a {bore:g} mm shaft", bore=bore))

        def attempt(option: str) -> BushedPinCoupling:
            row = made[option]
            s.select("type", row.designation(bore, self.hub_length), option)
            s.check("torque", design, "<=", s.take("rated_torque", "[T]", row.torque, "N*m", "GOST 21424"))
            s.check("speed", duty.speed, "<=", s.take("most_speed", "[n]", row.most_speed, "rpm", "GOST 21424"))
            circle = s.take("circle", "D_0", row.circle, "mm")
            pins = s.take("pins", "z", row.pins)
            pin = s.take("pin", "d_p", row.pin, "mm")
            length = s.take("bush_length", "l_b", row.bush_length, "mm")
            force = s.let("pin_force", "F_p", 2000 * design / (pins * circle), "N")
            s.check("bush_pressure", s.let("bush_pressure", "p", force / (pin * length), "MPa"), "<=", BUSH_PRESSURE)
            stress = s.let("pin_stress", "σ", force * (length / 2 + row.gap) / (0.1 * pin**3), "MPa")
            s.check("pin_stress", stress, "<=", PIN_STRESS)
            return BushedPinCoupling(diameter=row.diameter, gap=row.gap, end_load=OUTPUT_END_LOAD, size_row=row)

        return s.search_options("type", list(made), attempt)


@cache
def coupling_bores(torque: float) -> tuple[float, ...]:
    """Return the bores, from the least, with which some bushed-pin coupling carries this running torque."""

    def carries(bore: float) -> bool:
        trial = Record()
        plan = BushedPinPlan(scope=trial.scope("coupling"), bore=bore, hub_length=coupling_hub(bore).short)
        plan.size(StageDuty(lift(torque), lift(0)))
        return not trial.failures()

    return tuple(filter(carries, sorted({bore for row in pin_couplings() for bore in row.bore_sizes})))
