import ast
import subprocess
import sys
from pathlib import Path
from typing import get_args

import pytest

import mechdraft
from mechdraft.assemblies.press.construction.mechanisms import registry as constructions
from mechdraft.assemblies.press.construction.names import MAIN_LINK, SLIDE_LINK
from mechdraft.assemblies.press.construction.press import construct
from mechdraft.assemblies.press.scheme import press_drive, scheme_of
from mechdraft.calc.drive.layout import shaft_angles
from mechdraft.calc.machines.press.mechanisms import registry as calculations
from mechdraft.params.press import CRANK_MECHANISMS, TORSION_SCHEMES, CrankPress, TorsionPress
from mechdraft.shapes.pieces import FIXED
from tests.aids.designs import calculated, example

CHOICES = {"crank-press": (CrankPress, "mechanism"), "torsion-press": (TorsionPress, "scheme")}
DRAWN_SHAPES = {"Face", "Land", "Turned", "Paint", "Piece", "Place", "Pose", "Prismatic"}


def test_both_registries_list_each_mechanism_that_a_design_can_choose():
    choices = {
        (kind, choice)
        for kind, (params, field) in CHOICES.items()
        for choice in get_args(params.model_fields[field].annotation)
    }
    assert set(calculations.MECHANISMS) == set(constructions.MECHANISMS) == choices


@pytest.mark.parametrize(("kind", "traits"), [("crank-press", CRANK_MECHANISMS), ("torsion-press", TORSION_SCHEMES)])
def test_each_choice_has_its_traits_and_is_named_in_the_help(kind, traits):
    params, name = CHOICES[kind]
    field = params.model_fields[name]
    assert set(traits) == set(get_args(field.annotation))
    assert [choice for choice in traits if choice not in field.description] == []


@pytest.mark.parametrize(("kind", "choice"), calculations.MECHANISMS)
def test_each_mechanism_is_weighed_posed_and_drawn_from_its_sizes(kind, choice):
    _, field = CHOICES[kind]
    calculation = calculated(example(kind, **{field: choice}))
    press = construct(calculation.sizes)
    moving = sum(piece.mass for piece in press.mechanism.pieces)
    assert calculation.record["counterbalance.moving_mass"].value == round(moving)
    assert calculation.record["overall.mass"].value == round(sum(piece.mass for piece in press.pieces))
    assert {piece.link for piece in press.pieces} - {FIXED} | {MAIN_LINK, SLIDE_LINK} == set(press.poses(40))
    scheme = scheme_of(press)
    assert scheme.symbols
    distances = [stage.pair.centre_distance for stage in press.sizes.head.train.stages]
    assert [each.value for each in reversed(scheme.centre_distances)] == pytest.approx(distances)


@pytest.mark.parametrize("stages", [1, 2, 3])
def test_the_list_of_stages_turns_the_motor_s_speed_into_the_strokes(stages):
    rate = {1: 160, 2: 50, 3: 20}[stages]
    calculation = calculated(example("crank-press", stages=stages, strokes_per_minute=rate, force="400 kN", stroke=60))
    drive = press_drive(calculation.sizes.sizes)
    turns = shaft_angles(drive, 0, calculation.record["motor.speed"].value)
    assert len(drive.links) == stages
    assert abs(turns[-1]) == pytest.approx(rate, rel=0.06)
    assert abs(turns[-1]) == pytest.approx(calculation.record["drive.strokes_per_minute"].value)


def test_the_calculation_names_no_drawn_shape_and_no_requirement():
    found = []
    for path in (Path(mechdraft.__file__).parent / "calc").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("mechdraft.shapes"):
                found += [(path.name, alias.name) for alias in node.names if alias.name in DRAWN_SHAPES]
            elif isinstance(node, ast.Constant) and str(node.value).startswith("requirement."):
                found.append((path.name, node.value))
    assert found == []


def test_weighing_a_press_loads_neither_drafting_nor_numpy():
    script = (
        "import sys; from mechdraft import kinds;"
        "kinds.calculate(kinds.read_design({'kind': 'torsion-press', 'force': 1e7, 'stroke': 200}));"
        "print(*sorted({'cadquery', 'numpy', 'mechdraft.drafting', 'mechdraft.parts'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "\n"
