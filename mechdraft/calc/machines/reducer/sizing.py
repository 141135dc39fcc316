"""The reducer's gears, shafts, housing and oil, sized until they fit together."""

from dataclasses import dataclass, replace

from mechdraft.calc.drive.layout import Drive, DriveShaft, Link
from mechdraft.calc.elements.gears.geometry import Pair
from mechdraft.calc.elements.housing import HousingPlan
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.calc.machines.reducer.bolts import check_bolts
from mechdraft.calc.machines.reducer.casing import OilBath, place_stages, size_castings, size_housing
from mechdraft.calc.machines.reducer.duty import ReducerDuty, ReducerNeeds, StageNeeds
from mechdraft.calc.machines.reducer.gearing import size_gearing
from mechdraft.calc.machines.reducer.room import check_room
from mechdraft.calc.machines.reducer.shafts import ReducerShaft, ShaftSizing
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage
from mechdraft.language import roman
from mechdraft.language.messages import message
from mechdraft.params.reducer import Reducer
from mechdraft.record.formula import Expr
from mechdraft.record.record import Record, Scope
from mechdraft.record.settling import settle


@dataclass(frozen=True, kw_only=True)
class ReducerSizes:
    """All that the models need. `ratio` is the one reached."""

    duty: ReducerDuty
    drive: Drive[CylindricalStage]
    shafts: list[ReducerShaft]
    plan: HousingPlan
    oil: OilBath
    ratio: Expr

    @property
    def pairs(self) -> list[Pair]:
        """The gear pairs, from the fast one on."""
        return [link.stage.pair for link in self.drive.links]

    @property
    def xs(self) -> list[float]:
        """The X of each shaft's axis, from the input on."""
        return [seat.x for seat in self.plan.seats]

    @property
    def input_end(self) -> ShaftStep:
        """The step that takes the driving hub."""
        assert self.shafts[0].free_end
        return self.shafts[0].free_end

    @property
    def output_end(self) -> ShaftStep:
        """The step that takes the driven hub."""
        assert self.shafts[-1].free_end
        return self.shafts[-1].free_end


def calculate(design: Reducer) -> tuple[Record, ReducerSizes]:
    """Size the reducer as a design of its own."""
    record = Record(design.pin)
    record.heading("input")
    s = record.scope("input", topic="duty")
    duty = ReducerDuty(
        output_torque=s.given("output_torque", "T_out", design.output_torque, "N*m"),
        input_speed=s.given("input_speed", "n_in", design.input_speed, "rpm"),
        ratio=s.given("ratio", "u_0", design.ratio),
        life=s.given("life", "[L]_h", design.life, "h"),
        overload=s.given("overload", "K_max", design.overload),
        stages=design.stages,
        helix=design.helix_angle,
        steels=design.steels,
        input_load=None if design.input_load is None else s.given("input_load", "F_in", design.input_load, "N"),
        output_load=None if design.output_load is None else s.given("output_load", "F_out", design.output_load, "N"),
    )
    return record, size_reducer(record, duty, "drive")


def size_reducer(record: Record, duty: ReducerDuty, prefix: str) -> ReducerSizes:
    """Size a reducer within any machine. `prefix` names the values of the reducer as a whole."""
    s = record.scope(prefix, topic="reducer")
    nothing = ReducerNeeds(tuple(StageNeeds() for _ in range(duty.stage_count)))
    return settle(record, message("the reducer"), nothing, lambda needs: _size_once(s, duty, needs))


def _size_once(s: Scope, duty: ReducerDuty, needs: ReducerNeeds) -> tuple[ReducerSizes, ReducerNeeds]:
    record = s.record
    gearing = size_gearing(s, duty, needs.stages)
    castings = size_castings(Record().scope("housing"), gearing.stages, duty, needs)  # it is recorded after the shafts
    places, walls = place_stages(gearing.stages, castings, needs.boss)
    drive = Drive(tuple(Link(stage, at) for stage, at in zip(gearing.stages, places, strict=True)))
    shafts = [
        ShaftSizing(record, duty, drive, index, walls, torque=torque, speed=speed).size()
        for index, (torque, speed) in enumerate(zip(gearing.torques, gearing.speeds, strict=True))
    ]
    drive = replace(drive, shafts=tuple(DriveShaft.of(roman(shaft.number), shaft) for shaft in shafts))
    plan, oil = size_housing(record, duty, drive, shafts, walls, gearing.input_power, needs)
    record.heading("reducer_bolts")
    foot_bolt, tie_bolt = check_bolts(record, duty, plan, shafts)
    sizes = ReducerSizes(duty=duty, drive=drive, shafts=shafts, plan=plan, oil=oil, ratio=gearing.ratio)
    revised = check_room(record, shafts, oil, walls.boss, needs)
    # Larger gears ease the bolts, so these grow only once the gears have stopped.
    if revised.stages == needs.stages and (foot_bolt > plan.foot_bolt.diameter or tie_bolt > plan.bolt.diameter):
        revised = replace(revised, foot_bolt=max(foot_bolt, needs.foot_bolt), tie_bolt=max(tie_bolt, needs.tie_bolt))
    return sizes, revised
