"""Every check can fail. A check is known by its label, since one label stands under many names.

Most fail in a design of `failing_designs.toml`. The rest judge a size that follows from the load, so no design makes
them fail: their elements are given a size or a load directly.
"""

import tomllib
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from mechdraft import kinds
from mechdraft.calc.elements.press_fit import size_press_fit
from mechdraft.calc.machines.press.clutch_brake.combined import check_end_plate
from mechdraft.calc.machines.press.clutch_brake.friction import check_disc_teeth
from mechdraft.calc.machines.press.counterbalance import size_counterbalance
from mechdraft.calc.machines.press.drive.overhang import Overhung, check_shaft_end
from mechdraft.calc.machines.press.frame.feet import check_feet
from mechdraft.calc.machines.press.frame.table import size_table
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.calc.machines.press.mechanisms.crank import overload
from mechdraft.calc.machines.press.mechanisms.crank.screw import LinkLoads
from mechdraft.calc.machines.press.mechanisms.torsion.three_eccentric import ThreeEccentricMechanism
from mechdraft.calc.machines.press.mechanisms.torsion.trunk import TrunkMechanism
from mechdraft.calc.machines.press.mechanisms.yoke_block import YokeBlock
from mechdraft.calc.machines.press.slide import check_base
from mechdraft.calc.machines.rack_pusher.bar import BarRoom, size_bar
from mechdraft.calc.machines.rack_pusher.drive import size_pinion_drive
from mechdraft.calc.machines.rack_pusher.duty import state_duty
from mechdraft.calc.stages.coupling import BushedPinPlan
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.language import catalogue
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from tests.aids.designs import EXAMPLES, calculated, example
from tests.calc.machines.test_extruder_head import unit_under

DESIGNS = tomllib.loads(Path(__file__).with_name("failing_designs.toml").read_text(encoding="utf-8"))["design"]


def sized(fields):
    """Return the record even of a duty that would be refused."""
    design = kinds.read_design(fields)
    record, _ = kinds.KINDS[design.kind].size(design)
    return record


@cache
def record_of(index):
    case = DESIGNS[index]
    fields = example(case["example"], **case["changed"])
    return sized({key: value for key, value in fields.items() if key not in case.get("without", ())})


def an_overloaded_coupling():
    record = Record()
    plan = BushedPinPlan(scope=record.scope("coupling", topic="pin_coupling"), bore=25, hub_length=42)
    plan.size(StageDuty(variable("T", 200), variable("n", 5000)))
    return record


def a_tight_fit_on_a_thin_shaft():
    record = Record({"hub.fit": "u6"})
    size_press_fit(record.scope("hub"), variable("T", 1), variable("d", 6), length=10, hub=16)
    return record


def a_pusher_under_another_duty():
    calculation, record = calculated(example("rack-pusher")), Record({"bar.height": 60})
    design, mesh = calculation.design, calculation.sizes.stand.bar.rack.mesh
    duty = replace(state_duty(record, design), force=variable("F", 400_000), speed=variable("v", 0.5))
    size_bar(record, design, duty, mesh, BarRoom(0, 0, 0))
    size_pinion_drive(record, duty, mesh, weak_bore=0)
    return record


def an_overloaded_rod_cap():
    record = Record()
    BigEnd(pin=200, width=150, force=1e6).check(record.scope("rod"), variable("P", 4e6))
    return record


def a_side_rod_with_half_its_pin():
    usual = ThreeEccentricMechanism.side_rod
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            ThreeEccentricMechanism, "side_rod", lambda *given: replace(rod := usual(*given), pin=rod.pin / 2)
        )
        return sized(example("torsion-press"))


def a_press_s_parts_under_a_hundred_times_their_loads():
    calculation = calculated(example("crank-press", force=2e6))
    record, sizes = Record(entries=list(calculation.record.entries)), calculation.sizes.sizes
    duty, mechanism, clutch = sizes.duty, sizes.head.mechanism, sizes.clutch
    heavy, joint = replace(duty, force=100 * duty.force), mechanism.links.joint
    check_base(record, heavy, mechanism.slide, joint.boss_diameter, rib_height=0)
    size_table(record.scope("frame"), heavy, None, wall=50, ribs=0, span=600)
    joint.check(record.scope("rod"), duty, LinkLoads(duty.force, 20 * duty.force, duty.stroke, duty.stroke))
    check_disc_teeth(record.scope("clutch", topic="friction"), clutch.pack, 100 * clutch.torque, speed=300)
    check_end_plate(record.scope("clutch", topic="friction"), sizes.clutch_case.core, 100 * record["clutch.clamping"])
    size_counterbalance(record, duty, mechanism.slide, 100 * record["counterbalance.moving_mass"].value)
    load = Overhung(100 * record["flywheel.weight"], at=200)
    check_shaft_end(record.scope("flywheel"), sizes.head, load, load, load, root=100)
    YokeBlock(pin=200, radius=50, scale=100).check(record.scope("yoke"), heavy.force, heavy.force, variable("b", 200))
    check_feet(record, sizes, 100 * record["overall.mass"])
    rocking = replace(sizes.clutch_case, unit=replace(clutch, torque=100 * clutch.torque))
    check_feet(record, replace(sizes, clutch_case=rocking), record["overall.mass"])
    return record


def an_oil_cushion_charged_to_twice_its_force():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(overload, "CHARGE", 2)
        return sized(example("crank-press-closed"))


def a_trunk_whose_rods_pull_thirty_times_as_hard():
    with pytest.MonkeyPatch.context() as patch:
        usual = TrunkMechanism._check_return_rods

        def overloaded(mechanism, *given):
            with pytest.MonkeyPatch.context() as inner:
                inner.setattr(TrunkMechanism, "pull", 30 * mechanism.pull)
                return usual(mechanism, *given)

        patch.setattr(TrunkMechanism, "_check_return_rods", overloaded)
        return sized(example("torsion-press", scheme="trunk"))


def a_spindle_under_thirty_times_its_thrust():
    return unit_under({"thrust": 30})


ELEMENTS = {
    a_press_s_parts_under_a_hundred_times_their_loads: (
        "slide.base_stress",
        "flywheel.slope",
        "counterbalance.lug_stress",
        "frame.bolster_stress",
        "rod.sleeve_pressure",
        "clutch.drum_splines",
        "clutch.plate_stress",
        "yoke.block_pressure",
        "yoke.way_pressure",
        "feet.pressure",
        "feet.anchor_stress",
    ),
    an_oil_cushion_charged_to_twice_its_force: ("overload.stop_stress",),
    a_trunk_whose_rods_pull_thirty_times_as_hard: ("side_rod.way_pressure",),
    a_spindle_under_thirty_times_its_thrust: ("socket.stress",),
    an_overloaded_coupling: ("coupling.torque", "coupling.speed", "coupling.bush_pressure", "coupling.pin_stress"),
    a_tight_fit_on_a_thin_shaft: ("hub.hub_stress",),
    a_pusher_under_another_duty: ("bar.buckling_safety", "bar.stress", "push.speed_error"),
    an_overloaded_rod_cap: ("rod.cap_stress",),
    a_side_rod_with_half_its_pin: ("side_rod.pin_pressure",),
}


@pytest.mark.slow
@pytest.mark.parametrize("index", range(len(DESIGNS)), ids=[case["fails"][0] for case in DESIGNS])
def test_a_design_fails_its_checks(index):
    assert set(DESIGNS[index]["fails"]) <= {check.name for check in record_of(index).failures()}


@pytest.mark.parametrize(("element", "names"), ELEMENTS.items())
def test_an_element_fails_its_checks(element, names):
    assert set(names) <= {check.name for check in element().failures()}


@pytest.mark.slow
def test_no_check_is_without_a_case_that_fails_it():
    failing = [*map(record_of, range(len(DESIGNS))), *(element() for element in ELEMENTS)]
    examples = [sized(example(path.stem)) for path in EXAMPLES.glob("*.toml")]
    labels = {check.label.key for record in (*failing, *examples) for check in record.checks}
    labels |= {key for key in catalogue() if key.startswith("check.")}
    assert labels - {check.label.key for record in failing for check in record.failures()} == set()
