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
def test_a_sized_pair_of_up_to_70_kw_passes_and_meets_its_ratio(torque, speed, ratio, helix):
    speed = min(speed, 9550 * 70 / torque)
    record = pair({"torque": torque, "speed": speed, "ratio": ratio, "helix_angle": helix})
    assert record.failures() == []
    assert record["wheel.teeth"].value / record["pinion.teeth"].value == pytest.approx(ratio, rel=0.03)


def warnings_of(fields):
    calculation = calculated(fields)
    return [warning.key for warning in calculation.record.warnings], [
        each.name for each in calculation.record.failures()
    ]


@pytest.mark.parametrize(
    ("teeth", "shift", "expected"),
    [
        (18, 0, ([], [])),
        (17, 0, (["note.slight_undercut"], [])),
        (14, 0, (["note.slight_undercut"], [])),
        (13, 0, ([], ["gear.undercut"])),
        (13, None, (["note.shift_added"], [])),
    ],
)
def test_undercut_fails_only_where_it_reaches_the_working_flank(teeth, shift, expected):
    assert warnings_of({"kind": "gear", "module": 2, "teeth": teeth, "width": 20, "shift": shift}) == expected


@pytest.mark.parametrize(("wheel", "failures"), [(18, []), (100, ["pinion.interference"])])
def test_a_large_wheel_reaches_into_the_undercut_of_15_teeth(wheel, failures):
    """Its tips pass the pinion's base circle from 46 teeth on."""
    fields = {"kind": "gear-pair", "module": 2, "teeth": [15, wheel], "shift": [0, 0], "width": 20}
    assert warnings_of(fields) == (["note.slight_undercut"], failures)


@pytest.mark.parametrize("helix", [0, 14])
@pytest.mark.parametrize("distance", [124, 125, 131.5])
def test_a_pinned_centre_distance_is_met(distance, helix):
    pins = {"mesh.nominal_centre_distance": distance, "mesh.module": 3}
    fields = {"kind": "gear-pair", "torque": 50, "speed": 1445, "ratio": 1.94, "helix_angle": helix, "pin": pins}
    record = calculated(fields).record
    assert record["mesh.centre_distance"].value == pytest.approx(distance, abs=1e-9)
    assert not record.failures()


@pytest.mark.parametrize(("speed", "grade"), [(1100, 8), (1800, 7), (2800, 6)])
def test_the_accuracy_grade_suits_the_pitch_speed(speed, grade):
    """The pinion is of 100 mm, so these are 5.8, 9.4 and 14.7 m/s."""
    fields = {"kind": "gear-pair", "module": 4, "teeth": [25, 50], "width": 50, "torque": 20, "speed": speed}
    pair = calculated(fields).sizes.pair
    assert (pair.pinion.grade, pair.wheel.grade) == (grade, grade)


def test_a_thick_blank_is_softer():
    """Chernavsky's table 3.3 gives steel 40X 245 HB in blanks of over 160 mm."""
    fields = {"kind": "gear-pair", "module": 10, "teeth": [20, 40], "width": 150, "torque": 500, "speed": 50}
    steel = calculated(fields).sizes.pair.pinion.steel
    assert ((steel.hardness_from + steel.hardness_to) / 2, steel.yield_strength) == (245, 540)
