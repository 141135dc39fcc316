"""What hangs on a press's last shaft and on its side rods, against the pieces that the model is made of."""

import math

import pytest

from mechdraft.assemblies.press.construction.press import construct
from mechdraft.shapes.pieces import FIXED
from tests.aids.designs import calculated, example

G = 9.80665
HEAVY = {"kind": "crank-press", "frame": "closed", "force": "16 MN", "stroke": 500, "strokes_per_minute": 10}
PRESSES = {name: example(name) for name in ("crank-press", "crank-press-knuckle", "torsion-press")} | {"heavy": HEAVY}


def mass_of(pieces, *ids):
    return sum(piece.mass for piece in pieces if piece.id.startswith(ids) and piece.link != FIXED)


@pytest.mark.parametrize("name", PRESSES)
def test_the_shaft_is_checked_for_the_drawn_flywheel_and_clutch(name):
    calculation = calculated(PRESSES[name])
    record, pieces = calculation.record, construct(calculation.sizes).pieces
    (wheel,) = (piece for piece in pieces if piece.id == "flywheel")
    assert 1 <= record["flywheel.weight"].value / (G * wheel.mass) <= 1.05
    assert 1 <= record["flywheel.clutch_weight"].value / (G * mass_of(pieces, "clutch-")) <= 1.15
    assert record["flywheel.width"].value < record["flywheel.diameter"].value / 2


def test_the_slope_is_that_of_a_span_with_a_couple_at_its_end():
    value = {name: step.result.value for name, step in calculated(HEAVY).record.steps.items()}
    forces = {
        "wheel": value["flywheel.weight"],
        "clutch": value["flywheel.clutch_weight"],
        "belt": value["belt.shaft_load"],
    }
    couple = sum(
        force * (value[f"flywheel.{leaf}_lever"] + value["flywheel.bush_lever"]) for leaf, force in forces.items()
    )
    rigidity = 210_000 * math.pi * value["flywheel.body"] ** 4 / 64
    assert value["flywheel.slope"] == pytest.approx(1000 * couple * value["flywheel.span"] / (3 * rigidity))


@pytest.mark.parametrize("force", [1e6, 10e6])
def test_the_side_rods_caps_hold_the_outer_slide_twice_over_with_the_air_off(force):
    fields = {name: value for name, value in example("torsion-press", force=force).items() if name != "billet"}
    calculation = calculated(fields)
    hanging = sum(piece.mass for piece in construct(calculation.sizes).pieces if piece.link == "slide")
    end = calculation.sizes.sizes.head.mechanism.links.side_rod.big_end
    assert 2 * end.pull * end.force >= 2 * G * hanging > 0
