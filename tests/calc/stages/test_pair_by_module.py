import pytest

from mechdraft.calc.stages.cylindrical.by_module import PairByModule
from mechdraft.calc.stages.stage import StageDuty
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.record.formula import lift, variable
from mechdraft.record.record import Record
from mechdraft.standards.table import OutsideTable, sizes_from


def sized(torque, pins=None, twin=False, apart=0, shaft=0):
    record = Record(pins or {})
    plan = PairByModule(
        scopes=MeshScopes.numbered(record, 1, from_load=True),
        ratio=lift(5),
        efficiency=lift(0.96),
        twin=twin,
        least_centre_distance=apart,
        shaft_diameter=shaft,
        load_fields="force",
    )
    return record, plan.size(StageDuty(variable("M", torque, "N*m"), variable("n", 40, "rpm")))


@pytest.mark.parametrize("torque", [5e3, 4e4, 3e5])
def test_the_module_is_the_finest_that_carries_the_torque(torque):
    record, stage = sized(torque)
    assert not record.failures()
    assert stage.allowed_torque.value >= torque
    finer = max(module for module in sizes_from("module", 1) if module < stage.pair.wheel.tooth.module)
    record, stage = sized(torque, {"stage1.module": finer})
    assert record.failures()
    assert stage.allowed_torque.value < torque


def test_the_pinion_goes_round_its_shaft_and_keeps_the_shafts_apart():
    _, stage = sized(5e3, apart=700, shaft=180)
    assert stage.pair.centre_distance >= 700
    assert stage.pair.pinion.tooth.root_diameter >= 180
    assert stage.ratio.value == pytest.approx(5, rel=0.02)


def test_twin_pairs_carry_half_as_much_again():
    (_, single), (_, twin) = (
        sized(5e3, {"stage1.module": 10, "stage1.steel": "steel-40xn"}, twin=twin) for twin in (False, True)
    )
    assert twin.allowed_torque.value == pytest.approx(1.5 * single.allowed_torque.value)


@pytest.mark.parametrize(
    ("torque", "twin", "steel"), [(2e3, False, "40xn"), (2e3, True, "40xnl"), (2e5, False, "40xnl")]
)
def test_a_large_wheel_is_cast_and_so_is_a_twin(torque, twin, steel):
    assert sized(torque, twin=twin)[1].pair.wheel.steel.material == f"steel-{steel}"


def test_a_wheel_too_large_to_make_is_refused_by_the_fields_of_the_load():
    with pytest.raises(OutsideTable, match=r"^force: they need a wheel of over 5000 mm"):
        sized(4e4, apart=3500)
