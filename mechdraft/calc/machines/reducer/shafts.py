"""The reducer's shafts, each on two tapered roller bearings set face to face."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.calc.elements.bearing import SERIES, check_supports, reaction_offset
from mechdraft.calc.elements.gears.geometry import mesh_forces
from mechdraft.calc.elements.key import PRESSED_CRUSHING, size_key
from mechdraft.calc.elements.shaft.beam import Beam, Load, analyse, torsion_diameter
from mechdraft.calc.elements.shaft.deflection import check_deflection
from mechdraft.calc.elements.shaft.fatigue import allowable_static, check_fatigue
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step, shoulder_for
from mechdraft.language import phrase, roman
from mechdraft.record.formula import Expr, round_up, sqrt, tan, total, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.covers import LipSeal, lip_seal
from mechdraft.standards.items import Bearing, bearing, bearings
from mechdraft.standards.materials import ShaftSteel, material, shaft_steel
from mechdraft.standards.table import OutsideTable, size_down, size_up

BEARING_INSET = 3.0
"""From the inner wall to a bearing."""
NECK = 26.0
"""From the housing's face to the shoulder of a shaft's end: shims, the cover and its screws' heads."""
OVERRUN = 2.0
SHEAR = {"input": 15.0, "intermediate": 20.0, "output": 30.0}


@dataclass(frozen=True)
class Seated:
    """A gear on a shaft: its number, and the place of its middle."""

    gear: Gear
    number: int
    y: float

    @property
    def faces(self) -> tuple[float, float]:
        return self.y - self.gear.width / 2, self.y + self.gear.width / 2


@dataclass(frozen=True)
class ShaftDuty:
    """`overhung` is the load on an end, where it is known, and `end_length` the least that its hub needs."""

    number: int
    torque: Expr
    speed: Expr
    life: Expr
    overload: Expr
    pinion: Seated | None
    wheel: Seated | None
    overhung: Expr | None = None
    end_length: float = 0.0

    @property
    def role(self) -> str:
        return "input" if not self.wheel else "intermediate" if self.pinion else "output"


@dataclass(frozen=True)
class ReducerShaft:
    duty: ShaftDuty
    steps: tuple[ShaftStep, ...]
    start: float
    steel: ShaftSteel
    bearing: Bearing
    seal: LipSeal | None

    @property
    def seat(self) -> ShaftStep:
        """The wheel's."""
        return self.steps[4 if self.duty.pinion else 1]

    @property
    def end(self) -> ShaftStep:
        return self.steps[0 if self.duty.pinion else -1]

    @property
    def under_pinion(self) -> float:
        return max(step.diameter for step in self.steps if step.role == "collar")


def size_shaft(record: Record, duty: ShaftDuty, width: float, boss: float) -> ReducerShaft:
    s = record.scope(f"shaft{duty.number}", roman(duty.number))
    steel = shaft_steel(duty.pinion.gear.steel.material if duty.pinion else "steel-45")
    record.heading("shaft", n=s.tag)
    record.note(f"reducer.{duty.role}_shaft")
    s.select("steel", material(steel.material).designation)
    record.heading("shaft_design", 2)
    least = torsion_diameter(s, duty.torque, s.assume("allowable_shear", "[τ]", SHEAR[duty.role], "MPa")).value
    bores = [
        row.bore
        for row in bearings("tapered-light")
        if row.bore >= max(20, least + (-3 if duty.role == "intermediate" else 3))
    ]
    if not bores:
        raise OutsideTable("output_torque: it needs a journal of over 150 mm, the largest tapered bearing's bore")

    def attempt(size: float) -> ReducerShaft:
        s.choose("journal_diameter", "d_b", size)
        return s.search_options(
            "series", SERIES["tapered"], lambda series: _laid_out(s, duty, steel, bearing(size, series), width, boss)
        )

    return s.search("journal_diameter", bores, attempt)


def _end(s: Scope, duty: ShaftDuty, journal: float) -> ShaftStep:
    end = s.record.scope(f"end{duty.number}", s.tag, "shaft")
    d = end.take("end_diameter", "d_e", size_down("ra40", journal - 3), "mm", "GOST 6636")
    key = size_key(end, duty.torque, d)
    length = end.take(
        "end_length", "l_e", size_up("ra40", max(key.shortest_hub + 4, 1.5 * d.value, duty.end_length)), "mm"
    ).value
    return ShaftStep("hub", d.value, length, key, length / 2)


def _seat(s: Scope, duty: ShaftDuty, wheel: Seated, journal: float) -> ShaftStep:
    """A millimetre shorter than its hub, so that the spacer clamps the wheel."""
    d = s.take("seat_diameter", "d", size_up("ra40", journal + 3), "mm", "GOST 6636")
    length = wheel.gear.width - 1
    shortest = size_key(Record().scope("key"), duty.torque, d, allowed=PRESSED_CRUSHING).shortest_hub
    hub = variable("l_h", length, "mm") if shortest <= length else None  # else the wheel is widened, not the shaft
    return ShaftStep("hub", d.value, length, size_key(s, duty.torque, d, hub, allowed=PRESSED_CRUSHING), length / 2)


def _laid_out(s: Scope, duty: ShaftDuty, steel: ShaftSteel, chosen: Bearing, width: float, boss: float) -> ReducerShaft:
    record, d, pinion, wheel = s.record, chosen.bore, duty.pinion, duty.wheel
    near, far, collar, stub = -BEARING_INSET, width + BEARING_INSET, shoulder_for(d), round_up(chosen.width + OVERRUN)
    neck = boss + NECK - BEARING_INSET
    s.select("series", phrase(f"series.{chosen.series.removeprefix('tapered-')}"), chosen.series)
    record.heading("shaft_key", 2)
    if pinion and wheel:
        seat = _seat(s, duty, wheel, d)
        start, steps = near - stub, [
            ShaftStep("journal", d, stub),
            ShaftStep("collar", collar, pinion.faces[0] - near),
            pinion_step(pinion.gear),
            ShaftStep("collar", seat.diameter + 6, wheel.faces[0] - pinion.faces[1]),
            seat,
            ShaftStep("journal", d, far + stub - wheel.faces[1] + 1),
        ]  # fmt: skip
        twisted, outer = (pinion.y, wheel.y), None
    elif pinion:
        end = _end(s, duty, d)
        start, steps = near - neck - end.length, [
            end,
            ShaftStep("journal", d, neck),
            ShaftStep("collar", collar, pinion.faces[0] - near),
            pinion_step(pinion.gear),
            ShaftStep("collar", collar, far - pinion.faces[1]),
            ShaftStep("journal", d, stub),
        ]  # fmt: skip
        twisted = (outer := start + end.key_at, pinion.y)
    else:
        assert wheel
        seat, end = _seat(s, duty, wheel, d), _end(s, duty, d)
        start, steps = near - stub, [
            ShaftStep("journal", d, wheel.faces[0] + 1 - near + stub),
            seat,
            ShaftStep("collar", max(collar, seat.diameter + 6), far - wheel.faces[1]),
            ShaftStep("journal", d, neck),
            end,
        ]  # fmt: skip
        twisted = (wheel.y, outer := far + neck + end.key_at)
    inset = chosen.width / 2 - reaction_offset(chosen)
    supports = near - inset - start, far + inset - start
    record.heading("shaft_strength", 2)
    beam, thrust = _loaded(
        s, duty, Beam(steps, supports, (), duty.torque, (twisted[0] - start, twisted[1] - start)), start, outer
    )
    reactions = analyse(s, beam, allowable_static(s, steel, duty.overload))
    record.heading("shaft_fatigue", 2)
    check_fatigue(s, beam, steel)
    record.heading("shaft_stiffness", 2)
    check_deflection(s, beam, "tapered")
    record.heading("shaft_bearings", 2)
    check_supports(s, (chosen, chosen), reactions, thrust, duty.speed, duty.life)
    seal = None if outer is None else lip_seal(d)
    if seal:
        s.select("seal", seal.designation)
    return ReducerShaft(duty, tuple(steps), start, steel, chosen, seal)


def _loaded(s: Scope, duty: ShaftDuty, bare: Beam, start: float, outer: float | None) -> tuple[Beam, Expr | None]:
    """The beam with its loads, and the net thrust, in the direction of running that loads a bearing more."""
    record, meshes = s.record, []
    for seated, side in ((duty.pinion, 1), (duty.wheel, -1)):
        if seated:
            n, helix = seated.number, abs(seated.gear.tooth.helix)
            d, angle = record[f"gear{n}.pitch_diameter"], variable(f"β_{n}", helix, "deg") if helix else 0
            tangential, radial = mesh_forces(s, n, duty.torque, d, angle)
            meshes.append(
                (
                    seated,
                    side,
                    d,
                    tangential,
                    radial,
                    s.let(f"axial_force@{n}", f"F_a{n}", tangential * tan(angle), "N") if helix else None,
                )
            )
    loads = []
    if outer is not None:
        force = duty.overhung or s.let(
            "coupling_force", "F_c", (125 if duty.wheel else 50) * sqrt(duty.torque), "N", "GOST 16162"
        )
        record.note("coupling_force")
        loads.append(Load("E", outer - start, -force))

    def running(way: int) -> tuple[Beam, Expr | None]:
        own: Sequence[Load] = [
            Load(
                name,
                seated.y - start,
                tangential,
                -radial if side > 0 else radial,
                axial and (-(axial * d / 2) if way > 0 else axial * d / 2),
            )
            for name, (seated, side, d, tangential, radial, axial) in zip("CD", meshes, strict=False)
        ]
        thrusts = [axial if side * way > 0 else -axial for _, side, _, _, _, axial in meshes if axial]
        return Beam(bare.steps, bare.supports, [*own, *loads], bare.torque, bare.twisted), total(
            thrusts
        ) if thrusts else None

    def burden(case: tuple[Beam, Expr | None]) -> float:
        return max(reaction.value for reaction in analyse(Record().scope("shaft"), case[0], variable("σ", 1)))

    return max(map(running, (1, -1)), key=burden)
