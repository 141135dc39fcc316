"""Each check of the screw, the die and the head is made to fail: by a design where one can, and else by a load."""

import math
from dataclasses import replace
from functools import cache

import pytest

from mechdraft.calc.elements.extruder_screw import ScrewDrive, ScrewDuty, size_screw
from mechdraft.calc.machines.extruder.bearings import SpindleDuty, size_unit
from mechdraft.errors import DesignError
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from tests.aids.designs import calculated, example

FLANGES = ("die_bolts", "barrel_bolts", "lantern_bolts", "housing")
BOLTS = {"die_bolts": 10, "barrel_bolts": 10, "lantern_bolts": 10, "foot_bolts": 12}
FAILING_DESIGNS = [
    ({"pin": {"screw.core_diameter": 24}}, ["screw.core_stress"]),
    ({"pin": {"screw.core_diameter": 34, "screw.flight_thickness": 6}}, ["screw.flight_stress"]),
    ({"pin": {"screw.flight_thickness": 36}}, ["screw.flight_thickness"]),
    ({"pin": {"screw.shank_diameter": 24}}, ["screw.key_length", "screw.shank_shear"]),
    ({"pressure": 20, "pin": {"screw.shank_diameter": 56}}, ["screw.shoulder_pressure"]),
    ({"pin": {"die.thickness": 8}}, ["die.stress"]),
    ({"pin": {"barrel.wall": 1}}, ["barrel.stress", "barrel.root_stress", "barrel.sag"]),
    (
        {"pressure": 16, "pin": {f"{name}.bolt": size for name, size in BOLTS.items()}},
        [f"{name}.stress" for name in BOLTS],
    ),
    ({"pin": {f"{name}.flange_thickness": 4 for name in FLANGES}}, [f"{name}.flange_stress" for name in FLANGES]),
    (
        {
            "pressure": 14,
            "screw_speed": 150,
            "life": 100_000,
            "pin": {"unit.rear_bore": 60, "unit.rear_series": "extra-light", "unit.thrust_bore": 65},
        },
        ["unit.bearing_life", "rear_bearing.bearing_life"],
    ),
    ({"screw_diameter": 50, "throughput": 30, "pin": {"screw.shank_diameter": 30, "unit.nose": 45}}, ["socket.wall"]),
    (
        {"screw_diameter": 140, "pressure": 4, "throughput": 1000, "die_speed": 0.01, "pin": {"prop.thread": 16}},
        ["prop.thread_pressure"],
    ),
]
FAILING_LOADS = [
    ({"thrust": 30}, ["unit.bearing_static_load", "socket.stress", "spindle.equivalent_stress"]),
    (
        {"speed": 2000},
        ["unit.bearing_speed", "rear_bearing.bearing_speed", "front_bearing.bearing_speed", "spindle.critical_speed"],
    ),
    (
        {"torque": 20_000},
        [
            *("spindle.fatigue_safety", "spindle.deflection", "spindle.end_deflection", "spindle.slope"),
            *("rear_bearing.bearing_static_load", "front_bearing.bearing_static_load", "front_bearing.bearing_life"),
        ],
    ),
]
"""No duty within the design file's limits reaches these, so the example's unit is given so many times its load."""
FOLLOW_FROM_THE_LOAD = ["screw.key_stress", "screw.key_peak_stress"]
"""The key is made as long as these need, so `screw.key_length` fails in their place."""
OWN = (
    "screw.",
    "die",
    "barrel",
    "lantern",
    "housing.",
    "unit.",
    "socket.",
    "spindle.",
    "rear_",
    "front_",
    "foot_",
    "prop.",
)


@cache
def worked():
    return calculated(example("extruder-drive"))


def failing(record):
    return {check.name for check in record.failures()}


@pytest.mark.parametrize(("fields", "checks"), FAILING_DESIGNS, ids=[checks[0] for _, checks in FAILING_DESIGNS])
def test_a_design_fails_its_checks(fields, checks):
    assert failing(calculated(example("extruder-drive", **fields)).record) >= set(checks)


def unit_under(times):
    unit, barrel = worked().sizes.head.unit, worked().sizes.head.barrel

    def grown(name):
        return variable(name, getattr(barrel.screw, name).value * times.get(name, 1))

    screw = replace(barrel.bare_screw, thrust=grown("thrust"), speed=grown("speed"))
    pins = {"unit.rear_bore": unit.rear.bore, "unit.rear_series": "extra-light", "unit.thrust_bore": unit.thrust.bore}
    record = Record(pins)
    duty = SpindleDuty(torque=grown("torque"), overload=variable("K", 2.2), life=variable("L", 10_000))
    size_unit(record, replace(barrel, bare_screw=screw), unit.lantern.seal, unit.end, duty)
    return record


@pytest.mark.parametrize(("times", "checks"), FAILING_LOADS, ids=[next(iter(times)) for times, _ in FAILING_LOADS])
def test_a_load_beyond_any_duty_fails_the_bearing_unit(times, checks):
    assert failing(unit_under(times)) >= set(checks)


def test_every_check_of_the_head_is_among_those_made_to_fail():
    """The fill's failure is a refusal in a drive, and is tested with the screw alone."""
    made_to_fail = {name for _, checks in FAILING_DESIGNS + FAILING_LOADS for name in checks}
    own = {check.name for check in worked().record.checks if check.name.startswith(OWN)}
    assert own == made_to_fail | {"screw.fill", *FOLLOW_FROM_THE_LOAD}


def test_a_screw_in_a_drive_is_checked_with_the_reserve_and_one_alone_is_not():
    duty, alone, driven = ScrewDuty(75, 10, 60, core_diameter=36), Record(), Record()
    size_screw(alone, duty)
    size_screw(driven, duty, ScrewDrive(variable("k", 1.25), variable("K", 2.2)))
    torque = 1000 * alone["screw.torque"].value
    for record, reserve in ((alone, 1), (driven, 1.25)):
        d, b, h, t, length = (
            record[f"screw.{name}"].value
            for name in ("shank_diameter", "key_width", "key_height", "keyway_depth", "key_length")
        )
        assert record["screw.core_shear"].value == pytest.approx(reserve * torque / (math.pi * 36**3 / 16))
        assert record["screw.key_stress"].value == pytest.approx(reserve * torque / (d / 2) / ((h - t) * (length - b)))
        assert record["screw.shank_shear"].value == pytest.approx(
            reserve * torque / record["screw.shank_modulus"].value
        )
    assert driven["screw.key_peak_stress"].value == pytest.approx(2.2 * driven["screw.key_stress"].value)


@pytest.mark.parametrize(
    ("pin", "message"),
    [
        ({"unit.rear_bore": 40}, "pin.unit.rear_bore: must be at least"),
        ({"unit.rear_bore": 130}, "pin.unit.rear_bore: .*no thrust bearing"),
        ({"unit.thrust_bore": 62}, "pin.unit.thrust_bore: .*no thrust bearing of 62 mm"),
        ({"unit.nose": 60}, "pin.unit.nose: must be at least 70 mm"),
        ({"unit.nose": 72}, "pin.unit.nose: .*no lip seal"),
        ({"prop.thread": 17}, "pin.prop.thread: no lock nut"),
    ],
)
def test_a_pin_that_cannot_be_built_is_refused_by_its_name(pin, message):
    with pytest.raises(DesignError, match=message):
        calculated(example("extruder-drive", pin=pin))


def test_a_die_too_large_for_its_barrel_is_refused():
    with pytest.raises(DesignError, match=r"throughput, die_speed: .* no room for the barrel's prop"):
        calculated(example("extruder-drive", screw_diameter=50, screw_speed=150, throughput=150, die_speed=0.005))
