import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mechdraft
from mechdraft import DesignError
from tests.aids.designs import calculated, example


@pytest.fixture(scope="module")
def worked():
    return mechdraft.calculate(example("point-machine"))


@pytest.mark.parametrize("variant", range(100))
def test_every_variant_passes_every_check(variant):
    results = mechdraft.calculate({"kind": "point-machine", "variant": f"{variant:02}"})
    assert [check.name for check in results.checks if not check.passed] == []
    assert results["motor.power_required"] <= 1.05 * results["motor.power"]
    assert results["gate.speed"] == pytest.approx(results["input.speed"], rel=0.1)


def test_a_field_beside_the_variant_overrides_it():
    results = mechdraft.calculate({"kind": "point-machine", "variant": "03", "force": "0,7 kN"})
    assert (results["input.force"], results["input.speed"], results["gear2.teeth"]) == (700, 0.067, 67)


def test_every_shaft_is_in_equilibrium():
    from mechdraft.record.entries import ShaftFigure

    figures = [entry for entry in calculated(example("point-machine")).record.entries if isinstance(entry, ShaftFigure)]
    assert len(figures) == 4
    for forces in (forces for figure in figures for forces in figure.forces.values()):
        assert sum(force for _, _, force in forces) == pytest.approx(0, abs=1e-6)
        assert sum(force * at for _, at, force in forces) == pytest.approx(0, abs=1e-4)


def test_a_pinned_size_is_kept_and_the_message_names_one_that_passes():
    results = mechdraft.calculate(example("point-machine"), overrides={"pin.shaft2.seat_diameter": 14})
    assert results["shaft2.seat_diameter"] == 14
    assert [check.name for check in results.checks if not check.passed] == ["shaft2.equivalent_stress"]
    assert results.to_dict()["advice"] == ["pin.shaft2.seat_diameter = 14 fails shaft2.equivalent_stress; 15 passes"]


def test_a_longer_life_takes_a_larger_bearing(worked):
    """The 10 mm bearing lasts 29 400 h."""
    results = mechdraft.calculate(example("point-machine", life=100_000, modules=None))
    assert results.passed
    assert results["shaft2.journal_diameter"] > worked["shaft2.journal_diameter"]


def test_free_modules_go_up_until_the_pinions_clear_their_shafts():
    fields = {"kind": "point-machine", "force": 3750, "speed": 0.071, "allowable_shear": 5}
    assert not mechdraft.calculate(fields | {"modules": [1.5, 2, 3, 7]}).passed
    results = mechdraft.calculate(fields)
    assert results.passed
    assert results["stage2.module"] > 2


@pytest.mark.parametrize(
    ("check", "fields"),
    [
        ("gate.force", {"force": 3000, "speed": 0.1}),
        ("stage3.contact_stress", {"life": 100_000, "pin": {"stage3.steels": "improved", "gear6.width": 23}}),
        ("gear3.bending_stress", {"modules": [1.5, 1, 3, 7], "pin": {"gear4.width": 12}}),
        ("shaft2.key_fits_hub", {"pin": {"gear2.width": 12}}),
        ("shaft2.bearing_life", {"pin": {"shaft2.journal_diameter": 5}}),
        ("shaft2.shoulder", {"pin": {"shaft2.journal_diameter": 12, "shaft2.seat_diameter": 15}}),
        ("shaft3.equivalent_stress", {"pin": {"shaft3.journal_diameter": 20}}),
        ("clutch.pressure", {"pin": {"clutch.outer_discs": 1, "shaft3.journal_diameter": 25}}),
        ("clutch.spring_force", {"pin": {"clutch.outer_discs": 1, "shaft3.journal_diameter": 25}}),
        ("dog.stop_stress", {"pin": {"dog.stop_diameter": 6}}),
        ("gate.stress", {"pin": {"gate.height": 26}}),
        ("coupling.pressure", {"pin": {"coupling.slider": 12}}),
        ("room2.root_above_shaft", {"pin": {"shaft2.seat_diameter": 26}}),
        ("room2.wheel_to_next_shaft", {"modules": [2, 2, 3, 7]}),
    ],
)
def test_checks_can_fail(check, fields):
    assert check in [c.name for c in mechdraft.calculate(example("point-machine", **fields)).checks if not c.passed]


def test_a_duty_that_no_motor_meets_is_refused():
    with pytest.raises(DesignError, match=r"force, speed: they need 1\.37 kW"):  # 5000 * 0.15 / 0.5485
        mechdraft.calculate(example("point-machine", force=5000))


@settings(max_examples=60)
@given(st.floats(300, 6000), st.floats(0.02, 0.2), st.floats(5, 40), st.floats(40, 400))
def test_a_free_duty_closes_or_is_refused(force, speed, shear, stroke):
    fields = {"kind": "point-machine", "force": force, "speed": speed, "allowable_shear": shear, "stroke": stroke}
    try:
        results = mechdraft.calculate(fields)
    except DesignError as error:
        assert "speed" in str(error)
    else:
        assert [check.name for check in results.checks if not check.passed] == []
        assert results["gate.speed"] == pytest.approx(speed, rel=0.05)


def test_fields_that_override_a_variant_are_named():
    plain = {"kind": "point-machine", "variant": "74"}
    own = mechdraft.calculate(plain).to_dict()
    assert own["warnings"] == mechdraft.calculate(own["design"]).to_dict()["warnings"] == []
    (warning,) = mechdraft.calculate(plain | {"force": 3700, "allowable_shear": 30}).to_dict()["warnings"]
    assert "variant 74" in warning and warning.endswith(": force, allowable_shear.")


def test_the_cases_bolts_take_the_gates_force_where_the_model_has_them(worked):
    from mechdraft.assemblies.point_machine.machine import PointMachineAssembler

    machine = PointMachineAssembler(calculated(example("point-machine")).sizes)
    left_front, _, _, right_back = machine.case.anchors
    force, diagonal = 1.5 * worked["shaft4.tangential_force_7"], right_back - left_front
    height = -machine.sizes.rack.axis_to_tips - machine.bar.height / 2 - machine.case.sole
    aside = abs(machine.layout.gate_y - (left_front + right_back).imag / 2)
    pull = force * height / diagonal.real / 2
    slide = force / 4 + force * aside / (2 * abs(diagonal))
    assert worked["case.preload"] == pytest.approx(1.3 * pull + 1.2 * slide / 0.2, rel=1e-3)


def test_a_stop_bears_on_its_hole_as_a_pin_in_a_plate_does(worked):
    # Roloff/Matek's plug-in pin: p = F (6 l + 4 s) / (d s^2), with the force l = 6.5 mm from a hole s deep.
    force, d, s = worked["dog.stop_force"], worked["dog.stop_diameter"], worked["gear6.width"]
    assert worked["dog.hole_pressure"] == pytest.approx(force * (6 * 6.5 + 4 * s) / (d * s**2))


def test_the_textbooks_fit_of_wheel_2_is_not_trusted_with_torque(worked):
    # 15 H7/p6 is 0 to 29 um; its probable least interference, 4 um, is less than the roughness takes.
    assert worked["shaft2.least_interference"] == pytest.approx(4, abs=0.1)
    assert worked["shaft2.holding_torque"] == 0
