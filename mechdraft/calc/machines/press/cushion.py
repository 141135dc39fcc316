"""The air cushion and the air ejector: one column of like cylinders under the table, the ejector's lowest."""

import math
from dataclasses import dataclass

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.slide import Slide, bolt_for
from mechdraft.record.formula import PI, Expr, least, round_up, variable
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import Bolt

SHARES = {"cushion": 0.1, "ejector": 0.06}
"""Of the nominal force, where the bed has room for the pistons."""
MOST_PISTONS, PIN_STRESS = 6, variable("[σ]", 120, "MPa")


@dataclass(frozen=True)
class Cushion:
    """`pistons` and `pins` are the cushion's and the ejector's; none for the one that is not fitted."""

    bore: float
    travel: float
    pistons: tuple[int, int]
    pins: tuple[float, float]
    works: tuple[Expr, ...]

    @property
    def wall(self) -> float:
        return round_up(0.015 * self.bore + 10)

    @property
    def plate(self) -> float:
        """The thickness of a piston, and of a cylinder's floor."""
        return round_up(0.05 * self.bore + 8)

    @property
    def thread(self) -> float:
        """Its length, between one cylinder and the next."""
        return round_up(0.02 * self.bore + 10)

    @property
    def pitch(self) -> float:
        """From one cylinder to the next."""
        return self.travel + 2 * self.plate

    @property
    def length(self) -> float:
        return self.pitch * sum(self.pistons) + self.thread

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.bore, 0.035)

    @property
    def circle(self) -> float:
        return round_up(self.bore + 2 * self.wall + 2.3 * self.bolt.diameter, 5)

    @property
    def flange(self) -> float:
        return round_up(self.circle + 2.3 * self.bolt.diameter, 5)


def stem(bore: float) -> float:
    """The diameter of the rod by which one piston pushes the next."""
    return round_up(0.27 * bore, 5)


def size_cushion(record: Record, duty: PressDuty, slide: Slide) -> Cushion | None:
    fitted = {"cushion": duty.design.cushion, "ejector": duty.design.ejector}
    if not any(fitted.values()):
        return None
    record.heading("cushion")
    record.note("cushion")
    s = record.scope("cushion", largest=3000)
    room = min(max(duty.table[0], slide.depth) - 1.3 * duty.scale - 60, 2 * slide.inner - 20)
    widest = max(10 * math.floor((room - 50) / 12.2), 60)
    pressure = s.let("pressure", "p", least(0.9 * duty.air, 0.5), "MPa")
    single = math.sqrt(
        4.3 * max(SHARES[name] for name in fitted if fitted[name]) * duty.force.value / (math.pi * pressure.value)
    )
    bore = s.choose("bore", "D", min(widest, round_up(single, 10)))
    if not 60 <= bore.value <= widest:
        raise s.refusal("bore", f"the bed has room for 60 to {widest:g} mm")
    usual = min(0.4 * duty.stroke.value, 0.8 * (duty.die_height - duty.adjustment))
    travel = s.choose("travel", "h", max(5 * math.floor(usual / 5), 3))
    s.check(
        "travel", travel, "<=", least(0.5 * duty.stroke, variable("H_min", duty.die_height - duty.adjustment, "mm"))
    )
    each = s.let(
        "piston_force", "F_1", pressure * PI * (bore**2 - s.take("stem", "d", stem(bore.value), "mm") ** 2) / 4, "N"
    )
    pistons, pins, works = [0, 0], [0.0, 0.0], []
    for index, name in enumerate(fitted):
        if fitted[name]:
            own = record.scope(name, topic=f"air_{name}", largest=1e7)
            usual = min(SHARES[name] * duty.force.value, MOST_PISTONS * each.value)
            wanted = own.choose("force_required", "F_r", 100 * math.floor(usual / 100), "N")
            count = own.take("pistons", "z", min(math.ceil(wanted.value / each.value), MOST_PISTONS))
            force = own.let("force", "F", count * each, "N")
            own.check("force", force, ">=", wanted)
            shared = 1 if index else 4
            pin = own.take(
                "pin", "d_p", max(round_up(2 * math.sqrt(force.value / (shared * math.pi * 100)), 2), 10), "mm"
            )
            own.check(
                "pin_stress", own.let("pin_stress", "σ", 4 * force / (shared * PI * pin**2), "MPa"), "<=", PIN_STRESS
            )
            own.check("room", pin, "<=", 0.7 * record["cushion.stem"])
            pistons[index], pins[index] = round(count.value), pin.value
            if not index:
                works.append(own.let("work", "A_c", force * travel / 1000, "J"))
    return Cushion(bore.value, travel.value, (pistons[0], pistons[1]), (pins[0], pins[1]), tuple(works))
