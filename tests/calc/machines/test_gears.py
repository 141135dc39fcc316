import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechdraft.errors import DesignError
from tests.aids.designs import calculated


def pair(fields):
    return calculated({"kind": "gear-pair"} | fields).record


@pytest.mark.parametrize(("teeth", "shift", "failing"), [(10, 0, "gear.undercut"), (10, 1, "gear.tip_thickness")])
def test_an_undercut_and_a_pointed_tip_are_found(teeth, shift, failing):
    record = calculated({"kind": "gear", "module": 4, "teeth": teeth, "width": 30, "shift": shift}).record
    assert [check.name for check in record.failures()] == [failing]


@settings(max_examples=150)
@given(st.floats(0.5, 50), st.integers(8, 300), st.floats(0, 45), st.floats(3, 30), st.sampled_from(["gear", "rack"]))
def test_any_gear_or_rack_in_range_passes_or_is_too_large_for_iso_286(module, teeth, helix, width, kind):
    fields = {"kind": kind, "module": module, "teeth": teeth, "helix_angle": helix, "width": min(1000, width * module)}
    try:
        record = calculated(fields | ({"height": 6 * module} if kind == "rack" else {})).record
    except DesignError as error:
        assert str(error).startswith("module, teeth: ") and module * (teeth + 5) > 1400
    else:
        assert record.failures() == []


@settings(max_examples=40)
@given(st.floats(2, 20_000), st.floats(20, 1500), st.floats(1, 8), st.sampled_from([0, 10, 20, 35]))
def test_a_sized_pair_passes_and_meets_its_ratio(torque, speed, ratio, helix):
    record = pair({"torque": torque, "speed": speed, "ratio": ratio, "helix_angle": helix})
    assert record.failures() == []
    assert record["wheel.teeth"].value / record["pinion.teeth"].value == pytest.approx(ratio, rel=0.03)
