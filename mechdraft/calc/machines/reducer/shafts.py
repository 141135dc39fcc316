"""The reducer's shafts, each on two tapered roller bearings set face to face."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.drive.layout import Drive
from mechdraft.calc.drive.shaft_loads import LoadedSection, load_cases, stage_sections
from mechdraft.calc.elements.bearing import SERIES, SupportLoads, reaction_offset
from mechdraft.calc.elements.key import size_key, size_pressed_key
from mechdraft.calc.elements.press_fit import hub_diameter, size_press_fit, tooth_thrust
from mechdraft.calc.elements.shaft.in_bearings import ShaftDuty, ShaftInBearings, ShaftMethod, Support, check_shaft
from mechdraft.calc.elements.shaft.static_strength import torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step, shoulder_for, steel_for
from mechdraft.calc.machines.reducer.duty import ReducerDuty
from mechdraft.calc.stages.coupling import (
    coupling_bores,
)
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage
from mechdraft.calc.stages.stage import Force, Room, Stage
from mechdraft.language import phrase, roman
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, round_up
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.bearings import Bearing, bearing, bearings
from mechdraft.standards.couplings import coupling_hub
from mechdraft.standards.covers import LipSeal, lip_seal
from mechdraft.standards.materials import ShaftSteel, material
from mechdraft.standards.table import OutsideTable, size_down, size_up

BEARING_INSET = 3.0
"""From the inner wall to a bearing."""
NECK = 26.0
"""From the housing's face to the shoulder of a shaft's end: shims, the cover and its screws' heads."""
OVERRUN = 2.0
"""Of a journal beyond its bearing."""
STEP = 3.0
"""The least change of diameter from a journal to the seat or the end beside it."""
WHEEL_SHOULDER = 6.0
"""The diameter of what a wheel bears against, over its seat's."""
CLAMPING = 1.0
"""By so much a seat is shorter than its hub, so that the spacer clamps the wheel."""
LEAST_JOURNAL = 20
END_HUB_DIAMETER = 5
"""A pulley or a half coupling is weighed as a disc of so many times its end's diameter, and one thick."""
SHEAR = {"input": 15.0, "intermediate": 20.0, "output": 30.0}
"""For the first diameter, in MPa."""


def least_rim(seat: float) -> float:
    """Return the least metal between a wheel's bore and its roots."""
    return round_up(0.25 * seat + 6)


@dataclass(frozen=True)
class SeatedGear:
    """A gear on a shaft: its stage, its number, and the place of its middle."""

    stage: CylindricalStage
    gear: Gear
    number: int
    y: float

    @property
    def near_face(self) -> float:
        """The place of the face on the input's side."""
        return self.y - self.gear.width / 2

    @property
    def far_face(self) -> float:
        """The place of the other face."""
        return self.y + self.gear.width / 2


@dataclass(frozen=True)
class Walls:
    """The housing as the shafts meet it: its inner `width`, and the depth of the bearings' bosses."""

    width: float
    boss: float


@dataclass(frozen=True, kw_only=True)
class ReducerShaft(ShaftInBearings[tuple[ShaftStep, ...]]):
    """The input shaft has no wheel, the output shaft no pinion, and those between them no `free_end` and no seal."""

    number: int
    steel: ShaftSteel
    pinion: SeatedGear | None
    wheel: SeatedGear | None
    wheel_seat: ShaftStep | None
    free_end: ShaftStep | None
    seal: LipSeal | None
    reactions: tuple[SupportLoads, ...] = ()
    """In each direction of running."""
    torque: float
    end_force: float = 0.0
    """The overhung force on its free end."""

    @property
    def bearing(self) -> Bearing:
        """The bearing at either support, since both are alike."""
        return self.supports[0].bearing

    @property
    def largest_collar(self) -> float:
        """The diameter of its thickest collar."""
        return max(step.diameter for step in self.steps if step.role == "collar")


@dataclass(frozen=True)
class _Steps:
    """A shaft's steps from `start` on, with the places between which it is twisted."""

    start: float
    steps: tuple[ShaftStep, ...]
    twisted: tuple[float, float]
    wheel_seat: ShaftStep | None = None
    free_end: ShaftStep | None = None
    end_load_at: float | None = None


class ShaftSizing:
    """Sizes shaft `index` of a reducer's drive, counted from 0, for the gears that the drive puts on it."""

    def __init__(
        self,
        record: Record,
        duty: ReducerDuty,
        drive: Drive[CylindricalStage],
        index: int,
        walls: Walls,
        *,
        torque: Expr,
        speed: Expr,
    ) -> None:
        self.s: Scope = record.scope(f"shaft{index + 1}", roman(index + 1))
        self.duty, self.drive, self.index, self.walls = duty, drive, index, walls
        self.torque, self.speed = torque, speed
        self.pinion: SeatedGear | None = None
        self.wheel: SeatedGear | None = None
        for link, end in drive.members(index):
            stage = link.stage
            if end == "driving":
                self.pinion = SeatedGear(stage, stage.pair.pinion, stage.pinion.number, link.at)
            else:
                self.wheel = SeatedGear(stage, stage.pair.wheel, stage.wheel.number, link.at)
        self.material = self.pinion.gear.steel.material if self.pinion else "steel-45"

    @property
    def role(self) -> str:
        """It is "input", "intermediate" or "output"."""
        if not self.wheel:
            return "input"
        return "intermediate" if self.pinion else "output"

    def size(self) -> ReducerShaft:
        """Walk up the bearings' bores and, for each, their series."""
        s, record = self.s, self.s.record
        record.heading("shaft", n=s.tag)
        record.note(f"reducer.{self.role}_shaft")
        s.select("steel", material(self.material).designation)
        record.heading("shaft_design", 2)
        twisted = torsion_diameter(s, self.torque, s.assume("allowable_shear", "[τ]", SHEAR[self.role], "MPa")).value
        # The torque passes through a seat, which is thicker than the journals, or through an end, which is thinner.
        least = max(LEAST_JOURNAL, twisted - STEP if self.role == "intermediate" else twisted + STEP)
        if self.role == "output":
            least = max(least, min(coupling_bores(self.torque.value), default=math.inf) + STEP)
        bores = [row.bore for row in bearings("tapered-light") if row.bore >= least]
        if not bores:
            raise OutsideTable(
                message("output_torque: it needs a journal of over 200 mm, the largest tapered bearing's bore")
            )

        def attempt(bore: float) -> ReducerShaft:
            s.choose("journal_diameter", "d_b", bore)
            return s.search_options(
                "series",
                SERIES["tapered"],
                lambda series: self._on(bearing(bore, series)),
                mends=lambda check: check.label.key.startswith("check.bearing."),
            )

        return s.search("journal_diameter", bores, attempt)

    def _on(self, chosen: Bearing) -> ReducerShaft:
        s = self.s
        s.select("series", phrase(f"series.{chosen.series.removeprefix('tapered-')}"), chosen.series)
        s.record.heading("shaft_key", 2)
        laid = self._steps(chosen)
        inset = chosen.width / 2 - reaction_offset(chosen)
        twisted_from, twisted_to = laid.twisted
        shaft = ReducerShaft(
            steps=laid.steps,
            start=laid.start,
            supports=(
                Support(chosen, -BEARING_INSET - inset - laid.start),
                Support(chosen, self.walls.width + BEARING_INSET + inset - laid.start),
            ),
            twisted=(twisted_from - laid.start, twisted_to - laid.start),
            number=self.index + 1,
            torque=self.torque.value,
            steel=steel_for(self.material, laid.steps),
            pinion=self.pinion,
            wheel=self.wheel,
            wheel_seat=laid.wheel_seat,
            free_end=laid.free_end,
            seal=lip_seal(chosen.bore) if laid.free_end else None,
        )
        s.record.heading("shaft_strength", 2)
        cases = load_cases(self._sections(laid))
        duty = ShaftDuty(self.torque, self.speed, self.duty.life, cases, self.duty.overload)
        reactions = check_shaft(s, shaft, duty, ShaftMethod(steel=shaft.steel))
        if shaft.seal:
            s.select("seal", shaft.seal.designation)
        end_force = sum(load.overhung.value for load in cases[0].loads if load.overhung)
        return replace(shaft, reactions=tuple(reactions), end_force=end_force)

    def _sections(self, laid: _Steps) -> list[LoadedSection]:
        s = self.s
        positions: dict[Stage, float] = {
            seated.stage: seated.y - laid.start for seated in (self.pinion, self.wheel) if seated
        }
        sections = stage_sections(s, self.drive, self.index, self.torque, positions)
        if laid.free_end and laid.end_load_at is not None:
            force = self.duty.overhung_force(s, self.role, self.torque)
            s.record.note("coupling_force")
            hub = Room(END_HUB_DIAMETER * laid.free_end.diameter, laid.free_end.diameter)
            sections.append(LoadedSection("E", laid.end_load_at - laid.start, [Force(force)], mass=hub.mass))
        return sections

    def _steps(self, chosen: Bearing) -> _Steps:
        """A pinion stands between collars, and a wheel between a collar and a spacer on the journal."""
        pinion, wheel, d = self.pinion, self.wheel, chosen.bore
        near, far = -BEARING_INSET, self.walls.width + BEARING_INSET
        stub = round_up(chosen.width + OVERRUN)
        neck = self.walls.boss + NECK - BEARING_INSET
        collar = shoulder_for(d)
        steps: tuple[ShaftStep, ...]
        if pinion and wheel:
            seat = self._seat(wheel, d)
            steps = (
                ShaftStep("journal", d, stub),
                ShaftStep("collar", collar, pinion.near_face - near),
                pinion_step(pinion.gear),
                ShaftStep("collar", seat.diameter + WHEEL_SHOULDER, wheel.near_face - pinion.far_face),
                seat,
                ShaftStep("journal", d, far + stub - wheel.far_face + CLAMPING),
            )
            return _Steps(near - stub, steps, (pinion.y, wheel.y), wheel_seat=seat)
        if pinion:
            end = self._input_end(d)
            steps = (
                end,
                ShaftStep("journal", d, neck),
                ShaftStep("collar", collar, pinion.near_face - near),
                pinion_step(pinion.gear),
                ShaftStep("collar", collar, far - pinion.far_face),
                ShaftStep("journal", d, stub),
            )
            start = near - neck - end.length
            key = start + end.key_at
            return _Steps(start, steps, (key, pinion.y), free_end=end, end_load_at=key)
        assert wheel
        seat = self._seat(wheel, d)
        end = self._output_end(d)
        steps = (
            ShaftStep("journal", d, wheel.near_face + CLAMPING - near + stub),
            seat,
            ShaftStep("collar", max(collar, seat.diameter + WHEEL_SHOULDER), far - wheel.far_face),
            ShaftStep("journal", d, neck),
            end,
        )
        key = far + neck + end.key_at
        return _Steps(near - stub, steps, (wheel.y, key), wheel_seat=seat, free_end=end, end_load_at=key)

    @property
    def _end_scope(self) -> Scope:
        return self.s.record.scope(f"end{self.index + 1}", self.s.tag, "shaft")

    def _input_end(self, journal: float) -> ShaftStep:
        s = self._end_scope
        d = s.take("end_diameter", "d_e", size_down("ra40", journal - STEP), "mm", "GOST 6636")
        key = size_key(s, self.torque, d, overload=self.duty.overload)
        least = max(key.shortest_hub + 4, 1.5 * d.value, self.duty.input_end_length)
        length = s.take("end_length", "l_e", size_up("ra40", least), "mm").value
        return ShaftStep("hub", d.value, length, key, length / 2, retainer=self.duty.input_retainer)

    def _output_end(self, journal: float) -> ShaftStep:
        """It takes a standard coupling for its torque: in the short form, where that holds the key."""
        s = self._end_scope
        s.record.heading("output_end", 2)
        bore = max((bore for bore in coupling_bores(self.torque.value) if bore <= journal - STEP), default=0)
        if not bore:
            raise OutsideTable(
                message(
                    "no coupling for {torque:.0f} N*m goes on an end under {journal:g} mm",
                    torque=self.torque.value,
                    journal=journal,
                )
            )
        d = s.take("end_diameter", "d_e", bore, "mm", "GOST 21424")
        hub = coupling_hub(bore)
        shortest = size_key(Record().scope("key"), self.torque, d, overload=self.duty.overload).shortest_hub
        length = s.take("end_length", "l_e", hub.short if shortest <= hub.short else hub.long, "mm", "GOST 21424")
        key = size_key(s, self.torque, d, length, overload=self.duty.overload)
        return ShaftStep("hub", bore, length.value, key, length.value / 2, retainer=self.duty.output_retainer)

    def _seat(self, wheel: SeatedGear, journal: float) -> ShaftStep:
        s, tooth = self.s, wheel.gear.tooth
        d = s.take("seat_diameter", "d", size_up("ra40", journal + STEP), "mm", "GOST 6636")
        length = wheel.gear.width - CLAMPING
        key = size_pressed_key(s, self.torque, d, length, self.duty.overload)
        s.record.heading("press_fit", 2)
        # A wheel too small or too narrow for this seat is mended in the next round, so the fit allows for that.
        gripped = max(length, key.shortest_hub)
        hub = hub_diameter(d.value, tooth, least_rim(d.value))
        fit = size_press_fit(s, self.torque, d, gripped, hub=hub, thrust=tooth_thrust(tooth, self.torque.value))
        return ShaftStep("hub", d.value, length, key, length / 2, press_fit=fit)
