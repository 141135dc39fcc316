"""Keys, press fits, groups of bolts and welds, against separate derivations and the handbooks' closed forms."""

import math

import pytest

from mechdraft.calc.elements.bolted_joint import JointLoads, bolt_group_force, check_bolt, least_bolt, tightening_torque
from mechdraft.calc.elements.key import size_key
from mechdraft.calc.elements.press_fit import size_press_fit
from mechdraft.calc.elements.weld import WeldLoads, all_round, check_weld
from mechdraft.record.formula import variable
from mechdraft.record.record import Record
from mechdraft.standards.fasteners import bolt

CORNERS = [complex(x, y) for x in (-150, 150) for y in (-100, 100)]


@pytest.fixture
def s():
    return Record().scope("joint")


def test_a_key_bears_on_what_stands_above_the_shaft(s):
    """On 40 mm, GOST 23360 has a key of 12 by 8 that is sunk 5 mm. A hub of 80 mm takes one of 70."""
    size_key(s, variable("T", 300), variable("d", 40), variable("l", 80), overload=variable("K", 2))
    stress = 300_000 / 20 / ((8 - 5) * (70 - 12))
    assert (s["key_stress"].value, s["key_peak_stress"].value) == pytest.approx((stress, 2 * stress))


def test_a_high_peak_lengthens_a_key(s):
    key = size_key(s, variable("T", 300), variable("d", 40), overload=variable("K", 4.5))
    assert key.length == 100  # 67.5 kN on 3 mm at 270 MPa need 83.3 mm between the round ends
    assert not s.record.failures()


def test_a_press_fit_agrees_with_lames_cylinders(s):
    """On 60 mm H7 is 0 to +30 µm and s6 is +53 to +72, so the mean interference is 47.5. r6 holds too little."""
    assert size_press_fit(s, variable("T", 700), variable("d", 60), length=60, hub=100) == "s6"
    spread, lost = math.hypot(30, 19) / 2, 8.8
    shaft_factor, hub_factor = 1 - 0.3, (100**2 + 60**2) / (100**2 - 60**2) + 0.3
    least, most = (
        (47.5 + way * spread - lost) / 1000 * 210_000 / (60 * (shaft_factor + hub_factor)) for way in (-1, 1)
    )
    assert s["holding_torque"].value == pytest.approx(least * math.pi * 60 * 60 * 0.14 * 0.03, rel=0.003)
    hoop = most * (100**2 + 60**2) / (100**2 - 60**2)
    assert s["hub_stress"].value == pytest.approx(hoop + most, rel=0.003)


@pytest.mark.parametrize(
    ("loads", "preload"),
    [
        (JointLoads(pull=8000), 1.3 * 2000),
        (JointLoads(moment_y=600), 1.3 * 600 / 0.3 / 2),
        (JointLoads(moment_x=600), 1.3 * 600 / 0.2 / 2),
        (JointLoads(shear=4000), 1.2 * 1000 / 0.2),
        (JointLoads(twist=400), 1.2 * 100 / math.hypot(0.15, 0.1) / 0.2),
        (JointLoads(pull=8000, shear=4000, moment_y=-600), 1.3 * 3000 + 6000),
    ],
)
def test_four_bolts_share_each_load_as_statics_says(s, loads, preload):
    assert bolt_group_force(s, [at + 500 - 70j for at in CORNERS], loads).value == pytest.approx(preload, rel=1e-3)


def test_a_single_row_of_bolts_tips_about_the_foots_edge(s):
    assert bolt_group_force(s, [0j, 200 + 0j], JointLoads(moment_x=100), edge=25).value == pytest.approx(1.3 * 2000)


def test_a_bolt_is_checked_on_its_core(s):
    """The root of M16 is 13.546 mm (ISO 724)."""
    check_bolt(s, variable("F", 30_000), bolt(16))
    assert s["stress"].value == pytest.approx(1.3 * 30_000 / (math.pi * 13.546**2 / 4), rel=0.001)
    assert [least_bolt(force).diameter for force in (36_000, 37_000)] == [16, 20]


def test_a_weld_round_a_rectangle_has_the_handbooks_modulus(s):
    """As a line it has W = b d + d² / 3."""
    check_weld(s, 6, all_round(80, 120), WeldLoads(normal=20_000, shear=30_000, moment_x=1500))
    across = 20_000 / 400 + 1.5e6 / (80 * 120 + 120**2 / 3)
    assert s["weld_stress"].value == pytest.approx(math.hypot(across, 30_000 / 400) / (0.7 * 6))


def test_the_tightening_torque_gives_the_preload_that_the_check_allows():
    """M16 may be tightened to 330 MPa on 144.1 mm2 over 1.3, which is 36.6 kN; 0.2 F d is 117 N*m."""
    assert tightening_torque(bolt(16)) == 120
