import math
import random

import numpy as np
import pytest

from mechdraft.assemblies.press.construction.press import construct
from mechdraft.calc.machines.press.mechanisms.torsion.upsetting import BilletDisc
from mechdraft.errors import DesignError
from tests.aids.designs import calculated, example
from tests.aids.probing import clashes

PRESS = example("torsion-press")
SCHEMES = ["three-eccentric", "yoke", "trunk"]


def value(fields, name):
    return calculated(fields).record[name].value


def test_without_twist_the_force_is_that_of_plain_upsetting():
    force, torque = BilletDisc(200, 20, 100, 0.8).loads(0)
    assert force == pytest.approx(100 * math.pi * 100**2 * (1 + 0.8 * 200 / (3 * math.sqrt(3) * 20)))
    assert torque == 0


@pytest.mark.parametrize("twist", [0.002, 0.02, 0.2])
def test_force_and_torque_do_the_least_power_of_the_flow(twist):
    """The power is summed over rings, for each share of the turn that the disc might take."""
    radii = np.linspace(0, 100, 2001)
    taken = np.linspace(0, twist, 801)[:, None]
    bulk = 100 * np.hypot(1, taken * radii / math.sqrt(3))
    faces = 2 * 0.8 * 100 / math.sqrt(3) * np.hypot(radii / (2 * 20), (twist - taken) * radii / 2)
    least = np.trapezoid((bulk + faces) * 2 * math.pi * radii, radii).min()
    force, torque = BilletDisc(200, 20, 100, 0.8).loads(twist)
    assert force + torque * twist == pytest.approx(least, rel=1e-4)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_phase_is_found_for_a_wanted_twist(scheme):
    fields = {name: each for name, each in PRESS.items() if name != "phase"} | {"scheme": scheme, "twist": 0.004}
    assert value(fields, "twist.parameter") == pytest.approx(0.004, rel=0.002)


def test_the_screws_torque_and_the_nuts_force_balance_on_the_thread():
    record = calculated(PRESS).record
    mean, lead = record["screw.mean_diameter"].value, record["screw.lead"].value
    slope = math.atan(lead / (math.pi * mean)) - math.atan(0.08)
    assert record["screw.nut_force"].value * math.tan(slope) * mean / 2000 == pytest.approx(
        record["screw.torque"].value
    )
    assert record["screw.nut_force"].value + record["screw.screw_force"].value == pytest.approx(1e7)


def test_a_measured_curve_stands_in_for_the_law():
    record = calculated(PRESS | {"load_curve": [[6, 0], [4, 8e6], [0, 8e6]], "die_torque": 1e5}).record
    assert record["energy.useful"].value == pytest.approx(8000 * (1 + 4))
    assert "forging.peak_force" not in record.steps


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"lead": 60}, "lead: the screw would self-lock"),
        ({"rod_ratio": 1.2}, "rod_ratio: the linkage cannot close"),
        ({"scheme": "trunk", "phase": None, "return_rod": 300, "trunk_offset": 250}, "the linkage cannot close"),
        ({"working_angle": 0}, "working_angle: at the bottom the screw stands still"),
        ({"phase": None, "twist": 0.5}, "twist: at this lead"),
        ({"billet": [200, 5]}, "billet"),
    ],
)
def test_refusals_name_the_cause(fields, words):
    with pytest.raises(DesignError, match=words):
        calculated({name: each for name, each in (PRESS | fields).items() if each is not None})


@pytest.mark.slow
def test_usual_duties_close():
    chance = random.Random(7)
    for index in range(15):
        force = round(10 ** chance.uniform(6, 7.1), -4)
        fields = {
            "kind": "torsion-press",
            "force": force,
            "stroke": round((force / 1e7) ** 0.3 * chance.uniform(150, 280)),
        }
        fields |= {"scheme": SCHEMES[index % 3], "phase": chance.choice([20, 30, 40])}
        assert not calculated(fields).record.failures(), fields


@pytest.mark.slow
@pytest.mark.parametrize("scheme", SCHEMES)
def test_nothing_overlaps_through_a_turn(scheme):
    press = construct(calculated(PRESS | {"scheme": scheme}).sizes)
    assert clashes(press.pieces, press.poses, range(0, 360, 30)) == []
