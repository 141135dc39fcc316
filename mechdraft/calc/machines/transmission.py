"""A motor on a slide, V-belts, a reducer and a coupling, in the reducer's coordinates. The output points along +Y."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.key import Key, size_key
from mechdraft.calc.elements.shaft.steps import starts
from mechdraft.calc.machines.reducer.sizing import STAGE_EFFICIENCY, ReducerDuty, ReducerSizes, size_reducer
from mechdraft.calc.stages.belt.rating import BeltDuty, BeltStage
from mechdraft.calc.stages.belt.sizing import size_belt_drive
from mechdraft.calc.stages.coupling import size_pin_coupling
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.params.reading.units import GRAVITY
from mechdraft.params.reducer import MOST_RATIO
from mechdraft.record.formula import Expr, least, most, round_up
from mechdraft.record.record import Record
from mechdraft.standards.items import Motor, PinCoupling, bolt, induction_motors

USUAL_REDUCER_RATIO, MOST_BELT_RATIO = 16, 7
COUPLING_GAP = 4.0
"""Between the coupling's halves."""
SLIDE, SLIDE_EAR = 20.0, 46.0
"""The motor's slide: its thickness, and its reach beyond the motor's bolts along Y."""
SLIDE_BOLT, GUARD_BOLT = bolt(12), bolt(8)
STOP_BAR = 30.0
GUARD_GAP, GUARD_FOOT = 20.0, 34.0
REDUCER_DENSITY = 4.5e-6
"""A reducer's mass over the volume of its cavity, in kg/mm3: that of the modelled ones."""


@dataclass(frozen=True)
class Transmission:
    """The units, and the places that follow from their sizes."""

    motor: Motor
    motor_key: Key
    belts: BeltStage
    reducer: ReducerSizes
    coupling: PinCoupling

    @property
    def belt_y(self) -> float:
        """The shoulders of the motor's shaft and of the reducer's, to a whole millimetre. The pulleys end here."""
        first = self.reducer.shafts[0]
        return math.floor(first.start + first.end.length)

    @property
    def motor_at(self) -> complex:
        return complex(-self.belts.centre_distance, self.belt_y)

    @property
    def motor_holes(self) -> list[complex]:
        return [self.motor_at - hole for hole in self.motor.mounting.holes]

    @property
    def slide(self) -> tuple[complex, complex]:
        """Its least and greatest corners."""
        holes, reach = self.motor_holes, slide_reach(self.motor, self.belts.take_up + self.belts.slackening)
        x, front, back = self.motor_at.real, holes[0].imag - SLIDE_EAR, holes[-1].imag + SLIDE_EAR
        return complex(x - reach, front), complex(x + reach, back)

    @property
    def slot_ends(self) -> tuple[float, float]:
        """From a slide bolt, along X: the slide goes towards the reducer to slacken the belts, and away to take
        them up.
        """
        return -round_up(self.belts.slackening), round_up(self.belts.take_up)

    @property
    def slide_bolts(self) -> list[complex]:
        """At whole millimetres, as their slots allow."""
        (low, high), (back, ahead) = self.slide, self.slot_ends
        return [
            complex(round(x), y)
            for y in (low.imag + 16, high.imag - 16)
            for x in (low.real + 20 - back, high.real - 20 - ahead)
        ]

    @property
    def stop_bolts(self) -> list[complex]:
        x = round(self.slide[0].real - self.slot_ends[1] - STOP_BAR / 2 - 2)
        return [complex(x, at.imag) for at in self.slide_bolts[::2]]

    @property
    def guard(self) -> tuple[complex, complex]:
        """The least and greatest corners of its inside, in plan."""
        small, large = (diameter / 2 + GUARD_GAP for diameter in self.belts.outside_diameters)
        depth = max(self.belts.rim_width, self.motor.mounting.shaft_length, self.reducer.shafts[0].end.length) + 12
        return complex(
            -round_up(self.belts.centre_distance + self.belts.take_up + small), self.belt_y - round_up(depth)
        ), complex(round_up(large), self.belt_y - 2)

    @property
    def guard_radius(self) -> float:
        return round_up(max(self.belts.outside_diameters) / 2 + GUARD_GAP)

    @property
    def guard_bolts(self) -> list[complex]:
        low, high = self.guard
        return [complex(x, low.imag - GUARD_FOOT / 2 - 3) for x in (low.real + 50, high.real - 50)]

    @property
    def coupling_y(self) -> float:
        """The tip of the reducer's output shaft."""
        last = self.reducer.shafts[-1]
        return last.start + starts(last.steps)[-1]

    @property
    def output_at(self) -> complex:
        """Where the driven shaft's tip may be, to a whole millimetre."""
        return complex(self.reducer.xs[-1], round_up(self.coupling_y + COUPLING_GAP))

    @property
    def output_speed(self) -> Expr:
        return self.belts.output_speed / self.reducer.ratio

    @property
    def seats(self) -> list[FrameSeat]:
        """Of the reducer, the slide and the guard: their weights, and the moments of the belts' pull and the torque."""
        plan, frame = self.reducer.plan, self.motor.mounting
        pull, torque = self.belts.shaft_load.value, self.reducer.brief.output_torque.value
        weight = GRAVITY * REDUCER_DENSITY * (plan.right - plan.left) * plan.width * (plan.depth + plan.headroom)
        level, tipping = -frame.height - SLIDE, -torque - pull * plan.height / 1000
        bolts = (*self.slide_bolts, *self.stop_bolts)
        return [
            FrameSeat(tuple(plan.foot_bolts), plan.foot_bolt, -plan.height, weight, 0, tipping, phrase("tag.reducer")),
            FrameSeat(
                bolts, SLIDE_BOLT, level, GRAVITY * (frame.mass + 15), 0, -pull * level / 1000, phrase("tag.slide")
            ),
            FrameSeat(tuple(self.guard_bolts), GUARD_BOLT, -self.guard_radius, GRAVITY * 10, name=phrase("tag.guard")),
        ]


@dataclass(frozen=True)
class Output:
    """What the driven shaft takes. A refusal names the user's fields that set its `power` or its `speed`."""

    power: Expr
    torque: Expr
    speed: Expr
    life: Expr
    power_fields: str
    speed_fields: str


def slide_reach(motor: Motor, travel: float) -> float:
    """Half of the slide's length, which holds the motor's feet and two slots in a row."""
    return round_up(max(motor.mounting.holes_across / 2 + 20, travel + 42))


def _motor(record: Record, output: Output) -> Motor:
    s, drive = record.scope("motor"), record.scope("drive", topic="transmission")
    belts, pair = drive.assume("belt_efficiency", "η_b", 0.95), drive.assume("pair_efficiency", "η_p", STAGE_EFFICIENCY)
    needed = s.let("power_required", "P_req", output.power / drive.let("efficiency", "η_t", belts * pair**2), "kW")
    motor = next((motor for motor in induction_motors() if motor.power >= needed.value), None)
    if motor is None:
        largest = induction_motors()[-1].power
        raise DesignError(
            f"{output.power_fields}: they need {needed.value:.3g} kW, and the largest motor gives {largest:g} kW"
        )
    s.select("type", motor.designation)
    s.take("power", "P", motor.power, "kW")
    s.take("speed", "n_m", motor.speed, "rpm")
    return motor


def size_transmission(record: Record, output: Output, steels: str) -> Transmission:
    """It goes on from the caller's heading for the motor.

    The belts must span the reducer, which they load: so both are sized again until they agree.
    """
    motor, torque, wanted, life = _motor(record, output), output.torque, output.speed, output.life
    s, frame, speed = record.scope("drive", topic="transmission"), motor.mounting, record["motor.speed"]
    total = s.let("ratio", "u_Σ", speed / wanted)
    if total.value > (highest := MOST_BELT_RATIO * (MOST_RATIO - 2)):
        raise DesignError(
            f"{output.speed_fields}: {wanted.value:.3g} rpm is under the {speed.value / highest:.3g} rpm that belts "
            "and a reducer can give"
        )
    share = least(most(total / USUAL_REDUCER_RATIO, 1.25), 2.5)
    share = s.let("belt_ratio", "u_b", share if total.value <= 2.5 * (MOST_RATIO - 2) else total / (MOST_RATIO - 2))
    mark, apart, bore = len(record.entries), 0.0, frame.shaft
    for _ in range(6):
        del record.entries[mark:]
        record.heading("belts")
        duty = BeltDuty(
            record["motor.power"], speed, share, s.assume("service_factor", "C_p", 1.2), apart, (frame.shaft, bore)
        )
        belts = size_belt_drive(record.scope("belt"), duty)
        record.heading("pulley_key", 2)
        own = record.scope("motor", phrase("tag.motor"))
        motor_torque = own.about("transmission").let("motor_torque", "T_m", 9550 * record["motor.power"] / speed, "N*m")
        key = size_key(
            own,
            motor_torque,
            own.take("shaft_diameter", "d_m", frame.shaft, "mm"),
            own.take("shaft_length", "l_m", frame.shaft_length, "mm"),
        )
        ratio = s.let("reducer_ratio", "u_0", belts.output_speed / wanted)
        overload = s.assume("overload", "K_max", 2.2)
        brief = ReducerDuty(
            torque,
            belts.output_speed,
            ratio,
            life,
            overload,
            steels=steels,
            input_load=belts.shaft_load,
            end_lengths=(min(belts.rim_width, 80), 0),
        )
        reducer = size_reducer(record, brief, "reducer")
        room = (
            max(frame.diameter / 2 + 15, slide_reach(motor, belts.take_up + belts.slackening))
            - reducer.plan.ends[0]
            + 30
        )
        if room <= apart and reducer.shafts[0].end.diameter <= bore:
            break
        apart, bore = max(apart, room), max(bore, reducer.shafts[0].end.diameter)
    record.heading("pin_coupling")
    coupling = size_pin_coupling(
        record.scope("coupling", topic="pin_coupling"), torque, reducer.shafts[-1].end.diameter
    )
    return Transmission(motor, key, belts, reducer, coupling)
